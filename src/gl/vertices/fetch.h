/* Reads vertices from the enabled arrays, and indices. Nothing outside a buffer object is read. */
#ifndef PH_GL_VERTICES_FETCH_H
#define PH_GL_VERTICES_FETCH_H

#include "gl/vertices/blocks.h"

/* An array, wherever it is stored. */
typedef struct {
    const unsigned char *data;
    size_t stride;
    uint32_t limit; /* how many elements there are; UINT32_MAX in the program's memory */
    GLenum type;
    int size;
} ph_source;

/* False, with nothing to read, if the array is a null pointer or has lost its buffer. */
bool ph_source_init(ph_source *source, const ph_array *array);

/* A bit for each attribute. */
uint32_t ph_enabled_arrays(const ph_array_state *arrays);
/* True if one of these attributes' arrays is in a buffer that is mapped. */
bool ph_arrays_are_mapped(const ph_array_state *arrays, uint32_t attributes);
/* An element past the end of a buffer is (0, 0, 0, 1). */
ph_vec4 ph_fetch_one(const ph_source *source, int attribute, uint32_t element);

typedef struct {
    ph_vertex_layout layout;
    ph_source sources[PH_ARRAYS]; /* in the layout's order */
} ph_fetcher;

/* For those of the `wanted` attributes that have arrays. False if the position has none. */
bool ph_fetcher_init(ph_fetcher *fetcher, const ph_array_state *arrays, uint32_t wanted);
/* Writes `count` vertices in the fetcher's layout. */
void ph_fetch_range(const ph_fetcher *fetcher, uint32_t first, int count, ph_vec4 *vertices);
void ph_fetch_elements(const ph_fetcher *fetcher, const uint32_t *elements, int count,
                       ph_vec4 *vertices);

/* The range must be within the source's limit. */
void ph_fetch_indices(const ph_source *source, uint32_t first, int count, uint32_t *elements);

#endif
