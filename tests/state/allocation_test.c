/* Fails each allocation in turn. */
#include "scene.h"

#include <GL/osmesa.h>
#include <stdbool.h>

#include "support/heap.h"

TEST(a_context_that_lacks_memory_is_refused)
{
    static uint8_t memory[100 * 100 * 4];
    int step = 0;
    for (bool failed = true; failed; step++) {
        heap_fail_after(step);
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        const bool bound = OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 100, 100);
        failed = heap_stop_failing();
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
        heap_fail_after(step);
        glPushMatrix();
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        glClear(GL_ACCUM_BUFFER_BIT);
        failed = heap_stop_failing();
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
