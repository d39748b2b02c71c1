/* OpenGL 1.5, section 4.2.4. */
#include "raster/accumulation.h"

#include "gl/pixels/commands.h"

/* These give false when out of memory. */
static bool gather(ph_context *gl, ph_rect area, float kept, float gain)
{
    ph_reader reader;
    return !ph_begin_reading(gl, PH_COLORS, &reader) ||
           ph_accumulate(gl->draw, area,
                         (ph_accumulation){kept, gain, .source = gl->read, reader.plane});
}

static bool give_back(ph_context *gl, ph_rect area, float value)
{
    ph_finish(gl);
    for (ph_color_buffer buffer = 0; buffer < PH_COLOR_BUFFERS; buffer++)
        if (ph_draw_targets(gl) >> buffer & 1 &&
            !ph_return_accumulated(gl->draw, area, buffer, value, ph_color_write_mask(gl)))
            return false;
    return true;
}

static bool operate(ph_context *gl, ph_rect area, GLenum operation, float value)
{
    switch (operation) {
    case GL_ADD:
        return ph_accumulate(gl->draw, area,
                             (ph_accumulation){1, .offset = {value, value, value, value}});
    case GL_MULT:
        return ph_accumulate(gl->draw, area, (ph_accumulation){.kept = value});
    case GL_RETURN:
        return give_back(gl, area, value);
    default:
        return gather(gl, area, operation == GL_ACCUM, value);
    }
}

void ph_accum(ph_context *gl, GLenum operation, float value)
{
    if (operation < GL_ACCUM || operation > GL_ADD) {
        ph_bad_enum(gl, operation, "an accumulation operation");
        return;
    }
    if (!gl->draw->visual.accum || gl->visual.indexed) {
        ph_error(gl, GL_INVALID_OPERATION, "there is no accumulation buffer");
        return;
    }
    const ph_rect area = ph_draw_area(gl);
    if (gl->vertices.render_mode == GL_RENDER && !ph_rect_is_empty(area) &&
        !operate(gl, area, operation, value))
        ph_out_of_memory(gl, "the accumulation buffer");
}
