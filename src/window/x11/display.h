/* The X11 back end: the core protocol and MIT-SHM over a socket, with no X library. The rest of
 * Pinhole sees only ph_window_x11. Everything here works on a ph_x11_display and never exits, so it
 * can be tested against a mock server. May include: window/window.h and what that may. */
#ifndef PH_WINDOW_X11_DISPLAY_H
#define PH_WINDOW_X11_DISPLAY_H

#include "window/x11/keyboard.h"

#define PH_X11_ATOMS(ATOM)                                                                         \
    ATOM(WM_PROTOCOLS, "WM_PROTOCOLS")                                                             \
    ATOM(WM_DELETE_WINDOW, "WM_DELETE_WINDOW")                                                     \
    ATOM(WM_CHANGE_STATE, "WM_CHANGE_STATE")                                                       \
    ATOM(UTF8_STRING, "UTF8_STRING")                                                               \
    ATOM(MOTIF_HINTS, "_MOTIF_WM_HINTS")                                                           \
    ATOM(SUPPORTED, "_NET_SUPPORTED")                                                              \
    ATOM(NAME, "_NET_WM_NAME")                                                                     \
    ATOM(ICON_NAME, "_NET_WM_ICON_NAME")                                                           \
    ATOM(STATE, "_NET_WM_STATE")                                                                   \
    ATOM(FULL_SCREEN, "_NET_WM_STATE_FULLSCREEN")

#define PH_X11_ATOM_INDEX(index, name) PH_X11_##index,
enum { PH_X11_ATOMS(PH_X11_ATOM_INDEX) PH_X11_ATOM_COUNT };
enum { PH_X11_CURSOR_COUNT = 21 };

typedef struct {
    int x, y, width, height;
} ph_x11_box;

typedef struct ph_x11_window {
    struct ph_x11_window *next;
    uint32_t id;
    bool shown; /* or iconified */
    bool unmanaged;
    enum { PH_X11_WINDOWED, PH_X11_FILLED_BY_MANAGER, PH_X11_FILLED_BY_US } full_screen;
    ph_x11_box box, windowed_box;
} ph_x11_window;

typedef struct {
    ph_x11_connection connection;
    ph_x11_setup setup;
    ph_x11_keyboard keyboard;
    uint32_t atoms[PH_X11_ATOM_COUNT];
    uint32_t last_id, colormap, gc, cursor_font, cursors[PH_X11_CURSOR_COUNT];
    int shm_opcode;
    bool shares_memory; /* or else new images go through the socket */
    ph_x11_window *windows;
    ph_event second_event; /* of a packet that makes two; pending if it has a window */
    bool key_repeats;      /* the next press belongs to the last release */
} ph_x11_display;

/* display.c. The display starts zeroed and takes the socket, which must not block, even when this
 * fails. Returns NULL, or in words why it failed. */
const char *ph_x11_open(ph_x11_display *display, int socket_fd, const uint8_t *cookie, int screen);
void ph_x11_close(ph_x11_display *display);
/* 0 when there are none left. */
uint32_t ph_x11_new_id(ph_x11_display *display);

/* The functions below are those of ph_window_backend. */

/* windows.c */
ph_x11_window *ph_x11_find_window(const ph_x11_display *display, ph_window_id id);
ph_window_id ph_x11_create(ph_x11_display *display, const ph_window_request *request);
void ph_x11_destroy(ph_x11_display *display, ph_window_id id);
void ph_x11_act(ph_x11_display *display, ph_window_id id, ph_window_action action);
void ph_x11_move(ph_x11_display *display, ph_window_id id, int x, int y);
void ph_x11_resize(ph_x11_display *display, ph_window_id id, int width, int height);
void ph_x11_set_title(ph_x11_display *display, ph_window_id id, const char *title, bool of_icon);
void ph_x11_warp_pointer(ph_x11_display *display, ph_window_id id, int x, int y);

/* cursors.c */
void ph_x11_set_cursor(ph_x11_display *display, ph_window_id id, int cursor);

/* images.c */
void ph_x11_prepare_images(ph_x11_display *display);
ph_window_image *ph_x11_create_image(ph_x11_display *display, int width, int height);
void ph_x11_destroy_image(ph_x11_display *display, ph_window_image *image);
void ph_x11_present(ph_x11_display *display, ph_window_id id, ph_window_image *image);
void ph_x11_await_image(ph_x11_display *display, const ph_window_image *image);

/* events.c */
bool ph_x11_next_event(ph_x11_display *display, ph_event *event, int timeout_ms);

#endif
