/* The tree of windows: making, finding and destroying them. */
#include <string.h>

#include "glut/menus.h"
#include "glut/toolkit.h"

enum { MAX_NESTING = 64 };

ph_glut_window *ph_glut_find_window(int id)
{
    ph_glut_window *window = ph_glut_lookup(&ph_glut.windows, id);
    return window && !window->doomed ? window : NULL;
}

ph_glut_window *ph_glut_window_after(int *id)
{
    ph_glut_window *window = NULL;
    while (!window && *id < ph_glut.windows.last_id)
        window = ph_glut_find_window(++*id);
    return window;
}

ph_glut_window *ph_glut_need_window(const char *call)
{
    ph_glut_window *window = ph_glut_find_window(ph_glut.current_window);
    if (!window)
        ph_glut_warn("%s: there is no current window; call glutCreateWindow or glutSetWindow first",
                     call);
    return window;
}

ph_glut_window *ph_glut_need_window_id(const char *call, int id)
{
    ph_glut_window *window = ph_glut_find_window(id);
    if (!window)
        ph_glut_warn("%s: there is no window %d", call, id);
    return window;
}

ph_glut_window *ph_glut_top_of(ph_glut_window *window)
{
    while (window->parent)
        window = window->parent;
    return window;
}

bool ph_glut_is_within(const ph_glut_window *window, const ph_glut_window *ancestor)
{
    while (window && window != ancestor)
        window = window->parent;
    return window != NULL;
}

void ph_glut_offset(const ph_glut_window *window, int *x, int *y)
{
    for (*x = *y = 0; window->parent; window = window->parent) {
        *x += window->x;
        *y += window->y;
    }
}

static int bound_window; /* stays bound after it is destroyed, until it is freed */

void ph_glut_make_current(ph_glut_window *window)
{
    if (bound_window != window->id || ph_current_context() != window->context)
        ph_make_current(window->context, window->drawable, window->drawable);
    ph_glut.current_window = bound_window = window->id;
}

static void unlink_from_parent(const ph_glut_window *window)
{
    ph_glut_window **link = &window->parent->first_child;
    while (*link && *link != window)
        link = &(*link)->next_sibling;
    if (*link)
        *link = window->next_sibling;
}

void ph_glut_restack(ph_glut_window *subwindow, bool on_top)
{
    unlink_from_parent(subwindow);
    ph_glut_window **link = &subwindow->parent->first_child;
    while (on_top && *link)
        link = &(*link)->next_sibling;
    subwindow->next_sibling = *link;
    *link = subwindow;
}

static bool context_is_used(const ph_context *context)
{
    for (int id = 1; id <= ph_glut.windows.last_id; id++) {
        const ph_glut_window *window = ph_glut_lookup(&ph_glut.windows, id);
        if (window && window->context == context)
            return true;
    }
    return false;
}

/* The window has no subwindows left, and may be only partly made. */
static void free_window(ph_glut_window *window)
{
    if (window->id)
        ph_glut.windows.items[window->id - 1] = NULL;
    if (window->parent)
        unlink_from_parent(window);
    if (window->id && bound_window == window->id) {
        if (ph_current_context() == window->context)
            ph_make_current(NULL, NULL, NULL);
        bound_window = 0;
    }
    if (window->context && !context_is_used(window->context))
        ph_context_destroy(window->context);
    ph_glut_free_surface(window);
    if (window->native)
        ph_glut.backend->destroy(window->native);
    free(window->title);
    free(window);
}

static ph_context *context_for(const ph_visual *visual)
{
    const ph_glut_window *current = ph_glut_find_window(ph_glut.current_window);
    if (ph_glut_options.rendering_context == GLUT_USE_CURRENT_CONTEXT && current &&
        memcmp(&current->visual, visual, sizeof *visual) == 0)
        return current->context;
    return ph_context_create(visual, NULL);
}

static ph_visual visual_for(int mode)
{
    const bool indexed = mode & GLUT_INDEX;
    return (ph_visual){.indexed = indexed,
                       .double_buffered = mode & GLUT_DOUBLE,
                       .alpha = !indexed && mode & GLUT_ALPHA,
                       .depth = mode & GLUT_DEPTH,
                       .stencil = mode & GLUT_STENCIL,
                       .accum = !indexed && mode & GLUT_ACCUM};
}

static bool equip(ph_glut_window *window, const ph_window_request *request)
{
    window->context = context_for(&window->visual);
    if (!window->context || !ph_glut_size_surface(window, request->width, request->height))
        return false;
    if (!window->parent) {
        window->title = ph_glut_copy_text(request->title);
        window->native = window->title ? ph_glut.backend->create(request) : 0;
        if (!window->native)
            return false;
    }
    window->id = ph_glut_register(&ph_glut.windows, window);
    return window->id != 0;
}

static int create(const char *call, ph_glut_window *parent, const ph_window_request *request)
{
    if (request->width > PH_MAX_SURFACE_SIZE || request->height > PH_MAX_SURFACE_SIZE) {
        ph_glut_fail("%s: %d by %d is too large; the limit is %d each way", call, request->width,
                     request->height, PH_MAX_SURFACE_SIZE);
        return 0;
    }
    if (!ph_glut_mode_is_possible())
        ph_glut_warn("%s: there is no such display mode; using the nearest", call);

    ph_glut_window *window = malloc(sizeof *window);
    if (window) {
        *window = (ph_glut_window){.parent = parent,
                                   .x = request->x,
                                   .y = request->y,
                                   .visual = visual_for(ph_glut_options.display_mode),
                                   .requests = PH_REQUEST_START,
                                   .own_status = parent ? GLUT_FULLY_RETAINED : GLUT_HIDDEN,
                                   .cursor = GLUT_CURSOR_INHERIT,
                                   .native_cursor = GLUT_CURSOR_INHERIT};
        if (!equip(window, request)) {
            free_window(window);
            window = NULL;
        }
    }
    if (!window) {
        ph_glut_fail("%s: out of memory for a window of %d by %d", call, request->width,
                     request->height);
        return 0;
    }
    if (parent)
        ph_glut_restack(window, true);
    else
        ph_glut.backend->act(window->native,
                             ph_glut_options.iconic ? PH_WINDOW_ICONIFY : PH_WINDOW_SHOW);
    ph_glut_make_current(window);
    return window->id;
}

int ph_glut_open_window(const char *call, const ph_window_request *request)
{
    return create(call, NULL, request);
}

PH_GLUT_API(int) glutCreateWindow(const char *title)
{
    enum { DEFAULT_SIZE = 300 };
    if (!ph_glut_prepare_loop())
        return 0;
    const ph_glut_settings *options = &ph_glut_options;
    const bool sized = options->width > 0 && options->height > 0;
    const bool positioned =
        options->allow_negative_position || (options->x >= 0 && options->y >= 0);
    const bool borderless = options->display_mode & (GLUT_BORDERLESS | GLUT_CAPTIONLESS);
    const ph_window_request request = {
        .title = title ? title : "",
        .x = positioned ? ph_glut_coordinate(options->x) : 0,
        .y = positioned ? ph_glut_coordinate(options->y) : 0,
        .width = sized ? options->width : DEFAULT_SIZE,
        .height = sized ? options->height : DEFAULT_SIZE,
        .positioned = positioned,
        .style = borderless ? PH_WINDOW_BORDERLESS : PH_WINDOW_FRAMED,
    };
    return ph_glut_open_window(__func__, &request);
}

/* As in freeglut, a negative place or size is measured from the parent's far side. */
static void place_within(int parent_size, int *place, int *size)
{
    *place = ph_glut_coordinate(*place);
    *size = ph_glut_coordinate(*size);
    if (*place < 0 && !ph_glut_options.allow_negative_position)
        *place += parent_size - (*size > 0 ? *size : 0);
    if (*size < 0)
        *size += parent_size - *place;
    if (*size < 1)
        *size = 1;
}

PH_GLUT_API(int) glutCreateSubWindow(int parent, int x, int y, int width, int height)
{
    ph_glut_window *outer = ph_glut_need_window_id(__func__, parent);
    if (!outer)
        return 0;
    int depth = 0;
    for (const ph_glut_window *ancestor = outer; ancestor; ancestor = ancestor->parent)
        depth++;
    if (depth > MAX_NESTING) {
        ph_glut_fail("%s: subwindows nest at most %d deep", __func__, MAX_NESTING);
        return 0;
    }
    place_within(outer->width, &x, &width);
    place_within(outer->height, &y, &height);
    return create(__func__, outer,
                  &(ph_window_request){.x = x, .y = y, .width = width, .height = height});
}

static void doom(ph_glut_window *window)
{
    window->doomed = true;
    window->own_status = GLUT_HIDDEN;
    if (ph_glut.current_window == window->id)
        ph_glut.current_window = 0;
    if (ph_glut.game_window == window->id)
        ph_glut.game_window = 0;
    for (ph_glut_window *child = window->first_child; child; child = child->next_sibling)
        doom(child);
}

PH_GLUT_API(void) glutDestroyWindow(int id)
{
    ph_glut_window *window = ph_glut_need_window_id(__func__, id);
    if (!window)
        return;
    doom(window);
    if (window->parent)
        ph_glut_expose(window->parent);
    else /* The program may never return to the main loop. */
        ph_glut.backend->act(window->native, PH_WINDOW_HIDE);
}

static ph_glut_window *first_doomed_leaf(void)
{
    for (int id = 1; id <= ph_glut.windows.last_id; id++) {
        ph_glut_window *window = ph_glut_lookup(&ph_glut.windows, id);
        if (window && window->doomed) {
            while (window->first_child)
                window = window->first_child;
            return window;
        }
    }
    return NULL;
}

/* The window lives again during the call, so that the program can read its data and free its
 * textures. */
static void say_goodbye(ph_glut_window *window)
{
    const int id = window->id, previous = ph_glut.current_window;
    const ph_glut_callback callback = window->callbacks[PH_ON_CLOSE];
    memset(window->callbacks, 0, sizeof window->callbacks);
    window->doomed = false;
    ph_glut_make_current(window);
    ph_glut_call(callback, PH_ARGUMENTS(0));
    if ((window = ph_glut_find_window(id)))
        doom(window);
    if ((window = ph_glut_find_window(previous)))
        ph_glut_make_current(window);
}

void ph_glut_reap_windows(void)
{
    for (ph_glut_window *window; (window = first_doomed_leaf());) {
        ph_glut_dismiss_popup(window->id);
        if (window->callbacks[PH_ON_CLOSE].function)
            say_goodbye(window);
        else
            free_window(window);
    }
}

void ph_glut_close_all_windows(void)
{
    /* A close callback may make another window. */
    for (int id = 0; ph_glut_window_after(&id);) {
        doom(ph_glut_find_window(id));
        ph_glut_reap_windows();
    }
    ph_glut_reap_windows();
}

PH_GLUT_API(void) glutSetWindow(int id)
{
    ph_glut_window *window = ph_glut_need_window_id(__func__, id);
    if (window)
        ph_glut_make_current(window);
}

PH_GLUT_API(int) glutGetWindow(void)
{
    return ph_glut.current_window;
}

PH_GLUT_API(void *) glutGetWindowData(void)
{
    const ph_glut_window *window = ph_glut_need_window(__func__);
    return window ? window->data : NULL;
}

PH_GLUT_API(void) glutSetWindowData(void *data)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (window)
        window->data = data;
}

PH_GLUT_API(void) glutSetWindowTitle(const char *title)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    char *copy = window && !window->parent ? ph_glut_copy_text(title) : NULL;
    if (!copy)
        return;
    free(window->title);
    window->title = copy;
    ph_glut.backend->set_title(window->native, copy, false);
}

PH_GLUT_API(void) glutSetIconTitle(const char *title)
{
    const ph_glut_window *window = ph_glut_need_window(__func__);
    if (window && !window->parent)
        ph_glut.backend->set_title(window->native, title ? title : "", true);
}
