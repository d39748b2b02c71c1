/* Vertices on their way in. Immediate mode, arrays and display lists all become batches. */
#ifndef PH_GEOMETRY_BATCH_H
#define PH_GEOMETRY_BATCH_H

#include "raster/texture.h"
#include "simd/vec4.h"

typedef enum {
    PH_AMBIENT,
    PH_DIFFUSE,
    PH_SPECULAR,
    PH_EMISSION,
    PH_SHININESS,
    PH_COLOR_INDEXES,
    PH_MATERIAL_PROPERTIES
} ph_material_property;

/* Materials are attributes too, since they may change from vertex to vertex. A scalar is the first
 * component; an edge flag is 0 or 1. */
typedef enum {
    PH_POSITION,
    PH_NORMAL,
    PH_COLOR,
    PH_SECONDARY_COLOR,
    PH_INDEX,
    PH_FOG_COORD,
    PH_EDGE_FLAG,
    PH_TEXCOORD,                                  /* + unit */
    PH_MATERIAL = PH_TEXCOORD + PH_TEXTURE_UNITS, /* + property, of the front */
    PH_BACK_MATERIAL = PH_MATERIAL + PH_MATERIAL_PROPERTIES,
    PH_ATTRIBUTES = PH_BACK_MATERIAL + PH_MATERIAL_PROPERTIES
} ph_attribute;

/* The most that a batch holds. The byte limit is for vertices that have no owner. */
enum {
    PH_BATCH_VERTICES = 2048,
    PH_BATCH_BYTES = 64 * 1024,
    PH_BATCH_INDICES = 6144,
    PH_BATCH_RUNS = 512
};

/* A glBegin block, or part of one. A block that is too long for a batch is cut, and its next run
 * repeats what it needs: the last vertex of a line strip; the last two of a triangle or quad strip,
 * cut at an even count; the first and last of a fan or polygon. A cut line loop becomes a strip
 * that ends with its first vertex. Vertices that complete no primitive are ignored. */
typedef struct {
    uint16_t first, count; /* indices if the batch has any, else vertices */
    uint8_t mode;          /* GL_POINTS to GL_POLYGON */
    bool cut_before, cut_after;
} ph_run;

typedef struct {
    /* Each vertex is one ph_vec4 for each bit of `attributes`, lowest first. */
    const ph_vec4 *vertices;
    uint32_t attributes; /* 1 << ph_attribute; the position is always there */
    int vertex_count;
    const uint16_t *indices; /* or NULL; each is less than vertex_count */
    int index_count;
    const ph_run *runs; /* any mix of modes */
    int run_count;
    /* With an owner the batch and its arrays are immutable and are kept alive by a reference, not
     * copied. */
    ph_shared *owner;
    bool has_bounds; /* from ph_batch_measure */
    ph_vec4 low, high;
} ph_batch;

/* Finds the bounds that let a whole batch be rejected at once. */
void ph_batch_measure(ph_batch *batch);

#endif
