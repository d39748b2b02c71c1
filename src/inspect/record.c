#include "inspect/record.h"

#include <stdlib.h>
#include <string.h>

void ph_record_free(ph_record *record)
{
    if (!record)
        return;
    free(record->pieces);
    free(record->steps);
    free(record);
}

/* The array, moved if need be to hold one more; or NULL. */
static void *with_room(void *items, size_t size, size_t count, size_t *capacity, size_t limit)
{
    if (count < *capacity)
        return items;
    const size_t wanted = count ? 2 * count : 256;
    void *larger = wanted <= limit ? realloc(items, wanted * size) : NULL;
    if (larger)
        *capacity = wanted;
    return larger;
}

void ph_record_new_picture(ph_record *record)
{
    record->setup_count = 0;
    record->piece_count = 0;
    record->lacks_pieces = false;
}

void ph_record_end_frame(ph_record *record)
{
    record->step_count -= record->ended_steps;
    if (record->step_count > 0)
        memmove(record->steps, record->steps + record->ended_steps,
                record->step_count * sizeof *record->steps);
    record->ended_steps = record->step_count;
    record->lacks_steps &= record->step_count == PH_MAX_STEPS / 2;
}

static bool same_planes(const ph_setup *a, const ph_setup *b, int count)
{
    for (int i = 0; i < 4 * count; i++)
        if (a->volume.planes[i / 4][i % 4] != b->volume.planes[i / 4][i % 4])
            return false;
    return true;
}

bool ph_same_camera(const ph_setup *a, const ph_setup *b)
{
    return same_planes(a, b, PINHOLE_CLIP_PLANE0) &&
           memcmp(a->viewport, b->viewport, sizeof a->viewport) == 0;
}

void ph_record_setup(ph_record *record, const ph_transform_state *transform,
                     const ph_volume *volume, const double *view)
{
    ph_setup wanted = {.volume = *volume,
                       .perspective = ph_is_perspective(transform->projection.top)};
    memcpy(wanted.viewport, transform->viewport, sizeof wanted.viewport);
    int i = record->setup_count - 1;
    while (i >= 0 && !(ph_same_camera(&record->setups[i], &wanted) &&
                       same_planes(&record->setups[i], &wanted, PH_VOLUME_PLANES)))
        i--;
    if (i < 0 && record->setup_count < PH_MAX_SETUPS) {
        i = record->setup_count++;
        record->setups[i] = wanted;
    }
    record->setup = i;
    if (i >= 0 && view && !record->setups[i].has_view) {
        record->setups[i].has_view = true;
        memcpy(record->setups[i].view, view, sizeof wanted.view);
    }
}

void ph_record_piece(ph_record *record, const ph_shape *shape, const uint32_t colors[3])
{
    ph_piece_of_scene piece = {.count = (uint8_t)shape->count, .setup = (uint8_t)record->setup};
    for (int i = 0; i < shape->count; i++) {
        piece.colors[i] = colors[i];
        for (int k = 0; k < 3; k++) {
            const double coordinate = shape->corners[i][k] / shape->corners[i][3];
            if (!(fabs(coordinate) < 1e30))
                return;
            piece.corners[i][k] = (float)coordinate;
        }
    }
    ph_piece_of_scene *pieces = record->setup < 0
                                    ? NULL
                                    : with_room(record->pieces, sizeof piece, record->piece_count,
                                                &record->piece_capacity, PH_MAX_PIECES);
    if (!pieces) {
        record->lacks_pieces = true;
        return;
    }
    record->pieces = pieces;
    pieces[record->piece_count++] = piece;
    record->setups[record->setup].pieces++;
}

void ph_record_step(ph_record *record, const ph_site *site, GLenum mode,
                    const ph_matrix_stack *stack)
{
    /* The frame that ended and the one in progress have half of the room each. */
    ph_step *steps = record->step_count - record->ended_steps == PH_MAX_STEPS / 2
                         ? NULL
                         : with_room(record->steps, sizeof *steps, record->step_count,
                                     &record->step_capacity, PH_MAX_STEPS);
    if (!steps) {
        record->lacks_steps = true;
        return;
    }
    record->steps = steps;
    ph_step *step = &steps[record->step_count++];
    *step = (ph_step){.site = *site, .mode = mode, .depth = stack->depth};
    memcpy(step->matrix, stack->top, sizeof step->matrix);
}
