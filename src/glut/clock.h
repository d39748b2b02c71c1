/* GLUT's time, real or virtual, in nanoseconds from its start, and the timers that run on it. */
#ifndef PH_GLUT_CLOCK_H
#define PH_GLUT_CLOCK_H

#include <stdint.h>

#define PH_MILLISECOND INT64_C(1000000)
#define PH_FRAME_TIME INT64_C(16666667)

int64_t ph_glut_now(void);
/* The program's own reading, in milliseconds. */
int ph_glut_elapsed_ms(void);
/* From now on, time starts at 0 and passes only when told. `watcher` sees each step before it. */
void ph_glut_use_virtual_clock(void (*watcher)(int64_t from, int64_t to));
/* Sleeps, or moves the virtual clock on. */
void ph_glut_wait_until(int64_t time);
/* Back to a real clock that has not started, with no timers. */
void ph_glut_reset_clock(void);

/* Calls the timers that are due by `time`, in order, waiting for each. */
void ph_glut_run_timers(int64_t time);
/* Rounded up; -1 if there is no timer. */
int ph_glut_ms_to_next_timer(void);

#endif
