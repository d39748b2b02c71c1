/* The generated glyph tables. */
#ifndef PH_GLUT_FONTS_FONT_DATA_H
#define PH_GLUT_FONTS_FONT_DATA_H

#include "glut/fonts/fonts.h"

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
