/* The back end on a real X server, driven by xdotool and watched through Xlib. */
#include <GL/freeglut.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <string.h>

#include "support/random.h"
#include "support/test.h"
#include "window/x11/dial.h"
#include "window/x11/display.h"
#include "xvfb.h"

static ph_x11_display display;
static ph_window_id window;

static ph_event await(ph_event_type type)
{
    ph_event event;
    for (int tries = 0;; wait_a_little(&tries))
        while (ph_x11_next_event(&display, &event, 0))
            if (event.type == type)
                return event;
}

static void await_pair(ph_event_type type, int x, int y)
{
    for (ph_event event = await(type); event.x != x || event.y != y;)
        event = await(type);
}

static void await_status(int status)
{
    while (await(PH_EVENT_STATUS).code != status)
        continue;
}

static void settle(void)
{
    ph_x11_await(&display.connection, ph_x11_fence(&display.connection));
}

static int open_window(void **state)
{
    xvfb_start(state);
    ph_x11_address address;
    int socket_fd;
    uint8_t cookie[PH_X11_COOKIE_SIZE];
    assert_true(ph_x11_parse_display(getenv("DISPLAY"), &address));
    assert_null(ph_x11_dial(&address, &socket_fd));
    const bool has_cookie = ph_x11_load_cookie(socket_fd, address.display, cookie);
    memset(&display, 0, sizeof display);
    assert_null(ph_x11_open(&display, socket_fd, has_cookie ? cookie : NULL, 0));
    window = ph_x11_create(&display,
                           &(ph_window_request){"test", 30, 40, 501, 300, true, PH_WINDOW_FRAMED});
    ph_x11_act(&display, window, PH_WINDOW_SHOW);
    await(PH_EVENT_EXPOSE);
    return 0;
}

/* In every test, the server must have found fault with no request. */
static int close_window(void **state)
{
    settle();
    const bool faulted = display.connection.last_refused || display.connection.failure;
    ph_x11_close(&display);
    xvfb_stop(state);
    return faulted;
}

static void window_shows_the_frame(void **state)
{
    const xvfb_options *options = *state;
    ph_window_image *image = ph_x11_create_image(&display, 501, 300);
    assert_int_equal(display.shares_memory, !options->no_shared_memory && !options->depth);
    uint8_t *top_row = image->pixmap.bottom_row + 299 * image->pixmap.stride;
    random_source random = {1};
    for (int i = 0; i < 4 * 501 * 300; i++)
        top_row[i] = random_bits(&random);
    ph_x11_present(&display, window, image);
    ph_x11_await_image(&display, image);
    if (!display.shares_memory)
        settle();

    XImage *shot = screenshot(window);
    const unsigned long masks[] = {shot->blue_mask, shot->green_mask, shot->red_mask};
    for (int i = 0; i < 501 * 300; i++) {
        for (int channel = 0; channel < 3; channel++) {
            const unsigned long mask = masks[channel], pixel = XGetPixel(shot, i % 501, i / 501);
            assert_near((double)(pixel & mask) / mask, top_row[4 * i + channel] / 255.0,
                        0.5 / (mask >> __builtin_ctzl(mask)));
        }
    }
    XDestroyImage(shot);
    ph_x11_destroy_image(&display, image);
}

static void wrong_or_missing_cookie_is_refused_in_the_servers_words(void **state)
{
    (void)state;
    ph_screen screen;
    assert_null(ph_window_x11.open(NULL, &screen));
    assert_int_equal(screen.width, XVFB_WIDTH);
    ph_window_x11.close();
    /* The server would take up a cookie that was added to its own file. */
    setenv("XAUTHORITY", "wrong-authority", 1);
    run(": >$XAUTHORITY && xauth -q add $DISPLAY . ffffffffffffffffffffffffffffffff");
    assert_non_null(strstr(ph_window_x11.open(NULL, &screen), "Invalid MIT-MAGIC-COOKIE-1"));
    run("rm $XAUTHORITY");
    unsetenv("XAUTHORITY");
    setenv("HOME", "/pinhole-absent", 1);
    assert_non_null(strstr(ph_window_x11.open(NULL, &screen), "Authorization required"));
}

static int await_press(ph_event_type type)
{
    ph_event event;
    do
        event = await(type);
    while (!event.down);
    return event.code;
}

static void pointer_and_keys_arrive(void **state)
{
    (void)state;
    run("xdotool mousemove 40 60 click 1 click 5 key a shift+1 ctrl+c Escape F12 Next");
    await_pair(PH_EVENT_MOTION, 10, 20);
    assert_int_equal(await_press(PH_EVENT_BUTTON), GLUT_LEFT_BUTTON);
    assert_int_equal(await_press(PH_EVENT_BUTTON), 4);
    for (const char *key = "a!\3\33"; *key; key++)
        assert_int_equal(await_press(PH_EVENT_KEY), *key);
    assert_int_equal(await_press(PH_EVENT_SPECIAL), GLUT_KEY_F12);
    assert_int_equal(await_press(PH_EVENT_SPECIAL), GLUT_KEY_PAGE_DOWN);

    run("xdotool keydown x");
    assert_false(await(PH_EVENT_KEY).repeat);
    assert_true(await(PH_EVENT_KEY).repeat);
    run("xdotool keyup x");

    ph_x11_warp_pointer(&display, window, -10, 5);
    await_pair(PH_EVENT_LEAVE, -10, 5);
    ph_x11_act(&display, window, PH_WINDOW_GRAB_POINTER);
    settle();
    run("xdotool mousemove 700 500 click 3");
    await_pair(PH_EVENT_BUTTON, 670, 460);
    ph_x11_act(&display, window, PH_WINDOW_RELEASE_POINTER);
}

/* By key code, 29 is Y on an American keyboard, 47 semicolon, 24 Q, and 108 the right Alt. */
static void change_of_layout_is_followed(void **state)
{
    (void)state;
    run("xdotool mousemove 40 60 key 29");
    assert_int_equal(await_press(PH_EVENT_KEY), 'y');
    run("setxkbmap de && xdotool key 29 47 keydown 108 key 24 keyup 108");
    for (const char *key = "z\366@"; *key; key++)
        assert_int_equal(await_press(PH_EVENT_KEY), (uint8_t)*key);
}

static void window_resizes_fills_the_screen_and_hides(void **state)
{
    (void)state;
    run("xdotool windowsize %lu 200 100", (unsigned long)window);
    await_pair(PH_EVENT_RESIZE, 200, 100);
    ph_x11_act(&display, window, PH_WINDOW_ENTER_FULL_SCREEN);
    await_pair(PH_EVENT_RESIZE, XVFB_WIDTH, XVFB_HEIGHT);
    await_pair(PH_EVENT_MOVE, 0, 0);
    ph_x11_act(&display, window, PH_WINDOW_LEAVE_FULL_SCREEN);
    await_pair(PH_EVENT_RESIZE, 200, 100);
    ph_x11_resize(&display, window, -4, 77);
    await_pair(PH_EVENT_RESIZE, 1, 77);
    ph_x11_act(&display, window, PH_WINDOW_HIDE);
    await_status(GLUT_HIDDEN);
    ph_x11_act(&display, window, PH_WINDOW_ENTER_FULL_SCREEN);
    ph_x11_act(&display, window, PH_WINDOW_SHOW);
    await_pair(PH_EVENT_RESIZE, XVFB_WIDTH, XVFB_HEIGHT);
}

static void popup_covers_the_window_and_cursors_exist(void **state)
{
    (void)state;
    const ph_window_id popup =
        ph_x11_create(&display, &(ph_window_request){"", 0, 0, 50, 50, false, PH_WINDOW_POPUP});
    ph_x11_act(&display, popup, PH_WINDOW_SHOW);
    await_status(GLUT_PARTIALLY_RETAINED);
    ph_x11_destroy(&display, popup);
    assert_int_equal(await(PH_EVENT_EXPOSE).window, window);
    for (int cursor = -1; cursor <= GLUT_CURSOR_FULL_CROSSHAIR + 1; cursor++)
        ph_x11_set_cursor(&display, window, cursor);
    ph_x11_move(&display, window, -7, 9);
    await_pair(PH_EVENT_MOVE, -7, 9);
}

static void manager_names_iconifies_and_closes_the_window(void **state)
{
    (void)state;
    ph_x11_set_title(&display, window, "caf\351", false);
    settle();
    run("LC_ALL=C.UTF-8 xprop -id %lu _NET_WM_NAME | grep -q 'caf\303\251'", (unsigned long)window);
    ph_x11_act(&display, window, PH_WINDOW_ICONIFY);
    await_status(GLUT_HIDDEN);
    ph_x11_act(&display, window, PH_WINDOW_SHOW);
    await_status(GLUT_FULLY_RETAINED);
    XEvent close_button = {.xclient = {.type = ClientMessage, .window = window, .format = 32}};
    close_button.xclient.message_type = XInternAtom(witness, "_NET_CLOSE_WINDOW", False);
    XSendEvent(witness, DefaultRootWindow(witness), False, SubstructureRedirectMask, &close_button);
    XFlush(witness);
    assert_int_equal(await(PH_EVENT_CLOSE).window, window);
}

int main(void)
{
#define TEST(...) XVFB_TEST(open_window, close_window, __VA_ARGS__)
    const struct CMUnitTest tests[] = {
        TEST(window_shows_the_frame, .cookie = false),
        TEST(window_shows_the_frame, .no_shared_memory = true, .cookie = true),
        TEST(window_shows_the_frame, .depth = 8),
        TEST(window_shows_the_frame, .depth = 16),
        TEST(window_shows_the_frame, .depth = 30),
        TEST(pointer_and_keys_arrive, .manager = false),
        TEST(change_of_layout_is_followed, .manager = false),
        TEST(window_resizes_fills_the_screen_and_hides, .manager = false),
        TEST(window_resizes_fills_the_screen_and_hides, .manager = true),
        TEST(popup_covers_the_window_and_cursors_exist, .manager = false),
        TEST(manager_names_iconifies_and_closes_the_window, .manager = true),
        TEST(wrong_or_missing_cookie_is_refused_in_the_servers_words, .cookie = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
