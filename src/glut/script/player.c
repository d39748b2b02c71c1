#include "glut/script/player.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "glut/clock.h"
#include "glut/script/inspection.h"
#include "glut/script/pictures.h"
#include "glut/script/script.h"

enum {
    /* A display function may ask for another call, as after a selection pass. One that goes on
     * asking is an animation, which gets a frame a turn. */
    MAX_FRAMES_PER_TURN = 3,
    MAX_PASSES_PER_TURN = 8,
    /* With no script: how long to wait for a first picture, or for a program's own loop to end. */
    PATIENCE_IN_FRAMES = 120,
    /* How often a program may come back to the main loop once its script is over. */
    MAX_QUITS = 16
};

static struct {
    bool loaded;
    char *text;   /* NULL if there is no script */
    char *source; /* the file's name, or the variable's */
    char no_window[256];

    ph_script_reader reader;
    ph_script_statement statement;
    int next_step; /* 0 between statements */
    int64_t turn_time;
    int window;

    ph_script_driver driver;
    bool begun, animating;
    int unscripted_turns, quits;
    bool saved_by_title;
} player;

static void say_where(const char *format, va_list arguments)
{
    char cause[768];
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    if (player.statement.line > 0)
        ph_glut_say("%s, line %d: %s", player.source, player.statement.line, cause);
    else
        ph_glut_say("%s", cause);
}

void ph_script_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_where(format, arguments);
    va_end(arguments);
}

void ph_script_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_where(format, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

static char *read_file(const char *path)
{
    unsigned char *bytes = malloc(PH_SCRIPT_MAX_BYTES + 1);
    FILE *file = bytes ? fopen(path, "rb") : NULL;
    const size_t size = file ? fread(bytes, 1, PH_SCRIPT_MAX_BYTES + 1, file) : 0;
    const char *cause = !bytes                       ? "out of memory"
                        : !file || ferror(file)      ? strerror(errno)
                        : size > PH_SCRIPT_MAX_BYTES ? "it is larger than 4 MiB"
                                                     : NULL;
    char *text = cause ? NULL : ph_script_decode(bytes, size, &cause);
    if (file)
        (void)fclose(file);
    free(bytes);
    if (!text)
        ph_script_fail("cannot read the script %s: %s", path, cause);
    return text;
}

/* "@file", with the quotes that cmd.exe leaves on a name. */
static void load_file(const char *name)
{
    const size_t length = strlen(name);
    const bool quoted = length >= 2 && (*name == '"' || *name == '\'') && name[length - 1] == *name;
    player.source = ph_glut_copy_text(name + quoted);
    if (player.source && quoted)
        player.source[length - 2] = '\0';
    if (player.source)
        player.text = read_file(player.source);
}

static void load(const char *value)
{
    if (*value == '@') {
        load_file(value + 1);
    } else {
        player.source = ph_glut_copy_text("PINHOLE_SCRIPT");
        player.text = ph_glut_copy_text(value);
    }
    if (!player.source || !player.text)
        ph_script_fail("out of memory for the script");

    player.reader = (ph_script_reader){.cursor = player.text, .line = 1};
    ph_script_reader checker = player.reader;
    ph_script_result result;
    bool empty = true;
    while ((result = ph_script_read(&checker, &player.statement)) == PH_SCRIPT_STATEMENT) {
        empty = false;
        ph_script_prepare_inspection(&player.statement);
    }
    player.statement.line = checker.line;
    if (result == PH_SCRIPT_ERROR)
        ph_script_fail("%s", checker.error);
    if (empty)
        ph_glut_say("%s has no commands", player.source);
}

bool ph_script_load(void)
{
    const char *value = getenv("PINHOLE_SCRIPT");
    if (!player.loaded && value && *value)
        load(value);
    player.loaded = true;
    if (player.text)
        ph_script_take_over_clock();
    return player.text != NULL;
}

void ph_script_explain_no_window(const char *cause)
{
    if (cause)
        (void)snprintf(player.no_window, sizeof player.no_window, " (%s)", cause);
}

void ph_script_take_over_clock(void)
{
    ph_glut_use_virtual_clock(ph_script_record_interval);
}

void ph_script_pause(void)
{
    ph_script_stop_recording();
    player.begun = player.saved_by_title = false;
    player.window = player.unscripted_turns = 0;
}

ph_glut_window *ph_script_find_window(void)
{
    ph_glut_window *window = ph_glut_find_window(player.window);
    if (window || (window = ph_glut_find_window(ph_glut.game_window)))
        return window;
    ph_glut_window *first = NULL;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (!window->parent && window->own_status != GLUT_HIDDEN)
            return window;
        if (!first)
            first = window;
    }
    return first;
}

ph_glut_window *ph_script_window(void)
{
    ph_glut_window *window = ph_script_find_window();
    if (!window)
        ph_script_fail("the program has no window left");
    return window;
}

void ph_script_choose_window(int id)
{
    player.window = id;
}

void ph_script_set_turn_time(int64_t duration)
{
    player.turn_time = duration;
}

static void draw_frames(int frames)
{
    ph_glut_catch_up();
    ph_glut_present_all();
    for (int pass = 0; pass < MAX_PASSES_PER_TURN && frames > 0 && ph_glut_redisplay_is_pending();
         pass++) {
        const unsigned before = ph_glut.frames_seen;
        ph_glut_redisplay();
        frames -= ph_glut.frames_seen != before;
        ph_glut_catch_up();
    }
}

void ph_script_let_draw(void)
{
    draw_frames(player.animating ? 0 : MAX_FRAMES_PER_TURN);
    player.animating = ph_glut_redisplay_is_pending();
}

/* A program that runs its own loop hears that its windows are closing, and has until its next turn
 * to end by itself. */
static void quit_programs_loop(void)
{
    if (player.quits > 1 || ph_glut_options.action_on_close == GLUT_ACTION_EXIT) {
        glutExit();
        exit(EXIT_SUCCESS);
    }
    ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        const ph_glut_callback on_close = window->callbacks[PH_ON_CLOSE];
        window->callbacks[PH_ON_CLOSE].function = NULL;
        ph_glut_make_current(window);
        ph_glut_call(on_close, PH_ARGUMENTS(0));
    }
}

void ph_script_quit(void)
{
    ph_script_stop_recording();
    player.reader.cursor = "";
    if (++player.quits > MAX_QUITS)
        ph_glut_options.action_on_close = GLUT_ACTION_EXIT;
    if (player.driver == PH_PROGRAM_LOOPS)
        quit_programs_loop();
    ph_glut.leaving = true;
}

static void step_script(void)
{
    if (player.next_step == 0 &&
        ph_script_read(&player.reader, &player.statement) != PH_SCRIPT_STATEMENT) {
        ph_script_quit();
        return;
    }
    /* A callback may run the loop itself or jump out of it, so the step counts as the last until
     * it says otherwise. */
    const ph_script_statement statement = player.statement;
    const char *cursor = player.reader.cursor;
    const int step = player.next_step;
    player.next_step = 0;
    if (!statement.command->run(&statement, step) && cursor == player.reader.cursor)
        player.next_step = step + 1;
}

static void step_without_script(void)
{
    const int turn = player.unscripted_turns++;
    const bool impatient = turn >= PATIENCE_IN_FRAMES;
    if (!player.saved_by_title && ((turn > 0 && ph_glut.frames_seen) || impatient)) {
        ph_script_save_by_title(player.no_window);
        player.saved_by_title = true;
    }
    if (player.saved_by_title && (player.driver == PH_GLUT_LOOPS || impatient))
        ph_script_quit();
}

static void run_idle(void)
{
    if (player.driver == PH_GLUT_LOOPS)
        ph_glut_run_idle();
}

static void draw_first_frame(void)
{
    player.begun = true;
    ph_glut_catch_up();
    ph_glut_run_timers(ph_glut_now());
    draw_frames(1);
    /* Some programs draw only when idle. */
    if (!ph_glut.frames_seen) {
        run_idle();
        draw_frames(1);
    }
}

void ph_script_take_turn(ph_script_driver driver)
{
    player.driver = driver;
    if (!player.begun) {
        draw_first_frame();
        return;
    }
    ph_glut_present_all();
    player.animating = ph_glut_redisplay_is_pending();
    player.turn_time = PH_FRAME_TIME;
    if (player.text)
        step_script();
    else
        step_without_script();
    if (ph_glut.leaving || !ph_glut.backend)
        return;

    ph_script_let_draw();
    const int64_t end = ph_glut_now() + player.turn_time;
    ph_glut_run_timers(end);
    if (ph_glut_is_headless())
        ph_glut_wait_until(end);
    run_idle();
    draw_frames(player.animating ? 1 : MAX_FRAMES_PER_TURN);
}
