/* The teapot, teacup and teaspoon. As in every GLUT, their outsides wind clockwise. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "glut/shapes/mesh.h"
#include "glut/shapes/tea_set_data.h"
#include "platform/float_mode.h"

/* Vertices along the side of a patch. */
enum { SOLID_SIDE = 8, WIRE_SIDE = 10, MAX_GRID = WIRE_SIDE * WIRE_SIDE, MAX_COPIES = 4 };

typedef struct {
    ph_shape_vertex vertices[MAX_GRID];
} grid;

typedef struct {
    double point[3], along_u[3], along_v[3];
} sample;

static void cubic_weights(double t, double weights[4], double slopes[4])
{
    const double s = 1 - t;
    memcpy(weights, (double[]){s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t}, 4 * sizeof t);
    memcpy(slopes, (double[]){-3 * s * s, 3 * s * (s - 2 * t), 3 * t * (2 * s - t), 3 * t * t},
           4 * sizeof t);
}

/* With y up, and the middle at the origin. */
static sample sample_patch(const ph_tea_model *model, int patch, double u, double v)
{
    double u_weights[4], u_slopes[4], v_weights[4], v_slopes[4];
    cubic_weights(u, u_weights, u_slopes);
    cubic_weights(v, v_weights, v_slopes);
    sample sum = {0};
    for (int k = 0; k < 16; k++) {
        const float *given = model->points[model->patches[patch][k]];
        const double point[3] = {given[0], (double)given[2] - model->middle, -given[1]};
        for (int i = 0; i < 3; i++) {
            sum.point[i] += u_weights[k / 4] * v_weights[k % 4] * point[i];
            sum.along_u[i] += u_slopes[k / 4] * v_weights[k % 4] * point[i];
            sum.along_v[i] += u_weights[k / 4] * v_slopes[k % 4] * point[i];
        }
    }
    return sum;
}

static ph_shape_vertex evaluate(const ph_tea_model *model, int patch, double u, double v)
{
    const sample at = sample_patch(model, patch, u, v);
    ph_shape_vertex vertex = {{0}, {0}};
    double normal[3];
    for (int x = 0; x < 3; x++) {
        const int y = (x + 1) % 3, z = (x + 2) % 3;
        normal[x] = at.along_v[y] * at.along_u[z] - at.along_v[z] * at.along_u[y];
        vertex.position[x] = (GLfloat)(at.point[x] * model->scale);
    }
    /* On the axis a patch shrinks to a point and has no normal: the surface is level there. */
    if (patch < model->quarter_count && fabs(at.point[0]) + fabs(at.point[2]) < 0.01) {
        vertex.normal[1] = at.point[1] > 0 ? 1 : -1;
        return vertex;
    }
    const double length =
        sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    for (int i = 0; i < 3; i++)
        vertex.normal[i] = (GLfloat)(normal[i] / length);
    return vertex;
}

/* The patch at size 1, evaluated once. A thread that finds it unfinished uses `spare`. */
static const grid *find_grid(ph_tea_piece piece, int patch, int side, grid *spare)
{
    enum { EMPTY, CLAIMED, READY };
    static struct {
        atomic_int state;
        grid value;
    } cache[2][PH_TEA_PIECES][PH_TEA_MAX_PATCHES];
    atomic_int *state = &cache[side == WIRE_SIDE][piece][patch].state;
    grid *kept = &cache[side == WIRE_SIDE][piece][patch].value;
    if (atomic_load(state) == READY)
        return kept;
    int expected = EMPTY;
    grid *result = atomic_compare_exchange_strong(state, &expected, CLAIMED) ? kept : spare;
    for (int row = 0; row < side; row++)
        for (int column = 0; column < side; column++)
            result->vertices[row * side + column] =
                evaluate(&ph_tea_models[piece], patch, row / (side - 1.0), column / (side - 1.0));
    if (result == kept)
        atomic_store(state, READY);
    return result;
}

/* Writes the patch and its turned or mirrored copies, one grid after another. */
static void place_copies(const grid *unit, int side, int copies, GLfloat size, ph_shape_vertex *to)
{
    const int count = side * side;
    for (int i = 0; i < count; i++) {
        to[i] = unit->vertices[i];
        for (int axis = 0; axis < 3; axis++)
            to[i].position[axis] *= size;
    }
    for (int i = count; i < copies * count; i++) {
        /* Reversing a mirrored copy's rows keeps its winding. */
        const int from = copies == 2 ? (2 * side - 1 - i / side) * side + i % side : i - count;
        const GLfloat *n = to[from].normal, *p = to[from].position;
        to[i] = copies == 2 ? (ph_shape_vertex){{n[0], n[1], -n[2]}, {p[0], p[1], -p[2]}}
                            : (ph_shape_vertex){{n[2], n[1], -n[0]}, {p[2], p[1], -p[0]}};
    }
}

static void draw_wires(int copies)
{
    for (int first = 0; first < copies * MAX_GRID; first += MAX_GRID) {
        for (int line = 0; line < WIRE_SIDE; line++) {
            GLushort column[WIRE_SIDE];
            for (int row = 0; row < WIRE_SIDE; row++)
                column[row] = (GLushort)(first + row * WIRE_SIDE + line);
            glDrawElements(GL_LINE_STRIP, WIRE_SIDE, GL_UNSIGNED_SHORT, column);
            glDrawArrays(GL_LINE_STRIP, first + line * WIRE_SIDE, WIRE_SIDE);
        }
    }
}

/* What all solid patches share. Each has the whole texture. */
enum {
    SOLID_GRID = SOLID_SIDE * SOLID_SIDE,
    GRID_INDICES = 6 * (SOLID_SIDE - 1) * (SOLID_SIDE - 1)
};
typedef struct {
    GLfloat texture_coordinates[MAX_COPIES * SOLID_GRID][2];
    GLushort indices[MAX_COPIES * GRID_INDICES];
} solid_layout;

static void lay_out(solid_layout *layout)
{
    static const int cell[6] = {0, SOLID_SIDE, SOLID_SIDE + 1, 0, SOLID_SIDE + 1, 1};
    GLushort *index = layout->indices;
    for (int i = 0; i < MAX_COPIES * SOLID_GRID; i++) {
        const int row = i / SOLID_SIDE % SOLID_SIDE, column = i % SOLID_SIDE;
        layout->texture_coordinates[i][0] = (GLfloat)row / (SOLID_SIDE - 1);
        layout->texture_coordinates[i][1] = (GLfloat)column / (SOLID_SIDE - 1);
        for (int k = 0; k < 6 && row < SOLID_SIDE - 1 && column < SOLID_SIDE - 1; k++)
            *index++ = (GLushort)(i + cell[k]);
    }
}

static void draw(ph_shape_style style, ph_tea_piece piece, double size)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_tea_model *model = &ph_tea_models[piece];
    const int side = style == PH_SHAPE_SOLID ? SOLID_SIDE : WIRE_SIDE;
    ph_shape_vertex vertices[MAX_COPIES * MAX_GRID];
    solid_layout layout;
    lay_out(&layout);
    if (!ph_mesh_begin(vertices, style == PH_SHAPE_SOLID ? layout.texture_coordinates[0] : NULL))
        return;
    for (int patch = 0; patch < model->patch_count; patch++) {
        const int copies = patch < model->quarter_count                       ? 4
                           : patch < model->quarter_count + model->half_count ? 2
                                                                              : 1;
        grid spare;
        place_copies(find_grid(piece, patch, side, &spare), side, copies, (GLfloat)size, vertices);
        if (style == PH_SHAPE_SOLID)
            ph_mesh_draw_triangles(vertices, copies * SOLID_GRID, layout.indices,
                                   copies * GRID_INDICES);
        else
            draw_wires(copies);
    }
    ph_mesh_end();
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidTeapot(double size)
{
    draw(PH_SHAPE_SOLID, PH_TEAPOT, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireTeapot(double size)
{
    draw(PH_SHAPE_WIRE, PH_TEAPOT, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidTeacup(double size)
{
    draw(PH_SHAPE_SOLID, PH_TEACUP, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireTeacup(double size)
{
    draw(PH_SHAPE_WIRE, PH_TEACUP, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidTeaspoon(double size)
{
    draw(PH_SHAPE_SOLID, PH_TEASPOON, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireTeaspoon(double size)
{
    draw(PH_SHAPE_WIRE, PH_TEASPOON, size);
}
