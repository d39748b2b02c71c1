/* Direct conversions between words and the common formats and types. */
#ifndef PH_IMAGE_QUICK_ROUTES_H
#define PH_IMAGE_QUICK_ROUTES_H

#include "image/format.h"

typedef struct ph_quick_route {
    GLenum format, type;
    void (*unpack)(const uint8_t *bytes, int count, uint32_t *words);
    void (*pack)(uint8_t *bytes, int count, const uint32_t *words); /* or NULL */
} ph_quick_route;

/* NULL if there is none. */
const ph_quick_route *ph_quick_route_for(GLenum format, GLenum type);

#endif
