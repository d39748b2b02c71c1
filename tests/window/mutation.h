/* The quick, seeded pass of the fuzz target. */
#ifndef WINDOW_MUTATION_H
#define WINDOW_MUTATION_H

#include <stdlib.h>
#include <string.h>

#include "mock.h"
#include "support/random.h"

static inline void fuzz_mutations(int kind, const void *original, size_t size, int rounds)
{
    static const uint8_t telling[] = {0, 1, 2, 0x7F, 0x80, 0xFF, ':', '/', '.', '[', ']', '9'};
    random_source random = {size};
    for (int round = 0; round < rounds; round++) {
        const int kept = round % 4 ? (int)size : random_int(&random, 1, (int)size);
        uint8_t *input = malloc(1 + kept); /* exact, so that a sanitizer sees any overrun */
        if (!input)
            abort();
        input[0] = kind;
        memcpy(input + 1, original, kept);
        for (int changes = random_int(&random, 0, 6); changes > 0; changes--) {
            const int at = random_int(&random, 1, kept);
            input[at] = round % 2 ? random_element(&random, telling) : random_bits(&random);
        }
        LLVMFuzzerTestOneInput(input, 1 + kept);
        free(input);
    }
}

#endif
