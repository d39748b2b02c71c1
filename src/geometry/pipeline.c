#include "geometry/pipeline.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/snapshots.h"
#include "platform/compiler.h"

enum { WORK_PER_COMMAND = 16, PIXELS_PER_WORK = 256, WORTH_MEASURING = 64 };

struct ph_pipeline {
    ph_snapshots state;
    ph_queue queue;
    uint32_t cut_stipple_count;
};

ph_pipeline *ph_pipeline_create(void)
{
    ph_pipeline *pipeline = calloc(1, sizeof *pipeline);
    if (pipeline)
        ph_queue_init(&pipeline->queue);
    return pipeline;
}

void ph_pipeline_destroy(ph_pipeline *pipeline)
{
    if (!pipeline)
        return;
    ph_snapshots_set_raster(&pipeline->state, &(ph_raster_state){0});
    ph_queue_release(&pipeline->queue);
    free(pipeline);
}

void ph_pipeline_bind(ph_pipeline *pipeline, ph_surface *surface)
{
    ph_queue_finish(&pipeline->queue);
    pipeline->queue.surface = surface;
}

void ph_pipeline_finish(ph_pipeline *pipeline)
{
    ph_queue_finish(&pipeline->queue);
}

void ph_pipeline_set_discarding(ph_pipeline *pipeline, bool discards)
{
    pipeline->queue.discards = discards;
}

bool ph_pipeline_take_failure(ph_pipeline *pipeline)
{
    return pipeline->queue.failed && atomic_exchange(&pipeline->queue.failed, false);
}

void ph_pipeline_set_raster(ph_pipeline *pipeline, const ph_raster_state *state)
{
    ph_snapshots_set_raster(&pipeline->state, state);
}

ph_view_state *ph_pipeline_edit_view(ph_pipeline *pipeline)
{
    pipeline->state.changed |= PH_VIEW_CHANGED;
    return &pipeline->state.view;
}

ph_lighting_state *ph_pipeline_edit_lighting(ph_pipeline *pipeline)
{
    pipeline->state.changed |= PH_LIGHTING_CHANGED;
    return &pipeline->state.lighting;
}

ph_texgen_state *ph_pipeline_edit_texgen(ph_pipeline *pipeline, int unit)
{
    pipeline->state.changed |= PH_TEXGEN_CHANGED << unit;
    return &pipeline->state.texgen[unit];
}

ph_vec4 *ph_pipeline_vertex_space(ph_pipeline *pipeline)
{
    return ph_queue_open(&pipeline->queue);
}

uint32_t ph_pipeline_attributes_read(ph_pipeline *pipeline)
{
    return ph_snapshots_attributes_read(&pipeline->state);
}

/* Opens a chunk for a command that makes fragments, and returns its state; or NULL. */
static const ph_snapshot *begin_drawing(ph_pipeline *pipeline)
{
    ph_queue *queue = &pipeline->queue;
    if (!queue->surface || !ph_queue_open(queue))
        return NULL;
    if (PH_UNLIKELY(queue->surface->back_is_owed))
        ph_surface_settle(queue->surface);
    queue->surface->front_damaged |= pipeline->state.raster.targets >> PH_FRONT_BUFFER & 1;
    return ph_snapshots_take(&pipeline->state, queue, 0);
}

static void *copy_to_input(ph_queue *queue, const void *from, size_t size)
{
    void *to = ph_queue_input(queue, size);
    return to == from ? to : memmove(to, from, size);
}

static const ph_batch *copy_batch(ph_queue *queue, const ph_batch *batch)
{
    const size_t vertex_size = __builtin_popcount(batch->attributes) * sizeof(ph_vec4);
    const ph_vec4 *vertices =
        copy_to_input(queue, batch->vertices, batch->vertex_count * vertex_size);
    ph_batch *copy = ph_queue_input(queue, sizeof *copy);
    *copy = *batch;
    copy->vertices = vertices;
    copy->runs = copy_to_input(queue, batch->runs, batch->run_count * sizeof(ph_run));
    if (batch->indices)
        copy->indices = copy_to_input(queue, batch->indices, batch->index_count * sizeof(uint16_t));
    return copy;
}

void ph_pipeline_draw(ph_pipeline *pipeline, const ph_draw *draw)
{
    ph_queue *queue = &pipeline->queue;
    const ph_batch *batch = draw->batch;
    if (batch->vertex_count == 0 || batch->run_count == 0)
        return;
    const ph_snapshot *state = begin_drawing(pipeline);
    if (!state || (batch->owner && !ph_queue_retain(queue, batch->owner)))
        return;
    if (!batch->owner)
        batch = copy_batch(queue, batch);

    const uint32_t constant_attributes = state->attributes_read & ~batch->attributes;
    struct {
        ph_command command;
        double modelview[16];
        ph_vec4 constants[];
    } *queued = ph_queue_input(queue, sizeof *queued);
    int count = 0;
    for (uint32_t rest = constant_attributes; rest; rest &= rest - 1)
        queued->constants[count++] = draw->current[__builtin_ctz(rest)];
    ph_queue_input(queue, count * sizeof(ph_vec4));
    memcpy(queued->modelview, draw->modelview, sizeof queued->modelview);
    queued->command.is_task = true;
    queued->command.task = (ph_task){state,
                                     batch,
                                     queued->modelview,
                                     queued->constants,
                                     constant_attributes,
                                     &pipeline->cut_stipple_count};

    /* The stipple of a line that is cut carries on in its next batch, so such batches take turns.
     */
    const bool is_chained =
        state->plan->state.line_stipple.factor &&
        (batch->runs[0].cut_before || batch->runs[batch->run_count - 1].cut_after);
    ph_queue_add(queue, &queued->command,
                 WORK_PER_COMMAND + ph_max(batch->vertex_count, batch->index_count / 3));
    if (is_chained)
        ph_queue_catch_up(queue);
}

/* Selection and feedback run at once, on the calling thread. */
static void report(ph_pipeline *pipeline, const ph_draw *draw, ph_output *output)
{
    ph_queue *queue = &pipeline->queue;
    if (!queue->surface || draw->batch->vertex_count == 0)
        return;
    ph_queue_limit(queue);
    const ph_snapshot *state =
        ph_snapshots_take(&pipeline->state, queue, (1U << output->units) - 1);
    output->workspace = ph_queue_workspace(queue, 0);
    if (!state || !output->workspace)
        return;
    output->vertices = &output->workspace->reported_vertices;
    output->vertices->used = 0;
    ph_run_task(&(ph_task){state, draw->batch, draw->modelview, draw->current,
                           (1U << PH_ATTRIBUTES) - 1, NULL},
                output);
    if (output->failed)
        queue->failed = true;
}

bool ph_pipeline_select(ph_pipeline *pipeline, const ph_draw *draw, double *z_min, double *z_max)
{
    ph_output output = {.destination = PH_TO_SELECTION, .z_min = *z_min, .z_max = *z_max};
    /* A pick sees little, so bounds pay for themselves even in a batch that is used once. */
    if (!draw->batch->has_bounds && draw->batch->vertex_count >= WORTH_MEASURING) {
        ph_batch measured = *draw->batch;
        ph_batch_measure(&measured);
        report(pipeline, &(ph_draw){&measured, draw->modelview, draw->current}, &output);
    } else {
        report(pipeline, draw, &output);
    }
    *z_min = output.z_min;
    *z_max = output.z_max;
    return output.hit;
}

void ph_pipeline_feed_back(ph_pipeline *pipeline, const ph_draw *draw, int units,
                           ph_feedback_sink *sink, void *data)
{
    report(pipeline, draw,
           &(ph_output){
               .destination = PH_TO_FEEDBACK, .units = units, .sink = sink, .sink_data = data});
}

static ph_command *rectangle_command(ph_queue *queue, ph_primitive primitive, ph_rect area)
{
    ph_command *command = ph_queue_input(queue, sizeof *command);
    *command = (ph_command){.rectangle = {primitive, ph_tiles_of(area), NULL, 0}};
    return command;
}

static void settle_for_clear(ph_surface *surface, const ph_clear *clear, ph_rect area)
{
    const uint32_t back_bits = clear->mask[PH_BACK_PLANE] | ph_absent_color_bits(&surface->visual);
    const ph_rect all = ph_surface_bounds(surface);
    if (surface->back_is_owed && back_bits == UINT32_MAX && memcmp(&area, &all, sizeof all) == 0)
        surface->back_is_owed = false;
    else if (clear->mask[PH_FRONT_PLANE] || clear->mask[PH_BACK_PLANE])
        ph_surface_settle(surface);
}

void ph_pipeline_clear(ph_pipeline *pipeline, const ph_clear *clear)
{
    ph_queue *queue = &pipeline->queue;
    if (!queue->surface)
        return;
    const ph_visual *visual = &queue->surface->visual;
    const ph_rect area = ph_rect_intersect(clear->area, ph_surface_bounds(queue->surface));
    ph_clear *copy = ph_rect_is_empty(area) || !ph_queue_open(queue)
                         ? NULL
                         : ph_queue_memory(queue, sizeof *copy);
    if (!copy)
        return;
    *copy = *clear;
    const bool has[PH_PLANES] = {true, visual->double_buffered, visual->depth, visual->stencil};
    for (ph_plane plane = 0; plane < PH_PLANES; plane++)
        copy->mask[plane] *= has[plane];
    settle_for_clear(queue->surface, copy, area);
    queue->surface->front_damaged |= copy->mask[PH_FRONT_PLANE] != 0;
    ph_queue_add(queue,
                 rectangle_command(queue, (ph_primitive){.tag = PH_CLEAR, .clear = copy}, area),
                 WORK_PER_COMMAND);
}

static const ph_vec4 *lay_out(ph_queue *queue, const ph_vertex_layout *layout,
                              const ph_window_vertex *position)
{
    ph_vec4 *slots = ph_queue_input(queue, PH_MAX_SLOTS * sizeof *slots);
    slots[PH_WINDOW_SLOT] = (ph_vec4){0, 0, position->window[2], 1};
    slots[PH_COLOR_SLOT] = position->color;
    if (queue->surface->visual.indexed)
        slots[PH_COLOR_SLOT] = (ph_vec4){ph_index_as_color(position->color[0]), 0, 0, 1};
    slots[PH_SECONDARY_SLOT] = position->secondary;
    for (int slot = layout->first_texture_slot; slot < layout->slot_count; slot++)
        slots[slot] = position->texcoord[layout->units[slot - layout->first_texture_slot]];
    return slots;
}

uint32_t *ph_pipeline_pixels(ph_pipeline *pipeline, ph_pixels_kind kind, ph_rect area,
                             const ph_window_vertex *position)
{
    ph_queue *queue = &pipeline->queue;
    const ph_snapshot *state = begin_drawing(pipeline);
    const int width = area.x1 - area.x0,
              row_words = kind == PH_PIXELS_BITMAP ? (width + 31) / 32 : width;
    const size_t words = (size_t)row_words * (area.y1 - area.y0);
    ph_pixels *pixels =
        state ? ph_queue_memory(queue,
                                sizeof *pixels + (words + 2 * PH_PIXELS_MARGIN) * sizeof(uint32_t))
              : NULL;
    if (!pixels)
        return NULL;
    *pixels = (ph_pixels){kind, area, row_words, (uint32_t *)(pixels + 1) + PH_PIXELS_MARGIN};
    const ph_plan *plan = state->plan;
    ph_command *command = rectangle_command(
        queue, (ph_primitive){.tag = ph_tag(plan, PH_PIXELS), .pixels = pixels}, area);
    command->rectangle.vertex = lay_out(queue, &plan->layout, position);
    command->rectangle.slot_count = plan->layout.slot_count;
    ph_queue_add(queue, command, WORK_PER_COMMAND + words / PIXELS_PER_WORK);
    return pixels->words;
}
