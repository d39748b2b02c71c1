/* Memory that is handed out piece by piece, taken back all at once, and kept for the next frame. */
#ifndef PH_PLATFORM_ARENA_H
#define PH_PLATFORM_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct ph_arena_block ph_arena_block;

/* Pieces never move. Zero it to start. */
typedef struct {
    ph_arena_block *first, *current;
    size_t used_in_block, used;
} ph_arena;

/* Aligned for any type. NULL when out of memory. */
void *ph_arena_take(ph_arena *arena, size_t size);
void ph_arena_reset(ph_arena *arena);
void ph_arena_release(ph_arena *arena);

/* One piece that grows, and may move when it does. Zero it to start. */
typedef struct {
    char *bytes;
    size_t used, capacity;
} ph_growable;

bool ph_growable_grow(ph_growable *buffer, size_t extra);
void ph_growable_release(ph_growable *buffer);

/* Room for `extra` bytes past the used ones, or NULL when out of memory. */
static inline void *ph_growable_room(ph_growable *buffer, size_t extra)
{
    return buffer->capacity - buffer->used > extra || ph_growable_grow(buffer, extra)
               ? buffer->bytes + buffer->used
               : NULL;
}

/* The same, and counts them as used. */
static inline void *ph_growable_add(ph_growable *buffer, size_t size)
{
    void *added = ph_growable_room(buffer, size);
    if (added)
        buffer->used += size;
    return added;
}

static inline size_t ph_round_up(size_t size, size_t multiple)
{
    return (size + multiple - 1) / multiple * multiple;
}

#endif
