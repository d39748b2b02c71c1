/* Pop-up menus: their contents (menus.c), the one that is open (popup.c) and its look (panel.c).
 * They are drawn in windows of their own without GL, so a program's pixels and state are safe. */
#ifndef PH_GLUT_MENUS_H
#define PH_GLUT_MENUS_H

#include "glut/fonts/fonts.h"
#include "glut/toolkit.h"

enum { PH_GLUT_MAX_MENU_DEPTH = 16 };

typedef struct {
    char *label;
    bool is_submenu;
    int value; /* or the submenu's id */
} ph_glut_item;

typedef struct {
    int id;
    ph_glut_item *items;
    int count, capacity;
    ph_glut_callback on_choice, on_destroy;
    const ph_bitmap_font *font;
    void *data;
} ph_glut_menu;

ph_glut_menu *ph_glut_find_menu(int id);
void ph_glut_destroy_all_menus(void);

/* One menu on the screen. Items run down columns. The menu may change or go while it shows. */
typedef struct {
    int menu;
    int x, y, width, height; /* on the screen */
    int row_height, column_width, rows;
    int highlighted; /* -1 for none */
    ph_window_id native;
    ph_window_image *image;
} ph_glut_panel;

/* Sets the size, to fit the screen. */
void ph_glut_lay_out_panel(ph_glut_panel *panel, const ph_glut_menu *menu, const ph_screen *screen);
void ph_glut_paint_panel(const ph_glut_panel *panel, const ph_glut_menu *menu);
/* The index at a point of the screen, which may be past the last item; -1 on or outside the border.
 */
int ph_glut_panel_item_at(const ph_glut_panel *panel, int x, int y);
/* The screen's y at the top of an item. */
int ph_glut_panel_item_top(const ph_glut_panel *panel, int index);

void ph_glut_open_popup(int window_id, int menu_id, const ph_event *press);
/* True if a menu is open and has used this input. */
bool ph_glut_popup_takes(const ph_event *event);
/* For an event that belongs to no window of the program's. */
void ph_glut_handle_panel_event(const ph_event *event);
/* Closes the menu if it belongs to this window, or to any if the id is 0, with no callback. */
void ph_glut_dismiss_popup(int window_id);
/* The menus open over a top-level window, from the first; NULL past the last. */
const ph_glut_panel *ph_glut_popup_panel(const ph_glut_window *top, int level);
/* Opens a menu at the pointer, unless one is open, and chooses an entry, as a person would. */
void ph_glut_choose_entry(int window_id, int root_menu, int menu_id, int index, const ph_event *at);

#endif
