/* Storage modes, transfer modes and maps: OpenGL 1.5, sections 3.6.1 and 3.6.3. */
#include <math.h>
#include <stdlib.h>

#include "gl/pixels/commands.h"
#include "gl/variables.h"
#include "image/groups.h"

/* The variable of that name, if it lies in the `size` bytes at `part` of the context. */
static const ph_variable *find_within(const ph_context *gl, GLenum name, const void *part,
                                      size_t size)
{
    const ph_variable *row = ph_find_variable(name);
    const size_t start = (size_t)((const char *)part - (const char *)gl);
    return row && row->size && row->offset - start < size ? row : NULL;
}

static void store(ph_context *gl, const ph_variable *row, ph_values values)
{
    void *member = (char *)gl + row->offset;
    if (row->type == PH_TYPE_BYTE)
        *(bool *)member = ph_value(values, 0) != 0;
    else if (row->type == PH_TYPE_INT)
        *(int *)member = ph_value_int(values);
    else
        ph_values_get(values, member, 1);
}

void ph_pixel_store_set(ph_context *gl, GLenum name, ph_values values)
{
    const ph_variable *row = find_within(gl, name, &gl->pixels.pack, sizeof gl->pixels.pack);
    if (!row)
        row = find_within(gl, name, &gl->pixels.unpack, sizeof gl->pixels.unpack);
    const GLint value = ph_value_int(values);
    const bool is_alignment = name == GL_PACK_ALIGNMENT || name == GL_UNPACK_ALIGNMENT;
    if (!row)
        ph_bad_enum(gl, name, "a pixel storage mode");
    else if (is_alignment && value != 1 && value != 2 && value != 4 && value != 8)
        ph_error(gl, GL_INVALID_VALUE, "an alignment of %d is not 1, 2, 4 or 8", value);
    else if (row->type == PH_TYPE_INT && value < 0)
        ph_error(gl, GL_INVALID_VALUE, "%d is negative", value);
    else
        store(gl, row, values);
}

void ph_pixel_transfer(ph_context *gl, GLenum name, ph_values values)
{
    const ph_variable *row =
        find_within(gl, name, &gl->pixels.transfer, offsetof(ph_transfer, maps));
    if (row)
        store(gl, row, values);
    else
        ph_bad_enum(gl, name, "a pixel transfer mode");
}

static ph_pixel_map *find_map(ph_context *gl, GLenum name)
{
    if (name - GL_PIXEL_MAP_I_TO_I < PH_PIXEL_MAPS)
        return &gl->pixels.transfer.maps[name - GL_PIXEL_MAP_I_TO_I];
    ph_bad_enum(gl, name, "a pixel map");
    return NULL;
}

/* A map's entries convert as a row of indices or of red does. */
static ph_image_layout map_layout(GLenum name, GLsizei size, GLenum type)
{
    ph_image_layout layout;
    const GLenum format = name <= GL_PIXEL_MAP_S_TO_S ? GL_COLOR_INDEX : GL_RED;
    ph_image_lay_out(&layout, &PH_IMAGE_1D(size, format, type, NULL), &PH_TIGHT_STORE);
    return layout;
}

void ph_pixel_map_set(ph_context *gl, GLenum name, GLsizei size, GLenum type, const void *values)
{
    ph_pixel_map *map = find_map(gl, name);
    if (!map)
        return;
    if (size < 1 || size > PH_MAX_PIXEL_MAP) {
        ph_error(gl, GL_INVALID_VALUE, "a map has from 1 to %d entries, not %d", PH_MAX_PIXEL_MAP,
                 size);
        return;
    }
    if (name <= GL_PIXEL_MAP_I_TO_A && (size & (size - 1))) {
        ph_error(gl, GL_INVALID_VALUE, "the size of a map from indices, %d, is not a power of two",
                 size);
        return;
    }
    if (!values)
        return;
    float *entries = malloc(size * sizeof *entries);
    if (!entries) {
        ph_out_of_memory(gl, "the pixel map");
        return;
    }
    const ph_image_layout layout = map_layout(name, size, type);
    for (int i = 0; i < size; i++) {
        ph_group group;
        ph_decode_groups(&layout, values, i, 1, &group);
        if (name == GL_PIXEL_MAP_S_TO_S)
            group[0] = floor(group[0] + 0.5);
        entries[i] =
            (float)(layout.format->content == PH_COLORS ? ph_saturate(group[0]) : group[0]);
    }
    free(map->values);
    *map = (ph_pixel_map){size, entries};
}

void ph_get_pixel_map(ph_context *gl, GLenum name, GLenum type, void *values)
{
    const ph_pixel_map *map = find_map(gl, name);
    if (!map || !values)
        return;
    const ph_image_layout layout = map_layout(name, map->size, type);
    for (int i = 0; i < map->size; i++) {
        ph_group group = {ph_pixel_map_at(map, i)};
        ph_encode_groups(&layout, values, i, 1, &group);
    }
}

void ph_pixels_init(ph_context *gl)
{
    for (int row = 0; row < 32; row++)
        gl->pixels.polygon_stipple[row] = UINT32_MAX;
}

void ph_pixels_release(ph_context *gl)
{
    for (int map = 0; map < PH_PIXEL_MAPS; map++)
        free(gl->pixels.transfer.maps[map].values);
}
