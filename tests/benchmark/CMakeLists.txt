# The scenes are compiled once and linked with each renderer, whose binary interfaces are the same.
function(add_scene_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_include_directories(${name} PRIVATE
    .. ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(${name} PRIVATE _POSIX_C_SOURCE=200809L)
endfunction()

include(sources.cmake)
add_scene_objects(scene_objects ${scene_sources} ${PROJECT_SOURCE_DIR}/src/math/elementary.c)
add_scene_objects(scene_main main.c)

add_scene_objects(shared_time shared_time.c)

add_executable(scenes)
target_link_libraries(scenes PRIVATE scene_main scene_objects shared_time pinhole::pinhole
  -Wl,--wrap=ph_job_await,--wrap=ph_job_finish,--wrap=ph_share_rows)

if(PINHOLE_ALL_TESTS)
  add_executable(scenes_mesa)
  target_link_libraries(scenes_mesa PRIVATE scene_main scene_objects OSMesa m)
endif()

pinhole_add_differential_test(scenes_test LIBRARIES scene_objects)

pinhole_add_program(present)
pinhole_add_mesa_program(present_mesa GLUT SOURCES present.c)
