/* OpenGL 1.5, chapter 3: the state of points, lines, polygons and fog. */
#include "gl/state/commands.h"

static void set_positive(ph_context *gl, float *to, float value, const char *what)
{
    if (value > 0)
        *to = value;
    else
        ph_error(gl, GL_INVALID_VALUE, "%s is %g, but must be positive", what, value);
}

void ph_set_point_size(ph_context *gl, float size)
{
    set_positive(gl, &gl->point.size, size, "the point size");
}

void ph_set_point_parameter(ph_context *gl, GLenum name, ph_values values)
{
    if (!ph_check_count(gl, name, values))
        return;
    switch (name) {
    case GL_POINT_SIZE_MIN:
        ph_set_not_negative(gl, &gl->point.size_min, ph_value(values, 0), "the least size");
        break;
    case GL_POINT_SIZE_MAX:
        ph_set_not_negative(gl, &gl->point.size_max, ph_value(values, 0), "the greatest size");
        break;
    case GL_POINT_FADE_THRESHOLD_SIZE:
        ph_set_not_negative(gl, &gl->point.fade_threshold, ph_value(values, 0), "the threshold");
        break;
    case GL_POINT_DISTANCE_ATTENUATION:
        ph_values_get(values, gl->point.attenuation, 3);
        break;
    default:
        ph_bad_enum(gl, name, "a parameter of points");
    }
}

void ph_set_line_width(ph_context *gl, float width)
{
    set_positive(gl, &gl->line.width, width, "the line width");
}

void ph_set_line_stipple(ph_context *gl, GLint factor, GLushort pattern)
{
    gl->line.factor = ph_max(1, ph_min(factor, 256));
    gl->line.pattern = pattern;
}

void ph_set_cull_face(ph_context *gl, GLenum face)
{
    if (ph_check_face(gl, face))
        gl->polygon.cull_face = face;
}

void ph_set_front_face(ph_context *gl, GLenum winding)
{
    if (PH_CHECK_ENUM(gl, winding, "a winding", GL_CW, GL_CCW))
        gl->polygon.front_face = winding;
}

void ph_set_polygon_mode(ph_context *gl, GLenum face, GLenum mode)
{
    if (!ph_check_face(gl, face) ||
        !PH_CHECK_ENUM(gl, mode, "a polygon mode", GL_POINT, GL_LINE, GL_FILL))
        return;
    if (face != GL_BACK)
        gl->polygon.mode[PH_FRONT_FACE] = mode;
    if (face != GL_FRONT)
        gl->polygon.mode[PH_BACK_FACE] = mode;
}

void ph_set_fog(ph_context *gl, GLenum name, ph_values values)
{
    if (!ph_check_count(gl, name, values))
        return;
    ph_fog_state *fog = &gl->fog;
    switch (name) {
    case GL_FOG_MODE:
        if (PH_CHECK_ENUM(gl, ph_value_int(values), "a fog mode", GL_LINEAR, GL_EXP, GL_EXP2))
            fog->mode = ph_value_int(values);
        break;
    case GL_FOG_COORD_SRC:
        if (PH_CHECK_ENUM(gl, ph_value_int(values), "a source of fog coordinates", GL_FOG_COORD,
                          GL_FRAGMENT_DEPTH))
            fog->source = ph_value_int(values);
        break;
    case GL_FOG_DENSITY:
        ph_set_not_negative(gl, &fog->density, ph_value(values, 0), "the fog density");
        break;
    case GL_FOG_START:
        ph_values_get(values, &fog->start, 1);
        break;
    case GL_FOG_END:
        ph_values_get(values, &fog->end, 1);
        break;
    case GL_FOG_INDEX:
        ph_values_get(values, &fog->index, 1);
        break;
    case GL_FOG_COLOR:
        ph_values_get_color(values, fog->color);
        ph_set_clamped(fog->color, 0, fog->color);
        break;
    default:
        ph_bad_enum(gl, name, "a parameter of fog");
    }
}
