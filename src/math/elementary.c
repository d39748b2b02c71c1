#include "math/elementary.h"

#include <math.h>

#include "platform/compiler.h"

/* The Taylor series of sin(x) / x if `first` is 2, and of cos(x) if it is 1, for |x| <= pi / 4. */
PH_INLINE double alternating_series(double x, int first)
{
    double sum = 1;
#pragma GCC unroll 8
    for (int n = first + 14; n >= first; n -= 2)
        sum = 1 - sum * (x * x * (1.0 / (n * (n + 1))));
    return sum;
}

void ph_sincos_degrees(double degrees, double *sine, double *cosine)
{
    if (!isfinite(degrees)) {
        *sine = *cosine = NAN;
        return;
    }
    /* Both ways are exact, but fmod is slow. */
    const double turn =
        fabs(degrees) < 1e9 ? degrees - 360.0 * (int)(degrees * (1.0 / 360)) : fmod(degrees, 360);
    const int quarters = (int)(turn * (1.0 / 90) + 4.5) - 4;
    const double x = (turn - 90.0 * quarters) * (PH_PI / 180);
    const double s = x * alternating_series(x, 2);
    const double c = alternating_series(x, 1);
    const double around[4] = {s, c, 0 - s, 0 - c};
    *sine = around[quarters & 3];
    *cosine = around[(quarters + 1) & 3];
}
