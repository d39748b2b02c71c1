/* GLU 1.3, section 3.1. Images are scaled a row at a time, so memory grows only with the width. */
#include <stdlib.h>
#include <string.h>

#include "glu/image/image.h"

/* The old pixels under a new one, along one axis. */
typedef struct {
    int first, count;
    double first_weight, inner_weight, last_weight;
} footprint;

static footprint find_footprint(int index, int from_size, int to_size, bool interpolate)
{
    /* In these units every boundary is a whole number. */
    const int64_t pixel = 2 * (int64_t)to_size;
    const int64_t radius = interpolate && to_size > from_size ? to_size : from_size;
    const int64_t centre = (2 * (int64_t)index + 1) * from_size;
    const int64_t low = centre - radius, high = centre + radius;
    const int64_t first = low < 0 ? -1 : low / pixel, last = (high - 1) / pixel;
    const double width = 2 * (double)radius;
    return (footprint){
        .first = (int)(first < 0 ? from_size - 1 : first),
        .count = (int)(last - first + 1),
        .first_weight = first == last ? 1 : (double)((first + 1) * pixel - low) / width,
        .inner_weight = (double)pixel / width,
        .last_weight = (double)(high - last * pixel) / width,
    };
}

static double weight_of(const footprint *f, int step)
{
    return step == 0 ? f->first_weight : step == f->count - 1 ? f->last_weight : f->inner_weight;
}

static int index_of(const footprint *f, int step, int size)
{
    return step < size - f->first ? f->first + step : step - (size - f->first);
}

static void blend_rows(double *restrict sum, double *restrict row, const ph_glu_image *from,
                       const footprint *rows, const footprint *layers)
{
    const size_t length = (size_t)from->size[0] * from->format.components;
    memset(sum, 0, length * sizeof *sum);
    for (int k = 0; k < layers->count; k++) {
        for (int j = 0; j < rows->count; j++) {
            const double weight = weight_of(layers, k) * weight_of(rows, j);
            ph_glu_read_row(from, index_of(rows, j, from->size[1]),
                            index_of(layers, k, from->size[2]), row);
            for (size_t i = 0; i < length; i++)
                sum[i] += weight * row[i];
        }
    }
}

static void blend_columns(double *row, const double *sum, const footprint *columns,
                          const ph_glu_image *to, const ph_glu_image *from)
{
    const size_t components = from->format.components;
    for (int c = 0; c < (int)components; c++) {
        const double scale =
            ph_glu_component_unit(&to->format, c) / ph_glu_component_unit(&from->format, c);
        for (int x = 0; x < to->size[0]; x++) {
            const footprint *f = &columns[x];
            double value = 0;
            for (int i = 0; i < f->count; i++)
                value += weight_of(f, i) * sum[index_of(f, i, from->size[0]) * components + c];
            row[x * components + c] = value * scale;
        }
    }
}

static bool is_halving_of_bytes(const ph_glu_image *to, const ph_glu_image *from)
{
    return from->format.type->name == GL_UNSIGNED_BYTE && to->format.type == from->format.type &&
           from->size[0] / 2.0 == to->size[0] && from->size[1] / 2.0 == to->size[1] &&
           from->size[2] == 1 && to->size[2] == 1;
}

/* Nearly all mipmaps take this path. It gives the same bytes as the general one. */
static void halve_bytes(const ph_glu_image *to, const ph_glu_image *from)
{
    const size_t step = from->format.components;
    for (int y = 0; y < to->size[1]; y++) {
        const uint8_t *low = ph_glu_image_row(from, 2 * y, 0) + from->first_element;
        const uint8_t *high = low + from->row_stride;
        uint8_t *out = ph_glu_image_row(to, y, 0) + to->first_element;
        for (int x = to->size[0]; x > 0; x--, low += 2 * step, high += 2 * step)
            for (size_t c = 0; c < step; c++)
                *out++ = (uint8_t)((low[c] + low[step + c] + high[c] + high[step + c] + 2) / 4);
    }
}

bool ph_glu_resample(const ph_glu_image *to, const ph_glu_image *from, bool interpolate)
{
    if (is_halving_of_bytes(to, from)) {
        halve_bytes(to, from);
        return true;
    }
    const size_t pixel_size = from->format.components * sizeof(double);
    double *sum = calloc(from->size[0], pixel_size);
    double *row = calloc(from->size[0] > to->size[0] ? from->size[0] : to->size[0], pixel_size);
    footprint *columns = calloc(to->size[0], sizeof *columns);
    const bool allocated = sum && row && columns;

    for (int x = 0; allocated && x < to->size[0]; x++)
        columns[x] = find_footprint(x, from->size[0], to->size[0], interpolate);
    for (int z = 0; allocated && z < to->size[2]; z++) {
        const footprint layers = find_footprint(z, from->size[2], to->size[2], interpolate);
        for (int y = 0; y < to->size[1]; y++) {
            const footprint rows = find_footprint(y, from->size[1], to->size[1], interpolate);
            blend_rows(sum, row, from, &rows, &layers);
            blend_columns(row, sum, columns, to, from);
            ph_glu_write_row(to, y, z, row);
        }
    }
    free(sum);
    free(row);
    free(columns);
    return allocated;
}

PH_GLU(GLint)
gluScaleImage(GLenum format, GLsizei width_in, GLsizei height_in, GLenum type_in, const void *in,
              GLsizei width_out, GLsizei height_out, GLenum type_out, void *out)
{
    PH_DEFAULT_FLOAT_MODE;
    if (width_in == 0 || height_in == 0 || width_out == 0 || height_out == 0)
        return 0;
    if (width_in < 0 || height_in < 0 || width_out < 0 || height_out < 0 || !in || !out)
        return GLU_INVALID_VALUE;
    ph_glu_pixel_format format_in, format_out;
    GLint error = ph_glu_find_pixel_format(&format_in, format, type_in);
    if (!error)
        error = ph_glu_find_pixel_format(&format_out, format, type_out);
    if (error)
        return error;

    const ph_glu_pixel_store unpack = ph_glu_get_pixel_store(false, 2);
    const ph_glu_pixel_store pack = ph_glu_get_pixel_store(true, 2);
    const ph_glu_image from =
        ph_glu_image_at(in, &format_in, (const int[3]){width_in, height_in, 1}, &unpack);
    const ph_glu_image to =
        ph_glu_image_at(out, &format_out, (const int[3]){width_out, height_out, 1}, &pack);
    return ph_glu_resample(&to, &from, true) ? 0 : GLU_OUT_OF_MEMORY;
}
