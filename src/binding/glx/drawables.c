/* Windows, pixmaps and pbuffers: GLX 1.4, sections 3.3.4 to 3.3.6 and 3.3.8. */
#include <stdlib.h>
#include <string.h>

#include "binding/glx/glx.h"
#include "platform/threads.h"

/* Xlib is never called under this lock, since programs call us with the display locked. */
static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static ph_glx_drawable *drawables;

static bool is_window(const ph_glx_drawable *drawable)
{
    return drawable->kind == PH_GLX_BARE_WINDOW || drawable->kind == PH_GLX_WINDOW;
}

static void free_drawable(ph_shared *shared)
{
    ph_glx_drawable *drawable = (ph_glx_drawable *)shared;
    if (drawable->buffers)
        ph_drawable_destroy(drawable->buffers);
    ph_glx_canvas_destroy(drawable->display, &drawable->canvas);
    ph_glx_canvas_destroy(drawable->display, &drawable->back);
    if (drawable->display && drawable->id && !is_window(drawable))
        XFreePixmap(drawable->display, drawable->id);
    ph_lock(&list_lock);
    ph_glx_drawable **link = &drawables;
    while (*link != drawable)
        link = &(*link)->next;
    *link = drawable->next;
    ph_unlock(&list_lock);
    free(drawable);
}

void ph_glx_release(ph_glx_drawable *drawable)
{
    if (drawable)
        ph_release(&drawable->shared);
}

/* Takes its name away. It lives on while it is current. */
static void retire(ph_glx_drawable *drawable)
{
    ph_lock(&list_lock);
    const bool was_named = drawable->named;
    drawable->named = false;
    ph_unlock(&list_lock);
    if (was_named)
        ph_glx_release(drawable);
}

/* A pbuffer is never shown, so any connection to its server may use it. */
static bool belongs_to(const ph_glx_drawable *drawable, Display *display)
{
    return drawable->display == display ||
           (drawable->kind == PH_GLX_PBUFFER && display && ScreenCount(display) &&
            strcmp(DisplayString(drawable->display), DisplayString(display)) == 0);
}

/* The named drawable with the least id from `least` up, retained. */
static ph_glx_drawable *find_from(Display *display, XID least)
{
    ph_glx_drawable *found = NULL;
    ph_lock(&list_lock);
    for (ph_glx_drawable *each = drawables; each; each = each->next)
        if (each->named && each->id >= least && (!found || each->id < found->id) &&
            belongs_to(each, display))
            found = each;
    if (found)
        ph_retain(&found->shared);
    ph_unlock(&list_lock);
    return found;
}

static ph_glx_drawable *find(Display *display, XID id)
{
    ph_glx_drawable *found = find_from(display, id);
    if (found && found->id == id)
        return found;
    ph_glx_release(found);
    return NULL;
}

/* A GLX window ends with its X window, and destroying it after that is an error. Programs that
 * Xlib would end for it are spared. */
static bool may_vanish(const ph_glx_drawable *drawable)
{
    return drawable->kind == PH_GLX_BARE_WINDOW ||
           (drawable->kind == PH_GLX_WINDOW && ph_glx_program_handles_errors());
}

/* Retires all of a display's drawables, or only those whose X window has been destroyed. */
static void sweep(Display *display, bool all)
{
    XID least = 0;
    for (ph_glx_drawable *each; (each = find_from(display, least)); ph_glx_release(each)) {
        ph_glx_geometry geometry;
        least = each->id + 1;
        if (each->display == display &&
            (all || (may_vanish(each) && !ph_glx_measure(display, each->id, &geometry))))
            retire(each);
    }
}

void ph_glx_forget_display(Display *display)
{
    const ph_glx_drawable *current = ph_glx_current_drawable();
    if (current && current->display == display)
        glXMakeCurrent(display, None, NULL);
    sweep(display, true);
    ph_lock(&list_lock);
    for (ph_glx_drawable *each = drawables; each; each = each->next)
        if (each->display == display)
            each->display = NULL;
    ph_unlock(&list_lock);
}

/* The drawable's name holds the one reference. NULL when out of memory. */
static ph_glx_drawable *create(Display *display, ph_glx_kind kind, GLXFBConfig config,
                               Drawable target, const ph_glx_geometry *geometry)
{
    ph_glx_drawable *drawable = ph_glx_watch_display(display) ? malloc(sizeof *drawable) : NULL;
    if (!drawable)
        return NULL;
    *drawable = (ph_glx_drawable){
        .display = display, .kind = kind, .target = target, .config = config, .swap_interval = 1};
    ph_shared_init(&drawable->shared, free_drawable);
    const bool allocated = ph_glx_allocate(drawable, geometry);
    /* A GLX window goes by its X window's name. A tiny pixmap reserves a name for the others. */
    if (allocated)
        drawable->id = is_window(drawable)
                           ? target
                           : XCreatePixmap(display, RootWindow(display, geometry->screen), 1, 1, 1);
    ph_lock(&list_lock);
    drawable->named = allocated;
    drawable->next = drawables;
    drawables = drawable;
    ph_unlock(&list_lock);
    if (allocated)
        return drawable;
    ph_glx_release(drawable);
    return NULL;
}

/* Returns Success or an error. */
static int create_on(Display *display, ph_glx_kind kind, GLXFBConfig handle, Drawable target,
                     ph_glx_drawable **drawable)
{
    ph_glx_config config;
    ph_glx_geometry geometry;
    if (!ph_glx_read_config(handle, &config))
        return PH_GLX_BAD_FB_CONFIG;
    if (!ph_glx_measure(display, target, &geometry) ||
        ph_glx_is_window(display, target) == (kind == PH_GLX_PIXMAP))
        return kind == PH_GLX_PIXMAP ? BadPixmap : BadWindow;
    /* A pixmap may have the visual's depth, or GLX_BUFFER_SIZE, which counts alpha. */
    const int depth = ph_glx_depth(display, config.screen);
    const bool holds_alpha =
        kind == PH_GLX_PIXMAP && config.visual.alpha && depth == 24 && geometry.depth == 32;
    if (geometry.screen != config.screen || (geometry.depth != depth && !holds_alpha))
        return BadMatch;
    sweep(display, false);
    *drawable = create(display, kind, handle, target, &geometry);
    return *drawable ? Success : BadAlloc;
}

ph_glx_drawable *ph_glx_find_drawable(Display *display, XID id, GLXFBConfig config)
{
    ph_glx_drawable *drawable = find(display, id);
    if (drawable && config && drawable->config_is_a_guess && drawable->config != config) {
        const int swap_interval = drawable->swap_interval;
        retire(drawable);
        ph_glx_release(drawable);
        drawable = ph_glx_find_drawable(display, id, config);
        if (drawable)
            drawable->swap_interval = swap_interval;
    } else if (!drawable && ph_glx_is_window(display, id)) {
        GLXFBConfig taken = config ? config : ph_glx_window_config(display, id);
        if (create_on(display, PH_GLX_BARE_WINDOW, taken, id, &drawable) != Success)
            return NULL;
        ph_retain(&drawable->shared);
        drawable->config_is_a_guess = true;
    }
    if (drawable && config)
        drawable->config_is_a_guess = false;
    return drawable;
}

ph_glx_drawable *ph_glx_need_drawable(Display *display, XID id, ph_glx_request request)
{
    ph_glx_drawable *drawable = ph_glx_find_drawable(display, id, NULL);
    if (!drawable)
        ph_glx_raise(display, request, PH_GLX_BAD_DRAWABLE, id);
    return drawable;
}

GLXWindow glXCreateWindow(Display *dpy, GLXFBConfig config, Window win, const int *attrib_list)
{
    (void)attrib_list;
    ph_glx_drawable *drawable = find(dpy, win);
    const bool taken = drawable && drawable->kind != PH_GLX_BARE_WINDOW;
    if (drawable && !taken)
        retire(drawable);
    ph_glx_release(drawable);
    const int error = taken ? BadAlloc : create_on(dpy, PH_GLX_WINDOW, config, win, &drawable);
    if (error == Success)
        return win;
    ph_glx_raise(dpy, PH_GLX_CREATE_WINDOW, error, win);
    return None;
}

GLXPixmap glXCreatePixmap(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attrib_list)
{
    (void)attrib_list;
    ph_glx_drawable *drawable;
    const int error = create_on(dpy, PH_GLX_PIXMAP, config, pixmap, &drawable);
    if (error == Success)
        return drawable->id;
    ph_glx_raise(dpy, PH_GLX_CREATE_PIXMAP, error, pixmap);
    return None;
}

GLXPixmap glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, Pixmap pixmap)
{
    return glXCreatePixmap(dpy, ph_glXGetFBConfigFromVisualSGIX(dpy, visual), pixmap, NULL);
}

static int attribute_in(const int *list, int name, int otherwise)
{
    for (; list && list[0] != None; list += 2)
        if (list[0] == name)
            otherwise = list[1];
    return otherwise;
}

static int fit(int size, bool largest)
{
    return size < 1 ? 1 : largest && size > PH_MAX_SURFACE_SIZE ? PH_MAX_SURFACE_SIZE : size;
}

static GLXPbuffer create_pbuffer(Display *display, GLXFBConfig handle, int width, int height,
                                 const int *attributes)
{
    ph_glx_config config;
    int error = PH_GLX_BAD_FB_CONFIG;
    if (width < 0 || height < 0) {
        error = BadValue;
    } else if (ph_glx_read_config(handle, &config) && ph_glx_depth(display, config.screen)) {
        const bool largest = attribute_in(attributes, GLX_LARGEST_PBUFFER, False);
        const ph_glx_geometry geometry = {config.screen, fit(width, largest), fit(height, largest),
                                          0};
        ph_glx_drawable *drawable = create(display, PH_GLX_PBUFFER, handle, None, &geometry);
        if (drawable) {
            drawable->largest = largest;
            drawable->preserved = attribute_in(attributes, GLX_PRESERVED_CONTENTS, True);
            /* It has a pixel to draw to, but reports the size that was asked for. */
            drawable->canvas.geometry.width = width ? geometry.width : 0;
            drawable->canvas.geometry.height = height ? geometry.height : 0;
            return drawable->id;
        }
        error = BadAlloc;
    }
    ph_glx_raise(display, PH_GLX_CREATE_PBUFFER, error, None);
    return None;
}

GLXPbuffer glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attrib_list)
{
    return create_pbuffer(dpy, config, attribute_in(attrib_list, GLX_PBUFFER_WIDTH, 0),
                          attribute_in(attrib_list, GLX_PBUFFER_HEIGHT, 0), attrib_list);
}

GLXPbufferSGIX ph_glXCreateGLXPbufferSGIX(Display *dpy, GLXFBConfigSGIX config, unsigned int width,
                                          unsigned int height, int *attrib_list)
{
    return create_pbuffer(dpy, config, (int)width, (int)height, attrib_list);
}
PH_GLX_EXPORT(glXCreateGLXPbufferSGIX);

static void destroy(Display *display, XID id, ph_glx_kind kind, ph_glx_request request, int error)
{
    ph_glx_drawable *drawable = find(display, id);
    if (drawable && drawable->kind == kind)
        retire(drawable);
    else if (id != None)
        ph_glx_raise(display, request, error, id);
    ph_glx_release(drawable);
}

void glXDestroyWindow(Display *dpy, GLXWindow win)
{
    sweep(dpy, false);
    destroy(dpy, win, PH_GLX_WINDOW, PH_GLX_DESTROY_WINDOW, PH_GLX_BAD_WINDOW);
}

void glXDestroyPixmap(Display *dpy, GLXPixmap pixmap)
{
    destroy(dpy, pixmap, PH_GLX_PIXMAP, PH_GLX_DESTROY_PIXMAP, PH_GLX_BAD_PIXMAP);
}

void glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap)
{
    glXDestroyPixmap(dpy, pixmap);
}

void glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuf)
{
    destroy(dpy, pbuf, PH_GLX_PBUFFER, PH_GLX_DESTROY_PBUFFER, PH_GLX_BAD_PBUFFER);
}

static void query(const ph_glx_drawable *drawable, int attribute, unsigned *value)
{
    ph_glx_geometry geometry = drawable->canvas.geometry;
    switch (attribute) {
    case GLX_WIDTH:
    case GLX_HEIGHT:
        if (is_window(drawable))
            ph_glx_measure(drawable->display, drawable->target, &geometry);
        *value = attribute == GLX_WIDTH ? geometry.width : geometry.height;
        break;
    case GLX_PRESERVED_CONTENTS:
        *value = drawable->preserved;
        break;
    case GLX_LARGEST_PBUFFER:
        *value = drawable->largest;
        break;
    case GLX_FBCONFIG_ID:
    case GLX_SCREEN:
    case GLX_DRAWABLE_TYPE:
        glXGetFBConfigAttrib(drawable->display, drawable->config, attribute, (int *)value);
        break;
    case GLX_EVENT_MASK:
        *value = drawable->event_mask;
        break;
    case GLX_SWAP_INTERVAL_EXT:
        *value = ph_glx_swap_interval(drawable);
        break;
    case GLX_MAX_SWAP_INTERVAL_EXT:
        *value = PH_MAX_SWAP_INTERVAL;
        break;
    default:
        break;
    }
}

void glXQueryDrawable(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value)
{
    if (draw == PH_GLX_FOREIGN_DRAWABLE)
        return;
    ph_glx_drawable *drawable = ph_glx_need_drawable(dpy, draw, PH_GLX_GET_DRAWABLE_ATTRIBUTES);
    if (drawable)
        query(drawable, attribute, value);
    ph_glx_release(drawable);
}

void glXSelectEvent(Display *dpy, GLXDrawable draw, unsigned long event_mask)
{
    ph_glx_drawable *drawable = ph_glx_need_drawable(dpy, draw, PH_GLX_CHANGE_DRAWABLE_ATTRIBUTES);
    if (drawable)
        drawable->event_mask = event_mask & GLX_PBUFFER_CLOBBER_MASK;
    ph_glx_release(drawable);
}

void glXGetSelectedEvent(Display *dpy, GLXDrawable draw, unsigned long *event_mask)
{
    unsigned mask = 0;
    glXQueryDrawable(dpy, draw, GLX_EVENT_MASK, &mask);
    *event_mask = mask;
}
