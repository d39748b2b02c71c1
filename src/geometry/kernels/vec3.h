/* A direction or a colour in each lane. */
#ifndef PH_GEOMETRY_KERNELS_VEC3_H
#define PH_GEOMETRY_KERNELS_VEC3_H

#include "simd/records.h"

typedef struct {
    vf x, y, z;
} vec3;

PH_INLINE vec3 xyz(vquad quad)
{
    return (vec3){quad.x, quad.y, quad.z};
}

PH_INLINE vec3 vec3_splat(ph_vec4 value)
{
    return xyz(vquad_splat(value));
}

PH_INLINE vec3 add(vec3 a, vec3 b)
{
    return (vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

PH_INLINE vec3 subtract(vec3 a, vec3 b)
{
    return (vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

PH_INLINE vec3 multiply(vec3 a, vec3 b)
{
    return (vec3){a.x * b.x, a.y * b.y, a.z * b.z};
}

PH_INLINE vec3 scale(vec3 a, vf factor)
{
    return (vec3){a.x * factor, a.y * factor, a.z * factor};
}

PH_INLINE vf dot(vec3 a, vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* Never 0, so that the zero vector stays zero when it is normalized. */
PH_INLINE vf length(vec3 a)
{
    return vf_sqrt(vf_max(dot(a, a), vf_splat(0x1p-120F)));
}

PH_INLINE vec3 normalize(vec3 a)
{
    return scale(a, 1 / length(a));
}

#endif
