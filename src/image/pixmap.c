#include "image/pixmap.h"

#include <string.h>

#include "image/quick_routes.h"

enum { ABSENT = -1 };

/* The byte that holds red, green, blue and alpha. */
static const struct {
    int bytes;
    int offset[4];
    GLenum format; /* that has the same bytes, or 0 */
} layouts[] = {
    [PH_LAYOUT_RGBA] = {4, {0, 1, 2, 3}, GL_RGBA},
    [PH_LAYOUT_BGRA] = {4, {2, 1, 0, 3}, GL_BGRA},
    [PH_LAYOUT_ARGB] = {4, {1, 2, 3, 0}, 0},
    [PH_LAYOUT_RGB] = {3, {0, 1, 2, ABSENT}, GL_RGB},
    [PH_LAYOUT_BGR] = {3, {2, 1, 0, ABSENT}, GL_BGR},
    [PH_LAYOUT_RGB565] = {2, {ABSENT, ABSENT, ABSENT, ABSENT}, 0},
    [PH_LAYOUT_INDEX] = {1, {0, ABSENT, ABSENT, ABSENT}, 0},
};

int ph_layout_bytes(ph_layout layout)
{
    return layouts[layout].bytes;
}

static uint8_t *pixel_address(const ph_pixmap *pixmap, int x, int y)
{
    return pixmap->bottom_row + y * pixmap->stride + (ptrdiff_t)x * layouts[pixmap->layout].bytes;
}

static uint32_t rescale(uint32_t value, uint32_t from_max, uint32_t to_max)
{
    return ((value & from_max) * to_max + from_max / 2) / from_max;
}

void ph_pixmap_read(const ph_pixmap *pixmap, int x, int y, int count, uint32_t *colors)
{
    const uint8_t *pixel = pixel_address(pixmap, x, y);
    const ph_quick_route *quick =
        ph_quick_route_for(layouts[pixmap->layout].format, GL_UNSIGNED_BYTE);
    if (quick) {
        quick->unpack(pixel, count, colors);
        return;
    }
    const int bytes = layouts[pixmap->layout].bytes;
    const int *offset = layouts[pixmap->layout].offset;
    for (int i = 0; i < count; i++, pixel += bytes) {
        uint32_t color = offset[3] == ABSENT ? 0xFF000000U : (uint32_t)pixel[offset[3]] << 24;
        if (pixmap->layout == PH_LAYOUT_RGB565) {
            uint16_t word;
            memcpy(&word, pixel, sizeof word);
            color |= rescale(word >> 11, 31, 255) | rescale(word >> 5, 63, 255) << 8 |
                     rescale(word, 31, 255) << 16;
        }
        for (int channel = 0; channel < 3 && offset[channel] != ABSENT; channel++)
            color |= (uint32_t)pixel[offset[channel]] << 8 * channel;
        colors[i] = color;
    }
}

void ph_pixmap_write(const ph_pixmap *pixmap, int x, int y, int count, const uint32_t *colors)
{
    uint8_t *pixel = pixel_address(pixmap, x, y);
    const ph_quick_route *quick =
        ph_quick_route_for(layouts[pixmap->layout].format, GL_UNSIGNED_BYTE);
    if (quick) {
        quick->pack(pixel, count, colors);
        return;
    }
    const int bytes = layouts[pixmap->layout].bytes;
    const int *offset = layouts[pixmap->layout].offset;
    for (int i = 0; i < count; i++, pixel += bytes) {
        const uint32_t color = colors[i];
        if (pixmap->layout == PH_LAYOUT_RGB565) {
            const uint16_t word =
                (uint16_t)(rescale(color, 255, 31) << 11 | rescale(color >> 8, 255, 63) << 5 |
                           rescale(color >> 16, 255, 31));
            memcpy(pixel, &word, sizeof word);
        }
        for (int channel = 0; channel < 4 && offset[channel] != ABSENT; channel++)
            pixel[offset[channel]] = (uint8_t)(color >> 8 * channel);
    }
}
