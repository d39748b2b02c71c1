# The scenes are compiled once and linked with each renderer, whose binary interfaces are the same.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(scene_objects OBJECT ${sources})
target_include_directories(scene_objects PRIVATE
  .. ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(scene_objects PRIVATE _POSIX_C_SOURCE=200809L)

add_executable(scenes)
target_link_libraries(scenes PRIVATE scene_objects pinhole::pinhole)
set_target_properties(scenes PROPERTIES EXCLUDE_FROM_ALL ON)

if(PINHOLE_ALL_TESTS)
  add_executable(scenes_mesa ${PROJECT_SOURCE_DIR}/src/math/elementary.c)
  target_include_directories(scenes_mesa PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(scenes_mesa PRIVATE scene_objects OSMesa m)
endif()
