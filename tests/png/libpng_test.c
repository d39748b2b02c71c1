/* We read what libpng writes, in every format, and it reads what we write. */
#include <png.h>
#include <zlib.h>

#include "image/png.h"
#include "scratch.h"
#include "support/random.h"

enum { MAX_SIDE = 260 };

static uint8_t rows[MAX_SIDE][MAX_SIDE * 8];
static png_bytep row_pointers[MAX_SIDE];
static random_source random_numbers = {4};

/* Runs, copies of the row above and noise, so that compression meets every kind of match. */
static void fill_rows(void)
{
    const int greatest = random_chance(&random_numbers, 0.5F) ? 255 : 1;
    for (int y = 0; y < MAX_SIDE; y++) {
        row_pointers[y] = rows[y];
        for (size_t i = 0; i < sizeof rows[y]; i++)
            rows[y][i] = y % 5 == 4     ? rows[y - 3][i]
                         : i % 400 > 99 ? 0
                                        : (uint8_t)random_int(&random_numbers, 0, greatest);
    }
}

static void write_with_libpng(int type, int depth, int width, int height)
{
    FILE *file = fopen("a.png", "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, width, height, depth, type, random_int(&random_numbers, 0, 1), 0, 0);
    png_set_filter(png, 0, PNG_FILTER_NONE << random_int(&random_numbers, 0, 4));
    png_set_compression_level(png, random_int(&random_numbers, 0, 3) * 3);
    png_set_compression_strategy(png, random_int(&random_numbers, Z_DEFAULT_STRATEGY, Z_FIXED));
    png_set_compression_buffer_size(png, random_int(&random_numbers, 6, 3000));
    png_set_gAMA(png, info, 0.7);
    png_color palette[256];
    uint8_t alphas[256];
    for (int i = 0; i < 256; i++) {
        palette[i] = (png_color){(png_byte)(i * 7), (png_byte)(255 - i), (png_byte)(i * i)};
        alphas[i] = (uint8_t)(i * 3);
    }
    if (type == PNG_COLOR_TYPE_PALETTE)
        png_set_PLTE(png, info, palette, 1 << depth);
    if (!(type & PNG_COLOR_MASK_ALPHA) && random_chance(&random_numbers, 0.5F))
        png_set_tRNS(png, info, alphas, depth < 8 ? 1 << (depth - 1) : 100,
                     &(png_color_16){.red = 1, .gray = 1});
    png_write_info(png, info);
    png_write_image(png, row_pointers);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(file);
}

/* Into `rows`, as the file holds them or as 8-bit RGBA. */
static void read_with_libpng(bool as_rgba)
{
    FILE *file = fopen("a.png", "rb");
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_benign_errors(png, 0);
    png_read_info(png, info);
    png_set_interlace_handling(png);
    if (as_rgba) {
        png_set_expand(png);
        png_set_scale_16(png);
        png_set_gray_to_rgb(png);
        png_set_add_alpha(png, 0xFFFF, PNG_FILLER_AFTER);
    }
    memset(rows, 0xAA, sizeof rows);
    png_read_image(png, row_pointers);
    png_read_end(png, NULL);
    png_destroy_read_struct(&png, &info, NULL);
    fclose(file);
}

static void every_format_reads_as_libpng_reads_it(void **state)
{
    (void)state;
    static const int types[][3] = {{PNG_COLOR_TYPE_GRAY, 1, 16},
                                   {PNG_COLOR_TYPE_PALETTE, 1, 8},
                                   {PNG_COLOR_TYPE_RGB, 8, 16},
                                   {PNG_COLOR_TYPE_GA, 8, 16},
                                   {PNG_COLOR_TYPE_RGBA, 8, 16}};
    for (int round = 0; round < 5 * 30; round++) {
        const int *type = types[round % 5];
        for (int depth = type[1]; depth <= type[2]; depth *= 2) {
            const int width = random_int(&random_numbers, 1, round % 2 ? 9 : MAX_SIDE);
            const int height = random_int(&random_numbers, 1, round % 3 ? MAX_SIDE : 9);
            fill_rows();
            write_with_libpng(type[0], depth, width, height);
            read_with_libpng(true);
            ph_png_image image;
            ph_png_error error;
            if (!ph_png_load("a.png", &image, &error))
                fail_msg("%s", error.text);
            for (int y = 0; y < height; y++)
                assert_memory_equal(image.pixmap.bottom_row + y * image.pixmap.stride,
                                    rows[height - 1 - y], 4 * width);
            ph_png_image_free(&image);
        }
    }
}

static void libpng_reads_our_pictures_and_depths(void **state)
{
    (void)state;
    static uint8_t given[MAX_SIDE][MAX_SIDE * 8];
    static uint16_t depths[MAX_SIDE * MAX_SIDE];
    ph_png_error error;
    for (int side = 1; side <= MAX_SIDE; side += 37) {
        fill_rows();
        memcpy(given, rows, sizeof given);
        const ph_pixmap pixmap = {given[side - 1], -(ptrdiff_t)sizeof given[0], side, side,
                                  PH_LAYOUT_RGBA};
        assert_true(ph_png_save("a.png", &pixmap, PH_PNG_WITH_ALPHA, &error));
        read_with_libpng(false);
        for (int y = 0; y < side; y++)
            assert_memory_equal(rows[y], given[y], 4 * side);

        for (int i = 0; i < side * side; i++)
            depths[i] = (uint16_t)(i * 77);
        assert_true(ph_png_save_grey16("a.png", depths, side, side, &error));
        read_with_libpng(false);
        for (int i = 0; i < side * side; i++)
            assert_int_equal(png_get_uint_16(&rows[side - 1 - i / side][i % side * 2]), depths[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(every_format_reads_as_libpng_reads_it),
        scratch_test(libpng_reads_our_pictures_and_depths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
