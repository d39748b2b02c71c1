/* The state of the vertex arrays. */
#include "gl/vertices/arrays.h"

#include "gl/vertices/buffers.h"
#include "gl/vertices/convert.h"

#define TYPE(type) (1U << ((type)-GL_BYTE))
enum {
    REAL = TYPE(GL_FLOAT) | TYPE(GL_DOUBLE),
    WIDE = REAL | TYPE(GL_SHORT) | TYPE(GL_INT),
    ANY = WIDE | TYPE(GL_BYTE) | TYPE(GL_UNSIGNED_BYTE) | TYPE(GL_UNSIGNED_SHORT) |
          TYPE(GL_UNSIGNED_INT)
};

/* Table 2.4, and the names under which each array's pointer and buffer are queried. */
static const struct {
    int least_size, greatest_size;
    unsigned types;
    GLenum pointer, binding;
} kinds[PH_TEXCOORD + 1] = {
    [PH_POSITION] = {2, 4, WIDE, GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_BUFFER_BINDING},
    [PH_NORMAL] = {3, 3, WIDE | TYPE(GL_BYTE), GL_NORMAL_ARRAY_POINTER,
                   GL_NORMAL_ARRAY_BUFFER_BINDING},
    [PH_COLOR] = {3, 4, ANY, GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_BUFFER_BINDING},
    [PH_SECONDARY_COLOR] = {3, 3, ANY, GL_SECONDARY_COLOR_ARRAY_POINTER,
                            GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING},
    [PH_INDEX] = {1, 1, WIDE | TYPE(GL_UNSIGNED_BYTE), GL_INDEX_ARRAY_POINTER,
                  GL_INDEX_ARRAY_BUFFER_BINDING},
    [PH_FOG_COORD] = {1, 1, REAL, GL_FOG_COORD_ARRAY_POINTER, GL_FOG_COORD_ARRAY_BUFFER_BINDING},
    [PH_EDGE_FLAG] = {1, 1, TYPE(GL_UNSIGNED_BYTE), GL_EDGE_FLAG_ARRAY_POINTER,
                      GL_EDGE_FLAG_ARRAY_BUFFER_BINDING},
    [PH_TEXCOORD] = {1, 4, WIDE, GL_TEXTURE_COORD_ARRAY_POINTER,
                     GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING},
};

static ph_array *array_of(ph_context *gl, ph_attribute attribute)
{
    ph_array_state *arrays = &gl->vertices.arrays;
    return &arrays->of[attribute + (attribute == PH_TEXCOORD ? arrays->client_unit : 0)];
}

void ph_array_pointer(ph_context *gl, ph_attribute attribute, GLint size, GLenum type,
                      GLsizei stride, const void *pointer)
{
    if (stride < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the stride is negative");
    } else if (ph_component_size(type) == 0 || !(kinds[attribute].types & TYPE(type))) {
        ph_bad_enum(gl, type, "a type that this array can have");
    } else if (size < kinds[attribute].least_size || size > kinds[attribute].greatest_size) {
        ph_error(gl, GL_INVALID_VALUE, "the size is not between %d and %d",
                 kinds[attribute].least_size, kinds[attribute].greatest_size);
    } else {
        ph_array *array = array_of(gl, attribute);
        *array = (ph_array){array->enabled, false, size, stride, type, pointer, array->buffer};
        ph_buffer_rebind(&array->buffer, gl->vertices.arrays.array_buffer);
    }
}

void ph_counted_array_pointer(ph_context *gl, ph_attribute attribute, GLint size, GLenum type,
                              GLsizei stride, GLsizei count, const void *pointer)
{
    if (count < 0)
        ph_error(gl, GL_INVALID_VALUE, "the count is negative");
    else
        ph_array_pointer(gl, attribute, size, type, stride, pointer);
}

void ph_interleaved_arrays(ph_context *gl, GLenum format, GLsizei stride, const void *pointer)
{
    static const ph_attribute parts[] = {PH_TEXCOORD, PH_COLOR, PH_NORMAL, PH_POSITION};
    /* Table 2.5, from GL_V2F on: the floats in each part. A colour of one is four bytes. */
    static const uint8_t floats[][PH_COUNT(parts)] = {
        {0, 0, 0, 2}, {0, 0, 0, 3}, {0, 1, 0, 2}, {0, 1, 0, 3}, {0, 3, 0, 3},
        {0, 0, 3, 3}, {0, 4, 3, 3}, {2, 0, 0, 3}, {4, 0, 0, 4}, {2, 1, 0, 3},
        {2, 3, 0, 3}, {2, 0, 3, 3}, {2, 4, 3, 3}, {4, 4, 3, 4}};
    if (stride < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the stride is negative");
        return;
    }
    if (format - GL_V2F >= PH_COUNT(floats)) {
        ph_bad_enum(gl, format, "an interleaved format");
        return;
    }
    const uint8_t *sizes = floats[format - GL_V2F];
    if (stride == 0)
        stride = (GLsizei)sizeof(GLfloat) * (sizes[0] + sizes[1] + sizes[2] + sizes[3]);
    for (int attribute = PH_SECONDARY_COLOR; attribute <= PH_EDGE_FLAG; attribute++)
        gl->vertices.arrays.of[attribute].enabled = false;

    uintptr_t address = (uintptr_t)pointer; /* it may be an offset, from null */
    for (size_t i = 0; i < PH_COUNT(parts); i++) {
        const bool bytes = sizes[i] == 1;
        const void *part = (const void *)address; /* NOLINT(performance-no-int-to-ptr) */
        array_of(gl, parts[i])->enabled = sizes[i] > 0;
        if (sizes[i] > 0)
            ph_array_pointer(gl, parts[i], bytes ? 4 : sizes[i],
                             bytes ? GL_UNSIGNED_BYTE : GL_FLOAT, stride, part);
        address += sizes[i] * sizeof(GLfloat);
    }
}

void ph_client_active_texture(ph_context *gl, GLenum unit)
{
    if (unit - GL_TEXTURE0 < PH_TEXTURE_UNITS)
        gl->vertices.arrays.client_unit = (int)(unit - GL_TEXTURE0);
    else
        ph_bad_enum(gl, unit, "a texture unit");
}

/* GL_EXT_compiled_vertex_array. The lock is a promise that nothing here has a use for. */
void ph_lock_arrays(ph_context *gl, GLint first, GLsizei count)
{
    ph_array_state *arrays = &gl->vertices.arrays;
    if (first < 0 || count <= 0) {
        ph_error(gl, GL_INVALID_VALUE, "the range is empty or starts below 0");
    } else if (arrays->locked_count > 0) {
        ph_error(gl, GL_INVALID_OPERATION, "the arrays are locked already");
    } else {
        arrays->locked_first = first;
        arrays->locked_count = count;
    }
}

void ph_unlock_arrays(ph_context *gl)
{
    ph_array_state *arrays = &gl->vertices.arrays;
    if (arrays->locked_count == 0)
        ph_error(gl, GL_INVALID_OPERATION, "the arrays are not locked");
    arrays->locked_first = arrays->locked_count = 0;
}

void ph_get_pointer(ph_context *gl, GLenum name, void **result)
{
    for (size_t i = 0; i < PH_COUNT(kinds); i++) {
        if (kinds[i].pointer == name) {
            *result = (void *)array_of(gl, (ph_attribute)i)->pointer;
            return;
        }
    }
    if (name == GL_SELECTION_BUFFER_POINTER)
        *result = gl->vertices.selection.buffer;
    else if (name == GL_FEEDBACK_BUFFER_POINTER)
        *result = gl->vertices.feedback.buffer;
    else
        ph_bad_enum(gl, name, "the name of a pointer");
}

void ph_get_array_binding(ph_context *gl, GLenum name, double *result)
{
    const ph_array_state *arrays = &gl->vertices.arrays;
    const ph_buffer *buffer =
        name == GL_ARRAY_BUFFER_BINDING ? arrays->array_buffer : arrays->element_buffer;
    for (size_t i = 0; i < PH_COUNT(kinds); i++)
        if (kinds[i].binding == name)
            buffer = array_of(gl, (ph_attribute)i)->buffer;
    *result = ph_buffer_name(buffer);
}

static void for_each_buffer(const ph_array_state *arrays, void (*action)(ph_shared *buffer))
{
    for (int i = 0; i < PH_ARRAYS; i++)
        if (arrays->of[i].buffer)
            action(&arrays->of[i].buffer->shared);
    if (arrays->array_buffer)
        action(&arrays->array_buffer->shared);
    if (arrays->element_buffer)
        action(&arrays->element_buffer->shared);
}

void ph_arrays_save(const ph_context *gl, ph_array_state *saved)
{
    *saved = gl->vertices.arrays;
    for_each_buffer(saved, ph_retain);
}

void ph_arrays_restore(ph_context *gl, const ph_array_state *saved)
{
    for_each_buffer(saved, ph_retain);
    ph_arrays_discard(&gl->vertices.arrays);
    gl->vertices.arrays = *saved;
}

void ph_arrays_discard(ph_array_state *saved)
{
    for_each_buffer(saved, ph_release);
}
