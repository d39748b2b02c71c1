#define _DEFAULT_SOURCE /* NOLINT: for System V shared memory */

#include <stdlib.h>
#include <sys/shm.h>

#include "binding/glx/glx.h"

typedef struct {
    const ph_glx_canvas *canvas;
    Drawable target;
} transfer;

static XImage *describe(Display *display, const ph_glx_geometry *geometry)
{
    return XCreateImage(display, ph_glx_any_visual(display, geometry->screen), geometry->depth,
                        ZPixmap, 0, NULL, geometry->width, geometry->height, 32, 0);
}

static bool is_bgra(const XImage *image)
{
    return image->bits_per_pixel == 32 && image->byte_order == LSBFirst &&
           image->red_mask == 0xFF0000 && image->green_mask == 0xFF00 && image->blue_mask == 0xFF;
}

static void share(Display *display, size_t size, ph_glx_canvas *canvas)
{
    const int id = shmget(IPC_PRIVATE, size, IPC_CREAT | 0600);
    if (id < 0)
        return;
    void *memory = shmat(id, NULL, 0);
    if ((intptr_t)memory != -1) {
        canvas->segment = ph_glx_attach_segment(display, id);
        if (canvas->segment)
            canvas->pixels = memory;
        else
            shmdt(memory);
    }
    shmctl(id, IPC_RMID, NULL); /* It lives until both sides let go. */
}

bool ph_glx_canvas_create(Display *display, const ph_glx_geometry *geometry, ph_glx_canvas *canvas)
{
    const size_t size = 4 * (size_t)geometry->width * geometry->height;
    *canvas = (ph_glx_canvas){.geometry = *geometry};
    XImage *image = describe(display, geometry);
    if (!image)
        return false;
    if (is_bgra(image))
        share(display, size, canvas);
    XDestroyImage(image);
    if (!canvas->segment)
        canvas->pixels = calloc(size, 1);
    return canvas->pixels != NULL;
}

void ph_glx_canvas_destroy(Display *display, ph_glx_canvas *canvas)
{
    if (canvas->segment && display)
        ph_glx_detach_segment(display, canvas->segment);
    if (canvas->segment)
        shmdt(canvas->pixels);
    else
        free(canvas->pixels);
    *canvas = (ph_glx_canvas){0};
}

ph_pixmap ph_glx_canvas_pixmap(const ph_glx_canvas *canvas)
{
    const int width = canvas->geometry.width, height = canvas->geometry.height;
    const ptrdiff_t row_size = 4 * (ptrdiff_t)width;
    return (ph_pixmap){canvas->pixels + row_size * (height - 1), -row_size, width, height,
                       PH_LAYOUT_BGRA};
}

/* Moves a channel from one mask to another, to the nearest value. */
static unsigned long rescale(unsigned long pixel, unsigned long from, unsigned long to)
{
    const int from_shift = __builtin_ctzl(from), to_shift = __builtin_ctzl(to);
    const unsigned long value = (pixel & from) >> from_shift, greatest = from >> from_shift;
    return (value * (to >> to_shift) + greatest / 2) / greatest << to_shift;
}

static void convert(const uint8_t *bgra, XImage *image)
{
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++, bgra += 4)
            XPutPixel(image, x, y,
                      rescale(bgra[0], 255, image->blue_mask) |
                          rescale(bgra[1], 255, image->green_mask) |
                          rescale(bgra[2], 255, image->red_mask));
}

static void put_image(Display *display, const ph_glx_canvas *canvas, Drawable target, GC gc)
{
    XImage *image = describe(display, &canvas->geometry);
    if (!image)
        return;
    char *converted = is_bgra(image) ? NULL : calloc(image->height, image->bytes_per_line);
    image->data = is_bgra(image) ? (char *)canvas->pixels : converted;
    if (converted)
        convert(canvas->pixels, image);
    if (image->data)
        XPutImage(display, target, gc, image, 0, 0, 0, 0, image->width, image->height);
    image->data = converted;
    XDestroyImage(image);
}

static void show(Display *display, void *data)
{
    const transfer *own = data;
    GC gc = XCreateGC(display, own->target, 0, NULL);
    if (!gc)
        return;
    if (own->canvas->segment)
        ph_glx_put_segment(display, own->canvas->segment, own->target, gc, &own->canvas->geometry);
    else
        put_image(display, own->canvas, own->target, gc);
    XFreeGC(display, gc);
    XSync(display, False);
}

void ph_glx_canvas_show(Display *display, const ph_glx_canvas *canvas, Drawable target)
{
    ph_glx_try(display, show, &(transfer){canvas, target});
}

/* X keeps no alpha, so ours stays. */
static void fetch(Display *display, void *data)
{
    const transfer *own = data;
    const ph_glx_geometry *geometry = &own->canvas->geometry;
    const Visual *visual = ph_glx_any_visual(display, geometry->screen);
    XImage *image = XGetImage(display, own->target, 0, 0, geometry->width, geometry->height,
                              AllPlanes, ZPixmap);
    if (!image)
        return;
    uint8_t *bgra = own->canvas->pixels;
    for (int y = 0; y < geometry->height; y++) {
        for (int x = 0; x < geometry->width; x++, bgra += 4) {
            const unsigned long pixel = XGetPixel(image, x, y);
            bgra[0] = rescale(pixel, visual->blue_mask, 255);
            bgra[1] = rescale(pixel, visual->green_mask, 255);
            bgra[2] = rescale(pixel, visual->red_mask, 255);
        }
    }
    XDestroyImage(image);
}

void ph_glx_canvas_fetch(Display *display, const ph_glx_canvas *canvas, Drawable target)
{
    ph_glx_try(display, fetch, &(transfer){canvas, target});
}
