/* The process's drawing threads. They start when first needed and sleep when idle. A job's owner
 * works on it too, so every job ends even if no thread could be started. */
#ifndef PH_PLATFORM_WORKERS_H
#define PH_PLATFORM_WORKERS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

enum { PH_MAX_THREADS = 64 };

/* Numbered items that may run in any order. Zero it, and set the first two members. */
typedef struct ph_job {
    /* `thread` is 0 for the owner, and otherwise a worker's own number below PH_MAX_THREADS. */
    void (*run)(void *data, int item, int thread);
    void *data;

    atomic_int claimed, offered, helpers;
    bool listed;
    struct ph_job *next;
} ph_job;

/* PINHOLE_THREADS, or the usable processors: the threads that draw, the caller included. */
int ph_thread_count(void);
/* Only while nothing is being drawn. */
void ph_set_thread_count(int count);

/* On a steady clock. */
int64_t ph_nanoseconds(void);

/* Items below `count` are now ready. Workers are called only if `share` is true. */
void ph_job_offer(ph_job *job, int count, bool share);
/* Works on the job, or waits, until an item sets `done`. */
void ph_job_await(ph_job *job, const atomic_bool *done);
/* Returns when every offered item has run. The job then starts again from item 0. */
void ph_job_finish(ph_job *job);

/* Calls `run` for each row from `first` up to `end`, on several threads if they hold enough pixels.
 */
void ph_share_rows(int first, int end, int width, void (*run)(void *data, int y), void *data);

#endif
