#include "glu/nurbs/spline.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

const ph_glu_map_type ph_glu_map_types[] = {
    {{GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3}, PH_GLU_VERTEX, 3},
    {{GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_4}, PH_GLU_VERTEX, 4},
    {{GL_MAP1_INDEX, GL_MAP2_INDEX}, PH_GLU_INDEX, 1},
    {{GL_MAP1_COLOR_4, GL_MAP2_COLOR_4}, PH_GLU_COLOR, 4},
    {{GL_MAP1_NORMAL, GL_MAP2_NORMAL}, PH_GLU_NORMAL, 3},
    {{GL_MAP1_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_1}, PH_GLU_TEXTURE, 1},
    {{GL_MAP1_TEXTURE_COORD_2, GL_MAP2_TEXTURE_COORD_2}, PH_GLU_TEXTURE, 2},
    {{GL_MAP1_TEXTURE_COORD_3, GL_MAP2_TEXTURE_COORD_3}, PH_GLU_TEXTURE, 3},
    {{GL_MAP1_TEXTURE_COORD_4, GL_MAP2_TEXTURE_COORD_4}, PH_GLU_TEXTURE, 4},
    {{GLU_MAP1_TRIM_2, GLU_MAP1_TRIM_2}, PH_GLU_TRIM, 2},
    {{GLU_MAP1_TRIM_3, GLU_MAP1_TRIM_3}, PH_GLU_TRIM, 3},
};

const ph_glu_map_type *ph_glu_find_map_type(GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(ph_glu_map_types); i++)
        if (ph_glu_map_types[i].names[0] == name || ph_glu_map_types[i].names[1] == name)
            return &ph_glu_map_types[i];
    return NULL;
}

static GLenum check_axis(const ph_glu_axis_source *axis)
{
    const GLfloat *knots = axis->knots;
    if (!knots)
        return GLU_NURBS_ERROR36;
    if (axis->stride < 0)
        return GLU_NURBS_ERROR34;
    if (axis->order < 1 || axis->order > PH_GLU_MAX_ORDER)
        return GLU_NURBS_ERROR1;
    if (axis->knot_count < 2 * axis->order)
        return GLU_NURBS_ERROR2;
    if (knots[axis->knot_count - axis->order] <= knots[axis->order - 1])
        return GLU_NURBS_ERROR3;
    for (int i = 0; i < axis->knot_count; i++) {
        if (!isfinite(knots[i]))
            return GLU_NURBS_ERROR32;
        if (i > 0 && knots[i] < knots[i - 1])
            return GLU_NURBS_ERROR4;
    }
    for (int i = axis->order; i < axis->knot_count; i++)
        if (knots[i] == knots[i - axis->order])
            return GLU_NURBS_ERROR5;
    return 0;
}

GLenum ph_glu_spline_create(ph_glu_spline *spline, const ph_glu_map_type *type,
                            const ph_glu_axis_source *s, const ph_glu_axis_source *t,
                            const GLfloat *points)
{
    const ph_glu_axis_source constant = {1, 2, 0, (const GLfloat[2]){0, 1}};
    if (!t)
        t = &constant;
    GLenum error = points ? check_axis(s) : GLU_NURBS_ERROR36;
    if (!error)
        error = check_axis(t);
    if (error)
        return error;
    const int rows = s->knot_count - s->order, columns = t->knot_count - t->order;
    if ((int64_t)rows * columns > PH_GLU_MAX_CONTROL_POINTS)
        return GLU_OUT_OF_MEMORY;
    const size_t values = (size_t)rows * columns * type->size;
    float *memory = malloc((values + s->knot_count + t->knot_count) * sizeof *memory);
    if (!memory)
        return GLU_OUT_OF_MEMORY;

    *spline = (ph_glu_spline){
        .type = type,
        .order = {s->order, t->order},
        .count = {rows, columns},
        .knots = {memory + values, memory + values + s->knot_count},
        .points = memory,
    };
    memcpy(spline->knots[0], s->knots, s->knot_count * sizeof(float));
    memcpy(spline->knots[1], t->knots, t->knot_count * sizeof(float));
    for (size_t i = 0; i < (size_t)rows; i++)
        for (size_t j = 0; j < (size_t)columns; j++, memory += type->size)
            memcpy(memory, points + i * s->stride + j * t->stride, type->size * sizeof(float));
    return 0;
}

void ph_glu_spline_free(ph_glu_spline *spline)
{
    free(spline->points);
    *spline = (ph_glu_spline){0};
}

/* Bezier point i is the blossom with i arguments at the range's end and the rest at its start.
 * Fills in its weights by the Cox-de Boor recurrence, and returns the first control point. */
static int find_weights(double weights[][PH_GLU_MAX_ORDER], const ph_glu_spline *spline, int axis,
                        const double range[2])
{
    const int order = spline->order[axis];
    const float *knots = spline->knots[axis];
    int span = order - 1;
    for (int end = spline->count[axis]; end - span > 1;) {
        const int middle = (span + end) / 2;
        if (knots[middle] <= range[0])
            span = middle;
        else
            end = middle;
    }
    for (int i = 0; i < order; i++) {
        double *row = weights[i];
        row[0] = 1;
        for (int degree = 1; degree < order; degree++) {
            const double at = range[degree <= i];
            double carried = 0;
            for (int k = 0; k < degree; k++) {
                const double low = knots[span + 1 + k - degree], high = knots[span + 1 + k];
                const double moved = row[k] * ((at - low) / (high - low));
                row[k] = carried + (row[k] - moved);
                carried = moved;
            }
            row[degree] = carried;
        }
    }
    return span - (order - 1);
}

void ph_glu_spline_patch(ph_glu_patch *patch, const ph_glu_spline *spline, const double u[2],
                         const double v[2])
{
    double along_u[PH_GLU_MAX_ORDER][PH_GLU_MAX_ORDER], along_v[PH_GLU_MAX_ORDER][PH_GLU_MAX_ORDER];
    const int first_row = find_weights(along_u, spline, 0, u);
    const int first_column = find_weights(along_v, spline, 1, v);
    const int rows = patch->order[0] = spline->order[0];
    const int columns = patch->order[1] = spline->order[1];
    const int size = spline->type->size, row_stride = spline->count[1] * size;
    const float *corner = spline->points + first_row * row_stride + first_column * size;

    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++)
            memcpy(patch->points[i][j], (const double[4]){[3] = size < 4}, sizeof(double[4]));
        for (int l = 0; l < columns; l++) {
            for (int c = 0; c < size; c++) {
                double blend = 0;
                for (int k = 0; k < rows; k++)
                    blend += along_u[i][k] * corner[k * row_stride + l * size + c];
                for (int j = 0; j < columns; j++)
                    patch->points[i][j][c] += along_v[j][l] * blend;
            }
        }
        if (spline->type->names[0] == GLU_MAP1_TRIM_3) {
            patch->points[i][0][3] = patch->points[i][0][2];
            patch->points[i][0][2] = 0;
        }
    }
}

/* The Bernstein polynomials and their derivatives. */
static void find_basis(double *values, double *slopes, int order, double at)
{
    values[0] = 1;
    slopes[0] = 0;
    for (int degree = 1; degree < order; degree++) {
        values[degree] = 0;
        for (int k = degree; k >= 0; k--) {
            const double before = k > 0 ? values[k - 1] : 0;
            slopes[k] = degree * (before - values[k]);
            values[k] = at * before + (1 - at) * values[k];
        }
    }
}

void ph_glu_patch_evaluate(const ph_glu_patch *patch, double u, double v, double result[3][4])
{
    double values[2][PH_GLU_MAX_ORDER], slopes[2][PH_GLU_MAX_ORDER];
    find_basis(values[0], slopes[0], patch->order[0], u);
    find_basis(values[1], slopes[1], patch->order[1], v);
    memset(result, 0, sizeof(double[3][4]));
    for (int i = 0; i < patch->order[0]; i++) {
        for (int c = 0; c < 4; c++) {
            double value = 0, slope = 0;
            for (int j = 0; j < patch->order[1]; j++) {
                value += values[1][j] * patch->points[i][j][c];
                slope += slopes[1][j] * patch->points[i][j][c];
            }
            result[0][c] += values[0][i] * value;
            result[1][c] += slopes[0][i] * value;
            result[2][c] += values[0][i] * slope;
        }
    }
}
