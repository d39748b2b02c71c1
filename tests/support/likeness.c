#include "support/likeness.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const uint8_t *bytes;
    int width, height;
} picture;

static const uint8_t *pixel_at(const picture *image, int x, int y)
{
    x = x < 0 ? 0 : x < image->width ? x : image->width - 1;
    y = y < 0 ? 0 : y < image->height ? y : image->height - 1;
    return image->bytes + 4 * ((size_t)y * image->width + x);
}

/* Whether each channel is within the range that `image` has up to `reach` pixels from (x, y). */
static bool occurs_near(const uint8_t *color, const picture *image, int x, int y, int reach,
                        int tolerance)
{
    for (int channel = 0; channel < 3; channel++) {
        bool above_one = false, below_one = false;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                const int difference = color[channel] - pixel_at(image, x + dx, y + dy)[channel];
                above_one |= difference >= -tolerance;
                below_one |= difference <= tolerance;
            }
        }
        if (!above_one || !below_one)
            return false;
    }
    return true;
}

likeness compare_pictures(const uint8_t *first, const uint8_t *second, int width, int height,
                          int tolerance)
{
    const picture a = {first, width, height}, b = {second, width, height};
    likeness result = {0};
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            if (occurs_near(pixel_at(&a, x, y), &b, x, y, 0, tolerance))
                continue;
            result.different++;
            result.unexplained += !occurs_near(pixel_at(&a, x, y), &b, x, y, 1, tolerance) ||
                                  !occurs_near(pixel_at(&b, x, y), &a, x, y, 1, tolerance);
        }
    }
    return result;
}
