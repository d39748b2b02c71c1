/* Each operation of src/simd behind one signature, on every instruction set, and inputs for them.
 * It needs no cmocka, so that cross builds can use it too. */
#ifndef SIMD_OPERATIONS_H
#define SIMD_OPERATIONS_H

#include <stdint.h>

#include "simd/isa.h"

enum { MOST_LANES = 16, CASES = 6000 };

typedef union {
    uint32_t u[MOST_LANES];
    int32_t i[MOST_LANES];
    float f[MOST_LANES];
    int16_t s[2 * MOST_LANES];
} lane_words;

typedef struct {
    lane_words a, b, c;
} lane_case;

typedef struct {
    const char *name;
    /* Fills all MOST_LANES lanes, whatever the set's width. */
    void (*run)(const lane_case *in, lane_words *out);
} lane_operation;

/* The same operations in the same order for each set, then a row with no name. */
const lane_operation *operations_of(ph_isa isa);
/* Every pair of extreme values first, then seeded ones. */
lane_case make_case(int number);

#endif
