/* Turns the server's events into ph_events. */
#include <GL/freeglut.h>

#include "window/x11/display.h"

/* Keys, buttons, motion and crossings share one layout. */
enum { DETAIL = 1, TIME = 4, INPUT_WINDOW = 12, ON_SCREEN = 20, IN_WINDOW = 24, STATE = 28 };

/* A held key repeats as a release and a press with the same time. */
static bool press_follows(ph_x11_display *display, const uint8_t *release)
{
    const ph_x11_packet *next = ph_x11_peek_event(&display->connection, 0);
    return next && next->bytes[0] == X11_KEY_PRESS && next->bytes[DETAIL] == release[DETAIL] &&
           x11_get32(next->bytes + TIME) - x11_get32(release + TIME) < 2;
}

static bool read_input(ph_x11_display *display, int type, const uint8_t *bytes, ph_event *event)
{
    const unsigned state = x11_get16(bytes + STATE);
    *event = (ph_event){.window = x11_get32(bytes + INPUT_WINDOW),
                        .x = x11_get_signed16(bytes + IN_WINDOW),
                        .y = x11_get_signed16(bytes + IN_WINDOW + 2),
                        .screen_x = x11_get_signed16(bytes + ON_SCREEN),
                        .screen_y = x11_get_signed16(bytes + ON_SCREEN + 2),
                        .modifiers = ph_x11_translate_modifiers(&display->keyboard, state),
                        .down = type == X11_KEY_PRESS || type == X11_BUTTON_PRESS};
    switch (type) {
    case X11_KEY_PRESS:
    case X11_KEY_RELEASE:
        event->repeat = event->down ? display->key_repeats : press_follows(display, bytes);
        display->key_repeats = event->repeat && !event->down;
        return ph_x11_translate_key(&display->keyboard, bytes[DETAIL], state, event);
    case X11_BUTTON_PRESS:
    case X11_BUTTON_RELEASE:
        event->type = PH_EVENT_BUTTON;
        event->code = bytes[DETAIL] - 1;
        return event->code >= 0;
    case X11_MOTION_NOTIFY:
        event->type = PH_EVENT_MOTION;
        return true;
    default:
        event->type = type == X11_ENTER_NOTIFY ? PH_EVENT_ENTER : PH_EVENT_LEAVE;
        return bytes[30] == 0; /* The pointer moved: this is not the start or end of a grab. */
    }
}

static bool read_geometry(ph_x11_display *display, const uint8_t *bytes, ph_event *event)
{
    ph_x11_window *window = ph_x11_find_window(display, x11_get32(bytes + 8));
    ph_x11_box box = {x11_get_signed16(bytes + 16), x11_get_signed16(bytes + 18),
                      x11_get16(bytes + 20), x11_get16(bytes + 22)};
    if (!window || !box.width || !box.height)
        return false;
    /* The server gives the place within the manager's frame; the manager, that on the screen. */
    if (!(bytes[0] & X11_SENT_BY_CLIENT) && !window->unmanaged) {
        uint8_t reply[X11_PACKET_SIZE];
        const uint64_t request = PH_X11_REQUEST(&display->connection, X11_TRANSLATE_COORDINATES, 0,
                                                window->id, display->setup.root, 0);
        if (ph_x11_reply(&display->connection, request, reply, sizeof reply)) {
            box.x = x11_get_signed16(reply + 12);
            box.y = x11_get_signed16(reply + 14);
        }
    }
    window->box = box;
    *event =
        (ph_event){.type = PH_EVENT_RESIZE, .window = window->id, .x = box.width, .y = box.height};
    display->second_event =
        (ph_event){.type = PH_EVENT_MOVE, .window = window->id, .x = box.x, .y = box.y};
    return true;
}

static bool translate(ph_x11_display *display, const uint8_t *bytes, ph_event *event)
{
    const int type = bytes[0] & ~X11_SENT_BY_CLIENT;
    if (type >= X11_KEY_PRESS && type <= X11_LEAVE_NOTIFY)
        return read_input(display, type, bytes, event);
    *event = (ph_event){.window = x11_get32(bytes + 4)};
    switch (type) {
    case X11_EXPOSE:
        event->type = PH_EVENT_EXPOSE;
        return x11_get16(bytes + 16) == 0; /* the last of a series */
    case X11_VISIBILITY_NOTIFY:
        event->type = PH_EVENT_STATUS;
        event->code = GLUT_FULLY_RETAINED + bytes[8];
        return event->code <= GLUT_FULLY_COVERED;
    case X11_UNMAP_NOTIFY:
        event->type = PH_EVENT_STATUS;
        event->code = GLUT_HIDDEN;
        return true;
    case X11_CONFIGURE_NOTIFY:
        return read_geometry(display, bytes, event);
    case X11_DESTROY_NOTIFY: /* by another client, as our own are forgotten at once */
        event->type = PH_EVENT_CLOSE;
        return true;
    case X11_CLIENT_MESSAGE:
        event->type = PH_EVENT_CLOSE;
        return x11_get32(bytes + 8) == display->atoms[PH_X11_WM_PROTOCOLS] &&
               x11_get32(bytes + 12) == display->atoms[PH_X11_WM_DELETE_WINDOW];
    case X11_MAPPING_NOTIFY:
        ph_x11_load_keyboard(&display->connection, &display->setup, &display->keyboard);
        return false;
    default:
        return false;
    }
}

bool ph_x11_next_event(ph_x11_display *display, ph_event *event, int timeout_ms)
{
    *event = display->second_event;
    display->second_event.window = 0;
    if (event->window && ph_x11_find_window(display, event->window))
        return true;
    for (const ph_x11_packet *next; (next = ph_x11_peek_event(&display->connection, timeout_ms));
         timeout_ms = 0) {
        const ph_x11_packet packet = *next;
        ph_x11_drop_event(&display->connection);
        if (translate(display, packet.bytes, event) && ph_x11_find_window(display, event->window))
            return true;
    }
    return false;
}
