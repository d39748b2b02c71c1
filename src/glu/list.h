/* Arrays that grow. A zeroed list is empty; free(list.items) ends it. */
#ifndef PH_GLU_LIST_H
#define PH_GLU_LIST_H

#include <stdbool.h>
#include <stddef.h>

#define PH_LIST(type)                                                                              \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        int count, capacity;                                                                       \
    }

/* Appends the value. False, with the list unchanged, when out of memory. */
#define PH_LIST_ADD(list, ...)                                                                     \
    (((list).count < (list).capacity ||                                                            \
      ((list).items = ph_glu_list_grow((list).items, &(list).capacity, sizeof *(list).items),      \
       (list).count < (list).capacity)) &&                                                         \
     ((list).items[(list).count] = (__VA_ARGS__), ++(list).count))

/* On failure returns `items` and leaves the capacity alone. */
void *ph_glu_list_grow(void *items, int *capacity, size_t item_size);

#endif
