/* A private X server, the programs that run on it, and Xlib as a witness of what it shows. */
#ifndef WINDOW_XVFB_H
#define WINDOW_XVFB_H

#include <X11/Xlib.h>
#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    bool cookie, no_shared_memory, no_glx, manager;
    int depth; /* 0 for 24 */
} xvfb_options;

enum { XVFB_WIDTH = 800, XVFB_HEIGHT = 600, XVFB_PATIENCE_MS = 30000 };
extern Display *witness;

/* cmocka's setup and teardown; the state is an xvfb_options. They set DISPLAY and XAUTHORITY. */
int xvfb_start(void **state);
int xvfb_stop(void **state);
/* A row of cmocka's table; the last arguments fill in the options. */
#define XVFB_TEST(setup, teardown, name, ...)                                                      \
    ((struct CMUnitTest){#name " " #__VA_ARGS__, name, setup, teardown,                            \
                         &(xvfb_options){__VA_ARGS__}})

/* Starts a shell command. `output`, unless NULL, gets a pipe from its standard output. */
pid_t start(const char *command, int *output);
/* Runs a shell command, which must succeed. */
void run(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* For polling: sleeps a little, and fails the test once `*tries` has used up our patience. */
void wait_a_little(int *tries);
/* The caller destroys it with XDestroyImage. */
XImage *screenshot(Window window);

#endif
