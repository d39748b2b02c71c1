/* A context's texture units: their initial state, and their place on the attribute stack. */
#include <stdlib.h>
#include <string.h>

#include "gl/textures/object.h"

void ph_textures_init(ph_context *gl)
{
    static const ph_texture_environment environment = {
        .mode = GL_MODULATE,
        .rgb = {GL_MODULATE,
                {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT},
                {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA},
                1},
        .alpha = {GL_MODULATE,
                  {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT},
                  {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA},
                  1},
    };
    static const ph_texture_generation generation = {
        .mode = {GL_EYE_LINEAR, GL_EYE_LINEAR, GL_EYE_LINEAR, GL_EYE_LINEAR},
        .object_plane = {{1, 0, 0, 0}, {0, 1, 0, 0}},
        .eye_plane = {{1, 0, 0, 0}, {0, 1, 0, 0}},
    };
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++) {
        gl->textures.units[unit].environment = environment;
        gl->textures.units[unit].generation = generation;
    }
    /* Many games were written on drivers whose GL_CLAMP never reached the border colour. */
    const char *clamp = getenv("PINHOLE_CLAMP");
    gl->textures.clamps_to_edge = clamp && strcmp(clamp, "edge") == 0;
}

static void release_each(ph_texture_object *objects[PH_TEXTURE_TARGETS])
{
    for (int target = 0; target < PH_TEXTURE_TARGETS; target++)
        ph_release((ph_shared *)objects[target]);
}

void ph_textures_release(ph_context *gl)
{
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++) {
        release_each(gl->textures.units[unit].bound);
        ph_release((ph_shared *)gl->textures.units[unit].drawn);
    }
    release_each(gl->textures.defaults);
    release_each(gl->textures.proxies);
}

typedef struct {
    ph_texture_object *object; /* a reference, or NULL for the default */
    bool was_made;             /* false for a default that still had its initial parameters */
    ph_texture_parameters parameters;
} saved_binding;

struct ph_saved_textures {
    saved_binding bindings[PH_TEXTURE_UNITS][PH_TEXTURE_TARGETS];
};

ph_saved_textures *ph_textures_save(const ph_context *gl)
{
    ph_saved_textures *saved = malloc(sizeof *saved);
    for (int unit = 0; saved && unit < PH_TEXTURE_UNITS; unit++) {
        for (int target = 0; target < PH_TEXTURE_TARGETS; target++) {
            ph_texture_object *bound = gl->textures.units[unit].bound[target];
            ph_texture_object *object = bound ? bound : gl->textures.defaults[target];
            saved_binding *binding = &saved->bindings[unit][target];
            *binding = (saved_binding){bound, object != NULL, ph_initial_parameters(target)};
            if (bound)
                ph_retain(&bound->shared);
            if (object) {
                PH_HOLD_TEXTURE(object);
                binding->parameters = object->parameters;
            }
        }
    }
    return saved;
}

/* A texture that was deleted in the meantime gives way to the default. */
static void restore_binding(ph_context *gl, ph_texture_object **bound, ph_texture_target target,
                            const saved_binding *saved)
{
    ph_release((ph_shared *)*bound);
    *bound = saved->object ? ph_find_texture(gl, saved->object->name) : NULL;
    if (*bound != saved->object) {
        ph_release((ph_shared *)*bound);
        *bound = NULL;
        return;
    }
    ph_texture_object *object = *bound;
    if (!object && (saved->was_made || gl->textures.defaults[target]))
        object = ph_unnamed_texture(gl, target, false);
    if (object) {
        PH_HOLD_TEXTURE(object);
        ph_set_texture_parameters(object, &saved->parameters);
    }
}

void ph_textures_restore(ph_context *gl, const ph_saved_textures *saved)
{
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
        for (int target = 0; target < PH_TEXTURE_TARGETS; target++)
            restore_binding(gl, &gl->textures.units[unit].bound[target], target,
                            &saved->bindings[unit][target]);
    gl->stale |= PH_STALE_TEXTURES;
}

void ph_textures_discard(ph_saved_textures *saved)
{
    for (int unit = 0; saved && unit < PH_TEXTURE_UNITS; unit++)
        for (int target = 0; target < PH_TEXTURE_TARGETS; target++)
            ph_release((ph_shared *)saved->bindings[unit][target].object);
    free(saved);
}
