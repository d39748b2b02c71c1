/* Automatic mipmap generation: OpenGL 1.5, section 3.8.8. */
#include "gl/textures/object.h"

bool ph_halve_shape(ph_image_shape *shape)
{
    const bool is_last = shape->size[0] <= 1 && shape->size[1] <= 1 && shape->size[2] <= 1;
    for (int axis = 0; axis < 3; axis++)
        shape->size[axis] = ph_max(shape->size[axis] / 2, 1);
    return !is_last;
}

/* The texels along one axis that a smaller texel covers, and how much of each. An odd size needs
 * three. */
typedef struct {
    int first, count;
    uint32_t weight[3], total;
} footprint;

static footprint footprint_of(const ph_image_shape *larger, int axis, int at)
{
    const int border = ph_border_along(larger, axis), size = larger->size[axis];
    const int half = ph_max(size / 2, 1), i = at - border;
    if (i < 0 || i >= half)
        return (footprint){i < 0 ? 0 : size + border, 1, {1}, 1};
    if (size == 1)
        return (footprint){at, 1, {1}, 1};
    if (size % 2 == 0)
        return (footprint){2 * i + border, 2, {1, 1}, 2};
    return (footprint){2 * i + border, 3, {half - i, half, i + 1}, size};
}

static uint32_t average(const ph_texture_image *larger, const footprint *x, const footprint *y,
                        const footprint *z)
{
    const bool is_depth = larger->shape.base_format == GL_DEPTH_COMPONENT;
    const int channels = is_depth ? 1 : 4;
    const uint32_t mask = is_depth ? PH_DEPTH_MAX : 255;
    uint64_t sums[4] = {0};
    for (int k = 0; k < z->count; k++) {
        for (int j = 0; j < y->count; j++) {
            const uint32_t *row = larger->texels + ph_texel_index(&larger->shape, x->first,
                                                                  y->first + j, z->first + k);
            for (int i = 0; i < x->count; i++) {
                const uint64_t weight = (uint64_t)x->weight[i] * y->weight[j] * z->weight[k];
                for (int channel = 0; channel < channels; channel++)
                    sums[channel] += weight * (row[i] >> 8 * channel & mask);
            }
        }
    }
    const uint64_t total = (uint64_t)x->total * y->total * z->total;
    uint32_t texel = 0;
    for (int channel = 0; channel < channels; channel++)
        texel |= (uint32_t)((sums[channel] + total / 2) / total) << 8 * channel;
    return texel;
}

/* What `average` gives for two by two colours, two channels at a time. */
static void halve_rows(const uint32_t *lower, const uint32_t *upper, int count, uint32_t *texels)
{
    const uint32_t pair = 0x00FF00FF, half = 0x00020002;
    for (int i = 0; i < count; i++, lower += 2, upper += 2) {
        const uint32_t even =
            (lower[0] & pair) + (lower[1] & pair) + (upper[0] & pair) + (upper[1] & pair) + half;
        const uint32_t odd = (lower[0] >> 8 & pair) + (lower[1] >> 8 & pair) +
                             (upper[0] >> 8 & pair) + (upper[1] >> 8 & pair) + half;
        texels[i] = (even >> 2 & pair) | (odd >> 2 & pair) << 8;
    }
}

static void shrink(const ph_texture_image *larger, ph_texture_image *smaller)
{
    const ph_image_shape *from = &larger->shape, *to = &smaller->shape;
    const int width = ph_extent(to, 0);
    const bool is_plain = from->base_format != GL_DEPTH_COMPONENT && from->border == 0 &&
                          from->size[0] % 2 == 0 && from->size[1] % 2 == 0 && from->size[2] == 1;
    for (int z = 0; z < ph_extent(to, 2); z++) {
        const footprint slices = footprint_of(from, 2, z);
        for (int y = 0; y < ph_extent(to, 1); y++) {
            const footprint rows = footprint_of(from, 1, y);
            uint32_t *texels = smaller->texels + ph_texel_index(to, 0, y, z);
            if (is_plain) {
                const uint32_t *lower = larger->texels + ph_texel_index(from, 0, rows.first, 0);
                halve_rows(lower, lower + ph_framed_extent(from, 0), width, texels);
                continue;
            }
            for (int x = 0; x < width; x++) {
                const footprint columns = footprint_of(from, 0, x);
                texels[x] = average(larger, &columns, &rows, &slices);
            }
        }
    }
    ph_update_frame(smaller, (const GLint[]){0, 0, 0}, to->size);
}

void ph_update_mipmaps(ph_context *gl, const ph_image_place *place)
{
    const ph_texture_object *object = place->object;
    if (!object->parameters.generate_mipmap || place->level != object->parameters.base_level)
        return;
    const ph_texture_image *larger = ph_image_at(object, place->face, place->level);
    ph_image_shape shape = larger->shape;
    if (ph_is_empty_shape(&shape))
        return;
    ph_image_place next = *place;
    while (next.level++ < ph_last_level(object->target) && ph_halve_shape(&shape)) {
        ph_texture_image *smaller = ph_define_image(gl, &next, &shape, false);
        if (!smaller)
            return;
        shrink(larger, smaller);
        larger = smaller;
    }
}
