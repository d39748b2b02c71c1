#include "math/elementary.h"

#include <math.h>

#include "platform/compiler.h"

#define LN2 0.69314718055994530942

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
    const double turn = fabs(degrees) < 360 ? degrees : fmod(degrees, 360);
    const int quarters = (int)(turn * (1.0 / 90) + 4.5) - 4;
    const double x = (turn - 90.0 * quarters) * (PH_PI / 180);
    const double s = x * alternating_series(x, 2);
    const double c = alternating_series(x, 1);
    const double around[4] = {s, c, 0 - s, 0 - c};
    *sine = around[quarters & 3];
    *cosine = around[(quarters + 1) & 3];
}

double ph_sin(double radians)
{
    double sine, cosine;
    ph_sincos_degrees(radians * (180 / PH_PI), &sine, &cosine);
    return sine;
}

double ph_cos(double radians)
{
    double sine, cosine;
    ph_sincos_degrees(radians * (180 / PH_PI), &sine, &cosine);
    return cosine;
}

double ph_tan(double radians)
{
    return ph_sin(radians) / ph_cos(radians);
}

/* x + sign x^3 / 3 + x^5 / 5 + ...: atan for a sign of -1 and atanh for 1, for |x| < 0.2. */
static double odd_series(double x, double sign)
{
    double sum = 0;
    for (int n = 23; n >= 1; n -= 2)
        sum = 1.0 / n + sign * x * x * sum;
    return x * sum;
}

double ph_atan2(double y, double x)
{
    const double across = fabs(x), up = fabs(y);
    double slope = up == 0 ? 0 : fmin(across, up) / fmax(across, up);
    for (int halving = 0; halving < 2; halving++)
        slope /= 1 + sqrt(1 + slope * slope);
    double angle = 4 * odd_series(slope, -1);
    if (up > across)
        angle = PH_PI / 2 - angle;
    if (x < 0)
        angle = PH_PI - angle;
    return isnan(x + y) ? NAN : copysign(angle, y);
}

double ph_asin(double x)
{
    return ph_atan2(x, sqrt((1 - x) * (1 + x)));
}

double ph_acos(double x)
{
    return ph_atan2(sqrt((1 - x) * (1 + x)), x);
}

double ph_exp2(double x)
{
    if (isnan(x))
        return x;
    if (fabs(x) > 1100)
        return x > 0 ? INFINITY : 0;
    const double whole = floor(x + 0.5);
    const double rest = (x - whole) * LN2;
    double sum = 1;
    for (int n = 14; n >= 1; n--)
        sum = 1 + sum * rest / n;
    return ldexp(sum, (int)whole);
}

double ph_log2(double x)
{
    if (!(x > 0) || isinf(x))
        return x == 0 ? -INFINITY : x > 0 ? x : NAN;
    int exponent;
    double mantissa = frexp(x, &exponent);
    if (mantissa < 0.7071) {
        mantissa *= 2;
        exponent--;
    }
    return exponent + 2 / LN2 * odd_series((mantissa - 1) / (mantissa + 1), 1);
}

double ph_pow(double base, double exponent)
{
    return exponent == 0 ? 1 : ph_exp2(exponent * ph_log2(base));
}
