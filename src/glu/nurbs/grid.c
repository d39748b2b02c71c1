/* Where a shape is sampled. Each span takes as many steps as its most demanding patch. */
#include <math.h>
#include <stdint.h>

#include "glu/nurbs/nurbs.h"
#include "glu/vector.h"
#include "math/matrix.h"

enum {
    MAX_PATCHES = 1 << 20,
    MAX_CELLS = 1 << 18, /* Past this the steps are made longer. */
    UNBOUNDED_STEPS =
        32 /* For a patch that has no size on the screen: it reaches behind the eye. */
};

int ph_glu_whole_steps(double wanted)
{
    /* Knots are floats, so a whole number of steps may come out a little over. */
    const double steps = ceil(wanted * (1 - 1e-6));
    return steps > 1 ? (int)fmin(steps, PH_GLU_MAX_STEPS) : 1;
}

/* Cuts the range that all maps share at every knot of any of them. */
static GLenum find_spans(ph_glu_grid_axis *grid_axis, const ph_glu_shape *shape, int axis)
{
    double start = -INFINITY, end = INFINITY;
    for (const ph_glu_spline *map = shape->maps; map < shape->maps + PH_GLU_ROLES; map++) {
        if (map->type) {
            start = fmax(start, map->knots[axis][map->order[axis] - 1]);
            end = fmin(end, map->knots[axis][map->count[axis]]);
        }
    }
    if (start >= end)
        return GLU_NURBS_ERROR10;
    int next_knot[PH_GLU_ROLES] = {0};
    while (start < end) {
        double stop = end;
        for (int role = 0; role < PH_GLU_ROLES; role++) {
            const float *knots = shape->maps[role].knots[axis];
            if (!knots)
                continue;
            while (knots[next_knot[role]] <= start)
                next_knot[role]++;
            stop = fmin(stop, knots[next_knot[role]]);
        }
        if (!PH_LIST_ADD(grid_axis->spans, (ph_glu_span){{start, stop}, 0, 1}))
            return GLU_OUT_OF_MEMORY;
        start = stop;
    }
    return 0;
}

bool ph_glu_is_culled(const ph_glu_nurbs_settings *settings, const ph_glu_patch *patch)
{
    unsigned planes = settings->culling != 0 ? 0x3F : 0; /* That every point so far is outside. */
    for (int i = 0; i < patch->order[0] && planes; i++) {
        for (int j = 0; j < patch->order[1]; j++) {
            double clip[4];
            ph_matrix_apply(clip, settings->to_clip, patch->points[i][j]);
            for (int plane = 0; plane < 6; plane++)
                if ((plane % 2 ? clip[plane / 2] : -clip[plane / 2]) <= clip[3])
                    planes &= ~(1U << plane);
        }
    }
    return planes != 0;
}

/* Takes the control points to the space that tolerances are measured in. False if their weights
 * differ in sign. */
static bool project(ph_glu_patch *patch, const ph_glu_nurbs_settings *settings, bool to_window)
{
    bool positive = true, negative = true;
    for (int i = 0; i < patch->order[0]; i++) {
        for (int j = 0; j < patch->order[1]; j++) {
            double *point = patch->points[i][j];
            if (to_window) {
                ph_matrix_apply(point, settings->to_clip, point);
                point[0] *= settings->viewport[2] / 2.0;
                point[1] *= settings->viewport[3] / 2.0;
                point[2] = 0;
            }
            positive &= point[3] > 0;
            negative &= point[3] < 0;
            for (int c = 0; c < 3; c++)
                point[c] /= point[3];
        }
    }
    return positive || negative;
}

/* Bounds a partial derivative, taken so many times along each axis, by its control points. */
static double bound_derivative(const ph_glu_patch *patch, int along_u, int along_v)
{
    static const double differences[3][3] = {{1}, {-1, 1}, {1, -2, 1}};
    double greatest = 0;
    for (int i = 0; i + along_u < patch->order[0]; i++) {
        for (int j = 0; j + along_v < patch->order[1]; j++) {
            double sum[3] = {0};
            for (int k = 0; k <= along_u; k++)
                for (int l = 0; l <= along_v; l++)
                    for (int c = 0; c < 3; c++)
                        sum[c] += differences[along_u][k] * differences[along_v][l] *
                                  patch->points[i + k][j + l][c];
            greatest = fmax(greatest, ph_glu_dot(sum, sum));
        }
    }
    double bound = sqrt(greatest);
    for (int k = 1; k <= along_u; k++)
        bound *= fmax(patch->order[0] - k, 0);
    for (int l = 1; l <= along_v; l++)
        bound *= fmax(patch->order[1] - l, 0);
    return bound;
}

/* On a surface each axis gets half of the tolerance, so that diagonals keep it too. */
static void measure(double wanted[2], const ph_glu_nurbs_settings *settings, bool is_surface,
                    ph_glu_patch *patch)
{
    const GLenum method = (GLenum)settings->sampling_method;
    const double share = is_surface ? 0.5 : 1;
    const bool bounded =
        project(patch, settings, method == GLU_PATH_LENGTH || method == GLU_PARAMETRIC_ERROR);
    for (int v = 0, u = 1; v < 2; v++, u--) {
        if (!bounded)
            wanted[v] = UNBOUNDED_STEPS;
        else if (method == GLU_PATH_LENGTH || method == GLU_OBJECT_PATH_LENGTH)
            wanted[v] = bound_derivative(patch, u, v) / (share * settings->sampling_tolerance);
        else /* A chord over a step h strays by at most h^2 / 8 times the second derivative. */
            wanted[v] =
                sqrt((bound_derivative(patch, 2 * u, 2 * v) + bound_derivative(patch, 1, 1)) /
                     (8 * share * settings->parametric_tolerance));
    }
}

static void choose_steps(ph_glu_span *spans[2], const ph_glu_nurbs_settings *settings,
                         const ph_glu_shape *shape, ph_glu_patch *patch)
{
    double wanted[2];
    if (settings->sampling_method == GLU_DOMAIN_DISTANCE) {
        for (int axis = 0; axis < 2; axis++)
            wanted[axis] = settings->steps[axis] * (spans[axis]->range[1] - spans[axis]->range[0]);
    } else {
        ph_glu_spline_patch(patch, &shape->maps[PH_GLU_VERTEX], spans[0]->range, spans[1]->range);
        if (ph_glu_is_culled(settings, patch))
            return;
        measure(wanted, settings, shape->is_surface, patch);
    }
    if (!shape->is_surface) {
        /* Other GLUs give a curve one more step when the count comes out whole. */
        wanted[0] = floor(wanted[0]) + 1;
        wanted[1] = 1;
    }
    for (int axis = 0; axis < 2; axis++) {
        const int steps = ph_glu_whole_steps(wanted[axis]);
        if (steps > spans[axis]->steps)
            spans[axis]->steps = steps;
    }
}

static void limit_cells(ph_glu_grid *grid)
{
    for (;;) {
        int64_t cells[2] = {0}, spare[2];
        for (int axis = 0; axis < 2; axis++) {
            for (int i = 0; i < grid->axes[axis].spans.count; i++)
                cells[axis] += grid->axes[axis].spans.items[i].steps;
            spare[axis] = cells[axis] - grid->axes[axis].spans.count;
        }
        if (cells[0] * cells[1] <= MAX_CELLS || spare[0] + spare[1] == 0)
            return;
        ph_glu_grid_axis *denser = &grid->axes[spare[1] > spare[0]];
        for (int i = 0; i < denser->spans.count; i++)
            denser->spans.items[i].steps = (denser->spans.items[i].steps + 1) / 2;
    }
}

static bool place_lines(ph_glu_grid_axis *axis)
{
    double end = 0;
    for (int i = 0; i < axis->spans.count; i++) {
        ph_glu_span *span = &axis->spans.items[i];
        const double start = span->range[0];
        end = span->range[1];
        span->first_line = axis->lines.count;
        for (int step = 0; step < span->steps; step++)
            if (!PH_LIST_ADD(axis->lines, start + (end - start) * step / span->steps))
                return false;
    }
    return PH_LIST_ADD(axis->lines, end);
}

GLenum ph_glu_grid_build(ph_glu_grid *grid, const ph_glu_nurbs_settings *settings,
                         const ph_glu_shape *shape, ph_glu_patch *scratch)
{
    ph_glu_grid_axis *u = &grid->axes[0], *v = &grid->axes[1];
    GLenum error = find_spans(u, shape, 0);
    if (!error)
        error = find_spans(v, shape, 1);
    if (error)
        return error;
    if ((int64_t)u->spans.count * v->spans.count > MAX_PATCHES)
        return GLU_OUT_OF_MEMORY;
    for (int i = 0; i < u->spans.count; i++)
        for (int j = 0; j < v->spans.count; j++)
            choose_steps((ph_glu_span *[2]){&u->spans.items[i], &v->spans.items[j]}, settings,
                         shape, scratch);
    limit_cells(grid);
    return place_lines(u) && place_lines(v) ? 0 : GLU_OUT_OF_MEMORY;
}
