#include "glut/menus.h"

#include <string.h>

enum { MAX_ITEMS = 1 << 20 };

ph_glut_menu *ph_glut_find_menu(int id)
{
    return ph_glut_lookup(&ph_glut.menus, id);
}

static ph_glut_menu *need_menu_id(const char *call, int id)
{
    ph_glut_menu *menu = ph_glut_find_menu(id);
    if (!menu)
        ph_glut_warn("%s: there is no menu %d", call, id);
    return menu;
}

static ph_glut_menu *need_menu(const char *call)
{
    ph_glut_menu *menu = ph_glut_find_menu(ph_glut.current_menu);
    if (!menu)
        ph_glut_warn("%s: there is no current menu; call glutCreateMenu or glutSetMenu first",
                     call);
    return menu;
}

static int create_menu(ph_glut_callback on_choice)
{
    ph_glut_menu *menu = malloc(sizeof *menu);
    const int id = menu ? ph_glut_register(&ph_glut.menus, menu) : 0;
    if (!id) {
        free(menu);
        ph_glut_fail("glutCreateMenu: out of memory");
        return 0;
    }
    *menu = (ph_glut_menu){
        .id = id, .on_choice = on_choice, .font = ph_find_bitmap_font(GLUT_BITMAP_HELVETICA_12)};
    return ph_glut.current_menu = id;
}

PH_GLUT_API(int) glutCreateMenu(void (*callback)(int))
{
    return create_menu(PH_PLAIN_CALLBACK(callback, PH_TAKES_1_INT));
}

PH_GLUT_API(int) glutCreateMenuUcall(void (*callback)(int, void *), void *data)
{
    return create_menu(PH_DATA_CALLBACK(callback, PH_TAKES_1_INT, data));
}

/* Buttons and items that still name the menu find nothing, since ids are not used again. */
PH_GLUT_API(void) glutDestroyMenu(int id)
{
    ph_glut_menu *menu = need_menu_id(__func__, id);
    if (!menu)
        return;
    const int previous = ph_glut.current_menu;
    const ph_glut_callback on_destroy = menu->on_destroy;
    menu->on_destroy.function = NULL;
    ph_glut.current_menu = id;
    ph_glut_call(on_destroy, PH_ARGUMENTS(0));
    ph_glut.current_menu = previous == id ? 0 : previous;

    if (!(menu = ph_glut_find_menu(id)))
        return;
    ph_glut.menus.items[id - 1] = NULL;
    for (int i = 0; i < menu->count; i++)
        free(menu->items[i].label);
    free(menu->items);
    free(menu);
}

void ph_glut_destroy_all_menus(void)
{
    ph_glut_dismiss_popup(0);
    for (int id = 1; id <= ph_glut.menus.last_id; id++) {
        if (ph_glut_find_menu(id))
            glutDestroyMenu(id);
    }
}

PH_GLUT_API(int) glutGetMenu(void)
{
    return ph_glut.current_menu;
}

PH_GLUT_API(void) glutSetMenu(int id)
{
    if (need_menu_id(__func__, id))
        ph_glut.current_menu = id;
}

static bool make_room(ph_glut_menu *menu)
{
    if (menu->count < menu->capacity)
        return true;
    const int capacity = menu->capacity * 2 + 8;
    ph_glut_item *items =
        capacity <= MAX_ITEMS ? realloc(menu->items, (size_t)capacity * sizeof *items) : NULL;
    if (items) {
        menu->items = items;
        menu->capacity = capacity;
    }
    return items != NULL;
}

static void add_item(const char *call, const char *label, bool is_submenu, int value)
{
    ph_glut_menu *menu = need_menu(call);
    if (!menu)
        return;
    char *copy = make_room(menu) ? ph_glut_copy_text(label) : NULL;
    if (copy)
        menu->items[menu->count++] = (ph_glut_item){copy, is_submenu, value};
    else
        ph_glut_fail("%s: out of memory", call);
}

/* Programs number items from 1. */
static ph_glut_item *need_item(const char *call, int number)
{
    const ph_glut_menu *menu = need_menu(call);
    if (menu && number >= 1 && number <= menu->count)
        return &menu->items[number - 1];
    if (menu)
        ph_glut_warn("%s: menu %d has no item %d", call, menu->id, number);
    return NULL;
}

static void change_item(const char *call, int number, const char *label, bool is_submenu, int value)
{
    ph_glut_item *item = need_item(call, number);
    if (!item)
        return;
    char *copy = ph_glut_copy_text(label);
    if (!copy) {
        ph_glut_fail("%s: out of memory", call);
        return;
    }
    free(item->label);
    *item = (ph_glut_item){copy, is_submenu, value};
}

PH_GLUT_API(void) glutAddMenuEntry(const char *label, int value)
{
    add_item(__func__, label, false, value);
}

PH_GLUT_API(void) glutAddSubMenu(const char *label, int submenu)
{
    add_item(__func__, label, true, submenu);
}

PH_GLUT_API(void) glutChangeToMenuEntry(int item, const char *label, int value)
{
    change_item(__func__, item, label, false, value);
}

PH_GLUT_API(void) glutChangeToSubMenu(int item, const char *label, int submenu)
{
    change_item(__func__, item, label, true, submenu);
}

PH_GLUT_API(void) glutRemoveMenuItem(int item)
{
    ph_glut_item *removed = need_item(__func__, item);
    if (!removed)
        return;
    ph_glut_menu *menu = ph_glut_find_menu(ph_glut.current_menu);
    free(removed->label);
    memmove(removed, removed + 1, (size_t)(menu->count-- - item) * sizeof *removed);
}

static void attach(const char *call, int button, int id)
{
    ph_glut_window *window = ph_glut_need_window(call);
    if (button < 0 || button >= PH_GLUT_MENU_BUTTONS)
        ph_glut_warn("%s: %d is not a mouse button", call, button);
    else if (window)
        window->menus[button] = id;
}

PH_GLUT_API(void) glutAttachMenu(int button)
{
    if (need_menu(__func__))
        attach(__func__, button, ph_glut.current_menu);
}

PH_GLUT_API(void) glutDetachMenu(int button)
{
    attach(__func__, button, 0);
}

PH_GLUT_API(void) glutSetMenuFont(int id, void *font)
{
    ph_glut_menu *menu = need_menu_id(__func__, id);
    const ph_bitmap_font *found = ph_find_bitmap_font(font);
    if (!found)
        ph_glut_warn("%s: that is not a bitmap font", __func__);
    else if (menu)
        menu->font = found;
}

PH_GLUT_API(void *) glutGetMenuData(void)
{
    const ph_glut_menu *menu = need_menu(__func__);
    return menu ? menu->data : NULL;
}

PH_GLUT_API(void) glutSetMenuData(void *data)
{
    ph_glut_menu *menu = need_menu(__func__);
    if (menu)
        menu->data = data;
}

PH_GLUT_API(void) glutMenuDestroyFunc(void (*callback)(void))
{
    ph_glut_menu *menu = need_menu(__func__);
    if (menu)
        menu->on_destroy = PH_PLAIN_CALLBACK(callback, PH_TAKES_NOTHING);
}

PH_GLUT_API(void) glutMenuDestroyFuncUcall(void (*callback)(void *), void *data)
{
    ph_glut_menu *menu = need_menu(__func__);
    if (menu)
        menu->on_destroy = PH_DATA_CALLBACK(callback, PH_TAKES_NOTHING, data);
}
