/* Contexts: GLX 1.4, section 3.3.7, and GLX_ARB_create_context. A context of GLUT's or OSMesa's
 * goes by its ph_context's address, so that a program can tell that there is one. */
#include <stdio.h>
#include <stdlib.h>

#include "binding/glx/glx.h"
#include "platform/threads.h"

struct __GLXcontextRec { /* NOLINT: the name is the ABI's */
    GLXContext next;
    ph_context *gl;
    GLXFBConfig config;
    bool bound;  /* in some thread */
    bool doomed; /* destroyed while bound */
};

/* Whoever links contexts must get names.c too, not the stand-ins of binding/loaders.c. */
__attribute__((used)) static const ph_proc needs_names = (ph_proc)ph_glXGetProcAddressARB;

static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static GLXContext contexts;

static _Thread_local struct binding {
    GLXContext context;
    Display *display;
    ph_glx_drawable *draw, *read;
} current;

/* The last foreign binding that GLX replaced, which the program may ask to have back. */
static _Thread_local struct foreign_binding {
    ph_context *gl;
    ph_drawable *drawable;
} displaced;

static bool is_current(void)
{
    return current.context && current.context->gl == ph_current_context();
}

ph_glx_drawable *ph_glx_current_drawable(void)
{
    return is_current() ? current.draw : NULL;
}

static bool is_ours(GLXContext context)
{
    ph_lock(&list_lock);
    GLXContext each = contexts;
    while (each && each != context)
        each = each->next;
    ph_unlock(&list_lock);
    return each != NULL;
}

/* NULL if the handle is no context. */
static ph_context *gl_of(GLXContext context)
{
    if (context && is_ours(context))
        return context->gl;
    return context == glXGetCurrentContext() ? ph_current_context() : NULL;
}

/* Xlib's own error handler would end a program that is ready to try for less. */
static GLXContext refuse(Display *display, ph_glx_request request, int error, const char *reason)
{
    if (ph_glx_program_handles_errors())
        ph_glx_raise(display, request, error, None);
    else
        fprintf(stderr, "pinhole: no GLX context: %s\n", reason);
    return NULL;
}

static GLXContext create(Display *display, ph_glx_request request, GLXFBConfig handle,
                         int render_type, GLXContext share)
{
    ph_glx_config config;
    ph_context *shared = gl_of(share);
    if (!ph_glx_read_config(handle, &config))
        return refuse(display, request,
                      request == PH_GLX_CREATE_CONTEXT ? BadValue : PH_GLX_BAD_FB_CONFIG,
                      "the visual or config is not one of GLX's");
    if (render_type != GLX_RGBA_TYPE)
        return refuse(display, request, render_type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue,
                      "the render type must be GLX_RGBA_TYPE");
    if (share && !shared)
        return refuse(display, request, PH_GLX_BAD_CONTEXT, "the context to share with is unknown");

    GLXContext context = malloc(sizeof *context);
    ph_context *gl = context ? ph_context_create(&config.visual, shared) : NULL;
    if (!gl) {
        free(context);
        return refuse(display, request, BadAlloc, "out of memory");
    }
    ph_lock(&list_lock);
    *context = (struct __GLXcontextRec){.next = contexts, .gl = gl, .config = handle};
    contexts = context;
    ph_unlock(&list_lock);
    return context;
}

GLXContext glXCreateContext(Display *dpy, XVisualInfo *vis, GLXContext shareList, Bool direct)
{
    (void)direct;
    GLXFBConfig config = ph_glXGetFBConfigFromVisualSGIX(dpy, vis);
    return create(dpy, PH_GLX_CREATE_CONTEXT, config, GLX_RGBA_TYPE, shareList);
}

GLXContext glXCreateNewContext(Display *dpy, GLXFBConfig config, int render_type,
                               GLXContext share_list, Bool direct)
{
    (void)direct;
    return create(dpy, PH_GLX_CREATE_NEW_CONTEXT, config, render_type, share_list);
}

static bool is_a_version(int major, int minor)
{
    static const int last_minors[] = {-1, 5, 1, 3, 6};
    return major >= 1 && minor >= 0 &&
           (major >= (int)PH_COUNT(last_minors) || minor <= last_minors[major]);
}

GLXContext ph_glXCreateContextAttribsARB(Display *dpy, GLXFBConfig config, GLXContext share_context,
                                         Bool direct, const int *attrib_list)
{
    (void)direct;
    const ph_glx_request request = PH_GLX_CREATE_CONTEXT_ATTRIBS;
    int major = 1, minor = 0, flags = 0, type = GLX_RGBA_TYPE, screen;
    int profile = GLX_CONTEXT_CORE_PROFILE_BIT_ARB;
    for (const int *pair = attrib_list; pair && pair[0] != None; pair += 2) {
        int *value = pair[0] == GLX_CONTEXT_MAJOR_VERSION_ARB   ? &major
                     : pair[0] == GLX_CONTEXT_MINOR_VERSION_ARB ? &minor
                     : pair[0] == GLX_CONTEXT_FLAGS_ARB         ? &flags
                     : pair[0] == GLX_CONTEXT_PROFILE_MASK_ARB  ? &profile
                     : pair[0] == GLX_RENDER_TYPE               ? &type
                     : pair[0] == GLX_SCREEN                    ? &screen
                                                                : NULL;
        if (!value)
            return refuse(dpy, request, BadValue, "an attribute is unknown");
        *value = pair[1];
    }
    if (flags & ~(GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return refuse(dpy, request, BadValue, "a flag is unknown");
    if (profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB &&
        profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
        return refuse(dpy, request, PH_GLX_BAD_PROFILE, "the profile is not desktop OpenGL's");
    if (!is_a_version(major, minor) ||
        (major < 3 && flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return refuse(dpy, request, BadMatch, "there is no such version of OpenGL");
    if (major > 1)
        return refuse(dpy, request, PH_GLX_BAD_FB_CONFIG, "Pinhole goes up to OpenGL 1.5");
    return create(dpy, request, config, type, share_context);
}
PH_GLX_EXPORT(glXCreateContextAttribsARB);

/* Ends the program's hold on a context, or a thread's, and frees it if that was the last. */
static void let_go(GLXContext context, bool by_program)
{
    ph_lock(&list_lock);
    if (by_program)
        context->doomed = true;
    else
        context->bound = false;
    const bool unused = context->doomed && !context->bound;
    if (unused) {
        GLXContext *link = &contexts;
        while (*link != context)
            link = &(*link)->next;
        *link = context->next;
    }
    ph_unlock(&list_lock);
    if (unused) {
        ph_context_destroy(context->gl);
        free(context);
    }
}

void glXDestroyContext(Display *dpy, GLXContext ctx)
{
    if (is_ours(ctx))
        let_go(ctx, true);
    else if (ctx)
        ph_glx_raise(dpy, PH_GLX_DESTROY_CONTEXT, PH_GLX_BAD_CONTEXT, None);
}

/* False if another thread has the context. */
static bool claim(GLXContext context)
{
    ph_lock(&list_lock);
    const bool available = !context->bound || context == current.context;
    context->bound = true;
    ph_unlock(&list_lock);
    return available;
}

static void rebind(struct binding next)
{
    const struct binding old = current;
    if (is_current())
        ph_glx_show_front(old.draw);
    else if (ph_current_context())
        displaced = (struct foreign_binding){ph_current_context(), ph_current_drawable()};
    if (next.context) {
        ph_glx_refresh(next.draw);
        if (next.read != next.draw)
            ph_glx_refresh(next.read);
        ph_make_current(next.context->gl, next.draw->buffers, next.read->buffers);
    } else {
        ph_make_current(NULL, NULL, NULL);
    }
    current = next;
    if (old.context && old.context != next.context)
        let_go(old.context, false);
    ph_glx_release(old.draw);
    ph_glx_release(old.read);
}

/* Returns Success or an error. */
static int make_current(Display *display, XID draw, XID read, GLXContext context)
{
    if (!context) { /* Many programs unbind with their window still named. */
        rebind((struct binding){0});
        return Success;
    }
    if (!is_ours(context)) {
        if (context != glXGetCurrentContext() && (ph_context *)context != displaced.gl)
            return PH_GLX_BAD_CONTEXT;
        rebind((struct binding){0});
        ph_make_current(displaced.gl, displaced.drawable, displaced.drawable);
        return Success;
    }
    if (draw == None || read == None)
        return BadMatch;
    const struct binding next = {context, display,
                                 ph_glx_find_drawable(display, draw, context->config),
                                 ph_glx_find_drawable(display, read, context->config)};
    if (next.draw && next.read && claim(context)) {
        rebind(next);
        return Success;
    }
    ph_glx_release(next.draw);
    ph_glx_release(next.read);
    if (next.draw && next.read)
        return BadAccess;
    return ph_glx_is_window(display, next.draw ? read : draw) ? BadMatch : PH_GLX_BAD_DRAWABLE;
}

Bool glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx)
{
    const int error = make_current(dpy, draw, read, ctx);
    if (error != Success)
        ph_glx_raise(dpy, PH_GLX_MAKE_CURRENT, error, draw);
    return error == Success;
}

Bool glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext ctx)
{
    return glXMakeContextCurrent(dpy, drawable, drawable, ctx);
}

void glXCopyContext(Display *dpy, GLXContext src, GLXContext dst, unsigned long mask)
{
    if (!gl_of(src) || !is_ours(dst)) {
        ph_glx_raise(dpy, PH_GLX_COPY_CONTEXT, PH_GLX_BAD_CONTEXT, None);
    } else if (dst == current.context || !claim(dst)) {
        ph_glx_raise(dpy, PH_GLX_COPY_CONTEXT, BadAccess, None);
    } else {
        ph_context_copy(dst->gl, gl_of(src), (unsigned)mask);
        let_go(dst, false);
    }
}

Bool glXIsDirect(Display *dpy, GLXContext ctx)
{
    if (ctx && !gl_of(ctx))
        ph_glx_raise(dpy, PH_GLX_IS_DIRECT, PH_GLX_BAD_CONTEXT, None);
    return gl_of(ctx) != NULL;
}

int glXQueryContext(Display *dpy, GLXContext ctx, int attribute, int *value)
{
    if (!is_ours(ctx))
        return GLX_BAD_CONTEXT;
    if (attribute == GLX_FBCONFIG_ID || attribute == GLX_SCREEN || attribute == GLX_VISUAL_ID)
        return glXGetFBConfigAttrib(dpy, ctx->config, attribute, value);
    if (attribute != GLX_RENDER_TYPE)
        return GLX_BAD_ATTRIBUTE;
    *value = GLX_RGBA_TYPE;
    return Success;
}

GLXContext glXGetCurrentContext(void)
{
    return is_current() ? current.context : (GLXContext)ph_current_context();
}

GLXDrawable glXGetCurrentDrawable(void)
{
    return is_current() ? current.draw->id : ph_current_context() ? PH_GLX_FOREIGN_DRAWABLE : None;
}

GLXDrawable glXGetCurrentReadDrawable(void)
{
    return is_current() ? current.read->id : glXGetCurrentDrawable();
}

/* glewInit fails if this is NULL, whoever made the context. */
Display *glXGetCurrentDisplay(void)
{
    return is_current() ? current.display : ph_current_context() ? ph_glx_spare_display() : NULL;
}
