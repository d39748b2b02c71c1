/* The sets that this processor lacks are compared by tests/portability. */
#include <math.h>
#include <string.h>

#include "operations.h"
#include "support/test.h"

static void compare(const lane_operation *operation, int number, const lane_case *in,
                    const lane_words *expected)
{
    lane_words actual;
    operation->run(in, &actual);
    for (int i = 0; i < MOST_LANES; i++)
        if (actual.u[i] != expected->u[i])
            fail_msg("%s of %08x, %08x is %08x, not %08x (set %d, case %d, lane %d)",
                     operation->name, in->a.u[i], in->b.u[i], actual.u[i], expected->u[i],
                     ph_isa_in_use(), number, i);
}

static void every_set_equals_the_generic_one(void **state)
{
    (void)state;
    const lane_operation *generic = operations_of(PH_ISA_GENERIC);
    int compared = 0;
    for (ph_isa isa = PH_ISA_GENERIC + 1; isa < PH_ISAS; isa++) {
        if (!ph_isa_use(isa))
            continue;
        compared++;
        for (int number = 0; number < CASES; number++) {
            const lane_case in = make_case(number);
            for (int i = 0; generic[i].name; i++) {
                lane_words expected;
                generic[i].run(&in, &expected);
                compare(&operations_of(isa)[i], number, &in, &expected);
            }
        }
    }
    if (compared == 0)
        skip();
}

static uint32_t as_integer(float whole)
{
    return (uint32_t)(fabsf(whole) < 0x1p31F ? (int32_t)whole : INT32_MIN);
}

static uint32_t as_bits(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return isnan(value) ? UINT32_MAX : bits;
}

static void check_against_libm(const char *name, float (*function)(float), uint32_t (*as)(float))
{
    const lane_operation *operation = operations_of(PH_ISA_GENERIC);
    while (strcmp(operation->name, name) != 0)
        operation++;
    ph_isa_use(PH_ISA_GENERIC);
    for (int number = 0; number < CASES; number++) {
        const lane_case in = make_case(number);
        lane_words expected;
        for (int i = 0; i < MOST_LANES; i++)
            expected.u[i] = as(function(in.a.f[i]));
        compare(operation, number, &in, &expected);
    }
}

static void generic_rounding_equals_the_c_librarys(void **state)
{
    (void)state;
    check_against_libm("vi_round", rintf, as_integer);
    check_against_libm("vi_truncate", truncf, as_integer);
    check_against_libm("vf_floor", floorf, as_bits);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_set_equals_the_generic_one),
        cmocka_unit_test(generic_rounding_equals_the_c_librarys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
