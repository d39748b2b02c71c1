/* The lifetime of texture images, which queued drawing may still be going to read. */
#include <stdlib.h>
#include <string.h>

#include "gl/textures/internal_format.h"
#include "gl/textures/object.h"

enum {
    /* Copying an image this small costs less than finishing a frame early. */
    CHEAP_TO_COPY = 64 * 1024,
    /* Bounds the memory of images that only queued drawing keeps alive. */
    FRESH_BYTES_LIMIT = 64 * 1024 * 1024
};

ph_texture_image *ph_image_at(const ph_texture_object *object, int face, int level)
{
    if (!object->images || level >= PH_TEXTURE_LEVELS)
        return NULL;
    return object->images[face * PH_TEXTURE_LEVELS + level];
}

static void destroy_image(ph_shared *shared)
{
    free(shared);
}

static void replace_image(const ph_image_place *place, ph_texture_image *image)
{
    ph_texture_image **slot =
        &place->object->images[place->face * PH_TEXTURE_LEVELS + place->level];
    ph_drop_snapshot(place->object);
    ph_release((ph_shared *)*slot);
    *slot = image;
}

static ph_texture_image *create_image(ph_context *gl, const ph_image_place *place,
                                      const ph_image_shape *shape, bool cleared)
{
    ph_texture_object *object = place->object;
    const size_t count = place->is_proxy ? 0 : ph_texel_count(shape);
    const size_t bytes = sizeof(ph_texture_image) + (count + PH_TEXEL_PADDING) * sizeof(uint32_t);
    gl->textures.fresh_bytes += bytes;
    if (gl->textures.fresh_bytes > FRESH_BYTES_LIMIT) {
        gl->textures.fresh_bytes = 0;
        ph_finish(gl);
    }
    if (!object->images)
        object->images =
            calloc(ph_targets[object->target].faces, sizeof(ph_texture_image *[PH_TEXTURE_LEVELS]));
    ph_texture_image *image = NULL;
    if (object->images)
        image = cleared ? calloc(1, bytes) : malloc(bytes);
    if (!image) {
        ph_out_of_memory(gl, "the texture image");
        return NULL;
    }
    ph_shared_init(&image->shared, destroy_image);
    image->shape = *shape;
    /* Black, in a format without alpha, is opaque and so not zero. */
    uint32_t black = 0;
    ph_words_to_texels(shape->base_format, 1, &black);
    for (size_t i = 0; cleared && black != 0 && i < count; i++)
        image->texels[i] = black;
    memset(image->texels + count, 0, PH_TEXEL_PADDING * sizeof(uint32_t));
    return image;
}

static size_t texel_bytes(const ph_image_shape *shape)
{
    return ph_texel_count(shape) * sizeof(uint32_t);
}

ph_texture_image *ph_define_image(ph_context *gl, const ph_image_place *place,
                                  const ph_image_shape *shape, bool cleared)
{
    /* Programs that show video define the same large image every frame. */
    const ph_texture_image *old = ph_image_at(place->object, place->face, place->level);
    if (old && !cleared && memcmp(&old->shape, shape, sizeof *shape) == 0 &&
        texel_bytes(shape) > CHEAP_TO_COPY)
        return ph_edit_image(gl, place);

    ph_texture_image *image = create_image(gl, place, shape, cleared);
    if (image)
        replace_image(place, image);
    return image;
}

void ph_forget_image(const ph_image_place *place)
{
    if (place->object->images)
        replace_image(place, NULL);
}

ph_texture_image *ph_edit_image(ph_context *gl, const ph_image_place *place)
{
    ph_texture_image *image = ph_image_at(place->object, place->face, place->level);
    if (atomic_load(&image->shared.references) == 1)
        return image;
    if (texel_bytes(&image->shape) > CHEAP_TO_COPY) {
        ph_finish(gl);
        return image;
    }
    ph_texture_image *copy = create_image(gl, place, &image->shape, false);
    if (copy) {
        memcpy(copy->texels, image->texels, texel_bytes(&image->shape));
        replace_image(place, copy);
    }
    return copy;
}

/* Copies a box of texels by `distance` words. */
static void copy_box(ph_texture_image *image, const int first[3], const int end[3],
                     ptrdiff_t distance)
{
    const size_t row = ph_framed_extent(&image->shape, 0),
                 rows = ph_framed_extent(&image->shape, 1);
    for (int z = first[2]; z < end[2]; z++)
        for (int y = first[1]; y < end[1]; y++) {
            uint32_t *texels = image->texels + (z * rows + y) * row;
            for (int x = first[0]; x < end[0]; x++)
                texels[x + distance] = texels[x];
        }
}

void ph_update_frame(ph_texture_image *image, const GLint start[3], const GLsizei extent[3])
{
    const ph_image_shape *shape = &image->shape;
    if (shape->border || ph_is_empty_shape(shape))
        return;
    /* The box grows to hold each copy, so that the next axis fills the corners. */
    int first[3], end[3];
    for (int axis = 0; axis < 3; axis++) {
        first[axis] = start[axis] + (axis < shape->dimensions);
        end[axis] = first[axis] + extent[axis];
    }
    ptrdiff_t stride = 1;
    for (int axis = 0; axis < 3; stride *= ph_framed_extent(shape, axis++)) {
        const int size = shape->size[axis];
        if (axis >= shape->dimensions || (first[axis] > 1 && end[axis] <= size))
            continue;
        for (int side = 0; side < 2; side++) {
            first[axis] = side ? size : 1;
            end[axis] = first[axis] + 1;
            copy_box(image, first, end, (side ? -size : size) * stride);
        }
        first[axis] = 0;
        end[axis] = size + 2;
    }
}

bool ph_check_texel_content(ph_context *gl, const ph_image_shape *shape,
                            const ph_image_layout *layout)
{
    const bool holds_depth = shape->base_format == GL_DEPTH_COMPONENT;
    if (holds_depth == (layout->format->content == PH_DEPTHS))
        return true;
    ph_error(gl, GL_INVALID_OPERATION, "the texture holds %s and the format does not",
             holds_depth ? "depth" : "colour");
    return false;
}
