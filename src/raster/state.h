/* The snapshot of everything that turns a primitive in window coordinates into pixels.
 *
 * Snapshots are compared as bytes: zero one, then fill in only what is enabled. An enum of 0 means
 * that its stage is off, which it also is when the surface lacks its buffer. Colours are
 * red | green << 8 | blue << 16 | alpha << 24, and an index travels as red. */
#ifndef PH_RASTER_STATE_H
#define PH_RASTER_STATE_H

#include "raster/rect.h"
#include "raster/texture.h"

enum {
    PH_SUBPIXEL_BITS = 8,
    PH_MAX_POINT_SIZE = 255,
    PH_MAX_LINE_WIDTH = 255,
    PH_MAX_LOD_BIAS = 16
};

/* A source of GL_TEXTUREi names an enabled unit: a stage that names another is left out whole. */
typedef struct {
    uint16_t function, source[3], operand[3];
    uint16_t shift; /* log2 of the scale */
} ph_combiner;

typedef struct {
    ph_texture *texture;
    GLenum mode; /* GL_TEXTURE_ENV_MODE, or 0 to pass the colour on */
    uint32_t color;
    float lod_bias;
    bool coord_replace;     /* points take sprite coordinates */
    ph_combiner rgb, alpha; /* for GL_COMBINE */
} ph_texture_unit;

typedef struct {
    ph_rect viewport;
    ph_rect scissor;  /* within the surface; all of it when the test is off */
    unsigned targets; /* a bit for each ph_color_buffer drawn to */
    uint32_t color_mask;

    bool flat, smooth_points, smooth_lines, smooth_polygons, stippled_polygons;
    bool point_sprite; /* wins over smooth_points */
    bool color_sum;    /* by GL_COLOR_SUM, or by lighting with a separate specular colour */
    float line_width;
    struct {
        uint16_t pattern, factor; /* a factor of 0 is off */
    } line_stipple;
    struct {
        bool point, line, fill;
        float factor, units;
    } offset;

    struct {
        GLenum mode;
        float density, start, end;
        uint32_t color;
    } fog;
    struct {
        GLenum func;
        uint32_t ref; /* 0 to 255 */
    } alpha;
    struct {
        GLenum func, fail, depth_fail, depth_pass;
        uint8_t ref, value_mask, write_mask;
    } stencil;
    struct {
        GLenum func;
        bool write;
    } depth;
    /* Counts the samples that pass, or is NULL. Finish the pipeline before reading or freeing it.
     */
    _Atomic uint64_t *samples_passed;
    struct {
        GLenum equation, alpha_equation;
        GLenum source_rgb, destination_rgb, source_alpha, destination_alpha;
        uint32_t color;
    } blend;
    GLenum logic_op; /* wins over blending */

    uint32_t polygon_stipple[32]; /* pixel (x, y) is bit x % 32 of word y % 32 */
    unsigned unit_mask;           /* units whose enabled texture is complete */
    ph_texture_unit units[PH_TEXTURE_UNITS];
} ph_raster_state;

#endif
