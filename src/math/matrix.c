#include "math/matrix.h"

#include <math.h>
#include <string.h>

#include "math/elementary.h"
#include "platform/compiler.h"

/* Half a column, which is as many doubles as every processor has in a register. */
typedef double pair __attribute__((vector_size(16), aligned(8), may_alias));

typedef struct {
    pair upper, lower;
} column;

PH_INLINE column times(const double m[16], double x, double y, double z, double w)
{
    const pair *half = (const pair *)m;
    return (column){half[0] * x + half[2] * y + half[4] * z + half[6] * w,
                    half[1] * x + half[3] * y + half[5] * z + half[7] * w};
}

PH_INLINE void store(double to[4], column from)
{
    ((pair *)to)[0] = from.upper;
    ((pair *)to)[1] = from.lower;
}

void ph_matrix_identity(double m[16])
{
    static const double identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    memcpy(m, identity, sizeof identity);
}

void ph_matrix_apply(double result[4], const double m[16], const double point[4])
{
    store(result, times(m, point[0], point[1], point[2], point[3]));
}

void ph_matrix_apply_to_plane(double result[4], const double plane[4], const double m[16])
{
    double transposed[16];
    ph_matrix_transpose(transposed, m);
    ph_matrix_apply(result, transposed, plane);
}

void ph_matrix_multiply(double product[16], const double left[16], const double right[16])
{
    column result[4];
    PH_UNROLLED
    for (int i = 0; i < 4; i++, right += 4)
        result[i] = times(left, right[0], right[1], right[2], right[3]);
    memcpy(product, result, sizeof result);
}

void ph_matrix_transpose(double transposed[16], const double m[16])
{
    double result[16];
    for (int i = 0; i < 16; i++)
        result[i] = m[i % 4 * 4 + i / 4];
    memcpy(transposed, result, sizeof result);
}

/* A column of a matrix, above the same column of what becomes its inverse. */
typedef struct {
    pair halves[4];
} long_column;

PH_INLINE double entry(const long_column *c, int row)
{
    return c->halves[row / 2][row % 2];
}

/* Gauss-Jordan elimination by columns, with partial pivoting. Unrolled, it needs no memory. */
bool ph_matrix_invert(double inverse[16], const double m[16])
{
    const pair *half = (const pair *)m;
    long_column columns[4] = {{{half[0], half[1], {1, 0}, {0, 0}}},
                              {{half[2], half[3], {0, 1}, {0, 0}}},
                              {{half[4], half[5], {0, 0}, {1, 0}}},
                              {{half[6], half[7], {0, 0}, {0, 1}}}};
    PH_UNROLLED
    for (int row = 0; row < 4; row++) {
        long_column pivot = columns[row];
        PH_UNROLLED
        for (int i = row + 1; i < 4; i++) {
            const long_column rival = columns[i];
            if (fabs(entry(&rival, row)) > fabs(entry(&pivot, row))) {
                columns[i] = pivot;
                pivot = rival;
            }
        }
        const double divisor = entry(&pivot, row);
        if (!(fabs(divisor) > 0))
            return false;
        PH_UNROLLED
        for (int k = 0; k < 4; k++)
            pivot.halves[k] /= divisor;
        PH_UNROLLED
        for (int i = 0; i < 4; i++) {
            const double factor = entry(&columns[i], row);
            PH_UNROLLED
            for (int k = 0; k < 4; k++)
                columns[i].halves[k] -= factor * pivot.halves[k];
        }
        columns[row] = pivot;
    }
    PH_UNROLLED
    for (int i = 0; i < 4; i++)
        store(inverse + 4 * i, (column){columns[i].halves[2], columns[i].halves[3]});
    return true;
}

void ph_matrix_translate(double m[16], double x, double y, double z)
{
    store(m + 12, times(m, x, y, z, 1));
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
    const column turned[3] = {
        times(m, x * x + c * (1 - x * x), y * x * t + z * s, x * z * t - y * s, 0),
        times(m, x * y * t - z * s, y * y + c * (1 - y * y), y * z * t + x * s, 0),
        times(m, x * z * t + y * s, y * z * t - x * s, z * z + c * (1 - z * z), 0),
    };
    memcpy(m, turned, sizeof turned);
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
