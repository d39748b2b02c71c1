/* Texture objects, their names and their bindings: OpenGL 1.5, section 3.8.12. */
#include "gl/textures/object.h"

#include <stdlib.h>

#include "gl/generate_names.h"
#include "gl/textures/commands.h"

const ph_target_facts ph_targets[PH_TEXTURE_TARGETS] = {
    [PH_TEXTURE_1D] = {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, 1, 1,
                       PH_MAX_TEXTURE_SIZE},
    [PH_TEXTURE_2D] = {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, 2, 1,
                       PH_MAX_TEXTURE_SIZE},
    [PH_TEXTURE_RECTANGLE] = {GL_TEXTURE_RECTANGLE_ARB, GL_PROXY_TEXTURE_RECTANGLE_ARB,
                              GL_TEXTURE_BINDING_RECTANGLE_ARB, 2, 1, PH_MAX_TEXTURE_SIZE},
    [PH_TEXTURE_3D] = {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, 3, 1,
                       PH_MAX_3D_TEXTURE_SIZE},
    [PH_TEXTURE_CUBE] = {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP,
                         GL_TEXTURE_BINDING_CUBE_MAP, 2, PH_CUBE_FACES, PH_MAX_TEXTURE_SIZE},
};

/* PH_TEXTURE_TARGETS if there is none. */
static ph_texture_target find_target(GLenum name, bool is_proxy)
{
    ph_texture_target target = PH_TEXTURE_1D;
    while (target < PH_TEXTURE_TARGETS &&
           name != (is_proxy ? ph_targets[target].proxy : ph_targets[target].name))
        target++;
    return target;
}

bool ph_is_proxy_target(GLenum target)
{
    return find_target(target, true) != PH_TEXTURE_TARGETS;
}

static bool check_target(ph_context *gl, GLenum name, ph_texture_target *target)
{
    *target = find_target(name, false);
    if (*target == PH_TEXTURE_TARGETS)
        ph_bad_enum(gl, name, "a texture target");
    return *target != PH_TEXTURE_TARGETS;
}

ph_texture_parameters ph_initial_parameters(ph_texture_target target)
{
    const bool rectangle = target == PH_TEXTURE_RECTANGLE;
    const GLenum wrap = rectangle ? GL_CLAMP_TO_EDGE : GL_REPEAT;
    return (ph_texture_parameters){
        .wrap = {wrap, wrap, wrap},
        .min_filter = rectangle ? GL_LINEAR : GL_NEAREST_MIPMAP_LINEAR,
        .mag_filter = GL_LINEAR,
        .depth_mode = GL_LUMINANCE,
        .compare_func = GL_LEQUAL,
        .priority = 1,
        .min_lod = -1000,
        .max_lod = 1000,
        .max_level = 1000,
    };
}

static void destroy_object(ph_shared *shared)
{
    ph_texture_object *object = (ph_texture_object *)shared;
    ph_drop_snapshot(object);
    for (int i = 0; object->images && i < ph_targets[object->target].faces * PH_TEXTURE_LEVELS; i++)
        ph_release((ph_shared *)object->images[i]);
    free(object->images);
    ph_mutex_destroy(&object->lock);
    free(object);
}

static ph_texture_object *create_object(ph_texture_target target, GLuint name)
{
    ph_texture_object *object = calloc(1, sizeof *object);
    if (!object)
        return NULL;
    ph_shared_init(&object->shared, destroy_object);
    ph_mutex_init(&object->lock);
    object->name = name;
    object->target = target;
    object->parameters = ph_initial_parameters(target);
    return object;
}

ph_texture_object *ph_unnamed_texture(ph_context *gl, ph_texture_target target, bool is_proxy)
{
    ph_texture_object **object = &(is_proxy ? gl->textures.proxies : gl->textures.defaults)[target];
    if (!*object)
        *object = create_object(target, 0);
    if (!*object)
        ph_out_of_memory(gl, "the texture object");
    return *object;
}

static ph_texture_object *object_of(ph_context *gl, ph_texture_target target, bool is_proxy)
{
    ph_texture_object *bound = ph_active_unit(gl)->bound[target];
    return bound && !is_proxy ? bound : ph_unnamed_texture(gl, target, is_proxy);
}

ph_texture_object *ph_bound_texture(ph_context *gl, GLenum target)
{
    ph_texture_target found;
    return check_target(gl, target, &found) ? object_of(gl, found, false) : NULL;
}

bool ph_find_image_place(ph_context *gl, GLenum target, GLint level, int dimensions,
                         bool allow_proxy, ph_image_place *place)
{
    const GLenum face = target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    const bool is_face = face < PH_CUBE_FACES;
    const bool is_proxy = allow_proxy && ph_is_proxy_target(target);
    const ph_texture_target found = is_face ? PH_TEXTURE_CUBE : find_target(target, is_proxy);
    if (found == PH_TEXTURE_TARGETS || target == GL_TEXTURE_CUBE_MAP ||
        (dimensions && dimensions != ph_targets[found].dimensions)) {
        ph_bad_enum(gl, target, "a texture image that this command takes");
        return false;
    }
    const int last = ph_last_level(found);
    if (level < 0 || level > last) {
        ph_error(gl, GL_INVALID_VALUE, "level %d is not between 0 and %d", level, last);
        return false;
    }
    *place =
        (ph_image_place){object_of(gl, found, is_proxy), is_face ? (int)face : 0, level, is_proxy};
    return place->object != NULL;
}

void ph_active_texture(ph_context *gl, GLenum texture)
{
    if (texture - GL_TEXTURE0 >= PH_TEXTURE_UNITS)
        ph_bad_enum(gl, texture, "a texture unit");
    else
        gl->textures.active = (int)(texture - GL_TEXTURE0);
}

static bool check_count(ph_context *gl, GLsizei n)
{
    if (n < 0)
        ph_error(gl, GL_INVALID_VALUE, "the number of textures, %d, is negative", n);
    return n >= 0;
}

void ph_gen_textures(ph_context *gl, GLsizei n, GLuint *names)
{
    ph_lock(&gl->share->lock);
    ph_generate_names(gl, &gl->share->textures, n, names);
    ph_unlock(&gl->share->lock);
}

/* With a new reference; NULL when out of memory. */
static ph_texture_object *find_or_create(ph_share_group *share, ph_texture_target target,
                                         GLuint name)
{
    ph_lock(&share->lock);
    ph_shared *object = ph_names_find(&share->textures, name);
    if (!object) {
        object = (ph_shared *)create_object(target, name);
        if (object && !ph_names_set(&share->textures, name, object)) {
            destroy_object(object);
            object = NULL;
        }
    }
    if (object)
        ph_retain(object);
    ph_unlock(&share->lock);
    return (ph_texture_object *)object;
}

/* Binding again is how a context takes up what others did to a shared texture. */
static bool has_changed(ph_texture_object *object, const ph_unit_state *unit)
{
    PH_HOLD_TEXTURE(object);
    return !object->snapshot || object->snapshot != unit->drawn;
}

void ph_bind_texture(ph_context *gl, GLenum target, GLuint name)
{
    ph_texture_target found;
    if (!check_target(gl, target, &found))
        return;
    ph_texture_object **bound = &ph_active_unit(gl)->bound[found];
    ph_texture_object *object = name ? find_or_create(gl->share, found, name) : NULL;
    if (name && !object) {
        ph_out_of_memory(gl, "the texture object");
        return;
    }
    if (object && object->target != found) {
        ph_error(gl, GL_INVALID_OPERATION, "texture %u was first bound to another target", name);
        ph_release(&object->shared);
        return;
    }
    if (object != *bound || (object && has_changed(object, ph_active_unit(gl)))) {
        ph_draw_pending(gl);
        gl->stale |= PH_STALE_TEXTURES;
    }
    ph_release((ph_shared *)*bound);
    *bound = object;
}

ph_texture_object *ph_find_texture(ph_context *gl, GLuint name)
{
    return (ph_texture_object *)ph_share_find(gl->share, &gl->share->textures, name);
}

void ph_delete_textures(ph_context *gl, GLsizei n, const GLuint *names)
{
    if (!check_count(gl, n) || !names)
        return;
    for (GLsizei i = 0; i < n; i++) {
        ph_texture_object *object = ph_find_texture(gl, names[i]);
        ph_lock(&gl->share->lock);
        ph_names_remove(&gl->share->textures, names[i], 1);
        ph_unlock(&gl->share->lock);
        if (!object)
            continue;
        for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++) {
            ph_texture_object **bound = &gl->textures.units[unit].bound[object->target];
            if (*bound == object) {
                *bound = NULL;
                ph_release(&object->shared);
            }
        }
        ph_release(&object->shared);
    }
}

GLboolean ph_is_texture(ph_context *gl, GLuint name)
{
    ph_lock(&gl->share->lock);
    const bool found = ph_names_find(&gl->share->textures, name) != NULL;
    ph_unlock(&gl->share->lock);
    return found;
}

/* Every texture is resident, so the command's array of answers is never written. */
GLboolean ph_are_textures_resident(ph_context *gl, GLsizei n, const GLuint *names)
{
    if (!check_count(gl, n) || (n > 0 && !names))
        return GL_FALSE;
    for (GLsizei i = 0; i < n; i++) {
        if (!ph_is_texture(gl, names[i])) {
            ph_error(gl, GL_INVALID_VALUE, "%u is not the name of a texture", names[i]);
            return GL_FALSE;
        }
    }
    return GL_TRUE;
}

void ph_prioritize_textures(ph_context *gl, GLsizei n, const GLuint *names,
                            const GLclampf *priorities)
{
    if (!check_count(gl, n) || !names || !priorities)
        return;
    for (GLsizei i = 0; i < n; i++) {
        ph_texture_object *object = ph_find_texture(gl, names[i]);
        if (!object)
            continue;
        ph_lock(&object->lock);
        object->parameters.priority = (float)ph_saturate(priorities[i]);
        ph_unlock(&object->lock);
        ph_release(&object->shared);
    }
}

void ph_get_texture_binding(ph_context *gl, GLenum name, double *values)
{
    for (int target = 0; target < PH_TEXTURE_TARGETS; target++) {
        const ph_texture_object *bound = ph_active_unit(gl)->bound[target];
        if (ph_targets[target].binding == name)
            values[0] = bound ? bound->name : 0;
    }
}
