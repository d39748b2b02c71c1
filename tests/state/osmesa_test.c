#include "scene.h"

#include <GL/osmesa.h>
#include <string.h>

static OSMesaContext context;
static uint8_t memory[256];

static int close_context(void **state)
{
    (void)state;
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
    if (context)
        OSMesaDestroyContext(context);
    context = NULL;
    return 0;
}

static void open_context(GLenum format, int width, int height)
{
    close_context(NULL);
    memset(memory, 0, sizeof memory);
    context = OSMesaCreateContextExt(format, 24, 0, 0, NULL);
    const GLenum type = format == OSMESA_RGB_565 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE;
    assert_true(OSMesaMakeCurrent(context, memory, type, width, height));
}

static GLint osmesa_integer(GLint name)
{
    GLint value = -1;
    OSMesaGetIntegerv(name, &value);
    return value;
}

TEST(each_format_has_its_bytes_in_order)
{
    static const struct {
        GLenum format;
        const char *two_pixels;
    } cases[] = {
        {OSMESA_RGBA, "\x11\x22\x33\x44\x11\x22\x33\x44"},
        {OSMESA_BGRA, "\x33\x22\x11\x44\x33\x22\x11\x44"},
        {OSMESA_ARGB, "\x44\x11\x22\x33\x44\x11\x22\x33"},
        {OSMESA_RGB, "\x11\x22\x33\x11\x22\x33"},
#ifndef ON_MESA /* which has dropped this format */
        {OSMESA_BGR, "\x33\x22\x11\x33\x22\x11"},
#endif
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        open_context(cases[i].format, 2, 1);
        glColor4ub(0x11, 0x22, 0x33, 0x44);
        cover_at(0);
        glFlush();
        assert_string_equal((const char *)memory, cases[i].two_pixels);
        assert_int_equal(osmesa_integer(OSMESA_FORMAT), cases[i].format);
    }
}

TEST(the_565_format_has_red_in_the_high_bits)
{
    open_context(OSMESA_RGB_565, 1, 1);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    assert_memory_equal(memory, &(uint16_t){0xF800}, 2);
    assert_int_equal(get_integer(GL_GREEN_BITS), 6);
    assert_int_equal(get_integer(GL_ALPHA_BITS), 0);
}

TEST(rows_follow_the_row_length_and_direction)
{
    open_context(OSMESA_RGBA, 2, 2);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(0, -1, 1, 0);
    glFinish();
    const uint32_t expected[6] = {[4] = 0xFFFFFFFF};
    assert_memory_equal(memory, expected, sizeof expected);
    assert_int_equal(osmesa_integer(OSMESA_ROW_LENGTH), 3);
    assert_int_equal(osmesa_integer(OSMESA_Y_UP), 0);
#ifndef ON_MESA /* which only prints a message */
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    assert_gl_error(GL_INVALID_VALUE);
    OSMesaPixelStore(OSMESA_WIDTH, 1);
    assert_gl_error(GL_INVALID_ENUM);
#endif
}

TEST(only_the_first_binding_sets_the_viewport)
{
    open_context(OSMESA_RGBA, 2, 3);
    assert_true(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 5, 4));
    assert_variable(GL_VIEWPORT, 4, DOUBLES(0, 0, 2, 3));
    assert_int_equal(osmesa_integer(OSMESA_WIDTH), 5);
    assert_int_equal(osmesa_integer(OSMESA_HEIGHT), 4);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    assert_int_equal(memory[5 * 4 * 4 - 1], 0xFF);
    assert_int_equal(memory[5 * 4 * 4], 0);
}

TEST(a_refused_binding_leaves_the_old_one)
{
    open_context(OSMESA_RGBA, 2, 3);
    assert_false(OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    assert_false(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 0, 1));
#ifndef ON_MESA
    assert_false(OSMesaMakeCurrent(context, memory, GL_FLOAT, 1, 1));
    assert_false(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, INT32_MAX));
#endif
    assert_ptr_equal(OSMesaGetCurrentContext(), context);
    assert_int_equal(osmesa_integer(OSMESA_HEIGHT), 3);
}

TEST(the_buffers_can_be_fetched_and_depth_stays_current)
{
    open_context(OSMESA_RGBA, 1, 2);
    GLint width, height, detail;
    void *buffer;
    assert_true(OSMesaGetColorBuffer(context, &width, &height, &detail, &buffer));
    assert_ptr_equal(buffer, memory);
    assert_int_equal(detail, OSMESA_RGBA);

    glClear(GL_DEPTH_BUFFER_BIT);
    glFinish();
    assert_true(OSMesaGetDepthBuffer(context, &width, &height, &detail, &buffer));
    assert_memory_equal(INTS(width, height, detail), INTS(1, 2, 4), 3 * sizeof(GLint));
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0, 0);
    glRectf(-1, -1, 1, 0);
    glFinish();
    assert_memory_equal(buffer, INTS(0, 0xFFFFFF), 2 * sizeof(GLint));
}

TEST(attributes_choose_the_buffers)
{
    context = OSMesaCreateContextAttribs(INTS(OSMESA_FORMAT, OSMESA_BGRA, OSMESA_DEPTH_BITS, 16, 0),
                                         NULL);
    assert_true(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, 1));
    assert_in_range(get_integer(GL_DEPTH_BITS), 16, 32);
    assert_int_equal(get_integer(GL_STENCIL_BITS), 0);
    assert_int_equal(get_integer(GL_ACCUM_RED_BITS), 0);
    GLint width, height, bytes;
    void *depth;
    glClear(GL_DEPTH_BUFFER_BIT);
    glFinish();
    assert_true(OSMesaGetDepthBuffer(context, &width, &height, &bytes, &depth));
    assert_int_equal(bytes, 2);
    assert_int_equal(*(uint16_t *)depth, 0xFFFF);
    assert_null(OSMesaCreateContextAttribs(INTS(0x7777, 1, 0), NULL));
    assert_null(OSMesaCreateContextAttribs(INTS(OSMESA_DEPTH_BITS, -1, 0), NULL));
    assert_null(OSMesaCreateContextAttribs(INTS(OSMESA_CONTEXT_MAJOR_VERSION, 9, 0), NULL));
}

TEST(tests_pass_when_their_buffers_are_absent)
{
    context = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL);
    memory[0] = 0;
    assert_true(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, 1));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glDepthFunc(GL_NEVER);
    glStencilFunc(GL_NEVER, 0, 0);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    cover_at(0);
    glFinish();
    assert_int_equal(memory[0], 0xFF);
    assert_gl_error(GL_NO_ERROR);
}

TEST(shared_objects_outlive_their_maker_and_state_is_not_shared)
{
    open_context(OSMESA_RGBA, 1, 1);
    glNewList(5, GL_COMPILE_AND_EXECUTE);
    glLineWidth(4);
    glEndList();
    OSMesaContext second = OSMesaCreateContext(OSMESA_RGBA, context);
    close_context(NULL);
    context = second;
    assert_true(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, 1));
    assert_int_equal(get_integer(GL_LINE_WIDTH), 1);
    glCallList(5);
    assert_int_equal(get_integer(GL_LINE_WIDTH), 4);
}

TEST(functions_are_found_by_name)
{
    open_context(OSMESA_RGBA, 1, 1);
    ((PFNGLBLENDEQUATIONEXTPROC)OSMesaGetProcAddress("glBlendEquationEXT"))(GL_MIN);
    assert_int_equal(get_integer(GL_BLEND_EQUATION), GL_MIN);
    assert_true(OSMesaGetProcAddress("OSMesaPixelStore") == (OSMESAproc)OSMesaPixelStore);
    assert_true(OSMesaGetProcAddress("nothing") == NULL);
}

#ifndef ON_MESA
TEST(an_indexed_context_clears_and_draws_under_the_index_mask)
{
    open_context(OSMESA_COLOR_INDEX, 2, 1);
    assert_int_equal(get_integer(GL_INDEX_MODE), 1);
    assert_int_equal(get_integer(GL_INDEX_BITS), 8);
    glClearIndex(0x135);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexMask(0x0F);
    glIndexi(0xFF);
    glEnable(GL_INDEX_LOGIC_OP);
    glLogicOp(GL_XOR);
    glRectf(0, -1, 1, 1);
    glFinish();
    assert_string_equal((const char *)memory, "\x35\x3A");
}

TEST(destroying_the_current_context_inside_a_block_unbinds_it)
{
    open_context(OSMESA_RGBA, 2, 2);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    OSMesaDestroyContext(context);
    context = NULL;
    assert_null(OSMesaGetCurrentContext());
    glEnd();
    assert_null(glGetString(GL_VENDOR));
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(each_format_has_its_bytes_in_order, close_context),
        cmocka_unit_test_teardown(the_565_format_has_red_in_the_high_bits, close_context),
        cmocka_unit_test_teardown(rows_follow_the_row_length_and_direction, close_context),
        cmocka_unit_test_teardown(only_the_first_binding_sets_the_viewport, close_context),
        cmocka_unit_test_teardown(a_refused_binding_leaves_the_old_one, close_context),
        cmocka_unit_test_teardown(the_buffers_can_be_fetched_and_depth_stays_current,
                                  close_context),
        cmocka_unit_test_teardown(attributes_choose_the_buffers, close_context),
        cmocka_unit_test_teardown(tests_pass_when_their_buffers_are_absent, close_context),
        cmocka_unit_test_teardown(shared_objects_outlive_their_maker_and_state_is_not_shared,
                                  close_context),
        cmocka_unit_test_teardown(functions_are_found_by_name, close_context),
#ifndef ON_MESA
        cmocka_unit_test_teardown(an_indexed_context_clears_and_draws_under_the_index_mask,
                                  close_context),
        cmocka_unit_test_teardown(destroying_the_current_context_inside_a_block_unbinds_it,
                                  close_context),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
