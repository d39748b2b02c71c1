#include "scene.h"

#include "gl/names.h"
#include "support/random.h"

static int destroyed;

static void count_destruction(ph_shared *object)
{
    (void)object;
    destroyed++;
}

TEST(a_table_agrees_with_a_plain_array_of_flags)
{
    enum { NAMES = 300 };
    ph_names names = {0};
    bool used[NAMES] = {0};
    random_source random = {1};
    for (int step = 0; step < 20000; step++) {
        const int name = random_int(&random, 1, NAMES - 1);
        if (random_int(&random, 0, 3) != 0) {
            used[name] = ph_names_set(&names, name, NULL);
        } else {
            const int count = step % 50 == 0 ? INT32_MAX : random_int(&random, 0, 5);
            ph_names_remove(&names, name, count);
            for (int i = name; i < NAMES && i - name < count; i++)
                used[i] = false;
        }
        for (int i = 0; i < NAMES; i++)
            assert_int_equal(ph_names_has(&names, i), used[i]);
    }
    ph_names_clear(&names);
}

TEST(reserved_names_are_consecutive_and_skip_those_in_use)
{
    ph_names names = {0};
    ph_names_set(&names, 3, NULL);
    assert_int_equal(ph_names_reserve(&names, 3), 4);
    assert_int_equal(ph_names_reserve(&names, 1), 7);
    assert_int_equal(ph_names_reserve(&names, INT32_MAX), 0);
    names.next = UINT32_MAX - 1;
    assert_int_equal(ph_names_reserve(&names, 3), 8);
    ph_names_clear(&names);
}

TEST(an_object_is_released_when_it_is_replaced_removed_or_cleared)
{
    ph_names names = {0};
    ph_shared objects[3];
    for (int i = 0; i < 3; i++)
        ph_shared_init(&objects[i], count_destruction);
    ph_names_set(&names, UINT32_MAX, &objects[0]);
    ph_names_set(&names, UINT32_MAX, &objects[1]);
    ph_names_set(&names, 1, &objects[2]);
    assert_int_equal(destroyed, 1);
    ph_names_remove(&names, UINT32_MAX, 5);
    assert_int_equal(destroyed, 2);
    assert_ptr_equal(ph_names_find(&names, 1), &objects[2]);
    ph_names_clear(&names);
    assert_int_equal(destroyed, 3);
}

TEST(a_million_sparse_names_take_memory_by_their_number)
{
    enum { MILLION = 1000000, GAP = 4096 };
    ph_names names = {0};
    for (GLuint i = 1; i <= MILLION; i++)
        assert_true(ph_names_set(&names, i * GAP, NULL));
    assert_in_range(names.capacity, MILLION, 4 * MILLION);
    ph_names_remove(&names, 1, INT32_MAX);
    assert_int_equal(names.count, MILLION - INT32_MAX / GAP);
    ph_names_clear(&names);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_agrees_with_a_plain_array_of_flags),
        cmocka_unit_test(reserved_names_are_consecutive_and_skip_those_in_use),
        cmocka_unit_test(an_object_is_released_when_it_is_replaced_removed_or_cleared),
        cmocka_unit_test(a_million_sparse_names_take_memory_by_their_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
