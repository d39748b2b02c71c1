/* Takes a batch through transformation, clipping and culling, to learn what becomes of it. */
#include <string.h>

#include "gl/values.h"
#include "inspect/watch.h"
#include "math/matrix.h"

typedef struct {
    const ph_context *gl;
    ph_watch *watch;
    const ph_batch *batch;
    ph_volume volume;
    ph_tally *tally;
    ph_normals *normals;
    double to_eye[16]; /* a normal times this is in eye space */
} survey;

/* The vertices of one primitive: elements of its run, which for a strip are not in a row. */
typedef struct {
    int first, count;
    int order[4]; /* from `first`, for up to four */
    bool goes_on; /* it is the rest of one that was counted */
} primitive;

static int vertex_at(const survey *s, int element)
{
    return s->batch->indices ? s->batch->indices[element] : element;
}

static int corner_of(const survey *s, const primitive *p, int corner)
{
    return vertex_at(s, p->first + (p->count <= 4 ? p->order[corner] : corner));
}

static void read_attribute(const survey *s, int vertex, int attribute, double value[4])
{
    const uint32_t all = s->batch->attributes, bit = 1U << attribute;
    const ph_vec4 stored =
        all & bit
            ? s->batch
                  ->vertices[vertex * __builtin_popcount(all) + __builtin_popcount(all & (bit - 1))]
            : s->gl->vertices.current[attribute];
    for (int i = 0; i < 4; i++)
        value[i] = stored[i];
}

static ph_place place_of(const survey *s, int vertex)
{
    const double *eye = s->watch->eye[vertex], *lens = s->gl->transform.projection.top;
    const unsigned outside = s->watch->outside[vertex];
    const double w = ph_dot4((const double[]){lens[3], lens[7], lens[11], lens[15]}, eye);
    if (!outside)
        return PH_IN_VIEW;
    if (!isfinite(w + ph_dot4(s->volume.planes[PINHOLE_LEFT_PLANE], eye) +
                  ph_dot4(s->volume.planes[PINHOLE_TOP_PLANE], eye)))
        return PH_NOT_FINITE;
    const int plane = __builtin_ctz(outside);
    if (ph_is_perspective(lens) ? w < 0 : plane <= PINHOLE_FAR_PLANE && eye[2] > 0)
        return PH_BEHIND;
    return plane >= PINHOLE_CLIP_PLANE0 ? PH_CLIPPED_AWAY
                                        : (ph_place)(PH_TOO_NEAR + plane - PINHOLE_NEAR_PLANE);
}

static void tally_vertex(const survey *s, int vertex)
{
    ph_tally *tally = s->tally;
    tally->counts.vertices++;
    tally->places[place_of(s, vertex)]++;
    for (int i = 0; i < 3; i++) {
        tally->low[i] = fmin(tally->low[i], s->watch->eye[vertex][i]);
        tally->high[i] = fmax(tally->high[i], s->watch->eye[vertex][i]);
    }
}

static void gather(const survey *s, ph_shape *shape, const int *vertices, int count)
{
    shape->count = count;
    for (int i = 0; i < count; i++)
        memcpy(shape->corners[i], s->watch->eye[vertices[i]], sizeof shape->corners[i]);
}

/* The colour that a person would say it has: lights and textures are left out. */
static uint32_t color_of(const survey *s, int vertex)
{
    const ph_context *gl = s->gl;
    const int diffuse = PH_MATERIAL + PH_DIFFUSE;
    const bool uses_material = gl->lighting.enabled && !(ph_tracked_materials(gl) >> diffuse & 1);
    double color[4];
    read_attribute(s, vertex, uses_material ? diffuse : PH_COLOR, color);
    return ph_pack_color((const float[]){(float)color[0], (float)color[1], (float)color[2], 1});
}

static void record_piece(const survey *s, const int *vertices, int count)
{
    ph_shape shape;
    uint32_t colors[3];
    gather(s, &shape, vertices, count);
    for (int i = 0; i < count; i++)
        colors[i] = color_of(s, vertices[i]);
    ph_record_piece(s->watch->record, &shape, colors);
}

static void record_primitive(const survey *s, const primitive *p)
{
    const GLenum mode = s->gl->polygon.mode[PH_FRONT_FACE];
    const int size = p->count < 3 ? p->count : mode == GL_FILL ? 3 : mode == GL_LINE ? 2 : 1;
    const int pieces = p->count < 3 ? 1 : size == 3 ? p->count - 2 : p->count;
    for (int i = 0; i < pieces; i++) {
        const int vertices[3] = {corner_of(s, p, size == 3 ? 0 : i),
                                 corner_of(s, p, (i + 1) % p->count),
                                 corner_of(s, p, (i + 2) % p->count)};
        record_piece(s, vertices, size);
    }
}

static void survey_normal(const survey *s, int vertex)
{
    ph_normals *normals = s->normals;
    double given[4], turned[4];
    read_attribute(s, vertex, PH_NORMAL, given);
    given[3] = 0;
    if (normals->count++ == 0)
        memcpy(normals->first, given, sizeof normals->first);
    for (int i = 0; i < 3; i++)
        normals->vary |= given[i] != normals->first[i];
    ph_matrix_apply_to_plane(turned, given, s->to_eye);
    const double length = ph_length3(turned), given_length = ph_length3(given);
    if (given_length == 0) {
        normals->zero++;
    } else if (!s->gl->transform.normalize && fabs(length - 1) > 0.15) {
        normals->scaled++;
        normals->length = length;
        normals->given_length = given_length;
    }
}

static void survey_normals(const survey *s, const primitive *p)
{
    ph_normals *normals = s->normals;
    for (int i = 0; i < p->count; i++)
        survey_normal(s, corner_of(s, p, i));
    if (normals->vary)
        return;
    double corners[3][4], face[3];
    for (int i = 0; i < 3; i++)
        read_attribute(s, corner_of(s, p, i), PH_POSITION, corners[i]);
    if (!ph_face_normal(face, corners[0], corners[1], corners[2]))
        return;
    const double cosine = ph_dot3(face, normals->first) / ph_length3(normals->first);
    normals->face_along |= cosine >= 0.5;
    normals->face_against |= cosine <= -0.5;
    normals->face_across |= fabs(cosine) < 0.5;
}

/* Twice the area in device coordinates, positive if the corners run anticlockwise. */
static double area_of(const survey *s, const ph_shape *shape)
{
    double device[PH_MAX_CORNERS][4], area = 0;
    for (int i = 0; i < shape->count; i++) {
        ph_matrix_apply(device[i], s->gl->transform.projection.top, shape->corners[i]);
        device[i][0] /= device[i][3];
        device[i][1] /= device[i][3];
        if (i >= 2)
            area += (device[i - 1][0] - device[0][0]) * (device[i][1] - device[0][1]) -
                    (device[i][0] - device[0][0]) * (device[i - 1][1] - device[0][1]);
    }
    return area;
}

typedef struct {
    bool remains, is_cut;
    double area, nearest, farthest;
} remainder_of_primitive;

static remainder_of_primitive clip(const survey *s, const primitive *p)
{
    remainder_of_primitive left = {.nearest = INFINITY, .farthest = -INFINITY};
    const int size = ph_min(p->count, 3);
    for (int i = 0; i + size <= p->count; i++) {
        int vertices[3];
        unsigned any = 0, all = ~0U;
        for (int k = 0; k < size; k++) {
            vertices[k] = corner_of(s, p, k ? i + k : 0);
            any |= s->watch->outside[vertices[k]];
            all &= s->watch->outside[vertices[k]];
        }
        left.is_cut |= any != 0;
        ph_shape shape;
        gather(s, &shape, vertices, size);
        if (all || (any && !ph_volume_clip(&s->volume, &shape)))
            continue;
        left.remains = true;
        left.area += area_of(s, &shape);
        for (int k = 0; k < shape.count; k++) {
            left.nearest = fmin(left.nearest, -shape.corners[k][2]);
            left.farthest = fmax(left.farthest, -shape.corners[k][2]);
        }
    }
    return left;
}

static void survey_primitive(const survey *s, const primitive *p)
{
    if (s->watch->record)
        record_primitive(s, p);
    const remainder_of_primitive left = clip(s, p);
    const ph_polygon_state *polygon = &s->gl->polygon;
    const bool is_polygon = p->count >= 3;
    const bool is_front = (left.area > 0) == (polygon->front_face == GL_CCW);
    const bool is_flat = is_polygon && !(fabs(left.area) > 0) &&
                         polygon->mode[is_front ? PH_FRONT_FACE : PH_BACK_FACE] == GL_FILL;
    const bool is_culled =
        is_polygon && polygon->culled && polygon->cull_face != (is_front ? GL_BACK : GL_FRONT);
    const bool is_drawn = left.remains && !is_flat && !is_culled;
    if (s->normals && is_polygon && left.remains)
        survey_normals(s, p);
    ph_tally *tally = s->tally;
    if (is_drawn) {
        tally->nearest = fmin(tally->nearest, left.nearest);
        tally->farthest = fmax(tally->farthest, left.farthest);
    }
    if (p->goes_on)
        return;
    tally->counts.submitted++;
    tally->counts.clipped += !left.remains;
    tally->counts.culled += left.remains && !is_drawn;
    tally->flattened += left.remains && is_flat;
    tally->counts.drawn += is_drawn;
    tally->counts.cut += is_drawn && left.is_cut;
}

static void survey_run(const survey *s, const ph_run *run)
{
    /* The vertices of a primitive, and from one primitive to the next. */
    static const struct {
        int size, step;
    } modes[] = {[GL_POINTS] = {1, 1},         [GL_LINES] = {2, 2},        [GL_LINE_LOOP] = {2, 1},
                 [GL_LINE_STRIP] = {2, 1},     [GL_TRIANGLES] = {3, 3},    [GL_QUADS] = {4, 4},
                 [GL_TRIANGLE_STRIP] = {3, 1}, [GL_TRIANGLE_FAN] = {3, 1}, [GL_QUAD_STRIP] = {4, 2},
                 [GL_POLYGON] = {3, 1}};
    const int size = run->mode == GL_POLYGON && run->count > 3 ? run->count : modes[run->mode].size;
    const int repeated = run->cut_before ? modes[run->mode].size - modes[run->mode].step : 0;
    for (int i = repeated; i < run->count; i++)
        tally_vertex(s, vertex_at(s, run->first + i));
    for (int i = 0; i + size <= run->count; i += modes[run->mode].step) {
        primitive p = {
            run->first + i, size, {0, 1, 2, 3}, run->mode == GL_POLYGON && run->cut_before};
        if (run->mode == GL_TRIANGLE_FAN) {
            p.order[0] = -i;
        } else if (run->mode == GL_TRIANGLE_STRIP && i % 2) {
            p.order[0] = 1;
            p.order[1] = 0;
        } else if (run->mode == GL_QUAD_STRIP) {
            p.order[2] = 3;
            p.order[3] = 2;
        }
        survey_primitive(s, &p);
    }
    if (run->mode == GL_LINE_LOOP && run->count >= 2)
        survey_primitive(s, &(primitive){run->first, 2, {run->count - 1, 0}, false});
}

/* False if the modelview matrix flattens things, as for a shadow, so that normals mean nothing. */
static bool prepare_normals(survey *s)
{
    const ph_transform_state *transform = &s->gl->transform;
    if (ph_is_perspective(transform->modelview.top) ||
        !ph_matrix_invert(s->to_eye, transform->modelview.top))
        return false;
    if (transform->rescale_normal) {
        const double length =
            ph_length3((const double[]){s->to_eye[2], s->to_eye[6], s->to_eye[10]});
        for (int i = 0; i < 16; i++)
            s->to_eye[i] /= length;
    }
    return true;
}

void ph_survey(ph_context *gl, const ph_batch *batch, ph_tally *tally, ph_normals *normals)
{
    survey s = {.gl = gl, .watch = ph_watch_of(gl), .batch = batch, .tally = tally};
    *tally = (ph_tally){.low = {INFINITY, INFINITY, INFINITY},
                        .high = {-INFINITY, -INFINITY, -INFINITY},
                        .nearest = INFINITY,
                        .farthest = -INFINITY};
    ph_volume_of(&s.volume, &gl->transform);
    if (normals && prepare_normals(&s))
        s.normals = normals;
    if (s.watch->record) {
        const ph_origin *origin = ph_origin_of(gl, PH_MODELVIEW);
        ph_record_setup(s.watch->record, &gl->transform, &s.volume,
                        origin->has_view ? origin->view : NULL);
    }
    for (int i = 0; i < batch->vertex_count; i++) {
        double *eye = s.watch->eye[i];
        read_attribute(&s, i, PH_POSITION, eye);
        ph_matrix_apply(eye, gl->transform.modelview.top, eye);
        s.watch->outside[i] = ph_volume_outside(&s.volume, eye);
    }
    for (int i = 0; i < batch->run_count; i++)
        survey_run(&s, &batch->runs[i]);
}

void ph_add_counts(pinhole_counts *sum, const pinhole_counts *more)
{
    sum->vertices += more->vertices;
    sum->submitted += more->submitted;
    sum->clipped += more->clipped;
    sum->culled += more->culled;
    sum->drawn += more->drawn;
    sum->cut += more->cut;
}

void ph_add_tally(ph_tally *sum, const ph_tally *more)
{
    if (sum->counts.vertices == 0) {
        *sum = *more;
        return;
    }
    ph_add_counts(&sum->counts, &more->counts);
    sum->flattened += more->flattened;
    for (int i = 0; i < PH_PLACES; i++)
        sum->places[i] += more->places[i];
    for (int i = 0; i < 3; i++) {
        sum->low[i] = fmin(sum->low[i], more->low[i]);
        sum->high[i] = fmax(sum->high[i], more->high[i]);
    }
    sum->nearest = fmin(sum->nearest, more->nearest);
    sum->farthest = fmax(sum->farthest, more->farthest);
}
