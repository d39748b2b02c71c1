include(operations.cmake)
pinhole_add_test(lanes_test LIBRARIES lane_operations)
