/* GLUT's cursors, from the cursor font that every server has built in. */
#include <GL/freeglut.h>

#include "window/x11/display.h"

enum { BLANK = PH_X11_CURSOR_COUNT - 1 };

/* Numbered as in X11/cursorfont.h. Each glyph is followed by its mask. */
static const uint8_t glyphs[BLANK] = {
    [GLUT_CURSOR_RIGHT_ARROW] = 94,
    [GLUT_CURSOR_LEFT_ARROW] = 68,
    [GLUT_CURSOR_INFO] = 58,
    [GLUT_CURSOR_DESTROY] = 88,
    [GLUT_CURSOR_HELP] = 92,
    [GLUT_CURSOR_CYCLE] = 50,
    [GLUT_CURSOR_SPRAY] = 124,
    [GLUT_CURSOR_WAIT] = 150,
    [GLUT_CURSOR_TEXT] = 152,
    [GLUT_CURSOR_CROSSHAIR] = 34,
    [GLUT_CURSOR_UP_DOWN] = 116,
    [GLUT_CURSOR_LEFT_RIGHT] = 108,
    [GLUT_CURSOR_TOP_SIDE] = 138,
    [GLUT_CURSOR_BOTTOM_SIDE] = 16,
    [GLUT_CURSOR_LEFT_SIDE] = 70,
    [GLUT_CURSOR_RIGHT_SIDE] = 96,
    [GLUT_CURSOR_TOP_LEFT_CORNER] = 134,
    [GLUT_CURSOR_TOP_RIGHT_CORNER] = 136,
    [GLUT_CURSOR_BOTTOM_RIGHT_CORNER] = 14,
    [GLUT_CURSOR_BOTTOM_LEFT_CORNER] = 12,
};

static void make_blank(ph_x11_display *display, uint32_t id)
{
    ph_x11_connection *connection = &display->connection;
    const uint32_t mask = ph_x11_new_id(display), gc = ph_x11_new_id(display);
    PH_X11_REQUEST(connection, X11_CREATE_PIXMAP, 1, mask, display->setup.root, x11_pair(1, 1));
    PH_X11_REQUEST(connection, X11_CREATE_GC, 0, gc, mask, 0); /* which draws zeros */
    PH_X11_REQUEST(connection, X11_POLY_POINT, 0, mask, gc, 0);
    PH_X11_REQUEST(connection, X11_CREATE_CURSOR, 0, id, mask, mask, 0, 0, 0, 0);
}

static void make_glyph(ph_x11_display *display, uint32_t id, int glyph)
{
    static const char name[] = "cursor";
    if (!display->cursor_font) {
        display->cursor_font = ph_x11_new_id(display);
        ph_x11_send(&display->connection, X11_OPEN_FONT, 0,
                    PH_X11_WORDS(display->cursor_font, sizeof name - 1), name, sizeof name - 1);
    }
    /* Black on white. */
    PH_X11_REQUEST(&display->connection, X11_CREATE_GLYPH_CURSOR, 0, id, display->cursor_font,
                   display->cursor_font, x11_pair(glyph, glyph + 1), 0, x11_pair(0, 0xFFFF),
                   x11_pair(0xFFFF, 0xFFFF));
}

/* 0 is the parent's cursor. */
static uint32_t find_cursor(ph_x11_display *display, int cursor)
{
    if (cursor == GLUT_CURSOR_FULL_CROSSHAIR)
        cursor = GLUT_CURSOR_CROSSHAIR;
    if (cursor == GLUT_CURSOR_NONE)
        cursor = BLANK;
    else if (cursor < 0 || cursor >= BLANK)
        return 0;
    uint32_t *id = &display->cursors[cursor];
    if (!*id) {
        *id = ph_x11_new_id(display);
        if (cursor == BLANK)
            make_blank(display, *id);
        else
            make_glyph(display, *id, glyphs[cursor]);
    }
    return *id;
}

void ph_x11_set_cursor(ph_x11_display *display, ph_window_id id, int cursor)
{
    enum { SETS_CURSOR = 0x4000 };
    const uint32_t shape = find_cursor(display, cursor);
    PH_X11_REQUEST(&display->connection, X11_CHANGE_WINDOW_ATTRIBUTES, 0, id, SETS_CURSOR, shape);
}
