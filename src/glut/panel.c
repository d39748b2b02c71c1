/* The layout and look of a menu. */
#include "glut/menus.h"

enum { BORDER = 1, MARGIN = 8, LEADING = 4, ARROW_SIZE = 4, ARROW_ROOM = 12 };

/* As ph_pixmap_write takes them: 0xAABBGGRR. */
static const uint32_t border_color = 0xFF606060, paper_color = 0xFFF0F0F0, ink_color = 0xFF101010,
                      highlight_color = 0xFFC06830;

/* Labels are Latin-1, or UTF-8 where they look like it. */
static const ph_glyph *next_glyph(const ph_bitmap_font *font, const char **text)
{
    const unsigned char *bytes = (const unsigned char *)*text;
    const bool is_pair = (bytes[0] & 0xFE) == 0xC2 && (bytes[1] & 0xC0) == 0x80;
    *text += 1 + is_pair;
    const int code = is_pair ? (bytes[0] & 3) << 6 | (bytes[1] & 0x3F) : bytes[0];
    return &font->glyphs[code < ' ' ? ' ' : code];
}

void ph_glut_lay_out_panel(ph_glut_panel *panel, const ph_glut_menu *menu, const ph_screen *screen)
{
    const int max_width = ph_glut_clamp(screen->width, 64, PH_MAX_SURFACE_SIZE);
    const int max_height = ph_glut_clamp(screen->height, 64, PH_MAX_SURFACE_SIZE);
    int widest = 0;
    for (int i = 0; i < menu->count; i++) {
        int width = menu->items[i].is_submenu ? ARROW_ROOM : 0;
        for (const char *text = menu->items[i].label; *text && width < max_width;)
            width += next_glyph(menu->font, &text)->advance;
        if (width > widest)
            widest = width;
    }
    panel->row_height = menu->font->line_height + LEADING;
    panel->column_width = ph_glut_clamp(widest + 2 * MARGIN, 1, max_width - 2 * BORDER);
    panel->rows = ph_glut_clamp(menu->count, 1, (max_height - 2 * BORDER) / panel->row_height);
    const int columns = ph_glut_clamp((menu->count + panel->rows - 1) / panel->rows, 1,
                                      (max_width - 2 * BORDER) / panel->column_width);
    panel->width = columns * panel->column_width + 2 * BORDER;
    panel->height = panel->rows * panel->row_height + 2 * BORDER;
}

int ph_glut_panel_item_at(const ph_glut_panel *panel, int x, int y)
{
    x -= panel->x + BORDER;
    y -= panel->y + BORDER;
    if (x < 0 || y < 0 || x >= panel->width - 2 * BORDER || y >= panel->height - 2 * BORDER)
        return -1;
    return x / panel->column_width * panel->rows + y / panel->row_height;
}

int ph_glut_panel_item_top(const ph_glut_panel *panel, int index)
{
    return panel->y + index % panel->rows * panel->row_height;
}

static void fill(const ph_pixmap *pixmap, int left, int top, int width, int height, uint32_t color)
{
    for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++) {
            if (x >= 0 && y >= 0 && x < pixmap->width && y < pixmap->height)
                ph_pixmap_write(pixmap, x, pixmap->height - 1 - y, 1, &color);
        }
    }
}

static void draw_label(const ph_pixmap *pixmap, const ph_bitmap_font *font, const char *text,
                       int pen, int baseline, uint32_t color)
{
    while (*text && pen < pixmap->width) {
        const ph_glyph *glyph = next_glyph(font, &text);
        for (int y = 0; y < glyph->height; y++) {
            for (int x = 0; x < glyph->width; x++) {
                if (ph_glyph_covers(font, glyph, x, y))
                    fill(pixmap, pen + glyph->left + x, baseline - 1 - glyph->bottom - y, 1, 1,
                         color);
            }
        }
        pen += glyph->advance;
    }
}

void ph_glut_paint_panel(const ph_glut_panel *panel, const ph_glut_menu *menu)
{
    const ph_pixmap *pixmap = &panel->image->pixmap;
    fill(pixmap, 0, 0, panel->width, panel->height, border_color);
    fill(pixmap, BORDER, BORDER, panel->width - 2 * BORDER, panel->height - 2 * BORDER,
         paper_color);
    const int room = panel->rows * ((panel->width - 2 * BORDER) / panel->column_width);
    for (int i = 0; i < menu->count && i < room; i++) {
        const int left = BORDER + i / panel->rows * panel->column_width;
        const int top = BORDER + i % panel->rows * panel->row_height;
        const uint32_t color = i == panel->highlighted ? paper_color : ink_color;
        if (i == panel->highlighted)
            fill(pixmap, left, top, panel->column_width, panel->row_height, highlight_color);
        const int baseline = top + panel->row_height - LEADING / 2 - menu->font->descent;
        draw_label(pixmap, menu->font, menu->items[i].label, left + MARGIN, baseline, color);
        const int tip = left + panel->column_width - MARGIN + 1,
                  middle = top + panel->row_height / 2;
        for (int back = 0; menu->items[i].is_submenu && back < ARROW_SIZE; back++)
            fill(pixmap, tip - back, middle - back, 1, 2 * back + 1, color);
    }
}
