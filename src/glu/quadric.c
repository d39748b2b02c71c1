/* GLU 1.3, chapter 6. Every quadric is a profile turned about the z axis: rings lie along the
 * profile, and spokes join them, clockwise from +y. */
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "glu/api.h"
#include "math/elementary.h"

/* Programs ask for absurd counts and rely on other GLUs stopping at this one. */
enum { MAX_STEPS = 239 };

struct GLUquadric {
    GLenum style, normals, orientation;
    bool textured;
    ph_glu_error_callback on_error;
};

typedef struct {
    double x, y;
} direction;

typedef struct {
    double outward, z;
} slope;

typedef struct {
    double radius, z;
    slope normal;
    slope band_normal; /* Halfway to the next ring. */
} ring;

typedef enum { SPHERE, CYLINDER, DISK } shape_kind;

typedef struct {
    const GLUquadric *quadric;
    shape_kind kind;
    int slices, bands;
    bool closed; /* The last spoke is the first. */
    ring rings[MAX_STEPS + 1];
    direction spokes[MAX_STEPS + 1];
    direction before_spoke[MAX_STEPS + 2]; /* Half a slice earlier; only for flat normals. */
} shape;

/* Reports the error unless the condition holds. */
static bool require(const GLUquadric *quadric, bool condition, GLenum error)
{
    if (!condition && quadric->on_error)
        quadric->on_error(error);
    return condition;
}

PH_GLU(GLUquadric *) gluNewQuadric(void)
{
    GLUquadric *quadric = malloc(sizeof *quadric);
    if (quadric)
        *quadric = (GLUquadric){GLU_FILL, GLU_SMOOTH, GLU_OUTSIDE, false, NULL};
    return quadric;
}

PH_GLU(void) gluDeleteQuadric(GLUquadric *quadric)
{
    free(quadric);
}

PH_GLU(void) gluQuadricCallback(GLUquadric *quadric, GLenum which, _GLUfuncptr callback)
{
    if (require(quadric, which == GLU_ERROR, GLU_INVALID_ENUM))
        quadric->on_error = (ph_glu_error_callback)callback;
}

PH_GLU(void) gluQuadricDrawStyle(GLUquadric *quadric, GLenum style)
{
    if (require(quadric, style >= GLU_POINT && style <= GLU_SILHOUETTE, GLU_INVALID_ENUM))
        quadric->style = style;
}

PH_GLU(void) gluQuadricNormals(GLUquadric *quadric, GLenum normals)
{
    if (require(quadric, normals >= GLU_SMOOTH && normals <= GLU_NONE, GLU_INVALID_ENUM))
        quadric->normals = normals;
}

PH_GLU(void) gluQuadricOrientation(GLUquadric *quadric, GLenum orientation)
{
    if (require(quadric, orientation == GLU_OUTSIDE || orientation == GLU_INSIDE, GLU_INVALID_ENUM))
        quadric->orientation = orientation;
}

PH_GLU(void) gluQuadricTexture(GLUquadric *quadric, GLboolean textured)
{
    quadric->textured = textured != GL_FALSE;
}

static void send_normal(const shape *s, direction around, slope along)
{
    const double sign = s->quadric->orientation == GLU_INSIDE ? -1 : 1;
    glNormal3f((float)(sign * along.outward * around.x), (float)(sign * along.outward * around.y),
               (float)(sign * along.z));
}

/* `facet_around` and `facet_along` give the normal if it is flat. */
static void send_vertex(const shape *s, int spoke, int ring_index, const direction *facet_around,
                        const slope *facet_along)
{
    const direction *around = &s->spokes[spoke];
    const ring *r = &s->rings[ring_index];
    const double x = r->radius * around->x, y = r->radius * around->y;
    if (s->kind != DISK && s->quadric->normals == GLU_SMOOTH)
        send_normal(s, *around, r->normal);
    else if (s->kind != DISK && s->quadric->normals == GLU_FLAT)
        send_normal(s, *facet_around, *facet_along);

    if (s->quadric->textured && s->kind == DISK) {
        const double diameter = 2 * s->rings[0].radius;
        glTexCoord2f((float)(x / diameter + 0.5), (float)(y / diameter + 0.5));
    } else if (s->quadric->textured) {
        const int height = s->kind == SPHERE ? s->bands - ring_index : ring_index;
        glTexCoord2f((float)(s->slices - spoke) / (float)s->slices,
                     (float)height / (float)s->bands);
    }
    glVertex3f((float)x, (float)y, (float)r->z);
}

/* Whether a band faces the right way when its later ring is sent first. */
static bool is_reversed(const shape *s)
{
    return (s->kind == SPHERE) != (s->quadric->orientation == GLU_INSIDE);
}

static void fill_band(const shape *s, int band)
{
    const int reversed = is_reversed(s);
    glBegin(GL_QUAD_STRIP);
    for (int i = 0; i <= s->slices; i++) {
        send_vertex(s, i, band + reversed, &s->before_spoke[i], &s->rings[band].band_normal);
        send_vertex(s, i, band + !reversed, &s->before_spoke[i], &s->rings[band].band_normal);
    }
    glEnd();
}

/* A band of which one ring is a point. */
static void fill_cap(const shape *s, int apex, int rim)
{
    const int descending = (apex > rim) != is_reversed(s);
    const slope *facet = &s->rings[apex < rim ? apex : rim].band_normal;
    glBegin(GL_TRIANGLE_FAN);
    send_vertex(s, 0, apex, &s->spokes[0], &s->rings[apex].normal);
    for (int step = 0; step <= s->slices; step++) {
        const int i = descending ? s->slices - step : step;
        send_vertex(s, i, rim, &s->before_spoke[i + descending], facet);
    }
    glEnd();
}

static void fill(const shape *s)
{
    int first = 0, end = s->bands;
    /* A textured pole has another s in each slice, so it cannot be a fan's centre. */
    const bool poles = s->kind == SPHERE && !s->quadric->textured;
    if (poles) {
        fill_cap(s, 0, 1);
        first++;
    }
    if (poles || (s->kind == DISK && s->rings[end].radius == 0)) {
        fill_cap(s, end, end - 1);
        end--;
    }
    for (int band = first; band < end; band++)
        fill_band(s, band);
}

static void draw_ring(const shape *s, int j)
{
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i <= s->slices; i++)
        send_vertex(s, i, j, &s->before_spoke[i], &s->rings[j].normal);
    glEnd();
}

static void draw_spoke(const shape *s, int i, GLenum mode)
{
    glBegin(mode);
    for (int j = 0; j <= s->bands; j++) {
        const bool on_ring = j == 0 || mode == GL_POINTS;
        send_vertex(s, i, j, &s->spokes[i],
                    on_ring ? &s->rings[j].normal : &s->rings[j - 1].band_normal);
    }
    glEnd();
}

/* A silhouette leaves out the edges between coplanar faces. */
static void draw_lines(const shape *s, bool silhouette)
{
    if (s->kind == DISK && s->rings[0].radius == s->rings[s->bands].radius) {
        draw_ring(s, 0);
        return;
    }
    for (int j = 0; j <= s->bands; j++) {
        const bool at_end = j == 0 || j == s->bands;
        if (s->kind == SPHERE ? !at_end : at_end || !silhouette)
            draw_ring(s, j);
    }
    for (int i = 0; i <= s->slices - s->closed; i++) {
        const bool on_border = !s->closed && (i == 0 || i == s->slices);
        if (on_border || !silhouette || s->kind != DISK)
            draw_spoke(s, i, GL_LINE_STRIP);
    }
}

/* Sets all but the rings. */
static void start_shape(shape *s, const GLUquadric *quadric, shape_kind kind, int slices, int bands,
                        double start, double sweep)
{
    s->quadric = quadric;
    s->kind = kind;
    s->slices = slices < MAX_STEPS ? slices : MAX_STEPS;
    s->bands = bands < MAX_STEPS ? bands : MAX_STEPS;
    s->closed = sweep == 360;
    for (int i = 0; i <= s->slices; i++)
        ph_sincos_degrees(start + sweep * i / s->slices, &s->spokes[i].x, &s->spokes[i].y);
    if (s->closed)
        s->spokes[s->slices] = s->spokes[0];
    for (int i = 0; quadric->normals == GLU_FLAT && i <= s->slices + 1; i++)
        ph_sincos_degrees(start + sweep * (i - 0.5) / s->slices, &s->before_spoke[i].x,
                          &s->before_spoke[i].y);
}

static void draw(const shape *s)
{
    if (s->quadric->style == GLU_FILL)
        fill(s);
    else if (s->quadric->style == GLU_POINT)
        for (int i = 0; i <= s->slices - s->closed; i++)
            draw_spoke(s, i, GL_POINTS);
    else
        draw_lines(s, s->quadric->style == GLU_SILHOUETTE);
}

/* Rings evenly spaced on a straight line, with both ends exact. */
static void set_straight_profile(shape *s, double first, double last, double height, slope normal)
{
    for (int j = 0; j <= s->bands; j++) {
        const double part = (double)j / s->bands;
        const double radius = j == s->bands ? last : first + (last - first) * part;
        s->rings[j] = (ring){radius, height * part, normal, normal};
    }
}

PH_GLU(void) gluSphere(GLUquadric *quadric, GLdouble radius, GLint slices, GLint stacks)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!require(quadric, slices >= 2 && stacks >= 1 && radius >= 0, GLU_INVALID_VALUE))
        return;
    shape s;
    start_shape(&s, quadric, SPHERE, slices, stacks, 0, 360);
    for (int j = 0; j <= s.bands; j++) {
        ring *r = &s.rings[j];
        ph_sincos_degrees(180.0 * j / s.bands, &r->normal.outward, &r->normal.z);
        if (quadric->normals == GLU_FLAT)
            ph_sincos_degrees(180 * (j + 0.5) / s.bands, &r->band_normal.outward,
                              &r->band_normal.z);
        r->radius = radius * r->normal.outward;
        r->z = radius * r->normal.z;
    }
    draw(&s);
}

PH_GLU(void)
gluCylinder(GLUquadric *quadric, GLdouble base, GLdouble top, GLdouble height, GLint slices,
            GLint stacks)
{
    PH_DEFAULT_FLOAT_MODE;
    const double slant = sqrt((base - top) * (base - top) + height * height);
    const bool sizes_valid = base >= 0 && top >= 0 && height >= 0 && slant > 0;
    if (!require(quadric, slices >= 2 && stacks >= 1 && sizes_valid, GLU_INVALID_VALUE))
        return;
    shape s;
    start_shape(&s, quadric, CYLINDER, slices, stacks, 0, 360);
    set_straight_profile(&s, base, top, height, (slope){height / slant, (base - top) / slant});
    draw(&s);
}

static void draw_disk(const GLUquadric *quadric, double inner, double outer, int slices, int loops,
                      double start, double sweep)
{
    PH_DEFAULT_FLOAT_MODE;
    const bool sizes_valid = outer > 0 && inner >= 0 && inner <= outer;
    if (!require(quadric, slices >= 2 && loops >= 1 && sizes_valid, GLU_INVALID_VALUE))
        return;
    if (fabs(sweep) > 360)
        sweep = 360;
    shape s;
    start_shape(&s, quadric, DISK, slices, loops, sweep < 0 ? start + sweep : start, fabs(sweep));
    set_straight_profile(&s, outer, inner, 0, (slope){0, 1});
    if (quadric->normals != GLU_NONE)
        send_normal(&s, (direction){0, 0}, s.rings[0].normal);
    draw(&s);
}

PH_GLU(void) gluDisk(GLUquadric *quadric, GLdouble inner, GLdouble outer, GLint slices, GLint loops)
{
    draw_disk(quadric, inner, outer, slices, loops, 0, 360);
}

PH_GLU(void)
gluPartialDisk(GLUquadric *quadric, GLdouble inner, GLdouble outer, GLint slices, GLint loops,
               GLdouble start, GLdouble sweep)
{
    draw_disk(quadric, inner, outer, slices, loops, start, sweep);
}
