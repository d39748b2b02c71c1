/* Images in client memory, in any format and type, and their scaling. */
#ifndef PH_GLU_IMAGE_IMAGE_H
#define PH_GLU_IMAGE_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "glu/api.h"

typedef struct {
    GLenum name;
    int bits; /* Of one element: a component, or a whole packed pixel. */
    double least, greatest;
    uint8_t fields[4]; /* The widths of a packed pixel's components; else zero. */
    bool reversed;     /* The first field is the least significant. */
} ph_glu_pixel_type;

typedef struct {
    const ph_glu_pixel_type *type;
    int components;
    bool is_index; /* Values are whole numbers, not fractions of the type's range. */
} ph_glu_pixel_format;

/* The parameters of glPixelStore. */
enum {
    PH_GLU_ALIGNMENT,
    PH_GLU_ROW_LENGTH,
    PH_GLU_SKIP_ROWS,
    PH_GLU_SKIP_PIXELS,
    PH_GLU_SWAP_BYTES,
    PH_GLU_LSB_FIRST,
    PH_GLU_IMAGE_HEIGHT,
    PH_GLU_SKIP_IMAGES,
    PH_GLU_STORE_SIZE
};

typedef struct {
    GLint values[PH_GLU_STORE_SIZE];
} ph_glu_pixel_store;

#define PH_GLU_TIGHT_STORE ((ph_glu_pixel_store){{[PH_GLU_ALIGNMENT] = 1}})

typedef struct {
    ph_glu_pixel_format format;
    int size[3];
    uint8_t *bytes;
    size_t row_stride, layer_stride;
    size_t start;         /* Bytes before the first row. */
    size_t first_element; /* Elements before the first of each row. */
    bool swap_bytes, lsb_first;
} ph_glu_image;

/* Returns 0 or a GLU error. */
GLint ph_glu_find_pixel_format(ph_glu_pixel_format *found, GLenum format, GLenum type);
/* The value that stands for 1 in a component. */
double ph_glu_component_unit(const ph_glu_pixel_format *format, int component);

/* Only three dimensions use the last two parameters. */
ph_glu_pixel_store ph_glu_get_pixel_store(bool pack, int dimensions);
void ph_glu_set_unpack_store(const ph_glu_pixel_store *store, int dimensions);

ph_glu_image ph_glu_image_at(const void *bytes, const ph_glu_pixel_format *format,
                             const int size[3], const ph_glu_pixel_store *store);
uint8_t *ph_glu_image_row(const ph_glu_image *image, int y, int z);
/* Rows hold one value per component, in the type's own range. Writing rounds and clamps. */
void ph_glu_read_row(const ph_glu_image *image, int y, int z, double *row);
void ph_glu_write_row(const ph_glu_image *image, int y, int z, const double *row);

/* Each new pixel is the mean of the area that it covers. With `interpolate` that area is at least
 * a pixel wide, and wraps around the edges. False when out of memory. */
bool ph_glu_resample(const ph_glu_image *to, const ph_glu_image *from, bool interpolate);

#endif
