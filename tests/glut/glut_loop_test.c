/* Time, the main loop, and ways out of it. */
#include "child.h"

#include "platform/compiler.h"

static void say_timer(int value)
{
    printf("%d at %d\n", value, glutGet(GLUT_ELAPSED_TIME));
}

static void several_timers(void)
{
    static const unsigned delays[] = {70, 5, 30, 4000000000U, 30, 100, 1, 30, 101};
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    for (int i = 0; i < 9; i++)
        glutTimerFunc(delays[i], say_timer, i);
    glutMainLoop();
}

static void timers_run_on_time_in_order_of_time_then_of_setting(void **state)
{
    (void)state;
    assert_string_equal(output_of(several_timers, "wait 100"),
                        "6 at 1\n1 at 5\n2 at 30\n4 at 30\n7 at 30\n0 at 70\n5 at 100\n");
}

static void again_at_once(int count)
{
    printf("%d", count);
    glutTimerFunc(0, again_at_once, count + 1);
}

static void restless_timer(void)
{
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    glutTimerFunc(0, again_at_once, 0);
    glutMainLoop();
}

static void a_timer_that_resets_itself_with_no_delay_runs_once_a_turn(void **state)
{
    (void)state;
    assert_string_equal(output_of(restless_timer, "frames 4"), "01234");
}

static void spin_then_animate(void)
{
    while (glutGet(GLUT_ELAPSED_TIME) < 50) {
    }
    int swaps = 0;
    for (; glutGet(GLUT_ELAPSED_TIME) < 1050; swaps++)
        clear_and_swap();
    printf("%d", swaps);
}

static void waits_in_display(void)
{
    open_window(GLUT_DOUBLE, 8, 8, spin_then_animate);
    glutMainLoop();
}

static void virtual_time_passes_for_a_callback_that_spins_or_keeps_swapping(void **state)
{
    (void)state;
    assert_string_equal(output_of(waits_in_display, "quit"), "61");
}

static void say_close(void)
{
    printf("close %d %s\n", glutGetWindow(), (const char *)glutGetWindowData());
}

static void leave_on_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    printf("key %c\n", key);
    glutLeaveMainLoop();
}

static int close_action;

static void open_closable_window(char *name)
{
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, close_action);
    glutSetWindowData(name);
    glutCloseFunc(say_close);
    glutKeyboardFunc(leave_on_key);
}

static void two_windows(void)
{
    open_closable_window("a");
    open_closable_window("b");
    glutMainLoop();
    puts("returned");
}

static void closing_a_window_does_what_the_option_says(void **state)
{
    (void)state;
    close_action = GLUT_ACTION_EXIT;
    assert_string_equal(output_of(two_windows, "window 2; close; key k"), "close 2 b\nclose 1 a\n");
    close_action = GLUT_ACTION_GLUTMAINLOOP_RETURNS;
    assert_string_equal(output_of(two_windows, "window 2; close; key k"),
                        "close 2 b\nclose 1 a\nreturned\n");
    close_action = GLUT_ACTION_CONTINUE_EXECUTION;
    assert_string_equal(output_of(two_windows, "window 2; close; key k"),
                        "close 2 b\nkey k\nclose 1 a\nreturned\n");
    assert_string_equal(output_of(two_windows, "close; close; key k"),
                        "close 1 a\nclose 2 b\nreturned\n");
}

static void three_sessions(void)
{
    for (int i = 0; i < 3; i++) {
        open_closable_window("a");
        glutMainLoop();
        printf("started %d\n", glutGet(GLUT_INIT_STATE));
    }
}

static void a_script_goes_on_when_the_loop_is_entered_again(void **state)
{
    (void)state;
    close_action = GLUT_ACTION_GLUTMAINLOOP_RETURNS;
    assert_string_equal(
        output_of(three_sessions, "key x; key y"),
        "key x\nclose 1 a\nstarted 0\nkey y\nclose 1 a\nstarted 0\nclose 1 a\nstarted 0\n");
}

static jmp_buf outside;

static void jump_on_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    longjmp(outside, key);
}

static void jumps_out(void)
{
    open_window(GLUT_DOUBLE, 8, 8, say_display);
    glutKeyboardFunc(jump_on_key);
    if (setjmp(outside))
        glutPostRedisplay();
    glutMainLoop();
}

static void a_program_may_jump_out_of_the_loop_and_call_it_again(void **state)
{
    (void)state;
    assert_string_equal(output_of(jumps_out, "key a; frames 1; key b; frames 1"),
                        "display\ndisplay\ndisplay\n");
}

static bool stopped;

static void stop(void)
{
    stopped = true;
}

static void runs_its_own_loop(void)
{
    open_closable_window("a");
    glutCloseFunc(stop);
    while (!stopped) {
        glutMainLoopEvent();
        glClearColor(0, 1, 1, 0);
        clear_and_swap();
    }
    puts("stopped");
}

static void a_script_drives_a_program_that_runs_its_own_loop(void **state)
{
    (void)state;
    close_action = GLUT_ACTION_CONTINUE_EXECUTION;
    assert_string_equal(output_of(runs_its_own_loop, "key k; save a.png"), "key k\nstopped\n");
    assert_int_equal(color_at("a.png", 0, 0), 0x00FFFF);
    close_action = GLUT_ACTION_EXIT;
    assert_string_equal(output_of(runs_its_own_loop, "frames 2"), "");
    assert_one_line(run(runs_its_own_loop, NULL)->err, "saved test.png");
}

static void say_data(void *data)
{
    puts(data);
}

static void say_key_data(unsigned char key, int x, int y, void *data)
{
    printf("%s %c %d %d\n", (const char *)data, key, x, y);
}

static void say_value_data(int value, void *data)
{
    printf("%s %d\n", (const char *)data, value);
}

static void passes_user_data(void)
{
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    glutInitContextFuncUcall(say_data, "context");
    glutKeyboardFuncUcall(say_key_data, "key");
    glutTimerFuncUcall(1, say_value_data, 5, "timer");
    glutCreateMenuUcall(say_value_data, "menu");
    glutMenuDestroyFuncUcall(say_data, "menu gone");
    glutAddMenuEntry("x", 6);
    glutAttachMenu(GLUT_LEFT_BUTTON);
    glutMainLoop();
}

static void callbacks_get_their_user_data(void **state)
{
    (void)state;
    assert_string_equal(output_of(passes_user_data, "move 2 3; key k; menu x"),
                        "context\ntimer 5\nkey k 2 3\nmenu 6\nmenu gone\n");
}

static void swaps_with_no_window(void)
{
    for (int i = 0; i < 3; i++)
        glutSwapBuffers();
}

static void misuse_gets_one_line_that_names_the_call(void **state)
{
    (void)state;
    const outcome *result = run(swaps_with_no_window, NULL);
    assert_one_line(result->err, "pinhole: glutSwapBuffers: there is no current window");
    assert_int_equal(result->status, 0);
    result = run(glutMainLoop, NULL);
    assert_one_line(result->err, "pinhole: glutMainLoop: there is no window");
    assert_int_equal(result->status, 1);
}

PH_PRINTF(1, 0) static void say_message(const char *format, va_list arguments)
{
    vprintf(format, arguments);
    putchar('\n');
}

static void handles_messages(void)
{
    glutInitErrorFunc(say_message);
    glutInitWarningFunc(say_message);
    glutSetWindow(7);
    glutInitWindowSize(16385, 1);
    printf("%d\n", glutCreateWindow("wide"));
}

static void a_program_may_take_errors_and_warnings_itself(void **state)
{
    (void)state;
    assert_string_equal(output_of(handles_messages, NULL),
                        "glutSetWindow: there is no window 7\nglutCreateWindow: 16385 by 1 is too "
                        "large; the limit is 16384 each way\n0\n");
}

static void swap_while_picking(void)
{
    GLuint records[8];
    glSelectBuffer(8, records);
    glRenderMode(GL_SELECT);
    glPushName(7);
    glRectf(-1, -1, 1, 1);
    clear_and_swap();
    glLoadName(8);
    glRectf(-1, -1, 1, 1);
    const GLint count = glRenderMode(GL_RENDER);
    printf("%d hits: %u, %u", count, records[3], records[7]);
}

static void picks_in_display(void)
{
    open_window(GLUT_DOUBLE, 8, 8, swap_while_picking);
    glutMainLoop();
}

static void hits_survive_a_swap(void **state)
{
    (void)state;
    assert_string_equal(output_of(picks_in_display, "quit"), "2 hits: 7, 8");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(timers_run_on_time_in_order_of_time_then_of_setting),
        cmocka_unit_test(a_timer_that_resets_itself_with_no_delay_runs_once_a_turn),
        cmocka_unit_test(virtual_time_passes_for_a_callback_that_spins_or_keeps_swapping),
        cmocka_unit_test(closing_a_window_does_what_the_option_says),
        cmocka_unit_test(a_script_goes_on_when_the_loop_is_entered_again),
        cmocka_unit_test(a_program_may_jump_out_of_the_loop_and_call_it_again),
        cmocka_unit_test(a_script_drives_a_program_that_runs_its_own_loop),
        cmocka_unit_test(hits_survive_a_swap),
        cmocka_unit_test(callbacks_get_their_user_data),
        cmocka_unit_test(misuse_gets_one_line_that_names_the_call),
        cmocka_unit_test(a_program_may_take_errors_and_warnings_itself),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
