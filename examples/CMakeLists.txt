# Each NAME.c is one program, built as examples/NAME by the target example_NAME.
file(GLOB sources CONFIGURE_DEPENDS *.c)
# Until the library has contexts and GLUT, the examples cannot link.
file(GLOB contexts CONFIGURE_DEPENDS ../src/binding/osmesa*.c)
file(GLOB glut CONFIGURE_DEPENDS ../src/glut/*loop*.c)
if(NOT contexts OR NOT glut)
  set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL ON)
endif()
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
  target_link_libraries(example_${name} PRIVATE pinhole::pinhole)
endforeach()
