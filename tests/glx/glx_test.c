/* GLX on Xvfb. Pixels are checked through Xlib, where a user would see them. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/test.h"
#include "window/xvfb.h"

enum { BLACK, RED, GREEN, YELLOW, BLUE };
enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_FB_CONFIG = 9, BAD_PBUFFER = 10 };

static Display *display;
static GLXContext context;
static Window window;
static int last_error;

static int note_error(Display *where, XErrorEvent *error)
{
    (void)where;
    last_error = error->error_code;
    return 0;
}

static int take_error(void)
{
    XSync(display, False);
    const int error = last_error;
    last_error = Success;
    return error;
}

static int connect_to_server(void **state)
{
    xvfb_start(state);
    display = XOpenDisplay(NULL);
    XSetErrorHandler(note_error);
    context = NULL;
    return 0;
}

static int disconnect(void **state)
{
    const int error = take_error();
    glXMakeCurrent(display, None, NULL);
    if (context)
        glXDestroyContext(display, context);
    XCloseDisplay(display);
    xvfb_stop(state);
    return error;
}

static GLXFBConfig choose(Bool double_buffered)
{
    int count;
    GLXFBConfig *all = glXChooseFBConfig(
        display, 0, (int[]){GLX_DOUBLEBUFFER, double_buffered, GLX_RED_SIZE, 1, None}, &count);
    assert_non_null(all);
    GLXFBConfig first = all[0];
    XFree(all);
    return first;
}

static Window create_window(const XVisualInfo *info, int x)
{
    const Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap =
                                           XCreateColormap(display, root, info->visual, AllocNone)};
    const Window made = XCreateWindow(display, root, x, 0, 41, 30, 0, info->depth, InputOutput,
                                      info->visual, CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, made);
    return made;
}

/* As a program of GLX 1.2 does it. */
static void open_window(int double_buffer)
{
    XVisualInfo *info =
        glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 1, double_buffer, None});
    assert_non_null(info);
    window = create_window(info, 0);
    context = glXCreateContext(display, info, NULL, True);
    XFree(info);
    assert_true(glXMakeCurrent(display, window, context));
}

static void clear_to(int color)
{
    glClearColor(color & RED, color & GREEN, color & BLUE, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void fill_top_left(void)
{
    glColor3f(1, 1, 0);
    glRectf(-1, 0, 0, 1);
}

/* Each channel must be empty or full. */
static int shown_at(Drawable drawable, int x, int y)
{
    const Visual *visual = DefaultVisual(display, 0);
    const unsigned long masks[] = {visual->red_mask, visual->green_mask, visual->blue_mask};
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    assert_non_null(image);
    const unsigned long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    int color = 0;
    for (int i = 0; i < 3; i++) {
        assert_true((pixel & masks[i]) == 0 || (pixel & masks[i]) == masks[i]);
        color |= (pixel & masks[i] ? 1 : 0) << i;
    }
    return color;
}

static int read_at(int x, int y)
{
    GLubyte rgba[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] / 255 * RED | rgba[1] / 255 * GREEN | rgba[2] / 255 * BLUE;
}

static void swap_shows_the_frame_the_right_way_up(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    clear_to(BLUE);
    fill_top_left();
    glXSwapBuffers(display, window);
    clear_to(RED);
    glFinish();
    assert_int_equal(shown_at(window, 0, 0), YELLOW);
    assert_int_equal(shown_at(window, 40, 0), BLUE);
    assert_int_equal(shown_at(window, 0, 29), BLUE);
    assert_true(glXGetCurrentContext() == context && glXGetCurrentDrawable() == window);
    assert_ptr_equal(glXGetCurrentDisplay(), display);
}

static void finish_shows_a_single_buffered_frame(void **state)
{
    (void)state;
    open_window(None);
    clear_to(GREEN);
    glFinish();
    assert_int_equal(shown_at(window, 40, 29), GREEN);
}

static void first_frame_after_a_resize_fills_the_window(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    clear_to(RED);
    glXSwapBuffers(display, window);
#ifndef ON_MESA /* which looks at the size only when a frame starts */
    clear_to(RED);
#endif
    XResizeWindow(display, window, 200, 100);
    XSync(display, False);
    glViewport(0, 0, 200, 100);
    clear_to(BLUE);
    fill_top_left();
    glXSwapBuffers(display, window);
    assert_int_equal(shown_at(window, 99, 49), YELLOW);
    assert_int_equal(shown_at(window, 100, 49), BLUE);
    assert_int_equal(shown_at(window, 199, 99), BLUE);
}

static int attribute_of(GLXFBConfig config, int name)
{
    int value;
    assert_int_equal(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static void chosen_configs_meet_the_request_plainest_first(void **state)
{
    (void)state;
    int count;
    GLXFBConfig *all = glXChooseFBConfig(
        display, 0, (int[]){GLX_STENCIL_SIZE, 1, GLX_ACCUM_RED_SIZE, 8, None}, &count);
    assert_true(count > 1);
    assert_false(attribute_of(all[0], GLX_DOUBLEBUFFER));
    for (int i = 0; i < count; i++) {
        assert_true(attribute_of(all[i], GLX_STENCIL_SIZE) >= 1);
        assert_true(attribute_of(all[i], GLX_ACCUM_RED_SIZE) >= 8);
    }
    const int by_id[] = {GLX_FBCONFIG_ID, attribute_of(all[1], GLX_FBCONFIG_ID), None};
    XFree(all);
    all = glXChooseFBConfig(display, 0, by_id, &count);
    assert_int_equal(count, 1);
    assert_int_equal(glXGetFBConfigAttrib(display, all[0], 0x7777, &count), GLX_BAD_ATTRIBUTE);
    XFree(all);
    assert_null(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STEREO, None}));
    assert_null(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 64, None}));
}

static void visuals_chosen_together_keep_their_own_buffers(void **state)
{
    (void)state;
    XVisualInfo *infos[] = {glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}),
                            glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None})};
    for (int i = 0; i < 2; i++) {
        int value;
        assert_int_equal(glXGetConfig(display, infos[i], GLX_DOUBLEBUFFER, &value), Success);
        assert_int_equal(value, i);
        XFree(infos[i]);
    }
}

static GLXPbuffer open_pbuffer(GLXContext share)
{
    const int size[] = {GLX_PBUFFER_WIDTH, 41, GLX_PBUFFER_HEIGHT, 30, None};
    const GLXPbuffer pbuffer = glXCreatePbuffer(display, choose(False), size);
    context = glXCreateNewContext(display, choose(False), GLX_RGBA_TYPE, share, True);
    assert_true(glXMakeContextCurrent(display, pbuffer, pbuffer, context));
    return pbuffer;
}

static void pbuffer_is_copied_to_a_window(void **state)
{
    (void)state;
    const GLXPbuffer pbuffer = open_pbuffer(NULL);
    unsigned width = 0;
    glXQueryDrawable(display, pbuffer, GLX_WIDTH, &width);
    assert_int_equal(width, 41);
    clear_to(RED);
    XVisualInfo *info = glXGetVisualFromFBConfig(display, choose(False));
    window = create_window(info, 0);
    XFree(info);
    const GLXWindow target = glXCreateWindow(display, choose(False), window, NULL);
    assert_true(glXMakeContextCurrent(display, target, pbuffer, context));
    assert_int_equal(glXGetCurrentReadDrawable(), pbuffer);
    clear_to(BLUE);
    glCopyPixels(0, 0, 5, 5, GL_COLOR);
    glXWaitGL();
    assert_int_equal(shown_at(window, 4, 25), RED);
    assert_int_equal(shown_at(window, 5, 25), BLUE);
}

static void shared_lists_outlive_their_context(void **state)
{
    (void)state;
    open_pbuffer(NULL);
    glNewList(1, GL_COMPILE);
    clear_to(GREEN);
    glEndList();
    GLXContext first = context;
    open_pbuffer(first);
    glXDestroyContext(display, first);
    glCallList(1);
    assert_int_equal(read_at(0, 0), GREEN);
}

static void destroyed_context_works_until_it_is_unbound(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    glXDestroyContext(display, context);
    context = NULL;
    clear_to(GREEN);
    assert_int_equal(read_at(0, 0), GREEN);
}

static void x_font_draws_as_the_server_draws_it(void **state)
{
    (void)state;
#ifdef ON_MESA /* which does not advance over a blank glyph */
    const char text[] = "Agj_ ";
#else
    const char text[] = "Ag j_";
#endif
    open_window(GLX_DOUBLEBUFFER);
    const Font font = XLoadFont(display, "fixed");
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    glXUseXFont(font, 32, 96, 32);
    GLint skipped;
    glGetIntegerv(GL_UNPACK_SKIP_PIXELS, &skipped);
    assert_int_equal(skipped, 3);
    clear_to(BLACK);
    glOrtho(0, 41, 0, 30, -1, 1);
    glRasterPos2f(2.25F, 10.25F);
    glCallLists(5, GL_UNSIGNED_BYTE, text);
    glXSwapBuffers(display, window);

    const Pixmap expected = XCreatePixmap(display, window, 41, 30, 24);
    GC gc = XCreateGC(display, expected, GCFont, &(XGCValues){.font = font});
    XFillRectangle(display, expected, gc, 0, 0, 41, 30);
    XSetForeground(display, gc, 0xFFFFFF);
    XDrawString(display, expected, gc, 2, 19, text, 5);
    XFreeGC(display, gc);
    int lit = 0;
    for (int i = 0; i < 41 * 30; i++) {
        const int color = shown_at(window, i % 41, i / 41);
        assert_int_equal(color, shown_at(expected, i % 41, i / 41));
        lit += color != BLACK;
    }
    assert_true(lit > 30);
}

#ifndef ON_MESA
static int glx_error(int number)
{
    int first = 0, first_event;
    assert_true(glXQueryExtension(display, &first, &first_event));
    return first + number;
}

static void x_and_gl_both_draw_to_a_pixmap(void **state)
{
    (void)state;
    const Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 20, 20, 24);
    context = glXCreateNewContext(display, choose(False), GLX_RGBA_TYPE, NULL, True);
    const GLXPixmap target = glXCreatePixmap(display, choose(False), pixmap, NULL);
    assert_true(glXMakeCurrent(display, target, context));
    GC gc = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = 0x0000FF});
    XFillRectangle(display, pixmap, gc, 0, 0, 20, 20);
    XFreeGC(display, gc);
    glXWaitX();
    fill_top_left();
    glXWaitGL();
    assert_int_equal(shown_at(pixmap, 9, 9), YELLOW);
    assert_int_equal(shown_at(pixmap, 10, 10), BLUE);
    glXDestroyPixmap(display, target);
}

static GLXContext create_version(int major, int minor)
{
    const int list[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor,
                        None};
    return glXCreateContextAttribsARB(display, choose(True), NULL, True, list);
}

static void context_that_cannot_be_given_fails_cleanly(void **state)
{
    (void)state;
    assert_null(create_version(3, 3));
    assert_int_equal(take_error(), glx_error(BAD_FB_CONFIG));
    assert_null(create_version(1, 6));
    assert_int_equal(take_error(), BadMatch);
    XSetErrorHandler(NULL);
    assert_null(create_version(2, 0));
    context = create_version(1, 5);
    assert_non_null(context);
}

static void wrong_handles_are_errors(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    assert_false(glXMakeCurrent(display, window, (GLXContext)&window));
    assert_int_equal(take_error(), glx_error(BAD_CONTEXT));
    assert_false(glXMakeCurrent(display, window + 1000, context));
    assert_int_equal(take_error(), glx_error(BAD_DRAWABLE));
    assert_int_equal(glXCreatePbuffer(display, (GLXFBConfig)&window, NULL), None);
    assert_int_equal(take_error(), glx_error(BAD_FB_CONFIG));
    glXCreatePbuffer(display, choose(False), (int[]){GLX_PBUFFER_WIDTH, 1 << 30, None});
    assert_int_equal(take_error(), BadAlloc);
    glXDestroyPbuffer(display, window);
    assert_int_equal(take_error(), glx_error(BAD_PBUFFER));
    glXCreatePixmap(display, choose(False), window, NULL);
    assert_int_equal(take_error(), BadPixmap);
    assert_ptr_equal(glXGetCurrentContext(), context);
}

static void destroyed_window_takes_frames_in_silence(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    XDestroyWindow(display, window);
    clear_to(RED);
    glXSwapBuffers(display, window);
    assert_int_equal(take_error(), Success);
}

static void *try_to_bind(void *result)
{
    *(Bool *)result = glXMakeCurrent(display, window, context);
    glXMakeCurrent(display, None, NULL);
    return NULL;
}

static void context_belongs_to_one_thread_at_a_time(void **state)
{
    (void)state;
    open_window(GLX_DOUBLEBUFFER);
    for (Bool is_free = False; is_free <= True; is_free++) {
        pthread_t other;
        Bool bound = -1;
        assert_int_equal(pthread_create(&other, NULL, try_to_bind, &bound), 0);
        pthread_join(other, NULL);
        assert_int_equal(bound, is_free);
        assert_int_equal(take_error(), is_free ? Success : BadAccess);
        glXMakeCurrent(display, None, NULL);
    }
}

/* A name that a program may take for its own pointer, even in a static link. */
extern PFNGLXSWAPINTERVALMESAPROC own_pointer __asm__("glXSwapIntervalMESA");
PFNGLXSWAPINTERVALMESAPROC own_pointer;

static void swaps_wait_for_the_interval(void **state)
{
    (void)state;
    setenv("PINHOLE_VSYNC", "1", 1);
    open_window(GLX_DOUBLEBUFFER);
    own_pointer =
        (PFNGLXSWAPINTERVALMESAPROC)glXGetProcAddress((const GLubyte *)"glXSwapIntervalMESA");
    assert_int_equal(glXGetSwapIntervalMESA(), 1);
    assert_int_equal(own_pointer(3), Success);
    unsigned interval = 0, before, after;
    glXQueryDrawable(display, window, GLX_SWAP_INTERVAL_EXT, &interval);
    assert_int_equal(interval, 3);
    glXGetVideoSyncSGI(&before);
    for (int i = 0; i < 3; i++)
        glXSwapBuffers(display, window);
    glXGetVideoSyncSGI(&after);
    assert_true(after - before >= 6);
    glXSwapIntervalEXT(display, window, -1);
    assert_int_equal(take_error(), BadValue);
}
#endif

int main(void)
{
#define TEST(...) XVFB_TEST(connect_to_server, disconnect, __VA_ARGS__)
    XInitThreads();
    const struct CMUnitTest tests[] = {
        TEST(swap_shows_the_frame_the_right_way_up, 0),
        TEST(swap_shows_the_frame_the_right_way_up, .no_shared_memory = true),
        TEST(swap_shows_the_frame_the_right_way_up, .depth = 16),
        TEST(finish_shows_a_single_buffered_frame, 0),
        TEST(first_frame_after_a_resize_fills_the_window, 0),
        TEST(chosen_configs_meet_the_request_plainest_first, 0),
        TEST(visuals_chosen_together_keep_their_own_buffers, 0),
        TEST(pbuffer_is_copied_to_a_window, 0),
        TEST(shared_lists_outlive_their_context, 0),
        TEST(destroyed_context_works_until_it_is_unbound, 0),
        TEST(x_font_draws_as_the_server_draws_it, 0),
#ifndef ON_MESA
        TEST(x_and_gl_both_draw_to_a_pixmap, 0),
        TEST(swap_shows_the_frame_the_right_way_up, .no_glx = true),
        TEST(visuals_chosen_together_keep_their_own_buffers, .no_glx = true),
        TEST(context_that_cannot_be_given_fails_cleanly, 0),
        TEST(wrong_handles_are_errors, 0),
        TEST(destroyed_window_takes_frames_in_silence, 0),
        TEST(context_belongs_to_one_thread_at_a_time, 0),
        TEST(swaps_wait_for_the_interval, 0),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
