if(NOT PINHOLE_INSTALL OR NOT PINHOLE_EXAMPLES)
  return()
endif()

foreach(script installed vendored)
  pinhole_add_heavy_test(${script}_test
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}_test ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
endforeach()
if(PINHOLE_ALL_TESTS)
  # It builds the library again, so it starts first.
  set_tests_properties(vendored_test PROPERTIES COST 100)
endif()
