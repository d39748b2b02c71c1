/* The parameters of texture objects and environments: OpenGL 1.5, sections 3.8.4 and 3.8.13. One
 * row checks, sets and answers each. */
#include <math.h>
#include <string.h>

#include "gl/textures/commands.h"
#include "gl/textures/object.h"

typedef enum {
    CHOICE,
    SOURCE,
    NUMBER,
    FRACTION,
    SCALE,
    LEVEL,
    FLAG,
    STRICT_FLAG,
    COLOR
} field_kind;

typedef struct {
    GLenum name;
    field_kind kind;
    size_t offset;
    const GLenum *choices; /* ended by END_OF_CHOICES */
} field;

#define CHOICES(...) ((const GLenum[]){__VA_ARGS__, END_OF_CHOICES})
#define END_OF_CHOICES UINT32_MAX

static const GLenum wraps[] = {GL_REPEAT,          GL_CLAMP,           GL_CLAMP_TO_EDGE,
                               GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT, END_OF_CHOICES};
static const GLenum sources[] = {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS,
                                 END_OF_CHOICES};
static const GLenum color_operands[] = {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
                                        GL_ONE_MINUS_SRC_ALPHA, END_OF_CHOICES};
static const GLenum alpha_operands[] = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, END_OF_CHOICES};
#define ALPHA_FUNCTIONS GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT

#define OF_OBJECT(member) .offset = offsetof(ph_texture_parameters, member)
static const field object_fields[] = {
    {GL_TEXTURE_MIN_FILTER, CHOICE, OF_OBJECT(min_filter),
     CHOICES(GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
             GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR)},
    {GL_TEXTURE_MAG_FILTER, CHOICE, OF_OBJECT(mag_filter), CHOICES(GL_NEAREST, GL_LINEAR)},
    {GL_TEXTURE_WRAP_S, CHOICE, OF_OBJECT(wrap[0]), wraps},
    {GL_TEXTURE_WRAP_T, CHOICE, OF_OBJECT(wrap[1]), wraps},
    {GL_TEXTURE_WRAP_R, CHOICE, OF_OBJECT(wrap[2]), wraps},
    {GL_TEXTURE_BORDER_COLOR, COLOR, OF_OBJECT(border_color)},
    {GL_TEXTURE_PRIORITY, FRACTION, OF_OBJECT(priority)},
    {GL_TEXTURE_MIN_LOD, NUMBER, OF_OBJECT(min_lod)},
    {GL_TEXTURE_MAX_LOD, NUMBER, OF_OBJECT(max_lod)},
    {GL_TEXTURE_LOD_BIAS, NUMBER, OF_OBJECT(lod_bias)},
    {GL_TEXTURE_BASE_LEVEL, LEVEL, OF_OBJECT(base_level)},
    {GL_TEXTURE_MAX_LEVEL, LEVEL, OF_OBJECT(max_level)},
    {GL_GENERATE_MIPMAP, FLAG, OF_OBJECT(generate_mipmap)},
    {GL_DEPTH_TEXTURE_MODE, CHOICE, OF_OBJECT(depth_mode),
     CHOICES(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA)},
    {GL_TEXTURE_COMPARE_MODE, CHOICE, OF_OBJECT(compare_mode),
     CHOICES(GL_NONE, GL_COMPARE_R_TO_TEXTURE)},
    {GL_TEXTURE_COMPARE_FUNC, CHOICE, OF_OBJECT(compare_func),
     CHOICES(GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL,
             GL_ALWAYS)},
    {0},
};

#define OF_UNIT(member) .offset = offsetof(ph_texture_environment, member)
static const field environment_fields[] = {
    {GL_TEXTURE_ENV_MODE, CHOICE, OF_UNIT(mode),
     CHOICES(GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE)},
    {GL_TEXTURE_ENV_COLOR, COLOR, OF_UNIT(color)},
    {GL_COMBINE_RGB, CHOICE, OF_UNIT(rgb.function),
     CHOICES(ALPHA_FUNCTIONS, GL_DOT3_RGB, GL_DOT3_RGBA)},
    {GL_COMBINE_ALPHA, CHOICE, OF_UNIT(alpha.function), CHOICES(ALPHA_FUNCTIONS)},
    {GL_SOURCE0_RGB, SOURCE, OF_UNIT(rgb.source[0]), sources},
    {GL_SOURCE1_RGB, SOURCE, OF_UNIT(rgb.source[1]), sources},
    {GL_SOURCE2_RGB, SOURCE, OF_UNIT(rgb.source[2]), sources},
    {GL_SOURCE0_ALPHA, SOURCE, OF_UNIT(alpha.source[0]), sources},
    {GL_SOURCE1_ALPHA, SOURCE, OF_UNIT(alpha.source[1]), sources},
    {GL_SOURCE2_ALPHA, SOURCE, OF_UNIT(alpha.source[2]), sources},
    {GL_OPERAND0_RGB, CHOICE, OF_UNIT(rgb.operand[0]), color_operands},
    {GL_OPERAND1_RGB, CHOICE, OF_UNIT(rgb.operand[1]), color_operands},
    {GL_OPERAND2_RGB, CHOICE, OF_UNIT(rgb.operand[2]), color_operands},
    {GL_OPERAND0_ALPHA, CHOICE, OF_UNIT(alpha.operand[0]), alpha_operands},
    {GL_OPERAND1_ALPHA, CHOICE, OF_UNIT(alpha.operand[1]), alpha_operands},
    {GL_OPERAND2_ALPHA, CHOICE, OF_UNIT(alpha.operand[2]), alpha_operands},
    {GL_RGB_SCALE, SCALE, OF_UNIT(rgb.scale)},
    {GL_ALPHA_SCALE, SCALE, OF_UNIT(alpha.scale)},
    {0},
};
static const field filter_control_fields[] = {{GL_TEXTURE_LOD_BIAS, NUMBER, OF_UNIT(lod_bias)},
                                              {0}};
static const field point_sprite_fields[] = {
    {GL_COORD_REPLACE_ARB, STRICT_FLAG, OF_UNIT(coord_replace)}, {0}};

int ph_texture_value_count(GLenum name)
{
    return name == GL_TEXTURE_BORDER_COLOR || name == GL_TEXTURE_ENV_COLOR ||
                   name == GL_OBJECT_PLANE || name == GL_EYE_PLANE
               ? 4
               : 1;
}

static const field *find_field(ph_context *gl, const field *fields, GLenum name)
{
    for (; fields->name; fields++)
        if (fields->name == name)
            return fields;
    ph_bad_enum(gl, name, "a parameter of this target");
    return NULL;
}

static bool is_choice(const field *row, GLenum value)
{
    for (const GLenum *choice = row->choices; *choice != END_OF_CHOICES; choice++)
        if (*choice == value)
            return true;
    return row->kind == SOURCE && value - GL_TEXTURE0 < PH_TEXTURE_UNITS;
}

static bool check_value(ph_context *gl, const field *row, ph_values values)
{
    const double number = ph_value(values, 0);
    const GLint whole = ph_value_int(values);
    if (row->choices && !is_choice(row, (GLenum)whole))
        ph_bad_enum(gl, (GLenum)whole, "a value of this parameter");
    else if (row->kind == COLOR && !values.is_vector)
        ph_bad_enum(gl, row->name, "a parameter with one value");
    else if (row->kind == SCALE && number != 1 && number != 2 && number != 4)
        ph_error(gl, GL_INVALID_VALUE, "the scale is not 1, 2 or 4");
    else if (row->kind == LEVEL && whole < 0)
        ph_error(gl, GL_INVALID_VALUE, "level %d is negative", whole);
    else if (row->kind == STRICT_FLAG && whole != GL_TRUE && whole != GL_FALSE)
        ph_error(gl, GL_INVALID_VALUE, "%d is neither GL_TRUE nor GL_FALSE", whole);
    else
        return true;
    return false;
}

static void store_field(const field *row, void *owner, ph_values values)
{
    void *member = (char *)owner + row->offset;
    float *numbers = member;
    const double number = ph_value(values, 0);
    switch (row->kind) {
    case CHOICE:
    case SOURCE:
    case LEVEL:
        *(GLint *)member = ph_value_int(values);
        break;
    case NUMBER:
    case SCALE:
        *numbers = isnan(number) ? 0 : (float)number;
        break;
    case FRACTION:
        *numbers = (float)ph_saturate(number);
        break;
    case FLAG:
    case STRICT_FLAG:
        *(bool *)member = number != 0;
        break;
    case COLOR:
        ph_values_get_color(values, numbers);
        for (int i = 0; i < 4; i++)
            numbers[i] = (float)ph_saturate(numbers[i]);
    }
}

static void load_field(const field *row, const void *owner, ph_results results)
{
    const void *member = (const char *)owner + row->offset;
    if (row->choices || row->kind == LEVEL)
        ph_result(results, 0, *(const GLint *)member);
    else if (row->kind == FLAG || row->kind == STRICT_FLAG)
        ph_result(results, 0, *(const bool *)member);
    else if (row->kind == COLOR)
        ph_results_set_color(results, member);
    else
        ph_results_set(results, member, 1);
}

/* GL_ARB_texture_rectangle has neither mipmaps nor repetition. */
static bool check_for_rectangle(ph_context *gl, const field *row, GLint value)
{
    if (row->choices == wraps && (value == GL_REPEAT || value == GL_MIRRORED_REPEAT))
        ph_bad_enum(gl, (GLenum)value, "a wrap mode of rectangle textures");
    else if (row->name == GL_TEXTURE_MIN_FILTER && value != GL_NEAREST && value != GL_LINEAR)
        ph_bad_enum(gl, (GLenum)value, "a filter of rectangle textures");
    else if (row->name == GL_TEXTURE_BASE_LEVEL && value != 0)
        ph_error(gl, GL_INVALID_OPERATION, "a rectangle texture has only level 0");
    else
        return true;
    return false;
}

void ph_set_texture_parameters(ph_texture_object *object, const ph_texture_parameters *parameters)
{
    /* Programs set the same values before each draw. A false difference costs only time. */
    if (memcmp((const char *)&object->parameters, (const char *)parameters, sizeof *parameters) ==
        0)
        return;
    memcpy(&object->parameters, parameters, sizeof *parameters);
    ph_drop_snapshot(object);
}

void ph_tex_parameter(ph_context *gl, GLenum target, GLenum name, ph_values values)
{
    ph_texture_object *object = ph_bound_texture(gl, target);
    const field *row = object ? find_field(gl, object_fields, name) : NULL;
    if (!row || !check_value(gl, row, values) ||
        (object->target == PH_TEXTURE_RECTANGLE &&
         !check_for_rectangle(gl, row, ph_value_int(values))))
        return;
    PH_HOLD_TEXTURE(object);
    ph_texture_parameters parameters = object->parameters;
    store_field(row, &parameters, values);
    ph_set_texture_parameters(object, &parameters);
}

void ph_get_tex_parameter(ph_context *gl, GLenum target, GLenum name, ph_results results)
{
    ph_texture_object *object = ph_bound_texture(gl, target);
    if (!object)
        return;
    if (name == GL_TEXTURE_RESIDENT) {
        ph_result(results, 0, GL_TRUE);
        return;
    }
    const field *row = find_field(gl, object_fields, name);
    PH_HOLD_TEXTURE(object);
    if (row)
        load_field(row, &object->parameters, results);
}

static const field *find_environment_field(ph_context *gl, GLenum target, GLenum name)
{
    switch (target) {
    case GL_TEXTURE_ENV:
        return find_field(gl, environment_fields, name);
    case GL_TEXTURE_FILTER_CONTROL:
        return find_field(gl, filter_control_fields, name);
    case GL_POINT_SPRITE_ARB:
        return find_field(gl, point_sprite_fields, name);
    default:
        ph_bad_enum(gl, target, "a texture environment");
        return NULL;
    }
}

void ph_tex_env(ph_context *gl, GLenum target, GLenum name, ph_values values)
{
    const field *row = find_environment_field(gl, target, name);
    if (row && check_value(gl, row, values))
        store_field(row, &ph_active_unit(gl)->environment, values);
}

void ph_get_tex_env(ph_context *gl, GLenum target, GLenum name, ph_results results)
{
    const field *row = find_environment_field(gl, target, name);
    if (row)
        load_field(row, &ph_active_unit(gl)->environment, results);
}
