/* A window's place, size and visibility: what programs ask for, and telling them what came of it.
 * GLUT defers each request to the main loop, where the last of its kind wins. */
#include "glut/toolkit.h"

void ph_glut_expose(ph_glut_window *window)
{
    window->redisplay = window->damaged = true;
    ph_glut_top_of(window)->stale = true;
    for (ph_glut_window *child = window->first_child; child; child = child->next_sibling)
        ph_glut_expose(child);
}

static void report_size(ph_glut_window *window)
{
    ph_glut_expose(window);
    if (!ph_glut_notify(window->id, PH_ON_RESHAPE, PH_ARGUMENTS(window->width, window->height))) {
        ph_glut_make_current(window);
        glViewport(0, 0, window->width, window->height);
    }
}

void ph_glut_resized(int id, int width, int height)
{
    ph_glut_window *window = ph_glut_find_window(id);
    width = ph_glut_clamp(width, 1, PH_MAX_SURFACE_SIZE);
    height = ph_glut_clamp(height, 1, PH_MAX_SURFACE_SIZE);
    if (!window || (width == window->width && height == window->height))
        return;
    if (!ph_glut_size_surface(window, width, height)) {
        ph_glut_fail("out of memory for a window of %d by %d", width, height);
        return;
    }
    if (window->parent)
        ph_glut_expose(window->parent);
    report_size(window);
}

void ph_glut_moved(int id, int x, int y)
{
    ph_glut_window *window = ph_glut_find_window(id);
    if (!window || (x == window->x && y == window->y))
        return;
    window->x = x;
    window->y = y;
    if (window->parent)
        ph_glut_expose(window->parent);
    ph_glut_notify(id, PH_ON_POSITION, PH_ARGUMENTS(x, y));
}

static void start(int id)
{
    ph_glut_notify(id, PH_ON_INIT_CONTEXT, PH_ARGUMENTS(0));
    ph_glut_window *window = ph_glut_find_window(id);
    if (window)
        ph_glut_notify(id, PH_ON_POSITION, PH_ARGUMENTS(window->x, window->y));
    if ((window = ph_glut_find_window(id)))
        report_size(window);
}

static void serve_top_level(const ph_glut_window *window, ph_glut_request request)
{
    const ph_window_backend *backend = ph_glut.backend;
    if (request == PH_REQUEST_MOVE)
        backend->move(window->native, window->wanted.x, window->wanted.y);
    else if (request == PH_REQUEST_RESIZE)
        backend->resize(window->native, window->wanted.width, window->wanted.height);
    else if (request == PH_REQUEST_FULL_SCREEN)
        backend->act(window->native, window->wanted.full_screen ? PH_WINDOW_ENTER_FULL_SCREEN
                                                                : PH_WINDOW_LEAVE_FULL_SCREEN);
    else
        backend->act(window->native, request == PH_REQUEST_STACKING ? window->wanted.stacking
                                                                    : window->wanted.showing);
}

static void serve_subwindow(ph_glut_window *window, ph_glut_request request)
{
    if (request == PH_REQUEST_MOVE) {
        ph_glut_moved(window->id, window->wanted.x, window->wanted.y);
    } else if (request == PH_REQUEST_RESIZE) {
        ph_glut_resized(window->id, window->wanted.width, window->wanted.height);
    } else if (request == PH_REQUEST_STACKING) {
        ph_glut_restack(window, window->wanted.stacking == PH_WINDOW_RAISE);
        ph_glut_top_of(window)->stale = true;
    } else {
        const int status =
            window->wanted.showing == PH_WINDOW_SHOW ? GLUT_FULLY_RETAINED : GLUT_HIDDEN;
        if (status == GLUT_HIDDEN && window->own_status != status)
            ph_glut_expose(window->parent);
        window->own_status = status;
    }
}

static bool serve_requests(int id)
{
    bool served = false;
    for (unsigned request = PH_REQUEST_START; request <= PH_REQUEST_SHOWING; request <<= 1) {
        ph_glut_window *window = ph_glut_find_window(id);
        if (!window || !(window->requests & request))
            continue;
        window->requests &= ~request;
        served = true;
        if (request == PH_REQUEST_START)
            start(id);
        else if (window->parent)
            serve_subwindow(window, request);
        else
            serve_top_level(window, request);
    }
    return served;
}

static bool is_visible(int status)
{
    return status == GLUT_FULLY_RETAINED || status == GLUT_PARTIALLY_RETAINED;
}

static bool report_status(ph_glut_window *window)
{
    const ph_glut_window *deciding = window;
    while (deciding->parent && deciding->own_status != GLUT_HIDDEN)
        deciding = deciding->parent;
    const int id = window->id, status = deciding->own_status, before = window->reported_status;
    if (status == before)
        return false;
    window->reported_status = status;
    if (before == GLUT_HIDDEN)
        ph_glut_expose(window);
    if (!ph_glut_notify(id, PH_ON_WINDOW_STATUS, PH_ARGUMENTS(status)) &&
        is_visible(status) != is_visible(before))
        ph_glut_notify(id, PH_ON_VISIBILITY, PH_ARGUMENTS(is_visible(status)));
    return true;
}

bool ph_glut_serve_windows(void)
{
    bool served = false;
    ph_glut_reap_windows();
    for (int id = 0; ph_glut_window_after(&id);)
        served |= serve_requests(id);
    ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));)
        served |= !(window->requests & PH_REQUEST_START) && report_status(window);
    return served;
}

static void want_full_screen(ph_glut_window *window, bool wanted)
{
    if (window->wanted.full_screen != wanted)
        window->requests |= PH_REQUEST_FULL_SCREEN;
    window->wanted.full_screen = wanted;
}

PH_GLUT_API(void) glutPositionWindow(int x, int y)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (!window)
        return;
    want_full_screen(window, false);
    window->requests |= PH_REQUEST_MOVE;
    window->wanted.x = ph_glut_coordinate(x);
    window->wanted.y = ph_glut_coordinate(y);
}

void ph_glut_want_size(ph_glut_window *window, int width, int height)
{
    want_full_screen(window, false);
    window->requests |= PH_REQUEST_RESIZE;
    window->wanted.width = width;
    window->wanted.height = height;
}

PH_GLUT_API(void) glutReshapeWindow(int width, int height)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (width < 1 || height < 1 || width > PH_MAX_SURFACE_SIZE || height > PH_MAX_SURFACE_SIZE)
        ph_glut_warn("%s: %d by %d is not from 1 to %d each way", __func__, width, height,
                     PH_MAX_SURFACE_SIZE);
    else if (window)
        ph_glut_want_size(window, width, height);
}

static ph_glut_window *need_top_level(const char *call)
{
    ph_glut_window *window = ph_glut_need_window(call);
    if (!window || !window->parent)
        return window;
    ph_glut_warn("%s: the current window is a subwindow", call);
    return NULL;
}

PH_GLUT_API(void) glutFullScreen(void)
{
    ph_glut_window *window = need_top_level(__func__);
    if (window)
        want_full_screen(window, true);
}

PH_GLUT_API(void) glutLeaveFullScreen(void)
{
    ph_glut_window *window = need_top_level(__func__);
    if (window)
        want_full_screen(window, false);
}

PH_GLUT_API(void) glutFullScreenToggle(void)
{
    ph_glut_window *window = need_top_level(__func__);
    if (window)
        want_full_screen(window, !window->wanted.full_screen);
}

static void want_action(ph_glut_window *window, ph_window_action action)
{
    if (!window)
        return;
    const bool stacking = action == PH_WINDOW_RAISE || action == PH_WINDOW_LOWER;
    window->requests |= stacking ? PH_REQUEST_STACKING : PH_REQUEST_SHOWING;
    *(stacking ? &window->wanted.stacking : &window->wanted.showing) = action;
}

PH_GLUT_API(void) glutShowWindow(void)
{
    want_action(ph_glut_need_window(__func__), PH_WINDOW_SHOW);
}

PH_GLUT_API(void) glutHideWindow(void)
{
    want_action(ph_glut_need_window(__func__), PH_WINDOW_HIDE);
}

PH_GLUT_API(void) glutIconifyWindow(void)
{
    want_action(need_top_level(__func__), PH_WINDOW_ICONIFY);
}

PH_GLUT_API(void) glutPopWindow(void)
{
    want_action(ph_glut_need_window(__func__), PH_WINDOW_RAISE);
}

PH_GLUT_API(void) glutPushWindow(void)
{
    want_action(ph_glut_need_window(__func__), PH_WINDOW_LOWER);
}

PH_GLUT_API(void) glutPostRedisplay(void)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (window)
        window->redisplay = true;
}

PH_GLUT_API(void) glutPostWindowRedisplay(int id)
{
    ph_glut_window *window = ph_glut_need_window_id(__func__, id);
    if (window)
        window->redisplay = true;
}
