/* A frame in the making. Commands are gathered into chunks. While the caller fills one, workers
 * turn earlier ones into bins; at the end all threads draw the bins, tile by tile. */
#ifndef PH_GEOMETRY_QUEUE_H
#define PH_GEOMETRY_QUEUE_H

#include "geometry/task.h"
#include "platform/workers.h"

enum { PH_MAX_CHUNKS = PH_MAX_BINS, PH_MAX_INPUTS = 16 };

typedef struct ph_command {
    struct ph_command *next;
    bool is_task;
    union {
        ph_task task;
        struct {
            ph_primitive primitive; /* a clear, or pixels */
            ph_tile_range range;
            const ph_vec4 *vertex;
            int slot_count;
        } rectangle;
    };
} ph_command;

typedef struct ph_input ph_input;

/* Zero it, then call ph_queue_init. */
typedef struct {
    ph_surface *surface;
    unsigned frame; /* changes whenever what was queued is forgotten */
    bool discards;  /* a finished frame is not drawn */
    atomic_bool failed;

    ph_arena memory;
    ph_growable plans, retained;
    atomic_size_t binned_bytes;

    ph_input *open; /* the chunk being filled, or NULL */
    ph_input *inputs[PH_MAX_INPUTS];
    int input_count, chunk_count;
    ph_job job;
    ph_workspace *workspaces[PH_MAX_THREADS];
    atomic_bool binned[PH_MAX_CHUNKS];
    ph_bins bins[PH_MAX_CHUNKS];
} ph_queue;

void ph_queue_init(ph_queue *queue);
/* The queue must be finished. */
void ph_queue_release(ph_queue *queue);
void ph_queue_finish(ph_queue *queue);

/* Comes first in adding a command, since it finishes a frame that has grown too large. Returns the
 * chunk's next free byte, with room for a whole batch and its command; NULL when out of memory. */
void *ph_queue_open(ph_queue *queue);
/* Takes the open chunk's next bytes. They last until the command has run. */
void *ph_queue_input(ph_queue *queue, size_t size);
/* `work` counts roughly in vertices. */
void ph_queue_add(ph_queue *queue, ph_command *command, size_t work);
/* Returns once every command so far has run. */
void ph_queue_catch_up(ph_queue *queue);
/* Finishes the frame if it has grown too large. */
void ph_queue_limit(ph_queue *queue);

/* What these give lasts until the frame is drawn. They fail only when out of memory. */
void *ph_queue_memory(ph_queue *queue, size_t size);
bool ph_queue_retain(ph_queue *queue, ph_shared *shared);
const ph_plan *ph_queue_plan(ph_queue *queue, const ph_raster_state *state);
ph_workspace *ph_queue_workspace(ph_queue *queue, int thread);

#endif
