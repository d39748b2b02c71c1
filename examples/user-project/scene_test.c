#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <GL/osmesa.h>
#include <cmocka.h>
#include <pinhole/inspect.h>

#include "scene.h"

enum { WIDTH = 240, HEIGHT = 120 };

static int open_context(void **state)
{
    static GLubyte pixels[WIDTH * HEIGHT * 4];
    *state = OSMesaCreateContext(OSMESA_RGBA, NULL);
    return *state && OSMesaMakeCurrent(*state, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT) ? 0 : -1;
}

static int close_context(void **state)
{
    OSMesaDestroyContext(*state);
    return 0;
}

static void each_block_is_picked_where_it_is_drawn(void **state)
{
    (void)state;
    for (int block = 0; block < BLOCKS; block++) {
        pinhole_journey center;
        scene_draw(NO_BLOCK);
        assert_true(pinhole_follow_vertex(&center, 1.6 * (block - 1), 0, 0, 1));
        assert_int_equal(scene_pick((int)center.window[0], HEIGHT - (int)center.window[1]), block);
    }
}

static void the_wall_and_the_sky_pick_nothing(void **state)
{
    (void)state;
    assert_int_equal(scene_pick(WIDTH / 2, 25), NO_BLOCK);
    assert_int_equal(scene_pick(0, 0), NO_BLOCK);
}

static void the_whole_scene_is_in_view(void **state)
{
    (void)state;
    pinhole_counts counts;
    assert_true(pinhole_watch(1));
    scene_draw(NO_BLOCK);
    assert_true(pinhole_frame_counts(&counts));
    assert_int_equal(counts.clipped + counts.cut, 0);
}

static void the_selected_block_is_highlighted(void **state)
{
    (void)state;
    scene_draw(1);
    assert_true(pinhole_expect_picture("middle-selected.png", 0, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_block_is_picked_where_it_is_drawn),
        cmocka_unit_test(the_wall_and_the_sky_pick_nothing),
        cmocka_unit_test(the_whole_scene_is_in_view),
        cmocka_unit_test(the_selected_block_is_highlighted),
    };
    return cmocka_run_group_tests(tests, open_context, close_context);
}
