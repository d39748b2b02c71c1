/* GLU's tessellator fills the same three outlines under each winding rule.
 * t shows the triangles. Escape quits. */
#include <GL/glut.h>

enum { ESCAPE = 27, RULES = 5, SHAPES = 3, CELL = 140, CAPTION = 30, MAX_CROSSINGS = 32 };

static const char *const rule_names[RULES] = {"odd", "nonzero", "positive", "negative", "abs >= 2"};

static GLdouble star[][3] = {{0, 55, 0}, {-32, -45, 0}, {52, 17, 0}, {-52, 17, 0}, {32, -45, 0}};
static GLdouble triangle[][3] = {{-55, -45, 0}, {55, -45, 0}, {0, 55, 0}};
static GLdouble clockwise_bar[][3] = {{-55, -5, 0}, {-55, 20, 0}, {55, 20, 0}, {55, -5, 0}};
static GLdouble spiral[][3] = {{-55, -55, 0}, {55, -55, 0}, {55, 55, 0}, {-35, 55, 0},
                               {-35, -35, 0}, {35, -35, 0}, {35, 35, 0}, {-15, 35, 0},
                               {-15, -15, 0}, {15, -15, 0}, {15, 15, 0}, {-55, 15, 0}};

static const struct {
    int shape, count;
    GLdouble (*points)[3];
} contours[] = {{0, 5, star}, {1, 3, triangle}, {1, 4, clockwise_bar}, {2, 12, spiral}};

static GLUtesselator *tess;
static GLdouble crossings[MAX_CROSSINGS][3];
static int crossing_count, show_triangles;

/* Where edges cross, the tessellator asks for a new vertex. It must last until the polygon ends. */
static void GLAPIENTRY combine(const GLdouble location[3], void *sources[4],
                               const GLfloat weights[4], void **made)
{
    (void)sources;
    (void)weights;
    if (crossing_count == MAX_CROSSINGS)
        return;
    for (int i = 0; i < 3; i++)
        crossings[crossing_count][i] = location[i];
    *made = crossings[crossing_count++];
}

static void draw_shape(int shape, int boundary_only)
{
    crossing_count = 0;
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundary_only);
    gluTessBeginPolygon(tess, NULL);
    for (size_t c = 0; c < sizeof contours / sizeof *contours; c++) {
        if (contours[c].shape != shape)
            continue;
        gluTessBeginContour(tess);
        for (int i = 0; i < contours[c].count; i++)
            gluTessVertex(tess, contours[c].points[i], contours[c].points[i]);
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess);
}

static void draw_cell(int shape, int rule)
{
    glPushMatrix();
    glTranslated((rule + 0.5) * CELL, CAPTION + (SHAPES - shape - 0.5) * CELL, 0);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + rule);
    glColor3d(0.9 - 0.35 * shape, 0.55, 0.2 + 0.3 * shape);
    draw_shape(shape, GL_FALSE);
    glColor3d(1, 1, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_shape(shape, !show_triangles);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glPopMatrix();
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    for (int rule = 0; rule < RULES; rule++) {
        for (int shape = 0; shape < SHAPES; shape++)
            draw_cell(shape, rule);
        glRasterPos2i(rule * CELL + 40, 12);
        for (const char *letter = rule_names[rule]; *letter; letter++)
            glutBitmapCharacter(GLUT_BITMAP_9_BY_15, *letter);
    }
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == ESCAPE)
        exit(EXIT_SUCCESS);
    show_triangles ^= key == 't';
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(RULES * CELL, SHAPES * CELL + CAPTION);
    glutCreateWindow("tessellation");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);

    glClearColor(0.1F, 0.1F, 0.14F, 1);
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(-0.375, RULES * CELL - 0.375, -0.375, SHAPES * CELL + CAPTION - 0.375);
    glMatrixMode(GL_MODELVIEW);

    tess = gluNewTess();
    if (!tess)
        return EXIT_FAILURE;
    gluTessCallback(tess, GLU_TESS_BEGIN, (_GLUfuncptr)glBegin);
    gluTessCallback(tess, GLU_TESS_VERTEX, (_GLUfuncptr)glVertex3dv);
    gluTessCallback(tess, GLU_TESS_END, glEnd);
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)combine);
    gluTessNormal(tess, 0, 0, 1);
    glutMainLoop();
    return EXIT_SUCCESS;
}
