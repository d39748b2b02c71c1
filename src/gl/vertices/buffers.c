#include "gl/vertices/buffers.h"

#include <stdlib.h>
#include <string.h>

#include "gl/generate_names.h"

/* The largest size that GL_BUFFER_SIZE can report. */
enum { MAX_BUFFER_SIZE = INT32_MAX };

static void destroy_buffer(ph_shared *shared)
{
    ph_buffer *buffer = (ph_buffer *)shared;
    free(buffer->data);
    free(buffer);
}

void ph_buffer_rebind(ph_buffer **binding, ph_buffer *buffer)
{
    if (*binding == buffer)
        return;
    if (buffer)
        ph_retain(&buffer->shared);
    ph_release((ph_shared *)*binding);
    *binding = buffer;
}

/* The share group must be locked. NULL when out of memory. */
static ph_buffer *find_or_create(ph_names *names, GLuint name)
{
    ph_buffer *buffer = (ph_buffer *)ph_names_find(names, name);
    if (buffer)
        return buffer;
    buffer = malloc(sizeof *buffer);
    if (!buffer)
        return NULL;
    *buffer = (ph_buffer){.name = name, .usage = GL_STATIC_DRAW, .access = GL_READ_WRITE};
    ph_shared_init(&buffer->shared, destroy_buffer);
    if (ph_names_set(names, name, &buffer->shared))
        return buffer;
    free(buffer);
    return NULL;
}

/* These three return NULL after setting an error. */
static ph_buffer **find_binding(ph_context *gl, GLenum target)
{
    if (target == GL_ARRAY_BUFFER)
        return &gl->vertices.arrays.array_buffer;
    if (target == GL_ELEMENT_ARRAY_BUFFER)
        return &gl->vertices.arrays.element_buffer;
    ph_bad_enum(gl, target, "a buffer target");
    return NULL;
}

static ph_buffer *bound_buffer(ph_context *gl, GLenum target)
{
    ph_buffer **binding = find_binding(gl, target);
    if (binding && !*binding)
        ph_error(gl, GL_INVALID_OPERATION, "no buffer is bound to the target");
    return binding ? *binding : NULL;
}

static ph_buffer *unmapped_buffer(ph_context *gl, GLenum target)
{
    ph_buffer *buffer = bound_buffer(gl, target);
    if (!buffer || !buffer->mapped)
        return buffer;
    ph_error(gl, GL_INVALID_OPERATION, "buffer %u is mapped", buffer->name);
    return NULL;
}

void ph_gen_buffers(ph_context *gl, GLsizei count, GLuint *names)
{
    ph_lock(&gl->share->lock);
    ph_generate_names(gl, &gl->share->buffers, count, names);
    ph_unlock(&gl->share->lock);
}

static void unbind_everywhere(ph_array_state *arrays, const ph_buffer *buffer)
{
    for (int i = 0; i < PH_ARRAYS; i++) {
        if (arrays->of[i].buffer == buffer) {
            ph_buffer_rebind(&arrays->of[i].buffer, NULL);
            arrays->of[i].orphaned = true;
        }
    }
    if (arrays->array_buffer == buffer)
        ph_buffer_rebind(&arrays->array_buffer, NULL);
    if (arrays->element_buffer == buffer)
        ph_buffer_rebind(&arrays->element_buffer, NULL);
}

void ph_delete_buffers(ph_context *gl, GLsizei count, const GLuint *names)
{
    if (count < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the count is negative");
        return;
    }
    ph_lock(&gl->share->lock);
    for (GLsizei i = 0; names && i < count; i++) {
        ph_buffer *buffer = (ph_buffer *)ph_names_find(&gl->share->buffers, names[i]);
        if (buffer) {
            buffer->mapped = false;
            unbind_everywhere(&gl->vertices.arrays, buffer);
        }
        ph_names_remove(&gl->share->buffers, names[i], 1);
    }
    ph_unlock(&gl->share->lock);
}

GLboolean ph_is_buffer(ph_context *gl, GLuint name)
{
    ph_lock(&gl->share->lock);
    const bool exists = ph_names_find(&gl->share->buffers, name) != NULL;
    ph_unlock(&gl->share->lock);
    return exists;
}

void ph_bind_buffer(ph_context *gl, GLenum target, GLuint name)
{
    ph_buffer **binding = find_binding(gl, target);
    if (!binding)
        return;
    if (name == 0) {
        ph_buffer_rebind(binding, NULL);
        return;
    }
    ph_lock(&gl->share->lock);
    ph_buffer *buffer = find_or_create(&gl->share->buffers, name);
    if (buffer)
        ph_buffer_rebind(binding, buffer);
    ph_unlock(&gl->share->lock);
    if (!buffer)
        ph_out_of_memory(gl, "the buffer");
}

/* The nine lie in threes, with a gap after each. */
static bool is_usage(GLenum usage)
{
    return usage >= GL_STREAM_DRAW && usage <= GL_DYNAMIC_COPY && (usage - GL_STREAM_DRAW) % 4 < 3;
}

/* A store that is given no data holds zeros, so that pictures do not depend on the allocator. */
static bool fill_store(ph_buffer *buffer, size_t size, const void *data)
{
    unsigned char *store = NULL;
    if (size > 0) {
        store = data ? malloc(size) : calloc(size, 1);
        if (!store)
            return false;
        if (data)
            memcpy(store, data, size);
    }
    free(buffer->data);
    buffer->data = store;
    buffer->size = size;
    return true;
}

void ph_buffer_data(ph_context *gl, GLenum target, ptrdiff_t size, const void *data, GLenum usage)
{
    ph_buffer *buffer = bound_buffer(gl, target);
    if (!buffer)
        return;
    if (size < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the size is negative");
    } else if (!is_usage(usage)) {
        ph_bad_enum(gl, usage, "a buffer usage");
    } else if ((size_t)size > MAX_BUFFER_SIZE || !fill_store(buffer, (size_t)size, data)) {
        ph_out_of_memory(gl, "the buffer's data");
    } else {
        buffer->usage = usage;
        buffer->access = GL_READ_WRITE;
        buffer->mapped = false;
    }
}

/* NULL if the range is empty, or after setting an error. */
static void *find_range(ph_context *gl, GLenum target, ptrdiff_t offset, ptrdiff_t size)
{
    const ph_buffer *buffer = unmapped_buffer(gl, target);
    if (!buffer)
        return NULL;
    if (offset < 0 || size < 0 || (size_t)offset + (size_t)size > buffer->size) {
        ph_error(gl, GL_INVALID_VALUE, "the range is not within the buffer's %d bytes",
                 (int)buffer->size);
        return NULL;
    }
    return size > 0 ? buffer->data + offset : NULL;
}

void ph_buffer_write(ph_context *gl, GLenum target, ptrdiff_t offset, ptrdiff_t size,
                     const void *data)
{
    void *range = find_range(gl, target, offset, size);
    if (range && data)
        memmove(range, data, (size_t)size);
}

void ph_buffer_read(ph_context *gl, GLenum target, ptrdiff_t offset, ptrdiff_t size, void *data)
{
    const void *range = find_range(gl, target, offset, size);
    if (range && data)
        memmove(data, range, (size_t)size);
}

void *ph_map_buffer(ph_context *gl, GLenum target, GLenum access)
{
    if (access != GL_READ_ONLY && access != GL_WRITE_ONLY && access != GL_READ_WRITE) {
        ph_bad_enum(gl, access, "a kind of access");
        return NULL;
    }
    ph_buffer *buffer = unmapped_buffer(gl, target);
    if (!buffer)
        return NULL;
    buffer->mapped = true;
    buffer->access = access;
    return buffer->data;
}

GLboolean ph_unmap_buffer(ph_context *gl, GLenum target)
{
    ph_buffer *buffer = bound_buffer(gl, target);
    if (!buffer)
        return GL_FALSE;
    if (!buffer->mapped) {
        ph_error(gl, GL_INVALID_OPERATION, "buffer %u is not mapped", buffer->name);
        return GL_FALSE;
    }
    buffer->mapped = false;
    return GL_TRUE;
}

void ph_get_buffer_parameter(ph_context *gl, GLenum target, GLenum name, GLint *result)
{
    const ph_buffer *buffer = bound_buffer(gl, target);
    if (!buffer)
        return;
    if (name == GL_BUFFER_SIZE)
        *result = (GLint)buffer->size;
    else if (name == GL_BUFFER_USAGE)
        *result = (GLint)buffer->usage;
    else if (name == GL_BUFFER_ACCESS)
        *result = (GLint)buffer->access;
    else if (name == GL_BUFFER_MAPPED)
        *result = buffer->mapped;
    else
        ph_bad_enum(gl, name, "a buffer parameter");
}

void ph_get_buffer_pointer(ph_context *gl, GLenum target, GLenum name, void **result)
{
    if (name != GL_BUFFER_MAP_POINTER) {
        ph_bad_enum(gl, name, "GL_BUFFER_MAP_POINTER");
        return;
    }
    const ph_buffer *buffer = bound_buffer(gl, target);
    if (buffer)
        *result = buffer->mapped ? buffer->data : NULL;
}
