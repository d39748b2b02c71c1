/* A camera and its frustum from outside, beside the picture that it takes and its two matrices.
 * Left and right choose an argument, up and down change it, p switches between perspective and
 * parallel, r resets, and a drag turns the outside view. */
#include <string.h>

#include "lesson/building.h"
#include "lesson/orbit.h"

enum { EYE = 0, TARGET = 3, UP = 6, FOVY = 9, ASPECT, Z_NEAR, Z_FAR, ARGUMENTS };
enum { TEXT_HEIGHT = 196, COLUMN = 63, LINE = 20 };

static const double defaults[ARGUMENTS] = {3, 4, 8, 0, 1.5, 0, 0, 1, 0, 40, 1.4, 3, 12};
static double values[ARGUMENTS];
static int chosen, parallel;

typedef struct {
    double view[16], lens[16];
    pinhole_volume volume;
    const char *fault; /* NULL if there is a picture to take */
} camera;

static camera make_camera(void)
{
    camera c = {0};
    if (!pinhole_view_look_at(c.view, &values[EYE], &values[TARGET], &values[UP]))
        c.fault = "The eye is on the target, or up lies along the line of sight.";
    else if (!pinhole_volume_from_fov(&c.volume, values[FOVY], values[ASPECT], values[Z_NEAR],
                                      values[Z_FAR]))
        c.fault = "A lens needs 0 < fovy < 180, aspect > 0 and 0 < near < far.";
    if (c.fault)
        return c;
    if (parallel) {
        /* The box is as wide as the frustum is halfway along. */
        const double scale = (values[Z_NEAR] + values[Z_FAR]) / 2 / values[Z_NEAR];
        c.volume.left = -(c.volume.right *= scale);
        c.volume.bottom = -(c.volume.top *= scale);
    }
    if (!(parallel ? pinhole_lens_orthographic : pinhole_lens_perspective)(c.lens, &c.volume))
        c.fault = "This volume is empty.";
    return c;
}

static void draw_world(void)
{
    draw_grid(4);
    draw_outlined(draw_building);
}

/* The view volume is whatever the camera maps to the corners of the window, at depths 0 and 1. */
static void draw_volume(const camera *c)
{
    static const GLint unit_window[4] = {0, 0, 1, 1};
    double corners[2][4][3];
    for (int depth = 0; depth < 2; depth++)
        for (int i = 0; i < 4; i++) {
            double *p = corners[depth][i];
            if (!gluUnProject(i == 1 || i == 2, i >= 2, depth, c->view, c->lens, unit_window, &p[0],
                              &p[1], &p[2]))
                return;
        }

    glDepthMask(GL_FALSE);
    for (int depth = 0; depth < 2; depth++) {
        set_translucent(ORANGE, depth ? 0.12 : 0.25);
        glBegin(GL_QUADS);
        for (int i = 0; i < 4; i++)
            glVertex3dv(corners[depth][i]);
        glEnd();
    }
    for (int i = 0; i < 4; i++) {
        set_color(ORANGE);
        glLineWidth(2);
        draw_line(corners[0][i], corners[1][i]);
        for (int depth = 0; depth < 2; depth++)
            draw_line(corners[depth][i], corners[depth][(i + 1) % 4]);
        glLineWidth(1);
        if (!parallel)
            draw_line(&values[EYE], corners[0][i]);
    }
    glDepthMask(GL_TRUE);
    draw_label(corners[0][3], INK, "near", -34);
    draw_label(corners[1][3], INK, "far", 6);
}

static void draw_frame(const camera *c)
{
    pinhole_frame frame;
    if (!pinhole_frame_of_view(&frame, c->view))
        return;
    const double *axes[3] = {frame.u, frame.v, frame.n};
    glLineWidth(3);
    for (int i = 0; i < 3; i++) {
        double tip[3];
        for (int k = 0; k < 3; k++)
            tip[k] = frame.eye[k] + 1.4 * axes[i][k];
        set_color(axis_colors[i]);
        draw_line(frame.eye, tip);
        draw_label(tip, axis_colors[i], (char[]){"uvn"[i], '\0'}, 6);
    }
    glLineWidth(1);
}

/* The largest viewport inside `a` that has the lens's shape. */
static area fit(area a, double aspect)
{
    const int spare_x = (int)clamp((a.width - a.height * aspect) / 2, 0, a.width);
    const int spare_y = (int)clamp((a.height - a.width / aspect) / 2, 0, a.height);
    return trim(a, spare_x, spare_y, spare_x, spare_y);
}

/* Rounds away what would print as -0.00. */
static double tidy(double value)
{
    return value > -0.005 && value < 0.005 ? 0 : value;
}

static void put_matrix(int x, int y, const char *name, const double m[16], const int *row_colors)
{
    const int left = x + 126, right = left + 4 * COLUMN + 8, height = 4 * LINE + 4;
    put_text(x, y + 2 * LINE + 8, LARGE, INK, "%s =", name);
    for (int i = 0; i < 16; i++)
        put_text(left + i / 4 * COLUMN, y + (i % 4 + 1) * LINE - 3, FIXED,
                 row_colors && i < 12 && i % 4 < 3 ? row_colors[i % 4] : INK, "%6.2f", tidy(m[i]));
    for (int side = 0; side < 2; side++) {
        fill_area((area){side ? right : left - 6, y, 2, height}, INK);
        for (int end = 0; end < 2; end++)
            fill_area((area){side ? right - 4 : left - 6, y + end * height, 6, 2}, INK);
    }
}

/* Writes the arguments from `first` up to `end`, and returns where the line has got to. */
static int put_arguments(int x, int y, const char *label, int first, int end)
{
    put_text(x, y + 16, SMALL, GREY, "%s", label);
    for (int i = first; i < end; i++) {
        char text[32];
        const int width = 9 * snprintf(text, sizeof text, "%g", tidy(values[i]));
        if (i == chosen)
            fill_area((area){x - 3, y - 15, width + 6, 20}, YELLOW);
        x += put_text(x, y, FIXED, INK, "%s%s", text,
                      i == FOVY - 1 || i == ARGUMENTS - 1 ? ")" : ", ");
    }
    return x + 18;
}

static void put_view_call(int x, int y)
{
    x += put_text(x, y, FIXED, INK, "gluLookAt(");
    x = put_arguments(x, y, "eye", EYE, TARGET);
    x = put_arguments(x, y, "target", TARGET, UP);
    put_arguments(x, y, "up", UP, FOVY);
}

static void put_lens_call(int x, int y, const camera *c)
{
    static const char *const labels[] = {"fovy", "aspect", "near", "far"};
    const pinhole_volume *v = &c->volume;
    if (!c->fault)
        put_text(x, y + 44, FIXED, parallel ? INK : GREY, "%s(%.2f, %.2f, %.2f, %.2f, %g, %g)",
                 parallel ? "glOrtho" : "= glFrustum", v->left, v->right, v->bottom, v->top,
                 v->z_near, v->z_far);
    x += put_text(x, y, FIXED, INK, parallel ? "A box sized as (" : "gluPerspective(");
    for (int i = FOVY; i < ARGUMENTS; i++)
        x = put_arguments(x, y, labels[i - FOVY], i, i + 1);
}

static void display(void)
{
    static const double middle[3] = {0.6, 0.9, 1.7};
    const camera c = make_camera();
    const area top = trim(page_body(), 0, 0, 0, TEXT_HEIGHT);
    const area left = cell(top, 2, 1, 0), right = cell(top, 2, 1, 1);
    const int y = top.y + top.height + 28;

    begin_page();
    begin_orbit_panel(put_caption(left, "The world", "Only what is inside the volume is drawn."),
                      middle, 34);
    draw_world();
    if (!c.fault) {
        draw_frame(&c);
        draw_volume(&c);
    }

    const area picture =
        put_caption(right, "The camera's picture", "The near rectangle fills the viewport.");
    if (c.fault) {
        put_centered(picture.x + picture.width / 2, picture.y + picture.height / 2, SMALL, RED,
                     c.fault);
    } else {
        begin_panel(fit(picture, values[ASPECT]));
        load_camera(c.view, c.lens);
        draw_world();
        begin_flat();
        put_matrix(left.x + 20, y + 72, "modelview", c.view, axis_colors);
        put_matrix(right.x + 20, y + 72, "projection", c.lens, NULL);
    }
    put_view_call(left.x + 20, y);
    put_text(left.x + 20, y + 44, FIXED, GREY, "Its rotation has the rows u, v and n.");
    put_lens_call(right.x + 20, y, &c);
    end_page();
}

static void special(int key, int x, int y)
{
    const double step = chosen == FOVY ? 5 : chosen == ASPECT ? 0.1 : 0.5;
    (void)x;
    (void)y;
    values[chosen] += step * arrow_up(key);
    chosen = (chosen + ARGUMENTS + arrow_right(key)) % ARGUMENTS;
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key == 'p')
        parallel = !parallel;
    else if (key == 'r')
        memcpy(values, defaults, sizeof values);
}

int main(int argc, char **argv)
{
    memcpy(values, defaults, sizeof values);
    glutInit(&argc, argv);
    open_page("camera-tutor", 1032, 644, 0,
              "left, right: choose an argument     up, down: change it     p: parallel     "
              "r: reset     drag: turn the world",
              on_key);
    start_orbit(88, 22);
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
