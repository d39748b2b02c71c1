/* Saved pictures, and checks against references. tests/png covers the kinds of PNG file. */
#include <pinhole/inspect.h>
#include <unistd.h>

#include "scene.h"
#include "support/fixture.h"

static GLubyte patch_grey;
static bool updates;

/* Grey, with a patch of 3 by 2 whose top left is at (5, 8) from the window's. */
static void draw(int height)
{
    glClearColor(100 / 255.0F, 100 / 255.0F, 100 / 255.0F, 0);
    clear();
    glEnable(GL_SCISSOR_TEST);
    glScissor(5, height - 10, 3, 2);
    glClearColor(patch_grey / 255.0F, patch_grey / 255.0F, patch_grey / 255.0F, 0.5F);
    clear();
    glDisable(GL_SCISSOR_TEST);
}

static void display(void)
{
    draw(20);
    glutSwapBuffers();
}

static void program(void)
{
    setenv("PINHOLE_UPDATE", updates ? "1" : "", 1);
    open_window(GLUT_DOUBLE, 30, 20, display);
    glutMainLoop();
}

static const outcome *run_with(GLubyte grey, const char *script)
{
    patch_grey = grey;
    return run(program, script);
}

static void a_difference_fails_the_script_and_leaves_both_pictures(void **state)
{
    (void)state;
    assert_int_equal(run_with(100, "save a.png; expect a.png")->status, 0);
    assert_int_equal(access("a.actual.png", F_OK), -1);
    const outcome *result = run_with(104, "expect a.png; save never.png");
    assert_int_equal(result->status, 1);
    assert_contains(result->err, "a.png: 6 of 600 pixels differ, by up to 4, first at (5, 8)");
    assert_int_equal(access("never.png", F_OK), -1);
    assert_int_equal(color_at("a.png", 5, 8), 0x646464);
    assert_int_equal(color_at("a.actual.png", 5, 8), 0x686868);
    assert_int_equal(color_at("a.diff.png", 5, 8), 0xFF0000);
    assert_int_not_equal(color_at("a.diff.png", 4, 8), 0xFF0000);
}

static void tolerances_are_inclusive(void **state)
{
    (void)state;
    run_with(100, "save b.png");
    assert_int_equal(run_with(104, "expect b.png 4; expect b.png 0 6")->status, 0);
    assert_int_equal(run_with(96, "expect b.png 3")->status, 1);
    assert_int_equal(run_with(104, "expect b.png 0 5")->status, 1);
}

static void an_unusable_reference_fails_with_its_cause(void **state)
{
    (void)state;
    const outcome *result = run_with(100, "expect absent.png");
    assert_int_equal(result->status, 1);
    assert_contains(result->err, "No such file");
    assert_picture_size("absent.actual.png", 30, 20);

    write_file("damaged.png", "\x89PNG\r\n\x1A\n\0\0", 10);
    result = run_with(100, "expect damaged.png 255 600");
    assert_int_equal(result->status, 1);
    assert_contains(result->err, "damaged.png");

    result = run_with(100, "save c.png; resize 31 20; expect c.png 255 9999");
    assert_int_equal(result->status, 1);
    assert_contains(result->err, "c.png is 30 by 20, but the picture is 31 by 20");
}

static void the_switch_updates_only_references_that_fail(void **state)
{
    (void)state;
    updates = true;
    assert_string_equal(run_with(100, "expect d.png")->err, "pinhole: updated d.png\n");
    assert_string_equal(run_with(101, "expect d.png 1")->err, "");
    assert_int_equal(color_at("d.png", 5, 8), 0x646464);
    assert_int_equal(run_with(101, "expect d.png")->status, 0);
    assert_int_equal(color_at("d.png", 5, 8), 0x656565);
    assert_int_equal(run_with(101, "expect missing/d.png")->status, 1);
    updates = false;
}

static void a_reference_saved_again_in_another_form_matches(void **state)
{
    (void)state;
    static uint16_t grey[FIXTURE_SIZE * FIXTURE_SIZE];
    ph_png_error error;
    patch_grey = 100;
    draw(FIXTURE_SIZE);
    for (size_t i = 0; i < sizeof grey / sizeof *grey; i++)
        grey[i] = 100 * 257;
    assert_true(ph_png_save_grey16("grey.png", grey, FIXTURE_SIZE, FIXTURE_SIZE, &error));
    assert_true(pinhole_expect_picture("grey.png", 0, 0));
    patch_grey = 99;
    draw(FIXTURE_SIZE);
    assert_false(pinhole_expect_picture("grey.png", 0, 0));
    assert_true(pinhole_save_color("color.png"));
    assert_int_equal(color_at("color.png", 5, 8), 0x636363);
    assert_true(pinhole_expect_picture("color.png", 0, 0));
    assert_false(pinhole_expect_picture("color.png", -1, 0));
}

static void depth_is_saved_raw_or_stretched(void **state)
{
    (void)state;
    glEnable(GL_DEPTH_TEST);
    for (int i = 1; i <= 2; i++) {
        glDepthRange(0.2 * i, 0.2 * i);
        glRectd(-1, 1 - 0.5 * i, 1, 1);
    }
    assert_true(pinhole_save_depth("raw.png", PINHOLE_DEPTH_RAW));
    assert_true(pinhole_save_depth("stretched.png", PINHOLE_DEPTH_STRETCHED));
    static const uint32_t raw[] = {51, 102, 255}, stretched[] = {0, 223, 255};
    for (int band = 0; band < 3; band++) {
        assert_int_equal(color_at("raw.png", 0, 16 * band + 8), raw[band] * 0x010101);
        assert_int_equal(color_at("stretched.png", 0, 16 * band + 8), stretched[band] * 0x010101);
    }
}

static void with_no_context_each_function_fails(void **state)
{
    (void)state;
    assert_false(pinhole_watch(1));
    assert_false(pinhole_follow_vertex(&(pinhole_journey){0}, 0, 0, 0, 1));
    assert_false(pinhole_print_counts(stdout));
    assert_false(pinhole_print_trace(stdout));
    assert_false(pinhole_save_overview("none.png", 64, 64));
    assert_false(pinhole_save_color("none.png"));
    assert_false(pinhole_save_depth("none.png", PINHOLE_DEPTH_RAW));
    assert_false(pinhole_expect_picture("none.png", 0, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_difference_fails_the_script_and_leaves_both_pictures),
        cmocka_unit_test(tolerances_are_inclusive),
        cmocka_unit_test(an_unusable_reference_fails_with_its_cause),
        cmocka_unit_test(the_switch_updates_only_references_that_fail),
        cmocka_unit_test(with_no_context_each_function_fails),
        gl_test(a_reference_saved_again_in_another_form_matches),
        gl_test(depth_is_saved_raw_or_stretched),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
