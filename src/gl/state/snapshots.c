/* Builds what the pipeline draws with. A stage that could change nothing is left out. */
#include <string.h>

#include "gl/state/commands.h"

static void fill_view(const ph_context *gl, ph_view_state *view)
{
    const ph_transform_state *transform = &gl->transform;
    memcpy(view->projection, transform->projection.top, sizeof view->projection);
    view->depth_near = transform->depth_range[0];
    view->depth_far = transform->depth_range[1];
    view->clip_plane_count = 0;
    for (int i = 0; i < PH_CLIP_PLANES; i++)
        if (transform->clips[i])
            memcpy(view->clip_planes[view->clip_plane_count++], transform->clip_planes[i],
                   sizeof transform->clip_planes[i]);
    view->normalize = transform->normalize;
    view->rescale_normal = transform->rescale_normal;

    const ph_polygon_state *polygon = &gl->polygon;
    view->front_is_clockwise = polygon->front_face == GL_CW;
    view->cull[PH_FRONT_FACE] = polygon->culled && polygon->cull_face != GL_BACK;
    view->cull[PH_BACK_FACE] = polygon->culled && polygon->cull_face != GL_FRONT;
    memcpy(view->polygon_mode, polygon->mode, sizeof view->polygon_mode);

    view->fog_from_coord = gl->fog.source == GL_FOG_COORD;
    view->point_size = gl->point.size;
    view->point_size_min = gl->point.size_min;
    view->point_size_max = gl->point.size_max;
    memcpy(view->point_attenuation, gl->point.attenuation, sizeof view->point_attenuation);
}

static void fill_lighting(const ph_context *gl, ph_lighting_state *to)
{
    const ph_light_state *from = &gl->lighting;
    to->enabled = from->enabled;
    to->local_viewer = from->local_viewer;
    to->two_sided = from->two_sided;
    to->separate_specular = from->color_control == GL_SEPARATE_SPECULAR_COLOR;
    to->tracks_color = ph_tracked_materials(gl);
    memcpy(to->ambient, from->ambient, sizeof to->ambient);
    to->light_count = 0;
    for (int i = 0; i < PH_LIGHTS; i++)
        if (from->lit[i])
            to->lights[to->light_count++] = from->lights[i];
}

static void fill_primitives(const ph_context *gl, ph_raster_state *raster)
{
    const GLint *viewport = gl->transform.viewport;
    raster->viewport = ph_rect_at(viewport[0], viewport[1], viewport[2], viewport[3]);
    raster->flat = gl->lighting.shade_model == GL_FLAT;
    raster->smooth_points = gl->point.smooth;
    raster->point_sprite = gl->point.sprite;

    raster->smooth_lines = gl->line.smooth;
    raster->line_width = gl->line.width < PH_MAX_LINE_WIDTH ? gl->line.width : PH_MAX_LINE_WIDTH;
    if (gl->line.stippled) {
        raster->line_stipple.pattern = gl->line.pattern;
        raster->line_stipple.factor = (uint16_t)gl->line.factor;
    }

    const ph_polygon_state *polygon = &gl->polygon;
    raster->smooth_polygons = polygon->smooth;
    raster->stippled_polygons = polygon->stippled;
    if (polygon->stippled)
        memcpy(raster->polygon_stipple, gl->pixels.polygon_stipple, sizeof raster->polygon_stipple);
    if (polygon->offset_point || polygon->offset_line || polygon->offset_fill) {
        raster->offset.point = polygon->offset_point;
        raster->offset.line = polygon->offset_line;
        raster->offset.fill = polygon->offset_fill;
        raster->offset.factor = polygon->offset_factor;
        raster->offset.units = polygon->offset_units;
    }
}

static void fill_fog(const ph_context *gl, ph_raster_state *raster)
{
    const ph_fog_state *fog = &gl->fog;
    if (!fog->enabled)
        return;
    raster->fog.mode = fog->mode;
    raster->fog.density = fog->density;
    raster->fog.start = fog->start;
    raster->fog.end = fog->end;
    raster->fog.color = gl->visual.indexed ? ph_pack_index(fog->index) : ph_pack_color(fog->color);
}

static void fill_tests(const ph_context *gl, ph_raster_state *raster)
{
    raster->scissor = ph_draw_area(gl);
    if (gl->color.alpha_test && gl->color.alpha_func != GL_ALWAYS && !gl->visual.indexed) {
        raster->alpha.func = gl->color.alpha_func;
        raster->alpha.ref = ph_pack_channel(gl->color.alpha_ref);
    }
    const ph_stencil_state *stencil = &gl->stencil;
    if (stencil->enabled && gl->draw->visual.stencil) {
        raster->stencil.func = stencil->func;
        raster->stencil.fail = stencil->fail;
        raster->stencil.depth_fail = stencil->depth_fail;
        raster->stencil.depth_pass = stencil->depth_pass;
        raster->stencil.ref = (uint8_t)stencil->ref;
        raster->stencil.value_mask = (uint8_t)stencil->value_mask;
        raster->stencil.write_mask = (uint8_t)stencil->write_mask;
    }
    if (gl->depth.enabled && gl->draw->visual.depth) {
        raster->depth.func = gl->depth.func;
        raster->depth.write = gl->depth.write;
    }
    raster->samples_passed = gl->samples_passed;
}

static bool blending_replaces(const ph_color_state *color)
{
    return color->equation == GL_FUNC_ADD && color->alpha_equation == GL_FUNC_ADD &&
           color->source_rgb == GL_ONE && color->source_alpha == GL_ONE &&
           color->destination_rgb == GL_ZERO && color->destination_alpha == GL_ZERO;
}

static void fill_color(const ph_context *gl, ph_raster_state *raster)
{
    const ph_color_state *color = &gl->color;
    const bool indexed = gl->visual.indexed;
    raster->targets = ph_draw_targets(gl);
    raster->color_mask = ph_color_write_mask(gl);
    raster->color_sum =
        !indexed && (gl->lighting.enabled ? gl->lighting.color_control == GL_SEPARATE_SPECULAR_COLOR
                                          : gl->fog.color_sum);
    if (indexed ? color->index_logic_op : color->color_logic_op) {
        raster->logic_op = color->logic_op == GL_COPY ? 0 : color->logic_op;
    } else if (color->blend && !indexed && !blending_replaces(color)) {
        raster->blend.equation = color->equation;
        raster->blend.alpha_equation = color->alpha_equation;
        raster->blend.source_rgb = color->source_rgb;
        raster->blend.destination_rgb = color->destination_rgb;
        raster->blend.source_alpha = color->source_alpha;
        raster->blend.destination_alpha = color->destination_alpha;
        raster->blend.color = ph_pack_color(color->blend_color);
    }
}

static void refresh_raster(ph_context *gl, unsigned stale)
{
    ph_raster_state *raster = &gl->raster;
    const size_t before_units = offsetof(ph_raster_state, unit_mask);
    if (stale & PH_STALE_RASTER) {
        memset(raster, 0, before_units);
        fill_primitives(gl, raster);
        fill_fog(gl, raster);
        fill_tests(gl, raster);
        fill_color(gl, raster);
    }
    if (stale & PH_STALE_TEXTURES) {
        memset((char *)raster + before_units, 0, sizeof *raster - before_units);
        ph_textures_fill_raster(gl, raster);
    }
    ph_pipeline_set_raster(gl->pipeline, raster);
}

void ph_refresh_snapshots(ph_context *gl)
{
    const unsigned stale = gl->stale;
    gl->stale = 0;
    if (stale & PH_STALE_VIEW)
        fill_view(gl, ph_pipeline_edit_view(gl->pipeline));
    if (stale & PH_STALE_LIGHTING)
        fill_lighting(gl, ph_pipeline_edit_lighting(gl->pipeline));
    if (stale & (PH_STALE_RASTER | PH_STALE_TEXTURES))
        refresh_raster(gl, stale);
    if (stale & PH_STALE_TEXGEN)
        for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
            ph_textures_fill_texgen(gl, unit, gl->transform.texture[unit].top,
                                    ph_pipeline_edit_texgen(gl->pipeline, unit));
}
