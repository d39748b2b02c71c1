pinhole_add_test(png_test LIBRARIES counted_heap)

if(PINHOLE_ALL_TESTS)
  find_package(PNG REQUIRED)
  pinhole_add_program(libpng_test LIBRARIES PNG::PNG)
  pinhole_add_heavy_test(libpng_test COMMAND libpng_test)
endif()
