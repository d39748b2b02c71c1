/* Fails each allocation of an inspection in turn. The sanitizers look for leaks. */
#include <pinhole/inspect.h>

#include "scene.h"
#include "support/fixture.h"
#include "support/heap.h"

static bool inspect(void)
{
    bool done = pinhole_watch(1);
    clear();
    set_camera(0.25);
    draw_triangle();
    done &= pinhole_save_overview("overview.png", 64, 64);
    done &= pinhole_save_depth("depth.png", PINHOLE_DEPTH_RAW);
    done &= pinhole_save_color("color.png") && pinhole_expect_picture("color.png", 0, 0);
    return pinhole_watch(0) && done;
}

static void inspection_survives_any_failed_allocation(void **state)
{
    (void)state;
    int failures = 0;
    bool failed = true;
    for (int n = 0; failed; n++) {
        heap_fail_after(n);
        failures += !inspect();
        failed = heap_stop_failing();
        assert_true(inspect());
    }
    assert_true(failures >= 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {gl_test(inspection_survives_any_failed_allocation)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
