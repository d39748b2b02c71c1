/* Images in client memory, in any format and type, and their scaling. */
#ifndef PH_GLU_IMAGE_IMAGE_H
#define PH_GLU_IMAGE_IMAGE_H

#include "glu/api.h"
#include "image/format.h"

typedef struct {
    ph_image_layout layout;
    int size[3];
    uint8_t *bytes;
} ph_glu_image;

/* The context's glPixelStore state, or the initial state if there is no context. */
ph_pixel_store ph_glu_get_pixel_store(bool pack);
void ph_glu_set_unpack_store(const ph_pixel_store *store);

/* Returns 0, or the GLU error for a bad format or type, or for being inside glBegin. */
GLint ph_glu_image_describe(ph_glu_image *described, const ph_image *image,
                            const ph_pixel_store *store);

/* Each new pixel is the mean of the area that it covers. With `interpolate` that area is at least
 * a pixel wide, and wraps around the edges. False when out of memory. */
bool ph_glu_resample(const ph_glu_image *to, const ph_glu_image *from, bool interpolate);

#endif
