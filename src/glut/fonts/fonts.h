/* GLUT's fonts as data, for code that draws text without GL. This folder also defines the
 * glutBitmap* and glutStroke* functions and font symbols, which need no glutInit.
 * May include: the public GL API, platform. */
#ifndef PH_GLUT_FONTS_FONTS_H
#define PH_GLUT_FONTS_FONTS_H

#include <stdbool.h>
#include <stdint.h>

/* The box around a glyph's ink, placed from the pen, which is on the baseline. */
typedef struct {
    uint16_t first_byte; /* in the font's `bits` */
    uint8_t width, height;
    int8_t left, bottom; /* from the pen to the box's lower left pixel, y upwards */
    uint8_t advance;
} ph_glyph;

typedef struct {
    const ph_glyph *glyphs; /* 256, by Latin-1 code */
    const uint8_t *bits;    /* rows of whole bytes, bottom row first, high bit leftmost */
    int line_height;
    int descent; /* rows of a line that lie below the baseline */
} ph_bitmap_font;

/* The font that a GLUT_BITMAP_* handle names, or NULL. */
const ph_bitmap_font *ph_find_bitmap_font(const void *handle);

/* Whether the pixel (x, y) of a glyph's box, counted from its lower left, is ink. */
static inline bool ph_glyph_covers(const ph_bitmap_font *font, const ph_glyph *glyph, int x, int y)
{
    const int row_bytes = (glyph->width + 7) / 8;
    return font->bits[glyph->first_byte + y * row_bytes + x / 8] >> (7 - x % 8) & 1;
}

/* The option GLUT_STROKE_FONT_DRAW_JOIN_DOTS: a point at each vertex fills gaps in wide lines. */
extern int ph_stroke_join_dots;

#endif
