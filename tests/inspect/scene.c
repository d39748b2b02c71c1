#include "scene.h"

void set_lens(double fovy, double aspect, double z_near, double z_far)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(fovy, aspect, z_near, z_far);
    glMatrixMode(GL_MODELVIEW);
}

void set_camera(double z)
{
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 0, z, 0, 0, 0, 0, 1, 0);
}

void draw_cube(bool with_normals)
{
    static const double corners[6][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_TRIANGLES);
    for (int face = 0; face < 6; face++) {
        const int axis = face / 2, sign = face % 2 ? 1 : -1;
        double point[3] = {0};
        point[axis] = sign;
        if (with_normals)
            glNormal3dv(point);
        point[axis] /= 2;
        for (int i = 0; i < 6; i++) {
            point[(axis + 1) % 3] = sign * corners[i][0] / 2;
            point[(axis + 2) % 3] = corners[i][1] / 2;
            glVertex3dv(point);
        }
    }
    glEnd();
}

void draw_triangle(void)
{
    glBegin(GL_TRIANGLES);
    glVertex2d(-0.5, -0.5);
    glVertex2d(0.5, -0.5);
    glVertex2d(0, 0.5);
    glEnd();
}

void clear(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

int count_lines(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}
