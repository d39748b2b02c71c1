/* Saving the buffers, and comparing a picture with its reference. */
#include <stdlib.h>
#include <string.h>

#include "image/png.h"
#include "inspect/inspect.h"
#include "inspect/watch.h"
#include "platform/float_mode.h"

/* NULL, after saying why, if there is nothing to read or nowhere to put it. */
static const ph_surface *surface_for(const char *call, const char *path)
{
    const ph_context *gl = ph_context_for(call);
    if (gl && path && gl->read->width > 0 && gl->read->height > 0)
        return gl->read;
    if (gl)
        ph_say("%s: %s", call, path ? "the window has no pixels" : "the path is NULL");
    return NULL;
}

static const ph_pixmap *read_buffer_of(const ph_surface *surface)
{
    return ph_surface_colors(surface, ph_read_plane(ph_thread_context));
}

static bool save(const char *path, const ph_pixmap *pixmap)
{
    ph_png_error error;
    return ph_png_save(path, pixmap, PH_PNG_OPAQUE, &error) || ph_say("%s", error.text);
}

int pinhole_save_color(const char *path)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_surface *surface = surface_for(__func__, path);
    return surface && save(path, read_buffer_of(surface));
}

/* The least and greatest depths short of the far plane. */
static void find_depth_range(const ph_surface *surface, uint32_t *row, uint32_t range[2])
{
    range[0] = PH_DEPTH_MAX;
    range[1] = 0;
    for (int y = 0; y < surface->height; y++) {
        ph_surface_read(surface, PH_DEPTH_PLANE, 0, y, surface->width, row);
        for (int x = 0; x < surface->width; x++) {
            if (row[x] < range[0])
                range[0] = row[x];
            if (row[x] > range[1] && row[x] < PH_DEPTH_MAX)
                range[1] = row[x];
        }
    }
}

static void read_depths(const ph_surface *surface, bool stretches, uint32_t *row, uint16_t *samples)
{
    uint32_t range[2] = {0, PH_DEPTH_MAX};
    if (stretches)
        find_depth_range(surface, row, range);
    const uint64_t span = range[1] > range[0] ? range[1] - range[0] : 1;
    const uint64_t lightest = stretches ? UINT16_MAX / 8 * 7 : UINT16_MAX;
    for (int y = 0; y < surface->height; y++) {
        ph_surface_read(surface, PH_DEPTH_PLANE, 0, y, surface->width, row);
        for (int x = 0; x < surface->width; x++)
            *samples++ = row[x] == PH_DEPTH_MAX
                             ? UINT16_MAX
                             : (uint16_t)(((row[x] - range[0]) * lightest + span / 2) / span);
    }
}

int pinhole_save_depth(const char *path, pinhole_depth_scale scale)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_surface *surface = surface_for(__func__, path);
    if (!surface)
        return 0;
    if (!surface->visual.depth)
        return ph_say("cannot save %s: there is no depth buffer", path);
    uint32_t *row = malloc(surface->width * sizeof *row);
    uint16_t *samples = malloc(sizeof *samples * surface->width * surface->height);
    ph_png_error error;
    bool saved = false;
    if (row && samples) {
        read_depths(surface, scale == PINHOLE_DEPTH_STRETCHED, row, samples);
        saved = ph_png_save_grey16(path, samples, surface->width, surface->height, &error) ||
                ph_say("%s", error.text);
    } else {
        ph_say("cannot save %s: out of memory", path);
    }
    free(row);
    free(samples);
    return saved;
}

typedef struct {
    long count;
    int greatest, first_x, first_y; /* from the top left */
} differences;

/* Turns `expected` into the difference picture: red where pixels differ, else a faded copy. */
static differences compare(const ph_pixmap *actual, const ph_pixmap *expected, int tolerance)
{
    differences found = {0};
    for (int y = actual->height - 1; y >= 0; y--) {
        for (int x = 0; x < actual->width; x++) {
            uint32_t ours, theirs;
            ph_pixmap_read(actual, x, y, 1, &ours);
            ph_pixmap_read(expected, x, y, 1, &theirs);
            if (actual->layout == PH_LAYOUT_INDEX)
                ours = (ours & 0xFF) * 0x010101;
            int distance = 0;
            uint32_t sum = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                const int wanted = (int)(theirs >> shift & 0xFF);
                distance = ph_max(distance, abs((int)(ours >> shift & 0xFF) - wanted));
                sum += (uint32_t)wanted;
            }
            found.greatest = ph_max(found.greatest, distance);
            if (distance > tolerance && found.count++ == 0) {
                found.first_x = x;
                found.first_y = actual->height - 1 - y;
            }
            const uint32_t mark = distance > tolerance ? 0x0000FF : (170 + sum / 9) * 0x010101;
            ph_pixmap_write(expected, x, y, 1, &mark);
        }
    }
    return found;
}

/* Saves NAME.KIND.png beside NAME.png, and adds that to the message. */
static void save_beside(const char *reference, const char *kind, const ph_pixmap *pixmap,
                        char *message, size_t size)
{
    size_t stem = strlen(reference);
    if (stem >= 4 &&
        (!strcmp(reference + stem - 4, ".png") || !strcmp(reference + stem - 4, ".PNG")))
        stem -= 4;
    const size_t room = stem + strlen(kind) + sizeof "..png";
    char *path = malloc(room);
    ph_png_error error = {"out of memory"};
    if (path)
        (void)snprintf(path, room, "%.*s.%s.png", (int)stem, reference, kind);
    if (path && ph_png_save(path, pixmap, PH_PNG_OPAQUE, &error))
        ph_append(message, size, "; wrote %s", path);
    else
        ph_append(message, size, "; %s", error.text);
    free(path);
}

bool ph_expect_pixmap(const ph_pixmap *actual, const char *reference, int tolerance,
                      long allowed_pixels)
{
    char message[2000] = "";
    ph_png_image image = {0};
    ph_png_error error;
    const ph_pixmap *expected = &image.pixmap;
    const bool is_loaded = ph_png_load(reference, &image, &error);
    const bool fits =
        is_loaded && expected->width == actual->width && expected->height == actual->height;
    const differences found = fits ? compare(actual, expected, tolerance) : (differences){0};
    if (!is_loaded)
        ph_append(message, sizeof message, "%s", error.text);
    else if (!fits)
        ph_append(message, sizeof message, "%s is %d by %d, but the picture is %d by %d", reference,
                  expected->width, expected->height, actual->width, actual->height);
    else
        ph_append(message, sizeof message,
                  "%s: %ld of %ld pixels differ, by up to %d, first at (%d, %d) from the top left",
                  reference, found.count, (long)actual->width * actual->height, found.greatest,
                  found.first_x, found.first_y);

    bool passes = fits && found.count <= allowed_pixels;
    const char *update = getenv("PINHOLE_UPDATE");
    if (!passes && update && strcmp(update, "1") == 0) {
        passes = save(reference, actual);
        if (passes)
            ph_say("updated %s", reference);
    } else if (!passes) {
        save_beside(reference, "actual", actual, message, sizeof message);
        if (fits)
            save_beside(reference, "diff", expected, message, sizeof message);
        ph_say("%s. PINHOLE_UPDATE=1 makes this picture the reference.", message);
    }
    if (is_loaded)
        ph_png_image_free(&image);
    return passes;
}

int pinhole_expect_picture(const char *reference, int tolerance, long allowed_pixels)
{
    PH_DEFAULT_FLOAT_MODE;
    if (tolerance < 0 || tolerance > UINT8_MAX || allowed_pixels < 0)
        return ph_say("%s: the tolerance must be from 0 to 255, and the pixels at least 0",
                      __func__);
    const ph_surface *surface = surface_for(__func__, reference);
    return surface &&
           ph_expect_pixmap(read_buffer_of(surface), reference, tolerance, allowed_pixels);
}
