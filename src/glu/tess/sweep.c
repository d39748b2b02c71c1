/* A line sweeps from left to right, stopping at every vertex and crossing. It leans a little, so
 * that of two points with one x it meets the lower first, and no edge is parallel to it.
 *
 * Between stops, the edges that it cuts are in a treap from bottom to top. No two of them overlap,
 * and the crossing of any two neighbours is in the queue. */
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "glu/tess/regions.h"

typedef struct edge {
    const ph_glu_point *start, *end; /* Of the whole segment, in the order of the sweep. */
    int winding;                     /* Above, less below. */
    struct edge *next_waiting;       /* At the vertex where it will join the sweep. */

    struct edge *below, *above; /* Children in the treap. */
    uint32_t priority;
    int winding_above;
    ph_glu_region region; /* Above. */
    int border;           /* The mesh's border for the part being swept, or PH_GLU_NONE. */
} edge;

/* Pointers are wrapped so that lists and sorts can name their type. */
typedef struct {
    edge *edge;
} edge_ref;

typedef struct {
    const ph_glu_point *point;
} point_ref;

typedef struct {
    ph_glu_mesh *mesh;
    GLenum rule;
    edge *edges;
    edge_ref *waiting; /* By input vertex. */
    point_ref *order;  /* The distinct inputs, sorted. */
    int order_count;
    PH_LIST(ph_glu_point) queue; /* A heap of crossings ahead, some of them repeated. */
    edge *active;
    PH_LIST(edge_ref) arriving, leaving; /* At this stop, from bottom to top. */
    ph_glu_filler filler;
    bool failed;
} sweep;

static int input_index(const ph_glu_mesh *mesh, const ph_glu_point *point)
{
    return (int)(point - mesh->inputs);
}

static bool is_interior(GLenum rule, int winding)
{
    switch (rule) {
    case GLU_TESS_WINDING_ODD:
        return winding % 2 != 0;
    case GLU_TESS_WINDING_POSITIVE:
        return winding > 0;
    case GLU_TESS_WINDING_NEGATIVE:
        return winding < 0;
    case GLU_TESS_WINDING_ABS_GEQ_TWO:
        return abs(winding) >= 2;
    default:
        return winding != 0;
    }
}

/* The treap. */

static edge *join(edge *lower, edge *upper)
{
    if (!lower || !upper)
        return lower ? lower : upper;
    if (lower->priority > upper->priority) {
        lower->above = join(lower->above, upper);
        return lower;
    }
    upper->below = join(lower, upper->below);
    return upper;
}

/* Parts a treap into the edges under and over the point, and lists those through it. */
static void part(sweep *s, edge *root, const ph_glu_point *point, edge **under, edge **over)
{
    while (root) {
        const int side = ph_glu_orientation(root->start, root->end, point);
        if (side > 0) {
            *under = root;
            under = &root->above;
            root = root->above;
        } else if (side < 0) {
            *over = root;
            over = &root->below;
            root = root->below;
        } else {
            edge *none;
            part(s, root->below, point, under, &none);
            s->failed |= !PH_LIST_ADD(s->arriving, (edge_ref){root});
            part(s, root->above, point, &none, over);
            return;
        }
    }
    *under = *over = NULL;
}

/* The queue. */

static void queue_crossing(sweep *s, const edge *lower, const edge *upper)
{
    if (!lower || !upper)
        return;
    const bool cross = ph_glu_compare_points(lower->end, upper->end) < 0
                           ? ph_glu_orientation(upper->start, upper->end, lower->end) > 0
                           : ph_glu_orientation(lower->start, lower->end, upper->end) < 0;
    if (!cross)
        return;
    const ph_glu_point point = ph_glu_crossing(lower->start, lower->end, upper->start, upper->end);
    if (!PH_LIST_ADD(s->queue, point)) {
        s->failed = true;
        return;
    }
    ph_glu_point *heap = s->queue.items;
    int i = s->queue.count - 1;
    for (; i > 0 && ph_glu_compare_points(&point, &heap[(i - 1) / 2]) < 0; i = (i - 1) / 2)
        heap[i] = heap[(i - 1) / 2];
    heap[i] = point;
}

static void pop_crossing(sweep *s)
{
    ph_glu_point *heap = s->queue.items;
    const int count = --s->queue.count;
    int i = 0;
    for (int child = 1; child < count; i = child, child = 2 * child + 1) {
        if (child + 1 < count && ph_glu_compare_points(&heap[child + 1], &heap[child]) < 0)
            child++;
        if (ph_glu_compare_points(&heap[child], &heap[count]) >= 0)
            break;
        heap[i] = heap[child];
    }
    heap[i] = heap[count];
}

/* One stop. */

static void make_wait(sweep *s, edge *e, const ph_glu_point *where)
{
    edge_ref *list = &s->waiting[input_index(s->mesh, where)];
    e->next_waiting = list->edge;
    list->edge = e;
}

/* Bottom to top, then short to long. The address makes the order the same with any qsort. */
static int compare_leaving(const void *first, const void *second)
{
    const edge *a = ((const edge_ref *)first)->edge, *b = ((const edge_ref *)second)->edge;
    int order = ph_glu_turn(b->start, b->end, a->start, a->end);
    if (order == 0)
        order = ph_glu_compare_points(a->end, b->end);
    return order != 0 ? order : (a > b) - (a < b);
}

/* Of edges that overlap, the shortest leaves for all. Each other waits where the last one ends. */
static void merge_overlaps(sweep *s)
{
    edge_ref *leaving = s->leaving.items;
    for (int i = s->leaving.count - 1; i > 0; i--) {
        edge *longer = leaving[i].edge, *shorter = leaving[i - 1].edge;
        if (ph_glu_turn(shorter->start, shorter->end, longer->start, longer->end) != 0)
            continue;
        shorter->winding += longer->winding;
        if (longer->end != shorter->end)
            make_wait(s, longer, shorter->end);
        leaving[i].edge = NULL;
    }
    int kept = 0;
    for (int i = 0; i < s->leaving.count; i++)
        if (leaving[i].edge)
            leaving[kept++] = leaving[i];
    s->leaving.count = kept;
}

static void gather_leaving(sweep *s, int vertex, const ph_glu_point *point)
{
    s->leaving.count = 0;
    for (int i = 0; i < s->arriving.count; i++)
        if (s->arriving.items[i].edge->end != point)
            s->failed |= !PH_LIST_ADD(s->leaving, s->arriving.items[i]);
    if (vertex < s->mesh->input_count)
        for (edge *e = s->waiting[vertex].edge; e; e = e->next_waiting)
            s->failed |= !PH_LIST_ADD(s->leaving, (edge_ref){e});
    if (s->leaving.count > 1) {
        qsort(s->leaving.items, s->leaving.count, sizeof(edge_ref), compare_leaving);
        merge_overlaps(s);
    }
}

/* Going counter-clockwise around a vertex, borders run out and in by turns, and each that runs in
 * continues as the one before it. */
typedef struct {
    int vertex, last_out, first_in;
} border_round;

static void meet_border(sweep *s, border_round *round, int border, bool runs_out)
{
    if (border == PH_GLU_NONE)
        return;
    if (runs_out) {
        s->mesh->borders.items[border].from = round->vertex;
        round->last_out = border;
    } else if (round->last_out == PH_GLU_NONE) {
        round->first_in = border;
    } else {
        s->mesh->borders.items[border].next = round->last_out;
    }
}

static void start_edge(sweep *s, edge *e, int winding_below)
{
    ph_glu_mesh *mesh = s->mesh;
    e->below = e->above = NULL;
    e->winding_above = winding_below + e->winding;
    if (e->winding_above < mesh->least_winding)
        mesh->least_winding = e->winding_above;
    if (e->winding_above > mesh->greatest_winding)
        mesh->greatest_winding = e->winding_above;

    e->border = PH_GLU_NONE;
    if (is_interior(s->rule, winding_below) == is_interior(s->rule, e->winding_above))
        return;
    if (PH_LIST_ADD(mesh->borders, (ph_glu_border){PH_GLU_NONE, PH_GLU_NONE}))
        e->border = mesh->borders.count - 1;
    else
        s->failed = true;
}

/* An edge through the vertex both arrives and leaves, so the round starts with the arrivals. */
static void pass_edges(sweep *s, int vertex, int winding)
{
    border_round round = {vertex, PH_GLU_NONE, PH_GLU_NONE};
    for (int i = s->arriving.count - 1; i >= 0; i--) {
        const edge *e = s->arriving.items[i].edge;
        meet_border(s, &round, e->border, !is_interior(s->rule, e->winding_above));
    }
    for (int i = 0; i < s->leaving.count; i++) {
        edge *e = s->leaving.items[i].edge;
        start_edge(s, e, winding);
        winding = e->winding_above;
        meet_border(s, &round, e->border, is_interior(s->rule, winding));
    }
    if (round.last_out != PH_GLU_NONE)
        meet_border(s, &round, round.first_in, false);
}

static void pass_regions(sweep *s, int vertex, ph_glu_region *under)
{
    ph_glu_filler *filler = &s->filler;
    const int arriving = s->arriving.count, leaving = s->leaving.count;
    ph_glu_region over;
    if (arriving == 0) {
        over = ph_glu_region_split(filler, under, vertex);
    } else {
        ph_glu_region_extend(filler, under, vertex, PH_GLU_UPPER);
        for (int i = 0; i < arriving - 1; i++)
            ph_glu_region_close(filler, &s->arriving.items[i].edge->region, vertex);
        over = s->arriving.items[arriving - 1].edge->region;
        ph_glu_region_extend(filler, &over, vertex, PH_GLU_LOWER);
    }
    if (leaving == 0) {
        ph_glu_region_merge(under, &over);
        return;
    }
    for (int i = 0; i < leaving - 1; i++) {
        edge *e = s->leaving.items[i].edge;
        e->region = is_interior(s->rule, e->winding_above) ? ph_glu_region_open(filler, vertex)
                                                           : (ph_glu_region){0};
    }
    s->leaving.items[leaving - 1].edge->region = over;
}

static void stop_at(sweep *s, int vertex)
{
    const ph_glu_point *point = ph_glu_mesh_point(s->mesh, vertex);
    edge *under, *over;
    s->arriving.count = 0;
    part(s, s->active, point, &under, &over);
    gather_leaving(s, vertex, point);

    edge *floor_edge = under, *ceiling_edge = over;
    while (floor_edge && floor_edge->above)
        floor_edge = floor_edge->above;
    while (ceiling_edge && ceiling_edge->below)
        ceiling_edge = ceiling_edge->below;

    const int leaving = s->leaving.count;
    if (s->arriving.count + leaving > 0) {
        ph_glu_region exterior = {0};
        pass_edges(s, vertex, floor_edge ? floor_edge->winding_above : 0);
        pass_regions(s, vertex, floor_edge ? &floor_edge->region : &exterior);
        queue_crossing(s, floor_edge, leaving > 0 ? s->leaving.items[0].edge : ceiling_edge);
        if (leaving > 0)
            queue_crossing(s, s->leaving.items[leaving - 1].edge, ceiling_edge);
    }
    edge *middle = NULL;
    for (int i = 0; i < leaving; i++)
        middle = join(middle, s->leaving.items[i].edge);
    s->active = join(join(under, middle), over);
    s->failed |= s->filler.failed;
}

/* Every crossing comes before the ends of its edges, so the last stop is an input. */
static void run(sweep *s)
{
    ph_glu_mesh *mesh = s->mesh;
    for (int next = 0; next < s->order_count && !s->failed;) {
        int vertex = input_index(mesh, s->order[next].point);
        if (s->queue.count > 0 && ph_glu_compare_points(s->queue.items, s->order[next].point) < 0) {
            vertex = mesh->input_count + mesh->crossings.count;
            s->failed = mesh->crossings.count == PH_GLU_MAX_CROSSINGS ||
                        !PH_LIST_ADD(mesh->crossings, s->queue.items[0]);
            if (s->failed)
                return;
            pop_crossing(s);
        } else {
            next++;
        }
        while (s->queue.count > 0 &&
               ph_glu_compare_points(s->queue.items, ph_glu_mesh_point(mesh, vertex)) == 0)
            pop_crossing(s);
        stop_at(s, vertex);
    }
}

/* Setting out. */

static void round_to_grid(ph_glu_mesh *mesh, const ph_glu_position *positions)
{
    double largest = 0;
    for (int i = 0; i < mesh->input_count; i++)
        largest = fmax(largest, fmax(fabs(positions[i].x), fabs(positions[i].y)));
    int exponent;
    frexp(largest, &exponent);
    for (int i = 0; i < mesh->input_count; i++) {
        mesh->inputs[i].x = rint(ldexp(positions[i].x, PH_GLU_GRID_BITS - exponent));
        mesh->inputs[i].y = rint(ldexp(positions[i].y, PH_GLU_GRID_BITS - exponent));
    }
}

static int compare_inputs(const void *first, const void *second)
{
    const ph_glu_point *a = ((const point_ref *)first)->point;
    const ph_glu_point *b = ((const point_ref *)second)->point;
    const int order = ph_glu_compare_points(a, b);
    return order != 0 ? order : (a > b) - (a < b);
}

static void sort_inputs(sweep *s)
{
    ph_glu_mesh *mesh = s->mesh;
    for (int i = 0; i < mesh->input_count; i++)
        s->order[i].point = &mesh->inputs[i];
    qsort(s->order, mesh->input_count, sizeof *s->order, compare_inputs);
    const ph_glu_point *distinct = NULL;
    for (int i = 0; i < mesh->input_count; i++) {
        const ph_glu_point *point = s->order[i].point;
        if (!distinct || ph_glu_compare_points(distinct, point) != 0)
            s->order[s->order_count++].point = distinct = point;
        mesh->same_as[input_index(mesh, point)] = input_index(mesh, distinct);
    }
}

static void make_edges(sweep *s, const ph_glu_outline *outline)
{
    const ph_glu_mesh *mesh = s->mesh;
    uint64_t random = 0;
    for (int i = 0; i < outline->segments.count; i++) {
        const ph_glu_segment *segment = &outline->segments.items[i];
        const ph_glu_point *from = &mesh->inputs[mesh->same_as[segment->from]];
        const ph_glu_point *to = &mesh->inputs[mesh->same_as[segment->to]];
        if (from == to)
            continue;
        const bool forward = ph_glu_compare_points(from, to) < 0;
        random = random * 6364136223846793005U + 1442695040888963407U; /* Knuth's MMIX. */
        s->edges[i] = (edge){
            .start = forward ? from : to,
            .end = forward ? to : from,
            .winding = forward ? segment->winding : -segment->winding,
            .priority = (uint32_t)(random >> 32),
        };
        make_wait(s, &s->edges[i], s->edges[i].start);
    }
}

bool ph_glu_mesh_build(ph_glu_mesh *mesh, const ph_glu_outline *outline, GLenum rule)
{
    /* One spare item, since calloc may refuse to give none. */
    const size_t slots = (size_t)outline->positions.count + 1;
    *mesh = (ph_glu_mesh){
        .input_count = outline->positions.count,
        .inputs = calloc(slots, sizeof *mesh->inputs),
        .same_as = calloc(slots, sizeof *mesh->same_as),
    };
    sweep s = {
        .mesh = mesh,
        .rule = rule,
        .edges = calloc((size_t)outline->segments.count + 1, sizeof *s.edges),
        .waiting = calloc(slots, sizeof *s.waiting),
        .order = calloc(slots, sizeof *s.order),
        .filler = {.mesh = mesh},
    };
    s.failed = !mesh->inputs || !mesh->same_as || !s.edges || !s.waiting || !s.order;
    if (!s.failed) {
        round_to_grid(mesh, outline->positions.items);
        sort_inputs(&s);
        make_edges(&s, outline);
        run(&s);
    }
    free(s.edges);
    free(s.waiting);
    free(s.order);
    free(s.queue.items);
    free(s.arriving.items);
    free(s.leaving.items);
    free(s.filler.links.items);
    return !s.failed;
}

void ph_glu_mesh_free(ph_glu_mesh *mesh)
{
    free(mesh->inputs);
    free(mesh->same_as);
    free(mesh->crossings.items);
    free(mesh->triangles.items);
    free(mesh->borders.items);
}

void ph_glu_mesh_mix(const ph_glu_mesh *mesh, int crossing, int ends[4], double weights[4])
{
    const ph_glu_point *point = &mesh->crossings.items[crossing];
    for (int i = 0; i < 4; i += 2) {
        const ph_glu_point *a = point->lines[i], *b = point->lines[i + 1];
        const double dx = b->x - a->x, dy = b->y - a->y;
        const double along = fabs(dx) > fabs(dy) ? (point->x - a->x) / dx : (point->y - a->y) / dy;
        ends[i] = input_index(mesh, a);
        ends[i + 1] = input_index(mesh, b);
        weights[i + 1] = fmin(fmax(along, 0), 1) / 2;
        weights[i] = 0.5 - weights[i + 1];
    }
}
