/* Contexts and drawables, as the window systems use them. */
#include "scene.h"

#include <pthread.h>

#include "binding/binding.h"

#define RED 0xFF0000FF /* as ph_pixmap_read gives it */
#define BLACK 0xFF000000

static const ph_visual visual = {.double_buffered = true, .depth = true};
static ph_context *gl;
static ph_drawable *window;

static int open_window(void **state)
{
    (void)state;
    gl = ph_context_create(&visual, NULL);
    window = ph_drawable_create(&visual, FIXTURE_SIZE, FIXTURE_SIZE);
    ph_make_current(gl, window, window);
    glColor3f(1, 0, 0);
    return 0;
}

static int close_window(void **state)
{
    (void)state;
    ph_drawable_destroy(window);
    ph_context_destroy(gl);
    return 0;
}

/* The colour of the last pixel, taken as opaque. */
static uint32_t shown(ph_drawable *drawable)
{
    const ph_pixmap front = ph_drawable_front(drawable);
    uint32_t color;
    ph_pixmap_read(&front, front.width - 1, front.height - 1, 1, &color);
    return color | BLACK;
}

static GLubyte read_red(void)
{
    GLubyte red = 7;
    glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    return red;
}

TEST(drawing_shows_only_after_a_swap)
{
    assert_int_equal(get_integer(GL_DRAW_BUFFER), GL_BACK);
    ph_drawable_take_damage(window);
    cover_at(0);
    assert_int_equal(shown(window), BLACK);
    assert_false(ph_drawable_take_damage(window));
    assert_int_equal(read_red(), 255);
    glReadBuffer(GL_FRONT);
    assert_int_equal(read_red(), 0);
    ph_drawable_swap(window);
    assert_int_equal(shown(window), RED);
    assert_true(ph_drawable_take_damage(window));
    assert_false(ph_drawable_take_damage(window));
}

/* Leaves red in both buffers, after a frame of blue. */
static void show_red(void)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDisable(GL_SCISSOR_TEST);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDrawBuffer(GL_BACK);
    for (int red = 0; red < 2; red++) {
        glClearColor((float)red, 0, (float)!red, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        ph_drawable_swap(window);
    }
    glPopAttrib();
}

TEST(the_back_buffer_keeps_its_pixels_after_a_swap)
{
    show_red();
    assert_int_equal(read_red(), 255);
    ph_drawable_swap(window);
    assert_int_equal(shown(window), RED);

    glRectf(0, 0, 0.5F, 0.5F);
    assert_int_equal(read_red(), 255);

    show_red();
    glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    assert_int_equal(read_red(), 255);

    show_red();
    glScissor(1, 1, FIXTURE_SIZE, FIXTURE_SIZE);
    glEnable(GL_SCISSOR_TEST);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    assert_int_equal(read_red(), 255);

    show_red();
    glDrawBuffer(GL_FRONT);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_int_equal(shown(window), BLACK);
    assert_int_equal(read_red(), 255);
}

TEST(drawing_to_both_buffers_shows_at_once)
{
    glDrawBuffer(GL_FRONT_AND_BACK);
    cover_at(0);
    assert_true(ph_drawable_take_damage(window));
    assert_int_equal(shown(window), RED);
    assert_int_equal(read_red(), 255);
}

TEST(a_resized_window_can_be_drawn_to_all_over)
{
    cover_at(0);
    assert_true(ph_drawable_resize(window, 301, 99));
    assert_false(ph_drawable_resize(window, PH_MAX_SURFACE_SIZE + 1, 1));
    assert_int_equal(read_red(), 0);
    glViewport(0, 0, 301, 99);
    cover_at(0);
    ph_drawable_swap(window);
    assert_int_equal(shown(window), RED);
}

TEST(a_swap_converts_to_attached_memory)
{
    uint8_t rgb[3] = {0};
    assert_true(ph_drawable_attach(window, &(ph_pixmap){rgb, 3, 1, 1, PH_LAYOUT_RGB}));
    cover_at(0);
    ph_drawable_swap(window);
    assert_memory_equal(rgb, "\xFF\0\0", 3);
}

TEST(reading_may_use_another_drawable_which_lives_while_it_is_bound)
{
    cover_at(0);
    ph_drawable *other = ph_drawable_create(&visual, 4, 4);
    ph_make_current(gl, other, window);
    ph_drawable_destroy(window);
    window = other;
    assert_int_equal(read_red(), 255);
    ph_make_current(gl, other, other);
    assert_int_equal(read_red(), 0);
}

TEST(a_swap_in_the_middle_of_a_block_loses_no_vertex)
{
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glVertex2f(9, -1);
    ph_drawable_swap(window);
    glVertex2f(-1, 9);
    glEnd();
    ph_drawable_swap(window);
    assert_int_equal(shown(window), RED);
}

TEST(a_context_with_no_drawable_draws_nothing)
{
    ph_make_current(gl, NULL, NULL);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    cover_at(0);
    glFinish();
    ph_make_current(gl, window, window);
    assert_int_equal(read_red(), 0);
}

static void count_call(void *calls)
{
    ++*(int *)calls;
}

TEST(the_hook_runs_at_each_flush_and_finish)
{
    int calls = 0;
    ph_drawable_on_flush(window, count_call, &calls);
    glFlush();
    glFinish();
    read_red();
    assert_int_equal(calls, 2);
}

TEST(a_copy_takes_only_the_groups_asked_for)
{
    ph_context *other = ph_context_create(&visual, NULL);
    glLineWidth(5);
    glPointSize(5);
    ph_context_copy(other, gl, GL_LINE_BIT | GL_TEXTURE_BIT);
    ph_make_current(other, window, window);
    assert_int_equal(get_integer(GL_LINE_WIDTH), 5);
    assert_int_equal(get_integer(GL_POINT_SIZE), 1);
    ph_context_destroy(other);
    assert_null(ph_current_context());
}

static void *change_line_width(void *unused)
{
    (void)unused;
    glLineWidth(5);
    return ph_current_context();
}

TEST(a_context_is_current_on_one_thread_only)
{
    pthread_t thread;
    void *seen = gl;
    assert_int_equal(pthread_create(&thread, NULL, change_line_width, NULL), 0);
    pthread_join(thread, &seen);
    assert_null(seen);
    assert_int_equal(get_integer(GL_LINE_WIDTH), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(drawing_shows_only_after_a_swap, open_window, close_window),
        cmocka_unit_test_setup_teardown(the_back_buffer_keeps_its_pixels_after_a_swap, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(drawing_to_both_buffers_shows_at_once, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(a_resized_window_can_be_drawn_to_all_over, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(a_swap_converts_to_attached_memory, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(
            reading_may_use_another_drawable_which_lives_while_it_is_bound, open_window,
            close_window),
        cmocka_unit_test_setup_teardown(a_swap_in_the_middle_of_a_block_loses_no_vertex,
                                        open_window, close_window),
        cmocka_unit_test_setup_teardown(a_context_with_no_drawable_draws_nothing, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(the_hook_runs_at_each_flush_and_finish, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(a_copy_takes_only_the_groups_asked_for, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(a_context_is_current_on_one_thread_only, open_window,
                                        close_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
