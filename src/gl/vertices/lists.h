/* Display lists: OpenGL 1.5, section 5.4. */
#ifndef PH_GL_VERTICES_LISTS_H
#define PH_GL_VERTICES_LISTS_H

#include "gl/context.h"
#include "gl/vertices/nodes.h"

typedef struct ph_list_memory ph_list_memory;

/* Immutable once it has a name. Its name, each call in progress and each of its batches that is
 * queued hold a reference. */
struct ph_list {
    ph_shared shared;
    ph_growable nodes;
    ph_list_memory *memory; /* what the nodes point to */
};

/* False while commands are only being compiled. */
static inline bool ph_is_executing(const ph_context *gl)
{
    return gl->vertices.lists.mode != GL_COMPILE;
}

/* An error from a command that records itself: a list raises it when called. `reason` is static. */
void ph_refuse(ph_context *gl, GLenum error, const char *reason);

void ph_new_list(ph_context *gl, GLuint name, GLenum mode);
void ph_end_list(ph_context *gl);
GLuint ph_gen_lists(ph_context *gl, GLsizei range);
void ph_delete_lists(ph_context *gl, GLuint first, GLsizei range);
GLboolean ph_is_list(ph_context *gl, GLuint name);
void ph_lists_release(ph_list_state *lists);

/* Rewrites the nodes recorded so far into `compiled`, with their regular blocks as batches. */
void ph_compile_list(ph_context *gl, ph_growable *compiled);

void ph_call_list(ph_context *gl, GLuint name);
void ph_call_lists(ph_context *gl, GLsizei count, GLenum type, const void *offsets);
/* The size of one of glCallLists's offsets, or 0 for a wrong type. */
size_t ph_list_offset_size(GLenum type);

#endif
