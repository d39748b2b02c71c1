/* The maps and grids of evaluators. */
#include <stdlib.h>

#include "gl/vertices/convert.h"
#include "gl/vertices/evaluators.h"

/* Tables 5.1 and 6.26: each kind's components and its initial control point. */
static const struct {
    int components;
    ph_vec4 initial;
} kinds[PH_MAPS] = {{4, {1, 1, 1, 1}}, {1, {1, 0, 0, 1}}, {3, {0, 0, 1, 1}},
                    {1, {0, 0, 0, 1}}, {2, {0, 0, 0, 1}}, {3, {0, 0, 0, 1}},
                    {4, {0, 0, 0, 1}}, {3, {0, 0, 0, 1}}, {4, {0, 0, 0, 1}}};

/* The v of a curve. */
static const ph_map_axis no_axis = {0, 1, 4, 1};

/* 0 for a wrong target. */
static int dimensions_of(GLenum target)
{
    return target - GL_MAP1_COLOR_4 < PH_MAPS ? 1 : target - GL_MAP2_COLOR_4 < PH_MAPS ? 2 : 0;
}

static ph_map_kind kind_of(GLenum target)
{
    return (ph_map_kind)(target - (target < GL_MAP2_COLOR_4 ? GL_MAP1_COLOR_4 : GL_MAP2_COLOR_4));
}

int ph_map_components(GLenum target)
{
    return dimensions_of(target) ? kinds[kind_of(target)].components : 0;
}

ph_map ph_find_map(const ph_evaluator_state *state, int dimensions, ph_map_kind kind)
{
    const ph_map *given = state->maps[dimensions - 1][kind];
    return given ? *given : (ph_map){{1, 1}, {{0, 1}, {0, 1}}, &kinds[kind].initial};
}

/* Why an axis is wrong, or NULL. */
static const char *axis_fault(const ph_map_axis *axis, int components)
{
    if ((float)axis->low == (float)axis->high)
        return "the two ends of the domain are equal";
    if (axis->order < 1 || axis->order > PH_MAX_EVAL_ORDER)
        return "an order is not between 1 and GL_MAX_EVAL_ORDER";
    return axis->stride < components ? "a stride is less than the size of a control point" : NULL;
}

static const char *map_fault(const ph_map_axis *u, const ph_map_axis *v, int components,
                             const void *points)
{
    const char *fault = axis_fault(u, components);
    if (!fault)
        fault = axis_fault(v, components);
    return fault || points ? fault : "the control points are null";
}

/* Control point `n`, where v varies fastest. */
static const void *given_point(const ph_map_axis *u, const ph_map_axis *v, GLenum type,
                               const void *points, int n)
{
    const size_t offset = (size_t)(n / v->order) * u->stride + (size_t)(n % v->order) * v->stride;
    return (const char *)points + offset * ph_component_size(type);
}

void ph_define_map(ph_context *gl, GLenum target, const ph_map_axis *u, const ph_map_axis *v,
                   GLenum type, const void *points)
{
    const int dimensions = v ? 2 : 1, components = ph_map_components(target);
    if (dimensions_of(target) != dimensions) {
        ph_bad_enum(gl, target, "a map of this many dimensions");
        return;
    }
    v = v ? v : &no_axis;
    const char *fault = map_fault(u, v, components, points);
    if (fault) {
        ph_error(gl, GL_INVALID_VALUE, "%s", fault);
        return;
    }
    if (gl->textures.active != 0) {
        ph_error(gl, GL_INVALID_OPERATION, "the active texture unit is not GL_TEXTURE0");
        return;
    }
    const int count = u->order * v->order;
    ph_map *map = malloc(sizeof *map + count * sizeof(ph_vec4));
    if (!map) {
        ph_out_of_memory(gl, "the control points");
        return;
    }
    ph_vec4 *copy = (ph_vec4 *)(map + 1);
    for (int n = 0; n < count; n++)
        copy[n] = ph_convert(given_point(u, v, type, points, n), type, components, false);
    *map = (ph_map){{u->order, v->order},
                    {{(float)u->low, (float)u->high}, {(float)v->low, (float)v->high}},
                    copy};
    ph_map **slot = &gl->vertices.evaluators.maps[dimensions - 1][kind_of(target)];
    free(*slot);
    *slot = map;
}

void *ph_keep_map(ph_context *gl, GLenum target, const ph_map_axis *u, const ph_map_axis *v,
                  GLenum type, const void *points)
{
    const int components = ph_map_components(target);
    v = v ? v : &no_axis;
    if (map_fault(u, v, components, points))
        return NULL;
    const int count = u->order * v->order;
    const size_t size = (size_t)components * ph_component_size(type);
    char *copy = ph_list_allocate(gl, count * size);
    for (int n = 0; copy && n < count; n++)
        memcpy(copy + n * size, given_point(u, v, type, points, n), size);
    return copy;
}

void ph_get_map(ph_context *gl, GLenum target, GLenum name, ph_results results)
{
    const int dimensions = dimensions_of(target), components = ph_map_components(target);
    if (dimensions == 0) {
        ph_bad_enum(gl, target, "a map");
        return;
    }
    const ph_map map = ph_find_map(&gl->vertices.evaluators, dimensions, kind_of(target));
    if (name == GL_ORDER)
        for (int i = 0; i < dimensions; i++)
            ph_result(results, i, map.order[i]);
    else if (name == GL_DOMAIN)
        for (int i = 0; i < 2 * dimensions; i++)
            ph_result(results, i, map.domain[i / 2][i % 2]);
    else if (name == GL_COEFF)
        for (int i = 0; i < map.order[0] * map.order[1] * components; i++)
            ph_result(results, i, map.points[i / components][i % components]);
    else
        ph_bad_enum(gl, name, "GL_ORDER, GL_DOMAIN or GL_COEFF");
}

static bool check_segments(ph_context *gl, GLint segments)
{
    if (segments < 1)
        ph_error(gl, GL_INVALID_VALUE, "a grid needs at least one segment");
    return segments >= 1;
}

void ph_map_grid1(ph_context *gl, GLint un, double u1, double u2)
{
    ph_evaluator_state *state = &gl->vertices.evaluators;
    if (!check_segments(gl, un))
        return;
    state->segments1 = un;
    state->domain1[0] = (float)u1;
    state->domain1[1] = (float)u2;
}

void ph_map_grid2(ph_context *gl, GLint un, double u1, double u2, GLint vn, double v1, double v2)
{
    ph_evaluator_state *state = &gl->vertices.evaluators;
    if (!check_segments(gl, un < vn ? un : vn))
        return;
    state->segments2[0] = un;
    state->segments2[1] = vn;
    memcpy(state->domain2, (float[]){(float)u1, (float)u2, (float)v1, (float)v2},
           sizeof state->domain2);
}
