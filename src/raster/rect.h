/* Pixels from (x0, y0) up to but not including (x1, y1), counted from the bottom left. */
#ifndef PH_RASTER_RECT_H
#define PH_RASTER_RECT_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int x0, y0, x1, y1;
} ph_rect;

static inline int ph_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int ph_max(int a, int b)
{
    return a > b ? a : b;
}

/* For any origin and any size that is not negative: the far corner saturates. */
static inline ph_rect ph_rect_at(int x, int y, int width, int height)
{
    return (ph_rect){x, y, x > INT32_MAX - width ? INT32_MAX : x + width,
                     y > INT32_MAX - height ? INT32_MAX : y + height};
}

static inline ph_rect ph_rect_intersect(ph_rect a, ph_rect b)
{
    return (ph_rect){ph_max(a.x0, b.x0), ph_max(a.y0, b.y0), ph_min(a.x1, b.x1),
                     ph_min(a.y1, b.y1)};
}

static inline bool ph_rect_is_empty(ph_rect rect)
{
    return rect.x0 >= rect.x1 || rect.y0 >= rect.y1;
}

#endif
