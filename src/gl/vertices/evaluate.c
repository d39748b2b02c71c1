/* Makes vertices from the enabled maps. Current values are as they were afterwards. */
#include <math.h>

#include "gl/vertices/assembler.h"
#include "gl/vertices/evaluators.h"

/* A mesh has a limit, since nothing else bounds its time. */
enum { MAX_MESH_POINTS = 1 << 22, OUTPUTS = 5, CACHED_COLUMNS = 64 };

/* The maps in use. The position's is the first. */
typedef struct {
    ph_context *gl;
    int dimensions, count;
    bool auto_normal; /* the last output is the normal, and has no map */
    ph_map maps[OUTPUTS];
    ph_attribute attributes[OUTPUTS];
    ph_vec4 saved[OUTPUTS];
} evaluator;

typedef struct {
    ph_vec4 outputs[OUTPUTS];
} point;

static void add_output(evaluator *self, ph_attribute attribute)
{
    self->attributes[self->count] = attribute;
    self->saved[self->count++] = self->gl->vertices.current[attribute];
}

/* Uses the last map from `first` to `last` that is enabled, if any. */
static void add_map(evaluator *self, ph_attribute attribute, int first, int last)
{
    const ph_evaluator_state *state = &self->gl->vertices.evaluators;
    for (int kind = last; kind >= first; kind--) {
        if (state->enabled[self->dimensions - 1][kind]) {
            self->maps[self->count] = ph_find_map(state, self->dimensions, (ph_map_kind)kind);
            add_output(self, attribute);
            return;
        }
    }
}

/* False if no map gives positions. */
static bool start(evaluator *self, ph_context *gl, int dimensions)
{
    self->gl = gl;
    self->dimensions = dimensions;
    self->count = 0;
    self->auto_normal = dimensions == 2 && gl->vertices.evaluators.auto_normal;
    add_map(self, PH_POSITION, PH_MAP_VERTEX_3, PH_MAP_VERTEX_4);
    if (self->count == 0)
        return false;
    add_map(self, PH_COLOR, PH_MAP_COLOR, PH_MAP_COLOR);
    add_map(self, PH_INDEX, PH_MAP_INDEX, PH_MAP_INDEX);
    add_map(self, PH_TEXCOORD, PH_MAP_TEXCOORD_1, PH_MAP_TEXCOORD_4);
    if (self->auto_normal)
        add_output(self, PH_NORMAL);
    else
        add_map(self, PH_NORMAL, PH_MAP_NORMAL, PH_MAP_NORMAL);
    return true;
}

static void restore(const evaluator *self)
{
    for (int i = 1; i < self->count; i++)
        ph_set_attribute(self->gl, (int)self->attributes[i], self->saved[i]);
}

/* Exact at both ends, so that patches meet, and where a and b agree, so that a w of 1 stays 1. */
static ph_vec4 mix(ph_vec4 a, ph_vec4 b, float t)
{
    return t <= 0.5F ? a + (b - a) * t : b + (a - b) * (1 - t);
}

/* De Casteljau's algorithm. `*tangent` is in proportion to the derivative. */
static ph_vec4 curve(const ph_vec4 *points, int order, float t, ph_vec4 *tangent)
{
    if (order < 2) {
        *tangent = (ph_vec4){0};
        return points[0];
    }
    ph_vec4 work[PH_MAX_EVAL_ORDER];
    for (; order > 2; order--, points = work)
        for (int i = 0; i < order - 1; i++)
            work[i] = mix(points[i], points[i + 1], t);
    *tangent = points[1] - points[0];
    return mix(points[0], points[1], t);
}

/* The unit normal at `p`, whose derivatives are homogeneous too. */
static ph_vec4 normal_of(ph_vec4 p, ph_vec4 along_u, ph_vec4 along_v)
{
    const ph_vec4 a = along_u * p[3] - p * along_u[3], b = along_v * p[3] - p * along_v[3];
    const double x = (double)a[1] * b[2] - (double)a[2] * b[1];
    const double y = (double)a[2] * b[0] - (double)a[0] * b[2];
    const double z = (double)a[0] * b[1] - (double)a[1] * b[0];
    const double length = sqrt(x * x + y * y + z * z), scale = length > 0 ? 1 / length : 0;
    return (ph_vec4){(float)(x * scale), (float)(y * scale), (float)(z * scale), 1};
}

/* `normal` may be NULL. */
static ph_vec4 surface(const ph_map *map, float u, float v, ph_vec4 *normal)
{
    const float s = (u - map->domain[0][0]) / (map->domain[0][1] - map->domain[0][0]);
    const float t = (v - map->domain[1][0]) / (map->domain[1][1] - map->domain[1][0]);
    ph_vec4 column[PH_MAX_EVAL_ORDER], tangents[PH_MAX_EVAL_ORDER], along_u, unused;
    int i = 0;
    do
        column[i] = curve(map->points + i * map->order[1], map->order[1], t, &tangents[i]);
    while (++i < map->order[0]);
    const ph_vec4 value = curve(column, i, s, &along_u);
    if (normal)
        *normal = normal_of(value, along_u, curve(tangents, i, s, &unused));
    return value;
}

static void evaluate(const evaluator *self, float u, float v, point *result)
{
    const int maps = self->count - self->auto_normal;
    ph_vec4 *normal = self->auto_normal ? &result->outputs[maps] : NULL;
    result->outputs[0] = surface(&self->maps[0], u, v, normal);
    for (int i = 1; i < maps; i++)
        result->outputs[i] = surface(&self->maps[i], u, v, NULL);
}

static void emit(const evaluator *self, const point *vertex)
{
    for (int i = 1; i < self->count; i++)
        ph_set_attribute(self->gl, (int)self->attributes[i], vertex->outputs[i]);
    ph_add_vertex(self->gl, vertex->outputs[0]);
}

static float grid_line(const float domain[2], GLint segments, int64_t i)
{
    if (i == segments)
        return domain[1];
    return (float)(domain[0] + (double)i * ((double)domain[1] - domain[0]) / segments);
}

static void evaluate_grid(const evaluator *self, int64_t i, int64_t j, point *result)
{
    const ph_evaluator_state *state = &self->gl->vertices.evaluators;
    if (self->dimensions == 1)
        evaluate(self, grid_line(state->domain1, state->segments1, i), 0, result);
    else
        evaluate(self, grid_line(state->domain2, state->segments2[0], i),
                 grid_line(state->domain2 + 2, state->segments2[1], j), result);
}

void ph_eval_coord(ph_context *gl, int dimensions, float u, float v)
{
    evaluator self;
    point vertex;
    if (!start(&self, gl, dimensions))
        return;
    evaluate(&self, u, v, &vertex);
    emit(&self, &vertex);
    restore(&self);
}

static void emit_grid(const evaluator *self, int64_t i1, int64_t i2, int64_t j1, int64_t j2)
{
    point vertex;
    for (int64_t j = j1; j <= j2; j++) {
        for (int64_t i = i1; i <= i2; i++) {
            evaluate_grid(self, i, j, &vertex);
            emit(self, &vertex);
        }
    }
}

void ph_eval_point(ph_context *gl, int dimensions, GLint i, GLint j)
{
    evaluator self;
    if (!start(&self, gl, dimensions))
        return;
    emit_grid(&self, i, i, j, j);
    restore(&self);
}

static void draw_block(const evaluator *self, GLenum mode, int64_t i1, int64_t i2, int64_t j1,
                       int64_t j2)
{
    ph_begin(self->gl, mode);
    emit_grid(self, i1, i2, j1, j2);
    ph_end(self->gl);
}

/* Each strip reuses the upper points of the one before, as far as they fit the cache. */
static void fill_mesh(const evaluator *self, int64_t i1, int64_t i2, int64_t j1, int64_t j2)
{
    point cache[CACHED_COLUMNS + 1];
    for (int64_t j = j1; j < j2; j++) {
        ph_begin(self->gl, GL_QUAD_STRIP);
        for (int64_t i = i1; i <= i2; i++) {
            const bool cached = i - i1 < CACHED_COLUMNS;
            point *vertex = &cache[cached ? i - i1 : CACHED_COLUMNS];
            if (j == j1 || !cached)
                evaluate_grid(self, i, j, vertex);
            emit(self, vertex);
            evaluate_grid(self, i, j + 1, vertex);
            emit(self, vertex);
        }
        ph_end(self->gl);
    }
}

void ph_eval_mesh(ph_context *gl, int dimensions, GLenum mode, GLint i1, GLint i2, GLint j1,
                  GLint j2)
{
    evaluator self;
    if (mode != GL_POINT && mode != GL_LINE && (mode != GL_FILL || dimensions == 1)) {
        ph_bad_enum(gl, mode, "a mode of this mesh");
        return;
    }
    if (i1 > i2 || j1 > j2 || !start(&self, gl, dimensions))
        return;
    if (((double)i2 - i1 + 1) * ((double)j2 - j1 + 1) > MAX_MESH_POINTS) {
        ph_error(gl, GL_OUT_OF_MEMORY, "the mesh has more than %d points", MAX_MESH_POINTS);
        return;
    }
    if (mode == GL_POINT) {
        draw_block(&self, GL_POINTS, i1, i2, j1, j2);
    } else if (mode == GL_FILL) {
        fill_mesh(&self, i1, i2, j1, j2);
    } else {
        for (int64_t j = j1; j <= j2; j++)
            draw_block(&self, GL_LINE_STRIP, i1, i2, j, j);
        for (int64_t i = i1; dimensions == 2 && i <= i2; i++)
            draw_block(&self, GL_LINE_STRIP, i, i, j1, j2);
    }
    restore(&self);
}
