#include "image/rows.h"

#include <string.h>

#include "image/groups.h"
#include "image/quick_routes.h"
#include "platform/compiler.h"

static ph_converter converter(const ph_image_layout *layout, ph_pixel_content words,
                              const ph_transfer *transfer, ph_pixel_content from,
                              ph_pixel_content to)
{
    ph_converter result = {.layout = *layout, .words = words};
    if (transfer && ph_transfer_is_on(transfer, from, to))
        result.transfer = transfer;
    else if (layout->type->bytes == 1 || !layout->swap_bytes)
        result.quick = ph_quick_route_for(layout->format->name, layout->type->name);
    return result;
}

ph_converter ph_unpacker(const ph_image_layout *layout, ph_pixel_content words,
                         const ph_transfer *transfer)
{
    return converter(layout, words, transfer, layout->format->content, words);
}

ph_converter ph_packer(const ph_image_layout *layout, ph_pixel_content words,
                       const ph_transfer *transfer)
{
    return converter(layout, words, transfer, words, layout->format->content);
}

static void words_to_groups(ph_pixel_content content, int count, const uint32_t *words,
                            ph_group *groups)
{
    if (content == PH_COLORS) {
        for (int i = 0; i < count; i++)
            for (int channel = 0; channel < 4; channel++)
                groups[i][channel] = (words[i] >> 8 * channel & 255) / 255.0;
    } else {
        const double divisor = content == PH_DEPTHS ? PH_GREATEST_DEPTH : 1;
        for (int i = 0; i < count; i++)
            groups[i][0] = words[i] / divisor;
    }
}

static void groups_to_words(ph_pixel_content content, int count, ph_group *groups, uint32_t *words)
{
    for (int i = 0; i < count; i++) {
        const double *group = groups[i];
        if (content == PH_COLORS)
            words[i] = ph_color_word(group[0], group[1], group[2], group[3]);
        else if (content == PH_DEPTHS)
            words[i] = ph_quantize(group[0], PH_GREATEST_DEPTH);
        else
            words[i] = ph_index_bits(group[0]);
    }
}

static int next_run(int done, int count)
{
    return count - done < PH_MAX_GROUPS ? count - done : PH_MAX_GROUPS;
}

/* Where a component lies in a little-endian word that holds its whole pixel. */
static int shift_of(ph_component_place place)
{
    return 8 * (int)place.offset + place.shift;
}

void ph_tabulate(ph_converter *unpacker, size_t pixels, ph_unpack_tables *tables)
{
    enum { WORTH_TABLES = 2048 };
    const ph_image_layout *layout = &unpacker->layout;
    const int components = layout->format->components;
    bool suits = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !unpacker->quick &&
                 pixels >= WORTH_TABLES && layout->pixel_bytes > 0 &&
                 (layout->type->bytes == 1 || !layout->swap_bytes);
    for (int k = 0; k < components; k++)
        suits &= ph_place_of(layout->type, k).mask < PH_COUNT(tables->changes[k]);
    if (!suits)
        return;
    ph_converter general = *unpacker;
    general.layout.skip_pixels = 0;
    for (int k = 0; k < components; k++) {
        const ph_component_place place = ph_place_of(layout->type, k);
        uint8_t samples[sizeof tables->changes[k]];
        for (uint32_t value = 0; value <= place.mask; value++)
            memcpy(samples + value * layout->pixel_bytes, &(uint32_t){value << shift_of(place)},
                   layout->pixel_bytes);
        ph_unpack_row(&general, samples, 0, (int)place.mask + 1, tables->changes[k]);
        tables->zeros = tables->changes[k][0];
        for (uint32_t value = 0; value <= place.mask; value++)
            tables->changes[k][value] ^= tables->zeros;
    }
    unpacker->tables = tables;
}

PH_INLINE void unpack_by_tables(const ph_converter *unpacker, const uint8_t *bytes, int count,
                                uint32_t *words, size_t pixel_bytes)
{
    const ph_unpack_tables *tables = unpacker->tables;
    const int components = unpacker->layout.format->components;
    const uint32_t *changes[4];
    uint32_t masks[4];
    int shifts[4];
    /* A component that is not there looks up a zero, which changes nothing. */
    for (int k = 0; k < 4; k++) {
        const ph_component_place place =
            k < components ? ph_place_of(unpacker->layout.type, k) : (ph_component_place){0};
        changes[k] = tables->changes[k < components ? k : 0];
        masks[k] = place.mask;
        shifts[k] = shift_of(place);
    }
    for (int i = 0; i < count; i++, bytes += pixel_bytes) {
        uint32_t pixel = 0, word = tables->zeros;
#pragma GCC unroll 4
        for (size_t byte = 0; byte < pixel_bytes; byte++)
            pixel |= (uint32_t)bytes[byte] << 8 * byte;
#pragma GCC unroll 4
        for (int k = 0; k < 4; k++)
            word ^= changes[k][pixel >> shifts[k] & masks[k]];
        words[i] = word;
    }
}

void ph_unpack_row(const ph_converter *unpacker, const uint8_t *row, int x, int count,
                   uint32_t *words)
{
    const ph_image_layout *layout = &unpacker->layout;
    if (unpacker->quick || unpacker->tables) {
        const uint8_t *bytes = row + (layout->skip_pixels + x) * layout->pixel_bytes;
        if (unpacker->quick)
            unpacker->quick->unpack(bytes, count, words);
        else if (layout->pixel_bytes == 1)
            unpack_by_tables(unpacker, bytes, count, words, 1);
        else if (layout->pixel_bytes == 2)
            unpack_by_tables(unpacker, bytes, count, words, 2);
        else if (layout->pixel_bytes == 3)
            unpack_by_tables(unpacker, bytes, count, words, 3);
        else
            unpack_by_tables(unpacker, bytes, count, words, 4);
        return;
    }
    ph_group groups[PH_MAX_GROUPS];
    for (int done = 0, run; (run = next_run(done, count)) > 0; done += run) {
        ph_decode_groups(layout, row, x + done, run, groups);
        if (unpacker->transfer)
            ph_transfer_apply(unpacker->transfer, layout->format->content, unpacker->words, run,
                              groups);
        groups_to_words(unpacker->words, run, groups, words + done);
    }
}

void ph_pack_row(const ph_converter *packer, uint8_t *row, int x, int count, const uint32_t *words)
{
    const ph_image_layout *layout = &packer->layout;
    if (packer->quick && packer->quick->pack) {
        packer->quick->pack(row + (layout->skip_pixels + x) * layout->pixel_bytes, count, words);
        return;
    }
    ph_group groups[PH_MAX_GROUPS];
    for (int done = 0, run; (run = next_run(done, count)) > 0; done += run) {
        words_to_groups(packer->words, run, words + done, groups);
        if (packer->transfer)
            ph_transfer_apply(packer->transfer, packer->words, layout->format->content, run,
                              groups);
        ph_encode_groups(layout, row, x + done, run, groups);
    }
}

void ph_transfer_words(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to,
                       int count, uint32_t *words)
{
    if (!ph_transfer_is_on(transfer, from, to))
        return;
    ph_group groups[PH_MAX_GROUPS];
    for (int done = 0, run; (run = next_run(done, count)) > 0; done += run) {
        words_to_groups(from, run, words + done, groups);
        ph_transfer_apply(transfer, from, to, run, groups);
        groups_to_words(to, run, groups, words + done);
    }
}

/* Each byte with its bits in the opposite order. */
#define MIRROR_2(n) (n), (n) + 128, (n) + 64, (n) + 192
#define MIRROR_4(n) MIRROR_2(n), MIRROR_2((n) + 32), MIRROR_2((n) + 16), MIRROR_2((n) + 48)
#define MIRROR_6(n) MIRROR_4(n), MIRROR_4((n) + 8), MIRROR_4((n) + 4), MIRROR_4((n) + 12)
static const uint8_t mirrored[256] = {MIRROR_6(0), MIRROR_6(2), MIRROR_6(1), MIRROR_6(3)};

/* One word from each row, which spans `bytes` bytes. */
PH_INLINE void unpack_bit_column(const ph_image_layout *layout, const uint8_t *row, int bytes,
                                 int shift, uint32_t mask, int rows, uint32_t *words, size_t stride)
{
    const size_t row_bytes = layout->row_bytes;
    const bool lsb_first = layout->lsb_first;
    for (int y = 0; y < rows; y++) {
        uint64_t bits = 0;
        for (int byte = 0; byte < bytes; byte++) {
            const uint8_t value = row[y * row_bytes + byte];
            bits |= (uint64_t)(lsb_first ? value : mirrored[value]) << 8 * byte;
        }
        words[y * stride] = (uint32_t)(bits >> shift) & mask;
    }
}

void ph_unpack_bits(const ph_image_layout *layout, const uint8_t *row, int x, int count, int rows,
                    uint32_t *words)
{
    const size_t first = layout->skip_pixels + x, stride = (size_t)(count + 31) / 32;
    const int shift = (int)(first % 8);
    for (row += first / 8; count > 0; count -= 32, row += 4, words++) {
        const int run = count < 32 ? count : 32, bytes = (shift + run + 7) / 8;
        const uint32_t mask = UINT32_MAX >> (32 - run);
        /* Most glyphs are one or two bytes wide. */
        if (bytes == 1)
            unpack_bit_column(layout, row, 1, shift, mask, rows, words, stride);
        else if (bytes == 2)
            unpack_bit_column(layout, row, 2, shift, mask, rows, words, stride);
        else
            unpack_bit_column(layout, row, bytes, shift, mask, rows, words, stride);
    }
}

size_t ph_image_tight_size(const ph_image *image)
{
    ph_image_layout layout;
    size_t size;
    if (!image->pixels || image->width <= 0 || image->height <= 0 || image->depth <= 0 ||
        ph_image_lay_out(&layout, image, &PH_TIGHT_STORE) != PH_FORMAT_VALID)
        return 0;
    if (__builtin_mul_overflow(layout.row_bytes, (size_t)image->height, &size) ||
        __builtin_mul_overflow(size, (size_t)image->depth, &size))
        return SIZE_MAX;
    return size;
}

static void copy_row(const ph_image_layout *layout, const uint8_t *row, int width, uint8_t *copy)
{
    if (layout->pixel_bytes == 0) {
        for (int byte = 0; byte <= (width - 1) / 8; byte++) {
            const int left = width - 8 * byte;
            uint32_t bits = 0;
            ph_unpack_bits(layout, row, 8 * byte, left < 8 ? left : 8, 1, &bits);
            copy[byte] = mirrored[bits];
        }
        return;
    }
    const size_t size = (size_t)width * layout->pixel_bytes;
    row += layout->skip_pixels * layout->pixel_bytes;
    if (!layout->swap_bytes) {
        memcpy(copy, row, size);
        return;
    }
    for (size_t i = 0; i < size; i++)
        copy[i] = row[i ^ (size_t)(layout->type->bytes - 1)];
}

void ph_image_copy_tight(const ph_image *image, const ph_pixel_store *store, void *copy)
{
    ph_image_layout from, to;
    if (ph_image_tight_size(image) == 0)
        return;
    ph_image_lay_out(&from, image, store);
    ph_image_lay_out(&to, image, &PH_TIGHT_STORE);
    for (int z = 0; z < image->depth; z++)
        for (int y = 0; y < image->height; y++)
            copy_row(&from, (const uint8_t *)image->pixels + ph_image_row(&from, y, z),
                     image->width, (uint8_t *)copy + ph_image_row(&to, y, z));
}
