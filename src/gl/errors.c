/* OpenGL 1.5, section 2.5. */
#include <stdarg.h>
#include <stdio.h>

#include "gl/context.h"

void ph_error(ph_context *gl, GLenum error, const char *reason, ...)
{
    if (gl->error == GL_NO_ERROR)
        gl->error = error;
    if (!gl->observer)
        return;

    char text[256];
    va_list arguments;
    va_start(arguments, reason);
    vsnprintf(text, sizeof text, reason, arguments);
    va_end(arguments);
    gl->observer->error(gl, error, text);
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
