option(PINHOLE_ALL_TESTS "Add the tests that need Mesa, Xvfb and other heavy tools" OFF)
include(support/functions.cmake)

# Each folder with a CMakeLists.txt is one area of the library.
file(GLOB areas CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(area IN LISTS areas)
  get_filename_component(folder ${area} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
