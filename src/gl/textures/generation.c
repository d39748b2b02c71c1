/* Generated texture coordinates: OpenGL 1.5, section 2.11.4. */
#include <string.h>

#include "gl/textures/commands.h"
#include "gl/textures/object.h"
#include "math/matrix.h"

static bool check_coord(ph_context *gl, GLenum coord)
{
    if (coord - GL_S >= 4)
        ph_bad_enum(gl, coord, "a texture coordinate");
    return coord - GL_S < 4;
}

static bool can_generate(GLenum mode, GLenum coord)
{
    if (mode == GL_SPHERE_MAP)
        return coord == GL_S || coord == GL_T;
    if (mode == GL_REFLECTION_MAP || mode == GL_NORMAL_MAP)
        return coord != GL_Q;
    return mode == GL_OBJECT_LINEAR || mode == GL_EYE_LINEAR;
}

static void set_eye_plane(const ph_context *gl, float stored[4], ph_values values)
{
    double plane[4], inverse[16];
    for (int i = 0; i < 4; i++)
        plane[i] = ph_value(values, i);
    if (ph_matrix_invert(inverse, gl->transform.modelview.top))
        ph_matrix_apply_to_plane(plane, plane, inverse);
    for (int i = 0; i < 4; i++)
        stored[i] = (float)plane[i];
}

void ph_tex_gen(ph_context *gl, GLenum coord, GLenum name, ph_values values)
{
    ph_texture_generation *generation = &ph_active_unit(gl)->generation;
    if (!check_coord(gl, coord))
        return;
    if (name == GL_TEXTURE_GEN_MODE) {
        const GLenum mode = (GLenum)ph_value_int(values);
        if (can_generate(mode, coord))
            generation->mode[coord - GL_S] = mode;
        else
            ph_bad_enum(gl, mode, "a way to generate this coordinate");
    } else if (name == GL_OBJECT_PLANE && values.is_vector) {
        ph_values_get(values, generation->object_plane[coord - GL_S], 4);
    } else if (name == GL_EYE_PLANE && values.is_vector) {
        set_eye_plane(gl, generation->eye_plane[coord - GL_S], values);
    } else {
        ph_bad_enum(gl, name, "a generation parameter that this command sets");
    }
}

void ph_get_tex_gen(ph_context *gl, GLenum coord, GLenum name, ph_results results)
{
    const ph_texture_generation *generation = &ph_active_unit(gl)->generation;
    if (!check_coord(gl, coord))
        return;
    if (name == GL_TEXTURE_GEN_MODE)
        ph_result(results, 0, generation->mode[coord - GL_S]);
    else if (name == GL_OBJECT_PLANE)
        ph_results_set(results, generation->object_plane[coord - GL_S], 4);
    else if (name == GL_EYE_PLANE)
        ph_results_set(results, generation->eye_plane[coord - GL_S], 4);
    else
        ph_bad_enum(gl, name, "a generation parameter");
}

void ph_textures_fill_texgen(const ph_context *gl, int unit, const double matrix[16],
                             ph_texgen_state *state)
{
    const ph_unit_state *source = &gl->textures.units[unit];
    const ph_texture_generation *generation = &source->generation;
    memset(state, 0, sizeof *state);
    for (int i = 0; i < 4; i++) {
        if (!source->generates[i])
            continue;
        state->mode[i] = generation->mode[i];
        memcpy(state->plane[i],
               state->mode[i] == GL_OBJECT_LINEAR ? generation->object_plane[i]
                                                  : generation->eye_plane[i],
               sizeof state->plane[i]);
    }
    for (int i = 0; i < 16; i++) {
        state->matrix[i] = (float)matrix[i];
        state->has_matrix |= matrix[i] != (i % 5 == 0);
    }
}
