/* Sorts triangles, a vector at a time, into those that cannot show, those that go straight to the
 * bins, and those that must be looked at one by one. */
#include "geometry/kernels/drawing.h"
#include "raster/kernels/subpixels.h"

typedef struct {
    unsigned visible, plain, back;
    vquad primitives; /* as ph_primitive, with each vertex's offset from its face's first */
    vu ranges;
} verdicts;

PH_INLINE vu tiles_of(vrect box)
{
    return PH_TILE_RANGE((vu)box.x0, (vu)box.y0, (vu)box.x1, (vu)box.y1);
}

/* Of the triangles that need no clipping, drops those that face away or cover no pixel's centre. */
PH_INLINE void face_and_bound(const drawing *d, const vi vertex[3], unsigned unclipped, verdicts *v)
{
    const ph_view_state *view = d->view;
    const ph_vec4 *records = record_at(d, d->records[PH_FRONT_FACE]);
    vi offset[3];
    vpoint corner[3];
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        offset[k] = vertex[k] * (int32_t)d->record_size;
        const lane_offsets offsets = offsets_from(offset[k]);
        const vpair position = load_pairs(records, offsets.lane);
        corner[k] = snap((vf)position.first, (vf)position.second, 0, 0);
    }
    const vf area = twice_area(corner);
    const vmask clockwise = vf_less(area, vf_splat(0));
    const unsigned has_area = mask_bits(clockwise | vf_less(vf_splat(0), area));
    v->back = view->front_is_clockwise ? ~mask_bits(clockwise) : mask_bits(clockwise);
    const unsigned culled =
        (view->cull[PH_FRONT_FACE] ? ~v->back : 0) | (view->cull[PH_BACK_FACE] ? v->back : 0);
    const bool fills[PH_FACES] = {view->polygon_mode[PH_FRONT_FACE] == GL_FILL,
                                  view->polygon_mode[PH_BACK_FACE] == GL_FILL};
    /* An outline shows even with no area, and then its face is decided more finely. */
    const unsigned filled = fills[PH_FRONT_FACE] && fills[PH_BACK_FACE]
                                ? ~0U
                                : has_area & (fills[PH_FRONT_FACE]  ? ~v->back
                                              : fills[PH_BACK_FACE] ? v->back
                                                                    : 0);

    const vrect box =
        pixels_around(corner, 3, triangle_reach(&d->plan->state), d->plan->polygon_bounds);
    v->visible &= ~(unclipped & ((culled & has_area) | (filled & ~(has_area & not_empty(box)))));
    v->plain = v->visible & unclipped & filled;
    v->ranges = tiles_of(box);
    v->primitives = (vquad){(vf)vi_splat((int32_t)ph_tag(d->plan, PH_TRIANGLE)),
                            (vf)vi_select(clockwise, offset[1], offset[0]),
                            (vf)vi_select(clockwise, offset[0], offset[1]), (vf)offset[2]};
}

PH_INLINE verdicts judge(const drawing *d, int first, int count)
{
    const ph_workspace *workspace = d->out->workspace;
    const vi vertex[3] = {vi_load(workspace->corners[0] + first),
                          vi_load(workspace->corners[1] + first),
                          vi_load(workspace->corners[2] + first)};
    verdicts v = {.visible = first_lanes(count - first)};
    unsigned unclipped = ALL_LANES;
    if (d->any_outcode) {
        const vi a = load_words(workspace->outcodes, vertex[0]),
                 b = load_words(workspace->outcodes, vertex[1]),
                 c = load_words(workspace->outcodes, vertex[2]);
        v.visible &= mask_bits(vi_zero((a & b & c & OUTSIDE_A_PLANE) | ((a | b | c) & NOT_FINITE)));
        unclipped = mask_bits(vi_zero((a | b | c) & (int32_t)d->needs_clipping));
    }
    if (v.visible & unclipped && d->out->destination == PH_TO_BINS)
        face_and_bound(d, vertex, unclipped, &v);
    return v;
}

/* Returns false when out of memory. */
PH_INLINE bool lay_out_plain(drawing *d, const verdicts *v, ph_primitive primitives[LANES])
{
    if (!ensure_shaded(d, PH_FRONT_FACE) || (v->plain & v->back && !ensure_shaded(d, PH_BACK_FACE)))
        return false;
    const vi base = vi_select(mask_from_bits(v->back), vi_splat((int32_t)d->records[PH_BACK_FACE]),
                              vi_splat((int32_t)d->records[PH_FRONT_FACE]));
    const vquad words = v->primitives;
    store_quads(primitives, sizeof *primitives,
                (vquad){words.x, (vf)((vi)words.y + base), (vf)((vi)words.z + base),
                        (vf)((vi)words.w + base)});
    return true;
}

void cull_triangles(drawing *d, int count)
{
    ph_unsorted *unsorted = &d->out->workspace->unsorted;
    for (int first = 0; first < count; first += LANES) {
        const verdicts v = judge(d, first, count);
        ph_primitive primitives[LANES];
        if (v.plain && !lay_out_plain(d, &v, primitives))
            return;
        const lane_offsets ranges = offsets_from((vi)v.ranges);

        for (unsigned waiting = v.visible; waiting;) {
            const unsigned others = waiting & ~v.plain;
            unsigned ahead =
                waiting & (others - 1) & ~others; /* of the next one that is not plain */
            waiting &= ~ahead;
            if (ahead) {
                ph_primitive *next = ph_growable_room(&unsorted->primitives, sizeof primitives);
                ph_tile_range *range = ph_growable_room(&unsorted->ranges, sizeof ranges);
                if (!next || !range) {
                    d->out->failed = true;
                    return;
                }
                size_t added = 0;
                for (; ahead; added++) {
                    const int lane = take_lane(&ahead);
                    next[added] = primitives[lane];
                    range[added] = ranges.lane[lane];
                }
                unsorted->primitives.used += added * sizeof *next;
                unsorted->ranges.used += added * sizeof *range;
            }
            if (waiting)
                clip_triangle(d, first + take_lane(&waiting));
        }
    }
}
