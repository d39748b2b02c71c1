/* Top-level windows that show pixels and report input, behind one table of functions. A back end
 * knows nothing of GL, subwindows or menus. There is one connection per process, used by one
 * thread. Coordinates count from the top left. Keys, buttons, modifiers and cursors have GLUT's
 * numbers. May include: image, platform, and GL/freeglut.h for those numbers. */
#ifndef PH_WINDOW_WINDOW_H
#define PH_WINDOW_WINDOW_H

#include <stdbool.h>

#include "image/pixmap.h"

/* A back end's name for a window; 0 is no window. */
typedef uintptr_t ph_window_id;

typedef struct {
    int width, height, width_mm, height_mm;
} ph_screen;

typedef enum {
    PH_WINDOW_FRAMED,
    PH_WINDOW_BORDERLESS,
    PH_WINDOW_POPUP /* above the others, unmanaged, never focused, exactly where it was put */
} ph_window_style;

typedef struct {
    const char *title; /* UTF-8 if it is valid as such, else Latin-1 */
    int x, y, width, height;
    bool positioned; /* false lets the window manager choose x and y */
    ph_window_style style;
} ph_window_request;

typedef enum {
    PH_WINDOW_SHOW,
    PH_WINDOW_HIDE,
    PH_WINDOW_ICONIFY, /* of a window never shown: it starts as an icon */
    PH_WINDOW_RAISE,
    PH_WINDOW_LOWER,
    PH_WINDOW_ENTER_FULL_SCREEN,
    PH_WINDOW_LEAVE_FULL_SCREEN,
    PH_WINDOW_GRAB_POINTER, /* all pointer events go to this window, wherever the pointer is */
    PH_WINDOW_RELEASE_POINTER
} ph_window_action;

typedef enum {
    PH_EVENT_EXPOSE,  /* the window's pixels were lost */
    PH_EVENT_RESIZE,  /* x, y: the size, which may be unchanged */
    PH_EVENT_MOVE,    /* x, y: the contents' place on the screen, which may be unchanged */
    PH_EVENT_STATUS,  /* code: GLUT_HIDDEN, GLUT_FULLY_RETAINED, ... GLUT_FULLY_COVERED */
    PH_EVENT_CLOSE,   /* the user asks to close the window */
    PH_EVENT_KEY,     /* code: a Latin-1 character, with Shift and Control applied */
    PH_EVENT_SPECIAL, /* code: GLUT_KEY_* */
    PH_EVENT_BUTTON,  /* code: 0 left, 1 middle, 2 right; 3 to 6 wheel up, down, left, right */
    PH_EVENT_MOTION,
    PH_EVENT_ENTER,
    PH_EVENT_LEAVE
} ph_event_type;

/* From PH_EVENT_KEY on, an event carries the pointer's place and the modifiers. */
typedef struct {
    ph_event_type type;
    ph_window_id window;
    int code;
    int x, y, screen_x, screen_y;
    int modifiers; /* GLUT_ACTIVE_*, as they were before the event */
    bool down;     /* pressed, not released */
    bool repeat;   /* a release or press made by a held key */
} ph_event;

/* Memory that a back end can show without copying it, where the display allows. It is top-down
 * PH_LAYOUT_BGRA without padding, and starts black. Alpha is arbitrary and must not show. A back
 * end may make this the first member of a larger structure. */
typedef struct {
    ph_pixmap pixmap;
} ph_window_image;

/* Requests may be buffered until the next present or next_event. What comes of them is reported by
 * events: a resize by PH_EVENT_RESIZE, showing by PH_EVENT_STATUS and PH_EVENT_EXPOSE. A back end
 * that loses its display says so in one line and exits. */
typedef struct {
    const char *name;
    /* `display` is NULL for the environment's. Returns NULL, or in words why it failed. */
    const char *(*open)(const char *display, ph_screen *screen);
    /* Windows and images have been destroyed. `open` may follow. */
    void (*close)(void);

    /* The window starts hidden. 0 on failure. */
    ph_window_id (*create)(const ph_window_request *request);
    void (*destroy)(ph_window_id window);
    void (*act)(ph_window_id window, ph_window_action action);
    void (*move)(ph_window_id window, int x, int y);
    void (*resize)(ph_window_id window, int width, int height);
    void (*set_title)(ph_window_id window, const char *title, bool of_icon);
    void (*set_cursor)(ph_window_id window, int cursor);
    void (*warp_pointer)(ph_window_id window, int x, int y);

    /* NULL when out of memory. */
    ph_window_image *(*create_image)(int width, int height);
    void (*destroy_image)(ph_window_image *image);
    /* Shows the image at the window's top left. It may return while the display is still reading;
     * await_image returns once the display has done so. */
    void (*present)(ph_window_id window, ph_window_image *image);
    void (*await_image)(ph_window_image *image);

    /* Sleeps up to `timeout_ms` (negative: without limit) for an event. It may return false early.
     */
    bool (*next_event)(ph_event *event, int timeout_ms);
} ph_window_backend;

/* Shows nothing, and answers requests with the events that a display would send. */
extern const ph_window_backend ph_window_none;
#ifndef _WIN32
extern const ph_window_backend ph_window_x11;
#endif

#endif
