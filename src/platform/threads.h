/* Locks and per-thread variables. */
#ifndef PH_PLATFORM_THREADS_H
#define PH_PLATFORM_THREADS_H

#include <pthread.h>

typedef pthread_mutex_t ph_mutex;

static inline void ph_mutex_init(ph_mutex *mutex)
{
    pthread_mutex_init(mutex, NULL);
}

static inline void ph_mutex_destroy(ph_mutex *mutex)
{
    pthread_mutex_destroy(mutex);
}

static inline void ph_lock(ph_mutex *mutex)
{
    pthread_mutex_lock(mutex);
}

static inline void ph_unlock(ph_mutex *mutex)
{
    pthread_mutex_unlock(mutex);
}

/* With glibc a shared object may use the fast model too, even when it is loaded late. */
#ifdef __GLIBC__
#define PH_THREAD_LOCAL _Thread_local __attribute__((tls_model("initial-exec")))
#else
#define PH_THREAD_LOCAL _Thread_local
#endif

#endif
