/* Runs part of a test in a process of its own, which may exit, or be given limits. */
#ifndef ROBUSTNESS_APART_H
#define ROBUSTNESS_APART_H

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/test.h"

/* Sanitizers reserve more address space than any cap, and are many times slower. */
#ifdef SANITIZED
enum { CAPS_MEMORY = 0, SLOWNESS = 30 };
#else
enum { CAPS_MEMORY = 1, SLOWNESS = 1 };
#endif

/* Fails unless `body` returns or exits with 0, within that much address space and processor time.
 */
static inline void run_apart(void (*body)(void), int mebibytes, int seconds)
{
    enum { SECONDS_ASLEEP = 200 };
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        const rlim_t bytes = (rlim_t)mebibytes << 20, time = (rlim_t)seconds * SLOWNESS;
        if (CAPS_MEMORY)
            assert_int_equal(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}), 0);
        assert_int_equal(setrlimit(RLIMIT_CPU, &(struct rlimit){time, time}), 0);
        alarm(SECONDS_ASLEEP);
        /* Otherwise a failure would go on to run the remaining tests in the child. */
        setenv("CMOCKA_TEST_ABORT", "1", 1);
        body();
        exit(0);
    }
    int status = -1;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
}

#define TEST(name)                                                                                 \
    static void name##_body(void);                                                                 \
    static void name(void **state)                                                                 \
    {                                                                                              \
        (void)state;                                                                               \
        name##_body();                                                                             \
    }                                                                                              \
    static void name##_body(void)

#define TEST_APART(name, mebibytes, seconds)                                                       \
    static void name##_apart(void);                                                                \
    TEST(name)                                                                                     \
    {                                                                                              \
        run_apart(name##_apart, mebibytes, seconds);                                               \
    }                                                                                              \
    static void name##_apart(void)

#endif
