#include "image/quick_routes.h"

#include <string.h>

#include "image/transfer.h"
#include "platform/compiler.h"

#define OPAQUE_ALPHA 0xFF000000U
#define SWAP_RED_AND_BLUE(word) (((word)&0xFF00FF00U) | ((word) >> 16 & 255) | ((word)&255) << 16)

typedef uint32_t four_words __attribute__((vector_size(16), aligned(1), may_alias));
typedef uint32_t one_word __attribute__((aligned(1), may_alias));

static void unpack_rgba(const uint8_t *bytes, int count, uint32_t *words)
{
    memcpy(words, bytes, count * sizeof *words);
}

static void pack_rgba(uint8_t *bytes, int count, const uint32_t *words)
{
    memcpy(bytes, words, count * sizeof *words);
}

static void swap_red_and_blue(one_word *to, const one_word *from, int count)
{
    int i = 0;
    for (; i + 4 <= count; i += 4)
        *(four_words *)(to + i) = SWAP_RED_AND_BLUE(*(const four_words *)(from + i));
    for (; i < count; i++)
        to[i] = SWAP_RED_AND_BLUE(from[i]);
}

static void unpack_bgra(const uint8_t *bytes, int count, uint32_t *words)
{
    swap_red_and_blue(words, (const one_word *)bytes, count);
}

static void pack_bgra(uint8_t *bytes, int count, const uint32_t *words)
{
    swap_red_and_blue((one_word *)bytes, words, count);
}

/* Three-byte pixels move as whole words while another pixel follows to take the fourth byte. */
static void unpack_rgb(const uint8_t *bytes, int count, uint32_t *words)
{
    int i = 0;
    for (; i + 4 < count; i += 4, bytes += 12)
        *(four_words *)(words + i) =
            (four_words){*(const one_word *)bytes, *(const one_word *)(bytes + 3),
                         *(const one_word *)(bytes + 6), *(const one_word *)(bytes + 9)} |
            OPAQUE_ALPHA;
    for (; i < count; i++, bytes += 3)
        words[i] = bytes[0] | bytes[1] << 8 | bytes[2] << 16 | OPAQUE_ALPHA;
}

static void unpack_bgr(const uint8_t *bytes, int count, uint32_t *words)
{
    unpack_rgb(bytes, count, words);
    swap_red_and_blue(words, words, count);
}

PH_INLINE void pack_triples(uint8_t *bytes, int count, const uint32_t *words, bool reversed)
{
    int i = 0;
    for (; i + 4 < count; i += 4, bytes += 12) {
#pragma GCC unroll 4
        for (int k = 0; k < 4; k++)
            *(one_word *)(bytes + 3 * k) =
                reversed ? __builtin_bswap32(words[i + k]) >> 8 : words[i + k];
    }
    for (; i < count; i++, bytes += 3)
        memcpy(bytes, &(uint32_t){reversed ? __builtin_bswap32(words[i]) >> 8 : words[i]}, 3);
}

static void pack_rgb(uint8_t *bytes, int count, const uint32_t *words)
{
    pack_triples(bytes, count, words, false);
}

static void pack_bgr(uint8_t *bytes, int count, const uint32_t *words)
{
    pack_triples(bytes, count, words, true);
}

/* The fixed inner count lets compilers vectorise it at -O2. */
PH_INLINE void spread_bytes(const uint8_t *restrict bytes, int count, uint32_t *restrict words,
                            uint32_t factor, uint32_t rest)
{
    for (; count >= 16; count -= 16, bytes += 16, words += 16)
        for (int i = 0; i < 16; i++)
            words[i] = bytes[i] * factor | rest;
    for (int i = 0; i < count; i++)
        words[i] = bytes[i] * factor | rest;
}

static void unpack_luminance(const uint8_t *bytes, int count, uint32_t *words)
{
    spread_bytes(bytes, count, words, 0x010101, OPAQUE_ALPHA);
}

static void unpack_alpha(const uint8_t *bytes, int count, uint32_t *words)
{
    spread_bytes(bytes, count, words, 1U << 24, 0);
}

static void pack_alpha(uint8_t *bytes, int count, const uint32_t *words)
{
    for (int i = 0; i < count; i++)
        bytes[i] = (uint8_t)(words[i] >> 24);
}

static void unpack_luminance_alpha(const uint8_t *bytes, int count, uint32_t *words)
{
    for (int i = 0; i < count; i++, bytes += 2)
        words[i] = bytes[0] * 0x010101U | (uint32_t)bytes[1] << 24;
}

typedef float four_floats __attribute__((vector_size(16), aligned(1), may_alias));
typedef int32_t four_ints __attribute__((vector_size(16)));
typedef double four_doubles __attribute__((vector_size(32)));

/* As ph_quantize does. */
PH_INLINE four_words quantized(four_floats value, double greatest)
{
    const four_ints one = (four_ints)((four_floats){0} + 1), below_one = value < 1;
    const four_ints clamped = (((four_ints)value & below_one) | (one & ~below_one)) & (value > 0);
    return (four_words) __builtin_convertvector(
        __builtin_convertvector((four_floats)clamped, four_doubles) * greatest + 0.5, four_ints);
}

/* One rounding gives what the general route's two do, since a double has over twice the bits. */
PH_INLINE four_floats as_fractions(four_words steps, float greatest)
{
    return __builtin_convertvector((four_ints)steps, four_floats) / greatest;
}

/* Takes four pixels at a time, and the last few through a copy. */
PH_INLINE void unpack_floats(const uint8_t *bytes, int count, uint32_t *words, int components,
                             GLenum format)
{
    for (int i = 0; i < count; i += 4, bytes += components * sizeof(four_floats)) {
        float given[16] = {0};
        const int left = count - i;
        if (left >= 4)
            memcpy(given, bytes, components * sizeof(four_floats));
        else
            memcpy(given, bytes, (size_t)left * components * sizeof(float));
        four_words result = {0};
#pragma GCC unroll 4
        for (int k = 0; k < components; k++) {
            const four_floats values = {given[k], given[components + k], given[2 * components + k],
                                        given[3 * components + k]};
            result |= quantized(values, format == GL_DEPTH_COMPONENT ? PH_GREATEST_DEPTH : 255)
                      << 8 * k;
        }
        if (format == GL_LUMINANCE)
            result |= result << 8 | result << 16;
        if (format == GL_LUMINANCE || format == GL_RGB)
            result |= OPAQUE_ALPHA;
        if (left >= 4)
            memcpy(words + i, &result, sizeof result);
        else
            memcpy(words + i, &result, left * sizeof *words);
    }
}

PH_INLINE void pack_float_colors(uint8_t *bytes, int count, const uint32_t *words, int components)
{
    /* Each channel stays in its own byte, whose weight is a power of two and so divides exactly. */
    const four_floats greatest = {255, 255 << 8, 255 << 16, 255};
    for (int i = 0; i < count; i++, bytes += components * sizeof(float)) {
        const four_words levels = (four_words){words[i], words[i], words[i], words[i] >> 24} &
                                  (four_words){255, 255 << 8, 255 << 16, 255};
        const four_floats color = as_fractions(levels, 1) / greatest;
        memcpy(bytes, &color, components * sizeof(float));
    }
}

static void pack_float_depths(uint8_t *bytes, int count, const uint32_t *words)
{
    int i = 0;
    for (; i + 4 <= count; i += 4)
        *(four_floats *)(bytes + i * sizeof(float)) =
            as_fractions(*(const four_words *)(words + i), PH_GREATEST_DEPTH);
    for (; i < count; i++)
        memcpy(bytes + i * sizeof(float), &(float){(float)words[i] / PH_GREATEST_DEPTH},
               sizeof(float));
}

#define FLOAT_UNPACKER(name, components, format)                                                   \
    static void unpack_float_##name(const uint8_t *bytes, int count, uint32_t *words)              \
    {                                                                                              \
        unpack_floats(bytes, count, words, components, format);                                    \
    }
FLOAT_UNPACKER(rgba, 4, GL_RGBA)
FLOAT_UNPACKER(rgb, 3, GL_RGB)
FLOAT_UNPACKER(luminance, 1, GL_LUMINANCE)
FLOAT_UNPACKER(depths, 1, GL_DEPTH_COMPONENT)

static void pack_float_rgba(uint8_t *bytes, int count, const uint32_t *words)
{
    pack_float_colors(bytes, count, words, 4);
}

static void pack_float_rgb(uint8_t *bytes, int count, const uint32_t *words)
{
    pack_float_colors(bytes, count, words, 3);
}

static const ph_quick_route routes[] = {
    {GL_RGBA, GL_UNSIGNED_BYTE, unpack_rgba, pack_rgba},
    {GL_BGRA, GL_UNSIGNED_BYTE, unpack_bgra, pack_bgra},
    {GL_RGB, GL_UNSIGNED_BYTE, unpack_rgb, pack_rgb},
    {GL_BGR, GL_UNSIGNED_BYTE, unpack_bgr, pack_bgr},
    {GL_LUMINANCE, GL_UNSIGNED_BYTE, unpack_luminance, NULL},
    {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, unpack_luminance_alpha, NULL},
    {GL_ALPHA, GL_UNSIGNED_BYTE, unpack_alpha, pack_alpha},
    {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, unpack_rgba, pack_rgba},
    {GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, unpack_bgra, pack_bgra},
    {GL_RGBA, GL_FLOAT, unpack_float_rgba, pack_float_rgba},
    {GL_RGB, GL_FLOAT, unpack_float_rgb, pack_float_rgb},
    {GL_LUMINANCE, GL_FLOAT, unpack_float_luminance, NULL},
    {GL_DEPTH_COMPONENT, GL_FLOAT, unpack_float_depths, pack_float_depths},
};

const ph_quick_route *ph_quick_route_for(GLenum format, GLenum type)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (size_t i = 0; i < PH_COUNT(routes); i++)
        if (routes[i].format == format && routes[i].type == type)
            return &routes[i];
#endif
    return NULL;
}
