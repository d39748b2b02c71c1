/* Queries of texture images: OpenGL 1.5, sections 6.1.3 and 6.1.4. */
#include <string.h>

#include "gl/pixels/access.h"
#include "gl/textures/commands.h"
#include "gl/textures/depth_stencil.h"
#include "gl/textures/internal_format.h"
#include "gl/textures/object.h"

enum { RUN = 1024 };

static void pack_texels(const ph_converter *packer, GLenum base_format, const uint32_t *texels,
                        int width, uint8_t *row)
{
    /* Luminance is red alone here, not the sum that glReadPixels gives. */
    const bool gray = packer->layout.format->channel[0] == PH_LUMINANCE;
    uint32_t words[RUN];
    for (int x = 0; x < width; x += RUN) {
        const int count = ph_min(RUN, width - x);
        memcpy(words, texels + x, count * sizeof *words);
        ph_texels_to_words(base_format, count, words);
        if (gray)
            ph_texels_to_words(GL_LUMINANCE_ALPHA, count, words);
        ph_pack_row(packer, row, x, count, words);
    }
}

void ph_get_tex_image(ph_context *gl, GLenum target, GLint level, GLenum format, GLenum type,
                      void *pixels)
{
    ph_image_place place;
    ph_image_layout layout;
    if (!ph_find_image_place(gl, target, level, 0, false, &place))
        return;
    if (format == GL_COLOR_INDEX || format == GL_STENCIL_INDEX) {
        ph_bad_enum(gl, format, "a format that textures are read in");
        return;
    }
    PH_HOLD_TEXTURE(place.object);
    const ph_texture_image *image = ph_image_at(place.object, place.face, level);
    const ph_image_shape shape = image ? image->shape : (ph_image_shape){0};
    const ph_image wanted = {shape.dimensions,
                             ph_extent(&shape, 0),
                             ph_extent(&shape, 1),
                             ph_extent(&shape, 2),
                             format,
                             type,
                             pixels};
    const ph_image plain = ph_as_plain_image(wanted);
    if (!ph_check_image(gl, &plain, &gl->pixels.pack, &layout) || !image ||
        !ph_check_texel_content(gl, &shape, &layout) || !pixels)
        return;
    if (ph_is_depth_stencil(&wanted) && !ph_has_stencil(shape.internal_format)) {
        ph_error(gl, GL_INVALID_OPERATION, "the texture holds no stencil");
        return;
    }
    const ph_converter packer = ph_packer(&layout, layout.format->content, NULL);
    for (int z = 0; z < wanted.depth; z++) {
        for (int y = 0; y < wanted.height; y++) {
            const uint32_t *texels = image->texels + ph_texel_index(&shape, 0, y, z);
            uint8_t *row = (uint8_t *)pixels + ph_image_row(&layout, y, z);
            if (ph_is_depth_stencil(&wanted))
                ph_pack_depth_stencil(&layout, row, wanted.width, texels);
            else
                pack_texels(&packer, shape.base_format, texels, wanted.width, row);
        }
    }
}

static void refuse_as_uncompressed(ph_context *gl)
{
    ph_error(gl, GL_INVALID_OPERATION, "the texture image is not compressed");
}

void ph_get_compressed_tex_image(ph_context *gl, GLenum target, GLint level)
{
    ph_image_place place;
    if (ph_find_image_place(gl, target, level, 0, false, &place))
        refuse_as_uncompressed(gl);
}

/* -1 if there is no such query. */
static int level_parameter(const ph_image_shape *shape, GLenum name)
{
    switch (name) {
    case GL_TEXTURE_WIDTH:
        return ph_extent(shape, 0);
    case GL_TEXTURE_HEIGHT:
        return ph_extent(shape, 1);
    case GL_TEXTURE_DEPTH:
        return ph_extent(shape, 2);
    case GL_TEXTURE_BORDER:
        return shape->border;
    case GL_TEXTURE_INTERNAL_FORMAT:
        return (int)shape->internal_format;
    case PH_TEXTURE_STENCIL_SIZE:
        return ph_has_stencil(shape->internal_format) ? PH_STENCIL_BITS : 0;
    case GL_TEXTURE_COMPRESSED:
        return GL_FALSE;
    default:
        return ph_component_bits(shape->base_format, name);
    }
}

void ph_get_tex_level_parameter(ph_context *gl, GLenum target, GLint level, GLenum name,
                                ph_results results)
{
    static const ph_image_shape absent = {.internal_format = 1};
    ph_image_place place;
    if (!ph_find_image_place(gl, target, level, 0, true, &place))
        return;
    PH_HOLD_TEXTURE(place.object);
    const ph_texture_image *image = ph_image_at(place.object, place.face, level);
    const int value = level_parameter(image ? &image->shape : &absent, name);
    if (value >= 0)
        ph_result(results, 0, value);
    else if (name == GL_TEXTURE_COMPRESSED_IMAGE_SIZE)
        refuse_as_uncompressed(gl);
    else
        ph_bad_enum(gl, name, "a parameter of a texture image");
}
