/* A table from names to objects, whose time and memory depend on how many names are in use and not
 * on their values. A zeroed table is empty. Name 0 is never in use. It does no locking. */
#ifndef PH_GL_NAMES_H
#define PH_GL_NAMES_H

#include <GL/gl.h>
#include <stdint.h>

#include "platform/shared.h"

/* The most names of one kind. */
enum { PH_MAX_NAMES = 1 << 22 };

typedef struct {
    GLuint name;
    ph_shared *object; /* NULL for a name that is only reserved */
} ph_name_slot;

typedef struct {
    ph_name_slot *slots;
    uint32_t capacity, count;
    GLuint next; /* where the search for unused names starts */
} ph_names;

bool ph_names_has(const ph_names *names, GLuint name);
/* NULL if the name is unused or only reserved. No reference is added. */
ph_shared *ph_names_find(const ph_names *names, GLuint name);
/* Takes over the caller's reference to `object`, which may be NULL, and releases the object that
 * had the name. False, with nothing changed, when out of memory. */
bool ph_names_set(ph_names *names, GLuint name, ph_shared *object);
/* Reserves `count` consecutive unused names and returns the first, or 0 when out of memory. */
GLuint ph_names_reserve(ph_names *names, GLsizei count);
/* Frees those of `count` consecutive names that are in use, and releases their objects. */
void ph_names_remove(ph_names *names, GLuint first, GLsizei count);
/* Removes every name and frees the table's memory. */
void ph_names_clear(ph_names *names);

#endif
