/* Versions, strings and functions by name, and the older names of GLX 1.3's functions. */
#include <string.h>

#include "binding/glx/glx.h"

Bool glXQueryVersion(Display *dpy, int *maj, int *min)
{
    (void)dpy;
    if (maj)
        *maj = 1;
    if (min)
        *min = 4;
    return True;
}

const char *glXGetClientString(Display *dpy, int name)
{
    (void)dpy;
    return name == GLX_VENDOR       ? "Pinhole"
           : name == GLX_VERSION    ? "1.4"
           : name == GLX_EXTENSIONS ? PH_GLX_EXTENSIONS
                                    : NULL;
}

const char *glXQueryServerString(Display *dpy, int screen, int name)
{
    (void)screen;
    return glXGetClientString(dpy, name);
}

const char *glXQueryExtensionsString(Display *dpy, int screen)
{
    return glXQueryServerString(dpy, screen, GLX_EXTENSIONS);
}

__GLXextFuncPtr glXGetProcAddress(const GLubyte *procName)
{
#define CORE(function) {#function, (ph_proc)(function)},
#define EXTENSION(function) {#function, (ph_proc)ph_##function},
    static const struct {
        const char *name;
        ph_proc address;
    } functions[] = {PH_GLX_CORE_FUNCTIONS(CORE) PH_GLX_EXTENSION_FUNCTIONS(EXTENSION)};
    const char *name = (const char *)procName;
    if (!name)
        return NULL;
    for (size_t i = 0; i < PH_COUNT(functions); i++)
        if (strcmp(name, functions[i].name) == 0)
            return functions[i].address;
    return ph_gl_proc_address(name);
}

__GLXextFuncPtr ph_glXGetProcAddressARB(const GLubyte *procName)
{
    return glXGetProcAddress(procName);
}
PH_GLX_EXPORT(glXGetProcAddressARB);

Bool ph_glXMakeCurrentReadSGI(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx)
{
    return glXMakeContextCurrent(dpy, draw, read, ctx);
}
PH_GLX_EXPORT(glXMakeCurrentReadSGI);

GLXDrawable ph_glXGetCurrentReadDrawableSGI(void)
{
    return glXGetCurrentReadDrawable();
}
PH_GLX_EXPORT(glXGetCurrentReadDrawableSGI);

int ph_glXGetFBConfigAttribSGIX(Display *dpy, GLXFBConfigSGIX config, int attribute, int *value)
{
    return glXGetFBConfigAttrib(dpy, config, attribute, value);
}
PH_GLX_EXPORT(glXGetFBConfigAttribSGIX);

GLXFBConfigSGIX *ph_glXChooseFBConfigSGIX(Display *dpy, int screen, int *attrib_list,
                                          int *nelements)
{
    return glXChooseFBConfig(dpy, screen, attrib_list, nelements);
}
PH_GLX_EXPORT(glXChooseFBConfigSGIX);

GLXPixmap ph_glXCreateGLXPixmapWithConfigSGIX(Display *dpy, GLXFBConfigSGIX config, Pixmap pixmap)
{
    return glXCreatePixmap(dpy, config, pixmap, NULL);
}
PH_GLX_EXPORT(glXCreateGLXPixmapWithConfigSGIX);

GLXContext ph_glXCreateContextWithConfigSGIX(Display *dpy, GLXFBConfigSGIX config, int render_type,
                                             GLXContext share_list, Bool direct)
{
    return glXCreateNewContext(dpy, config, render_type, share_list, direct);
}
PH_GLX_EXPORT(glXCreateContextWithConfigSGIX);

XVisualInfo *ph_glXGetVisualFromFBConfigSGIX(Display *dpy, GLXFBConfigSGIX config)
{
    return glXGetVisualFromFBConfig(dpy, config);
}
PH_GLX_EXPORT(glXGetVisualFromFBConfigSGIX);

void ph_glXDestroyGLXPbufferSGIX(Display *dpy, GLXPbufferSGIX pbuf)
{
    glXDestroyPbuffer(dpy, pbuf);
}
PH_GLX_EXPORT(glXDestroyGLXPbufferSGIX);

void ph_glXQueryGLXPbufferSGIX(Display *dpy, GLXPbufferSGIX pbuf, int attribute,
                               unsigned int *value)
{
    glXQueryDrawable(dpy, pbuf, attribute, value);
}
PH_GLX_EXPORT(glXQueryGLXPbufferSGIX);

void ph_glXSelectEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long mask)
{
    glXSelectEvent(dpy, drawable, mask);
}
PH_GLX_EXPORT(glXSelectEventSGIX);

void ph_glXGetSelectedEventSGIX(Display *dpy, GLXDrawable drawable, unsigned long *mask)
{
    glXGetSelectedEvent(dpy, drawable, mask);
}
PH_GLX_EXPORT(glXGetSelectedEventSGIX);
