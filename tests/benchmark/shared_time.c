/* Times the work that Pinhole's threads share. The linker sends the calls that run it here. */
#include "platform/workers.h"
#include "timing.h"

#define TIMED(name, parameters, ...)                                                               \
    void __real_##name parameters, __wrap_##name parameters;                                       \
    void __wrap_##name parameters                                                                  \
    {                                                                                              \
        seconds_in_shared_work -= seconds_on(CLOCK_MONOTONIC);                                     \
        __real_##name(__VA_ARGS__);                                                                \
        seconds_in_shared_work += seconds_on(CLOCK_MONOTONIC);                                     \
    }

/* NOLINTBEGIN(bugprone-reserved-identifier) */
TIMED(ph_job_await, (ph_job * job, const atomic_bool *done), job, done)
TIMED(ph_job_finish, (ph_job * job), job)
TIMED(ph_share_rows, (int first, int end, int width, void (*run)(void *, int), void *data), first,
      end, width, run, data)
/* NOLINTEND(bugprone-reserved-identifier) */
