/* The main loop. With a display it follows the user and the real clock; without, a script. */
#include "glut/clock.h"
#include "glut/menus.h"
#include "glut/script/player.h"
#include "glut/toolkit.h"

/* Neither a flood of events nor callbacks that keep making work may hold up drawing. */
enum { MAX_EVENTS = 256, MAX_ROUNDS = 8 };

static void deliver(const ph_event *event)
{
    ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (!window->parent && window->native == event->window) {
            ph_glut_handle_event(window, event);
            return;
        }
    }
    ph_glut_handle_panel_event(event);
}

static bool is_running(void)
{
    return ph_glut.backend && !ph_glut.leaving;
}

static bool supersedes(const ph_event *later, const ph_event *earlier)
{
    return later->type == earlier->type && later->window == earlier->window;
}

/* Waits up to `timeout_ms` for the first event. False if none came. */
static bool deliver_events(int timeout_ms)
{
    ph_event event, next;
    if (!is_running() || !ph_glut.backend->next_event(&event, timeout_ms))
        return false;
    for (int count = 1;; count++) {
        /* Looking ahead is only for events that may be dropped: a callback might never return. */
        const bool droppable = event.type == PH_EVENT_RESIZE ||
                               (event.type == PH_EVENT_MOTION && ph_glut_options.skip_stale_motion);
        const bool has_next =
            droppable && count < MAX_EVENTS && ph_glut.backend->next_event(&next, 0);
        if (!has_next || !supersedes(&next, &event))
            deliver(&event);
        if (!is_running() ||
            (!has_next && (count >= MAX_EVENTS || !ph_glut.backend->next_event(&next, 0))))
            return true;
        event = next;
    }
}

/* False if there may be more to do. */
static bool catch_up(void)
{
    ph_glut.batch_presents = false;
    for (int round = 0; round < MAX_ROUNDS && is_running(); round++) {
        const unsigned stint = ph_glut.stint;
        bool busy = ph_glut_serve_windows();
        ph_glut_update_hover();
        busy |= deliver_events(0);
        if (!busy && stint == ph_glut.stint)
            return true;
    }
    return false;
}

void ph_glut_catch_up(void)
{
    (void)catch_up();
}

static bool wants_redisplay(const ph_glut_window *window)
{
    return window->redisplay && window->reported_status != GLUT_HIDDEN;
}

bool ph_glut_redisplay_is_pending(void)
{
    const ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (wants_redisplay(window))
            return true;
    }
    return false;
}

void ph_glut_redisplay(void)
{
    ph_glut.batch_presents = true;
    ph_glut_window *window;
    for (int id = 0; !ph_glut.leaving && (window = ph_glut_window_after(&id));) {
        if (!wants_redisplay(window))
            continue;
        window->redisplay = false;
        if (!ph_glut_notify(id, PH_ON_DISPLAY, PH_ARGUMENTS(0)) && !window->first_child)
            ph_glut_warn("glutMainLoop: window %d has no display function; call glutDisplayFunc",
                         id);
        if ((window = ph_glut_find_window(id)))
            window->damaged = false;
        if (ph_glut_options.report_gl_errors)
            glutReportErrors();
    }
    ph_glut.batch_presents = false;
    ph_glut_present_all();
}

static ph_glut_window *first_window(void)
{
    int id = 0;
    return ph_glut_window_after(&id);
}

void ph_glut_run_idle(void)
{
    if (!ph_glut.idle.function || ph_glut.leaving || !first_window())
        return;
    if (!ph_glut.current_window)
        ph_glut_make_current(first_window());
    ph_glut_call(ph_glut.idle, PH_ARGUMENTS(0));
}

static void take_turn_in_window(void)
{
    ph_glut_catch_up();
    ph_glut_run_timers(ph_glut_now());
    ph_glut_catch_up();
    ph_glut_redisplay();
}

static void idle_or_sleep(void)
{
    if (ph_glut.idle.function)
        ph_glut_run_idle();
    else if (catch_up() && !ph_glut_redisplay_is_pending() && first_window()) {
        ph_glut_present_all();
        deliver_events(ph_glut.idle.function ? 0 : ph_glut_ms_to_next_timer());
    }
}

PH_GLUT_API(void) glutMainLoopEvent(void)
{
    if (!ph_glut.backend) {
        ph_glut_fail("%s: there is no window; call glutCreateWindow first", __func__);
        return;
    }
    /* Only glutMainLoop can be left. */
    const bool leaving = ph_glut.leaving;
    ph_glut.leaving = false;
    ph_glut.stint++;
    if (ph_glut_is_headless())
        ph_script_take_turn(PH_PROGRAM_LOOPS);
    else
        take_turn_in_window();
    ph_glut.leaving |= leaving && ph_glut.backend;
}

PH_GLUT_API(void) glutMainLoop(void)
{
    if (!first_window()) {
        ph_glut_fail("%s: there is no window; call glutCreateWindow first", __func__);
        return;
    }
    ph_glut.leaving = false;
    while (is_running() && first_window()) {
        if (ph_glut_is_headless()) {
            ph_script_take_turn(PH_GLUT_LOOPS);
        } else {
            take_turn_in_window();
            idle_or_sleep();
        }
    }
    /* If a callback has called glutExit, there is nothing left to finish. */
    if (ph_glut.backend)
        ph_glut_finish();
}

PH_GLUT_API(void) glutLeaveMainLoop(void)
{
    ph_glut.leaving = true;
}
