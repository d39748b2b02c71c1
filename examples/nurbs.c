/* A NURBS saddle, trimmed to a disc with a square hole, and a NURBS curve that threads the hole.
 * m changes the display mode, t turns trimming on and off, the arrows turn the view. Escape quits.
 */
#include <GL/glut.h>

enum { ESCAPE = 27, SIDE = 5 };

#define CORNER 0.70710678F /* The weight that makes a quadratic an arc of a circle. */

static GLfloat saddle[SIDE][SIDE][3], saddle_knots[] = {0, 0, 0, 0, 0.5F, 1, 1, 1, 1};
static GLfloat disc[][3] = {
    {1, 0.5F, 1}, {CORNER, CORNER, CORNER}, {0.5F, 1, 1}, {0, CORNER, CORNER},
    {0, 0.5F, 1}, {0, 0, CORNER},           {0.5F, 0, 1}, {CORNER, 0, CORNER},
    {1, 0.5F, 1},
};
static GLfloat disc_knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
/* What lies to the left of a trim loop stays, so a hole runs clockwise. */
static GLfloat hole[][2] = {{0.3F, 0.5F}, {0.5F, 0.7F}, {0.7F, 0.5F}, {0.5F, 0.3F}, {0.3F, 0.5F}};
static GLfloat thread[][3] = {
    {0, -3, -1.5F}, {0, 0, -2}, {0, 0, 2.5F}, {3.5F, 0, 2}, {3.5F, 0, -1.5F}};

static GLUnurbs *nurbs;
static int mode, trimmed = 1, heading = 30;

static void draw_surface(void)
{
    static const GLfloat modes[] = {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH};
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, modes[mode]);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 9, saddle_knots, 9, saddle_knots, 3 * SIDE, 3, (GLfloat *)saddle, 4, 4,
                    GL_MAP2_VERTEX_3);
    if (trimmed) {
        gluBeginTrim(nurbs);
        gluNurbsCurve(nurbs, 12, disc_knots, 3, (GLfloat *)disc, 3, GLU_MAP1_TRIM_3);
        gluEndTrim(nurbs);
        gluBeginTrim(nurbs);
        gluPwlCurve(nurbs, 5, (GLfloat *)hole, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(nurbs);
    }
    gluEndSurface(nurbs);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, -6.5, 5, 0, 0, 0, 0, 0, 1);
    glRotated(heading, 0, 0, 1);

    if (mode == 0)
        glEnable(GL_LIGHTING);
    glColor3f(0.9F, 0.55F, 0.2F);
    draw_surface();
    glDisable(GL_LIGHTING);

    glColor3f(0.5F, 0.8F, 1);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 9, saddle_knots, 3, (GLfloat *)thread, 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    const GLdouble aspect = height > 0 ? (GLdouble)width / height : 1;
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, aspect, 2, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == 'm')
        mode = (mode + 1) % 3;
    else if (key == 't')
        trimmed = !trimmed;
    else if (key == ESCAPE)
        exit(EXIT_SUCCESS);
    glutPostRedisplay();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    heading += 10 * ((key == GLUT_KEY_RIGHT) - (key == GLUT_KEY_LEFT));
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(600, 450);
    glutCreateWindow("nurbs");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutSpecialFunc(special);

    for (int i = 0; i < SIDE; i++) {
        for (int j = 0; j < SIDE; j++) {
            GLfloat *point = saddle[i][j];
            point[0] = 1.2F * (GLfloat)(i - 2);
            point[1] = 1.2F * (GLfloat)(j - 2);
            point[2] = (point[0] * point[0] - point[1] * point[1]) / 7;
        }
    }
    glClearColor(0.1F, 0.1F, 0.14F, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_AUTO_NORMAL);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const GLfloat[]){0.4F, 0.4F, 0.4F, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);

    nurbs = gluNewNurbsRenderer();
    if (!nurbs)
        return EXIT_FAILURE;
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 25);
    glutMainLoop();
    return EXIT_SUCCESS;
}
