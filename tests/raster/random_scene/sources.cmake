# Sets random_scene_sources.
file(GLOB random_scene_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.c)
