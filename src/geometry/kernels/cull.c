/* Sorts primitives, a vector at a time, into those that cannot show, those that go straight to the
 * bins, and those that must be looked at one by one. */
#include "geometry/kernels/output.h"

typedef struct {
    unsigned visible, unclipped, plain, back;
    vi offsets[3]; /* of each corner's record, from its face's first */
    vpoint corners[3];
} verdicts;

/* What the plain lanes add to the bins: a primitive each, or the edges of an outline. */
typedef struct {
    ph_primitive primitives[LANES];
    lane_offsets ranges;
    unsigned lanes;
} bin_entries;

PH_INLINE void judge_outcodes(const drawing *d, int first, int count, int corner_count, verdicts *v)
{
    const ph_workspace *workspace = d->out->workspace;
    vi any = {0}, every = vi_splat(-1);
    v->visible = first_lanes(count - first);
    v->unclipped = ALL_LANES;
    v->plain = v->back = 0;
    if (!d->any_outcode)
        return;
    PH_UNROLLED
    for (int k = 0; k < corner_count; k++) {
        const vi codes = load_words(workspace->outcodes, vi_load(workspace->corners[k] + first));
        any |= codes;
        every &= codes;
    }
    v->visible &= mask_bits(vi_zero((every & OUTSIDE_A_PLANE) | (any & NOT_FINITE)));
    v->unclipped = mask_bits(vi_zero(any & (int32_t)d->needs_clipping));
}

/* False if no lane can go straight to the bins. */
PH_INLINE bool load_positions(const drawing *d, int first, int corner_count, verdicts *v)
{
    if (!(v->visible & v->unclipped) || d->out->destination != PH_TO_BINS)
        return false;
    const ph_vec4 *records = record_at(d, d->records[PH_FRONT_FACE]);
    PH_UNROLLED
    for (int k = 0; k < corner_count; k++) {
        v->offsets[k] = vi_load(d->out->workspace->corners[k] + first) * (int32_t)d->record_size;
        const lane_offsets offsets = offsets_from(v->offsets[k]);
        const vpair position = load_pairs(records, offsets.lane);
        v->corners[k] = snap((vf)position.first, (vf)position.second, 0, 0);
    }
    return true;
}

/* Lights the faces that the plain lanes show, and finds each lane's first record. False if there
 * are no such lanes, or no memory. */
PH_INLINE bool shade_plain(drawing *d, verdicts *v, vi *first_record)
{
    if (!v->plain || !ensure_shaded(d, PH_FRONT_FACE) ||
        (v->plain & v->back && !ensure_shaded(d, PH_BACK_FACE))) {
        v->visible &= ~v->plain;
        return false;
    }
    *first_record = vi_select(mask_from_bits(v->back), vi_splat((int32_t)d->records[PH_BACK_FACE]),
                              vi_splat((int32_t)d->records[PH_FRONT_FACE]));
    return true;
}

/* The three words are those of a ph_primitive after its tag. */
PH_INLINE void lay_out(bin_entries *out, const drawing *d, ph_primitive_kind kind, vi first,
                       vi second, vi third, vrect box)
{
    store_quads(
        out->primitives, sizeof(ph_primitive),
        (vquad){(vf)vi_splat((int32_t)ph_tag(d->plan, kind)), (vf)first, (vf)second, (vf)third});
    out->ranges = offsets_from((vi)PH_TILE_RANGE((vu)box.x0, (vu)box.y0, (vu)box.x1, (vu)box.y1));
}

PH_INLINE void add_to_bins(drawing *d, const bin_entries *entries, int parts, unsigned lanes)
{
    ph_unsorted *unsorted = &d->out->workspace->unsorted;
    ph_primitive *next =
        ph_growable_room(&unsorted->primitives, parts * sizeof entries->primitives);
    ph_tile_range *range = ph_growable_room(&unsorted->ranges, parts * sizeof entries->ranges);
    if (!next || !range) {
        d->out->failed = true;
        return;
    }
    size_t added = 0;
    while (lanes) {
        const int lane = take_lane(&lanes);
        PH_UNROLLED
        for (int part = 0; part < parts; part++) {
            next[added] = entries[part].primitives[lane];
            range[added] = entries[part].ranges.lane[lane];
            added += parts == 1 || entries[part].lanes >> lane & 1;
        }
    }
    unsorted->primitives.used += added * sizeof *next;
    unsorted->ranges.used += added * sizeof *range;
}

/* Keeps the order of the plain lanes and the others. */
PH_INLINE void send_in_order(drawing *d, int first, const verdicts *v, const bin_entries *entries,
                             int parts, void (*clip)(drawing *d, int primitive))
{
    for (unsigned waiting = v->visible; waiting;) {
        const unsigned others = waiting & ~v->plain, ahead = waiting & (others - 1) & ~others;
        waiting &= ~ahead;
        if (ahead)
            add_to_bins(d, entries, parts, ahead);
        if (waiting)
            clip(d, first + take_lane(&waiting));
    }
}

PH_INLINE unsigned facing_back(const ph_view_state *view, vmask clockwise)
{
    return view->front_is_clockwise ? ~mask_bits(clockwise) : mask_bits(clockwise);
}

PH_INLINE unsigned culled(const ph_view_state *view, unsigned back)
{
    return (view->cull[PH_FRONT_FACE] ? ~back : 0) | (view->cull[PH_BACK_FACE] ? back : 0);
}

PH_INLINE bool fills_both_faces(const ph_view_state *view)
{
    return view->polygon_mode[PH_FRONT_FACE] == GL_FILL &&
           view->polygon_mode[PH_BACK_FACE] == GL_FILL;
}

/* Drops the triangles that face away. Returns those with an area: an outline shows even with none,
 * and then its face is decided more finely. */
PH_INLINE unsigned judge_faces(const drawing *d, verdicts *v, vmask *clockwise)
{
    const ph_view_state *view = d->view;
    const vf area = twice_area(v->corners);
    *clockwise = vf_less(area, vf_splat(0));
    const unsigned has_area = mask_bits(*clockwise | vf_less(vf_splat(0), area));
    v->back = facing_back(view, *clockwise);
    v->visible &= ~(v->unclipped & culled(view, v->back) & has_area);
    return has_area;
}

PH_INLINE void lay_out_filled(drawing *d, verdicts *v, bin_entries *out)
{
    vmask clockwise;
    const unsigned has_area = judge_faces(d, v, &clockwise);
    const GLenum *mode = d->view->polygon_mode;
    const unsigned filled = fills_both_faces(d->view)
                                ? ~0U
                                : has_area & (mode[PH_FRONT_FACE] == GL_FILL  ? ~v->back
                                              : mode[PH_BACK_FACE] == GL_FILL ? v->back
                                                                              : 0);
    const vrect box =
        pixels_around(v->corners, 3, triangle_reach(&d->plan->state), d->plan->polygon_bounds);
    v->visible &= ~(v->unclipped & filled & ~(has_area & not_empty(box)));
    v->plain = v->visible & v->unclipped & filled;
    vi base;
    if (shade_plain(d, v, &base))
        lay_out(out, d, PH_TRIANGLE, base + vi_select(clockwise, v->offsets[1], v->offsets[0]),
                base + vi_select(clockwise, v->offsets[0], v->offsets[1]), base + v->offsets[2],
                box);
}

PH_INLINE void lay_out_outlines(drawing *d, verdicts *v, vi flags, bin_entries out[3])
{
    vmask clockwise;
    const unsigned has_area = judge_faces(d, v, &clockwise);
    v->plain = v->visible & v->unclipped & has_area;
    vi base;
    if (!shade_plain(d, v, &base))
        return;
    const vmask turned = ~vi_zero(flags & THIRD_EDGE_FIRST);
    vi records[3];
    vpoint corners[3];
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        const int before = (k + 2) % 3;
        records[k] = base + vi_select(turned, v->offsets[before], v->offsets[k]);
        corners[k] = (vpoint){vi_select(turned, v->corners[before].x, v->corners[k].x),
                              vi_select(turned, v->corners[before].y, v->corners[k].y)};
    }
    const vi reach = line_reach(&d->plan->state);
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        const int after = (k + 1) % 3;
        const vrect box = pixels_around((vpoint[]){corners[k], corners[after]}, 2, reach,
                                        d->plan->polygon_bounds);
        const vi edge = vi_select(turned, vi_splat(1 << (k + 2) % 3), vi_splat(1 << k));
        lay_out(&out[k], d, PH_LINE, records[k], records[after], vi_splat(0), box);
        out[k].lanes = not_empty(box) & ~mask_bits(vi_zero(flags & edge));
    }
}

/* True if every triangle that shows is an outline whose lines can use the vertices' own records. */
static bool has_plain_outlines(const drawing *d)
{
    const ph_view_state *view = d->view;
    const ph_raster_state *state = &d->plan->state;
    for (ph_face face = 0; face < PH_FACES; face++)
        if (view->polygon_mode[face] != GL_LINE && !view->cull[face])
            return false;
    return !(view->cull[PH_FRONT_FACE] && view->cull[PH_BACK_FACE]) && ph_use_fast_paths &&
           !state->line_stipple.factor && !state->offset.line && !is_flat(d) &&
           !d->sources[PH_EDGE_FLAG].stride && attribute_of(d, PH_EDGE_FLAG, 0)[0] != 0;
}

/* Adds the unclipped triangles to the hit, but for those too thin for floats to tell their face. */
PH_INLINE void select_whole(drawing *d, int first, verdicts *v)
{
    const ph_view_state *view = d->view;
    const ph_vec4 *records = record_at(d, d->records[PH_FRONT_FACE]);
    vquad p[3];
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        const lane_offsets offsets =
            offsets_from(vi_load(d->out->workspace->corners[k] + first) * (int32_t)d->record_size);
        p[k] = load_quads(records, offsets.lane);
    }
    const vf a = (p[1].x - p[0].x) * (p[2].y - p[0].y), b = (p[1].y - p[0].y) * (p[2].x - p[0].x);
    const unsigned sure =
        v->visible & v->unclipped &
        mask_bits(vf_less(1e-5F * (vf_abs(a) + vf_abs(b)) + 0x1p-100F, vf_abs(a - b)));
    v->visible &= ~sure;
    const vf nearest = vf_clamp(vf_min(vf_min(p[0].z, p[1].z), p[2].z), 0, 1);
    const vf farthest = vf_clamp(vf_max(vf_max(p[0].z, p[1].z), p[2].z), 0, 1);
    for (unsigned hits = sure & ~culled(view, facing_back(view, vf_less(a, b))); hits;) {
        const int lane = take_lane(&hits);
        add_depths_to_hit(d->out, nearest[lane], farthest[lane]);
    }
}

void cull_triangles(drawing *d, int count)
{
    const bool outlines = has_plain_outlines(d);
    const bool selects = d->out->destination == PH_TO_SELECTION && fills_both_faces(d->view);
    for (int first = 0; first < count; first += LANES) {
        verdicts v;
        bin_entries entries[3];
        judge_outcodes(d, first, count, 3, &v);
        if (selects && v.visible & v.unclipped)
            select_whole(d, first, &v);
        if (outlines) {
            if (load_positions(d, first, 3, &v))
                lay_out_outlines(d, &v, vi_load(d->out->workspace->flags + first), entries);
            send_in_order(d, first, &v, entries, 3, clip_triangle);
        } else {
            if (load_positions(d, first, 3, &v))
                lay_out_filled(d, &v, entries);
            send_in_order(d, first, &v, entries, 1, clip_triangle);
        }
    }
}

PH_INLINE void lay_out_in_box(drawing *d, verdicts *v, ph_primitive_kind kind, vrect box,
                              bin_entries *out)
{
    v->visible &= ~v->unclipped | not_empty(box);
    v->plain = v->visible & v->unclipped;
    vi base;
    if (shade_plain(d, v, &base))
        lay_out(out, d, kind, base + v->offsets[0],
                kind == PH_LINE ? base + v->offsets[1] : (vi)vf_splat(point_size(d, 0)),
                vi_splat(0), box);
}

void cull_lines(drawing *d, int count)
{
    const ph_raster_state *state = &d->plan->state;
    /* Even a line that does not show may start the stipple again. */
    if (state->line_stipple.factor || d->out->destination == PH_TO_FEEDBACK || !ph_use_fast_paths) {
        for (int i = 0; i < count; i++)
            clip_line(d, i);
        return;
    }
    for (int first = 0; first < count; first += LANES) {
        verdicts v;
        bin_entries entries;
        judge_outcodes(d, first, count, 2, &v);
        if (load_positions(d, first, 2, &v))
            lay_out_in_box(d, &v, PH_LINE,
                           pixels_around(v.corners, 2, line_reach(state), d->plan->polygon_bounds),
                           &entries);
        send_in_order(d, first, &v, &entries, 1, clip_line);
    }
}

void cull_points(drawing *d, int count)
{
    const bool one_size = !points_attenuate(d->view) && ph_use_fast_paths;
    const vi reach = point_reach(vf_splat(point_size(d, 0)));
    for (int first = 0; first < count; first += LANES) {
        verdicts v;
        bin_entries entries;
        judge_outcodes(d, first, count, 1, &v);
        if (one_size && load_positions(d, first, 1, &v))
            lay_out_in_box(d, &v, PH_POINT,
                           pixels_around(v.corners, 1, reach, d->plan->state.scissor), &entries);
        send_in_order(d, first, &v, &entries, 1, clip_point);
    }
}
