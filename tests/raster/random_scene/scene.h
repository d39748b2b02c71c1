/* Small scenes with random state, the same calls for the same seed on any renderer. */
#ifndef RASTER_RANDOM_SCENE_H
#define RASTER_RANDOM_SCENE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t seed;
    int width, height;
    /* Leaves out what the specification lets renderers draw very differently (antialiasing, and
     * operations that magnify a rounding error), and what Mesa does not draw as specified. */
    bool comparable;
    int crowd; /* multiplies the number of primitives, and shrinks them */
} scene_recipe;

/* Pushes all attributes, draws, and calls `inspect`, which may be NULL, before it pops them. */
void draw_random_scene(const scene_recipe *wanted, void (*inspect)(void));

#endif
