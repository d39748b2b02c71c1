/* The row converter's quick routes against its general one. */
#include <string.h>

#include "image/rows.h"
#include "support/random.h"
#include "support/test.h"

enum { LONGEST = 300, ROOM = 8192 };

static void fill(random_source *random, void *memory, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)memory)[i] = (uint8_t)random_bits(random);
}

static void quick_routes_equal_the_general_one(void **state)
{
    (void)state;
    static const GLenum formats[] = {
        GL_RGBA, GL_BGRA, GL_RGB, GL_BGR, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_ALPHA};
    random_source random = {1};
    for (int trial = 0; trial < 2000; trial++) {
        const int count = random_int(&random, 0, trial % 2 ? 20 : LONGEST);
        const int x = random_int(&random, 0, 5);
        const GLenum format = random_element(&random, formats);
        const bool as_word = (format == GL_RGBA || format == GL_BGRA) && trial % 3 == 0;
        const ph_image image = {
            2, count, 1, 1, format, as_word ? GL_UNSIGNED_INT_8_8_8_8_REV : GL_UNSIGNED_BYTE, NULL};
        ph_image_layout layout;
        assert_int_equal(ph_image_lay_out(&layout, &image, &PH_TIGHT_STORE), PH_FORMAT_VALID);
        ph_converter routes[2] = {ph_unpacker(&layout, PH_COLORS, NULL)};
        assert_non_null(routes[0].quick);
        routes[1] = routes[0];
        routes[1].quick = NULL;

        uint8_t given[4 * (LONGEST + 8)], packed[2][sizeof given] = {{0}};
        uint32_t colors[LONGEST], unpacked[2][LONGEST + 1] = {{0}};
        fill(&random, given, sizeof given);
        fill(&random, colors, sizeof colors);
        for (int route = 0; route < 2; route++) {
            ph_unpack_row(&routes[route], given, x, count, unpacked[route]);
            ph_pack_row(&routes[route], packed[route], x, count, colors);
        }
        assert_memory_equal(unpacked[0], unpacked[1], sizeof unpacked[0]);
        assert_memory_equal(packed[0], packed[1], sizeof packed[0]);
    }
}

static ph_pixel_store random_store(random_source *random)
{
    ph_pixel_store store = {0};
    store.swap_bytes = random_chance(random, 0.5F);
    store.lsb_first = random_chance(random, 0.5F);
    store.row_length = random_int(random, 0, 90);
    store.image_height = random_int(random, 0, 3);
    store.skip_pixels = random_int(random, 0, 20);
    store.skip_rows = random_int(random, 0, 2);
    store.skip_images = random_int(random, 0, 1);
    store.alignment = 1 << random_int(random, 0, 3);
    return store;
}

static void unpack_indices(const ph_image *image, const ph_pixel_store *store, int y, int z,
                           uint32_t *indices)
{
    ph_image_layout layout;
    ph_image_lay_out(&layout, image, store);
    const ph_converter unpacker = ph_unpacker(&layout, PH_COLOR_INDICES, NULL);
    ph_unpack_row(&unpacker, (const uint8_t *)image->pixels + ph_image_row(&layout, y, z), 0,
                  image->width, indices);
}

static void a_tight_copy_reads_as_the_original_does(void **state)
{
    (void)state;
    static const GLenum types[] = {GL_BITMAP, GL_BYTE, GL_UNSIGNED_SHORT, GL_INT};
    random_source random = {2};
    uint8_t given[ROOM], copy[ROOM];
    fill(&random, given, sizeof given);
    for (int trial = 0; trial < 1000; trial++) {
        const ph_pixel_store store = random_store(&random);
        const ph_image image = {3, 1 + trial % 79, 2, 2, GL_COLOR_INDEX, types[trial % 4], given};
        ph_image tight = image;
        tight.pixels = copy;
        ph_image_copy_tight(&image, &store, copy);
        for (int row = 0; row < 4; row++) {
            uint32_t expected[LONGEST], actual[LONGEST];
            unpack_indices(&image, &store, row % 2, row / 2, expected);
            unpack_indices(&tight, &PH_TIGHT_STORE, row % 2, row / 2, actual);
            assert_memory_equal(actual, expected, image.width * sizeof *actual);
        }
    }
}

static void bits_unpacked_by_the_word_equal_those_unpacked_singly(void **state)
{
    (void)state;
    random_source random = {3};
    uint8_t given[ROOM];
    fill(&random, given, sizeof given);
    for (int trial = 0; trial < 1000; trial++) {
        const ph_pixel_store store = random_store(&random);
        const ph_image image = {2, 1 + trial % 100, 2, 1, GL_COLOR_INDEX, GL_BITMAP, given};
        const int stride = (image.width + 31) / 32;
        ph_image_layout layout;
        uint32_t words[8];
        ph_image_lay_out(&layout, &image, &store);
        ph_unpack_bits(&layout, given + ph_image_row(&layout, 0, 0), 0, image.width, 2, words);
        for (int y = 0; y < 2; y++) {
            uint32_t bits[LONGEST] = {0};
            unpack_indices(&image, &store, y, 0, bits);
            for (int x = 0; x < 32 * stride; x++)
                assert_int_equal(words[y * stride + x / 32] >> x % 32 & 1, bits[x]);
        }
    }
}

static void an_image_larger_than_memory_has_no_size(void **state)
{
    (void)state;
    const ph_image image = {3, INT32_MAX, INT32_MAX, INT32_MAX, GL_RGBA, GL_FLOAT, ""};
    assert_true(ph_image_tight_size(&image) == SIZE_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quick_routes_equal_the_general_one),
        cmocka_unit_test(a_tight_copy_reads_as_the_original_does),
        cmocka_unit_test(bits_unpacked_by_the_word_equal_those_unpacked_singly),
        cmocka_unit_test(an_image_larger_than_memory_has_no_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
