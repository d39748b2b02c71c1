/* Parameters and query results of any of the API's types, converted as OpenGL 1.5 says in table 2.9
 * and section 6.1.2. One function can then serve glFogf, glFogi, glFogfv and glFogiv. */
#ifndef PH_GL_VALUES_H
#define PH_GL_VALUES_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const void *data;
    GLenum type;    /* GL_INT, GL_FLOAT or GL_DOUBLE */
    bool is_vector; /* false for the commands that take one value */
} ph_values;

typedef struct {
    void *data;
    GLenum type; /* those, GL_UNSIGNED_INT, or GL_UNSIGNED_BYTE for booleans */
} ph_results;

/* A NaN gives `low`. */
static inline double ph_clamp(double value, double low, double high)
{
    return value > low ? (value < high ? value : high) : low;
}

/* To the nearest integer, saturating; a NaN gives 0. */
GLint ph_round(double value);
/* Clamps to [0, 1] and scales to [0, 255]. */
uint32_t ph_pack_channel(float value);
/* red | green << 8 | blue << 16 | alpha << 24 */
uint32_t ph_pack_color(const float color[4]);
/* The nearest index, masked to the bits of a colour buffer. */
uint32_t ph_pack_index(float index);

double ph_value(ph_values values, int i);
/* The first value, as an integer or an enum. */
GLint ph_value_int(ph_values values);
void ph_values_get(ph_values values, float *to, int count);
/* Four values; integers span [-1, 1]. */
void ph_values_get_color(ph_values values, float color[4]);

void ph_result(ph_results results, int i, double value);
/* For a colour, normal or depth: [-1, 1] spans the integers. */
void ph_result_normalized(ph_results results, int i, double value);
void ph_results_set(ph_results results, const float *from, int count);
void ph_results_set_color(ph_results results, const float color[4]);

#endif
