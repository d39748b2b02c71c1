/* OpenGL 1.5, sections 2.11 and 2.12: matrices, the viewport and clip planes. */
#include <stdlib.h>
#include <string.h>

#include "gl/state/commands.h"
#include "math/matrix.h"

typedef struct {
    ph_matrix_stack *stack;
    int limit;
    uint8_t stale; /* the modelview matrix is in no snapshot: it goes with each batch */
    const char *name;
} selected_stack;

PH_INLINE selected_stack stack_for(ph_context *gl, GLenum mode)
{
    ph_transform_state *transform = &gl->transform;
    if (mode == GL_MODELVIEW)
        return (selected_stack){&transform->modelview, PH_MODELVIEW_STACK_DEPTH, 0, "modelview"};
    if (mode == GL_PROJECTION)
        return (selected_stack){&transform->projection, PH_PROJECTION_STACK_DEPTH, PH_STALE_VIEW,
                                "projection"};
    return (selected_stack){&transform->texture[gl->textures.active], PH_TEXTURE_STACK_DEPTH,
                            PH_STALE_TEXGEN, "texture"};
}

void ph_transform_init(ph_context *gl)
{
    ph_matrix_identity(gl->transform.modelview.top);
    ph_matrix_identity(gl->transform.projection.top);
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
        ph_matrix_identity(gl->transform.texture[unit].top);
}

void ph_transform_release(ph_context *gl)
{
    free(gl->transform.modelview.below);
    free(gl->transform.projection.below);
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
        free(gl->transform.texture[unit].below);
}

void ph_set_matrix_mode(ph_context *gl, GLenum mode)
{
    if (PH_CHECK_ENUM(gl, mode, "a matrix mode", GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE))
        gl->transform.mode = mode;
}

double *ph_edit_matrix(ph_context *gl)
{
    const selected_stack selected = stack_for(gl, gl->transform.mode);
    gl->stale |= selected.stale;
    return selected.stack->top;
}

static void read_matrix(double to[16], ph_values matrix, bool transposed)
{
    if (matrix.type == GL_DOUBLE) {
        memcpy(to, matrix.data, 16 * sizeof *to);
    } else {
        for (int i = 0; i < 16; i++)
            to[i] = ((const GLfloat *)matrix.data)[i];
    }
    if (transposed)
        ph_matrix_transpose(to, to);
}

void ph_load_matrix(ph_context *gl, ph_values matrix, bool transposed)
{
    if (matrix.data)
        read_matrix(ph_edit_matrix(gl), matrix, transposed);
}

void ph_multiply_matrix(ph_context *gl, ph_values matrix, bool transposed)
{
    if (!matrix.data)
        return;
    double factor[16];
    read_matrix(factor, matrix, transposed);
    double *top = ph_edit_matrix(gl);
    ph_matrix_multiply(top, top, factor);
}

static bool check_volume(ph_context *gl, double left, double right, double bottom, double top,
                         double z_near, double z_far)
{
    if (left != right && bottom != top && z_near != z_far)
        return true;
    ph_error(gl, GL_INVALID_VALUE, "the %s planes are the same, so the view volume is empty",
             left == right   ? "left and right"
             : bottom == top ? "bottom and top"
                             : "near and far");
    return false;
}

void ph_ortho(ph_context *gl, double left, double right, double bottom, double top, double z_near,
              double z_far)
{
    if (check_volume(gl, left, right, bottom, top, z_near, z_far))
        ph_matrix_ortho(ph_edit_matrix(gl), left, right, bottom, top, z_near, z_far);
}

void ph_frustum(ph_context *gl, double left, double right, double bottom, double top, double z_near,
                double z_far)
{
    if (z_near <= 0 || z_far <= 0)
        ph_error(gl, GL_INVALID_VALUE, "the near and far distances, %g and %g, must be positive",
                 z_near, z_far);
    else if (check_volume(gl, left, right, bottom, top, z_near, z_far))
        ph_matrix_frustum(ph_edit_matrix(gl), left, right, bottom, top, z_near, z_far);
}

void ph_push_matrix(ph_context *gl)
{
    const selected_stack selected = stack_for(gl, gl->transform.mode);
    ph_matrix_stack *stack = selected.stack;
    if (stack->depth == selected.limit) {
        ph_error(gl, GL_STACK_OVERFLOW, "the %s stack already holds %d matrices", selected.name,
                 selected.limit);
        return;
    }
    if (!stack->below)
        stack->below = malloc((selected.limit - 1) * sizeof *stack->below);
    if (!stack->below) {
        ph_out_of_memory(gl, "the matrix stack");
        return;
    }
    memcpy(stack->below[stack->depth++ - 1], stack->top, sizeof stack->top);
}

void ph_pop_matrix(ph_context *gl)
{
    const selected_stack selected = stack_for(gl, gl->transform.mode);
    ph_matrix_stack *stack = selected.stack;
    if (stack->depth == 1) {
        ph_error(gl, GL_STACK_UNDERFLOW, "nothing was pushed on the %s stack", selected.name);
        return;
    }
    memcpy(stack->top, stack->below[--stack->depth - 1], sizeof stack->top);
    gl->stale |= selected.stale;
}

void ph_get_transposed_matrix(ph_context *gl, GLenum name, double *values)
{
    const GLenum mode = GL_MODELVIEW + (name - GL_TRANSPOSE_MODELVIEW_MATRIX);
    ph_matrix_transpose(values, stack_for(gl, mode).stack->top);
}

void ph_set_viewport(ph_context *gl, GLint x, GLint y, GLsizei width, GLsizei height)
{
    const GLint viewport[4] = {x, y, ph_min(width, PH_MAX_VIEWPORT_SIZE),
                               ph_min(height, PH_MAX_VIEWPORT_SIZE)};
    if (!ph_check_size(gl, width, height))
        return;
    if (gl->on_frame)
        gl->on_frame(gl, memcmp(gl->transform.viewport, viewport, sizeof viewport) != 0);
    memcpy(gl->transform.viewport, viewport, sizeof viewport);
}

void ph_set_depth_range(ph_context *gl, double z_near, double z_far)
{
    gl->transform.depth_range[0] = ph_clamp(z_near, 0, 1);
    gl->transform.depth_range[1] = ph_clamp(z_far, 0, 1);
}

static double *find_clip_plane(ph_context *gl, GLenum plane)
{
    if (plane - GL_CLIP_PLANE0 < PH_CLIP_PLANES)
        return gl->transform.clip_planes[plane - GL_CLIP_PLANE0];
    ph_bad_enum(gl, plane, "a clip plane");
    return NULL;
}

void ph_set_clip_plane(ph_context *gl, GLenum plane, const double equation[4])
{
    double *stored = find_clip_plane(gl, plane);
    if (!stored)
        return;
    double inverse[16];
    if (!ph_matrix_invert(inverse, gl->transform.modelview.top))
        ph_matrix_identity(inverse);
    ph_matrix_apply_to_plane(stored, equation, inverse);
}

void ph_get_clip_plane(ph_context *gl, GLenum plane, double equation[4])
{
    const double *stored = find_clip_plane(gl, plane);
    if (stored)
        memcpy(equation, stored, 4 * sizeof *stored);
}
