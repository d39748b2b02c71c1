/* Vectors of fragments, and the values that vary across them. */
#ifndef PH_RASTER_KERNELS_FRAGMENTS_H
#define PH_RASTER_KERNELS_FRAGMENTS_H

#include "raster/kernels/color.h"
#include "raster/kernels/tile.h"

/* One vector of one primitive. */
typedef struct {
    vf weight[2]; /* of the second and third vertex, corrected for perspective */
    vf w;
    vi depth, coverage;
    unsigned lanes, offset;
    int primitive;
} fragments;

PH_INLINE vf interpolate(const gradient *g, const fragments *f)
{
    const int i = f->primitive;
    return g->base[i] + (g->step[0][i] * f->weight[0] + g->step[1][i] * f->weight[1]);
}

/* Texturing takes this many vectors at a time, stage by stage, to look at its state only once. */
enum { TEXTURE_BATCH = 256 / LANES };

#define sample_texture PH_PER_ISA(ph_sample_texture)
#define apply_textures PH_PER_ISA(ph_apply_textures)

void sample_texture(const gradients *g, const ph_texture_unit *unit, int slot,
                    const fragments *batch, int count, vcolor *texels);
/* Runs every unit's environment on `colors`. */
void apply_textures(const tile *t, const fragments *batch, int count, vcolor *colors);

#endif
