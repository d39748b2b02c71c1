/* GLU 1.3, chapters 2 and 8: version, extension and error strings. */
#include <string.h>

#include "glu/api.h"

static const struct {
    GLenum code;
    const char *text;
} errors[] = {
    {GL_NO_ERROR, "no error"},
    {GL_INVALID_ENUM, "invalid enumerant"},
    {GL_INVALID_VALUE, "invalid value"},
    {GL_INVALID_OPERATION, "invalid operation"},
    {GL_STACK_OVERFLOW, "stack overflow"},
    {GL_STACK_UNDERFLOW, "stack underflow"},
    {GL_OUT_OF_MEMORY, "out of memory"},
    {0x0506, "invalid framebuffer operation"}, /* Of framebuffer objects. */
    {GL_TABLE_TOO_LARGE, "table too large"},

    {GLU_INVALID_ENUM, "invalid enumerant"},
    {GLU_INVALID_VALUE, "invalid value"},
    {GLU_OUT_OF_MEMORY, "out of memory"},
    {GLU_INCOMPATIBLE_GL_VERSION, "incompatible gl version"},
    {GLU_INVALID_OPERATION, "invalid operation"},

    {GLU_TESS_MISSING_BEGIN_POLYGON, "gluTessBeginPolygon was not called"},
    {GLU_TESS_MISSING_BEGIN_CONTOUR, "gluTessBeginContour was not called"},
    {GLU_TESS_MISSING_END_POLYGON, "gluTessEndPolygon was not called"},
    {GLU_TESS_MISSING_END_CONTOUR, "gluTessEndContour was not called"},
    {GLU_TESS_COORD_TOO_LARGE, "a coordinate is beyond GLU_TESS_MAX_COORD or is not a number"},
    {GLU_TESS_NEED_COMBINE_CALLBACK, "edges cross, and no combine callback made the new vertex"},

    {GLU_NURBS_ERROR1, "the order is not between 1 and 24"},
    {GLU_NURBS_ERROR2, "there are fewer knots than twice the order"},
    {GLU_NURBS_ERROR3, "the knots leave no range of parameters"},
    {GLU_NURBS_ERROR4, "a knot is less than the one before it"},
    {GLU_NURBS_ERROR5, "a knot is repeated more times than the order"},
    {GLU_NURBS_ERROR6, "gluEndCurve was not called"},
    {GLU_NURBS_ERROR7, "gluEndCurve was called without gluBeginCurve"},
    {GLU_NURBS_ERROR8, "there is no map of vertices"},
    {GLU_NURBS_ERROR9, "a piecewise linear curve can only trim"},
    {GLU_NURBS_ERROR10, "the maps share no range of parameters"},
    {GLU_NURBS_ERROR11, "the maps' ranges of parameters do not match"},
    {GLU_NURBS_ERROR12, "gluEndSurface was called inside a trim loop"},
    {GLU_NURBS_ERROR13, "gluEndSurface was called without gluBeginSurface"},
    {GLU_NURBS_ERROR14, "a trim curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3"},
    {GLU_NURBS_ERROR15, "gluBeginTrim was called outside a surface"},
    {GLU_NURBS_ERROR16, "gluEndTrim was not called"},
    {GLU_NURBS_ERROR17, "gluEndTrim was called without gluBeginTrim"},
    {GLU_NURBS_ERROR18, "a trim loop has no curve"},
    {GLU_NURBS_ERROR19, "gluPwlCurve was called outside a trim loop"},
    {GLU_NURBS_ERROR20, "a piecewise linear curve is used twice"},
    {GLU_NURBS_ERROR21, "a piecewise linear curve was added to a NURBS curve"},
    {GLU_NURBS_ERROR22, "a trim type was used outside a trim loop"},
    {GLU_NURBS_ERROR23, "a NURBS curve is used twice"},
    {GLU_NURBS_ERROR24, "a NURBS curve was added to a piecewise linear curve"},
    {GLU_NURBS_ERROR25, "a NURBS surface is used twice"},
    {GLU_NURBS_ERROR26, "the property or its value is not valid"},
    {GLU_NURBS_ERROR27, "gluEndSurface was not called"},
    {GLU_NURBS_ERROR28, "trim loops cross or run the wrong way"},
    {GLU_NURBS_ERROR29, "trim loops cross"},
    {GLU_NURBS_ERROR30, "a point of a trim curve is not finite"},
    {GLU_NURBS_ERROR31, "the curves of a trim loop do not join"},
    {GLU_NURBS_ERROR32, "a knot is not a finite number"},
    {GLU_NURBS_ERROR33, "the count of points is negative"},
    {GLU_NURBS_ERROR34, "the stride is negative"},
    {GLU_NURBS_ERROR35, "the type of map is not known"},
    {GLU_NURBS_ERROR36, "the control points or knots are a null pointer"},
    {GLU_NURBS_ERROR37, "a piecewise linear curve repeats a point"},
};

PH_GLU(const GLubyte *) gluErrorString(GLenum error)
{
    for (size_t i = 0; i < PH_COUNT(errors); i++)
        if (errors[i].code == error)
            return (const GLubyte *)errors[i].text;
    return NULL;
}

PH_GLU(const GLubyte *) gluGetString(GLenum name)
{
    if (name == GLU_VERSION)
        return (const GLubyte *)"1.3";
    if (name == GLU_EXTENSIONS)
        return (const GLubyte *)"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ";
    return NULL;
}

PH_GLU(GLboolean) gluCheckExtension(const GLubyte *name, const GLubyte *extensions)
{
    if (!name || !extensions)
        return GL_FALSE;
    const size_t wanted = strlen((const char *)name);
    for (const char *word = (const char *)extensions; *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (length > 0 && length == wanted && memcmp(word, name, length) == 0)
            return GL_TRUE;
        word += length;
    }
    return GL_FALSE;
}
