#include "xvfb.h"

#include <X11/Xutil.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/test.h"

Display *witness;
static pid_t server, manager;
static char authority[32];

pid_t start(const char *command, int *output)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    const pid_t child = fork();
    if (child == 0) {
        if (output)
            dup2(ends[1], STDOUT_FILENO);
        close(ends[0]);
        close(ends[1]);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    assert_true(child > 0);
    close(ends[1]);
    if (output)
        *output = ends[0];
    else
        close(ends[0]);
    return child;
}

void run(const char *format, ...)
{
    char command[1024];
    va_list arguments;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): a false alarm in clang 14 */
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    int status = -1;
    waitpid(start(command, NULL), &status, 0);
    if (status != 0)
        fail_msg("failed: %s", command);
}

void wait_a_little(int *tries)
{
    assert_true(++*tries < XVFB_PATIENCE_MS / 10);
    poll(NULL, 0, 10);
}

static void add_cookie(const char *display)
{
    run("xauth -q add %s . 00112233445566778899aabbccddeeff", display);
}

static void start_manager(void)
{
    manager = start("exec openbox --sm-disable --startup 'xprop -root -f READY 8s -set READY 1' "
                    ">/dev/null 2>&1",
                    NULL);
    for (int tries = 0; !XInternAtom(witness, "READY", True);)
        wait_a_little(&tries);
}

int xvfb_start(void **state)
{
    const xvfb_options *options = *state;
    snprintf(authority, sizeof authority, "authority-XXXXXX");
    close(mkstemp(authority));
    setenv("XAUTHORITY", authority, 1);
    if (options->cookie)
        add_cookie(":0"); /* The server takes every cookie in its file, whatever the display. */

    char command[256], display[16] = ":";
    snprintf(
        command, sizeof command,
        "exec Xvfb -displayfd 1 -screen 0 %dx%dx%d -nolisten tcp -noreset %s %s %s 2>/dev/null",
        XVFB_WIDTH, XVFB_HEIGHT, options->depth ? options->depth : 24,
        options->cookie ? "-auth $XAUTHORITY" : "",
        options->no_shared_memory ? "-extension MIT-SHM" : "",
        options->no_glx ? "-extension GLX" : "");
    int output;
    server = start(command, &output);
    FILE *announcement = fdopen(output, "r");
    assert_int_equal(fscanf(announcement, "%10s", display + 1), 1);
    fclose(announcement);
    setenv("DISPLAY", display, 1);
    if (options->cookie)
        add_cookie(display);
    witness = XOpenDisplay(NULL);
    assert_non_null(witness);
    if (options->manager)
        start_manager();
    return 0;
}

/* Xvfb can miss a signal that comes just as it goes to sleep. */
static void stop(pid_t *child)
{
    for (int tries = 0; *child > 0 && waitpid(*child, NULL, WNOHANG) == 0; wait_a_little(&tries))
        if (tries % 50 == 0)
            kill(*child, SIGTERM);
    *child = 0;
}

int xvfb_stop(void **state)
{
    (void)state;
    if (witness)
        XCloseDisplay(witness);
    witness = NULL;
    stop(&server);
    stop(&manager);
    unlink(authority);
    return 0;
}

XImage *screenshot(Window window)
{
    XWindowAttributes now;
    assert_true(XGetWindowAttributes(witness, window, &now));
    XImage *image = XGetImage(witness, window, 0, 0, now.width, now.height, AllPlanes, ZPixmap);
    assert_non_null(image);
    return image;
}
