/* A planet turns on its axis and goes round its sun: one transformation inside another.
 * d and D turn the day, y and Y the year. Escape quits. */
#include <GL/glut.h>

enum { ESCAPE = 27, DAY_STEP = 10, YEAR_STEP = 5 };

static int day, year; /* in degrees */

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);

    glColor3f(1, 0.85F, 0.3F);
    glutWireSphere(1, 20, 16);

    /* Read upwards: the planet spins, moves out to its orbit, and is carried along it. */
    glRotated(year, 0, 1, 0);
    glTranslated(2, 0, 0);
    glRotated(day, 0, 1, 0);
    glColor3f(0.4F, 0.7F, 1);
    glutWireSphere(0.2, 10, 8);

    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(60, (GLdouble)width / (height > 0 ? height : 1), 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void turn(int *angle, int degrees)
{
    *angle = (*angle + degrees) % 360;
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == 'd' || key == 'D')
        turn(&day, key == 'd' ? DAY_STEP : -DAY_STEP);
    else if (key == 'y' || key == 'Y')
        turn(&year, key == 'y' ? YEAR_STEP : -YEAR_STEP);
    else if (key == ESCAPE)
        exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(500, 500);
    glutCreateWindow("planet");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return EXIT_SUCCESS;
}
