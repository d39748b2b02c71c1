/* Initial values, queries and the attribute stacks. */
#include "scene.h"

TEST(variables_start_as_the_specification_says)
{
    assert_initial_in(GL_ALL_ATTRIB_BITS);
}

TEST(commands_store_their_clamped_arguments)
{
    change_every_variable();
    assert_initial_in(0);
}

TEST(a_list_stores_the_commands_and_changes_nothing_until_called)
{
    glNewList(1, GL_COMPILE);
    change_every_variable();
    glEndList();
    assert_initial_in(GL_ALL_ATTRIB_BITS);
    glCallList(1);
    assert_initial_in(0);
}

TEST(each_group_restores_its_own_variables_and_no_others)
{
    for (int bit = 0; bit < 32; bit++) {
        fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
        glPushAttrib(1U << bit);
        change_every_variable();
        glPopAttrib();
        assert_initial_in(1U << bit);
    }
}

TEST(nested_pushes_unwind_in_order)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    change_every_variable();
    glPushAttrib(GL_LINE_BIT);
    glLineWidth(9);
    assert_int_equal(get_integer(GL_ATTRIB_STACK_DEPTH), 2);
    glPopAttrib();
    assert_initial_in(0);
    glPopAttrib();
    assert_initial_in(GL_ALL_ATTRIB_BITS);
}

TEST(lights_and_planes_come_back_in_eye_coordinates)
{
    glLightfv(GL_LIGHT3, GL_POSITION, FLOATS(1, 2, 3, 1));
    glClipPlane(GL_CLIP_PLANE2, DOUBLES(1, 0, 0, 4));
    glPushAttrib(GL_LIGHTING_BIT | GL_TRANSFORM_BIT);
    glTranslatef(5, 0, 0);
    glLightfv(GL_LIGHT3, GL_POSITION, FLOATS(0, 0, 0, 1));
    glClipPlane(GL_CLIP_PLANE2, DOUBLES(0, 1, 0, 0));
    glPopAttrib();
    GLint position[4];
    GLdouble plane[4];
    glGetLightiv(GL_LIGHT3, GL_POSITION, position);
    glGetClipPlane(GL_CLIP_PLANE2, plane);
    assert_memory_equal(position, INTS(1, 2, 3, 1), sizeof position);
    assert_near(plane[0], 1, 0);
    assert_near(plane[3], 4, 0);
}

TEST(the_enable_group_holds_every_texture_unit_but_no_array)
{
    glActiveTexture(GL_TEXTURE5);
    glEnable(GL_TEXTURE_2D);
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0);
    glEnable(GL_TEXTURE_2D);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPopAttrib();
    assert_true(glIsEnabled(GL_VERTEX_ARRAY));
    assert_int_equal(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
    assert_false(glIsEnabled(GL_TEXTURE_2D));
    glActiveTexture(GL_TEXTURE5);
    assert_true(glIsEnabled(GL_TEXTURE_2D));
}

TEST(enable_takes_an_array_as_the_old_extension_has_it)
{
    glEnable(GL_NORMAL_ARRAY_EXT);
    assert_true(glIsEnabled(GL_NORMAL_ARRAY));
}

TEST(the_client_stack_restores_arrays_and_storage_modes_apart)
{
    const GLbitfield groups[] = {GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT};
    for (int arrays = 0; arrays < 2; arrays++) {
        fixture_open(1, 1);
        glPushClientAttrib(groups[arrays]);
        assert_int_equal(get_integer(GL_CLIENT_ATTRIB_STACK_DEPTH), 1);
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glEnableClientState(GL_COLOR_ARRAY);
        glPopClientAttrib();
        assert_int_equal(glIsEnabled(GL_COLOR_ARRAY), !arrays);
        assert_int_equal(get_integer(GL_PACK_ALIGNMENT), arrays ? 1 : 4);
    }
}

static void check_stack(void (*push)(GLbitfield), void (*pop)(void), GLenum limit_name)
{
    const int limit = get_integer(limit_name);
    assert_true(limit >= 16);
    pop();
    assert_gl_error(GL_STACK_UNDERFLOW);
    for (int i = 0; i < limit; i++)
        push(GL_ALL_ATTRIB_BITS);
    assert_gl_error(GL_NO_ERROR);
    push(0);
    assert_gl_error(GL_STACK_OVERFLOW);
}

TEST(attribute_stacks_hold_as_much_as_they_say)
{
    check_stack(glPushAttrib, glPopAttrib, GL_MAX_ATTRIB_STACK_DEPTH);
    check_stack(glPushClientAttrib, glPopClientAttrib, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH);
}

TEST(queries_convert_between_types)
{
    glLineWidth(2.75F);
    assert_int_equal(get_integer(GL_LINE_WIDTH), 3);
    glFogf(GL_FOG_START, 0.125F);
    GLboolean truth;
    glGetBooleanv(GL_FOG_START, &truth);
    assert_int_equal(truth, GL_TRUE);
    GLfloat number;
    glGetFloatv(GL_DEPTH_FUNC, &number);
    assert_near(number, GL_LESS, 0);

    GLint color[4];
    glClearAccum(1, -1, 0, 0.5F);
    glGetIntegerv(GL_ACCUM_CLEAR_VALUE, color);
    assert_int_equal(color[0], INT32_MAX);
    assert_near(color[1], INT32_MIN, 1);
    assert_int_equal(color[2], 0);
    assert_near(color[3], 1 << 30, 1);
    glFogiv(GL_FOG_COLOR, INTS(INT32_MAX, 1 << 30, 0, INT32_MIN));
    assert_variable(GL_FOG_COLOR, 4, DOUBLES(1, 0.5, 0, 0));
}

TEST(a_mask_read_as_an_integer_can_be_set_again)
{
    glStencilMask(get_integer(GL_STENCIL_WRITEMASK));
    assert_int_equal(get_integer(GL_STENCIL_WRITEMASK) & 0xFF, 0xFF);
}

TEST(is_enabled_agrees_with_the_queries)
{
    change_every_variable();
    for (const variable *v = variables; v < variables + variable_count; v++)
        if (v->groups & GL_ENABLE_BIT)
            assert_int_equal(glIsEnabled(v->name), v->changed[0] != 0);
}

TEST(limits_reach_the_minimums_of_the_specification)
{
    static const int minimums[][2] = {{GL_MAX_LIGHTS, 8},
                                      {GL_MAX_CLIP_PLANES, 6},
                                      {GL_MAX_MODELVIEW_STACK_DEPTH, 32},
                                      {GL_MAX_PROJECTION_STACK_DEPTH, 2},
                                      {GL_MAX_TEXTURE_STACK_DEPTH, 2},
                                      {GL_SUBPIXEL_BITS, 4},
                                      {GL_MAX_VIEWPORT_DIMS, 4096},
                                      {GL_RED_BITS, 8},
                                      {GL_ALPHA_BITS, 8},
                                      {GL_DEPTH_BITS, 24},
                                      {GL_STENCIL_BITS, 8},
                                      {GL_ACCUM_ALPHA_BITS, 16},
                                      {GL_RGBA_MODE, 1}};
    for (size_t i = 0; i < COUNT(minimums); i++)
        assert_in_range(get_integer(minimums[i][0]), minimums[i][1], 1 << 20);
    static const GLenum absent[] = {GL_INDEX_MODE,  GL_INDEX_BITS,     GL_DOUBLEBUFFER, GL_STEREO,
                                    GL_AUX_BUFFERS, GL_SAMPLE_BUFFERS, GL_SAMPLES};
    for (size_t i = 0; i < COUNT(absent); i++)
        assert_int_equal(get_integer(absent[i]), 0);
}

TEST(only_the_first_light_starts_white)
{
    for (int light = 0; light < 8; light++) {
        GLfloat values[4];
        const float level = light == 0 ? 1 : 0;
        glGetLightfv(GL_LIGHT0 + light, GL_DIFFUSE, values);
        assert_memory_equal(values, FLOATS(level, level, level, 1), sizeof values);
        glGetLightfv(GL_LIGHT0 + light, GL_SPECULAR, values);
        assert_memory_equal(values, FLOATS(level, level, level, 1), sizeof values);
        glGetLightfv(GL_LIGHT0 + light, GL_POSITION, values);
        assert_memory_equal(values, FLOATS(0, 0, 1, 0), sizeof values);
        glGetLightfv(GL_LIGHT0 + light, GL_SPOT_CUTOFF, values);
        assert_near(values[0], 180, 0);
    }
}

TEST(light_parameters_take_integers_and_floats)
{
    GLfloat values[4];
    glLightiv(GL_LIGHT1, GL_AMBIENT, INTS(INT32_MAX, INT32_MIN, 0, 0));
    glGetLightfv(GL_LIGHT1, GL_AMBIENT, values);
    assert_memory_equal(values, FLOATS(1, -1), 2 * sizeof *values);
    for (GLenum name = GL_SPOT_EXPONENT; name <= GL_QUADRATIC_ATTENUATION; name++)
        glLighti(GL_LIGHT1, name, (GLint)(name - GL_SPOT_DIRECTION));
    for (GLenum name = GL_SPOT_EXPONENT; name <= GL_QUADRATIC_ATTENUATION; name++) {
        glGetLightfv(GL_LIGHT1, name, values);
        assert_near(values[0], name - GL_SPOT_DIRECTION, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(variables_start_as_the_specification_says),
        gl_test(commands_store_their_clamped_arguments),
        gl_test(a_list_stores_the_commands_and_changes_nothing_until_called),
        gl_test(each_group_restores_its_own_variables_and_no_others),
        gl_test(nested_pushes_unwind_in_order),
        gl_test(lights_and_planes_come_back_in_eye_coordinates),
        gl_test(the_enable_group_holds_every_texture_unit_but_no_array),
        gl_test(enable_takes_an_array_as_the_old_extension_has_it),
        gl_test(the_client_stack_restores_arrays_and_storage_modes_apart),
        gl_test(attribute_stacks_hold_as_much_as_they_say),
        gl_test(queries_convert_between_types),
        gl_test(a_mask_read_as_an_integer_can_be_set_again),
        gl_test(is_enabled_agrees_with_the_queries),
        gl_test(limits_reach_the_minimums_of_the_specification),
        gl_test(only_the_first_light_starts_white),
        gl_test(light_parameters_take_integers_and_floats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
