/* One session of programs/trace.c three ways: on freeglut and on Pinhole with real input from
 * xdotool, and on Pinhole with a script. It needs an X server with no window manager. */
#include "child.h"

#include <poll.h>
#include <unistd.h>

#include "platform/compiler.h"

enum { PATIENCE_MS = 30000, MAX_LINES = 256, LINE_SIZE = 80 };

/* `awaited` is a line that the step causes, after which the next step may be taken. */
static const struct {
    const char *xdotool, *script, *awaited;
} steps[] = {
    {"mousemove 20 30", "move 20 30", "passive 20 30"},
    {"click 1", "click 20 30", "mouse 0 1"},
    {"mousedown 2 mousemove 300 40 mouseup 2", "press middle; release 300 40 middle", "mouse 1 1"},
    {"mousemove 21 31", "move 21 31", "passive 21 31"},
    {"key a Delete F5", "key a; key delete; key f5", "special up 5"},
    {"keydown Shift_L key a Left click 1 keyup Shift_L",
     "keydown shift; key a; key left; click 21 31; keyup shift", "special up 112"},
    {"keydown Control_L key a keyup Control_L", "keydown ctrl; key a; keyup ctrl",
     "special up 114"},
    {"click 4", "wheel up", "mouse 3 1"},
    {"key w click 5", "key w; wheel down", "wheel"},
    {"key p", "key p", "display"},
    {"key r", "key r", "display 260"},
    {"key t", "key t; wait 100", "timer 3"},
    {"key j", "key j", "passive 33 44"},
    {"key c", "key c", "display 50"},
    {"mousemove 110 70", "move 110 70", "passive 10 10"},
    {"key b", "key b", "key 98"},
    {"mousedown 1 mousemove 10 10 mouseup 1", "press; release 10 10", "mouse 0 1"},
    {"key h", "key h", "display 260"},
    {"key s", "key s", "display 50"},
    {"key d", "key d", "display 260"},
    {"mousedown 3", "press right", "menu status 1"},
    {"sleep 0.5 mousemove 30 20 sleep 0.5 mouseup 3", "release 30 20 right", "display 260"},
    {"key q", "key q", "returned"},
};

typedef struct {
    char lines[MAX_LINES][LINE_SIZE];
    int count;
    char child; /* freeglut spends window numbers on menus, so the subwindow's differs */
    bool inside[2], visible[2], in_menu;
} transcript;

/* Keeps what does not depend on timing or on freeglut's own windows. It reports a crossing several
 * times over, and its menus take the pointer and cover the program's window. */
static void record(transcript *log, const char *line)
{
    if (strstr(line, "child of"))
        log->child = line[0];
    const bool is_child = line[0] == log->child;
    const bool ends_in_1 = line[strlen(line) - 1] == '1';
    log->in_menu |= strstr(line, "menu status 1") != NULL;
    bool *flag = strstr(line, " entry ")        ? &log->inside[is_child]
                 : strstr(line, " visibility ") ? &log->visible[is_child]
                                                : NULL;
    if (flag && (log->in_menu || *flag == ends_in_1))
        return;
    if (flag)
        *flag = ends_in_1;
    /* The release of a key that makes the program act races with what it does. */
    for (const char *key = "prtjchsdq"; *key; key++) {
        char release[LINE_SIZE];
        (void)snprintf(release, sizeof release, " key up %d ", *key);
        if (strstr(line, release))
            return;
    }
    /* One redraw may come as two, if an expose event is late. */
    assert_true(log->count < MAX_LINES);
    char *kept = log->lines[log->count];
    (void)snprintf(kept, LINE_SIZE, "%c%s", is_child ? '2' : line[0], line + 1);
    log->count += !(log->count > 0 && strstr(kept, "display") &&
                    strcmp(kept, log->lines[log->count - 1]) == 0);
}

/* freeglut may draw a subwindow before it hears that it shows, and then draws it again. */
static bool is_premature(const transcript *log, const char *line)
{
    return line[0] == log->child && !log->visible[1] && strstr(line, " display ");
}

static void read_until(FILE *program, transcript *log, const char *awaited)
{
    char line[LINE_SIZE];
    do {
        struct pollfd input = {.fd = fileno(program), .events = POLLIN};
        if (poll(&input, 1, PATIENCE_MS) != 1 || !fgets(line, sizeof line, program))
            fail_msg("\"%s\" never came", awaited);
        line[strcspn(line, "\n")] = '\0';
        if (is_premature(log, line))
            line[0] = '\0';
        else
            record(log, line);
    } while (!strstr(line, awaited));
}

static void xdotool(const char *arguments)
{
    char command[256];
    (void)snprintf(command, sizeof command, "xdotool %s", arguments);
    assert_int_equal(system(command), 0);
}

/* A timer set at the start races with the window's appearing, so the record begins at the first
 * redraw. */
static void keep_only_last_line(transcript *log)
{
    memmove(log->lines[0], log->lines[log->count - 1], LINE_SIZE);
    log->count = 1;
}

static void play_by_hand(const char *command, transcript *log)
{
    xdotool("mousemove 900 900");
    FILE *program = popen(command, "r");
    assert_non_null(program);
    (void)setvbuf(program, NULL, _IONBF, 0);
    read_until(program, log, "display");
    keep_only_last_line(log);
    for (size_t i = 0; i < PH_COUNT(steps); i++) {
        xdotool(steps[i].xdotool);
        read_until(program, log, steps[i].awaited);
    }
    assert_int_equal(pclose(program), 0);
}

static void play_by_script(transcript *log)
{
    char script[2048] = "";
    for (size_t i = 0; i < PH_COUNT(steps); i++) {
        const size_t used = strlen(script);
        (void)snprintf(script + used, sizeof script - used, "%s\n", steps[i].script);
    }
    char *output = strdup(output_of(trace, script));
    bool started = false;
    for (const char *line = strtok(output, "\n"); line; line = strtok(NULL, "\n")) {
        record(log, line);
        if (!started && strstr(line, "display")) {
            keep_only_last_line(log);
            started = true;
        }
    }
    free(output);
}

static void assert_agrees_with_freeglut(const transcript *ours)
{
    static transcript theirs;
    if (theirs.count == 0)
        play_by_hand("exec '" FREEGLUT_TRACE_PROGRAM "'", &theirs);
    assert_true(theirs.count > 50);
    for (int i = 0; i < theirs.count || i < ours->count; i++) {
        if (strcmp(ours->lines[i], theirs.lines[i]) != 0)
            fail_msg("after \"%s\" comes \"%s\", but freeglut has \"%s\"",
                     i ? ours->lines[i - 1] : "", ours->lines[i], theirs.lines[i]);
    }
}

static void a_script_gives_freeglut_s_callbacks_in_freeglut_s_order(void **state)
{
    (void)state;
    static transcript ours;
    play_by_script(&ours);
    assert_agrees_with_freeglut(&ours);
}

static void a_window_gives_freeglut_s_callbacks_in_freeglut_s_order(void **state)
{
    (void)state;
    static transcript ours;
    play_by_hand("PINHOLE_WINDOW=x11 exec '" TRACE_PROGRAM "'", &ours);
    assert_agrees_with_freeglut(&ours);
}

static void every_function_of_freeglut_exists(void **state)
{
    (void)state;
    FILE *symbols = popen("nm -D --defined-only '" FREEGLUT_LIBRARY "'", "r");
    assert_non_null(symbols);
    int count = 0;
    for (char kind, name[128]; fscanf(symbols, "%*s %c %127s", &kind, name) == 2;) {
        if (kind != 'T' || strncmp(name, "glut", 4) != 0)
            continue;
        count++;
        if (!glutGetProcAddress(name))
            fail_msg("%s is missing", name);
    }
    assert_int_equal(pclose(symbols), 0);
    assert_true(count > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_gives_freeglut_s_callbacks_in_freeglut_s_order),
        cmocka_unit_test(a_window_gives_freeglut_s_callbacks_in_freeglut_s_order),
        cmocka_unit_test(every_function_of_freeglut_exists),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
