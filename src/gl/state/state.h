/* The state of transformation, lighting, rasterization and the framebuffer, as the program set it.
 */
#ifndef PH_GL_STATE_STATE_H
#define PH_GL_STATE_STATE_H

#include "geometry/state.h"

enum {
    PH_MODELVIEW_STACK_DEPTH = 64,
    PH_PROJECTION_STACK_DEPTH = 32,
    PH_TEXTURE_STACK_DEPTH = 16,
    PH_ATTRIBUTE_STACK_DEPTH = 32
};

typedef struct {
    double top[16];
    double (*below)[16]; /* made at the first push */
    int depth;           /* counting the top */
} ph_matrix_stack;

typedef struct {
    GLenum mode;
    ph_matrix_stack modelview, projection, texture[PH_TEXTURE_UNITS];
    bool normalize, rescale_normal, clips[PH_CLIP_PLANES];
    double clip_planes[PH_CLIP_PLANES][4]; /* in eye coordinates */
    GLint viewport[4];
    double depth_range[2];
} ph_transform_state;

typedef struct {
    bool enabled, local_viewer, two_sided, color_material, lit[PH_LIGHTS];
    GLenum shade_model, color_control, color_material_face, color_material_mode;
    float ambient[4];
    ph_light lights[PH_LIGHTS];
} ph_light_state;

typedef struct {
    bool enabled, color_sum;
    GLenum mode, source;
    float density, start, end, index, color[4];
} ph_fog_state;

typedef struct {
    bool smooth, sprite;
    float size, size_min, size_max, fade_threshold, attenuation[3];
} ph_point_state;

typedef struct {
    bool smooth, stippled;
    float width;
    GLushort pattern;
    GLint factor;
} ph_line_state;

typedef struct {
    bool smooth, stippled, culled, offset_point, offset_line, offset_fill;
    GLenum cull_face, front_face, mode[PH_FACES];
    float offset_factor, offset_units;
} ph_polygon_state;

/* It has no effect, since no surface has sample buffers. */
typedef struct {
    bool enabled, alpha_to_coverage, alpha_to_one, covers, invert;
    float coverage;
} ph_multisample_state;

typedef struct {
    bool enabled;
    GLint box[4];
} ph_scissor_state;

typedef struct {
    bool enabled;
    GLenum func, fail, depth_fail, depth_pass;
    GLint ref, clear;
    GLuint value_mask, write_mask;
} ph_stencil_state;

typedef struct {
    bool enabled, write;
    GLenum func;
    double clear;
} ph_depth_state;

typedef struct {
    bool alpha_test, blend, dither, index_logic_op, color_logic_op, write[4];
    GLenum alpha_func, equation, alpha_equation;
    GLenum source_rgb, destination_rgb, source_alpha, destination_alpha;
    GLenum logic_op, draw_buffer, read_buffer;
    GLuint index_mask;
    float alpha_ref, blend_color[4], clear[4], clear_index, clear_accum[4];
} ph_color_state;

typedef struct {
    GLenum perspective, point_smooth, line_smooth, polygon_smooth, fog, mipmap, compression;
} ph_hint_state;

typedef struct ph_attribute_frame ph_attribute_frame;
typedef struct {
    ph_attribute_frame *top;
    int depth;
} ph_attribute_stack;

#endif
