/* What scripts do to programs, and the files that they leave. */
#include "child.h"

#include <unistd.h>

#include "glut/script/script.h"

#define START "1 reshape 200 150\n1 visibility 1\ntimer 0\n1 display 200 150\n"
#define END "1 close\nreturned\n"

static void a_click_moves_presses_and_releases(void **state)
{
    (void)state;
    assert_string_equal(output_of(trace, "click 20 30 ctrl+middle"), START
                        "1 entry 1\n1 passive 20 30\n"
                        "1 mouse 1 0 at 20 30 modifiers 2\n1 mouse 1 1 at 20 30 modifiers 2\n" END);
}

static void a_drag_passes_through_points_on_its_way(void **state)
{
    (void)state;
    assert_contains(output_of(trace, "drag 10 10 50 2"),
                    "1 mouse 0 0 at 10 10 modifiers 0\n1 motion 20 8\n1 motion 30 6\n1 motion 40 "
                    "4\n1 motion 50 2\n1 mouse 0 1 at 50 2");
}

static void a_click_outside_the_window_is_remarked_on(void **state)
{
    (void)state;
    const outcome *result = run(trace, "\nclick 200 3");
    assert_one_line(result->err, "line 2: 200 3 is outside the window, which is 200 by 150");
    assert_contains(result->out, "1 mouse 0 0 at 200 3");
}

static void typing_holds_shift_where_a_person_would(void **state)
{
    (void)state;
    assert_string_equal(output_of(trace, "type a?"),
                        START "1 key 97 at 0 0 modifiers 0\n1 key up 97 at 0 0\n1 key 63 at 0 0 "
                              "modifiers 1\n1 key up 63 at 0 0\n" END);
}

static void resize_reshapes_and_redraws_before_the_next_command(void **state)
{
    (void)state;
    assert_string_equal(output_of(trace, "resize 31 1; save a.png; quit; key p"),
                        START "1 reshape 31 1\n1 display 31 1\n" END);
    assert_picture_size("a.png", 31, 1);
}

static void a_subwindow_can_be_chosen_and_saved(void **state)
{
    (void)state;
    assert_contains(
        output_of(trace, "key c; window 2; key a; click 5 6; save a.png; window TRACE; key b"),
        "2 key 97 at 0 0 modifiers 0\n2 key up 97 at 0 0\n2 entry 1\n2 passive 5 6\n2 mouse 0 0 at "
        "5 6");
    assert_picture_size("a.png", 50, 40);
    assert_one_line(run(trace, "window 2")->err, "line 1: no window has the number or title \"2\"");
}

static void a_bad_script_is_refused_before_any_of_it_runs(void **state)
{
    (void)state;
    const outcome *result = run(trace, "save never.png\nclik 1 2");
    assert_int_equal(result->status, 1);
    assert_string_equal(result->out, "");
    assert_one_line(result->err, "pinhole: PINHOLE_SCRIPT, line 2: unknown command \"clik\"");
    assert_int_equal(access("never.png", F_OK), -1);
}

static void a_script_file_may_be_utf16_with_crlf(void **state)
{
    (void)state;
    const char clean[] = "# note\r\nSAVE \"a b.png\"\r\n";
    char wide[2 * sizeof clean] = "\xFF\xFE";
    for (size_t i = 0; clean[i]; i++)
        wide[2 + 2 * i] = clean[i];
    write_file("my script", wide, sizeof wide);
    output_of(trace, "@my script");
    assert_picture_size("a b.png", 200, 150);
    output_of(trace, "@\"my script\"");
}

static void a_script_file_that_cannot_be_read_is_named(void **state)
{
    (void)state;
    assert_one_line(run(trace, "@missing")->err, "cannot read the script missing: No such file");
    assert_one_line(run(trace, "@.")->err, "cannot read the script .: Is a directory");
    write_file("huge", "", 0);
    assert_int_equal(truncate("huge", PH_SCRIPT_MAX_BYTES + 1), 0);
    const outcome *result = run(trace, "@huge");
    assert_one_line(result->err, "larger than 4 MiB");
    assert_int_equal(result->status, 1);
}

static void a_failed_save_names_the_file_and_fails_the_run(void **state)
{
    (void)state;
    static const char *const scripts[] = {"save no/such.png; key p", "record no/such.png; key p"};
    for (int i = 0; i < 2; i++) {
        const outcome *result = run(trace, scripts[i]);
        assert_int_equal(result->status, 1);
        assert_one_line(result->err, "no/such.png");
        assert_string_equal(result->out, START);
    }
}

/* Red above blue, single-buffered and never flushed. */
static void draw_halves(void)
{
    glClearColor(0, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 0, 0);
    glRectf(-1, 0, 1, 1);
}

static void two_windows_without_init(void)
{
    for (int i = 0; i < 2; i++) {
        glutCreateWindow("../up");
        glutDisplayFunc(draw_halves);
    }
    glutMainLoop();
    abort();
}

static void with_no_script_each_window_is_saved_under_its_title(void **state)
{
    (void)state;
    const outcome *result = run(two_windows_without_init, NULL);
    assert_int_equal(result->status, 0);
    assert_one_line(result->err, "saved _._up.png, _._up (window 2).png");
    assert_int_equal(color_at("_._up.png", 0, 149), 0xFF0000);
    assert_int_equal(color_at("_._up (window 2).png", 299, 150), 0x0000FF);
}

static void draw_after_swapping(void)
{
    glClearColor(0, 1, 0, 0);
    clear_and_swap();
    draw_halves();
}

static void double_buffered(void)
{
    open_window(GLUT_DOUBLE, 8, 8, draw_after_swapping);
    glutMainLoop();
}

static void save_shows_the_front_buffer(void **state)
{
    (void)state;
    output_of(double_buffered, "save a.png");
    assert_int_equal(color_at("a.png", 3, 3), 0x00FF00);
}

static bool clicked;

static void note_click(int button, int state, int x, int y)
{
    (void)button, (void)x, (void)y;
    clicked |= state == GLUT_DOWN;
}

static void pick_or_draw(void)
{
    printf("%s at %d\n", clicked ? "pick" : "draw", glutGet(GLUT_ELAPSED_TIME));
    if (!clicked)
        clear_and_swap();
    clicked = false;
}

static void idle_is_display(void)
{
    open_window(GLUT_DOUBLE, 8, 8, pick_or_draw);
    glutIdleFunc(pick_or_draw);
    glutMouseFunc(note_click);
    glutMainLoop();
}

static void each_command_gives_idle_one_turn_and_a_sixtieth_of_a_second(void **state)
{
    (void)state;
    assert_string_equal(output_of(idle_is_display, "click 1 1; frames 2; wait 20"),
                        "draw at 0\npick at 16\ndraw at 33\ndraw at 50\ndraw at 66\ndraw at 70\n");
}

static void click_to_redisplay(int button, int state, int x, int y)
{
    note_click(button, state, x, y);
    if (clicked)
        glutPostRedisplay();
}

static void pick_then_redisplay(void)
{
    if (clicked) {
        glClearColor(1, 1, 0, 0);
        glutPostRedisplay();
    }
    pick_or_draw();
}

static void picks_in_display(void)
{
    open_window(GLUT_DOUBLE, 8, 8, pick_then_redisplay);
    glutMouseFunc(click_to_redisplay);
    glutMainLoop();
}

static void the_frame_after_a_selection_pass_is_drawn_before_the_next_command(void **state)
{
    (void)state;
    output_of(picks_in_display, "click 1 1; save a.png");
    assert_int_equal(color_at("a.png", 0, 0), 0xFFFF00);
}

static void exit_on_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    exit(key - '0');
}

/* Each frame is one level redder. */
static void redden(void)
{
    static int frame;
    glClearColor((float)frame++ / 255, 0, 0, 0);
    clear_and_swap();
    glutPostRedisplay();
}

static void animates_in_display(void)
{
    open_window(GLUT_DOUBLE, 8, 8, redden);
    glutKeyboardFunc(exit_on_key);
    glutMainLoop();
}

static void a_display_function_that_always_asks_again_draws_a_frame_a_turn(void **state)
{
    (void)state;
    output_of(animates_in_display, "frames 10; save a.png");
    assert_int_equal(color_at("a.png", 0, 0), 0x0A0000);
}

static uint32_t big_endian(const uint8_t *bytes, int count)
{
    uint32_t value = 0;
    while (count-- > 0)
        value = value << 8 | *bytes++;
    return value;
}

static void assert_animation(const char *path, int frames, int milliseconds)
{
    static uint8_t bytes[1 << 16];
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    for (size_t at = 8; at < size; at += 12 + big_endian(bytes + at, 4)) {
        if (memcmp(bytes + at + 4, "fcTL", 4) == 0) {
            frames--;
            milliseconds -=
                (int)(big_endian(bytes + at + 28, 2) * 1000 / big_endian(bytes + at + 30, 2));
        }
    }
    assert_int_equal(frames, 0);
    assert_int_equal(milliseconds, 0);
}

static void a_recording_has_each_frame_for_as_long_as_it_showed(void **state)
{
    (void)state;
    /* Six turns take 100 ms, and the picture after the last is held for one more. */
    output_of(animates_in_display, "record a.png; frames 5; stop; frames 3");
    assert_animation("a.png", 7, 116);
    output_of(double_buffered, "record still.png; frames 59");
    assert_animation("still.png", 1, 1000);
}

static void a_recording_is_finished_when_a_callback_exits(void **state)
{
    (void)state;
    assert_int_equal(run(animates_in_display, "record exit.png; frames 2; key 7")->status, 7);
    assert_animation("exit.png", 4, 66);
}

static const char *backend_name;

static void names_a_back_end(void)
{
    setenv("PINHOLE_WINDOW", backend_name, 1);
    double_buffered();
}

static void pinhole_window_chooses_the_back_end(void **state)
{
    (void)state;
    backend_name = "none";
    assert_one_line(run(names_a_back_end, NULL)->err, "pinhole: no window, so saved test.png");
    backend_name = "wayland";
    assert_one_line(run(names_a_back_end, NULL)->err, "it must be auto, x11 or none");
    backend_name = "x11";
    const outcome *result = run(names_a_back_end, NULL);
    assert_one_line(result->err, "glutInit: cannot open a window: ");
    assert_int_equal(result->status, 1);
    output_of(names_a_back_end, "quit");
}

static void an_empty_script_file_is_remarked_on(void **state)
{
    (void)state;
    write_file("empty", "", 0);
    const outcome *result = run(trace, "@empty");
    assert_one_line(result->err, "pinhole: empty has no commands");
    assert_string_equal(result->out, START END);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_click_moves_presses_and_releases),
        cmocka_unit_test(a_drag_passes_through_points_on_its_way),
        cmocka_unit_test(a_click_outside_the_window_is_remarked_on),
        cmocka_unit_test(typing_holds_shift_where_a_person_would),
        cmocka_unit_test(resize_reshapes_and_redraws_before_the_next_command),
        cmocka_unit_test(a_subwindow_can_be_chosen_and_saved),
        cmocka_unit_test(a_bad_script_is_refused_before_any_of_it_runs),
        cmocka_unit_test(a_script_file_may_be_utf16_with_crlf),
        cmocka_unit_test(a_script_file_that_cannot_be_read_is_named),
        cmocka_unit_test(a_failed_save_names_the_file_and_fails_the_run),
        cmocka_unit_test(with_no_script_each_window_is_saved_under_its_title),
        cmocka_unit_test(save_shows_the_front_buffer),
        cmocka_unit_test(each_command_gives_idle_one_turn_and_a_sixtieth_of_a_second),
        cmocka_unit_test(the_frame_after_a_selection_pass_is_drawn_before_the_next_command),
        cmocka_unit_test(a_display_function_that_always_asks_again_draws_a_frame_a_turn),
        cmocka_unit_test(a_recording_has_each_frame_for_as_long_as_it_showed),
        cmocka_unit_test(a_recording_is_finished_when_a_callback_exits),
        cmocka_unit_test(pinhole_window_chooses_the_back_end),
        cmocka_unit_test(an_empty_script_file_is_remarked_on),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
