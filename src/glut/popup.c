/* The open menu and its submenus. Releasing a button over an entry chooses it. A click that opens
 * the menu and moves no further leaves it open; Escape or a click elsewhere closes it. */
#include "glut/menus.h"

enum { ESCAPE = 27, FIRST_WHEEL_BUTTON = 3 };

static struct {
    int window; /* 0 when no menu is open */
    int top;
    ph_glut_panel panels[PH_GLUT_MAX_MENU_DEPTH];
    int depth;
    int pressed_x, pressed_y; /* on the screen */
    bool armed;               /* the next release ends it */
} popup;

static const ph_glut_item *item_of(int menu_id, int index)
{
    const ph_glut_menu *menu = ph_glut_find_menu(menu_id);
    return menu && index >= 0 && index < menu->count ? &menu->items[index] : NULL;
}

static void show_panel(const ph_glut_panel *panel)
{
    const ph_glut_menu *menu = ph_glut_find_menu(panel->menu);
    ph_glut.backend->await_image(panel->image);
    if (menu)
        ph_glut_paint_panel(panel, menu);
    ph_glut.backend->present(panel->native, panel->image);
}

/* The panel starts at `x` if it fits there, or else ends at `other_x`. */
static void push_panel(int menu_id, int x, int other_x, int y)
{
    const ph_glut_menu *menu = ph_glut_find_menu(menu_id);
    if (!menu || popup.depth == PH_GLUT_MAX_MENU_DEPTH)
        return;
    ph_glut_panel panel = {.menu = menu_id, .highlighted = -1};
    ph_glut_lay_out_panel(&panel, menu, &ph_glut.screen);

    /* With no display, only what lies over the window can be seen. */
    const ph_glut_window *top = ph_glut_find_window(popup.top);
    const bool confined = top && ph_glut_is_headless();
    const int left = confined ? top->x : 0,
              right = confined ? left + top->width : ph_glut.screen.width;
    const int above = confined ? top->y : 0,
              below = confined ? above + top->height : ph_glut.screen.height;
    if (x + panel.width > right)
        x = other_x - panel.width >= left || popup.depth == 0 ? other_x - panel.width : x;
    panel.x = x < left ? left : x;
    y = y + panel.height > below ? below - panel.height : y;
    panel.y = y < above ? above : y;

    const ph_window_request request = {"",           panel.x, panel.y,        panel.width,
                                       panel.height, true,    PH_WINDOW_POPUP};
    panel.image = ph_glut.backend->create_image(panel.width, panel.height);
    panel.native = panel.image ? ph_glut.backend->create(&request) : 0;
    if (!panel.native) {
        if (panel.image)
            ph_glut.backend->destroy_image(panel.image);
        ph_glut_warn("out of memory to show menu %d", menu_id);
        return;
    }
    ph_glut.backend->act(panel.native, PH_WINDOW_SHOW);
    show_panel(&panel);
    popup.panels[popup.depth++] = panel;
}

static void pop_panels(int depth)
{
    while (popup.depth > depth) {
        const ph_glut_panel *panel = &popup.panels[--popup.depth];
        ph_glut.backend->destroy(panel->native);
        ph_glut.backend->destroy_image(panel->image);
    }
}

static void act_on_top(ph_window_action action)
{
    const ph_glut_window *top = ph_glut_lookup(&ph_glut.windows, popup.top);
    if (top)
        ph_glut.backend->act(top->native, action);
}

void ph_glut_dismiss_popup(int window_id)
{
    if (!popup.window || (window_id && window_id != popup.window))
        return;
    pop_panels(0);
    act_on_top(PH_WINDOW_RELEASE_POINTER);
    popup.window = 0;
}

/* Callbacks about a menu run with it and its window current. False if the window has gone. */
static bool make_current(int window_id, int menu_id)
{
    ph_glut_window *window = ph_glut_find_window(window_id);
    if (window)
        ph_glut_make_current(window);
    if (ph_glut_find_menu(menu_id))
        ph_glut.current_menu = menu_id;
    return window != NULL;
}

static void report_status(int window_id, int menu_id, int status, const ph_event *event)
{
    if (!make_current(window_id, menu_id))
        return;
    ph_glut_window *window = ph_glut_find_window(window_id);
    int x, y;
    ph_glut_offset(window, &x, &y);
    /* Programs rely on the redraw that a menu's going caused on their own systems. */
    window->redisplay |= status == GLUT_MENU_NOT_IN_USE;
    ph_glut_call(ph_glut.menu_state, PH_ARGUMENTS(status));
    ph_glut_call(ph_glut.menu_status, PH_ARGUMENTS(status, event->x - x, event->y - y));
}

/* Closes the menu and chooses the item, if it is an entry. */
static void finish(int window_id, int root_menu, int menu_id, int index, const ph_event *event)
{
    const ph_glut_item *item = item_of(menu_id, index);
    const bool chosen = item && !item->is_submenu;
    const int value = chosen ? item->value : 0;
    ph_glut_dismiss_popup(0);
    report_status(window_id, root_menu, GLUT_MENU_NOT_IN_USE, event);
    const ph_glut_menu *menu = ph_glut_find_menu(menu_id);
    if (chosen && menu && make_current(window_id, menu_id))
        ph_glut_call(menu->on_choice, PH_ARGUMENTS(value));
}

void ph_glut_open_popup(int window_id, int menu_id, const ph_event *press)
{
    /* The program may change the menu in this callback. */
    report_status(window_id, menu_id, GLUT_MENU_IN_USE, press);
    ph_glut_window *window = ph_glut_find_window(window_id);
    if (!window || popup.window)
        return;
    popup.window = window_id;
    popup.top = ph_glut_top_of(window)->id;
    popup.pressed_x = press->screen_x;
    popup.pressed_y = press->screen_y;
    popup.armed = false;
    push_panel(menu_id, press->screen_x, press->screen_x + 1, press->screen_y);
    if (popup.depth > 0)
        act_on_top(PH_WINDOW_GRAB_POINTER);
    else
        finish(window_id, menu_id, 0, -1, press);
}

void ph_glut_choose_entry(int window_id, int root_menu, int menu_id, int index, const ph_event *at)
{
    if (!popup.window)
        report_status(window_id, root_menu, GLUT_MENU_IN_USE, at);
    finish(window_id, root_menu, menu_id, index, at);
}

static void highlight(int level, int index)
{
    ph_glut_panel *panel = &popup.panels[level];
    if (panel->highlighted == index)
        return;
    pop_panels(level + 1);
    panel->highlighted = index;
    show_panel(panel);
    const ph_glut_item *item = item_of(panel->menu, index);
    if (item && item->is_submenu)
        push_panel(item->value, panel->x + panel->width - 1, panel->x + 1,
                   ph_glut_panel_item_top(panel, index));
}

/* Highlights what the pointer is over, and returns that panel's level, or -1. */
static int follow_pointer(const ph_event *event)
{
    for (int level = popup.depth - 1; level >= 0; level--) {
        const int index =
            ph_glut_panel_item_at(&popup.panels[level], event->screen_x, event->screen_y);
        if (index < 0)
            continue;
        highlight(level, index);
        if (level + 1 < popup.depth)
            highlight(level + 1, -1);
        return level;
    }
    highlight(popup.depth - 1, -1);
    return -1;
}

bool ph_glut_popup_takes(const ph_event *event)
{
    enum { STEADY_HAND = 3 };
    if (!popup.window)
        return false;
    const int window = popup.window, root = popup.panels[0].menu;
    if (event->type == PH_EVENT_KEY || event->type == PH_EVENT_SPECIAL) {
        if (event->type != PH_EVENT_KEY || event->code != ESCAPE || !event->down)
            return false;
        finish(window, root, 0, -1, event);
        return true;
    }
    const bool is_button = event->type == PH_EVENT_BUTTON && event->code < FIRST_WHEEL_BUTTON;
    if (!is_button && event->type != PH_EVENT_MOTION)
        return true;

    popup.armed |= (is_button && event->down) ||
                   abs(event->screen_x - popup.pressed_x) > STEADY_HAND ||
                   abs(event->screen_y - popup.pressed_y) > STEADY_HAND;
    if (!popup.armed)
        return true;
    const int level = follow_pointer(event);
    if (is_button && level < 0) {
        finish(window, root, 0, -1, event);
    } else if (is_button && !event->down) {
        const ph_glut_panel *panel = &popup.panels[level];
        const ph_glut_item *item = item_of(panel->menu, panel->highlighted);
        if (!item || !item->is_submenu)
            finish(window, root, panel->menu, panel->highlighted, event);
    }
    return true;
}

void ph_glut_handle_panel_event(const ph_event *event)
{
    ph_glut_window *top = ph_glut_find_window(popup.top);
    for (int level = 0; top && level < popup.depth; level++) {
        if (popup.panels[level].native != event->window)
            continue;
        if (event->type == PH_EVENT_EXPOSE) {
            show_panel(&popup.panels[level]);
        } else if (event->type >= PH_EVENT_KEY) {
            ph_event moved = *event;
            moved.x = event->screen_x - top->x;
            moved.y = event->screen_y - top->y;
            ph_glut_handle_event(top, &moved);
        }
        return;
    }
}

const ph_glut_panel *ph_glut_popup_panel(const ph_glut_window *top, int level)
{
    return popup.top == top->id && level < popup.depth ? &popup.panels[level] : NULL;
}
