/* Open addressing with linear probing, never more than half full. */
#include "gl/names.h"

#include <stdlib.h>

enum { LEAST_CAPACITY = 16 };

static uint32_t home_of(const ph_names *names, GLuint name)
{
    const uint32_t scattered = name * 0x9E3779B1U;
    return (uint32_t)((uint64_t)scattered * names->capacity >> 32);
}

/* The slot that has the name, or the free one where it would go. */
static ph_name_slot *slot_for(const ph_names *names, GLuint name)
{
    uint32_t i = home_of(names, name);
    while (names->slots[i].name != 0 && names->slots[i].name != name)
        i = (i + 1) & (names->capacity - 1);
    return &names->slots[i];
}

bool ph_names_has(const ph_names *names, GLuint name)
{
    return names->count != 0 && slot_for(names, name)->name != 0;
}

ph_shared *ph_names_find(const ph_names *names, GLuint name)
{
    return names->count != 0 ? slot_for(names, name)->object : NULL;
}

static bool make_room(ph_names *names, uint32_t extra)
{
    if (extra > PH_MAX_NAMES - names->count)
        return false;
    ph_names larger = *names;
    while (larger.capacity < 2 * (names->count + extra))
        larger.capacity = larger.capacity ? 2 * larger.capacity : LEAST_CAPACITY;
    if (larger.capacity == names->capacity)
        return true;
    larger.slots = calloc(larger.capacity, sizeof *larger.slots);
    if (!larger.slots)
        return false;
    for (uint32_t i = 0; i < names->capacity; i++)
        if (names->slots[i].name != 0)
            *slot_for(&larger, names->slots[i].name) = names->slots[i];
    free(names->slots);
    *names = larger;
    return true;
}

bool ph_names_set(ph_names *names, GLuint name, ph_shared *object)
{
    const bool is_new = !ph_names_has(names, name);
    if (name == 0 || (is_new && !make_room(names, 1)))
        return false;
    ph_name_slot *slot = slot_for(names, name);
    ph_shared *replaced = slot->object;
    *slot = (ph_name_slot){name, object};
    names->count += is_new;
    ph_release(replaced);
    return true;
}

/* The first of `count` unused names from `start` on, or 0. */
static GLuint find_unused(const ph_names *names, uint64_t start, uint32_t count)
{
    for (uint64_t name = start; start + count - 1 <= UINT32_MAX; name++) {
        if (name == start + count)
            return (GLuint)start;
        if (ph_names_has(names, (GLuint)name))
            start = name + 1;
    }
    return 0;
}

GLuint ph_names_reserve(ph_names *names, GLsizei count)
{
    if (count <= 0 || !make_room(names, count))
        return 0;
    GLuint first = names->next ? find_unused(names, names->next, count) : 0;
    if (first == 0)
        first = find_unused(names, 1, count);
    if (first == 0)
        return 0;
    for (GLsizei i = 0; i < count; i++)
        slot_for(names, first + i)->name = first + i;
    names->count += count;
    names->next = first + count;
    return first;
}

/* Later slots of the same cluster move back, so that no search stops short at the hole. */
static void vacate(ph_names *names, uint32_t hole)
{
    const uint32_t mask = names->capacity - 1;
    ph_shared *object = names->slots[hole].object;
    for (uint32_t i = (hole + 1) & mask; names->slots[i].name != 0; i = (i + 1) & mask) {
        if (((i - home_of(names, names->slots[i].name)) & mask) >= ((i - hole) & mask)) {
            names->slots[hole] = names->slots[i];
            hole = i;
        }
    }
    names->slots[hole] = (ph_name_slot){0};
    names->count--;
    ph_release(object);
}

void ph_names_remove(ph_names *names, GLuint first, GLsizei count)
{
    if (count <= 0 || names->count == 0)
        return;
    const uint64_t end = (uint64_t)first + count;
    if ((uint32_t)count <= names->capacity) {
        for (uint64_t name = first; name < end && name <= UINT32_MAX; name++) {
            const ph_name_slot *slot = slot_for(names, (GLuint)name);
            if (slot->name != 0)
                vacate(names, (uint32_t)(slot - names->slots));
        }
        return;
    }
    for (uint32_t i = 0; i < names->capacity; i++) {
        const ph_name_slot *slot = &names->slots[i];
        while (slot->name != 0 && slot->name >= first && slot->name < end)
            vacate(names, i);
    }
}

void ph_names_clear(ph_names *names)
{
    for (uint32_t i = 0; i < names->capacity; i++)
        ph_release(names->slots[i].object);
    free(names->slots);
    *names = (ph_names){0};
}
