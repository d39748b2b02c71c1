#include "splines.h"

#include <math.h>

GLfloat circle_knots[12] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};

void make_circle(GLfloat points[9][3], float x, float y, float radius)
{
    static const float square[8] = {1, 1, 0, -1, -1, -1, 0, 1};
    for (int i = 0; i < 9; i++) {
        const float weight = i % 2 ? sqrtf(0.5F) : 1;
        points[i][0] = (x + fabsf(radius) * square[i % 8]) * weight;
        points[i][1] = (y + radius * square[(i + 6) % 8]) * weight;
        points[i][2] = weight;
    }
}

void send_sheet(GLUnurbs *nurbs, float height)
{
    GLfloat knots[9] = {0, 0, 0, 0, 0.4F, 1, 1, 1, 1}, points[5][5][3];
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j < 5; j++) {
            /* Points at the means of their knots give the identity. */
            points[i][j][0] = (knots[i + 1] + knots[i + 2] + knots[i + 3]) / 3;
            points[i][j][1] = (knots[j + 1] + knots[j + 2] + knots[j + 3]) / 3;
            points[i][j][2] = i % 4 && j % 4 ? height : 0;
        }
    }
    gluNurbsSurface(nurbs, 9, knots, 9, knots, 15, 3, (GLfloat *)points, 4, 4, GL_MAP2_VERTEX_3);
}

void send_torus(GLUnurbs *nurbs)
{
    GLfloat around[9][3], tube[9][3], points[9][9][4];
    make_circle(around, 0, 0, 1);
    make_circle(tube, 0.6F, 0, 0.25F);
    for (int i = 0; i < 9; i++) {
        for (int j = 0; j < 9; j++) {
            points[i][j][0] = around[i][0] * tube[j][0];
            points[i][j][1] = around[i][1] * tube[j][0];
            points[i][j][2] = around[i][2] * tube[j][1];
            points[i][j][3] = around[i][2] * tube[j][2];
        }
    }
    gluNurbsSurface(nurbs, 12, circle_knots, 12, circle_knots, 36, 4, (GLfloat *)points, 3, 3,
                    GL_MAP2_VERTEX_4);
}

void trim_rectangle(GLUnurbs *nurbs, float left, float bottom, float right, float top)
{
    GLfloat corners[] = {left, bottom, right, bottom, right, top, left, top, left, bottom};
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 2, corners, 2, GLU_MAP1_TRIM_2);
    gluPwlCurve(nurbs, 4, corners + 2, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

void trim_circle(GLUnurbs *nurbs, float u, float v, float radius)
{
    GLfloat points[9][3];
    make_circle(points, u, v, radius);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 12, circle_knots, 3, (GLfloat *)points, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
}
