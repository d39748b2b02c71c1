/* The accumulation buffer. */
#include "helpers.h"

static void accumulate(GLenum operation, GLfloat value, GLfloat red, GLfloat green)
{
    glClearColor(red, green, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glAccum(operation, value);
}

TEST(frames_are_averaged)
{
    accumulate(GL_ACCUM, 1, 1, 1);
    accumulate(GL_LOAD, 0.2F, 1, 0);
    accumulate(GL_ACCUM, 0.8F, 0, 1);
    glAccum(GL_RETURN, 1);
    assert_int_equal(fixture_count_pixels(0x33CC00FF), FIXTURE_SIZE * FIXTURE_SIZE);
}

TEST(values_may_be_negative_and_are_clamped_on_return)
{
    accumulate(GL_LOAD, 1, 0.2F, 1);
    glAccum(GL_ADD, -0.6F);
    glAccum(GL_MULT, -0.5F);
    glAccum(GL_RETURN, 4);
    assert_pixel(0, 0, 0xCC00FF00);
}

TEST(returning_obeys_the_scissor_and_the_colour_mask)
{
    glClearAccum(1, 1, 1, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(60, -3, 99, 5);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    glAccum(GL_RETURN, 1);
    assert_pixel(60, 1, RED);
    assert_int_equal(fixture_count_pixels(RED), 8);
}

TEST(overflow_saturates)
{
    pinhole_only();
    accumulate(GL_LOAD, INFINITY, 1, 0.2F);
    glAccum(GL_MULT, 1e30F);
    glAccum(GL_RETURN, 0.2F);
    assert_pixel(0, 0, 0x33330033);
    assert_refused(glAccum(GL_NEVER, 1), GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(frames_are_averaged),
        gl_test(values_may_be_negative_and_are_clamped_on_return),
        gl_test(returning_obeys_the_scissor_and_the_colour_mask),
        gl_test(overflow_saturates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
