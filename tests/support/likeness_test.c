#include "support/likeness.h"
#include "support/test.h"

static likeness compare_rows(const char *first, const char *second)
{
    uint8_t pictures[2][5][4] = {0};
    for (int x = 0; x < 5; x++) {
        pictures[0][x][1] = (uint8_t)first[x];
        pictures[1][x][1] = (uint8_t)second[x];
    }
    return compare_pictures((const uint8_t *)pictures[0], (const uint8_t *)pictures[1], 5, 1, 1);
}

static void a_difference_within_the_tolerance_is_none(void **state)
{
    (void)state;
    assert_int_equal(compare_rows("abcde", "bbcdd").different, 0);
}

static void an_edge_one_pixel_away_is_explained(void **state)
{
    (void)state;
    assert_int_equal(compare_rows("aazzz", "aaazz").different, 1);
    assert_int_equal(compare_rows("aazzz", "aaazz").unexplained, 0);
    assert_int_equal(compare_rows("azzzz", "aaazz").unexplained, 2);
}

static void a_line_missing_from_either_picture_is_unexplained(void **state)
{
    (void)state;
    assert_int_equal(compare_rows("aazaa", "aaaaa").unexplained, 1);
    assert_int_equal(compare_rows("aaaaa", "aazaa").unexplained, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_difference_within_the_tolerance_is_none),
        cmocka_unit_test(an_edge_one_pixel_away_is_explained),
        cmocka_unit_test(a_line_missing_from_either_picture_is_unexplained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
