/* Ownership of what programs create: objects by id, and copies of their text. */
#include <limits.h>
#include <string.h>

#include "glut/toolkit.h"

int ph_glut_register(ph_glut_registry *registry, void *item)
{
    if (registry->last_id == registry->capacity) {
        if (registry->capacity > INT_MAX / 16)
            return 0;
        const int capacity = registry->capacity * 2 + 8;
        void **items = realloc(registry->items, (size_t)capacity * sizeof *items);
        if (!items)
            return 0;
        registry->items = items;
        registry->capacity = capacity;
    }
    registry->items[registry->last_id] = item;
    return ++registry->last_id;
}

void *ph_glut_lookup(const ph_glut_registry *registry, int id)
{
    return id >= 1 && id <= registry->last_id ? registry->items[id - 1] : NULL;
}

char *ph_glut_copy_text(const char *text)
{
    if (!text)
        text = "";
    const size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}
