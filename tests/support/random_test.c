#include "support/random.h"
#include "support/test.h"

static void seed_zero_gives_the_known_splitmix64_sequence(void **state)
{
    (void)state;
    random_source source = {0};
    assert_int_equal(random_bits(&source), 0xE220A839);
    assert_int_equal(random_bits(&source), 0x6E789E6A);
}

static void integers_reach_both_ends_and_no_further(void **state)
{
    (void)state;
    random_source source = {1};
    unsigned seen = 0;
    for (int i = 0; i < 1000; i++)
        seen |= 1U << (random_int(&source, -2, 1) + 3);
    assert_int_equal(seen, 0x1E);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seed_zero_gives_the_known_splitmix64_sequence),
        cmocka_unit_test(integers_reach_both_ends_and_no_further),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
