/* The steps of reading return the cause of a failure, or NULL. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "image/inflate.h"
#include "image/png_format.h"
#include "platform/compiler.h"

/* Room for the largest picture that we save, even if it does not compress. */
enum { MAX_FILE_SIZE = 1280 << 20, MAX_PIXEL_BYTES = 8 };

static const char truncated[] = "the file is cut short";
static const char bad_pixels[] = "its compressed pixels are damaged";
static const char not_png[] = "it is not a PNG file";

typedef struct {
    int width, height, depth, channels;
    ph_png_color_type type;
    bool interlaced, has_transparency;
    uint8_t palette[256][4];
    unsigned palette_size;
    unsigned transparent[3]; /* the samples of the one clear colour */
    uint8_t *compressed;
    size_t compressed_size;
} reader;

/* The pixels that one pass of the file holds. */
typedef struct {
    uint8_t x, y, step_x, step_y;
} pass;

static uint32_t number_at(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

static unsigned sample_at(const uint8_t *samples, int index, int depth)
{
    if (depth == 16)
        return samples[2 * index] << 8 | samples[2 * index + 1];
    return samples[index * depth / 8] >> (8 - depth - index * depth % 8) & ((1U << depth) - 1);
}

static const char *read_header(reader *png, const uint8_t *data)
{
    static const struct {
        uint8_t channels, depths;
    } types[] = {[PH_PNG_GREY] = {1, 1 | 2 | 4 | 8 | 16},
                 [PH_PNG_RGB] = {3, 8 | 16},
                 [PH_PNG_PALETTE] = {1, 1 | 2 | 4 | 8},
                 [PH_PNG_GREY_ALPHA] = {2, 8 | 16},
                 [PH_PNG_RGBA] = {4, 8 | 16}};
    const unsigned depth = data[8], type = data[9];
    if (!ph_png_size_fits(number_at(data), number_at(data + 4)))
        return PH_PNG_BAD_SIZE;
    if (type >= PH_COUNT(types) || !(types[type].depths & depth) || (depth & (depth - 1)) ||
        data[10] != 0 || data[11] != 0 || data[12] > 1)
        return "its header names a format that PNG does not have";
    png->width = (int)number_at(data);
    png->height = (int)number_at(data + 4);
    png->depth = (int)depth;
    png->type = (ph_png_color_type)type;
    png->channels = types[type].channels;
    png->interlaced = data[12];
    return NULL;
}

static const char *read_palette(reader *png, const uint8_t *data, size_t size)
{
    if (size % 3 != 0 || size / 3 > PH_COUNT(png->palette))
        return "its palette is damaged";
    png->palette_size = (unsigned)(size / 3);
    for (unsigned i = 0; i < png->palette_size; i++)
        memcpy(png->palette[i], data + 3 * i, 3);
    return NULL;
}

static const char *read_transparency(reader *png, const uint8_t *data, size_t size)
{
    if (png->type == PH_PNG_GREY_ALPHA || png->type == PH_PNG_RGBA)
        return NULL;
    png->has_transparency = true;
    if (png->type == PH_PNG_PALETTE && size <= PH_COUNT(png->palette)) {
        for (size_t i = 0; i < size; i++)
            png->palette[i][3] = data[i];
        return NULL;
    }
    if (size != 2 * (size_t)png->channels)
        return "its transparency is damaged";
    for (int i = 0; i < png->channels; i++)
        png->transparent[i] = sample_at(data, i, 16) & ((1U << png->depth) - 1);
    return NULL;
}

static const char *read_chunk(reader *png, const uint8_t *type, const uint8_t *data, size_t size)
{
    enum { OPTIONAL_BIT = 0x20 };
    if (png->width == 0) {
        const bool is_header = memcmp(type, "IHDR", 4) == 0 && size == PH_PNG_HEADER_SIZE;
        return is_header ? read_header(png, data) : "it does not start with a header";
    }
    if (memcmp(type, "PLTE", 4) == 0)
        return read_palette(png, data, size);
    if (memcmp(type, "tRNS", 4) == 0)
        return read_transparency(png, data, size);
    if (memcmp(type, "IDAT", 4) == 0) {
        memcpy(png->compressed + png->compressed_size, data, size);
        png->compressed_size += size;
        return NULL;
    }
    return type[0] & OPTIONAL_BIT ? NULL
                                  : "it has a required chunk that is unknown or out of place";
}

static const char *read_chunks(reader *png, const uint8_t *next, size_t left)
{
    enum { OVERHEAD = 12 };
    while (left >= OVERHEAD && number_at(next) <= left - OVERHEAD) {
        const size_t size = number_at(next);
        const uint8_t *type = next + 4, *data = next + 8;
        if (ph_crc32(0, type, 4 + size) != number_at(data + size))
            return "a checksum is wrong, so the file is damaged";
        if (png->width > 0 && memcmp(type, "IEND", 4) == 0)
            return NULL;
        const char *problem = read_chunk(png, type, data, size);
        if (problem)
            return problem;
        next += size + OVERHEAD;
        left -= size + OVERHEAD;
    }
    return truncated;
}

static size_t row_size(const reader *png, int width)
{
    return ((size_t)width * png->channels * png->depth + 7) / 8;
}

/* False for an index past the palette's end. */
static bool convert_pixel(const reader *png, const uint8_t *row, int x, uint8_t rgba[4])
{
    if (png->type == PH_PNG_PALETTE) {
        const unsigned index = sample_at(row, x, png->depth);
        memcpy(rgba, png->palette[index], 4);
        return index < png->palette_size;
    }
    const unsigned max = (1U << png->depth) - 1;
    uint8_t levels[4] = {0};
    bool clear = png->has_transparency;
    for (int i = 0; i < png->channels; i++) {
        const unsigned sample = sample_at(row, x * png->channels + i, png->depth);
        clear = clear && sample == png->transparent[i];
        levels[i] = (uint8_t)(png->depth == 8 ? sample : (sample * 255 + max / 2) / max);
    }
    for (int i = 0; i < 3; i++)
        rgba[i] = levels[png->channels < 3 ? 0 : i];
    rgba[3] = png->channels % 2 == 0 ? levels[png->channels - 1] : clear ? 0 : 255;
    return true;
}

/* `rows` has room for two rows, each after a pixel of zeros. */
static const char *read_pass(const reader *png, ph_inflater *z, pass part, uint8_t *rows,
                             const ph_pixmap *pixmap)
{
    const int width = (png->width - part.x + part.step_x - 1) / part.step_x;
    const ptrdiff_t size = (ptrdiff_t)row_size(png, width), step = (ptrdiff_t)row_size(png, 1);
    memset(rows, 0, 2 * (size_t)(MAX_PIXEL_BYTES + size));
    uint8_t *row = rows + MAX_PIXEL_BYTES, *above = row + size + MAX_PIXEL_BYTES;
    for (int y = part.y; y < png->height && width > 0; y += part.step_y) {
        uint8_t filter;
        if (!ph_inflate(z, &filter, 1) || filter >= PH_FILTER_COUNT ||
            !ph_inflate(z, row, (size_t)size))
            return bad_pixels;
        for (ptrdiff_t i = 0; i < size; i++)
            row[i] += ph_png_predict(filter, row[i - step], above[i], above[i - step]);
        uint8_t *to = pixmap->bottom_row + (png->height - 1 - y) * pixmap->stride;
        for (int x = 0; x < width; x++)
            if (!convert_pixel(png, row, x, to + 4 * (part.x + x * part.step_x)))
                return "a pixel's colour is not in its palette";
        uint8_t *const done = row;
        row = above;
        above = done;
    }
    return NULL;
}

static const char *read_pixels(const reader *png, ph_pixmap *pixmap)
{
    static const pass whole[] = {{0, 0, 1, 1}};
    static const pass adam7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                                 {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    /* A short file gets no memory on the word of its header. */
    if (row_size(png, png->width) * png->height / PH_INFLATE_MAX_RATIO > png->compressed_size)
        return bad_pixels;
    *pixmap = (ph_pixmap){malloc((size_t)png->width * png->height * 4), (ptrdiff_t)png->width * 4,
                          png->width, png->height, PH_LAYOUT_RGBA};
    uint8_t *rows = malloc(2 * (MAX_PIXEL_BYTES + row_size(png, png->width)));
    ph_inflater *z = ph_inflater_create(png->compressed, png->compressed_size);
    const char *problem = pixmap->bottom_row && rows && z ? NULL : PH_PNG_NO_MEMORY;

    const pass *passes = png->interlaced ? adam7 : whole;
    const size_t pass_count = png->interlaced ? PH_COUNT(adam7) : PH_COUNT(whole);
    for (size_t i = 0; i < pass_count && !problem; i++)
        problem = read_pass(png, z, passes[i], rows, pixmap);
    if (!problem && !ph_inflate_finish(z))
        problem = bad_pixels;
    free(z);
    free(rows);
    return problem;
}

static const char *check_signature(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return "the file is empty";
    return size >= PH_PNG_SIGNATURE_SIZE &&
                   memcmp(bytes, PH_PNG_SIGNATURE, PH_PNG_SIGNATURE_SIZE) == 0
               ? NULL
               : not_png;
}

bool ph_png_decode(const char *name, const uint8_t *bytes, size_t size, ph_png_image *image,
                   ph_png_error *error)
{
    *image = (ph_png_image){0};
    const char *problem = check_signature(bytes, size);
    if (problem)
        return ph_png_fail(error, "read", name, problem);
    reader png = {.compressed = malloc(size)};
    if (!png.compressed)
        return ph_png_fail(error, "read", name, PH_PNG_NO_MEMORY);
    memset(png.palette, 0xFF, sizeof png.palette);
    problem = read_chunks(&png, bytes + PH_PNG_SIGNATURE_SIZE, size - PH_PNG_SIGNATURE_SIZE);
    if (!problem)
        problem = read_pixels(&png, &image->pixmap);
    free(png.compressed);
    if (problem) {
        ph_png_image_free(image);
        return ph_png_fail(error, "read", name, problem);
    }
    image->has_alpha = png.has_transparency || png.channels % 2 == 0;
    return true;
}

static const char *read_file(FILE *file, uint8_t **bytes, size_t *size)
{
    uint8_t signature[PH_PNG_SIGNATURE_SIZE];
    const char *problem = check_signature(signature, fread(signature, 1, sizeof signature, file));
    if (problem)
        return ferror(file) ? strerror(errno) : problem;
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length <= 0 || fseek(file, 0, SEEK_SET) != 0)
        return strerror(errno);
    if (length > MAX_FILE_SIZE)
        return "the file is larger than 1280 MiB";
    *bytes = malloc((size_t)length);
    if (!*bytes)
        return PH_PNG_NO_MEMORY;
    *size = fread(*bytes, 1, (size_t)length, file);
    return ferror(file) ? strerror(errno) : NULL;
}

bool ph_png_load(const char *path, ph_png_image *image, ph_png_error *error)
{
    *image = (ph_png_image){0};
    FILE *file = fopen(path, "rb");
    if (!file)
        return ph_png_fail(error, "read", path, strerror(errno));
    uint8_t *bytes = NULL;
    size_t size = 0;
    const char *problem = read_file(file, &bytes, &size);
    fclose(file);
    const bool loaded = problem ? ph_png_fail(error, "read", path, problem)
                                : ph_png_decode(path, bytes, size, image, error);
    free(bytes);
    return loaded;
}

void ph_png_image_free(ph_png_image *image)
{
    free(image->pixmap.bottom_row);
    *image = (ph_png_image){0};
}
