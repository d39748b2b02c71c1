if(NOT CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
  return()
endif()

set(glx)
if(TARGET pinhole_glx)
  set(glx "GLX_ARCHIVE=\"'$<TARGET_FILE:pinhole_glx>'\"")
endif()
pinhole_add_test(compatibility_test
  DEFINITIONS "ROOT=\"${PROJECT_SOURCE_DIR}\"" "ARCHIVE=\"'$<TARGET_FILE:pinhole>'\"" ${glx})
if(TARGET pinhole_glx)
  add_dependencies(compatibility_test pinhole_glx)
endif()

add_custom_target(refresh_compatibility_lists COMMAND compatibility_test --refresh)
