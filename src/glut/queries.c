/* glutGet and its relatives. */
#include <string.h>

#include "glut/clock.h"
#include "glut/menus.h"
#include "glut/toolkit.h"

enum { FREEGLUT_VERSION_MATCHED = 30400 };

int ph_glut_unknown_query(const char *call, GLenum query)
{
    ph_glut_warn("%s: %u is not something that it can tell", call, query);
    return -1;
}

static int count_children(const ph_glut_window *window)
{
    int count = 0;
    for (const ph_glut_window *child = window->first_child; child; child = child->next_sibling)
        count += !child->doomed;
    return count;
}

static int describe_window(const ph_glut_window *window, GLenum query)
{
    const ph_visual *visual = &window->visual;
    switch (query) {
    case GLUT_WINDOW_X:
        return window->x;
    case GLUT_WINDOW_Y:
        return window->y;
    case GLUT_WINDOW_WIDTH:
        return window->width;
    case GLUT_WINDOW_HEIGHT:
        return window->height;
    case GLUT_WINDOW_BUFFER_SIZE:
        return PH_COLOR_BITS * (visual->indexed ? 1 : 3 + visual->alpha);
    case GLUT_WINDOW_STENCIL_SIZE:
        return PH_STENCIL_BITS * visual->stencil;
    case GLUT_WINDOW_DEPTH_SIZE:
        return PH_DEPTH_BITS * visual->depth;
    case GLUT_WINDOW_RED_SIZE:
    case GLUT_WINDOW_GREEN_SIZE:
    case GLUT_WINDOW_BLUE_SIZE:
        return PH_COLOR_BITS * !visual->indexed;
    case GLUT_WINDOW_ALPHA_SIZE:
        return PH_COLOR_BITS * visual->alpha;
    case GLUT_WINDOW_ACCUM_RED_SIZE:
    case GLUT_WINDOW_ACCUM_GREEN_SIZE:
    case GLUT_WINDOW_ACCUM_BLUE_SIZE:
    case GLUT_WINDOW_ACCUM_ALPHA_SIZE:
        return PH_ACCUM_BITS * visual->accum;
    case GLUT_WINDOW_DOUBLEBUFFER:
        return visual->double_buffered;
    case GLUT_WINDOW_RGBA:
        return !visual->indexed;
    case GLUT_WINDOW_PARENT:
        return window->parent ? window->parent->id : 0;
    case GLUT_WINDOW_NUM_CHILDREN:
        return count_children(window);
    case GLUT_WINDOW_COLORMAP_SIZE:
        return PH_GLUT_COLOR_CELLS * visual->indexed;
    case GLUT_WINDOW_CURSOR:
        return window->cursor;
    case GLUT_WINDOW_FORMAT_ID:
        return 1 + (visual->indexed | visual->double_buffered << 1 | visual->alpha << 2 |
                    visual->depth << 3 | visual->stencil << 4 | visual->accum << 5);
    default: /* samples and stereo */
        return 0;
    }
}

PH_GLUT_API(int) glutGet(GLenum query)
{
    const ph_glut_window *window = ph_glut_find_window(ph_glut.current_window);
    const ph_glut_menu *menu = ph_glut_find_menu(ph_glut.current_menu);
    if (query >= GLUT_WINDOW_X && query <= GLUT_WINDOW_FORMAT_ID)
        return window ? describe_window(window, query) : 0;
    if (query >= GLUT_SCREEN_WIDTH && query <= GLUT_SCREEN_HEIGHT_MM && !ph_glut_start())
        return 0;
    switch (query) {
    case GLUT_ELAPSED_TIME:
        return ph_glut_elapsed_ms();
    case GLUT_SCREEN_WIDTH:
        return ph_glut.screen.width;
    case GLUT_SCREEN_HEIGHT:
        return ph_glut.screen.height;
    case GLUT_SCREEN_WIDTH_MM:
        return ph_glut.screen.width_mm;
    case GLUT_SCREEN_HEIGHT_MM:
        return ph_glut.screen.height_mm;
    case GLUT_MENU_NUM_ITEMS:
        return menu ? menu->count : 0;
    case GLUT_DISPLAY_MODE_POSSIBLE:
        return ph_glut_mode_is_possible();
    case GLUT_INIT_STATE:
        return ph_glut.backend != NULL;
    case GLUT_VERSION:
        return FREEGLUT_VERSION_MATCHED;
    case GLUT_FULL_SCREEN:
        return window && window->wanted.full_screen;
    case GLUT_WINDOW_SRGB:
    case GLUT_WINDOW_BORDER_WIDTH:
    case GLUT_WINDOW_BORDER_HEIGHT:
        return 0;
    default:
        break;
    }
    const int *option = ph_glut_find_option(query);
    return option ? *option : ph_glut_unknown_query(__func__, query);
}

PH_GLUT_API(int) glutDeviceGet(GLenum query)
{
    const ph_glut_window *window = ph_glut_find_window(ph_glut.current_window);
    switch (query) {
    case GLUT_HAS_KEYBOARD:
    case GLUT_HAS_MOUSE:
        return 1;
    case GLUT_NUM_MOUSE_BUTTONS:
        return 3;
    case GLUT_DEVICE_IGNORE_KEY_REPEAT:
        return window && window->ignores_key_repeat;
    case GLUT_DEVICE_KEY_REPEAT:
        return ph_glut_options.key_repeat;
    default: /* the rest are about devices that are absent */
        return query >= GLUT_HAS_KEYBOARD && query <= GLUT_JOYSTICK_POLL_RATE
                   ? 0
                   : ph_glut_unknown_query(__func__, query);
    }
}

PH_GLUT_API(int) glutLayerGet(GLenum query)
{
    const ph_glut_window *window = ph_glut_find_window(ph_glut.current_window);
    switch (query) {
    case GLUT_OVERLAY_POSSIBLE:
    case GLUT_HAS_OVERLAY:
    case GLUT_LAYER_IN_USE: /* GLUT_NORMAL */
        return 0;
    case GLUT_NORMAL_DAMAGED:
        return window && window->damaged;
    case GLUT_TRANSPARENT_INDEX:
    case GLUT_OVERLAY_DAMAGED:
        return -1;
    default:
        return ph_glut_unknown_query(__func__, query);
    }
}

/* There are no counts of samples or auxiliary buffers to choose from. */
PH_GLUT_API(int *) glutGetModeValues(GLenum mode, int *count)
{
    if (mode != GLUT_AUX && mode != GLUT_MULTISAMPLE)
        ph_glut_unknown_query(__func__, mode);
    *count = 0;
    return NULL;
}

PH_GLUT_API(int) glutExtensionSupported(const char *name)
{
    const char *list = (const char *)glGetString(GL_EXTENSIONS);
    if (!list)
        ph_glut_need_window(__func__);
    while (list && name && *list) {
        const size_t length = strcspn(list, " ");
        if (length > 0 && strncmp(list, name, length) == 0 && name[length] == '\0')
            return 1;
        list += length + (list[length] == ' ');
    }
    return 0;
}

PH_GLUT_API(void) glutReportErrors(void)
{
    /* Between glBegin and glEnd, asking is itself an error, so the errors may never run out. */
    enum { KINDS_OF_ERROR = 8 };
    GLenum error;
    for (int i = 0; i < KINDS_OF_ERROR && (error = glGetError()) != GL_NO_ERROR; i++) {
        const GLubyte *words = gluErrorString(error);
        ph_glut_warn("GL error: %s", words ? (const char *)words : "unknown");
    }
}
