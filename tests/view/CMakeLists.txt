pinhole_add_test(view_test)
