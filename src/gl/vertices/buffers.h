/* Buffer objects: OpenGL 1.5, section 2.9. */
#ifndef PH_GL_VERTICES_BUFFERS_H
#define PH_GL_VERTICES_BUFFERS_H

#include "gl/context.h"

/* Drawing copies what it reads at the call, so the data may change at any time. */
struct ph_buffer {
    ph_shared shared;
    GLuint name;
    GLenum usage, access;
    bool mapped;
    size_t size;
    unsigned char *data; /* NULL if the size is 0 */
};

/* Makes a binding refer to `buffer`, which may be NULL, and lets go of what it referred to. */
void ph_buffer_rebind(ph_buffer **binding, ph_buffer *buffer);

static inline GLuint ph_buffer_name(const ph_buffer *buffer)
{
    return buffer ? buffer->name : 0;
}

void ph_gen_buffers(ph_context *gl, GLsizei count, GLuint *names);
void ph_delete_buffers(ph_context *gl, GLsizei count, const GLuint *names);
GLboolean ph_is_buffer(ph_context *gl, GLuint name);
void ph_bind_buffer(ph_context *gl, GLenum target, GLuint name);
void ph_buffer_data(ph_context *gl, GLenum target, ptrdiff_t size, const void *data, GLenum usage);
void ph_buffer_write(ph_context *gl, GLenum target, ptrdiff_t offset, ptrdiff_t size,
                     const void *data);
void ph_buffer_read(ph_context *gl, GLenum target, ptrdiff_t offset, ptrdiff_t size, void *data);
void *ph_map_buffer(ph_context *gl, GLenum target, GLenum access);
GLboolean ph_unmap_buffer(ph_context *gl, GLenum target);
void ph_get_buffer_parameter(ph_context *gl, GLenum target, GLenum name, GLint *result);
void ph_get_buffer_pointer(ph_context *gl, GLenum target, GLenum name, void **result);

#endif
