/* OpenGL 1.5, section 6.1.11. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gl/commands/extensions.h"
#include "gl/state/commands.h"

static char extensions[] = PH_EXTENSIONS;

/* For programs that copy the string into a buffer that is too small. The newest names go. */
static void shorten_extensions(void)
{
    const char *setting = getenv("PINHOLE_EXTENSIONS_MAX");
    if (!setting || !*setting)
        return;
    char *rest;
    const long bytes = strtol(setting, &rest, 10);
    if (*rest || bytes < 1) {
        fputs("pinhole: PINHOLE_EXTENSIONS_MAX is ignored: it must be a number of bytes, such as "
              "1024\n",
              stderr);
        return;
    }
    if (bytes >= (long)sizeof extensions)
        return;
    long length = bytes - 1;
    while (length > 0 && extensions[length - 1] != ' ')
        length--;
    extensions[length] = '\0';
}

const GLubyte *ph_get_string(ph_context *gl, GLenum name)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    switch (name) {
    case GL_VENDOR:
        return (const GLubyte *)"Pinhole";
    case GL_RENDERER:
        return (const GLubyte *)"Pinhole software renderer";
    case GL_VERSION:
        return (const GLubyte *)"1.5 Pinhole " PINHOLE_VERSION;
    case GL_EXTENSIONS:
        pthread_once(&once, shorten_extensions);
        return (const GLubyte *)extensions;
    default:
        ph_bad_enum(gl, name, "the name of a string");
        return NULL;
    }
}
