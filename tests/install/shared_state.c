/* Opens each named library privately, and makes a context through the first. Succeeds if the matrix
 * pushed through each is seen through the first, also after each has been closed. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdio.h>

#define CALL(library, function) ((__typeof__(&(function)))dlsym(library, #function))

int main(int argc, char **argv)
{
    static GLubyte pixel[4];
    void *first = argc > 1 ? dlopen(argv[1], RTLD_NOW | RTLD_LOCAL) : NULL;
    if (!first)
        return 1;
    OSMesaContext context = CALL(first, OSMesaCreateContext)(OSMESA_RGBA, NULL);
    CALL(first, OSMesaMakeCurrent)(context, pixel, GL_UNSIGNED_BYTE, 1, 1);
    for (int i = 2; i < argc; i++) {
        void *library = dlopen(argv[i], RTLD_NOW | RTLD_LOCAL);
        GLint depth = 0;
        if (library) {
            CALL(library, glPushMatrix)();
            dlclose(library);
            CALL(first, glGetIntegerv)(GL_MODELVIEW_STACK_DEPTH, &depth);
        }
        if (depth != i) {
            fprintf(stderr, "%s does not share the state of %s\n", argv[i], argv[1]);
            return 1;
        }
    }
    return dlclose(first);
}
