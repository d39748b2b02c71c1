if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()

if(CMAKE_C_FLAGS MATCHES "-fsanitize=")
  add_compile_definitions(SANITIZED)
endif()

pinhole_add_test(robustness_findings_test SOURCES findings_test.c)
pinhole_add_test(robustness_allocation_test SOURCES allocation_test.c LIBRARIES counted_heap)
pinhole_add_test(robustness_limits_test SOURCES limits_test.c LIBRARIES counted_heap)
pinhole_add_test(robustness_threads_test SOURCES threads_test.c
  LIBRARIES -Wl,--wrap=pthread_create)
if(TARGET pinhole_shared)
  pinhole_add_test(robustness_unload_test SOURCES unload_test.c LIBRARIES ${CMAKE_DL_LIBS}
    ARGUMENTS $<TARGET_FILE:pinhole_shared>)
  add_dependencies(robustness_unload_test pinhole_shared)
endif()

if(NOT PINHOLE_ALL_TESTS)
  return()
endif()

add_custom_command(OUTPUT commands.c
  COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/calls/write_commands.py commands.c
  DEPENDS calls/write_commands.py calls/arguments.txt ${PROJECT_SOURCE_DIR}/src/gl/extensions.txt)
add_library(call_generator OBJECT
  calls/input.c calls/inspection.c calls/pointers.c calls/recipes.c calls/session.c commands.c)
target_include_directories(call_generator PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(call_generator PUBLIC counted_heap test_support)
# It is long, and takes no time to run.
set_source_files_properties(commands.c PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all")

pinhole_add_program(robustness_calls_test SOURCES calls_test.c LIBRARIES call_generator)
pinhole_add_heavy_test(robustness_calls_test COMMAND robustness_calls_test)

foreach(kind address thread)
  pinhole_add_heavy_test(robustness_${kind}_sanitizer
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/sanitize ${kind})
  # Each builds on all the processors.
  set_tests_properties(robustness_${kind}_sanitizer PROPERTIES
    RUN_SERIAL ON ENVIRONMENT BUILD_DIR=${CMAKE_CURRENT_BINARY_DIR}/sanitized)
endforeach()

# Every build compiles the PNG target, so that it cannot rot; the others have seeded passes.
add_library(png_target OBJECT png_fuzz.c)
target_include_directories(png_target PRIVATE ${PROJECT_SOURCE_DIR}/src)
if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  function(add_fuzzer name)
    add_executable(${name}_fuzzer ${ARGN})
    target_include_directories(${name}_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/src)
    target_link_libraries(${name}_fuzzer PRIVATE test_support -fsanitize=fuzzer)
  endfunction()
  add_fuzzer(calls $<TARGET_OBJECTS:call_generator>)
  target_link_libraries(calls_fuzzer PRIVATE counted_heap)
  add_fuzzer(png $<TARGET_OBJECTS:png_target>)
  add_fuzzer(x11 ../window/x11_fuzz.c ../window/mock.c)
  add_fuzzer(glut ../glut/glut_fuzz.c)
endif()
