/* Readies a batch for the kernels, and takes it through them. */
#include <math.h>

#include "geometry/kernels/drawing.h"
#include "math/matrix.h"

/* The product is rounded to floats only at the end. */
PH_INLINE void combine_matrices(drawing *d)
{
    const dvec4 *projection = (const dvec4 *)d->view->projection;
    PH_UNROLLED
    for (int i = 0; i < 4; i++) {
        const double *m = d->task->modelview + 4 * i;
        const dvec4 column = WEIGHTED_SUM(projection[0], projection[1], projection[2],
                                          projection[3], m[0], m[1], m[2], m[3]);
        d->to_clip[i] = __builtin_convertvector(column, ph_vec4);
    }
}

typedef int32_t ivec4 __attribute__((vector_size(16)));

PH_INLINE ph_vec4 magnitude(ph_vec4 value)
{
    return (ph_vec4)((ivec4)value & INT32_MAX);
}

/* True if the whole box is outside one plane of the frustum, by more than rounding can explain. */
PH_INLINE bool is_out_of_view(const drawing *d, const ph_batch *batch)
{
    const ph_vec4 centre = 0.5F * (batch->high + batch->low),
                  half = 0.5F * (batch->high - batch->low);
    ph_vec4 above_low = {0}, below_high = {0}; /* the most that w + xyz and w - xyz reach */
    PH_UNROLLED
    for (int i = 0; i < 4; i++) {
        const ph_vec4 column = d->to_clip[i];
        const ph_vec4 doubt =
            (magnitude(column) + fabsf(column[3])) * (1e-5F * (fabsf(centre[i]) + half[i]));
        above_low +=
            (column[3] + column) * centre[i] + magnitude(column[3] + column) * half[i] + doubt;
        below_high +=
            (column[3] - column) * centre[i] + magnitude(column[3] - column) * half[i] + doubt;
    }
    const ivec4 outside = (above_low < 0) | (below_high < 0);
    return outside[0] | outside[1] | outside[2];
}

static void find_sources(drawing *d)
{
    const ph_task *task = d->task;
    const ph_vec4 *constant = task->constants;
    for (unsigned rest = task->constant_attributes; rest;)
        d->sources[take_lane(&rest)] = (attribute_source){(const char *)constant++, 0};
    d->input_stride = 0;
    for (unsigned rest = task->batch->attributes; rest; rest &= rest - 1)
        d->input_stride += sizeof(ph_vec4);
    const ph_vec4 *varying = task->batch->vertices;
    for (unsigned rest = task->batch->attributes; rest;)
        d->sources[take_lane(&rest)] = (attribute_source){(const char *)varying++, d->input_stride};
    for (unsigned rest = task->state->lighting->tracks_color; rest;)
        d->sources[take_lane(&rest)] = d->sources[PH_COLOR];
}

static void find_planes(drawing *d)
{
    const ph_view_state *view = d->view;
    const ph_rect viewport = d->plan->state.viewport;
    const float half_width = 0.5F * (float)(viewport.x1 - viewport.x0);
    const float half_height = 0.5F * (float)(viewport.y1 - viewport.y0);
    d->window_scale =
        (ph_vec4){half_width, half_height, (float)(0.5 * (view->depth_far - view->depth_near))};
    d->window_centre = (ph_vec4){(float)viewport.x0 + half_width, (float)viewport.y0 + half_height,
                                 (float)(0.5 * (view->depth_far + view->depth_near))};
    /* Drawing leaves the sides to the rasterizer, as far as its numbers reach. */
    const bool exact = d->out->destination != PH_TO_BINS;
    d->guard[0] = exact ? 1 : 1 + PH_GUARD_PIXELS / (half_width + 1);
    d->guard[1] = exact ? 1 : 1 + PH_GUARD_PIXELS / (half_height + 1);
    d->needs_clipping = exact ? ~0U : ~(unsigned)OUTSIDE_A_SIDE;
    for (int i = 0; i < view->clip_plane_count; i++) {
        double plane[4];
        ph_matrix_apply_to_plane(plane, view->clip_planes[i], d->task->modelview);
        d->clip_planes[i] = column_in_floats(plane);
    }
}

/* Only a wide point can show from a viewport that is off the scissor box. */
PH_INLINE bool can_reach_pixels(const ph_raster_state *state)
{
    const ph_rect box = state->scissor;
    const ph_rect near_box = {box.x0 - PH_MAX_POINT_SIZE, box.y0 - PH_MAX_POINT_SIZE,
                              box.x1 + PH_MAX_POINT_SIZE, box.y1 + PH_MAX_POINT_SIZE};
    return !ph_rect_is_empty(box) &&
           !ph_rect_is_empty(ph_rect_intersect(near_box, state->viewport));
}

ph_geometry_kernel PH_PER_ISA(ph_process_batch);

void PH_PER_ISA(ph_process_batch)(const ph_task *task, ph_output *output)
{
    static const ph_vertex_layout position_only = {1, 1, {0}};
    const ph_vertex_layout fed_back = {
        PH_SECONDARY_SLOT + 1 + output->units, PH_SECONDARY_SLOT + 1, {0, 1, 2, 3, 4, 5, 6, 7}};
    const ph_destination destination = output->destination;
    drawing d;
    d.task = task;
    d.view = task->state->view;
    d.plan = task->state->plan;
    d.out = output;
    if (destination == PH_TO_BINS && !can_reach_pixels(&d.plan->state))
        return;
    combine_matrices(&d);
    const bool carries_stipple = task->cut_stipple_count && d.plan->state.line_stipple.factor;
    if (task->batch->has_bounds && is_out_of_view(&d, task->batch))
        return;

    d.vertex_count = task->batch->vertex_count;
    d.layout = destination == PH_TO_BINS        ? d.plan->layout
               : destination == PH_TO_SELECTION ? position_only
                                                : fed_back;
    d.record_size = d.layout.slot_count * sizeof(ph_vec4);
    d.shaded[PH_FRONT_FACE] = d.shaded[PH_BACK_FACE] = destination == PH_TO_SELECTION;
    d.stipple_count =
        carries_stipple && task->batch->runs[0].cut_before ? *task->cut_stipple_count : 0;
    d.stipple_restarts = false;
    find_sources(&d);
    find_planes(&d);
    if (!add_records(&d, d.vertex_count, &d.records[PH_FRONT_FACE]))
        return;
    d.records[PH_BACK_FACE] = d.records[PH_FRONT_FACE];

    const size_t primitives_before = output->workspace->unsorted.primitives.used;
    if (!(transform_positions(&d) & OUTSIDE_A_PLANE))
        assemble_runs(&d);
    if (output->workspace->unsorted.primitives.used == primitives_before)
        output->vertices->used = d.records[PH_FRONT_FACE];
    if (carries_stipple && task->batch->runs[task->batch->run_count - 1].cut_after)
        *task->cut_stipple_count = d.stipple_count;
}
