/* Texture images from memory and from the framebuffer: OpenGL 1.5, sections 3.8.1 to 3.8.3. */
#include "gl/pixels/access.h"
#include "gl/textures/commands.h"
#include "gl/textures/depth_stencil.h"
#include "gl/textures/internal_format.h"
#include "gl/textures/object.h"

static const GLint corner[3] = {0, 0, 0};

/* Checks all but whether the image is too large, which is no error for a proxy. */
static bool check_shape(ph_context *gl, const ph_image_place *place, GLenum internal_format,
                        GLint border, const GLsizei extent[3], ph_image_shape *shape)
{
    const ph_texture_target target = place->object->target;
    *shape = (ph_image_shape){ph_reported_format(internal_format),
                              ph_base_format(internal_format),
                              ph_targets[target].dimensions,
                              border,
                              {0}};
    if (!shape->base_format) {
        ph_error(gl, GL_INVALID_VALUE, "0x%04X is not an internal format", internal_format);
        return false;
    }
    if (border < 0 || border > (target == PH_TEXTURE_RECTANGLE ? 0 : 1)) {
        ph_error(gl, GL_INVALID_VALUE, "this texture cannot have a border of %d", border);
        return false;
    }
    for (int axis = 0; axis < 3; axis++) {
        const int least = 2 * ph_border_along(shape, axis);
        if (extent[axis] < least) {
            ph_error(gl, GL_INVALID_VALUE, "a size of %d is less than %d", extent[axis], least);
            return false;
        }
        shape->size[axis] = extent[axis] - least;
    }
    if (target == PH_TEXTURE_CUBE && extent[0] != extent[1]) {
        ph_error(gl, GL_INVALID_VALUE, "a cube map's face is %dx%d, not square", extent[0],
                 extent[1]);
        return false;
    }
    if (shape->base_format == GL_DEPTH_COMPONENT && target == PH_TEXTURE_3D) {
        ph_error(gl, GL_INVALID_OPERATION, "3D textures cannot hold depth");
        return false;
    }
    return true;
}

static bool check_fit(ph_context *gl, const ph_image_place *place, const ph_image_shape *shape)
{
    const int limit = ph_targets[place->object->target].max_size >> place->level;
    const int largest = ph_max(shape->size[0], ph_max(shape->size[1], shape->size[2]));
    if (largest <= limit)
        return true;
    if (place->is_proxy)
        ph_forget_image(place);
    else
        ph_error(gl, GL_INVALID_VALUE, "a size of %d is over level %d's limit of %d", largest,
                 place->level, limit);
    return false;
}

/* Checks that a part lies in an existing image, and finds its `start` from the border's corner. */
static const ph_image_shape *check_part(ph_context *gl, const ph_image_place *place,
                                        const GLint offset[3], const GLsizei extent[3],
                                        GLint start[3])
{
    const ph_texture_image *image = ph_image_at(place->object, place->face, place->level);
    if (!image) {
        ph_error(gl, GL_INVALID_OPERATION, "level %d of the texture has no image yet",
                 place->level);
        return NULL;
    }
    for (int axis = 0; axis < 3; axis++) {
        const int64_t first = (int64_t)offset[axis] + ph_border_along(&image->shape, axis);
        if (extent[axis] < 0 || first < 0 ||
            first + extent[axis] > ph_extent(&image->shape, axis)) {
            ph_error(gl, GL_INVALID_VALUE,
                     "%d texels from %c = %d do not lie within the image's %d", extent[axis],
                     "xyz"[axis], offset[axis], image -> shape.size[axis]);
            return NULL;
        }
        start[axis] = (GLint)first;
    }
    return &image->shape;
}

static bool check_source(ph_context *gl, const ph_image *source, ph_image_layout *layout)
{
    const ph_image plain = ph_as_plain_image(*source);
    if (source->format != GL_STENCIL_INDEX)
        return ph_check_image(gl, &plain, &gl->pixels.unpack, layout);
    ph_bad_enum(gl, source->format, "a format of texture images");
    return false;
}

static void unpack_texels(ph_context *gl, const ph_image *source, const ph_image_layout *layout,
                          ph_texture_image *image, const GLint start[3])
{
    const ph_image_shape *shape = &image->shape;
    ph_converter unpacker =
        ph_unpacker(layout, ph_texel_content(shape->base_format), &gl->pixels.transfer);
    ph_unpack_tables tables;
    ph_tabulate(&unpacker, (size_t)source->width * source->height * source->depth, &tables);
    const bool needs_selecting = unpacker.transfer || source->format != shape->base_format;
    for (int z = 0; z < source->depth; z++) {
        for (int y = 0; y < source->height; y++) {
            uint32_t *texels =
                image->texels + ph_texel_index(shape, start[0], start[1] + y, start[2] + z);
            const uint8_t *row = (const uint8_t *)source->pixels + ph_image_row(layout, y, z);
            if (ph_is_depth_stencil(source))
                ph_unpack_depth_stencil(layout, &gl->pixels.transfer, row, source->width, texels);
            else
                ph_unpack_row(&unpacker, row, 0, source->width, texels);
            if (needs_selecting)
                ph_words_to_texels(shape->base_format, source->width, texels);
        }
    }
    ph_update_frame(image, start, (const GLsizei[]){source->width, source->height, source->depth});
}

void ph_tex_image(ph_context *gl, GLenum target, GLint level, GLenum internal_format, GLint border,
                  ph_image image)
{
    const GLsizei extent[3] = {image.width, image.height, image.depth};
    ph_image_place place;
    ph_image_layout layout;
    ph_image_shape shape;
    if (!ph_find_image_place(gl, target, level, image.dimensions, true, &place))
        return;
    PH_HOLD_TEXTURE(place.object);
    if (!check_source(gl, &image, &layout) ||
        !check_shape(gl, &place, internal_format, border, extent, &shape) ||
        !ph_check_texel_content(gl, &shape, &layout) || !check_fit(gl, &place, &shape))
        return;
    const bool has_texels = image.pixels && !place.is_proxy;
    ph_texture_image *defined = ph_define_image(gl, &place, &shape, !has_texels);
    if (!defined || place.is_proxy)
        return;
    if (has_texels)
        unpack_texels(gl, &image, &layout, defined, corner);
    ph_update_mipmaps(gl, &place);
}

void ph_tex_sub_image(ph_context *gl, GLenum target, GLint level, const GLint offset[3],
                      ph_image image)
{
    const GLsizei extent[3] = {image.width, image.height, image.depth};
    ph_image_place place;
    ph_image_layout layout;
    GLint start[3];
    if (!ph_find_image_place(gl, target, level, image.dimensions, false, &place) ||
        !check_source(gl, &image, &layout))
        return;
    PH_HOLD_TEXTURE(place.object);
    const ph_image_shape *shape = check_part(gl, &place, offset, extent, start);
    const ph_image plain = ph_as_plain_image(image);
    if (!shape || !ph_check_texel_content(gl, shape, &layout) || ph_image_tight_size(&plain) == 0)
        return;
    ph_texture_image *edited = ph_edit_image(gl, &place);
    if (!edited)
        return;
    unpack_texels(gl, &image, &layout, edited, start);
    ph_update_mipmaps(gl, &place);
}

static void add_stencil(const ph_context *gl, int x, int y, int count, uint32_t *texels)
{
    static const ph_reader reader = {PH_STENCIL_PLANE, PH_STENCIL_INDICES, PH_STENCIL_INDICES};
    for (int i = 0; i < count; i++) {
        uint32_t stencil;
        ph_read_transferred(gl, &reader, x + i, y, 1, &stencil);
        texels[i] |= stencil << PH_DEPTH_BITS;
    }
}

/* Texels whose pixels lie outside the read surface are left as they are. */
static void copy_texels(ph_context *gl, const ph_reader *reader, const GLint box[4],
                        ph_texture_image *image, const GLint start[3])
{
    const ph_rect area = ph_readable_area(gl, box);
    for (int y = area.y0; y < area.y1; y++) {
        uint32_t *texels =
            image->texels + ph_texel_index(&image->shape, start[0] + (area.x0 - box[0]),
                                           start[1] + (y - box[1]), start[2]);
        ph_read_transferred(gl, reader, area.x0, y, area.x1 - area.x0, texels);
        ph_words_to_texels(image->shape.base_format, area.x1 - area.x0, texels);
        if (ph_has_stencil(image->shape.internal_format) && gl->read->visual.stencil)
            add_stencil(gl, area.x0, y, area.x1 - area.x0, texels);
    }
    ph_update_frame(image, start, (const GLsizei[]){box[2], box[3], 1});
}

void ph_copy_tex_image(ph_context *gl, int dimensions, GLenum target, GLint level,
                       GLenum internal_format, const GLint box[4], GLint border)
{
    const GLsizei extent[3] = {box[2], box[3], 1};
    ph_image_place place;
    ph_image_shape shape;
    ph_reader reader;
    if (!ph_find_image_place(gl, target, level, dimensions, false, &place))
        return;
    if (internal_format <= 4 || !ph_base_format(internal_format)) {
        ph_bad_enum(gl, internal_format, "an internal format to copy to");
        return;
    }
    PH_HOLD_TEXTURE(place.object);
    if (!check_shape(gl, &place, internal_format, border, extent, &shape) ||
        !check_fit(gl, &place, &shape) ||
        !ph_begin_reading(gl, ph_texel_content(shape.base_format), &reader))
        return;
    const ph_rect area = ph_readable_area(gl, box);
    const bool covered = area.x1 - area.x0 == box[2] && area.y1 - area.y0 == box[3];
    ph_texture_image *defined = ph_define_image(gl, &place, &shape, !covered);
    if (!defined)
        return;
    copy_texels(gl, &reader, box, defined, corner);
    ph_update_mipmaps(gl, &place);
}

void ph_copy_tex_sub_image(ph_context *gl, int dimensions, GLenum target, GLint level,
                           const GLint offset[3], const GLint box[4])
{
    const GLsizei extent[3] = {box[2], box[3], 1};
    ph_image_place place;
    ph_reader reader;
    GLint start[3];
    if (!ph_find_image_place(gl, target, level, dimensions, false, &place))
        return;
    PH_HOLD_TEXTURE(place.object);
    const ph_image_shape *shape = check_part(gl, &place, offset, extent, start);
    if (!shape || !ph_begin_reading(gl, ph_texel_content(shape->base_format), &reader) ||
        box[2] == 0 || box[3] == 0)
        return;
    ph_texture_image *edited = ph_edit_image(gl, &place);
    if (!edited)
        return;
    copy_texels(gl, &reader, box, edited, start);
    ph_update_mipmaps(gl, &place);
}

/* Only specific compressed formats may be given, and GL_NUM_COMPRESSED_TEXTURE_FORMATS is 0. */
void ph_compressed_tex_image(ph_context *gl, GLenum format)
{
    ph_bad_enum(gl, format, "a compressed format that Pinhole offers (there are none)");
}

const void *ph_keep_texels(ph_context *gl, ph_image image)
{
    const int limit = (image.dimensions == 3 ? PH_MAX_3D_TEXTURE_SIZE : PH_MAX_TEXTURE_SIZE) + 2;
    if (ph_max(image.width, ph_max(image.height, image.depth)) > limit)
        return NULL;
    return ph_keep_image(gl, ph_as_plain_image(image));
}
