#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <GL/osmesa.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

#include "apart.h"
#include "platform/workers.h"
#include "support/fixture.h"

enum { SIDE = 200, THREADS = 8, FRAMES = 6, MODEL = 1, SCRATCH = 2, MEBIBYTES = 4096 };

typedef struct {
    uint8_t bytes[SIDE * SIDE * 4];
} picture;

static picture expected;
static OSMesaContext first_context;
static atomic_int threads_allowed = 1000, threads_refused;

/* NOLINTBEGIN(bugprone-reserved-identifier) */
typedef int thread_maker(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
thread_maker __real_pthread_create, __wrap_pthread_create;

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                          void *data)
{
    if (threads_allowed-- > 0)
        return __real_pthread_create(thread, attributes, run, data);
    threads_refused++;
    return EAGAIN;
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* Each time the same, so that threads may do it while others draw. */
static void define_objects(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 4, 4, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE,
                 "\xFF\x80 some texels! ");
    glNewList(name, GL_COMPILE);
    glutSolidTorus(0.3, 0.7, 60, 80);
    glEndList();
}

/* It is large enough to call the workers, and leaves its drawing queued. */
static void draw_frame(void)
{
    static const GLenum switches[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_TEXTURE_2D,
                                      GL_TEXTURE_GEN_S};
    for (size_t i = 0; i < sizeof switches / sizeof *switches; i++)
        glEnable(switches[i]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBindTexture(GL_TEXTURE_2D, MODEL);
    glCallList(MODEL);
}

static bool is_as_expected(const uint8_t *pixels)
{
    return memcmp(pixels, &expected, sizeof expected) == 0;
}

static void start(int drawing_threads)
{
    ph_set_thread_count(1);
    fixture_open(SIDE, SIDE);
    first_context = OSMesaGetCurrentContext();
    define_objects(MODEL);
    draw_frame();
    memcpy(&expected, fixture_pixels(), sizeof expected);
    assert_true(fixture_count_pixels(0) < SIDE * SIDE / 2);
    ph_set_thread_count(drawing_threads);
}

/* Returns NULL if a frame was wrong. */
static void *draw_frames(void *memory)
{
    picture *own = memory;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, first_context);
    bool right = OSMesaMakeCurrent(context, own, GL_UNSIGNED_BYTE, SIDE, SIDE);
    for (int frame = 0; frame < FRAMES; frame++) {
        draw_frame();
        define_objects(MODEL);
        glFinish();
        right &= is_as_expected(own->bytes);

        /* What this draws depends on the other threads, but it must be safe. */
        define_objects(SCRATCH);
        glCallList(SCRATCH);
        glDeleteLists(SCRATCH, 1);
        glDeleteTextures(1, &(GLuint){SCRATCH});
        glDeleteLists(glGenLists(20), 20);
    }
    right &= glGetError() == GL_NO_ERROR;
    OSMesaDestroyContext(context);
    return right ? memory : NULL;
}

TEST_APART(eight_threads_draw_and_replace_shared_lists_and_textures, MEBIBYTES, 30)
{
    static picture pictures[THREADS];
    pthread_t threads[THREADS];
    start(4);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, draw_frames, &pictures[i]), 0);
    for (int i = 0; i < THREADS; i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        assert_non_null(result);
    }
}

TEST_APART(the_caller_draws_when_threads_cannot_be_created, MEBIBYTES, 10)
{
    for (int allowed = 0; allowed < 2; allowed++) {
        start(4);
        threads_allowed = allowed;
        draw_frame();
        assert_true(is_as_expected(fixture_pixels()));
        assert_int_equal(threads_refused, allowed + 1);
    }
}

static void finish_and_draw_again(void)
{
#ifdef SANITIZED
    threads_allowed = 0; /* The thread sanitizer cannot follow new threads in such a child. */
#endif
    assert_true(is_as_expected(fixture_pixels()));
    draw_frame();
    assert_true(is_as_expected(fixture_pixels()));
#ifdef SANITIZED
    _exit(0); /* The leak checker would look for the parent's threads. */
#endif
}

TEST_APART(both_sides_of_a_fork_finish_a_frame_that_was_under_way, MEBIBYTES, 10)
{
    start(4);
    for (int round = 0; round < 8; round++) {
        draw_frame();
        run_apart(finish_and_draw_again, MEBIBYTES, 10);
        assert_true(is_as_expected(fixture_pixels()));
    }
}

static void draw_and_exit(void)
{
    define_objects(MODEL);
    draw_frame();
    glBegin(GL_TRIANGLES);
    exit(0);
}

static void draw_after_exit(void)
{
    glEnd();
    draw_frame();
    glFinish();
}

TEST_APART(a_callback_may_exit_while_workers_draw_and_exit_handlers_may_draw, MEBIBYTES, 10)
{
    atexit(draw_after_exit);
    ph_set_thread_count(4);
    setenv("PINHOLE_SCRIPT", "frames 1", 1);
    glutCreateWindow("exit");
    glutDisplayFunc(draw_and_exit);
    glutMainLoop();
    fail();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eight_threads_draw_and_replace_shared_lists_and_textures),
        cmocka_unit_test(the_caller_draws_when_threads_cannot_be_created),
        cmocka_unit_test(both_sides_of_a_fork_finish_a_frame_that_was_under_way),
        cmocka_unit_test(a_callback_may_exit_while_workers_draw_and_exit_handlers_may_draw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
