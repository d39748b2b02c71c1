/* What deflate.c and inflate.c share: the facts of RFC 1950 and RFC 1951. */
#ifndef PH_IMAGE_ZLIB_FORMAT_H
#define PH_IMAGE_ZLIB_FORMAT_H

#include <stddef.h>
#include <stdint.h>

enum {
    PH_ZLIB_WINDOW = 32768,
    PH_ZLIB_MIN_MATCH = 3,
    PH_ZLIB_MAX_MATCH = 258,
    PH_ZLIB_MAX_CODE_BITS = 15,
    PH_ZLIB_END_OF_BLOCK = 256,
    PH_ZLIB_FIRST_LENGTH = 257,
    PH_ZLIB_LITERAL_SYMBOLS = 286,
    PH_ZLIB_DISTANCE_SYMBOLS = 30,
    PH_ZLIB_HEADER_SYMBOLS = 19,
    PH_ZLIB_FIRST_REPEAT = 16,
    PH_ZLIB_MAX_SYMBOLS = 288
};

/* A symbol stands for `base` plus a number of `extra_bits` bits that follows it. */
typedef struct {
    uint16_t base;
    uint8_t extra_bits;
} ph_zlib_range;

extern const ph_zlib_range ph_zlib_lengths[PH_ZLIB_LITERAL_SYMBOLS - PH_ZLIB_FIRST_LENGTH];
extern const ph_zlib_range ph_zlib_distances[PH_ZLIB_DISTANCE_SYMBOLS];
/* In a block's header: repeat the last code length, a short run of zeros, a long one. */
extern const ph_zlib_range ph_zlib_repeats[3];
extern const uint8_t ph_zlib_header_order[PH_ZLIB_HEADER_SYMBOLS];

/* The canonical Huffman codes for these lengths, first bit lowest. */
void ph_zlib_codes(const uint8_t *lengths, int count, uint16_t *codes);
/* The checksum of no bytes is 1. */
uint32_t ph_adler32(uint32_t sum, const uint8_t *bytes, size_t size);

#endif
