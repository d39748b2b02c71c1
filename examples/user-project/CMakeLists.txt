# A small project that tests its picking and its pictures with no GPU and no display.
cmake_minimum_required(VERSION 3.16)
project(blocks C)

# In a project of your own, use find_package(pinhole REQUIRED), or FetchContent.
if(NOT TARGET pinhole::pinhole)
  add_subdirectory(../.. pinhole)
endif()
find_library(CMOCKA cmocka)
if(NOT CMOCKA)
  message(FATAL_ERROR "The tests need cmocka (on Debian: apt install libcmocka-dev)")
endif()

add_library(blocks_scene STATIC scene.c)
target_link_libraries(blocks_scene PUBLIC pinhole::pinhole)
add_executable(blocks main.c)
target_link_libraries(blocks PRIVATE blocks_scene)

enable_testing()
set(references ${CMAKE_CURRENT_SOURCE_DIR}/references)

# Unit tests call the drawing code in a context of their own.
add_executable(blocks_test scene_test.c)
target_link_libraries(blocks_test PRIVATE blocks_scene ${CMOCKA})
add_test(NAME blocks_unit_tests COMMAND blocks_test WORKING_DIRECTORY ${references})

# This one runs the whole program, unchanged, under a script.
add_test(NAME blocks_click_selects COMMAND blocks WORKING_DIRECTORY ${references})
set_tests_properties(blocks_click_selects PROPERTIES
  ENVIRONMENT PINHOLE_SCRIPT=@${CMAKE_CURRENT_SOURCE_DIR}/click.script)

# Any mistake that Pinhole can explain fails a test too.
set_property(TEST blocks_unit_tests blocks_click_selects
  APPEND PROPERTY ENVIRONMENT PINHOLE_EXPLAIN=1)
set_tests_properties(blocks_unit_tests blocks_click_selects PROPERTIES
  FAIL_REGULAR_EXPRESSION "addr2line")
