/* A white page with panels, captions and a line that lists the keys. Plain GLUT.
 * Places on it are in pixels from the top left, like GLUT's mouse. */
#ifndef LESSON_PAGE_H
#define LESSON_PAGE_H

#include <GL/glut.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

#define LARGE GLUT_BITMAP_HELVETICA_18
#define SMALL GLUT_BITMAP_HELVETICA_12
#define FIXED GLUT_BITMAP_9_BY_15

/* Colours are 0xRRGGBB. */
enum {
    WHITE = 0xFFFFFF,
    PAPER = 0xF1F4F8,
    SILVER = 0xC8CFD9,
    GREY = 0x596273,
    INK = 0x1C2330,
    RED = 0xD1342F,
    GREEN = 0x17864B,
    BLUE = 0x1F66D0,
    ORANGE = 0xE8820C,
    YELLOW = 0xFFD23F
};

enum { GAP = 8, CAPTION_HEIGHT = 50 };

typedef struct {
    int x, y, width, height;
} area;

static struct {
    const char *keys;
    int keys_hidden;
    void (*on_key)(unsigned char key);
} page;

static inline double clamp(double value, double least, double greatest)
{
    return value < least ? least : value > greatest ? greatest : value;
}

static inline void set_translucent(int color, double opacity)
{
    glColor4ub(color >> 16, color >> 8 & 255, color & 255, (GLubyte)(opacity * 255));
}

static inline void set_color(int color)
{
    set_translucent(color, 1);
}

/* ---- Layout ---- */

/* However small the window gets, an area keeps a pixel. */
static inline area trim(area a, int left, int top, int right, int bottom)
{
    const int width = a.width - left - right, height = a.height - top - bottom;
    return (area){a.x + left, a.y + top, width > 0 ? width : 1, height > 0 ? height : 1};
}

static inline area cell(area a, int columns, int rows, int index)
{
    const int width = (a.width + GAP) / columns, height = (a.height + GAP) / rows;
    const area spaced = {a.x + index % columns * width, a.y + index / columns * height, width,
                         height};
    return trim(spaced, 0, 0, GAP, GAP);
}

static inline int contains(area a, int x, int y)
{
    return x >= a.x && x < a.x + a.width && y >= a.y && y < a.y + a.height;
}

static inline double aspect_of(area a)
{
    return (double)a.width / a.height;
}

static inline area whole_window(void)
{
    return (area){0, 0, glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT)};
}

/* What the margins and the line of keys leave free. */
static inline area page_body(void)
{
    return trim(whole_window(), GAP, GAP, GAP, page.keys_hidden ? GAP : 30);
}

/* GL counts rows from the bottom. */
static inline void use_area(area a)
{
    const int y = whole_window().height - a.y - a.height;
    glViewport(a.x, y, a.width, a.height);
    glScissor(a.x, y, a.width, a.height);
}

/* ---- Flat drawing, after begin_flat ---- */

static inline void begin_flat(void)
{
    const area window = whole_window();
    use_area(window);
    glDisable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, window.width, window.height, 0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static inline void fill_area(area a, int color)
{
    set_color(color);
    glRecti(a.x, a.y + a.height, a.x + a.width, a.y);
}

/* Returns the width of the text. */
static inline int put_text(int x, int baseline, void *font, int color, const char *format, ...)
{
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    /* A raster position outside the window would lose all the text, but glBitmap may move there. */
    set_color(color);
    glRasterPos2d(0.25, 0.75);
    glBitmap(0, 0, 0, 0, (GLfloat)x, (GLfloat)(1 - baseline), NULL);
    for (const char *c = text; *c; c++)
        glutBitmapCharacter(font, (unsigned char)*c);
    return glutBitmapLength(font, (const unsigned char *)text);
}

static inline void put_centered(int x, int baseline, void *font, int color, const char *text)
{
    const int width = glutBitmapLength(font, (const unsigned char *)text);
    put_text(x - width / 2, baseline, font, color, "%s", text);
}

static inline void put_dot(double x, double y, GLfloat size, int color)
{
    glPointSize(size);
    set_color(color);
    glBegin(GL_POINTS);
    glVertex2d(x, y);
    glEnd();
}

/* ---- Panels ---- */

/* Writes a caption at the foot of `a`, and returns the rest. */
static inline area put_caption(area a, const char *title, const char *note)
{
    begin_flat();
    put_centered(a.x + a.width / 2, a.y + a.height - 28, LARGE, INK, title);
    put_centered(a.x + a.width / 2, a.y + a.height - 10, SMALL, GREY, note);
    return trim(a, 0, 0, 0, CAPTION_HEIGHT);
}

static inline void clear_area(area a, int color)
{
    use_area(a);
    glClearColor((GLfloat)(color >> 16) / 255, (GLfloat)(color >> 8 & 255) / 255,
                 (GLfloat)(color & 255) / 255, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static inline void begin_panel(area a)
{
    clear_area(a, PAPER);
    glEnable(GL_DEPTH_TEST);
}

/* ---- The window ---- */

static inline void begin_page(void)
{
    clear_area(whole_window(), WHITE);
}

static inline void end_page(void)
{
    begin_flat();
    if (!page.keys_hidden)
        put_text(GAP, whole_window().height - 10, SMALL, GREY,
                 "%s     h: hide this line     Esc: quit", page.keys);
    glutSwapBuffers();
}

static inline void page_keyboard(unsigned char key, int x, int y)
{
    enum { ESCAPE = 27 };
    (void)x;
    (void)y;
    if (key == ESCAPE)
        exit(EXIT_SUCCESS);
    if (key == 'h')
        page.keys_hidden = !page.keys_hidden;
    else
        page.on_key(key);
    glutPostRedisplay();
}

/* Call glutInit first. The window has a depth buffer, and whichever `buffers` are asked for. */
static inline void open_page(const char *title, int width, int height, unsigned buffers,
                             const char *keys, void (*on_key)(unsigned char key))
{
    page.keys = keys;
    page.on_key = on_key;
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | buffers);
    glutInitWindowSize(width, height);
    glutCreateWindow(title);
    glutKeyboardFunc(page_keyboard);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* -1, 0 or 1, for a special key. */
static inline int arrow_right(int key)
{
    return (key == GLUT_KEY_RIGHT) - (key == GLUT_KEY_LEFT);
}

static inline int arrow_up(int key)
{
    return (key == GLUT_KEY_UP) - (key == GLUT_KEY_DOWN);
}

#endif
