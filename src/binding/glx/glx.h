/* GLX 1.4, wholly in the client: the server need not have the extension, and only receives images.
 * This is the one part of Pinhole that needs Xlib. May include: binding.h, image, platform. */
#ifndef PH_BINDING_GLX_GLX_H
#define PH_BINDING_GLX_GLX_H

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "binding/binding.h"
#include "binding/glx/names.h"
#include "binding/pacing.h"
#include "platform/compiler.h"
#include "platform/shared.h"

/* Programs give extension functions' names to their own pointers. So each is defined and called
 * with a prefix, and its standard name is an alias that gives way. */
#define PH_GLX_DECLARE(name) __typeof__(name) ph_##name;
PH_GLX_EXTENSION_FUNCTIONS(PH_GLX_DECLARE)
#define PH_GLX_EXPORT(name) __typeof__(name)(name) __attribute__((weak, alias("ph_" #name)))

/* server.c: what goes below Xlib's public interface. */

/* The GLX requests that errors are blamed on. */
typedef enum {
    PH_GLX_CREATE_CONTEXT = 3,
    PH_GLX_DESTROY_CONTEXT = 4,
    PH_GLX_MAKE_CURRENT = 5,
    PH_GLX_IS_DIRECT = 6,
    PH_GLX_COPY_CONTEXT = 10,
    PH_GLX_SWAP_BUFFERS = 11,
    PH_GLX_USE_X_FONT = 12,
    PH_GLX_VENDOR_PRIVATE = 16,
    PH_GLX_CREATE_PIXMAP = 22,
    PH_GLX_DESTROY_PIXMAP = 23,
    PH_GLX_CREATE_NEW_CONTEXT = 24,
    PH_GLX_CREATE_PBUFFER = 27,
    PH_GLX_DESTROY_PBUFFER = 28,
    PH_GLX_GET_DRAWABLE_ATTRIBUTES = 29,
    PH_GLX_CHANGE_DRAWABLE_ATTRIBUTES = 30,
    PH_GLX_CREATE_WINDOW = 31,
    PH_GLX_DESTROY_WINDOW = 32,
    PH_GLX_CREATE_CONTEXT_ATTRIBS = 34
} ph_glx_request;

/* GLX's own errors, which follow the core's. */
enum {
    PH_GLX_FIRST_ERROR = 256,
    PH_GLX_BAD_CONTEXT = PH_GLX_FIRST_ERROR,
    PH_GLX_BAD_CONTEXT_STATE,
    PH_GLX_BAD_DRAWABLE,
    PH_GLX_BAD_PIXMAP,
    PH_GLX_BAD_FB_CONFIG = PH_GLX_FIRST_ERROR + 9,
    PH_GLX_BAD_PBUFFER,
    PH_GLX_BAD_WINDOW = PH_GLX_FIRST_ERROR + 12,
    PH_GLX_BAD_PROFILE
};

/* Calls the program's error handler, as if the server had sent the error. */
void ph_glx_raise(Display *display, ph_glx_request request, int error, XID resource);
bool ph_glx_program_handles_errors(void);
/* Runs Xlib calls that end in a round trip, and returns true if they made no error. Errors do not
 * reach the program. */
bool ph_glx_try(Display *display, void (*calls)(Display *display, void *data), void *data);

typedef struct {
    int screen, width, height, depth;
} ph_glx_geometry;

/* False if there is no such window or pixmap. */
bool ph_glx_measure(Display *display, Drawable target, ph_glx_geometry *geometry);
bool ph_glx_is_window(Display *display, Drawable target);
/* Makes XCloseDisplay call ph_glx_forget_display. */
bool ph_glx_watch_display(Display *display);
/* For a context that GLX did not make: a connection of our own, or failing that a display with no
 * screens, good only for passing back to us. */
Display *ph_glx_spare_display(void);

/* 0 if the server cannot reach the System V segment. */
XID ph_glx_attach_segment(Display *display, int shm_id);
void ph_glx_detach_segment(Display *display, XID segment);
void ph_glx_put_segment(Display *display, XID segment, Drawable target, GC gc,
                        const ph_glx_geometry *geometry);

/* configs.c */

typedef struct {
    int screen;
    ph_visual visual;
} ph_glx_config;

/* False if the handle is not one of ours. */
bool ph_glx_read_config(GLXFBConfig handle, ph_glx_config *config);
/* The depth of the screen's windows that we draw to, or 0 if there are none. */
int ph_glx_depth(Display *display, int screen);
/* Any visual of that depth: they have the same colour masks. */
Visual *ph_glx_any_visual(Display *display, int screen);
/* The config that a window has before a context is bound to it, or NULL. */
GLXFBConfig ph_glx_window_config(Display *display, Window window);

/* canvas.c: a front buffer that can be shown in a window or pixmap. */

typedef struct {
    ph_glx_geometry geometry;
    uint8_t *pixels; /* top-down PH_LAYOUT_BGRA */
    XID segment;     /* 0 if the server does not share them */
} ph_glx_canvas;

bool ph_glx_canvas_create(Display *display, const ph_glx_geometry *geometry, ph_glx_canvas *canvas);
/* `display` is NULL if it has been closed. */
void ph_glx_canvas_destroy(Display *display, ph_glx_canvas *canvas);
ph_pixmap ph_glx_canvas_pixmap(const ph_glx_canvas *canvas);
/* Both wait for the server, and do nothing if the target is gone. */
void ph_glx_canvas_show(Display *display, const ph_glx_canvas *canvas, Drawable target);
void ph_glx_canvas_fetch(Display *display, const ph_glx_canvas *canvas, Drawable target);

/* drawables.c */

typedef enum {
    PH_GLX_BARE_WINDOW, /* an X window that was bound without glXCreateWindow */
    PH_GLX_WINDOW,
    PH_GLX_PIXMAP,
    PH_GLX_PBUFFER
} ph_glx_kind;

typedef struct ph_glx_drawable {
    ph_shared shared;
    struct ph_glx_drawable *next;
    Display *display; /* NULL once it is closed */
    ph_glx_kind kind;
    XID id;
    bool named;      /* not yet destroyed by the program */
    Drawable target; /* None for a pbuffer */
    GLXFBConfig config;
    bool config_is_a_guess; /* from a bare window's visual, until a context is bound to it */
    ph_drawable *buffers;
    ph_glx_canvas canvas; /* of a pbuffer, only the size */
    ph_glx_canvas back;   /* of a double-buffered window; swaps exchange the two */
    bool size_is_fresh;   /* it was checked in this frame */
    bool largest, preserved;
    unsigned long event_mask;
    int swap_interval;
    int64_t last_swap_ns;
} ph_glx_drawable;

/* The caller releases the result. NULL if GLX knows no such drawable and it is not a window.
 * A window that GLX has not met takes `config`, or if that is NULL its visual's. */
ph_glx_drawable *ph_glx_find_drawable(Display *display, XID id, GLXFBConfig config);
/* The same, but raises an error if there is none. */
ph_glx_drawable *ph_glx_need_drawable(Display *display, XID id, ph_glx_request request);
void ph_glx_release(ph_glx_drawable *drawable);
void ph_glx_forget_display(Display *display);

/* frames.c */

/* Gives a new drawable its buffers. False when out of memory. */
bool ph_glx_allocate(ph_glx_drawable *drawable, const ph_glx_geometry *geometry);
/* Catches up with what the server did: resizing a window, or drawing to a pixmap. */
void ph_glx_refresh(ph_glx_drawable *drawable);
void ph_glx_show_front(ph_glx_drawable *drawable);

/* What the program set, unless the user overrules it. NULL stands for GLUT's windows. */
int ph_glx_swap_interval(const ph_glx_drawable *drawable);

/* contexts.c */

/* The drawable that this thread draws to through GLX, or NULL. */
ph_glx_drawable *ph_glx_current_drawable(void);
/* What glXGetCurrentDrawable gives for a context of GLUT's or OSMesa's. No XID has this bit. */
enum { PH_GLX_FOREIGN_DRAWABLE = 1 << 30 };

#endif
