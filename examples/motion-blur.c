/* An open shutter averages the pictures of many instants, so what moves fastest blurs most.
 * Space stops and starts time, left and right step it, and up and down set the shutter. */
#include <pinhole/view.h>

#include "lesson/models.h"

enum { TURN_MS = 2400, FRAME_MS = 16 };

static int clock_ms = 250, shutter_ms = 120, running = 1, last_tick;
static double instant_ms;

static void draw_windmill(void)
{
    static const double walls[] = {-0.9, 0, 0.9, 0, 0.5, 3, -0.5, 3};
    static const double roof[] = {-0.65, 3, 0.65, 3, 0, 3.8};
    draw_box((box){0x8CC084, {-2.2, -0.15, -1.4}, {2.2, 0, 1.4}});
    draw_prism(0xE9D3A6, walls, 4, -0.6, 0.6);
    draw_prism(GREY, roof, 3, -0.7, 0.7);
    draw_box((box){GREY, {-0.25, 0, 0.6}, {0.25, 0.8, 0.62}});

    glPushMatrix();
    glTranslated(0, 3, 0.8);
    glRotated(-360 * instant_ms / TURN_MS, 0, 0, 1);
    for (int sail = 0; sail < 4; sail++) {
        draw_box((box){INK, {-0.04, 0, 0}, {0.04, 2.2, 0.08}});
        draw_box((box){sail % 2 ? BLUE : RED, {0.04, 0.5, 0}, {0.5, 2.2, 0.04}});
        glRotated(90, 0, 0, 1);
    }
    glPopMatrix();
}

/* Each sample also moves by a fraction of a pixel, which smooths the edges of what stands still. */
static void expose(area a, int instants)
{
    const int samples = instants < 8 ? 8 : instants;
    pinhole_volume volume;
    double view[16], lens[16];
    if (!pinhole_volume_from_fov(&volume, 30, aspect_of(a), 5, 25) ||
        !pinhole_view_orbit(view, (double[]){0, 2.2, 0}, 13.5, 20, 10, 0))
        return;
    for (int i = 0; i < samples; i++) {
        pinhole_jitter jitter;
        if (!pinhole_jitter_sample(&jitter, i, samples, 0, 0) ||
            !pinhole_lens_jittered(lens, &volume, &jitter, a.width, a.height))
            return;
        instant_ms = clock_ms + shutter_ms * ((i % instants + 0.5) / instants - 0.5);
        begin_panel(a);
        load_camera(view, lens);
        draw_lit(draw_windmill);
        glAccum(i == 0 ? GL_LOAD : GL_ACCUM, 1 / (GLfloat)samples);
    }
    glAccum(GL_RETURN, 1);
}

static void display(void)
{
    const area body = page_body();
    char note[64];
    (void)snprintf(note, sizeof note, "The shutter is open for %d ms.", shutter_ms);
    begin_page();
    expose(put_caption(cell(body, 3, 1, 0), "1 instant", "Nothing shows that the sails turn."), 1);
    expose(put_caption(cell(body, 3, 1, 1), "4 instants", "Too few samples leave ghosts."), 4);
    expose(put_caption(cell(body, 3, 1, 2), "32 instants", note), 32);
    end_page();
}

static void tick(int unused)
{
    const int now = glutGet(GLUT_ELAPSED_TIME);
    if (running) {
        clock_ms = (clock_ms + now - last_tick) % TURN_MS;
        glutPostRedisplay();
    }
    last_tick = now;
    glutTimerFunc(FRAME_MS, tick, unused);
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    clock_ms += 50 * arrow_right(key);
    shutter_ms = (int)clamp(shutter_ms + 20 * arrow_up(key), 0, 600);
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key == ' ')
        running = !running;
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("motion-blur", 902, 408, GLUT_ACCUM,
              "space: stop and start     left, right: step     up, down: shutter time", on_key);
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutTimerFunc(FRAME_MS, tick, 0);
    glutMainLoop();
    return EXIT_SUCCESS;
}
