/* A reference count, the first member of whatever may outlive its name: a deleted texture or
 * display list lives until the last frame that uses it is drawn. */
#ifndef PH_PLATFORM_SHARED_H
#define PH_PLATFORM_SHARED_H

#include <stdatomic.h>
#include <stdbool.h>

typedef struct ph_shared {
    atomic_int references;
    void (*destroy)(struct ph_shared *self);
} ph_shared;

static inline void ph_shared_init(ph_shared *shared, void (*destroy)(ph_shared *self))
{
    atomic_init(&shared->references, 1);
    shared->destroy = destroy;
}

static inline void ph_retain(ph_shared *shared)
{
    atomic_fetch_add_explicit(&shared->references, 1, memory_order_relaxed);
}

static inline void ph_release(ph_shared *shared)
{
    if (shared && atomic_fetch_sub_explicit(&shared->references, 1, memory_order_acq_rel) == 1)
        shared->destroy(shared);
}

#endif
