#include "platform/arena.h"

#include <stdlib.h>

#include "platform/prefetch.h"

enum { BLOCK_BYTES = 64 * 1024 };

struct ph_arena_block {
    ph_arena_block *next;
    size_t capacity;
    _Alignas(max_align_t) char bytes[];
};

/* Moves to the next block, which is replaced if it is too small. */
static bool advance(ph_arena *arena, size_t size)
{
    ph_arena_block **link = arena->current ? &arena->current->next : &arena->first;
    if (!*link || (*link)->capacity < size) {
        const size_t capacity = size > BLOCK_BYTES ? size : BLOCK_BYTES;
        ph_arena_block *block = malloc(sizeof *block + capacity);
        if (!block)
            return false;
        block->next = *link ? (*link)->next : NULL;
        block->capacity = capacity;
        free(*link);
        *link = block;
    }
    arena->current = *link;
    arena->used_in_block = 0;
    return true;
}

void *ph_arena_take(ph_arena *arena, size_t size)
{
    size = ph_round_up(size, _Alignof(max_align_t));
    if ((!arena->current || arena->current->capacity - arena->used_in_block < size) &&
        !advance(arena, size))
        return NULL;
    void *piece = arena->current->bytes + arena->used_in_block;
    ph_will_write(piece, PH_PREFETCH_DISTANCE, size < PH_PREFETCH_DISTANCE ? size : 0);
    arena->used_in_block += size;
    arena->used += size;
    return piece;
}

/* Blocks that this frame did not reach are freed, so what is kept follows what is used. */
static void free_from(ph_arena_block **link)
{
    while (*link) {
        ph_arena_block *block = *link;
        *link = block->next;
        free(block);
    }
}

void ph_arena_reset(ph_arena *arena)
{
    if (arena->current)
        free_from(&arena->current->next);
    *arena = (ph_arena){.first = arena->first};
}

void ph_arena_release(ph_arena *arena)
{
    free_from(&arena->first);
    *arena = (ph_arena){0};
}

bool ph_growable_grow(ph_growable *buffer, size_t extra)
{
    if (extra > SIZE_MAX / 4 || buffer->used > SIZE_MAX / 4)
        return false;
    const size_t needed = buffer->used + extra, capacity = needed + needed / 2 + 16;
    char *bytes = realloc(buffer->bytes, capacity);
    if (!bytes)
        return false;
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return true;
}

void ph_growable_release(ph_growable *buffer)
{
    free(buffer->bytes);
    *buffer = (ph_growable){0};
}
