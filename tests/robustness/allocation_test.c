/* Fails each allocation of each kind of work in turn. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <string.h>

#include "apart.h"
#include "platform/workers.h"
#include "support/fixture.h"
#include "support/heap.h"

enum { SIDE = 160, PICTURE_BYTES = SIDE * SIDE * 4 };

static uint8_t image[PICTURE_BYTES];
static const GLfloat corners[] = {-1, -1, 0, 1, -0.5F, 0, -0.5F, 1, 0, 0.8F, 0.8F, 0};

static void draw_blocks(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glutSolidTorus(0.4, 0.8, 60, 90);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        glBegin(mode);
        for (int i = 0; i < 2100; i++) {
            glNormal3f(0, 0, (float)i / 2100);
            glVertex2f((float)(i % 7) / 100, (float)(i % 11) / 100);
        }
        glEnd();
    }
}

static void draw_arrays(void)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, 7);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glInterleavedArrays(GL_V3F, 0, NULL);
    glDrawArrays(GL_LINE_LOOP, 0, 4);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, "\3\1\2");
}

static void draw_textures(void)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_GEN_S);
    glRectf(-1, -1, 0, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, image + 9);
    glRectf(0, 0, 1, 1);
    glBindTexture(GL_TEXTURE_2D, 0);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 9, 9, 1, 1, 0);
    glRectf(0, -1, 1, 0);
}

static void draw_pixels(void)
{
    glRasterPos2f(-1, -1);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, corners);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glBitmap(30, 30, 0, 0, 50, 50, image);
    glCopyPixels(0, 0, 40, 40, GL_COLOR);
    glAccum(GL_LOAD, 0.5F);
    glAccum(GL_RETURN, 1);
}

static void draw_maps(void)
{
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, corners);
    glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(5, 0, 1, 5, 0, 1);
    glEvalMesh2(GL_LINE, 0, 5, 0, 5);
}

static void draw_with_stacks(void)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushMatrix();
    glScalef(0.5F, 0.5F, 1);
    glRectf(0, 0, 1, 1);
    glPopMatrix();
    glPopClientAttrib();
    glPopAttrib();
    glRectf(-1, -1, 0, 0);
}

/* The answers are drawn, so that a wrong one shows. */
static void draw_answers(void)
{
    static GLuint hits[64];
    static GLfloat feedback[64];
    GLuint query = 0, samples = 0;
    glSelectBuffer(64, hits);
    glFeedbackBuffer(64, GL_2D, feedback);
    glRenderMode(GL_SELECT);
    glRectf(0, 0, 2, 2);
    const GLint hit_count = glRenderMode(GL_FEEDBACK);
    glRectf(0, 0, 2, 2);
    const GLint value_count = glRenderMode(GL_RENDER);
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, 7);
    glRectf(0, 0, 0.1F, 0.1F);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(7, GL_QUERY_RESULT, &samples);
    glColor3ub(hit_count, value_count, samples);
    glRectf(-1, -1, 0, 0);
}

static void draw_list(void)
{
    glGenLists(40);
    glNewList(7, GL_COMPILE);
    glutSolidSphere(0.5, 9, 9);
    draw_arrays();
    draw_maps();
    draw_textures();
    glBitmap(30, 30, 0, 0, 0, 0, image);
    glCallLists(2, GL_BYTE, "\1\2");
    glEndList();
    glCallList(7);
}

/* The whole picture is right, or else the first error is GL_OUT_OF_MEMORY. Either way the context
 * draws afterwards, and frees all that it took. */
static void fail_each_allocation(void (*draw)(void))
{
    static uint8_t expected[PICTURE_BYTES];
    fixture_open(SIDE, SIDE);
    draw();
    memcpy(expected, fixture_pixels(), sizeof expected);
    assert_gl_error(GL_NO_ERROR);
    assert_true(fixture_count_pixels(0) < SIDE * SIDE);
    fixture_close();

    const size_t bytes_before = heap_bytes_in_use();
    int step = 0;
    for (bool failed = true; failed; step++) {
        fixture_open(SIDE, SIDE);
        heap_fail_after(step);
        draw();
        glFinish();
        failed = heap_stop_failing();
        const GLenum error = glGetError();
        const bool is_whole = memcmp(expected, fixture_pixels(), sizeof expected) == 0;
        if (error == GL_NO_ERROR ? !is_whole : !failed || error != GL_OUT_OF_MEMORY)
            fail_msg("allocation %d gives the error 0x%X", step, error);
        glDisable(GL_LIGHTING);
        glDisable(GL_TEXTURE_2D);
        glLoadIdentity();
        glColor3f(0, 0, 1);
        glRectf(-1, -1, 1, 1);
        assert_int_equal(fixture_count_pixels(0x0000FFFF), SIDE * SIDE);
        fixture_close();
        assert_int_equal(heap_bytes_in_use(), bytes_before);
    }
    print_message("%d allocations\n", step - 1);
    assert_true(step > 3);
}

static void with_one_and_three_threads(void **state)
{
    for (int threads = 1; threads <= 3; threads += 2) {
        ph_set_thread_count(threads);
        fail_each_allocation(*(void (**)(void)) * state);
    }
}

int main(void)
{
    for (size_t i = 0; i < sizeof image; i++)
        image[i] = (uint8_t)(i * 37);
#define WORK(name, draw)                                                                           \
    {                                                                                              \
        name " survive each failed allocation", with_one_and_three_threads,                        \
            .initial_state = &(void (*)(void))                                                     \
        {                                                                                          \
            draw                                                                                   \
        }                                                                                          \
    }
    const struct CMUnitTest tests[] = {
        WORK("blocks", draw_blocks),     WORK("arrays", draw_arrays),
        WORK("textures", draw_textures), WORK("pixels", draw_pixels),
        WORK("evaluators", draw_maps),   WORK("stacks", draw_with_stacks),
        WORK("answers", draw_answers),   WORK("lists", draw_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
