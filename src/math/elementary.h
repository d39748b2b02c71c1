/* Sines and cosines that have the same bits with every libc and compiler. Whatever can reach a
 * pixel uses these in place of libm's; sqrt, floor, fmod and the like are exact and stay libm's. */
#ifndef PH_MATH_ELEMENTARY_H
#define PH_MATH_ELEMENTARY_H

#define PH_PI 3.14159265358979323846

/* Exact at multiples of 90 degrees. */
void ph_sincos_degrees(double degrees, double *sine, double *cosine);

#endif
