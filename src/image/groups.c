#include "image/groups.h"

#include <string.h>

#include "platform/compiler.h"

ph_component_place ph_place_of(const ph_pixel_type *type, int component)
{
    if (!type->fields)
        return (ph_component_place){(size_t)component * type->bytes, 0,
                                    type->bytes ? UINT32_MAX >> (32 - 8 * type->bytes) : 1};
    const int bits = type->bits[component];
    int before = 0;
    for (int i = 0; i < component; i++)
        before += type->bits[i];
    return (ph_component_place){0, type->reversed ? before : 8 * type->bytes - before - bits,
                                (1U << bits) - 1};
}

PH_INLINE uint32_t swapped(uint32_t element, int bytes, bool swap)
{
    return swap ? __builtin_bswap32(element) >> (32 - 8 * bytes) : element;
}

static int bit_shift(const ph_image_layout *layout, size_t column)
{
    return (int)(layout->lsb_first ? column % 8 : 7 - column % 8);
}

static void load_elements(const ph_image_layout *layout, const uint8_t *row, size_t column,
                          int count, uint32_t *elements)
{
    const size_t step = layout->pixel_bytes;
    const uint8_t *at = row + column * step;
    const bool swap = layout->swap_bytes;
    uint16_t half;
    uint32_t word;
    switch (layout->type->bytes) {
    case 0:
        for (int i = 0; i < count; i++, column++)
            elements[i] = row[column / 8] >> bit_shift(layout, column);
        break;
    case 1:
        for (int i = 0; i < count; i++)
            elements[i] = at[i * step];
        break;
    case 2:
        for (int i = 0; i < count; i++) {
            memcpy(&half, at + i * step, sizeof half);
            elements[i] = swapped(half, 2, swap);
        }
        break;
    default:
        for (int i = 0; i < count; i++) {
            memcpy(&word, at + i * step, sizeof word);
            elements[i] = swapped(word, 4, swap);
        }
    }
}

static void store_elements(const ph_image_layout *layout, uint8_t *row, size_t column, int count,
                           const uint32_t *elements)
{
    const size_t step = layout->pixel_bytes;
    uint8_t *at = row + column * step;
    const bool swap = layout->swap_bytes;
    switch (layout->type->bytes) {
    case 0:
        for (int i = 0; i < count; i++, column++) {
            const int shift = bit_shift(layout, column);
            row[column / 8] = (uint8_t)((row[column / 8] & ~(1U << shift)) | elements[i] << shift);
        }
        break;
    case 1:
        for (int i = 0; i < count; i++)
            at[i * step] = (uint8_t)elements[i];
        break;
    case 2:
        for (int i = 0; i < count; i++) {
            const uint16_t half = (uint16_t)swapped(elements[i], 2, swap);
            memcpy(at + i * step, &half, sizeof half);
        }
        break;
    default:
        for (int i = 0; i < count; i++) {
            const uint32_t word = swapped(elements[i], 4, swap);
            memcpy(at + i * step, &word, sizeof word);
        }
    }
}

/* OpenGL 1.5, table 2.9: a signed element c of b bits stands for (2c + 1) / (2^b - 1). */
static void decode_component(const ph_image_layout *layout, ph_component_place place, int channel,
                             int count, const uint32_t *elements, ph_group *groups)
{
    const bool index = ph_is_index(layout->format->content);
    const double divisor = index ? 1 : place.mask;
    if (layout->type->name == GL_FLOAT) {
        for (int i = 0; i < count; i++) {
            float value;
            memcpy(&value, &elements[i], sizeof value);
            groups[i][channel] = value;
        }
    } else if (layout->type->is_signed) {
        const uint32_t sign = place.mask / 2 + 1;
        for (int i = 0; i < count; i++) {
            const double value = (double)(elements[i] ^ sign) - sign;
            groups[i][channel] = index ? value : (2 * value + 1) / divisor;
        }
    } else {
        for (int i = 0; i < count; i++)
            groups[i][channel] = (elements[i] >> place.shift & place.mask) / divisor;
    }
}

void ph_decode_groups(const ph_image_layout *layout, const uint8_t *row, int x, int count,
                      ph_group *groups)
{
    const ph_pixel_format *format = layout->format;
    if (format->content == PH_COLORS && format->components < 4)
        for (int i = 0; i < count; i++)
            memcpy(groups[i], (ph_group){0, 0, 0, 1}, sizeof(ph_group));

    uint32_t elements[PH_MAX_GROUPS];
    for (int component = 0; component < format->components; component++) {
        const ph_component_place place = ph_place_of(layout->type, component);
        const int channel = format->channel[component];
        const bool gray = channel == PH_LUMINANCE;
        if (component == 0 || !layout->type->fields)
            load_elements(layout, row + place.offset, layout->skip_pixels + x, count, elements);
        decode_component(layout, place, gray ? PH_RED : channel, count, elements, groups);
        for (int i = 0; gray && i < count; i++)
            groups[i][PH_GREEN] = groups[i][PH_BLUE] = groups[i][PH_RED];
    }
}

/* Tables 4.6 and 4.7. Adds a component's bits to `elements`. */
static void encode_component(const ph_image_layout *layout, ph_component_place place, int channel,
                             int count, ph_group *groups, uint32_t *elements)
{
    const bool index = ph_is_index(layout->format->content);
    if (layout->type->name == GL_FLOAT) {
        for (int i = 0; i < count; i++) {
            const float value = (float)(index ? groups[i][0] : ph_saturate(groups[i][channel]));
            memcpy(&elements[i], &value, sizeof value);
        }
    } else if (index) {
        for (int i = 0; i < count; i++)
            elements[i] = ph_index_bits(groups[i][0]) & place.mask >> layout->type->is_signed;
    } else if (layout->type->is_signed) {
        for (int i = 0; i < count; i++)
            elements[i] = (uint32_t)(ph_saturate(groups[i][channel]) * place.mask / 2);
    } else {
        for (int i = 0; i < count; i++)
            elements[i] |= ph_quantize(groups[i][channel], place.mask) << place.shift;
    }
}

void ph_encode_groups(const ph_image_layout *layout, uint8_t *row, int x, int count,
                      ph_group *groups)
{
    const ph_pixel_format *format = layout->format;
    const bool packed = layout->type->fields != 0;
    uint32_t elements[PH_MAX_GROUPS];
    for (int component = 0; component < format->components; component++) {
        const ph_component_place place = ph_place_of(layout->type, component);
        const int channel = format->channel[component];
        const bool gray = channel == PH_LUMINANCE;
        for (int i = 0; gray && i < count; i++)
            groups[i][PH_RED] = ph_saturate(groups[i][PH_RED]) + ph_saturate(groups[i][PH_GREEN]) +
                                ph_saturate(groups[i][PH_BLUE]);
        if (component == 0 || !packed)
            memset(elements, 0, count * sizeof *elements);
        encode_component(layout, place, gray ? PH_RED : channel, count, groups, elements);
        if (component == format->components - 1 || !packed)
            store_elements(layout, row + place.offset, layout->skip_pixels + x, count, elements);
    }
}
