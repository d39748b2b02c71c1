foreach(name variables_test errors_test transform_test effects_test osmesa_test)
  pinhole_add_test(state_${name} SOURCES ${name}.c scene.c ALSO_ON_MESA)
endforeach()
foreach(name binding_test names_test)
  pinhole_add_test(state_${name} SOURCES ${name}.c scene.c)
endforeach()

pinhole_add_test(state_allocation_test SOURCES allocation_test.c scene.c
  LIBRARIES counted_heap)

pinhole_add_test(state_strings_test SOURCES strings_test.c)
foreach(bytes 1 300 1024 100000)
  add_test(NAME state_strings_in_${bytes}_bytes COMMAND state_strings_test)
  set_tests_properties(state_strings_in_${bytes}_bytes PROPERTIES
    ENVIRONMENT PINHOLE_EXTENSIONS_MAX=${bytes})
endforeach()

# Each standard header compiles by itself, twice over, in the languages of old programs.
set(include ${PROJECT_SOURCE_DIR}/include)
file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${include}
  ${include}/GL/*.h ${include}/GLUT/*.h ${include}/OpenGL/*.h)
list(FILTER headers EXCLUDE REGEX "glx|_absent|freeglut_")
set(units)
foreach(header IN LISTS headers ITEMS gl/gl.h gl/glu.h gl/glut.h)
  string(MAKE_C_IDENTIFIER ${header} unit)
  string(REGEX REPLACE "^gl_" "lowercase_" unit ${unit})
  file(GENERATE OUTPUT ${unit}.c CONTENT
    "#include <${header}>\n#include <${header}>\nGLenum mode = GL_TRIANGLES;\n")
  list(APPEND units ${CMAKE_CURRENT_BINARY_DIR}/${unit}.c)
endforeach()
set(strict -pedantic-errors -Wall -Wextra -Werror -DGL_GLEXT_PROTOTYPES
  -I${include} -I${include}/lowercase)
add_test(NAME headers_compile_as_c89
  COMMAND ${CMAKE_C_COMPILER} -std=c89 -Wstrict-prototypes ${strict} -fsyntax-only ${units})
foreach(year 98 20)
  pinhole_add_heavy_test(headers_compile_as_cxx${year}
    COMMAND g++ -x c++ -std=c++${year} ${strict} -fsyntax-only ${units})
endforeach()

if(PINHOLE_ALL_TESTS)
  add_custom_command(OUTPUT registry_test.c
    COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/write_registry_test.py registry_test.c
    DEPENDS write_registry_test.py ${PROJECT_SOURCE_DIR}/src/gl/extensions.txt)
  pinhole_add_program(state_registry_test SOURCES ${CMAKE_CURRENT_BINARY_DIR}/registry_test.c)
  pinhole_add_heavy_test(state_registry_test COMMAND state_registry_test)
  separate_arguments(c_flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  pinhole_add_heavy_test(cxx_links_with_the_library
    COMMAND g++ -I${include} ${CMAKE_CURRENT_SOURCE_DIR}/linkage.cpp $<TARGET_FILE:pinhole>
      ${c_flags} -o linkage)
endif()
