/* The sphere, cone, cylinder and torus: each is a profile turned about the z axis. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdbool.h>

#include "glut/shapes/mesh.h"
#include "glut/shapes/shapes.h"
#include "math/elementary.h"
#include "platform/float_mode.h"

enum { MAX_POINTS = PH_SHAPE_MAX_DIVISIONS + 1, BATCH = 2 * MAX_POINTS };

/* A point of the profile. */
typedef struct {
    GLfloat radius, z, normal_radius, normal_z;
} ring;

typedef struct {
    GLfloat cosine, sine;
} direction;

typedef struct {
    int slices;
    direction around[MAX_POINTS]; /* the last is the first again */
    ph_shape_vertex vertices[BATCH];
} lathe;

static int limited(GLint divisions)
{
    return divisions < PH_SHAPE_MAX_DIVISIONS ? divisions : PH_SHAPE_MAX_DIVISIONS;
}

/* `steps` + 1 directions from 0 to `degrees`, a half or a whole turn either way. */
static void divide_arc(direction *arc, int steps, int degrees)
{
    const GLfloat mirror = degrees % 360 == 0 ? 1 : -1;
    for (int i = 0; 2 * i <= steps; i++) {
        double sine, cosine;
        ph_sincos_degrees((double)(degrees * i) / steps, &sine, &cosine);
        arc[steps - i] = (direction){mirror * (GLfloat)cosine, -mirror * (GLfloat)sine};
        arc[i] = (direction){(GLfloat)cosine, (GLfloat)sine};
    }
}

static bool start_lathe(lathe *shape, GLint slices, int degrees)
{
    shape->slices = limited(slices);
    divide_arc(shape->around, shape->slices, degrees);
    return ph_mesh_begin(shape->vertices, NULL);
}

static ph_shape_vertex turned(ring point, direction to)
{
    return (ph_shape_vertex){
        {point.normal_radius * to.cosine, point.normal_radius * to.sine, point.normal_z},
        {point.radius * to.cosine, point.radius * to.sine, point.z}};
}

static void turn_ring(const lathe *shape, ring point, ph_shape_vertex *vertices)
{
    for (int i = 0; i < shape->slices; i++)
        vertices[i] = turned(point, shape->around[i]);
}

/* The triangles of a strip that zigzags between two rings. One with no area, beside a ring that is
 * a single point, is left out. */
static GLushort *join_rings(GLushort *index, int slices, const int start[2], const bool is_point[2])
{
    for (int i = 0; i < slices; i++) {
        const int next = i + 1 < slices ? i + 1 : 0;
        if (!is_point[0]) {
            *index++ = (GLushort)(start[0] + i);
            *index++ = (GLushort)(start[1] + i);
            *index++ = (GLushort)(start[0] + next);
        }
        if (!is_point[1]) {
            *index++ = (GLushort)(start[0] + next);
            *index++ = (GLushort)(start[1] + i);
            *index++ = (GLushort)(start[1] + next);
        }
    }
    return index;
}

/* Fills the `bands` between `bands` + 1 rings. */
static void draw_surface(lathe *shape, const ring *profile, int bands, bool inside_out)
{
    GLushort indices[6 * BATCH];
    const int slices = shape->slices, bands_per_batch = BATCH / slices - 1;
    for (; bands > 0; bands -= bands_per_batch) {
        const int count = bands < bands_per_batch ? bands : bands_per_batch;
        GLushort *index = indices;
        turn_ring(shape, profile[0], shape->vertices);
        for (int i = 0; i < count; i++) {
            turn_ring(shape, profile[i + 1], shape->vertices + (i + 1) * slices);
            const int a = i + inside_out, b = i + !inside_out;
            index = join_rings(index, slices, (const int[]){a * slices, b * slices},
                               (const bool[]){profile[a].radius == 0, profile[b].radius == 0});
        }
        ph_mesh_draw_triangles(shape->vertices, (count + 1) * slices, indices,
                               (int)(index - indices));
        profile += count;
    }
}

static void draw_meridians(lathe *shape, const ring *profile, int points)
{
    for (int slice = 0; slice < shape->slices; slice++) {
        for (int i = 0; i < points; i++)
            shape->vertices[i] = turned(profile[i], shape->around[slice]);
        glDrawArrays(GL_LINE_STRIP, 0, points);
    }
}

static void draw_parallels(lathe *shape, const ring *profile, int count)
{
    for (int i = 0; i < count; i++) {
        turn_ring(shape, profile[i], shape->vertices);
        glDrawArrays(GL_LINE_LOOP, 0, shape->slices);
    }
}

/* A circle's arc about (`centre`, 0) in the profile's plane, from the top or from the outside. */
static void bend_profile(ring *profile, int steps, double radius, double centre, bool from_top)
{
    direction arc[MAX_POINTS];
    divide_arc(arc, steps, from_top ? 180 : -360);
    for (int i = 0; i <= steps; i++) {
        const GLfloat out = from_top ? arc[i].sine : arc[i].cosine;
        const GLfloat up = from_top ? arc[i].cosine : arc[i].sine;
        profile[i] = (ring){(GLfloat)(centre + radius * out), (GLfloat)(radius * up), out, up};
    }
}

static void draw_sphere(ph_shape_style style, double radius, GLint slices, GLint stacks)
{
    if (slices < 1 || stacks < 2)
        return;
    PH_DEFAULT_FLOAT_MODE;
    stacks = limited(stacks);
    ring profile[MAX_POINTS];
    bend_profile(profile, stacks, radius, 0, true);
    lathe shape;
    if (!start_lathe(&shape, slices, -360))
        return;
    if (style == PH_SHAPE_SOLID) {
        draw_surface(&shape, profile, stacks, true);
    } else {
        draw_meridians(&shape, profile, stacks + 1);
        draw_parallels(&shape, profile + 1, stacks - 1);
    }
    ph_mesh_end();
}

static void draw_torus(ph_shape_style style, double tube_radius, double radius, GLint sides,
                       GLint rings)
{
    if (sides < 2 || rings < 2)
        return;
    PH_DEFAULT_FLOAT_MODE;
    sides = limited(sides);
    ring profile[MAX_POINTS];
    bend_profile(profile, sides, tube_radius, radius, false);
    lathe shape;
    if (!start_lathe(&shape, rings, 360))
        return;
    if (style == PH_SHAPE_SOLID) {
        draw_surface(&shape, profile, sides, false);
    } else {
        draw_meridians(&shape, profile, sides + 1);
        draw_parallels(&shape, profile, sides);
    }
    ph_mesh_end();
}

static void draw_cone_or_cylinder(ph_shape_style style, bool is_cone, double radius, double height,
                                  GLint slices, GLint stacks)
{
    if (slices < 1 || stacks < 1)
        return;
    PH_DEFAULT_FLOAT_MODE;
    stacks = limited(stacks);
    const double slant = is_cone ? sqrt(radius * radius + height * height) : 0;
    const GLfloat out = slant > 0 ? (GLfloat)(height / slant) : 1;
    const GLfloat up = slant > 0 ? (GLfloat)(radius / slant) : 0;
    ring side[MAX_POINTS];
    for (int i = 0; i <= stacks; i++) {
        const double part = (double)i / stacks;
        side[i] = (ring){(GLfloat)(is_cone ? radius * (1 - part) : radius),
                         (GLfloat)(height * part), out, up};
    }
    const ring first = side[0], last = side[stacks];
    lathe shape;
    if (!start_lathe(&shape, slices, -360))
        return;
    if (style == PH_SHAPE_SOLID) {
        draw_surface(&shape, (const ring[]){{0, 0, 0, -1}, {first.radius, 0, 0, -1}}, 1, false);
        draw_surface(&shape, side, stacks, false);
        if (!is_cone)
            draw_surface(&shape, (const ring[]){{last.radius, last.z, 0, 1}, {0, last.z, 0, 1}}, 1,
                         false);
    } else {
        draw_meridians(&shape, (const ring[]){first, last}, 2);
        draw_parallels(&shape, side, is_cone ? stacks : stacks + 1);
    }
    ph_mesh_end();
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidSphere(double radius, GLint slices, GLint stacks)
{
    draw_sphere(PH_SHAPE_SOLID, radius, slices, stacks);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireSphere(double radius, GLint slices, GLint stacks)
{
    draw_sphere(PH_SHAPE_WIRE, radius, slices, stacks);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidTorus(double inner_radius, double outer_radius,
                                                GLint sides, GLint rings)
{
    draw_torus(PH_SHAPE_SOLID, inner_radius, outer_radius, sides, rings);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireTorus(double inner_radius, double outer_radius,
                                               GLint sides, GLint rings)
{
    draw_torus(PH_SHAPE_WIRE, inner_radius, outer_radius, sides, rings);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidCone(double base, double height, GLint slices,
                                               GLint stacks)
{
    draw_cone_or_cylinder(PH_SHAPE_SOLID, true, base, height, slices, stacks);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireCone(double base, double height, GLint slices,
                                              GLint stacks)
{
    draw_cone_or_cylinder(PH_SHAPE_WIRE, true, base, height, slices, stacks);
}

PH_REPLACEABLE void GLUTAPIENTRY glutSolidCylinder(double radius, double height, GLint slices,
                                                   GLint stacks)
{
    draw_cone_or_cylinder(PH_SHAPE_SOLID, false, radius, height, slices, stacks);
}

PH_REPLACEABLE void GLUTAPIENTRY glutWireCylinder(double radius, double height, GLint slices,
                                                  GLint stacks)
{
    draw_cone_or_cylinder(PH_SHAPE_WIRE, false, radius, height, slices, stacks);
}
