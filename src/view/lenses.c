/* Projections. Each is glOrtho or glFrustum after a shear or a move of the eye. */
#include <pinhole/view.h>

#include "math/elementary.h"
#include "math/matrix.h"
#include "platform/float_mode.h"
#include "view/algebra.h"

static bool has_room(const pinhole_volume *v)
{
    const double sides[3] = {v->right - v->left, v->top - v->bottom, v->z_far - v->z_near};
    return ph_all_finite(sides, 3) && sides[0] != 0 && sides[1] != 0 && sides[2] != 0;
}

int pinhole_volume_from_fov(pinhole_volume *volume, double fovy, double aspect, double z_near,
                            double z_far)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!(fovy > 0 && fovy < 180 && aspect > 0 && z_near > 0 && z_far > z_near))
        return 0;
    double sine, cosine;
    ph_sincos_degrees(fovy / 2, &sine, &cosine);
    const double top = z_near * sine / cosine;
    const pinhole_volume found = {-top * aspect, top * aspect, -top, top, z_near, z_far};
    if (!has_room(&found))
        return 0;
    *volume = found;
    return 1;
}

/* x and y grow by the slopes for each unit of z past the plane at `distance`. */
static int sheared(double lens[16], const pinhole_volume *v, double distance, double x_slope,
                   double y_slope)
{
    if (!has_room(v))
        return 0;
    const double shear[16] = {
        1, 0, 0, 0, 0, 1, 0, 0, x_slope, y_slope, 1, 0, x_slope * distance, y_slope * distance,
        0, 1};
    double m[16];
    ph_matrix_identity(m);
    ph_matrix_ortho(m, v->left, v->right, v->bottom, v->top, v->z_near, v->z_far);
    ph_matrix_multiply(m, m, shear);
    return ph_deliver(lens, m, 16);
}

int pinhole_lens_orthographic(double lens[16], const pinhole_volume *volume)
{
    PH_DEFAULT_FLOAT_MODE;
    return sheared(lens, volume, 0, 0, 0);
}

static double cotangent(double degrees)
{
    double sine, cosine;
    ph_sincos_degrees(degrees, &sine, &cosine);
    return cosine / sine;
}

int pinhole_lens_oblique(double lens[16], const pinhole_volume *volume, double distance,
                         double theta, double phi)
{
    PH_DEFAULT_FLOAT_MODE;
    return isfinite(theta) && isfinite(phi) &&
           sheared(lens, volume, distance, cotangent(theta), cotangent(phi));
}

static int receding(double lens[16], const pinhole_volume *volume, double distance, double angle,
                    double depth_scale)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!isfinite(angle))
        return 0;
    double sine, cosine;
    ph_sincos_degrees(angle, &sine, &cosine);
    return sheared(lens, volume, distance, -depth_scale * cosine, -depth_scale * sine);
}

int pinhole_lens_cavalier(double lens[16], const pinhole_volume *volume, double distance,
                          double angle)
{
    return receding(lens, volume, distance, angle, 1);
}

int pinhole_lens_cabinet(double lens[16], const pinhole_volume *volume, double distance,
                         double angle)
{
    return receding(lens, volume, distance, angle, 0.5);
}

int pinhole_lens_reference_point(double lens[16], const pinhole_volume *volume, const double prp[3],
                                 double z_vp)
{
    PH_DEFAULT_FLOAT_MODE;
    const double z_near = volume->z_near + prp[2], z_far = volume->z_far + prp[2];
    const double to_window = prp[2] - z_vp, scale = z_near / to_window;
    const pinhole_volume v = {(volume->left - prp[0]) * scale,
                              (volume->right - prp[0]) * scale,
                              (volume->bottom - prp[1]) * scale,
                              (volume->top - prp[1]) * scale,
                              z_near,
                              z_far};
    if (!(to_window > 0 && z_near > 0 && z_far > 0) || !has_room(&v))
        return 0;
    double m[16];
    ph_matrix_identity(m);
    ph_matrix_frustum(m, v.left, v.right, v.bottom, v.top, z_near, z_far);
    ph_matrix_translate(m, -prp[0], -prp[1], -prp[2]);
    return ph_deliver(lens, m, 16);
}

int pinhole_lens_perspective(double lens[16], const pinhole_volume *volume)
{
    return pinhole_lens_reference_point(lens, volume, (double[3]){0}, -volume->z_near);
}

/* The eye moves over the aperture while the window stays where it is, on the plane in focus. */
int pinhole_lens_jittered(double lens[16], const pinhole_volume *volume,
                          const pinhole_jitter *jitter, int width, int height)
{
    PH_DEFAULT_FLOAT_MODE;
    if (width < 1 || height < 1)
        return 0;
    const double eye[3] = {jitter->aperture[0], jitter->aperture[1], 0};
    const double focus = eye[0] == 0 && eye[1] == 0 ? volume->z_near : jitter->focus;
    const double scale = focus / volume->z_near;
    const double x = jitter->pixel[0] * (volume->right - volume->left) / width;
    const double y = jitter->pixel[1] * (volume->top - volume->bottom) / height;
    const pinhole_volume window = {(volume->left - x) * scale,
                                   (volume->right - x) * scale,
                                   (volume->bottom - y) * scale,
                                   (volume->top - y) * scale,
                                   volume->z_near,
                                   volume->z_far};
    return pinhole_lens_reference_point(lens, &window, eye, -focus);
}

/* The pixel takes a golden-ratio lattice, and the aperture a sunflower's spiral. Each is symmetric
 * about its centre, so that the average picture does not drift. */
int pinhole_jitter_sample(pinhole_jitter *jitter, int index, int count, double aperture_radius,
                          double focus)
{
    PH_DEFAULT_FLOAT_MODE;
    static const double golden = 0.6180339887498949;
    if (index < 0 || index >= count || !ph_all_finite((double[]){aperture_radius, focus}, 2) ||
        aperture_radius < 0 || (aperture_radius > 0 && focus <= 0))
        return 0;
    const double place = index - (count - 1) / 2.0; /* samples at opposite places are opposite */
    const double steps = fabs(place), sign = place < 0 ? -1 : 1;
    const double turn = steps * golden - floor(steps * golden + 0.5);
    const double radius = sign * aperture_radius * sqrt(2 * steps / count);
    double sine, cosine;
    ph_sincos_degrees(180 * steps * golden, &sine, &cosine);
    *jitter =
        (pinhole_jitter){{place / count, sign * turn}, {radius * cosine, radius * sine}, focus};
    return 1;
}

int pinhole_view_specify(double view[16], double lens[16],
                         const pinhole_view_specification *specification)
{
    PH_DEFAULT_FLOAT_MODE;
    const pinhole_view_specification *s = specification;
    const double *centre = s->window_center, *size = s->window_size, d = s->distance;
    double frame[16], projection[16];
    if (!(size[0] > 0 && size[1] > 0 && d > 0 && s->front > s->back) ||
        !pinhole_view_reference(frame, s->vrp, s->vpn, s->vup))
        return 0;
    frame[14] -= d;
    const pinhole_volume window = {centre[0] - size[0] / 2,
                                   centre[0] + size[0] / 2,
                                   centre[1] - size[1] / 2,
                                   centre[1] + size[1] / 2,
                                   d - s->front,
                                   d - s->back};
    const bool projected =
        s->perspective ? pinhole_lens_reference_point(projection, &window, (double[3]){0}, -d)
                       : sheared(projection, &window, d, centre[0] / d, centre[1] / d);
    return projected && ph_deliver(view, frame, 16) && ph_deliver(lens, projection, 16);
}
