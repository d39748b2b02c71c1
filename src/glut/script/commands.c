/* What each command of a script does. */
#include <string.h>

#include "glut/clock.h"
#include "glut/script/hands.h"
#include "glut/script/inspection.h"
#include "glut/script/pictures.h"
#include "glut/script/player.h"
#include "glut/strings.h"

enum { DRAG_MOVES = 4, WHEEL_UP = 3, WHEEL_DOWN = 4 };

/* Moves to the statement's numbers from `first` on, if it has them. */
static void move_to(const ph_script_statement *statement, int first)
{
    if (statement->number_count >= first + 2)
        ph_script_move(statement->numbers[first], statement->numbers[first + 1],
                       statement->key.modifiers);
}

static bool run_move(const ph_script_statement *statement, int step)
{
    (void)step;
    move_to(statement, 0);
    return true;
}

static bool run_press(const ph_script_statement *statement, int step)
{
    (void)step;
    const ph_glut_window *window = ph_script_window();
    const int x = statement->numbers[0], y = statement->numbers[1];
    if (x < 0 || y < 0 || x >= window->width || y >= window->height)
        ph_script_warn("%d %d is outside the window, which is %d by %d", x, y, window->width,
                       window->height);
    move_to(statement, 0);
    ph_script_button(statement->key, true);
    return true;
}

static bool run_release(const ph_script_statement *statement, int step)
{
    (void)step;
    move_to(statement, 0);
    ph_script_button(statement->key, false);
    return true;
}

static bool run_click(const ph_script_statement *statement, int step)
{
    run_press(statement, step);
    ph_script_let_draw();
    ph_script_button(statement->key, false);
    return true;
}

static bool run_drag(const ph_script_statement *statement, int step)
{
    const int *from = statement->numbers, *to = from + 2;
    if (step == 0)
        run_press(statement, step);
    else if (step <= DRAG_MOVES)
        ph_script_move(from[0] + (to[0] - from[0]) * step / DRAG_MOVES,
                       from[1] + (to[1] - from[1]) * step / DRAG_MOVES, statement->key.modifiers);
    else
        ph_script_button(statement->key, false);
    return step > DRAG_MOVES;
}

static bool run_wheel(const ph_script_statement *statement, int step)
{
    const int notches = statement->numbers[0];
    const ph_script_key button = {.code = notches > 0 ? WHEEL_UP : WHEEL_DOWN};
    move_to(statement, 1);
    if (notches != 0) {
        ph_script_button(button, true);
        ph_script_button(button, false);
    }
    return step + 1 >= abs(notches);
}

static void tap(ph_script_key key)
{
    ph_script_press_key(key, true);
    ph_script_let_draw();
    ph_script_press_key(key, false);
}

static bool run_key(const ph_script_statement *statement, int step)
{
    (void)step;
    tap(statement->key);
    return true;
}

static bool run_keydown(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_script_press_key(statement->key, true);
    return true;
}

static bool run_keyup(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_script_press_key(statement->key, false);
    return true;
}

static bool run_type(const ph_script_statement *statement, int step)
{
    const char *text = statement->text;
    for (int i = 0; i < step; i++)
        ph_script_next_character(&text);
    if (*text)
        tap(ph_script_key_for(ph_script_next_character(&text)));
    return !*text;
}

static bool run_menu(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_script_choose(statement->text);
    return true;
}

static int window_named(const char *name)
{
    const char *end = name;
    int number;
    if (ph_read_digits(&end, &number) && !*end && ph_glut_find_window(number))
        return number;
    int alike = 0;
    const ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (window->title && strcmp(window->title, name) == 0)
            return id;
        if (window->title && !alike && ph_spells(name, strlen(name), window->title))
            alike = id;
    }
    return alike;
}

static bool run_window(const ph_script_statement *statement, int step)
{
    (void)step;
    const int id = window_named(statement->text);
    if (!id)
        ph_script_fail("no window has the number or title \"%.100s\"", statement->text);
    ph_script_choose_window(id);
    return true;
}

static bool run_resize(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_want_size(ph_glut_top_of(ph_script_window()), statement->numbers[0],
                      statement->numbers[1]);
    return true;
}

static bool run_close(const ph_script_statement *statement, int step)
{
    (void)statement, (void)step;
    ph_glut_handle_event(ph_glut_top_of(ph_script_window()), &(ph_event){.type = PH_EVENT_CLOSE});
    return true;
}

static bool pass_time(int64_t duration, int step)
{
    const int64_t left = duration - step * PH_FRAME_TIME;
    ph_script_set_turn_time(left < PH_FRAME_TIME ? left : PH_FRAME_TIME);
    return left <= PH_FRAME_TIME;
}

static bool run_frames(const ph_script_statement *statement, int step)
{
    return pass_time(statement->numbers[0] * PH_FRAME_TIME, step);
}

static bool run_wait(const ph_script_statement *statement, int step)
{
    return pass_time(statement->numbers[0] * PH_MILLISECOND, step);
}

static bool run_save(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_script_save(ph_script_window(), statement->text);
    return true;
}

static bool run_record(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_script_start_recording(statement->text);
    return true;
}

static bool run_stop(const ph_script_statement *statement, int step)
{
    (void)statement, (void)step;
    if (!ph_script_stop_recording())
        ph_script_warn("nothing is being recorded");
    return true;
}

static bool run_quit(const ph_script_statement *statement, int step)
{
    (void)statement, (void)step;
    ph_script_quit();
    return true;
}

const ph_script_command ph_script_commands[] = {
    {"click", "X Y [BUTTON]", run_click},
    {"press", "[X Y] [BUTTON]", run_press},
    {"release", "[X Y] [BUTTON]", run_release},
    {"move", "X Y", run_move},
    {"drag", "X Y X Y [BUTTON]", run_drag},
    {"wheel", "NOTCHES [X Y]", run_wheel},
    {"key", "KEY", run_key},
    {"keydown", "KEY", run_keydown},
    {"keyup", "KEY", run_keyup},
    {"type", "TEXT", run_type},
    {"menu", "ENTRY", run_menu},
    {"window", "NAME", run_window},
    {"resize", "W H", run_resize},
    {"close", "", run_close},
    {"frames", "N", run_frames},
    {"wait", "MS", run_wait},
    {"save", "FILE", run_save},
    {"record", "FILE", run_record},
    {"stop", "", run_stop},
    {"expect", "FILE [TOLERANCE [PIXELS]]", ph_script_expect},
    {"depth", "FILE", ph_script_depth},
    {"overview", "FILE [W H]", ph_script_overview},
    {"vertex", "COORDINATE COORDINATE COORDINATE", ph_script_vertex},
    {"trace", "", ph_script_trace},
    {"counts", "", ph_script_counts},
    {"quit", "", run_quit},
    {NULL, NULL, NULL},
};
