/* Where samples go. Drawing goes through OpenGL's evaluators, so that GL_AUTO_NORMAL applies when
 * a display list runs, and the current colour and normal are left alone. */

#include "glu/nurbs/nurbs.h"
#include "glu/vector.h"

/* A callback with the program's data takes the place of the plain one. */
#define PLAIN(sink, which, ...)                                                                    \
    ((void(GLAPIENTRY *)(__VA_ARGS__))(sink)->settings->plain[(which)-GLU_NURBS_BEGIN])
#define WITH_DATA(sink, which, ...)                                                                \
    ((void(GLAPIENTRY *)(__VA_ARGS__))(sink)->settings->with_data[(which)-GLU_NURBS_BEGIN])

static bool has_plain(const ph_glu_sink *sink, GLenum which)
{
    return sink->settings->plain[which - GLU_NURBS_BEGIN] != NULL;
}

static bool has_with_data(const ph_glu_sink *sink, GLenum which)
{
    return sink->settings->with_data[which - GLU_NURBS_BEGIN] != NULL;
}

static bool renders(const ph_glu_sink *sink)
{
    return sink->settings->mode == GLU_NURBS_RENDERER;
}

void ph_glu_sink_open(const ph_glu_sink *sink)
{
    if (!renders(sink))
        return;
    const bool wire = sink->settings->display_mode == GLU_OUTLINE_POLYGON;
    glPushAttrib(GL_EVAL_BIT | (wire ? GL_POLYGON_BIT : 0));
    if (wire)
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int i = 0; i < PH_GLU_EVALUATOR_TYPES; i++) {
        const ph_glu_map_type *type = &ph_glu_map_types[i];
        if (sink->shape->maps[type->role].type == type)
            glEnable(type->names[sink->shape->is_surface]);
        else
            glDisable(type->names[sink->shape->is_surface]);
    }
}

void ph_glu_sink_close(const ph_glu_sink *sink)
{
    if (renders(sink))
        glPopAttrib();
}

bool ph_glu_sink_load(ph_glu_sink *sink, const ph_glu_span *u, const ph_glu_span *v)
{
    enum { POINT_STRIDE = 4, ROW_STRIDE = PH_GLU_MAX_ORDER * POINT_STRIDE };
    sink->spans[0] = u;
    sink->spans[1] = v;
    for (int role = PH_GLU_VERTEX; role >= 0; role--) {
        const ph_glu_spline *map = &sink->shape->maps[role];
        ph_glu_patch *patch = &sink->patches[role];
        if (!map->type)
            continue;
        ph_glu_spline_patch(patch, map, u->range, v->range);
        if (role == PH_GLU_VERTEX && ph_glu_is_culled(sink->settings, patch))
            return false;
        if (renders(sink) && sink->shape->is_surface)
            glMap2d(map->type->names[1], 0, 1, ROW_STRIDE, patch->order[0], 0, 1, POINT_STRIDE,
                    patch->order[1], (const double *)patch->points);
        else if (renders(sink))
            glMap1d(map->type->names[0], 0, 1, ROW_STRIDE, patch->order[0],
                    (const double *)patch->points);
    }
    return true;
}

void ph_glu_sink_begin(const ph_glu_sink *sink, GLenum primitive)
{
    if (renders(sink))
        glBegin(primitive);
    else if (has_with_data(sink, GLU_NURBS_BEGIN))
        WITH_DATA(sink, GLU_NURBS_BEGIN, GLenum, void *)(primitive, sink->settings->data);
    else if (has_plain(sink, GLU_NURBS_BEGIN))
        PLAIN(sink, GLU_NURBS_BEGIN, GLenum)(primitive);
}

void ph_glu_sink_end(const ph_glu_sink *sink)
{
    if (renders(sink))
        glEnd();
    else if (has_with_data(sink, GLU_NURBS_END))
        WITH_DATA(sink, GLU_NURBS_END, void *)(sink->settings->data);
    else if (has_plain(sink, GLU_NURBS_END))
        PLAIN(sink, GLU_NURBS_END, void)();
}

static void send_values(const ph_glu_sink *sink, GLenum which, const double values[4])
{
    GLfloat copy[4] = {(float)values[0], (float)values[1], (float)values[2], (float)values[3]};
    if (has_with_data(sink, which))
        WITH_DATA(sink, which, GLfloat *, void *)(copy, sink->settings->data);
    else if (has_plain(sink, which))
        PLAIN(sink, which, GLfloat *)(copy);
}

/* Sampled a hair inside the patch, so that an edge that shrinks to a pole has a normal too. */
static void find_normal(double normal[3], const ph_glu_patch *patch, double u, double v)
{
    const double inward = 1e-7;
    double result[3][4], tangents[2][3];
    ph_glu_patch_evaluate(patch, u + (0.5 - u) * inward, v + (0.5 - v) * inward, result);
    for (int axis = 0; axis < 2; axis++)
        for (int c = 0; c < 3; c++)
            tangents[axis][c] =
                result[1 + axis][c] * result[0][3] - result[0][c] * result[1 + axis][3];
    ph_glu_cross(normal, tangents[0], tangents[1]);
    ph_glu_normalize(normal);
}

static void call_back(const ph_glu_sink *sink, double u, double v)
{
    static const GLenum callbacks[PH_GLU_ROLES] = {
        [PH_GLU_TEXTURE] = GLU_NURBS_TEXTURE_COORD,
        [PH_GLU_COLOR] = GLU_NURBS_COLOR,
        [PH_GLU_NORMAL] = GLU_NURBS_NORMAL,
        [PH_GLU_VERTEX] = GLU_NURBS_VERTEX,
    };
    for (int role = PH_GLU_TEXTURE; role < PH_GLU_ROLES; role++) {
        double result[3][4] = {{0}}, *values = result[0];
        if (!has_plain(sink, callbacks[role]) && !has_with_data(sink, callbacks[role]))
            continue;
        if (sink->shape->maps[role].type)
            ph_glu_patch_evaluate(&sink->patches[role], u, v, result);
        else if (role == PH_GLU_NORMAL && sink->shape->is_surface)
            find_normal(values, &sink->patches[PH_GLU_VERTEX], u, v);
        else
            continue;
        for (int c = 0; role == PH_GLU_VERTEX && c < 4; c++)
            values[c] /= values[3];
        send_values(sink, callbacks[role], values);
    }
}

static double within(const ph_glu_span *span, double at)
{
    const double part = (at - span->range[0]) / (span->range[1] - span->range[0]);
    return part > 0 ? (part < 1 ? part : 1) : 0;
}

void ph_glu_sink_point(const ph_glu_sink *sink, double u, double v)
{
    u = within(sink->spans[0], u);
    v = within(sink->spans[1], v);
    if (!renders(sink))
        call_back(sink, u, v);
    else if (sink->shape->is_surface)
        glEvalCoord2d(u, v);
    else
        glEvalCoord1d(u);
}
