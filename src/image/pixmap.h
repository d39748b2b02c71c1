/* A rectangle of displayable pixels in memory. */
#ifndef PH_IMAGE_PIXMAP_H
#define PH_IMAGE_PIXMAP_H

#include <stddef.h>
#include <stdint.h>

/* Named by the order of the bytes in memory; RGB565 is one native 16-bit word. */
typedef enum {
    PH_LAYOUT_RGBA,
    PH_LAYOUT_BGRA,
    PH_LAYOUT_ARGB,
    PH_LAYOUT_RGB,
    PH_LAYOUT_BGR,
    PH_LAYOUT_RGB565,
    PH_LAYOUT_INDEX
} ph_layout;

typedef struct {
    uint8_t *bottom_row;
    ptrdiff_t stride; /* bytes from a row to the one above it: negative in a top-down image */
    int width, height;
    ph_layout layout;
} ph_pixmap;

int ph_layout_bytes(ph_layout layout);

/* Convert `count` pixels from (x, y) rightwards to and from words of red | green << 8 |
 * blue << 16 | alpha << 24. An index travels as red. A layout with no alpha reads as opaque. */
void ph_pixmap_read(const ph_pixmap *pixmap, int x, int y, int count, uint32_t *colors);
void ph_pixmap_write(const ph_pixmap *pixmap, int x, int y, int count, const uint32_t *colors);

#endif
