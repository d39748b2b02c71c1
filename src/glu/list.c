#include "glu/list.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>

void *ph_glu_list_grow(void *items, int *capacity, size_t item_size)
{
    if (*capacity > INT_MAX / 4 || (size_t)*capacity > SIZE_MAX / 2 / item_size)
        return items;
    const int wanted = *capacity > 0 ? 2 * *capacity : 16;
    void *grown = realloc(items, (size_t)wanted * item_size);
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}
