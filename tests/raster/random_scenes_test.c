/* Thousands of scenes with random state give the same pixels, queries and errors as on Mesa.
 *
 * A pixel agrees if each channel is within CHANNEL_TOLERANCE, here or one pixel away, since the
 * specification lets lines and edges move that far. A scene may have STRAY_PIXELS that do not:
 * where a test or a texel's edge falls between the two renderers' roundings.
 *
 * With a seed in the variable SCENE, the test draws that scene alone and saves both pictures. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "raster/random_scene/scene.h"
#include "support/fixture.h"
#include "support/likeness.h"
#include "support/peer.h"

enum {
    SIZE = 72,
    PIXELS = SIZE * SIZE,
    SCENES = 2000,
    CHANNEL_TOLERANCE = 10,
    STRAY_PIXELS = PIXELS / 100
};

static const GLenum queries[] = {
    GL_VIEWPORT,
    GL_SCISSOR_BOX,
    GL_DEPTH_RANGE,
    GL_MODELVIEW_MATRIX,
    GL_PROJECTION_MATRIX,
    GL_TEXTURE_MATRIX,
    GL_CURRENT_COLOR,
    GL_CURRENT_NORMAL,
    GL_CURRENT_TEXTURE_COORDS,
    GL_CURRENT_RASTER_POSITION,
    GL_CURRENT_RASTER_POSITION_VALID,
    GL_EDGE_FLAG,
    GL_SHADE_MODEL,
    GL_LIGHT_MODEL_AMBIENT,
    GL_COLOR_MATERIAL_PARAMETER,
    GL_CULL_FACE_MODE,
    GL_FRONT_FACE,
    GL_POLYGON_MODE,
    GL_POINT_SIZE,
    GL_LINE_WIDTH,
    GL_LINE_STIPPLE_PATTERN,
    GL_POLYGON_OFFSET_FACTOR,
    GL_FOG_COLOR,
    GL_FOG_MODE,
    GL_ALPHA_TEST_REF,
    GL_DEPTH_FUNC,
    GL_STENCIL_FUNC,
    GL_STENCIL_PASS_DEPTH_FAIL,
    GL_BLEND_SRC_RGB,
    GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION,
    GL_BLEND_EQUATION_ALPHA_EXT,
    GL_BLEND_COLOR,
    GL_LOGIC_OP_MODE,
    GL_COLOR_WRITEMASK,
    GL_TEXTURE_BINDING_2D,
    GL_MATRIX_MODE,
};

static int first_seed, end_seed = SCENES, seed, failures;

static void compare_queries(void)
{
    enum { QUERIES = sizeof queries / sizeof queries[0] };
    GLfloat ours[QUERIES + 1][16] = {{0}};
    ours[QUERIES][0] = (GLfloat)glGetError();
    for (int i = 0; i < QUERIES; i++)
        glGetFloatv(queries[i], ours[i]);
    const GLfloat *mesas = peer_exchange(ours, sizeof ours);
    for (int i = 0; i <= QUERIES; i++)
        for (int k = 0; k < 16; k++)
            if (!(ours[i][k] - mesas[16 * i + k] < 1e-4F &&
                  mesas[16 * i + k] - ours[i][k] < 1e-4F)) {
                print_error("scene %d: query %#x (0 is the error) gives %g, and %g on Mesa\n", seed,
                            i < QUERIES ? queries[i] : 0, ours[i][k], mesas[16 * i + k]);
                failures++;
                break;
            }
}

static int stray_pixels(const uint8_t *ours)
{
    return compare_pictures(ours, peer_exchange(ours, PIXELS * sizeof(uint32_t)), SIZE, SIZE,
                            CHANNEL_TOLERANCE)
        .unexplained;
}

/* Alpha, depth and stencil as the channels of a second picture. */
static const uint8_t *hidden_planes(void)
{
    static uint8_t picture[PIXELS][4], depth[PIXELS], stencil[PIXELS];
    glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, depth);
    glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    const uint8_t *colors = fixture_pixels();
    for (int i = 0; i < PIXELS; i++)
        memcpy(picture[i],
               (const uint8_t[4]){colors[4 * i + 3], depth[i], (uint8_t)(stencil[i] * 37), 0}, 4);
    return picture[0];
}

static void random_scenes_look_as_on_mesa(void **state)
{
    (void)state;
    for (seed = first_seed; seed < end_seed; seed++) {
        fixture_open(SIZE, SIZE); /* Mesa's glPopAttrib leaves some state behind */
        draw_random_scene(&(scene_recipe){seed, SIZE, SIZE, true, 1}, compare_queries);
        const int in_color = stray_pixels(fixture_pixels()),
                  in_others = stray_pixels(hidden_planes());
        if (in_color > STRAY_PIXELS || in_others > STRAY_PIXELS) {
            print_error("scene %d: %d stray pixels in colour, %d in the other planes\n", seed,
                        in_color, in_others);
            failures++;
        }
    }
    if (end_seed - first_seed == 1)
#ifdef ON_MESA
        fixture_save("mesa.ppm");
#else
        fixture_save("pinhole.ppm");
#endif
    fixture_close();
    assert_int_equal(failures, 0);
}

int main(void)
{
    /* Mesa's reference renderer: llvmpipe takes ten times as long, compiling each state. */
    setenv("GALLIUM_DRIVER", "softpipe", 0);
    const char *only = getenv("SCENE");
    if (only) {
        first_seed = (int)strtol(only, NULL, 10);
        end_seed = first_seed + 1;
    }
    const struct CMUnitTest tests[] = {peer_test(random_scenes_look_as_on_mesa)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
