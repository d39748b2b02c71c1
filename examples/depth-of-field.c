/* A lens's picture is the average of pinhole pictures, taken from all over its aperture, that agree
 * on the plane of focus. 1 to 5 focus on a teapot, up and down move the focus, left and right set
 * the aperture, and s changes the number of samples. */
#include <pinhole/view.h>

#include "lesson/models.h"

enum { TEAPOTS = 5 };

static const double eye[3] = {0, 1.9, 0}, target[3] = {0, 0.45, -7}, up[3] = {0, 1, 0};
static const double places[TEAPOTS][2] = {
    {-0.85, -4.2}, {-0.2, -6}, {0.9, -8.3}, {2.2, -12}, {4.6, -18}}; /* x and z */

static double view[16], focus, aperture = 0.14;
static int samples = 32;
static GLuint scene;

static void draw_floor(void)
{
    glNormal3d(0, 1, 0);
    glBegin(GL_QUADS);
    for (int z = -24; z < 0; z++)
        for (int x = -12; x < 12; x++) {
            set_color((x + z) % 2 ? 0xE8E8E8 : 0x9AA3B2);
            glVertex3i(x, 0, z);
            glVertex3i(x, 0, z + 1);
            glVertex3i(x + 1, 0, z + 1);
            glVertex3i(x + 1, 0, z);
        }
    glEnd();
}

static void draw_scene(void)
{
    static const int colors[TEAPOTS] = {RED, ORANGE, GREEN, BLUE, 0x8A4FC8};
    static const GLfloat shine[] = {0.6F, 0.6F, 0.6F, 1}, skylight[] = {0.45F, 0.45F, 0.5F, 1};
    draw_floor();
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, skylight);
    glMaterialfv(GL_FRONT, GL_SPECULAR, shine);
    glMaterialf(GL_FRONT, GL_SHININESS, 50);
    for (int i = 0; i < TEAPOTS; i++) {
        glPushMatrix();
        glTranslated(places[i][0], 0.375, places[i][1]);
        set_color(colors[i]);
        glutSolidTeapot(0.5);
        glPopMatrix();
    }
}

static void take_picture(area a, double radius)
{
    pinhole_volume volume;
    if (!pinhole_volume_from_fov(&volume, 32, aspect_of(a), 1, 40))
        return;
    for (int i = 0; i < samples; i++) {
        pinhole_jitter jitter;
        double lens[16];
        if (!pinhole_jitter_sample(&jitter, i, samples, radius, focus) ||
            !pinhole_lens_jittered(lens, &volume, &jitter, a.width, a.height))
            return;
        begin_panel(a);
        load_camera(view, lens);
        glCallList(scene);
        glAccum(i == 0 ? GL_LOAD : GL_ACCUM, 1 / (GLfloat)samples);
    }
    glAccum(GL_RETURN, 1);
}

static void display(void)
{
    char note[100];
    (void)snprintf(note, sizeof note, "%d pinholes in a radius of %.2f, in focus at %.1f", samples,
                   aperture, focus);
    begin_page();
    take_picture(put_caption(cell(page_body(), 2, 1, 0), "A pinhole", "Every distance is sharp."),
                 0);
    take_picture(put_caption(cell(page_body(), 2, 1, 1), "A lens", note), aperture);
    end_page();
}

/* The focus is a distance along the line of sight, which is -z in eye coordinates. */
static void focus_on(int teapot)
{
    focus =
        -(view[2] * places[teapot][0] + view[6] * 0.375 + view[10] * places[teapot][1] + view[14]);
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    focus = clamp(focus + 0.5 * arrow_up(key), 2, 30);
    aperture = clamp(aperture + 0.02 * arrow_right(key), 0, 0.5);
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key >= '1' && key < '1' + TEAPOTS)
        focus_on(key - '1');
    else if (key == 's')
        samples = samples < 64 ? samples * 2 : 2;
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    if (!pinhole_view_look_at(view, eye, target, up))
        return EXIT_FAILURE;
    focus_on(1);
    open_page("depth-of-field", 900, 388, GLUT_ACCUM,
              "1 to 5: focus on a teapot     up, down: focus     left, right: aperture     "
              "s: samples",
              on_key);
    scene = glGenLists(1);
    glNewList(scene, GL_COMPILE);
    draw_lit(draw_scene);
    glEndList();
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
