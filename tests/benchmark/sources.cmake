# Sets scene_sources.
file(GLOB scene_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*_scenes.c)
foreach(name kit models pictures snowmen)
  list(APPEND scene_sources ${CMAKE_CURRENT_LIST_DIR}/${name}.c)
endforeach()
