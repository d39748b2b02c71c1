/* From glutInit to the end of the main loop: the command line and the choice of back end. */
#include <string.h>

#include "glut/clock.h"
#include "glut/menus.h"
#include "glut/script/player.h"
#include "glut/strings.h"
#include "glut/toolkit.h"

ph_glut_state ph_glut;

/* In order of preference. The last always opens. */
static const ph_window_backend *const backends[] = {
#ifndef _WIN32
    &ph_window_x11,
#endif
    &ph_window_none};

bool ph_glut_is_headless(void)
{
    return ph_glut.backend == &ph_window_none;
}

static bool open_backend(const char *display)
{
    const char *wanted = ph_script_load() ? ph_window_none.name : getenv("PINHOLE_WINDOW");
    const bool any = !wanted || !*wanted || ph_spells(wanted, strlen(wanted), "auto");
    const char *failure = NULL;
    for (size_t i = 0; i < PH_COUNT(backends); i++) {
        if (!any && !ph_spells(wanted, strlen(wanted), backends[i]->name))
            continue;
        ph_script_explain_no_window(failure);
        failure = backends[i]->open(display, &ph_glut.screen);
        if (!failure) {
            ph_glut.backend = backends[i];
            (void)ph_glut_now();
            return true;
        }
    }
    if (failure)
        ph_glut_fail("glutInit: cannot open a window: %s", failure);
    else
        ph_glut_fail("PINHOLE_WINDOW is \"%s\"; it must be auto, x11 or none", wanted);
    return false;
}

bool ph_glut_start(void)
{
    return ph_glut.backend || open_backend(NULL);
}

/* A program that uses GLUT only for its shapes, fonts and stopwatch keeps the real clock. */
bool ph_glut_prepare_loop(void)
{
    if (!ph_glut_start())
        return false;
    if (ph_glut_is_headless())
        ph_script_take_over_clock();
    return true;
}

static void apply_geometry(const char *string)
{
    ph_geometry geometry;
    if (!ph_parse_geometry(string, &geometry)) {
        ph_glut_warn("glutInit: -geometry \"%s\" is not of the form WxH+X+Y", string);
        return;
    }
    if (geometry.width > 0)
        glutInitWindowSize(geometry.width, geometry.height);
    if (geometry.positioned) {
        const int right = ph_glut.screen.width - ph_glut_coordinate(ph_glut_options.width);
        const int bottom = ph_glut.screen.height - ph_glut_coordinate(ph_glut_options.height);
        glutInitWindowPosition(geometry.from_right ? right - geometry.x : geometry.x,
                               geometry.from_bottom ? bottom - geometry.y : geometry.y);
    }
}

/* True if the word is one of GLUT's options that take no value. */
static bool apply_switch(const char *word)
{
    if (strcmp(word, "-iconic") == 0)
        ph_glut_options.iconic = true;
    else if (strcmp(word, "-gldebug") == 0)
        ph_glut_options.report_gl_errors = true;
    else if (strcmp(word, "-direct") == 0)
        ph_glut_options.direct_rendering = GLUT_FORCE_DIRECT_CONTEXT;
    else if (strcmp(word, "-indirect") == 0)
        ph_glut_options.direct_rendering = GLUT_FORCE_INDIRECT_CONTEXT;
    else
        return strcmp(word, "-sync") == 0;
    return true;
}

PH_GLUT_API(void) glutInit(int *argc, char **argv)
{
    const char *display = NULL, *geometry = NULL;
    const int count = argc && argv ? *argc : 0;
    int kept = 1;
    for (int i = 1; i < count; i++) {
        const char *word = argv[i] ? argv[i] : "";
        const char **value = strcmp(word, "-display") == 0    ? &display
                             : strcmp(word, "-geometry") == 0 ? &geometry
                                                              : NULL;
        if (value && i + 1 == count) {
            ph_glut_fail("glutInit: %s needs a value", word);
        } else if (value) {
            *value = argv[++i];
        } else if (!apply_switch(word)) {
            if (kept != i)
                argv[kept] = argv[i];
            kept++;
        }
    }
    if (kept < count) {
        argv[kept] = NULL;
        *argc = kept;
    }
    if ((ph_glut.backend || open_backend(display)) && geometry)
        apply_geometry(geometry);
}

PH_GLUT_API(void) glutExit(void)
{
    ph_script_pause();
    ph_glut_destroy_all_menus();
    ph_glut_close_all_windows();
    if (ph_glut.backend)
        ph_glut.backend->close();
    free(ph_glut.windows.items);
    free(ph_glut.menus.items);
    ph_glut = (ph_glut_state){0};
    ph_glut_pointer = (ph_glut_pointer_state){0};
    ph_glut_reset_clock();
    ph_glut_reset_options();
}

void ph_glut_finish(void)
{
    const bool exits = ph_glut_options.action_on_close == GLUT_ACTION_EXIT;
    glutExit();
    if (exits)
        exit(EXIT_SUCCESS);
}
