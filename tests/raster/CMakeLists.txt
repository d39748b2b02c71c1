pinhole_add_test(beyond_mesa_test)
pinhole_add_test(coverage_test)
pinhole_add_test(fragments_test ALSO_ON_MESA)

include(random_scene/sources.cmake)
pinhole_add_test(sameness_test SOURCES sameness_test.c ${random_scene_sources})
pinhole_add_differential_test(random_scenes_test SOURCES random_scenes_test.c ${random_scene_sources})
