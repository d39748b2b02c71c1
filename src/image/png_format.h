/* What reading and writing PNG share. */
#ifndef PH_IMAGE_PNG_FORMAT_H
#define PH_IMAGE_PNG_FORMAT_H

#include <stdlib.h>

#include "image/png.h"

#define PH_PNG_SIGNATURE "\x89PNG\r\n\x1A\n"
#define PH_PNG_NO_MEMORY "out of memory"
#define PH_PNG_BAD_SIZE "its width and height must be from 1 to 16384"

enum { PH_PNG_SIGNATURE_SIZE = 8, PH_PNG_HEADER_SIZE = 13 };

typedef enum {
    PH_PNG_GREY = 0,
    PH_PNG_RGB = 2,
    PH_PNG_PALETTE = 3,
    PH_PNG_GREY_ALPHA = 4,
    PH_PNG_RGBA = 6
} ph_png_color_type;

typedef enum {
    PH_FILTER_NONE,
    PH_FILTER_LEFT,
    PH_FILTER_UP,
    PH_FILTER_AVERAGE,
    PH_FILTER_PAETH,
    PH_FILTER_COUNT
} ph_png_filter;

/* A filtered byte is its difference from this guess. */
static inline int ph_png_predict(ph_png_filter filter, int left, int up, int up_left)
{
    switch (filter) {
    case PH_FILTER_LEFT:
        return left;
    case PH_FILTER_UP:
        return up;
    case PH_FILTER_AVERAGE:
        return (left + up) / 2;
    case PH_FILTER_PAETH: {
        const int to_left = abs(up - up_left), to_up = abs(left - up_left);
        const int to_up_left = abs(left + up - 2 * up_left);
        return to_left <= to_up && to_left <= to_up_left ? left
               : to_up <= to_up_left                     ? up
                                                         : up_left;
    }
    default:
        return 0;
    }
}

static inline bool ph_png_size_fits(int64_t width, int64_t height)
{
    return width >= 1 && width <= PH_PNG_MAX_SIZE && height >= 1 && height <= PH_PNG_MAX_SIZE;
}

/* The checksum of no bytes is 0. */
uint32_t ph_crc32(uint32_t sum, const void *bytes, size_t size);
/* Words the error as "cannot `verb` `name`: `cause`", and returns false. */
bool ph_png_fail(ph_png_error *error, const char *verb, const char *name, const char *cause);

#endif
