/* Packs blocks into indexed, measured batches that belong to the list being compiled, with equal
 * vertices merged. Lack of memory fails the list. */
#ifndef PH_GL_VERTICES_BUILDER_H
#define PH_GL_VERTICES_BUILDER_H

#include "gl/vertices/blocks.h"

typedef struct ph_builder ph_builder;

/* Each batch becomes a node of `nodes`. NULL when out of memory. */
ph_builder *ph_builder_create(ph_context *gl, ph_growable *nodes, const ph_vertex_layout *layout);
/* `vertices` are the block's, in the builder's layout. */
void ph_builder_add(ph_builder *builder, ph_block block, const ph_vec4 *vertices);
/* Ends the last batch and frees the builder. */
void ph_builder_finish(ph_builder *builder);

#endif
