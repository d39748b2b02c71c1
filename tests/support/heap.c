#include "support/heap.h"

#include <errno.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>

static atomic_long until_failure = -1;
static atomic_size_t largest_block = SIZE_MAX, in_use, peak;

void (*heap_on_failure)(void);

void heap_fail_after(long count)
{
    until_failure = count;
}

bool heap_stop_failing(void)
{
    return atomic_exchange(&until_failure, -1) < 0;
}

void heap_cap_blocks(size_t bytes)
{
    largest_block = bytes;
}

size_t heap_bytes_in_use(void)
{
    return in_use;
}

size_t heap_take_peak(void)
{
    return atomic_exchange(&peak, heap_bytes_in_use());
}

static bool is_refused(double size)
{
    const bool refused = atomic_fetch_sub(&until_failure, 1) == 0 || size > (double)largest_block;
    if (refused && heap_on_failure)
        heap_on_failure();
    if (refused)
        errno = ENOMEM;
    return refused;
}

static void *counted(void *memory)
{
    const size_t size = malloc_usable_size(memory), now = atomic_fetch_add(&in_use, size) + size;
    for (size_t most = peak; now > most && !atomic_compare_exchange_weak(&peak, &most, now);)
        continue;
    return memory;
}

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size), __real_free(void *memory);
void *__wrap_realloc(void *memory, size_t size), __wrap_free(void *memory);
char *__real_strdup(const char *text), *__real_realpath(const char *path, char *room);
char *__wrap_strdup(const char *text), *__wrap_realpath(const char *path, char *room);

void *__wrap_malloc(size_t size)
{
    return is_refused((double)size) ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_refused((double)count * (double)size) ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *memory, size_t size)
{
    const size_t before = malloc_usable_size(memory);
    void *moved = is_refused((double)size) ? NULL : __real_realloc(memory, size);
    if (moved)
        in_use -= before;
    return counted(moved);
}

/* These two allocate inside libc, where the linker wraps nothing. */
char *__wrap_strdup(const char *text)
{
    return is_refused(0) ? NULL : counted(__real_strdup(text));
}

char *__wrap_realpath(const char *path, char *room)
{
    if (room)
        return __real_realpath(path, room);
    return is_refused(0) ? NULL : counted(__real_realpath(path, NULL));
}

void __wrap_free(void *memory)
{
    in_use -= malloc_usable_size(memory);
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

void *own_malloc(size_t size)
{
    void *memory = __real_malloc(size);
    if (!memory)
        abort();
    return memory;
}

void own_free(void *memory)
{
    __real_free(memory);
}
