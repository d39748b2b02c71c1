/* A current OSMesa context for a test, on Pinhole or on Mesa: RGBA, with 24 bits of depth, 8 of
 * stencil and an accumulation buffer. Pixels count from the bottom left; colours are 0xRRGGBBAA. */
#ifndef SUPPORT_FIXTURE_H
#define SUPPORT_FIXTURE_H

#include "support/test.h"

#include <GL/gl.h>

enum { FIXTURE_SIZE = 64 };

/* An entry in cmocka's list that runs in a fresh context, FIXTURE_SIZE pixels square. */
#define gl_test(function)                                                                          \
    cmocka_unit_test_setup_teardown(function, fixture_set_up, fixture_tear_down)
int fixture_set_up(void **state);
int fixture_tear_down(void **state);

/* Replaces the fixture's context with a fresh one, cleared to its initial values. */
void fixture_open(int width, int height);
void fixture_close(void);
/* Loads matrices that make x and y window coordinates. Depth is (z + 1) / 2. */
void fixture_use_window_coordinates(void);

/* These finish drawing and read the context's memory, whatever the pixel store state is. */
const uint8_t *fixture_pixels(void);
uint32_t fixture_pixel(int x, int y);
int fixture_count_pixels(uint32_t color);
/* Writes a binary PPM file, to look at. */
void fixture_save(const char *path);

#define assert_gl_error(expected) assert_int_equal(glGetError(), expected)
#define assert_pixel(x, y, color) assert_pixel_near(x, y, color, 0)
#define assert_pixel_near(x, y, color, tolerance)                                                  \
    check_pixel(x, y, color, tolerance, __FILE__, __LINE__)
void check_pixel(int x, int y, uint32_t expected, int tolerance, const char *file, int line);

#endif
