/* OpenGL 1.5, sections 4.2 and 5.5: choosing, masking, clearing and flushing buffers. */
#include <string.h>

#include "gl/state/commands.h"
#include "raster/accumulation.h"

enum { FRONT = 1 << PH_FRONT_BUFFER, BACK = 1 << PH_BACK_BUFFER };

/* The visual's buffers that `name` stands for. As in Mesa, a lone buffer is the back one too. */
static unsigned buffers_named(const ph_visual *visual, GLenum name)
{
    const unsigned back = visual->double_buffered ? BACK : FRONT;
    switch (name) {
    case GL_FRONT:
    case GL_FRONT_LEFT:
        return FRONT;
    case GL_BACK:
    case GL_BACK_LEFT:
        return back;
    case GL_LEFT:
    case GL_FRONT_AND_BACK:
        return FRONT | back;
    default:
        return 0;
    }
}

static bool check_buffer(ph_context *gl, GLenum name)
{
    if (name < GL_FRONT_LEFT || name > GL_AUX3) {
        ph_bad_enum(gl, name, "a colour buffer");
        return false;
    }
    if (buffers_named(&gl->visual, name) != 0)
        return true;
    ph_error(gl, GL_INVALID_OPERATION, "there are no right or auxiliary buffers");
    return false;
}

void ph_set_draw_buffer(ph_context *gl, GLenum buffer)
{
    if (buffer == GL_NONE || check_buffer(gl, buffer))
        gl->color.draw_buffer = buffer;
}

void ph_set_read_buffer(ph_context *gl, GLenum buffer)
{
    if (check_buffer(gl, buffer))
        gl->color.read_buffer = buffer;
}

unsigned ph_draw_targets(const ph_context *gl)
{
    return buffers_named(&gl->draw->visual, gl->color.draw_buffer);
}

ph_plane ph_read_plane(const ph_context *gl)
{
    const bool back = buffers_named(&gl->read->visual, gl->color.read_buffer) == BACK;
    return back ? PH_BACK_PLANE : PH_FRONT_PLANE;
}

ph_rect ph_draw_area(const ph_context *gl)
{
    const ph_rect bounds = ph_surface_bounds(gl->draw);
    if (!gl->scissor.enabled)
        return bounds;
    const GLint *box = gl->scissor.box;
    const ph_rect area = ph_rect_intersect(bounds, ph_rect_at(box[0], box[1], box[2], box[3]));
    return ph_rect_is_empty(area) ? (ph_rect){0} : area;
}

void ph_set_color_mask(ph_context *gl, bool red, bool green, bool blue, bool alpha)
{
    memcpy(gl->color.write, (const bool[]){red, green, blue, alpha}, sizeof gl->color.write);
}

uint32_t ph_color_write_mask(const ph_context *gl)
{
    if (gl->visual.indexed)
        return gl->color.index_mask & 0xFF;
    uint32_t mask = 0;
    for (int i = 0; i < 4; i++)
        mask |= (gl->color.write[i] ? 0xFFU : 0) << 8 * i;
    return mask;
}

static void clear_accumulation(ph_context *gl, ph_rect area)
{
    const float *value = gl->color.clear_accum;
    if (!ph_accumulate(gl->draw, area,
                       (ph_accumulation){.offset = {value[0], value[1], value[2], value[3]}}))
        ph_out_of_memory(gl, "the accumulation buffer");
}

void ph_clear_buffers(ph_context *gl, GLbitfield mask)
{
    const GLbitfield unknown = mask & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT |
                                        GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    if (unknown) {
        ph_error(gl, GL_INVALID_VALUE, "the bits 0x%X stand for no buffer", unknown);
        return;
    }
    if (gl->on_frame)
        gl->on_frame(gl, false);
    ph_clear clear = {.area = ph_draw_area(gl)};
    if (gl->vertices.render_mode != GL_RENDER || ph_rect_is_empty(clear.area))
        return;

    const ph_visual *visual = &gl->draw->visual;
    const unsigned targets = mask & GL_COLOR_BUFFER_BIT ? ph_draw_targets(gl) : 0;
    for (int buffer = 0; buffer < PH_COLOR_BUFFERS; buffer++) {
        if (targets & 1U << buffer) {
            clear.value[buffer] = gl->visual.indexed ? ph_pack_index(gl->color.clear_index)
                                                     : ph_pack_color(gl->color.clear);
            clear.mask[buffer] = ph_color_write_mask(gl);
        }
    }
    if (mask & GL_DEPTH_BUFFER_BIT && visual->depth && gl->depth.write) {
        clear.value[PH_DEPTH_PLANE] = ph_round(gl->depth.clear * PH_DEPTH_MAX);
        clear.mask[PH_DEPTH_PLANE] = PH_DEPTH_MAX;
    }
    if (mask & GL_STENCIL_BUFFER_BIT && visual->stencil) {
        clear.value[PH_STENCIL_PLANE] = (uint8_t)gl->stencil.clear;
        clear.mask[PH_STENCIL_PLANE] = (uint8_t)gl->stencil.write_mask;
    }
    if (mask & ~GL_ACCUM_BUFFER_BIT)
        ph_pipeline_clear(gl->pipeline, &clear);
    if (mask & GL_ACCUM_BUFFER_BIT && visual->accum)
        clear_accumulation(gl, clear.area);
}

/* glFlush finishes too, since programs read their buffer after it. */
void ph_flush(ph_context *gl)
{
    ph_finish(gl);
    if (gl->on_flush)
        gl->on_flush(gl);
}

static int describe_visual(const ph_context *gl, GLenum name)
{
    const ph_visual *visual = &gl->visual;
    switch (name) {
    case GL_RGBA_MODE:
        return !visual->indexed;
    case GL_INDEX_MODE:
        return visual->indexed;
    case GL_DOUBLEBUFFER:
        return visual->double_buffered;
    case GL_RED_BITS:
    case GL_GREEN_BITS:
    case GL_BLUE_BITS:
        if (gl->draw->color[PH_FRONT_BUFFER].layout == PH_LAYOUT_RGB565)
            return name == GL_GREEN_BITS ? 6 : 5;
        return visual->indexed ? 0 : PH_COLOR_BITS;
    case GL_ALPHA_BITS:
        return visual->alpha ? PH_COLOR_BITS : 0;
    case GL_INDEX_BITS:
        return visual->indexed ? PH_COLOR_BITS : 0;
    case GL_DEPTH_BITS:
        return visual->depth ? PH_DEPTH_BITS : 0;
    case GL_STENCIL_BITS:
        return visual->stencil ? PH_STENCIL_BITS : 0;
    default:
        return visual->accum ? PH_ACCUM_BITS : 0;
    }
}

void ph_get_visual(ph_context *gl, GLenum name, double *values)
{
    values[0] = describe_visual(gl, name);
}
