/* Four floats that move as one: a position, a colour or any other vertex attribute. */
#ifndef PH_SIMD_VEC4_H
#define PH_SIMD_VEC4_H

typedef float ph_vec4 __attribute__((vector_size(16), aligned(4), may_alias));

#endif
