/* What GLUT tells a program about itself and its devices. */
#include "child.h"

#define EXPECT(call, value)                                                                        \
    if ((call) != (value))                                                                         \
    printf("%s is not %s\n", #call, #value)

static int gl_bits(GLenum name)
{
    GLint bits = -1;
    glGetIntegerv(name, &bits);
    return bits;
}

static void ask_about_windows(void)
{
    static const GLenum same[][2] = {{GLUT_WINDOW_RED_SIZE, GL_RED_BITS},
                                     {GLUT_WINDOW_BLUE_SIZE, GL_BLUE_BITS},
                                     {GLUT_WINDOW_ALPHA_SIZE, GL_ALPHA_BITS},
                                     {GLUT_WINDOW_DEPTH_SIZE, GL_DEPTH_BITS},
                                     {GLUT_WINDOW_STENCIL_SIZE, GL_STENCIL_BITS},
                                     {GLUT_WINDOW_ACCUM_GREEN_SIZE, GL_ACCUM_GREEN_BITS},
                                     {GLUT_WINDOW_DOUBLEBUFFER, GL_DOUBLEBUFFER},
                                     {GLUT_WINDOW_RGBA, GL_RGBA_MODE},
                                     {GLUT_WINDOW_STEREO, GL_STEREO},
                                     {GLUT_WINDOW_NUM_SAMPLES, GL_SAMPLES}};
    static const struct {
        unsigned mode;
        int bits, cells;
    } windows[] = {{GLUT_RGB, 24, 0},
                   {GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM, 32, 0},
                   {GLUT_INDEX | GLUT_DEPTH, 8, 256}};
    int last_format = 0;
    glutInit(&(int){1}, (char *[]){"queries", NULL});
    for (int i = 0; i < 3; i++) {
        glutInitDisplayMode(windows[i].mode);
        glutInitWindowPosition(10 * i, 7);
        EXPECT(glutGet(GLUT_DISPLAY_MODE_POSSIBLE), 1);
        const int top = glutCreateWindow("asked");
        for (size_t k = 0; k < sizeof same / sizeof same[0]; k++)
            EXPECT(glutGet(same[k][0]), gl_bits(same[k][1]));
        EXPECT(glutGet(GLUT_WINDOW_BUFFER_SIZE), windows[i].bits);
        EXPECT(glutGet(GLUT_WINDOW_COLORMAP_SIZE), windows[i].cells);
        EXPECT(glutGet(GLUT_WINDOW_X), 10 * i);
        EXPECT(glutGet(GLUT_WINDOW_Y), 7);
        EXPECT(glutGet(GLUT_WINDOW_FORMAT_ID) == last_format, false);
        last_format = glutGet(GLUT_WINDOW_FORMAT_ID);
        glutCreateSubWindow(top, 1, 2, 3, 4);
        EXPECT(glutGet(GLUT_WINDOW_PARENT), top);
        glutSetWindow(top);
        EXPECT(glutGet(GLUT_WINDOW_NUM_CHILDREN), 1);
        glutSetOption(GLUT_WINDOW_CURSOR, GLUT_CURSOR_WAIT);
        EXPECT(glutGet(GLUT_WINDOW_CURSOR), GLUT_CURSOR_WAIT);
    }
    glutInitDisplayMode(GLUT_STEREO);
    EXPECT(glutGet(GLUT_DISPLAY_MODE_POSSIBLE), 0);
    EXPECT(glutExtensionSupported("GL_EXT_bgra"), 1);
    EXPECT(glutExtensionSupported("GL_EXT_bgr"), 0);
}

static void a_window_is_described_as_gl_describes_it(void **state)
{
    (void)state;
    assert_string_equal(output_of(ask_about_windows, "quit"), "");
}

static void ask_about_devices(void)
{
    static const GLenum absent[] = {GLUT_HAS_SPACEBALL, GLUT_HAS_DIAL_AND_BUTTON_BOX,
                                    GLUT_HAS_TABLET,    GLUT_HAS_JOYSTICK,
                                    GLUT_NUM_DIALS,     GLUT_NUM_SPACEBALL_BUTTONS,
                                    GLUT_JOYSTICK_AXES, GLUT_NUM_TABLET_BUTTONS};
    open_window(GLUT_RGB, 8, 8, clear_and_swap);
    for (size_t i = 0; i < sizeof absent / sizeof absent[0]; i++)
        EXPECT(glutDeviceGet(absent[i]), 0);
    EXPECT(glutDeviceGet(GLUT_HAS_KEYBOARD), 1);
    EXPECT(glutDeviceGet(GLUT_NUM_MOUSE_BUTTONS), 3);
    EXPECT(glutLayerGet(GLUT_OVERLAY_POSSIBLE), 0);
    EXPECT(glutLayerGet(GLUT_LAYER_IN_USE), GLUT_NORMAL);
    EXPECT(glutLayerGet(GLUT_TRANSPARENT_INDEX), -1);
    EXPECT(glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE), 0);
    EXPECT(glutJoystickGetNumAxes(0), 0);
    glutUseLayer(GLUT_NORMAL);
    glutRemoveOverlay();
    glutSetKeyRepeat(GLUT_KEY_REPEAT_OFF);
    EXPECT(glutDeviceGet(GLUT_DEVICE_KEY_REPEAT), GLUT_KEY_REPEAT_OFF);
}

static void absent_devices_are_reported_absent(void **state)
{
    (void)state;
    assert_string_equal(output_of(ask_about_devices, "quit"), "");
}

static void use_an_overlay(void)
{
    open_window(GLUT_RGB, 8, 8, clear_and_swap);
    glutEstablishOverlay();
}

static void a_program_that_uses_one_anyway_is_told(void **state)
{
    (void)state;
    assert_one_line(run(use_an_overlay, "quit")->err, "glutEstablishOverlay: there is no overlay");
}

static void ask_about_game_mode(void)
{
    open_window(GLUT_RGB, 8, 8, clear_and_swap);
    glutGameModeString("640x480:32@60");
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_POSSIBLE), 1);
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_ACTIVE), 0);
    glutEnterGameMode();
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_ACTIVE), 1);
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_WIDTH), glutGet(GLUT_WINDOW_WIDTH));
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_HEIGHT), 480);
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_PIXEL_DEPTH), 32);
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_DISPLAY_CHANGED), 1);
    glutLeaveGameMode();
    EXPECT(glutGameModeGet(GLUT_GAME_MODE_ACTIVE), 0);
}

static void game_mode_is_what_was_asked_for(void **state)
{
    (void)state;
    assert_string_equal(output_of(ask_about_game_mode, "quit"), "");
}

static void ignore(int value)
{
    (void)value;
}

static void ask_about_menus(void)
{
    static int data;
    open_window(GLUT_RGB, 8, 8, clear_and_swap);
    const int first = glutCreateMenu(ignore), second = glutCreateMenu(ignore);
    glutAddMenuEntry("a", 1);
    glutAddMenuEntry("b", 2);
    glutChangeToSubMenu(2, "more", first);
    glutSetMenuData(&data);
    EXPECT(glutGetMenu(), second);
    EXPECT(glutGet(GLUT_MENU_NUM_ITEMS), 2);
    glutSetMenu(first);
    EXPECT(glutGet(GLUT_MENU_NUM_ITEMS), 0);
    EXPECT(glutGetMenuData(), NULL);
    glutDestroyMenu(first);
    EXPECT(glutGetMenu(), 0);
    glutSetMenu(second);
    EXPECT(glutGetMenuData(), &data);
}

static void each_menu_has_its_own_items_and_data(void **state)
{
    (void)state;
    assert_string_equal(output_of(ask_about_menus, "quit"), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_window_is_described_as_gl_describes_it),
        cmocka_unit_test(absent_devices_are_reported_absent),
        cmocka_unit_test(a_program_that_uses_one_anyway_is_told),
        cmocka_unit_test(game_mode_is_what_was_asked_for),
        cmocka_unit_test(each_menu_has_its_own_items_and_data),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
