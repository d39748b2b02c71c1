/* GLU 1.3, section 3.2. */
#include <stdlib.h>
#include <string.h>

#include "glu/image/image.h"

typedef struct {
    int dimensions;
    GLenum target;
    GLint internal_format;
    int size[3];
    GLenum format, type;
    const void *data;
} request;

/* The level of the first image, and those to load. */
typedef struct {
    int first, base, max;
} level_range;

static void load(const request *r, GLenum target, int level, const int size[3], const void *data)
{
    if (r->dimensions == 1)
        glTexImage1D(target, level, r->internal_format, size[0], 0, r->format, r->type, data);
    else if (r->dimensions == 2)
        glTexImage2D(target, level, r->internal_format, size[0], size[1], 0, r->format, r->type,
                     data);
    else
        glTexImage3D(target, level, r->internal_format, size[0], size[1], size[2], 0, r->format,
                     r->type, data);
}

static void halve(int size[3])
{
    for (int i = 0; i < 3; i++)
        size[i] = size[i] > 1 ? size[i] / 2 : 1;
}

static int count_halvings(const int size[3])
{
    int count = 0;
    for (int bits = size[0] | size[1] | size[2]; bits > 1; bits /= 2)
        count++;
    return count;
}

/* Halfway rounds up. */
static int nearest_power_of_two(int value)
{
    int power = 1;
    while (power < 1 << 30 && value - power >= (power + 1) / 2)
        power *= 2;
    return power;
}

static bool fits(const request *r, const int size[3])
{
    static const GLenum proxies[] = {GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_3D};
    const bool is_face = r->dimensions == 2 && r->target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X &&
                         r->target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    const GLenum proxy = is_face ? GL_PROXY_TEXTURE_CUBE_MAP : proxies[r->dimensions - 1];
    GLint width = 0;
    load(r, proxy, 0, size, NULL);
    glGetTexLevelParameteriv(proxy, 0, GL_TEXTURE_WIDTH, &width);
    return width != 0;
}

static GLint describe(ph_glu_image *image, const request *r, const int size[3], const void *data,
                      const ph_pixel_store *store)
{
    const ph_image whole = {r->dimensions, size[0], size[1], size[2], r->format, r->type, data};
    return ph_glu_image_describe(image, &whole, store);
}

static GLint check(const request *r)
{
    ph_glu_image image;
    const GLint error = describe(&image, r, r->size, r->data, &PH_TIGHT_STORE);
    if (error)
        return error;
    if (r->format == GL_STENCIL_INDEX || (r->dimensions == 3 && r->type == GL_BITMAP))
        return GLU_INVALID_ENUM;
    return r->size[0] < 1 || r->size[1] < 1 || r->size[2] < 1 || !r->data ? GLU_INVALID_VALUE : 0;
}

/* Loads the image scaled to `size`, then each half of the last. */
static GLint load_levels(const request *r, int size[3], level_range levels)
{
    /* With no context there is nothing to load, and glPixelStore has been ignored too. */
    if (!glGetString(GL_VERSION))
        return 0;
    PH_DEFAULT_FLOAT_MODE;
    const ph_pixel_store callers_store = ph_glu_get_pixel_store(false);
    ph_glu_image image, next;
    describe(&image, r, r->size, r->data, &callers_store);
    void *owned = NULL;
    GLint error = 0;
    for (int64_t level = levels.first; !error && level <= levels.max; level++, halve(size)) {
        if (memcmp(size, image.size, sizeof image.size) != 0) {
            describe(&next, r, size, NULL, &PH_TIGHT_STORE);
            next.bytes = calloc(next.layout.row_bytes, (size_t)size[1] * size[2]);
            if (!next.bytes || !ph_glu_resample(&next, &image, false))
                error = GLU_OUT_OF_MEMORY;
            if (!owned)
                ph_glu_set_unpack_store(&PH_TIGHT_STORE);
            free(owned);
            owned = next.bytes;
            image = next;
        }
        if (!error && level >= levels.base)
            load(r, r->target, (int)level, size, image.bytes);
    }
    free(owned);
    ph_glu_set_unpack_store(&callers_store);
    return error;
}

static GLint build_all(const request *r)
{
    const GLint error = check(r);
    if (error)
        return error;
    int size[3];
    for (int i = 0; i < 3; i++)
        size[i] = nearest_power_of_two(r->size[i]);
    while (count_halvings(size) > 0 && !fits(r, size))
        halve(size);
    return load_levels(r, size, (level_range){0, 0, count_halvings(size)});
}

static GLint build_some(const request *r, level_range levels)
{
    const GLint error = check(r);
    if (error)
        return error;
    int size[3] = {r->size[0], r->size[1], r->size[2]};
    if (levels.base < 0 || levels.base < levels.first || levels.max < levels.base ||
        levels.max - count_halvings(size) > levels.first)
        return GLU_INVALID_VALUE;
    return load_levels(r, size, levels);
}

PH_GLU(GLint)
gluBuild1DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLenum format, GLenum type,
                  const void *data)
{
    const request r = {1, target, internal_format, {width, 1, 1}, format, type, data};
    return build_all(&r);
}

PH_GLU(GLint)
gluBuild2DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                  GLenum format, GLenum type, const void *data)
{
    const request r = {2, target, internal_format, {width, height, 1}, format, type, data};
    return build_all(&r);
}

PH_GLU(GLint)
gluBuild3DMipmaps(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                  GLsizei depth, GLenum format, GLenum type, const void *data)
{
    const request r = {3, target, internal_format, {width, height, depth}, format, type, data};
    return build_all(&r);
}

PH_GLU(GLint)
gluBuild1DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLenum format,
                       GLenum type, GLint level, GLint base, GLint max, const void *data)
{
    const request r = {1, target, internal_format, {width, 1, 1}, format, type, data};
    return build_some(&r, (level_range){level, base, max});
}

PH_GLU(GLint)
gluBuild2DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                       GLenum format, GLenum type, GLint level, GLint base, GLint max,
                       const void *data)
{
    const request r = {2, target, internal_format, {width, height, 1}, format, type, data};
    return build_some(&r, (level_range){level, base, max});
}

PH_GLU(GLint)
gluBuild3DMipmapLevels(GLenum target, GLint internal_format, GLsizei width, GLsizei height,
                       GLsizei depth, GLenum format, GLenum type, GLint level, GLint base,
                       GLint max, const void *data)
{
    const request r = {3, target, internal_format, {width, height, depth}, format, type, data};
    return build_some(&r, (level_range){level, base, max});
}
