/* Mistakes that only a toolkit can see. As in explain_test.c, each has a near miss. */
#include "scene.h"

enum { SIZE = 100 };

static bool wrong;
static unsigned mode;
static void (*display)(void), (*set_up)(void);

static void program(void)
{
    setenv("PINHOLE_EXPLAIN", "1", 1);
    open_window(mode, SIZE, SIZE, display);
    set_lens(60, 1, 1, 20);
    set_camera(4);
    if (set_up)
        set_up();
    glutMainLoop();
}

static void check(unsigned wrong_mode, unsigned right_mode, void (*draw)(void),
                  void (*prepare)(void), const char *script, const char *report)
{
    display = draw;
    set_up = prepare;
    wrong = false;
    mode = right_mode;
    output_of(program, script);
    wrong = true;
    mode = wrong_mode;
    const outcome *result = run(program, script);
    assert_one_line(result->err, report);
    assert_contains(result->err, " at: addr2line -e ");
}

static void draw_and_flush(void)
{
    clear();
    draw_cube(true);
    glFlush();
}

static void draw_and_swap(void)
{
    draw_and_flush();
    glutSwapBuffers();
}

static void a_double_buffered_window_must_swap(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_SINGLE, draw_and_flush, NULL, "quit", "never swaps");
    check(GLUT_DOUBLE, GLUT_SINGLE, clear, NULL, "quit", "never swaps");
}

static void idle(void)
{
    if (!wrong)
        glutSwapBuffers();
    glutPostRedisplay();
}

static void animate(void)
{
    glutIdleFunc(idle);
}

static void the_swap_may_be_in_the_idle_function(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE, draw_and_flush, animate, "frames 6", "never swaps");
}

static void draw_to_a_buffer(void)
{
    glDrawBuffer(wrong ? GL_BACK : GL_FRONT);
    draw_and_flush();
}

static void drawing_to_the_front_needs_no_swap(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE, draw_to_a_buffer, NULL, "frames 2", "never swaps");
}

static void test_depth(void)
{
    glEnable(GL_DEPTH_TEST);
}

static void depth_testing_needs_a_depth_buffer(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE | GLUT_DEPTH, draw_and_swap, test_depth, "frames 2",
          "Add GLUT_DEPTH to glutInitDisplayMode. [glEnable(GL_DEPTH_TEST)");
}

static void draw_without_flushing(void)
{
    clear();
    set_camera(wrong ? 40 : 4);
    draw_cube(true);
}

static void a_frame_ends_when_the_display_function_returns(void **state)
{
    (void)state;
    check(GLUT_SINGLE, GLUT_SINGLE, draw_without_flushing, NULL, "quit", "past the far plane");
}

static void pop_after_the_swap(void)
{
    static int angle;
    glPushMatrix();
    glRotated(angle += 10, 0, 1, 0);
    draw_and_swap();
    if (!wrong)
        glPopMatrix();
    glutPostRedisplay();
}

static void a_pop_may_follow_the_swap(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE, pop_after_the_swap, NULL, "frames 4",
          "the modelview stack grew from 1 to 2");
}

static void turn_on_key(unsigned char key, int x, int y)
{
    (void)key, (void)x, (void)y;
    if (!wrong)
        glRotated(5, 0, 1, 0);
    glutPostRedisplay();
}

static void listen_to_keys(void)
{
    glutKeyboardFunc(turn_on_key);
}

static void turn_and_draw(void)
{
    if (wrong)
        glRotated(5, 0, 1, 0);
    draw_and_swap();
}

static void a_matrix_may_build_up_from_keys_but_not_from_frames(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE, turn_and_draw, listen_to_keys, "type aaa",
          "compounds from frame to frame: glRotated");
}

static void pick(int button, int state, int x, int y)
{
    (void)button, (void)state;
    GLuint hits[8];
    GLint viewport[4] = {0, 0, SIZE, SIZE};
    glSelectBuffer(8, hits);
    glRenderMode(GL_SELECT);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    gluPickMatrix(x, wrong ? y : SIZE - y, 3, 3, viewport);
    gluPerspective(60, 1, 1, 20);
    draw_and_flush();
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glRenderMode(GL_RENDER);
}

static void listen_to_the_mouse(void)
{
    glutMouseFunc(pick);
}

static void a_pick_must_flip_the_mouse(void **state)
{
    (void)state;
    check(GLUT_DOUBLE, GLUT_DOUBLE, draw_and_swap, listen_to_the_mouse,
          "click 50 50; click 10 20; click 10 80", "the mouse's y, 20, which was not flipped");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_double_buffered_window_must_swap),
        cmocka_unit_test(the_swap_may_be_in_the_idle_function),
        cmocka_unit_test(drawing_to_the_front_needs_no_swap),
        cmocka_unit_test(depth_testing_needs_a_depth_buffer),
        cmocka_unit_test(a_frame_ends_when_the_display_function_returns),
        cmocka_unit_test(a_pop_may_follow_the_swap),
        cmocka_unit_test(a_matrix_may_build_up_from_keys_but_not_from_frames),
        cmocka_unit_test(a_pick_must_flip_the_mouse),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
