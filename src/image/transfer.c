#include "image/transfer.h"

#include <math.h>

uint32_t ph_index_bits(double index)
{
    if (!(fabs(index) < 0x1p62))
        return isfinite(index) ? (uint32_t)(int64_t)fmod(index, 0x1p32) : 0;
    const int64_t whole = (int64_t)index;
    return (uint32_t)(whole - ((double)whole > index));
}

bool ph_transfer_is_on(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to)
{
    if (from != to)
        return true;
    if (from == PH_DEPTHS)
        return transfer->depth_scale != 1 || transfer->depth_bias != 0;
    if (from == PH_STENCIL_INDICES ? transfer->map_stencil : transfer->map_color)
        return true;
    if (from != PH_COLORS)
        return transfer->index_shift != 0 || transfer->index_offset != 0;
    for (int channel = 0; channel < 4; channel++)
        if (transfer->scale[channel] != 1 || transfer->bias[channel] != 0)
            return true;
    return false;
}

static void transfer_colors(const ph_transfer *transfer, int count, ph_group *groups)
{
    for (int channel = 0; channel < 4; channel++) {
        const double scale = transfer->scale[channel], bias = transfer->bias[channel];
        const ph_pixel_map *map = &transfer->maps[PH_MAP_COLOR_TO_COLOR + channel];
        for (int i = 0; i < count; i++) {
            double value = groups[i][channel] * scale + bias;
            if (transfer->map_color)
                value = ph_pixel_map_at(map, ph_quantize(value, map->size - 1));
            groups[i][channel] = value;
        }
    }
}

/* The sizes of these maps are powers of two. */
static float look_up_index(const ph_pixel_map *map, uint32_t index)
{
    return ph_pixel_map_at(map, index & (map->size - 1));
}

static void transfer_indices(const ph_transfer *transfer, ph_pixel_content to, int count,
                             ph_group *groups)
{
    const bool stencil = to == PH_STENCIL_INDICES;
    const bool mapped = stencil ? transfer->map_stencil : transfer->map_color;
    const ph_pixel_map *map = &transfer->maps[stencil ? PH_MAP_S_TO_S : PH_MAP_I_TO_I];
    const double factor = ldexp(1, transfer->index_shift < -256 ? -256 : transfer->index_shift);
    for (int i = 0; i < count; i++) {
        const uint32_t index = ph_index_bits(groups[i][0] * factor) + transfer->index_offset;
        if (to == PH_COLORS) {
            for (int channel = 0; channel < 4; channel++)
                groups[i][channel] =
                    look_up_index(&transfer->maps[PH_MAP_I_TO_COLOR + channel], index);
        } else {
            groups[i][0] = mapped ? (double)look_up_index(map, index) : (double)(int32_t)index;
        }
    }
}

void ph_transfer_apply(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to,
                       int count, ph_group *groups)
{
    if (from == PH_COLORS) {
        transfer_colors(transfer, count, groups);
    } else if (from == PH_DEPTHS) {
        for (int i = 0; i < count; i++)
            groups[i][0] = groups[i][0] * transfer->depth_scale + transfer->depth_bias;
    } else {
        transfer_indices(transfer, to, count, groups);
    }
}
