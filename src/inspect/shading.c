/* Mistakes in lighting and texturing. */
#include "gl/textures/object.h"
#include "inspect/watch.h"

bool ph_lighting_shows(const ph_context *gl)
{
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++) {
        const GLenum mode = gl->raster.units[unit].mode;
        if (mode == GL_REPLACE || mode == GL_DECAL || mode == GL_COMBINE)
            return false;
    }
    return gl->lighting.enabled;
}

/* True if the program has chosen a glow or an ambient light, which need no light source. */
static bool shines_by_itself(const ph_context *gl, const ph_batch *batch)
{
    const int emission = PH_MATERIAL + PH_EMISSION;
    bool shines = (batch->attributes | ph_tracked_materials(gl)) >> emission & 1;
    for (int i = 0; i < 3; i++)
        shines |= gl->vertices.current[emission][i] > 0 || gl->lighting.ambient[i] > 0.2F;
    return shines;
}

static void check_normals(ph_watch *watch, const ph_normals *normals)
{
    const ph_site *site = &watch->enabled_by[PH_LIGHTING_SWITCH];
    const double *first = normals->first;
    const bool are_default = !normals->vary && first[0] == 0 && first[1] == 0 && first[2] == 1;
    watch->had_normals |= !are_default;
    watch->picture.lacks_normals |= are_default && normals->face_across;
    /* Leaves and cards share a normal on purpose, but the sides of a solid cannot. */
    if (normals->zero == normals->count ||
        (!normals->vary && normals->face_along && normals->face_against && normals->face_across))
        ph_explain(PH_NO_NORMALS, site, "Call glNormal for each face or vertex",
                   "lighting is on with no normals: faces that point different ways all have "
                   "(%.3g, %.3g, %.3g), so they are shaded alike",
                   first[0], first[1], first[2]);
    if (normals->scaled > normals->count / 4)
        ph_explain(PH_SCALED_NORMALS, site, "Call glEnable(GL_NORMALIZE)",
                   "lighting is too %s: %s a length of %.3g, not 1",
                   normals->length > 1 ? "bright" : "dark",
                   fabs(normals->given_length - 1) < 0.01
                       ? "the modelview matrix has scaled normals to"
                       : "normals that were not of unit length are scaled to",
                   normals->length);
}

static void check_lighting(const ph_context *gl, const ph_batch *batch, const ph_normals *normals)
{
    ph_watch *watch = ph_watch_of(gl);
    bool has_light = false, has_direction = false;
    for (int i = 0; i < PH_LIGHTS; i++) {
        const ph_light *light = &gl->lighting.lights[i];
        has_light |= gl->lighting.lit[i];
        for (int k = 0; k < 3 && gl->lighting.lit[i]; k++)
            has_direction |= light->diffuse[k] != 0 || light->specular[k] != 0;
    }
    watch->had_light |= has_light;
    watch->picture.lacks_light |= !has_light && !shines_by_itself(gl, batch);
    if (has_direction && normals->count > 0)
        check_normals(watch, normals);
}

static void check_texture(const ph_context *gl, int unit)
{
    const char *why = ph_textures_why_incomplete(gl, unit);
    if (!why)
        return;
    const ph_unit_state *state = &gl->textures.units[unit];
    int target = PH_TEXTURE_TARGETS - 1;
    while (target > 0 && !state->enabled[target])
        target--;
    ph_texture_object *object =
        state->bound[target] ? state->bound[target] : gl->textures.defaults[target];
    if (!object)
        return;
    PH_HOLD_TEXTURE(object);
    const bool has_image = ph_image_at(object, 0, object->parameters.base_level) != NULL;
    const GLenum filter = object->parameters.min_filter;
    /* Binding an empty texture 0 is a common way to switch texturing off. */
    if (object->name == 0 && !has_image)
        return;
    ph_explain(PH_INCOMPLETE_TEXTURE, &ph_watch_of(gl)->enabled_by[PH_TEXTURE_SWITCH],
               has_image && filter != GL_NEAREST && filter != GL_LINEAR
                   ? "Set GL_TEXTURE_MIN_FILTER to GL_LINEAR, or give it every level, as "
                     "gluBuild2DMipmaps does"
                   : "Bind it before giving it its images",
               "texture %u on unit %d is ignored: %s", object->name, unit, why);
}

void ph_shading_check(ph_context *gl, const ph_batch *batch, const ph_normals *normals)
{
    if (ph_lighting_shows(gl))
        check_lighting(gl, batch, normals);
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++)
        if (!(gl->raster.unit_mask >> unit & 1))
            check_texture(gl, unit);
}

/* A pass for shadows has no light, and a key may switch the last one off. */
void ph_shading_judge(ph_watch *watch)
{
    const ph_site *site = &watch->enabled_by[PH_LIGHTING_SWITCH];
    if (watch->picture.lacks_light && !watch->had_light)
        ph_explain(PH_NO_LIGHT, site, "Call glEnable(GL_LIGHT0)",
                   "lighting is on with no light enabled, so everything is nearly black");
    if (watch->picture.lacks_normals && !watch->had_normals)
        ph_explain(PH_NO_NORMALS, site, "Call glNormal for each face or vertex",
                   "lighting is on with no normals: every vertex has the default, (0, 0, 1), "
                   "whichever way its face points");
}
