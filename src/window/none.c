/* The back end with no display. Each window remembers which events it still owes. */
#include <GL/freeglut.h>
#include <stdlib.h>

#include "window/window.h"

typedef struct {
    int x, y, width, height;
} rectangle;

typedef struct unseen_window {
    struct unseen_window *next;
    ph_window_id id;
    rectangle framed;
    bool full_screen, shown;
    int pointer_x, pointer_y;
    unsigned owed; /* a bit for each ph_event_type */
} unseen_window;

/* A 96 dpi monitor. */
static const ph_screen screen = {1920, 1080, 508, 286};

static unseen_window *windows;
static ph_window_id last_id;

static unseen_window **link_to(ph_window_id id)
{
    unseen_window **link = &windows;
    while ((*link)->id != id)
        link = &(*link)->next;
    return link;
}

static const char *open_display(const char *display, ph_screen *result)
{
    (void)display;
    *result = screen;
    return NULL;
}

static void close_display(void)
{
}

static ph_window_id create(const ph_window_request *request)
{
    unseen_window *window = calloc(1, sizeof *window);
    if (!window)
        return 0;
    window->framed = (rectangle){request->x, request->y, request->width, request->height};
    window->id = ++last_id;
    window->next = windows;
    windows = window;
    return window->id;
}

static void destroy(ph_window_id id)
{
    unseen_window **link = link_to(id);
    unseen_window *window = *link;
    *link = window->next;
    free(window);
}

static void act(ph_window_id id, ph_window_action action)
{
    unseen_window *window = *link_to(id);
    if (action == PH_WINDOW_SHOW || action == PH_WINDOW_HIDE || action == PH_WINDOW_ICONIFY) {
        window->shown = action == PH_WINDOW_SHOW;
        window->owed |= 1U << PH_EVENT_STATUS;
    } else if (action == PH_WINDOW_ENTER_FULL_SCREEN || action == PH_WINDOW_LEAVE_FULL_SCREEN) {
        window->full_screen = action == PH_WINDOW_ENTER_FULL_SCREEN;
        window->owed |= 1U << PH_EVENT_RESIZE | 1U << PH_EVENT_MOVE;
    }
}

static void move(ph_window_id id, int x, int y)
{
    unseen_window *window = *link_to(id);
    window->framed.x = x;
    window->framed.y = y;
    window->owed |= 1U << PH_EVENT_MOVE;
}

static void resize(ph_window_id id, int width, int height)
{
    unseen_window *window = *link_to(id);
    window->framed.width = width;
    window->framed.height = height;
    window->owed |= 1U << PH_EVENT_RESIZE;
}

static void set_title(ph_window_id id, const char *title, bool of_icon)
{
    (void)id, (void)title, (void)of_icon;
}

static void set_cursor(ph_window_id id, int cursor)
{
    (void)id, (void)cursor;
}

static void warp_pointer(ph_window_id id, int x, int y)
{
    unseen_window *window = *link_to(id);
    window->pointer_x = x;
    window->pointer_y = y;
    window->owed |= 1U << PH_EVENT_MOTION;
}

static ph_window_image *create_image(int width, int height)
{
    const ptrdiff_t row_bytes = (ptrdiff_t)width * 4;
    ph_window_image *image = calloc(1, sizeof *image + (size_t)(row_bytes * height));
    if (image) {
        uint8_t *bottom_row = (uint8_t *)(image + 1) + row_bytes * (height - 1);
        image->pixmap = (ph_pixmap){bottom_row, -row_bytes, width, height, PH_LAYOUT_BGRA};
    }
    return image;
}

static void destroy_image(ph_window_image *image)
{
    free(image);
}

static void present(ph_window_id id, ph_window_image *image)
{
    (void)id, (void)image;
}

static void await_image(ph_window_image *image)
{
    (void)image;
}

static ph_event describe(const unseen_window *window, ph_event_type type)
{
    const rectangle place =
        window->full_screen ? (rectangle){0, 0, screen.width, screen.height} : window->framed;
    ph_event event = {.type = type, .window = window->id, .x = place.x, .y = place.y};
    if (type == PH_EVENT_STATUS) {
        event.code = window->shown ? GLUT_FULLY_RETAINED : GLUT_HIDDEN;
    } else if (type == PH_EVENT_RESIZE) {
        event.x = place.width;
        event.y = place.height;
    } else if (type == PH_EVENT_MOTION) {
        event.x = window->pointer_x;
        event.y = window->pointer_y;
        event.screen_x = place.x + event.x;
        event.screen_y = place.y + event.y;
    }
    return event;
}

/* Nothing can happen during a sleep, so there is none. */
static bool next_event(ph_event *event, int timeout_ms)
{
    (void)timeout_ms;
    for (unseen_window *window = windows; window; window = window->next) {
        if (window->owed) {
            *event = describe(window, (ph_event_type)__builtin_ctz(window->owed));
            window->owed &= window->owed - 1;
            return true;
        }
    }
    return false;
}

const ph_window_backend ph_window_none = {
    .name = "none",
    .open = open_display,
    .close = close_display,
    .create = create,
    .destroy = destroy,
    .act = act,
    .move = move,
    .resize = resize,
    .set_title = set_title,
    .set_cursor = set_cursor,
    .warp_pointer = warp_pointer,
    .create_image = create_image,
    .destroy_image = destroy_image,
    .present = present,
    .await_image = await_image,
    .next_event = next_event,
};
