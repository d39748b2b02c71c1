/* GLUT's bitmap and stroke fonts, and a pop-up menu with submenus. Plain GLUT.
 * The right button opens the menu. Typing changes the text, and Escape quits. */
#include <string.h>

#include "lesson/page.h"

enum { ESCAPE = 27, BACKSPACE = 8, DELETE = 127 };
enum { TILT, ERASE, QUIT, TILT_POSITION = 3 };

typedef struct {
    const char *name;
    void *font;
} named_font;

static const named_font bitmap_fonts[] = {
    {"8_BY_13", GLUT_BITMAP_8_BY_13},
    {"9_BY_15", GLUT_BITMAP_9_BY_15},
    {"TIMES_ROMAN_10", GLUT_BITMAP_TIMES_ROMAN_10},
    {"TIMES_ROMAN_24", GLUT_BITMAP_TIMES_ROMAN_24},
    {"HELVETICA_10", GLUT_BITMAP_HELVETICA_10},
    {"HELVETICA_12", GLUT_BITMAP_HELVETICA_12},
    {"HELVETICA_18", GLUT_BITMAP_HELVETICA_18},
};
static const named_font stroke_fonts[] = {{"Roman", GLUT_STROKE_ROMAN},
                                          {"Mono Roman", GLUT_STROKE_MONO_ROMAN}};
static const struct {
    const char *name;
    int color;
} inks[] = {{"Black", INK}, {"Red", RED}, {"Green", GREEN}, {"Blue", BLUE}};

static char text[41] = "Sphinx of black quartz, judge my vow";
static int ink = INK, stroke_font, tilted;

/* Strokes are lines, so they scale and turn with the modelview matrix. Capitals are 100 high. */
static void draw_strokes(area a)
{
    void *font = stroke_fonts[stroke_font].font;
    const int length = glutStrokeLength(font, (const unsigned char *)text);
    const double scale = clamp(0.92 * a.width / (length + 1), 0, 0.5);
    fill_area(a, PAPER);
    glPushMatrix();
    glTranslated(a.x + a.width / 2.0, a.y + a.height / 2.0, 0);
    glScaled(scale, -scale, 1);
    glRotated(tilted ? 4 : 0, 0, 0, 1);
    glTranslated(-length / 2.0, -40, 0);
    set_color(ink);
    glLineWidth(2);
    for (const char *c = text; *c; c++)
        glutStrokeCharacter(font, (unsigned char)*c);
    glPopMatrix();
}

static void display(void)
{
    const area body = trim(page_body(), GAP, 0, GAP, 0);
    int y = body.y + 22;
    begin_page();
    begin_flat();
    put_text(body.x, y, LARGE, BLUE, "Bitmap fonts");
    for (int i = 0; i < COUNT(bitmap_fonts); i++) {
        put_text(body.x, y += 28, SMALL, GREY, "GLUT_BITMAP_%s", bitmap_fonts[i].name);
        put_text(body.x + 240, y, bitmap_fonts[i].font, ink, "%s", text);
    }
    put_text(body.x, y += 44, LARGE, BLUE, "Stroke font: %s", stroke_fonts[stroke_font].name);
    draw_strokes(trim(body, 0, y + 4, 0, 0));
    put_text(body.x, whole_window().height - 10, SMALL, GREY, "%s", page.keys);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    const size_t length = strlen(text);
    (void)x;
    (void)y;
    if (key == ESCAPE)
        exit(EXIT_SUCCESS);
    if (key == BACKSPACE || key == DELETE) {
        text[length ? length - 1 : 0] = '\0';
    } else if (key >= ' ' && length + 1 < sizeof text) {
        text[length] = (char)key;
        text[length + 1] = '\0';
    }
    glutPostRedisplay();
}

static void choose_ink(int color)
{
    ink = color;
    glutPostRedisplay();
}

static void choose_font(int index)
{
    stroke_font = index;
    glutPostRedisplay();
}

static void choose_action(int action)
{
    if (action == QUIT)
        exit(EXIT_SUCCESS);
    if (action == ERASE) {
        text[0] = '\0';
    } else {
        tilted = !tilted;
        glutChangeToMenuEntry(TILT_POSITION, tilted ? "Level" : "Tilt", TILT);
    }
    glutPostRedisplay();
}

static void make_menus(void)
{
    const int ink_menu = glutCreateMenu(choose_ink);
    for (int i = 0; i < COUNT(inks); i++)
        glutAddMenuEntry(inks[i].name, inks[i].color);
    const int font_menu = glutCreateMenu(choose_font);
    for (int i = 0; i < COUNT(stroke_fonts); i++)
        glutAddMenuEntry(stroke_fonts[i].name, i);

    glutCreateMenu(choose_action);
    glutAddSubMenu("Colour", ink_menu);
    glutAddSubMenu("Stroke font", font_menu);
    glutAddMenuEntry("Tilt", TILT);
    glutAddMenuEntry("Erase", ERASE);
    glutAddMenuEntry("Quit", QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("menus", 760, 440, 0, "right button: menu     type: change the text     Esc: quit",
              NULL);
    /* Every letter is text here, so the page's own keys are replaced. */
    glutKeyboardFunc(keyboard);
    glutDisplayFunc(display);
    make_menus();
    glutMainLoop();
    return EXIT_SUCCESS;
}
