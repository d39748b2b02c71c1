/* From object coordinates to outcodes and window coordinates (OpenGL 1.5, sections 2.11, 2.12). */
#include <float.h>

#include "geometry/kernels/drawing.h"

PH_INLINE vi outcodes(const drawing *d, vquad object, vquad clip)
{
    const vf w = clip.w, zero = vf_splat(0);
    const vf axes[3] = {clip.x, clip.y, clip.z};
    vi codes = {0};
    PH_UNROLLED
    for (int axis = 0; axis < 3; axis++)
        codes |= vi_where(vf_less(axes[axis], -w), 1 << 2 * axis) |
                 vi_where(vf_less(w, axes[axis]), 2 << 2 * axis);
    for (int i = 0; i < d->view->clip_plane_count; i++)
        codes |= vi_where(vf_less(plane_value(d->clip_planes[i], object), zero),
                          1 << (FRUSTUM_PLANES + i));
    const vf x = vf_abs(clip.x), y = vf_abs(clip.y);
    const vmask in_band = vf_at_most(x, w * d->guard[0]) & vf_at_most(y, w * d->guard[1]) &
                          vf_less(vf_splat(LEAST_W), w);
    const vmask finite = vf_at_most(x + y + vf_abs(clip.z) + vf_abs(w), vf_splat(FLT_MAX));
    return codes | vi_where(~in_band, OUTSIDE_GUARD_BAND) | vi_where(~finite, NOT_FINITE);
}

/* A cheaper test for the usual case, that every outcode is 0. */
PH_INLINE bool all_in_frustum(vquad clip)
{
    const vf w = clip.w;
    return mask_bits(vf_at_most(vf_abs(clip.x), w) & vf_at_most(vf_abs(clip.y), w) &
                     vf_at_most(vf_abs(clip.z), w) & vf_less(vf_splat(LEAST_W), w) &
                     vf_less(w, vf_splat(FLT_MAX / 8))) == ALL_LANES;
}

unsigned transform_positions(drawing *d)
{
    const ph_vec4 to_clip[4] = {d->to_clip[0], d->to_clip[1], d->to_clip[2], d->to_clip[3]};
    const ph_vec4 scale = d->window_scale, centre = d->window_centre;
    const size_t record_size = d->record_size;
    const bool has_planes = d->view->clip_plane_count > 0;
    char *const records = (char *)record_at(d, d->records[PH_FRONT_FACE]);
    uint32_t *const all_codes = d->out->workspace->outcodes;
    vi any = {0}, every = vi_splat(-1);
    bool some_outside = false;
    for (int first = 0; first < d->vertex_count; first += LANES) {
        if (d->vertex_count - first > 4 * LANES)
            ph_will_read(d->sources[PH_POSITION].first,
                         first * d->input_stride + PH_PREFETCH_DISTANCE, LANES * d->input_stride);
        ph_will_write(records, first * record_size + 2 * PH_PREFETCH_DISTANCE, LANES * record_size);
        const lane_offsets offsets = input_offsets(d, first);
        const vquad object = load_quads(d->sources[PH_POSITION].first, offsets.lane);
        const vquad clip = transform(to_clip, object);
        vi codes = {0};
        if (has_planes || !all_in_frustum(clip)) {
            codes = outcodes(d, object, clip);
            some_outside = true;
        }
        vi_store(all_codes + first, codes);
        any |= codes;
        every &= codes;
        const vf inverse_w = 1 / clip.w;
        store_quads(records + first * record_size, record_size,
                    (vquad){clip.x * inverse_w * scale[0] + centre[0],
                            clip.y * inverse_w * scale[1] + centre[1],
                            clip.z * inverse_w * scale[2] + centre[2], inverse_w});
    }
    d->any_outcode = 0;
    if (!some_outside)
        return 0;
    unsigned shared = ~0U;
    for (int lane = 0; lane < LANES; lane++) {
        d->any_outcode |= (unsigned)any[lane];
        shared &= (unsigned)every[lane];
    }
    return shared;
}
