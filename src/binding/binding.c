#include "binding/binding.h"

#include <stdlib.h>
#include <string.h>

#include "binding/drawable.h"
#include "gl/commands/addresses.h"
#include "gl/state/commands.h"
#include "inspect/inspect.h"
#include "platform/float_mode.h"

/* Every ph_context is the first member of one of these. */
typedef struct {
    ph_context gl;
    ph_drawable *draw, *read; /* references, or NULL */
} bound_context;

static void run_flush_hook(ph_context *gl)
{
    const ph_drawable *drawable = ((bound_context *)gl)->draw;
    if (drawable && drawable->on_flush)
        drawable->on_flush(drawable->on_flush_data);
}

static void run_frame_hook(ph_context *gl, bool viewport_changes)
{
    const ph_drawable *drawable = ((bound_context *)gl)->draw;
    if (drawable && drawable->on_frame)
        drawable->on_frame(drawable->on_frame_data, viewport_changes);
}

ph_context *ph_context_create(const ph_visual *visual, ph_context *share)
{
    PH_DEFAULT_FLOAT_MODE;
    bound_context *context = calloc(1, sizeof *context);
    if (!context)
        return NULL;
    if (!ph_context_init(&context->gl, visual, share) || !ph_inspect_new_context(&context->gl)) {
        ph_context_release(&context->gl);
        free(context);
        return NULL;
    }
    context->gl.on_flush = run_flush_hook;
    context->gl.on_frame = run_frame_hook;
    return &context->gl;
}

/* Takes a reference to a drawable, which may be NULL, and returns its surface. */
static ph_surface *hold(ph_drawable *drawable)
{
    if (!drawable)
        return NULL;
    ph_retain(&drawable->shared);
    return &drawable->surface;
}

static void bind_to(ph_context *gl, ph_drawable *draw, ph_drawable *read)
{
    bound_context *context = (bound_context *)gl;
    ph_context_bind(gl, hold(draw), hold(read));
    ph_release((ph_shared *)context->draw);
    ph_release((ph_shared *)context->read);
    context->draw = draw;
    context->read = read;
}

void ph_context_destroy(ph_context *gl)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!gl)
        return;
    if (gl == ph_thread_context)
        ph_thread_context = NULL;
    bind_to(gl, NULL, NULL);
    ph_context_release(gl);
    free(gl);
}

void ph_context_copy(ph_context *to, const ph_context *from, unsigned mask)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_copy_attributes(to, from, mask);
}

void ph_make_current(ph_context *gl, ph_drawable *draw, ph_drawable *read)
{
    PH_DEFAULT_FLOAT_MODE;
    if (ph_thread_context && ph_thread_context != gl)
        bind_to(ph_thread_context, NULL, NULL);
    if (gl)
        bind_to(gl, draw, read);
    ph_thread_context = gl;
}

ph_context *ph_current_context(void)
{
    return ph_thread_context;
}

ph_drawable *ph_current_drawable(void)
{
    return ph_thread_context ? ((bound_context *)ph_thread_context)->draw : NULL;
}

static int compare_names(const void *name, const void *address)
{
    return strcmp(name, ((const ph_address *)address)->name);
}

ph_proc ph_gl_proc_address(const char *name)
{
    if (!name)
        return NULL;
    const ph_address *found =
        bsearch(name, ph_addresses, ph_address_count, sizeof *found, compare_names);
    return found ? found->function : NULL;
}
