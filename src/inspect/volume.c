#include "inspect/volume.h"

#include <string.h>

#include "math/matrix.h"

void ph_volume_of(ph_volume *volume, const ph_transform_state *transform)
{
    static const double cube[PINHOLE_CLIP_PLANE0][4] = {
        [PINHOLE_NEAR_PLANE] = {0, 0, 1, 1},   [PINHOLE_FAR_PLANE] = {0, 0, -1, 1},
        [PINHOLE_LEFT_PLANE] = {1, 0, 0, 1},   [PINHOLE_RIGHT_PLANE] = {-1, 0, 0, 1},
        [PINHOLE_BOTTOM_PLANE] = {0, 1, 0, 1}, [PINHOLE_TOP_PLANE] = {0, -1, 0, 1}};
    *volume = (ph_volume){0};
    for (int i = PINHOLE_NEAR_PLANE; i < PINHOLE_CLIP_PLANE0; i++)
        ph_matrix_apply_to_plane(volume->planes[i], cube[i], transform->projection.top);
    for (int i = 0; i < PH_CLIP_PLANES; i++)
        if (transform->clips[i])
            memcpy(volume->planes[PINHOLE_CLIP_PLANE0 + i], transform->clip_planes[i],
                   sizeof transform->clip_planes[i]);
}

/* Drawing is in single precision, which puts on a plane what is this close to it. */
static double height_above(const double plane[4], const double point[4])
{
    const double height = ph_dot4(plane, point);
    if (height >= 0)
        return height;
    double size = 0;
    for (int i = 0; i < 4; i++)
        size += fabs(plane[i] * point[i]);
    return height > -1e-7 * size ? 0 : height;
}

unsigned ph_volume_outside(const ph_volume *volume, const double point[4])
{
    unsigned outside = 0;
    for (int i = PINHOLE_NEAR_PLANE; i < PH_VOLUME_PLANES; i++)
        outside |= (unsigned)!(height_above(volume->planes[i], point) >= 0) << i;
    return outside;
}

static void clip_to_plane(const double plane[4], ph_shape *shape)
{
    bool all_inside = true;
    for (int i = 0; i < shape->count; i++)
        all_inside &= height_above(plane, shape->corners[i]) >= 0;
    if (all_inside)
        return;
    const ph_shape whole = *shape;
    shape->count = 0;
    for (int i = 0; i < whole.count && shape->count + 2 <= PH_MAX_CORNERS; i++) {
        const int next = (i + 1) % whole.count;
        const double *from = whole.corners[i], *to = whole.corners[next];
        const double start = height_above(plane, from), end = height_above(plane, to);
        if (start >= 0)
            memcpy(shape->corners[shape->count++], from, sizeof whole.corners[i]);
        const bool is_edge = whole.count > 2 || next > i;
        if (is_edge && start * end < 0) {
            const double t = start / (start - end);
            for (int k = 0; k < 4; k++)
                shape->corners[shape->count][k] = from[k] + t * (to[k] - from[k]);
            shape->count++;
        }
    }
}

bool ph_volume_clip(const ph_volume *volume, ph_shape *shape)
{
    const int least = shape->count < 3 ? shape->count : 3;
    for (int i = PINHOLE_NEAR_PLANE; i < PH_VOLUME_PLANES; i++) {
        clip_to_plane(volume->planes[i], shape);
        if (shape->count < least)
            return false;
    }
    return true;
}

double ph_volume_distance(const ph_volume *volume, pinhole_plane plane)
{
    return volume->planes[plane][3] / volume->planes[plane][2] + 0.0;
}
