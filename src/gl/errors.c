/* OpenGL 1.5, section 2.5. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gl/context.h"

static const char *error_name(GLenum error)
{
    static const char *const names[] = {"GL_INVALID_ENUM",      "GL_INVALID_VALUE",
                                        "GL_INVALID_OPERATION", "GL_STACK_OVERFLOW",
                                        "GL_STACK_UNDERFLOW",   "GL_OUT_OF_MEMORY"};
    return names[error - GL_INVALID_ENUM];
}

void ph_error(ph_context *gl, GLenum error, const char *reason, ...)
{
    if (gl->error == GL_NO_ERROR)
        gl->error = error;
    const char *explain = getenv("PINHOLE_EXPLAIN");
    if (!explain || strcmp(explain, "1") != 0)
        return;

    char text[256];
    va_list arguments;
    va_start(arguments, reason);
    vsnprintf(text, sizeof text, reason, arguments);
    va_end(arguments);
    fprintf(stderr, "pinhole: %s in %s: %s\n", error_name(error),
            gl->call.command ? gl->call.command->name : "drawing", text);
}

void ph_bad_enum(ph_context *gl, GLenum value, const char *what)
{
    ph_error(gl, GL_INVALID_ENUM, "0x%04X is not %s", value, what);
}

void ph_out_of_memory(ph_context *gl, const char *what)
{
    ph_error(gl, GL_OUT_OF_MEMORY, "there is no memory for %s", what);
}

GLenum ph_take_error(ph_context *gl)
{
    const GLenum error = gl->error;
    gl->error = GL_NO_ERROR;
    return error;
}
