/* The classic bitmap and stroke fonts, as data. May include: nothing. */
#ifndef PH_FONTS_FONTS_H
#define PH_FONTS_FONTS_H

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

/* Whether the pixel (x, y) of a glyph's box, counted from its lower left, is ink. */
static inline bool ph_glyph_covers(const ph_bitmap_font *font, const ph_glyph *glyph, int x, int y)
{
    const int row_bytes = (glyph->width + 7) / 8;
    return font->bits[glyph->first_byte + y * row_bytes + x / 8] >> (7 - x % 8) & 1;
}

extern const ph_bitmap_font ph_font_fixed_8x13, ph_font_fixed_9x15;
extern const ph_bitmap_font ph_font_helvetica_10, ph_font_helvetica_12, ph_font_helvetica_18;
extern const ph_bitmap_font ph_font_times_10, ph_font_times_24;

enum { PH_FIRST_STROKE_CODE = 32, PH_LAST_STROKE_CODE = 127 };

/* On Hershey's grid, where capitals are 21 high, from the baseline under the leftmost ink. */
typedef struct {
    int8_t x, y;
    bool starts_stroke;
} ph_stroke_point;

typedef struct {
    float advance, left; /* in GLUT's units, where capitals are 100 high */
    uint16_t first_point;
    uint8_t point_count, grid_width;
} ph_stroke_glyph;

typedef struct {
    const ph_stroke_glyph *glyphs; /* from PH_FIRST_STROKE_CODE */
    const ph_stroke_point *points;
} ph_stroke_font;

extern const ph_stroke_font ph_font_roman;

#endif
