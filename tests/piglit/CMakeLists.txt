if(TARGET pinhole_glx AND TARGET pinhole_shared)
  set(runner ${PINHOLE_WITH_XVFB} python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py
    ${PROJECT_BINARY_DIR}/bin/pinhole-run)
  pinhole_add_heavy_test(piglit COMMAND ${runner} ${CMAKE_CURRENT_SOURCE_DIR}/tests.txt)
  pinhole_add_heavy_test(piglit_more COMMAND ${runner} ${CMAKE_CURRENT_SOURCE_DIR}/more-tests.txt)
endif()
