/* The seeded pass of the call generator. Usage: calls_test [SESSIONS [FIRST SEED]]
 * TRACE_CALLS=1 prints each seed and command. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calls/calls.h"
#include "simd/isa.h"
#include "support/random.h"
#include "support/test.h"

enum { INPUT_SIZE = 3000, ENOUGH_TO_REACH_EVERY_COMMAND = 1000 };

static int sessions = 1000, first_seed;

static session_result run_seed(int seed, int isa, int threads, bool fails_allocations)
{
    uint8_t input[INPUT_SIZE];
    random_source random = {(uint64_t)seed};
    for (size_t i = 0; i < sizeof input; i++)
        input[i] = (uint8_t)random_bits(&random);
    input[AT_INSTRUCTION_SET] = (uint8_t)isa;
    input[AT_THREADS] = (uint8_t)(threads - 1);
    input[AT_FAILS_ALLOCATIONS] = fails_allocations;
    if (getenv("TRACE_CALLS"))
        fprintf(stderr, "seed %d\n", seed);
    return run_session(input, sizeof input);
}

static bool is_always_refused(const char *name)
{
    static const char *const parts[] = {"Compressed", "ColorTable", "ColorSubTable", "Convolution",
                                        "Separable",  "Histogram",  "Minmax"};
    for (size_t i = 0; i < PH_COUNT(parts); i++)
        if (strstr(name, parts[i]))
            return true;
    return false;
}

static void no_sequence_of_calls_crashes_hangs_or_leaks(void **state)
{
    (void)state;
    int pictures = 0;
    for (int seed = first_seed; seed < first_seed + sessions; seed++)
        pictures += run_seed(seed, seed % PH_ISAS, seed % 7 ? 1 : 3, seed % 3 == 0).drew;
    if (sessions < ENOUGH_TO_REACH_EVERY_COMMAND)
        return;
    /* A generator whose calls are all refused would prove nothing. */
    assert_in_range(pictures, sessions / 2, sessions);
    assert_true(overviews_saved > 0);
    for (size_t i = 0; i < family_count; i++) {
        const command *family = &commands[families[i][0]];
        unsigned successes = 0;
        for (int variant = 0; variant < families[i][1]; variant++)
            successes += family[variant].successes;
        if (successes == 0 && !is_always_refused(family->name))
            fail_msg("%s never succeeded", family->name);
    }
}

static void wild_calls_draw_the_same_on_every_instruction_set(void **state)
{
    (void)state;
    int differences = 0;
    for (int seed = first_seed; seed < first_seed + (sessions + 7) / 8; seed++) {
        const uint64_t expected = run_seed(seed, PH_ISA_GENERIC, 1, false).digest;
        for (ph_isa isa = PH_ISA_GENERIC + 1; isa < PH_ISAS; isa++) {
            if (ph_isa_use(isa) && run_seed(seed, (int)isa, 1, false).digest != expected) {
                print_error("seed %d differs on instruction set %d\n", seed, (int)isa);
                differences++;
            }
        }
    }
    assert_int_equal(differences, 0);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        sessions = atoi(argv[1]);
    if (argc > 2)
        first_seed = atoi(argv[2]);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_sequence_of_calls_crashes_hangs_or_leaks),
        cmocka_unit_test(wild_calls_draw_the_same_on_every_instruction_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
