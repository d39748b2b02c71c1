/* What the geometry kernels are given to do, and where they put the result. */
#ifndef PH_GEOMETRY_TASK_H
#define PH_GEOMETRY_TASK_H

#include "geometry/pipeline.h"
#include "raster/bins.h"

typedef struct {
    ph_light given;
    bool is_local, is_spot, fades, shines;
    ph_vec4 place;   /* of a local light; otherwise the unit vector toward it */
    ph_vec4 halfway; /* between a distant light and a distant viewer */
    ph_vec4 spot_direction;
    float cutoff_cosine;
} ph_ready_light;

typedef struct {
    bool enabled, local_viewer, two_sided, separate_specular;
    uint32_t tracks_color;
    ph_vec4 ambient;
    int light_count;
    ph_ready_light lights[];
} ph_lighting;

typedef struct {
    const ph_plan *plan;
    const ph_view_state *view;
    const ph_lighting *lighting;
    const ph_texgen_state *texgen[PH_TEXTURE_UNITS];
    uint32_t attributes_read;
} ph_snapshot;

static inline bool ph_texgen_uses_normal(const ph_texgen_state *texgen)
{
    for (int i = 0; i < 4; i++)
        if (texgen->mode[i] && texgen->mode[i] != GL_OBJECT_LINEAR &&
            texgen->mode[i] != GL_EYE_LINEAR)
            return true;
    return false;
}

typedef struct {
    const ph_snapshot *state;
    const ph_batch *batch;
    const double *modelview;
    const ph_vec4 *constants; /* one for each bit of `constant_attributes` */
    uint32_t constant_attributes;
    uint32_t *cut_stipple_count; /* carried from a run that is cut to its continuation */
} ph_task;

enum { PH_WIDEST_VECTOR = 16 };

/* One thread's working memory. */
typedef struct {
    ph_unsorted unsorted;
    ph_growable reported_vertices;
    uint32_t outcodes[PH_BATCH_VERTICES + PH_WIDEST_VECTOR];
    /* Each assembled primitive's vertices and flags. */
    int32_t corners[3][PH_BATCH_INDICES + PH_WIDEST_VECTOR];
    int32_t flags[PH_BATCH_INDICES + PH_WIDEST_VECTOR];
} ph_workspace;

/* The three ends of the geometry path. */
typedef enum { PH_TO_BINS, PH_TO_SELECTION, PH_TO_FEEDBACK } ph_destination;

typedef struct {
    ph_destination destination;
    ph_workspace *workspace;
    ph_growable *vertices;
    bool failed; /* for lack of memory */

    bool hit;
    double z_min, z_max;
    int units; /* how many texture units are fed back */
    ph_feedback_sink *sink;
    void *sink_data;
} ph_output;

typedef void ph_geometry_kernel(const ph_task *task, ph_output *output);

/* Runs the kernel built for this processor. */
void ph_run_task(const ph_task *task, ph_output *output);

#endif
