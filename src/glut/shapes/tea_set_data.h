/* Martin Newell's tea set as bicubic Bezier patches, with z up. */
#ifndef PH_GLUT_SHAPES_TEA_SET_DATA_H
#define PH_GLUT_SHAPES_TEA_SET_DATA_H

#include <stdint.h>

typedef enum { PH_TEAPOT, PH_TEACUP, PH_TEASPOON, PH_TEA_PIECES } ph_tea_piece;

enum { PH_TEA_MAX_PATCHES = 16 };

typedef struct {
    const float (*points)[3];
    const uint8_t (*patches)[16]; /* four rows of four points */
    /* The first patches are a quarter of something round, the next a half of something mirrored. */
    int patch_count, quarter_count, half_count;
    float middle; /* the height that goes to the origin */
    float scale;  /* of a piece of size 1 */
} ph_tea_model;

extern const ph_tea_model ph_tea_models[PH_TEA_PIECES];

#endif
