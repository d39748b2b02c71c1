/* A time means something only if both renderers drew the same picture. */
#include "scene.h"
#include "support/fixture.h"
#include "support/likeness.h"
#include "support/peer.h"

#include <stdbool.h>

/* Filter weights, levels of detail and antialiasing may differ a little, within the specification.
 */
enum { TOLERANCE = 8, UNEXPLAINED_PER_THOUSAND = 1, DIFFERENT_PER_THOUSAND = 20, FRAME = 3 };

static void draw(const scene *each)
{
    fixture_open(settings.width, settings.height);
    if (each->set_up)
        each->set_up();
    each->draw(FRAME);
    assert_gl_error(GL_NO_ERROR);
}

static bool looks_as_on_mesa(const scene *each)
{
    const int area = settings.width * settings.height;
    draw(each);
    const uint8_t *ours = fixture_pixels(), *mesas = peer_exchange(ours, (size_t)4 * area);
    const likeness found =
        compare_pictures(ours, mesas, settings.width, settings.height, TOLERANCE);
    const bool alike = found.unexplained <= area / 1000 * UNEXPLAINED_PER_THOUSAND &&
                       found.different <= area / 1000 * DIFFERENT_PER_THOUSAND;
    print_message("%-10s %6d pixels differ, %6d not at an edge%s\n", each->name, found.different,
                  found.unexplained, alike ? "" : ": too many");
    return alike;
}

static void every_scene_looks_as_it_does_on_mesa(void **state)
{
    (void)state;
    const scene *const lists[] = {solid_scenes, textured_scenes, effect_scenes,
                                  flat_scenes,  fill_scenes,     NULL};
    int unlike = 0;
    for (const scene *const *list = lists; *list; list++)
        for (const scene *each = *list; each->name; each++)
            unlike += !looks_as_on_mesa(each);
    assert_int_equal(unlike, 0);
}

static void every_pick_hits_what_it_does_on_mesa(void **state)
{
    (void)state;
    for (const scene *each = picking_scenes; each->name; each++) {
        draw(each);
        const hit_records *mesas = peer_exchange(&hits, sizeof hits);
        assert_true(hits.count > 0);
        assert_int_equal(hits.count, mesas->count);
        for (GLuint record = 0, at = 0; record < (GLuint)hits.count; record++) {
            const GLuint *ours = hits.words + at, *theirs = mesas->words + at;
            assert_int_equal(ours[0], theirs[0]);
            assert_near(ours[1], theirs[1], 1e-6 * UINT32_MAX);
            assert_near(ours[2], theirs[2], 1e-6 * UINT32_MAX);
            assert_memory_equal(ours + 3, theirs + 3, ours[0] * sizeof(GLuint));
            at += 3 + ours[0];
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        peer_test(every_scene_looks_as_it_does_on_mesa),
        peer_test(every_pick_hits_what_it_does_on_mesa),
    };
    return cmocka_run_group_tests(tests, NULL, fixture_tear_down);
}
