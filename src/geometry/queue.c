#include "geometry/queue.h"

#include <stdlib.h>
#include <string.h>

#include "platform/compiler.h"
#include "simd/isa.h"

PH_KERNEL_TABLE(ph_geometry_kernel, ph_process_batch);

enum {
    /* A chunk is closed at either of these. */
    CHUNK_WORK = 4096,
    CHUNK_BYTES = 40 * 1024,
    LARGEST_COMMAND = PH_BATCH_BYTES + PH_BATCH_INDICES * sizeof(uint16_t) +
                      PH_BATCH_RUNS * sizeof(ph_run) + 2048,
    FRAME_BYTES = 16 * 1024 * 1024,
    RECENTLY_RETAINED = 4
};

/* A few of these serve all chunks in turn, so that vertices pass through warm memory. */
struct ph_input {
    ph_command *first, **last;
    size_t used, work;
    _Alignas(max_align_t) char bytes[CHUNK_BYTES + LARGEST_COMMAND];
};

void ph_run_task(const ph_task *task, ph_output *output)
{
    ph_process_batch[ph_isa_in_use()](task, output);
}

/* Passes `memory` on, noting the failure if there is none. */
static void *checked(ph_queue *queue, void *memory)
{
    if (!memory)
        queue->failed = true;
    return memory;
}

static bool append(ph_growable *buffer, const void *item, size_t size)
{
    void *room = ph_growable_add(buffer, size);
    if (room)
        memcpy(room, item, size);
    return room != NULL;
}

ph_workspace *ph_queue_workspace(ph_queue *queue, int thread)
{
    ph_workspace **slot = &queue->workspaces[thread];
    if (!*slot && (*slot = checked(queue, malloc(sizeof **slot))) != NULL)
        memset(*slot, 0, offsetof(ph_workspace, outcodes));
    return *slot;
}

static void add_rectangle(const ph_command *command, ph_output *output)
{
    ph_primitive primitive = command->rectangle.primitive;
    primitive.first = (uint32_t)output->vertices->used;
    if ((command->rectangle.vertex && !append(output->vertices, command->rectangle.vertex,
                                              command->rectangle.slot_count * sizeof(ph_vec4))) ||
        !ph_unsorted_add(&output->workspace->unsorted, primitive, command->rectangle.range))
        output->failed = true;
}

static size_t used_bytes(const ph_bins *bins)
{
    return bins->starts.used + bins->primitives.used + bins->vertices.used;
}

static void run_chunk(void *data, int chunk, int thread)
{
    ph_queue *queue = data;
    ph_bins *bins = &queue->bins[chunk];
    ph_output output = {.destination = PH_TO_BINS,
                        .workspace = ph_queue_workspace(queue, thread),
                        .vertices = &bins->vertices};
    bins->vertices.used = 0;
    bins->tiles = (ph_rect){0};
    if (output.workspace) {
        ph_geometry_kernel *const process = ph_process_batch[ph_isa_in_use()];
        const ph_input *input = queue->inputs[chunk % queue->input_count];
        size_t fetched = 0;
        for (const ph_command *command = input->first; command; command = command->next) {
            /* Small commands are fetched a few ahead. A large batch fetches its own vertices. */
            const size_t reached = (size_t)((const char *)command - input->bytes);
            if (reached > fetched)
                fetched = reached;
            for (; fetched < reached + 2 * PH_PREFETCH_DISTANCE && fetched < input->used;
                 fetched += PH_CACHE_LINE)
                ph_will_read(input->bytes, fetched, 1);
            if (command->is_task)
                process(&command->task, &output);
            else
                add_rectangle(command, &output);
        }
        if (!ph_bins_sort(bins, &output.workspace->unsorted) || output.failed)
            queue->failed = true;
        queue->binned_bytes += used_bytes(bins);
    }
    queue->binned[chunk] = true;
}

void ph_queue_init(ph_queue *queue)
{
    const int threads = ph_thread_count();
    queue->input_count = threads == 1 ? 1 : ph_min(2 * threads, PH_MAX_INPUTS);
    queue->job.run = run_chunk;
    queue->job.data = queue;
    queue->frame = 1;
}

static void release_bins(ph_queue *queue)
{
    for (int chunk = 0; chunk < PH_MAX_CHUNKS; chunk++)
        if (queue->bins[chunk].vertices.bytes || queue->bins[chunk].starts.bytes ||
            queue->bins[chunk].primitives.bytes)
            ph_bins_release(&queue->bins[chunk]);
}

void ph_queue_release(ph_queue *queue)
{
    release_bins(queue);
    for (int i = 0; i < queue->input_count; i++)
        free(queue->inputs[i]);
    for (int thread = 0; thread < PH_MAX_THREADS; thread++) {
        ph_workspace *workspace = queue->workspaces[thread];
        if (!workspace)
            continue;
        ph_growable_release(&workspace->unsorted.primitives);
        ph_growable_release(&workspace->unsorted.ranges);
        ph_growable_release(&workspace->reported_vertices);
        free(workspace);
    }
    ph_growable_release(&queue->plans);
    ph_growable_release(&queue->retained);
    ph_arena_release(&queue->memory);
}

static void close_chunk(ph_queue *queue, bool share)
{
    if (queue->open && queue->open->first) {
        queue->binned[queue->chunk_count++] = false;
        ph_job_offer(&queue->job, queue->chunk_count, share);
    }
    queue->open = NULL;
}

void ph_queue_catch_up(ph_queue *queue)
{
    close_chunk(queue, false);
    for (int chunk = ph_max(queue->chunk_count - queue->input_count, 0); chunk < queue->chunk_count;
         chunk++)
        ph_job_await(&queue->job, &queue->binned[chunk]);
}

/* Bins keep their memory for the next frame, unless unlike frames have left too much behind. */
static void limit_kept_memory(ph_queue *queue)
{
    size_t kept = 0;
    for (int chunk = 0; chunk < queue->chunk_count; chunk++) {
        const ph_bins *bins = &queue->bins[chunk];
        kept += bins->starts.capacity + bins->primitives.capacity + bins->vertices.capacity;
    }
    if (kept > 3 * (size_t)FRAME_BYTES)
        release_bins(queue);
}

void ph_queue_finish(ph_queue *queue)
{
    close_chunk(queue, false);
    if (queue->chunk_count > 0) {
        ph_job_finish(&queue->job);
        if (!queue->discards)
            ph_scene_draw(&(ph_scene){queue->surface, (const ph_plan *const *)queue->plans.bytes,
                                      queue->bins, queue->chunk_count});
        limit_kept_memory(queue);
    }
    ph_shared **retained = (ph_shared **)queue->retained.bytes;
    for (size_t i = 0; i < queue->retained.used / sizeof(ph_shared *); i++)
        ph_release(retained[i]);
    queue->retained.used = queue->plans.used = 0;
    queue->binned_bytes = 0;
    queue->chunk_count = 0;
    queue->frame++;
    ph_arena_reset(&queue->memory);
}

void ph_queue_limit(ph_queue *queue)
{
    if (queue->chunk_count == PH_MAX_CHUNKS ||
        queue->memory.used + queue->binned_bytes > FRAME_BYTES)
        ph_queue_finish(queue);
}

void *ph_queue_open(ph_queue *queue)
{
    if (PH_UNLIKELY(!queue->open)) {
        ph_queue_limit(queue);
        if (queue->chunk_count >= queue->input_count)
            ph_job_await(&queue->job, &queue->binned[queue->chunk_count - queue->input_count]);
        ph_input **input = &queue->inputs[queue->chunk_count % queue->input_count];
        if (!*input && !(*input = checked(queue, malloc(sizeof **input))))
            return NULL;
        ph_will_write(*input, 0, 2 * PH_PREFETCH_DISTANCE);
        queue->open = *input;
        queue->open->first = NULL;
        queue->open->last = &queue->open->first;
        queue->open->used = queue->open->work = 0;
    }
    return queue->open->bytes + queue->open->used;
}

void *ph_queue_input(ph_queue *queue, size_t size)
{
    void *bytes = queue->open->bytes + queue->open->used;
    if (size < PH_PREFETCH_DISTANCE)
        ph_will_write(bytes, 2 * PH_PREFETCH_DISTANCE, size);
    queue->open->used += ph_round_up(size, _Alignof(max_align_t));
    return bytes;
}

void ph_queue_add(ph_queue *queue, ph_command *command, size_t work)
{
    ph_input *input = queue->open;
    command->next = NULL;
    *input->last = command;
    input->last = &command->next;
    input->work += work;
    if (input->work >= CHUNK_WORK || input->used >= CHUNK_BYTES)
        close_chunk(queue, true);
}

void *ph_queue_memory(ph_queue *queue, size_t size)
{
    return checked(queue, ph_arena_take(&queue->memory, size));
}

bool ph_queue_retain(ph_queue *queue, ph_shared *shared)
{
    ph_shared *const *retained = (ph_shared *const *)queue->retained.bytes;
    const size_t count = queue->retained.used / sizeof(ph_shared *);
    for (size_t age = 1; age <= RECENTLY_RETAINED && age <= count; age++)
        if (retained[count - age] == shared)
            return true;
    if (!append(&queue->retained, &shared, sizeof(ph_shared *)))
        return checked(queue, NULL);
    ph_retain(shared);
    return true;
}

const ph_plan *ph_queue_plan(ph_queue *queue, const ph_raster_state *state)
{
    for (int unit = 0; state->unit_mask >> unit; unit++)
        if (state->unit_mask >> unit & 1 &&
            !ph_queue_retain(queue, &state->units[unit].texture->shared))
            return NULL;
    ph_plan *plan = ph_queue_memory(queue, offsetof(ph_plan, state) + ph_raster_state_size(state));
    if (!plan)
        return NULL;
    ph_plan_make(plan, state, &queue->surface->visual);
    plan->number = (uint32_t)(queue->plans.used / sizeof(ph_plan *));
    return checked(queue, append(&queue->plans, &plan, sizeof(ph_plan *)) ? plan : NULL);
}
