#include "math/matrix.h"

#include <math.h>
#include <string.h>

#include "math/elementary.h"

void ph_matrix_identity(double m[16])
{
    static const double identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    memcpy(m, identity, sizeof identity);
}

void ph_matrix_apply(double result[4], const double m[16], const double point[4])
{
    double sum[4];
    for (int row = 0; row < 4; row++)
        sum[row] = m[row] * point[0] + m[4 + row] * point[1] + m[8 + row] * point[2] +
                   m[12 + row] * point[3];
    memcpy(result, sum, sizeof sum);
}

void ph_matrix_apply_to_plane(double result[4], const double plane[4], const double m[16])
{
    double transposed[16];
    ph_matrix_transpose(transposed, m);
    ph_matrix_apply(result, transposed, plane);
}

void ph_matrix_multiply(double product[16], const double left[16], const double right[16])
{
    double result[16];
    for (int column = 0; column < 16; column += 4)
        ph_matrix_apply(result + column, left, right + column);
    memcpy(product, result, sizeof result);
}

void ph_matrix_transpose(double transposed[16], const double m[16])
{
    double result[16];
    for (int i = 0; i < 16; i++)
        result[i] = m[i % 4 * 4 + i / 4];
    memcpy(transposed, result, sizeof result);
}

/* Gauss-Jordan elimination with partial pivoting, on the matrix beside an identity. */
bool ph_matrix_invert(double inverse[16], const double m[16])
{
    double rows[4][8] = {{0}};
    for (int i = 0; i < 16; i++)
        rows[i % 4][i / 4] = m[i];
    for (int i = 0; i < 4; i++)
        rows[i][4 + i] = 1;

    for (int column = 0; column < 4; column++) {
        int best = column;
        for (int row = column + 1; row < 4; row++)
            if (fabs(rows[row][column]) > fabs(rows[best][column]))
                best = row;
        if (!(fabs(rows[best][column]) > 0))
            return false;
        double pivot[8];
        for (int i = 0; i < 8; i++)
            pivot[i] = rows[best][i] / rows[best][column];
        memmove(rows[best], rows[column], sizeof pivot);
        for (int row = 0; row < 4; row++) {
            const double factor = rows[row][column];
            for (int i = 0; i < 8; i++)
                rows[row][i] = row == column ? pivot[i] : rows[row][i] - factor * pivot[i];
        }
    }
    for (int i = 0; i < 16; i++)
        inverse[i] = rows[i % 4][4 + i / 4];
    return true;
}

void ph_matrix_translate(double m[16], double x, double y, double z)
{
    ph_matrix_apply(m + 12, m, (const double[4]){x, y, z, 1});
}

void ph_matrix_scale(double m[16], double x, double y, double z)
{
    for (int row = 0; row < 4; row++) {
        m[row] *= x;
        m[4 + row] *= y;
        m[8 + row] *= z;
    }
}

void ph_matrix_rotate(double m[16], double degrees, double x, double y, double z)
{
    const double length = sqrt(x * x + y * y + z * z);
    if (length == 0)
        return;
    x /= length;
    y /= length;
    z /= length;
    double s, c;
    ph_sincos_degrees(degrees, &s, &c);
    const double t = 1 - c;
    /* The diagonal is written so that an axis-aligned rotation keeps its axis exactly. */
    const double columns[4][4] = {
        {x * x + c * (1 - x * x), y * x * t + z * s, x * z * t - y * s, 0},
        {x * y * t - z * s, y * y + c * (1 - y * y), y * z * t + x * s, 0},
        {x * z * t + y * s, y * z * t - x * s, z * z + c * (1 - z * z), 0},
        {0, 0, 0, 1},
    };
    ph_matrix_multiply(m, m, (const double *)columns);
}

void ph_matrix_ortho(double m[16], double left, double right, double bottom, double top,
                     double z_near, double z_far)
{
    const double width = right - left, height = top - bottom, depth = z_far - z_near;
    ph_matrix_translate(m, -(right + left) / width, -(top + bottom) / height,
                        -(z_far + z_near) / depth);
    ph_matrix_scale(m, 2 / width, 2 / height, -2 / depth);
}

void ph_matrix_frustum(double m[16], double left, double right, double bottom, double top,
                       double z_near, double z_far)
{
    const double width = right - left, height = top - bottom, depth = z_far - z_near;
    const double frustum[16] = {
        [0] = 2 * z_near / width,           [5] = 2 * z_near / height,
        [8] = (right + left) / width,       [9] = (top + bottom) / height,
        [10] = -(z_far + z_near) / depth,   [11] = -1,
        [14] = -2 * z_far * z_near / depth,
    };
    ph_matrix_multiply(m, m, frustum);
}
