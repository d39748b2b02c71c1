/* Click a block to select it. */
#include <GL/glut.h>

#include "scene.h"

static int selected = NO_BLOCK;

static void display(void)
{
    scene_draw(selected);
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y)
{
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        selected = scene_pick(x, y);
        glutPostRedisplay();
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(240, 120);
    glutCreateWindow("blocks");
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutMainLoop();
    return 0;
}
