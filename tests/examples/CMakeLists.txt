if(NOT PINHOLE_EXAMPLES)
  return()
endif()
set(examples ${PROJECT_SOURCE_DIR}/examples)
set(folders "EXAMPLE_SOURCES=\"${examples}\"" "EXAMPLES=\"${PROJECT_BINARY_DIR}/examples\"")

pinhole_add_test(picks_test DEFINITIONS ${folders})
pinhole_add_test(scripts_test DEFINITIONS ${folders})

if(PINHOLE_ALL_TESTS)
  foreach(name picking planet)
    pinhole_add_mesa_program(${name}_mesa SOURCES ${examples}/${name}.c GLUT)
  endforeach()
  pinhole_add_program(freeglut_test SOURCES freeglut_test.c desktop.c
    DEFINITIONS ${folders} LIBRARIES X11 png)
  pinhole_add_heavy_test(freeglut_test COMMAND ${PINHOLE_WITH_XVFB} $<TARGET_FILE:freeglut_test>)
endif()
