/* Fails each allocation of a GLUT session in turn. */
#include "child.h"
#include "support/heap.h"

static void report_refusal(void)
{
    (void)fputs("refused\n", stdout);
}

static int allowance;

static void ignore(int value)
{
    (void)value;
}

static void uses_everything(void)
{
    heap_on_failure = report_refusal;
    heap_fail_after(allowance);
    const int top = open_window(GLUT_DOUBLE | GLUT_DEPTH, 40, 40, clear_and_swap);
    glutSetWindowTitle("renamed");
    glutCreateMenu(ignore);
    glutAddMenuEntry("a", 1);
    glutChangeToMenuEntry(1, "b", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutTimerFunc(1, ignore, 0);
    glutInitDisplayMode(GLUT_INDEX);
    glutCreateSubWindow(top, 20, 20, 9, 9);
    glutDisplayFunc(clear_and_swap);
    glutMainLoop();
}

static void running_out_of_memory_is_survived_or_reported(void **state)
{
    (void)state;
    static const char script[] = "record a.png; press 1 1 right; save b.png; menu b; resize 50 50";
    write_file("script", script, strlen(script));
    const outcome *result;
    while (*(result = run(uses_everything, "@script"))->out) {
        if (result->status != 0 && (result->status != 1 || !strstr(result->err, "memory")))
            fail_msg("allocation %d: status %d: %s", allowance, result->status, result->err);
        allowance++;
    }
    assert_int_equal(result->status, 0);
    assert_true(allowance > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(running_out_of_memory_is_survived_or_reported),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
