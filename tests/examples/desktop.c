#include "desktop.h"

#include "support/test.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <ctype.h>
#include <string.h>
#include <time.h>

static Display *display;
static Window window;

bool keep_waiting(int *turns)
{
    nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    return ++*turns < 600;
}

/* A window may be gone by the time that it is asked about. */
static int ignore_error(Display *source, XErrorEvent *error)
{
    (void)source;
    (void)error;
    return 0;
}

static Window find_window(const char *title)
{
    Window root, parent, found = None, *children = NULL;
    unsigned count = 0;
    XQueryTree(display, DefaultRootWindow(display), &root, &parent, &children, &count);
    for (unsigned i = 0; i < count; i++) {
        char *name = NULL;
        XWindowAttributes attributes;
        if (XFetchName(display, children[i], &name) && strcmp(name, title) == 0 &&
            XGetWindowAttributes(display, children[i], &attributes) &&
            attributes.map_state == IsViewable)
            found = children[i];
        XFree(name);
    }
    XFree(children);
    return found;
}

void desktop_attend(const char *title)
{
    if (!display)
        display = XOpenDisplay(NULL);
    assert_non_null(display);
    XSetErrorHandler(ignore_error);
    for (int turns = 0; (window = find_window(title)) == None;)
        assert_true(keep_waiting(&turns));
    /* With no window manager, freeglut's hangs off the screen, where it cannot be read. */
    XMoveWindow(display, window, 0, 0);
}

static void send_event(XEvent event)
{
    event.xany.window = window;
    XSendEvent(display, window, False, NoEventMask, &event);
    XSync(display, False);
}

void desktop_click(int x, int y)
{
    send_event((XEvent){.xbutton = {.type = ButtonPress, .x = x, .y = y, .button = Button1}});
    send_event((XEvent){.xbutton = {.type = ButtonRelease, .x = x, .y = y, .button = Button1}});
}

void desktop_type(char key)
{
    const KeyCode code = XKeysymToKeycode(display, isalpha(key) ? (KeySym)key : XK_Escape);
    send_event((XEvent){
        .xkey = {.type = KeyPress, .keycode = code, .state = isupper(key) ? ShiftMask : 0}});
}

void desktop_look(uint8_t *pixels, int width, int height)
{
    XWindowAttributes attributes;
    assert_true(XGetWindowAttributes(display, window, &attributes));
    assert_int_equal(attributes.width, width);
    assert_int_equal(attributes.height, height);
    XImage *image = XGetImage(display, window, 0, 0, width, height, AllPlanes, ZPixmap);
    assert_non_null(image);
    for (int i = 0; i < width * height; i++) {
        const unsigned long color = XGetPixel(image, i % width, i / width);
        memcpy(pixels + (size_t)4 * i, (const uint8_t[]){color >> 16, color >> 8, color, 255}, 4);
    }
    XDestroyImage(image);
}
