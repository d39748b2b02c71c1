#include "platform/workers.h"

#include <fenv.h>
#include <sched.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "platform/cpus.h"
#include "platform/threads.h"

/* Waking a thread costs tens of microseconds, so one stays alert across the gaps in a frame. */
enum { ALERT_NANOSECONDS = 200 * 1000, WORKER_STACK_BYTES = 512 * 1024 };

static struct {
    ph_mutex lock;
    pthread_cond_t offer_made, helper_left;
    ph_job *jobs;
    atomic_uint offers; /* changes whenever there may be something new to do */
    int busy;           /* workers that are inside a job */
    int thread_count, started;
    bool stopping, cannot_start;
    pthread_t threads[PH_MAX_THREADS];
} pool = {.lock = PTHREAD_MUTEX_INITIALIZER,
          .offer_made = PTHREAD_COND_INITIALIZER,
          .helper_left = PTHREAD_COND_INITIALIZER};

static pthread_once_t configured = PTHREAD_ONCE_INIT;

int64_t ph_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

/* One turn of a busy wait that began at `start`; false once it is time to sleep. Yielding keeps
 * spare threads from starving the ones that have work. */
static bool stay_alert(int64_t start)
{
    sched_yield();
    return ph_nanoseconds() - start < ALERT_NANOSECONDS;
}

static bool run_one_item(ph_job *job, int thread)
{
    int item = atomic_load_explicit(&job->claimed, memory_order_relaxed);
    while (item < atomic_load_explicit(&job->offered, memory_order_acquire))
        if (atomic_compare_exchange_weak(&job->claimed, &item, item + 1)) {
            job->run(job->data, item, thread);
            return true;
        }
    return false;
}

/* These two are called with the lock, and let go of it meanwhile. */
static void help(ph_job *job, int thread)
{
    job->helpers++;
    pool.busy++;
    ph_unlock(&pool.lock);
    while (run_one_item(job, thread))
        continue;
    ph_lock(&pool.lock);
    pool.busy--;
    job->helpers--;
    pthread_cond_broadcast(&pool.helper_left);
}

static void await_offer(void)
{
    const unsigned seen = pool.offers;
    ph_unlock(&pool.lock);
    for (const int64_t start = ph_nanoseconds(); pool.offers == seen && stay_alert(start);)
        continue;
    ph_lock(&pool.lock);
    while (pool.offers == seen)
        pthread_cond_wait(&pool.offer_made, &pool.lock);
}

static void *work(void *slot)
{
    const int thread = (int)((pthread_t *)slot - pool.threads);
    fesetenv(FE_DFL_ENV);
    ph_lock(&pool.lock);
    while (!pool.stopping) {
        ph_job *job = pool.jobs;
        while (job && job->claimed >= job->offered)
            job = job->next;
        if (job)
            help(job, thread);
        else
            await_offer();
    }
    ph_unlock(&pool.lock);
    return NULL;
}

static void start_workers(void)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, WORKER_STACK_BYTES);
#ifndef _WIN32
    /* The program's signal handlers must run on the program's threads. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
#endif
    while (!pool.cannot_start && pool.started + 1 < pool.thread_count) {
        pthread_t thread;
        pthread_t *slot = &pool.threads[pool.started + 1];
        pool.cannot_start = pthread_create(&thread, &attributes, work, slot) != 0;
        if (!pool.cannot_start)
            *slot = thread;
        pool.started += !pool.cannot_start;
    }
#ifndef _WIN32
    pthread_sigmask(SIG_SETMASK, &before, NULL);
#endif
    pthread_attr_destroy(&attributes);
}

/* No worker may outlive the code that it runs, should the library be unloaded. */
__attribute__((destructor)) static void stop_workers(void)
{
    ph_lock(&pool.lock);
    const int started = pool.started;
    pool.stopping = pool.cannot_start = true;
    pool.started = 0;
    pool.offers++;
    pthread_cond_broadcast(&pool.offer_made);
    ph_unlock(&pool.lock);
    for (int thread = 1; thread <= started; thread++)
        pthread_join(pool.threads[thread], NULL);
}

#ifndef _WIN32
/* A child has no workers, so it must not inherit an item that is half done. */
static void before_fork(void)
{
    ph_lock(&pool.lock);
    while (pool.busy > 0)
        pthread_cond_wait(&pool.helper_left, &pool.lock);
}

static void after_fork_in_parent(void)
{
    ph_unlock(&pool.lock);
}

static void after_fork_in_child(void)
{
    pool.started = 0;
    pthread_cond_init(&pool.offer_made, NULL);
    pthread_cond_init(&pool.helper_left, NULL);
    ph_unlock(&pool.lock);
}
#endif

static void configure(void)
{
#ifndef _WIN32
    pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
#endif
    const char *request = getenv("PINHOLE_THREADS");
    long count = 0;
    if (request && *request) {
        char *end;
        count = strtol(request, &end, 10);
        if (*end || count < 1) {
            fprintf(stderr, "pinhole: PINHOLE_THREADS=%s is not a whole number from 1; ignored\n",
                    request);
            count = 0;
        }
    }
    if (count == 0)
        count = ph_usable_cpus();
    pool.thread_count = count < PH_MAX_THREADS ? (int)count : PH_MAX_THREADS;
}

int ph_thread_count(void)
{
    pthread_once(&configured, configure);
    return pool.thread_count;
}

void ph_set_thread_count(int count)
{
    pthread_once(&configured, configure);
    stop_workers();
    pool.stopping = pool.cannot_start = false;
    pool.thread_count = count;
}

void ph_job_offer(ph_job *job, int count, bool share)
{
    atomic_store_explicit(&job->offered, count, memory_order_release);
    if (!share || ph_thread_count() == 1)
        return;
    ph_lock(&pool.lock);
    if (!pool.cannot_start && pool.started + 1 < pool.thread_count)
        start_workers();
    if (!job->listed) {
        job->listed = true;
        job->next = pool.jobs;
        pool.jobs = job;
    }
    const bool several = count - job->claimed > 1;
    pool.offers++;
    ph_unlock(&pool.lock);
    if (several)
        pthread_cond_broadcast(&pool.offer_made);
    else
        pthread_cond_signal(&pool.offer_made);
}

static void await_helpers(const ph_job *job, const atomic_bool *done)
{
    for (const int64_t start = ph_nanoseconds(); !*done && job->helpers > 0 && stay_alert(start);)
        continue;
    ph_lock(&pool.lock);
    while (!*done && job->helpers > 0)
        pthread_cond_wait(&pool.helper_left, &pool.lock);
    ph_unlock(&pool.lock);
}

void ph_job_await(ph_job *job, const atomic_bool *done)
{
    while (!*done)
        if (!run_one_item(job, 0))
            await_helpers(job, done);
}

void ph_job_finish(ph_job *job)
{
    while (run_one_item(job, 0))
        continue;
    if (job->listed) {
        ph_lock(&pool.lock);
        ph_job **link = &pool.jobs;
        while (*link != job)
            link = &(*link)->next;
        *link = job->next;
        job->listed = false;
        ph_unlock(&pool.lock);
        static const atomic_bool never;
        await_helpers(job, &never);
    }
    job->offered = 0;
    job->claimed = 0;
}

typedef struct {
    int first, end, band;
    void (*run)(void *data, int y);
    void *data;
} rows;

static void run_band(void *data, int item, int thread)
{
    (void)thread;
    const rows *all = data;
    const int first = all->first + item * all->band;
    for (int y = first; y < first + all->band && y < all->end; y++)
        all->run(all->data, y);
}

void ph_share_rows(int first, int end, int width, void (*run)(void *data, int y), void *data)
{
    enum { BAND_PIXELS = 1 << 15, SHARED_BANDS = 4 };
    rows all = {first, end, BAND_PIXELS / (width + 1) + 1, run, data};
    const int bands = (end - first + all.band - 1) / all.band;
    ph_job job = {.run = run_band, .data = &all};
    ph_job_offer(&job, bands, bands >= SHARED_BANDS);
    ph_job_finish(&job);
}
