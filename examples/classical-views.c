/* One building in every classical projection.
 * A click enlarges a view and goes back, the arrows step through them, and a shows the axes. */
#include <pinhole/view.h>

#include "lesson/building.h"

/* The first six are in the order of pinhole_side. */
typedef enum {
    ISOMETRIC = PINHOLE_BOTTOM + 1,
    DIMETRIC,
    TRIMETRIC,
    CAVALIER,
    CABINET,
    PLAN_OBLIQUE,
    GENERAL_OBLIQUE,
    ONE_POINT,
    TWO_POINT,
    THREE_POINT,
    REFERENCE_POINT,
    FULL_SPECIFICATION,
    VIEWS
} projection;

enum { COLUMNS = 6, ROWS = 3, ALL = -1, DISTANCE = 8 };

static const struct {
    const char *name;
    int color;
    projection end;
} families[] = {
    {"Multiview orthographic", GREY, ISOMETRIC},
    {"Axonometric", GREEN, CAVALIER},
    {"Oblique", RED, ONE_POINT},
    {"Perspective", BLUE, VIEWS},
};

static const struct {
    const char *name, *note;
} captions[VIEWS] = {
    [PINHOLE_FRONT] = {"Front", "from +z"},
    [PINHOLE_REAR] = {"Rear", "from -z"},
    [PINHOLE_LEFT] = {"Left", "from -x"},
    [PINHOLE_RIGHT] = {"Right", "from +x"},
    [PINHOLE_TOP] = {"Top", "from +y"},
    [PINHOLE_BOTTOM] = {"Bottom", "from -y"},
    [ISOMETRIC] = {"Isometric", "three axes shorten alike"},
    [DIMETRIC] = {"Dimetric", "two axes shorten alike"},
    [TRIMETRIC] = {"Trimetric", "no axes shorten alike"},
    [CAVALIER] = {"Cavalier", "true front, whole depth"},
    [CABINET] = {"Cabinet", "true front, half depth"},
    [PLAN_OBLIQUE] = {"Plan oblique", "true plan, whole height"},
    [GENERAL_OBLIQUE] = {"General oblique", "true front, any shear"},
    [ONE_POINT] = {"One-point", "z converges"},
    [TWO_POINT] = {"Two-point", "x and z converge"},
    [THREE_POINT] = {"Three-point", "x, y and z converge"},
    [REFERENCE_POINT] = {"Reference point", "the eye is off the axis"},
    [FULL_SPECIFICATION] = {"Full specification", "low eye, raised window"},
};

static int enlarged = ALL, showing_axes;

/* A street-level eye that looks up through a raised window keeps verticals parallel, as an
 * architect's shift lens does. */
static int specify(double view[16], double lens[16], const pinhole_volume *window)
{
    const pinhole_view_specification specification = {
        .vrp = {0, 0.3, 0},
        .vpn = {-0.7, 0, 1},
        .vup = {0, 1, 0},
        .window_center = {0, 2},
        .window_size = {2 * window->right, 2 * window->top},
        .distance = DISTANCE,
        .front = 6,
        .back = -6,
        .perspective = 1,
    };
    return pinhole_view_specify(view, lens, &specification);
}

static int make_camera(double view[16], double lens[16], projection kind, double aspect)
{
    const double *at = building_center;
    /* Every view has the same window on the plane through the target, so sizes can be compared. */
    const double top = aspect > 1 ? 3.65 : 3.65 / aspect, right = top * aspect;
    const pinhole_volume window = {-right, right, -top, top, 1, 2 * DISTANCE};
    const pinhole_volume frustum = {-right / DISTANCE, right / DISTANCE, -top / DISTANCE,
                                    top / DISTANCE,    window.z_near,    window.z_far};

    if (!pinhole_view_multiview(view, at, DISTANCE, PINHOLE_FRONT) ||
        !(kind < ONE_POINT ? pinhole_lens_orthographic(lens, &window)
                           : pinhole_lens_perspective(lens, &frustum)))
        return 0;
    /* Each case replaces the front view, the plain lens, or both. */
    switch (kind) {
    case ISOMETRIC:
        return pinhole_view_isometric(view, at, DISTANCE);
    case DIMETRIC:
        return pinhole_view_dimetric(view, at, DISTANCE, 0.5);
    case TRIMETRIC:
        return pinhole_view_trimetric(view, at, DISTANCE, 0.65, 0.92, 0.86);
    case CAVALIER:
        return pinhole_lens_cavalier(lens, &window, DISTANCE, 45);
    case CABINET:
        return pinhole_lens_cabinet(lens, &window, DISTANCE, 45);
    case PLAN_OBLIQUE:
        return pinhole_view_orbit(view, (double[]){0, 1.4, 0}, DISTANCE, 30, 90, 0) &&
               pinhole_lens_cavalier(lens, &window, DISTANCE, -90);
    case GENERAL_OBLIQUE:
        return pinhole_lens_oblique(lens, &window, DISTANCE, 60, 110);
    case ONE_POINT:
        /* The window moves back by as much as the eye moved, which keeps the building in it. */
        return pinhole_view_one_point(view, at, DISTANCE, 4.5, 2.5) &&
               pinhole_lens_reference_point(
                   lens,
                   &(pinhole_volume){-right - 5, right - 5, -top - 2.6, top - 2.6, 1, 2 * DISTANCE},
                   (double[]){0, 0, 0}, -DISTANCE);
    case TWO_POINT:
        return pinhole_view_two_point(view, at, DISTANCE, 45);
    case THREE_POINT:
        return pinhole_view_three_point(view, at, DISTANCE, 35, 30);
    case REFERENCE_POINT:
        return pinhole_lens_reference_point(lens, &window, (double[]){-5, 4, 2}, -DISTANCE + 0.5);
    case FULL_SPECIFICATION:
        return specify(view, lens, &window);
    default:
        return pinhole_view_multiview(view, at, DISTANCE, (pinhole_side)kind);
    }
}

/* Three equal lengths from the building's front right corner. */
static void draw_axes(void)
{
    const double corner[3] = {hall.high[0], 0, hall.high[2]};
    glDisable(GL_DEPTH_TEST);
    glLineWidth(3);
    for (int axis = 0; axis < 3; axis++) {
        double end[3] = {corner[0], corner[1], corner[2]};
        end[axis] += 1;
        set_color(axis_colors[axis]);
        draw_line(corner, end);
        draw_label(end, axis_colors[axis], (char[]){"xyz"[axis], '\0'}, 6);
    }
    glLineWidth(1);
}

static void draw_view(area a, projection kind)
{
    enum { BAND = 20 };
    double view[16], lens[16];
    int family = 0;
    while (kind >= families[family].end)
        family++;
    const int starts_band =
        enlarged != ALL || kind % COLUMNS == 0 || (family > 0 && kind == families[family - 1].end);
    const int joined = starts_band ? 0 : GAP;

    a = put_caption(a, captions[kind].name, captions[kind].note);
    fill_area((area){a.x - joined, a.y, a.width + joined, BAND}, families[family].color);
    if (starts_band)
        put_text(a.x + 6, a.y + 14, SMALL, WHITE, "%s", families[family].name);

    a = trim(a, 0, BAND, 0, 0);
    begin_panel(a);
    if (!make_camera(view, lens, kind, aspect_of(a)))
        return;
    load_camera(view, lens);
    draw_outlined(draw_building);
    if (showing_axes)
        draw_axes();
}

static void display(void)
{
    begin_page();
    if (enlarged != ALL)
        draw_view(page_body(), (projection)enlarged);
    else
        for (projection kind = 0; kind < VIEWS; kind++)
            draw_view(cell(page_body(), COLUMNS, ROWS, (int)kind), kind);
    end_page();
}

static int view_under(int x, int y)
{
    for (int kind = 0; kind < VIEWS; kind++)
        if (contains(cell(page_body(), COLUMNS, ROWS, kind), x, y))
            return kind;
    return ALL;
}

static void mouse(int button, int state, int x, int y)
{
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN)
        enlarged = enlarged == ALL ? view_under(x, y) : ALL;
    glutPostRedisplay();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    if (arrow_right(key))
        enlarged = enlarged == ALL ? 0 : (enlarged + VIEWS + arrow_right(key)) % VIEWS;
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key == 'a')
        showing_axes = !showing_axes;
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("classical-views", 1088, 782, 0,
              "click: enlarge a view, or go back     left, right: step     a: axes", on_key);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
