/* The picking example, with no display. Where to click was worked out from its camera: the lens
 * has a focal length of 100 / tan 22.5 = 241.4 pixels. */
#include "output.h"

#include <stdlib.h>

static void assert_prints(const char *script, const char *arguments, const char *expected)
{
    char command[OUTPUT_SIZE], output[OUTPUT_SIZE];
    setenv("PINHOLE_SCRIPT", script, 1);
    snprintf(command, sizeof command, "'%s/picking' %s", EXAMPLES, arguments);
    read_output(popen(command, "r"), output);
    assert_string_equal(output, expected);
}

static void its_script_picks_each_snowman_and_then_none(void **state)
{
    (void)state;
    assert_prints("@" EXAMPLE_SOURCES "/picking.script", "",
                  "You picked snowman 0\nYou picked snowman 1\nYou picked snowman 2\n"
                  "You picked snowman 3\nYou didn't click a snowman!\n");
}

static void a_second_name_tells_head_from_body(void **state)
{
    (void)state;
    assert_prints("click 75 100; click 262 148", "--parts",
                  "You picked snowman 0 (head)\nYou picked snowman 2 (body)\n");
}

static void picks_follow_a_resized_window(void **state)
{
    (void)state;
    assert_prints("resize 700 400; click 458 140; click 229 20", "",
                  "You picked snowman 3\nYou didn't click a snowman!\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(its_script_picks_each_snowman_and_then_none),
        cmocka_unit_test(a_second_name_tells_head_from_body),
        cmocka_unit_test(picks_follow_a_resized_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
