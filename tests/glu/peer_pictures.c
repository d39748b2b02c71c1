#include "support/fixture.h"
#include "support/likeness.h"
#include "support/peer.h"

#include <stdbool.h>

#include "peer_tests.h"
#include "splines.h"

enum { SIZE = 128 };

/* Two coloured lights and a texture show normals and texture coordinates. */
static void set_scene(void)
{
    static const GLubyte texels[] = {255, 255, 255, 255, 255, 90, 90,  255,
                                     90,  255, 90,  255, 90,  90, 255, 255};
    fixture_open(SIZE, SIZE);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){1, 1, 1, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){-1, -0.5F, -1, 0});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){1, 0.5F, 0, 1});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(1.1, -1.9, 2.6, 0, 0, 0.2, 0, 0, 1);
}

static void assert_picture_agrees(int scene, int tolerance, int strays)
{
    const uint8_t *ours = fixture_pixels();
    const likeness result =
        compare_pictures(ours, peer_exchange(ours, 4 * SIZE * SIZE), SIZE, SIZE, tolerance);
    assert_true(fixture_count_pixels(0) < SIZE * SIZE - 10);
    if (result.unexplained > strays)
        fail_msg("scene %d: %d pixels differ", scene, result.unexplained);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void pictures_of_quadrics_agree(void **state)
{
    (void)state;
    set_scene();
    GLUquadric *quadric = gluNewQuadric();
    for (int scene = 0; scene < 5 * 4 * 3 * 2 * 2; scene++) {
        const int shape = scene % 5;
        const GLenum style = GLU_POINT + scene / 5 % 4, normals = GLU_SMOOTH + scene / 20 % 3;
        const bool inside = scene / 60 % 2, textured = scene / 120;
        gluQuadricDrawStyle(quadric, style);
        gluQuadricNormals(quadric, normals);
        gluQuadricOrientation(quadric, inside ? GLU_INSIDE : GLU_OUTSIDE);
        gluQuadricTexture(quadric, textured);
        (textured ? glEnable : glDisable)(GL_TEXTURE_2D);
        (shape < 3 ? glEnable : glDisable)(GL_CULL_FACE);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, shape >= 3);
        glShadeModel(normals == GLU_FLAT ? GL_FLAT : GL_SMOOTH);
        /* The system's GLU has stray normals for flat points and silhouettes, and wrong ones on
         * a cone's inside and along its lines. Those shapes are compared unlit. */
        const bool flat_outline =
            normals == GLU_FLAT && (style == GLU_POINT || style == GLU_SILHOUETTE);
        const bool odd_cone =
            shape == 2 && (inside || style == GLU_LINE || style == GLU_SILHOUETTE);
        ((shape < 3 && flat_outline) || odd_cone ? glDisable : glEnable)(GL_LIGHTING);
        glNormal3f(0, 0, 1);
        if (shape == 0)
            gluSphere(quadric, 0.9, 9, 6);
        else if (shape < 3)
            gluCylinder(quadric, 0.7, shape == 1 ? 0.7 : 0.1, 0.8, 9, 3);
        else if (shape == 3)
            gluDisk(quadric, 0, 1, 9, 3);
        else
            gluPartialDisk(quadric, 0.3, 1, 7, 3, 40, -250);
        assert_picture_agrees(scene, 4, 4);
    }
    gluDeleteQuadric(quadric);
    fixture_close();
}

static void draw_nurbs(GLUnurbs *nurbs, int shape)
{
    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 1, 1, 0, 1, 1};
    GLfloat points[9][3];
    if (shape == 0) {
        make_circle(points, 0, 0, 0.8F);
        gluBeginCurve(nurbs);
        gluNurbsCurve(nurbs, 12, circle_knots, 3, (GLfloat *)points, 3, GL_MAP1_VERTEX_3);
        gluEndCurve(nurbs);
        return;
    }
    gluBeginSurface(nurbs);
    if (shape < 3) {
        send_torus(nurbs);
    } else {
        gluNurbsSurface(nurbs, 4, knots, 4, knots, 4, 2, corners, 2, 2, GL_MAP2_TEXTURE_COORD_2);
        send_sheet(nurbs, 0.3F);
    }
    if (shape == 2) {
        trim_circle(nurbs, 2.1F, 1.9F, 1.6F);
    } else if (shape == 4) {
        trim_circle(nurbs, 0.5F, 0.5F, 0.45F);
        trim_circle(nurbs, 0.45F, 0.55F, -0.2F);
    }
    gluEndSurface(nurbs);
}

/* The two place their samples differently, so they are compared where both are fine. */
void pictures_of_nurbs_agree(void **state)
{
    (void)state;
    const GLfloat methods[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE};
    set_scene();
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_CULL_FACE);
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 2);
    gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, 0.02F);
    gluNurbsProperty(nurbs, GLU_U_STEP, 40);
    gluNurbsProperty(nurbs, GLU_V_STEP, 40);
    for (int scene = 0; scene < 5 * 4; scene++) {
        gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, methods[scene / 5 % 3]);
        gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, scene < 15 ? GLU_FILL : GLU_OUTLINE_PATCH);
        glNormal3f(0, 0, 1); /* Mesa's evaluators change these. */
        glTexCoord2f(0.25F, 0.25F);
        draw_nurbs(nurbs, scene % 5);
        assert_picture_agrees(scene, 8, 10);
    }
    gluDeleteNurbsRenderer(nurbs);
    assert_gl_error(GL_NO_ERROR);
    fixture_close();
}
