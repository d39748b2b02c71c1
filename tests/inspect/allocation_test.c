/* Fails each allocation of an inspection in turn. The sanitizers look for leaks. */
#include <pinhole/inspect.h>
#include <stdatomic.h>

#include "scene.h"
#include "support/fixture.h"

static atomic_int countdown;

static bool fails(void)
{
    return countdown > 0 && --countdown == 0;
}

/* NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses): the linker's names */
#define WRAP(name, parameters, ...)                                                                \
    void *__real_##name parameters, *__wrap_##name parameters;                                     \
    void *__wrap_##name parameters                                                                 \
    {                                                                                              \
        return fails() ? NULL : __real_##name(__VA_ARGS__);                                        \
    }
WRAP(malloc, (size_t size), size)
WRAP(calloc, (size_t count, size_t size), count, size)
WRAP(realloc, (void *memory, size_t size), memory, size)
/* NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses) */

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
    for (int n = 1, left = 0; left == 0; n++) {
        countdown = n;
        failures += !inspect();
        left = atomic_exchange(&countdown, 0);
        assert_true(inspect());
    }
    assert_true(failures >= 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {gl_test(inspection_survives_any_failed_allocation)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
