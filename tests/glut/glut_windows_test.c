/* Windows, subwindows, colour maps, input and queries. */
#include "child.h"

#include <limits.h>

#include "support/random.h"

static int open_subwindow(int parent, int x, int y, float red, float green, float blue)
{
    const int id = glutCreateSubWindow(parent, x, y, 10, 10);
    glutDisplayFunc(clear_and_swap);
    glClearColor(red, green, blue, 0);
    return id;
}

static void rearrange(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    glutSetWindow(2);
    if (key == 'p')
        glutPopWindow();
    if (key == 'm')
        glutPositionWindow(-5, -5);
    if (key == 'h')
        glutHideWindow();
}

/* Red (2) lies under green (3), whose blue child (4) hangs out of it. */
static void nested_windows(void)
{
    const int top = open_window(GLUT_DOUBLE, 30, 20, clear_and_swap);
    glutKeyboardFunc(rearrange);
    open_subwindow(top, 2, 2, 1, 0, 0);
    open_subwindow(open_subwindow(top, 8, 4, 0, 1, 0), 6, 6, 0, 0, 1);
    glutMainLoop();
}

static void subwindows_stack_and_are_clipped_by_their_parents(void **state)
{
    (void)state;
    output_of(nested_windows,
              "save a.png; key p; save b.png; key m; save c.png; key h; save d.png");
    assert_int_equal(color_at("a.png", 1, 2), 0);
    assert_int_equal(color_at("a.png", 2, 2), 0xFF0000);
    assert_int_equal(color_at("a.png", 8, 4), 0x00FF00);
    assert_int_equal(color_at("a.png", 17, 13), 0x0000FF);
    assert_int_equal(color_at("a.png", 18, 13), 0);
    assert_int_equal(color_at("a.png", 17, 14), 0);
    assert_int_equal(color_at("b.png", 8, 4), 0xFF0000);
    assert_int_equal(color_at("c.png", 4, 4), 0xFF0000);
    assert_int_equal(color_at("c.png", 5, 4), 0);
    assert_int_equal(color_at("d.png", 4, 4), 0);
}

static void say_viewport(void)
{
    GLint box[4];
    glGetIntegerv(GL_VIEWPORT, box);
    printf("%d %d %d\n", box[2], box[3], glutGet(GLUT_FULL_SCREEN));
    clear_and_swap();
}

static void toggle_full_screen(int key, int x, int y)
{
    (void)key, (void)x, (void)y;
    glutFullScreenToggle();
}

static void has_no_reshape_function(void)
{
    open_window(GLUT_DOUBLE, 30, 20, say_viewport);
    glutSpecialFunc(toggle_full_screen);
    glutMainLoop();
}

static void the_viewport_follows_the_window_into_full_screen_and_back(void **state)
{
    (void)state;
    assert_string_equal(output_of(has_no_reshape_function, "resize 7 9; key f11; key f11"),
                        "30 20 0\n7 9 0\n1920 1080 1\n7 9 0\n");
}

static void plays_in_game_mode(void)
{
    glutGameModeString("64x48:16@60");
    printf("%d %d ", glutGameModeGet(GLUT_GAME_MODE_POSSIBLE),
           glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
    glutEnterGameMode();
    printf("%d ", glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
    glutDisplayFunc(say_viewport);
    glutMainLoopEvent();
    glutLeaveGameMode();
    printf("%d %d", glutGameModeGet(GLUT_GAME_MODE_ACTIVE), glutGetWindow());
}

static void game_mode_opens_a_window_of_the_mode_s_size(void **state)
{
    (void)state;
    assert_string_equal(output_of(plays_in_game_mode, "quit"), "1 0 1 64 48 0\n0 0");
}

static void draw_indices(void)
{
    glClearIndex(3);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(0, -1, 1, 1);
}

static void recolor(unsigned char key, int x, int y)
{
    (void)key, (void)x, (void)y;
    glutSetColor(200, -1, 7, 0.2F);
    printf("%g %g", glutGetColor(200, GLUT_GREEN), glutGetColor(200, GLUT_BLUE));
}

static void uses_a_colormap(void)
{
    open_window(GLUT_INDEX, 8, 8, draw_indices);
    glutSetColor(200, 1, 0, 0.4F);
    glutKeyboardFunc(recolor);
    glutMainLoop();
}

static void changing_a_colour_cell_changes_the_picture_without_a_redraw(void **state)
{
    (void)state;
    assert_string_equal(output_of(uses_a_colormap, "save a.png; key c; save b.png"), "1 0.2");
    assert_int_equal(color_at("a.png", 3, 0), 0xFFFF00);
    assert_int_equal(color_at("a.png", 4, 0), 0xFF0066);
    assert_int_equal(color_at("b.png", 4, 0), 0x00FF33);
}

static void shares_a_context(void)
{
    const int first = open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    const GLuint list = glGenLists(1);
    glutCreateWindow("own");
    printf("%d", glIsList(list));
    glutSetWindow(first);
    glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
    glutCreateWindow("shared");
    glutDestroyWindow(first);
    glutHideWindow();
    glutSetWindow(2);
    glutDisplayFunc(clear_and_swap);
    glutMainLoopEvent();
    glutSetWindow(3);
    printf("%d", glIsList(list));
}

static void a_shared_context_outlives_the_window_that_made_it(void **state)
{
    (void)state;
    assert_string_equal(output_of(shares_a_context, "quit"), "01");
}

static void reads_its_command_line(void)
{
    char *argv[] = {"name", "-geometry", "40x30-10+5", "mine", "-direct", "-x", NULL};
    int argc = 6;
    glutInitWindowSize(1, 1);
    glutInit(&argc, argv);
    glutInitDisplayString("rgb double stencil");
    glutCreateWindow(NULL);
    printf("%d %s %s %d:", argc, argv[1], argv[2], !argv[3]);
    static const GLenum queries[] = {GLUT_WINDOW_X,
                                     GLUT_WINDOW_Y,
                                     GLUT_WINDOW_WIDTH,
                                     GLUT_WINDOW_HEIGHT,
                                     GLUT_WINDOW_DOUBLEBUFFER,
                                     GLUT_WINDOW_STENCIL_SIZE,
                                     GLUT_WINDOW_DEPTH_SIZE,
                                     GLUT_WINDOW_BUFFER_SIZE};
    for (size_t i = 0; i < sizeof queries / sizeof *queries; i++)
        printf(" %d", glutGet(queries[i]));
}

static void the_command_line_and_display_string_shape_the_window(void **state)
{
    (void)state;
    assert_string_equal(output_of(reads_its_command_line, "quit"),
                        "3 mine -x 1: 1870 5 40 30 1 8 0 24");
}

static void asks_about_hardware(void)
{
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    printf("%d %d %d %d %d %d ", glutDeviceGet(GLUT_HAS_MOUSE), glutDeviceGet(GLUT_HAS_SPACEBALL),
           glutDeviceGet(GLUT_HAS_JOYSTICK), glutLayerGet(GLUT_OVERLAY_POSSIBLE),
           glutLayerGet(GLUT_TRANSPARENT_INDEX), glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE));
    printf("%d %d %d ", glutExtensionSupported("GL_EXT_bgra"), glutExtensionSupported("GL_EXT_bg"),
           glutExtensionSupported(""));
    printf("%d %d %d", glutGetProcAddress("glutIdleFunc") == (GLUTproc)glutIdleFunc,
           !glutGetProcAddress("glFlush"), !glutGetProcAddress("nothing"));
    glutEstablishOverlay();
}

static void what_is_absent_is_reported_absent(void **state)
{
    (void)state;
    const outcome *result = run(asks_about_hardware, "quit");
    assert_string_equal(result->out, "1 0 0 0 -1 0 1 0 0 1 0 1");
    assert_one_line(result->err, "glutEstablishOverlay: there is no overlay");
}

static void say_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    putchar(key);
    if (key == 'i')
        glutIgnoreKeyRepeat(1);
}

static void recenter(int x, int y)
{
    printf("(%d %d)", x, y);
    glutWarpPointer(4, 4);
}

static void plays_a_game(void)
{
    open_window(GLUT_DOUBLE, 8, 8, clear_and_swap);
    glutKeyboardFunc(say_key);
    glutPassiveMotionFunc(recenter);
    glutMainLoop();
}

static void held_keys_repeat_unless_that_is_ignored(void **state)
{
    (void)state;
    assert_string_equal(
        output_of(plays_a_game, "keydown a; keydown a; key i; keydown a; keyup a; keydown a"),
        "aaia");
}

static void recentring_the_pointer_on_every_motion_settles(void **state)
{
    (void)state;
    assert_string_equal(output_of(plays_a_game, "move 1 2; move 1 2"), "(1 2)(4 4)(1 2)(4 4)");
}

static random_source chaos;
static void make_trouble(void);

static void trouble_1(int a)
{
    (void)a;
    make_trouble();
}

static void trouble_2(int a, int b)
{
    trouble_1(a ^ b);
}

static void trouble_4(int a, int b, int c, int d)
{
    trouble_1(a ^ b ^ c ^ d);
}

static void invite_trouble(void)
{
    glutDisplayFunc(make_trouble);
    glutCloseFunc(make_trouble);
    glutReshapeFunc(trouble_2);
    glutPositionFunc(trouble_2);
    glutMotionFunc(trouble_2);
    glutEntryFunc(trouble_1);
    glutVisibilityFunc(trouble_1);
    glutMouseFunc(trouble_4);
}

static void make_trouble(void)
{
    static const int numbers[] = {INT_MIN, -1, 0, 1, 2, 3, 5, 9, 20, INT_MAX};
    static void (*const plain[])(void) = {glutPostRedisplay, glutSwapBuffers,   glutShowWindow,
                                          glutHideWindow,    glutPushWindow,    glutPopWindow,
                                          glutIconifyWindow, glutMainLoopEvent, invite_trouble};
    static void (*const unary[])(int) = {
        glutSetWindow,      glutSetWindow,  glutDestroyWindow, glutSetMenu,   glutDestroyMenu,
        glutRemoveMenuItem, glutAttachMenu, glutAttachMenu,    glutSetCursor, glutCopyColormap};
    static void (*const binary[])(int, int) = {glutPositionWindow, glutReshapeWindow,
                                               glutWarpPointer};
    static int budget = 600;
    for (int count = random_int(&chaos, 0, 3); count > 0 && budget-- > 0; count--) {
        const int a = random_element(&chaos, numbers), b = random_element(&chaos, numbers);
        const int kind = random_int(&chaos, 0, 11);
        if (kind < 3) {
            random_element(&chaos, plain)();
        } else if (kind < 7) {
            random_element(&chaos, unary)(a);
        } else if (kind == 7) {
            random_element(&chaos, binary)(a, b);
        } else if (kind == 8) {
            if (a < 0 ? glutCreateWindow("more")
                      : glutCreateSubWindow(glutGetWindow(), a, b % 8, 12, 12))
                invite_trouble();
        } else if (kind == 9) {
            glutCreateMenu(trouble_1);
            glutAddMenuEntry(NULL, a);
        } else if (kind == 10) {
            glutAddSubMenu("more", a);
        } else {
            glutTimerFunc((unsigned)a, trouble_1, b);
        }
    }
}

static void ignore_message(const char *format, va_list arguments)
{
    (void)format, (void)arguments;
}

static void troublemaker(void)
{
    glutInitWarningFunc(ignore_message);
    open_window(GLUT_DOUBLE, 30, 30, clear_and_swap);
    invite_trouble();
    glutMenuStateFunc(trouble_1);
    glutIdleFunc(make_trouble);
    glutMainLoop();
}

static void callbacks_may_make_any_call_with_any_number(void **state)
{
    (void)state;
    static const char round[] =
        "drag 0 0 9 9; click 0 0 right; move 6 6; click 6 6; drag 0 0 7 7 middle; frames 3\n";
    char script[12 * sizeof round] = "";
    for (size_t i = 0; i < 12; i++)
        memcpy(script + i * strlen(round), round, sizeof round);
    for (uint64_t seed = 0; seed < 60; seed++) {
        chaos.state = seed;
        const outcome *result = run(troublemaker, script);
        if (result->status != 0 &&
            (result->status != 1 || !strstr(result->err, "has no window left")))
            fail_msg("seed %d: status %d: %s", (int)seed, result->status, result->err);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(subwindows_stack_and_are_clipped_by_their_parents),
        cmocka_unit_test(the_viewport_follows_the_window_into_full_screen_and_back),
        cmocka_unit_test(game_mode_opens_a_window_of_the_mode_s_size),
        cmocka_unit_test(changing_a_colour_cell_changes_the_picture_without_a_redraw),
        cmocka_unit_test(a_shared_context_outlives_the_window_that_made_it),
        cmocka_unit_test(the_command_line_and_display_string_shape_the_window),
        cmocka_unit_test(what_is_absent_is_reported_absent),
        cmocka_unit_test(held_keys_repeat_unless_that_is_ignored),
        cmocka_unit_test(recentring_the_pointer_on_every_motion_settles),
        cmocka_unit_test(callbacks_may_make_any_call_with_any_number),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
