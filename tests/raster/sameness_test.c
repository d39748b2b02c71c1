/* Every instruction set, thread count and fast path gives the same bytes. */
#include <string.h>

#include "platform/workers.h"
#include "raster/plan.h"
#include "raster/random_scene/scene.h"
#include "simd/isa.h"
#include "support/fixture.h"

enum { WIDTH = 157, HEIGHT = 83, PIXELS = WIDTH * HEIGHT };

typedef struct {
    GLuint color[PIXELS], depth[PIXELS], stencil[PIXELS];
} picture;

static void draw(const scene_recipe *recipe, picture *result)
{
    draw_random_scene(recipe, NULL);
    memcpy(result->color, fixture_pixels(), sizeof result->color);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, result->depth);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_STENCIL_INDEX, GL_UNSIGNED_INT, result->stencil);
}

/* `vary` changes the library to its variant of that number; false if there is no such variant. */
static void compare_variants(int scenes, int crowd, int variants, bool (*vary)(int variant))
{
    static picture expected, actual;
    int busy_scenes = 0;
    for (int seed = 0; seed < scenes; seed++) {
        const scene_recipe recipe = {seed, WIDTH, HEIGHT, false, crowd};
        for (int variant = 0; variant < variants; variant++) {
            fixture_close();
            if (!vary(variant))
                continue;
            fixture_open(WIDTH, HEIGHT);
            draw(&recipe, variant ? &actual : &expected);
            if (variant == 0)
                busy_scenes += fixture_count_pixels(fixture_pixel(0, 0)) < PIXELS * 99 / 100;
            else if (memcmp(&expected, &actual, sizeof actual) != 0)
                fail_msg("scene %d differs under variant %d", seed, variant);
        }
    }
    assert_true(busy_scenes > scenes / 2);
}

static bool use_instruction_set(int variant)
{
    return ph_isa_use((ph_isa)variant);
}

static bool use_threads(int variant)
{
    ph_set_thread_count(1 + variant * variant);
    return true;
}

static bool use_fast_paths(int variant)
{
    ph_use_fast_paths = variant;
    return true;
}

static void instruction_sets_agree(void **state)
{
    (void)state;
    compare_variants(500, 1, PH_ISAS, use_instruction_set);
    compare_variants(60, 150, PH_ISAS, use_instruction_set);
}

static void fast_paths_equal_the_general_path(void **state)
{
    (void)state;
    compare_variants(1000, 2, 2, use_fast_paths);
}

static void draw_gradient(float phase)
{
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        const float x = (float)(corner == 1 || corner == 2), y = (float)(corner >= 2);
        glColor4f(x * phase, y, 1 - x, phase > 0.5F ? x : y);
        glVertex2f(2 * x - 1, 2 * y - 1);
    }
    glEnd();
}

/* Random scenes seldom meet the few pairs of factors that have paths of their own. */
static void every_blend_function_equals_the_general_path(void **state)
{
    (void)state;
    static const GLenum factors[] = {GL_ZERO,      GL_ONE,       GL_SRC_COLOR,
                                     GL_DST_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
                                     GL_DST_ALPHA};
    enum { COUNT = sizeof factors / sizeof factors[0] };
    for (int pair = 0; pair < COUNT * COUNT; pair++) {
        GLuint pixels[2][FIXTURE_SIZE * FIXTURE_SIZE];
        for (int variant = 0; variant < 2; variant++) {
            use_fast_paths(variant);
            glDisable(GL_BLEND);
            draw_gradient(0.4F);
            glEnable(GL_BLEND);
            glBlendFunc(factors[pair / COUNT], factors[pair % COUNT]);
            draw_gradient(1);
            memcpy(pixels[variant], fixture_pixels(), sizeof pixels[0]);
        }
        assert_memory_equal(pixels[0], pixels[1], sizeof pixels[0]);
    }
}

static void thread_counts_agree(void **state)
{
    (void)state;
    compare_variants(25, 800, 4, use_threads);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(instruction_sets_agree),
        gl_test(fast_paths_equal_the_general_path),
        gl_test(every_blend_function_equals_the_general_path),
        gl_test(thread_counts_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
