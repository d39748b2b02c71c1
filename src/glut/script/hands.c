#include "glut/script/hands.h"

#include <stdio.h>
#include <string.h>

#include "glut/menus.h"
#include "glut/script/player.h"
#include "glut/strings.h"

static bool held_keys[2][256]; /* by whether it is special, and code */
static int held_modifiers;

/* An event at the pointer; at the window's corner if the pointer has not been there. */
static ph_event event_for(ph_glut_window *window, ph_event_type type, int modifiers)
{
    const ph_glut_window *top = ph_glut_top_of(window);
    ph_event event = {.type = type,
                      .x = ph_glut_pointer.x,
                      .y = ph_glut_pointer.y,
                      .modifiers = modifiers | held_modifiers};
    if (ph_glut_pointer.top != top->id)
        ph_glut_offset(window, &event.x, &event.y);
    event.screen_x = top->x + event.x;
    event.screen_y = top->y + event.y;
    return event;
}

static ph_glut_window *window_to_act_on(void)
{
    return ph_glut.leaving ? NULL : ph_script_find_window();
}

void ph_script_move(int x, int y, int modifiers)
{
    ph_glut_window *window = window_to_act_on();
    if (!window)
        return;
    const ph_glut_window *top = ph_glut_top_of(window);
    int left, above;
    ph_glut_offset(window, &left, &above);
    if (ph_glut_pointer.top == top->id && ph_glut_pointer.x == left + x &&
        ph_glut_pointer.y == above + y)
        return;
    ph_glut_pointer.top = top->id;
    ph_glut_pointer.x = left + x;
    ph_glut_pointer.y = above + y;
    const ph_event event = event_for(window, PH_EVENT_MOTION, modifiers);
    ph_glut_handle_event(window, &event);
}

void ph_script_button(ph_script_key button, bool down)
{
    ph_glut_window *window = window_to_act_on();
    if (!window)
        return;
    ph_event event = event_for(window, PH_EVENT_BUTTON, button.modifiers);
    event.code = button.code;
    event.down = down;
    ph_glut_handle_event(window, &event);
}

static void send_key(ph_script_key key, bool down, bool repeat)
{
    ph_glut_window *window = window_to_act_on();
    ph_event event = {0};
    if (window)
        event = event_for(window, key.special ? PH_EVENT_SPECIAL : PH_EVENT_KEY, key.modifiers);
    event.code = key.special ? key.code : ph_script_character_of(key.code, event.modifiers);
    event.down = down;
    event.repeat = repeat;
    held_keys[key.special][key.code] = down;
    held_modifiers &= ~ph_script_modifier_of(key);
    held_modifiers |= down ? ph_script_modifier_of(key) : 0;
    if (window)
        ph_glut_handle_event(window, &event);
}

void ph_script_press_key(ph_script_key key, bool down)
{
    const bool repeat = down && held_keys[key.special][key.code];
    if (repeat)
        send_key(key, false, true);
    send_key(key, down, repeat);
}

/* From the best way for a script's word to name an item to the worst. */
typedef enum { EXACTLY, LOOSELY, BY_POSITION, WAYS_TO_NAME } naming;

typedef struct {
    naming naming;
    int visits_left; /* menus may hold each other */
    int menu, index; /* what was found */
} search;

static bool names_item(const char *name, size_t length, const ph_glut_menu *menu, int index,
                       naming way)
{
    const char *label = menu->items[index].label;
    if (way == EXACTLY)
        return strncmp(name, label, length) == 0 && label[length] == '\0';
    if (way == BY_POSITION) {
        const char *end = name;
        int position;
        return ph_read_digits(&end, &position) && end == name + length && position == index + 1;
    }
    /* Letter case and spacing are free, since labels are often padded. */
    for (const char *end = name + length;; name++, label++) {
        name += strspn(name, " \t");
        label += strspn(label, " \t");
        if (name == end || !*label)
            return name == end && !*label;
        if (!ph_spells(name, 1, (const char[]){*label, '\0'}))
            return false;
    }
}

/* A path of labels may leave submenus out. A menu's own items come before its submenus'. */
static bool find_entry(search *state, int menu_id, const char *path, int depth)
{
    const ph_glut_menu *menu = ph_glut_find_menu(menu_id);
    if (!menu || depth == PH_GLUT_MAX_MENU_DEPTH || state->visits_left-- <= 0)
        return false;
    const size_t length = strcspn(path, PH_SCRIPT_PATH_SEPARATOR);
    const bool is_last = path[length] == '\0';
    for (int i = 0; i < menu->count; i++) {
        const ph_glut_item *item = &menu->items[i];
        if (item->is_submenu == is_last || !names_item(path, length, menu, i, state->naming))
            continue;
        state->menu = menu_id;
        state->index = i;
        if (is_last || find_entry(state, item->value, path + length + 1, depth + 1))
            return true;
    }
    for (int i = 0; i < menu->count && state->naming != BY_POSITION; i++) {
        if (menu->items[i].is_submenu && find_entry(state, menu->items[i].value, path, depth + 1))
            return true;
    }
    return false;
}

_Noreturn static void fail_to_find(const ph_glut_window *window, const char *path)
{
    char labels[512] = "";
    for (int button = 0; button < PH_GLUT_MENU_BUTTONS; button++) {
        const ph_glut_menu *menu = ph_glut_find_menu(window->menus[button]);
        for (int i = 0; menu && i < menu->count; i++) {
            const size_t used = strlen(labels);
            (void)snprintf(labels + used, sizeof labels - used, "%s\"%s\"%s", used ? ", " : "",
                           menu->items[i].label, menu->items[i].is_submenu ? " >" : "");
        }
    }
    if (!*labels)
        ph_script_fail("window %d has no menu", window->id);
    char wanted[100] = "";
    for (size_t i = 0; path[i] && i + 1 < sizeof wanted; i++)
        wanted[i] = path[i] == *PH_SCRIPT_PATH_SEPARATOR ? '>' : path[i];
    ph_script_fail("no menu entry is \"%s\"; there are %s", wanted, labels);
}

static bool has_menu(const ph_glut_window *window)
{
    bool found = false;
    for (int button = 0; button < PH_GLUT_MENU_BUTTONS; button++)
        found |= ph_glut_find_menu(window->menus[button]) != NULL;
    return found;
}

void ph_script_choose(const char *path)
{
    ph_glut_window *window = ph_script_window();
    ph_glut_window *hovered = ph_glut_find_window(ph_glut_pointer.hovered);
    if (hovered && ph_glut_is_within(hovered, window) && has_menu(hovered))
        window = hovered;
    for (naming way = EXACTLY; way < WAYS_TO_NAME; way++) {
        for (int button = PH_GLUT_MENU_BUTTONS - 1; button >= 0; button--) {
            search state = {.naming = way, .visits_left = 10000};
            if (find_entry(&state, window->menus[button], path, 0)) {
                const ph_event at = event_for(window, PH_EVENT_BUTTON, 0);
                ph_glut_choose_entry(window->id, window->menus[button], state.menu, state.index,
                                     &at);
                return;
            }
        }
    }
    fail_to_find(window, path);
}
