/* Seeded random numbers (SplitMix64), the same on every machine.
 * C leaves the order of a call's arguments open, so draw one number per statement. */
#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

/* Start one with any seed: `random_source random = {42};` */
typedef struct {
    uint64_t state;
} random_source;

static inline uint32_t random_bits(random_source *source)
{
    uint64_t mixed = source->state += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBU;
    return (uint32_t)((mixed ^ mixed >> 31) >> 32);
}

/* Both ends are included. */
static inline int random_int(random_source *source, int least, int greatest)
{
    const uint64_t span = (uint64_t)((int64_t)greatest - least) + 1;
    return (int)(least + (int64_t)(random_bits(source) * span >> 32));
}

static inline float random_float(random_source *source, float least, float greatest)
{
    return least + (greatest - least) * ((float)(random_bits(source) >> 8) * 0x1p-24F);
}

static inline bool random_chance(random_source *source, float probability)
{
    return random_float(source, 0, 1) < probability;
}

#define random_element(source, array)                                                              \
    (array)[random_int(source, 0, (int)(sizeof(array) / sizeof((array)[0])) - 1)]

#endif
