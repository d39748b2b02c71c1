/* The flat part of the overview: labels, and small copies of other pictures. */
#ifndef PH_INSPECT_SHEET_H
#define PH_INSPECT_SHEET_H

#include "fonts/fonts.h"
#include "image/pixmap.h"
#include "raster/rect.h"

/* Colours are as ph_pixmap_read gives them. */
typedef struct {
    ph_pixmap pixmap;
    uint32_t paper;
    const ph_bitmap_font *font;
    ph_rect taken[32]; /* by labels */
    int taken_count;
} ph_sheet;

/* Averages a part of a picture into a part of the sheet. */
void ph_sheet_paste(ph_sheet *sheet, ph_rect to, const ph_pixmap *picture, ph_rect from);
/* From the bottom left of its line. */
void ph_sheet_write(ph_sheet *sheet, int x, int y, uint32_t color, const char *text);
/* Close to the point, where it covers least. */
void ph_sheet_label(ph_sheet *sheet, int x, int y, uint32_t color, const char *text);
/* Puts a small copy, with a title, in the emptiest corner above `floor`. */
void ph_sheet_inset(ph_sheet *sheet, int floor, const ph_pixmap *picture, ph_rect from,
                    uint32_t color, const char *title);
int ph_text_width(const ph_bitmap_font *font, const char *text);

#endif
