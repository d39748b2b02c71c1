if(WIN32)
  return()
endif()

pinhole_add_test(x11_address_test SOURCES x11_address_test.c mock.c x11_fuzz.c)
pinhole_add_test(x11_protocol_test SOURCES x11_protocol_test.c mock.c x11_fuzz.c)

if(PINHOLE_ALL_TESTS)
  pinhole_add_program(x11_server_test SOURCES x11_server_test.c xvfb.c LIBRARIES X11)
  pinhole_add_heavy_test(x11_server_test COMMAND x11_server_test)

  pinhole_add_program(sketch)
  pinhole_add_program(glut_window_test SOURCES glut_window_test.c xvfb.c LIBRARIES X11
    DEFINITIONS "SKETCH=\"$<TARGET_FILE:sketch>\"")
  add_dependencies(glut_window_test sketch)
  pinhole_add_heavy_test(glut_window_test COMMAND glut_window_test)
endif()
