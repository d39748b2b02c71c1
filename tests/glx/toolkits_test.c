/* A binary built on the system's SDL, GLFW, GLEW and GLUT, to be run by pinhole-run. */
#include <GL/glew.h>

#include <GL/freeglut.h>
#include <GL/glxew.h>
#include <GLFW/glfw3.h>
#include <SDL2/SDL.h>

#include "glew_check.h"

static void sdl_makes_a_legacy_context(void **state)
{
    (void)state;
    assert_int_equal(SDL_Init(SDL_INIT_VIDEO), 0);
    SDL_Window *window = SDL_CreateWindow("sdl", 0, 0, 64, 48, SDL_WINDOW_OPENGL);
    assert_non_null(window);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    assert_non_null(context);
    assert_int_equal(SDL_GL_SetSwapInterval(0), 0);
    check_glew();
    SDL_GL_SwapWindow(window);
    SDL_GL_DeleteContext(context);

    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    assert_null(SDL_GL_CreateContext(window));
    SDL_DestroyWindow(window);
    SDL_Quit();
}

static void glfw_makes_a_legacy_context(void **state)
{
    (void)state;
    assert_true(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    assert_null(glfwCreateWindow(64, 48, "glfw", NULL, NULL));
    assert_int_equal(glfwGetError(NULL), GLFW_VERSION_UNAVAILABLE);

    glfwDefaultWindowHints();
    GLFWwindow *window = glfwCreateWindow(64, 48, "glfw", NULL, NULL);
    assert_non_null(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(0);
    check_glew();
    assert_true(GLXEW_VERSION_1_4 && GLXEW_EXT_swap_control);
    glfwSwapBuffers(window);
    glfwTerminate();
}

static void glx_serves_a_glut_window(void **state)
{
    (void)state;
    glutInit(&(int){1}, (char *[]){"toolkits", NULL});
    glutCreateWindow("glut");
    check_glew();
    Display *display = glXGetCurrentDisplay();
    const GLXDrawable window = glXGetCurrentDrawable();
    GLXContext own = glXGetCurrentContext();
    glXSwapIntervalEXT(display, window, 2);
    assert_int_equal(glXGetSwapIntervalMESA(), 2);

    /* This is how programs rendered to textures before there were framebuffer objects. */
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &(int){0});
    const GLXPbuffer pbuffer = glXCreatePbuffer(display, configs[0], NULL);
    GLXContext other = glXCreateNewContext(display, configs[0], GLX_RGBA_TYPE, own, True);
    XFree(configs);
    assert_true(glXMakeCurrent(display, pbuffer, other));
    const GLuint list = glGenLists(1);
    assert_true(glXMakeCurrent(display, window, own));
    assert_ptr_equal(glXGetCurrentContext(), own);
    assert_true(glIsList(list));
    check_glew();
    glXDestroyContext(display, other);
    glXDestroyPbuffer(display, pbuffer);
    glutExit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sdl_makes_a_legacy_context),
        cmocka_unit_test(glfw_makes_a_legacy_context),
        cmocka_unit_test(glx_serves_a_glut_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
