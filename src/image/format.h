/* How OpenGL's formats, types and storage modes lay an image out in a program's memory. */
#ifndef PH_IMAGE_FORMAT_H
#define PH_IMAGE_FORMAT_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    bool swap_bytes, lsb_first;
    int row_length, image_height, skip_pixels, skip_rows, skip_images, alignment;
} ph_pixel_store;

/* No padding and nothing skipped. */
#define PH_TIGHT_STORE ((ph_pixel_store){.alignment = 1})

/* An image argument of a command. Extents that it lacks are 1. */
typedef struct {
    int dimensions;
    GLsizei width, height, depth;
    GLenum format, type;
    const void *pixels;
} ph_image;

typedef enum { PH_COLORS, PH_COLOR_INDICES, PH_STENCIL_INDICES, PH_DEPTHS } ph_pixel_content;
typedef enum { PH_RED, PH_GREEN, PH_BLUE, PH_ALPHA, PH_LUMINANCE } ph_channel;

typedef struct {
    GLenum name;
    ph_pixel_content content;
    int components;
    uint8_t channel[4]; /* the ph_channel of each component; a depth or an index travels as red */
} ph_pixel_format;

typedef struct {
    GLenum name;
    int bytes;       /* of an element; 0 for GL_BITMAP */
    int fields;      /* components packed in an element, or 0 if each has its own */
    uint8_t bits[4]; /* of each field */
    bool reversed;   /* the first field is in the lowest bits, not the highest */
    bool is_signed;
} ph_pixel_type;

typedef struct {
    const ph_pixel_format *format;
    const ph_pixel_type *type;
    int pixel_bytes; /* 0 for GL_BITMAP */
    bool swap_bytes, lsb_first;
    /* Unsigned, so that absurd storage modes wrap instead of overflowing. */
    size_t skip_pixels, skip_bytes, row_bytes, slice_bytes;
} ph_image_layout;

typedef enum {
    PH_FORMAT_VALID,
    PH_FORMAT_UNKNOWN,
    PH_TYPE_UNKNOWN,
    PH_BITS_NEED_INDICES,
    PH_FIELDS_MISMATCH
} ph_format_verdict;

/* Images of fewer than three `dimensions` ignore the image height and the skipped images. */
ph_format_verdict ph_image_lay_out(ph_image_layout *layout, const ph_image *image,
                                   const ph_pixel_store *store);

bool ph_is_packed_type(GLenum name);

static inline bool ph_is_index(ph_pixel_content content)
{
    return content == PH_COLOR_INDICES || content == PH_STENCIL_INDICES;
}

/* The offset of a row's start, before the skipped pixels. */
static inline size_t ph_image_row(const ph_image_layout *layout, int y, int z)
{
    return layout->skip_bytes + (size_t)z * layout->slice_bytes + (size_t)y * layout->row_bytes;
}

#endif
