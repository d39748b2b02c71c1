/* The part of eye space that a camera sees, as planes. */
#ifndef PH_INSPECT_VOLUME_H
#define PH_INSPECT_VOLUME_H

#include <math.h>
#include <pinhole/inspect.h>

#include "gl/context.h"

enum {
    PH_VOLUME_PLANES = PINHOLE_CLIP_PLANE0 + PH_CLIP_PLANES,
    PH_MAX_CORNERS = 4 + 2 * PH_VOLUME_PLANES
};

/* By pinhole_plane. Inside is where a plane is not negative; one that is off is all zero. */
typedef struct {
    double planes[PH_VOLUME_PLANES][4];
} ph_volume;

/* A point, a line or a convex polygon, in homogeneous coordinates. */
typedef struct {
    int count;
    double corners[PH_MAX_CORNERS][4];
} ph_shape;

void ph_volume_of(ph_volume *volume, const ph_transform_state *transform);
/* A bit for each plane that the point is outside. */
unsigned ph_volume_outside(const ph_volume *volume, const double point[4]);
/* Cuts away what is outside. False if nothing is left. */
bool ph_volume_clip(const ph_volume *volume, ph_shape *shape);
/* How far down -z the near or far plane is. */
double ph_volume_distance(const ph_volume *volume, pinhole_plane plane);

static inline bool ph_is_perspective(const double m[16])
{
    return m[3] != 0 || m[7] != 0 || m[11] != 0;
}

static inline double ph_dot3(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline double ph_dot4(const double a[4], const double b[4])
{
    return ph_dot3(a, b) + a[3] * b[3];
}

static inline double ph_length3(const double v[3])
{
    return sqrt(ph_dot3(v, v));
}

static inline void ph_cross3(double product[3], const double a[3], const double b[3])
{
    for (int i = 0; i < 3; i++)
        product[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
}

/* sum = a + b * scale; it may be either of them. */
static inline void ph_add3(double sum[3], const double a[3], const double b[3], double scale)
{
    for (int i = 0; i < 3; i++)
        sum[i] = a[i] + b[i] * scale;
}

/* False, with `v` untouched, if it has no direction. */
static inline bool ph_normalize3(double v[3])
{
    const double length = ph_length3(v);
    if (!(length > 0 && isfinite(length)))
        return false;
    for (int i = 0; i < 3; i++)
        v[i] /= length;
    return true;
}

/* The unit normal of a triangle, or false if it has no area. */
static inline bool ph_face_normal(double normal[3], const double a[3], const double b[3],
                                  const double c[3])
{
    double u[3], v[3];
    ph_add3(u, b, a, -1);
    ph_add3(v, c, a, -1);
    ph_cross3(normal, u, v);
    return ph_length3(normal) > 1e-5 * (ph_dot3(u, u) + ph_dot3(v, v)) && ph_normalize3(normal);
}

#endif
