/* Shapes and fonts against freeglut's: their geometry through feedback, then their pictures. */
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "catalogue.h"
#include "support/peer.h"
#ifndef ON_MESA
#include "support/fixture.h"
#endif

enum { SIZE = 256, VERTEX_VALUES = 11, MAX_PRIMITIVES = 8000 };

/* Position, colour and texture coordinates. A line leaves its third vertex zero. */
typedef struct {
    GLfloat vertices[3][VERTEX_VALUES];
} primitive;

static primitive primitives[MAX_PRIMITIVES];
static GLfloat feedback[MAX_PRIMITIVES * (2 + 3 * VERTEX_VALUES)];
static uint8_t picture[SIZE * SIZE][4];

static void look(double left, double right)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(left, right, left, right, -3, 3);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

/* Six lights make each vertex's colour (normal + 1) / 2. */
static void show_normals_as_colors(void)
{
    look(-2.5, 2.5);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){1, 1, 1, 0.5F});
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.5F, 0.5F, 0.5F, 1});
    for (int i = 0; i < 6; i++) {
        GLfloat direction[4] = {0}, color[4] = {0};
        direction[i / 2] = i % 2 ? -1 : 1;
        color[i / 2] = direction[i / 2] / 2;
        glLightfv(GL_LIGHT0 + i, GL_POSITION, direction);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
        glEnable(GL_LIGHT0 + i);
    }
}

static void start_feedback(void)
{
    glFeedbackBuffer(COUNT(feedback), GL_3D_COLOR_TEXTURE, feedback);
    glRenderMode(GL_FEEDBACK);
}

static bool has_short_side(const primitive *triangle)
{
    for (int i = 0; i < 3; i++) {
        const GLfloat *a = triangle->vertices[i], *b = triangle->vertices[(i + 1) % 3];
        if (fabsf(a[0] - b[0]) + fabsf(a[1] - b[1]) + SIZE * fabsf(a[2] - b[2]) < 1e-3F)
            return true;
    }
    return false;
}

/* Returns the number of primitives, without the triangles that collapse at a pole. */
static int end_feedback(void)
{
    const int values = glRenderMode(GL_RENDER);
    assert_true(values >= 0);
    int count = 0;
    for (int i = 0; i < values;) {
        const int corners = feedback[i++] == GL_POLYGON_TOKEN ? (int)feedback[i++] : 2;
        assert_in_range(corners, 2, 3);
        assert_true(count < MAX_PRIMITIVES);
        primitives[count] = (primitive){0};
        memcpy(&primitives[count], feedback + i, sizeof(GLfloat) * VERTEX_VALUES * corners);
        i += VERTEX_VALUES * corners;
        count += corners == 2 || !has_short_side(&primitives[count]);
    }
    return count;
}

static bool agree(const primitive *a, const primitive *b)
{
    for (int corner = 0; corner < 3; corner++)
        for (int i = 0; i < VERTEX_VALUES; i++)
            if (!(fabsf(a->vertices[corner][i] - b->vertices[corner][i]) <=
                  (i == 2 ? 1e-5F : 5e-3F)))
                return false;
    return true;
}

static void compare_feedback(const char *name, bool in_order)
{
    const int count = end_feedback();
    size_t size;
    const primitive *theirs = peer_exchange_any(primitives, count * sizeof(primitive), &size);
    if (size != count * sizeof(primitive))
        fail_msg("%s: %d primitives, not %zu", name, count, size / sizeof(primitive));
    static bool taken[MAX_PRIMITIVES];
    memset(taken, 0, sizeof taken);
    for (int i = 0; i < count; i++) {
        int match = 0;
        while (match < count && (taken[match] || !agree(&primitives[i], &theirs[match])))
            match++;
        if (match == count || (in_order && match != i))
            fail_msg("%s: primitive %d of %d is not freeglut's", name, i, count);
        taken[match] = true;
    }
}

static void solids_have_the_same_triangles_in_the_same_order(void **state)
{
    (void)state;
    show_normals_as_colors();
    for (int i = 0; i < COUNT(shapes); i++) {
        start_feedback();
        shapes[i].solid();
        compare_feedback(shapes[i].name, true);
    }
}

static void wires_have_the_same_lines(void **state)
{
    (void)state;
    show_normals_as_colors();
    for (int i = 0; i < COUNT(shapes); i++) {
        start_feedback();
        shapes[i].wire();
        compare_feedback(shapes[i].name, false);
    }
}

static void odd_arguments_give_the_same_shapes(void **state)
{
    (void)state;
    show_normals_as_colors();
    start_feedback();
    glutSolidSphere(-1, 4, 3);
    glutSolidSphere(1, 0, 3);
    glutSolidSphere(1, 3, 1);
    glutSolidCube(-1);
    glutSolidCone(1, -1, 5, 1);
    glutSolidCone(1, 1, 5, 0);
    glutSolidCylinder(-1, 1, 3, 1);
    glutSolidTorus(1, 0.5, 3, 3);
    glutSolidTorus(0.5, 1, 1, 1);
    glutSolidSierpinskiSponge(-1, (double[3]){0}, 1);
    compare_feedback("odd arguments", true);
}

/* Returns the number of pixels that are not black, here, and counts those that differ. */
static int compare_picture(int tolerance, int *differing)
{
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    const uint8_t *theirs = peer_exchange(picture, sizeof picture);
    int covered = 0;
    *differing = 0;
    for (int i = 0; i < SIZE * SIZE; i++, theirs += 4) {
        const uint8_t *ours = picture[i];
        covered += ours[0] || ours[1] || ours[2];
        *differing += abs(ours[0] - theirs[0]) > tolerance ||
                      abs(ours[1] - theirs[1]) > tolerance || abs(ours[2] - theirs[2]) > tolerance;
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    return covered;
}

static void solids_look_the_same_smooth_flat_and_blended(void **state)
{
    (void)state;
    show_normals_as_colors();
    glRotatef(40, 1, 2, 0.5F);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int way = 0; way < 3; way++) {
        glShadeModel(way == 1 ? GL_FLAT : GL_SMOOTH);
        (way == 2 ? glDisable : glEnable)(GL_DEPTH_TEST);
        (way == 2 ? glEnable : glDisable)(GL_BLEND);
        for (int i = 0; i < COUNT(shapes); i++) {
            shapes[i].solid();
            int differing;
            const int covered = compare_picture(3, &differing);
            if (covered < 100 || differing > covered / 100)
                fail_msg("%s, way %d: %d of %d pixels differ", shapes[i].name, way, differing,
                         covered);
        }
    }
}

static void text_has_the_same_widths_and_heights(void **state)
{
    (void)state;
    static const unsigned char text[] = "It's a well-lit\n`teapot', caf\xE9 & 2\tspoons\nend";
    for (int f = 0; f < COUNT(bitmap_fonts); f++) {
        int sizes[262] = {glutBitmapHeight(bitmap_fonts[f]),
                          glutBitmapLength(bitmap_fonts[f], text)};
        for (int i = 2; i < COUNT(sizes); i++)
            sizes[i] = glutBitmapWidth(bitmap_fonts[f], i - 4);
        assert_memory_equal(sizes, peer_exchange(sizes, sizeof sizes), sizeof sizes);
    }
    for (int f = 0; f < COUNT(stroke_fonts); f++) {
        void *font = stroke_fonts[f];
        float sizes[263][2] = {
            {glutStrokeHeight(font)},
            {glutStrokeLengthf(font, text), (float)glutStrokeLength(font, text)}};
        for (int i = 2; i < COUNT(sizes); i++) {
            sizes[i][0] = glutStrokeWidthf(font, i - 4);
            sizes[i][1] = (float)glutStrokeWidth(font, i - 4);
        }
        assert_memory_equal(sizes, peer_exchange(sizes, sizeof sizes), sizeof sizes);
    }
}

/* freeglut cuts off the ink that hangs outside a glyph's advance, so the scissor does too. */
static void bitmap_glyphs_have_the_same_pixels(void **state)
{
    (void)state;
    enum { CELL = 32, ACROSS = SIZE / CELL };
    look(0, SIZE);
    for (int f = 0; f < COUNT(bitmap_fonts); f++) {
        for (int first = 0; first < 256; first += ACROSS * ACROSS) {
            glEnable(GL_SCISSOR_TEST);
            for (int i = 0; i < ACROSS * ACROSS; i++) {
                const int x = i % ACROSS * CELL + 4, y = i / ACROSS * CELL + 8;
                glScissor(x, 0, glutBitmapWidth(bitmap_fonts[f], first + i), SIZE);
                glRasterPos2i(x, y);
                glutBitmapCharacter(bitmap_fonts[f], first + i);
            }
            glDisable(GL_SCISSOR_TEST);
            int differing;
            assert_true(compare_picture(0, &differing) > 100);
            assert_int_equal(differing, 0);
        }
        glRasterPos2i(10, 200);
        glutBitmapString(bitmap_fonts[f], (const unsigned char *)"Three\nlines\n\nhere");
        int differing;
        assert_true(compare_picture(0, &differing) > 100);
        assert_int_equal(differing, 0);
    }
}

static void stroke_glyphs_have_the_same_lines(void **state)
{
    (void)state;
    for (int f = 0; f < COUNT(stroke_fonts); f++) {
        start_feedback();
        for (int character = -1; character < 257; character++) {
            look(-64, 192);
            glutStrokeCharacter(stroke_fonts[f], character);
        }
        look(-500, 500);
        glutStrokeString(stroke_fonts[f], (const unsigned char *)"Two\nrows");
        glutStrokeCharacter(stroke_fonts[f], '!');
        compare_feedback("stroke font", true);
    }
}

static int set_up(void **state)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    return peer_set_up(state);
}

static int tear_down(void **state)
{
    (void)state;
    glRenderMode(GL_RENDER);
    glPopAttrib();
    return 0;
}

#define shape_test(function) cmocka_unit_test_setup_teardown(function, set_up, tear_down)

int main(void)
{
#ifdef ON_MESA
    glutInit(&(int){1}, (char *[]){"freeglut_test", NULL});
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("shapes");
    /* freeglut's icosahedron and rhombic dodecahedron have short normals; ours must not. */
    glEnable(GL_NORMALIZE);
#else
    fixture_open(SIZE, SIZE);
#endif
    const struct CMUnitTest tests[] = {
        shape_test(solids_have_the_same_triangles_in_the_same_order),
        shape_test(wires_have_the_same_lines),
        shape_test(odd_arguments_give_the_same_shapes),
        shape_test(solids_look_the_same_smooth_flat_and_blended),
        shape_test(text_has_the_same_widths_and_heights),
        shape_test(bitmap_glyphs_have_the_same_pixels),
        shape_test(stroke_glyphs_have_the_same_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
