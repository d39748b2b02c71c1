#include "tour.h"

#include "platform/compiler.h"

#define CHOICE(n, ...)                                                                             \
    (const GLenum[]){__VA_ARGS__}[(n)->visit % (sizeof((GLenum[]){__VA_ARGS__}) / sizeof(GLenum))]

void draw_something(const numbers *n, GLenum mode)
{
    glBegin(mode);
    for (int i = 0; i < 18; i++) {
        glColor4fv(n->fraction + 4 * i);
        glNormal3fv(n->f + 100 + 3 * i);
        glTexCoord3fv(n->f + 200 + 3 * i);
        glVertex3fv(n->f + 3 * i);
    }
    glEnd();
}

/* As each type. */
static void note_variable(GLenum name)
{
    GLint integers[16] = {0};
    GLfloat floats[16] = {0};
    GLdouble doubles[16] = {0};
    GLboolean booleans[16] = {0};
    glGetIntegerv(name, integers);
    glGetFloatv(name, floats);
    glGetDoublev(name, doubles);
    glGetBooleanv(name, booleans);
    note_floats(floats, 16);
    note_doubles(doubles, 16);
    for (int i = 0; i < 16; i++) {
        note(integers[i]);
        note(booleans[i]);
    }
}

static void give_every_type(const numbers *n)
{
#define GIVE(call, variable) (call, note_variable(variable))
    GIVE(glColor4bv(n->b), GL_CURRENT_COLOR);
    GIVE(glColor4sv(n->s), GL_CURRENT_COLOR);
    GIVE(glColor4iv(n->i), GL_CURRENT_COLOR);
    GIVE(glColor4ubv(n->ub), GL_CURRENT_COLOR);
    GIVE(glColor4usv(n->us), GL_CURRENT_COLOR);
    GIVE(glColor4uiv(n->ui), GL_CURRENT_COLOR);
    GIVE(glColor3d(n->d[0], n->d[1], n->d[2]), GL_CURRENT_COLOR);
    GIVE(glSecondaryColor3i(n->i[0], n->i[1], n->i[2]), GL_CURRENT_SECONDARY_COLOR);
    GIVE(glNormal3b(n->b[0], n->b[1], n->b[2]), GL_CURRENT_NORMAL);
    GIVE(glTexCoord2i(n->i[0], n->i[1]), GL_CURRENT_TEXTURE_COORDS);
    GIVE(glMultiTexCoord4dv(GL_TEXTURE0, n->d), GL_CURRENT_TEXTURE_COORDS);
    GIVE(glFogCoordd(n->d[0]), GL_CURRENT_FOG_COORD);
    GIVE(glIndexi(n->i[0]), GL_CURRENT_INDEX);
    GIVE(glRasterPos3dv(n->d), GL_CURRENT_RASTER_POSITION);
    GIVE(glWindowPos3dv(n->d), GL_CURRENT_RASTER_POSITION);
    GIVE(glLightModeliv(GL_LIGHT_MODEL_AMBIENT, n->i), GL_LIGHT_MODEL_AMBIENT);
    GIVE(glFogiv(GL_FOG_COLOR, n->i), GL_FOG_COLOR);
    GIVE(glClearDepth(n->d[0]), GL_DEPTH_CLEAR_VALUE);
    GIVE(glDepthRange(n->d[0], n->d[1]), GL_DEPTH_RANGE);
    GIVE(glAlphaFunc(GL_LESS, n->f[0]), GL_ALPHA_TEST_REF);
    GIVE(glPixelStoref(GL_UNPACK_SKIP_ROWS, n->fraction[0]), GL_UNPACK_SKIP_ROWS);
    glRectdv(n->d, n->d + 2);
    glRectiv(n->i, n->i + 2);
}

/* Enough vertices that the library must draw some before glEnd. */
static void fill_batches(const numbers *n)
{
    const GLuint list = glGenLists(1);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    if (n->visit % 2)
        glNewList(list, GL_COMPILE_AND_EXECUTE);
    glScaled(0.1, 0.1, 0.1);
    for (int block = 0; block < 300; block++) {
        glPushMatrix();
        glTranslated(n->d[block], n->d[block + 1], 0.1);
        glBegin(CHOICE(n, GL_POINTS, GL_LINE_LOOP, GL_TRIANGLE_STRIP));
        for (int i = 0; i < (block ? 4 : 5000); i++) {
            glColor3usv(n->us + (block + i) % 2000);
            glNormal3sv(n->s + i % 2000);
            glVertex3dv(n->d + (block + 3 * i) % 2000);
        }
        glEnd();
        glPopMatrix();
        glShadeModel(block % 7 ? GL_SMOOTH : GL_FLAT);
    }
    if (n->visit % 2) {
        glEndList();
        glCallLists(1, GL_UNSIGNED_INT, &list);
    }
    glDeleteLists(list, 1);
}

static void draw_arrays(const numbers *n)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2 + n->visit % 3, GL_DOUBLE, 0, n->d);
    glColorPointer(4, CHOICE(n, GL_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT), 0,
                   n->i);
    glDrawArrays(GL_TRIANGLES, 0, 18);
    glDrawElements(GL_LINES, 20, GL_UNSIGNED_BYTE, n->ub);
    glBegin(GL_QUADS);
    for (int i = 0; i < 8; i++)
        glArrayElement(n->ub[i]);
    glEnd();
}

static void transform(const numbers *n)
{
    const GLdouble *d = n->d + 300;
    glClipPlane(GL_CLIP_PLANE0, d + 20);
    glEnable(GL_CLIP_PLANE0);
    glMatrixMode(GL_PROJECTION);
    if (n->visit % 2)
        glFrustum(-0.3, 0.31, -0.29, 0.3, 0.3, 7.7);
    else
        glOrtho(-1.1, 1.2, -0.9, 1.3, -3.3, 3.1);
    note_variable(GL_PROJECTION_MATRIX);
    glMatrixMode(GL_MODELVIEW);
    glTranslated(d[0], d[1], -1.3);
    glRotated(117.3, d[2], d[3], d[4]);
    glRotatef(n->f[300], 0, 1, 0);
    if (n->visit % 3 == 0)
        glMultTransposeMatrixd(d + 5);
    note_variable(GL_MODELVIEW_MATRIX);
    glPolygonOffset(n->f[301], n->f[302]);
    glEnable(GL_POLYGON_OFFSET_FILL);
    draw_something(n, GL_TRIANGLES);
    draw_something(n, GL_LINES);
}

static void light_and_fog(const numbers *n)
{
    const GLfloat *f = n->f + 300, *fraction = n->fraction + 300;
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(CHOICE(n, GL_NORMALIZE, GL_RESCALE_NORMAL));
    glLightfv(GL_LIGHT0, GL_POSITION, f);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, f + 4);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, n->visit % 3 ? 180 : 77.7F);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, fraction[0]);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, fraction[1]);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, n->visit / 2 % 2);
    glMaterialiv(GL_FRONT, GL_SPECULAR, n->i);
    glMaterialf(GL_FRONT, GL_SHININESS, fraction[2]);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, (GLint)CHOICE(n, GL_LINEAR, GL_EXP, GL_EXP2));
    glFogf(GL_FOG_DENSITY, fraction[3]);
    glFogf(GL_FOG_START, f[8]);
    glFogf(GL_FOG_END, f[9]);
    draw_something(n, GL_TRIANGLES);
    glRasterPos3fv(f + 10);
    note_variable(GL_CURRENT_RASTER_COLOR);
    note_variable(GL_CURRENT_RASTER_DISTANCE);
}

static void antialias(const numbers *n)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(CHOICE(n, GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_LINE_STIPPLE));
    glLineStipple(2, n->us[0]);
    glLineWidth(n->visit < 8 ? 2.7F : n->fraction[300]);
    glPointSize(5.3F);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, n->fraction + 301);
    draw_something(n, GL_POINTS);
    draw_something(n, GL_LINE_STRIP);
    draw_something(n, GL_TRIANGLES);
}

static void texture(const numbers *n)
{
    const GLuint name = 1;
    const GLenum target = CHOICE(n, GL_TEXTURE_2D, GL_TEXTURE_3D);
    glBindTexture(target, name);
    glEnable(target);
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                    (GLint)CHOICE(n, GL_LINEAR_MIPMAP_LINEAR, GL_NEAREST, GL_LINEAR));
    glTexParameteri(target, GL_TEXTURE_WRAP_S,
                    (GLint)CHOICE(n, GL_REPEAT, GL_CLAMP, GL_MIRRORED_REPEAT, GL_CLAMP_TO_BORDER,
                                  GL_CLAMP_TO_EDGE));
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, n->fraction);
    glTexParameterf(target, GL_TEXTURE_LOD_BIAS, n->f[300]);
    if (target == GL_TEXTURE_2D)
        glTexImage2D(target, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_FLOAT, n->fraction);
    else
        glTexImage3D(target, 0, GL_RGB, 8, 8, 4, 0, GL_RGB, GL_SHORT, n->s);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE,
              (GLint)CHOICE(n, GL_SPHERE_MAP, GL_EYE_LINEAR, GL_REFLECTION_MAP, GL_SPHERE_MAP));
    glTexGendv(GL_S, GL_EYE_PLANE, n->d);
    glEnable(GL_TEXTURE_GEN_S);
    draw_something(n, GL_TRIANGLES);
    GLfloat texels[8 * 8 * 4] = {0};
    glGetTexImage(target, 1, GL_RGBA, GL_FLOAT, texels);
    note_floats(texels, PH_COUNT(texels));
    glDeleteTextures(1, &name);
}

static void transfer_pixels(const numbers *n)
{
    const GLfloat *f = n->f + 300;
    glPixelTransferf(GL_RED_SCALE, n->fraction[300]);
    glPixelTransferf(GL_GREEN_BIAS, f[0]);
    glPixelTransferf(GL_DEPTH_SCALE, n->fraction[301]);
    glPixelTransferi(GL_MAP_COLOR, n->visit % 4 == 3);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 16, n->fraction);
    glPixelMapuiv(GL_PIXEL_MAP_G_TO_G, 16, n->ui);
    glRasterPos2fv(f + 1);
    glPixelZoom(2.3F, f[3]);
    glDrawPixels(16, 16, GL_RGBA, GL_FLOAT, n->f);
    glBitmap(16, 16, f[4], f[5], 9.7F, f[6], n->ub);
    glDrawPixels(16, 16, GL_DEPTH_COMPONENT, GL_FLOAT, n->fraction);
    glRasterPos2fv(f + 7);
    glDrawPixels(16, 16, GL_RGB, CHOICE(n, GL_INT, GL_BYTE, GL_UNSIGNED_SHORT_5_6_5), n->i);
    glCopyPixels(30, 30, 70, 70, GL_COLOR);
    GLfloat row[WIDTH];
    glReadPixels(0, HEIGHT / 2, WIDTH, 1, CHOICE(n, GL_LUMINANCE, GL_DEPTH_COMPONENT), GL_FLOAT,
                 row);
    note_floats(row, WIDTH);
}

static void accumulate(const numbers *n)
{
    const GLfloat *f = n->f + 300, *fraction = n->fraction + 300;
    glClearAccum(f[0], f[1], f[2], f[3]);
    glClearColor(fraction[0], fraction[1], fraction[2], fraction[3]);
    glClearDepth(n->d[0]);
    glClear(GL_ACCUM_BUFFER_BIT | GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_something(n, GL_TRIANGLES);
    glAccum(GL_ACCUM, fraction[4]);
    glAccum(GL_MULT, fraction[5]);
    glAccum(GL_ADD, f[4]);
    glAccum(GL_RETURN, fraction[6]);
}

static void evaluate(const numbers *n)
{
    glMap2d(GL_MAP2_VERTEX_3, 0, 1.1, 3, 4, 0, 0.9, 12, 4, n->d);
    glMap1f(GL_MAP1_VERTEX_3, 0, 0.7F, 3, 6, n->f);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP1_VERTEX_3);
    glMapGrid1d(17, n->d[100], n->d[101]);
    glEvalMesh1(GL_LINE, 0, 17);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMapGrid2d(7, 0, 1, 7, 0, 1);
    glEvalMesh2(GL_FILL, 0, 7, 0, 7);
    glBegin(GL_LINE_STRIP);
    glEvalCoord2dv(n->d + 102);
    glEvalCoord1d(n->d[104]);
    glEvalPoint2(3, 5);
    glEnd();
}

static void select_and_feed_back(const numbers *n)
{
    static GLfloat feedback[4096];
    static GLuint hits[8];
    glScaled(1.7, 1.7, 1.7);
    glFeedbackBuffer(PH_COUNT(feedback), GL_4D_COLOR_TEXTURE, feedback);
    glRenderMode(GL_FEEDBACK);
    draw_something(n, GL_TRIANGLES);
    draw_something(n, GL_LINES);
    glSelectBuffer(PH_COUNT(hits), hits);
    note_floats(feedback, glRenderMode(GL_SELECT));
    draw_something(n, CHOICE(n, GL_TRIANGLES, GL_LINES, GL_POINTS));
    note(glRenderMode(GL_RENDER));
    note((int)hits[1]);
    note((int)hits[2]);
}

const stop gl_stops[] = {
    {"types", give_every_type}, {"batches", fill_batches},          {"arrays", draw_arrays},
    {"transforms", transform},  {"lighting", light_and_fog},        {"antialiasing", antialias},
    {"textures", texture},      {"pixels", transfer_pixels},        {"accumulation", accumulate},
    {"evaluators", evaluate},   {"feedback", select_and_feed_back}, {NULL, NULL},
};
