#include "gl/values.h"

#include <math.h>

#define UINT_RANGE 4294967295.0

GLint ph_round(double value)
{
    return isnan(value) ? 0 : (GLint)floor(ph_clamp(value, INT32_MIN, INT32_MAX) + 0.5);
}

uint32_t ph_pack_channel(float value)
{
    return (uint32_t)(ph_clamp(value, 0, 1) * 255 + 0.5); /* NOLINT(bugprone-incorrect-roundings) */
}

uint32_t ph_pack_color(const float color[4])
{
    uint32_t packed = 0;
    for (int i = 0; i < 4; i++)
        packed |= ph_pack_channel(color[i]) << 8 * i;
    return packed;
}

uint32_t ph_pack_index(float index)
{
    return (uint32_t)ph_round(index) & 0xFF;
}

double ph_value(ph_values values, int i)
{
    switch (values.type) {
    case GL_INT:
        return ((const GLint *)values.data)[i];
    case GL_FLOAT:
        return ((const GLfloat *)values.data)[i];
    default:
        return ((const GLdouble *)values.data)[i];
    }
}

GLint ph_value_int(ph_values values)
{
    return values.type == GL_INT ? *(const GLint *)values.data : ph_round(ph_value(values, 0));
}

void ph_values_get(ph_values values, float *to, int count)
{
    for (int i = 0; i < count; i++)
        to[i] = (float)ph_value(values, i);
}

void ph_values_get_color(ph_values values, float color[4])
{
    for (int i = 0; i < 4; i++) {
        const double value = ph_value(values, i);
        color[i] = (float)(values.type == GL_INT ? (2 * value + 1) / UINT_RANGE : value);
    }
}

void ph_result(ph_results results, int i, double value)
{
    switch (results.type) {
    case GL_UNSIGNED_BYTE:
        ((GLboolean *)results.data)[i] = value != 0;
        break;
    case GL_INT:
        ((GLint *)results.data)[i] = ph_round(value);
        break;
    case GL_UNSIGNED_INT:
        ((GLuint *)results.data)[i] = (GLuint)floor(ph_clamp(value, 0, UINT_RANGE) + 0.5);
        break;
    case GL_FLOAT:
        ((GLfloat *)results.data)[i] = (GLfloat)value;
        break;
    default:
        ((GLdouble *)results.data)[i] = value;
    }
}

void ph_result_normalized(ph_results results, int i, double value)
{
    ph_result(results, i, results.type == GL_INT ? (UINT_RANGE * value - 1) / 2 : value);
}

void ph_results_set(ph_results results, const float *from, int count)
{
    for (int i = 0; i < count; i++)
        ph_result(results, i, from[i]);
}

void ph_results_set_color(ph_results results, const float color[4])
{
    for (int i = 0; i < 4; i++)
        ph_result_normalized(results, i, color[i]);
}
