/* The current raster position: OpenGL 1.5, section 2.13. */
#include "gl/pixels/commands.h"

static void set_position(ph_context *gl, const ph_window_vertex *vertex)
{
    ph_raster_position *raster = &gl->pixels.raster;
    const ph_vec4 old_color = raster->vertex.color;
    raster->vertex = *vertex;
    raster->valid = true;
    if (gl->visual.indexed) {
        raster->index = vertex->color[0];
        raster->vertex.color = old_color;
    }
    if (gl->vertices.render_mode == GL_SELECT)
        ph_select_depth(gl, vertex->window[2]);
}

static void take_point(void *data, const ph_window_vertex *vertices, int count, bool restarts)
{
    (void)count;
    (void)restarts;
    set_position(data, vertices);
}

void ph_raster_pos(ph_context *gl, double x, double y, double z, double w)
{
    static const ph_run point = {.count = 1, .mode = GL_POINTS};
    const ph_vec4 position = {(float)x, (float)y, (float)z, (float)w};
    const ph_batch batch = {
        .vertices = &position,
        .attributes = 1U << PH_POSITION,
        .vertex_count = 1,
        .runs = &point,
        .run_count = 1,
    };
    const ph_draw draw = {&batch, gl->transform.modelview.top, gl->vertices.current};
    ph_prepare_to_draw(gl);
    gl->pixels.raster.valid = false;
    ph_pipeline_feed_back(gl->pipeline, &draw, PH_TEXTURE_UNITS, take_point, gl);
}

static ph_vec4 saturated(ph_vec4 color)
{
    for (int i = 0; i < 4; i++)
        color[i] = (float)ph_saturate(color[i]);
    return color;
}

void ph_window_pos(ph_context *gl, double x, double y, double z)
{
    const ph_vec4 *current = gl->vertices.current;
    const double *range = gl->transform.depth_range;
    ph_window_vertex vertex = {
        .window = {(float)x, (float)y, (float)(range[0] + ph_saturate(z) * (range[1] - range[0])),
                   1},
        .color = gl->visual.indexed ? current[PH_INDEX] : saturated(current[PH_COLOR]),
        .secondary = saturated(current[PH_SECONDARY_COLOR]),
    };
    vertex.secondary[3] = gl->fog.source == GL_FOG_COORD ? current[PH_FOG_COORD][0] : 0;
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
        vertex.texcoord[unit] = current[PH_TEXCOORD + unit];
    set_position(gl, &vertex);
}
