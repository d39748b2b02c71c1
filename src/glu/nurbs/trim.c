/* GLU 1.3, section 7.5. The trim loops and the grid of samples are meshed together, so that every
 * triangle left lies within one cell. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "glu/nurbs/nurbs.h"
#include "glu/tess/mesh.h"

/* A small hole stays round however coarse the grid is. */
enum { LEAST_CURVED_STEPS = 6 };

typedef struct {
    const ph_glu_grid *grid;
    ph_glu_outline outline; /* The grid's points come first. */
    int grid_points;
    ph_glu_mesh mesh;
    ph_glu_remains *remains;
} trimming;

static int count_cells(const ph_glu_grid *grid, int axis)
{
    return grid->axes[axis].lines.count - 1;
}

static double extent(const ph_glu_grid *grid, int axis)
{
    const double *lines = grid->axes[axis].lines.items;
    return lines[count_cells(grid, axis)] - lines[0];
}

static bool add_grid(trimming *t)
{
    const ph_glu_grid_axis *u = &t->grid->axes[0], *v = &t->grid->axes[1];
    ph_glu_outline *outline = &t->outline;
    t->grid_points = u->lines.count * v->lines.count;
    for (int point = 0; point < t->grid_points; point++) {
        const int i = point % u->lines.count, j = point / u->lines.count;
        if (!PH_LIST_ADD(outline->positions,
                         (ph_glu_position){u->lines.items[i], v->lines.items[j]}) ||
            (i > 0 && !PH_LIST_ADD(outline->segments, (ph_glu_segment){point - 1, point, 0})) ||
            (j > 0 &&
             !PH_LIST_ADD(outline->segments, (ph_glu_segment){point - u->lines.count, point, 0})))
            return false;
    }
    return true;
}

/* About one step for each cell that the curve passes. */
static int count_steps(const ph_glu_grid *grid, const ph_glu_patch *curve)
{
    if (curve->order[0] <= 2)
        return 1;
    double wanted = LEAST_CURVED_STEPS;
    for (int i = 1; i < curve->order[0]; i++) {
        const double *a = curve->points[i - 1][0], *b = curve->points[i][0];
        for (int axis = 0; axis < 2; axis++) {
            const double speed = (curve->order[0] - 1) * fabs(b[axis] / b[3] - a[axis] / a[3]);
            wanted = fmax(wanted, speed / extent(grid, axis) * count_cells(grid, axis));
        }
    }
    return ph_glu_whole_steps(wanted);
}

static ph_glu_position position_on(const ph_glu_patch *curve, double at)
{
    double result[3][4];
    ph_glu_patch_evaluate(curve, at, 0, result);
    return (ph_glu_position){result[0][0] / result[0][3], result[0][1] / result[0][3]};
}

/* Ends that were computed apart in floats still join. */
static bool joins(const ph_glu_grid *grid, ph_glu_position a, ph_glu_position b)
{
    return fabs(a.x - b.x) <= 1e-4 * extent(grid, 0) + 1e-6 * fabs(a.x) &&
           fabs(a.y - b.y) <= 1e-4 * extent(grid, 1) + 1e-6 * fabs(a.y);
}

/* Adds all but the curve's end, which goes to `end`. */
static GLenum add_curve(trimming *t, const ph_glu_trim_curve *curve, ph_glu_position *end,
                        ph_glu_patch *patch)
{
    const ph_glu_spline *spline = &curve->spline;
    bool must_join = !curve->starts_loop;
    for (int i = spline->order[0]; i <= spline->count[0]; i++) {
        const double range[2] = {spline->knots[0][i - 1], spline->knots[0][i]};
        if (range[0] == range[1])
            continue;
        ph_glu_spline_patch(patch, spline, range, (const double[2]){0, 1});
        const int steps = count_steps(t->grid, patch);
        for (int step = 0; step < steps; step++, must_join = false) {
            const ph_glu_position position = position_on(patch, (double)step / steps);
            const int index = t->outline.positions.count;
            if (!isfinite(position.x) || !isfinite(position.y))
                return GLU_NURBS_ERROR30;
            if (must_join && !joins(t->grid, position, *end))
                return GLU_NURBS_ERROR31;
            if (index >= PH_GLU_MAX_CONTROL_POINTS ||
                !PH_LIST_ADD(t->outline.positions, position) ||
                !PH_LIST_ADD(t->outline.segments, (ph_glu_segment){index, index + 1, 1}))
                return GLU_OUT_OF_MEMORY;
        }
        *end = position_on(patch, 1);
    }
    return 0;
}

static GLenum add_loops(trimming *t, const ph_glu_shape *shape, ph_glu_patch *scratch)
{
    const ph_glu_trim_curve *curves = shape->trims.items;
    ph_glu_position end = {0};
    int first = t->outline.positions.count;
    for (int i = 0; i < shape->trims.count; i++) {
        const GLenum error = add_curve(t, &curves[i], &end, scratch);
        if (error)
            return error;
        if (i + 1 < shape->trims.count && !curves[i + 1].starts_loop)
            continue;
        if (first >= t->outline.positions.count ||
            !joins(t->grid, t->outline.positions.items[first], end))
            return GLU_NURBS_ERROR31;
        t->outline.segments.items[t->outline.segments.count - 1].to = first;
        first = t->outline.positions.count;
    }
    return 0;
}

static void find_parameters(const trimming *t, int vertex, double parameters[2])
{
    int ends[4] = {vertex, vertex};
    double weights[4] = {0};
    if (vertex >= t->mesh.input_count)
        ph_glu_mesh_mix(&t->mesh, vertex - t->mesh.input_count, ends, weights);
    /* A crossing is measured along the grid's line, if it is on one, so that it stays there. */
    const int line = weights[2] + weights[3] > 0 && ends[3] < t->grid_points ? 2 : 0;
    const ph_glu_position a = t->outline.positions.items[ends[line]];
    const ph_glu_position b = t->outline.positions.items[ends[line + 1]];
    parameters[0] = a.x + 2 * weights[line + 1] * (b.x - a.x);
    parameters[1] = a.y + 2 * weights[line + 1] * (b.y - a.y);
}

static int find_cell(const ph_glu_grid_axis *axis, double at)
{
    int low = 0, high = axis->lines.count - 1;
    if (at < axis->lines.items[low] || at > axis->lines.items[high])
        return PH_GLU_NONE;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        *(axis->lines.items[middle] <= at ? &low : &high) = middle;
    }
    return low;
}

static int compare_cell_with_span(const void *key, const void *element)
{
    const int cell = *(const int *)key;
    const ph_glu_span *span = element;
    return (cell >= span->first_line + span->steps) - (cell < span->first_line);
}

typedef struct {
    ph_glu_piece piece;
    int cell;
    const ph_glu_span *spans[2];
} located_piece;

/* False if the piece is off the surface. */
static bool locate(located_piece *found, const trimming *t, const int *vertices, int count)
{
    const ph_glu_grid_axis *axes = t->grid->axes;
    int cell[2], span[2];
    *found = (located_piece){0};
    for (int k = 0; k < count; k++)
        find_parameters(t, vertices[k], found->piece.corners[k]);
    for (int axis = 0; axis < 2; axis++) {
        double sum = 0;
        for (int k = 0; k < count; k++)
            sum += found->piece.corners[k][axis];
        cell[axis] = find_cell(&axes[axis], sum / count);
        found->spans[axis] = bsearch(&cell[axis], axes[axis].spans.items, axes[axis].spans.count,
                                     sizeof(ph_glu_span), compare_cell_with_span);
        if (!found->spans[axis])
            return false;
        span[axis] = (int)(found->spans[axis] - axes[axis].spans.items);
    }
    found->cell = cell[1] * count_cells(t->grid, 0) + cell[0];
    found->piece.patch = span[1] * axes[0].spans.count + span[0];
    return true;
}

static bool keep(const trimming *t, ph_glu_piece piece)
{
    piece.serial = t->remains->pieces.count;
    return PH_LIST_ADD(t->remains->pieces, piece);
}

static bool keep_surface(const trimming *t)
{
    const ph_glu_triangle *triangles = t->mesh.triangles.items;
    unsigned char *halves = t->remains->halves;
    located_piece found;
    for (int i = 0; i < t->mesh.triangles.count; i++) {
        const int *corners = triangles[i].corners;
        if (corners[0] < t->grid_points && corners[1] < t->grid_points &&
            corners[2] < t->grid_points && locate(&found, t, corners, 3))
            halves[found.cell]++;
    }
    for (int i = 0; i < t->mesh.triangles.count; i++)
        if (locate(&found, t, triangles[i].corners, 3) && halves[found.cell] != 2 &&
            !keep(t, found.piece))
            return false;
    return true;
}

static bool is_on_patch_edge(const located_piece *found)
{
    const double *a = found->piece.corners[0], *b = found->piece.corners[1];
    for (int axis = 0; axis < 2; axis++) {
        const double *range = found->spans[axis]->range;
        if (a[axis] == b[axis] && (a[axis] == range[0] || a[axis] == range[1]))
            return true;
    }
    return false;
}

/* The edges of the patches, as far as they are left, and the trim loops. */
static bool keep_outline(const trimming *t)
{
    located_piece triangle, side;
    for (int i = 0; i < t->mesh.triangles.count; i++) {
        const int *corners = t->mesh.triangles.items[i].corners;
        if (!locate(&triangle, t, corners, 3))
            continue;
        for (int k = 0; k < 3; k++) {
            side = triangle;
            memcpy(side.piece.corners[0], triangle.piece.corners[k], sizeof(double[2]));
            memcpy(side.piece.corners[1], triangle.piece.corners[(k + 1) % 3], sizeof(double[2]));
            if (is_on_patch_edge(&side) && !keep(t, side.piece))
                return false;
        }
    }
    const ph_glu_border *borders = t->mesh.borders.items;
    for (int i = 0; i < t->mesh.borders.count; i++) {
        const int ends[2] = {borders[i].from, borders[borders[i].next].from};
        if (locate(&side, t, ends, 2) && !is_on_patch_edge(&side) && !keep(t, side.piece))
            return false;
    }
    return true;
}

static int compare_pieces(const void *first, const void *second)
{
    const ph_glu_piece *a = first, *b = second;
    return a->patch != b->patch ? a->patch - b->patch : a->serial - b->serial;
}

GLenum ph_glu_trim(ph_glu_remains *remains, const ph_glu_shape *shape, const ph_glu_grid *grid,
                   bool outline_only, ph_glu_patch *scratch)
{
    trimming t = {.grid = grid, .remains = remains};
    remains->halves = calloc(count_cells(grid, 0), count_cells(grid, 1));
    GLenum error =
        remains->halves && add_grid(&t) ? add_loops(&t, shape, scratch) : GLU_OUT_OF_MEMORY;
    if (!error && !(ph_glu_mesh_build(&t.mesh, &t.outline, GLU_TESS_WINDING_POSITIVE) &&
                    (outline_only ? keep_outline(&t) : keep_surface(&t))))
        error = GLU_OUT_OF_MEMORY;
    if (!error && remains->pieces.count > 0)
        qsort(remains->pieces.items, remains->pieces.count, sizeof(ph_glu_piece), compare_pieces);
    remains->tangled = t.mesh.least_winding < 0 || t.mesh.greatest_winding > 1;
    ph_glu_mesh_free(&t.mesh);
    free(t.outline.positions.items);
    free(t.outline.segments.items);
    return error;
}
