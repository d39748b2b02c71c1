#include <GL/freeglut.h>
#include <limits.h>

#include "glut/fonts/fonts.h"
#include "glut/fonts/wrong_font.h"
#include "platform/compiler.h"

/* Only their addresses matter. */
void *glutBitmap8By13, *glutBitmap9By15;
void *glutBitmapHelvetica10, *glutBitmapHelvetica12, *glutBitmapHelvetica18;
void *glutBitmapTimesRoman10, *glutBitmapTimesRoman24;

const ph_bitmap_font *ph_find_bitmap_font(const void *handle)
{
    static const struct {
        const void *handle;
        const ph_bitmap_font *font;
    } fonts[] = {
        {GLUT_BITMAP_8_BY_13, &ph_font_fixed_8x13},
        {GLUT_BITMAP_9_BY_15, &ph_font_fixed_9x15},
        {GLUT_BITMAP_HELVETICA_10, &ph_font_helvetica_10},
        {GLUT_BITMAP_HELVETICA_12, &ph_font_helvetica_12},
        {GLUT_BITMAP_HELVETICA_18, &ph_font_helvetica_18},
        {GLUT_BITMAP_TIMES_ROMAN_10, &ph_font_times_10},
        {GLUT_BITMAP_TIMES_ROMAN_24, &ph_font_times_24},
    };
    for (size_t i = 0; i < PH_COUNT(fonts); i++)
        if (fonts[i].handle == handle)
            return fonts[i].font;
    return NULL;
}

static const ph_bitmap_font *require_font(const char *call, const void *handle)
{
    const ph_bitmap_font *font = ph_find_bitmap_font(handle);
    if (!font)
        ph_report_wrong_font(call, "GLUT_BITMAP");
    return font;
}

static bool has_glyph(int character)
{
    return character > 0 && character <= UCHAR_MAX;
}

/* How the glyphs are packed. */
static const struct {
    GLenum name;
    GLint value;
} packing[] = {{GL_UNPACK_ALIGNMENT, 1},
               {GL_UNPACK_ROW_LENGTH, 0},
               {GL_UNPACK_SKIP_ROWS, 0},
               {GL_UNPACK_SKIP_PIXELS, 0},
               {GL_UNPACK_LSB_FIRST, GL_FALSE}};

static void use_glyph_packing(GLint saved[PH_COUNT(packing)])
{
    for (size_t i = 0; i < PH_COUNT(packing); i++) {
        saved[i] = packing[i].value; /* in case there is no context to answer */
        glGetIntegerv(packing[i].name, &saved[i]);
        if (saved[i] != packing[i].value)
            glPixelStorei(packing[i].name, packing[i].value);
    }
}

static void restore_packing(const GLint saved[PH_COUNT(packing)])
{
    for (size_t i = 0; i < PH_COUNT(packing); i++)
        if (saved[i] != packing[i].value)
            glPixelStorei(packing[i].name, saved[i]);
}

/* Returns the advance. */
static int draw_glyph(const ph_bitmap_font *font, int character)
{
    const ph_glyph *glyph = &font->glyphs[character];
    glBitmap(glyph->width, glyph->height, (GLfloat)-glyph->left, (GLfloat)-glyph->bottom,
             glyph->advance, 0, font->bits + glyph->first_byte);
    return glyph->advance;
}

PH_REPLACEABLE void GLUTAPIENTRY glutBitmapCharacter(void *font, int character)
{
    const ph_bitmap_font *face = require_font(__func__, font);
    if (!face || !has_glyph(character))
        return;
    GLint saved[PH_COUNT(packing)];
    use_glyph_packing(saved);
    draw_glyph(face, character);
    restore_packing(saved);
}

PH_REPLACEABLE void GLUTAPIENTRY glutBitmapString(void *font, const unsigned char *string)
{
    const ph_bitmap_font *face = require_font(__func__, font);
    if (!face || !string)
        return;
    GLint saved[PH_COUNT(packing)];
    use_glyph_packing(saved);
    for (int64_t width = 0; *string; string++) {
        if (*string == '\n') {
            glBitmap(0, 0, 0, 0, (GLfloat)-width, (GLfloat)-face->line_height, NULL);
            width = 0;
        } else {
            width += draw_glyph(face, *string);
        }
    }
    restore_packing(saved);
}

PH_REPLACEABLE int GLUTAPIENTRY glutBitmapWidth(void *font, int character)
{
    const ph_bitmap_font *face = require_font(__func__, font);
    return face && has_glyph(character) ? face->glyphs[character].advance : 0;
}

PH_REPLACEABLE int GLUTAPIENTRY glutBitmapLength(void *font, const unsigned char *string)
{
    const ph_bitmap_font *face = require_font(__func__, font);
    int64_t widest = 0;
    for (int64_t width = 0; face && string && *string; string++) {
        width = *string == '\n' ? 0 : width + face->glyphs[*string].advance;
        widest = width > widest ? width : widest;
    }
    return widest < INT_MAX ? (int)widest : INT_MAX;
}

PH_REPLACEABLE int GLUTAPIENTRY glutBitmapHeight(void *font)
{
    const ph_bitmap_font *face = require_font(__func__, font);
    return face ? face->line_height : 0;
}
