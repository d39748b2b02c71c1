/* Blocks of every mode and length make the primitives of section 2.6.1, by every route. Each vertex
 * carries its number as a texture coordinate. */
#include <stdlib.h>
#include <string.h>

#include "probe.h"
#include "routes.h"
#include "support/random.h"

enum { MOST_SHAPES = 3 * MOST_ROUTE_VERTICES };

/* The numbers of up to three vertices, starting with the least and keeping their cyclic order. */
typedef struct {
    int items[MOST_SHAPES][3], count;
} shapes;

static route_vertex vertices[MOST_ROUTE_VERTICES];
static shapes expected, actual;

static void make_vertices(void)
{
    random_source random = {1};
    for (int i = 0; i < MOST_ROUTE_VERTICES; i++) {
        /* Neighbours lie far apart, so that no primitive is too small to report. */
        static const GLfloat corners[][2] = {{4, 4}, {44, 4}, {52, 36}, {24, 52}, {2, 32}};
        vertices[i] = (route_vertex){.texcoord = {(GLfloat)i}, .edge = GL_TRUE};
        for (int axis = 0; axis < 2; axis++)
            vertices[i].position[axis] = corners[i % 5][axis] + random_float(&random, 0, 8);
        for (int channel = 0; channel < 4; channel++)
            vertices[i].color[channel] = (GLubyte)random_bits(&random);
    }
}

static void add(shapes *list, int size, const int *numbers)
{
    int least = 0;
    for (int i = 1; i < size; i++)
        least = numbers[i] < numbers[least] ? i : least;
    assert_true(list->count < MOST_SHAPES);
    for (int i = 0; i < 3; i++)
        list->items[list->count][i] = i < size ? numbers[(least + i) % size] : -1;
    list->count++;
}

static void expect_polygon(int size, const int *numbers, bool outlined)
{
    if (!outlined)
        add(&expected, size, numbers);
    for (int i = 0; outlined && i < size; i++)
        add(&expected, 2, (int[]){numbers[i], numbers[(i + 1) % size]});
}

/* What vertex `i` completes. */
static void expect_vertex(GLenum mode, int i, int count, bool outlined)
{
    const bool is_ring = (mode == GL_LINE_LOOP && count > 1) || (mode == GL_POLYGON && count > 2);
    if (mode == GL_POINTS)
        add(&expected, 1, &i);
    else if (is_ring || (mode == GL_LINES && i % 2 == 1) || (mode == GL_LINE_STRIP && i > 0))
        add(&expected, 2, (int[]){(i + count - 1) % count, i});
    else if (mode == GL_TRIANGLES && i % 3 == 2)
        expect_polygon(3, (int[]){i - 2, i - 1, i}, outlined);
    else if (mode == GL_TRIANGLE_STRIP && i > 1)
        expect_polygon(3, (int[]){i - 2 + i % 2, i - 1 - i % 2, i}, outlined);
    else if (mode == GL_TRIANGLE_FAN && i > 1)
        expect_polygon(3, (int[]){0, i - 1, i}, outlined);
    else if (mode == GL_QUADS && i % 4 == 3)
        expect_polygon(4, (int[]){i - 3, i - 2, i - 1, i}, outlined);
    else if (mode == GL_QUAD_STRIP && i > 2 && i % 2 == 1)
        expect_polygon(4, (int[]){i - 3, i - 2, i, i - 1}, outlined);
}

static int compare_shapes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(int[3]));
}

static void collect_shapes(void)
{
    const int count = probe_stop();
    actual.count = 0;
    for (int i = 0; i < count; i++) {
        int numbers[3] = {0};
        assert_in_range(probed(i)->count, 1, 3);
        for (int corner = 0; corner < probed(i)->count && corner < 3; corner++) {
            const probed_vertex *vertex = &probed(i)->vertices[corner];
            const int number = numbers[corner] = (int)vertex->texcoord[0];
            assert_in_range(number, 0, MOST_ROUTE_VERTICES - 1);
            assert_near(vertex->window[0], vertices[number].position[0], 0.01);
            assert_near(vertex->color[1], vertices[number].color[1] / 255.0, 1e-5);
        }
        add(&actual, probed(i)->count, numbers);
    }
}

/* Quadrilaterals and polygons are outlined, since they may be reported in pieces when filled. */
static void start_block(GLenum mode, int count)
{
    const bool outlined = mode >= GL_QUADS;
    expected.count = 0;
    for (int i = 0; i < count; i++)
        expect_vertex(mode, i, count, outlined);
    glPolygonMode(GL_FRONT_AND_BACK, outlined ? GL_LINE : GL_FILL);
    probe_start();
}

static void check_block(const char *how, int way, GLenum mode, int count)
{
    collect_shapes();
    if (mode >= GL_QUADS || mode == GL_LINE_LOOP) {
        qsort(expected.items, (size_t)expected.count, sizeof *expected.items, compare_shapes);
        qsort(actual.items, (size_t)actual.count, sizeof *actual.items, compare_shapes);
    }
    if (actual.count != expected.count ||
        memcmp(actual.items, expected.items, sizeof *actual.items * actual.count) != 0)
        fail_msg("%s %d, mode %u, %d vertices: %d primitives, which are not the %d expected", how,
                 way, mode, count, actual.count, expected.count);
    assert_gl_error(GL_NO_ERROR);
}

/* Mesa feeds back nothing for the outlines. */
enum { LAST_MODE = IS_MESA ? GL_TRIANGLE_FAN : GL_POLYGON };

static void check_every_route(int count)
{
    for (GLenum mode = GL_POINTS; mode <= LAST_MODE; mode++) {
        for (route way = 0; way < SOUND_ROUTES; way++) {
            start_block(mode, count);
            send_block(way, mode, vertices, count);
            check_block("route", (int)way, mode, count);
        }
    }
}

static void short_blocks_make_only_their_complete_primitives(void **state)
{
    (void)state;
    for (int count = 0; count <= 9; count++)
        check_every_route(count);
}

#ifndef ON_MESA /* whose routes round differently, and whose own cuts show */
static void blocks_longer_than_a_batch_show_no_seam(void **state)
{
    (void)state;
    static const int counts[] = {1364, 1365, 1366, 2047, 2048, 2049, 7001};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        check_every_route(counts[i]);
}

static void a_flush_may_come_at_any_vertex(void **state)
{
    (void)state;
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        for (int before = 0; before <= 12; before++) {
            start_block(mode, 12);
            glBegin(mode);
            for (int i = 0; i <= 12; i++) {
                if (i == before)
                    rebind_context();
                if (i == 12)
                    break;
                glTexCoord2fv(vertices[i].texcoord);
                glColor4ubv(vertices[i].color);
                glVertex3fv(vertices[i].position);
            }
            glEnd();
            check_block("rebound at", before, mode, 12);
        }
    }
}

/* The late attribute widens the vertices, at times beyond what their batch can hold. */
static void an_attribute_may_start_to_vary_at_any_vertex(void **state)
{
    (void)state;
    static const int starts[] = {1, 500, 1023, 1024, 1025, 1364, 1365, 1400, 1500};
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        for (size_t n = 0; n < sizeof starts / sizeof *starts; n++) {
            start_block(mode, 1500);
            glBegin(mode);
            for (int i = 0; i < 1500; i++) {
                glTexCoord2fv(vertices[i].texcoord);
                glColor4ubv(vertices[i].color);
                glVertex3fv(vertices[i].position);
                if (i + 1 >= starts[n])
                    glNormal3i(i, (int)n, (int)mode);
            }
            glEnd();
            check_block("normals from", starts[n], mode, 1500);
            draw_point(-1, -1); /* so that the next layout starts narrow */
        }
    }
}

static void every_route_draws_the_same_picture(void **state)
{
    (void)state;
    static uint8_t first[FIXTURE_SIZE * FIXTURE_SIZE * 4];
    fixture_use_window_coordinates();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        for (route way = 0; way < ROUTES; way++) {
            glClear(GL_COLOR_BUFFER_BIT);
            send_block(way, mode, vertices, 24);
            if (way == 0)
                memcpy(first, fixture_pixels(), sizeof first);
            assert_true(fixture_count_pixels(0) < FIXTURE_SIZE * FIXTURE_SIZE - 10);
            assert_memory_equal(fixture_pixels(), first, sizeof first);
        }
    }
}

/* Vertex i of a line that runs to and fro is at pixel i of its rows, so dashes follow from i. */
static void a_stipple_runs_on_through_a_long_strip(void **state)
{
    (void)state;
    enum { COUNT = FIXTURE_SIZE * FIXTURE_SIZE, FACTOR = 3 };
    static route_vertex path[COUNT];
    for (int i = 0; i < COUNT; i++) {
        const int y = i / FIXTURE_SIZE, along = i % FIXTURE_SIZE;
        const int x = y % 2 ? FIXTURE_SIZE - 1 - along : along;
        path[i] = (route_vertex){{(GLfloat)x + 0.5F, (GLfloat)y + 0.5F}, .color = {255, 0, 0, 255}};
    }
    fixture_use_window_coordinates();
    glLineStipple(FACTOR, 0x00FF);
    glEnable(GL_LINE_STIPPLE);
    for (route way = 0; way < ROUTES; way++) {
        glClear(GL_COLOR_BUFFER_BIT);
        send_block(way, GL_LINE_STRIP, path, COUNT);
        for (int i = 0; i < COUNT - 1; i++)
            assert_pixel((int)path[i].position[0], (int)path[i].position[1],
                         i / FACTOR % 16 < 8 ? 0xFF0000FF : 0);
    }
}

static void edge_flags_hide_edges(void **state)
{
    (void)state;
    route_vertex quad[4];
    memcpy(quad, vertices, sizeof quad);
    quad[1].edge = quad[2].edge = GL_FALSE;
    for (route way = 0; way < ROUTES; way++) {
        start_block(GL_QUADS, 0);
        add(&expected, 2, (int[]){0, 1});
        add(&expected, 2, (int[]){3, 0});
        send_block(way, GL_QUADS, quad, 4);
        check_block("route", (int)way, GL_QUADS, 4);
    }
}
#endif

static void thousands_of_small_blocks_keep_their_order(void **state)
{
    (void)state;
    for (int listed = 0; listed <= !IS_MESA; listed++) {
        probe_start();
        if (listed)
            glNewList(1, GL_COMPILE);
        expected.count = 0;
        for (int i = 0; i < 6000; i += 2) {
            /* Each triangle block is incomplete, and so is the point after each line. */
            send_block(IMMEDIATE, i % 6 == 0 ? GL_LINE_STRIP : GL_LINES, vertices + i,
                       2 + (i % 6 > 0));
            send_block(IMMEDIATE, GL_TRIANGLES, vertices, 2);
            add(&expected, 2, (int[]){i, i + 1});
        }
        if (listed) {
            glEndList();
            glCallList(1);
        }
        check_block("listed", listed, GL_LINES, 6000);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(short_blocks_make_only_their_complete_primitives),
#ifndef ON_MESA
        gl_test(blocks_longer_than_a_batch_show_no_seam),
        gl_test(a_stipple_runs_on_through_a_long_strip),
        gl_test(a_flush_may_come_at_any_vertex),
        gl_test(an_attribute_may_start_to_vary_at_any_vertex),
        gl_test(every_route_draws_the_same_picture),
        gl_test(edge_flags_hide_edges),
#endif
        gl_test(thousands_of_small_blocks_keep_their_order),
    };
    make_vertices();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
