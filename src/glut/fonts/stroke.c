/* The Roman font, and the mono font that centres the same strokes in cells of one width. */
#include <GL/freeglut.h>
#include <limits.h>

#include "glut/fonts/fonts.h"
#include "glut/fonts/wrong_font.h"
#include "platform/float_mode.h"

static const GLfloat grid_step = 100.0F / 21, cell_width = 104.762F, line_height = 152.381F;

/* Only their addresses matter. */
void *glutStrokeRoman, *glutStrokeMonoRoman;

int ph_stroke_join_dots;

static bool require_font(const char *call, const void *font)
{
    const bool known = font == GLUT_STROKE_ROMAN || font == GLUT_STROKE_MONO_ROMAN;
    if (!known)
        ph_report_wrong_font(call, "GLUT_STROKE");
    return known;
}

/* A character that the font lacks has no points and no advance. */
static ph_stroke_glyph find_glyph(const void *font, int character)
{
    if (character < PH_FIRST_STROKE_CODE || character > PH_LAST_STROKE_CODE)
        return (ph_stroke_glyph){0};
    ph_stroke_glyph glyph = ph_font_roman.glyphs[character - PH_FIRST_STROKE_CODE];
    if (font == GLUT_STROKE_MONO_ROMAN) {
        glyph.advance = cell_width;
        glyph.left = (cell_width - (GLfloat)glyph.grid_width * grid_step) / 2;
    }
    return glyph;
}

static void trace(ph_stroke_glyph glyph, GLenum mode)
{
    const ph_stroke_point *point = ph_font_roman.points + glyph.first_point;
    const ph_stroke_point *const end = point + glyph.point_count;
    while (point < end) {
        glBegin(mode);
        do
            glVertex2f(glyph.left + (GLfloat)point->x * grid_step, (GLfloat)point->y * grid_step);
        while (++point < end && !point->starts_stroke);
        glEnd();
    }
}

/* Returns the advance. */
static GLfloat draw_glyph(const void *font, int character)
{
    const ph_stroke_glyph glyph = find_glyph(font, character);
    trace(glyph, GL_LINE_STRIP);
    if (ph_stroke_join_dots)
        trace(glyph, GL_POINTS);
    if (glyph.advance > 0)
        glTranslatef(glyph.advance, 0, 0);
    return glyph.advance;
}

static GLfloat measure_character(const char *call, const void *font, int character)
{
    PH_DEFAULT_FLOAT_MODE;
    return require_font(call, font) ? find_glyph(font, character).advance : 0;
}

static GLfloat measure_string(const char *call, const void *font, const unsigned char *string)
{
    if (!require_font(call, font) || !string)
        return 0;
    PH_DEFAULT_FLOAT_MODE;
    GLfloat widest = 0;
    for (GLfloat width = 0; *string; string++) {
        width = *string == '\n' ? 0 : width + find_glyph(font, *string).advance;
        widest = width > widest ? width : widest;
    }
    return widest;
}

static int rounded(GLfloat width)
{
    PH_DEFAULT_FLOAT_MODE;
    return width < (GLfloat)INT_MAX ? (int)(width + 0.5F) : INT_MAX;
}

PH_REPLACEABLE void GLUTAPIENTRY glutStrokeCharacter(void *font, int character)
{
    PH_DEFAULT_FLOAT_MODE;
    if (require_font(__func__, font))
        draw_glyph(font, character);
}

PH_REPLACEABLE void GLUTAPIENTRY glutStrokeString(void *font, const unsigned char *string)
{
    if (!require_font(__func__, font) || !string)
        return;
    PH_DEFAULT_FLOAT_MODE;
    for (GLfloat width = 0; *string; string++) {
        if (*string == '\n') {
            glTranslatef(-width, -line_height, 0);
            width = 0;
        } else {
            width += draw_glyph(font, *string);
        }
    }
}

PH_REPLACEABLE GLfloat GLUTAPIENTRY glutStrokeWidthf(void *font, int character)
{
    return measure_character(__func__, font, character);
}

PH_REPLACEABLE int GLUTAPIENTRY glutStrokeWidth(void *font, int character)
{
    return rounded(measure_character(__func__, font, character));
}

PH_REPLACEABLE GLfloat GLUTAPIENTRY glutStrokeLengthf(void *font, const unsigned char *string)
{
    return measure_string(__func__, font, string);
}

PH_REPLACEABLE int GLUTAPIENTRY glutStrokeLength(void *font, const unsigned char *string)
{
    return rounded(measure_string(__func__, font, string));
}

PH_REPLACEABLE GLfloat GLUTAPIENTRY glutStrokeHeight(void *font)
{
    return require_font(__func__, font) ? line_height : 0;
}
