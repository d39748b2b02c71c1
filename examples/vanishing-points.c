/* Parallel lines meet at the image of their direction, unless they are parallel to the view plane.
 * 1, 2 and 3 choose a classical perspective, the arrows orbit, and + and - zoom. */
#include <pinhole/view.h>

#include "lesson/building.h"

typedef struct {
    double target[3], distance, azimuth, elevation;
    double reach;    /* half the window's height, at a distance of 1 */
    double shift[2]; /* the window's centre, at the same distance */
} camera;

static const camera presets[] = {
    {{5.5, 4.4, 0}, 8, 0, 0, 0.5, {-0.45, -0.25}},
    {{0, 2.4, 0}, 6.4, 45, 0, 0.74, {0, -0.08}},
    {{0, 1.7, 0}, 5.8, 45, 45, 1.2, {0, 0}},
};

static camera current;

/* Carries the edges of a box that run along `axis` far into the distance, unless the box itself
 * hides them from the eye. */
static void extend_edges(box b, int axis, double length, const double eye[3])
{
    const int second = (axis + 1) % 3, third = (axis + 2) % 3;
    for (int edge = 0; edge < 4; edge++) {
        double from[3], to[3];
        from[axis] = length > 0 ? b.low[axis] : b.high[axis];
        to[axis] = length;
        from[second] = to[second] = (edge & 1 ? b.high : b.low)[second];
        from[third] = to[third] = (edge & 2 ? b.high : b.low)[third];
        if ((eye[second] > from[second]) == (edge & 1) || (eye[third] > from[third]) == edge >> 1)
            draw_line(from, to);
    }
}

/* `point` is in window coordinates. */
static void mark_point(const double point[2], int axis, area a)
{
    const int far_outside = 100000;
    const int x = (int)clamp(point[0], -far_outside, far_outside);
    const int y = whole_window().height - (int)clamp(point[1], -far_outside, far_outside);
    if (!contains(a, x, y))
        return;
    put_dot(x, y, 12, axis_colors[axis]);
    put_centered(x, y + (axis == 1 ? 26 : -14), LARGE, axis_colors[axis],
                 (char[]){"xyz"[axis], '\0'});
}

/* The vanishing points of all level directions lie on one line, at the height of the eye. */
static void draw_horizon(area a, const double view[16], const double lens[16],
                         const int viewport[4])
{
    const double level_ahead[3] = {-view[2], 0, -view[10]};
    double point[2];
    if (!pinhole_vanishing_point(point, level_ahead, view, lens, viewport))
        return;
    const int y = whole_window().height - (int)clamp(point[1], -1, whole_window().height);
    if (contains(a, a.x, y)) {
        begin_flat();
        fill_area((area){a.x, a.y, a.width, y - a.y}, 0xDDEBFA);
        put_text(a.x + GAP, y - 5, SMALL, GREY, "horizon");
    }
}

static void draw_perspective(area a, const double view[16], const double lens[16])
{
    static const char *const titles[] = {"", "One-point perspective", "Two-point perspective",
                                         "Three-point perspective"};
    static const char *const notes[] = {
        "", "One axis crosses the view plane. Lines along the other two stay parallel.",
        "Two axes cross the view plane. Lines along the third stay parallel.",
        "All three axes cross the view plane."};
    const area picture = trim(a, 0, 0, 0, CAPTION_HEIGHT);
    double points[3][2];
    int viewport[4], converges[3];
    pinhole_frame frame;
    if (!pinhole_frame_of_view(&frame, view))
        return;

    begin_panel(picture);
    glGetIntegerv(GL_VIEWPORT, viewport);
    draw_horizon(picture, view, lens, viewport);
    use_area(picture);
    glEnable(GL_DEPTH_TEST);
    load_camera(view, lens);
    draw_outlined(draw_building);

    glDepthMask(GL_FALSE);
    for (int axis = 0; axis < 3; axis++) {
        const double direction[3] = {axis == 0, axis == 1, axis == 2};
        converges[axis] = pinhole_vanishing_point(points[axis], direction, view, lens, viewport);
        if (!converges[axis])
            continue;
        /* The view's third row says which way along the axis leads away from the eye. */
        const double length = view[4 * axis + 2] < 0 ? 900 : -900;
        set_translucent(axis_colors[axis], 0.75);
        extend_edges(hall, axis, length, frame.eye);
        extend_edges(tower, axis, length, frame.eye);
    }
    glDepthMask(GL_TRUE);

    const int count = converges[0] + converges[1] + converges[2];
    put_caption(a, titles[count], notes[count]);
    for (int axis = 0; axis < 3; axis++)
        if (converges[axis])
            mark_point(points[axis], axis, picture);
}

static void display(void)
{
    const area body = page_body();
    const double *shift = current.shift, up = current.reach;
    const double across = up * aspect_of(trim(body, 0, 0, 0, CAPTION_HEIGHT));
    const pinhole_volume volume = {
        shift[0] - across, shift[0] + across, shift[1] - up, shift[1] + up, 1, 1000};
    double view[16], lens[16];

    begin_page();
    if (pinhole_view_orbit(view, current.target, current.distance, current.azimuth,
                           current.elevation, 0) &&
        pinhole_lens_perspective(lens, &volume))
        draw_perspective(body, view, lens);
    end_page();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    current.azimuth += 5 * arrow_right(key);
    current.elevation = clamp(current.elevation + 5 * arrow_up(key), -90, 90);
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key >= '1' && key <= '3')
        current = presets[key - '1'];
    else if (key == '+' || key == '-')
        current.reach = clamp(current.reach * (key == '+' ? 0.8 : 1.25), 0.3, 4);
}

int main(int argc, char **argv)
{
    current = presets[1];
    glutInit(&argc, argv);
    open_page("vanishing-points", 900, 600, 0,
              "1, 2, 3: vanishing points     arrows: orbit     +, -: zoom", on_key);
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
