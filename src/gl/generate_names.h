/* What glGenBuffers and its like have in common. */
#ifndef PH_GL_GENERATE_NAMES_H
#define PH_GL_GENERATE_NAMES_H

#include "gl/dispatch.h"
#include "gl/names.h"

/* Reserves `count` names and writes them out, or sets an error. The caller does any locking. */
static inline void ph_generate_names(ph_context *gl, ph_names *table, GLsizei count, GLuint *names)
{
    if (count < 0)
        ph_error(gl, GL_INVALID_VALUE, "the count is negative");
    if (count <= 0 || !names)
        return;
    const GLuint first = ph_names_reserve(table, count);
    if (first == 0)
        ph_out_of_memory(gl, "the names");
    for (GLsizei i = 0; first > 0 && i < count; i++)
        names[i] = first + (GLuint)i;
}

#endif
