/* Keeping a drawable and its X window or pixmap in step: GLX 1.4, sections 3.3.9 and 3.3.10, and
 * the extensions that pace frames. The display is taken to refresh at 60 Hz. */
#include <time.h>

#include "binding/glx/glx.h"

enum { NS_PER_SECOND = 1000000000, REFRESH_NS = NS_PER_SECOND / 60 };

static bool is_double_buffered(const ph_glx_drawable *drawable)
{
    ph_glx_config config;
    return ph_glx_read_config(drawable->config, &config) && config.visual.double_buffered;
}

static ph_glx_geometry within_limits(ph_glx_geometry geometry)
{
    geometry.width = geometry.width < PH_MAX_SURFACE_SIZE ? geometry.width : PH_MAX_SURFACE_SIZE;
    geometry.height = geometry.height < PH_MAX_SURFACE_SIZE ? geometry.height : PH_MAX_SURFACE_SIZE;
    return geometry;
}

static void exchange(ph_glx_canvas *a, ph_glx_canvas *b)
{
    const ph_glx_canvas kept = *a;
    *a = *b;
    *b = kept;
}

/* On failure the drawable keeps its size. */
static bool replace_canvas(ph_glx_drawable *drawable, ph_glx_geometry geometry)
{
    Display *display = drawable->display;
    const bool takes_turns = drawable->kind != PH_GLX_PIXMAP && is_double_buffered(drawable);
    ph_glx_canvas front, back = {0};
    if (!ph_glx_canvas_create(display, &geometry, &front))
        return false;
    const ph_pixmap front_pixmap = ph_glx_canvas_pixmap(&front);
    const bool attached = (!takes_turns || ph_glx_canvas_create(display, &geometry, &back)) &&
                          ph_drawable_attach(drawable->buffers, &front_pixmap);
    if (attached) {
        if (takes_turns) {
            const ph_pixmap back_pixmap = ph_glx_canvas_pixmap(&back);
            ph_drawable_attach_back(drawable->buffers, &back_pixmap);
        }
        exchange(&front, &drawable->canvas);
        exchange(&back, &drawable->back);
    }
    ph_glx_canvas_destroy(display, &front);
    ph_glx_canvas_destroy(display, &back);
    return attached;
}

static void swap(ph_glx_drawable *drawable)
{
    ph_drawable_swap(drawable->buffers);
    if (drawable->back.pixels && ph_drawable_front(drawable->buffers).bottom_row ==
                                     ph_glx_canvas_pixmap(&drawable->back).bottom_row)
        exchange(&drawable->canvas, &drawable->back);
}

static void follow_size(ph_glx_drawable *drawable)
{
    const ph_glx_geometry *old = &drawable->canvas.geometry;
    ph_glx_geometry now;
    drawable->size_is_fresh = true;
    if (!ph_glx_measure(drawable->display, drawable->target, &now))
        return;
    now = within_limits(now);
    if (now.width != old->width || now.height != old->height)
        replace_canvas(drawable, now);
}

static void fetch_front(ph_glx_drawable *drawable)
{
    ph_glx_show_front(drawable);
    ph_glx_canvas_fetch(drawable->display, &drawable->canvas, drawable->target);
}

void ph_glx_refresh(ph_glx_drawable *drawable)
{
    if (drawable->kind == PH_GLX_PIXMAP)
        fetch_front(drawable);
    else if (drawable->target)
        follow_size(drawable);
    drawable->size_is_fresh = false;
}

void ph_glx_show_front(ph_glx_drawable *drawable)
{
    ph_drawable_front(drawable->buffers);
    if (drawable->target && ph_drawable_take_damage(drawable->buffers)) {
        ph_glx_canvas_show(drawable->display, &drawable->canvas, drawable->target);
        drawable->size_is_fresh = false;
    }
}

static void on_flush(void *data)
{
    ph_glx_drawable *drawable = data;
    ph_glx_show_front(drawable);
}

/* The program gets the window's events, so we ask the server: once a frame, and whenever the
 * program may be answering a resize. */
static void on_frame(void *data, bool viewport_changes)
{
    ph_glx_drawable *drawable = data;
    if (viewport_changes || !drawable->size_is_fresh)
        follow_size(drawable);
}

bool ph_glx_allocate(ph_glx_drawable *drawable, const ph_glx_geometry *geometry)
{
    ph_glx_config config;
    ph_glx_read_config(drawable->config, &config);
    const ph_glx_geometry size = drawable->target ? within_limits(*geometry) : *geometry;
    drawable->buffers = ph_drawable_create(&config.visual, size.width, size.height);
    if (!drawable->buffers || !drawable->target)
        return drawable->buffers != NULL;
    ph_drawable_on_flush(drawable->buffers, on_flush, drawable);
    if (drawable->kind != PH_GLX_PIXMAP)
        ph_drawable_on_frame(drawable->buffers, on_frame, drawable);
    return replace_canvas(drawable, size);
}

void glXWaitGL(void)
{
    glFinish();
}

/* What X draws to a double-buffered window lasts only until the next swap, so it is not fetched. */
void glXWaitX(void)
{
    ph_glx_drawable *drawable = ph_glx_current_drawable();
    if (!drawable || !drawable->target)
        return;
    ph_glx_refresh(drawable);
    if (drawable->kind != PH_GLX_PIXMAP && !is_double_buffered(drawable))
        fetch_front(drawable);
}

static int64_t now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

static void sleep_until(int64_t time_ns)
{
    for (int64_t left; (left = time_ns - now_ns()) > 0;)
        nanosleep(&(struct timespec){left / NS_PER_SECOND, left % NS_PER_SECOND}, NULL);
}

int ph_glx_swap_interval(const ph_glx_drawable *drawable)
{
    if (ph_user_wants_no_waiting())
        return 0;
    return drawable ? drawable->swap_interval : ph_toolkit_swap_interval();
}

/* A late frame is shown at once: there is no real refresh to wait for. */
static void pace(ph_glx_drawable *drawable)
{
    const int64_t due =
        drawable->last_swap_ns + (int64_t)ph_glx_swap_interval(drawable) * REFRESH_NS;
    const int64_t now = now_ns();
    sleep_until(due);
    drawable->last_swap_ns = due > now ? due : now;
}

void glXSwapBuffers(Display *dpy, GLXDrawable drawable)
{
    if (drawable == PH_GLX_FOREIGN_DRAWABLE)
        return;
    ph_glx_drawable *own = ph_glx_current_drawable();
    if (own && own->id == drawable)
        ph_retain(&own->shared);
    else
        own = ph_glx_need_drawable(dpy, drawable, PH_GLX_SWAP_BUFFERS);
    if (!own)
        return;
    const bool swaps = own->kind != PH_GLX_PIXMAP && is_double_buffered(own);
    if (swaps)
        swap(own);
    if (swaps && own->target)
        pace(own);
    ph_glx_show_front(own);
    if (swaps)
        ph_glx_refresh(own);
    ph_glx_release(own);
}

static void set_swap_interval(ph_glx_drawable *drawable, int interval)
{
    if (drawable)
        drawable->swap_interval = interval < PH_MAX_SWAP_INTERVAL ? interval : PH_MAX_SWAP_INTERVAL;
    else
        ph_set_toolkit_swap_interval(interval);
}

void ph_glXSwapIntervalEXT(Display *dpy, GLXDrawable drawable, int interval)
{
    if (drawable == PH_GLX_FOREIGN_DRAWABLE) {
        set_swap_interval(NULL, interval);
        return;
    }
    ph_glx_drawable *own = ph_glx_find_drawable(dpy, drawable, NULL);
    if (!own || interval < 0)
        ph_glx_raise(dpy, PH_GLX_VENDOR_PRIVATE, own ? BadValue : BadWindow, drawable);
    else
        set_swap_interval(own, interval);
    ph_glx_release(own);
}
PH_GLX_EXPORT(glXSwapIntervalEXT);

int ph_glXSwapIntervalMESA(unsigned int interval)
{
    if ((int)interval < 0)
        return GLX_BAD_VALUE;
    if (!ph_current_context())
        return GLX_BAD_CONTEXT;
    set_swap_interval(ph_glx_current_drawable(), (int)interval);
    return Success;
}
PH_GLX_EXPORT(glXSwapIntervalMESA);

/* The extension forbids 0, but programs rely on drivers that take it to turn waiting off. */
int ph_glXSwapIntervalSGI(int interval)
{
    return ph_glXSwapIntervalMESA(interval);
}
PH_GLX_EXPORT(glXSwapIntervalSGI);

int ph_glXGetSwapIntervalMESA(void)
{
    return ph_current_context() ? ph_glx_swap_interval(ph_glx_current_drawable()) : 0;
}
PH_GLX_EXPORT(glXGetSwapIntervalMESA);

int ph_glXGetVideoSyncSGI(unsigned int *count)
{
    if (!ph_current_context())
        return GLX_BAD_CONTEXT;
    *count = (unsigned)(now_ns() / REFRESH_NS);
    return Success;
}
PH_GLX_EXPORT(glXGetVideoSyncSGI);

int ph_glXWaitVideoSyncSGI(int divisor, int remainder, unsigned int *count)
{
    if (divisor <= 0 || remainder < 0 || remainder >= divisor)
        return GLX_BAD_VALUE;
    if (!ph_current_context())
        return GLX_BAD_CONTEXT;
    const int64_t next = now_ns() / REFRESH_NS + 1;
    const int64_t due = next + (remainder - next % divisor + divisor) % divisor;
    sleep_until(due * REFRESH_NS);
    *count = (unsigned)due;
    return Success;
}
PH_GLX_EXPORT(glXWaitVideoSyncSGI);
