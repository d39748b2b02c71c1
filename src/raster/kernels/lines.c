/* The coverage of lines (OpenGL 1.5, section 3.4). A line advances along its major axis, u, and
 * covers as many pixels as it is wide along the other, v. Ties are broken as the specification
 * says: as if both ends lay a hair to the left, and a much finer hair lower. */
#include "raster/kernels/tile.h"

enum { FRACTION_BITS = 16 };

typedef struct {
    vi u_low, u_high; /* the pixels drawn, up to but not including the high one */
    vi first_u;       /* where the stipple starts */
    vi du, dv;        /* in subpixels, with du positive */
    vu at_zero;       /* pixel (u, v) is covered if 0 <= at_zero + du * v - dv * u < width * du */
    vi v_at_zero, v_step; /* an estimate of the lowest pixel, with FRACTION_BITS */
    unsigned x_major, backward;
} walks;

/* The first pixel along u whose diamond a line that starts at `point` has yet to leave. */
PH_INLINE vi first_pixel(vpoint point, vmask x_major, vmask backward)
{
    const vi pixel_x = (point.x + (HALF_PIXEL - 1)) >> PH_SUBPIXEL_BITS;
    const vi pixel_y = (point.y + (HALF_PIXEL - 1)) >> PH_SUBPIXEL_BITS;
    const vi x = point.x - pixel_x * SUBPIXELS, y = point.y - pixel_y * SUBPIXELS;
    const vi zero = vi_splat(0);
    const vmask in_diamond =
        vi_less(vi_abs(x) + vi_abs(y), HALF_PIXEL + vi_where(vi_less(zero, x), 1));
    const vmask past_centre = vi_less(zero, vi_select(x_major, x, y)) ^ backward;
    const vi onward = vi_select(backward, vi_splat(-1), vi_splat(1));
    return vi_select(x_major, pixel_x, pixel_y) +
           vi_select(past_centre & ~in_diamond, onward, zero);
}

/* Returns the lines that may have a pixel within the tile's bounds. */
PH_INLINE unsigned plan_walks(walks *w, const tile *t, const vpoint ends[2], int width)
{
    const vi dx = ends[1].x - ends[0].x, dy = ends[1].y - ends[0].y;
    const vmask x_major = ~vi_less(vi_abs(dx), vi_abs(dy));
    const vi du = vi_select(x_major, dx, dy), dv = vi_select(x_major, dy, dx);
    const vmask backward = vi_negative(du);
    w->du = vi_abs(du);
    w->dv = vi_select(backward, -dv, dv);
    const vi start_u = vi_select(x_major, ends[0].x, ends[0].y);
    const vi start_v = vi_select(x_major, ends[0].y, ends[0].x);
    w->x_major = mask_bits(x_major);
    w->backward = mask_bits(backward);

    /* Whole pixels and their fractions go apart, so that only the former's products wrap around. */
    const vi to_edge = width * HALF_PIXEL - start_v + HALF_PIXEL;
    const vi fractions = w->du * ((to_edge & (SUBPIXELS - 1)) - HALF_PIXEL) +
                         w->dv * (start_u & (SUBPIXELS - 1)) -
                         vi_where(x_major & vi_less(vi_splat(0), w->dv), 1);
    w->at_zero = (vu)w->du * (vu)(to_edge >> PH_SUBPIXEL_BITS) +
                 (vu)w->dv * (vu)(start_u >> PH_SUBPIXEL_BITS) +
                 (vu)(fractions >> PH_SUBPIXEL_BITS);

    w->first_u = first_pixel(ends[0], x_major, backward);
    const vi end_u = first_pixel(ends[1], x_major, backward);
    const ph_rect bounds = t->bounds;
    w->u_low = vi_max(vi_select(backward, end_u + 1, w->first_u),
                      vi_select(x_major, vi_splat(bounds.x0), vi_splat(bounds.y0)));
    w->u_high = vi_min(vi_select(backward, w->first_u + 1, end_u),
                       vi_select(x_major, vi_splat(bounds.x1), vi_splat(bounds.y1)));

    /* The estimate is the true lowest pixel, or the one below it. */
    const vf rise = vf_from(w->dv) / vf_from(vi_max(w->du, vi_splat(1)));
    const vf lowest = (vf_from(start_v) - rise * vf_from(start_u)) * (1.0F / SUBPIXELS) +
                      (0.95F - 0.5F * (float)width);
    w->v_at_zero = vi_round(lowest * (1 << FRACTION_BITS));
    w->v_step = vi_round(rise * (1 << FRACTION_BITS));
    const vf at_low = lowest + rise * vf_from(w->u_low),
             at_high = lowest + rise * vf_from(w->u_high);
    return mask_bits(vi_less(w->u_low, w->u_high) & vi_less(vi_splat(0), w->du) &
                     vf_less(vf_min(at_low, at_high), vf_splat(PH_TILE_SIZE + 1)) &
                     vf_less(vf_splat((float)(-1 - width)), vf_max(at_low, at_high)));
}

PH_INLINE bool stipple_shows(const ph_raster_state *state, uint32_t count)
{
    return state->line_stipple.pattern >> (count / state->line_stipple.factor % 16) & 1;
}

static uint64_t stippled(const ph_raster_state *state, const walks *w, int i, uint32_t count)
{
    uint64_t shown = 0;
    for (int u = w->u_low[i]; u < w->u_high[i]; u++) {
        const int along = w->backward >> i & 1 ? w->first_u[i] - u : u - w->first_u[i];
        shown |= (uint64_t)stipple_shows(state, count + along) << u;
    }
    return shown;
}

PH_INLINE span *walk(const tile *t, const walks *w, int i, uint64_t shown, int width, bool x_major)
{
    const int u_size = x_major ? PH_BLOCK_SIZE : ROWS, v_size = x_major ? ROWS : PH_BLOCK_SIZE;
    const int candidates = (u_size + width + 2 * (v_size - 1)) / v_size;
    const uint32_t du = (uint32_t)w->du[i], dv = (uint32_t)w->dv[i];
    const vu first = w->at_zero[i] + du * (vu)(x_major ? lane_y() : lane_x()) -
                     dv * (vu)(x_major ? lane_x() : lane_y());
    const vu limit = (vu)vi_splat((int32_t)(du * width));

    span *next = t->next_span;
    const int v_step = w->v_step[i];
    int u = w->u_low[i] & -u_size;
    int lowest = w->v_at_zero[i] + v_step * u + ph_min(v_step, 0) * (u_size - 1);
    for (const int end = w->u_high[i]; u < end; u += u_size, lowest += v_step * u_size) {
        const unsigned along = x_major ? lanes_of_columns(shown >> u) : lanes_of_rows(shown >> u);
        int v = lowest >> FRACTION_BITS & -v_size;
        for (int k = 0; k < candidates; k++, v += v_size) {
            const unsigned in_tile = (unsigned)v < PH_TILE_SIZE ? (unsigned)v : PH_TILE_SIZE;
            const unsigned lanes =
                mask_bits(vu_less(first + (du * v - dv * u), limit)) & along &
                (x_major ? t->row_lanes[in_tile / ROWS] : t->strip_lanes[in_tile / PH_BLOCK_SIZE]);
            next = add_span(next, x_major ? span_place(i, u, v) : span_place(i, v, u), lanes);
        }
    }
    return next;
}

/* Four pixels of each line lie in two blocks, one after the other along v. */
typedef struct {
    lane_offsets pixels; /* 16 bits for each block */
    lane_offsets places; /* of the first block */
} stride;

enum { BLOCK_PIXELS = PH_BLOCK_SIZE * PH_BLOCK_SIZE };

/* Walks lines one pixel wide together, a line to a lane, for as many strides as the longest has. */
PH_INLINE void walk_together(const tile *t, const walks *w, vi stride_counts, stride *strides)
{
    const vmask x_major = mask_from_bits(w->x_major), falls = vi_negative(w->dv);
    const vi v_low = vi_select(x_major, vi_splat(t->bounds.y0), vi_splat(t->bounds.x0));
    const vi v_high = vi_select(x_major, vi_splat(t->bounds.y1), vi_splat(t->bounds.x1));
    const vi onward = vi_where(falls, -1) | 1, climb = vi_abs(w->dv);
    const vi u_shift = vi_where(~x_major, 2), v_shift = 2 - u_shift;

    vi u = w->u_low & -PH_BLOCK_SIZE;
    vi v = (vi)((vu)w->v_at_zero + (vu)w->v_step * (vu)u) >> FRACTION_BITS;
    vi slack = (vi)(w->at_zero + (vu)w->du * (vu)v - (vu)w->dv * (vu)u);
    v -= slack >> 31;
    slack += w->du & slack >> 31;
    slack = vi_select(falls, w->du - 1 - slack, slack);

    for (int n = 0; mask_bits(vi_less(vi_splat(n), stride_counts)); n++, u += PH_BLOCK_SIZE) {
        const vi block = (v - vi_where(falls, PH_BLOCK_SIZE - 1)) & -PH_BLOCK_SIZE;
        vi pixels = {0};
        PH_UNROLLED
        for (int k = 0; k < PH_BLOCK_SIZE; k++) {
            const vmask shows = vu_less((vu)(u + k - w->u_low), (vu)(w->u_high - w->u_low)) &
                                vu_less((vu)(v - v_low), (vu)(v_high - v_low));
            const vi bit = (k << u_shift) + ((v & 3) << v_shift) + (((v - block) & 4) << 2);
            pixels |= vi_where(shows, 1) << bit;
            slack -= climb;
            v += onward & slack >> 31;
            slack += w->du & slack >> 31;
        }
        strides[n] = (stride){
            offsets_from(pixels),
            offsets_from(span_places(vi_select(x_major, u, block), vi_select(x_major, block, u)))};
    }
}

PH_INLINE void cover_thin(tile *t, const walks *w, unsigned waiting)
{
    const vi stride_counts =
        vi_select(mask_from_bits(waiting),
                  (w->u_high + PH_BLOCK_SIZE - 1 - (w->u_low & -PH_BLOCK_SIZE)) >> 2, vi_splat(0));
    const lane_offsets counts = offsets_from(stride_counts);
    stride strides[STRIPS];
    walk_together(t, w, stride_counts, strides);
    while (waiting) {
        const int i = take_lane(&waiting);
        const uint32_t next_block = w->x_major >> i & 1 ? BLOCK_PIXELS : STRIP_PIXELS;
        span *next = t->next_span;
        for (const stride *s = strides; s < strides + counts.lane[i]; s++) {
            const uint32_t pixels = s->pixels.lane[i], place = s->places.lane[i];
            PH_UNROLLED
            for (int bit = 0; bit < 2 * BLOCK_PIXELS; bit += LANES)
                next = add_span(next, place + bit % BLOCK_PIXELS + bit / BLOCK_PIXELS * next_block,
                                pixels >> bit & ALL_LANES);
        }
        end_primitive(t, next);
    }
}

static void draw_aliased(tile *t, const group *g, corners *c)
{
    const ph_raster_state *state = &t->plan->state;
    const int width = (int)line_width(state);
    walks w;
    unsigned waiting = g->lanes & plan_walks(&w, t, c->snapped, width);
    if (!waiting)
        return;
    /* A line shorter than a pixel counts as one long, so that nothing is extrapolated far. */
    const vf length = vf_from(vi_max(w.du, vi_splat(SUBPIXELS))), zero = vf_splat(0);
    const vf rate = (float)SUBPIXELS / vf_select(mask_from_bits(w.backward), -length, length);
    const vmask x_major = mask_from_bits(w.x_major);
    c->weight[0] = (slope){vf_select(x_major, rate, zero), vf_select(x_major, zero, rate)};
    set_up(t, g, c);

    if (width == 1 && !state->line_stipple.factor && ph_use_fast_paths) {
        cover_thin(t, &w, waiting);
        return;
    }
    while (waiting) {
        const int i = take_lane(&waiting);
        const uint64_t shown = state->line_stipple.factor
                                   ? stippled(state, &w, i, g->primitives[i]->stipple_count)
                                   : bit_range(w.u_low[i], w.u_high[i]);
        end_primitive(t, w.x_major >> i & 1 ? walk(t, &w, i, shown, width, true)
                                            : walk(t, &w, i, shown, width, false));
    }
}

/* How much of a pixel lies in a band of some width, `distance` from its middle. */
PH_INLINE vf band_coverage(vf distance, float width)
{
    return vf_clamp(0.5F * width + 0.5F - vf_abs(distance), 0, width < 1 ? width : 1);
}

typedef struct {
    int lane;
    ph_rect box;
    float origin[2], unit[2], length, width;
    uint32_t stipple_count;
} smooth_line;

/* The part of the box's strip at `x` that the line can reach. */
PH_INLINE ph_rect strip_near_line(const smooth_line *line, int x)
{
    ph_rect strip = {x, line->box.y0, x + 1, line->box.y1};
    const float run = fabsf(line->unit[0]);
    if (run < 0x1p-6F)
        return strip;
    const float slope_up = line->unit[1] / line->unit[0], half = 0.5F * (PH_BLOCK_SIZE - 1);
    const float middle = line->origin[1] + ((float)x + half - line->origin[0]) * slope_up;
    const float spread = half * fabsf(slope_up) + (0.5F * line->width + 0.5F) / run + 0.5F;
    strip.y0 = ph_max(strip.y0, (int)(middle - spread));
    strip.y1 = ph_min(strip.y1, (int)(middle + spread + 1));
    return strip;
}

PH_INLINE void cover_smooth(tile *t, const smooth_line *line, ph_rect strip)
{
    const ph_raster_state *state = &t->plan->state;
    const float *unit = line->unit;
    FOR_EACH_VECTOR (strip) {
        const vf from_x = vf_from(lane_x() + x) - line->origin[0];
        const vf from_y = vf_from(lane_y() + y) - line->origin[1];
        vf coverage = band_coverage(from_x * unit[1] - from_y * unit[0], line->width);
        if (!mask_bits(vf_less(vf_splat(0), coverage)))
            continue;
        const vf along = from_x * unit[0] + from_y * unit[1];
        coverage *= band_coverage(along - 0.5F * line->length, line->length);
        unsigned lanes = lanes_in_rect(line->box, x, y);
        for (int lane = 0; state->line_stipple.factor && lane < LANES; lane++)
            if (!stipple_shows(state, line->stipple_count + ph_max((int)along[lane], 0)))
                lanes &= ~(1U << lane);
        add_covered_span(t, line->lane, x, y,
                         vf_select(mask_from_bits(lanes), coverage, vf_splat(0)));
    }
}

static void draw_smooth(tile *t, const group *g, corners *c)
{
    const ph_raster_state *state = &t->plan->state;
    const float width = line_width(state);
    const vrect box = pixels_around(c->snapped, 2, line_reach(state), t->bounds);
    const vf dx = vf_from(c->snapped[1].x - c->snapped[0].x) / SUBPIXELS;
    const vf dy = vf_from(c->snapped[1].y - c->snapped[0].y) / SUBPIXELS;
    const vf squared = dx * dx + dy * dy, length = vf_sqrt(squared);
    const vf unit_x = dx / length, unit_y = dy / length;
    c->weight[0] = (slope){dx / squared, dy / squared};
    set_up(t, g, c);
    t->stages |= PH_SUPPLIED_COVERAGE;

    for (unsigned waiting = g->lanes & not_empty(box) & mask_bits(vf_less(vf_splat(0), squared));
         waiting;) {
        const int i = take_lane(&waiting);
        const smooth_line line = {i,
                                  lane_rect(&box, i),
                                  {t->gradients.origin_x[i], t->gradients.origin_y[i]},
                                  {unit_x[i], unit_y[i]},
                                  length[i],
                                  width,
                                  g->primitives[i]->stipple_count};
        for (int x = line.box.x0 & -PH_BLOCK_SIZE; x < line.box.x1; x += PH_BLOCK_SIZE)
            cover_smooth(t, &line, strip_near_line(&line, x));
    }
}

void draw_lines(tile *t, const group *g)
{
    corners c;
    load_corners(&c, t, g, 2);
    c.weight[1] = (slope){0};
    if (t->plan->state.smooth_lines)
        draw_smooth(t, g, &c);
    else
        draw_aliased(t, g, &c);
}
