/* The process's one display, behind the table of back ends. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "window/x11/dial.h"
#include "window/x11/display.h"

static ph_x11_display display;
static bool connected;

/* Exit handlers may call in again, and then nothing happens. */
static void exit_if_lost(void)
{
    if (!connected || !display.connection.failure)
        return;
    connected = false;
    fprintf(stderr, "pinhole: lost the X display: %s\n", display.connection.failure);
    exit(EXIT_FAILURE);
}

static const char *connect_to(const char *name)
{
    ph_x11_address address;
    if (!ph_x11_parse_display(name, &address))
        return "its name is not of the form [HOST]:NUMBER[.SCREEN]";
    int socket_fd;
    const char *failure = ph_x11_dial(&address, &socket_fd);
    if (failure)
        return failure;
    uint8_t cookie[PH_X11_COOKIE_SIZE];
    const bool has_cookie = ph_x11_load_cookie(socket_fd, address.display, cookie);
    memset(&display, 0, sizeof display);
    failure = ph_x11_open(&display, socket_fd, has_cookie ? cookie : NULL, address.screen);
    if (failure)
        ph_x11_close(&display);
    return failure;
}

static const char *open_display(const char *name, ph_screen *screen)
{
    static char message[640];
    if (!name)
        name = getenv("DISPLAY");
    if (!name || !*name)
        return "DISPLAY is not set";
    const char *failure = connect_to(name);
    if (failure) {
        snprintf(message, sizeof message, "display \"%.256s\": %s", name, failure);
        return message;
    }
    connected = true;
    *screen = display.setup.screen;
    return NULL;
}

static void close_display(void)
{
    connected = false;
    ph_x11_close(&display);
}

static ph_window_id create(const ph_window_request *request)
{
    return ph_x11_create(&display, request);
}

static void destroy(ph_window_id window)
{
    ph_x11_destroy(&display, window);
    ph_x11_flush(&display.connection); /* The program may never come back to its loop. */
}

static void act(ph_window_id window, ph_window_action action)
{
    ph_x11_act(&display, window, action);
    ph_x11_flush(&display.connection); /* A grab must end before a long callback starts. */
}

static void move(ph_window_id window, int x, int y)
{
    ph_x11_move(&display, window, x, y);
}

static void resize(ph_window_id window, int width, int height)
{
    ph_x11_resize(&display, window, width, height);
}

static void set_title(ph_window_id window, const char *title, bool of_icon)
{
    ph_x11_set_title(&display, window, title, of_icon);
}

static void set_cursor(ph_window_id window, int cursor)
{
    ph_x11_set_cursor(&display, window, cursor);
    ph_x11_flush(&display.connection); /* The waiting cursor comes before the wait. */
}

static void warp_pointer(ph_window_id window, int x, int y)
{
    ph_x11_warp_pointer(&display, window, x, y);
}

static ph_window_image *create_image(int width, int height)
{
    return ph_x11_create_image(&display, width, height);
}

static void destroy_image(ph_window_image *image)
{
    ph_x11_destroy_image(&display, image);
}

static void present(ph_window_id window, ph_window_image *image)
{
    ph_x11_present(&display, window, image);
    exit_if_lost();
}

static void await_image(ph_window_image *image)
{
    ph_x11_await_image(&display, image);
    exit_if_lost();
}

static bool next_event(ph_event *event, int timeout_ms)
{
    const bool got = ph_x11_next_event(&display, event, timeout_ms);
    exit_if_lost();
    return got;
}

const ph_window_backend ph_window_x11 = {
    .name = "x11",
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
