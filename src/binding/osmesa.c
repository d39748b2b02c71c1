/* The OSMesa interface: a context with a drawable of its own, whose front buffer is the program's
 * memory. */
#include <GL/osmesa.h>
#include <stdlib.h>
#include <string.h>

#include "binding/drawable.h"
#include "gl/context.h"
#include "platform/float_mode.h"

typedef struct {
    GLenum name, type;
    ph_layout layout;
    bool alpha;
} pixel_format;

static const pixel_format formats[] = {
    {OSMESA_RGBA, GL_UNSIGNED_BYTE, PH_LAYOUT_RGBA, true},
    {OSMESA_BGRA, GL_UNSIGNED_BYTE, PH_LAYOUT_BGRA, true},
    {OSMESA_ARGB, GL_UNSIGNED_BYTE, PH_LAYOUT_ARGB, true},
    {OSMESA_RGB, GL_UNSIGNED_BYTE, PH_LAYOUT_RGB, false},
    {OSMESA_BGR, GL_UNSIGNED_BYTE, PH_LAYOUT_BGR, false},
    {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, PH_LAYOUT_RGB565, false},
    {OSMESA_COLOR_INDEX, GL_UNSIGNED_BYTE, PH_LAYOUT_INDEX, false},
};

/* The program's memory, as it described it. */
typedef struct {
    void *pixels;
    int width, height, row_length;
    bool y_up;
} user_buffer;

struct osmesa_context {
    ph_context *gl;
    ph_drawable *drawable;
    const pixel_format *format;
    user_buffer buffer;
    /* What OSMesaGetDepthBuffer gave out: rows of 2 or 4 bytes a value, renewed at each flush. */
    void *depth_copy;
    int depth_bytes;
};

static PH_THREAD_LOCAL OSMesaContext last_bound;

static const pixel_format *find_format(GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(formats); i++)
        if (formats[i].name == name)
            return &formats[i];
    return NULL;
}

static void copy_depth(void *data)
{
    const struct osmesa_context *context = data;
    const ph_surface *surface = &context->drawable->surface;
    for (int y = 0; context->depth_copy && y < surface->height; y++) {
        const size_t row = (size_t)y * surface->width;
        if (context->depth_bytes == 4) {
            ph_surface_read(surface, PH_DEPTH_PLANE, 0, y, surface->width,
                            (uint32_t *)context->depth_copy + row);
            continue;
        }
        for (int x = 0; x < surface->width; x++) {
            uint32_t depth;
            ph_surface_read(surface, PH_DEPTH_PLANE, x, y, 1, &depth);
            ((uint16_t *)context->depth_copy)[row + x] = (uint16_t)(depth >> (PH_DEPTH_BITS - 16));
        }
    }
}

OSMesaContext GLAPIENTRY OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits,
                                                GLint accum_bits, OSMesaContext share)
{
    const pixel_format *found = find_format(format);
    OSMesaContext context = found ? calloc(1, sizeof *context) : NULL;
    if (!context)
        return NULL;
    const bool indexed = found->layout == PH_LAYOUT_INDEX;
    const ph_visual visual = {.indexed = indexed,
                              .alpha = found->alpha,
                              .depth = depth_bits > 0,
                              .stencil = stencil_bits > 0,
                              .accum = accum_bits > 0 && !indexed};
    context->format = found;
    context->buffer.y_up = true;
    context->depth_bytes = depth_bits > 16 ? 4 : 2;
    context->gl = ph_context_create(&visual, share ? share->gl : NULL);
    context->drawable = ph_drawable_create(&visual, 1, 1);
    if (!context->gl || !context->drawable) {
        OSMesaDestroyContext(context);
        return NULL;
    }
    ph_drawable_on_flush(context->drawable, copy_depth, context);
    return context;
}

OSMesaContext GLAPIENTRY OSMesaCreateContext(GLenum format, OSMesaContext share)
{
    return OSMesaCreateContextExt(format, PH_DEPTH_BITS, PH_STENCIL_BITS, PH_ACCUM_BITS, share);
}

OSMesaContext GLAPIENTRY OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share)
{
    enum { FORMAT, DEPTH, STENCIL, ACCUM, PROFILE, MAJOR, MINOR, KINDS };
    static const int names[KINDS] = {OSMESA_FORMAT,
                                     OSMESA_DEPTH_BITS,
                                     OSMESA_STENCIL_BITS,
                                     OSMESA_ACCUM_BITS,
                                     OSMESA_PROFILE,
                                     OSMESA_CONTEXT_MAJOR_VERSION,
                                     OSMESA_CONTEXT_MINOR_VERSION};
    int values[KINDS] = {[FORMAT] = OSMESA_RGBA, [PROFILE] = OSMESA_COMPAT_PROFILE, [MAJOR] = 1};
    for (; attributes && attributes[0] != 0; attributes += 2) {
        int kind = 0;
        while (kind < KINDS && names[kind] != attributes[0])
            kind++;
        if (kind == KINDS || attributes[1] < 0)
            return NULL;
        values[kind] = attributes[1];
    }
    if (values[PROFILE] != OSMESA_COMPAT_PROFILE || values[MAJOR] != 1 || values[MINOR] > 5)
        return NULL;
    return OSMesaCreateContextExt(values[FORMAT], values[DEPTH], values[STENCIL], values[ACCUM],
                                  share);
}

/* The context may have been left current on another thread, with drawing still queued. */
static void finish(OSMesaContext context)
{
    PH_DEFAULT_FLOAT_MODE;
    if (context->buffer.pixels)
        ph_finish(context->gl);
}

/* Programs free their buffer first, without a flush, and then destroy the context or give it
 * another. Mesa does not write to the old buffer in either case, so neither may we. */
static void drop_queued_drawing(OSMesaContext context)
{
    if (!context->buffer.pixels)
        return;
    ph_pipeline_set_discarding(context->gl->pipeline, true);
    finish(context);
    ph_pipeline_set_discarding(context->gl->pipeline, false);
}

void GLAPIENTRY OSMesaDestroyContext(OSMesaContext context)
{
    if (!context)
        return;
    if (context == last_bound)
        last_bound = NULL;
    drop_queued_drawing(context);
    ph_context_destroy(context->gl);
    ph_drawable_destroy(context->drawable);
    free(context->depth_copy);
    free(context);
}

static bool attach(OSMesaContext context, user_buffer buffer)
{
    const ph_layout layout = context->format->layout;
    const ptrdiff_t stride =
        (ptrdiff_t)(buffer.row_length ? buffer.row_length : buffer.width) * ph_layout_bytes(layout);
    ph_pixmap front = {buffer.pixels, stride, buffer.width, buffer.height, layout};
    if (!buffer.y_up) {
        front.bottom_row += (buffer.height - 1) * stride;
        front.stride = -stride;
    }
    const bool is_resized =
        buffer.width != context->buffer.width || buffer.height != context->buffer.height;
    if (is_resized)
        drop_queued_drawing(context);
    else if (buffer.pixels != context->buffer.pixels) /* as in Mesa, it goes to the new buffer */
        context->drawable->surface.color[PH_FRONT_BUFFER] = front;
    finish(context);
    if (!ph_drawable_attach(context->drawable, &front))
        return false;
    if (is_resized) {
        free(context->depth_copy);
        context->depth_copy = NULL;
    }
    context->buffer = buffer;
    return true;
}

GLboolean GLAPIENTRY OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type,
                                       GLsizei width, GLsizei height)
{
    if (!context && !buffer) {
        ph_make_current(NULL, NULL, NULL);
        last_bound = NULL;
        return GL_TRUE;
    }
    if (!context || !buffer || type != context->format->type || width < 1 || height < 1 ||
        width > PH_MAX_SURFACE_SIZE || height > PH_MAX_SURFACE_SIZE)
        return GL_FALSE;
    const user_buffer *old = &context->buffer;
    if (!attach(context, (user_buffer){buffer, width, height, old->row_length, old->y_up}))
        return GL_FALSE;
    ph_make_current(context->gl, context->drawable, context->drawable);
    last_bound = context;
    return GL_TRUE;
}

OSMesaContext GLAPIENTRY OSMesaGetCurrentContext(void)
{
    return last_bound && last_bound->gl == ph_current_context() ? last_bound : NULL;
}

void GLAPIENTRY OSMesaPixelStore(GLint name, GLint value)
{
    OSMesaContext context = OSMesaGetCurrentContext();
    if (!context || !PH_CHECK_ENUM(context->gl, name, "a storage mode of OSMesa", OSMESA_ROW_LENGTH,
                                   OSMESA_Y_UP))
        return;
    user_buffer buffer = context->buffer;
    if (name == OSMESA_Y_UP)
        buffer.y_up = value != 0;
    else
        buffer.row_length = value;
    if (buffer.row_length < 0)
        ph_error(context->gl, GL_INVALID_VALUE, "the row length %d is negative", value);
    else if (!attach(context, buffer))
        ph_out_of_memory(context->gl, "the buffers");
}

void GLAPIENTRY OSMesaGetIntegerv(GLint name, GLint *value)
{
    static const struct osmesa_context none = {.format = formats, .buffer.y_up = true};
    OSMesaContext current = OSMesaGetCurrentContext();
    const struct osmesa_context *context = current ? current : &none;
    const GLint answers[][2] = {
        {OSMESA_WIDTH, context->buffer.width},
        {OSMESA_HEIGHT, context->buffer.height},
        {OSMESA_FORMAT, (GLint)context->format->name},
        {OSMESA_TYPE, (GLint)context->format->type},
        {OSMESA_ROW_LENGTH, context->buffer.row_length},
        {OSMESA_Y_UP, context->buffer.y_up},
        {OSMESA_MAX_WIDTH, PH_MAX_SURFACE_SIZE},
        {OSMESA_MAX_HEIGHT, PH_MAX_SURFACE_SIZE},
    };
    for (size_t i = 0; i < PH_COUNT(answers); i++) {
        if (answers[i][0] == name) {
            *value = answers[i][1];
            return;
        }
    }
    if (current)
        ph_bad_enum(current->gl, name, "a variable of OSMesa");
}

GLboolean GLAPIENTRY OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height,
                                          GLint *bytes_per_value, void **buffer)
{
    *width = *height = *bytes_per_value = 0;
    *buffer = NULL;
    if (!context || !context->buffer.pixels || !context->drawable->visual.depth)
        return GL_FALSE;
    if (!context->depth_copy)
        context->depth_copy =
            malloc((size_t)context->buffer.width * context->buffer.height * context->depth_bytes);
    if (!context->depth_copy)
        return GL_FALSE;
    finish(context);
    copy_depth(context);
    *width = context->buffer.width;
    *height = context->buffer.height;
    *bytes_per_value = context->depth_bytes;
    *buffer = context->depth_copy;
    return GL_TRUE;
}

GLboolean GLAPIENTRY OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height,
                                          GLint *format, void **buffer)
{
    *width = *height = *format = 0;
    *buffer = NULL;
    if (!context || !context->buffer.pixels)
        return GL_FALSE;
    finish(context);
    *width = context->buffer.width;
    *height = context->buffer.height;
    *format = (GLint)context->format->name;
    *buffer = context->buffer.pixels;
    return GL_TRUE;
}

void GLAPIENTRY OSMesaColorClamp(GLboolean enable)
{
    (void)enable;
}

void GLAPIENTRY OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned value)
{
    (void)context;
    (void)filter;
    (void)value;
}

OSMESAproc GLAPIENTRY OSMesaGetProcAddress(const char *name)
{
    /* clang-format off */
#define NAMED(function) {#function, (OSMESAproc)(function)}
    /* clang-format on */
    static const struct {
        const char *name;
        OSMESAproc function;
    } functions[] = {
        NAMED(OSMesaCreateContext),        NAMED(OSMesaCreateContextExt),
        NAMED(OSMesaCreateContextAttribs), NAMED(OSMesaDestroyContext),
        NAMED(OSMesaMakeCurrent),          NAMED(OSMesaGetCurrentContext),
        NAMED(OSMesaPixelStore),           NAMED(OSMesaGetIntegerv),
        NAMED(OSMesaGetDepthBuffer),       NAMED(OSMesaGetColorBuffer),
        NAMED(OSMesaGetProcAddress),       NAMED(OSMesaColorClamp),
        NAMED(OSMesaPostprocess),
    };
    for (size_t i = 0; name && i < PH_COUNT(functions); i++)
        if (strcmp(name, functions[i].name) == 0)
            return functions[i].function;
    return ph_gl_proc_address(name);
}
