/* GLU 1.3, chapter 7. A curve or surface is gathered (nurbs.c), cut into Bezier patches under one
 * grid of samples (grid.c), trimmed (trim.c), and walked (draw.c) for OpenGL's evaluators or the
 * program's callbacks (sink.c). Neighbouring patches share their samples, so there are no cracks.
 */
#ifndef PH_GLU_NURBS_NURBS_H
#define PH_GLU_NURBS_NURBS_H

#include "glu/list.h"
#include "glu/nurbs/spline.h"

enum { PH_GLU_NURBS_CALLBACKS = GLU_NURBS_BEGIN_DATA - GLU_NURBS_BEGIN };

typedef struct {
    GLfloat mode, display_mode, sampling_method, auto_load_matrix, culling;
    GLfloat sampling_tolerance, parametric_tolerance, steps[2];
    double to_clip[16];
    GLint viewport[4];
    _GLUfuncptr plain[PH_GLU_NURBS_CALLBACKS], with_data[PH_GLU_NURBS_CALLBACKS];
    void *data;
    ph_glu_error_callback on_error;
} ph_glu_nurbs_settings;

typedef struct {
    ph_glu_spline spline;
    bool starts_loop;
} ph_glu_trim_curve;

typedef struct {
    bool is_surface;
    ph_glu_spline maps[PH_GLU_ROLES];
    PH_LIST(ph_glu_trim_curve) trims;
} ph_glu_shape;

/* A span is the range of one row or column of patches. */
typedef struct {
    double range[2];
    int first_line, steps;
} ph_glu_span;

typedef struct {
    PH_LIST(ph_glu_span) spans;
    PH_LIST(double) lines; /* The parameters that are sampled, rising. */
} ph_glu_grid_axis;

typedef struct {
    ph_glu_grid_axis axes[2];
} ph_glu_grid;

/* A triangle, or in an outline a line, within one patch. */
typedef struct {
    int patch, serial;
    double corners[3][2];
} ph_glu_piece;

/* What is left of a trimmed surface. Cells and patches are numbered with u varying fastest. */
typedef struct {
    unsigned char *halves;        /* By cell: 2 if all of it is left. */
    PH_LIST(ph_glu_piece) pieces; /* The rest, sorted by patch. */
    bool tangled;                 /* Loops cross, or run the wrong way. */
} ph_glu_remains;

/* Takes parameters within one patch after another. */
typedef struct {
    const ph_glu_nurbs_settings *settings;
    const ph_glu_shape *shape;
    const ph_glu_span *spans[2];
    ph_glu_patch patches[PH_GLU_ROLES];
} ph_glu_sink;

enum { PH_GLU_MAX_STEPS = 1024 };

/* These return 0 or an error. What they fill must start zeroed, and be freed either way. */
GLenum ph_glu_grid_build(ph_glu_grid *grid, const ph_glu_nurbs_settings *settings,
                         const ph_glu_shape *shape, ph_glu_patch *scratch);
GLenum ph_glu_trim(ph_glu_remains *remains, const ph_glu_shape *shape, const ph_glu_grid *grid,
                   bool outline_only, ph_glu_patch *scratch);
GLenum ph_glu_draw_shape(const ph_glu_nurbs_settings *settings, const ph_glu_shape *shape);

bool ph_glu_is_culled(const ph_glu_nurbs_settings *settings, const ph_glu_patch *patch);
/* Rounds up, to between 1 and PH_GLU_MAX_STEPS. */
int ph_glu_whole_steps(double wanted);

void ph_glu_sink_open(const ph_glu_sink *sink);
/* False if the patch is culled. */
bool ph_glu_sink_load(ph_glu_sink *sink, const ph_glu_span *u, const ph_glu_span *v);
void ph_glu_sink_begin(const ph_glu_sink *sink, GLenum primitive);
void ph_glu_sink_point(const ph_glu_sink *sink, double u, double v);
void ph_glu_sink_end(const ph_glu_sink *sink);
void ph_glu_sink_close(const ph_glu_sink *sink);

#endif
