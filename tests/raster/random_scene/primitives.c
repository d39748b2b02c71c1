#include "raster/random_scene/parts.h"

#include <string.h>

typedef struct {
    GLfloat color[4], secondary_color[3], normal[3], fog, coordinates[2][4];
} attributes;

typedef struct {
    attributes given;
    bool repeats_attributes;
    GLboolean edge;
    GLfloat position[3];
} vertex;

enum { CORNERS = 6 };

static attributes random_attributes(void)
{
    attributes a;
    memcpy(a.color, four_between(0, 1), sizeof a.color);
    memcpy(a.secondary_color, four_between(0, 0.5F), sizeof a.secondary_color);
    memcpy(a.normal, four_between(-0.8F, 0.8F), sizeof a.normal);
    a.fog = between(0, 5);
    for (int i = 0; i < 2; i++) {
        memcpy(a.coordinates[i], four_between(-0.5F, 1.5F), sizeof a.coordinates[i]);
        a.coordinates[i][3] = chance(0.05F) ? between(0.7F, 1.5F) : 1;
    }
    return a;
}

static void give_attributes(attributes a)
{
    glColor4fv(a.color);
    glSecondaryColor3fv(a.secondary_color);
    glNormal3fv(a.normal);
    glFogCoordf(a.fog);
    for (int i = 0; i < 2; i++)
        glMultiTexCoord4fv(GL_TEXTURE0 + 3 * i, a.coordinates[i]);
}

static void draw_directly(GLenum mode, const vertex *vertices)
{
    glBegin(mode);
    for (const vertex *v = vertices; v < vertices + CORNERS; v++) {
        if (!v->repeats_attributes)
            give_attributes(v->given);
        glEdgeFlag(v->edge);
        glVertex3fv(v->position);
    }
    glEnd();
}

static void draw_from_arrays(GLenum mode, const vertex *v)
{
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glVertexPointer(3, GL_FLOAT, sizeof *v, v->position);
    glEdgeFlagPointer(sizeof *v, &v->edge);
    glColorPointer(4, GL_FLOAT, sizeof *v, v->given.color);
    glSecondaryColorPointer(3, GL_FLOAT, sizeof *v, v->given.secondary_color);
    glNormalPointer(GL_FLOAT, sizeof *v, v->given.normal);
    glFogCoordPointer(GL_FLOAT, sizeof *v, &v->given.fog);
    const GLenum arrays[] = {GL_VERTEX_ARRAY,          GL_EDGE_FLAG_ARRAY, GL_COLOR_ARRAY,
                             GL_SECONDARY_COLOR_ARRAY, GL_NORMAL_ARRAY,    GL_FOG_COORD_ARRAY};
    for (size_t i = 0; i < sizeof arrays / sizeof arrays[0]; i++)
        glEnableClientState(arrays[i]);
    for (int i = 0; i < 2; i++) {
        glClientActiveTexture(GL_TEXTURE0 + 3 * i);
        glTexCoordPointer(4, GL_FLOAT, sizeof *v, v->given.coordinates[i]);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    if (chance(0.5F))
        glDrawArrays(mode, 0, CORNERS);
    else
        glDrawElements(mode, CORNERS, GL_UNSIGNED_BYTE, (const GLubyte[]){5, 4, 3, 2, 1, 0});
    glPopClientAttrib();
    /* Arrays leave the current values undefined. */
    give_attributes(v->given);
    glEdgeFlag(v->edge);
}

static void draw_by_any_route(GLenum mode, const vertex *vertices)
{
    GLenum listing = ONE_OF(0, 0, 0, 0, GL_COMPILE, GL_COMPILE_AND_EXECUTE);
    /* Mesa loses outlines in lists with edge flags once it has filled such a list. */
    if (recipe.comparable && mode >= GL_TRIANGLES && !fills_polygons())
        listing = 0;
    /* After a loop in a list, Mesa's current values are those of the first vertex. */
    if (recipe.comparable && mode == GL_LINE_LOOP)
        listing = 0;
    if (listing)
        glNewList(1, listing);
    (chance(0.3F) ? draw_from_arrays : draw_directly)(mode, vertices);
    if (listing)
        glEndList();
    if (listing == GL_COMPILE)
        glCallList(1);
}

static void avoid_mesas_clipping(GLenum mode, const vertex *vertices)
{
    GLfloat m[16];
    GLint modes[2];
    glGetFloatv(GL_MODELVIEW_MATRIX, m);
    glGetIntegerv(GL_POLYGON_MODE, modes);
    for (const vertex *v = vertices; v < vertices + CORNERS; v++) {
        const GLfloat *p = v->position;
        /* Mesa takes the magnitude of the fog's distance before it clips. */
        if (m[2] * p[0] + m[6] * p[1] + m[10] * p[2] + m[14] > 0)
            glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        GLboolean is_inside;
        glRasterPos3fv(p);
        glGetBooleanv(GL_CURRENT_RASTER_POSITION_VALID, &is_inside);
        /* Mesa draws wide points whose centres are beside the viewport. */
        if (!is_inside && mode == GL_POINTS)
            glPointSize(1);
        /* Neither renderer draws all the corners that the view volume cuts into a polygon. */
        for (int face = 0; face < 2; face++)
            if (!is_inside && mode >= GL_TRIANGLES && modes[face] == GL_POINT)
                glPolygonMode(face ? GL_BACK : GL_FRONT, GL_LINE);
    }
}

static bool shows_overdraw(void)
{
    return glIsEnabled(GL_BLEND) || glIsEnabled(GL_STENCIL_TEST) || glIsEnabled(GL_COLOR_LOGIC_OP);
}

/* Quads and polygons must be flat and convex, with attributes to match, or their picture depends
 * on how they are split. So they get regular corners and one set of attributes. */
void draw_block(void)
{
    static const float hexagon[CORNERS][2] = {{1, 0},  {0.5F, 0.9F},   {-0.5F, 0.9F},
                                              {-1, 0}, {-0.5F, -0.9F}, {0.5F, -0.9F}};
    static const int strip_order[CORNERS] = {1, 0, 2, 5, 3, 4};
    const GLenum mode =
        chance(0.4F) ? GL_TRIANGLES : (GLenum)random_int(&source, GL_POINTS, GL_POLYGON);
    const bool shares_edges =
        mode == GL_TRIANGLE_STRIP || mode == GL_TRIANGLE_FAN || mode == GL_QUAD_STRIP;
    const bool regular = mode >= GL_QUADS && recipe.comparable;
    float size = chance(0.1F) ? 4 : between(0.3F, 1.2F);
    size /= (float)(chance(0.02F) ? 1 : recipe.crowd / 8 + 1);
    GLfloat centre[3];
    memcpy(centre, four_between(-0.8F, 0.8F), sizeof centre);
    vertex vertices[CORNERS];
    for (int i = 0; i < CORNERS; i++) {
        vertex *v = &vertices[i];
        v->repeats_attributes = i > 0 && (regular || chance(0.1F));
        v->given = v->repeats_attributes ? v[-1].given : random_attributes();
        /* Mesa obeys edge flags in strips and fans too. */
        v->edge = !(shares_edges ? wild_chance : chance)(0.1F);
        const GLfloat *corner = hexagon[mode == GL_QUAD_STRIP ? strip_order[i] : i];
        const GLfloat *offset =
            regular ? (const GLfloat[]){corner[0], corner[1], 0} : four_between(-1, 1);
        for (int axis = 0; axis < 3; axis++)
            v->position[axis] = centre[axis] + size * offset[axis];
    }
    /* Mesa replaces the texture coordinates of lines and polygons too. */
    maybe_enable(GL_POINT_SPRITE_ARB, mode == GL_POINTS ? 0.4F : recipe.comparable ? 0 : 0.1F);
    if (recipe.comparable) {
        avoid_mesas_clipping(mode, vertices);
        /* An edge that two outlines share is drawn twice, and rounding decides its depth test. */
        if (shares_edges && !fills_polygons() && shows_overdraw())
            glDisable(GL_DEPTH_TEST);
    }
    draw_by_any_route(mode, vertices);
}

void draw_rectangle_of_pixels(void)
{
    GLubyte bytes[19 * 13 * 4];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (GLubyte)random_bits(&source);
    give_attributes(random_attributes());
    const int x = random_int(&source, -8, recipe.width), y = random_int(&source, -8, recipe.height);
    glWindowPos3f((float)x, (float)y, between(0, 1));
    if (chance(0.5F))
        glBitmap(19, 13, 0, 0, 0, 0, bytes);
    else
        glDrawPixels(19, 13, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
}
