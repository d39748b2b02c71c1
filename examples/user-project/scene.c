#include "scene.h"

#include <GL/glut.h>
#include <pinhole/view.h>

/* Multiplies whatever is on the projection stack by the lens, and draws. */
static void draw_through_lens(const GLint viewport[4], int selected)
{
    gluPerspective(30, (double)viewport[2] / viewport[3], 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 3, 6, 0, 0, 0, 0, 1, 0);

    glColor3f(0.3F, 0.35F, 0.45F);
    glNormal3f(0, 0, 1);
    glPushMatrix();
    glTranslatef(0, 0, -1);
    glRectf(-2.5F, -1, 2.5F, 1);
    glPopMatrix();

    for (int block = 0; block < BLOCKS; block++) {
        if (block == selected)
            glColor3f(1, 0.6F, 0.1F);
        else
            glColor3f(0.8F, 0.8F, 0.8F);
        glPushName((GLuint)block);
        glPushMatrix();
        glTranslated(1.6 * (block - 1), 0, 0);
        glutSolidCube(1);
        glPopMatrix();
        glPopName();
    }
}

void scene_draw(int selected)
{
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    draw_through_lens(viewport, selected);
}

int scene_pick(int x, int y)
{
    enum { SIZE = 64 };
    GLuint records[SIZE];
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(SIZE, records);
    glRenderMode(GL_SELECT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x + 0.5, viewport[3] - y - 0.5, 1, 1, viewport);
    draw_through_lens(viewport, NO_BLOCK);

    pinhole_hit hit;
    const GLint count = glRenderMode(GL_RENDER);
    return pinhole_hit_nearest(&hit, records, SIZE, count) ? (int)hit.names[0] : NO_BLOCK;
}
