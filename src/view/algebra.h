/* Vectors and results for this folder, which defines <pinhole/view.h>.
 * May include: math, platform. */
#ifndef PH_VIEW_ALGEBRA_H
#define PH_VIEW_ALGEBRA_H

#include <math.h>
#include <stdbool.h>
#include <string.h>

/* The sine of an angle too small to tell from rounding. */
#define PH_VIEW_PARALLEL 1e-12

static inline bool ph_all_finite(const double *values, int count)
{
    for (int i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return false;
    return true;
}

/* Every result leaves through here, so that a failure changes nothing. */
static inline bool ph_deliver(double *result, const double *values, int count)
{
    if (!ph_all_finite(values, count))
        return false;
    memcpy(result, values, (size_t)count * sizeof *values);
    return true;
}

static inline double ph_dot3(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline void ph_cross3(double product[3], const double a[3], const double b[3])
{
    for (int i = 0; i < 3; i++)
        product[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
}

/* False if `v` is zero or not finite. Scaling first keeps the squares in range. */
static inline bool ph_unit3(double unit[3], const double v[3])
{
    const double largest = fmax(fabs(v[0]), fmax(fabs(v[1]), fabs(v[2])));
    const double scaled[3] = {v[0] / largest, v[1] / largest, v[2] / largest};
    const double length = sqrt(ph_dot3(scaled, scaled));
    return ph_deliver(unit, (double[]){scaled[0] / length, scaled[1] / length, scaled[2] / length},
                      3);
}

#endif
