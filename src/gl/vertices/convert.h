/* Attribute values of any type as floats: OpenGL 1.5, table 2.9. The functions are inlined so that
 * a constant type and size leave only the conversion. */
#ifndef PH_GL_VERTICES_CONVERT_H
#define PH_GL_VERTICES_CONVERT_H

#include <GL/gl.h>
#include <stdbool.h>
#include <string.h>

#include "platform/float_mode.h"
#include "simd/vec4.h"

/* i / 255 */
extern const float ph_unit_of_ubyte[256];

/* 0 if `type` is not one of the eight. */
PH_INLINE int ph_component_size(GLenum type)
{
    switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
        return 1;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
        return 2;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT:
        return 4;
    case GL_DOUBLE:
        return 8;
    default:
        return 0;
    }
}

/* Data need not be aligned. */
#define PH_LOAD(type, data, i)                                                                     \
    (*(const type *)memcpy(&(type){0}, (const char *)(data) + (i) * sizeof(type), sizeof(type)))

PH_INLINE float ph_signed_component(double value, double span, bool normalized)
{
    return (float)(normalized ? (2 * value + 1) / span : value);
}

PH_INLINE float ph_convert_component(const void *data, size_t i, GLenum type, bool normalized)
{
    switch (type) {
    case GL_BYTE:
        return ph_signed_component(PH_LOAD(GLbyte, data, i), 0xFF, normalized);
    case GL_SHORT:
        return ph_signed_component(PH_LOAD(GLshort, data, i), 0xFFFF, normalized);
    case GL_INT:
        return ph_signed_component(PH_LOAD(GLint, data, i), 0xFFFFFFFF, normalized);
    case GL_UNSIGNED_BYTE:
        return normalized ? ph_unit_of_ubyte[PH_LOAD(GLubyte, data, i)]
                          : (float)PH_LOAD(GLubyte, data, i);
    case GL_UNSIGNED_SHORT:
        return (float)(PH_LOAD(GLushort, data, i) / (normalized ? 65535.0 : 1));
    case GL_UNSIGNED_INT:
        return (float)(PH_LOAD(GLuint, data, i) / (normalized ? 4294967295.0 : 1));
    case GL_DOUBLE:
        return (float)PH_LOAD(GLdouble, data, i);
    default:
        return PH_LOAD(GLfloat, data, i);
    }
}

/* `size` components, filled up from (0, 0, 0, 1). */
PH_INLINE ph_vec4 ph_convert(const void *data, GLenum type, int size, bool normalized)
{
    return (ph_vec4){ph_convert_component(data, 0, type, normalized),
                     size > 1 ? ph_convert_component(data, 1, type, normalized) : 0,
                     size > 2 ? ph_convert_component(data, 2, type, normalized) : 0,
                     size > 3 ? ph_convert_component(data, 3, type, normalized) : 1};
}

/* The same, in whatever floating-point mode the program has set. */
PH_INLINE ph_vec4 ph_convert_in_any_mode(const void *data, GLenum type, int size, bool normalized)
{
    if (type == GL_FLOAT || type == GL_UNSIGNED_BYTE || (type == GL_SHORT && !normalized))
        return ph_convert(data, type, size, normalized); /* nothing is rounded */
    PH_DEFAULT_FLOAT_MODE;
    /* The barriers keep the compiler from moving the arithmetic past a change of mode. */
    __asm__ volatile("" : "+r"(data) : : "memory");
    ph_vec4 value = ph_convert(data, type, size, normalized);
    __asm__ volatile("" : "+m"(value));
    return value;
}

/* clang-format off */
#define PH_ENUM_OF(type) _Generic((type){0},                                                       \
    GLbyte: GL_BYTE, GLubyte: GL_UNSIGNED_BYTE, GLshort: GL_SHORT, GLushort: GL_UNSIGNED_SHORT,    \
    GLint: GL_INT, GLuint: GL_UNSIGNED_INT, GLfloat: GL_FLOAT, GLdouble: GL_DOUBLE)
/* clang-format on */

/* An entry point's `size` components of a C type: as they are, or with integers spanning [-1, 1].
 */
#define PH_PLAIN(type, size, ...)                                                                  \
    ph_convert_in_any_mode((const type[]){__VA_ARGS__}, PH_ENUM_OF(type), size, false)
#define PH_NORMALIZED(type, size, ...)                                                             \
    ph_convert_in_any_mode((const type[]){__VA_ARGS__}, PH_ENUM_OF(type), size, true)

#endif
