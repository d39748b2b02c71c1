/* The named objects that contexts share. */
#ifndef PH_GL_SHARE_H
#define PH_GL_SHARE_H

#include "gl/names.h"
#include "platform/threads.h"

typedef struct {
    ph_shared shared;
    ph_mutex lock; /* held while a table is read or changed */
    ph_names lists, textures, buffers;
} ph_share_group;

/* NULL when out of memory. The last ph_release releases every object. */
ph_share_group *ph_share_group_create(void);

/* Takes the lock, and returns the object with a new reference, or NULL. */
ph_shared *ph_share_find(ph_share_group *group, const ph_names *names, GLuint name);

#endif
