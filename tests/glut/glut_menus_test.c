/* Pop-up menus, by the pointer and by name. In the default font a row is 20 pixels high. */
#include "child.h"

static void an_entry_is_chosen_by_label_path_or_position(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"menu First entry", "menu 2 chose 11"}, {"menu 'Second; entry'", "menu 2 chose 12"},
        {"menu More > Deep", "menu 1 chose 21"}, {"menu  DEEP", "menu 1 chose 21"},
        {"menu 2", "menu 2 chose 12"},           {"menu 3 > 1", "menu 1 chose 21"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *output = output_of(trace, cases[i][0]);
        assert_contains(output, "1 menu status 1 at 0 0\n1 menu status 0 at 0 0\n1 menu ");
        assert_contains(output, cases[i][1]);
    }
}

static void a_missing_entry_fails_and_lists_those_there_are(void **state)
{
    (void)state;
    const outcome *result = run(trace, "menu More");
    assert_int_equal(result->status, 1);
    assert_one_line(result->err, "line 1: no menu entry is \"More\"; there are \"First entry\", "
                                 "\"Second; entry\", \"More\" >");
    assert_one_line(run(trace, "menu More > Less")->err, "no menu entry is \"More>Less\"");
}

static void dragging_into_a_submenu_chooses_from_it(void **state)
{
    (void)state;
    const char *output = output_of(trace, "press 5 5 right; move 30 55; release 125 55 right");
    assert_contains(output,
                    "1 menu status 1 at 5 5\n1 menu status 0 at 125 55\n1 menu 1 chose 21\n");
    assert_null(strstr(output, "mouse"));
}

static void a_click_leaves_the_menu_open_for_another(void **state)
{
    (void)state;
    assert_contains(output_of(trace, "click 5 5 right; click 30 35"),
                    "1 menu status 0 at 30 35\n1 menu 2 chose 12\n");
}

static void escape_or_a_click_elsewhere_chooses_nothing_and_leaves_no_mark(void **state)
{
    (void)state;
    const char *output = output_of(
        trace, "save before.png; click 5 5 right; save open.png; click 190 140; save after.png;"
               "click 5 5 right; key escape; save escaped.png");
    assert_null(strstr(output, "chose"));
    assert_null(strstr(output, "mouse"));
    assert_null(strstr(output, "key 27"));
    assert_int_equal(color_at("open.png", 4, 5), 0);
    assert_int_not_equal(color_at("open.png", 5, 5), 0);
    assert_true(same_pictures("before.png", "after.png"));
    assert_true(same_pictures("before.png", "escaped.png"));
}

static void say_choice(int value)
{
    printf("chose %d of %d\n", value, glutGet(GLUT_MENU_NUM_ITEMS));
}

static void edit_when_opened(int state)
{
    if (state == GLUT_MENU_IN_USE) {
        glutRemoveMenuItem(1);
        glutChangeToMenuEntry(1, "changed", 9);
    }
}

static void read_pixel(unsigned char key, int x, int y)
{
    (void)key, (void)x, (void)y;
    GLubyte pixel[4];
    glReadPixels(20, 90, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("red %d\n", pixel[0]);
}

static void edits_its_menu(void)
{
    open_window(GLUT_SINGLE, 100, 100, clear_and_swap);
    glutKeyboardFunc(read_pixel);
    const int menu = glutCreateMenu(say_choice);
    glutAddMenuEntry("a", 1);
    glutAddMenuEntry("b", 2);
    glutAddSubMenu("itself", menu);
    glutAddSubMenu("nothing", 99);
    glutAttachMenu(GLUT_LEFT_BUTTON);
    glutMenuStateFunc(edit_when_opened);
    glutMainLoop();
}

static void a_menu_may_be_edited_as_it_opens_and_covers_no_pixel_of_the_program_s(void **state)
{
    (void)state;
    assert_string_equal(
        output_of(edits_its_menu, "press 2 2; key r; move 20 50; move 20 30; release 20 10"),
        "red 0\nchose 9 of 3\n");
}

static void a_menu_that_holds_itself_is_searched_to_an_end(void **state)
{
    (void)state;
    assert_one_line(run(edits_its_menu, "menu missing")->err, "no menu entry is \"missing\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_entry_is_chosen_by_label_path_or_position),
        cmocka_unit_test(a_missing_entry_fails_and_lists_those_there_are),
        cmocka_unit_test(dragging_into_a_submenu_chooses_from_it),
        cmocka_unit_test(a_click_leaves_the_menu_open_for_another),
        cmocka_unit_test(escape_or_a_click_elsewhere_chooses_nothing_and_leaves_no_mark),
        cmocka_unit_test(a_menu_may_be_edited_as_it_opens_and_covers_no_pixel_of_the_program_s),
        cmocka_unit_test(a_menu_that_holds_itself_is_searched_to_an_end),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
