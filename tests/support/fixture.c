#include "support/fixture.h"

#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>

static struct {
    OSMesaContext context;
    uint8_t *pixels;
    int width, height;
} fixture;

void fixture_open(int width, int height)
{
    fixture_close();
    fixture.context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    fixture.pixels = calloc((size_t)width * height, 4);
    fixture.width = width;
    fixture.height = height;
    assert_non_null(fixture.context);
    assert_true(
        OSMesaMakeCurrent(fixture.context, fixture.pixels, GL_UNSIGNED_BYTE, width, height));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void fixture_close(void)
{
    if (!fixture.context)
        return;
    OSMesaMakeCurrent(NULL, NULL, GL_UNSIGNED_BYTE, 0, 0);
    OSMesaDestroyContext(fixture.context);
    free(fixture.pixels);
    fixture.context = NULL;
    fixture.pixels = NULL;
}

int fixture_set_up(void **state)
{
    (void)state;
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    return 0;
}

int fixture_tear_down(void **state)
{
    (void)state;
    fixture_close();
    return 0;
}

void fixture_use_window_coordinates(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, fixture.width, 0, fixture.height, 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

const uint8_t *fixture_pixels(void)
{
    glFinish();
    return fixture.pixels;
}

static uint32_t color_of(const uint8_t *rgba)
{
    return (uint32_t)rgba[0] << 24 | rgba[1] << 16 | rgba[2] << 8 | rgba[3];
}

uint32_t fixture_pixel(int x, int y)
{
    assert_in_range(x, 0, fixture.width - 1);
    assert_in_range(y, 0, fixture.height - 1);
    return color_of(fixture_pixels() + 4 * ((size_t)y * fixture.width + x));
}

int fixture_count_pixels(uint32_t color)
{
    const uint8_t *pixels = fixture_pixels();
    int count = 0;
    for (size_t i = 0; i < (size_t)fixture.width * fixture.height; i++)
        count += color_of(pixels + 4 * i) == color;
    return count;
}

void fixture_save(const char *path)
{
    const uint8_t *pixels = fixture_pixels();
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fprintf(file, "P6\n%d %d\n255\n", fixture.width, fixture.height);
    for (int y = fixture.height - 1; y >= 0; y--)
        for (int x = 0; x < fixture.width; x++)
            fwrite(pixels + 4 * ((size_t)y * fixture.width + x), 1, 3, file);
    assert_int_equal(fclose(file), 0);
}

void check_pixel(int x, int y, uint32_t expected, int tolerance, const char *file, int line)
{
    const uint32_t actual = fixture_pixel(x, y);
    for (int shift = 0; shift < 32; shift += 8) {
        if (abs((int)(actual >> shift & 255) - (int)(expected >> shift & 255)) > tolerance) {
            print_error("pixel (%d, %d) is %08X, not %08X\n", x, y, actual, expected);
            _fail(file, line);
        }
    }
}
