pinhole_add_test(glu_camera_test SOURCES camera_test.c ALSO_ON_MESA)
pinhole_add_test(glu_strings_test SOURCES strings_test.c ALSO_ON_MESA)
pinhole_add_test(glu_quadric_test SOURCES quadric_test.c)
pinhole_add_test(glu_image_test SOURCES image_test.c)
pinhole_add_test(glu_tess_test SOURCES tess_test.c polygons.c)
pinhole_add_test(glu_nurbs_test SOURCES nurbs_test.c splines.c)

pinhole_add_differential_test(glu_peer_test
  SOURCES peer_test.c peer_images.c peer_pictures.c polygons.c splines.c)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  pinhole_add_test(glu_allocation_test SOURCES allocation_test.c polygons.c splines.c
    LIBRARIES counted_heap)
endif()
