/* A GLUT program whose picture depends on every event, and which names each frame that it shows. */
#include <GL/glut.h>
#include <stdio.h>

static int mark_x = 20, mark_y = 20, shade = 1;
static unsigned char letter = '-';
static double angle;

static void display(void)
{
    const int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    glClearColor(0.1F * shade, 0.2F, 0.4F, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glOrtho(0, width, height, 0, -100, 100);
    glTranslatef(mark_x, mark_y, 0);
    glRasterPos2i(0, 0);
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, letter);
    glRotated(angle, 1, 1, 0);
    glutWireCube(40);
    glutSwapBuffers();
    printf("%dx%d %d,%d %c %g %d\n", width, height, mark_x, mark_y, letter, angle, shade);
    fflush(stdout);
}

static void on_button(int button, int state, int x, int y)
{
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        mark_x = x;
        mark_y = y;
        glutPostRedisplay();
    }
}

static void on_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    if (key == 'q')
        exit(EXIT_SUCCESS);
    letter = key;
    glutPostRedisplay();
}

static void on_special(int key, int x, int y)
{
    (void)x, (void)y;
    angle += key == GLUT_KEY_UP ? 30 : 0;
    glutPostRedisplay();
}

static void on_menu(int value)
{
    shade = value;
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(301, 200);
    glutCreateWindow("sketch");
    glutDisplayFunc(display);
    glutMouseFunc(on_button);
    glutKeyboardFunc(on_key);
    glutSpecialFunc(on_special);
    glutCreateMenu(on_menu);
    glutAddMenuEntry("Bright", 9);
    glutAddMenuEntry("Dark", 0);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return EXIT_FAILURE;
}
