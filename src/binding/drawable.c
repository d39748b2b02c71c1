#include "binding/drawable.h"

#include <stdlib.h>

#include "gl/context.h"
#include "platform/float_mode.h"

/* Finishes this thread's context and returns it, if it draws to the drawable. */
static ph_context *finish_drawing_to(const ph_drawable *drawable)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_context *gl = ph_thread_context;
    if (!gl || gl->draw != &drawable->surface)
        return NULL;
    ph_finish(gl);
    return gl;
}

static bool configure(ph_drawable *drawable, int width, int height, const ph_pixmap *front)
{
    PH_DEFAULT_FLOAT_MODE;
    if (width < 0 || height < 0 || width > PH_MAX_SURFACE_SIZE || height > PH_MAX_SURFACE_SIZE)
        return false;
    ph_context *gl = finish_drawing_to(drawable);
    if (!ph_surface_configure(&drawable->surface, &drawable->visual, width, height, front))
        return false;
    if (gl)
        ph_context_bind(gl, gl->draw, gl->read);
    return true;
}

static void free_drawable(ph_shared *shared)
{
    ph_drawable *drawable = (ph_drawable *)shared;
    ph_surface_release(&drawable->surface);
    free(drawable);
}

ph_drawable *ph_drawable_create(const ph_visual *visual, int width, int height)
{
    ph_drawable *drawable = calloc(1, sizeof *drawable);
    if (!drawable)
        return NULL;
    ph_shared_init(&drawable->shared, free_drawable);
    drawable->visual = *visual;
    if (configure(drawable, width, height, NULL))
        return drawable;
    free(drawable);
    return NULL;
}

void ph_drawable_destroy(ph_drawable *drawable)
{
    if (!drawable)
        return;
    ph_drawable_on_flush(drawable, NULL, NULL);
    ph_drawable_on_frame(drawable, NULL, NULL);
    ph_release(&drawable->shared);
}

bool ph_drawable_resize(ph_drawable *drawable, int width, int height)
{
    return configure(drawable, width, height, NULL);
}

bool ph_drawable_attach(ph_drawable *drawable, const ph_pixmap *front)
{
    return configure(drawable, front->width, front->height, front);
}

void ph_drawable_attach_back(ph_drawable *drawable, const ph_pixmap *back)
{
    finish_drawing_to(drawable);
    ph_surface_attach_back(&drawable->surface, back);
}

ph_pixmap ph_drawable_front(ph_drawable *drawable)
{
    finish_drawing_to(drawable);
    return drawable->surface.color[PH_FRONT_BUFFER];
}

void ph_drawable_swap(ph_drawable *drawable)
{
    ph_context *gl = finish_drawing_to(drawable);
    if (gl && gl->observer)
        gl->observer->swap(gl);
    ph_surface_swap(&drawable->surface);
}

bool ph_drawable_take_damage(ph_drawable *drawable)
{
    finish_drawing_to(drawable);
    const bool damaged = drawable->surface.front_damaged;
    drawable->surface.front_damaged = false;
    return damaged;
}

void ph_drawable_on_flush(ph_drawable *drawable, void (*hook)(void *data), void *data)
{
    drawable->on_flush = hook;
    drawable->on_flush_data = data;
}

void ph_drawable_on_frame(ph_drawable *drawable, void (*hook)(void *data, bool viewport_changes),
                          void *data)
{
    drawable->on_frame = hook;
    drawable->on_frame_data = data;
}
