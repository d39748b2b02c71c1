#include "inspect/stage.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 1024 };

/* Along the world's axes. */
typedef struct {
    double low[3], high[3];
} extent;

static const ph_setup *main_camera(const ph_record *record)
{
    const ph_setup *best = record->setups;
    size_t most = 0;
    for (const ph_setup *each = best; each < record->setups + record->setup_count; each++) {
        size_t pieces = 0;
        for (int i = 0; i < record->setup_count; i++)
            pieces += ph_same_camera(each, &record->setups[i]) ? record->setups[i].pieces : 0;
        if (each->perspective != best->perspective ? each->perspective : pieces > most) {
            best = each;
            most = pieces;
        }
    }
    return best;
}

static bool corner_of(const ph_stage *stage, size_t index, double point[3])
{
    const ph_piece_of_scene *piece = &stage->record->pieces[index / 3];
    for (int i = 0; i < 3; i++)
        point[i] = piece->corners[index % 3 % piece->count][i];
    return ph_same_camera(stage->camera, &stage->record->setups[piece->setup]);
}

/* Where three planes meet. */
static bool meet(double point[3], const double a[4], const double b[4], const double c[4])
{
    double bc[3], ca[3], ab[3];
    ph_cross3(bc, b, c);
    ph_cross3(ca, c, a);
    ph_cross3(ab, a, b);
    for (int i = 0; i < 3; i++)
        point[i] = -(a[3] * bc[i] + b[3] * ca[i] + c[3] * ab[i]) / ph_dot3(a, bc);
    return ph_length3(point) < 1e30;
}

static bool cut_frustum(double corners[4][3], const ph_volume *volume, const double plane[4])
{
    bool exists = true;
    for (int i = 0; i < 4; i++)
        exists &= meet(corners[i], volume->planes[PINHOLE_LEFT_PLANE + (i == 1 || i == 2)],
                       volume->planes[PINHOLE_BOTTOM_PLANE + (i >= 2)], plane);
    return exists;
}

static bool cut_frustum_at(const ph_stage *stage, double corners[4][3], double distance)
{
    const double *forward = stage->forward;
    const double plane[4] = {forward[0], forward[1], forward[2],
                             -ph_dot3(forward, stage->eye) - distance};
    return cut_frustum(corners, &stage->camera->volume, plane);
}

static double distance_from_eye(const ph_stage *stage, const double point[3])
{
    double offset[3];
    ph_add3(offset, point, stage->eye, -1);
    return ph_length3(offset);
}

/* A parallel lens has no eye, so it is given one a little before the middle of its near plane. */
static bool find_eye(ph_stage *stage)
{
    const ph_volume *volume = &stage->camera->volume;
    const double(*planes)[4] = volume->planes;
    if (!cut_frustum(stage->near_corners, volume, planes[PINHOLE_NEAR_PLANE]))
        return false;
    if (stage->camera->perspective) {
        ph_add3(stage->forward, planes[PINHOLE_LEFT_PLANE], planes[PINHOLE_RIGHT_PLANE], 1);
        if (!meet(stage->eye, planes[PINHOLE_LEFT_PLANE], planes[PINHOLE_RIGHT_PLANE],
                  planes[PINHOLE_TOP_PLANE]))
            return false;
    } else {
        memcpy(stage->forward, planes[PINHOLE_NEAR_PLANE], sizeof stage->forward);
        for (int i = 0; i < 3; i++)
            stage->eye[i] = (stage->near_corners[0][i] + stage->near_corners[2][i]) / 2;
        ph_add3(stage->eye, stage->eye, stage->forward,
                -distance_from_eye(stage, stage->near_corners[0]) / ph_length3(stage->forward));
    }
    ph_add3(stage->up, planes[PINHOLE_BOTTOM_PLANE], planes[PINHOLE_TOP_PLANE], -1);
    ph_cross3(stage->right, stage->forward, stage->up);
    ph_cross3(stage->up, stage->right, stage->forward);
    return ph_normalize3(stage->forward) && ph_normalize3(stage->right) && ph_normalize3(stage->up);
}

static int compare_numbers(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_distance(const ph_stage *stage)
{
    const size_t corners = 3 * stage->record->piece_count;
    double distances[SAMPLES] = {0}, point[3];
    size_t count = 0;
    for (size_t i = 0; i < corners; i += corners / SAMPLES + 1)
        if (corner_of(stage, i, point))
            distances[count++] = distance_from_eye(stage, point);
    qsort(distances, count, sizeof *distances, compare_numbers);
    return count ? distances[count / 2] : INFINITY;
}

static void include(const ph_stage *stage, extent *box, const double point[3])
{
    for (int i = 0; i < 3; i++) {
        box->low[i] = fmin(box->low[i], ph_dot3(point, stage->axes[i]));
        box->high[i] = fmax(box->high[i], ph_dot3(point, stage->axes[i]));
    }
}

/* Leaves out the corners of grounds and skies. Returns how far from the eye the rest reaches. */
static double measure_scene(const ph_stage *stage, extent *box)
{
    const double limit = 4 * median_distance(stage);
    double reach = 0, point[3];
    *box = (extent){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (size_t i = 0; i < 3 * stage->record->piece_count; i++) {
        if (corner_of(stage, i, point) && distance_from_eye(stage, point) <= limit) {
            include(stage, box, point);
            reach = fmax(reach, distance_from_eye(stage, point));
        }
    }
    return reach > 0 ? reach : 1;
}

/* Returns the length of its diagonal. */
static double make_box(const ph_stage *stage, ph_volume *volume, const extent *box, double margin)
{
    double diagonal[3];
    ph_add3(diagonal, box->high, box->low, -1);
    const double size = ph_length3(diagonal) > 0 ? ph_length3(diagonal) : 1;
    for (int i = 0; i < 3; i++) {
        double *low = volume->planes[PINHOLE_NEAR_PLANE + 2 * i];
        double *high = volume->planes[PINHOLE_FAR_PLANE + 2 * i];
        ph_add3(low, low, stage->axes[i], 1);
        ph_add3(high, high, stage->axes[i], -1);
        low[3] = margin * size - box->low[i];
        high[3] = margin * size + box->high[i];
    }
    return size;
}

static bool find_far_end(ph_stage *stage, double reach)
{
    const ph_volume *volume = &stage->camera->volume;
    const bool has_far = cut_frustum(stage->far_corners, volume, volume->planes[PINHOLE_FAR_PLANE]);
    const double at_eye = ph_dot3(stage->eye, stage->forward);
    const double start = ph_dot3(stage->near_corners[0], stage->forward) - at_eye;
    const double end = ph_dot3(stage->far_corners[0], stage->forward) - at_eye;
    const double offset = stage->camera->perspective ? 0 : at_eye;
    stage->z_near = start + offset;
    stage->z_far = has_far && end > 0 ? end + offset : INFINITY;
    reach = fmax(reach, start);
    stage->shows_far = has_far && end > 0 && end <= 2.5 * reach;
    return stage->shows_far || cut_frustum_at(stage, stage->far_corners, 1.25 * reach);
}

/* To the camera's right, above and a little behind, with the world upright. */
static void place_spectator(ph_stage *stage)
{
    double up[3] = {0}, side[3], ahead[3], best = -INFINITY;
    for (int i = 0; i < 3; i++) {
        const double rise = ph_dot3(stage->axes[i], stage->up);
        const double tilt = fabs(ph_dot3(stage->axes[i], stage->right));
        const double score = fabs(rise) - 4 * tilt + (i == 1 ? 0.8 : 0);
        if (score > best) {
            best = score;
            ph_add3(up, (const double[3]){0}, stage->axes[i], rise < -1e-6 ? -1 : 1);
        }
    }
    ph_add3(side, stage->right, up, -ph_dot3(stage->right, up));
    ph_normalize3(side);
    ph_cross3(ahead, up, side);
    double *back = stage->frame[2];
    ph_add3(back, side, ahead, -0.55);
    ph_add3(back, back, up, 0.5);
    ph_normalize3(back);
    ph_cross3(stage->frame[0], up, back);
    ph_normalize3(stage->frame[0]);
    ph_cross3(stage->frame[1], back, stage->frame[0]);
}

void ph_stage_init(ph_stage *stage, const ph_record *record)
{
    *stage = (ph_stage){.record = record, .camera = main_camera(record)};
    const ph_setup *camera = stage->camera;
    for (int i = 0; i < 3; i++) {
        stage->origin[i] = camera->view[12 + i];
        for (int k = 0; k < 3; k++)
            stage->axes[i][k] = camera->has_view ? camera->view[4 * i + k] : i == k;
    }
    ph_stage with_eye = *stage;
    stage->right[0] = stage->up[1] = 1;
    stage->forward[2] = -1;
    if (find_eye(&with_eye)) {
        *stage = with_eye;
        stage->has_frustum = true;
    }

    extent box;
    const double reach = measure_scene(stage, &box);
    if (box.low[0] > box.high[0])
        include(stage, &box, stage->eye);
    make_box(stage, &stage->scene_box, &box, 0.08);
    stage->has_frustum = stage->has_frustum && find_far_end(stage, reach);
    include(stage, &box, stage->eye);
    for (int i = 0; i < 4 && stage->has_frustum; i++) {
        include(stage, &box, stage->near_corners[i]);
        include(stage, &box, stage->far_corners[i]);
    }
    stage->size = make_box(stage, &stage->box, &box, 0.02);
    place_spectator(stage);
}

bool ph_stage_piece(const ph_stage *stage, const ph_piece_of_scene *piece, ph_shape *shape)
{
    shape->count = piece->count;
    for (int i = 0; i < 4 * piece->count; i++)
        shape->corners[i / 4][i % 4] = i % 4 < 3 ? piece->corners[i / 4][i % 4] : 1;
    return ph_same_camera(stage->camera, &stage->record->setups[piece->setup]) &&
           ph_volume_clip(&stage->box, shape);
}

bool ph_stage_plane(const ph_stage *stage, const double plane[4], ph_shape *shape)
{
    double u[3], v[3], center[3];
    ph_cross3(u, plane,
              fabs(plane[0]) < fabs(plane[1]) ? (double[]){1, 0, 0} : (double[]){0, 1, 0});
    ph_cross3(v, plane, u);
    if (!ph_normalize3(u) || !ph_normalize3(v))
        return false;
    ph_add3(center, stage->eye, plane,
            -(ph_dot3(plane, stage->eye) + plane[3]) / ph_dot3(plane, plane));
    ph_shape square = {.count = 4};
    for (int i = 0; i < 4; i++) {
        ph_add3(square.corners[i], center, i % 2 ? v : u, (i < 2 ? 3 : -3) * stage->size);
        square.corners[i][3] = 1;
    }
    *shape = square;
    if (ph_volume_clip(&stage->scene_box, shape))
        return true;
    *shape = square;
    return ph_volume_clip(&stage->box, shape);
}
