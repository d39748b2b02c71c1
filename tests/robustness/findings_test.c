/* What fuzzing and the sanitizers have found, each in its smallest form. */
#include <GL/freeglut.h>
#include <GL/osmesa.h>
#include <string.h>

#include "apart.h"
#include "support/fixture.h"

static uint32_t old_buffer[16 * 16], new_buffer[20 * 20];

static OSMesaContext queue_drawing_for_the_old_buffer(void)
{
    memset(old_buffer, 0, sizeof old_buffer);
    memset(new_buffer, 0, sizeof new_buffer);
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    assert_true(OSMesaMakeCurrent(context, old_buffer, GL_UNSIGNED_BYTE, 16, 16));
    glRectf(-1, -1, 1, 1);
    return context;
}

TEST(destroying_a_context_does_not_write_to_its_buffer)
{
    OSMesaDestroyContext(queue_drawing_for_the_old_buffer());
    assert_int_equal(old_buffer[0], 0);
}

TEST(giving_a_context_another_buffer_does_not_write_to_the_old_one)
{
    for (int side = 16; side <= 20; side += 4) {
        OSMesaContext context = queue_drawing_for_the_old_buffer();
        assert_true(OSMesaMakeCurrent(context, new_buffer, GL_UNSIGNED_BYTE, side, side));
        if (side != 16)
            glRectf(-1, -1, 1, 1);
        glFinish();
        assert_int_equal(old_buffer[0], 0);
        assert_int_equal(new_buffer[0], UINT32_MAX);
        OSMesaDestroyContext(context);
    }
}

TEST(a_shape_on_a_full_client_stack_leaves_no_array_pointing_at_its_vertices)
{
    while (glGetError() == GL_NO_ERROR)
        glPushClientAttrib(0);
    glutSolidCube(1);
    glutSolidSphere(1, 4, 4);
    glutWireTeapot(1);
    assert_gl_error(GL_STACK_OVERFLOW);
    assert_false(glIsEnabled(GL_VERTEX_ARRAY));
}

TEST(an_rgb_texture_that_was_given_no_texels_is_opaque)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    assert_pixel(0, 0, 0x000000FF);
}

TEST(glu_does_not_guess_the_storage_modes_inside_a_block)
{
    const GLubyte tight[3] = {1, 2, 3};
    GLubyte scaled = 9;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBegin(GL_POINTS);
    assert_int_equal(
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_ALPHA, 1, 3, GL_ALPHA, GL_UNSIGNED_BYTE, tight),
        GLU_INVALID_OPERATION);
    assert_int_equal(
        gluScaleImage(GL_ALPHA, 1, 3, GL_UNSIGNED_BYTE, tight, 1, 1, GL_UNSIGNED_BYTE, &scaled),
        GLU_INVALID_OPERATION);
    glEnd();
    assert_int_equal(scaled, 9);
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(destroying_a_context_does_not_write_to_its_buffer),
        cmocka_unit_test(giving_a_context_another_buffer_does_not_write_to_the_old_one),
        gl_test(a_shape_on_a_full_client_stack_leaves_no_array_pointing_at_its_vertices),
        gl_test(an_rgb_texture_that_was_given_no_texels_is_opaque),
        gl_test(glu_does_not_guess_the_storage_modes_inside_a_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
