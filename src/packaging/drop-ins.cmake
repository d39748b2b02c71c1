# PREFIX/lib/pinhole: what stands in for the system's GL, at link time and at run time. The shared
# objects and pinhole-run have the same layout in the build folder, and work from there.

set(drop_ins ${PROJECT_BINARY_DIR}/lib/pinhole)
set(archives pinhole)
set(archive_paths ../libpinhole.a)
if(TARGET pinhole_glx)
  list(PREPEND archives pinhole_glx)
  # Last, so that GLEW's few calls of GLX do not make a GLUT program need Xlib.
  string(APPEND archive_paths " ../libpinhole-glx.a")
endif()

function(install_link link target folder)
  get_filename_component(parent ${link} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${target} ${link} SYMBOLIC)
  install(FILES ${link} DESTINATION ${folder})
endfunction()

# Each archive is a linker script for the whole library and libm, so their order cannot matter.
foreach(name GL OpenGL GLX GLU glut OSMesa)
  configure_file(archive.in lib${name}.a @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lib${name}.a DESTINATION lib/pinhole)
endforeach()
install_pkg_config(gl lib/pinhole/pkgconfig 1.5 -lGL)
install_pkg_config(glu lib/pinhole/pkgconfig 9.0 -lGLU)
install_pkg_config(glut lib/pinhole/pkgconfig 3.4 -lglut)
install_pkg_config(osmesa lib/pinhole/pkgconfig 8 -lOSMesa)

# With this link, lib/pinhole is a prefix in which CMake's FindOpenGL and FindGLUT find everything.
install_link(${CMAKE_CURRENT_BINARY_DIR}/include ../../include/pinhole lib/pinhole)
install_link(${CMAKE_CURRENT_BINARY_DIR}/gl GL include/pinhole)

configure_file(pinhole-run.in ${PROJECT_BINARY_DIR}/bin/pinhole-run @ONLY)
install(PROGRAMS ${PROJECT_BINARY_DIR}/bin/pinhole-run DESTINATION bin)

# One shared object, made of the archives. The loader knows a file by its inode, so links under the
# other names share its state.
file(GENERATE OUTPUT empty.c CONTENT "typedef int cmake_needs_a_source_file;\n")
add_library(pinhole_shared SHARED ${CMAKE_CURRENT_BINARY_DIR}/empty.c)
add_dependencies(pinhole_shared ${archives})
foreach(archive IN LISTS archives)
  target_link_options(pinhole_shared PRIVATE
    "SHELL:-Wl,--whole-archive \"$<TARGET_FILE:${archive}>\" -Wl,--no-whole-archive")
endforeach()
target_link_libraries(pinhole_shared PRIVATE ${archives})
target_link_options(pinhole_shared PRIVATE
  "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map"
  ${CMAKE_CURRENT_SOURCE_DIR}/later-commands.ld
  # Programs name their own function pointers glActiveTexture and the like.
  LINKER:-Bsymbolic-functions
  # Worker threads and exit handlers outlive a dlclose.
  LINKER:-z,nodelete)
set_target_properties(pinhole_shared PROPERTIES
  OUTPUT_NAME GL SUFFIX .so.1 LIBRARY_OUTPUT_DIRECTORY ${drop_ins}
  LINK_DEPENDS
    "${CMAKE_CURRENT_SOURCE_DIR}/exports.map;${CMAKE_CURRENT_SOURCE_DIR}/later-commands.ld")
install(TARGETS pinhole_shared LIBRARY DESTINATION lib/pinhole)

foreach(soname libOpenGL.so.0 libGLX.so.0 libGLU.so.1 libglut.so.3 libglut.so.3.12 libOSMesa.so.8)
  install_link(${drop_ins}/${soname} libGL.so.1 lib/pinhole)
endforeach()
# Some programs dlopen these. Beside the archives, the linker would prefer them.
foreach(name GL GLU glut OSMesa)
  install_link(${drop_ins}/unversioned/lib${name}.so ../libGL.so.1 lib/pinhole/unversioned)
endforeach()
