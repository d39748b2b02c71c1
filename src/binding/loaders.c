/* What GLEW and other loaders ask of GLX, whoever made the context. These stand in when a program
 * links the library without GLX, whose own functions otherwise take their place. Without them a
 * loader would ask the system's libGL, which knows nothing of our contexts. */
#include <string.h>

#include "binding/binding.h"
#include "binding/pacing.h"
#include "platform/compiler.h"

#ifdef __ELF__
#pragma GCC visibility push(default)
ph_proc glXGetProcAddress(const char *name);
ph_proc glXGetProcAddressARB(const char *name);
int glXQueryVersion(void *display, int *major, int *minor);
const char *glXGetClientString(void *display, int name);
#pragma GCC visibility pop

/* GLEW wants a display only to pass it back. */
static void *get_current_display(void)
{
    static char no_display;
    return ph_current_context() ? &no_display : NULL;
}

PH_REPLACEABLE ph_proc glXGetProcAddress(const char *name)
{
    if (!name)
        return NULL;
    if (strcmp(name, "glXSwapIntervalSGI") == 0 || strcmp(name, "glXSwapIntervalMESA") == 0)
        return (ph_proc)ph_set_toolkit_swap_interval;
    return strcmp(name, "glXGetCurrentDisplay") == 0 ? (ph_proc)get_current_display
                                                     : ph_gl_proc_address(name);
}

PH_REPLACEABLE ph_proc glXGetProcAddressARB(const char *name)
{
    return glXGetProcAddress(name);
}

/* The least that GLEW accepts. */
PH_REPLACEABLE int glXQueryVersion(void *display, int *major, int *minor)
{
    (void)display;
    if (major)
        *major = 1;
    if (minor)
        *minor = 2;
    return true;
}

PH_REPLACEABLE const char *glXGetClientString(void *display, int name)
{
    (void)display, (void)name;
    return "";
}
#endif
