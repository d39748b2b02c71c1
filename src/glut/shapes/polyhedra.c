/* The shapes with flat faces. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdint.h>

#include "glut/shapes/mesh.h"
#include "glut/shapes/shapes.h"
#include "platform/float_mode.h"

#define PHI 1.6180339887F
#define PHI_INVERSE 0.6180339887F
#define ROOT_HALF 0.7071067812F
#define THIRD 0.3333333333F

enum { BATCH = 384 }; /* vertices: many of a sponge's tetrahedra */

typedef struct {
    int face_count, sides;
    GLfloat corners[20][3];
    uint8_t faces[20][5]; /* counterclockwise from outside */
} polyhedron;

/* clang-format off */
static const polyhedron cube = {6, 4, {
    {0.5F, 0.5F, 0.5F}, {-0.5F, 0.5F, 0.5F}, {-0.5F, -0.5F, 0.5F}, {0.5F, -0.5F, 0.5F},
    {0.5F, -0.5F, -0.5F}, {0.5F, 0.5F, -0.5F}, {-0.5F, 0.5F, -0.5F}, {-0.5F, -0.5F, -0.5F},
}, {
    {0, 1, 2, 3}, {0, 3, 4, 5}, {0, 5, 6, 1}, {1, 6, 7, 2}, {7, 4, 3, 2}, {4, 7, 6, 5},
}};

static const polyhedron tetrahedron = {4, 3, {
    {1, 0, 0}, {-THIRD, 0.942809F, 0}, {-THIRD, -0.4714045F, 0.8164966F},
    {-THIRD, -0.4714045F, -0.8164966F},
}, {
    {1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2},
}};

static const polyhedron octahedron = {8, 3, {
    {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}, {0, -1, 0}, {-1, 0, 0},
}, {
    {0, 1, 2}, {0, 3, 1}, {0, 2, 4}, {0, 4, 3}, {5, 2, 1}, {5, 1, 3}, {5, 4, 2}, {5, 3, 4},
}};

static const polyhedron dodecahedron = {12, 5, {
    {0, PHI, PHI_INVERSE}, {-1, 1, 1}, {-PHI_INVERSE, 0, PHI}, {PHI_INVERSE, 0, PHI}, {1, 1, 1},
    {0, PHI, -PHI_INVERSE}, {1, 1, -1}, {PHI_INVERSE, 0, -PHI}, {-PHI_INVERSE, 0, -PHI},
    {-1, 1, -1}, {0, -PHI, PHI_INVERSE}, {1, -1, 1}, {-1, -1, 1}, {0, -PHI, -PHI_INVERSE},
    {-1, -1, -1}, {1, -1, -1}, {PHI, -PHI_INVERSE, 0}, {PHI, PHI_INVERSE, 0},
    {-PHI, PHI_INVERSE, 0}, {-PHI, -PHI_INVERSE, 0},
}, {
    {0, 1, 2, 3, 4}, {5, 6, 7, 8, 9}, {10, 11, 3, 2, 12}, {13, 14, 8, 7, 15}, {3, 11, 16, 17, 4},
    {2, 1, 18, 19, 12}, {7, 6, 17, 16, 15}, {8, 14, 19, 18, 9}, {17, 6, 5, 0, 4},
    {16, 11, 10, 13, 15}, {18, 1, 0, 5, 9}, {19, 14, 13, 10, 12},
}};

static const polyhedron icosahedron = {20, 3, {
    {1, 0, 0}, {0.4472136F, 0.8944272F, 0}, {0.4472136F, 0.2763932F, 0.8506508F},
    {0.4472136F, -0.7236068F, 0.5257311F}, {0.4472136F, -0.7236068F, -0.5257311F},
    {0.4472136F, 0.2763932F, -0.8506508F}, {-0.4472136F, 0.7236068F, 0.5257311F},
    {-0.4472136F, -0.2763932F, 0.8506508F}, {-0.4472136F, -0.8944272F, 0},
    {-0.4472136F, -0.2763932F, -0.8506508F}, {-0.4472136F, 0.7236068F, -0.5257311F}, {-1, 0, 0},
}, {
    {0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 5}, {0, 5, 1}, {1, 6, 2}, {2, 7, 3}, {3, 8, 4},
    {4, 9, 5}, {5, 10, 1}, {1, 10, 6}, {2, 6, 7}, {3, 7, 8}, {4, 8, 9}, {5, 9, 10}, {11, 10, 9},
    {11, 6, 10}, {11, 7, 6}, {11, 8, 7}, {11, 9, 8},
}};

static const polyhedron rhombic_dodecahedron = {12, 4, {
    {0, 0, 1}, {ROOT_HALF, 0, 0.5F}, {ROOT_HALF, ROOT_HALF, 0}, {0, ROOT_HALF, 0.5F},
    {-ROOT_HALF, ROOT_HALF, 0}, {-ROOT_HALF, 0, 0.5F}, {-ROOT_HALF, -ROOT_HALF, 0},
    {0, -ROOT_HALF, 0.5F}, {ROOT_HALF, -ROOT_HALF, 0}, {0, ROOT_HALF, -0.5F},
    {-ROOT_HALF, 0, -0.5F}, {0, -ROOT_HALF, -0.5F}, {ROOT_HALF, 0, -0.5F}, {0, 0, -1},
}, {
    {0, 1, 2, 3}, {0, 3, 4, 5}, {0, 5, 6, 7}, {0, 7, 8, 1}, {2, 9, 4, 3}, {4, 10, 6, 5},
    {6, 11, 8, 7}, {8, 12, 2, 1}, {2, 12, 13, 9}, {4, 9, 13, 10}, {6, 10, 13, 11}, {8, 11, 13, 12},
}};
/* clang-format on */

typedef struct {
    const polyhedron *solid;
    ph_shape_style style;
    GLfloat normals[20][3];
    ph_shape_vertex vertices[BATCH];
    int vertex_count;
} batch;

static void find_normal(const polyhedron *solid, int face, GLfloat normal[3])
{
    const GLfloat *a = solid->corners[solid->faces[face][0]],
                  *b = solid->corners[solid->faces[face][1]],
                  *c = solid->corners[solid->faces[face][2]];
    double cross[3];
    for (int x = 0; x < 3; x++) {
        const int y = (x + 1) % 3, z = (x + 2) % 3;
        cross[x] = (double)(b[y] - a[y]) * (c[z] - a[z]) - (double)(b[z] - a[z]) * (c[y] - a[y]);
    }
    const double length = sqrt(cross[0] * cross[0] + cross[1] * cross[1] + cross[2] * cross[2]);
    for (int i = 0; i < 3; i++)
        normal[i] = (GLfloat)(cross[i] / length);
}

static void flush(batch *shape)
{
    const int sides = shape->solid->sides;
    const int triangles[] = {0, 1, 2, 0, 2, sides - 1, 4, 2, 3};
    GLushort indices[2 * BATCH];
    int index_count = 0;
    for (int first = 0; first < shape->vertex_count; first += sides) {
        if (shape->style == PH_SHAPE_WIRE)
            glDrawArrays(GL_LINE_LOOP, first, sides);
        for (int i = 0; i < 3 * (sides - 2); i++)
            indices[index_count++] = (GLushort)(first + triangles[i]);
    }
    if (shape->style == PH_SHAPE_SOLID)
        ph_mesh_draw_triangles(shape->vertices, shape->vertex_count, indices, index_count);
    shape->vertex_count = 0;
}

/* Adds the solid or, if there are levels to go, a copy of half the size at each of its corners. */
static void add(batch *shape, int levels, const double centre[3], double scale)
{
    const polyhedron *solid = shape->solid;
    if (levels > 0) {
        for (int corner = 0; corner < 4; corner++) {
            double inner[3];
            for (int i = 0; i < 3; i++)
                inner[i] = centre[i] + scale / 2 * solid->corners[corner][i];
            add(shape, levels - 1, inner, scale / 2);
        }
        return;
    }
    if (shape->vertex_count + solid->face_count * solid->sides > BATCH)
        flush(shape);
    for (int face = 0; face < solid->face_count; face++) {
        for (int side = 0; side < solid->sides; side++) {
            ph_shape_vertex *vertex = &shape->vertices[shape->vertex_count++];
            for (int i = 0; i < 3; i++) {
                vertex->normal[i] = shape->normals[face][i];
                vertex->position[i] =
                    (GLfloat)(centre[i] + scale * solid->corners[solid->faces[face][side]][i]);
            }
        }
    }
}

static void draw_copies(ph_shape_style style, const polyhedron *solid, int levels,
                        const double *centre, double scale)
{
    static const double origin[3];
    if (levels < 0)
        return;
    PH_DEFAULT_FLOAT_MODE;
    batch shape;
    shape.solid = solid;
    shape.style = style;
    shape.vertex_count = 0;
    for (int face = 0; face < solid->face_count; face++)
        find_normal(solid, face, shape.normals[face]);
    if (!ph_mesh_begin(shape.vertices, NULL))
        return;
    add(&shape, levels < PH_SPONGE_MAX_LEVELS ? levels : PH_SPONGE_MAX_LEVELS,
        centre ? centre : origin, scale);
    flush(&shape);
    ph_mesh_end();
}

static void draw(ph_shape_style style, const polyhedron *solid, double scale)
{
    draw_copies(style, solid, 0, NULL, scale);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidCube(double size)
{
    draw(PH_SHAPE_SOLID, &cube, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireCube(double size)
{
    draw(PH_SHAPE_WIRE, &cube, size);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidTetrahedron(void)
{
    draw(PH_SHAPE_SOLID, &tetrahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireTetrahedron(void)
{
    draw(PH_SHAPE_WIRE, &tetrahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidOctahedron(void)
{
    draw(PH_SHAPE_SOLID, &octahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireOctahedron(void)
{
    draw(PH_SHAPE_WIRE, &octahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidDodecahedron(void)
{
    draw(PH_SHAPE_SOLID, &dodecahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireDodecahedron(void)
{
    draw(PH_SHAPE_WIRE, &dodecahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidIcosahedron(void)
{
    draw(PH_SHAPE_SOLID, &icosahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireIcosahedron(void)
{
    draw(PH_SHAPE_WIRE, &icosahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidRhombicDodecahedron(void)
{
    draw(PH_SHAPE_SOLID, &rhombic_dodecahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireRhombicDodecahedron(void)
{
    draw(PH_SHAPE_WIRE, &rhombic_dodecahedron, 1);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidSierpinskiSponge(int levels, double offset[3],
                                                           double scale)
{
    draw_copies(PH_SHAPE_SOLID, &tetrahedron, levels, offset, scale);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireSierpinskiSponge(int levels, double offset[3],
                                                          double scale)
{
    draw_copies(PH_SHAPE_WIRE, &tetrahedron, levels, offset, scale);
}
