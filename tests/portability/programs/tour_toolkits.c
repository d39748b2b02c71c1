#include "tour.h"

#include <pinhole/view.h>

typedef void(GLAPIENTRY *callback)(void);

static void light_from_an_angle(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glRotated(131.3, 0.7, 0.5, 0.1);
}

static void aim_cameras(const numbers *n)
{
    const GLdouble *d = n->d;
    GLint viewport[4] = {1, 2, WIDTH, HEIGHT};
    GLdouble view[16], lens[16], point[4] = {0};
    gluOrtho2D(-1.1, d[0], d[1], 1.3);
    gluPickMatrix(d[2], d[3], 150.3, 140.7, viewport);
    gluPerspective(47.3, d[4], 0.3, 9.1);
    glGetDoublev(GL_MODELVIEW_MATRIX, lens);
    glLoadIdentity();
    gluLookAt(d[5], d[6], d[7], d[8], d[9], d[10], d[11], d[12], d[13]);
    glGetDoublev(GL_MODELVIEW_MATRIX, view);
    note_doubles(lens, 16);
    note_doubles(view, 16);
    note(gluProject(d[14], d[15], d[16], view, lens, viewport, point, point + 1, point + 2));
    note_doubles(point, 3);
    note(gluUnProject(d[17], d[18], d[19], view, lens, viewport, point, point + 1, point + 2));
    note_doubles(point, 3);
    note(gluUnProject4(d[17], d[18], d[19], d[20], view, lens, viewport, d[21], d[22], point,
                       point + 1, point + 2, point + 3));
    note_doubles(point, 4);
}

static void draw_quadrics(const numbers *n)
{
    GLUquadric *quadric = gluNewQuadric();
    light_from_an_angle();
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 0.37, 11, 7);
    gluCylinder(quadric, 0.3, 0.1, n->d[0], 13, 3);
    gluDisk(quadric, 0.4, 0.55, 9, 2);
    gluPartialDisk(quadric, 0.6, 0.9, 7, 3, n->d[1], 211.1);
    gluDeleteQuadric(quadric);
}

static struct {
    GLdouble places[256][3];
    int count;
} crossings;

static void GLAPIENTRY combine(const GLdouble place[3], void *neighbours[4],
                               const GLfloat weights[4], void **vertex)
{
    (void)neighbours;
    note_doubles(place, 3);
    note_floats(weights, 4);
    *vertex = memcpy(crossings.places[crossings.count++ % 256], place, sizeof crossings.places[0]);
}

static void tessellate(const numbers *n)
{
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_BEGIN, (callback)glBegin);
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (callback)glVertex3dv);
    gluTessCallback(tessellator, GLU_TESS_END, glEnd);
    gluTessCallback(tessellator, GLU_TESS_COMBINE, (callback)combine);
    gluTessProperty(tessellator, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    gluTessProperty(tessellator, GLU_TESS_TOLERANCE, 0.1);
    if (n->visit % 2)
        gluTessNormal(tessellator, n->d[100], n->d[101], n->d[102]);
    gluTessBeginPolygon(tessellator, NULL);
    gluTessBeginContour(tessellator);
    for (int i = 0; i < 12; i++)
        gluTessVertex(tessellator, (GLdouble *)n->d + 3 * i, (GLdouble *)n->d + 3 * i);
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
}

static void draw_nurbs(const numbers *n)
{
    static GLfloat knots[] = {0, 0, 0, 0, 0.3F, 1, 1, 1, 1};
    static GLfloat loop[] = {0.1F, 0.1F, 0.9F, 0.2F, 0.7F, 0.9F, 0.2F, 0.8F, 0.1F, 0.1F};
    GLfloat *points = (GLfloat *)n->f;
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    light_from_an_angle();
    glEnable(GL_AUTO_NORMAL);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD,
                     n->visit % 4 ? GLU_DOMAIN_DISTANCE : GLU_PATH_LENGTH);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 33.3F);
    gluNurbsProperty(nurbs, GLU_U_STEP, 7.7F);
    gluNurbsProperty(nurbs, GLU_V_STEP, 9.1F);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 9, knots, 3, points + 100, 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 9, knots, 9, knots, 15, 3, points, 4, 4, GL_MAP2_VERTEX_3);
    if (n->visit % 2) {
        gluBeginTrim(nurbs);
        gluPwlCurve(nurbs, 5, loop, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(nurbs);
    }
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

static void scale_images(const numbers *n)
{
    const GLuint name = 1;
    GLfloat scaled[7 * 19] = {0};
    note(gluScaleImage(GL_ALPHA, 13, 11, GL_FLOAT, n->fraction, 7, 19, GL_FLOAT, scaled));
    note_floats(scaled, 7 * 19);
    glBindTexture(GL_TEXTURE_2D, name);
    note(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 23, 13, GL_RGB, GL_UNSIGNED_SHORT, n->us));
    glEnable(GL_TEXTURE_2D);
    draw_something(n, GL_TRIANGLES);
    glDeleteTextures(1, &name);
}

static void draw_shapes(const numbers *n)
{
    static void (*const solids[])(void) = {glutSolidTetrahedron, glutSolidOctahedron,
                                           glutSolidDodecahedron, glutSolidIcosahedron,
                                           glutSolidRhombicDodecahedron};
    static void (*const sized[])(double) = {glutSolidCube, glutSolidTeapot, glutWireTeacup,
                                            glutSolidTeaspoon};
    const GLdouble *d = n->d;
    light_from_an_angle();
    glutWireSphere(d[0], 9, 7);
    glutSolidCone(d[1], d[2], 7, 3);
    glutWireCylinder(d[3], d[4], 11, 3);
    glutSolidTorus(0.1, d[5], 7, 13);
    glutWireSierpinskiSponge(2, (double *)d + 6, d[9]);
    sized[n->visit % 4](d[10]);
    glScaled(0.3, 0.3, 0.3);
    solids[n->visit % 5]();
}

static void write_text(const numbers *n)
{
    const unsigned char text[] = "Wavy \xE9 text,\n1.5";
    glRasterPos2dv(n->d);
    glutBitmapString(GLUT_BITMAP_HELVETICA_12, text);
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, n->ub[0]);
    glScaled(0.002, 0.003, 1);
    glutStrokeCharacter(GLUT_STROKE_MONO_ROMAN, 'g');
    glutStrokeString(GLUT_STROKE_ROMAN, text);
    note(glutStrokeWidth(GLUT_STROKE_ROMAN, 'A' + n->visit));
    note(glutStrokeLength(GLUT_STROKE_ROMAN, text));
    note(glutBitmapLength(GLUT_BITMAP_TIMES_ROMAN_24, text));
    note_floats((GLfloat[]){glutStrokeLengthf(GLUT_STROKE_ROMAN, text),
                            glutStrokeWidthf(GLUT_STROKE_ROMAN, 'w'),
                            glutStrokeHeight(GLUT_STROKE_ROMAN)},
                3);
}

static void build_views(const numbers *n)
{
    const double *d = n->d;
    double view[16] = {0}, lens[16] = {0}, ray[6] = {0};
    pinhole_volume volume = {0};
    pinhole_jitter jitter = {0};
#define BUILD(call, matrix) (note(call), note_doubles(matrix, 16))
    BUILD(pinhole_view_look_at(view, d, d + 3, d + 6), view);
    BUILD(pinhole_view_reference(view, d, d + 3, d + 6), view);
    BUILD(pinhole_view_pilot(view, d, d[3], d[4], d[5]), view);
    BUILD(pinhole_view_isometric(view, d, 3.3), view);
    BUILD(pinhole_view_dimetric(view, d, 3.3, 0.7), view);
    BUILD(pinhole_view_trimetric(view, d, 3.3, 0.7, 0.8, 0.9), view);
    BUILD(pinhole_view_one_point(view, d, 3.3, d[3], d[4]), view);
    BUILD(pinhole_view_two_point(view, d, 3.3, d[3]), view);
    BUILD(pinhole_view_three_point(view, d, 3.3, d[3], d[4]), view);
    BUILD(pinhole_view_orbit(view, d, 3.3, d[3], d[4], d[5]), view);
    note(pinhole_volume_from_fov(&volume, 41.7, 1.3, 0.7, 9.9));
    note(pinhole_jitter_sample(&jitter, n->visit, 16, 0.1, 3.3));
    BUILD(pinhole_lens_cabinet(lens, &volume, 3.3, d[6]), lens);
    BUILD(pinhole_lens_oblique(lens, &volume, 3.3, 61.1, 47.7), lens);
    BUILD(pinhole_lens_jittered(lens, &volume, &jitter, WIDTH, HEIGHT), lens);
    note(pinhole_ray_through(ray, ray + 3, d[7], d[8], view, lens, (int[]){0, 0, WIDTH, HEIGHT}));
    note_doubles(ray, 6);
}

const stop toolkit_stops[] = {
    {"cameras", aim_cameras}, {"quadrics", draw_quadrics}, {"tessellation", tessellate},
    {"nurbs", draw_nurbs},    {"images", scale_images},    {"shapes", draw_shapes},
    {"text", write_text},     {"views", build_views},      {NULL, NULL},
};
