/* Vectors of fragments, and the values that vary across them. */
#ifndef PH_RASTER_KERNELS_FRAGMENTS_H
#define PH_RASTER_KERNELS_FRAGMENTS_H

#include "raster/kernels/color.h"
#include "raster/kernels/tile.h"

/* One vector of one primitive. */
typedef struct {
    vf x, y; /* from the first vertex, times w */
    vf w;
    vi depth, supplied;
    vmask covered;
    unsigned offset;
    int primitive;
} fragments;

PH_INLINE vf change_of(const gradient *g, const fragments *f)
{
    return g->slope.x[f->primitive] * f->x + g->slope.y[f->primitive] * f->y;
}

PH_INLINE vf interpolate(const gradient *g, const fragments *f)
{
    return g->base[f->primitive] + change_of(g, f);
}

/* Texturing takes this many vectors at a time, stage by stage, to look at its state only once. */
enum { TEXTURE_BATCH = STRIP_VECTORS };

#define sample_texture PH_PER_ISA(ph_sample_texture)
#define apply_textures PH_PER_ISA(ph_apply_textures)

void sample_texture(const gradients *g, const ph_texture_unit *unit, int slot,
                    const fragments *batch, int count, vcolor *texels);
/* Runs every unit's environment on `colors`. */
void apply_textures(const tile *t, const fragments *batch, int count, vcolor *colors);

#endif
