#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): libc's switch for madvise */
#include "platform/pages.h"

#include <stdint.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

#include "platform/arena.h"
#include "platform/prefetch.h"

enum { SMALL_PAGE = 4096, LARGE_PAGE = 2 * 1024 * 1024, WORTH_A_CALL = 8 * SMALL_PAGE };

void ph_prefer_large_pages(void *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t skipped = -(uintptr_t)memory % LARGE_PAGE;
    if (size >= skipped + LARGE_PAGE)
        madvise((char *)memory + skipped, (size - skipped) / LARGE_PAGE * LARGE_PAGE,
                MADV_HUGEPAGE);
#else
    (void)memory, (void)size;
#endif
}

void ph_fault_in(void *memory, size_t size)
{
#ifdef MADV_POPULATE_WRITE
    const size_t skipped = -(uintptr_t)memory % SMALL_PAGE;
    if (size >= WORTH_A_CALL)
        madvise((char *)memory + skipped, size - skipped, MADV_POPULATE_WRITE);
#else
    (void)memory, (void)size;
#endif
}

static size_t alignment_for(size_t size)
{
    return size > LARGE_PAGE / 2 ? LARGE_PAGE : PH_CACHE_LINE;
}

size_t ph_frame_block_size(size_t size)
{
    return ph_round_up(size, alignment_for(size)) + alignment_for(size);
}

void *ph_place_frame(void *block, size_t size)
{
    char *start = (char *)block + -(uintptr_t)block % alignment_for(size);
    ph_prefer_large_pages(start, ph_round_up(size, alignment_for(size)));
    return start;
}
