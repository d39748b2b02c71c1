/* This folder defines the glutBitmap* and glutStroke* functions and font symbols, which need no
 * glutInit. May include: the public GL API, fonts, platform. */
#ifndef PH_GLUT_FONTS_FONTS_H
#define PH_GLUT_FONTS_FONTS_H

#include "fonts/fonts.h"

/* The font that a GLUT_BITMAP_* handle names, or NULL. */
const ph_bitmap_font *ph_find_bitmap_font(const void *handle);

/* The option GLUT_STROKE_FONT_DRAW_JOIN_DOTS: a point at each vertex fills gaps in wide lines. */
extern int ph_stroke_join_dots;

#endif
