/* Hashes each lane operation on the instruction set in use. */
#include "hash.h"
#include "simd/operations.h"

int main(void)
{
    static lane_case cases[CASES];
    for (int number = 0; number < CASES; number++)
        cases[number] = make_case(number);
    for (const lane_operation *each = operations_of(ph_isa_in_use()); each->name; each++) {
        uint64_t hash = 0;
        for (int number = 0; number < CASES; number++) {
            lane_words result;
            each->run(&cases[number], &result);
            hash = hash_words(hash, &result, sizeof result);
        }
        print_hash(each->name, hash);
    }
    return 0;
}
