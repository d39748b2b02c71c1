cmake_minimum_required(VERSION 3.16)
project(pinhole VERSION 0.1.0 LANGUAGES C
  DESCRIPTION "Fixed-function OpenGL, GLU and GLUT on a software rasterizer")

# Inside another project, only the library is built and nothing of that project's is changed.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(PINHOLE_INSTALL "Build the drop-in libraries, and install and package Pinhole" ${top_level})
option(PINHOLE_GLX "Build GLX, if Xlib's headers are found" ${top_level})
if(top_level)
  option(PINHOLE_EXAMPLES "Build the examples" ON)
  option(BUILD_TESTING "Build the tests" ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
# Pictures are the same everywhere only if arithmetic is done as written.
add_compile_options(-fno-fast-math -ffp-contract=off)

add_subdirectory(src)
if(top_level AND PINHOLE_EXAMPLES)
  add_subdirectory(examples)
endif()
if(top_level AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
