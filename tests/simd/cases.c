#include "operations.h"
#include "platform/compiler.h"
#include "support/random.h"

typedef const lane_operation *operation_lister(void);
PH_KERNEL_TABLE(operation_lister, list_operations);

const lane_operation *operations_of(ph_isa isa)
{
    return list_operations[isa]();
}

/* Each is also used with its top bit flipped. */
static const uint32_t extremes[] = {
    /* As floats: zero, denormals, the least normal, and around 0.5, 1, 1.5 and 2.5. */
    0, 1, 0x007FFFFF, 0x00800000, 0x3EFFFFFF, 0x3F000000, 0x3F000001, 0x3F7FFFFF, 0x3F800000,
    0x3FC00000, 0x40200000,
    /* Around 2^23, 2^24, 2^31 and 2^32; the greatest, infinity, and NaNs of both kinds. */
    0x4AFFFFFF, 0x4B000000, 0x4B000001, 0x4B800000, 0x4EFFFFFF, 0x4F000000, 0x4F000001, 0x4F800000,
    0x7F7FFFFF, 0x7F800000, 0x7F800001, 0x7FC00000, 0x7FFFFFFF,
    /* As pairs of 16 bits, and an integer that no float equals. */
    0x00008000, 0x7FFF7FFF, 0x00018001, 0x00FF0100, 0x010000FF, 0x40004000, 0x0000FFFF, 0x01000001};
enum { EXTREMES = 2 * PH_COUNT(extremes) };

static uint32_t extreme(unsigned number)
{
    return extremes[number % EXTREMES / 2] ^ (number % 2) << 31;
}

static void seed_lane(random_source *source, lane_words *words, int lane)
{
    switch (random_int(source, 0, 4)) {
    case 0:
        words->u[lane] = extreme(random_int(source, 0, EXTREMES - 1));
        break;
    case 1:
        words->f[lane] = (float)random_int(source, -300, 300) / 4;
        break;
    case 2:
        words->s[2 * lane] = (int16_t)random_int(source, -100, 400);
        words->s[2 * lane + 1] = (int16_t)random_int(source, -100, 400);
        break;
    default:
        words->u[lane] = random_bits(source);
    }
}

lane_case make_case(int number)
{
    random_source source = {number};
    lane_case made;
    for (int lane = 0; lane < MOST_LANES; lane++) {
        seed_lane(&source, &made.a, lane);
        seed_lane(&source, &made.b, lane);
        seed_lane(&source, &made.c, lane);
        const int pair = number * MOST_LANES + lane;
        if (pair < EXTREMES * EXTREMES) {
            made.a.u[lane] = extreme(pair % EXTREMES);
            made.b.u[lane] = extreme(pair / EXTREMES);
        }
    }
    return made;
}
