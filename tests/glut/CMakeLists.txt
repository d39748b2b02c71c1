pinhole_add_test(glut_parsers_test SOURCES glut_parsers_test.c glut_fuzz.c)
if(WIN32)
  return()
endif()

pinhole_add_program(glut_trace SOURCES programs/trace.c)
add_library(glut_child STATIC child.c)
target_include_directories(glut_child PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(glut_child PUBLIC TRACE_PROGRAM="$<TARGET_FILE:glut_trace>")
target_link_libraries(glut_child PUBLIC test_support)
add_dependencies(glut_child glut_trace)

foreach(topic script loop windows menus queries)
  pinhole_add_test(glut_${topic}_test LIBRARIES glut_child)
endforeach()
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  pinhole_add_test(glut_memory_test
    LIBRARIES glut_child counted_heap)
endif()

if(PINHOLE_ALL_TESTS)
  find_library(FREEGLUT_LIBRARY glut)
  pinhole_add_mesa_program(glut_trace_freeglut SOURCES programs/trace.c GLUT)
  pinhole_add_program(glut_freeglut_test LIBRARIES glut_child DEFINITIONS
    FREEGLUT_TRACE_PROGRAM="$<TARGET_FILE:glut_trace_freeglut>"
    FREEGLUT_LIBRARY="${FREEGLUT_LIBRARY}")
  add_dependencies(glut_freeglut_test glut_trace_freeglut)
  pinhole_add_heavy_test(glut_freeglut_test
    COMMAND ${PINHOLE_WITH_XVFB} $<TARGET_FILE:glut_freeglut_test>)
  pinhole_add_heavy_test(glut_headers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-headers
    ${CMAKE_C_COMPILER} ${PROJECT_SOURCE_DIR}/include)
endif()
