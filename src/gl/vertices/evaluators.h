/* Evaluators: OpenGL 1.5, section 5.1. */
#ifndef PH_GL_VERTICES_EVALUATORS_H
#define PH_GL_VERTICES_EVALUATORS_H

#include "gl/context.h"
#include "gl/values.h"

/* A target less GL_MAP1_COLOR_4 or GL_MAP2_COLOR_4. */
typedef enum {
    PH_MAP_COLOR,
    PH_MAP_INDEX,
    PH_MAP_NORMAL,
    PH_MAP_TEXCOORD_1,
    PH_MAP_TEXCOORD_4 = PH_MAP_TEXCOORD_1 + 3,
    PH_MAP_VERTEX_3,
    PH_MAP_VERTEX_4
} ph_map_kind;

/* A curve is a surface whose order in v is 1. Points are filled up from (0, 0, 0, 1). */
struct ph_map {
    int order[2];
    float domain[2][2];
    const ph_vec4 *points; /* v varies fastest */
};

/* The map as given, or the initial one. */
ph_map ph_find_map(const ph_evaluator_state *state, int dimensions, ph_map_kind kind);

typedef struct {
    double low, high;
    GLint stride, order;
} ph_map_axis;

/* `v` is NULL for a curve. */
void ph_define_map(ph_context *gl, GLenum target, const ph_map_axis *u, const ph_map_axis *v,
                   GLenum type, const void *points);
/* For a display list: the points with no gaps, or NULL if the map will be refused. */
void *ph_keep_map(ph_context *gl, GLenum target, const ph_map_axis *u, const ph_map_axis *v,
                  GLenum type, const void *points);
/* The components of a point, or 0 for a wrong target. */
int ph_map_components(GLenum target);
void ph_get_map(ph_context *gl, GLenum target, GLenum name, ph_results results);
void ph_map_grid1(ph_context *gl, GLint un, double u1, double u2);
void ph_map_grid2(ph_context *gl, GLint un, double u1, double u2, GLint vn, double v1, double v2);

/* For one dimension, `v` and `j` are 0. */
void ph_eval_coord(ph_context *gl, int dimensions, float u, float v);
void ph_eval_point(ph_context *gl, int dimensions, GLint i, GLint j);
void ph_eval_mesh(ph_context *gl, int dimensions, GLenum mode, GLint i1, GLint i2, GLint j1,
                  GLint j2);

#endif
