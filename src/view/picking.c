/* From the picture back to the world: vanishing points, rays and hit records. */
#include <pinhole/view.h>

#include <stdint.h>

#include "math/matrix.h"
#include "platform/float_mode.h"
#include "view/algebra.h"

static bool combine(double m[16], const double view[16], const double lens[16],
                    const int viewport[4])
{
    ph_matrix_multiply(m, lens, view);
    return viewport[2] > 0 && viewport[3] > 0 && ph_all_finite(m, 16);
}

int pinhole_vanishing_point(double point[2], const double direction[3], const double view[16],
                            const double lens[16], const int viewport[4])
{
    PH_DEFAULT_FLOAT_MODE;
    double m[16], unit[4] = {0}, sight[3], clip[4], window[2];
    if (!combine(m, view, lens, viewport) || !ph_unit3(unit, direction) ||
        !ph_unit3(sight, (double[]){m[3], m[7], m[11]}) ||
        fabs(ph_dot3(sight, unit)) < PH_VIEW_PARALLEL)
        return 0;
    ph_matrix_apply(clip, m, unit);
    for (int i = 0; i < 2; i++)
        window[i] = viewport[i] + (clip[i] / clip[3] + 1) / 2 * viewport[2 + i];
    return ph_deliver(point, window, 2);
}

int pinhole_ray_through(double origin[3], double direction[3], double x, double y,
                        const double view[16], const double lens[16], const int viewport[4])
{
    PH_DEFAULT_FLOAT_MODE;
    double m[16], inverse[16], first[4], start[3], heading[3];
    if (!combine(m, view, lens, viewport) || !ph_matrix_invert(inverse, m))
        return 0;
    const double device[4] = {2 * (x - viewport[0]) / viewport[2] - 1,
                              2 * (y - viewport[1]) / viewport[3] - 1, -1, 1};
    ph_matrix_apply(first, inverse, device);
    /* The heading is the point's rate of change with device depth, which needs no far plane. */
    for (int i = 0; i < 3; i++) {
        start[i] = first[i] / first[3];
        heading[i] = (inverse[8 + i] - start[i] * inverse[11]) / first[3];
    }
    return ph_unit3(heading, heading) && ph_deliver(origin, start, 3) &&
           ph_deliver(direction, heading, 3);
}

/* Reads the record at `*at` and moves past it. False if it does not fit in the buffer. */
static bool next_hit(pinhole_hit *hit, const unsigned *buffer, int size, int *at)
{
    enum { NAME_COUNT, Z_MIN, Z_MAX, NAMES };
    if (size < NAMES || *at > size - NAMES)
        return false;
    const unsigned *record = buffer + *at;
    if (record[NAME_COUNT] > (unsigned)(size - NAMES - *at))
        return false;
    *hit = (pinhole_hit){record + NAMES, (int)record[NAME_COUNT],
                         record[Z_MIN] / (double)UINT32_MAX, record[Z_MAX] / (double)UINT32_MAX};
    *at += NAMES + hit->name_count;
    return true;
}

int pinhole_hit_at(pinhole_hit *hit, const unsigned *buffer, int size, int hit_count, int index)
{
    PH_DEFAULT_FLOAT_MODE;
    if (index < 0 || index >= hit_count)
        return 0;
    pinhole_hit record;
    int at = 0;
    do {
        if (!next_hit(&record, buffer, size, &at))
            return 0;
    } while (index-- > 0);
    *hit = record;
    return 1;
}

int pinhole_hit_nearest(pinhole_hit *hit, const unsigned *buffer, int size, int hit_count)
{
    PH_DEFAULT_FLOAT_MODE;
    pinhole_hit nearest = {0}, record;
    for (int i = 0, at = 0; i < hit_count; i++) {
        if (!next_hit(&record, buffer, size, &at))
            return 0;
        if (record.name_count > 0 && (!nearest.names || record.z_min < nearest.z_min))
            nearest = record;
    }
    if (!nearest.names)
        return 0;
    *hit = nearest;
    return 1;
}
