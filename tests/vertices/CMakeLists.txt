foreach(topic arrays attributes buffers evaluators feedback lists queries routes selection)
  pinhole_add_test(vertices_${topic}_test ALSO_ON_MESA
    SOURCES ${topic}_test.c probe.c routes.c DEFINITIONS GL_GLEXT_PROTOTYPES)
endforeach()

pinhole_add_differential_test(vertices_random_picks_test
  SOURCES random_picks_test.c routes.c DEFINITIONS GL_GLEXT_PROTOTYPES)
