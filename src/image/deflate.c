/* Greedy matching on hash chains, and a Huffman code made for each block. */
#include "image/deflate.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "image/zlib_format.h"
#include "platform/compiler.h"

enum {
    BLOCK_SIZE = 1 << 17,
    OUTPUT_SIZE = 1 << 16,
    HASH_BITS = 15,
    HASHED_BYTES = 4,
    MAX_PROBES = 24,
    MAX_HEADER_CODE_BITS = 7
};

typedef struct {
    uint16_t distance; /* 0 for a literal */
    uint16_t value;    /* the literal, or the length of the match */
} token;

typedef struct {
    uint32_t uses[PH_ZLIB_MAX_SYMBOLS];
    uint16_t codes[PH_ZLIB_MAX_SYMBOLS];
    uint8_t lengths[PH_ZLIB_MAX_SYMBOLS];
} alphabet;

struct ph_deflater {
    ph_deflate_sink *sink;
    void *sink_data;
    uint32_t checksum;

    uint8_t input[PH_ZLIB_WINDOW + BLOCK_SIZE]; /* the window, then bytes yet to compress */
    uint32_t window_size, input_size;
    /* Positions count through the stream, from so far up that 0 is never in the window. */
    uint32_t input_position;
    uint32_t latest[1 << HASH_BITS];  /* by hash */
    uint32_t earlier[PH_ZLIB_WINDOW]; /* by position: the one before with the same hash */
    token tokens[PH_ZLIB_WINDOW + BLOCK_SIZE];

    uint8_t output[OUTPUT_SIZE];
    size_t output_size;
    uint32_t bits;
    int bit_count;
};

static void flush_output(ph_deflater *z)
{
    if (z->output_size > 0)
        z->sink(z->sink_data, z->output, z->output_size);
    z->output_size = 0;
}

static void put_bits(ph_deflater *z, unsigned value, int count)
{
    z->bits |= value << z->bit_count;
    for (z->bit_count += count; z->bit_count >= 8; z->bit_count -= 8, z->bits >>= 8) {
        z->output[z->output_size++] = (uint8_t)z->bits;
        if (z->output_size == OUTPUT_SIZE)
            flush_output(z);
    }
}

static void put_symbol(ph_deflater *z, const alphabet *code, int symbol)
{
    put_bits(z, code->codes[symbol], code->lengths[symbol]);
}

static void put_extra(ph_deflater *z, ph_zlib_range range, int value)
{
    put_bits(z, (unsigned)(value - range.base), range.extra_bits);
}

static int range_holding(const ph_zlib_range *ranges, int count, int value)
{
    int index = 0;
    for (int step = 16; step > 0; step /= 2)
        if (index + step < count && ranges[index + step].base <= value)
            index += step;
    return index;
}

static int length_range(token match)
{
    return range_holding(ph_zlib_lengths, PH_COUNT(ph_zlib_lengths), match.value);
}

static int distance_range(token match)
{
    return range_holding(ph_zlib_distances, PH_COUNT(ph_zlib_distances), match.distance);
}

/* Huffman's construction, with rare symbols counted as `floor` uses. Returns the longest code. */
static int choose_lengths(alphabet *code, int count, uint32_t floor)
{
    uint32_t weight[2 * PH_ZLIB_MAX_SYMBOLS] = {0}; /* 0 once a node has a parent */
    int parent[2 * PH_ZLIB_MAX_SYMBOLS] = {0};
    int roots = 0;
    for (int symbol = 0; symbol < count; symbol++) {
        if (code->uses[symbol] > 0) {
            weight[symbol] = code->uses[symbol] > floor ? code->uses[symbol] : floor;
            roots++;
        }
    }
    for (int node = count; roots > 1; node++, roots--) {
        for (int child = 0; child < 2; child++) {
            int lightest = 0;
            for (int other = 1; other < node; other++)
                if (weight[other] - 1 < weight[lightest] - 1) /* 0 wraps round to the heaviest */
                    lightest = other;
            weight[node] += weight[lightest];
            weight[lightest] = 0;
            parent[lightest] = node;
        }
    }
    int longest = 0;
    for (int symbol = 0; symbol < count; symbol++) {
        int length = 0;
        for (int node = parent[symbol]; node != 0; node = parent[node])
            length++;
        code->lengths[symbol] = (uint8_t)length;
        longest = length > longest ? length : longest;
    }
    return longest;
}

static void make_code(alphabet *code, int count, int max_bits)
{
    /* Some readers refuse a code with fewer than two symbols. */
    code->uses[0]++;
    code->uses[1]++;
    for (uint32_t floor = 1; choose_lengths(code, count, floor) > max_bits;)
        floor *= 2;
    ph_zlib_codes(code->lengths, count, code->codes);
}

/* RFC 1951, section 3.2.7. */
static void put_header(ph_deflater *z, const alphabet *literals, const alphabet *distances)
{
    enum { TOTAL = PH_ZLIB_LITERAL_SYMBOLS + PH_ZLIB_DISTANCE_SYMBOLS, LONGEST_RUN = 138 };
    uint8_t lengths[TOTAL];
    memcpy(lengths, literals->lengths, PH_ZLIB_LITERAL_SYMBOLS);
    memcpy(lengths + PH_ZLIB_LITERAL_SYMBOLS, distances->lengths, PH_ZLIB_DISTANCE_SYMBOLS);

    alphabet header = {0};
    uint8_t symbols[TOTAL], runs[TOTAL];
    int count = 0;
    for (int i = 0; i < TOTAL; i += runs[count++]) {
        int zeros = 0;
        while (i + zeros < TOTAL && lengths[i + zeros] == 0 && zeros < LONGEST_RUN)
            zeros++;
        const int repeat = range_holding(ph_zlib_repeats, PH_COUNT(ph_zlib_repeats), zeros);
        symbols[count] = repeat > 0 ? (uint8_t)(PH_ZLIB_FIRST_REPEAT + repeat) : lengths[i];
        runs[count] = repeat > 0 ? (uint8_t)zeros : 1;
        header.uses[symbols[count]]++;
    }
    make_code(&header, PH_ZLIB_HEADER_SYMBOLS, MAX_HEADER_CODE_BITS);

    put_bits(z, PH_ZLIB_LITERAL_SYMBOLS - PH_ZLIB_FIRST_LENGTH, 5);
    put_bits(z, PH_ZLIB_DISTANCE_SYMBOLS - 1, 5);
    put_bits(z, PH_ZLIB_HEADER_SYMBOLS - 4, 4);
    for (int i = 0; i < PH_ZLIB_HEADER_SYMBOLS; i++)
        put_bits(z, header.lengths[ph_zlib_header_order[i]], 3);
    for (int i = 0; i < count; i++) {
        put_symbol(z, &header, symbols[i]);
        if (symbols[i] >= PH_ZLIB_FIRST_REPEAT)
            put_extra(z, ph_zlib_repeats[symbols[i] - PH_ZLIB_FIRST_REPEAT], runs[i]);
    }
}

/* Enters the bytes at `at` in their chain, and returns the position that was at its head. */
static uint32_t remember(ph_deflater *z, uint32_t at)
{
    if (at + HASHED_BYTES > z->input_size)
        return 0;
    const uint8_t *b = z->input + at;
    const uint32_t word = b[0] | b[1] << 8 | b[2] << 16 | (uint32_t)b[3] << 24;
    uint32_t *latest = &z->latest[word * 0x9E3779B1U >> (32 - HASH_BITS)];
    const uint32_t position = z->input_position + at, before = *latest;
    z->earlier[position % PH_ZLIB_WINDOW] = before;
    *latest = position;
    return before;
}

static uint32_t common_length(const uint8_t *a, const uint8_t *b, uint32_t limit)
{
    uint32_t length = 0;
    while (length + 8 <= limit && memcmp(a + length, b + length, 8) == 0)
        length += 8;
    while (length < limit && a[length] == b[length])
        length++;
    return length;
}

static token best_token(ph_deflater *z, uint32_t at)
{
    const uint8_t *here = z->input + at;
    const uint32_t left = z->input_size - at;
    const uint32_t limit = left < PH_ZLIB_MAX_MATCH ? left : PH_ZLIB_MAX_MATCH;
    token best = {0, *here};
    uint32_t longest = HASHED_BYTES - 1;
    uint32_t candidate = remember(z, at);
    for (int probe = 0; probe < MAX_PROBES && longest < limit; probe++) {
        const uint32_t distance = z->input_position + at - candidate;
        if (distance >= PH_ZLIB_WINDOW)
            break;
        const uint8_t *there = here - distance;
        const uint32_t length =
            there[longest] == here[longest] ? common_length(there, here, limit) : 0;
        if (length > longest) {
            longest = length;
            best = (token){(uint16_t)distance, (uint16_t)length};
        }
        candidate = z->earlier[candidate % PH_ZLIB_WINDOW];
    }
    return best;
}

static void put_block(ph_deflater *z, bool is_last)
{
    alphabet literals = {.uses[PH_ZLIB_END_OF_BLOCK] = 1}, distances = {0};
    size_t count = 0;
    for (uint32_t at = z->window_size; at < z->input_size; at++) {
        const token next = z->tokens[count++] = best_token(z, at);
        if (next.distance == 0) {
            literals.uses[next.value]++;
            continue;
        }
        literals.uses[PH_ZLIB_FIRST_LENGTH + length_range(next)]++;
        distances.uses[distance_range(next)]++;
        /* Flat colour is most of a picture, and remembering all of it would be most of the time. */
        const int skipped = next.value == PH_ZLIB_MAX_MATCH ? next.value - 1 - HASHED_BYTES : 0;
        at += skipped;
        for (int i = 1 + skipped; i < next.value; i++)
            remember(z, ++at);
    }
    make_code(&literals, PH_ZLIB_LITERAL_SYMBOLS, PH_ZLIB_MAX_CODE_BITS);
    make_code(&distances, PH_ZLIB_DISTANCE_SYMBOLS, PH_ZLIB_MAX_CODE_BITS);

    put_bits(z, is_last, 1);
    put_bits(z, 2, 2); /* the block brings its own codes */
    put_header(z, &literals, &distances);
    for (size_t i = 0; i < count; i++) {
        const token next = z->tokens[i];
        if (next.distance == 0) {
            put_symbol(z, &literals, next.value);
            continue;
        }
        const int length = length_range(next), distance = distance_range(next);
        put_symbol(z, &literals, PH_ZLIB_FIRST_LENGTH + length);
        put_extra(z, ph_zlib_lengths[length], next.value);
        put_symbol(z, &distances, distance);
        put_extra(z, ph_zlib_distances[distance], next.distance);
    }
    put_symbol(z, &literals, PH_ZLIB_END_OF_BLOCK);
}

static void start_stream(ph_deflater *z)
{
    memset(z->latest, 0, sizeof z->latest);
    z->checksum = 1;
    z->input_position = PH_ZLIB_WINDOW;
    z->window_size = z->input_size = z->bits = 0;
    z->output_size = 0;
    z->bit_count = 0;
    put_bits(z, 0x9C78, 16); /* deflate, with a full window */
}

ph_deflater *ph_deflater_create(ph_deflate_sink *sink, void *data)
{
    ph_deflater *z = malloc(sizeof *z);
    if (z) {
        z->sink = sink;
        z->sink_data = data;
        start_stream(z);
    }
    return z;
}

void ph_deflate(ph_deflater *z, const uint8_t *bytes, size_t size)
{
    z->checksum = ph_adler32(z->checksum, bytes, size);
    while (size > 0) {
        if (z->input_size == sizeof z->input) {
            put_block(z, false);
            memcpy(z->input, z->input + BLOCK_SIZE, PH_ZLIB_WINDOW);
            z->input_position += BLOCK_SIZE;
            z->window_size = z->input_size = PH_ZLIB_WINDOW;
        }
        const size_t room = sizeof z->input - z->input_size;
        const size_t taken = size < room ? size : room;
        memcpy(z->input + z->input_size, bytes, taken);
        z->input_size += (uint32_t)taken;
        bytes += taken;
        size -= taken;
    }
}

void ph_deflate_finish(ph_deflater *z)
{
    put_block(z, true);
    put_bits(z, 0, -z->bit_count & 7);
    for (int shift = 24; shift >= 0; shift -= 8)
        put_bits(z, z->checksum >> shift & 0xFF, 8);
    flush_output(z);
    start_stream(z);
}
