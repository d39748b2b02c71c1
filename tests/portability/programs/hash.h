/* Programs print a line "LABEL HASH" for each thing that they compute. */
#ifndef PORTABILITY_HASH_H
#define PORTABILITY_HASH_H

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Continues `hash`, which starts at 0, over a whole number of 32-bit words. */
static inline uint64_t hash_words(uint64_t hash, const void *words, size_t bytes)
{
    for (size_t at = 0; at < bytes; at += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const char *)words + at, sizeof word);
        hash = (hash + word + 1) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 29;
    }
    return hash;
}

static inline void print_hash(const char *label, uint64_t hash)
{
    printf("%s %016" PRIx64 "\n", label, hash);
    fflush(stdout);
}

#endif
