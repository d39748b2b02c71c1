/* Expands a zlib stream a piece at a time, in fixed memory. */
#ifndef PH_IMAGE_INFLATE_H
#define PH_IMAGE_INFLATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PH_INFLATE_MAX_RATIO = 1032 }; /* no stream expands by more */

typedef struct ph_inflater ph_inflater;

/* NULL when out of memory. `stream` must outlive it. Release it with free. */
ph_inflater *ph_inflater_create(const uint8_t *stream, size_t size);
/* Gives the next `size` bytes. False if the stream is damaged or has fewer. */
bool ph_inflate(ph_inflater *z, uint8_t *bytes, size_t size);
/* True if the stream ends here, with the right checksum. */
bool ph_inflate_finish(ph_inflater *z);

#endif
