# The programs whose output compare.py compares. They need only a C compiler, and this folder is a
# project of its own when another compiler builds it.
cmake_minimum_required(VERSION 3.16)
get_filename_component(root ../../.. ABSOLUTE)
if(NOT TARGET pinhole)
  project(pinhole_portability C)
  set(CMAKE_C_STANDARD 11)
  set(CMAKE_C_EXTENSIONS OFF)
  add_compile_options(-ffp-contract=off)
  add_subdirectory(${root} pinhole)
  set(every_program ON)
endif()

add_library(surroundings OBJECT surroundings.c)

function(add_compared_program name)
  add_executable(compared_${name} ${ARGN})
  set_target_properties(compared_${name} PROPERTIES OUTPUT_NAME ${name})
  target_include_directories(compared_${name} PRIVATE ${root}/src ${root}/tests)
  target_link_libraries(compared_${name} PRIVATE surroundings pinhole::pinhole)
endfunction()

add_compared_program(tour tour.c tour_gl.c tour_toolkits.c)
if(NOT every_program AND NOT PINHOLE_ALL_TESTS)
  return()
endif()

include(${root}/tests/simd/operations.cmake)
add_compared_program(lanes lanes.c)
target_link_libraries(compared_lanes PRIVATE lane_operations)

include(${root}/tests/raster/random_scene/sources.cmake)
add_compared_program(random_scenes random_scenes.c ${random_scene_sources})

include(${root}/tests/benchmark/sources.cmake)
add_compared_program(scenes ${root}/tests/benchmark/main.c ${scene_sources})
target_compile_definitions(compared_scenes PRIVATE _POSIX_C_SOURCE=200809L)

file(GLOB examples CONFIGURE_DEPENDS ${root}/examples/*.c)
foreach(source IN LISTS examples)
  get_filename_component(name ${source} NAME_WE)
  add_compared_program(example_${name} ${source})
endforeach()
