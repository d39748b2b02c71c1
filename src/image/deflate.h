/* Compresses to zlib streams, in fixed memory. */
#ifndef PH_IMAGE_DEFLATE_H
#define PH_IMAGE_DEFLATE_H

#include <stddef.h>
#include <stdint.h>

typedef struct ph_deflater ph_deflater;
typedef void ph_deflate_sink(void *data, const uint8_t *bytes, size_t size);

/* NULL when out of memory. Release it with free. */
ph_deflater *ph_deflater_create(ph_deflate_sink *sink, void *data);
/* A stream holds less than 4 GiB. */
void ph_deflate(ph_deflater *z, const uint8_t *bytes, size_t size);
/* Ends the stream; the next bytes start another. */
void ph_deflate_finish(ph_deflater *z);

#endif
