/* Three-component vectors. */
#ifndef PH_GLU_VECTOR_H
#define PH_GLU_VECTOR_H

#include <math.h>

static inline double ph_glu_dot(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/* `product` must not alias an argument. */
static inline void ph_glu_cross(double product[3], const double a[3], const double b[3])
{
    product[0] = a[1] * b[2] - a[2] * b[1];
    product[1] = a[2] * b[0] - a[0] * b[2];
    product[2] = a[0] * b[1] - a[1] * b[0];
}

/* Leaves the zero vector as it is. */
static inline void ph_glu_normalize(double v[3])
{
    const double length = sqrt(ph_glu_dot(v, v));
    if (length > 0)
        for (int i = 0; i < 3; i++)
            v[i] /= length;
}

#endif
