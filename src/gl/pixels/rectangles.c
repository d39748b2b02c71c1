/* Drawing, copying and reading rectangles of pixels: OpenGL 1.5, sections 3.6.4, 4.3.2 and 4.3.3.
 */
#include <stdlib.h>
#include <string.h>

#include "gl/pixels/commands.h"
#include "gl/pixels/placement.h"
#include "platform/workers.h"

enum {
    STRIP = 512,     /* the columns that are zoomed at a time */
    SPAN = 4 * STRIP /* the most pixels of a row that are converted at a time */
};

/* An image in the program's memory, or else the words of part of one. */
typedef struct {
    ph_pixel_content content; /* of the words that it gives */
    const ph_converter *unpacker;
    const void *pixels;
    ph_rect part;
} pixel_source;

static void fetch(const ph_context *gl, const pixel_source *source, int x, int y, int count,
                  uint32_t *words)
{
    if (source->unpacker) {
        const size_t row = ph_image_row(&source->unpacker->layout, y, 0);
        ph_unpack_row(source->unpacker, (const uint8_t *)source->pixels + row, x, count, words);
    } else {
        const ph_rect *part = &source->part;
        const size_t first = (size_t)(y - part->y0) * (part->x1 - part->x0) + (x - part->x0);
        memcpy(words, (const uint32_t *)source->pixels + first, count * sizeof *words);
    }
    if (ph_is_index(source->content)) {
        const uint32_t mask =
            source->content == PH_STENCIL_INDICES ? gl->stencil.write_mask & 255 : 0;
        for (int i = 0; i < count; i++)
            words[i] = (words[i] & 255) | mask << 8;
    }
}

/* `columns` rise or fall. Pixels that a reduction skips cost no more than a few of those it keeps.
 */
static void fetch_zoomed(const ph_context *gl, const pixel_source *source, const int *columns,
                         int y, int count, uint32_t *words)
{
    const int first = ph_min(columns[0], columns[count - 1]);
    const int span = ph_max(columns[0], columns[count - 1]) - first + 1;
    if (span > SPAN) {
        for (int i = 0; i < count; i++)
            fetch(gl, source, columns[i], y, 1, &words[i]);
        return;
    }
    uint32_t unzoomed[SPAN];
    fetch(gl, source, first, y, span, unzoomed);
    for (int i = 0; i < count; i++)
        words[i] = unzoomed[columns[i] - first];
}

static ph_pixels_kind kind_of(ph_pixel_content content)
{
    if (content == PH_DEPTHS)
        return PH_PIXELS_DEPTH;
    return content == PH_STENCIL_INDICES ? PH_PIXELS_STENCIL : PH_PIXELS_COLOR;
}

/* `columns` has the source of each column of `area`, or is NULL if they are consecutive. */
static void draw_strip(ph_context *gl, const pixel_source *source, const ph_placement *placement,
                       ph_rect area, const int *columns)
{
    const int width = area.x1 - area.x0, left = ph_zoomed_source(&placement->x, area.x0);
    for (int y = area.y0; y < area.y1;) {
        const ph_rect band = ph_band_of(area, y);
        uint32_t *words = ph_queue_rectangle(gl, kind_of(source->content), band);
        if (!words)
            return;
        for (int previous = -1; y < band.y1; y++, words += width) {
            const int row = ph_zoomed_source(&placement->y, y);
            if (row == previous)
                memcpy(words, words - width, width * sizeof *words);
            else if (columns)
                fetch_zoomed(gl, source, columns, row, width, words);
            else
                fetch(gl, source, left, row, width, words);
            previous = row;
        }
    }
}

static void draw_source(ph_context *gl, const pixel_source *source, const ph_placement *placement)
{
    const ph_rect area = placement->area;
    if (placement->x.zoom == 1) {
        draw_strip(gl, source, placement, area, NULL);
        return;
    }
    for (int x = area.x0; x < area.x1; x += STRIP) {
        const int count = ph_min(STRIP, area.x1 - x);
        int columns[STRIP] = {0};
        for (int i = 0; i < count; i++)
            columns[i] = ph_zoomed_source(&placement->x, x + i);
        draw_strip(gl, source, placement, (ph_rect){x, area.y0, x + count, area.y1}, columns);
    }
}

static ph_pixel_content color_content(const ph_context *gl)
{
    return gl->visual.indexed ? PH_COLOR_INDICES : PH_COLORS;
}

static bool check_destination(ph_context *gl, ph_pixel_content content)
{
    if (content == PH_STENCIL_INDICES && !gl->draw->visual.stencil)
        ph_error(gl, GL_INVALID_OPERATION, "there is no stencil buffer to draw to");
    else if (content == PH_COLORS && gl->visual.indexed)
        ph_error(gl, GL_INVALID_OPERATION, "colours cannot be drawn in colour-index mode");
    else
        return true;
    return false;
}

void ph_draw_pixels(ph_context *gl, ph_image image)
{
    ph_image_layout layout;
    if (!ph_check_size(gl, image.width, image.height) ||
        !ph_check_image(gl, &image, &gl->pixels.unpack, &layout) ||
        !check_destination(gl, layout.format->content) ||
        !ph_begin_rectangle(gl, GL_DRAW_PIXEL_TOKEN) || !image.pixels)
        return;
    const ph_placement placement = ph_place_pixels(gl, (ph_rect){0, 0, image.width, image.height});
    if (ph_rect_is_empty(placement.area))
        return;
    const ph_pixel_content content =
        layout.format->content == PH_COLOR_INDICES ? color_content(gl) : layout.format->content;
    ph_converter unpacker = ph_unpacker(&layout, content, &gl->pixels.transfer);
    ph_unpack_tables tables;
    ph_tabulate(&unpacker, (size_t)image.width * image.height, &tables);
    draw_source(gl, &(pixel_source){content, &unpacker, image.pixels, {0}}, &placement);
}

/* The part of the image that the placement draws from. */
static ph_rect part_drawn(const ph_placement *placement)
{
    const int xa = ph_zoomed_source(&placement->x, placement->area.x0);
    const int xb = ph_zoomed_source(&placement->x, placement->area.x1 - 1);
    const int ya = ph_zoomed_source(&placement->y, placement->area.y0);
    const int yb = ph_zoomed_source(&placement->y, placement->area.y1 - 1);
    return (ph_rect){ph_min(xa, xb), ph_min(ya, yb), ph_max(xa, xb) + 1, ph_max(ya, yb) + 1};
}

/* Everything is read before anything is drawn, since the two areas may overlap. */
static void copy_area(ph_context *gl, const ph_reader *reader, const GLint box[4])
{
    const ph_rect area = ph_readable_area(gl, box);
    if (ph_rect_is_empty(area))
        return;
    const ph_placement placement = ph_place_pixels(
        gl, (ph_rect){area.x0 - box[0], area.y0 - box[1], area.x1 - box[0], area.y1 - box[1]});
    if (ph_rect_is_empty(placement.area))
        return;
    const ph_rect part = part_drawn(&placement);
    const int width = part.x1 - part.x0;
    uint32_t *words = malloc(sizeof *words * width * (part.y1 - part.y0));
    if (!words) {
        ph_out_of_memory(gl, "the pixels to copy");
        return;
    }
    for (int y = part.y0; y < part.y1; y++)
        ph_read_transferred(gl, reader, box[0] + part.x0, box[1] + y, width,
                            words + (size_t)width * (y - part.y0));
    draw_source(gl, &(pixel_source){reader->wanted, NULL, words, part}, &placement);
    free(words);
}

void ph_copy_pixels(ph_context *gl, const GLint box[4], GLenum type)
{
    if (type != GL_COLOR && type != GL_DEPTH && type != GL_STENCIL) {
        ph_bad_enum(gl, type, "GL_COLOR, GL_DEPTH or GL_STENCIL");
        return;
    }
    const ph_pixel_content content = type == GL_COLOR   ? color_content(gl)
                                     : type == GL_DEPTH ? PH_DEPTHS
                                                        : PH_STENCIL_INDICES;
    ph_reader reader;
    if (ph_check_size(gl, box[2], box[3]) && ph_begin_reading(gl, content, &reader) &&
        check_destination(gl, content) && ph_begin_rectangle(gl, GL_COPY_PIXEL_TOKEN))
        copy_area(gl, &reader, box);
}

/* The memory for pixels that lie outside the surface is left as it is. */
typedef struct {
    const ph_context *gl;
    ph_reader reader;
    ph_converter packer;
    ph_rect area;
    const GLint *box;
    uint8_t *pixels;
} read_back;

static void read_row(void *data, int y)
{
    const read_back *r = data;
    uint8_t *row = r->pixels + ph_image_row(&r->packer.layout, y - r->box[1], 0);
    uint32_t words[SPAN];
    for (int x = r->area.x0; x < r->area.x1; x += SPAN) {
        const int count = ph_min(SPAN, r->area.x1 - x);
        ph_read_held(r->gl, &r->reader, x, y, count, words);
        ph_pack_row(&r->packer, row, x - r->box[0], count, words);
    }
}

void ph_read_pixels(ph_context *gl, const GLint box[4], GLenum format, GLenum type, void *pixels)
{
    ph_image_layout layout;
    ph_reader reader;
    if (!ph_check_size(gl, box[2], box[3]) ||
        !ph_check_image(gl, &PH_IMAGE_2D(box[2], box[3], format, type, pixels), &gl->pixels.pack,
                        &layout) ||
        !ph_begin_reading(gl, layout.format->content, &reader) || !pixels)
        return;
    read_back r = {gl,
                   reader,
                   ph_packer(&layout, reader.held, &gl->pixels.transfer),
                   ph_readable_area(gl, box),
                   box,
                   pixels};
    /* Rows that may share a byte are written in order. */
    if (layout.pixel_bytes > 0 && layout.row_bytes >= (size_t)box[2] * layout.pixel_bytes)
        ph_share_rows(r.area.y0, r.area.y1, r.area.x1 - r.area.x0, read_row, &r);
    else
        for (int y = r.area.y0; y < r.area.y1; y++)
            read_row(&r, y);
}
