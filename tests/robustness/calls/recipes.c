#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calls.h"

static GLUquadric *quadric;
static GLUtesselator *tessellator;
static GLUnurbs *nurbs;

GLUquadric *the_quadric(void)
{
    return quadric ? quadric : (quadric = gluNewQuadric());
}

GLUtesselator *the_tessellator(void)
{
    return tessellator ? tessellator : (tessellator = gluNewTess());
}

GLUnurbs *the_nurbs(void)
{
    return nurbs ? nurbs : (nurbs = gluNewNurbsRenderer());
}

void delete_glu_objects(void)
{
    gluDeleteQuadric(quadric);
    gluDeleteTess(tessellator);
    gluDeleteNurbsRenderer(nurbs);
    quadric = NULL;
    tessellator = NULL;
    nurbs = NULL;
}

static void ignore(void)
{
}

static void combine(const GLdouble place[3], void *sources[4], const GLfloat weights[4],
                    void **result)
{
    (void)place, (void)sources, (void)weights;
    static GLfloat vertex[3];
    *result = vertex;
}

_GLUfuncptr take_callback(GLenum which)
{
    if (take_one_in(8))
        return NULL;
    if (which == GLU_TESS_COMBINE || which == GLU_TESS_COMBINE_DATA)
        return (_GLUfuncptr)combine;
    if (which == GLU_TESS_VERTEX || which == GLU_NURBS_VERTEX)
        return (_GLUfuncptr)glVertex3fv;
    if (which == GLU_TESS_BEGIN || which == GLU_NURBS_BEGIN)
        return (_GLUfuncptr)glBegin;
    return which == GLU_TESS_END || which == GLU_NURBS_END ? glEnd : ignore;
}

static int compare_names(const void *name, const void *row)
{
    return strcmp(name, ((const command *)row)->name);
}

/* Calls commands, given as words without "gl". One that ends in ? is called half of the time, and
 * one that ends in * up to seven times. Of words joined by |, one is chosen. */
static void call(const char *words)
{
    while (*words) {
        const size_t length = strcspn(words, " "), bare = strcspn(words, " ?*");
        const char *choices[32] = {words};
        size_t count = 1;
        for (size_t i = 0; i < bare; i++)
            if (words[i] == '|')
                choices[count++] = words + i + 1;
        for (unsigned times = bare == length ? 1 : take_below(words[bare] == '?' ? 2 : 8);
             times > 0; times--) {
            const char *choice = choices[take_below(count)];
            char name[64] = "gl";
            memcpy(name + 2, choice, strcspn(choice, " ?*|"));
            command *found = bsearch(name, commands, command_count, sizeof *found, compare_names);
            if (!found) {
                fprintf(stderr, "a recipe names %s, which is not a command\n", name);
                abort();
            }
            run_command(found);
        }
        words += length + (words[length] == ' ');
    }
}

static void draw_block(void)
{
    const unsigned vertices = take_below(take_one_in(64) ? 5000 : 14);
    const bool is_small = vertices > 14 || take_one_in(4);
    call("Begin");
    begin_bulk();
    for (unsigned i = 0; i < vertices; i++) {
        call("Color4f|Normal3f|Indexf|EdgeFlag|FogCoordf|SecondaryColor3f|Materialfv? "
             "TexCoord2f|TexCoord4f|MultiTexCoord4f?");
        if (is_small) {
            const float x = take_float(), y = take_float();
            glVertex2f(x / 16, y / 16);
        } else {
            call("Vertex2f|Vertex3f|Vertex3d|Vertex4f");
        }
    }
    end_bulk();
    call("End");
}

static void define_image(GLenum target, int level, GLenum format, int size, int border)
{
    const GLenum given = format == GL_DEPTH_COMPONENT ? format : GL_RGBA;
    const int width = size + 2 * border;
    const int height = target == GL_TEXTURE_1D ? 1 : width;
    if (target == GL_TEXTURE_3D)
        glTexImage3D(target, level, (GLint)format, width, height, width, border, given, GL_BYTE,
                     lend_volume(READ, given, GL_BYTE, width, height, width));
    else if (target == GL_TEXTURE_1D)
        glTexImage1D(target, level, (GLint)format, width, border, given, GL_BYTE,
                     lend_image(READ, given, GL_BYTE, width, height));
    else
        glTexImage2D(target, level, (GLint)format, width, height, border, given, GL_BYTE,
                     lend_image(READ, given, GL_BYTE, width, height));
}

static void use_complete_texture(void)
{
    static const GLenum settings[] = {
        GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER,   GL_TEXTURE_WRAP_S,  GL_TEXTURE_WRAP_T,
        GL_TEXTURE_WRAP_R,     GL_TEXTURE_COMPARE_MODE, GL_TEXTURE_MIN_LOD, GL_TEXTURE_LOD_BIAS};
    const GLenum target = ONE_OF(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D,
                                 GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB);
    const GLenum format = ONE_OF(GL_RGBA, GL_RGB, GL_ALPHA, GL_INTENSITY, GL_DEPTH_COMPONENT);
    const int size = 1 + (int)take_below(target == GL_TEXTURE_3D ? 6 : 16), border = take_one_in(8);
    call("ActiveTexture?");
    glBindTexture(target, take_one_in(2) ? take_name() : 0);
    glTexParameteri(target, GL_GENERATE_MIPMAP, !take_one_in(4));
    if (target == GL_TEXTURE_CUBE_MAP)
        for (GLenum face = 0; face < 6; face++)
            define_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, size, border);
    else
        define_image(target, 0, format, size, border);
    for (size_t i = 0; i < PH_COUNT(settings); i++)
        if (take_one_in(2))
            glTexParameterf(target, settings[i], (float)take_setting(settings[i]));
    glEnable(target);
    call("TexEnvi|TexEnvfv|TexGeni|TexGenfv|TexParameterfv*");
    draw_block();
    call("TexSubImage1D|TexSubImage3D|CopyTexSubImage1D|CopyTexSubImage2D|CopyTexSubImage3D?");
}

static void switch_on_a_stage(void)
{
    glEnable(ONE_OF(GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG, GL_BLEND, GL_DEPTH_TEST,
                    GL_STENCIL_TEST, GL_ALPHA_TEST, GL_CLIP_PLANE0, GL_LINE_STIPPLE, GL_LINE_SMOOTH,
                    GL_POINT_SMOOTH, GL_POLYGON_SMOOTH, GL_POLYGON_OFFSET_FILL, GL_POLYGON_STIPPLE,
                    GL_POLYGON_OFFSET_LINE, GL_POINT_SPRITE_ARB, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T,
                    GL_COLOR_LOGIC_OP, GL_COLOR_SUM, GL_NORMALIZE, GL_SCISSOR_TEST));
    call("Lightfv|LightModelfv|Fogfv|BlendFunc|StencilOp|ClipPlane|LineStipple|LineWidth|PointSize|"
         "PointParameterfv|PolygonOffset|PolygonMode|ShadeModel|Viewport|DepthRange|Scalef*");
    call("BeginQuery?");
    draw_block();
    call("EndQuery|DeleteQueries? GetQueryObjectuiv?");
}

static void draw_arrays(void)
{
    glBindBuffer(GL_ARRAY_BUFFER, take_one_in(2) ? take_name() : 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    call("BindBuffer? BufferData? BufferData? VertexPointer|InterleavedArrays EnableClientState? "
         "ColorPointer|NormalPointer|TexCoordPointer? "
         "BufferSubData|DeleteBuffers|MapBuffer|UnmapBuffer? "
         "DrawArrays|DrawElements|MultiDrawArrays|MultiDrawElements|DrawRangeElements*");
    call("UnmapBuffer?");
}

static void evaluate(void)
{
    glEnable(ONE_OF(GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4, GL_AUTO_NORMAL));
    call("Map1f|Map2d|MapGrid1f|MapGrid2f* EvalMesh1|EvalMesh2 Begin EvalCoord2f|EvalPoint1* End");
}

static void compile_list(void)
{
    call("NewList");
    for (unsigned parts = take_below(4); parts > 0; parts--)
        follow_recipe();
    call("CallList? EndList CallList|CallLists* DeleteLists?");
}

static void select_or_feed_back(void)
{
    call("SelectBuffer FeedbackBuffer RenderMode PushName|LoadName|PopName|PassThrough*");
    follow_recipe();
    glRenderMode(GL_RENDER);
}

static void move_pixels(void)
{
    call("RasterPos2f|WindowPos2i PixelZoom|PixelTransferf|PixelMapfv|PixelStorei? "
         "DrawPixels|CopyPixels|ReadPixels|Bitmap|Accum|CopyTexImage2D|TexSubImage2D|GetTexImage*");
}

static void tessellate(void)
{
    call("uTessCallback|uTessProperty* uTessBeginPolygon");
    for (unsigned contours = take_below(4); contours > 0; contours--)
        call("uTessBeginContour uTessVertex* uTessVertex* uTessEndContour");
    call("uTessEndPolygon");
}

static void trim(void)
{
    GLfloat *loop = lend(READ, GL_FLOAT, 10);
    memcpy(loop + 8, loop, 2 * sizeof *loop);
    if (the_nurbs())
        gluPwlCurve(nurbs, 5, loop, 2, GLU_MAP1_TRIM_2);
}

static void draw_nurbs(void)
{
    call("uNurbsCallback|uNurbsProperty* uBeginCurve uNurbsCurve uEndCurve");
    call("uBeginSurface uNurbsSurface uNurbsSurface?");
    while (take_one_in(2)) {
        call("uBeginTrim");
        if (take_one_in(4))
            call("uPwlCurve|uNurbsCurve*");
        else
            trim();
        call("uEndTrim");
    }
    call("uEndSurface");
}

static void look_in_perspective(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.1, 0.1, -0.1, 0.1, 0.1, 10);
    glTranslatef(0, 0, -1);
    glMatrixMode(GL_MODELVIEW);
}

/* Leaves the states in which little is drawn. */
static void recover(void)
{
    glEndList();
    glRenderMode(GL_RENDER);
    glPopAttrib();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glLoadIdentity();
    glViewport(0, 0, 64, 64);
}

void follow_recipe(void)
{
    static void (*const recipes[])(void) = {draw_block,           draw_block,  use_complete_texture,
                                            switch_on_a_stage,    draw_arrays, switch_on_a_stage,
                                            select_or_feed_back,  evaluate,    compile_list,
                                            look_in_perspective,  move_pixels, tessellate,
                                            use_complete_texture, draw_nurbs,  recover};
    static int depth;
    if (!take_wild())
        glEnd();
    if (depth++ < 3)
        recipes[take_below(PH_COUNT(recipes))]();
    depth--;
}
