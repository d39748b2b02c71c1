#include "image/inflate.h"

#include <stdlib.h>
#include <string.h>

#include "image/zlib_format.h"

enum { QUICK_BITS = 9, FIXED_DISTANCE_SYMBOLS = 32 };

typedef struct {
    uint16_t quick[1 << QUICK_BITS]; /* by the next bits: symbol << 4 | length, or 0 if longer */
    uint16_t count[PH_ZLIB_MAX_CODE_BITS + 1]; /* of codes, by length */
    uint16_t sorted[PH_ZLIB_MAX_SYMBOLS];      /* symbols, by code */
} decoder;

struct ph_inflater {
    const uint8_t *next, *end;
    uint32_t bits;
    int bit_count;
    bool damaged; /* stays set; values read after it are harmless */

    enum { BETWEEN_BLOCKS, IN_STORED_BLOCK, IN_CODED_BLOCK } state;
    bool in_last_block, has_fixed_codes;
    decoder literals, distances;
    unsigned stored_left, match_left, match_distance;

    uint8_t window[PH_ZLIB_WINDOW];
    uint64_t produced;
    uint32_t checksum;
};

/* At least the next 24 bits, with zeros past the end. */
static uint32_t peek_bits(ph_inflater *z)
{
    for (; z->bit_count < 24 && z->next < z->end; z->bit_count += 8)
        z->bits |= (uint32_t)*z->next++ << z->bit_count;
    return z->bits;
}

static unsigned take_bits(ph_inflater *z, int count)
{
    const unsigned value = peek_bits(z) & ((1U << count) - 1);
    if (count > z->bit_count) {
        z->damaged = true;
        return 0;
    }
    z->bits >>= count;
    z->bit_count -= count;
    return value;
}

static unsigned take_value(ph_inflater *z, ph_zlib_range range)
{
    return range.base + take_bits(z, range.extra_bits);
}

static void make_decoder(ph_inflater *z, decoder *code, const uint8_t *lengths, int count)
{
    uint16_t codes[PH_ZLIB_MAX_SYMBOLS];
    ph_zlib_codes(lengths, count, codes);
    memset(code, 0, sizeof *code);
    int used = 0, free_codes = 1;
    for (int length = 1; length <= PH_ZLIB_MAX_CODE_BITS; length++) {
        for (int symbol = 0; symbol < count; symbol++) {
            if (lengths[symbol] != length)
                continue;
            code->count[length]++;
            code->sorted[used++] = (uint16_t)symbol;
            for (int i = codes[symbol]; length <= QUICK_BITS && i < 1 << QUICK_BITS;
                 i += 1 << length)
                code->quick[i] = (uint16_t)(symbol << 4 | length);
        }
        free_codes = 2 * free_codes - code->count[length];
    }
    z->damaged |= free_codes < 0;
}

static int take_symbol(ph_inflater *z, const decoder *code)
{
    const int entry = code->quick[peek_bits(z) & ((1 << QUICK_BITS) - 1)];
    if (entry != 0) {
        take_bits(z, entry & 15);
        return entry >> 4;
    }
    /* `rank` is the place of the bits so far among the codes of their length. */
    unsigned rank = 0, shorter = 0;
    for (int length = 1; length <= PH_ZLIB_MAX_CODE_BITS; length++) {
        rank = 2 * rank + take_bits(z, 1);
        if (rank < code->count[length])
            return code->sorted[shorter + rank];
        rank -= code->count[length];
        shorter += code->count[length];
    }
    z->damaged = true;
    return 0;
}

/* RFC 1951, section 3.2.6. */
static void use_fixed_codes(ph_inflater *z)
{
    uint8_t lengths[PH_ZLIB_MAX_SYMBOLS];
    for (int i = 0; i < PH_ZLIB_MAX_SYMBOLS; i++)
        lengths[i] = i < 144 || i >= 280 ? 8 : i < 256 ? 9 : 7;
    make_decoder(z, &z->literals, lengths, PH_ZLIB_MAX_SYMBOLS);
    memset(lengths, 5, FIXED_DISTANCE_SYMBOLS);
    make_decoder(z, &z->distances, lengths, FIXED_DISTANCE_SYMBOLS);
}

/* RFC 1951, section 3.2.7. */
static void read_codes(ph_inflater *z)
{
    const unsigned literal_count = PH_ZLIB_FIRST_LENGTH + take_bits(z, 5);
    const unsigned total = literal_count + 1 + take_bits(z, 5);
    const unsigned header_count = 4 + take_bits(z, 4);
    uint8_t lengths[PH_ZLIB_MAX_SYMBOLS + FIXED_DISTANCE_SYMBOLS] = {0};
    for (unsigned i = 0; i < header_count; i++)
        lengths[ph_zlib_header_order[i]] = (uint8_t)take_bits(z, 3);
    decoder header;
    make_decoder(z, &header, lengths, PH_ZLIB_HEADER_SYMBOLS);

    for (unsigned i = 0; i < total;) {
        const int symbol = take_symbol(z, &header);
        if (symbol < PH_ZLIB_FIRST_REPEAT) {
            lengths[i++] = (uint8_t)symbol;
            continue;
        }
        const bool repeats_last = symbol == PH_ZLIB_FIRST_REPEAT;
        const unsigned run = take_value(z, ph_zlib_repeats[symbol - PH_ZLIB_FIRST_REPEAT]);
        if (i + run > total || (repeats_last && i == 0)) {
            z->damaged = true;
            return;
        }
        memset(lengths + i, repeats_last ? lengths[i - 1] : 0, run);
        i += run;
    }
    make_decoder(z, &z->literals, lengths, (int)literal_count);
    make_decoder(z, &z->distances, lengths + literal_count, (int)(total - literal_count));
}

static void start_block(ph_inflater *z)
{
    enum { STORED, FIXED_CODES, OWN_CODES };
    z->in_last_block = take_bits(z, 1);
    z->state = IN_CODED_BLOCK;
    switch (take_bits(z, 2)) {
    case STORED:
        take_bits(z, z->bit_count % 8);
        z->stored_left = take_bits(z, 16);
        if ((z->stored_left ^ take_bits(z, 16)) != 0xFFFF)
            z->damaged = true;
        z->state = IN_STORED_BLOCK;
        break;
    case FIXED_CODES:
        if (!z->has_fixed_codes)
            use_fixed_codes(z);
        z->has_fixed_codes = true;
        break;
    case OWN_CODES:
        read_codes(z);
        z->has_fixed_codes = false;
        break;
    default:
        z->damaged = true;
    }
}

static void start_match(ph_inflater *z, int symbol)
{
    if (symbol >= PH_ZLIB_LITERAL_SYMBOLS) {
        z->damaged = true;
        return;
    }
    z->match_left = take_value(z, ph_zlib_lengths[symbol - PH_ZLIB_FIRST_LENGTH]);
    const int distance = take_symbol(z, &z->distances);
    if (distance < PH_ZLIB_DISTANCE_SYMBOLS)
        z->match_distance = take_value(z, ph_zlib_distances[distance]);
    z->damaged |= distance >= PH_ZLIB_DISTANCE_SYMBOLS || z->match_distance > z->produced;
}

/* Negative at the end of the stream, or at damage. */
static int next_byte(ph_inflater *z)
{
    while (!z->damaged) {
        if (z->match_left > 0) {
            z->match_left--;
            return z->window[(z->produced - z->match_distance) % PH_ZLIB_WINDOW];
        }
        if (z->state == IN_CODED_BLOCK) {
            const int symbol = take_symbol(z, &z->literals);
            if (symbol < PH_ZLIB_END_OF_BLOCK)
                return symbol;
            if (symbol == PH_ZLIB_END_OF_BLOCK)
                z->state = BETWEEN_BLOCKS;
            else
                start_match(z, symbol);
        } else if (z->state == IN_STORED_BLOCK && z->stored_left > 0) {
            z->stored_left--;
            return (int)take_bits(z, 8);
        } else if (z->in_last_block) {
            break;
        } else {
            start_block(z);
        }
    }
    return -1;
}

ph_inflater *ph_inflater_create(const uint8_t *stream, size_t size)
{
    enum { DEFLATE_METHOD = 8, PRESET_DICTIONARY = 0x20 };
    ph_inflater *z = calloc(1, sizeof *z);
    if (!z)
        return NULL;
    z->next = stream;
    z->end = stream + size;
    z->checksum = 1;
    const unsigned method = take_bits(z, 8), flags = take_bits(z, 8);
    z->damaged |= (method & 0x8F) != DEFLATE_METHOD || (method << 8 | flags) % 31 != 0 ||
                  (flags & PRESET_DICTIONARY) != 0;
    return z;
}

bool ph_inflate(ph_inflater *z, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        const int byte = next_byte(z);
        if (byte < 0)
            return false;
        bytes[i] = z->window[z->produced++ % PH_ZLIB_WINDOW] = (uint8_t)byte;
    }
    z->checksum = ph_adler32(z->checksum, bytes, size);
    return !z->damaged;
}

bool ph_inflate_finish(ph_inflater *z)
{
    if (next_byte(z) >= 0)
        return false;
    take_bits(z, z->bit_count % 8);
    uint32_t checksum = 0;
    for (int i = 0; i < 4; i++)
        checksum = checksum << 8 | take_bits(z, 8);
    return !z->damaged && checksum == z->checksum;
}
