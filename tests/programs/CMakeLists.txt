if(TARGET pinhole_glx AND TARGET pinhole_shared)
  pinhole_add_heavy_test(debian_programs COMMAND ${PINHOLE_WITH_XVFB}
    python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py ${PROJECT_BINARY_DIR}/bin/pinhole-run)
endif()
