/* A batch on its way through the geometry kernels: positions are transformed, primitives are
 * assembled and culled, and only if one survives are the vertices lit and textured. */
#ifndef PH_GEOMETRY_KERNELS_DRAWING_H
#define PH_GEOMETRY_KERNELS_DRAWING_H

#include "geometry/task.h"
#include "simd/records.h"

/* An outcode has a bit for each plane that a vertex is outside of. */
enum {
    SIDE_PLANES = 4, /* -x, +x, -y, +y; then near and far */
    FRUSTUM_PLANES = 6,
    PLANES = FRUSTUM_PLANES + PH_CLIP_PLANES,
    OUTSIDE_A_SIDE = (1 << SIDE_PLANES) - 1,
    OUTSIDE_A_PLANE = (1 << PLANES) - 1,
    OUTSIDE_GUARD_BAND = 1 << PLANES,
    NOT_FINITE = OUTSIDE_GUARD_BAND << 1
};

/* A smaller w counts as being at the eye. */
#define LEAST_W 0x1p-120F

/* An assembled primitive's flags. */
enum {
    ALL_EDGES = 7, /* a bit for each edge, by the corner it leaves, that bounds the polygon */
    OBEYS_EDGE_FLAGS = 1 << 3,
    THIRD_EDGE_FIRST = 1 << 4,
    RESTARTS_STIPPLE = 1 << 5
};

typedef struct {
    const char *first;
    uint32_t stride; /* 0 for a constant */
} attribute_source;

typedef struct {
    const ph_task *task;
    const ph_view_state *view;
    const ph_plan *plan;
    ph_output *out;
    int vertex_count;
    uint32_t input_stride;
    attribute_source sources[PH_ATTRIBUTES];

    ph_vec4 to_clip[4];                  /* columns */
    ph_vec4 clip_planes[PH_CLIP_PLANES]; /* in object coordinates */
    ph_vec4 window_scale, window_centre;
    float guard[2];          /* where x and y are clipped, in units of w */
    unsigned needs_clipping; /* the outcodes that do */
    unsigned any_outcode;

    ph_vertex_layout layout;
    uint32_t record_size;
    uint32_t records[PH_FACES]; /* where each face's vertices start in the output */
    bool shaded[PH_FACES];
    uint32_t stipple_count;
    bool stipple_restarts;
} drawing;

#define transform_positions PH_PER_ISA(ph_transform_positions)
#define shade_vertices PH_PER_ISA(ph_shade_vertices)
#define assemble_runs PH_PER_ISA(ph_assemble_runs)
#define cull_triangles PH_PER_ISA(ph_cull_triangles)
#define cull_lines PH_PER_ISA(ph_cull_lines)
#define cull_points PH_PER_ISA(ph_cull_points)
#define clip_triangle PH_PER_ISA(ph_clip_triangle)
#define clip_line PH_PER_ISA(ph_clip_line)
#define clip_point PH_PER_ISA(ph_clip_point)

/* Fills the window slots and the outcodes. Returns the outcodes that all vertices share. */
unsigned transform_positions(drawing *d);
/* Fills the other slots. False when out of memory. */
bool shade_vertices(drawing *d, ph_face face);
void assemble_runs(drawing *d);

/* Each takes primitives from the workspace, and sends what survives to the output. */
void cull_triangles(drawing *d, int count);
void cull_lines(drawing *d, int count);
void cull_points(drawing *d, int count);
void clip_triangle(drawing *d, int primitive);
void clip_line(drawing *d, int primitive);
void clip_point(drawing *d, int primitive);

PH_INLINE bool ensure_shaded(drawing *d, ph_face face)
{
    return d->shaded[face] || shade_vertices(d, face);
}

/* The output moves as it grows, so records are known by their offsets. */
PH_INLINE ph_vec4 *record_at(const drawing *d, uint32_t offset)
{
    return (ph_vec4 *)(d->out->vertices->bytes + offset);
}

PH_INLINE uint32_t record_of(const drawing *d, ph_face face, int vertex)
{
    return d->records[face] + vertex * d->record_size;
}

/* Adds `count` records, with room for a vector more, and sets `offset` to the first. */
PH_INLINE bool add_records(drawing *d, int count, uint32_t *offset)
{
    ph_growable *vertices = d->out->vertices;
    if (!ph_growable_room(vertices, (size_t)(count + LANES) * d->record_size)) {
        d->out->failed = true;
        return false;
    }
    *offset = (uint32_t)vertices->used;
    vertices->used += (size_t)count * d->record_size;
    return true;
}

PH_INLINE ph_vec4 attribute_of(const drawing *d, ph_attribute attribute, int vertex)
{
    return *(const ph_vec4 *)(d->sources[attribute].first + vertex * d->sources[attribute].stride);
}

/* Lanes past the last vertex repeat it. */
PH_INLINE lane_offsets input_offsets(const drawing *d, int first)
{
    return offsets_from(vi_min(lane_numbers() + first, vi_splat(d->vertex_count - 1)) *
                        (int32_t)d->input_stride);
}

PH_INLINE vquad load_attribute(const drawing *d, ph_attribute attribute,
                               const lane_offsets *offsets)
{
    const attribute_source *source = &d->sources[attribute];
    return source->stride ? load_quads(source->first, offsets->lane)
                          : vquad_splat(*(const ph_vec4 *)source->first);
}

/* One formula for vectors and for single vertices, so that both round alike. */
#define WEIGHTED_SUM(a, b, c, d, x, y, z, w) ((a) * (x) + (b) * (y) + (c) * (z) + (d) * (w))

PH_INLINE vf plane_value(ph_vec4 plane, vquad p)
{
    return WEIGHTED_SUM(plane[0], plane[1], plane[2], plane[3], p.x, p.y, p.z, p.w);
}

PH_INLINE vf row_value(const ph_vec4 columns[4], int row, vquad p)
{
    return WEIGHTED_SUM(columns[0][row], columns[1][row], columns[2][row], columns[3][row], p.x,
                        p.y, p.z, p.w);
}

PH_INLINE vquad transform(const ph_vec4 columns[4], vquad p)
{
    return (vquad){row_value(columns, 0, p), row_value(columns, 1, p), row_value(columns, 2, p),
                   row_value(columns, 3, p)};
}

typedef double dvec4 __attribute__((vector_size(32), aligned(8), may_alias));

PH_INLINE ph_vec4 column_in_floats(const double *column)
{
    return (ph_vec4){(float)column[0], (float)column[1], (float)column[2], (float)column[3]};
}

#endif
