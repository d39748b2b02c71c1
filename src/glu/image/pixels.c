/* OpenGL 1.2, section 3.6.4: how pixels lie in client memory. */
#include <string.h>

#include "glu/image/image.h"

static const ph_glu_pixel_type types[] = {
    {GL_BITMAP, 1, 0, 1, {0}, false},
    {GL_UNSIGNED_BYTE, 8, 0, UINT8_MAX, {0}, false},
    {GL_BYTE, 8, INT8_MIN, INT8_MAX, {0}, false},
    {GL_UNSIGNED_SHORT, 16, 0, UINT16_MAX, {0}, false},
    {GL_SHORT, 16, INT16_MIN, INT16_MAX, {0}, false},
    {GL_UNSIGNED_INT, 32, 0, UINT32_MAX, {0}, false},
    {GL_INT, 32, INT32_MIN, INT32_MAX, {0}, false},
    {GL_FLOAT, 32, 0, 1, {0}, false},
    {GL_UNSIGNED_BYTE_3_3_2, 8, .fields = {3, 3, 2}},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 8, .fields = {3, 3, 2}, true},
    {GL_UNSIGNED_SHORT_5_6_5, 16, .fields = {5, 6, 5}},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 16, .fields = {5, 6, 5}, true},
    {GL_UNSIGNED_SHORT_4_4_4_4, 16, .fields = {4, 4, 4, 4}},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 16, .fields = {4, 4, 4, 4}, true},
    {GL_UNSIGNED_SHORT_5_5_5_1, 16, .fields = {5, 5, 5, 1}},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 16, .fields = {5, 5, 5, 1}, true},
    {GL_UNSIGNED_INT_8_8_8_8, 32, .fields = {8, 8, 8, 8}},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 32, .fields = {8, 8, 8, 8}, true},
    {GL_UNSIGNED_INT_10_10_10_2, 32, .fields = {10, 10, 10, 2}},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 32, .fields = {10, 10, 10, 2}, true},
};

static const struct {
    GLenum name;
    int components;
} formats[] = {
    {GL_COLOR_INDEX, 1}, {GL_STENCIL_INDEX, 1}, {GL_DEPTH_COMPONENT, 1},
    {GL_RED, 1},         {GL_GREEN, 1},         {GL_BLUE, 1},
    {GL_ALPHA, 1},       {GL_LUMINANCE, 1},     {GL_LUMINANCE_ALPHA, 2},
    {GL_RGB, 3},         {GL_BGR, 3},           {GL_RGBA, 4},
    {GL_BGRA, 4},
};

static const GLenum store_names[PH_GLU_STORE_SIZE][2] = {
    [PH_GLU_ALIGNMENT] = {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT},
    [PH_GLU_ROW_LENGTH] = {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH},
    [PH_GLU_SKIP_ROWS] = {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS},
    [PH_GLU_SKIP_PIXELS] = {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS},
    [PH_GLU_SWAP_BYTES] = {GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES},
    [PH_GLU_LSB_FIRST] = {GL_UNPACK_LSB_FIRST, GL_PACK_LSB_FIRST},
    [PH_GLU_IMAGE_HEIGHT] = {GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT},
    [PH_GLU_SKIP_IMAGES] = {GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES},
};

static bool is_packed(const ph_glu_pixel_type *type)
{
    return type->fields[0] != 0;
}

GLint ph_glu_find_pixel_format(ph_glu_pixel_format *found, GLenum format, GLenum type)
{
    *found = (ph_glu_pixel_format){
        .is_index = format == GL_COLOR_INDEX || format == GL_STENCIL_INDEX,
    };
    for (size_t i = 0; i < PH_COUNT(types); i++)
        if (types[i].name == type)
            found->type = &types[i];
    for (size_t i = 0; i < PH_COUNT(formats); i++)
        if (formats[i].name == format)
            found->components = formats[i].components;
    if (!found->type || found->components == 0)
        return GLU_INVALID_ENUM;
    if (is_packed(found->type) &&
        (found->type->fields[3] != 0 ? found->components != 4 : format != GL_RGB))
        return GLU_INVALID_OPERATION;
    return 0;
}

static uint32_t field_mask(const ph_glu_pixel_type *type, int component)
{
    return (1U << type->fields[component]) - 1;
}

static int field_shift(const ph_glu_pixel_type *type, int component)
{
    int before = 0;
    for (int i = 0; i < component; i++)
        before += type->fields[i];
    return type->reversed ? before : type->bits - before - type->fields[component];
}

double ph_glu_component_unit(const ph_glu_pixel_format *format, int component)
{
    if (format->is_index)
        return 1;
    return is_packed(format->type) ? field_mask(format->type, component) : format->type->greatest;
}

static int store_size(int dimensions)
{
    return dimensions == 3 ? PH_GLU_STORE_SIZE : PH_GLU_IMAGE_HEIGHT;
}

ph_glu_pixel_store ph_glu_get_pixel_store(bool pack, int dimensions)
{
    ph_glu_pixel_store store = {{[PH_GLU_ALIGNMENT] = 4}}; /* These stand if there is no context. */
    for (int i = 0; i < store_size(dimensions); i++)
        glGetIntegerv(store_names[i][pack], &store.values[i]);
    return store;
}

void ph_glu_set_unpack_store(const ph_glu_pixel_store *store, int dimensions)
{
    for (int i = 0; i < store_size(dimensions); i++)
        glPixelStorei(store_names[i][0], store->values[i]);
}

ph_glu_image ph_glu_image_at(const void *bytes, const ph_glu_pixel_format *format,
                             const int size[3], const ph_glu_pixel_store *store)
{
    const GLint *values = store->values;
    const size_t elements = is_packed(format->type) ? 1 : format->components;
    const size_t length = values[PH_GLU_ROW_LENGTH] > 0 ? values[PH_GLU_ROW_LENGTH] : size[0];
    const size_t height = values[PH_GLU_IMAGE_HEIGHT] > 0 ? values[PH_GLU_IMAGE_HEIGHT] : size[1];
    const size_t alignment = values[PH_GLU_ALIGNMENT];
    const size_t row_bytes = (length * elements * format->type->bits + 7) / 8;
    const size_t stride = (row_bytes + alignment - 1) / alignment * alignment;
    return (ph_glu_image){
        .format = *format,
        .size = {size[0], size[1], size[2]},
        .bytes = (uint8_t *)bytes,
        .row_stride = stride,
        .layer_stride = stride * height,
        .start = stride * (values[PH_GLU_SKIP_ROWS] + height * values[PH_GLU_SKIP_IMAGES]),
        .first_element = elements * values[PH_GLU_SKIP_PIXELS],
        .swap_bytes = values[PH_GLU_SWAP_BYTES],
        .lsb_first = values[PH_GLU_LSB_FIRST],
    };
}

uint8_t *ph_glu_image_row(const ph_glu_image *image, int y, int z)
{
    return image->bytes + image->start + y * image->row_stride + z * image->layer_stride;
}

static int bit_position(const ph_glu_image *image, size_t index)
{
    return (int)(image->lsb_first ? index % 8 : 7 - index % 8);
}

static uint32_t load_element(const ph_glu_image *image, const uint8_t *row, size_t index)
{
    index += image->first_element;
    uint16_t half;
    uint32_t word;
    switch (image->format.type->bits) {
    case 1:
        return row[index / 8] >> bit_position(image, index) & 1;
    case 8:
        return row[index];
    case 16:
        memcpy(&half, row + 2 * index, 2);
        return image->swap_bytes ? __builtin_bswap16(half) : half;
    default:
        memcpy(&word, row + 4 * index, 4);
        return image->swap_bytes ? __builtin_bswap32(word) : word;
    }
}

static void store_element(const ph_glu_image *image, uint8_t *row, size_t index, uint32_t value)
{
    index += image->first_element;
    const uint16_t half = image->swap_bytes ? __builtin_bswap16((uint16_t)value) : (uint16_t)value;
    const uint32_t word = image->swap_bytes ? __builtin_bswap32(value) : value;
    switch (image->format.type->bits) {
    case 1:
        row[index / 8] &= (uint8_t) ~(1U << bit_position(image, index));
        row[index / 8] |= (uint8_t)(value << bit_position(image, index));
        break;
    case 8:
        row[index] = (uint8_t)value;
        break;
    case 16:
        memcpy(row + 2 * index, &half, 2);
        break;
    default:
        memcpy(row + 4 * index, &word, 4);
    }
}

typedef union {
    uint32_t bits;
    float real;
} float_bits;

static double decode(const ph_glu_pixel_type *type, uint32_t element)
{
    if (type->name == GL_FLOAT)
        return (float_bits){.bits = element}.real;
    return element > type->greatest ? element + 2 * type->least : element;
}

/* A NaN gives the least. */
static uint32_t round_within(double value, double least, double greatest)
{
    const double clamped = value > least ? (value < greatest ? value : greatest) : least;
    return (uint32_t)((int64_t)(clamped - least + 0.5) + (int64_t)least);
}

static uint32_t encode(const ph_glu_pixel_type *type, double value)
{
    if (type->name == GL_FLOAT)
        return (float_bits){.real = (float)value}.bits;
    return round_within(value, type->least, type->greatest);
}

void ph_glu_read_row(const ph_glu_image *image, int y, int z, double *row)
{
    const ph_glu_pixel_type *type = image->format.type;
    const uint8_t *bytes = ph_glu_image_row(image, y, z);
    const size_t width = image->size[0], components = image->format.components;
    if (type->name == GL_UNSIGNED_BYTE) {
        for (size_t i = 0; i < width * components; i++)
            row[i] = bytes[image->first_element + i];
    } else if (!is_packed(type)) {
        for (size_t i = 0; i < width * components; i++)
            row[i] = decode(type, load_element(image, bytes, i));
    } else {
        for (int c = 0; c < (int)components; c++) {
            const int shift = field_shift(type, c);
            for (size_t x = 0; x < width; x++)
                row[x * components + c] =
                    load_element(image, bytes, x) >> shift & field_mask(type, c);
        }
    }
}

void ph_glu_write_row(const ph_glu_image *image, int y, int z, const double *row)
{
    const ph_glu_pixel_type *type = image->format.type;
    uint8_t *bytes = ph_glu_image_row(image, y, z);
    const size_t width = image->size[0], components = image->format.components;
    if (type->name == GL_UNSIGNED_BYTE) {
        bytes += image->first_element;
        for (size_t i = 0; i < width * components; i++)
            bytes[i] = (uint8_t)round_within(row[i], 0, UINT8_MAX);
    } else if (!is_packed(type)) {
        for (size_t i = 0; i < width * components; i++)
            store_element(image, bytes, i, encode(type, row[i]));
    } else {
        for (size_t x = 0; x < width; x++) {
            uint32_t pixel = 0;
            for (int c = 0; c < (int)components; c++)
                pixel |= round_within(*row++, 0, field_mask(type, c)) << field_shift(type, c);
            store_element(image, bytes, x, pixel);
        }
    }
}
