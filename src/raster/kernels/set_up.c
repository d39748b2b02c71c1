/* Turns a group's vertices into gradients, a primitive to a lane. */
#include "raster/kernels/tile.h"

PH_INLINE slope slope_of(const slope weight[2], vf step1, vf step2)
{
    return (slope){weight[0].x * step1 + weight[1].x * step2,
                   weight[0].y * step1 + weight[1].y * step2};
}

PH_INLINE void set_up_depth(tile *t, const corners *c, int count)
{
    gradients *out = &t->gradients;
    const vf z = c->window[0].z;
    out->depth = vi_round(vf_clamp(z, 0, 1) * PH_DEPTH_MAX);
    out->depth_slope = slope_of(c->weight, (c->window[count > 1].z - z) * PH_DEPTH_MAX,
                                (c->window[count - 1].z - z) * PH_DEPTH_MAX);
    const ph_raster_state *state = &t->plan->state;
    if (count == 3 && state->offset.fill) {
        const vf steepest = vf_max(vf_abs(out->depth_slope.x), vf_abs(out->depth_slope.y));
        const vf offset = steepest * state->offset.factor + state->offset.units * PH_OFFSET_UNIT;
        out->depth += vi_round(vf_clamp(offset, -0x1p28F, 0x1p28F));
    }
}

/* Gives the slopes of the second and third vertex's weights, over w. */
PH_INLINE void set_up_perspective(tile *t, const corners *c, int count, slope weight[2])
{
    gradients *out = &t->gradients;
    const vf one = vf_splat(1);
    const vf w[3] = {count > 1 ? c->window[0].w : one, count > 1 ? c->window[1].w : one,
                     count > 1 ? c->window[count - 1].w : one};
    out->inverse_w = w[0];
    if (mask_bits(vf_equal(w[0], w[1]) & vf_equal(w[0], w[2])) == ALL_LANES)
        out->w = 1 / w[0];
    else
        t->stages |= PH_PERSPECTIVE;
    out->inverse_w_slope = slope_of(c->weight, w[1] - w[0], w[2] - w[0]);
    PH_UNROLLED
    for (int i = 0; i < 2; i++) {
        weight[i] = (slope){c->weight[i].x * w[i + 1], c->weight[i].y * w[i + 1]};
        out->weight[i] = (slope){weight[i].x * WHOLE_WEIGHT, weight[i].y * WHOLE_WEIGHT};
    }
}

/* Two channels from 0 to 1, in 8.7 bits each. */
PH_INLINE vs channel_pair(vf low, vf high)
{
    const float scale = 255 * 128;
    return (vs)((vu)vi_truncate(low * scale) | (vu)vi_truncate(high * scale) << 16);
}

PH_INLINE void set_up_color(tile *t, const group *g, int count)
{
    vs pairs[3][2];
    PH_UNROLLED
    for (int corner = count - 1; corner >= 0; corner--) {
        if (corner < count - 1 && t->plan->state.flat) {
            memcpy(pairs[corner], pairs[count - 1], sizeof pairs[0]);
            continue;
        }
        const vquad color = load_quads_of(g->vertices[corner], PH_COLOR_SLOT);
        pairs[corner][0] = channel_pair(color.x, color.z);
        pairs[corner][1] = channel_pair(color.y, color.w);
    }
    vi any_step = {0};
    for (int pair = 0; pair < 2; pair++) {
        vi *out = t->gradients.color[pair];
        out[0] = (vi)((pairs[0][pair] >> 2) + 16); /* with a half, to round */
        out[1] = (vi)((vus)pairs[count > 1][pair] - (vus)pairs[0][pair]);
        out[2] = count == 3 ? (vi)((vus)pairs[2][pair] - (vus)pairs[0][pair]) : (vi){0};
        any_step |= out[1] | out[2];
    }
    if (mask_bits(vi_zero(any_step)) != ALL_LANES)
        t->stages |= PH_COLOR_VARIES;
}

PH_INLINE void set_up_slot(tile *t, const group *g, int count, int slot, const slope weight[2])
{
    vf values[3][4];
    PH_UNROLLED
    for (int corner = 0; corner < count; corner++) {
        const vquad quad = load_quads_of(g->vertices[corner], slot);
        memcpy(values[corner], &quad, sizeof quad);
    }
    if (slot < t->plan->layout.first_texture_slot && t->plan->state.flat)
        for (int corner = 0; corner < count - 1; corner++)
            memcpy(values[corner], values[count - 1], 3 * sizeof(vf));

    gradient *out = t->gradients.slots[slot];
    const vf zero = vf_splat(0);
    PH_UNROLLED
    for (int i = 0; i < 4; i++)
        out[i] = (gradient){values[0][i],
                            slope_of(weight, count > 1 ? values[1][i] - values[0][i] : zero,
                                     count > 2 ? values[2][i] - values[0][i] : zero)};
    const vmask plain = vf_equal(out[3].base, vf_splat(1)) & vf_equal(out[3].slope.x, zero) &
                        vf_equal(out[3].slope.y, zero);
    t->gradients.projective |= (unsigned)(mask_bits(plain) != ALL_LANES) << slot;
}

PH_INLINE void set_up_corners(tile *t, const group *g, const corners *c, int count)
{
    gradients *out = &t->gradients;
    out->origin_x = vf_from(c->snapped[0].x) * (1.0F / SUBPIXELS);
    out->origin_y = vf_from(c->snapped[0].y) * (1.0F / SUBPIXELS);
    set_up_depth(t, c, count);
    slope weight[2];
    set_up_perspective(t, c, count, weight);
    set_up_color(t, g, count);
    out->projective = 0;
    for (int slot = PH_SECONDARY_SLOT; slot < t->plan->layout.slot_count; slot++)
        set_up_slot(t, g, count, slot, weight);
}

void set_up(tile *t, const group *g, const corners *c)
{
    if (c->count == 3)
        set_up_corners(t, g, c, 3);
    else if (c->count == 2)
        set_up_corners(t, g, c, 2);
    else
        set_up_corners(t, g, c, 1);
}
