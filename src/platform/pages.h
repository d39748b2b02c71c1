/* Memory for frames. Touching it for the first time costs more than drawing on it, unless it comes
 * in large pages. */
#ifndef PH_PLATFORM_PAGES_H
#define PH_PLATFORM_PAGES_H

#include <stddef.h>

/* Asks for large pages wherever one fits wholly inside. The contents do not change. */
void ph_prefer_large_pages(void *memory, size_t size);
/* Asks at once for all the pages of memory that is about to be written. Its bytes do not change. */
void ph_fault_in(void *memory, size_t size);

/* The size to allocate so that `ph_place_frame` can fit `size` bytes into it. */
size_t ph_frame_block_size(size_t size);
/* Where those bytes start: on a cache line, and on a large page if they fill most of one. */
void *ph_place_frame(void *block, size_t size);

#endif
