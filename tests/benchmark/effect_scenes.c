/* Scenes in the less common states of CAD, science and demonstration programs. */
#include "kit.h"

#include <math.h>
#include <stdlib.h>

static mesh model;
static GLuint list;

static void set_up_chrome(void)
{
    list = make_list(knot, scaled_side(240), scaled_side(20));
    use_lens(1, 30);
    use_daylight();
    use_highlights(60);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glEnable(GL_TEXTURE_2D);
    make_texture(sky, 256, GL_RGB, GL_LINEAR);
    for (int i = 0; i < 2; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
}

static void draw_chrome(int frame)
{
    clear_to(0.15F, 0.1F, 0.1F);
    orbit(6, 40, 2 * frame);
    glCallList(list);
}

static void set_up_outlines(void)
{
    model = make_mesh(torus, scaled_side(96), scaled_side(32));
    use_lens(0.5, 20);
    use_daylight();
    glDisable(GL_CULL_FACE);
    glShadeModel(GL_FLAT);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glPolygonOffset(1, 1);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glEnable(GL_CLIP_PLANE0);
}

static void draw_outlines(int frame)
{
    clear_to(0.9F, 0.9F, 0.95F);
    orbit(3, 35, frame);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){-0.3, -0.5, -1, 0.9});
    glEnable(GL_LIGHTING);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glColor3f(0.9F, 0.7F, 0.3F);
    draw_elements(&model);
    glDisable(GL_LIGHTING);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glColor3f(0, 0, 0);
    draw_elements(&model);
}

static void set_up_spotlights(void)
{
    model = make_mesh(hills, scaled_side(100), scaled_side(100));
    use_lens(1, 100);
    use_daylight();
    use_highlights(20);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    for (int i = 0; i < 8; i++) {
        const GLfloat color[] = {noise(i, 0), noise(i, 1), noise(i, 2), 1};
        glEnable(GL_LIGHT0 + i);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, color);
        glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 40);
        glLightf(GL_LIGHT0 + i, GL_SPOT_EXPONENT, 8);
        glLightf(GL_LIGHT0 + i, GL_LINEAR_ATTENUATION, 0.03F);
    }
}

static void draw_spotlights(int frame)
{
    clear_to(0, 0, 0);
    orbit(17, 45, 0);
    for (int i = 0; i < 8; i++) {
        const float angle = 45 * i + 3 * frame;
        glLightfv(GL_LIGHT0 + i, GL_POSITION, FLOATS(6 * sine(angle), 5, 6 * cosine(angle), 1));
        glLightfv(GL_LIGHT0 + i, GL_SPOT_DIRECTION, FLOATS(0, -1, 0));
    }
    draw_strips(&model, false);
}

static void set_up_shadows(void)
{
    use_lens(1, 100);
    use_daylight();
    glEnable(GL_NORMALIZE);
}

/* Slabs float in the air. A slab's shadow volume is the slab, stretched away from the light. */
static void draw_slabs(bool as_volumes)
{
    static const GLfloat stretch[] = {1, 0, 0, 0, 1.6F,  4,     0.8F,  0,
                                      0, 0, 1, 0, -1.6F, -4.1F, -0.8F, 1};
    for (int i = 0; i < 40 * settings.scale; i++) {
        glPushMatrix();
        glTranslatef(24 * noise(i, 0) - 12, 1 + 4 * noise(i, 1), 20 * noise(i, 2) - 10);
        if (as_volumes)
            glMultMatrixf(stretch);
        else
            glScalef(1, 0.1F, 1);
        color_of_item(i, 1);
        draw_cube();
        glPopMatrix();
    }
}

static void draw_shadows(int frame)
{
    clear_to(0.3F, 0.4F, 0.6F);
    use_lens(1, 100);
    orbit(26, 35, frame);
    glColor3f(0.8F, 0.8F, 0.7F);
    draw_floor(18, 1);
    draw_slabs(false);

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDisable(GL_LIGHTING);
    glEnable(GL_STENCIL_TEST);
    glDepthMask(GL_FALSE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    draw_slabs(true);
    glCullFace(GL_FRONT);
    glStencilOp(GL_KEEP, GL_KEEP, GL_DECR);
    draw_slabs(true);

    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glStencilFunc(GL_NOTEQUAL, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    use_alpha_blending();
    use_window_coordinates();
    glColor4f(0, 0, 0, 0.5F);
    glRecti(0, 0, settings.width, settings.height);
    glPopAttrib();
}

/* Laid out as GL_C4UB_V3F. */
static struct {
    GLubyte color[4];
    GLfloat position[3];
} * stars;
enum { STARS = 200000 };

static void set_up_points(void)
{
    stars = allocate((size_t)STARS * settings.scale, sizeof *stars);
    for (int i = 0; i < STARS * settings.scale; i++) {
        const float radius = noise(i, 0),
                    angle = 500 * radius + 120.0F * (float)(i % 3) + 70 * noise(i, 1);
        stars[i].position[0] = 10 * radius * sine(angle);
        stars[i].position[1] = (noise(i, 2) - 0.5F) * (1.5F - radius);
        stars[i].position[2] = 10 * radius * cosine(angle);
        for (int channel = 0; channel < 4; channel++)
            stars[i].color[channel] =
                (GLubyte)(80 + 175 * (channel == 0 ? 1 - radius : noise(i, 3)));
    }
    glInterleavedArrays(GL_C4UB_V3F, 0, stars);
    use_lens(1, 100);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
}

static void draw_points(int frame)
{
    const int count = STARS * settings.scale;
    clear_to(0, 0, 0);
    orbit(17, 35, frame);
    glDrawArrays(GL_POINTS, 0, count);
    glPushAttrib(GL_ENABLE_BIT | GL_POINT_BIT);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    /* Not smooth: llvmpipe 22.3 gives a smooth point no partial coverage, which is other work. */
    glPointSize(5);
    glDrawArrays(GL_POINTS, 0, count / 50);
    glPopAttrib();
}

static void set_up_volume(void)
{
    enum { SIZE = 64 };
    GLubyte(*voxels)[SIZE][SIZE] = allocate(SIZE, sizeof *voxels);
    for (int i = 0; i < SIZE * SIZE * SIZE; i++) {
        const int x = i % SIZE, y = i / SIZE % SIZE, z = i / SIZE / SIZE;
        const float radius = sqrtf((x - 32) * (x - 32) + (y - 32) * (y - 32) + (z - 32) * (z - 32));
        voxels[z][y][x] =
            radius < 30 ? (GLubyte)(120 * fmaxf(0, sine(20 * x) * sine(17 * y) * sine(14 * z)) + 6)
                        : 0;
    }
    glTexImage3D(GL_TEXTURE_3D, 0, GL_INTENSITY, SIZE, SIZE, SIZE, 0, GL_LUMINANCE,
                 GL_UNSIGNED_BYTE, voxels);
    free(voxels);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_3D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    use_lens(1, 10);
}

static void draw_volume(int frame)
{
    const int slices = 32 * settings.scale;
    clear_to(0, 0, 0);
    glColor3f(1, 0.8F, 0.5F);
    for (int i = 0; i < slices; i++) {
        const float depth = (i + 0.5F) / slices - 0.5F;
        glMatrixMode(GL_TEXTURE);
        glLoadIdentity();
        glTranslatef(0.5F, 0.5F, 0.5F);
        glRotatef(20 + 2 * frame, 0.3F, 1, 0);
        glTranslatef(-0.5F, -0.5F, depth);
        glMatrixMode(GL_MODELVIEW);
        orbit(2.2F - depth, 0, 0);
        draw_textured_rectangle(-0.5F, -0.5F, 1, 1);
    }
}

const scene effect_scenes[] = {
    {"chrome", "a sphere map with separate specular colour", set_up_chrome, draw_chrome},
    {"outlines", "a cut-away model: flat, two-sided, offset and outlined", set_up_outlines,
     draw_outlines},
    {"spotlights", "eight spotlights and a local viewer", set_up_spotlights, draw_spotlights},
    {"shadows", "40 stencilled shadow volumes", set_up_shadows, draw_shadows},
    {"points", "200,000 points, and 4,000 large blended ones", set_up_points, draw_points},
    {"volume", "32 blended slices of a 3D texture", set_up_volume, draw_volume},
    {0},
};
