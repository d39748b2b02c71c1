/* Turns a top-level window's events into callbacks, finding the subwindow that each is for. */
#include "glut/menus.h"
#include "glut/toolkit.h"
#include "inspect/inspect.h"

enum { FIRST_WHEEL_BUTTON = 3, LAST_WHEEL_BUTTON = 6, MAX_BUTTONS = 32 };

ph_glut_pointer_state ph_glut_pointer;

/* The innermost, topmost window at a point of `window`; NULL if the point is outside it. */
static const ph_glut_window *window_at(const ph_glut_window *window, int x, int y)
{
    if (x < 0 || y < 0 || x >= window->width || y >= window->height)
        return NULL;
    const ph_glut_window *found = window;
    for (const ph_glut_window *child = window->first_child; child; child = child->next_sibling) {
        const ph_glut_window *inner =
            child->own_status == GLUT_HIDDEN ? NULL : window_at(child, x - child->x, y - child->y);
        if (inner)
            found = inner;
    }
    return found;
}

static void show_cursor(ph_glut_window *top)
{
    const ph_glut_window *window = ph_glut_find_window(ph_glut_pointer.hovered);
    if (!ph_glut_is_within(window, top))
        window = top;
    while (window->cursor == GLUT_CURSOR_INHERIT && window->parent)
        window = window->parent;
    if (top->native_cursor != window->cursor)
        ph_glut.backend->set_cursor(top->native, window->cursor);
    top->native_cursor = window->cursor;
}

void ph_glut_update_hover(void)
{
    ph_glut_pointer_state *pointer = &ph_glut_pointer;
    ph_glut_window *top = ph_glut_find_window(pointer->top);
    const ph_glut_window *under =
        top && pointer->inside ? window_at(top, pointer->x, pointer->y) : NULL;
    const int before = pointer->hovered, after = under ? under->id : 0;
    if (before == after)
        return;
    pointer->hovered = after;
    if (top)
        show_cursor(top);
    ph_glut_notify(before, PH_ON_ENTRY, PH_ARGUMENTS(GLUT_LEFT));
    ph_glut_notify(after, PH_ON_ENTRY, PH_ARGUMENTS(GLUT_ENTERED));
}

/* The pointer's place in a window. */
static void localize(const ph_glut_window *window, const ph_event *event, int *x, int *y)
{
    ph_glut_offset(window, x, y);
    *x = event->x - *x;
    *y = event->y - *y;
    ph_inspect_pointer(window->context, *x, *y, window->height);
}

static void handle_key(ph_glut_window *window, const ph_event *event)
{
    ph_glut_window *hovered = ph_glut_find_window(ph_glut_pointer.hovered);
    if (ph_glut_is_within(hovered, window))
        window = hovered;
    if (event->repeat &&
        (window->ignores_key_repeat || ph_glut_options.key_repeat == GLUT_KEY_REPEAT_OFF))
        return;
    static const ph_glut_slot slots[2][2] = {{PH_ON_KEY_UP, PH_ON_KEY},
                                             {PH_ON_SPECIAL_UP, PH_ON_SPECIAL}};
    int x, y;
    localize(window, event, &x, &y);
    ph_glut_notify(window->id, slots[event->type == PH_EVENT_SPECIAL][event->down],
                   PH_ARGUMENTS(event->code, x, y));
}

static bool is_held(int button)
{
    return button >= 0 && button < MAX_BUTTONS && ph_glut_pointer.buttons >> button & 1;
}

static void handle_button(const ph_glut_window *window, const ph_event *event)
{
    const int button = event->code;
    if (button < 0 || button >= MAX_BUTTONS)
        return;
    if (event->down && button < PH_GLUT_MENU_BUTTONS && ph_glut_find_menu(window->menus[button])) {
        ph_glut_open_popup(window->id, window->menus[button], event);
        return;
    }
    /* The press went to a menu, or to another program. */
    if (!event->down && !is_held(button))
        return;
    ph_glut_pointer.buttons &= ~(1U << button);
    ph_glut_pointer.buttons |= (unsigned)event->down << button;
    ph_glut_pointer.grabbing = window->id;

    int x, y;
    localize(window, event, &x, &y);
    const int notch = button - FIRST_WHEEL_BUTTON;
    if (notch < 0 || button > LAST_WHEEL_BUTTON || !window->callbacks[PH_ON_WHEEL].function)
        ph_glut_notify(window->id, PH_ON_MOUSE,
                       PH_ARGUMENTS(button, event->down ? GLUT_DOWN : GLUT_UP, x, y));
    else if (event->down)
        ph_glut_notify(window->id, PH_ON_WHEEL, PH_ARGUMENTS(notch / 2, notch % 2 ? -1 : 1, x, y));
}

static void handle_pointer(int top, const ph_event *event)
{
    ph_glut_pointer_state *pointer = &ph_glut_pointer;
    if (event->type == PH_EVENT_LEAVE && pointer->top != top)
        return;
    /* During a drag, motion is reported wherever the pointer is. */
    if (event->type != PH_EVENT_MOTION || !pointer->buttons)
        pointer->inside = event->type != PH_EVENT_LEAVE;
    pointer->top = top;
    pointer->x = event->x;
    pointer->y = event->y;
    ph_glut_update_hover();

    /* While a button is held, the window where it went down keeps the pointer. */
    const ph_glut_window *window = ph_glut_find_window(pointer->grabbing);
    if (!window)
        pointer->buttons = 0;
    if (!pointer->buttons)
        window = ph_glut_find_window(pointer->hovered);

    if (event->type == PH_EVENT_BUTTON && (window || (window = ph_glut_find_window(top)))) {
        handle_button(window, event);
    } else if (event->type == PH_EVENT_MOTION && window) {
        int x, y;
        localize(window, event, &x, &y);
        ph_glut_notify(window->id, pointer->buttons ? PH_ON_MOTION : PH_ON_PASSIVE_MOTION,
                       PH_ARGUMENTS(x, y));
    }
}

static void handle_close(const ph_glut_window *window)
{
    if (ph_glut_options.action_on_close != GLUT_ACTION_CONTINUE_EXECUTION)
        ph_glut.leaving = true;
    glutDestroyWindow(window->id);
    ph_glut_reap_windows();
    if (ph_glut_options.action_on_close == GLUT_ACTION_EXIT)
        ph_glut_finish();
}

void ph_glut_handle_event(ph_glut_window *window, const ph_event *event)
{
    if (event->type >= PH_EVENT_KEY) {
        ph_glut_pointer.modifiers = event->modifiers;
        /* What was held when a menu opened is still let go of. */
        const bool ends_drag =
            event->type == PH_EVENT_BUTTON && !event->down && is_held(event->code);
        if (!ends_drag && ph_glut_popup_takes(event))
            return;
    }
    switch (event->type) {
    case PH_EVENT_EXPOSE:
        ph_glut_expose(window);
        break;
    case PH_EVENT_RESIZE:
        ph_glut_resized(window->id, event->x, event->y);
        break;
    case PH_EVENT_MOVE:
        ph_glut_moved(window->id, event->x, event->y);
        break;
    case PH_EVENT_STATUS:
        window->own_status = event->code;
        break;
    case PH_EVENT_CLOSE:
        handle_close(window);
        break;
    case PH_EVENT_KEY:
    case PH_EVENT_SPECIAL:
        handle_key(window, event);
        break;
    default:
        handle_pointer(ph_glut_top_of(window)->id, event);
        break;
    }
}

PH_GLUT_API(int) glutGetModifiers(void)
{
    return ph_glut_pointer.modifiers;
}

PH_GLUT_API(void) glutIgnoreKeyRepeat(int ignore)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (window)
        window->ignores_key_repeat = ignore;
}

PH_GLUT_API(void) glutSetCursor(int cursor)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if ((cursor < 0 || cursor > GLUT_CURSOR_BOTTOM_LEFT_CORNER) &&
        (cursor < GLUT_CURSOR_INHERIT || cursor > GLUT_CURSOR_FULL_CROSSHAIR)) {
        ph_glut_warn("%s: %d is not a cursor", __func__, cursor);
    } else if (window) {
        window->cursor = cursor;
        show_cursor(ph_glut_top_of(window));
    }
}

PH_GLUT_API(void) glutWarpPointer(int x, int y)
{
    ph_glut_window *window = ph_glut_need_window(__func__);
    if (!window)
        return;
    const ph_glut_window *top = ph_glut_top_of(window);
    int left, above;
    ph_glut_offset(window, &left, &above);
    x = ph_glut_coordinate(left + ph_glut_coordinate(x));
    y = ph_glut_coordinate(above + ph_glut_coordinate(y));
    /* A program that recentres the pointer on every motion would keep a script busy for ever. */
    const ph_glut_pointer_state *pointer = &ph_glut_pointer;
    if (!ph_glut_is_headless() || pointer->top != top->id || pointer->x != x || pointer->y != y)
        ph_glut.backend->warp_pointer(top->native, x, y);
}
