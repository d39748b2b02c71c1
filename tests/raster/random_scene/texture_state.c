#include "raster/random_scene/parts.h"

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

bool set_texture(GLuint name)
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
    return mipmapped;
}
