/* Fails each allocation in turn, through the linker's --wrap. */
#include "scene.h"

#include <GL/osmesa.h>
#include <stdbool.h>

static _Thread_local int until_failure = -1;

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size);

void *__wrap_malloc(size_t size)
{
    return until_failure-- == 0 ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return until_failure-- == 0 ? NULL : __real_calloc(count, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* True if an allocation has failed. No other will. */
static bool stop_failing(void)
{
    const bool failed = until_failure < 0;
    until_failure = -1;
    return failed;
}

TEST(a_context_that_lacks_memory_is_refused)
{
    static uint8_t memory[100 * 100 * 4];
    int step = 0;
    for (bool failed = true; failed; step++) {
        until_failure = step;
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        const bool bound = OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 100, 100);
        failed = stop_failing();
        assert_int_equal(bound, !failed);
        OSMesaDestroyContext(context);
    }
    assert_true(step > 4);
}

TEST(a_command_that_lacks_memory_says_so_and_the_context_works_on)
{
    int step = 0;
    for (bool failed = true; failed; step++) {
        fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
        until_failure = step;
        glPushMatrix();
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        glClear(GL_ACCUM_BUFFER_BIT);
        failed = stop_failing();
        assert_gl_error(failed ? GL_OUT_OF_MEMORY : GL_NO_ERROR);
        cover_at(0);
        assert_pixel(0, 0, 0xFFFFFFFF);
    }
    assert_true(step > 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_context_that_lacks_memory_is_refused),
        gl_test(a_command_that_lacks_memory_says_so_and_the_context_works_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
