/* GLU 1.3, chapter 5: taking in a polygon and finding its plane. */
#include "glu/tess/tessellator.h"

#include <stdlib.h>
#include <string.h>

#include "glu/vector.h"

static void report(const GLUtesselator *tess, GLenum error)
{
    ph_glu_tess_notify(tess, GLU_TESS_ERROR, error);
}

static void free_polygon(ph_glu_polygon *polygon)
{
    free(polygon->vertices.items);
    free(polygon->outline.positions.items);
    free(polygon->outline.segments.items);
    *polygon = (ph_glu_polygon){0};
}

static void close_contour(ph_glu_polygon *polygon)
{
    const int first = polygon->contour_start, end = polygon->vertices.count;
    if (end - first < 3) {
        polygon->vertices.count = first;
        return;
    }
    for (int i = first; i < end; i++) {
        const ph_glu_segment segment = {i, i + 1 < end ? i + 1 : first, 1};
        polygon->out_of_memory |= !PH_LIST_ADD(polygon->outline.segments, segment);
    }
    polygon->contour_start = end;
}

/* Reports each call that is missing, and carries on as if it had been made. A polygon that was
 * never ended is dropped. */
static void require_state(GLUtesselator *tess, ph_glu_tess_state wanted)
{
    if (tess->state == PH_GLU_DORMANT && wanted > PH_GLU_DORMANT) {
        report(tess, GLU_TESS_MISSING_BEGIN_POLYGON);
        tess->data = NULL;
        tess->state = PH_GLU_IN_POLYGON;
    }
    if (tess->state == PH_GLU_IN_POLYGON && wanted == PH_GLU_IN_CONTOUR)
        report(tess, GLU_TESS_MISSING_BEGIN_CONTOUR);
    if (tess->state == PH_GLU_IN_CONTOUR && wanted < PH_GLU_IN_CONTOUR) {
        report(tess, GLU_TESS_MISSING_END_CONTOUR);
        close_contour(&tess->polygon);
    }
    if (tess->state > PH_GLU_DORMANT && wanted == PH_GLU_DORMANT) {
        report(tess, GLU_TESS_MISSING_END_POLYGON);
        free_polygon(&tess->polygon);
    }
    tess->state = wanted;
}

PH_GLU(GLUtesselator *) gluNewTess(void)
{
    GLUtesselator *tess = calloc(1, sizeof *tess);
    if (tess)
        tess->rule = GLU_TESS_WINDING_ODD;
    return tess;
}

PH_GLU(void) gluDeleteTess(GLUtesselator *tess)
{
    if (tess)
        require_state(tess, PH_GLU_DORMANT);
    free(tess);
}

PH_GLU(void) gluTessCallback(GLUtesselator *tess, GLenum which, _GLUfuncptr callback)
{
    if (which >= GLU_TESS_BEGIN && which <= GLU_TESS_COMBINE)
        tess->plain[which - GLU_TESS_BEGIN] = callback;
    else if (which >= GLU_TESS_BEGIN_DATA && which <= GLU_TESS_COMBINE_DATA)
        tess->with_data[which - GLU_TESS_BEGIN_DATA] = callback;
    else
        report(tess, GLU_INVALID_ENUM);
}

PH_GLU(void) gluTessProperty(GLUtesselator *tess, GLenum which, GLdouble value)
{
    PH_DEFAULT_FLOAT_MODE;
    const bool is_rule = value >= GLU_TESS_WINDING_ODD && value <= GLU_TESS_WINDING_ABS_GEQ_TWO &&
                         value == floor(value);
    if (which == GLU_TESS_BOUNDARY_ONLY)
        tess->boundary_only = value != 0;
    else if (which == GLU_TESS_WINDING_RULE && is_rule)
        tess->rule = (GLenum)value;
    else if (which == GLU_TESS_TOLERANCE && value >= 0 && value <= 1)
        tess->tolerance = value;
    else if (which == GLU_TESS_WINDING_RULE || which == GLU_TESS_TOLERANCE)
        report(tess, GLU_INVALID_VALUE);
    else
        report(tess, GLU_INVALID_ENUM);
}

PH_GLU(void) gluGetTessProperty(GLUtesselator *tess, GLenum which, GLdouble *value)
{
    *value = 0;
    if (which == GLU_TESS_BOUNDARY_ONLY)
        *value = tess->boundary_only;
    else if (which == GLU_TESS_WINDING_RULE)
        *value = tess->rule;
    else if (which == GLU_TESS_TOLERANCE)
        *value = tess->tolerance;
    else
        report(tess, GLU_INVALID_ENUM);
}

PH_GLU(void) gluTessNormal(GLUtesselator *tess, GLdouble x, GLdouble y, GLdouble z)
{
    tess->normal[0] = x;
    tess->normal[1] = y;
    tess->normal[2] = z;
}

PH_GLU(void) gluTessBeginPolygon(GLUtesselator *tess, void *data)
{
    require_state(tess, PH_GLU_DORMANT);
    tess->state = PH_GLU_IN_POLYGON;
    tess->data = data;
}

PH_GLU(void) gluTessBeginContour(GLUtesselator *tess)
{
    require_state(tess, PH_GLU_IN_POLYGON);
    tess->state = PH_GLU_IN_CONTOUR;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the standard's signature. */
PH_GLU(void) gluTessVertex(GLUtesselator *tess, GLdouble *location, void *data)
{
    PH_DEFAULT_FLOAT_MODE;
    require_state(tess, PH_GLU_IN_CONTOUR);
    ph_glu_tess_vertex vertex = {{location[0], location[1], location[2]}, data};
    bool clamped = false;
    for (int i = 0; i < 3; i++) {
        if (fabs(location[i]) <= GLU_TESS_MAX_COORD)
            continue;
        vertex.location[i] = isnan(location[i]) ? 0 : copysign(GLU_TESS_MAX_COORD, location[i]);
        clamped = true;
    }
    if (clamped)
        report(tess, GLU_TESS_COORD_TOO_LARGE);
    tess->polygon.out_of_memory |= !PH_LIST_ADD(tess->polygon.vertices, vertex);
}

PH_GLU(void) gluTessEndContour(GLUtesselator *tess)
{
    require_state(tess, PH_GLU_IN_CONTOUR);
    close_contour(&tess->polygon);
    tess->state = PH_GLU_IN_POLYGON;
}

static int longest_axis(const double v[3])
{
    const int axis = fabs(v[1]) > fabs(v[0]);
    return fabs(v[2]) > fabs(v[axis]) ? 2 : axis;
}

static void subtract(double difference[3], const ph_glu_tess_vertex *a, const ph_glu_tess_vertex *b)
{
    for (int i = 0; i < 3; i++)
        difference[i] = a->location[i] - b->location[i];
}

/* The normal of a large triangle among the vertices. Summing areas would not do, since the halves
 * of a figure of eight cancel. */
static void find_normal(const ph_glu_polygon *polygon, double normal[3])
{
    const ph_glu_tess_vertex *vertices = polygon->vertices.items;
    int least[3] = {0}, greatest[3] = {0};
    double extent[3];
    for (int axis = 0; axis < 3; axis++) {
        for (int i = 0; i < polygon->vertices.count; i++) {
            if (vertices[i].location[axis] < vertices[least[axis]].location[axis])
                least[axis] = i;
            if (vertices[i].location[axis] > vertices[greatest[axis]].location[axis])
                greatest[axis] = i;
        }
        extent[axis] =
            vertices[greatest[axis]].location[axis] - vertices[least[axis]].location[axis];
    }
    const int axis = longest_axis(extent);
    double base[3], largest = 0;
    subtract(base, &vertices[least[axis]], &vertices[greatest[axis]]);
    for (int i = 0; i < 3 && extent[axis] > 0; i++)
        base[i] /= extent[axis];
    for (int i = 0; i < polygon->vertices.count; i++) {
        double side[3], candidate[3];
        subtract(side, &vertices[i], &vertices[greatest[axis]]);
        ph_glu_cross(candidate, base, side);
        const double size = fabs(candidate[longest_axis(candidate)]);
        if (size > largest) {
            largest = size;
            memcpy(normal, candidate, sizeof candidate);
        }
    }
}

static double signed_area(const ph_glu_outline *outline)
{
    const ph_glu_position *positions = outline->positions.items;
    double area = 0;
    for (int i = 0; i < outline->segments.count; i++) {
        const ph_glu_position from = positions[outline->segments.items[i].from];
        const ph_glu_position to = positions[outline->segments.items[i].to];
        area += (from.x - to.x) * ((from.y - positions[0].y) + (to.y - positions[0].y));
    }
    return area / 2;
}

/* Drops the axis nearest the normal, which rounds nothing. A normal that we chose points so that
 * the contours' signed areas sum to no less than zero. */
static bool flatten(ph_glu_polygon *polygon, const double given[3])
{
    double normal[3] = {given[0], given[1], given[2]};
    const bool chosen = normal[longest_axis(normal)] == 0;
    if (chosen)
        find_normal(polygon, normal);
    const int axis = longest_axis(normal);
    const double sign = normal[axis] < 0 ? -1 : 1;
    ph_glu_outline *outline = &polygon->outline;
    for (int i = 0; i < polygon->vertices.count; i++) {
        const double *location = polygon->vertices.items[i].location;
        const ph_glu_position position = {location[(axis + 1) % 3],
                                          sign * location[(axis + 2) % 3]};
        if (!PH_LIST_ADD(outline->positions, position))
            return false;
    }
    if (chosen && signed_area(outline) < 0)
        for (int i = 0; i < outline->positions.count; i++)
            outline->positions.items[i].y *= -1;
    return true;
}

static GLenum tessellate(const GLUtesselator *tess, ph_glu_polygon *polygon)
{
    if (polygon->out_of_memory)
        return GLU_OUT_OF_MEMORY;
    if (polygon->vertices.count == 0)
        return 0;
    ph_glu_mesh mesh = {0};
    const bool built =
        flatten(polygon, tess->normal) && ph_glu_mesh_build(&mesh, &polygon->outline, tess->rule);
    const GLenum error = built ? ph_glu_tess_output(tess, polygon, &mesh) : GLU_OUT_OF_MEMORY;
    ph_glu_mesh_free(&mesh);
    return error;
}

PH_GLU(void) gluTessEndPolygon(GLUtesselator *tess)
{
    PH_DEFAULT_FLOAT_MODE;
    require_state(tess, PH_GLU_IN_POLYGON);
    /* Work on a copy, so that a callback may use the object again, or delete it. */
    GLUtesselator job = *tess;
    tess->polygon = (ph_glu_polygon){0};
    tess->state = PH_GLU_DORMANT;
    tess->data = NULL;
    const GLenum error = tessellate(&job, &job.polygon);
    free_polygon(&job.polygon);
    if (error)
        report(&job, error);
}

PH_GLU(void) gluBeginPolygon(GLUtesselator *tess)
{
    gluTessBeginPolygon(tess, NULL);
    gluTessBeginContour(tess);
}

PH_GLU(void) gluNextContour(GLUtesselator *tess, GLenum type)
{
    (void)type; /* A hint that the winding rule makes needless. */
    gluTessEndContour(tess);
    gluTessBeginContour(tess);
}

PH_GLU(void) gluEndPolygon(GLUtesselator *tess)
{
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
}
