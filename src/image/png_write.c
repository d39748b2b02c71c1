#include <errno.h>
#include <string.h>

#include "image/deflate.h"
#include "image/png_file.h"
#include "image/png_format.h"
#include "platform/compiler.h"

enum {
    MAX_PIXEL_BYTES = 4,
    MAX_ROW_BYTES = MAX_PIXEL_BYTES * PH_PNG_MAX_SIZE,
    CHUNK_OVERHEAD = 12,
    FILTER_GROUP = 16 /* bytes that are filtered together, for the compiler to vectorise */
};

typedef struct {
    ph_new_file file;
    ph_deflater *deflater;
    int pixel_bytes;
    bool in_later_frame; /* of an animation, whose data goes in numbered chunks */
    uint32_t sequence;
    /* Each starts with a pixel of zeros, which filters take for what lies to the left. */
    uint8_t row[MAX_PIXEL_BYTES + MAX_ROW_BYTES], above[MAX_PIXEL_BYTES + MAX_ROW_BYTES];
    uint8_t filtered[2][1 + MAX_ROW_BYTES];
    char path[];
} writer;

static uint8_t *put_number(uint8_t *to, uint32_t value, int bytes)
{
    while (bytes-- > 0)
        *to++ = (uint8_t)(value >> 8 * bytes);
    return to;
}

static void put_chunk(writer *png, const char type[4], const uint8_t *data, size_t size)
{
    const bool numbered = type[0] == 'f'; /* fcTL and fdAT */
    const size_t lead_size = numbered ? 12 : 8;
    uint8_t lead[12], checksum[4];
    memcpy(put_number(lead, (uint32_t)(size + lead_size - 8), 4), type, 4);
    if (numbered)
        put_number(lead + 8, png->sequence++, 4);
    put_number(checksum, ph_crc32(ph_crc32(0, lead + 4, lead_size - 4), data, size), 4);
    ph_new_file_write(&png->file, lead, lead_size);
    ph_new_file_write(&png->file, data, size);
    ph_new_file_write(&png->file, checksum, sizeof checksum);
}

static void put_compressed(void *data, const uint8_t *bytes, size_t size)
{
    writer *png = data;
    put_chunk(png, png->in_later_frame ? "fdAT" : "IDAT", bytes, size);
}

static void put_header(writer *png, int width, int height, ph_png_color_type type)
{
    uint8_t header[PH_PNG_HEADER_SIZE] = {[8] = type == PH_PNG_GREY ? 16 : 8, [9] = (uint8_t)type};
    put_number(put_number(header, (uint32_t)width, 4), (uint32_t)height, 4);
    png->pixel_bytes = type == PH_PNG_GREY ? 2 : type == PH_PNG_RGB ? 3 : 4;
    ph_new_file_write(&png->file, PH_PNG_SIGNATURE, PH_PNG_SIGNATURE_SIZE);
    put_chunk(png, "IHDR", header, sizeof header);
}

static bool check_file(const writer *png, ph_png_error *error)
{
    const int failure = png->file.failure;
    return !failure || ph_png_fail(error, "save", png->path,
                                   failure == ENOMEM ? PH_PNG_NO_MEMORY : strerror(failure));
}

static void free_writer(writer *png)
{
    free(png->deflater);
    free(png);
}

static bool close_writer(writer *png, ph_png_error *error)
{
    put_chunk(png, "IEND", NULL, 0);
    ph_new_file_close(&png->file);
    const bool saved = check_file(png, error);
    free_writer(png);
    return saved;
}

static writer *open_writer(const char *path, ph_png_error *error)
{
    const size_t path_size = strlen(path) + 1;
    writer *png = calloc(1, sizeof *png + path_size);
    if (!png) {
        ph_png_fail(error, "save", path, PH_PNG_NO_MEMORY);
        return NULL;
    }
    memcpy(png->path, path, path_size);
    png->deflater = ph_deflater_create(put_compressed, png);
    if (png->deflater)
        ph_new_file_open(&png->file, path);
    else
        png->file.failure = ENOMEM;
    if (png->file.failure) {
        close_writer(png, error);
        return NULL;
    }
    return png;
}

static bool check_size(const char *path, int width, int height, ph_png_error *error)
{
    return ph_png_size_fits(width, height) || ph_png_fail(error, "save", path, PH_PNG_BAD_SIZE);
}

/* Where the next row's bytes go. */
static uint8_t *row_bytes(writer *png)
{
    return png->row + MAX_PIXEL_BYTES;
}

/* Returns the sum of the differences: the smaller it is, the better they tend to compress. */
PH_INLINE unsigned filter_with(ph_png_filter filter, const uint8_t *row, const uint8_t *above,
                               int step, int size, uint8_t *restrict to)
{
    unsigned cost = 0;
    for (int group = 0; group < size; group += FILTER_GROUP)
        for (int lane = 0; lane < FILTER_GROUP; lane++) {
            const int i = group + lane;
            to[i] = (uint8_t)(row[i] -
                              ph_png_predict(filter, row[i - step], above[i], above[i - step]));
            cost += (unsigned)abs((int8_t)to[i]);
        }
    return cost;
}

static unsigned filter_row(writer *png, ph_png_filter filter, int size, uint8_t *to)
{
    const uint8_t *row = row_bytes(png), *above = png->above + MAX_PIXEL_BYTES;
    *to++ = (uint8_t)filter;
    switch (filter) {
    case PH_FILTER_NONE:
        return filter_with(PH_FILTER_NONE, row, above, png->pixel_bytes, size, to);
    case PH_FILTER_UP:
        return filter_with(PH_FILTER_UP, row, above, png->pixel_bytes, size, to);
    case PH_FILTER_LEFT:
        return filter_with(PH_FILTER_LEFT, row, above, png->pixel_bytes, size, to);
    default:
        return filter_with(PH_FILTER_PAETH, row, above, png->pixel_bytes, size, to);
    }
}

static void put_row(writer *png, int width)
{
    static const ph_png_filter filters[] = {PH_FILTER_UP, PH_FILTER_NONE, PH_FILTER_LEFT,
                                            PH_FILTER_PAETH};
    const int size = width * png->pixel_bytes;
    unsigned least = ~0U;
    int best = 0;
    for (size_t i = 0; i < PH_COUNT(filters) && least > 0; i++) {
        const unsigned cost = filter_row(png, filters[i], size, png->filtered[!best]);
        if (cost < least) {
            least = cost;
            best = !best;
        }
    }
    ph_deflate(png->deflater, png->filtered[best], (size_t)size + 1);
    memcpy(png->above + MAX_PIXEL_BYTES, row_bytes(png), (size_t)size);
}

/* Converts the first `width` pixels of a row, counted from the top, to the writer's format. */
static void fetch_row(writer *png, const ph_pixmap *pixmap, int row, int width)
{
    enum { BATCH = 256 };
    uint8_t *to = row_bytes(png);
    for (int x = 0; x < width; x += BATCH) {
        const int count = width - x < BATCH ? width - x : BATCH;
        uint32_t colors[BATCH];
        ph_pixmap_read(pixmap, x, pixmap->height - 1 - row, count, colors);
        for (int i = 0; i < count; i++) {
            if (pixmap->layout == PH_LAYOUT_INDEX)
                colors[i] |= (colors[i] & 0xFF) * 0x010100;
            for (int channel = 0; channel < png->pixel_bytes; channel++)
                *to++ = (uint8_t)(colors[i] >> 8 * channel);
        }
    }
}

bool ph_png_save(const char *path, const ph_pixmap *pixmap, ph_png_alpha alpha, ph_png_error *error)
{
    writer *png =
        check_size(path, pixmap->width, pixmap->height, error) ? open_writer(path, error) : NULL;
    if (!png)
        return false;
    put_header(png, pixmap->width, pixmap->height,
               alpha == PH_PNG_WITH_ALPHA ? PH_PNG_RGBA : PH_PNG_RGB);
    for (int row = 0; row < pixmap->height && !png->file.failure; row++) {
        fetch_row(png, pixmap, row, pixmap->width);
        put_row(png, pixmap->width);
    }
    ph_deflate_finish(png->deflater);
    return close_writer(png, error);
}

bool ph_png_save_grey16(const char *path, const uint16_t *samples, int width, int height,
                        ph_png_error *error)
{
    writer *png = check_size(path, width, height, error) ? open_writer(path, error) : NULL;
    if (!png)
        return false;
    put_header(png, width, height, PH_PNG_GREY);
    for (int y = height - 1; y >= 0 && !png->file.failure; y--) {
        for (int x = 0; x < width; x++)
            put_number(row_bytes(png) + 2 * x, samples[(size_t)y * width + x], 2);
        put_row(png, width);
    }
    ph_deflate_finish(png->deflater);
    return close_writer(png, error);
}

struct ph_png_recording {
    writer *png;
    uint8_t *canvas; /* the latest frame: RGB, top row first */
    int width, height;
    uint32_t frame_count;
};

typedef struct {
    int left, top, right, bottom; /* the last two lie just outside */
} box;

ph_png_recording *ph_png_recording_start(const char *path, ph_png_error *error)
{
    ph_png_recording *recording = calloc(1, sizeof *recording);
    if (!recording) {
        ph_png_fail(error, "save", path, PH_PNG_NO_MEMORY);
        return NULL;
    }
    recording->png = open_writer(path, error);
    if (!recording->png) {
        free(recording);
        return NULL;
    }
    return recording;
}

static void put_frame_count(ph_png_recording *recording)
{
    uint8_t control[8] = {0}; /* the second number, 0, loops for ever */
    put_number(control, recording->frame_count, 4);
    put_chunk(recording->png, "acTL", control, sizeof control);
}

/* Copies the frame to the canvas, and returns the box around what changed: never an empty one. */
static box update_canvas(ph_png_recording *recording, const ph_pixmap *frame)
{
    const size_t row_size = (size_t)recording->width * 3;
    uint8_t *fresh = row_bytes(recording->png);
    box changed = {recording->width, recording->height, 0, 0};
    for (int row = 0; row < recording->height; row++) {
        uint8_t *kept = recording->canvas + row * row_size;
        memset(fresh, 0, row_size);
        if (row < frame->height)
            fetch_row(recording->png, frame, row,
                      frame->width < recording->width ? frame->width : recording->width);
        if (memcmp(kept, fresh, row_size) == 0)
            continue;
        for (int x = 0; x < recording->width; x++) {
            if (memcmp(kept + 3 * x, fresh + 3 * x, 3) != 0) {
                changed.left = x < changed.left ? x : changed.left;
                changed.right = x >= changed.right ? x + 1 : changed.right;
            }
        }
        changed.top = row < changed.top ? row : changed.top;
        changed.bottom = row + 1;
        memcpy(kept, fresh, row_size);
    }
    return changed.bottom > 0 ? changed : (box){0, 0, 1, 1};
}

static void put_frame(ph_png_recording *recording, box area, unsigned milliseconds)
{
    writer *png = recording->png;
    const int width = area.right - area.left;
    const int place[] = {width, area.bottom - area.top, area.left, area.top};
    const unsigned unit = milliseconds > UINT16_MAX ? 1000 : 1;
    const unsigned delay = milliseconds / unit < UINT16_MAX ? milliseconds / unit : UINT16_MAX;
    uint8_t control[22] = {0}; /* the last two zeros: replace the area, and leave it there */
    uint8_t *next = control;
    for (size_t i = 0; i < PH_COUNT(place); i++)
        next = put_number(next, (uint32_t)place[i], 4);
    put_number(put_number(next, delay, 2), 1000 / unit, 2);
    put_chunk(png, "fcTL", control, sizeof control);

    memset(png->above, 0, sizeof png->above);
    for (int row = area.top; row < area.bottom; row++) {
        memcpy(row_bytes(png), recording->canvas + ((size_t)row * recording->width + area.left) * 3,
               (size_t)width * 3);
        put_row(png, width);
    }
    ph_deflate_finish(png->deflater);
}

bool ph_png_recording_add(ph_png_recording *recording, const ph_pixmap *frame,
                          unsigned milliseconds, ph_png_error *error)
{
    writer *png = recording->png;
    if (!check_size(png->path, frame->width, frame->height, error))
        return false;
    png->in_later_frame = recording->frame_count > 0;
    if (!png->in_later_frame) {
        recording->canvas = calloc((size_t)frame->width * frame->height, 3);
        if (!recording->canvas) {
            png->file.failure = ENOMEM;
            return check_file(png, error);
        }
        recording->width = frame->width;
        recording->height = frame->height;
        put_header(png, frame->width, frame->height, PH_PNG_RGB);
        put_frame_count(recording);
    }
    const box changed = update_canvas(recording, frame),
              whole = {0, 0, frame->width, frame->height};
    put_frame(recording, png->in_later_frame ? changed : whole, milliseconds);
    recording->frame_count++;
    return check_file(png, error);
}

bool ph_png_recording_finish(ph_png_recording *recording, ph_png_error *error)
{
    writer *png = recording->png;
    if (recording->frame_count == 0 && !png->file.failure) {
        ph_png_fail(error, "save", png->path, "no frame was recorded");
        ph_png_recording_abandon(recording);
        return false;
    }
    ph_new_file_seek(&png->file, PH_PNG_SIGNATURE_SIZE + CHUNK_OVERHEAD + PH_PNG_HEADER_SIZE,
                     SEEK_SET);
    put_frame_count(recording);
    ph_new_file_seek(&png->file, 0, SEEK_END);
    free(recording->canvas);
    free(recording);
    return close_writer(png, error);
}

void ph_png_recording_abandon(ph_png_recording *recording)
{
    if (!recording)
        return;
    ph_new_file_discard(&recording->png->file);
    free_writer(recording->png);
    free(recording->canvas);
    free(recording);
}
