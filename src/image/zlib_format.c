#include "image/zlib_format.h"

const ph_zlib_range ph_zlib_lengths[] = {
    {3, 0},  {4, 0},  {5, 0},  {6, 0},   {7, 0},   {8, 0},   {9, 0},   {10, 0},  {11, 1}, {13, 1},
    {15, 1}, {17, 1}, {19, 2}, {23, 2},  {27, 2},  {31, 2},  {35, 3},  {43, 3},  {51, 3}, {59, 3},
    {67, 4}, {83, 4}, {99, 4}, {115, 4}, {131, 5}, {163, 5}, {195, 5}, {227, 5}, {258, 0}};

const ph_zlib_range ph_zlib_distances[] = {
    {1, 0},     {2, 0},     {3, 0},     {4, 0},      {5, 1},      {7, 1},
    {9, 2},     {13, 2},    {17, 3},    {25, 3},     {33, 4},     {49, 4},
    {65, 5},    {97, 5},    {129, 6},   {193, 6},    {257, 7},    {385, 7},
    {513, 8},   {769, 8},   {1025, 9},  {1537, 9},   {2049, 10},  {3073, 10},
    {4097, 11}, {6145, 11}, {8193, 12}, {12289, 12}, {16385, 13}, {24577, 13}};

const ph_zlib_range ph_zlib_repeats[] = {{3, 2}, {3, 3}, {11, 7}};

const uint8_t ph_zlib_header_order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                        11, 4,  12, 3, 13, 2, 14, 1, 15};

void ph_zlib_codes(const uint8_t *lengths, int count, uint16_t *codes)
{
    unsigned next = 0;
    for (int length = 1; length <= PH_ZLIB_MAX_CODE_BITS; length++, next <<= 1) {
        for (int symbol = 0; symbol < count; symbol++) {
            if (lengths[symbol] != length)
                continue;
            unsigned reversed = 0;
            for (int bit = 0; bit < length; bit++)
                reversed = reversed << 1 | (next >> bit & 1);
            codes[symbol] = (uint16_t)reversed;
            next++;
        }
    }
}

uint32_t ph_adler32(uint32_t sum, const uint8_t *bytes, size_t size)
{
    enum { MODULUS = 65521, BYTES_BEFORE_OVERFLOW = 5552 };
    uint32_t low = sum & 0xFFFF, high = sum >> 16;
    while (size > 0) {
        const size_t run = size < BYTES_BEFORE_OVERFLOW ? size : BYTES_BEFORE_OVERFLOW;
        for (size_t i = 0; i < run; i++) {
            low += bytes[i];
            high += low;
        }
        low %= MODULUS;
        high %= MODULUS;
        bytes += run;
        size -= run;
    }
    return high << 16 | low;
}
