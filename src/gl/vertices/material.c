/* Materials: OpenGL 1.5, sections 2.14.2 and 2.14.3. */
#include "gl/vertices/immediate.h"
#include "gl/vertices/lists.h"

typedef struct {
    GLenum name;
    ph_material_property first, last;
    int size;
} parameter;

static const parameter *find_parameter(GLenum name)
{
    static const parameter parameters[] = {
        {GL_AMBIENT_AND_DIFFUSE, PH_AMBIENT, PH_DIFFUSE, 4},
        {GL_DIFFUSE, PH_DIFFUSE, PH_DIFFUSE, 4},
        {GL_AMBIENT, PH_AMBIENT, PH_AMBIENT, 4},
        {GL_SPECULAR, PH_SPECULAR, PH_SPECULAR, 4},
        {GL_EMISSION, PH_EMISSION, PH_EMISSION, 4},
        {GL_SHININESS, PH_SHININESS, PH_SHININESS, 1},
        {GL_COLOR_INDEXES, PH_COLOR_INDEXES, PH_COLOR_INDEXES, 3},
    };
    for (size_t i = 0; i < PH_COUNT(parameters); i++)
        if (parameters[i].name == name)
            return &parameters[i];
    return NULL;
}

void ph_material(ph_context *gl, GLenum face, GLenum name, ph_values values)
{
    const parameter *given = find_parameter(name);
    if (face != GL_FRONT && face != GL_BACK && face != GL_FRONT_AND_BACK) {
        ph_refuse(gl, GL_INVALID_ENUM, "the face is not GL_FRONT, GL_BACK or GL_FRONT_AND_BACK");
        return;
    }
    if (!given || (given->size > 1 && !values.is_vector)) {
        ph_refuse(gl, GL_INVALID_ENUM, "that is not a material parameter that this command sets");
        return;
    }
    const ph_vec4 value = ph_convert(values.data, values.type, given->size, given->size == 4);
    if (name == GL_SHININESS && !(value[0] >= 0 && value[0] <= 128)) {
        ph_refuse(gl, GL_INVALID_VALUE, "the shininess is not between 0 and 128");
        return;
    }
    for (int property = 0; property < PH_MATERIAL_PROPERTIES; property++) {
        if (property < (int)given->first || property > (int)given->last)
            continue;
        if (face != GL_BACK)
            ph_give(gl, PH_MATERIAL + property, value);
        if (face != GL_FRONT)
            ph_give(gl, PH_BACK_MATERIAL + property, value);
    }
}

void ph_settle_materials(ph_context *gl)
{
    ph_vec4 *current = gl->vertices.current;
    for (uint32_t left = ph_tracked_materials(gl); left; left &= left - 1)
        current[__builtin_ctz(left)] = current[PH_COLOR];
}

void ph_get_material(ph_context *gl, GLenum face, GLenum name, ph_results results)
{
    const parameter *wanted = find_parameter(name);
    if (face != GL_FRONT && face != GL_BACK) {
        ph_bad_enum(gl, face, "GL_FRONT or GL_BACK");
        return;
    }
    if (!wanted || wanted->first != wanted->last) {
        ph_bad_enum(gl, name, "a material parameter");
        return;
    }
    ph_settle_materials(gl);
    const int side = face == GL_FRONT ? PH_MATERIAL : PH_BACK_MATERIAL;
    const float *value = (const float *)&gl->vertices.current[side + wanted->first];
    if (wanted->size == 4)
        ph_results_set_color(results, value);
    else
        ph_results_set(results, value, wanted->size);
}
