#ifndef BENCHMARK_TIMING_H
#define BENCHMARK_TIMING_H

#include <time.h>

/* What the calling thread has spent on work that others could do. */
extern double seconds_in_shared_work;

static inline double seconds_on(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

#endif
