/* Things to look at, and the light that falls on them. Plain GLUT. */
#ifndef LESSON_MODELS_H
#define LESSON_MODELS_H

#include "page.h"

static const int axis_colors[3] = {RED, GREEN, BLUE};

static inline void load_camera(const double view[16], const double lens[16])
{
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(lens);
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixd(view);
}

/* The sun is placed after the camera, so it stays put in the world. */
static inline void draw_lit(void (*draw)(void))
{
    static const GLfloat toward_sun[] = {0.25F, 0.8F, 0.65F, 0};
    static const GLfloat sunlight[] = {0.38F, 0.38F, 0.35F, 1},
                         skylight[] = {0.76F, 0.75F, 0.76F, 1};
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT);
    glLightfv(GL_LIGHT0, GL_POSITION, toward_sun);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, sunlight);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, skylight);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    draw();
    glPopAttrib();
}

/* With no lights, a material's emission overrides the colours that the model sets. */
static inline void draw_edges(void (*draw)(void), GLfloat opacity)
{
    static const GLfloat ink[] = {0.11F, 0.14F, 0.19F, 1};
    const GLfloat black[] = {0, 0, 0, opacity};
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT | GL_POLYGON_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, black);
    glMaterialfv(GL_FRONT, GL_EMISSION, ink);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glDepthMask(GL_FALSE);
    draw();
    glPopAttrib();
}

static inline void draw_outlined(void (*draw)(void))
{
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.5F, 4);
    draw_lit(draw);
    glDisable(GL_POLYGON_OFFSET_FILL);
    draw_edges(draw, 1);
}

static inline void draw_line(const double from[3], const double to[3])
{
    glBegin(GL_LINES);
    glVertex3dv(from);
    glVertex3dv(to);
    glEnd();
}

/* Writes above a point of the world and `shift` pixels to its right, in front of everything. */
static inline void draw_label(const double at[3], int color, const char *text, GLfloat shift)
{
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    set_color(color);
    glRasterPos3dv(at);
    glBitmap(0, 0, 0, 0, shift, 4, NULL);
    for (; *text; text++)
        glutBitmapCharacter(LARGE, *text);
    glPopAttrib();
}

/* Lines a unit apart, just under the plane y = 0. */
static inline void draw_grid(int reach)
{
    set_color(SILVER);
    glDepthMask(GL_FALSE);
    for (int i = -reach; i <= reach; i++) {
        draw_line((double[]){i, -0.01, -reach}, (double[]){i, -0.01, reach});
        draw_line((double[]){-reach, -0.01, i}, (double[]){reach, -0.01, i});
    }
    glDepthMask(GL_TRUE);
}

/* `xy` holds the corners of a convex outline, counterclockwise. */
static inline void draw_prism(int color, const double *xy, int corners, double back, double front)
{
    set_color(color);
    glBegin(GL_POLYGON);
    glNormal3d(0, 0, 1);
    for (int i = 0; i < corners; i++)
        glVertex3d(xy[2 * i], xy[2 * i + 1], front);
    glEnd();
    glBegin(GL_POLYGON);
    glNormal3d(0, 0, -1);
    for (int i = corners - 1; i >= 0; i--)
        glVertex3d(xy[2 * i], xy[2 * i + 1], back);
    glEnd();
    glBegin(GL_QUADS);
    for (int i = 0; i < corners; i++) {
        const double *from = &xy[2 * i], *to = &xy[2 * ((i + 1) % corners)];
        glNormal3d(to[1] - from[1], from[0] - to[0], 0);
        glVertex3d(from[0], from[1], front);
        glVertex3d(from[0], from[1], back);
        glVertex3d(to[0], to[1], back);
        glVertex3d(to[0], to[1], front);
    }
    glEnd();
}

typedef struct {
    int color;
    double low[3], high[3];
} box;

static inline void draw_box(box b)
{
    const double xy[] = {b.low[0],  b.low[1],  b.high[0], b.low[1],
                         b.high[0], b.high[1], b.low[0],  b.high[1]};
    draw_prism(b.color, xy, 4, b.low[2], b.high[2]);
}

#endif
