/* 4x4 matrices in OpenGL's column-major order. A result may alias an argument. */
#ifndef PH_MATH_MATRIX_H
#define PH_MATH_MATRIX_H

#include <stdbool.h>

void ph_matrix_identity(double m[16]);
void ph_matrix_multiply(double product[16], const double left[16], const double right[16]);
void ph_matrix_transpose(double transposed[16], const double m[16]);
/* False, with `inverse` untouched, if `m` is singular. */
bool ph_matrix_invert(double inverse[16], const double m[16]);
/* m times a column, and a row times m. */
void ph_matrix_apply(double result[4], const double m[16], const double point[4]);
void ph_matrix_apply_to_plane(double result[4], const double plane[4], const double m[16]);

/* Each multiplies `m` on the right, as the OpenGL command of that name does. A rotation about the
 * zero vector changes nothing. */
void ph_matrix_translate(double m[16], double x, double y, double z);
void ph_matrix_scale(double m[16], double x, double y, double z);
void ph_matrix_rotate(double m[16], double degrees, double x, double y, double z);
void ph_matrix_ortho(double m[16], double left, double right, double bottom, double top,
                     double z_near, double z_far);
void ph_matrix_frustum(double m[16], double left, double right, double bottom, double top,
                       double z_near, double z_far);

#endif
