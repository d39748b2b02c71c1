/* What fragments carry: colour, depth and texture coordinates. */
#include <math.h>

#include "support/fixture.h"
#include "support/random.h"

static void use_lens(void)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 1000);
    glMatrixMode(GL_MODELVIEW);
}

/* One unit below the eye, from far behind it to z = -500. */
static void draw_ground(void)
{
    static const GLfloat corners[4][2] = {{-500, 500}, {500, 500}, {500, -500}, {-500, -500}};
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glVertex3f(corners[i][0], -1, corners[i][1]);
    }
    glEnd();
}

/* How far away the ground is in the middle of a row below the horizon. */
static double ground_distance(int row)
{
    return 1 / (1 - (row + 0.5) / (FIXTURE_SIZE / 2.0));
}

static void every_byte_of_colour_comes_back_exactly(void **state)
{
    (void)state;
    use_lens();
    for (uint32_t level = 0; level < 256; level++) {
        const uint32_t other = level * 7 & 255;
        glColor4ub(level, 255 - level, other, level);
        draw_ground();
        assert_int_equal(
            fixture_count_pixels(level << 24 | (255 - level) << 16 | other << 8 | level),
            FIXTURE_SIZE * FIXTURE_SIZE / 2);
    }
}

static void colour_is_corrected_for_perspective(void **state)
{
    (void)state;
    use_lens();
    glBegin(GL_QUAD_STRIP);
    for (int distance = 1; distance <= 9; distance += 8) {
        glColor3f((float)(distance - 1) / 8, 0, 0);
        glVertex3i(-9, -1, -distance);
        glVertex3i(9, -1, -distance);
    }
    glEnd();
    for (int row = 0; ground_distance(row) < 9; row++)
        assert_near(fixture_pixel(20, row) >> 24, 255 * (ground_distance(row) - 1) / 8, 1);
}

static void depth_is_that_of_the_plane(void **state)
{
    (void)state;
    use_lens();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_ground();
    for (int row = 0; row < FIXTURE_SIZE / 2; row++) {
        GLfloat depth;
        glReadPixels(40, row, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        assert_near(depth, 1000.0 / 999 * (1 - 1 / ground_distance(row)), 1e-4);
    }
}

static void a_second_pass_with_equal_depth_hits_the_same_pixels(void **state)
{
    (void)state;
    use_lens();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int pass = 0; pass < 2; pass++) {
        random_source random = {5};
        glDepthFunc(pass ? GL_EQUAL : GL_LESS);
        glShadeModel(pass ? GL_FLAT : GL_SMOOTH);
        (pass ? glDisable : glEnable)(GL_LIGHTING);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 300; i++) {
            GLfloat p[3];
            for (int axis = 0; axis < 3; axis++)
                p[axis] = random_float(&random, -30, axis < 2 ? 30 : 1);
            glVertex3fv(p);
        }
        glEnd();
    }
    const int white = fixture_count_pixels(0xFFFFFFFF);
    assert_true(white > FIXTURE_SIZE * FIXTURE_SIZE / 2);
    assert_int_equal(white + fixture_count_pixels(0), FIXTURE_SIZE * FIXTURE_SIZE);
}

static void texture_coordinates_in_the_tens_of_thousands_keep_their_fraction(void **state)
{
    (void)state;
    static const GLubyte stripes[4] = {0, 80, 160, 240};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 4, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, stripes);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_1D);
    glBegin(GL_QUAD_STRIP);
    for (int side = -1; side <= 1; side += 2) {
        glTexCoord1i(40000 + side * FIXTURE_SIZE / 8);
        glVertex2i(side, -1);
        glVertex2i(side, 1);
    }
    glEnd();
    for (int x = 0; x < FIXTURE_SIZE; x++)
        assert_int_equal(fixture_pixel(x, 9) >> 24, stripes[x % 4]);
}

static void trilinear_filtering_follows_the_logarithm_of_the_scale(void **state)
{
    (void)state;
    for (int level = 0; level <= 4; level++) {
        GLubyte texels[16 * 16][4] = {{0}};
        for (int i = 0; i < 16 * 16; i++)
            texels[i][0] = (GLubyte)(60 * level);
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGB8, 16 >> level, 16 >> level, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, texels);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
    for (int texels_a_pixel = 1; texels_a_pixel <= 16; texels_a_pixel++) {
        glBegin(GL_QUADS);
        for (int i = 0; i < 4; i++) {
            const int x = (i + 1) & 2, y = i & 2;
            glTexCoord2i(x * texels_a_pixel * FIXTURE_SIZE / 32, y);
            glVertex2i(x - 1, y - 1);
        }
        glEnd();
#ifdef ON_MESA
        const double tolerance = 6; /* llvmpipe's logarithm is linear between powers of two */
#else
        const double tolerance = 1;
#endif
        assert_near(fixture_pixel(30, 30) >> 24, 60 * log2(texels_a_pixel), tolerance);
    }
}

#ifndef ON_MESA /* which takes the distance's magnitude before it clips */
static void fog_is_right_on_ground_that_reaches_behind_the_camera(void **state)
{
    (void)state;
    use_lens();
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.2F);
    draw_ground();
    for (int row = 0; row < FIXTURE_SIZE / 2; row++)
        assert_near(fixture_pixel(20, row) >> 24, 255 * exp(-0.2 * ground_distance(row)), 1);
}
#endif

static void a_spotlight_with_attenuation_and_a_highlight_follows_the_equation(void **state)
{
    (void)state;
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, (const GLfloat[]){3, 0, 4, 1});
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.05F);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const GLfloat[]){1, 0, 0, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 10);
    glPointSize(2);
    glBegin(GL_POINTS);
    glVertex2i(0, 0);
    glEnd();
    const double strength = 0.8 * 0.8 / (1 + 0.05 * 5), matte = 0.2 * 0.2 + strength * 0.8 * 0.8;
    const uint32_t color = fixture_pixel(32, 32);
    assert_near(color >> 16 & 255, 255 * matte, 0.6);
    assert_near(color >> 24, 255 * (matte + strength * pow(1.8 / sqrt(0.36 + 1.8 * 1.8), 10)), 0.6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(every_byte_of_colour_comes_back_exactly),
        gl_test(colour_is_corrected_for_perspective),
        gl_test(depth_is_that_of_the_plane),
        gl_test(a_second_pass_with_equal_depth_hits_the_same_pixels),
        gl_test(texture_coordinates_in_the_tens_of_thousands_keep_their_fraction),
        gl_test(trilinear_filtering_follows_the_logarithm_of_the_scale),
#ifndef ON_MESA
        gl_test(fog_is_right_on_ground_that_reaches_behind_the_camera),
#endif
        gl_test(a_spotlight_with_attenuation_and_a_highlight_follows_the_equation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
