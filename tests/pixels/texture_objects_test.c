/* Texture names, bindings and parameters. */
#include "helpers.h"

static GLint parameter(GLenum target, GLenum name)
{
    GLint value = -1;
    glGetTexParameteriv(target, name, &value);
    return value;
}

static GLint environment(GLenum target, GLenum name)
{
    GLint value = -1;
    glGetTexEnviv(target, name, &value);
    return value;
}

TEST(a_name_is_a_texture_from_its_first_binding_until_it_is_deleted)
{
    GLuint names[2];
    GLboolean resident[2];
    glGenTextures(2, names);
    assert_true(names[0] && names[1] && names[0] != names[1]);
    assert_false(glIsTexture(names[0]));
    glBindTexture(GL_TEXTURE_1D, names[0]);
    assert_true(glIsTexture(names[0]));
    assert_true(glAreTexturesResident(1, names, resident));
    assert_refused(glBindTexture(GL_TEXTURE_2D, names[0]), GL_INVALID_OPERATION);
    glActiveTexture(GL_TEXTURE3);
    assert_int_equal(integer_state(GL_TEXTURE_BINDING_1D), 0);
    glDeleteTextures(2, names);
    glActiveTexture(GL_TEXTURE0);
    assert_int_equal(integer_state(GL_TEXTURE_BINDING_1D), 0);
    assert_false(glIsTexture(names[0]));
    assert_refused(glAreTexturesResident(1, names, resident), GL_INVALID_VALUE);
}

TEST(parameters_start_as_specified)
{
    assert_int_equal(parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER), GL_NEAREST_MIPMAP_LINEAR);
    assert_int_equal(parameter(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R), GL_REPEAT);
    assert_int_equal(parameter(GL_TEXTURE_1D, GL_TEXTURE_MIN_LOD), -1000);
    assert_int_equal(parameter(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAX_LEVEL), 1000);
    assert_int_equal(parameter(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT), GL_TRUE);
    assert_int_equal(parameter(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_WRAP_S), GL_CLAMP_TO_EDGE);
    assert_int_equal(environment(GL_TEXTURE_ENV, GL_SOURCE1_ALPHA), GL_PREVIOUS);
    assert_int_equal(environment(GL_TEXTURE_ENV, GL_OPERAND2_RGB), GL_SRC_ALPHA);
    assert_int_equal(environment(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB), GL_FALSE);
}

TEST(colours_and_priorities_are_clamped)
{
    GLfloat values[4];
    pinhole_only();
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR,
                     (const GLint[]){INT_MAX, INT_MIN, -5, INT_MAX});
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values);
    assert_memory_equal(values, FLOATS(1, 0, 0, 1), sizeof values);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(2, -1, 0.5F, 1));
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values);
    assert_memory_equal(values, FLOATS(1, 0, 0.5F, 1), sizeof values);
    glPrioritizeTextures(3, WORDS(0, 7, 8), FLOATS(1, -2, 1));
    assert_int_equal(parameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY), 0);
}

TEST(bad_parameters_are_refused)
{
    assert_refused(glGenTextures(-1, NULL), GL_INVALID_VALUE);
    assert_refused(glBindTexture(GL_PROXY_TEXTURE_2D, 1), GL_INVALID_ENUM);
    assert_refused(glActiveTexture(GL_TEXTURE0 - 1), GL_INVALID_ENUM);
    assert_refused(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR),
                   GL_INVALID_ENUM);
    assert_refused(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1), GL_INVALID_VALUE);
    assert_refused(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1), GL_INVALID_ENUM);
    assert_refused(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, 1), GL_INVALID_ENUM);
    assert_refused(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_WRAP_T, GL_REPEAT),
                   GL_INVALID_ENUM);
    assert_refused(glTexEnvi(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, GL_ADD), GL_INVALID_ENUM);
    assert_refused(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB), GL_INVALID_ENUM);
    assert_refused(glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR), GL_INVALID_ENUM);
    assert_refused(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3), GL_INVALID_VALUE);
    assert_refused(glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, 2), GL_INVALID_VALUE);
    assert_refused(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_ENUM);
    assert_refused(glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP), GL_INVALID_ENUM);
    assert_refused(glTexGend(GL_Q + 1, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR), GL_INVALID_ENUM);
}

TEST(only_the_eye_plane_is_transformed_when_given)
{
    GLdouble eye[4];
    GLint object[4];
    glTranslatef(3, 0, 0);
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(2, 0, 0, 1));
    glTexGendv(GL_T, GL_OBJECT_PLANE, (const GLdouble[]){2, 0, 0, 1});
    glGetTexGendv(GL_T, GL_EYE_PLANE, eye);
    glGetTexGeniv(GL_T, GL_OBJECT_PLANE, object);
    assert_true(eye[0] == 2 && eye[3] == -5);
    assert_true(object[0] == 2 && object[3] == 1);
}

TEST(popping_restores_bindings_parameters_and_environments)
{
    glActiveTexture(GL_TEXTURE2);
    glBindTexture(GL_TEXTURE_2D, 5);
    glPushAttrib(GL_TEXTURE_BIT);
    use_filter(GL_TEXTURE_2D, GL_NEAREST);
    use_filter(GL_TEXTURE_1D, GL_NEAREST);
    glBindTexture(GL_TEXTURE_2D, 6);
    glEnable(GL_TEXTURE_GEN_R);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2);
    glActiveTexture(GL_TEXTURE1);
    glPopAttrib();
    assert_int_equal(integer_state(GL_ACTIVE_TEXTURE), GL_TEXTURE2);
    assert_int_equal(integer_state(GL_TEXTURE_BINDING_2D), 5);
    assert_int_equal(parameter(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER), GL_LINEAR);
    assert_int_equal(parameter(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER), GL_LINEAR);
    assert_int_equal(environment(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS), 0);
    assert_false(glIsEnabled(GL_TEXTURE_GEN_R));
}

TEST(popping_does_not_revive_a_deleted_texture)
{
    pinhole_only();
    glBindTexture(GL_TEXTURE_2D, 5);
    glPushAttrib(GL_TEXTURE_BIT);
    glDeleteTextures(1, WORDS(5));
    glPopAttrib();
    assert_int_equal(integer_state(GL_TEXTURE_BINDING_2D), 0);
    assert_false(glIsTexture(5));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_name_is_a_texture_from_its_first_binding_until_it_is_deleted),
        gl_test(parameters_start_as_specified),
        gl_test(colours_and_priorities_are_clamped),
        gl_test(bad_parameters_are_refused),
        gl_test(only_the_eye_plane_is_transformed_when_given),
        gl_test(popping_restores_bindings_parameters_and_environments),
        gl_test(popping_does_not_revive_a_deleted_texture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
