/* OpenGL 1.5, section 2.14. Materials are vertex attributes, and are kept with those. */
#include "gl/state/commands.h"
#include "math/matrix.h"

void ph_lighting_init(ph_context *gl)
{
    for (int i = 0; i < PH_LIGHTS; i++) {
        const float level = i == 0 ? 1 : 0;
        gl->lighting.lights[i] = (ph_light){.ambient = {0, 0, 0, 1},
                                            .diffuse = {level, level, level, 1},
                                            .specular = {level, level, level, 1},
                                            .position = {0, 0, 1, 0},
                                            .spot_direction = {0, 0, -1},
                                            .spot_cutoff = 180,
                                            .attenuation = {1, 0, 0}};
    }
}

static float *find_parameter(ph_context *gl, GLenum which, GLenum name)
{
    if (which - GL_LIGHT0 >= PH_LIGHTS) {
        ph_bad_enum(gl, which, "a light");
        return NULL;
    }
    ph_light *light = &gl->lighting.lights[which - GL_LIGHT0];
    switch (name) {
    case GL_AMBIENT:
        return light->ambient;
    case GL_DIFFUSE:
        return light->diffuse;
    case GL_SPECULAR:
        return light->specular;
    case GL_POSITION:
        return light->position;
    case GL_SPOT_DIRECTION:
        return light->spot_direction;
    case GL_SPOT_EXPONENT:
        return &light->spot_exponent;
    case GL_SPOT_CUTOFF:
        return &light->spot_cutoff;
    case GL_CONSTANT_ATTENUATION:
    case GL_LINEAR_ATTENUATION:
    case GL_QUADRATIC_ATTENUATION:
        return &light->attenuation[name - GL_CONSTANT_ATTENUATION];
    default:
        ph_bad_enum(gl, name, "a parameter of a light");
        return NULL;
    }
}

static bool is_color(GLenum name)
{
    return name == GL_AMBIENT || name == GL_DIFFUSE || name == GL_SPECULAR;
}

/* A position has four values, and a direction three. */
static void store_in_eye_coordinates(const ph_context *gl, float *to, ph_values values, int count)
{
    double point[4] = {0};
    for (int i = 0; i < count; i++)
        point[i] = ph_value(values, i);
    ph_matrix_apply(point, gl->transform.modelview.top, point);
    for (int i = 0; i < count; i++)
        to[i] = (float)point[i];
}

void ph_set_light(ph_context *gl, GLenum light, GLenum name, ph_values values)
{
    float *parameter = find_parameter(gl, light, name);
    if (!parameter || !ph_check_count(gl, name, values))
        return;
    const double value = ph_value(values, 0);
    if (is_color(name))
        ph_values_get_color(values, parameter);
    else if (name == GL_POSITION || name == GL_SPOT_DIRECTION)
        store_in_eye_coordinates(gl, parameter, values, ph_parameter_count(name));
    else if (name == GL_SPOT_EXPONENT && value > 128)
        ph_error(gl, GL_INVALID_VALUE, "the spot exponent %g is above 128", value);
    else if (name == GL_SPOT_CUTOFF && value > 90 && value != 180)
        ph_error(gl, GL_INVALID_VALUE, "the spot cutoff %g is above 90, and is not 180", value);
    else
        ph_set_not_negative(gl, parameter, value, "the light's parameter");
}

void ph_get_light(ph_context *gl, GLenum light, GLenum name, ph_results results)
{
    const float *parameter = find_parameter(gl, light, name);
    if (!parameter)
        return;
    if (is_color(name))
        ph_results_set_color(results, parameter);
    else
        ph_results_set(results, parameter, ph_parameter_count(name));
}

void ph_set_light_model(ph_context *gl, GLenum name, ph_values values)
{
    if (!ph_check_count(gl, name, values))
        return;
    switch (name) {
    case GL_LIGHT_MODEL_AMBIENT:
        ph_values_get_color(values, gl->lighting.ambient);
        break;
    case GL_LIGHT_MODEL_LOCAL_VIEWER:
        gl->lighting.local_viewer = ph_value(values, 0) != 0;
        break;
    case GL_LIGHT_MODEL_TWO_SIDE:
        gl->lighting.two_sided = ph_value(values, 0) != 0;
        break;
    case GL_LIGHT_MODEL_COLOR_CONTROL:
        if (PH_CHECK_ENUM(gl, ph_value_int(values), "a colour control", GL_SINGLE_COLOR,
                          GL_SEPARATE_SPECULAR_COLOR))
            gl->lighting.color_control = ph_value_int(values);
        break;
    default:
        ph_bad_enum(gl, name, "a parameter of the light model");
    }
}

void ph_set_color_material(ph_context *gl, GLenum face, GLenum mode)
{
    if (!ph_check_face(gl, face) ||
        !PH_CHECK_ENUM(gl, mode, "a colour of a material", GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR,
                       GL_EMISSION, GL_AMBIENT_AND_DIFFUSE))
        return;
    ph_settle_materials(gl);
    gl->lighting.color_material_face = face;
    gl->lighting.color_material_mode = mode;
}

uint32_t ph_tracked_materials(const ph_context *gl)
{
    const ph_light_state *lighting = &gl->lighting;
    if (!lighting->color_material)
        return 0;
    const GLenum face = lighting->color_material_face, mode = lighting->color_material_mode;
    const bool both = mode == GL_AMBIENT_AND_DIFFUSE;
    const uint32_t properties =
        (both || mode == GL_AMBIENT) << PH_AMBIENT | (both || mode == GL_DIFFUSE) << PH_DIFFUSE |
        (mode == GL_SPECULAR) << PH_SPECULAR | (mode == GL_EMISSION) << PH_EMISSION;
    return (face != GL_BACK ? properties << PH_MATERIAL : 0) |
           (face != GL_FRONT ? properties << PH_BACK_MATERIAL : 0);
}

void ph_set_shade_model(ph_context *gl, GLenum mode)
{
    if (mode == gl->lighting.shade_model ||
        !PH_CHECK_ENUM(gl, mode, "a shading model", GL_FLAT, GL_SMOOTH))
        return;
    ph_draw_pending(gl);
    gl->lighting.shade_model = mode;
    gl->stale |= PH_STALE_RASTER;
}
