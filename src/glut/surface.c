/* A window's pixels: its buffers and colour map, and getting them to the display.
 * A plain window draws straight into the back end's memory. One with subwindows or colour indices
 * is composed into a second image. */
#include <string.h>

#include "binding/pacing.h"
#include "glut/clock.h"
#include "glut/menus.h"
#include "glut/toolkit.h"
#include "platform/float_mode.h"

enum { PIXEL_BYTES = 4 };

/* From the top left; the right and bottom edges are outside. */
typedef struct {
    int left, top, right, bottom;
} box;

static box overlap(box a, int x, int y, int width, int height)
{
    return (box){ph_glut_clamp(x, a.left, a.right), ph_glut_clamp(y, a.top, a.bottom),
                 ph_glut_clamp(x + width, a.left, a.right),
                 ph_glut_clamp(y + height, a.top, a.bottom)};
}

static uint8_t *row_from_top(const ph_pixmap *pixmap, int y)
{
    return pixmap->bottom_row + pixmap->stride * (pixmap->height - 1 - y);
}

/* Copies `from`, placed at (x, y), into the part of `to` within `clip`. */
static void paste(const ph_pixmap *to, box clip, const ph_pixmap *from, int x, int y,
                  const uint8_t *palette)
{
    clip = overlap(clip, x, y, from->width, from->height);
    const int count = clip.right - clip.left;
    for (int row = clip.top; row < clip.bottom && count > 0; row++) {
        uint8_t *target = row_from_top(to, row) + clip.left * PIXEL_BYTES;
        const uint8_t *source = row_from_top(from, row - y);
        if (!palette) {
            memcpy(target, source + (clip.left - x) * PIXEL_BYTES, (size_t)count * PIXEL_BYTES);
            continue;
        }
        for (int i = 0; i < count; i++)
            memcpy(target + i * PIXEL_BYTES, palette + source[clip.left - x + i] * PIXEL_BYTES,
                   PIXEL_BYTES);
    }
}

static const uint8_t *make_palette(const ph_glut_window *window, uint8_t *palette)
{
    PH_DEFAULT_FLOAT_MODE;
    for (int cell = 0; cell < PH_GLUT_COLOR_CELLS; cell++) {
        uint8_t *bgra = palette + cell * PIXEL_BYTES;
        for (int channel = 0; channel < 3; channel++)
            bgra[2 - channel] = (uint8_t)__builtin_lrintf(window->colormap[cell][channel] * 255);
        bgra[3] = 255;
    }
    return palette;
}

static void compose(const ph_pixmap *to, box clip, const ph_glut_window *window, int x, int y)
{
    uint8_t palette[PH_GLUT_COLOR_CELLS * PIXEL_BYTES];
    const ph_pixmap front = ph_drawable_front(window->drawable);
    paste(to, clip, &front, x, y, window->colormap ? make_palette(window, palette) : NULL);
    clip = overlap(clip, x, y, window->width, window->height);
    for (const ph_glut_window *child = window->first_child; child; child = child->next_sibling) {
        if (child->own_status != GLUT_HIDDEN)
            compose(to, clip, child, x + child->x, y + child->y);
    }
}

ph_window_image *ph_glut_screenshot(ph_glut_window *window)
{
    ph_window_image *image = ph_glut.backend->create_image(window->width, window->height);
    if (!image)
        return NULL;
    const box all = {0, 0, window->width, window->height};
    const ph_glut_window *top = ph_glut_top_of(window);
    int x, y;
    ph_glut_offset(window, &x, &y);
    compose(&image->pixmap, all, window, 0, 0);
    const ph_glut_panel *panel;
    for (int level = 0; (panel = ph_glut_popup_panel(top, level)); level++)
        paste(&image->pixmap, all, &panel->image->pixmap, panel->x - top->x - x,
              panel->y - top->y - y, NULL);
    return image;
}

static void note_drawing(ph_glut_window *window)
{
    if (ph_drawable_take_damage(window->drawable)) {
        ph_glut_top_of(window)->stale = true;
        ph_glut.frames_seen++;
    }
}

static void present(ph_glut_window *top)
{
    if (!top->stale || ph_glut_is_headless())
        return;
    top->stale = false;
    ph_window_image *image = top->front;
    if (!image || top->first_child) {
        if (!top->composed)
            top->composed = ph_glut.backend->create_image(top->width, top->height);
        if (!(image = top->composed)) {
            ph_glut_warn("out of memory to show window %d", top->id);
            return;
        }
        ph_glut.backend->await_image(image);
        compose(&image->pixmap, (box){0, 0, top->width, top->height}, top, 0, 0);
    }
    ph_glut.backend->present(top->native, image);
}

static void show_drawing(void *data)
{
    ph_glut_window *window = data;
    ph_glut_window *top = ph_glut_top_of(window);
    note_drawing(window);
    if (!top->first_child || !ph_glut.batch_presents)
        present(top);
}

void ph_glut_present_all(void)
{
    ph_glut_window *window;
    /* Single-buffered programs often never flush. */
    for (int id = 0; (window = ph_glut_window_after(&id));)
        note_drawing(window);
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (!window->parent)
            present(window);
    }
}

static void replace_image(ph_window_image **image, ph_window_image *replacement)
{
    if (*image)
        ph_glut.backend->destroy_image(*image);
    *image = replacement;
}

/* The first eight cells are those of the workstations that GLUT was written for: black, red,
 * green, yellow, blue, magenta, cyan and white. */
static bool create_colormap(ph_glut_window *window)
{
    window->colormap = calloc(PH_GLUT_COLOR_CELLS, sizeof *window->colormap);
    for (int cell = 0; window->colormap && cell < 8; cell++) {
        for (int channel = 0; channel < 3; channel++)
            window->colormap[cell][channel] = (GLfloat)(cell >> channel & 1);
    }
    return window->colormap != NULL;
}

static bool attach_images(ph_glut_window *window, int width, int height)
{
    const bool takes_turns = window->visual.double_buffered && !ph_glut_is_headless();
    ph_window_image *front = ph_glut.backend->create_image(width, height);
    ph_window_image *back = takes_turns ? ph_glut.backend->create_image(width, height) : NULL;
    if (!front || (takes_turns && !back) || !ph_drawable_attach(window->drawable, &front->pixmap)) {
        replace_image(&front, NULL);
        replace_image(&back, NULL);
        return false;
    }
    if (back)
        ph_drawable_attach_back(window->drawable, &back->pixmap);
    replace_image(&window->front, front);
    replace_image(&window->back, back);
    return true;
}

bool ph_glut_size_surface(ph_glut_window *window, int width, int height)
{
    if (!window->drawable) {
        window->drawable = ph_drawable_create(&window->visual, 1, 1);
        if (!window->drawable || (window->visual.indexed && !create_colormap(window)))
            return false;
        ph_drawable_on_flush(window->drawable, show_drawing, window);
    }
    if (window->parent || window->visual.indexed
            ? !ph_drawable_resize(window->drawable, width, height)
            : !attach_images(window, width, height))
        return false;
    replace_image(&window->composed, NULL);
    (void)ph_drawable_take_damage(window->drawable);
    window->width = width;
    window->height = height;
    return true;
}

void ph_glut_free_surface(ph_glut_window *window)
{
    if (window->drawable)
        ph_drawable_destroy(window->drawable);
    replace_image(&window->front, NULL);
    replace_image(&window->back, NULL);
    replace_image(&window->composed, NULL);
    free(window->colormap);
}

static void pace_swap(ph_glut_window *window)
{
    const int64_t now = ph_glut_now();
    if (ph_glut_is_headless()) {
        /* The script pays for a callback's first frame. One that animates by itself pays for the
         * rest. */
        if (window->last_swap_stint == ph_glut.stint + 1)
            ph_glut_wait_until(now + PH_FRAME_TIME);
        window->last_swap_stint = ph_glut.stint + 1;
    } else if (!ph_user_wants_no_waiting()) {
        /* Oversleeping is made up for, but not a pause or a slow frame. */
        if (window->next_swap_time < now - PH_FRAME_TIME / 2)
            window->next_swap_time = now;
        ph_glut_wait_until(window->next_swap_time);
        window->next_swap_time += ph_toolkit_swap_interval() * PH_FRAME_TIME;
    }
}

/* The display reads one frame while the next is drawn, so only the frame before is awaited. */
static void take_turns(ph_glut_window *window)
{
    ph_window_image *const shown = window->front;
    if (ph_drawable_front(window->drawable).bottom_row != shown->pixmap.bottom_row) {
        window->front = window->back;
        window->back = shown;
    }
    ph_glut.backend->await_image(shown);
}

PH_GLUT_API(void) glutSwapBuffers(void)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (!window)
        return;
    if (window->visual.double_buffered)
        pace_swap(window);
    ph_drawable_swap(window->drawable);
    if (window->back)
        take_turns(window);
    else if (window->front)
        ph_glut.backend->await_image(window->front);
    show_drawing(window);
}

static ph_glut_window *need_colormap(const char *call, ph_glut_window *window, int cell)
{
    if (window && !window->colormap)
        ph_glut_warn("%s: window %d was not made with GLUT_INDEX", call, window->id);
    else if (window && (cell < 0 || cell >= PH_GLUT_COLOR_CELLS))
        ph_glut_warn("%s: the cell is not from 0 to %d", call, PH_GLUT_COLOR_CELLS - 1);
    else
        return window;
    return NULL;
}

PH_GLUT_API(void) glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue)
{
    ph_glut_window *window = need_colormap(__func__, ph_glut_need_window(__func__), cell);
    if (!window)
        return;
    PH_DEFAULT_FLOAT_MODE;
    const GLfloat color[3] = {red, green, blue};
    for (int i = 0; i < 3; i++)
        window->colormap[cell][i] = color[i] > 1 ? 1 : color[i] > 0 ? color[i] : 0;
    ph_glut_top_of(window)->stale = true;
}

PH_GLUT_API(GLfloat) glutGetColor(int cell, int component)
{
    const ph_glut_window *window = need_colormap(__func__, ph_glut_need_window(__func__), cell);
    return window && component >= GLUT_RED && component <= GLUT_BLUE
               ? window->colormap[cell][component]
               : -1;
}

PH_GLUT_API(void) glutCopyColormap(int id)
{
    ph_glut_window *to = need_colormap(__func__, ph_glut_need_window(__func__), 0);
    const ph_glut_window *from = need_colormap(__func__, ph_glut_need_window_id(__func__, id), 0);
    if (!to || !from)
        return;
    memmove(to->colormap, from->colormap, PH_GLUT_COLOR_CELLS * sizeof *to->colormap);
    ph_glut_top_of(to)->stale = true;
}
