/* Texture filters, wrap modes, environments and generated coordinates, side by side. Plain GLUT.
 * Left and right turn things, and m tints each mipmap level. */
#include "lesson/models.h"

enum { ARROW, CHECKS, HORIZON, TEXTURES };
enum { ARROW_SIZE = 8, SIZE = 64 };

static GLuint textures[TEXTURES];
static double angle;
static int tinting;

static int arrow_texel(int s, int t, int level)
{
    static const char rows[ARROW_SIZE][ARROW_SIZE + 1] = {
        "........", "...##...", "..####..", ".######.",
        "...##...", "...##...", "...##...", "oooooooo",
    };
    const char texel = rows[ARROW_SIZE - 1 - t][s]; /* GL's first row is the bottom one. */
    (void)level;
    return texel == '#' ? RED : texel == 'o' ? BLUE : YELLOW;
}

/* Two squares each way, which the last level averages. */
static int check_texel(int s, int t, int level)
{
    static const int tints[] = {INK, RED, ORANGE, GREEN, BLUE, 0x8A4FC8, RED};
    const int half = SIZE / 2 >> level, dark = tinting ? tints[level] : INK;
    if (half == 0)
        return (dark >> 1 & 0x7F7F7F) + 0x808080;
    return (s < half) == (t < half) ? WHITE : dark;
}

/* What a mirror ball would show: sky that pales towards the horizon, over dark ground. */
static int horizon_texel(int s, int t, int level)
{
    const int height = t - SIZE / 2;
    (void)s;
    (void)level;
    return height >= 0 ? WHITE - height * 0x070401 : 0x3A2A1A - height * 0x050402;
}

static void load_level(int (*texel)(int s, int t, int level), int size, int level)
{
    GLubyte image[SIZE * SIZE * 3], *byte = image;
    for (int i = 0; i < size * size; i++)
        for (int shift = 16; shift >= 0; shift -= 8)
            *byte++ = (GLubyte)(texel(i % size, i / size, level) >> shift);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, size, size, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
}

static void load_textures(void)
{
    glBindTexture(GL_TEXTURE_2D, textures[ARROW]);
    load_level(arrow_texel, ARROW_SIZE, 0);
    glBindTexture(GL_TEXTURE_2D, textures[CHECKS]);
    for (int level = 0; SIZE >> level; level++)
        load_level(check_texel, SIZE >> level, level);
    glBindTexture(GL_TEXTURE_2D, textures[HORIZON]);
    load_level(horizon_texel, SIZE, 0);
}

/* A square of side 2, whose texture coordinates run from `first` to `last`. */
static void draw_square(double first, double last)
{
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        const int right = i == 1 || i == 2, top = i >= 2;
        glTexCoord2d(right ? last : first, top ? last : first);
        glVertex2i(2 * right - 1, 2 * top - 1);
    }
    glEnd();
}

static void draw_once(void)
{
    glRotated(angle, 0, 0, 1);
    draw_square(0, 1);
}

static void draw_beyond(void)
{
    glRotated(angle, 0, 0, 1);
    draw_square(-1, 2);
}

static void draw_floor(void)
{
    glRotated(-70, 1, 0, 0);
    glRotated(angle + 20, 0, 0, 1);
    glScaled(60, 60, 1);
    draw_square(0, 240);
}

static void draw_teapot(void)
{
    glRotated(20, 1, 0, 0);
    glRotated(angle - 20, 0, 1, 0);
    glutSolidTeapot(0.62);
}

static void draw_lit_teapot(void)
{
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
    set_color(WHITE);
    draw_lit(draw_teapot);
}

static void draw_mirror_teapot(void)
{
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glEnable(GL_NORMALIZE);
    draw_teapot();
}

static const struct {
    const char *title, *note;
    int texture;
    GLint filter, wrap;
    void (*draw)(void);
} panels[] = {
    {"Magnified, nearest", "GL_NEAREST", ARROW, GL_NEAREST, GL_CLAMP_TO_EDGE, draw_once},
    {"Magnified, linear", "GL_LINEAR", ARROW, GL_LINEAR, GL_CLAMP_TO_EDGE, draw_once},
    {"Repeated", "GL_REPEAT", ARROW, GL_NEAREST, GL_REPEAT, draw_beyond},
    {"Clamped", "GL_CLAMP_TO_EDGE", ARROW, GL_NEAREST, GL_CLAMP_TO_EDGE, draw_beyond},
    {"Minified, nearest", "GL_NEAREST", CHECKS, GL_NEAREST, GL_REPEAT, draw_floor},
    {"Minified, mipmapped", "GL_LINEAR_MIPMAP_LINEAR", CHECKS, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT,
     draw_floor},
    {"Lit", "GL_MODULATE", CHECKS, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT, draw_lit_teapot},
    {"Reflecting", "GL_SPHERE_MAP", HORIZON, GL_LINEAR, GL_CLAMP_TO_EDGE, draw_mirror_teapot},
};

static void draw_panel(area a, int i)
{
    begin_panel(a);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(35, aspect_of(a), 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(0, 0, -3.8);

    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, textures[panels[i].texture]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, panels[i].filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                    panels[i].filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, panels[i].wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, panels[i].wrap);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    set_color(WHITE);
    panels[i].draw();
    glPopAttrib();
}

static void display(void)
{
    begin_page();
    for (int i = 0; i < COUNT(panels); i++)
        draw_panel(put_caption(cell(page_body(), 4, 2, i), panels[i].title, panels[i].note), i);
    end_page();
}

static void special(int key, int x, int y)
{
    (void)x;
    (void)y;
    angle -= 5 * arrow_right(key);
    glutPostRedisplay();
}

static void on_key(unsigned char key)
{
    if (key == 'm') {
        tinting = !tinting;
        load_textures();
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    open_page("textures", 900, 570, 0, "left, right: turn     m: tint the mipmap levels", on_key);
    glGenTextures(TEXTURES, textures);
    load_textures();
    glutDisplayFunc(display);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}
