find_library(CMOCKA_LIBRARY cmocka)
find_path(CMOCKA_INCLUDE_DIR cmocka.h)
if(NOT CMOCKA_LIBRARY OR NOT CMOCKA_INCLUDE_DIR)
  message(FATAL_ERROR "The tests need cmocka: install it, or pass -DBUILD_TESTING=OFF.")
endif()

function(add_support_library name)
  add_library(${name} STATIC fixture.c likeness.c peer.c)
  target_include_directories(${name} PUBLIC .. ${CMOCKA_INCLUDE_DIR})
  target_compile_definitions(${name} PUBLIC _POSIX_C_SOURCE=200809L)
  target_link_libraries(${name} PUBLIC ${CMOCKA_LIBRARY})
endfunction()

add_support_library(test_support)
target_link_libraries(test_support PUBLIC pinhole::pinhole)

if(PINHOLE_ALL_TESTS)
  add_support_library(test_support_mesa)
  target_compile_definitions(test_support_mesa PUBLIC ON_MESA)
endif()

add_library(counted_heap STATIC heap.c)
target_include_directories(counted_heap PRIVATE ..)
target_link_options(counted_heap INTERFACE
  LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free,--wrap=strdup,--wrap=realpath)

pinhole_add_test(random_test)
pinhole_add_test(likeness_test)
