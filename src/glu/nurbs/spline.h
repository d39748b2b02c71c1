/* B-splines and their Bezier patches. A curve is a surface of order 1 along its second axis. */
#ifndef PH_GLU_NURBS_SPLINE_H
#define PH_GLU_NURBS_SPLINE_H

#include "glu/api.h"

enum { PH_GLU_MAX_ORDER = 24, PH_GLU_MAX_CONTROL_POINTS = 1 << 22 };

/* In the order that a vertex's callbacks are made. */
typedef enum {
    PH_GLU_INDEX,
    PH_GLU_TEXTURE,
    PH_GLU_COLOR,
    PH_GLU_NORMAL,
    PH_GLU_VERTEX,
    PH_GLU_ROLES,
    PH_GLU_TRIM = PH_GLU_ROLES
} ph_glu_role;

typedef struct {
    GLenum names[2]; /* For a curve and for a surface. */
    ph_glu_role role;
    int size;
} ph_glu_map_type;

/* The types that OpenGL evaluates come first. */
enum { PH_GLU_EVALUATOR_TYPES = 9 };
extern const ph_glu_map_type ph_glu_map_types[];
const ph_glu_map_type *ph_glu_find_map_type(GLenum name);

/* One axis as the program gave it. */
typedef struct {
    int order, knot_count, stride;
    const GLfloat *knots;
} ph_glu_axis_source;

typedef struct {
    const ph_glu_map_type *type; /* Null if there is no spline. */
    int order[2], count[2];      /* The count is of control points. */
    float *knots[2];
    float *points; /* The second axis varies fastest. */
} ph_glu_spline;

/* Its parameters run from 0 to 1. */
typedef struct {
    int order[2];
    double points[PH_GLU_MAX_ORDER][PH_GLU_MAX_ORDER][4];
} ph_glu_patch;

/* Copies the data. `t` is null for a curve. Returns 0 or an error. */
GLenum ph_glu_spline_create(ph_glu_spline *spline, const ph_glu_map_type *type,
                            const ph_glu_axis_source *s, const ph_glu_axis_source *t,
                            const GLfloat *points);
void ph_glu_spline_free(ph_glu_spline *spline);
/* The part over two ranges, each a pair that no knot falls between. Components that the spline
 * lacks are those of (0, 0, 0, 1), and the weight of a trim curve comes last. */
void ph_glu_spline_patch(ph_glu_patch *patch, const ph_glu_spline *spline, const double u[2],
                         const double v[2]);
/* Gives the value and its two partial derivatives. */
void ph_glu_patch_evaluate(const ph_glu_patch *patch, double u, double v, double result[3][4]);

#endif
