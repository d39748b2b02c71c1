#include "random_scene.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <string.h>

#include "support/random.h"

static random_source source;
static scene_recipe recipe;
static bool has_mipmaps;

#define ONE_OF(...)                                                                                \
    pick((const GLenum[]){__VA_ARGS__}, sizeof((const GLenum[]){__VA_ARGS__}) / sizeof(GLenum))

static GLenum pick(const GLenum *choices, int count)
{
    return choices[random_int(&source, 0, count - 1)];
}

static bool chance(float probability)
{
    return random_chance(&source, probability);
}

static bool wild_chance(float probability)
{
    return chance(probability) && !recipe.comparable;
}

static float between(float least, float greatest)
{
    return random_float(&source, least, greatest);
}

/* Valid until the next call. */
static GLfloat *four_between(float least, float greatest)
{
    static GLfloat values[4];
    for (int i = 0; i < 4; i++)
        values[i] = between(least, greatest);
    return values;
}

static bool maybe_enable(GLenum capability, float probability)
{
    const bool on = chance(probability);
    (on ? glEnable : glDisable)(capability);
    return on;
}

static void set_view(void)
{
    const GLfloat *box = four_between(0, 0.3F);
    const GLint x = (GLint)(box[0] * recipe.width) - 4, y = (GLint)(box[1] * recipe.height) - 4;
    if (chance(0.2F))
        glViewport(x, y, (GLsizei)((1 - box[2]) * recipe.width),
                   (GLsizei)((1 - box[3]) * recipe.height));
    if (maybe_enable(GL_SCISSOR_TEST, 0.15F))
        glScissor(y, x, (GLsizei)((1 - box[3]) * recipe.width),
                  (GLsizei)((1 - box[2]) * recipe.height));
    if (chance(0.15F))
        glDepthRange(box[0], 1 - box[1]);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    const float near_plane = between(0.5F, 2.5F);
    if (chance(0.6F))
        glFrustum(-0.4 * near_plane, 0.4 * near_plane, -0.4 * near_plane, 0.4 * near_plane,
                  near_plane, 4.2);
    else
        glOrtho(-1.2, 1.2, -1.2, 1.2, near_plane, 4.2);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -3);
    const GLfloat *axis = four_between(-1, 1);
    glRotatef(180 * axis[3], axis[0], axis[1], axis[2]);
    if (chance(0.3F)) {
        const GLfloat *scale = four_between(0.6F, 1.5F);
        glScalef(scale[0], scale[1], scale[2]);
    }
    for (int i = 0; i < 2; i++)
        if (maybe_enable(GL_CLIP_PLANE0 + 3 * i, 0.12F)) {
            const GLfloat *p = four_between(-1, 1);
            glClipPlane(GL_CLIP_PLANE0 + 3 * i, (const GLdouble[]){p[0], p[1], p[2], 0.3});
        }
}

static void set_light(GLenum light)
{
    glLightfv(light, GL_AMBIENT, four_between(0, 0.3F));
    glLightfv(light, GL_DIFFUSE, four_between(0, 1));
    glLightfv(light, GL_SPECULAR, four_between(0, 1));
    GLfloat *position = four_between(-3, 3);
    position[3] = chance(0.5F);
    const bool is_local = position[3] != 0;
    glLightfv(light, GL_POSITION, position);
    const GLfloat inward[3] = {-position[0], -position[1], -position[2]};
    const bool is_spot = is_local && chance(0.4F);
    glLightfv(light, GL_SPOT_DIRECTION, inward);
    glLightf(light, GL_SPOT_CUTOFF, is_spot ? between(10, 60) : 180);
    glLightf(light, GL_SPOT_EXPONENT, between(0, 12));
    glLightf(light, GL_LINEAR_ATTENUATION, chance(0.5F) ? between(0, 0.3F) : 0);
    glLightf(light, GL_QUADRATIC_ATTENUATION, chance(0.3F) ? between(0, 0.1F) : 0);
}

static void set_material(void)
{
    const GLenum face = ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
    const GLenum property =
        ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE);
    glMaterialfv(face, property, four_between(0, property == GL_EMISSION ? 0.3F : 1));
    glMaterialf(face, GL_SHININESS, between(1, 60));
}

static void set_lighting(void)
{
    glShadeModel(chance(0.25F) ? GL_FLAT : GL_SMOOTH);
    maybe_enable(GL_NORMALIZE, 0.4F);
    if (!maybe_enable(GL_LIGHTING, 0.35F)) {
        maybe_enable(GL_COLOR_SUM, 0.15F);
        return;
    }
    for (int i = 0; i < 3; i++)
        if (maybe_enable(GL_LIGHT0 + 3 * i, 0.6F))
            set_light(GL_LIGHT0 + 3 * i);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, four_between(0, 0.4F));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, chance(0.3F));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, chance(0.3F));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                  chance(0.3F) ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    for (int i = 0; i < 5; i++)
        set_material();
    /* Mesa gives back faces a wrong colour when they alone track it. */
    const GLenum face = wild_chance(0.3F) ? GL_BACK : ONE_OF(GL_FRONT, GL_FRONT_AND_BACK);
    glColorMaterial(
        face, ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE));
    maybe_enable(GL_COLOR_MATERIAL, 0.5F);
}

/* Comparable images change gently, also where they repeat, so that a slightly different level of
 * detail gives a slightly different colour. */
static void load_image(GLenum target, GLenum format, const int size[3], int border)
{
    static GLubyte texels[18 * 18 * 6][4];
    const int width = size[0] + 2 * border,
              height = target == GL_TEXTURE_1D ? 1 : size[1] + 2 * border;
    const int depth = target == GL_TEXTURE_3D ? size[2] + 2 * border : 1;
    const GLfloat *base = four_between(40, 150);
    for (int i = 0; i < width * height * depth; i++) {
        const int x = i % width, y = i / width % height, z = i / width / height;
        const int ridges[2] = {x < width - x ? x : width - x, y < height - y ? y : height - y};
        for (int c = 0; c < 4; c++)
            texels[i][c] = (GLubyte)(recipe.comparable ? base[c] + 6 * ridges[c & 1] + 3 * z
                                                       : between(0, 255));
    }
    const GLenum layout = format == GL_DEPTH_COMPONENT ? format : GL_RGBA;
    const GLenum type = format == GL_DEPTH_COMPONENT ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE;
    if (target == GL_TEXTURE_1D)
        glTexImage1D(target, 0, (GLint)format, width, border, layout, type, texels);
    else if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, (GLint)format, width, height, depth, border, layout, type, texels);
    else
        glTexImage2D(target, 0, (GLint)format, width, height, border, layout, type, texels);
}

static void set_both_filters(GLenum target, GLenum filter)
{
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, (GLint)filter);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, (GLint)filter);
}

static void set_sampling(GLenum target, bool mipmapped)
{
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, (GLint)ONE_OF(GL_NEAREST, GL_LINEAR));
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                    (GLint)(mipmapped
                                ? GL_NEAREST_MIPMAP_NEAREST + (GLenum)random_int(&source, 0, 3)
                                : ONE_OF(GL_NEAREST, GL_LINEAR)));
    const GLenum axes[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    for (int i = 0; i < 3; i++) {
        GLenum wrap = ONE_OF(GL_REPEAT, GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE);
        if (target == GL_TEXTURE_RECTANGLE_ARB ||
            (target == GL_TEXTURE_CUBE_MAP && recipe.comparable))
            wrap = GL_CLAMP_TO_EDGE;
        /* A border colour makes the choice of filter and level plain to see. */
        if (wild_chance(0.3F))
            wrap = ONE_OF(GL_CLAMP, GL_CLAMP_TO_BORDER);
        glTexParameteri(target, axes[i], (GLint)wrap);
    }
    if (recipe.comparable && !mipmapped && target == GL_TEXTURE_2D && chance(0.5F)) {
        set_both_filters(target, ONE_OF(GL_NEAREST, GL_LINEAR));
        glTexParameteri(target, GL_TEXTURE_WRAP_S, (GLint)ONE_OF(GL_CLAMP, GL_CLAMP_TO_BORDER));
    }
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, four_between(0, 1));
    if (mipmapped && chance(0.2F))
        glTexParameterf(target, GL_TEXTURE_LOD_BIAS, between(-1, 2));
}

static void set_combiner(void)
{
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB,
              (GLint)ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE,
                            GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA));
    glTexEnvi(
        GL_TEXTURE_ENV, GL_COMBINE_ALPHA,
        (GLint)ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
    for (int i = 0; i < 3; i++) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB + i,
                  (GLint)ONE_OF(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_ALPHA + i,
                  (GLint)ONE_OF(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + i, GL_SRC_COLOR + random_int(&source, 0, 3));
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + i, GL_SRC_ALPHA + random_int(&source, 0, 1));
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, wild_chance(0.2F) ? 4 : chance(0.2F) + 1);
    glTexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, chance(0.2F) + 1);
}

static void set_coordinates(GLenum target)
{
    const GLenum generation = ONE_OF(0, 0, 0, 0, GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP,
                                     GL_REFLECTION_MAP, GL_NORMAL_MAP);
    for (int i = 0; generation && i < (generation == GL_SPHERE_MAP ? 2 : 3); i++) {
        glEnable(GL_TEXTURE_GEN_S + i);
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, (GLint)generation);
        glTexGenfv(GL_S + i, generation == GL_EYE_LINEAR ? GL_EYE_PLANE : GL_OBJECT_PLANE,
                   four_between(-1, 1));
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    if (target == GL_TEXTURE_RECTANGLE_ARB)
        glScalef(8, 8, 1);
    if (chance(0.3F))
        glRotatef(between(0, 360), 0, 0, 1);
    if (wild_chance(0.2F))
        glScalef(between(1, 40), 9, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void set_texture(GLuint name)
{
    const GLenum target = ONE_OF(GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_1D,
                                 GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB);
    const GLenum mode =
        ONE_OF(GL_MODULATE, GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE);
    GLenum format = mode == GL_DECAL ? ONE_OF(GL_RGB8, GL_RGBA8)
                                     : ONE_OF(GL_RGB8, GL_RGBA8, GL_ALPHA8, GL_LUMINANCE8,
                                              GL_LUMINANCE8_ALPHA8, GL_INTENSITY8);
    const bool is_rectangle = target == GL_TEXTURE_RECTANGLE_ARB;
    glEnable(target);
    glBindTexture(target, name);
    const bool is_depth = target == GL_TEXTURE_2D && mode != GL_DECAL && chance(0.15F);
    const bool compares = is_depth && chance(0.5F);
    if (is_depth) {
        format = GL_DEPTH_COMPONENT;
        glTexParameteri(target, GL_DEPTH_TEXTURE_MODE,
                        (GLint)ONE_OF(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA));
        glTexParameteri(target, GL_TEXTURE_COMPARE_MODE,
                        compares ? GL_COMPARE_R_TO_TEXTURE : GL_NONE);
        glTexParameteri(target, GL_TEXTURE_COMPARE_FUNC, (GLint)ONE_OF(GL_LEQUAL, GL_GEQUAL));
    }
    const bool mipmapped = !is_rectangle && !is_depth && chance(0.5F);
    has_mipmaps |= mipmapped;
    glTexParameteri(target, GL_GENERATE_MIPMAP, mipmapped);
    int size[3] = {16, 8, 4};
    if (!mipmapped || !recipe.comparable)
        for (int i = 0; i < 2; i++)
            size[i] = random_int(&source, 1, 16);
    const int faces = target == GL_TEXTURE_CUBE_MAP ? 6 : 1,
              border = !is_rectangle && wild_chance(0.15F);
    if (faces > 1)
        size[1] = size[0];
    for (int face = 0; face < faces; face++)
        load_image(faces > 1 ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face : target, format, size,
                   border);
    set_sampling(target, mipmapped);
    /* How a linear filter weighs depth comparisons is left open. */
    if (compares && recipe.comparable)
        set_both_filters(target, GL_NEAREST);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLint)mode);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four_between(0, 1));
    if (mode == GL_COMBINE)
        set_combiner();
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, chance(0.5F));
    set_coordinates(target);
}

static bool fills_polygons(void)
{
    GLint modes[2];
    glGetIntegerv(GL_POLYGON_MODE, modes);
    return modes[0] == GL_FILL && modes[1] == GL_FILL;
}

static void set_rasterization(void)
{
    if (maybe_enable(GL_CULL_FACE, 0.25F))
        glCullFace(ONE_OF(GL_FRONT, GL_BACK));
    glFrontFace(ONE_OF(GL_CW, GL_CCW));
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    if (chance(0.25F)) {
        const GLenum face = ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
        glPolygonMode(face, ONE_OF(GL_LINE, GL_LINE, GL_POINT));
    }
    glPointSize(chance(0.6F) ? (float)random_int(&source, 1, 7) : 1);
    glLineWidth(chance(0.3F) ? (float)random_int(&source, 1, 3) : 1);
    const bool any_state_goes = fills_polygons() || !recipe.comparable;
    /* Mesa crashes on stippled polygons of which only one face is filled. */
    if (maybe_enable(GL_POLYGON_STIPPLE, any_state_goes ? 0.1F : 0)) {
        GLubyte pattern[128];
        for (int i = 0; i < 128; i++)
            pattern[i] = (GLubyte)random_bits(&source);
        glPolygonStipple(pattern);
    }
    const GLenum wild[] = {GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_LINE_STIPPLE,
                           GL_POLYGON_OFFSET_LINE};
    for (int i = 0; i < 5; i++)
        maybe_enable(wild[i], recipe.comparable ? 0 : 0.12F);
    glLineStipple(2, (GLushort)random_bits(&source));
    /* Mesa offsets all the polygons of a block if the first is filled. */
    const bool is_offset = maybe_enable(GL_POLYGON_OFFSET_FILL, any_state_goes ? 0.12F : 0);
    /* Mesa clamps an offset depth at the vertices, not at each fragment. */
    if (is_offset && recipe.comparable)
        glDepthRange(0.3, 0.7);
    glPolygonOffset(between(-2, 2), 100);
}

static GLenum blend_factor(void)
{
    return ONE_OF(GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR,
                  GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA,
                  GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                  GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
}

static GLenum blend_equation(void)
{
    return ONE_OF(GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN,
                  GL_MAX);
}

static void set_blending(void)
{
    GLenum factors[4] = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA,
                         GL_ONE_MINUS_SRC_ALPHA};
    const bool unusual = chance(0.6F);
    for (int i = 0; unusual && i < 4; i++)
        factors[i] = i == 0 && chance(0.1F) ? GL_SRC_ALPHA_SATURATE : blend_factor();
    glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    const GLenum equation = unusual ? blend_equation() : GL_FUNC_ADD;
    glBlendEquation(equation);
    if (unusual && chance(0.3F))
        ((PFNGLBLENDEQUATIONSEPARATEEXTPROC)OSMesaGetProcAddress("glBlendEquationSeparateEXT"))(
            equation, blend_equation());
    const GLfloat *color = four_between(0, 1);
    glBlendColor(color[0], color[1], color[2], color[3]);
}

static bool sums_colors(void)
{
    GLint control;
    glGetIntegerv(GL_LIGHT_MODEL_COLOR_CONTROL, &control);
    return control == GL_SEPARATE_SPECULAR_COLOR || glIsEnabled(GL_COLOR_SUM);
}

static void set_fragment_operations(void)
{
    /* Mesa does not clamp the sum of the two colours before it fogs it. */
    if (maybe_enable(GL_FOG, recipe.comparable && sums_colors() ? 0 : 0.2F)) {
        glFogi(GL_FOG_MODE, (GLint)ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2));
        glFogi(GL_FOG_COORD_SRC, (GLint)ONE_OF(GL_FRAGMENT_DEPTH, GL_FRAGMENT_DEPTH, GL_FOG_COORD));
        glFogf(GL_FOG_DENSITY, between(0, 0.6F));
        glFogf(GL_FOG_START, between(0, 2));
        glFogf(GL_FOG_END, between(3, 6));
        glFogfv(GL_FOG_COLOR, four_between(0, 1));
    }
    /* The level of detail may be approximate, and the alpha test would magnify that. */
    if (maybe_enable(GL_ALPHA_TEST, recipe.comparable && has_mipmaps ? 0 : 0.14F)) {
        const GLenum func = recipe.comparable ? ONE_OF(GL_LESS, GL_GREATER, GL_LEQUAL, GL_GEQUAL)
                                              : GL_NEVER + (GLenum)random_int(&source, 0, 7);
        glAlphaFunc(func, between(0.1F, 0.9F));
    }
    if (maybe_enable(GL_DEPTH_TEST, 0.6F))
        glDepthFunc(chance(0.7F) ? ONE_OF(GL_LESS, GL_LEQUAL)
                                 : GL_NEVER + (GLenum)random_int(&source, 0, 7));
    glDepthMask(!chance(0.15F));
    if (maybe_enable(GL_STENCIL_TEST, 0.15F)) {
        GLenum operations[3];
        for (int i = 0; i < 3; i++)
            operations[i] = ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT,
                                   GL_INCR_WRAP, GL_DECR_WRAP);
        glStencilOp(operations[0], operations[1], operations[2]);
        const uint32_t bits = random_bits(&source);
        glStencilFunc(GL_NEVER + (bits & 7), (GLint)(bits >> 3 & 3),
                      bits >> 5 & 1 ? 255 : bits >> 8 & 255);
        glStencilMask(bits >> 6 & 1 ? 255 : bits >> 16 & 255);
    }
    if (maybe_enable(GL_BLEND, 0.3F))
        set_blending();
    if (maybe_enable(GL_COLOR_LOGIC_OP, 0.06F))
        glLogicOp(recipe.comparable
                      ? ONE_OF(GL_CLEAR, GL_SET, GL_COPY, GL_COPY_INVERTED, GL_NOOP, GL_INVERT)
                      : GL_CLEAR + (GLenum)random_int(&source, 0, 15));
    const uint32_t mask = chance(0.1F) ? random_bits(&source) : 15;
    glColorMask(mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3 & 1);
}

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
static void draw_block(void)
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

static void draw_rectangle_of_pixels(void)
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

static void make_a_mistake(void)
{
    void(GLAPIENTRY *const takes_an_enum[])(GLenum) = {glEnable,   glDisable,       glDepthFunc,
                                                       glCullFace, glFrontFace,     glShadeModel,
                                                       glLogicOp,  glBlendEquation, glMatrixMode};
    if (chance(0.7F))
        random_element(&source, takes_an_enum)(GL_FEEDBACK);
    else
        (chance(0.5F) ? glLineWidth : glPointSize)(-1);
}

void draw_random_scene(const scene_recipe *wanted, void (*inspect)(void))
{
    recipe = *wanted;
    has_mipmaps = false;
    source = (random_source){recipe.seed};
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    const GLfloat *color = four_between(0, 1);
    glClearColor(color[0], color[1], color[2], color[3]);
    glClearDepth(chance(0.8F) ? 1 : 0.7);
    glClearStencil(random_int(&source, 0, 3));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    set_view();
    set_lighting();
    const GLuint textures[2] = {1, 2};
    const bool textured = chance(0.45F);
    for (int i = 0; textured && i < 1 + chance(0.3F) && i < 2; i++) {
        glActiveTexture(GL_TEXTURE0 + 3 * i);
        set_texture(textures[i]);
    }
    glActiveTexture(GL_TEXTURE0);
    for (int pass = 0; pass < 2; pass++) {
        set_rasterization();
        set_fragment_operations();
        for (int block = 0; block < 2 * recipe.crowd; block++)
            draw_block();
        /* Mesa does not texture, sum or fog pixel rectangles from the raster position. */
        if (chance(0.2F) &&
            !(recipe.comparable && (textured || sums_colors() || glIsEnabled(GL_FOG))))
            draw_rectangle_of_pixels();
        if (chance(0.1F))
            make_a_mistake();
    }
    if (inspect)
        inspect();
    glPopAttrib();
    glDeleteTextures(2, textures);
    glDeleteLists(1, 1);
}
