/* Comparisons, and the stencil test (OpenGL 1.5, section 4.1.5). */
#ifndef PH_RASTER_KERNELS_TESTS_H
#define PH_RASTER_KERNELS_TESTS_H

#include "raster/state.h"
#include "simd/lanes.h"

/* The low bits of GL_NEVER to GL_ALWAYS say whether less, equal and greater pass. */
PH_INLINE vmask compare(GLenum func, vi value, vi reference)
{
    return (vi_less(value, reference) & mask_from_bits(func & 1 ? ALL_LANES : 0)) |
           (vi_equal(value, reference) & mask_from_bits(func & 2 ? ALL_LANES : 0)) |
           (vi_less(reference, value) & mask_from_bits(func & 4 ? ALL_LANES : 0));
}

/* Only the low eight bits of the result count. */
PH_INLINE vi stencil_operation(GLenum operation, vi stored, int reference)
{
    switch (operation) {
    case GL_ZERO:
        return vi_splat(0);
    case GL_REPLACE:
        return vi_splat(reference);
    case GL_INCR:
        return vi_min(stored + 1, vi_splat(255));
    case GL_DECR:
        return vi_max(stored - 1, vi_splat(0));
    case GL_INCR_WRAP:
        return stored + 1;
    case GL_DECR_WRAP:
        return stored - 1;
    case GL_INVERT:
        return ~stored;
    default:
        return stored;
    }
}

/* Updates the stencil buffer under `covered`, and returns the fragments that pass both tests. */
PH_INLINE vmask stencil_test(const ph_raster_state *state, uint32_t *stencil, vmask covered,
                             vmask depth_passes)
{
    const int reference = state->stencil.ref, value_mask = state->stencil.value_mask;
    const vi stored = vi_load(stencil);
    const vmask passes =
        compare(state->stencil.func, vi_splat(reference & value_mask), stored & value_mask);
    vi updated = stencil_operation(state->stencil.depth_pass, stored, reference);
    updated = vi_select(depth_passes, updated,
                        stencil_operation(state->stencil.depth_fail, stored, reference));
    updated = vi_select(passes, updated, stencil_operation(state->stencil.fail, stored, reference));
    vi_store(stencil, stored ^ ((stored ^ updated) & vi_where(covered, state->stencil.write_mask)));
    return covered & passes & depth_passes;
}

#endif
