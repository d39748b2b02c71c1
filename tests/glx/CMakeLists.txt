if(NOT PINHOLE_ALL_TESTS OR NOT TARGET pinhole_glx)
  return()
endif()

set(sources glx_test.c ../window/xvfb.c)
pinhole_add_program(glx_test SOURCES ${sources} LIBRARIES pinhole::glx)
pinhole_add_heavy_test(glx_test COMMAND glx_test)
pinhole_add_mesa_program(glx_test_mesa GLUT SOURCES ${sources} LIBRARIES X11)
pinhole_add_heavy_test(glx_test_mesa COMMAND glx_test_mesa)

pinhole_add_program(glew_test LIBRARIES GLEW)
pinhole_add_heavy_test(glew_test COMMAND glew_test)

if(TARGET pinhole_shared)
  set(pinhole_run ${PROJECT_BINARY_DIR}/bin/pinhole-run)
  pinhole_add_mesa_program(glew_binary GLUT SOURCES glew_test.c LIBRARIES GLEW)
  pinhole_add_heavy_test(glew_binary COMMAND ${pinhole_run} $<TARGET_FILE:glew_binary>)
  pinhole_add_mesa_program(toolkits_test GLUT LIBRARIES SDL2 glfw GLEW X11)
  pinhole_add_heavy_test(toolkits_test
    COMMAND ${PINHOLE_WITH_XVFB} ${pinhole_run} $<TARGET_FILE:toolkits_test>)
endif()
