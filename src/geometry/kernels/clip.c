/* Clips single primitives in homogeneous coordinates (OpenGL 1.5, section 2.12), and applies what
 * depends on the clipped polygon: its face, its mode and its outline's offset. */
#include "geometry/kernels/output.h"

enum { MADE = -1 };

typedef struct {
    double clip[4], plane_value[PH_CLIP_PLANES];
    double weight[2]; /* of the primitive's second and third vertex */
} clip_position;

typedef struct {
    int count;
    struct {
        ph_vec4 window;
        double weight[2];
        int vertex;    /* or MADE by clipping */
        bool has_edge; /* to the next corner */
    } corners[MAX_POLYGON];
} polygon;

typedef struct {
    clip_position point;
    int vertex;
    bool has_edge;
} clip_corner;

static clip_corner corner_at(const drawing *d, int vertex, int place, bool has_edge)
{
    const ph_vec4 p = attribute_of(d, PH_POSITION, vertex), *m = d->to_clip;
    const ph_vec4 clip = WEIGHTED_SUM(m[0], m[1], m[2], m[3], p[0], p[1], p[2], p[3]);
    clip_corner corner = {
        {{clip[0], clip[1], clip[2], clip[3]}, {0}, {place == 1, place == 2}}, vertex, has_edge};
    for (int i = 0; i < d->view->clip_plane_count; i++) {
        const ph_vec4 plane = d->clip_planes[i];
        corner.point.plane_value[i] =
            WEIGHTED_SUM(plane[0], plane[1], plane[2], plane[3], p[0], p[1], p[2], p[3]);
    }
    return corner;
}

PH_INLINE double distance(const drawing *d, const clip_position *p, int plane)
{
    if (plane >= FRUSTUM_PLANES)
        return p->plane_value[plane - FRUSTUM_PLANES];
    const double limit = plane < SIDE_PLANES ? d->guard[plane / 2] * p->clip[3] : p->clip[3];
    return plane & 1 ? limit - p->clip[plane / 2] : limit + p->clip[plane / 2];
}

/* Always from the inside outward, so that neighbours cut a shared edge at the same point. */
static clip_corner cut(const drawing *d, const clip_position *inside, const clip_position *outside,
                       int plane, bool has_edge)
{
    enum { VALUES = sizeof(clip_position) / sizeof(double) };
    const double from = distance(d, inside, plane),
                 share = from / (from - distance(d, outside, plane));
    double a[VALUES], b[VALUES];
    memcpy(a, inside, sizeof a);
    memcpy(b, outside, sizeof b);
    for (int i = 0; i < VALUES; i++)
        a[i] += share * (b[i] - a[i]);
    clip_corner corner = {.vertex = MADE, .has_edge = has_edge};
    memcpy(&corner.point, a, sizeof a);
    return corner;
}

PH_INLINE unsigned planes_to_clip(const drawing *d, unsigned outcodes)
{
    return (outcodes & d->needs_clipping & OUTSIDE_A_PLANE) |
           (outcodes & OUTSIDE_GUARD_BAND ? OUTSIDE_A_SIDE : 0);
}

PH_INLINE double within(double value, double limit)
{
    return value > limit ? limit : value > -limit ? value : -limit;
}

/* Divides by w. False if a corner is at the eye, where there is nothing to see. */
static bool project(const drawing *d, const clip_corner *corners, int count, polygon *result)
{
    result->count = count;
    for (int i = 0; i < count; i++) {
        const clip_position *p = &corners[i].point;
        const int vertex = corners[i].vertex;
        if (!(p->clip[3] > LEAST_W))
            return false;
        ph_vec4 window = {0, 0, 0, (float)(1 / p->clip[3])};
        for (int axis = 0; axis < 3; axis++)
            window[axis] =
                (float)(within(p->clip[axis] / p->clip[3], axis < 2 ? d->guard[axis] : 1) *
                            d->window_scale[axis] +
                        d->window_centre[axis]);
        result->corners[i].window =
            vertex == MADE ? window : *record_at(d, record_of(d, PH_FRONT_FACE, vertex));
        memcpy(result->corners[i].weight, p->weight, sizeof p->weight);
        result->corners[i].vertex = vertex;
        result->corners[i].has_edge = corners[i].has_edge;
    }
    return true;
}

static bool clip_polygon(const drawing *d, const int vertices[3], unsigned edges, unsigned planes,
                         polygon *result)
{
    clip_corner buffers[2][MAX_POLYGON], *from = buffers[0], *to = buffers[1];
    int count = 3;
    for (int i = 0; i < count; i++)
        from[i] = corner_at(d, vertices[i], i, edges >> i & 1);
    while (planes) {
        const int plane = take_lane(&planes);
        int kept = 0;
        for (int i = 0; i < count && kept + 2 <= MAX_POLYGON; i++) {
            const clip_corner *here = &from[i], *next = &from[i + 1 < count ? i + 1 : 0];
            const bool is_inside = distance(d, &here->point, plane) >= 0;
            if (is_inside)
                to[kept++] = *here;
            if (is_inside == (distance(d, &next->point, plane) >= 0))
                continue;
            /* An outline follows a clip plane, but not the edge of the view. */
            to[kept++] = is_inside
                             ? cut(d, &here->point, &next->point, plane, plane >= FRUSTUM_PLANES)
                             : cut(d, &next->point, &here->point, plane, here->has_edge);
        }
        if (kept < 3)
            return false;
        clip_corner *const spare = from;
        from = to;
        to = spare;
        count = kept;
    }
    return project(d, from, count, result);
}

static bool clip_segment(const drawing *d, const int vertices[2], unsigned planes, polygon *result)
{
    clip_corner ends[2] = {corner_at(d, vertices[0], 0, true), corner_at(d, vertices[1], 1, true)};
    while (planes) {
        const int plane = take_lane(&planes);
        const bool inside[2] = {distance(d, &ends[0].point, plane) >= 0,
                                distance(d, &ends[1].point, plane) >= 0};
        if (!inside[0] && !inside[1])
            return false;
        if (inside[0] != inside[1])
            ends[inside[0]] = cut(d, &ends[inside[1]].point, &ends[inside[0]].point, plane, true);
    }
    return project(d, ends, 2, result);
}

PH_INLINE void take_whole(const drawing *d, const int *vertices, int count, unsigned edges,
                          polygon *result)
{
    result->count = count;
    PH_UNROLLED
    for (int i = 0; i < count; i++) {
        result->corners[i].window = *record_at(d, record_of(d, PH_FRONT_FACE, vertices[i]));
        result->corners[i].vertex = vertices[i];
        result->corners[i].has_edge = edges >> i & 1;
    }
}

typedef struct {
    const int *vertices; /* of the primitive */
    int count;
    ph_face face;
    bool flat;
    float depth_offset;
} source_primitive;

static void fill_record(const drawing *d, const source_primitive *from, const polygon *p,
                        int corner, ph_vec4 *slots)
{
    const ph_vec4 *original[3];
    for (int i = 0; i < 3; i++)
        original[i] =
            record_at(d, record_of(d, from->face, from->vertices[ph_min(i, from->count - 1)]));
    if (p->corners[corner].vertex != MADE) {
        memcpy(slots, record_at(d, record_of(d, from->face, p->corners[corner].vertex)),
               d->record_size);
    } else {
        const double *weight = p->corners[corner].weight;
        for (int slot = PH_COLOR_SLOT; slot < d->layout.slot_count; slot++) {
            const dvec4 base = __builtin_convertvector(original[0][slot], dvec4);
            const dvec4 value =
                base + weight[0] * (__builtin_convertvector(original[1][slot], dvec4) - base) +
                weight[1] * (__builtin_convertvector(original[2][slot], dvec4) - base);
            slots[slot] = __builtin_convertvector(value, ph_vec4);
        }
    }
    slots[PH_WINDOW_SLOT] = p->corners[corner].window + (ph_vec4){0, 0, from->depth_offset, 0};
    if (from->flat) {
        slots[PH_COLOR_SLOT] = original[2][PH_COLOR_SLOT];
        if (d->layout.first_texture_slot > PH_SECONDARY_SLOT)
            memcpy(&slots[PH_SECONDARY_SLOT], &original[2][PH_SECONDARY_SLOT], 3 * sizeof(float));
    }
}

/* Finds a record for each corner, making one where the vertex's own will not do. */
PH_INLINE bool find_records(drawing *d, const source_primitive *from, const polygon *p,
                            uint32_t *records)
{
    if (!ensure_shaded(d, from->face))
        return false;
    for (int i = 0; i < p->count; i++) {
        if (p->corners[i].vertex != MADE && !from->flat && from->depth_offset == 0) {
            records[i] = record_of(d, from->face, p->corners[i].vertex);
        } else {
            if (!add_records(d, 1, &records[i]))
                return false;
            fill_record(d, from, p, i, record_at(d, records[i]));
        }
    }
    return true;
}

/* A component of the polygon's normal in the window, twice as long as the polygon is large. */
PH_INLINE double normal_along(const polygon *p, int axis)
{
    const int u = (axis + 1) % 3, v = (axis + 2) % 3;
    const ph_vec4 origin = p->corners[0].window;
    double sum = 0;
    for (int i = 2; i < p->count; i++) {
        const ph_vec4 a = p->corners[i - 1].window, b = p->corners[i].window;
        sum += ((double)a[u] - origin[u]) * ((double)b[v] - origin[v]) -
               ((double)a[v] - origin[v]) * ((double)b[u] - origin[u]);
    }
    return sum;
}

static float outline_offset(const ph_raster_state *state, const polygon *p, double area)
{
    const double across = fabs(normal_along(p, 0)), up = fabs(normal_along(p, 1));
    const double steepest = area != 0 ? (across > up ? across : up) / fabs(area) : 0;
    return (float)within(steepest * state->offset.factor +
                             state->offset.units * ((double)PH_OFFSET_UNIT / PH_DEPTH_MAX),
                         1);
}

PH_INLINE unsigned boundary_edges(const drawing *d, const int vertices[3], unsigned flags)
{
    const GLenum *mode = d->view->polygon_mode;
    unsigned edges = flags & ALL_EDGES;
    if (flags & OBEYS_EDGE_FLAGS &&
        (mode[PH_FRONT_FACE] != GL_FILL || mode[PH_BACK_FACE] != GL_FILL))
        for (int i = 0; i < 3; i++)
            edges &= ~((unsigned)(attribute_of(d, PH_EDGE_FLAG, vertices[i])[0] == 0) << i);
    return edges;
}

PH_INLINE void output_outline(drawing *d, const polygon *p, const uint32_t *records, GLenum mode,
                              int first, int any_vertex)
{
    for (int step = 0, i = first; step < p->count; step++) {
        const int next = i + 1 < p->count ? i + 1 : 0, vertex = p->corners[i].vertex;
        if (p->corners[i].has_edge && mode == GL_LINE)
            output_line(d, records[i], records[next]);
        else if (p->corners[i].has_edge)
            output_point(d, records[i], point_size(d, vertex == MADE ? any_vertex : vertex));
        i = next;
    }
}

void clip_triangle(drawing *d, int primitive)
{
    const ph_workspace *workspace = d->out->workspace;
    const ph_raster_state *state = &d->plan->state;
    const int vertices[3] = {workspace->corners[0][primitive], workspace->corners[1][primitive],
                             workspace->corners[2][primitive]};
    const unsigned flags = (unsigned)workspace->flags[primitive],
                   edges = boundary_edges(d, vertices, flags);
    const unsigned planes =
        planes_to_clip(d, workspace->outcodes[vertices[0]] | workspace->outcodes[vertices[1]] |
                              workspace->outcodes[vertices[2]]);
    if (flags & RESTARTS_STIPPLE)
        restart_stipple(d);
    polygon p;
    if (!planes)
        take_whole(d, vertices, 3, edges, &p);
    else if (!clip_polygon(d, vertices, edges, planes, &p))
        return;

    const double area = normal_along(&p, 2);
    const ph_face face =
        (d->view->front_is_clockwise ? area < 0 : area > 0) ? PH_FRONT_FACE : PH_BACK_FACE;
    if (d->view->cull[face])
        return;
    const GLenum mode = d->view->polygon_mode[face];
    const bool is_offset =
        (mode == GL_LINE && state->offset.line) || (mode == GL_POINT && state->offset.point);
    const source_primitive from = {
        vertices, 3, face, is_flat(d),
        is_offset && d->out->destination == PH_TO_BINS ? outline_offset(state, &p, area) : 0};
    uint32_t records[MAX_POLYGON];
    if (!find_records(d, &from, &p, records))
        return;
    if (mode == GL_FILL)
        output_polygon(d, records, p.count, area < 0);
    else
        output_outline(d, &p, records, mode, flags & THIRD_EDGE_FIRST ? p.count - 1 : 0,
                       vertices[0]);
}

void clip_line(drawing *d, int primitive)
{
    const ph_workspace *workspace = d->out->workspace;
    const int vertices[2] = {workspace->corners[0][primitive], workspace->corners[1][primitive]};
    const unsigned a = workspace->outcodes[vertices[0]], b = workspace->outcodes[vertices[1]];
    if (workspace->flags[primitive] & RESTARTS_STIPPLE)
        restart_stipple(d);
    if ((a & b & OUTSIDE_A_PLANE) || (a | b) & NOT_FINITE)
        return;
    uint32_t ends[2] = {0};
    /* The rasterizer shades a whole line flat by itself. */
    if ((a | b) & d->needs_clipping || (d->out->destination == PH_TO_FEEDBACK && is_flat(d))) {
        polygon p;
        if (!clip_segment(d, vertices, planes_to_clip(d, a | b), &p) ||
            !find_records(d, &(source_primitive){vertices, 2, PH_FRONT_FACE, is_flat(d), 0}, &p,
                          ends))
            return;
    } else {
        if (!ensure_shaded(d, PH_FRONT_FACE))
            return;
        ends[0] = record_of(d, PH_FRONT_FACE, vertices[0]);
        ends[1] = record_of(d, PH_FRONT_FACE, vertices[1]);
    }
    output_line(d, ends[0], ends[1]);
}

void clip_point(drawing *d, int primitive)
{
    const ph_workspace *workspace = d->out->workspace;
    const int vertex = workspace->corners[0][primitive];
    if (!workspace->outcodes[vertex] && ensure_shaded(d, PH_FRONT_FACE))
        output_point(d, record_of(d, PH_FRONT_FACE, vertex), point_size(d, vertex));
}
