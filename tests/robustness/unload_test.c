/* Usage: unload_test SHARED_OBJECT */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <string.h>
#include <time.h>

#include "apart.h"

enum { SIDE = 512 };

static const char *path;

static void *find(void *library, const char *name)
{
    void *function = dlsym(library, name);
    assert_non_null(function);
    return function;
}

#define CALL(function) ((__typeof__(function) *)find(library, #function))

TEST_APART(the_library_may_be_unloaded_and_loaded_again_after_drawing, 2048, 10)
{
    static uint32_t pixels[SIDE * SIDE];
    setenv("PINHOLE_THREADS", "4", 1);
    for (int round = 0; round < 6; round++) {
        void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
        assert_non_null(library);
        memset(pixels, 0, sizeof pixels);
        OSMesaContext context = CALL(OSMesaCreateContext)(OSMESA_RGBA, NULL);
        assert_true(CALL(OSMesaMakeCurrent)(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
        for (int i = 0; i < 3000; i++)
            CALL(glRectf)(i ? 0.99F : -1, -1, 1, 1);
        CALL(glFinish)();
        assert_int_equal(pixels[0], UINT32_MAX);
        if (round < 5) /* The last context is left current. */
            CALL(OSMesaDestroyContext)(context);
        assert_int_equal(dlclose(library), 0);
        /* A worker whose code had gone would crash by now. */
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
    }
}

int main(int argc, char **argv)
{
    path = argv[argc - 1];
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_library_may_be_unloaded_and_loaded_again_after_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
