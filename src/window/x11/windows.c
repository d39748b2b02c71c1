/* Top-level windows, and the conventions of window managers (ICCCM and EWMH). */
#include <stdlib.h>
#include <string.h>

#include "window/x11/display.h"

/* Predefined atoms. */
enum {
    ATOM = 4,
    STRING = 31,
    WM_HINTS = 35,
    WM_ICON_NAME = 37,
    WM_NAME = 39,
    WM_NORMAL_HINTS = 40,
    WM_SIZE_HINTS = 41,
    WM_CLASS = 67
};

/* Event masks. */
enum {
    KEYS = 0x3,
    POINTER = 0x7C, /* buttons, entering, leaving and motion */
    EXPOSURE = 0x8000,
    VISIBILITY = 0x10000,
    STRUCTURE = 0x20000,
    TO_MANAGER = 0x180000
};

enum { SET_PLACE = 0x3, SET_SIZE = 0xC, SET_STACKING = 0x40, ABOVE = 0, BELOW = 1 };
enum { NORMAL_STATE = 1, ICONIC_STATE = 3, MAX_TITLE = 2048, MAX_PROPERTY_WORDS = 18 };

static uint32_t coordinate(int value)
{
    return value < INT16_MIN ? INT16_MIN : value > INT16_MAX ? INT16_MAX : value;
}

static uint32_t extent(int value)
{
    return value < 1 ? 1 : coordinate(value);
}

static void set_bytes(ph_x11_display *display, uint32_t window, uint32_t property, uint32_t type,
                      const void *bytes, size_t size)
{
    ph_x11_send(&display->connection, X11_CHANGE_PROPERTY, 0,
                PH_X11_WORDS(window, property, type, 8, size), bytes, size);
}

static void set_words(ph_x11_display *display, uint32_t window, uint32_t property, uint32_t type,
                      const uint32_t *words, size_t count)
{
    uint32_t request[5 + MAX_PROPERTY_WORDS] = {window, property, type, 32, count};
    memcpy(request + 5, words, count * sizeof *words);
    ph_x11_send(&display->connection, X11_CHANGE_PROPERTY, 0, request, 5 + count, NULL, 0);
}

static void ask_manager(ph_x11_display *display, uint32_t window, int atom, uint32_t first,
                        uint32_t second)
{
    enum { FROM_APPLICATION = 1 };
    PH_X11_REQUEST(&display->connection, X11_SEND_EVENT, 0, display->setup.root, TO_MANAGER,
                   X11_CLIENT_MESSAGE | 32 << 8, window, display->atoms[atom], first, second, 0,
                   FROM_APPLICATION, 0);
}

ph_x11_window *ph_x11_find_window(const ph_x11_display *display, ph_window_id id)
{
    ph_x11_window *window = display->windows;
    while (window && window->id != id)
        window = window->next;
    return window;
}

/* The length of the well-formed UTF-8 sequence at `text`, or 0. */
static int sequence_length(const uint8_t *text)
{
    const int lead = text[0];
    const int length = lead < 0x80                  ? 1
                       : lead < 0xC2 || lead > 0xF4 ? 0
                                                    : 2 + (lead >= 0xE0) + (lead >= 0xF0);
    for (int i = 1; i < length; i++)
        if ((text[i] & 0xC0) != 0x80)
            return 0;
    const int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const int greatest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    return length > 2 && (text[1] < least || text[1] > greatest) ? 0 : length;
}

void ph_x11_set_title(ph_x11_display *display, ph_window_id id, const char *title, bool of_icon)
{
    const uint8_t *text = (const uint8_t *)(title ? title : ""), *end = text;
    while (*end && sequence_length(end))
        end += sequence_length(end);
    const bool is_utf8 = !*end;

    uint8_t latin1[MAX_TITLE], utf8[4 * MAX_TITLE];
    size_t count = 0, size = 0;
    for (int length; *text && count < MAX_TITLE; text += length) {
        length = is_utf8 ? sequence_length(text) : 1;
        if (length == 1 && *text >= 0x80) {
            utf8[size++] = 0xC0 | *text >> 6;
            utf8[size++] = 0x80 | (*text & 0x3F);
        } else {
            memcpy(utf8 + size, text, length);
            size += length;
        }
        latin1[count++] = length == 1 ? *text : *text > 0xC3 ? '?' : *text << 6 | (text[1] & 0x3F);
    }
    set_bytes(display, id, of_icon ? WM_ICON_NAME : WM_NAME, STRING, latin1, count);
    set_bytes(display, id, display->atoms[of_icon ? PH_X11_ICON_NAME : PH_X11_NAME],
              display->atoms[PH_X11_UTF8_STRING], utf8, size);
}

static void hint_geometry(ph_x11_display *display, uint32_t id, ph_x11_box box, bool positioned)
{
    enum { USER_POSITION = 1, USER_SIZE = 2 };
    const uint32_t hints[MAX_PROPERTY_WORDS] = {USER_SIZE | (positioned ? USER_POSITION : 0), box.x,
                                                box.y, box.width, box.height};
    set_words(display, id, WM_NORMAL_HINTS, WM_SIZE_HINTS, hints, MAX_PROPERTY_WORDS);
}

static void introduce(ph_x11_display *display, const ph_x11_window *window,
                      const ph_window_request *request)
{
    static const char class_names[] = "pinhole\0Pinhole";
    const uint32_t *atoms = display->atoms, id = window->id;
    ph_x11_set_title(display, id, request->title, false);
    ph_x11_set_title(display, id, request->title, true);
    set_bytes(display, id, WM_CLASS, STRING, class_names, sizeof class_names);
    set_words(display, id, atoms[PH_X11_WM_PROTOCOLS], ATOM, &atoms[PH_X11_WM_DELETE_WINDOW], 1);
    hint_geometry(display, id, window->box, request->positioned);
    if (request->style == PH_WINDOW_BORDERLESS) {
        enum { SETS_DECORATIONS = 2 };
        set_words(display, id, atoms[PH_X11_MOTIF_HINTS], atoms[PH_X11_MOTIF_HINTS],
                  PH_X11_WORDS(SETS_DECORATIONS, 0, 0, 0, 0));
    }
}

ph_window_id ph_x11_create(ph_x11_display *display, const ph_window_request *request)
{
    /* With no background and its pixels kept at the top left, a window resizes without flicker. */
    enum { BORDER = 0x8, GRAVITY = 0x10, UNMANAGED = 0x200, EVENTS = 0x800, COLORMAP = 0x2000 };
    enum { INPUT_OUTPUT = 1, NORTH_WEST = 1 };
    const uint32_t id = ph_x11_new_id(display);
    ph_x11_window *window = id ? malloc(sizeof *window) : NULL;
    if (!window)
        return 0;
    const bool popup = request->style == PH_WINDOW_POPUP, placed = popup || request->positioned;
    const ph_x11_box box = {placed ? coordinate(request->x) : 0,
                            placed ? coordinate(request->y) : 0, extent(request->width),
                            extent(request->height)};
    *window = (ph_x11_window){.next = display->windows, .id = id, .unmanaged = popup, .box = box};
    display->windows = window;

    const ph_x11_setup *setup = &display->setup;
    PH_X11_REQUEST(&display->connection, X11_CREATE_WINDOW, setup->visual.depth, id, setup->root,
                   x11_pair(box.x, box.y), x11_pair(box.width, box.height),
                   x11_pair(0, INPUT_OUTPUT), setup->visual.id,
                   BORDER | GRAVITY | UNMANAGED | EVENTS | COLORMAP, 0, NORTH_WEST, popup,
                   KEYS | POINTER | EXPOSURE | VISIBILITY | STRUCTURE, display->colormap);
    if (!popup)
        introduce(display, window, request);
    return id;
}

void ph_x11_destroy(ph_x11_display *display, ph_window_id id)
{
    for (ph_x11_window **link = &display->windows; *link; link = &(*link)->next) {
        ph_x11_window *window = *link;
        if (window->id == id) {
            PH_X11_REQUEST(&display->connection, X11_DESTROY_WINDOW, 0, id);
            *link = window->next;
            free(window);
            return;
        }
    }
}

void ph_x11_move(ph_x11_display *display, ph_window_id id, int x, int y)
{
    ph_x11_window *window = ph_x11_find_window(display, id);
    if (!window)
        return;
    window->box.x = coordinate(x);
    window->box.y = coordinate(y);
    if (!window->shown && !window->unmanaged)
        hint_geometry(display, id, window->box, true);
    PH_X11_REQUEST(&display->connection, X11_CONFIGURE_WINDOW, 0, id, SET_PLACE, window->box.x,
                   window->box.y);
}

void ph_x11_resize(ph_x11_display *display, ph_window_id id, int width, int height)
{
    ph_x11_window *window = ph_x11_find_window(display, id);
    if (!window)
        return;
    window->box.width = extent(width);
    window->box.height = extent(height);
    PH_X11_REQUEST(&display->connection, X11_CONFIGURE_WINDOW, 0, id, SET_SIZE, window->box.width,
                   window->box.height);
}

void ph_x11_warp_pointer(ph_x11_display *display, ph_window_id id, int x, int y)
{
    PH_X11_REQUEST(&display->connection, X11_WARP_POINTER, 0, 0, id, 0, 0,
                   x11_pair(coordinate(x), coordinate(y)));
}

static void restack(ph_x11_display *display, uint32_t id, int place)
{
    PH_X11_REQUEST(&display->connection, X11_CONFIGURE_WINDOW, 0, id, SET_STACKING, place);
}

static void show(ph_x11_display *display, ph_x11_window *window, int state)
{
    enum { SETS_INPUT = 1, SETS_STATE = 2 };
    if (window->unmanaged) {
        restack(display, window->id, ABOVE);
    } else if (!window->shown) {
        set_words(display, window->id, WM_HINTS, WM_HINTS,
                  PH_X11_WORDS(SETS_INPUT | SETS_STATE, true, state, 0, 0, 0, 0, 0, 0));
        set_words(display, window->id, display->atoms[PH_X11_STATE], ATOM,
                  &display->atoms[PH_X11_FULL_SCREEN],
                  window->full_screen == PH_X11_FILLED_BY_MANAGER);
    }
    PH_X11_REQUEST(&display->connection, X11_MAP_WINDOW, 0, window->id);
    window->shown = true;
}

static void hide(ph_x11_display *display, ph_x11_window *window)
{
    const uint32_t root = display->setup.root;
    PH_X11_REQUEST(&display->connection, X11_UNMAP_WINDOW, 0, window->id);
    /* An icon is already unmapped, so the manager has to be told. */
    if (window->shown && !window->unmanaged)
        PH_X11_REQUEST(&display->connection, X11_SEND_EVENT, 0, root, TO_MANAGER, X11_UNMAP_NOTIFY,
                       root, window->id, 0, 0, 0, 0, 0);
    window->shown = false;
}

static bool manager_fills_screens(ph_x11_display *display)
{
    enum { MAX_ATOMS = 1024 };
    uint8_t reply[X11_PACKET_SIZE + 4 * MAX_ATOMS];
    const uint64_t request =
        PH_X11_REQUEST(&display->connection, X11_GET_PROPERTY, 0, display->setup.root,
                       display->atoms[PH_X11_SUPPORTED], ATOM, 0, MAX_ATOMS);
    const size_t size = ph_x11_reply(&display->connection, request, reply, sizeof reply);
    for (size_t at = X11_PACKET_SIZE; at + 4 <= size; at += 4)
        if (x11_get32(reply + at) == display->atoms[PH_X11_FULL_SCREEN])
            return true;
    return false;
}

static void set_box(ph_x11_display *display, ph_x11_window *window, ph_x11_box box)
{
    window->box = box;
    PH_X11_REQUEST(&display->connection, X11_CONFIGURE_WINDOW, 0, window->id, SET_PLACE | SET_SIZE,
                   box.x, box.y, box.width, box.height);
}

static void set_full_screen(ph_x11_display *display, ph_x11_window *window, bool full)
{
    if (full == (window->full_screen != PH_X11_WINDOWED))
        return;
    const bool by_manager =
        full ? manager_fills_screens(display) : window->full_screen == PH_X11_FILLED_BY_MANAGER;
    window->full_screen = !full        ? PH_X11_WINDOWED
                          : by_manager ? PH_X11_FILLED_BY_MANAGER
                                       : PH_X11_FILLED_BY_US;
    if (by_manager) {
        ask_manager(display, window->id, PH_X11_STATE, full, display->atoms[PH_X11_FULL_SCREEN]);
    } else if (full) {
        const ph_screen *screen = &display->setup.screen;
        window->windowed_box = window->box;
        set_box(display, window, (ph_x11_box){0, 0, screen->width, screen->height});
        restack(display, window->id, ABOVE);
    } else {
        set_box(display, window, window->windowed_box);
    }
}

void ph_x11_act(ph_x11_display *display, ph_window_id id, ph_window_action action)
{
    enum { ASYNCHRONOUS = 0x0101 }; /* neither the pointer nor the keyboard freezes */
    ph_x11_window *window = ph_x11_find_window(display, id);
    if (action == PH_WINDOW_RELEASE_POINTER)
        PH_X11_REQUEST(&display->connection, X11_UNGRAB_POINTER, 0, 0);
    if (!window)
        return;
    switch (action) {
    case PH_WINDOW_SHOW:
        show(display, window, NORMAL_STATE);
        break;
    case PH_WINDOW_HIDE:
        hide(display, window);
        break;
    case PH_WINDOW_ICONIFY:
        if (window->shown)
            ask_manager(display, id, PH_X11_WM_CHANGE_STATE, ICONIC_STATE, 0);
        else
            show(display, window, ICONIC_STATE);
        break;
    case PH_WINDOW_RAISE:
    case PH_WINDOW_LOWER:
        restack(display, id, action == PH_WINDOW_RAISE ? ABOVE : BELOW);
        break;
    case PH_WINDOW_ENTER_FULL_SCREEN:
    case PH_WINDOW_LEAVE_FULL_SCREEN:
        set_full_screen(display, window, action == PH_WINDOW_ENTER_FULL_SCREEN);
        break;
    case PH_WINDOW_GRAB_POINTER:
        PH_X11_REQUEST(&display->connection, X11_GRAB_POINTER, false, id,
                       x11_pair(POINTER, ASYNCHRONOUS), 0, 0, 0);
        break;
    case PH_WINDOW_RELEASE_POINTER:
        break;
    }
}
