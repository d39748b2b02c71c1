/* The functions that commands/state.txt calls. Each checks its arguments, then applies them. */
#ifndef PH_GL_STATE_COMMANDS_H
#define PH_GL_STATE_COMMANDS_H

#include "gl/context.h"
#include "gl/values.h"

/* transform.c */
void ph_transform_init(ph_context *gl);
void ph_transform_release(ph_context *gl);
void ph_set_matrix_mode(ph_context *gl, GLenum mode);
/* The matrix that the mode selects, whose snapshot becomes stale. */
double *ph_edit_matrix(ph_context *gl);
void ph_load_matrix(ph_context *gl, ph_values matrix, bool transposed);
void ph_multiply_matrix(ph_context *gl, ph_values matrix, bool transposed);
void ph_ortho(ph_context *gl, double left, double right, double bottom, double top, double z_near,
              double z_far);
void ph_frustum(ph_context *gl, double left, double right, double bottom, double top, double z_near,
                double z_far);
void ph_push_matrix(ph_context *gl);
void ph_pop_matrix(ph_context *gl);
void ph_get_transposed_matrix(ph_context *gl, GLenum name, double *values);
void ph_set_viewport(ph_context *gl, GLint x, GLint y, GLsizei width, GLsizei height);
void ph_set_depth_range(ph_context *gl, double z_near, double z_far);
void ph_set_clip_plane(ph_context *gl, GLenum plane, const double equation[4]);
void ph_get_clip_plane(ph_context *gl, GLenum plane, double equation[4]);

/* lighting.c */
void ph_lighting_init(ph_context *gl);
void ph_set_light(ph_context *gl, GLenum light, GLenum name, ph_values values);
void ph_get_light(ph_context *gl, GLenum light, GLenum name, ph_results results);
void ph_set_light_model(ph_context *gl, GLenum name, ph_values values);
void ph_set_color_material(ph_context *gl, GLenum face, GLenum mode);
void ph_set_shade_model(ph_context *gl, GLenum mode);

/* rasterization.c */
void ph_set_point_size(ph_context *gl, float size);
void ph_set_point_parameter(ph_context *gl, GLenum name, ph_values values);
void ph_set_line_width(ph_context *gl, float width);
void ph_set_line_stipple(ph_context *gl, GLint factor, GLushort pattern);
void ph_set_cull_face(ph_context *gl, GLenum face);
void ph_set_front_face(ph_context *gl, GLenum winding);
void ph_set_polygon_mode(ph_context *gl, GLenum face, GLenum mode);
void ph_set_fog(ph_context *gl, GLenum name, ph_values values);

/* fragments.c */
void ph_set_scissor(ph_context *gl, GLint x, GLint y, GLsizei width, GLsizei height);
void ph_set_alpha_func(ph_context *gl, GLenum func, float ref);
void ph_set_stencil_func(ph_context *gl, GLenum func, GLint ref, GLuint mask);
void ph_set_stencil_op(ph_context *gl, GLenum fail, GLenum depth_fail, GLenum depth_pass);
void ph_set_depth_func(ph_context *gl, GLenum func);
void ph_set_blend_func(ph_context *gl, GLenum source_rgb, GLenum destination_rgb,
                       GLenum source_alpha, GLenum destination_alpha);
void ph_set_blend_equation(ph_context *gl, GLenum rgb, GLenum alpha);
void ph_set_logic_op(ph_context *gl, GLenum op);

/* framebuffer.c */
void ph_set_draw_buffer(ph_context *gl, GLenum buffer);
void ph_set_read_buffer(ph_context *gl, GLenum buffer);
void ph_set_color_mask(ph_context *gl, bool red, bool green, bool blue, bool alpha);
void ph_clear_buffers(ph_context *gl, GLbitfield mask);
void ph_flush(ph_context *gl);
void ph_get_visual(ph_context *gl, GLenum name, double *values);

/* attributes.c */
void ph_push_attributes(ph_context *gl, GLbitfield mask);
void ph_pop_attributes(ph_context *gl);
void ph_push_client_attributes(ph_context *gl, GLbitfield mask);
void ph_pop_client_attributes(ph_context *gl);
void ph_copy_attributes(ph_context *to, const ph_context *from, GLbitfield mask);
void ph_attributes_release(ph_context *gl);

/* strings.c */
const GLubyte *ph_get_string(ph_context *gl, GLenum name);

/* How many values a parameter of lights, the light model, fog or points has. */
static inline int ph_parameter_count(GLenum name)
{
    switch (name) {
    case GL_AMBIENT:
    case GL_DIFFUSE:
    case GL_SPECULAR:
    case GL_POSITION:
    case GL_LIGHT_MODEL_AMBIENT:
    case GL_FOG_COLOR:
        return 4;
    case GL_SPOT_DIRECTION:
    case GL_POINT_DISTANCE_ATTENUATION:
        return 3;
    default:
        return 1;
    }
}

/* Refuses a parameter of several values in a command that takes one. */
static inline bool ph_check_count(ph_context *gl, GLenum name, ph_values values)
{
    if (values.is_vector || ph_parameter_count(name) == 1)
        return true;
    ph_bad_enum(gl, name, "a parameter of one value: use the command that ends in v");
    return false;
}

static inline bool ph_check_face(ph_context *gl, GLenum face)
{
    return PH_CHECK_ENUM(gl, face, "a face", GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
}

static inline bool ph_check_size(ph_context *gl, GLsizei width, GLsizei height)
{
    if (width >= 0 && height >= 0)
        return true;
    ph_error(gl, GL_INVALID_VALUE, "the size %d by %d is negative", width, height);
    return false;
}

/* Stores `value` unless it is negative or not a number. */
static inline void ph_set_not_negative(ph_context *gl, float *to, double value, const char *what)
{
    if (value >= 0)
        *to = (float)value;
    else
        ph_error(gl, GL_INVALID_VALUE, "%s is %g, but must not be negative", what, value);
}

/* Stores four values, each clamped to [low, 1]. */
static inline void ph_set_clamped(float to[4], float low, const float from[4])
{
    for (int i = 0; i < 4; i++)
        to[i] = (float)ph_clamp(from[i], low, 1);
}

#endif
