#include "gl/vertices/fetch.h"

#include "gl/vertices/buffers.h"
#include "gl/vertices/convert.h"
#include "platform/prefetch.h"

bool ph_source_init(ph_source *source, const ph_array *array)
{
    const size_t element_size = (size_t)array->size * ph_component_size(array->type);
    *source = (ph_source){array->pointer, array->stride ? (size_t)array->stride : element_size,
                          UINT32_MAX, array->type, array->size};
    if (!array->buffer)
        return array->pointer && !array->orphaned;
    const size_t offset = (uintptr_t)array->pointer, size = array->buffer->size;
    if (source->stride > 0 && offset < size && element_size <= size - offset) {
        source->data = array->buffer->data + offset;
        source->limit = (uint32_t)((size - offset - element_size) / source->stride + 1);
    } else {
        source->limit = 0;
    }
    return true;
}

uint32_t ph_enabled_arrays(const ph_array_state *arrays)
{
    uint32_t enabled = 0;
#pragma GCC unroll 16
    for (int attribute = 0; attribute < PH_ARRAYS; attribute++)
        enabled |= (uint32_t)arrays->of[attribute].enabled << attribute;
    return enabled;
}

bool ph_arrays_are_mapped(const ph_array_state *arrays, uint32_t attributes)
{
    for (; attributes; attributes &= attributes - 1) {
        const ph_array *array = &arrays->of[__builtin_ctz(attributes)];
        if (array->buffer && array->buffer->mapped)
            return true;
    }
    return false;
}

bool ph_fetcher_init(ph_fetcher *fetcher, const ph_array_state *arrays, uint32_t wanted)
{
    uint32_t found = 0;
    ph_source *source = fetcher->sources;
    for (uint32_t left = wanted & ((1U << PH_ARRAYS) - 1); left; left &= left - 1) {
        const int attribute = __builtin_ctz(left);
        if (arrays->of[attribute].enabled && ph_source_init(source, &arrays->of[attribute])) {
            found |= 1U << attribute;
            source++;
        }
    }
    ph_vertex_layout_init(&fetcher->layout, found);
    return found & 1U << PH_POSITION;
}

static bool is_normalized(int attribute)
{
    return attribute == PH_NORMAL || attribute == PH_COLOR || attribute == PH_SECONDARY_COLOR;
}

ph_vec4 ph_fetch_one(const ph_source *source, int attribute, uint32_t element)
{
    if (element >= source->limit)
        return (ph_vec4){0, 0, 0, 1};
    const unsigned char *data = source->data + element * source->stride;
    if (source->type == GL_FLOAT)
        return ph_convert(data, GL_FLOAT, source->size, false);
    if (attribute == PH_EDGE_FLAG)
        return (ph_vec4){*data != 0, 0, 0, 1};
    return ph_convert(data, source->type, source->size, is_normalized(attribute));
}

/* Which elements to read: those of the list, or if that is NULL, consecutive ones. */
typedef struct {
    const uint32_t *list;
    uint32_t first;
    int count;
} selection;

PH_INLINE uint32_t element_at(selection elements, int i)
{
    return elements.list ? elements.list[i] : elements.first + (uint32_t)i;
}

/* The loop for a constant type and size. Bytes are normalized. */
PH_INLINE void fetch_as(ph_source source, GLenum type, int size, selection elements, ph_vec4 *to,
                        int stride)
{
    for (int i = 0; i < elements.count; i++, to += stride) {
        const uint32_t element = element_at(elements, i);
        ph_will_write(to, 2 * PH_PREFETCH_DISTANCE, 1);
        if (PH_UNLIKELY(element >= source.limit))
            *to = (ph_vec4){0, 0, 0, 1};
        else
            *to = ph_convert(source.data + element * source.stride, type, size, true);
    }
}

PH_INLINE void fetch(const ph_fetcher *fetcher, selection elements, ph_vec4 *to)
{
    const int stride = fetcher->layout.stride;
    for (int slot = 0; slot < stride; slot++, to++) {
        const ph_source source = fetcher->sources[slot];
        if (source.type == GL_FLOAT && source.size == 3)
            fetch_as(source, GL_FLOAT, 3, elements, to, stride);
        else if (source.type == GL_FLOAT && source.size == 2)
            fetch_as(source, GL_FLOAT, 2, elements, to, stride);
        else if (source.type == GL_FLOAT && source.size == 4)
            fetch_as(source, GL_FLOAT, 4, elements, to, stride);
        else if (source.type == GL_DOUBLE && source.size == 3)
            fetch_as(source, GL_DOUBLE, 3, elements, to, stride);
        else if (source.type == GL_UNSIGNED_BYTE && source.size == 4)
            fetch_as(source, GL_UNSIGNED_BYTE, 4, elements, to, stride);
        else if (source.type == GL_UNSIGNED_BYTE && source.size == 3)
            fetch_as(source, GL_UNSIGNED_BYTE, 3, elements, to, stride);
        else
            for (int i = 0; i < elements.count; i++)
                to[(size_t)i * stride] =
                    ph_fetch_one(&source, fetcher->layout.order[slot], element_at(elements, i));
    }
}

void ph_fetch_range(const ph_fetcher *fetcher, uint32_t first, int count, ph_vec4 *vertices)
{
    fetch(fetcher, (selection){NULL, first, count}, vertices);
}

void ph_fetch_elements(const ph_fetcher *fetcher, const uint32_t *elements, int count,
                       ph_vec4 *vertices)
{
    fetch(fetcher, (selection){elements, 0, count}, vertices);
}

void ph_fetch_indices(const ph_source *source, uint32_t first, int count, uint32_t *elements)
{
    const unsigned char *data = source->data + first * source->stride;
    if (source->type == GL_UNSIGNED_INT)
        memcpy(elements, data, count * sizeof *elements);
    else if (source->type == GL_UNSIGNED_SHORT)
        for (int i = 0; i < count; i++)
            elements[i] = PH_LOAD(GLushort, data, i);
    else
        for (int i = 0; i < count; i++)
            elements[i] = data[i];
}
