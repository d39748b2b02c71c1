/* Two-dimensional scenes, in window coordinates. */
#include "kit.h"

#include <stdlib.h>

enum { GLYPH_WIDTH = 8, GLYPH_HEIGHT = 13, GLYPHS = 96, LINE_LENGTH = 72, ICON_SIZE = 96 };

static GLuint font, textures[2];
static GLubyte *images[2];

/* Made-up letters of bars and stems, with about as much ink as real ones. */
static void make_font(void)
{
    font = glGenLists(GLYPHS);
    for (int glyph = 0; glyph < GLYPHS; glyph++) {
        GLubyte rows[GLYPH_HEIGHT] = {0};
        for (int y = 2; y < 11 && glyph % 6 != 0; y++) {
            if (y % 4 == 2 && noise(glyph, y) < 0.6F)
                rows[y] = 0x7C;
            else
                rows[y] = (const GLubyte[]){0x40, 0x04, 0x44, 0x10}[(int)(4 * noise(glyph, y / 6))];
        }
        glNewList(font + glyph, GL_COMPILE);
        glBitmap(GLYPH_WIDTH, GLYPH_HEIGHT, 0, 2, GLYPH_WIDTH, 0, rows);
        glEndList();
    }
}

static void set_up_panel(void)
{
    use_window_coordinates();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    make_font();
    glListBase(font);
    images[0] = paint(bricks, ICON_SIZE, ICON_SIZE);
    images[1] = paint(leaves, ICON_SIZE, ICON_SIZE);
}

static void draw_panel(int frame)
{
    const int width = settings.width, height = settings.height;
    clear_to(0.75F, 0.75F, 0.78F);
    glColor3f(1, 1, 1);
    glRecti(4, 4, width / 2, height - 4);
    for (int line = 0; line < 48 * settings.scale; line++) {
        GLubyte text[LINE_LENGTH];
        for (int i = 0; i < LINE_LENGTH; i++)
            text[i] = (GLubyte)(GLYPHS * noise(line + frame, i));
        glColor3f(line % 5 == 0 ? 0.7F : 0, 0, line % 3 == 0 ? 0.6F : 0);
        glRasterPos2i(10, 10 + line % 48 * (height - 20) / 48);
        glCallLists(LINE_LENGTH, GL_UNSIGNED_BYTE, text);
    }
    for (int i = 0; i < 30 * settings.scale; i++) {
        const int x = width / 2 + 16 + i % 5 * width / 10, y = 12 + i / 5 % 6 * height / 6;
        glColor3f(0.3F, 0.3F, 0.4F);
        glRecti(x - 3, y - 3, x + ICON_SIZE + 3, y + ICON_SIZE + 3);
        if (i % 2 == 1)
            use_alpha_blending();
        glRasterPos2i(x, y);
        glDrawPixels(ICON_SIZE, ICON_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, images[i % 2]);
        glDisable(GL_BLEND);
    }
}

static void set_up_tiles(void)
{
    use_window_coordinates();
    glEnable(GL_TEXTURE_2D);
    textures[0] = make_texture(bricks, 32, GL_RGB, GL_NEAREST);
    textures[1] = make_texture(leaves, 32, GL_RGBA, GL_NEAREST);
}

static void draw_tiles(int frame)
{
    const int columns = scaled_side(40);
    const float size = (float)settings.width / columns;
    glDisable(GL_BLEND);
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    for (int row = 0; row * size < settings.height; row++)
        for (int column = 0; column <= columns; column++)
            draw_textured_rectangle(column * size - frame * size / 32, row * size, size, size);
    use_alpha_blending();
    glBindTexture(GL_TEXTURE_2D, textures[1]);
    for (int i = 0; i < 300 * settings.scale; i++)
        draw_textured_rectangle((int)(settings.width * noise(i, 0)),
                                (int)(settings.height * noise(i, 1)) - frame, 2 * size, 2 * size);
}

static void set_up_plot(void)
{
    use_window_coordinates();
    use_alpha_blending();
    glLineStipple(2, 0x5555);
}

static void draw_plot(int frame)
{
    const float width = settings.width, height = settings.height;
    const int samples = 500 * settings.scale;
    clear_to(1, 1, 1);
    glPushAttrib(GL_LINE_BIT);
    glEnable(GL_LINE_STIPPLE);
    glColor3f(0.6F, 0.6F, 0.6F);
    glBegin(GL_LINES);
    for (int i = 1; i < 20; i++) {
        glVertex2f(0, height * i / 20 + 0.5F);
        glVertex2f(width, height * i / 20 + 0.5F);
        glVertex2f(width * i / 20 + 0.5F, 0);
        glVertex2f(width * i / 20 + 0.5F, height);
    }
    glEnd();
    glDisable(GL_LINE_STIPPLE);
    for (int curve = 0; curve < 16; curve++) {
        float level = (curve + 0.5F) / 16;
        if (curve == 4)
            glEnable(GL_LINE_SMOOTH);
        glLineWidth(1 + curve % 3);
        color_of_item(curve, 0.9F);
        glBegin(GL_LINE_STRIP);
        for (int i = 0; i <= samples; i++) {
            level += 0.02F * (noise(curve, i + frame) - 0.5F);
            glVertex2f(width * i / samples, height * level);
        }
        glEnd();
    }
    glPopAttrib();
}

enum { VIDEO_WIDTH = 512, VIDEO_HEIGHT = 256 };

static void set_up_video(void)
{
    use_window_coordinates();
    glEnable(GL_TEXTURE_2D);
    images[0] = paint(sky, VIDEO_WIDTH, 2 * VIDEO_HEIGHT);
    images[1] = allocate((size_t)settings.width * settings.height, 3);
    textures[0] = make_texture(sky, VIDEO_WIDTH, GL_RGB, GL_LINEAR);
    textures[1] = make_texture(sky, 128, GL_RGB, GL_LINEAR);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

static void draw_video(int frame)
{
    const float width = settings.width, height = settings.height;
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, VIDEO_WIDTH, VIDEO_HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE,
                    images[0] + 4 * VIDEO_WIDTH * 4 * frame);
    draw_textured_rectangle(0, 0, width, 2 * height);
    glBindTexture(GL_TEXTURE_2D, textures[1]);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, settings.width < 128 ? settings.width : 128,
                        settings.height < 128 ? settings.height : 128);
    draw_textured_rectangle(0.7F * width, 0.6F * height, width / 4, height / 3);
    glReadPixels(0, 0, settings.width, settings.height, GL_RGB, GL_UNSIGNED_BYTE, images[1]);
}

const scene flat_scenes[] = {
    {"panel", "3,456 bitmap letters and 30 images", set_up_panel, draw_panel},
    {"tiles", "a scrolling tile map with 300 sprites, unfiltered", set_up_tiles, draw_tiles},
    {"plot", "wide, smooth and stippled lines", set_up_plot, draw_plot},
    {"video", "a texture uploaded, stretched, copied and read back", set_up_video, draw_video},
    {0},
};

static void draw_clear(int frame)
{
    glClearColor(0.05F * frame, 0.4F, 0.6F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_fill(int frame)
{
    color_of_item(frame, 1);
    glRectf(-1, -1, 1, 1);
}

const scene fill_scenes[] = {
    {"clear", "the colour buffer cleared", NULL, draw_clear},
    {"fill", "one flat rectangle over the whole frame", NULL, draw_fill},
    {0},
};
