#include "gl/vertices/blocks.h"

void ph_vertex_layout_init(ph_vertex_layout *layout, uint32_t attributes)
{
    layout->attributes = attributes | 1U << PH_POSITION;
    layout->stride = 0;
    for (uint32_t left = layout->attributes; left; left &= left - 1)
        layout->order[layout->stride++] = (uint8_t)__builtin_ctz(left);
}

int ph_vertex_layout_capacity(const ph_vertex_layout *layout)
{
    const int slots = PH_BATCH_BYTES / sizeof(ph_vec4);
    return layout->stride * PH_BATCH_VERTICES <= slots ? PH_BATCH_VERTICES : slots / layout->stride;
}

int ph_cut_run(ph_run *run, int count)
{
    int repeated = 0;
    if (run->mode == GL_TRIANGLE_STRIP || run->mode == GL_QUAD_STRIP) {
        count &= ~1; /* so that the next run winds the same way */
        repeated = 2;
    } else if (!ph_is_independent(run->mode)) {
        /* A polygon holds a vertex back, so that a run is sure to follow and close its outline. */
        if (ph_is_fan(run->mode) && count > 0)
            count--;
        repeated = 1;
    }
    run->count = (uint16_t)ph_complete_vertices(run->mode, (uint32_t)count);
    if (run->count == 0)
        return 0;
    run->cut_after = repeated > 0;
    if (run->mode == GL_LINE_LOOP)
        run->mode = GL_LINE_STRIP;
    return run->count - repeated;
}

ph_piece ph_block_take(ph_block *block, int room)
{
    const bool goes_on = block->next > 0 && !ph_is_independent(block->mode);
    ph_piece piece = {.first = block->next,
                      .leads = goes_on && ph_is_fan(block->mode),
                      .run = {.mode = (uint8_t)block->mode, .cut_before = goes_on}};
    if (ph_block_left(block) > (uint32_t)room) {
        block->next += (uint32_t)ph_cut_run(&piece.run, room);
        piece.count = piece.run.count;
    } else {
        piece.count = (int)ph_block_left(block);
        block->next = block->count;
        piece.closes = goes_on && block->mode == GL_LINE_LOOP;
        if (piece.closes)
            piece.run.mode = GL_LINE_STRIP;
    }
    piece.run.count = (uint16_t)(piece.count + piece.leads + piece.closes);
    return piece;
}
