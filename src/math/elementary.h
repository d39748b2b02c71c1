/* Elementary functions that give the same bits with every libc and compiler. Whatever can reach a
 * pixel uses these in place of libm's; sqrt, floor, fmod and the like are exact and stay libm's. */
#ifndef PH_MATH_ELEMENTARY_H
#define PH_MATH_ELEMENTARY_H

#define PH_PI 3.14159265358979323846

/* Exact at multiples of 90 degrees. */
void ph_sincos_degrees(double degrees, double *sine, double *cosine);
double ph_sin(double radians);
double ph_cos(double radians);
double ph_tan(double radians);
double ph_atan2(double y, double x);
double ph_asin(double x);
double ph_acos(double x);
double ph_exp2(double x);
double ph_log2(double x);
/* For a base that is not negative. */
double ph_pow(double base, double exponent);

#endif
