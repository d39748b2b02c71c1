#include "polygons.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct made_vertex {
    double location[3];
    struct made_vertex *older;
} made_vertex;

typedef struct {
    const tess_options *options;
    tess_result result;
    made_vertex *made;
    GLenum primitive;
    int count;
    bool flag, flags[3];
    const double *first, *older, *last;
} recorder;

static double random_coordinate(random_source *random, polygon_kind kind)
{
    if (kind == SCATTERED)
        return random_float(random, -4, 4);
    const double whole = random_int(random, -3, 3);
    if (kind == NEARLY_ON_GRID)
        return whole + random_int(random, -2, 2) * 0x1p-50;
    return kind == ON_TENTHS ? whole * 0.7 + 0.1 : whole;
}

polygon random_polygon(random_source *random, polygon_kind kind)
{
    static double points[MAX_POINTS][3];
    polygon shape = {.contours = random_int(random, 1, MAX_CONTOURS), .points = points};
    int count = 0;
    for (int contour = 0; contour < shape.contours; contour++) {
        shape.ends[contour] = count + random_int(random, 3, MAX_POINTS / MAX_CONTOURS);
        for (; count < shape.ends[contour]; count++) {
            const double angle = random_int(random, 0, 11) * acos(-1) / 6;
            points[count][0] = kind == ON_CIRCLE ? 3 * cos(angle) : random_coordinate(random, kind);
            points[count][1] = kind == ON_CIRCLE ? 3 * sin(angle) : random_coordinate(random, kind);
            points[count][2] = 0;
        }
    }
    return shape;
}

static double triangle_area(const double *a, const double *b, const double *c)
{
    return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/* What the edge from a to b adds to the winding number at a point. */
static int winding_step(const double *a, const double *b, const double *point)
{
    const int rise = (b[1] > point[1]) - (a[1] > point[1]);
    return rise * triangle_area(a, b, point) > 0 ? rise : 0;
}

bool is_interior(GLenum rule, int n)
{
    const bool by_rule[] = {n % 2 != 0, n != 0, n > 0, n < 0, abs(n) >= 2};
    return by_rule[rule - GLU_TESS_WINDING_ODD];
}

typedef struct {
    double at;
    int step;
} mark;

static int compare_marks(const void *first, const void *second)
{
    const mark *a = first, *b = second;
    return (a->at > b->at) - (a->at < b->at);
}

static const double *next_point(const polygon *shape, int i)
{
    int contour = 0, first = 0;
    while (i >= shape->ends[contour])
        first = shape->ends[contour++];
    return shape->points[i + 1 < shape->ends[contour] ? i + 1 : first];
}

static double interior_height(const polygon *shape, GLenum rule, double x)
{
    mark cuts[MAX_POINTS];
    int count = 0, winding = 0;
    for (int i = 0; i < shape->ends[shape->contours - 1]; i++) {
        const double *a = shape->points[i], *b = next_point(shape, i);
        if ((a[0] < x) != (b[0] < x))
            cuts[count++] =
                (mark){a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]), a[0] < x ? 1 : -1};
    }
    qsort(cuts, count, sizeof *cuts, compare_marks);
    double height = 0;
    for (int i = 0; i + 1 < count; i++) {
        winding += cuts[i].step;
        height += is_interior(rule, winding) ? cuts[i + 1].at - cuts[i].at : 0;
    }
    return height;
}

double interior_area(const polygon *shape, GLenum rule)
{
    static mark walls[MAX_POINTS * MAX_POINTS];
    int count = 0;
    for (int i = 0; i < shape->ends[shape->contours - 1]; i++) {
        const double *a = shape->points[i], *b = next_point(shape, i);
        walls[count++].at = a[0];
        for (int j = 0; j < i; j++) {
            const double *c = shape->points[j], *d = next_point(shape, j);
            const double from = triangle_area(c, d, a), to = triangle_area(c, d, b);
            if (from * to < 0 && triangle_area(a, b, c) * triangle_area(a, b, d) < 0)
                walls[count++].at = a[0] + (b[0] - a[0]) * from / (from - to);
        }
    }
    qsort(walls, count, sizeof *walls, compare_marks);
    double area = 0;
    for (int i = 1; i < count; i++)
        area += (walls[i].at - walls[i - 1].at) *
                interior_height(shape, rule, (walls[i].at + walls[i - 1].at) / 2);
    return area;
}

int winding_at(const polygon *shape, const double *point)
{
    int winding = 0;
    for (int i = 0; i < shape->ends[shape->contours - 1]; i++)
        winding += winding_step(shape->points[i], next_point(shape, i), point);
    return winding;
}

static void add_edge(recorder *r, const double *a, const double *b, bool on_boundary)
{
    r->result.area += triangle_area((const double[2]){0}, a, b);
    if (on_boundary)
        r->result.boundary_length += hypot(b[0] - a[0], b[1] - a[1]);
    for (int i = 0; i < r->options->probe_count; i++)
        r->result.coverage[i] += winding_step(a, b, r->options->probes[i]);
}

static void add_triangle(recorder *r, const double *a, const double *b, const double *c)
{
    add_edge(r, a, b, r->flags[0]);
    add_edge(r, b, c, r->flags[1]);
    add_edge(r, c, a, r->flags[2]);
    r->result.least_triangle = fmin(r->result.least_triangle, triangle_area(a, b, c));
    r->result.triangles++;
}

static void GLAPIENTRY on_begin(GLenum primitive, recorder *r)
{
    r->primitive = primitive;
    r->count = 0;
}

static void GLAPIENTRY on_vertex(const double *point, recorder *r)
{
    const int index = r->count++;
    r->flags[index % 3] = r->flag;
    if (index == 0)
        r->first = point;
    else if (r->primitive == GL_LINE_LOOP)
        add_edge(r, r->last, point, true);
    else if (index >= 2 && r->primitive == GL_TRIANGLE_FAN)
        add_triangle(r, r->first, r->last, point);
    else if (index >= 2 && r->primitive == GL_TRIANGLE_STRIP && index % 2 == 1)
        add_triangle(r, r->last, r->older, point);
    else if (index >= 2 && (r->primitive == GL_TRIANGLE_STRIP || index % 3 == 2))
        add_triangle(r, r->older, r->last, point);
    r->older = r->last;
    r->last = point;
}

static void GLAPIENTRY on_end(recorder *r)
{
    if (r->primitive == GL_LINE_LOOP) {
        add_edge(r, r->last, r->first, true);
        r->result.loops++;
    }
}

static void GLAPIENTRY on_edge_flag(GLboolean flag, recorder *r)
{
    r->flag = flag;
}

static void GLAPIENTRY on_error(GLenum error, recorder *r)
{
    r->result.error = error;
}

static void GLAPIENTRY on_combine(const double location[3], const double *sources[4],
                                  const GLfloat weights[4], void **out, recorder *r)
{
    made_vertex *made = malloc(sizeof *made);
    if (!made)
        return;
    memcpy(made->location, location, sizeof made->location);
    made->older = r->made;
    *out = r->made = made;
    r->result.combines++;
    for (int axis = 0; axis < 3; axis++) {
        double mix = 0;
        for (int i = 0; i < 4; i++)
            mix += weights[i] != 0 ? weights[i] * sources[i][axis] : 0;
        r->result.worst_mix = fmax(r->result.worst_mix, fabs(mix - location[axis]));
    }
}

tess_result tessellate(const polygon *shape, const tess_options *options)
{
    recorder r = {.options = options, .result.least_triangle = INFINITY};
    GLUtesselator *tess = gluNewTess();
    if (!tess)
        return (tess_result){.error = GLU_OUT_OF_MEMORY};
    gluTessCallback(tess, GLU_TESS_BEGIN_DATA, (_GLUfuncptr)on_begin);
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, (_GLUfuncptr)on_vertex);
    gluTessCallback(tess, GLU_TESS_END_DATA, (_GLUfuncptr)on_end);
    gluTessCallback(tess, GLU_TESS_ERROR_DATA, (_GLUfuncptr)on_error);
    if (options->edge_flags)
        gluTessCallback(tess, GLU_TESS_EDGE_FLAG_DATA, (_GLUfuncptr)on_edge_flag);
    if (!options->no_combine)
        gluTessCallback(tess, GLU_TESS_COMBINE_DATA, (_GLUfuncptr)on_combine);
    if (options->rule)
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, options->rule);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, options->boundary_only);
    gluTessNormal(tess, options->normal[0], options->normal[1], options->normal[2]);

    gluTessBeginPolygon(tess, &r);
    for (int contour = 0, i = 0; contour < shape->contours; contour++) {
        gluTessBeginContour(tess);
        for (; i < shape->ends[contour]; i++)
            gluTessVertex(tess, shape->points[i], shape->points[i]);
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess);
    gluDeleteTess(tess);
    while (r.made) {
        made_vertex *older = r.made->older;
        free(r.made);
        r.made = older;
    }
    return r.result;
}
