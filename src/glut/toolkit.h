/* GLUT: windows, menus, input and the main loop, on a window back end. Subwindows are composed
 * here.
 *
 * A callback may destroy any window or menu, run the loop itself, or jump out of it for good. So
 * code that goes on after a callback holds ids and looks them up again, and keeps no "busy" state.
 *
 * May include: the public GL API, binding, inspect, window, image, platform. */
#ifndef PH_GLUT_TOOLKIT_H
#define PH_GLUT_TOOLKIT_H

#include <GL/freeglut.h>

#include "binding/binding.h"
#include "glut/callbacks.h"
#include "glut/report.h"
#include "window/window.h"

#define PH_GLUT_API(type) PH_REPLACEABLE type GLUTAPIENTRY

enum {
    PH_GLUT_MENU_BUTTONS = 3,
    PH_GLUT_COLOR_CELLS = 1 << PH_COLOR_BITS,
    PH_GLUT_MAX_COORDINATE = 32767
};

/* Objects by id. Ids count from 1 and are not used twice. */
typedef struct {
    void **items;
    int last_id, capacity;
} ph_glut_registry;

/* What a program has asked of a window. It takes effect back in the main loop. */
typedef enum {
    PH_REQUEST_START = 1 << 0,
    PH_REQUEST_FULL_SCREEN = 1 << 1,
    PH_REQUEST_MOVE = 1 << 2,
    PH_REQUEST_RESIZE = 1 << 3,
    PH_REQUEST_STACKING = 1 << 4,
    PH_REQUEST_SHOWING = 1 << 5
} ph_glut_request;

typedef struct ph_glut_window ph_glut_window;
struct ph_glut_window {
    int id;
    ph_glut_window *parent, *first_child, *next_sibling; /* siblings run from bottom to top */
    int x, y, width, height;                             /* in the parent, or on the screen */
    bool doomed; /* destroyed as far as the program knows; its close callback is still to come */

    ph_visual visual;
    ph_context *context; /* windows may have the same one */
    ph_drawable *drawable;
    GLfloat (*colormap)[3]; /* NULL unless the visual is indexed */

    unsigned requests;
    struct {
        int x, y, width, height;
        ph_window_action stacking, showing;
        bool full_screen;
    } wanted;
    int own_status, reported_status; /* GLUT_HIDDEN and so on; ancestors count only in the second */
    bool redisplay, damaged;
    int64_t next_swap_time;
    unsigned last_swap_stint;

    ph_glut_callback callbacks[PH_GLUT_WINDOW_CALLBACKS];
    int menus[PH_GLUT_MENU_BUTTONS];
    int cursor;
    bool ignores_key_repeat;
    void *data;

    /* For top-level windows only. */
    ph_window_id native;
    char *title;
    ph_window_image *front;    /* the drawable's front buffer, unless it holds indices */
    ph_window_image *back;     /* and its back buffer, if that too is shown in its turn */
    ph_window_image *composed; /* made when the front buffer is not the whole picture */
    bool stale;                /* the display lacks the latest picture */
    int native_cursor;
};

typedef struct {
    int x, y, width, height, display_mode;
    int action_on_close, rendering_context, direct_rendering;
    int major_version, minor_version, context_flags, context_profile;
    int aux_buffers, samples;
    int skip_stale_motion, allow_negative_position;
    int key_repeat;
    bool mode_impossible; /* the display string asks for more than there is */
    bool iconic, report_gl_errors;
} ph_glut_settings;

/* All of this starts afresh with each glutInit. */
typedef struct {
    const ph_window_backend *backend; /* NULL until GLUT is started */
    ph_screen screen;
    ph_glut_registry windows, menus;
    int current_window, current_menu, game_window;
    ph_glut_callback idle, menu_status, menu_state;
    bool leaving;         /* the main loop is to end */
    bool batch_presents;  /* windows made of several are shown once all have drawn */
    unsigned stint;       /* changes whenever the program is given control */
    unsigned frames_seen; /* changes whenever something has been drawn to a front buffer */
} ph_glut_state;

extern ph_glut_state ph_glut;
extern ph_glut_settings ph_glut_options;

/* registry.c */
/* The new id, or 0 when out of memory. */
int ph_glut_register(ph_glut_registry *registry, void *item);
void *ph_glut_lookup(const ph_glut_registry *registry, int id);
/* NULL when out of memory. A null `text` counts as empty. */
char *ph_glut_copy_text(const char *text);

/* session.c */
/* Does what glutInit does, if the program has not called it. False if that failed. */
bool ph_glut_start(void);
/* The same, for a program that is evidently going to run the main loop. */
bool ph_glut_prepare_loop(void);
/* Closes everything, then exits unless the program has asked to go on. */
void ph_glut_finish(void);
bool ph_glut_is_headless(void);

/* options.c */
void ph_glut_reset_options(void);
/* The variable that glutGet reads under this name, or NULL. */
int *ph_glut_find_option(GLenum name);
bool ph_glut_mode_is_possible(void);

/* windows.c */
/* These give NULL for a destroyed window. */
ph_glut_window *ph_glut_find_window(int id);
ph_glut_window *ph_glut_window_after(int *id); /* steps `id` on to the next window's */
/* The same, with a warning that names `call` in place of a window. */
ph_glut_window *ph_glut_need_window(const char *call);
ph_glut_window *ph_glut_need_window_id(const char *call, int id);
ph_glut_window *ph_glut_top_of(ph_glut_window *window);
/* True also of the ancestor itself, and false of NULL. */
bool ph_glut_is_within(const ph_glut_window *window, const ph_glut_window *ancestor);
/* From the top-level window's corner to this one's. */
void ph_glut_offset(const ph_glut_window *window, int *x, int *y);
void ph_glut_make_current(ph_glut_window *window);
int ph_glut_open_window(const char *call, const ph_window_request *request);
void ph_glut_restack(ph_glut_window *subwindow, bool on_top);
/* Frees destroyed windows, after their close callbacks. */
void ph_glut_reap_windows(void);
void ph_glut_close_all_windows(void);

/* requests.c */
/* Carries out requests and reports changes of visibility. False if there was nothing to do. */
bool ph_glut_serve_windows(void);
void ph_glut_moved(int id, int x, int y);
void ph_glut_resized(int id, int width, int height);
/* Asks for the window and its subwindows to be drawn and shown again. */
void ph_glut_expose(ph_glut_window *window);
void ph_glut_want_size(ph_glut_window *window, int width, int height);

/* surface.c */
/* Gives the window buffers of this size. If memory runs out, nothing changes. */
bool ph_glut_size_surface(ph_glut_window *window, int width, int height);
void ph_glut_free_surface(ph_glut_window *window);
/* Shows whatever has been drawn and not yet shown. */
void ph_glut_present_all(void);
/* A new image of the window with its subwindows and open menus; NULL when out of memory. */
ph_window_image *ph_glut_screenshot(ph_glut_window *window);

/* input.c */
typedef struct {
    int top;     /* the top-level window that last had the pointer */
    int x, y;    /* in that window */
    bool inside; /* whether it still has it */
    int hovered, grabbing;
    unsigned buttons;
    int modifiers;
} ph_glut_pointer_state;

extern ph_glut_pointer_state ph_glut_pointer;

/* The event's coordinates are in the window's top-level window. Keys go to the subwindow under the
 * pointer if that is within `window`, else to `window`. */
void ph_glut_handle_event(ph_glut_window *window, const ph_event *event);
/* Finds the window under the pointer, which windows moving may have changed. */
void ph_glut_update_hover(void);

/* queries.c */
/* Warns, and returns what a query gives for a name that it does not know. */
int ph_glut_unknown_query(const char *call, GLenum query);

/* loop.c */
/* Delivers events and serves requests until there are no more. */
void ph_glut_catch_up(void);
bool ph_glut_redisplay_is_pending(void);
/* Calls the display function of each visible window that wants it. */
void ph_glut_redisplay(void);
void ph_glut_run_idle(void);

static inline int ph_glut_clamp(int value, int least, int greatest)
{
    return value < least ? least : value > greatest ? greatest : value;
}

static inline int ph_glut_coordinate(int value)
{
    return ph_glut_clamp(value, -PH_GLUT_MAX_COORDINATE, PH_GLUT_MAX_COORDINATE);
}

#endif
