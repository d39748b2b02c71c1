/* Texture objects and their images, as the files of this folder share them. */
#ifndef PH_GL_TEXTURES_OBJECT_H
#define PH_GL_TEXTURES_OBJECT_H

#include "gl/context.h"

enum { PH_TEXTURE_LEVELS = 14, PH_CUBE_FACES = 6 };
_Static_assert(1 << (PH_TEXTURE_LEVELS - 1) == PH_MAX_TEXTURE_SIZE, "a level for each size");

typedef struct {
    GLenum name, proxy, binding;
    int dimensions, faces, max_size;
} ph_target_facts;

extern const ph_target_facts ph_targets[PH_TEXTURE_TARGETS];

typedef struct {
    GLenum internal_format; /* as queries report it */
    GLenum base_format;
    int dimensions, border;
    int size[3]; /* without the border */
} ph_image_shape;

/* Snapshots hold references to images, so an image outlives its redefinition while it is queued. */
typedef struct {
    ph_shared shared;
    ph_image_shape shape;
    uint32_t texels[]; /* as ph_level has them; a proxy has none */
} ph_texture_image;

typedef struct {
    GLenum wrap[3], min_filter, mag_filter, depth_mode, compare_mode, compare_func;
    float border_color[4], priority, min_lod, max_lod, lod_bias;
    GLint base_level, max_level;
    bool generate_mipmap;
} ph_texture_parameters;

struct ph_texture_object {
    ph_shared shared;
    GLuint name;
    ph_texture_target target;
    ph_mutex lock; /* guards the rest, which contexts on other threads may share */
    ph_texture_parameters parameters;
    ph_texture_image **images; /* [face * PH_TEXTURE_LEVELS + level]; made with the first */
    ph_texture *snapshot;      /* NULL if incomplete, or changed since it was last drawn with */
};

/* What a command's target and level name. */
typedef struct {
    ph_texture_object *object;
    int face, level;
    bool is_proxy;
} ph_image_place;

static inline void ph_let_go_of_texture(ph_texture_object *const *object)
{
    ph_unlock(&(*object)->lock);
}

/* A declaration that holds an object's lock until the end of its block. */
#define PH_HOLD_TEXTURE(object)                                                                    \
    ph_texture_object *const ph_held __attribute__((cleanup(ph_let_go_of_texture))) = (object);    \
    ph_lock(&ph_held->lock)

static inline ph_unit_state *ph_active_unit(ph_context *gl)
{
    return &gl->textures.units[gl->textures.active];
}

static inline int ph_last_level(ph_texture_target target)
{
    return target == PH_TEXTURE_RECTANGLE ? 0 : __builtin_ctz(ph_targets[target].max_size);
}

static inline int ph_border_along(const ph_image_shape *shape, int axis)
{
    return axis < shape->dimensions ? shape->border : 0;
}

/* The size with the border. */
static inline int ph_extent(const ph_image_shape *shape, int axis)
{
    return shape->size[axis] + 2 * ph_border_along(shape, axis);
}

/* The size with the frame, which holds the border or stands in its place. */
static inline int ph_framed_extent(const ph_image_shape *shape, int axis)
{
    return shape->size[axis] + (axis < shape->dimensions ? 2 : 0);
}

/* Coordinates count from the corner of the border, or of the image if it has none. */
static inline size_t ph_texel_index(const ph_image_shape *shape, int x, int y, int z)
{
    const int at[3] = {x, y, z};
    size_t index = 0;
    for (int axis = 2; axis >= 0; axis--)
        index = index * ph_framed_extent(shape, axis) + at[axis] +
                (axis < shape->dimensions && !shape->border);
    return index;
}

static inline size_t ph_texel_count(const ph_image_shape *shape)
{
    return (size_t)ph_framed_extent(shape, 0) * ph_framed_extent(shape, 1) *
           ph_framed_extent(shape, 2);
}

static inline bool ph_is_empty_shape(const ph_image_shape *shape)
{
    return shape->size[0] == 0 || shape->size[1] == 0 || shape->size[2] == 0;
}

static inline ph_pixel_content ph_texel_content(GLenum base_format)
{
    return base_format == GL_DEPTH_COMPONENT ? PH_DEPTHS : PH_COLORS;
}

/* object.c. Those that take a context report their errors and then give NULL or false. */

ph_texture_parameters ph_initial_parameters(ph_texture_target target);
/* The object of name 0, or the proxy, made if this is its first use. */
ph_texture_object *ph_unnamed_texture(ph_context *gl, ph_texture_target target, bool is_proxy);
/* With a new reference, or NULL. */
ph_texture_object *ph_find_texture(ph_context *gl, GLuint name);
/* What is bound to a target of the active unit. */
ph_texture_object *ph_bound_texture(ph_context *gl, GLenum target);
/* `dimensions` is 0 if the command takes any. */
bool ph_find_image_place(ph_context *gl, GLenum target, GLint level, int dimensions,
                         bool allow_proxy, ph_image_place *place);

/* The rest need the object's lock to be held. image.c */

/* NULL if none was specified. */
ph_texture_image *ph_image_at(const ph_texture_object *object, int face, int level);
/* Replaces an image with a new one, whose texels are black if `cleared` and otherwise unset. */
ph_texture_image *ph_define_image(ph_context *gl, const ph_image_place *place,
                                  const ph_image_shape *shape, bool cleared);
void ph_forget_image(const ph_image_place *place);
/* The image at `place`, which exists, made safe to overwrite. */
ph_texture_image *ph_edit_image(ph_context *gl, const ph_image_place *place);

/* Call after writing the texels of a box, whose `start` counts from the border's corner. */
void ph_update_frame(ph_texture_image *image, const GLint start[3], const GLsizei extent[3]);

/* False, with an error, unless both or neither hold depth. */
bool ph_check_texel_content(ph_context *gl, const ph_image_shape *shape,
                            const ph_image_layout *layout);

/* mipmaps.c */

/* Steps to the next level's shape. False if this is the last. */
bool ph_halve_shape(ph_image_shape *shape);
/* Call after changing an image: applies GL_GENERATE_MIPMAP. */
void ph_update_mipmaps(ph_context *gl, const ph_image_place *place);

/* parameters.c */

void ph_set_texture_parameters(ph_texture_object *object, const ph_texture_parameters *parameters);

/* snapshot.c */

void ph_drop_snapshot(ph_texture_object *object);

#endif
