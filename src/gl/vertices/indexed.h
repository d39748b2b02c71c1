/* Cuts indexed blocks into batches. */
#ifndef PH_GL_VERTICES_INDEXED_H
#define PH_GL_VERTICES_INDEXED_H

#include "gl/vertices/fetch.h"

/* The block must be within the limit of `indices`, and the snapshots up to date. */
void ph_submit_indexed(ph_context *gl, const ph_fetcher *fetcher, ph_block block,
                       const ph_source *indices);

#endif
