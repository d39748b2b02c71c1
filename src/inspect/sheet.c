#include "inspect/sheet.h"

#include "platform/compiler.h"

enum { GAP = 6 };

static ph_rect bounds_of(const ph_sheet *sheet)
{
    return (ph_rect){0, 0, sheet->pixmap.width, sheet->pixmap.height};
}

static void fill(ph_sheet *sheet, ph_rect area, uint32_t color)
{
    area = ph_rect_intersect(area, bounds_of(sheet));
    for (int y = area.y0; y < area.y1; y++)
        for (int x = area.x0; x < area.x1; x++)
            ph_pixmap_write(&sheet->pixmap, x, y, 1, &color);
}

static uint32_t average(const ph_pixmap *picture, ph_rect area)
{
    uint64_t sums[3] = {0};
    area.x1 = ph_max(area.x1, area.x0 + 1);
    area.y1 = ph_max(area.y1, area.y0 + 1);
    for (int y = area.y0; y < area.y1; y++) {
        for (int x = area.x0; x < area.x1; x++) {
            uint32_t color;
            ph_pixmap_read(picture, x, y, 1, &color);
            for (int i = 0; i < 3; i++)
                sums[i] += color >> 8 * i & 0xFF;
        }
    }
    const uint64_t count = (uint64_t)(area.x1 - area.x0) * (area.y1 - area.y0);
    uint32_t color = 0;
    for (int i = 0; i < 3; i++)
        color |= (uint32_t)((sums[i] + count / 2) / count) << 8 * i;
    return color;
}

void ph_sheet_paste(ph_sheet *sheet, ph_rect to, const ph_pixmap *picture, ph_rect from)
{
    const int width = to.x1 - to.x0, height = to.y1 - to.y0;
    const int across = from.x1 - from.x0, up = from.y1 - from.y0;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const ph_rect area = {from.x0 + x * across / width, from.y0 + y * up / height,
                                  from.x0 + (x + 1) * across / width,
                                  from.y0 + (y + 1) * up / height};
            fill(sheet, ph_rect_at(to.x0 + x, to.y0 + y, 1, 1), average(picture, area));
        }
    }
}

int ph_text_width(const ph_bitmap_font *font, const char *text)
{
    int width = 0;
    for (; *text; text++)
        width += font->glyphs[(unsigned char)*text].advance;
    return width;
}

/* Each pixel of ink becomes a square that reaches `spread` further. */
static void stamp(ph_sheet *sheet, int x, int y, int spread, uint32_t color, const char *text)
{
    const ph_bitmap_font *font = sheet->font;
    for (; *text; text++) {
        const ph_glyph *glyph = &font->glyphs[(unsigned char)*text];
        const int left = x + glyph->left - spread;
        const int bottom = y + font->descent + glyph->bottom - spread;
        for (int row = 0; row < glyph->height; row++)
            for (int column = 0; column < glyph->width; column++)
                if (ph_glyph_covers(font, glyph, column, row))
                    fill(sheet,
                         ph_rect_at(left + column, bottom + row, 2 * spread + 1, 2 * spread + 1),
                         color);
        x += glyph->advance;
    }
}

void ph_sheet_write(ph_sheet *sheet, int x, int y, uint32_t color, const char *text)
{
    stamp(sheet, x, y, 1, sheet->paper, text);
    stamp(sheet, x, y, 0, color, text);
    if (sheet->taken_count < (int)PH_COUNT(sheet->taken))
        sheet->taken[sheet->taken_count++] =
            ph_rect_at(x, y, ph_text_width(sheet->font, text), sheet->font->line_height);
}

/* How much would be hidden there. Another label, or the sheet's edge, counts for far more. */
static int64_t cost_of(const ph_sheet *sheet, ph_rect area)
{
    const int64_t collision = INT64_C(1) << 40;
    const ph_rect on = ph_rect_intersect(area, bounds_of(sheet));
    int64_t cost =
        on.x0 > area.x0 || on.y0 > area.y0 || on.x1 < area.x1 || on.y1 < area.y1 ? collision : 0;
    for (int i = 0; i < sheet->taken_count; i++)
        cost += ph_rect_is_empty(ph_rect_intersect(area, sheet->taken[i])) ? 0 : collision;
    for (int y = on.y0; y < on.y1; y++) {
        for (int x = on.x0; x < on.x1; x++) {
            uint32_t color;
            ph_pixmap_read(&sheet->pixmap, x, y, 1, &color);
            const int contrast = (int)(color >> 8 & 0xFF) - (int)(sheet->paper >> 8 & 0xFF);
            cost += contrast * contrast;
        }
    }
    return cost;
}

static ph_rect cheapest(const ph_sheet *sheet, const int (*corners)[2], size_t count, int width,
                        int height)
{
    ph_rect best = {0};
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < count; i++) {
        const ph_rect area = ph_rect_at(corners[i][0], corners[i][1], width, height);
        const int64_t cost = cost_of(sheet, area);
        if (cost < least) {
            least = cost;
            best = area;
        }
    }
    return best;
}

void ph_sheet_label(ph_sheet *sheet, int x, int y, uint32_t color, const char *text)
{
    const int width = ph_text_width(sheet->font, text), height = sheet->font->line_height;
    const int left = x - width - GAP, below = y - height - GAP;
    const int middle = ph_max(GAP, ph_min(x - width / 2, sheet->pixmap.width - width - GAP));
    const int corners[][2] = {
        {middle, y + GAP},  {x + GAP, y - height / 2}, {left, y - height / 2}, {middle, below},
        {x + GAP, y + GAP}, {left, y + GAP},           {x + GAP, below},       {left, below}};
    const ph_rect area = cheapest(sheet, corners, PH_COUNT(corners), width, height);
    ph_sheet_write(sheet, area.x0, area.y0, color, text);
}

void ph_sheet_inset(ph_sheet *sheet, int floor, const ph_pixmap *picture, ph_rect from,
                    uint32_t color, const char *title)
{
    const int across = from.x1 - from.x0, up = from.y1 - from.y0, line = sheet->font->line_height;
    const int height = ph_min(sheet->pixmap.height * 2 / 9, sheet->pixmap.width / 4 * up / across);
    const int width = height * across / up,
              whole = ph_max(width, ph_text_width(sheet->font, title));
    const int right = sheet->pixmap.width - whole - 2 * GAP;
    const int top = sheet->pixmap.height - height - line - GAP;
    const int corners[][2] = {{2 * GAP, top}, {right, top}, {2 * GAP, floor}, {right, floor}};
    const ph_rect area = cheapest(sheet, corners, PH_COUNT(corners), whole, height + line);
    fill(sheet, ph_rect_at(area.x0 - 1, area.y0 - 1, width + 2, height + 2), color);
    ph_sheet_paste(sheet, ph_rect_at(area.x0, area.y0, width, height), picture, from);
    ph_sheet_write(sheet, area.x0, area.y0 + height + 1, color, title);
}
