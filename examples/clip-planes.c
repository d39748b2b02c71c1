/* A clip plane removes the points with Ax + By + Cz + D < 0, and is kept in eye coordinates.
 * Up and down move it, left and right turn it, c caps the cut, and a drag turns the view. */
#include "lesson/building.h"
#include "lesson/orbit.h"

static double heading = 15, offset = 0.625;
static int capping = 1;

/* Makes the plane z = 0, with the side that is kept towards -z. */
static void move_to_plane(void)
{
    glRotated(heading, 0, 1, 0);
    glTranslated(0, 0, offset);
}

/* The same plane in world coordinates, from the z axis and origin of that frame. */
static void find_equation(double plane[4])
{
    double frame[16];
    glPushMatrix();
    glLoadIdentity();
    move_to_plane();
    glGetDoublev(GL_MODELVIEW_MATRIX, frame);
    glPopMatrix();
    for (int i = 0; i < 3; i++)
        plane[i] = 0 - frame[8 + i];
    plane[3] = offset;
}

static void draw_sheet(GLenum primitive)
{
    glPushMatrix();
    move_to_plane();
    glBegin(primitive);
    glVertex2d(-3, 0);
    glVertex2d(3, 0);
    glVertex2d(3, 4.2);
    glVertex2d(-3, 4.2);
    glEnd();
    glPopMatrix();
}

/* Clipping leaves a solid hollow. The cut is open wherever more back faces than front faces are
 * left, which the stencil buffer can count. */
static void draw_cap(void)
{
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT | GL_POLYGON_BIT);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, ~0U);
    for (int front = 0; front < 2; front++) {
        glCullFace(front ? GL_BACK : GL_FRONT);
        glStencilOp(GL_KEEP, GL_KEEP, front ? GL_DECR : GL_INCR);
        draw_building();
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glDisable(GL_CLIP_PLANE0);
    glStencilFunc(GL_NOTEQUAL, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glEnable(GL_POLYGON_OFFSET_FILL); /* Like the walls, it gives way to the outlines. */
    set_color(0x6FA3EE);
    draw_sheet(GL_QUADS);
    glPopAttrib();
}

static void begin_scene(area a)
{
    begin_orbit_panel(a, (double[]){0, 1.4, 0}, 18);
    draw_grid(3);
}

static void draw_whole(area a)
{
    begin_scene(a);
    draw_outlined(draw_building);
    glDepthMask(GL_FALSE);
    set_translucent(BLUE, 0.25);
    draw_sheet(GL_QUADS);
    set_color(BLUE);
    draw_sheet(GL_LINE_LOOP);
    glDepthMask(GL_TRUE);
}

/* glClipPlane comes after the camera, so the plane is given in world coordinates. */
static void draw_cut(area a, const double plane[4], double in_eye_space[4])
{
    const double opposite[4] = {-plane[0], -plane[1], -plane[2], -plane[3]};
    begin_scene(a);
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, plane);
    glGetClipPlane(GL_CLIP_PLANE0, in_eye_space);
    draw_outlined(draw_building);
    if (capping)
        draw_cap();
    glClipPlane(GL_CLIP_PLANE0, opposite);
    draw_edges(draw_building, 0.25F);
    glDisable(GL_CLIP_PLANE0);
}

static void put_equation(area a, const char *label, const double plane[4])
{
    char text[100];
    (void)snprintf(text, sizeof text, "%s (%.2f, %.2f, %.2f, %.2f)", label, plane[0], plane[1],
                   plane[2], plane[3]);
    put_centered(a.x + a.width / 2, a.y + a.height + 14, FIXED, BLUE, text);
}

static void display(void)
{
    const area body = trim(page_body(), 0, 0, 0, 24);
    const area left = cell(body, 2, 1, 0), right = cell(body, 2, 1, 1);
    double plane[4], in_eye_space[4];
    find_equation(plane);

    begin_page();
    draw_whole(put_caption(left, "The plane (A, B, C, D)",
                           "It is given after the camera, so it stays put in the world."));
    draw_cut(put_caption(right, "What is left: Ax + By + Cz + D >= 0",
                         capping ? "The stencil buffer caps the cut." : "The cut is open."),
             plane, in_eye_space);
    begin_flat();
    put_equation(left, "as given:", plane);
    put_equation(right, "in eye space:", in_eye_space);
    end_page();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    heading += 5 * arrow_right(key);
    offset = clamp(offset - 0.125 * arrow_up(key), -3, 3);
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key == 'c')
        capping = !capping;
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("clip-planes", 900, 500, GLUT_STENCIL,
              "up, down: move the plane     left, right: turn it     c: cap     drag: orbit",
              on_key);
    start_orbit(42, 20);
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
