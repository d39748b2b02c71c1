/* Views: where the camera is and how it is turned. */
#include <pinhole/view.h>

#include "math/matrix.h"
#include "platform/float_mode.h"
#include "view/algebra.h"

int pinhole_view_reference(double view[16], const double vrp[3], const double vpn[3],
                           const double vup[3])
{
    PH_DEFAULT_FLOAT_MODE;
    double u[3], v[3], n[3];
    if (!ph_unit3(n, vpn) || !ph_unit3(v, vup))
        return 0;
    ph_cross3(u, v, n);
    if (sqrt(ph_dot3(u, u)) < PH_VIEW_PARALLEL || !ph_unit3(u, u))
        return 0;
    ph_cross3(v, n, u);
    double m[16] = {u[0], v[0], n[0], 0, u[1], v[1], n[1], 0, u[2], v[2], n[2], 0, 0, 0, 0, 1};
    ph_matrix_translate(m, -vrp[0], -vrp[1], -vrp[2]);
    return ph_deliver(view, m, 16);
}

int pinhole_view_look_at(double view[16], const double eye[3], const double target[3],
                         const double up[3])
{
    PH_DEFAULT_FLOAT_MODE;
    const double back[3] = {eye[0] - target[0], eye[1] - target[1], eye[2] - target[2]};
    return pinhole_view_reference(view, eye, back, up);
}

int pinhole_view_orbit(double view[16], const double target[3], double distance, double azimuth,
                       double elevation, double twist)
{
    PH_DEFAULT_FLOAT_MODE;
    if (distance < 0 || !ph_all_finite((double[]){azimuth, elevation, twist}, 3))
        return 0;
    double m[16];
    ph_matrix_identity(m);
    ph_matrix_translate(m, 0, 0, -distance);
    ph_matrix_rotate(m, -twist, 0, 0, 1);
    ph_matrix_rotate(m, elevation, 1, 0, 0);
    ph_matrix_rotate(m, -azimuth, 0, 1, 0);
    ph_matrix_translate(m, -target[0], -target[1], -target[2]);
    return ph_deliver(view, m, 16);
}

int pinhole_view_pilot(double view[16], const double position[3], double yaw, double pitch,
                       double roll)
{
    return pinhole_view_orbit(view, position, 0, yaw, -pitch, roll);
}

static bool invert_affine(double inverse[16], const double m[16])
{
    return ph_all_finite(m, 16) && m[3] == 0 && m[7] == 0 && m[11] == 0 &&
           fabs(m[15] - 1) < PH_VIEW_PARALLEL && ph_matrix_invert(inverse, m);
}

int pinhole_view_from_pose(double view[16], const double camera_to_world[16])
{
    PH_DEFAULT_FLOAT_MODE;
    const double *up = camera_to_world + 4, *forward = camera_to_world + 8;
    const double back[3] = {-forward[0], -forward[1], -forward[2]};
    double inverse[16];
    return invert_affine(inverse, camera_to_world) &&
           pinhole_view_reference(view, camera_to_world + 12, back, up);
}

int pinhole_frame_of_view(pinhole_frame *frame, const double view[16])
{
    PH_DEFAULT_FLOAT_MODE;
    double pose[16];
    pinhole_frame found;
    if (!invert_affine(pose, view) || !ph_unit3(found.u, pose) || !ph_unit3(found.v, pose + 4) ||
        !ph_unit3(found.n, pose + 8) || !ph_deliver(found.eye, pose + 12, 3))
        return 0;
    *frame = found;
    return 1;
}

int pinhole_view_multiview(double view[16], const double target[3], double distance,
                           pinhole_side side)
{
    static const struct {
        double azimuth, elevation;
    } sides[] = {[PINHOLE_FRONT] = {0, 0},  [PINHOLE_REAR] = {180, 0}, [PINHOLE_LEFT] = {-90, 0},
                 [PINHOLE_RIGHT] = {90, 0}, [PINHOLE_TOP] = {0, 90},   [PINHOLE_BOTTOM] = {0, -90}};
    return (unsigned)side < PH_COUNT(sides) &&
           pinhole_view_orbit(view, target, distance, sides[side].azimuth, sides[side].elevation,
                              0);
}

/* Seen along the unit vector n, an axis shortens to sqrt(1 - n_i^2). The squares of the three
 * shortenings therefore add up to 2, and n_x^2 is in proportion to y^2 + z^2 - x^2. */
int pinhole_view_trimetric(double view[16], const double target[3], double distance, double x,
                           double y, double z)
{
    PH_DEFAULT_FLOAT_MODE;
    double shares[3], n[3], m[16];
    if (!(distance >= 0 && x > 0 && y > 0 && z > 0) || !ph_unit3(shares, (double[]){x, y, z}))
        return 0;
    for (int i = 0; i < 3; i++) {
        const double square = 1 - 2 * shares[i] * shares[i];
        if (square < PH_VIEW_PARALLEL)
            return 0;
        n[i] = sqrt(square);
    }
    if (!pinhole_view_reference(m, target, n, (double[]){0, 1, 0}))
        return 0;
    m[14] -= distance;
    return ph_deliver(view, m, 16);
}

int pinhole_view_dimetric(double view[16], const double target[3], double distance, double z_ratio)
{
    return pinhole_view_trimetric(view, target, distance, 1, 1, z_ratio);
}

int pinhole_view_isometric(double view[16], const double target[3], double distance)
{
    return pinhole_view_trimetric(view, target, distance, 1, 1, 1);
}

int pinhole_view_one_point(double view[16], const double target[3], double distance, double x,
                           double y)
{
    PH_DEFAULT_FLOAT_MODE;
    return pinhole_view_orbit(view, (double[]){target[0] + x, target[1] + y, target[2]}, distance,
                              0, 0, 0);
}

static bool is_askew(double degrees)
{
    PH_DEFAULT_FLOAT_MODE;
    return isfinite(degrees) && fmod(degrees, 90) != 0;
}

int pinhole_view_two_point(double view[16], const double target[3], double distance, double azimuth)
{
    return is_askew(azimuth) && pinhole_view_orbit(view, target, distance, azimuth, 0, 0);
}

int pinhole_view_three_point(double view[16], const double target[3], double distance,
                             double azimuth, double elevation)
{
    return is_askew(azimuth) && is_askew(elevation) &&
           pinhole_view_orbit(view, target, distance, azimuth, elevation, 0);
}
