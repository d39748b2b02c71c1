/* An onlooker's camera, which a drag of the mouse takes round the scene. */
#ifndef LESSON_ORBIT_H
#define LESSON_ORBIT_H

#include <pinhole/view.h>

#include "models.h"

static struct {
    double azimuth, elevation;
    int mouse_x, mouse_y;
} orbit;

static inline void orbit_press(int button, int state, int x, int y)
{
    (void)button;
    (void)state;
    orbit.mouse_x = x;
    orbit.mouse_y = y;
}

static inline void orbit_drag(int x, int y)
{
    orbit.azimuth -= (x - orbit.mouse_x) * 0.5;
    orbit.elevation = clamp(orbit.elevation + (y - orbit.mouse_y) * 0.5, -90, 90);
    orbit.mouse_x = x;
    orbit.mouse_y = y;
    glutPostRedisplay();
}

static inline void start_orbit(double azimuth, double elevation)
{
    orbit.azimuth = azimuth;
    orbit.elevation = elevation;
    glutMouseFunc(orbit_press);
    glutMotionFunc(orbit_drag);
}

static inline void begin_orbit_panel(area a, const double target[3], double distance)
{
    double view[16];
    begin_panel(a);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(25, aspect_of(a), distance / 10, distance * 4);
    glMatrixMode(GL_MODELVIEW);
    if (pinhole_view_orbit(view, target, distance, orbit.azimuth, orbit.elevation, 0))
        glLoadMatrixd(view);
}

#endif
