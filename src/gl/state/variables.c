/* OpenGL 1.5, section 6.2: the rows for this folder's state. */
#include "gl/variables.h"

#include "gl/state/commands.h"

/* clang-format off */
#define CLIP_PLANE(i) {PH_ENABLE(GL_CLIP_PLANE0 + (i), transform.clips[i]), .groups = GL_TRANSFORM_BIT, .stale = PH_STALE_VIEW}
#define LIGHT(i) {PH_ENABLE(GL_LIGHT0 + (i), lighting.lit[i]), .groups = GL_LIGHTING_BIT, .stale = PH_STALE_LIGHTING}
#define EIGHT(row) row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)
#define HINT(pname, member) {PH_STORED(pname, hints.member), .groups = GL_HINT_BIT, .initial = {GL_DONT_CARE}}
#define OF_VISUAL(pname) {PH_COMPUTED(pname, 1, ph_get_visual)}
#define RASTER_SWITCH(pname, member, group) {PH_ENABLE(pname, member), .groups = (group), .stale = PH_STALE_RASTER}
_Static_assert(PH_CLIP_PLANES == 8 && PH_LIGHTS == 8, "each needs a row");

static const ph_variable rows[] = {
    {PH_STORED(GL_MATRIX_MODE, transform.mode), .groups = GL_TRANSFORM_BIT, .initial = {GL_MODELVIEW}},
    {PH_STORED(GL_MODELVIEW_MATRIX, transform.modelview.top)},
    {PH_STORED(GL_PROJECTION_MATRIX, transform.projection.top)},
    {PH_STORED(GL_TEXTURE_MATRIX, transform.texture[0].top), PH_EACH_UNIT(transform.texture)},
    {PH_COMPUTED(GL_TRANSPOSE_MODELVIEW_MATRIX, 16, ph_get_transposed_matrix)},
    {PH_COMPUTED(GL_TRANSPOSE_PROJECTION_MATRIX, 16, ph_get_transposed_matrix)},
    {PH_COMPUTED(GL_TRANSPOSE_TEXTURE_MATRIX, 16, ph_get_transposed_matrix)},
    {PH_STORED(GL_MODELVIEW_STACK_DEPTH, transform.modelview.depth), .initial = {1}},
    {PH_STORED(GL_PROJECTION_STACK_DEPTH, transform.projection.depth), .initial = {1}},
    {PH_STORED(GL_TEXTURE_STACK_DEPTH, transform.texture[0].depth), PH_EACH_UNIT(transform.texture), .initial = {1}},
    {PH_STORED(GL_VIEWPORT, transform.viewport), .groups = GL_VIEWPORT_BIT},
    {PH_STORED(GL_DEPTH_RANGE, transform.depth_range), .groups = GL_VIEWPORT_BIT, .normalized = true, .initial = {0, 1}},
    {PH_ENABLE(GL_NORMALIZE, transform.normalize), .groups = GL_TRANSFORM_BIT, .stale = PH_STALE_VIEW},
    {PH_ENABLE(GL_RESCALE_NORMAL, transform.rescale_normal), .groups = GL_TRANSFORM_BIT, .stale = PH_STALE_VIEW},
    {PH_SAVED(transform.clip_planes), .groups = GL_TRANSFORM_BIT},
    EIGHT(CLIP_PLANE),

    {PH_ENABLE(GL_LIGHTING, lighting.enabled), .groups = GL_LIGHTING_BIT, .stale = PH_STALE_LIGHTING | PH_STALE_RASTER},
    {PH_ENABLE(GL_COLOR_MATERIAL, lighting.color_material), .groups = GL_LIGHTING_BIT, .stale = PH_STALE_LIGHTING},
    {PH_STORED(GL_COLOR_MATERIAL_FACE, lighting.color_material_face), .groups = GL_LIGHTING_BIT, .initial = {GL_FRONT_AND_BACK}},
    {PH_STORED(GL_COLOR_MATERIAL_PARAMETER, lighting.color_material_mode), .groups = GL_LIGHTING_BIT, .initial = {GL_AMBIENT_AND_DIFFUSE}},
    {PH_STORED(GL_SHADE_MODEL, lighting.shade_model), .groups = GL_LIGHTING_BIT, .initial = {GL_SMOOTH}},
    {PH_STORED(GL_LIGHT_MODEL_AMBIENT, lighting.ambient), .groups = GL_LIGHTING_BIT, .normalized = true, .initial = {0.2F, 0.2F, 0.2F, 1}},
    {PH_STORED(GL_LIGHT_MODEL_LOCAL_VIEWER, lighting.local_viewer), .groups = GL_LIGHTING_BIT},
    {PH_STORED(GL_LIGHT_MODEL_TWO_SIDE, lighting.two_sided), .groups = GL_LIGHTING_BIT},
    {PH_STORED(GL_LIGHT_MODEL_COLOR_CONTROL, lighting.color_control), .groups = GL_LIGHTING_BIT, .initial = {GL_SINGLE_COLOR}},
    {PH_SAVED(lighting.lights), .groups = GL_LIGHTING_BIT},
    EIGHT(LIGHT),

    RASTER_SWITCH(GL_FOG, fog.enabled, GL_FOG_BIT),
    RASTER_SWITCH(GL_COLOR_SUM, fog.color_sum, GL_FOG_BIT),
    {PH_STORED(GL_FOG_MODE, fog.mode), .groups = GL_FOG_BIT, .initial = {GL_EXP}},
    {PH_STORED(GL_FOG_COORD_SRC, fog.source), .groups = GL_FOG_BIT, .initial = {GL_FRAGMENT_DEPTH}},
    {PH_STORED(GL_FOG_DENSITY, fog.density), .groups = GL_FOG_BIT, .initial = {1}},
    {PH_STORED(GL_FOG_START, fog.start), .groups = GL_FOG_BIT},
    {PH_STORED(GL_FOG_END, fog.end), .groups = GL_FOG_BIT, .initial = {1}},
    {PH_STORED(GL_FOG_INDEX, fog.index), .groups = GL_FOG_BIT},
    {PH_STORED(GL_FOG_COLOR, fog.color), .groups = GL_FOG_BIT, .normalized = true},

    RASTER_SWITCH(GL_POINT_SMOOTH, point.smooth, GL_POINT_BIT),
    {PH_ENABLE(GL_POINT_SPRITE_ARB, point.sprite), .groups = GL_POINT_BIT, .stale = PH_STALE_RASTER | PH_STALE_TEXTURES},
    {PH_STORED(GL_POINT_SIZE, point.size), .groups = GL_POINT_BIT, .initial = {1}},
    {PH_STORED(GL_POINT_SIZE_MIN, point.size_min), .groups = GL_POINT_BIT},
    {PH_STORED(GL_POINT_SIZE_MAX, point.size_max), .groups = GL_POINT_BIT, .initial = {PH_MAX_POINT_SIZE}},
    {PH_STORED(GL_POINT_FADE_THRESHOLD_SIZE, point.fade_threshold), .groups = GL_POINT_BIT, .initial = {1}},
    {PH_STORED(GL_POINT_DISTANCE_ATTENUATION, point.attenuation), .groups = GL_POINT_BIT, .initial = {1, 0, 0}},

    RASTER_SWITCH(GL_LINE_SMOOTH, line.smooth, GL_LINE_BIT),
    RASTER_SWITCH(GL_LINE_STIPPLE, line.stippled, GL_LINE_BIT),
    {PH_STORED(GL_LINE_WIDTH, line.width), .groups = GL_LINE_BIT, .initial = {1}},
    {PH_STORED(GL_LINE_STIPPLE_PATTERN, line.pattern), .groups = GL_LINE_BIT, .initial = {-1}},
    {PH_STORED(GL_LINE_STIPPLE_REPEAT, line.factor), .groups = GL_LINE_BIT, .initial = {1}},

    RASTER_SWITCH(GL_POLYGON_SMOOTH, polygon.smooth, GL_POLYGON_BIT),
    RASTER_SWITCH(GL_POLYGON_STIPPLE, polygon.stippled, GL_POLYGON_BIT),
    RASTER_SWITCH(GL_POLYGON_OFFSET_POINT, polygon.offset_point, GL_POLYGON_BIT),
    RASTER_SWITCH(GL_POLYGON_OFFSET_LINE, polygon.offset_line, GL_POLYGON_BIT),
    RASTER_SWITCH(GL_POLYGON_OFFSET_FILL, polygon.offset_fill, GL_POLYGON_BIT),
    {PH_ENABLE(GL_CULL_FACE, polygon.culled), .groups = GL_POLYGON_BIT, .stale = PH_STALE_VIEW},
    {PH_STORED(GL_CULL_FACE_MODE, polygon.cull_face), .groups = GL_POLYGON_BIT, .initial = {GL_BACK}},
    {PH_STORED(GL_FRONT_FACE, polygon.front_face), .groups = GL_POLYGON_BIT, .initial = {GL_CCW}},
    {PH_STORED(GL_POLYGON_MODE, polygon.mode), .groups = GL_POLYGON_BIT, .initial = {GL_FILL, GL_FILL}},
    {PH_STORED(GL_POLYGON_OFFSET_FACTOR, polygon.offset_factor), .groups = GL_POLYGON_BIT},
    {PH_STORED(GL_POLYGON_OFFSET_UNITS, polygon.offset_units), .groups = GL_POLYGON_BIT},

    {PH_ENABLE(GL_MULTISAMPLE, multisample.enabled), .groups = GL_MULTISAMPLE_BIT, .initial = {1}},
    {PH_ENABLE(GL_SAMPLE_ALPHA_TO_COVERAGE, multisample.alpha_to_coverage), .groups = GL_MULTISAMPLE_BIT},
    {PH_ENABLE(GL_SAMPLE_ALPHA_TO_ONE, multisample.alpha_to_one), .groups = GL_MULTISAMPLE_BIT},
    {PH_ENABLE(GL_SAMPLE_COVERAGE, multisample.covers), .groups = GL_MULTISAMPLE_BIT},
    {PH_STORED(GL_SAMPLE_COVERAGE_VALUE, multisample.coverage), .groups = GL_MULTISAMPLE_BIT, .initial = {1}},
    {PH_STORED(GL_SAMPLE_COVERAGE_INVERT, multisample.invert), .groups = GL_MULTISAMPLE_BIT},

    RASTER_SWITCH(GL_SCISSOR_TEST, scissor.enabled, GL_SCISSOR_BIT),
    {PH_STORED(GL_SCISSOR_BOX, scissor.box), .groups = GL_SCISSOR_BIT},

    RASTER_SWITCH(GL_STENCIL_TEST, stencil.enabled, GL_STENCIL_BUFFER_BIT),
    {PH_STORED(GL_STENCIL_FUNC, stencil.func), .groups = GL_STENCIL_BUFFER_BIT, .initial = {GL_ALWAYS}},
    {PH_STORED(GL_STENCIL_REF, stencil.ref), .groups = GL_STENCIL_BUFFER_BIT},
    {PH_STORED(GL_STENCIL_VALUE_MASK, stencil.value_mask), .groups = GL_STENCIL_BUFFER_BIT, .initial = {-1}},
    {PH_STORED(GL_STENCIL_FAIL, stencil.fail), .groups = GL_STENCIL_BUFFER_BIT, .initial = {GL_KEEP}},
    {PH_STORED(GL_STENCIL_PASS_DEPTH_FAIL, stencil.depth_fail), .groups = GL_STENCIL_BUFFER_BIT, .initial = {GL_KEEP}},
    {PH_STORED(GL_STENCIL_PASS_DEPTH_PASS, stencil.depth_pass), .groups = GL_STENCIL_BUFFER_BIT, .initial = {GL_KEEP}},
    {PH_STORED(GL_STENCIL_WRITEMASK, stencil.write_mask), .groups = GL_STENCIL_BUFFER_BIT, .initial = {-1}},
    {PH_STORED(GL_STENCIL_CLEAR_VALUE, stencil.clear), .groups = GL_STENCIL_BUFFER_BIT},

    RASTER_SWITCH(GL_DEPTH_TEST, depth.enabled, GL_DEPTH_BUFFER_BIT),
    {PH_STORED(GL_DEPTH_FUNC, depth.func), .groups = GL_DEPTH_BUFFER_BIT, .initial = {GL_LESS}},
    {PH_STORED(GL_DEPTH_WRITEMASK, depth.write), .groups = GL_DEPTH_BUFFER_BIT, .initial = {1}},
    {PH_STORED(GL_DEPTH_CLEAR_VALUE, depth.clear), .groups = GL_DEPTH_BUFFER_BIT, .normalized = true, .initial = {1}},

    RASTER_SWITCH(GL_ALPHA_TEST, color.alpha_test, GL_COLOR_BUFFER_BIT),
    RASTER_SWITCH(GL_BLEND, color.blend, GL_COLOR_BUFFER_BIT),
    RASTER_SWITCH(GL_INDEX_LOGIC_OP, color.index_logic_op, GL_COLOR_BUFFER_BIT),
    RASTER_SWITCH(GL_COLOR_LOGIC_OP, color.color_logic_op, GL_COLOR_BUFFER_BIT),
    {PH_ENABLE(GL_DITHER, color.dither), .groups = GL_COLOR_BUFFER_BIT, .initial = {1}},
    {PH_STORED(GL_ALPHA_TEST_FUNC, color.alpha_func), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_ALWAYS}},
    {PH_STORED(GL_ALPHA_TEST_REF, color.alpha_ref), .groups = GL_COLOR_BUFFER_BIT, .normalized = true},
    {PH_STORED(GL_BLEND_SRC, color.source_rgb)},
    {PH_STORED(GL_BLEND_DST, color.destination_rgb)},
    {PH_STORED(GL_BLEND_SRC_RGB, color.source_rgb), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_ONE}},
    {PH_STORED(GL_BLEND_DST_RGB, color.destination_rgb), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_ZERO}},
    {PH_STORED(GL_BLEND_SRC_ALPHA, color.source_alpha), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_ONE}},
    {PH_STORED(GL_BLEND_DST_ALPHA, color.destination_alpha), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_ZERO}},
    {PH_STORED(GL_BLEND_EQUATION, color.equation), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_FUNC_ADD}},
    {PH_STORED(GL_BLEND_COLOR, color.blend_color), .groups = GL_COLOR_BUFFER_BIT, .normalized = true},
    {PH_STORED(GL_LOGIC_OP_MODE, color.logic_op), .groups = GL_COLOR_BUFFER_BIT, .initial = {GL_COPY}},
    {PH_STORED(GL_DRAW_BUFFER, color.draw_buffer), .groups = GL_COLOR_BUFFER_BIT},
    {PH_STORED(GL_READ_BUFFER, color.read_buffer), .groups = GL_PIXEL_MODE_BIT},
    {PH_STORED(GL_COLOR_WRITEMASK, color.write), .groups = GL_COLOR_BUFFER_BIT, .initial = {1, 1, 1, 1}},
    {PH_STORED(GL_INDEX_WRITEMASK, color.index_mask), .groups = GL_COLOR_BUFFER_BIT, .initial = {-1}},
    {PH_STORED(GL_COLOR_CLEAR_VALUE, color.clear), .groups = GL_COLOR_BUFFER_BIT, .normalized = true},
    {PH_STORED(GL_INDEX_CLEAR_VALUE, color.clear_index), .groups = GL_COLOR_BUFFER_BIT},
    {PH_STORED(GL_ACCUM_CLEAR_VALUE, color.clear_accum), .groups = GL_ACCUM_BUFFER_BIT, .normalized = true},

    HINT(GL_PERSPECTIVE_CORRECTION_HINT, perspective),
    HINT(GL_POINT_SMOOTH_HINT, point_smooth),
    HINT(GL_LINE_SMOOTH_HINT, line_smooth),
    HINT(GL_POLYGON_SMOOTH_HINT, polygon_smooth),
    HINT(GL_FOG_HINT, fog),
    HINT(GL_GENERATE_MIPMAP_HINT, mipmap),
    HINT(GL_TEXTURE_COMPRESSION_HINT, compression),

    {PH_STORED(GL_ATTRIB_STACK_DEPTH, attributes.depth)},
    {PH_STORED(GL_CLIENT_ATTRIB_STACK_DEPTH, client_attributes.depth)},

    OF_VISUAL(GL_RGBA_MODE), OF_VISUAL(GL_INDEX_MODE), OF_VISUAL(GL_DOUBLEBUFFER),
    OF_VISUAL(GL_RED_BITS), OF_VISUAL(GL_GREEN_BITS), OF_VISUAL(GL_BLUE_BITS), OF_VISUAL(GL_ALPHA_BITS),
    OF_VISUAL(GL_INDEX_BITS), OF_VISUAL(GL_DEPTH_BITS), OF_VISUAL(GL_STENCIL_BITS),
    OF_VISUAL(GL_ACCUM_RED_BITS), OF_VISUAL(GL_ACCUM_GREEN_BITS),
    OF_VISUAL(GL_ACCUM_BLUE_BITS), OF_VISUAL(GL_ACCUM_ALPHA_BITS),

    {PH_CONSTANT(GL_STEREO, 0)},
    {PH_CONSTANT(GL_AUX_BUFFERS, 0)},
    {PH_CONSTANT(GL_SAMPLE_BUFFERS, 0)},
    {PH_CONSTANT(GL_SAMPLES, 0)},
    {PH_CONSTANT(GL_SUBPIXEL_BITS, PH_SUBPIXEL_BITS)},
    {PH_CONSTANT(GL_MAX_LIGHTS, PH_LIGHTS)},
    {PH_CONSTANT(GL_MAX_CLIP_PLANES, PH_CLIP_PLANES)},
    {PH_CONSTANT(GL_MAX_MODELVIEW_STACK_DEPTH, PH_MODELVIEW_STACK_DEPTH)},
    {PH_CONSTANT(GL_MAX_PROJECTION_STACK_DEPTH, PH_PROJECTION_STACK_DEPTH)},
    {PH_CONSTANT(GL_MAX_TEXTURE_STACK_DEPTH, PH_TEXTURE_STACK_DEPTH)},
    {PH_CONSTANT(GL_MAX_ATTRIB_STACK_DEPTH, PH_ATTRIBUTE_STACK_DEPTH)},
    {PH_CONSTANT(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, PH_ATTRIBUTE_STACK_DEPTH)},
    {PH_CONSTANT(GL_MAX_VIEWPORT_DIMS, PH_MAX_VIEWPORT_SIZE, PH_MAX_VIEWPORT_SIZE)},
    {PH_CONSTANT(GL_ALIASED_POINT_SIZE_RANGE, 1, PH_MAX_POINT_SIZE)},
    {PH_CONSTANT(GL_SMOOTH_POINT_SIZE_RANGE, 1, PH_MAX_POINT_SIZE)},
    {PH_CONSTANT(GL_SMOOTH_POINT_SIZE_GRANULARITY, 0.125F)},
    {PH_CONSTANT(GL_ALIASED_LINE_WIDTH_RANGE, 1, PH_MAX_LINE_WIDTH)},
    {PH_CONSTANT(GL_SMOOTH_LINE_WIDTH_RANGE, 1, PH_MAX_LINE_WIDTH)},
    {PH_CONSTANT(GL_SMOOTH_LINE_WIDTH_GRANULARITY, 0.125F)},
};
/* clang-format on */

const ph_variable_table ph_state_variables = {rows, PH_COUNT(rows)};
