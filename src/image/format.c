#include "image/format.h"

#include "platform/compiler.h"

/* OpenGL 1.5, table 3.6. */
static const ph_pixel_format formats[] = {
    {GL_RGBA, PH_COLORS, 4, {PH_RED, PH_GREEN, PH_BLUE, PH_ALPHA}},
    {GL_COLOR_INDEX, PH_COLOR_INDICES, 1, {PH_RED}},
    {GL_RGB, PH_COLORS, 3, {PH_RED, PH_GREEN, PH_BLUE}},
    {GL_BGRA, PH_COLORS, 4, {PH_BLUE, PH_GREEN, PH_RED, PH_ALPHA}},
    {GL_BGR, PH_COLORS, 3, {PH_BLUE, PH_GREEN, PH_RED}},
    {GL_ABGR_EXT, PH_COLORS, 4, {PH_ALPHA, PH_BLUE, PH_GREEN, PH_RED}},
    {GL_LUMINANCE, PH_COLORS, 1, {PH_LUMINANCE}},
    {GL_LUMINANCE_ALPHA, PH_COLORS, 2, {PH_LUMINANCE, PH_ALPHA}},
    {GL_RED, PH_COLORS, 1, {PH_RED}},
    {GL_GREEN, PH_COLORS, 1, {PH_GREEN}},
    {GL_BLUE, PH_COLORS, 1, {PH_BLUE}},
    {GL_ALPHA, PH_COLORS, 1, {PH_ALPHA}},
    {GL_STENCIL_INDEX, PH_STENCIL_INDICES, 1, {PH_RED}},
    {GL_DEPTH_COMPONENT, PH_DEPTHS, 1, {PH_RED}},
};

/* Tables 3.5 and 3.8 to 3.11. */
static const ph_pixel_type types[] = {
    {GL_UNSIGNED_BYTE, .bytes = 1},
    {GL_BITMAP, .bytes = 0},
    {GL_BYTE, .bytes = 1, .is_signed = true},
    {GL_UNSIGNED_SHORT, .bytes = 2},
    {GL_SHORT, .bytes = 2, .is_signed = true},
    {GL_UNSIGNED_INT, .bytes = 4},
    {GL_INT, .bytes = 4, .is_signed = true},
    {GL_FLOAT, .bytes = 4},
    {GL_UNSIGNED_BYTE_3_3_2, 1, 3, {3, 3, 2}, .reversed = false},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 1, 3, {3, 3, 2}, .reversed = true},
    {GL_UNSIGNED_SHORT_5_6_5, 2, 3, {5, 6, 5}, .reversed = false},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 2, 3, {5, 6, 5}, .reversed = true},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, 4, {4, 4, 4, 4}, .reversed = false},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, 4, {4, 4, 4, 4}, .reversed = true},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, 4, {5, 5, 5, 1}, .reversed = false},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, 4, {5, 5, 5, 1}, .reversed = true},
    {GL_UNSIGNED_INT_8_8_8_8, 4, 4, {8, 8, 8, 8}, .reversed = false},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 4, 4, {8, 8, 8, 8}, .reversed = true},
    {GL_UNSIGNED_INT_10_10_10_2, 4, 4, {10, 10, 10, 2}, .reversed = false},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 4, 4, {10, 10, 10, 2}, .reversed = true},
};

static const ph_pixel_format *find_format(GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(formats); i++)
        if (formats[i].name == name)
            return &formats[i];
    return NULL;
}

static const ph_pixel_type *find_type(GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(types); i++)
        if (types[i].name == name)
            return &types[i];
    return NULL;
}

bool ph_is_packed_type(GLenum name)
{
    const ph_pixel_type *type = find_type(name);
    return type && type->fields;
}

ph_format_verdict ph_image_lay_out(ph_image_layout *layout, const ph_image *image,
                                   const ph_pixel_store *store)
{
    const ph_pixel_format *format = find_format(image->format);
    const ph_pixel_type *type = find_type(image->type);
    if (!format)
        return PH_FORMAT_UNKNOWN;
    if (!type)
        return PH_TYPE_UNKNOWN;
    if (type->bytes == 0 && !ph_is_index(format->content))
        return PH_BITS_NEED_INDICES;
    if (type->fields && (type->fields != format->components || format->name == GL_BGR))
        return PH_FIELDS_MISMATCH;

    const bool solid = image->dimensions == 3;
    const int pixel_bytes = type->fields ? type->bytes : type->bytes * format->components;
    const size_t length = (size_t)(store->row_length ? store->row_length : image->width);
    const size_t rows = (size_t)(store->image_height ? store->image_height : image->height);
    const size_t padding = (size_t)store->alignment - 1;
    const size_t row_bytes =
        ((pixel_bytes ? length * pixel_bytes : (length + 7) / 8) + padding) & ~padding;
    const size_t slice_bytes = solid ? row_bytes * rows : 0;
    *layout = (ph_image_layout){
        .format = format,
        .type = type,
        .pixel_bytes = pixel_bytes,
        .swap_bytes = store->swap_bytes && type->bytes > 1,
        .lsb_first = store->lsb_first,
        .skip_pixels = (size_t)store->skip_pixels,
        .skip_bytes = row_bytes * store->skip_rows + slice_bytes * store->skip_images,
        .row_bytes = row_bytes,
        .slice_bytes = slice_bytes,
    };
    return PH_FORMAT_VALID;
}
