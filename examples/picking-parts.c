/* Nested names: a pick tells the robot, the limb and the part, and the hit records are shown.
 * A click picks, 1, 2 and 3 choose how many names to match, and the arrows turn the view. */
#include <pinhole/view.h>
#include <string.h>

#include "lesson/models.h"

enum { BODY, HEAD, LEFT_ARM, RIGHT_ARM, LEFT_LEG, RIGHT_LEG, UPPER, LOWER, HAND, FOOT };
static const char *const part_names[] = {"body",      "head",  "left arm", "right arm", "left leg",
                                         "right leg", "upper", "lower",    "hand",      "foot"};

enum { MAX_DEPTH = 3, BUFFER_SIZE = 512, PICK_SIZE = 5, LIST_WIDTH = 400 };

static GLuint records[BUFFER_SIZE];
static int record_count, click_x, click_y, has_clicked;
static pinhole_hit picked;
static int names_to_match = MAX_DEPTH;
static double heading = 30;

/* GL ignores names outside selection mode, so highlighting needs a copy of the stack. */
static GLuint path[MAX_DEPTH];
static int depth;

static void push_name(GLuint name)
{
    glPushName(name);
    path[depth++] = name;
}

static void pop_name(void)
{
    glPopName();
    depth--;
}

static void draw_part(box b)
{
    const int count = picked.name_count < names_to_match ? picked.name_count : names_to_match;
    if (count > 0 && depth >= count && memcmp(path, picked.names, count * sizeof *path) == 0)
        b.color = YELLOW;
    draw_box(b);
}

/* Three parts that hang from a joint, each bent a little further than the last. */
static void draw_limb(GLuint name, double x, double y, double swing, double bend)
{
    const int is_leg = name >= LEFT_LEG;
    const double r = is_leg ? 0.2 : 0.16;
    push_name(name);
    glPushMatrix();
    glTranslated(x, y, 0);
    glRotated(swing, 1, 0, 0);
    for (GLuint part = UPPER; part <= LOWER; part++) {
        push_name(part);
        draw_part((box){SILVER, {-r, -0.6, -r}, {r, 0, r}});
        pop_name();
        glTranslated(0, -0.62, 0);
        glRotated(part == UPPER ? bend : 0, 1, 0, 0);
    }
    push_name(is_leg ? FOOT : HAND);
    draw_part((box){GREY, {-r - 0.04, -0.26, -r - 0.04}, {r + 0.04, 0, is_leg ? 0.45 : 0.2}});
    pop_name();
    glPopMatrix();
    pop_name();
}

static void draw_robot(int color)
{
    push_name(BODY);
    draw_part((box){color, {-0.6, 1.52, -0.35}, {0.6, 2.8, 0.35}});
    pop_name();
    push_name(HEAD);
    draw_part((box){color, {-0.4, 2.86, -0.35}, {0.4, 3.5, 0.35}});
    draw_box((box){WHITE, {-0.28, 3.15, 0.35}, {-0.08, 3.35, 0.38}});
    draw_box((box){WHITE, {0.08, 3.15, 0.35}, {0.28, 3.35, 0.38}});
    pop_name();
    draw_limb(LEFT_ARM, 0.8, 2.7, -10, -50);
    draw_limb(RIGHT_ARM, -0.8, 2.7, 5, -15);
    draw_limb(LEFT_LEG, 0.3, 1.5, 0, 0);
    draw_limb(RIGHT_LEG, -0.3, 1.5, 0, 0);
}

/* The floor has no name, so a hit on it gives a record with none. */
static void draw_scene(void)
{
    static const int colors[] = {0xE0705A, 0x58A8E8, 0x5FBF88};
    draw_box((box){WHITE, {-3.8, -0.15, -3}, {3.8, 0, 1.6}});
    for (int robot = 0; robot < COUNT(colors); robot++) {
        push_name(robot);
        glPushMatrix();
        glTranslated(2.7 * (robot - 1), 0, robot == 1 ? 0.8 : -1);
        draw_robot(colors[robot]);
        glPopMatrix();
        pop_name();
    }
}

static area scene_area(void)
{
    return trim(page_body(), 0, 0, LIST_WIDTH, 0);
}

/* Multiplies the projection, so that a pick matrix may come first. */
static void apply_camera(void)
{
    double view[16];
    gluPerspective(35, aspect_of(scene_area()), 4, 20);
    glMatrixMode(GL_MODELVIEW);
    if (pinhole_view_orbit(view, (double[]){0.2, 1.3, -0.5}, 11.5, heading, 20, 0))
        glLoadMatrixd(view);
}

static const char *describe(const pinhole_hit *hit)
{
    static char text[64];
    if (hit->name_count == 0)
        return "(no names)";
    int length = snprintf(text, sizeof text, "robot %u", hit->names[0]);
    for (int i = 1; i < hit->name_count; i++)
        length += snprintf(text + length, sizeof text - length, " > %s", part_names[hit->names[i]]);
    return text;
}

static void pick(int x, int y)
{
    GLint viewport[4];
    picked.name_count = 0;
    use_area(scene_area());
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(BUFFER_SIZE, records);
    glRenderMode(GL_SELECT);
    glInitNames();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x + 0.5, whole_window().height - y - 0.5, PICK_SIZE, PICK_SIZE, viewport);
    apply_camera();
    draw_scene();
    record_count = glRenderMode(GL_RENDER);

    if (pinhole_hit_nearest(&picked, records, BUFFER_SIZE, record_count))
        printf("You picked %s\n", describe(&picked));
    else
        printf("You didn't click a robot!\n");
    (void)fflush(stdout);
}

static void put_records(int x, int y)
{
    pinhole_hit hit;
    put_text(x, y, LARGE, INK, has_clicked ? "Hit records, in drawing order" : "Click a robot");
    if (!has_clicked)
        return;
    put_text(x, y += 34, FIXED, GREY, "z min  z max  names");
    for (int i = 0; pinhole_hit_at(&hit, records, BUFFER_SIZE, record_count, i); i++) {
        y += 26;
        if (picked.name_count > 0 && hit.names == picked.names)
            fill_area((area){x - 5, y - 17, LIST_WIDTH - 12, 24}, YELLOW);
        put_text(x, y, FIXED, INK, "%.3f  %.3f  %s", hit.z_min, hit.z_max, describe(&hit));
    }
    put_text(x, y + 40, SMALL, GREY, "Everything under the pointer is hit, whether hidden or not.");
    put_text(x, y + 58, SMALL, GREY, "The pick is the named record with the least z min.");
}

static void display(void)
{
    const area scene = scene_area();
    begin_page();
    begin_panel(scene);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    apply_camera();
    draw_outlined(draw_scene);

    begin_flat();
    if (has_clicked) {
        put_dot(click_x, click_y, 13, INK);
        put_dot(click_x, click_y, 7, WHITE);
    }
    put_records(scene.x + scene.width + 18, scene.y + 24);
    end_page();
}

static void mouse(int button, int state, int x, int y)
{
    if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN || !contains(scene_area(), x, y))
        return;
    has_clicked = 1;
    click_x = x;
    click_y = y;
    pick(x, y);
    glutPostRedisplay();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    heading += 5 * arrow_right(key);
    has_clicked = 0;
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key >= '1' && key <= '0' + MAX_DEPTH)
        names_to_match = key - '0';
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("picking-parts", 960, 460, 0,
              "click: pick     1, 2, 3: light up the robot, limb or part     left, right: orbit",
              on_key);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
