/* Pinhole's GLU beside the system's. */
#include "support/peer.h"

#include <math.h>

#include "peer_tests.h"
#include "polygons.h"

static void tessellated_areas_agree_under_each_rule(void **state)
{
    (void)state;
    random_source random = {5};
    int disputes = 0;
    for (int round = 0; round < 400; round++) {
        const polygon shape = random_polygon(&random, round % 2 ? SCATTERED : ON_GRID);
        for (GLenum rule = GLU_TESS_WINDING_ODD; rule <= GLU_TESS_WINDING_ABS_GEQ_TWO; rule++) {
            const tess_options options = {
                .rule = rule,
                .boundary_only = round % 4 == 1,
                .edge_flags = round % 4 == 3,
                .normal = {0, 0, round % 2 ? round % 3 - 1 : 1},
            };
            const tess_result ours = tessellate(&shape, &options);
            const tess_result *peer = peer_exchange(&ours, sizeof ours);
            /* The system's GLU places crossings with weights that are floats, and on rare
             * degenerate outlines it is wrong. Arithmetic settles those. */
            if (fabs(ours.area - peer->area) > 1e-5) {
                assert_near(ours.area, interior_area(&shape, rule), 1e-10);
                disputes++;
                continue;
            }
            assert_near(ours.boundary_length, peer->boundary_length, 1e-4);
            assert_int_equal(ours.loops, peer->loops);
            if (round % 2) {
                assert_int_equal(ours.triangles, peer->triangles);
                assert_int_equal(ours.combines, peer->combines);
            }
        }
    }
    assert_in_range(disputes, 0, 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        peer_test(tessellated_areas_agree_under_each_rule),
        peer_test(scaled_images_agree),
        peer_test(mipmaps_agree),
        peer_test(pictures_of_quadrics_agree),
        peer_test(pictures_of_nurbs_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
