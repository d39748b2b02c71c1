/* Counts, caps and fails the allocations of a program that is linked with --wrap for them. */
#ifndef SUPPORT_HEAP_H
#define SUPPORT_HEAP_H

#include <stdbool.h>
#include <stddef.h>

/* Fails one allocation, on any thread, after this many more have passed. */
void heap_fail_after(long count);
/* True if that allocation has failed. If it has not, it never will. */
bool heap_stop_failing(void);
/* Called as an allocation fails, unless it is NULL. */
extern void (*heap_on_failure)(void);
/* Fails every allocation of more than this many bytes. */
void heap_cap_blocks(size_t bytes);

size_t heap_bytes_in_use(void);
/* The most that was in use since the last call. */
size_t heap_take_peak(void);

/* The test's own memory, which is neither counted nor failed. */
void *own_malloc(size_t size);
void own_free(void *memory);

#endif
