#include "glut/clock.h"

#include <errno.h>
#include <limits.h>
#include <time.h>

#include "glut/toolkit.h"

#define SECOND (1000 * PH_MILLISECOND)

/* A program may spin until the time changes, so reading a virtual clock takes a little time. */
enum { READS_PER_MILLISECOND = 1000 };

typedef struct {
    int64_t due;
    uint64_t order; /* of registration, which breaks ties */
    ph_glut_callback callback;
    int value;
} timer;

static struct clock_state {
    bool started;
    int64_t origin;
    void (*watcher)(int64_t, int64_t); /* set if the clock is virtual */
    int64_t virtual_now;
    int reads;

    timer *heap; /* the earliest first */
    size_t count, capacity;
    uint64_t registered;
    int64_t next_round; /* the first time that ph_glut_run_timers has not been asked to cover */
} state;

static int64_t system_time(void)
{
#ifdef _WIN32
    return (int64_t)clock() * (SECOND / CLOCKS_PER_SEC);
#else
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
#endif
}

int64_t ph_glut_now(void)
{
    if (state.watcher)
        return state.virtual_now;
    const int64_t now = system_time();
    if (!state.started) {
        state.started = true;
        state.origin = now;
    }
    return now - state.origin;
}

int ph_glut_elapsed_ms(void)
{
    if (state.watcher && ++state.reads > READS_PER_MILLISECOND)
        ph_glut_wait_until(state.virtual_now + PH_MILLISECOND);
    return (int)(ph_glut_now() / PH_MILLISECOND & INT_MAX);
}

void ph_glut_use_virtual_clock(void (*watcher)(int64_t from, int64_t to))
{
    state.watcher = watcher;
}

void ph_glut_wait_until(int64_t time)
{
    const int64_t now = ph_glut_now();
    if (time <= now)
        return;
    if (state.watcher) {
        state.watcher(now, time);
        state.virtual_now = time;
        state.reads = 0;
        return;
    }
#ifndef _WIN32 /* where there is no display, and so no real waiting */
    struct timespec rest = {(time_t)((time - now) / SECOND), (long)((time - now) % SECOND)};
    while (nanosleep(&rest, &rest) != 0 && errno == EINTR) {
    }
#endif
}

void ph_glut_reset_clock(void)
{
    free(state.heap);
    state = (struct clock_state){0};
}

static bool precedes(const timer *a, const timer *b)
{
    return a->due != b->due ? a->due < b->due : a->order < b->order;
}

static void add_timer(unsigned delay_ms, ph_glut_callback callback, int value)
{
    if (!ph_glut_prepare_loop())
        return;
    if (state.count == state.capacity) {
        const size_t capacity = state.capacity * 2 + 8;
        timer *heap = realloc(state.heap, capacity * sizeof *heap);
        if (!heap) {
            ph_glut_fail("glutTimerFunc: out of memory");
            return;
        }
        state.heap = heap;
        state.capacity = capacity;
    }
    timer added = {ph_glut_now() + delay_ms * PH_MILLISECOND, state.registered++, callback, value};
    /* A timer that keeps setting itself with no delay runs once a round. */
    if (delay_ms == 0 && added.due < state.next_round)
        added.due = state.next_round;

    size_t hole = state.count++;
    for (; hole > 0 && precedes(&added, &state.heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        state.heap[hole] = state.heap[(hole - 1) / 2];
    state.heap[hole] = added;
}

static timer take_earliest(void)
{
    const timer earliest = state.heap[0];
    const timer last = state.heap[--state.count];
    size_t hole = 0;
    for (size_t child = 1; child < state.count; child = 2 * hole + 1) {
        if (child + 1 < state.count && precedes(&state.heap[child + 1], &state.heap[child]))
            child++;
        if (!precedes(&state.heap[child], &last))
            break;
        state.heap[hole] = state.heap[child];
        hole = child;
    }
    state.heap[hole] = last;
    return earliest;
}

void ph_glut_run_timers(int64_t time)
{
    state.next_round = time + 1;
    while (state.count > 0 && state.heap[0].due <= time && !ph_glut.leaving) {
        const timer due = take_earliest();
        ph_glut_wait_until(due.due);
        ph_glut_call(due.callback, PH_ARGUMENTS(due.value));
    }
}

int ph_glut_ms_to_next_timer(void)
{
    if (state.count == 0)
        return -1;
    const int64_t ms = (state.heap[0].due - ph_glut_now() + PH_MILLISECOND - 1) / PH_MILLISECOND;
    return ms < 0 ? 0 : ms > INT_MAX ? INT_MAX : (int)ms;
}

PH_GLUT_API(void) glutTimerFunc(unsigned int delay_ms, void (*callback)(int), int value)
{
    add_timer(delay_ms, PH_PLAIN_CALLBACK(callback, PH_TAKES_1_INT), value);
}

PH_GLUT_API(void)
glutTimerFuncUcall(unsigned int delay_ms, void (*callback)(int, void *), int value, void *data)
{
    add_timer(delay_ms, PH_DATA_CALLBACK(callback, PH_TAKES_1_INT, data), value);
}
