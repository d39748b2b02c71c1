/* GLU 1.3, section 3.1. Images are scaled a row at a time, so memory grows only with the width. */
#include <stdlib.h>
#include <string.h>

#include "glu/image/image.h"
#include "image/groups.h"
#include "platform/compiler.h"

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

static uint8_t *row_of(const ph_glu_image *image, int y, int z)
{
    return image->bytes + ph_image_row(&image->layout, y, z);
}

static int next_run(int x, int width)
{
    return width - x < PH_MAX_GROUPS ? width - x : PH_MAX_GROUPS;
}

static void add_groups(ph_group *sum, const ph_glu_image *from, const uint8_t *row, double weight)
{
    ph_group run[PH_MAX_GROUPS] = {{0}};
    for (int x = 0, count; x < from->size[0]; x += count) {
        count = next_run(x, from->size[0]);
        ph_decode_groups(&from->layout, row, x, count, run);
        for (int i = 0; i < count; i++)
            for (int c = 0; c < 4; c++)
                sum[x + i][c] += weight * run[i][c];
    }
}

PH_INLINE void blend_columns(ph_group pixel, const footprint *f, ph_group *sum, int from_width)
{
    ph_group total = {0};
    for (int step = 0; step < f->count; step++) {
        const double weight = weight_of(f, step), *old = sum[index_of(f, step, from_width)];
        PH_UNROLLED
        for (int c = 0; c < 4; c++)
            total[c] += weight * old[c];
    }
    memcpy(pixel, total, sizeof total);
}

static void write_groups(const ph_glu_image *to, uint8_t *row, const footprint *columns,
                         ph_group *sum, int from_width)
{
    const bool gray = to->layout.format->channel[0] == PH_LUMINANCE;
    const bool truncates =
        ph_is_index(to->layout.format->content) && to->layout.type->name != GL_FLOAT;
    for (int x = 0, count; x < to->size[0]; x += count) {
        ph_group run[PH_MAX_GROUPS];
        count = next_run(x, to->size[0]);
        for (int i = 0; i < count; i++) {
            blend_columns(run[i], &columns[x + i], sum, from_width);
            if (gray) /* Packing sums the three colours. */
                run[i][PH_GREEN] = run[i][PH_BLUE] = 0;
            if (truncates)
                run[i][0] += 0.5;
        }
        ph_encode_groups(&to->layout, row, x, count, run);
    }
}

/* Between two images of bytes, each byte is scaled as it is, whatever it means. */
static void add_bytes(ph_group *sum, const ph_glu_image *from, const uint8_t *row, double weight)
{
    const size_t step = from->layout.pixel_bytes;
    const uint8_t *in = row + from->layout.skip_pixels * step;
    for (int x = 0; x < from->size[0]; x++) {
        PH_UNROLLED
        for (size_t c = 0; c < 4; c++)
            if (c < step)
                sum[x][c] += weight * *in++;
    }
}

static void write_bytes(const ph_glu_image *to, uint8_t *row, const footprint *columns,
                        ph_group *sum, int from_width)
{
    const size_t step = to->layout.pixel_bytes;
    uint8_t *out = row + to->layout.skip_pixels * step;
    for (int x = 0; x < to->size[0]; x++) {
        ph_group pixel;
        blend_columns(pixel, &columns[x], sum, from_width);
        PH_UNROLLED
        for (size_t c = 0; c < 4; c++)
            if (c < step)
                *out++ = (uint8_t)(pixel[c] + 0.5);
    }
}

static bool are_bytes(const ph_glu_image *to, const ph_glu_image *from)
{
    return from->layout.type->name == GL_UNSIGNED_BYTE && to->layout.type == from->layout.type;
}

static void blend_rows(ph_group *sum, const ph_glu_image *from, const footprint *rows,
                       const footprint *layers, bool as_bytes)
{
    memset(sum, 0, from->size[0] * sizeof *sum);
    for (int k = 0; k < layers->count; k++) {
        const int z = index_of(layers, k, from->size[2]);
        for (int j = 0; j < rows->count; j++)
            (as_bytes ? add_bytes : add_groups)(sum, from,
                                                row_of(from, index_of(rows, j, from->size[1]), z),
                                                weight_of(layers, k) * weight_of(rows, j));
    }
}

static bool is_halving_of_bytes(const ph_glu_image *to, const ph_glu_image *from)
{
    return are_bytes(to, from) && from->size[0] / 2.0 == to->size[0] &&
           from->size[1] / 2.0 == to->size[1] && from->size[2] == 1 && to->size[2] == 1;
}

/* Nearly all mipmaps take this path. */
static void halve_bytes(const ph_glu_image *to, const ph_glu_image *from)
{
    const size_t step = from->layout.pixel_bytes;
    for (int y = 0; y < to->size[1]; y++) {
        const uint8_t *low = row_of(from, 2 * y, 0) + from->layout.skip_pixels * step;
        const uint8_t *high = low + from->layout.row_bytes;
        uint8_t *out = row_of(to, y, 0) + to->layout.skip_pixels * step;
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
    ph_group *sum = calloc(from->size[0], sizeof *sum);
    footprint *columns = calloc(to->size[0], sizeof *columns);
    const bool allocated = sum && columns, as_bytes = are_bytes(to, from);

    for (int x = 0; allocated && x < to->size[0]; x++)
        columns[x] = find_footprint(x, from->size[0], to->size[0], interpolate);
    for (int z = 0; allocated && z < to->size[2]; z++) {
        const footprint layers = find_footprint(z, from->size[2], to->size[2], interpolate);
        for (int y = 0; y < to->size[1]; y++) {
            const footprint rows = find_footprint(y, from->size[1], to->size[1], interpolate);
            blend_rows(sum, from, &rows, &layers, as_bytes);
            (as_bytes ? write_bytes : write_groups)(to, row_of(to, y, z), columns, sum,
                                                    from->size[0]);
        }
    }
    free(sum);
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
    const ph_pixel_store unpack = ph_glu_get_pixel_store(false),
                         pack = ph_glu_get_pixel_store(true);
    ph_glu_image from, to;
    GLint error = ph_glu_image_describe(
        &from, &(ph_image){2, width_in, height_in, 1, format, type_in, in}, &unpack);
    if (!error)
        error = ph_glu_image_describe(
            &to, &(ph_image){2, width_out, height_out, 1, format, type_out, out}, &pack);
    if (error)
        return error;
    return ph_glu_resample(&to, &from, true) ? 0 : GLU_OUT_OF_MEMORY;
}
