/* Memory that another processor used last can be hundreds of nanoseconds away, to write as well as
 * to read. These ask for it early. The addresses need not be valid. */
#ifndef PH_PLATFORM_PREFETCH_H
#define PH_PLATFORM_PREFETCH_H

#include <stddef.h>
#include <stdint.h>

#include "platform/compiler.h"

enum { PH_CACHE_LINE = 64, PH_PREFETCH_DISTANCE = 2048 };

PH_INLINE const char *ph_address_past(const void *base, size_t offset)
{
    return (const char *)((uintptr_t)base + offset); /* NOLINT(performance-no-int-to-ptr) */
}

PH_INLINE void ph_will_read(const void *base, size_t offset, size_t size)
{
    for (size_t line = 0; line < size; line += PH_CACHE_LINE)
        __builtin_prefetch(ph_address_past(base, offset + line));
}

PH_INLINE void ph_will_write(const void *base, size_t offset, size_t size)
{
    for (size_t line = 0; line < size; line += PH_CACHE_LINE) {
#ifdef __x86_64__ /* where compilers would use the form for reading */
        __asm__ volatile("prefetchw (%0)" : : "r"(ph_address_past(base, offset + line)));
#else
        __builtin_prefetch(ph_address_past(base, offset + line), 1);
#endif
    }
}

#endif
