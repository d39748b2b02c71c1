/* A vector of one primitive's fragments, and the values that vary across it. */
#ifndef PH_RASTER_KERNELS_FRAGMENTS_H
#define PH_RASTER_KERNELS_FRAGMENTS_H

#include "raster/kernels/color.h"
#include "raster/kernels/tile.h"

typedef struct {
    vf weight[2]; /* of the second and third vertex, corrected for perspective */
    vf w;
    unsigned lanes;
    int primitive;
} fragments;

PH_INLINE vf interpolate(const gradient *g, const fragments *f)
{
    const int i = f->primitive;
    return g->base[i] + (g->step[0][i] * f->weight[0] + g->step[1][i] * f->weight[1]);
}

#define sample_texture PH_PER_ISA(ph_sample_texture)
#define apply_textures PH_PER_ISA(ph_apply_textures)

void sample_texture(const tile *t, const fragments *f, const ph_texture_unit *unit, int slot,
                    vcolor *texel);
/* Runs every unit's environment on `color`. */
void apply_textures(const tile *t, const fragments *f, vcolor *color);

#endif
