/* The row converter's quick routes against its general one. */
#include <string.h>

#include "image/rows.h"
#include "platform/compiler.h"
#include "support/random.h"
#include "support/test.h"

enum { LONGEST = 300, ROOM = 8192 };

static void fill(random_source *random, void *memory, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)memory)[i] = (uint8_t)random_bits(random);
}

/* Any bits, or floats near the halfway points between steps. */
static void fill_with_elements(random_source *random, const ph_image_layout *layout, void *memory,
                               size_t size)
{
    fill(random, memory, size);
    for (size_t i = 0; layout->type->name == GL_FLOAT && i < size; i += sizeof(float)) {
        const float value = (float)random_int(random, -20, 540) / 510;
        if (random_chance(random, 0.8F))
            memcpy((char *)memory + i, &value, sizeof value);
    }
}

static void compare_with_the_general_route(random_source *random, const ph_converter *converter,
                                           bool packs)
{
    const int count = random_int(random, 0, random_chance(random, 0.5F) ? 20 : LONGEST);
    const int x = random_int(random, 0, 5);
    ph_converter routes[2] = {*converter, *converter};
    routes[1].quick = NULL;
    routes[1].tables = NULL;

    uint8_t given[16 * (LONGEST + 8)], packed[2][sizeof given] = {{0}};
    uint32_t words[LONGEST], unpacked[2][LONGEST + 1] = {{0}};
    fill_with_elements(random, &converter->layout, given, sizeof given);
    for (int i = 0; i < LONGEST; i++)
        words[i] = (uint32_t)random_bits(random) &
                   (converter->words == PH_DEPTHS ? PH_GREATEST_DEPTH : UINT32_MAX);
    for (int route = 0; route < 2; route++) {
        ph_unpack_row(&routes[route], given, x, count, unpacked[route]);
        if (packs)
            ph_pack_row(&routes[route], packed[route], x, count, words);
    }
    assert_memory_equal(unpacked[0], unpacked[1], sizeof unpacked[0]);
    assert_memory_equal(packed[0], packed[1], sizeof packed[0]);
}

static ph_image_layout layout_of(const GLenum format_and_type[2], int skipped)
{
    const ph_image image = {2, LONGEST, 1, 1, format_and_type[0], format_and_type[1], NULL};
    ph_image_layout layout;
    assert_int_equal(ph_image_lay_out(&layout, &image,
                                      &(ph_pixel_store){.alignment = 1, .skip_pixels = skipped}),
                     PH_FORMAT_VALID);
    return layout;
}

static void quick_routes_equal_the_general_one(void **state)
{
    (void)state;
    static const GLenum kinds[][2] = {{GL_RGBA, GL_UNSIGNED_BYTE},
                                      {GL_BGRA, GL_UNSIGNED_BYTE},
                                      {GL_RGB, GL_UNSIGNED_BYTE},
                                      {GL_BGR, GL_UNSIGNED_BYTE},
                                      {GL_LUMINANCE, GL_UNSIGNED_BYTE},
                                      {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE},
                                      {GL_ALPHA, GL_UNSIGNED_BYTE},
                                      {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV},
                                      {GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV},
                                      {GL_RGBA, GL_FLOAT},
                                      {GL_RGB, GL_FLOAT},
                                      {GL_LUMINANCE, GL_FLOAT},
                                      {GL_DEPTH_COMPONENT, GL_FLOAT}};
    random_source random = {1};
    for (size_t trial = 0; trial < 4000; trial++) {
        const ph_image_layout layout = layout_of(kinds[trial % PH_COUNT(kinds)], (int)trial % 3);
        const ph_converter unpacker = ph_unpacker(&layout, layout.format->content, NULL);
        assert_non_null(unpacker.quick);
        compare_with_the_general_route(&random, &unpacker, true);
    }
}

static void tables_equal_the_general_route(void **state)
{
    (void)state;
    static const GLenum kinds[][2] = {{GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
                                      {GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV},
                                      {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV},
                                      {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
                                      {GL_ABGR_EXT, GL_UNSIGNED_INT_8_8_8_8},
                                      {GL_RGB, GL_UNSIGNED_BYTE},
                                      {GL_BGRA, GL_BYTE},
                                      {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE},
                                      {GL_GREEN, GL_BYTE},
                                      {GL_COLOR_INDEX, GL_UNSIGNED_BYTE},
                                      {GL_STENCIL_INDEX, GL_BYTE},
                                      {GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE}};
    random_source random = {2};
    float map[16];
    for (size_t trial = 0; trial < 1000; trial++) {
        ph_transfer transfer = {
            .map_color = trial % 5 == 0, .index_offset = 3, .depth_scale = 0.7F};
        for (size_t i = 0; i < PH_COUNT(map); i++)
            map[i] = (float)random_int(&random, 0, 100) / 100;
        for (int i = 0; i < PH_PIXEL_MAPS; i++)
            transfer.maps[i] = (ph_pixel_map){8, map + i % 8};
        for (int channel = 0; channel < 4; channel++) {
            transfer.scale[channel] = 2 * map[channel] + 0.005F;
            transfer.bias[channel] = map[4 + channel] - 0.5F;
        }
        const ph_image_layout layout = layout_of(kinds[trial % PH_COUNT(kinds)], (int)trial % 3);
        const ph_pixel_content content = layout.format->content;
        ph_converter unpacker =
            ph_unpacker(&layout, content == PH_COLOR_INDICES ? PH_COLORS : content, &transfer);
        ph_unpack_tables tables;
        ph_tabulate(&unpacker, SIZE_MAX, &tables);
        assert_non_null(unpacker.tables);
        compare_with_the_general_route(&random, &unpacker, false);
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
        cmocka_unit_test(tables_equal_the_general_route),
        cmocka_unit_test(a_tight_copy_reads_as_the_original_does),
        cmocka_unit_test(bits_unpacked_by_the_word_equal_those_unpacked_singly),
        cmocka_unit_test(an_image_larger_than_memory_has_no_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
