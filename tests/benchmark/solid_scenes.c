/* Scenes with no textures. */
#include "kit.h"
#include "snowmen.h"

static mesh model;
static GLuint lists[3];

typedef struct {
    float hole, radius, half_width;
    int teeth;
} gear;

/* A tooth has four corners: two at the root and two at the tip. */
static void gear_corner(const gear *wheel, int corner, bool on_rim, GLfloat point[2])
{
    const float radius = on_rim ? wheel->radius + (corner % 4 < 2 ? 0.35F : -0.35F) : wheel->hole;
    point[0] = radius * cosine(90.0F * corner / wheel->teeth);
    point[1] = radius * sine(90.0F * corner / wheel->teeth);
}

static void draw_gear_face(const gear *wheel, int side)
{
    glNormal3f(0, 0, side);
    glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < 2 * (4 * wheel->teeth + 1); i++) {
        GLfloat point[2];
        gear_corner(wheel, i / 2, i % 2 == (side > 0), point);
        glVertex3f(point[0], point[1], side * wheel->half_width);
    }
    glEnd();
}

static void draw_gear_wall(const gear *wheel, bool on_rim)
{
    glBegin(GL_QUADS);
    for (int i = 0; i < 4 * wheel->teeth; i++) {
        GLfloat from[2], to[2];
        gear_corner(wheel, i + !on_rim, on_rim, from);
        gear_corner(wheel, i + on_rim, on_rim, to);
        glNormal3f(to[1] - from[1], from[0] - to[0], 0);
        glVertex3f(from[0], from[1], wheel->half_width);
        glVertex3f(from[0], from[1], -wheel->half_width);
        glVertex3f(to[0], to[1], -wheel->half_width);
        glVertex3f(to[0], to[1], wheel->half_width);
    }
    glEnd();
}

static void set_up_gears(void)
{
    static const gear wheels[] = {{1, 4, 0.5F, 20}, {0.5F, 2, 1, 10}, {1.3F, 2, 0.25F, 10}};
    static const GLfloat colors[][4] = {
        {0.8F, 0.5F, 0.1F, 1}, {0.1F, 0.7F, 0.6F, 1}, {0.6F, 0.3F, 0.9F, 1}};
    for (int i = 0; i < 3; i++) {
        gear wheel = wheels[i];
        wheel.teeth *= settings.scale;
        lists[i] = glGenLists(1);
        glNewList(lists[i], GL_COMPILE);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, colors[i]);
        glShadeModel(GL_FLAT);
        draw_gear_face(&wheel, 1);
        draw_gear_face(&wheel, -1);
        draw_gear_wall(&wheel, true);
        glShadeModel(GL_SMOOTH);
        draw_gear_wall(&wheel, false);
        glEndList();
    }
    use_lens(5, 60);
    use_daylight();
    glDisable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
}

static void draw_gears(int frame)
{
    static const float places[][2] = {{0, 0}, {6.1F, 0}, {-6.1F, 0}};
    clear_to(0, 0, 0);
    orbit(14, 20, 25);
    for (int i = 0; i < 3; i++) {
        glPushMatrix();
        glTranslatef(places[i][0], places[i][1], 0);
        glRotatef(i == 0 ? 2 * frame : 9 - 4 * frame, 0, 0, 1);
        glCallList(lists[i]);
        glPopMatrix();
    }
}

static void draw_snowfield(int frame)
{
    clear_to(0.1F, 0.1F, 0.25F);
    draw_snowmen(frame);
}

static void set_up_mesh(void)
{
    model = make_mesh(hills, scaled_side(250), scaled_side(200));
    use_lens(1, 100);
    use_daylight();
}

static void draw_mesh(int frame)
{
    clear_to(0.5F, 0.7F, 0.9F);
    orbit(19, 35, 20 + frame);
    glColor3f(0.4F, 0.7F, 0.3F);
    draw_triangles(&model);
}

static void set_up_objects(void)
{
    use_lens(1, 200);
    use_daylight();
    glDisable(GL_COLOR_MATERIAL);
}

static void draw_objects(int frame)
{
    clear_to(0.05F, 0.05F, 0.1F);
    orbit(130, 15, frame);
    for (int i = 0; i < 4000 * settings.scale; i++) {
        glPushMatrix();
        glTranslatef(160 * noise(i, 0) - 80, 80 * noise(i, 1) - 40, 80 * noise(i, 2) - 40);
        glRotatef(i + 5 * frame, noise(i, 3), 1, noise(i, 4));
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE,
                     FLOATS(noise(i, 5), noise(i, 6), noise(i, 7), 1));
        draw_cube();
        glPopMatrix();
    }
}

static void set_up_wireframe(void)
{
    lists[0] = make_list(knot, scaled_side(400), scaled_side(24));
    use_lens(1, 30);
    glEnable(GL_DEPTH_TEST);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
}

static void draw_wireframe(int frame)
{
    clear_to(0, 0, 0);
    orbit(7, 45, 2 * frame);
    glColor3f(0.4F, 1, 0.6F);
    glCallList(lists[0]);
}

static void set_up_overlap(void)
{
    use_lens(1, 30);
    glEnable(GL_DEPTH_TEST);
}

static void draw_overlap(int frame)
{
    clear_to(0, 0, 0);
    orbit(10, 0, 0.5F * frame);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3 * 60 * settings.scale; i++) {
        const int triangle = i / 3;
        const float angle = 360 * noise(triangle, 0) + 120.0F * (float)(i % 3);
        color_of_item(i, 1);
        glVertex3f(10 * noise(triangle, 1) - 5 + 4 * cosine(angle),
                   4 * noise(triangle, 2) - 2 + 4 * sine(angle),
                   4 * noise(triangle, 3) + noise(i, 4) - 3);
    }
    glEnd();
}

static void set_up_indexed(void)
{
    model = make_mesh(knot, scaled_side(2000), scaled_side(64));
    use_lens(1, 30);
    use_daylight();
    use_highlights(40);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(-6, -2, -2, 1));
    glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(0.2F, 0.3F, 0.8F, 1));
    glLightfv(GL_LIGHT1, GL_SPECULAR, FLOATS(0.5F, 0.5F, 1, 1));
}

static void draw_indexed(int frame)
{
    clear_to(0.1F, 0.1F, 0.1F);
    orbit(7, 45, 2 * frame);
    glColor3f(0.8F, 0.5F, 0.3F);
    draw_elements(&model);
}

static void set_up_rings(void)
{
    lists[0] = make_list(torus, scaled_side(32), scaled_side(16));
    use_lens(1, 100);
    use_daylight();
}

/* The rings dip through the floor. */
static void draw_rings(int frame)
{
    for (int i = 0; i < 9; i++) {
        const int row = i / 3, column = i % 3;
        glPushMatrix();
        glTranslatef(3.5F * (column - 1), 0.9F, 3.5F * (row - 1));
        glRotatef(40 * i + 3 * frame, 1, 0.3F, 0.2F);
        color_of_item(i, 1);
        glCallList(lists[0]);
        glPopMatrix();
    }
}

static void draw_mirror(int frame)
{
    clear_to(0.1F, 0.1F, 0.15F);
    orbit(13, 25, 20 + frame);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDisable(GL_DEPTH_TEST);
    draw_floor(6, 1);
    glEnable(GL_DEPTH_TEST);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    glStencilFunc(GL_EQUAL, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){0, -1, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    glPushMatrix();
    glScalef(1, -1, 1);
    glFrontFace(GL_CW);
    draw_rings(frame);
    glFrontFace(GL_CCW);
    glPopMatrix();
    glDisable(GL_CLIP_PLANE0);
    glDisable(GL_STENCIL_TEST);

    use_alpha_blending();
    glColor4f(0.5F, 0.6F, 0.8F, 0.5F);
    draw_floor(6, 1);
    glDisable(GL_BLEND);
    draw_rings(frame);
}

const scene solid_scenes[] = {
    {"gears", "three large lit gears from lists", set_up_gears, draw_gears},
    {"snowmen", "a hundred snowmen from one list", set_up_snowmen, draw_snowfield},
    {"mesh", "100,000 lit triangles in immediate mode", set_up_mesh, draw_mesh},
    {"objects", "4,000 cubes, each with its matrix and material", set_up_objects, draw_objects},
    {"wireframe", "9,600 quads in line mode", set_up_wireframe, draw_wireframe},
    {"overlap", "60 large overlapping triangles", set_up_overlap, draw_overlap},
    {"indexed", "256,000 indexed triangles, two lights, specular", set_up_indexed, draw_indexed},
    {"mirror", "a stencilled mirror with a clip plane", set_up_rings, draw_mirror},
    {0},
};
