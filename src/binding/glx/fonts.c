/* glXUseXFont: GLX 1.4, section 3.3.11. The server draws each glyph, and we read it back. */
#include <limits.h>
#include <stdlib.h>

#include "binding/glx/glx.h"

/* Rows from the bottom, each in whole bytes with the leftmost pixel highest. */
static GLubyte *read_bitmap(Display *display, Pixmap pixmap, int width, int height)
{
    const size_t row_size = ((size_t)width + 7) / 8;
    XImage *image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
    if (!image)
        return NULL;
    GLubyte *bits = calloc(height, row_size);
    for (int y = 0; bits && y < height; y++)
        for (int x = 0; x < width; x++)
            if (XGetPixel(image, x, height - 1 - y))
                bits[y * row_size + x / 8] |= 0x80 >> x % 8;
    XDestroyImage(image);
    return bits;
}

static GLubyte *draw_glyph(Display *display, Font font, XChar2b code, const XCharStruct *metrics)
{
    const int width = metrics->rbearing - metrics->lbearing;
    const int height = metrics->ascent + metrics->descent;
    if (width <= 0 || height <= 0)
        return NULL;
    const Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
    GC gc = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font});
    GLubyte *bits = NULL;
    if (gc) {
        XFillRectangle(display, pixmap, gc, 0, 0, width, height);
        XSetForeground(display, gc, 1);
        XDrawString16(display, pixmap, gc, -metrics->lbearing, metrics->ascent, &code, 1);
        bits = read_bitmap(display, pixmap, width, height);
        XFreeGC(display, gc);
    }
    XFreePixmap(display, pixmap);
    return bits;
}

static void compile_glyph(Display *display, XFontStruct *font, int64_t glyph, GLuint list)
{
    const XChar2b code = {glyph >> 8 & 0xFF, glyph & 0xFF};
    XCharStruct metrics = {0};
    int unused;
    if (glyph >= 0 && glyph <= 0xFFFF)
        XTextExtents16(font, &code, 1, &unused, &unused, &unused, &metrics);
    GLubyte *bits = draw_glyph(display, font->fid, code, &metrics);
    glNewList(list, GL_COMPILE);
    if (bits || metrics.width)
        glBitmap(bits ? metrics.rbearing - metrics.lbearing : 0,
                 bits ? metrics.ascent + metrics.descent : 0, -metrics.lbearing,
                 metrics.descent - 1, metrics.width, 0, bits);
    glEndList();
    free(bits);
}

void glXUseXFont(Font font, int first, int count, int list)
{
    Display *display = glXGetCurrentDisplay();
    if (!display || !ScreenCount(display))
        return;
    GLint open_list = 0;
    glGetIntegerv(GL_LIST_INDEX, &open_list);
    XFontStruct *info = open_list ? NULL : XQueryFont(display, font);
    if (!info) {
        ph_glx_raise(display, PH_GLX_USE_X_FONT, open_list ? PH_GLX_BAD_CONTEXT_STATE : BadFont,
                     font);
        return;
    }
    info->default_char = UINT_MAX; /* A glyph that the font lacks gets an empty list. */

    static const GLenum packing[] = {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS,
                                     GL_UNPACK_SKIP_PIXELS, GL_UNPACK_ALIGNMENT};
    GLint saved[PH_COUNT(packing)];
    for (size_t i = 0; i < PH_COUNT(packing); i++) {
        glGetIntegerv(packing[i], &saved[i]);
        glPixelStorei(packing[i], packing[i] == GL_UNPACK_ALIGNMENT);
    }
    for (int i = 0; i < count; i++)
        compile_glyph(display, info, (int64_t)first + i, (GLuint)list + i);
    for (size_t i = 0; i < PH_COUNT(packing); i++)
        glPixelStorei(packing[i], saved[i]);
    XFreeFontInfo(NULL, info, 1);
}
