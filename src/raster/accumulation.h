/* The accumulation buffer: OpenGL 1.5, section 4.2.4. Its values saturate at -1 and 1. Drawing must
 * be finished before colours go in or out. */
#ifndef PH_RASTER_ACCUMULATION_H
#define PH_RASTER_ACCUMULATION_H

#include "raster/surface.h"

/* Each value becomes value * kept + colour * gain + offset. */
typedef struct {
    float kept, gain, offset[4];
    const ph_surface *source; /* of the colours, or NULL */
    ph_plane plane;
} ph_accumulation;

/* These make the buffer on first use, and give false when out of memory. */
bool ph_accumulate(ph_surface *surface, ph_rect area, ph_accumulation step);
/* Writes the values times `factor` to the bits of `mask` in a colour buffer. */
bool ph_return_accumulated(ph_surface *surface, ph_rect area, ph_color_buffer buffer, float factor,
                           uint32_t mask);

/* What the kernels work on. A row of the buffer is a word of red and blue for each pixel, then one
 * of green and alpha, each with room for a vector more. */
enum { PH_ACCUM_ONE = INT16_MAX, PH_ACCUM_PADDING = 16 };

typedef struct {
    uint32_t *pairs[2], *colors;
    int count;
} ph_accum_run;

typedef void ph_accumulate_kernel(const ph_accum_run *run, const ph_accumulation *step);
typedef void ph_return_kernel(const ph_accum_run *run, float factor, uint32_t mask);

#endif
