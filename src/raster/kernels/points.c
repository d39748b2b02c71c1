/* The coverage of points and point sprites (OpenGL 1.5, section 3.3). */
#include "raster/kernels/tile.h"

static void replace_coordinates(tile *t, vf size)
{
    const ph_vertex_layout *layout = &t->plan->layout;
    const vf zero = vf_splat(0), half = vf_splat(0.5F), one = vf_splat(1);
    for (int slot = layout->first_texture_slot; slot < layout->slot_count; slot++) {
        if (!t->plan->state.units[layout->units[slot - layout->first_texture_slot]].coord_replace)
            continue;
        gradient *coordinates = t->gradients.slots[slot];
        coordinates[0] = (gradient){half, {1 / size, zero}};
        coordinates[1] = (gradient){half, {zero, -1 / size}};
        coordinates[2] = (gradient){zero, {zero, zero}};
        coordinates[3] = (gradient){one, {zero, zero}};
    }
}

static void cover_disc(tile *t, int i, ph_rect box, float size)
{
    const float radius = 0.5F * size, area = 3.14159265F * radius * radius;
    FOR_EACH_VECTOR (box) {
        const vf dx = vf_from(lane_x() + x) - t->gradients.origin_x[i];
        const vf dy = vf_from(lane_y() + y) - t->gradients.origin_y[i];
        add_covered_span(
            t, i, x, y,
            vf_clamp(radius + 0.5F - vf_sqrt(dx * dx + dy * dy), 0, area < 1 ? area : 1));
    }
}

/* Points of one pixel each. */
PH_INLINE void cover_pixels(tile *t, vrect box, unsigned waiting)
{
    const vi lane = (box.y0 & (ROWS - 1)) * PH_BLOCK_SIZE + (box.x0 & (PH_BLOCK_SIZE - 1));
    const lane_offsets lanes = offsets_from(lane);
    const lane_offsets places = offsets_from(span_places(box.x0, box.y0));
    span *next = t->next_span;
    PH_UNROLLED
    for (int i = 0; i < LANES; i++)
        next = add_span(next, places.lane[i], (waiting >> i & 1) << lanes.lane[i]);
    t->next_span = next;
}

void draw_points(tile *t, const group *g)
{
    const ph_raster_state *state = &t->plan->state;
    const bool smooth = state->smooth_points && !state->point_sprite;
    vf size = vf_splat(g->primitives[0]->size);
    for (unsigned rest = g->lanes; rest;) {
        const int i = take_lane(&rest);
        if (PH_UNLIKELY(g->primitives[i]->size != g->primitives[0]->size))
            size = vf_select(mask_from_bits(1U << i), vf_splat(g->primitives[i]->size), size);
    }
    if (!smooth)
        size = vf_max(state->point_sprite ? size : vf_floor(size + 0.5F), vf_splat(1));

    corners c;
    load_corners(&c, t, g, 1);
    c.weight[0] = c.weight[1] = (slope){0};
    set_up(t, g, &c);
    if (state->point_sprite)
        replace_coordinates(t, size);
    if (smooth)
        t->stages |= PH_SUPPLIED_COVERAGE;

    /* A point on the border between two pixels belongs to the right or upper one. */
    const vpoint centre = {c.snapped[0].x + 1, c.snapped[0].y + 1};
    const vrect box = pixels_around(
        &centre, 1, smooth ? point_reach(size) : vi_round(size * HALF_PIXEL), t->bounds);
    unsigned waiting = g->lanes & not_empty(box);
    if (!smooth && mask_bits(vf_equal(size, vf_splat(1))) == ALL_LANES) {
        cover_pixels(t, box, waiting);
        return;
    }
    while (waiting) {
        const int i = take_lane(&waiting);
        if (smooth)
            cover_disc(t, i, lane_rect(&box, i), size[i]);
        else
            cover_rect(t, i, lane_rect(&box, i));
    }
}
