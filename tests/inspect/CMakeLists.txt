if(WIN32)
  return()
endif()

foreach(topic explain_test explain_glut_test inspect_test pictures_test)
  pinhole_add_test(inspect_${topic} SOURCES ${topic}.c scene.c LIBRARIES glut_child)
endforeach()
# One test gives a report's address to addr2line.
target_compile_options(inspect_explain_test PRIVATE -g -O0)

pinhole_add_test(inspect_allocation_test SOURCES allocation_test.c scene.c
  LIBRARIES glut_child counted_heap)

add_test(NAME inspect_benchmark_scenes_have_nothing_to_explain
  COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/silent_scenes $<TARGET_FILE:scenes>)

if(PINHOLE_EXAMPLES)
  add_subdirectory(${PROJECT_SOURCE_DIR}/examples/user-project user-project)
endif()
