/* The accumulation buffer: OpenGL 1.5, section 4.2.4. Its values saturate at -1 and 1. */
#include "gl/pixels/commands.h"

enum { ONE = INT16_MAX, RUN = 256 };

static int16_t saturate(int32_t value)
{
    return (int16_t)ph_min(ph_max(value, -ONE), ONE);
}

/* Adding anything larger than 2 has the same effect as adding 2. */
static int32_t addend(double value)
{
    return ph_round(ph_clamp(value, -2, 2) * ONE);
}

/* Rounds halves upwards. The offset makes truncation act as floor. */
static int32_t scaled(int16_t value, double factor)
{
    return (int32_t)(value * factor + (0x1p30 + 0.5)) - (1 << 30);
}

/* A factor beyond this saturates all but zero. */
static double limited(double factor)
{
    return ph_clamp(factor, -ONE, ONE);
}

static int16_t *accum_at(const ph_surface *surface, int x, int y)
{
    return surface->accum + 4 * ((size_t)y * surface->width + x);
}

static void adjust(const ph_surface *surface, ph_rect area, double factor, int32_t offset)
{
    for (int y = area.y0; y < area.y1; y++) {
        int16_t *values = accum_at(surface, area.x0, y);
        for (int i = 0; i < 4 * (area.x1 - area.x0); i++)
            values[i] = saturate(scaled(values[i], factor) + offset);
    }
}

static void gather(ph_context *gl, ph_rect area, float value, bool keeps)
{
    ph_reader reader;
    if (!ph_begin_reading(gl, PH_COLORS, &reader))
        return;
    int32_t addends[256];
    for (int level = 0; level < 256; level++)
        addends[level] = addend(level / 255.0 * value);
    area = ph_rect_intersect(area, ph_surface_bounds(gl->read));
    uint32_t colors[RUN];
    for (int y = area.y0; y < area.y1; y++) {
        for (int x = area.x0; x < area.x1; x += RUN) {
            const int count = ph_min(RUN, area.x1 - x);
            int16_t *values = accum_at(gl->draw, x, y);
            ph_read_held(gl, &reader, x, y, count, colors);
            for (int i = 0; i < count; i++, values += 4)
                for (int channel = 0; channel < 4; channel++)
                    values[channel] = saturate((keeps ? values[channel] : 0) +
                                               addends[colors[i] >> 8 * channel & 255]);
        }
    }
}

static void return_run(const ph_pixmap *pixmap, const int16_t *values, int x, int y, int count,
                       double factor, uint32_t mask)
{
    uint32_t colors[RUN];
    ph_pixmap_read(pixmap, x, y, count, colors);
    for (int i = 0; i < count; i++, values += 4) {
        uint32_t color = 0;
        for (int channel = 0; channel < 4; channel++)
            color |= (uint32_t)ph_min(ph_max(scaled(values[channel], factor), 0), 255)
                     << 8 * channel;
        colors[i] = (colors[i] & ~mask) | (color & mask);
    }
    ph_pixmap_write(pixmap, x, y, count, colors);
}

static void give_back(ph_context *gl, ph_rect area, float value)
{
    const double factor = limited(value * 255.0 / ONE);
    const uint32_t mask = ph_color_write_mask(gl);
    ph_finish(gl);
    ph_surface_settle(gl->draw);
    for (int buffer = 0; buffer < PH_COLOR_BUFFERS; buffer++) {
        if (!(ph_draw_targets(gl) >> buffer & 1))
            continue;
        gl->draw->front_damaged |= buffer == PH_FRONT_BUFFER;
        for (int y = area.y0; y < area.y1; y++)
            for (int x = area.x0; x < area.x1; x += RUN)
                return_run(&gl->draw->color[buffer], accum_at(gl->draw, x, y), x, y,
                           ph_min(RUN, area.x1 - x), factor, mask);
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
    if (gl->vertices.render_mode != GL_RENDER || ph_rect_is_empty(area))
        return;
    if (!ph_surface_accum(gl->draw))
        ph_out_of_memory(gl, "the accumulation buffer");
    else if (operation == GL_ADD)
        adjust(gl->draw, area, 1, addend(value));
    else if (operation == GL_MULT)
        adjust(gl->draw, area, limited(value), 0);
    else if (operation == GL_RETURN)
        give_back(gl, area, value);
    else
        gather(gl, area, value, operation == GL_ACCUM);
}
