/* GLU 1.3, section 5.3: the tessellator's callbacks. */
#include <math.h>
#include <stdlib.h>

#include "glu/tess/tessellator.h"

/* A callback with the polygon's data takes the place of the plain one. */
#define PLAIN(tess, which, ...)                                                                    \
    ((void(GLAPIENTRY *)(__VA_ARGS__))(tess)->plain[(which)-GLU_TESS_BEGIN])
#define WITH_DATA(tess, which, ...)                                                                \
    ((void(GLAPIENTRY *)(__VA_ARGS__))(tess)->with_data[(which)-GLU_TESS_BEGIN])

static bool has_plain(const GLUtesselator *tess, GLenum which)
{
    return tess->plain[which - GLU_TESS_BEGIN] != NULL;
}

static bool has_with_data(const GLUtesselator *tess, GLenum which)
{
    return tess->with_data[which - GLU_TESS_BEGIN] != NULL;
}

void ph_glu_tess_notify(const GLUtesselator *tess, GLenum which, GLenum value)
{
    if (has_with_data(tess, which))
        WITH_DATA(tess, which, GLenum, void *)(value, tess->data);
    else if (has_plain(tess, which))
        PLAIN(tess, which, GLenum)(value);
}

static void send_vertex(const GLUtesselator *tess, const ph_glu_tess_vertex *vertex)
{
    if (has_with_data(tess, GLU_TESS_VERTEX))
        WITH_DATA(tess, GLU_TESS_VERTEX, void *, void *)(vertex->data, tess->data);
    else if (has_plain(tess, GLU_TESS_VERTEX))
        PLAIN(tess, GLU_TESS_VERTEX, void *)(vertex->data);
}

static void send_edge_flag(const GLUtesselator *tess, GLboolean flag)
{
    if (has_with_data(tess, GLU_TESS_EDGE_FLAG))
        WITH_DATA(tess, GLU_TESS_EDGE_FLAG, GLboolean, void *)(flag, tess->data);
    else
        PLAIN(tess, GLU_TESS_EDGE_FLAG, GLboolean)(flag);
}

static void send_end(const GLUtesselator *tess)
{
    if (has_with_data(tess, GLU_TESS_END))
        WITH_DATA(tess, GLU_TESS_END, void *)(tess->data);
    else if (has_plain(tess, GLU_TESS_END))
        PLAIN(tess, GLU_TESS_END, void)();
}

/* The data is null if the program made none. */
static ph_glu_tess_vertex combine(const GLUtesselator *tess, const ph_glu_polygon *polygon,
                                  const int sources[4], const double weights[4])
{
    ph_glu_tess_vertex made = {{0}, NULL};
    void *data[4];
    GLfloat shares[4];
    const ph_glu_tess_vertex *vertices = polygon->vertices.items;
    for (int i = 0; i < 4; i++) {
        data[i] = vertices[sources[i]].data;
        shares[i] = (GLfloat)weights[i];
    }
    /* Summed as offsets, so that a coordinate which all four share stays exact. */
    for (int axis = 0; axis < 3; axis++) {
        const double origin = vertices[sources[0]].location[axis];
        double offset = 0;
        for (int i = 1; i < 4; i++)
            offset += weights[i] * (vertices[sources[i]].location[axis] - origin);
        made.location[axis] = origin + offset;
    }
    if (has_with_data(tess, GLU_TESS_COMBINE))
        WITH_DATA(tess, GLU_TESS_COMBINE, GLdouble *, void **, GLfloat *, void **, void *)
    (made.location, data, shares, &made.data, tess->data);
    else if (has_plain(tess, GLU_TESS_COMBINE))
        PLAIN(tess, GLU_TESS_COMBINE, GLdouble *, void **, GLfloat *, void **)(made.location, data,
                                                                               shares, &made.data);
    return made;
}

static void combine_repeats(const GLUtesselator *tess, ph_glu_polygon *polygon,
                            const ph_glu_mesh *mesh)
{
    for (int i = 0; i < mesh->input_count; i++) {
        const int first = mesh->same_as[i];
        if (first == i)
            continue;
        const int sources[4] = {first, i, first, i};
        void *data = combine(tess, polygon, sources, (const double[4]){0.5, 0.5}).data;
        if (data)
            polygon->vertices.items[first].data = data;
    }
}

/* A vertex meant to lie on an edge may miss it by a rounding error, and so make crossings. It can
 * stand in for them. */
static int find_stand_in(const ph_glu_mesh *mesh, int crossing, const int ends[4])
{
    const double rounding_error = 64;
    const ph_glu_point *point = &mesh->crossings.items[crossing];
    for (int i = 0; i < 4; i++) {
        const ph_glu_point *end = &mesh->inputs[ends[i]];
        if (fabs(end->x - point->x) + fabs(end->y - point->y) <= rounding_error)
            return ends[i];
    }
    return PH_GLU_NONE;
}

static GLenum combine_crossings(const GLUtesselator *tess, ph_glu_polygon *polygon,
                                const ph_glu_mesh *mesh)
{
    for (int i = 0; i < mesh->crossings.count; i++) {
        int ends[4];
        double weights[4];
        ph_glu_mesh_mix(mesh, i, ends, weights);
        ph_glu_tess_vertex made = combine(tess, polygon, ends, weights);
        if (!made.data) {
            const int stand_in = find_stand_in(mesh, i, ends);
            if (stand_in == PH_GLU_NONE)
                return GLU_TESS_NEED_COMBINE_CALLBACK;
            made = polygon->vertices.items[stand_in];
        }
        if (!PH_LIST_ADD(polygon->vertices, made))
            return GLU_OUT_OF_MEMORY;
    }
    return 0;
}

static void send_loops(const GLUtesselator *tess, const ph_glu_polygon *polygon, ph_glu_mesh *mesh)
{
    for (int i = 0; i < mesh->borders.count; i++) {
        ph_glu_border *border = &mesh->borders.items[i];
        if (border->from == PH_GLU_NONE)
            continue;
        ph_glu_tess_notify(tess, GLU_TESS_BEGIN, GL_LINE_LOOP);
        for (; border->from != PH_GLU_NONE; border = &mesh->borders.items[border->next]) {
            send_vertex(tess, &polygon->vertices.items[border->from]);
            border->from = PH_GLU_NONE;
        }
        send_end(tess);
    }
}

typedef struct {
    int from, to;
} vertex_pair;

static int compare_pairs(const void *first, const void *second)
{
    const vertex_pair *a = first, *b = second;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static vertex_pair *sort_borders(const ph_glu_mesh *mesh)
{
    const ph_glu_border *borders = mesh->borders.items;
    vertex_pair *pairs = calloc(mesh->borders.count, sizeof *pairs);
    if (!pairs)
        return NULL;
    for (int i = 0; i < mesh->borders.count; i++)
        pairs[i] = (vertex_pair){borders[i].from, borders[borders[i].next].from};
    qsort(pairs, mesh->borders.count, sizeof *pairs, compare_pairs);
    return pairs;
}

static GLenum send_triangles(const GLUtesselator *tess, const ph_glu_polygon *polygon,
                             const ph_glu_mesh *mesh)
{
    const bool flags =
        has_plain(tess, GLU_TESS_EDGE_FLAG) || has_with_data(tess, GLU_TESS_EDGE_FLAG);
    vertex_pair *borders = flags ? sort_borders(mesh) : NULL;
    if (flags && !borders)
        return GLU_OUT_OF_MEMORY;
    int last_flag = -1;
    ph_glu_tess_notify(tess, GLU_TESS_BEGIN, GL_TRIANGLES);
    for (int i = 0; i < mesh->triangles.count; i++) {
        const int *corners = mesh->triangles.items[i].corners;
        for (int k = 0; k < 3; k++) {
            if (flags) {
                const vertex_pair side = {corners[k], corners[(k + 1) % 3]};
                const int flag = bsearch(&side, borders, mesh->borders.count, sizeof side,
                                         compare_pairs) != NULL;
                if (flag != last_flag)
                    send_edge_flag(tess, (GLboolean)flag);
                last_flag = flag;
            }
            send_vertex(tess, &polygon->vertices.items[corners[k]]);
        }
    }
    send_end(tess);
    free(borders);
    return 0;
}

GLenum ph_glu_tess_output(const GLUtesselator *tess, ph_glu_polygon *polygon, ph_glu_mesh *mesh)
{
    combine_repeats(tess, polygon, mesh);
    const GLenum error = combine_crossings(tess, polygon, mesh);
    if (error || mesh->triangles.count == 0)
        return error;
    if (!tess->boundary_only)
        return send_triangles(tess, polygon, mesh);
    send_loops(tess, polygon, mesh);
    return 0;
}
