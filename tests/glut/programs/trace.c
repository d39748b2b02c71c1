/* A plain GLUT program that prints every callback. It builds against freeglut too.
 * Keys make it change its windows; each prints what GLUT then reports. */
#include <GL/freeglut.h>
#include <stdio.h>

static int top, child;

#define TRACE(format, ...) printf("%d " format "\n", glutGetWindow(), __VA_ARGS__)

static void display(void)
{
    TRACE("display %d %d", glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    TRACE("reshape %d %d", width, height);
}

static void visibility(int state)
{
    TRACE("visibility %d", state);
}

static void entry(int state)
{
    TRACE("entry %d", state);
}

static void mouse(int button, int state, int x, int y)
{
    TRACE("mouse %d %d at %d %d modifiers %d", button, state, x, y, glutGetModifiers());
}

static void wheel(int number, int direction, int x, int y)
{
    TRACE("wheel %d %d at %d %d", number, direction, x, y);
}

static void motion(int x, int y)
{
    TRACE("motion %d %d", x, y);
}

static void passive(int x, int y)
{
    TRACE("passive %d %d", x, y);
}

static void special(int key, int x, int y)
{
    TRACE("special %d at %d %d modifiers %d", key, x, y, glutGetModifiers());
}

static void special_up(int key, int x, int y)
{
    TRACE("special up %d at %d %d modifiers %d", key, x, y, glutGetModifiers());
}

static void key_up(unsigned char key, int x, int y)
{
    TRACE("key up %d at %d %d", key, x, y);
}

static void timer(int value)
{
    printf("timer %d\n", value);
}

static void closed(void)
{
    TRACE("%s", "close");
}

static void chosen(int value)
{
    TRACE("menu %d chose %d", glutGetMenu(), value);
}

static void menu_status(int state, int x, int y)
{
    TRACE("menu status %d at %d %d", state, x, y);
}

static void key(unsigned char character, int x, int y);

static void listen_to_window(void)
{
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutVisibilityFunc(visibility);
    glutEntryFunc(entry);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(passive);
    glutKeyboardFunc(key);
    glutKeyboardUpFunc(key_up);
    glutSpecialFunc(special);
    glutSpecialUpFunc(special_up);
    glutCloseFunc(closed);
}

static void key(unsigned char character, int x, int y)
{
    TRACE("key %d at %d %d modifiers %d", character, x, y, glutGetModifiers());
    switch (character) {
    case 'p':
        glutPostRedisplay();
        glutPostRedisplay();
        break;
    case 'r':
        glutReshapeWindow(260, 170);
        TRACE("still %d wide", glutGet(GLUT_WINDOW_WIDTH));
        break;
    case 't':
        glutTimerFunc(60, timer, 3);
        glutTimerFunc(30, timer, 1);
        glutTimerFunc(30, timer, 2);
        break;
    case 'w':
        glutMouseWheelFunc(wheel);
        break;
    case 'j':
        glutWarpPointer(33, 44);
        break;
    case 'c':
        child = glutCreateSubWindow(top, 100, 60, 50, 40);
        listen_to_window();
        TRACE("child of %d", glutGet(GLUT_WINDOW_PARENT));
        break;
    case 'h':
        glutSetWindow(child);
        glutHideWindow();
        break;
    case 's':
        glutSetWindow(child);
        glutShowWindow();
        break;
    case 'd':
        glutDestroyWindow(child);
        TRACE("%s", "destroyed");
        break;
    case 'q':
        glutLeaveMainLoop();
        break;
    default:
        break;
    }
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    glutInit(&argc, argv);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(200, 150);
    top = glutCreateWindow("trace");
    listen_to_window();

    const int submenu = glutCreateMenu(chosen);
    glutAddMenuEntry("Deep", 21);
    glutCreateMenu(chosen);
    glutAddMenuEntry("First entry", 11);
    glutAddMenuEntry("Second; entry", 12);
    glutAddSubMenu("More", submenu);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMenuStatusFunc(menu_status);

    glutTimerFunc(0, timer, 0);
    glutMainLoop();
    puts("returned");
    return 0;
}
