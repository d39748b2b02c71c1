#include "image/quick_routes.h"

#include <string.h>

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
    for (int i = 0; i < count; i++, bytes += 3) {
        const uint32_t word = reversed ? __builtin_bswap32(words[i]) >> 8 : words[i];
        if (PH_UNLIKELY(i == count - 1))
            memcpy(bytes, &word, 3);
        else
            *(one_word *)bytes = word;
    }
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

static const ph_quick_route routes[] = {
    {GL_RGBA, unpack_rgba, pack_rgba},      {GL_RGB, unpack_rgb, pack_rgb},
    {GL_BGRA, unpack_bgra, pack_bgra},      {GL_BGR, unpack_bgr, pack_bgr},
    {GL_LUMINANCE, unpack_luminance, NULL}, {GL_LUMINANCE_ALPHA, unpack_luminance_alpha, NULL},
    {GL_ALPHA, unpack_alpha, pack_alpha},
};

const ph_quick_route *ph_quick_route_for(GLenum format)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (size_t i = 0; i < PH_COUNT(routes); i++)
        if (routes[i].format == format)
            return &routes[i];
#endif
    return NULL;
}
