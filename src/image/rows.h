/* Converts rows between a program's memory and words. A word is a colour (red | green << 8 |
 * blue << 16 | alpha << 24), a 24-bit depth or an index. */
#ifndef PH_IMAGE_ROWS_H
#define PH_IMAGE_ROWS_H

#include "image/transfer.h"

typedef struct ph_quick_route ph_quick_route;

/* What each value of each component changes in the word of a pixel that is all zeros. */
typedef struct {
    uint32_t zeros, changes[4][256];
} ph_unpack_tables;

typedef struct {
    ph_image_layout layout;
    ph_pixel_content words;
    const ph_transfer *transfer; /* NULL if it changes nothing */
    /* Both are NULL for the general route, which gives the same results. */
    const ph_quick_route *quick;
    const ph_unpack_tables *tables;
} ph_converter;

/* `words` is what the words hold. `transfer` may be NULL if that is what the image holds too. */
ph_converter ph_unpacker(const ph_image_layout *layout, ph_pixel_content words,
                         const ph_transfer *transfer);
ph_converter ph_packer(const ph_image_layout *layout, ph_pixel_content words,
                       const ph_transfer *transfer);

/* Moves the unpacker to `tables` if its components are narrow and that pays for so many pixels. */
void ph_tabulate(ph_converter *unpacker, size_t pixels, ph_unpack_tables *tables);

/* Each converts `count` pixels from column `x` of the row that starts at `row`. Packed luminance is
 * the sum of red, green and blue. */
void ph_unpack_row(const ph_converter *unpacker, const uint8_t *row, int x, int count,
                   uint32_t *words);
void ph_pack_row(const ph_converter *packer, uint8_t *row, int x, int count, const uint32_t *words);
/* Fills (count + 31) / 32 words for each of `rows` GL_BITMAP rows: the leftmost pixel is bit 0, and
 * bits past the last are 0. */
void ph_unpack_bits(const ph_image_layout *layout, const uint8_t *row, int x, int count, int rows,
                    uint32_t *words);

/* Applies pixel transfer in place. */
void ph_transfer_words(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to,
                       int count, uint32_t *words);

/* For display lists: the size of a copy that reads the same under PH_TIGHT_STORE. It is 0 if there
 * is nothing to copy, or if the command will refuse its arguments: replay it with a null pointer.
 * It is SIZE_MAX if no memory could hold it. */
size_t ph_image_tight_size(const ph_image *image);
void ph_image_copy_tight(const ph_image *image, const ph_pixel_store *store, void *copy);

#endif
