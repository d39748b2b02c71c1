#include "gl/textures/internal_format.h"

#include <stdbool.h>

#include "gl/textures/depth_stencil.h"
#include "platform/compiler.h"
#include "raster/visual.h"

#define RED 0x000000FFU
#define RGB 0x00FFFFFFU
#define ALPHA 0xFF000000U

typedef struct {
    GLenum name, first_sized, last_sized, compressed;
    GLenum components; /* the number that OpenGL 1.0 names it by, or 0 */
    uint32_t kept;     /* the bits of a word that a texel keeps */
    uint32_t from_red; /* and those that it fills with red */
} base_format_row;

static const base_format_row rows[] = {
    {GL_RGBA, GL_RGBA2, GL_RGBA16, GL_COMPRESSED_RGBA, 4, RGB | ALPHA, 0},
    {GL_RGB, GL_RGB4, GL_RGB16, GL_COMPRESSED_RGB, 3, RGB, 0},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16,
     GL_COMPRESSED_LUMINANCE_ALPHA, 2, ALPHA, RGB},
    {GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE16, GL_COMPRESSED_LUMINANCE, 1, 0, RGB},
    {GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY16, GL_COMPRESSED_INTENSITY, 0, 0, RGB | ALPHA},
    {GL_ALPHA, GL_ALPHA4, GL_ALPHA16, GL_COMPRESSED_ALPHA, 0, ALPHA, 0},
    {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32, 0, 0, UINT32_MAX, 0},
};

static const base_format_row *find_row(GLenum format)
{
    if (format == GL_R3_G3_B2)
        format = GL_RGB;
    else if (ph_has_stencil(format))
        format = GL_DEPTH_COMPONENT;
    for (const base_format_row *row = rows; format && row < rows + PH_COUNT(rows); row++)
        if (format == row->name || format == row->compressed || format == row->components ||
            (format >= row->first_sized && format <= row->last_sized))
            return row;
    return NULL;
}

GLenum ph_base_format(GLenum internal_format)
{
    const base_format_row *row = find_row(internal_format);
    return row ? row->name : 0;
}

GLenum ph_reported_format(GLenum internal_format)
{
    const base_format_row *row = find_row(internal_format);
    return row && internal_format == row->compressed ? row->name : internal_format;
}

int ph_component_bits(GLenum base_format, GLenum query)
{
    const base_format_row *row = base_format == GL_DEPTH_COMPONENT ? NULL : find_row(base_format);
    switch (query) {
    case GL_TEXTURE_RED_SIZE:
    case GL_TEXTURE_GREEN_SIZE:
    case GL_TEXTURE_BLUE_SIZE:
        return row && row->kept & RGB ? PH_COLOR_BITS : 0;
    case GL_TEXTURE_ALPHA_SIZE:
        return row && row->kept & ALPHA ? PH_COLOR_BITS : 0;
    case GL_TEXTURE_LUMINANCE_SIZE:
        return row && row->from_red == RGB ? PH_COLOR_BITS : 0;
    case GL_TEXTURE_INTENSITY_SIZE:
        return base_format == GL_INTENSITY ? PH_COLOR_BITS : 0;
    case GL_TEXTURE_DEPTH_SIZE:
        return base_format == GL_DEPTH_COMPONENT ? PH_DEPTH_BITS : 0;
    default:
        return -1;
    }
}

PH_INLINE uint32_t select_bits(uint32_t word, uint32_t kept, uint32_t from_red, uint32_t set)
{
    const uint32_t pair = (word & RED) | (word & RED) << 8;
    return (word & kept) | ((pair | pair << 16) & from_red) | set;
}

/* Alpha that comes from nowhere is opaque. The fixed inner count lets compilers vectorise. */
static void select_channels(uint32_t kept, uint32_t from_red, int count, uint32_t *words)
{
    const uint32_t set = ALPHA & ~(kept | from_red);
    if (kept == UINT32_MAX)
        return;
    for (; count >= 8; count -= 8, words += 8)
        for (int i = 0; i < 8; i++)
            words[i] = select_bits(words[i], kept, from_red, set);
    for (int i = 0; i < count; i++)
        words[i] = select_bits(words[i], kept, from_red, set);
}

void ph_words_to_texels(GLenum base_format, int count, uint32_t *words)
{
    const base_format_row *row = find_row(base_format);
    select_channels(row->kept, row->from_red, count, words);
}

/* Table 6.1: luminance and intensity come back as red. */
void ph_texels_to_words(GLenum base_format, int count, uint32_t *words)
{
    const base_format_row *row = find_row(base_format);
    select_channels(row->kept, row->from_red & RED, count, words);
    for (int i = 0; base_format == GL_DEPTH_COMPONENT && i < count; i++)
        words[i] &= (1U << PH_DEPTH_BITS) - 1;
}
