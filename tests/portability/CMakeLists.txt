add_subdirectory(programs)

find_program(PYTHON python3)
set(compare ${PYTHON} -uB ${CMAKE_CURRENT_SOURCE_DIR}/compare.py
  ${CMAKE_CURRENT_BINARY_DIR}/programs)
if(PYTHON)
  add_test(NAME same_bytes_float_modes COMMAND ${compare} float_modes)
endif()

if(PINHOLE_ALL_TESTS)
  foreach(group settings clang musl aarch64)
    pinhole_add_heavy_test(same_bytes_${group} COMMAND ${compare} ${group})
    set_tests_properties(same_bytes_${group} PROPERTIES SKIP_RETURN_CODE 77 PROCESSORS 2)
  endforeach()
endif()
