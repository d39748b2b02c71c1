/* Pinhole's viewing toolkit: the cameras and projections of a graphics course.
 *
 * These are pure functions and need no context. A matrix is a column-major double[16], ready for
 * glLoadMatrixd or glMultMatrixd. Points are columns, and angles are in degrees.
 *
 *     pinhole_view_*   world to eye coordinates, for GL_MODELVIEW. The camera looks down -z.
 *     pinhole_lens_*   eye to clip coordinates, for GL_PROJECTION.
 *
 * Every function returns 1, or 0 for input that is degenerate or not finite. A failure leaves the
 * results untouched, and a success never holds a NaN or an infinity. A result may be the same
 * array as an argument.
 *
 *     const double eye[3] = {4, 3, 5}, target[3] = {0, 0, 0}, up[3] = {0, 1, 0};
 *     double view[16];
 *     if (pinhole_view_look_at(view, eye, target, up))
 *         glLoadMatrixd(view);
 */
#ifndef PINHOLE_VIEW_H
#define PINHOLE_VIEW_H

#ifndef PINHOLE_API
#if defined(__GNUC__) && !defined(_WIN32)
#define PINHOLE_API extern __attribute__((visibility("default")))
#else
#define PINHOLE_API extern
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Five ways to give a camera frame ---- */

/* As gluLookAt. With n = eye - target, u = up x n and v = n x u, all of length 1, the view is the
 * rotation with rows u, v, n times the translation by -eye. Fails if the eye is on the target or
 * `up` lies along the line of sight. */
PINHOLE_API int pinhole_view_look_at(double view[16], const double eye[3], const double target[3],
                                     const double up[3]);

/* The frame at a view reference point, with a view-plane normal that points back at the viewer. */
PINHOLE_API int pinhole_view_reference(double view[16], const double vrp[3], const double vpn[3],
                                       const double vup[3]);

/* A pilot's view. From looking down -z with y up, the camera turns left by `yaw`, then raises its
 * nose by `pitch`, then rolls counterclockwise, as its pilot sees it, by `roll`. */
PINHOLE_API int pinhole_view_pilot(double view[16], const double position[3], double yaw,
                                   double pitch, double roll);

/* An orbit. The camera starts at `distance` along +z from the target, goes round towards +x by
 * `azimuth`, climbs towards +y by `elevation`, and rolls counterclockwise by `twist`. Looking
 * straight down is allowed. Fails if the distance is negative. */
PINHOLE_API int pinhole_view_orbit(double view[16], const double target[3], double distance,
                                   double azimuth, double elevation, double twist);

/* From a game engine's camera-to-world matrix, whose columns are the camera's x, up, forward and
 * position: it looks down its +z. Its y and z fix the view, so nothing is mirrored whichever way
 * its x points, and scale is ignored. Fails unless the matrix is affine and has an inverse. */
PINHOLE_API int pinhole_view_from_pose(double view[16], const double camera_to_world[16]);

/* Where a view's camera is in the world, and its unit axes: u right, v up and n backwards. */
typedef struct {
    double eye[3], u[3], v[3], n[3];
} pinhole_frame;

/* Fails unless the view is affine and has an inverse. */
PINHOLE_API int pinhole_frame_of_view(pinhole_frame *frame, const double view[16]);

/* ---- The classical views ----
 * Each looks at `target` from `distance`, which may be 0 but not negative. Follow the first four
 * with glOrtho, and the last three with a perspective lens. */

/* The front faces +z, the right +x and the top +y. */
typedef enum {
    PINHOLE_FRONT,
    PINHOLE_REAR,
    PINHOLE_LEFT,
    PINHOLE_RIGHT,
    PINHOLE_TOP,
    PINHOLE_BOTTOM
} pinhole_side;

/* Faces one side squarely. The top and bottom views have x to the right, like the front. */
PINHOLE_API int pinhole_view_multiview(double view[16], const double target[3], double distance,
                                       pinhole_side side);

/* Looks from the direction (1, 1, 1) with y up. Each axis shortens to sqrt(2/3). */
PINHOLE_API int pinhole_view_isometric(double view[16], const double target[3], double distance);

/* x and y shorten alike, and z to `z_ratio` times as much: 0.5 is the draughtsman's choice.
 * Fails unless 0 < z_ratio < sqrt(2). */
PINHOLE_API int pinhole_view_dimetric(double view[16], const double target[3], double distance,
                                      double z_ratio);

/* The axes shorten in the proportions x : y : z, seen from the positive octant with y up. Fails
 * unless all are positive and the square of each is less than the sum of the other two squares. */
PINHOLE_API int pinhole_view_trimetric(double view[16], const double target[3], double distance,
                                       double x, double y, double z);

/* Looks down -z from an eye moved sideways by (x, y), so that only z crosses the view plane. */
PINHOLE_API int pinhole_view_one_point(double view[16], const double target[3], double distance,
                                       double x, double y);

/* A level orbit: x and z cross the view plane, and verticals stay parallel. Fails if `azimuth` is a
 * multiple of 90. */
PINHOLE_API int pinhole_view_two_point(double view[16], const double target[3], double distance,
                                       double azimuth);

/* An orbit in which all axes cross the view plane. Fails if either angle is a multiple of 90. */
PINHOLE_API int pinhole_view_three_point(double view[16], const double target[3], double distance,
                                         double azimuth, double elevation);

/* ---- Lenses ---- */

/* The arguments of glOrtho or glFrustum. The last two are distances in front of the eye. */
typedef struct {
    double left, right, bottom, top, z_near, z_far;
} pinhole_volume;

/* The frustum of gluPerspective. Fails unless 0 < fovy < 180, aspect > 0 and 0 < z_near < z_far. */
PINHOLE_API int pinhole_volume_from_fov(pinhole_volume *volume, double fovy, double aspect,
                                        double z_near, double z_far);

/* As glOrtho and glFrustum, and failing where they do. */
PINHOLE_API int pinhole_lens_orthographic(double lens[16], const pinhole_volume *volume);
PINHOLE_API int pinhole_lens_perspective(double lens[16], const pinhole_volume *volume);

/* Oblique lenses shear, then project as glOrtho does. The plane `distance` in front of the eye is
 * not sheared: give the view's distance, and the target stays put. After the front view they draw
 * an elevation oblique, and after the top view a plan oblique.
 *
 * The general one, with z measured from that plane: x += z cot(theta), y += z cot(phi). Angles of
 * 90 do not shear. Fails if either is a multiple of 180. */
PINHOLE_API int pinhole_lens_oblique(double lens[16], const pinhole_volume *volume, double distance,
                                     double theta, double phi);

/* Depth recedes in the direction `angle`, counterclockwise from the right: 30 and 45 are usual. A
 * cavalier's projectors meet the view plane at 45 degrees and keep depth whole; a cabinet's meet it
 * at atan 2 and halve it. */
PINHOLE_API int pinhole_lens_cavalier(double lens[16], const pinhole_volume *volume,
                                      double distance, double angle);
PINHOLE_API int pinhole_lens_cabinet(double lens[16], const pinhole_volume *volume, double distance,
                                     double angle);

/* Perspective from any projection reference point onto the view plane z = z_vp:
 *
 *     x' = (x (z_prp - z_vp) + x_prp (z_vp - z)) / (z_prp - z), and y alike.
 *
 * The volume's left, right, bottom and top are the window on that plane, and it clips at
 * z = -z_near and z = -z_far. Fails unless the point has a greater z than all three planes. */
PINHOLE_API int pinhole_lens_reference_point(double lens[16], const pinhole_volume *volume,
                                             const double prp[3], double z_vp);

/* One of the pinhole pictures whose average, in the accumulation buffer, is a real lens's. */
typedef struct {
    double pixel[2];    /* moves the whole picture right and up, in pixels: antialiasing */
    double aperture[2]; /* moves the eye right and up, in eye units: depth of field */
    double focus;       /* the distance that stays sharp; unused if the eye does not move */
} pinhole_jitter;

/* The perspective lens of `volume`, jittered, for a viewport of `width` by `height` pixels. The
 * eye's move is part of the lens, so the view and the lighting stay as they are. */
PINHOLE_API int pinhole_lens_jittered(double lens[16], const pinhole_volume *volume,
                                      const pinhole_jitter *jitter, int width, int height);

/* Sample `index` of `count`, spread evenly over a pixel and over a round aperture. Fails unless
 * 0 <= index < count, the radius is not negative, and any aperture has a positive focus. For motion
 * blur, draw the same sample at (index + 0.5) / count of the shutter time. */
PINHOLE_API int pinhole_jitter_sample(pinhole_jitter *jitter, int index, int count,
                                      double aperture_radius, double focus);

/* ---- The full view specification ---- */

typedef struct {
    double vrp[3], vpn[3], vup[3]; /* the frame; the view plane passes through vrp */
    double window_center[2];       /* on the view plane, along u and v */
    double window_size[2];         /* the whole width and height */
    double distance;               /* from vrp along vpn to the centre of projection */
    double front, back;            /* the clipping planes, along vpn from vrp: front > back */
    int perspective;               /* 0 for projectors parallel to the one to the window's centre */
} pinhole_view_specification;

/* The window's corners go to +-1, the front plane to depth -1 and the back plane to 1. A window
 * that is off centre shears. The view's eye is the centre of projection. Fails unless the size and
 * distance are positive and, in perspective, front < distance. */
PINHOLE_API int pinhole_view_specify(double view[16], double lens[16],
                                     const pinhole_view_specification *specification);

/* ---- From the picture back to the world ----
 * Window coordinates count from the bottom left, and `viewport` is what GL_VIEWPORT gives. The
 * centre of the pixel under GLUT's mouse is (x + 0.5, window height - y - 0.5). */

/* Where lines along `direction` meet in the window: the image of (direction, 0). It may lie outside
 * the viewport. Fails if they stay parallel, as all do under a parallel lens. */
PINHOLE_API int pinhole_vanishing_point(double point[2], const double direction[3],
                                        const double view[16], const double lens[16],
                                        const int viewport[4]);

/* The ray of world points that are drawn at (x, y). It starts on the near plane, and `direction`
 * has length 1. The far plane may be at infinity. Fails if a matrix has no inverse. */
PINHOLE_API int pinhole_ray_through(double origin[3], double direction[3], double x, double y,
                                    const double view[16], const double lens[16],
                                    const int viewport[4]);

/* ---- Hit records ---- */

typedef struct {
    const unsigned *names; /* inside the selection buffer, from the bottom of the name stack */
    int name_count;
    double z_min, z_max; /* window depths, from 0 to 1 */
} pinhole_hit;

/* These read a selection buffer of `size` words, where `hit_count` is what glRenderMode returned.
 * They never read past the buffer, and fail if it overflowed (a count of -1), since the nearest hit
 * may be among those lost.
 *
 * The record at `index`, in drawing order. */
PINHOLE_API int pinhole_hit_at(pinhole_hit *hit, const unsigned *buffer, int size, int hit_count,
                               int index);

/* The nearest record that has a name, and the first drawn among equals. Fails if there is none. */
PINHOLE_API int pinhole_hit_nearest(pinhole_hit *hit, const unsigned *buffer, int size,
                                    int hit_count);

#ifdef __cplusplus
}
#endif

#endif
