/* How alike two renderers' pictures are. Pictures are RGBA bytes; alpha is not compared. */
#ifndef SUPPORT_LIKENESS_H
#define SUPPORT_LIKENESS_H

#include <stdint.h>

typedef struct {
    /* Pixels with a channel that differs by more than the tolerance. */
    int different;
    /* Those of them that an edge lying one pixel away in the other picture does not explain. */
    int unexplained;
} likeness;

likeness compare_pictures(const uint8_t *first, const uint8_t *second, int width, int height,
                          int tolerance);

#endif
