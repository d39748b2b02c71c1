/* Every gl* function, sorted by name. */
#ifndef PH_GL_COMMANDS_ADDRESSES_H
#define PH_GL_COMMANDS_ADDRESSES_H

#include <GL/gl.h>
#include <stddef.h>

#include "platform/compiler.h"

typedef struct {
    const char *name;
    void (*function)(void);
} ph_address;

extern const ph_address ph_addresses[];
extern const size_t ph_address_count;

#endif
