/* A GLUT program in a real window must show what it saves when a script does the same things. */
#include <X11/Xutil.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "image/png.h"
#include "platform/compiler.h"
#include "support/test.h"
#include "xvfb.h"

static const struct {
    const char *xdotool, *script, *frame;
} steps[] = {
    {"mousemove 5 5", "move 5 5", "301x200 20,20 - 0 1"},
    {"mousemove 90 70 click 1", "click 90 70", "301x200 90,70 - 0 1"},
    {"key shift+g Up", "key G; key Up", "301x200 90,70 G 30 1"},
    {"mousemove 150 50 mousedown 3 mousemove 160 58", "press 150 50 right; move 160 58", NULL},
    {"mouseup 3", "release right", "301x200 90,70 G 30 9"},
    {"search --name sketch windowsize 433 317", "resize 433 317", "433x317 90,70 G 30 9"},
};

static FILE *output;

static pid_t start_sketch(void)
{
    int pipe_end;
    const pid_t sketch = start("exec '" SKETCH "' 2>&1", &pipe_end);
    output = fdopen(pipe_end, "r");
    setvbuf(output, NULL, _IONBF, 0);
    return sketch;
}

static void await_line(const char *beginning)
{
    char line[256];
    do {
        assert_int_equal(poll(&(struct pollfd){fileno(output), POLLIN, 0}, 1, XVFB_PATIENCE_MS), 1);
        assert_non_null(fgets(line, sizeof line, output));
    } while (strncmp(line, beginning, strlen(beginning)) != 0);
}

static void await_exit(pid_t sketch, int expected)
{
    int status = 0;
    for (int tries = 0; waitpid(sketch, &status, WNOHANG) == 0;)
        wait_a_little(&tries);
    assert_true(WIFEXITED(status));
    assert_int_equal(WEXITSTATUS(status), expected);
    assert_int_equal(fgetc(output), EOF);
    fclose(output);
}

/* The screen, so that menus count too. */
static bool screen_shows(const ph_pixmap *expected)
{
    XImage *shot = screenshot(DefaultRootWindow(witness));
    bool same = true;
    for (int y = 0; y < expected->height; y++) {
        for (int x = 0; x < expected->width; x++) {
            uint32_t rgba;
            ph_pixmap_read(expected, x, expected->height - 1 - y, 1, &rgba);
            same &= XGetPixel(shot, x, y) == __builtin_bswap32(rgba) >> 8;
        }
    }
    XDestroyImage(shot);
    return same;
}

static void window_shows_the_headless_frames(void **state)
{
    (void)state;
    char script[512] = "";
    const pid_t sketch = start_sketch();
    await_line("301x200");
    for (size_t i = 0; i < PH_COUNT(steps); i++) {
        snprintf(script + strlen(script), sizeof script - strlen(script), "%s; ", steps[i].script);
        run("PINHOLE_SCRIPT='%s save sketch.png' '" SKETCH "' >/dev/null", script);
        ph_png_image expected;
        assert_true(ph_png_load("sketch.png", &expected, &(ph_png_error){0}));
        run("xdotool %s", steps[i].xdotool);
        if (steps[i].frame && i > 0)
            await_line(steps[i].frame);
        for (int tries = 0; !screen_shows(&expected.pixmap); tries += 10)
            wait_a_little(&tries);
        ph_png_image_free(&expected);
    }
    unlink("sketch.png");
    run("xdotool key q");
    for (char line[256]; fgets(line, sizeof line, output);)
        continue;
    await_exit(sketch, EXIT_SUCCESS);
}

static long wakings(pid_t process)
{
    char line[256];
    snprintf(line, sizeof line, "/proc/%d/status", (int)process);
    FILE *status = fopen(line, "r");
    assert_non_null(status);
    long count = 0;
    bool sleeping = false;
    while (fgets(line, sizeof line, status)) {
        sleeping |= strstr(line, "(sleeping)") != NULL;
        if (strstr(line, "ctxt_switches"))
            count += strtol(strchr(line, ':') + 1, NULL, 10);
    }
    fclose(status);
    return sleeping ? count : -1;
}

static void still_window_sleeps_until_its_server_is_lost(void **state)
{
    const pid_t sketch = start_sketch();
    await_line("301x200");
    long before;
    int tries = 0;
    do {
        assert_true(tries++ < 20);
        before = wakings(sketch);
        poll(NULL, 0, 1100);
    } while (before < 0 || wakings(sketch) != before);

    xvfb_stop(state);
    await_line("pinhole: lost the X display: the server closed the connection\n");
    await_exit(sketch, EXIT_FAILURE);
}

int main(void)
{
#define TEST(...) XVFB_TEST(xvfb_start, xvfb_stop, __VA_ARGS__)
    const struct CMUnitTest tests[] = {
        TEST(window_shows_the_headless_frames, .cookie = false),
        TEST(window_shows_the_headless_frames, .cookie = true),
        TEST(window_shows_the_headless_frames, .no_shared_memory = true),
        TEST(window_shows_the_headless_frames, .no_shared_memory = true, .cookie = true),
        TEST(still_window_sleeps_until_its_server_is_lost, .cookie = false),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
