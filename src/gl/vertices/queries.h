/* Occlusion queries: OpenGL 1.5, sections 4.1.7 and 6.1.12. Contexts do not share them. */
#ifndef PH_GL_VERTICES_QUERIES_H
#define PH_GL_VERTICES_QUERIES_H

#include "gl/context.h"
#include "gl/values.h"

void ph_delete_queries(ph_context *gl, GLsizei count, const GLuint *names);
void ph_begin_query(ph_context *gl, GLenum target, GLuint name);
void ph_end_query(ph_context *gl, GLenum target);
void ph_get_query(ph_context *gl, GLenum target, GLenum name, GLint *result);
void ph_get_query_object(ph_context *gl, GLuint id, GLenum name, ph_results results);

#endif
