/* Says why nothing was drawn. */
#include <string.h>

#include "inspect/watch.h"

static const struct {
    const char *where, *fix;
} places[PH_PLACES] = {
    [PH_IN_VIEW] = {"in view", "Give each primitive all of its vertices"},
    [PH_NOT_FINITE] = {"infinite or not a number",
                       "Look for a division by zero in the vertices or the matrices"},
    [PH_BEHIND] = {"behind the camera", "Move the scene to negative z, or turn the camera to it"},
    [PH_TOO_NEAR] = {"nearer than the near plane",
                     "Move the camera back, or bring the near plane closer"},
    [PH_TOO_FAR] = {"past the far plane", "Move the far plane out, or the scene closer"},
    [PH_TO_THE_LEFT] = {"off to the left side", "Aim the camera at the scene, or widen the lens"},
    [PH_TO_THE_RIGHT] = {"off to the right side", NULL},
    [PH_BELOW] = {"off the bottom side", NULL},
    [PH_ABOVE] = {"off the top side", NULL},
    [PH_CLIPPED_AWAY] = {"removed by a clip plane",
                         "A plane keeps the side where Ax + By + Cz + D >= 0: check its signs"},
};

static bool is_aside(ph_place place)
{
    return place >= PH_TO_THE_LEFT && place <= PH_ABOVE;
}

void ph_visibility_add(ph_context *gl, const ph_tally *tally)
{
    ph_watch *watch = ph_watch_of(gl);
    const ph_transform_state *transform = &gl->transform;
    const bool is_deep = ph_is_perspective(transform->projection.top);
    ph_layer *layer = is_deep ? &watch->picture.deep : &watch->picture.flat;
    const GLint *viewport = transform->viewport;
    const bool is_outside = ph_rect_is_empty(
        ph_rect_intersect(ph_surface_bounds(gl->draw),
                          ph_rect_at(viewport[0], viewport[1], viewport[2], viewport[3])));
    const bool is_first = layer->tally.counts.vertices == 0;
    layer->viewport_is_outside = is_outside && (is_first || layer->viewport_is_outside);
    if (tally->counts.drawn > 0 && !is_outside) {
        watch->has_shown[is_deep] = true;
        memcpy(watch->shown_projection, transform->projection.top, sizeof watch->shown_projection);
    }
    /* The layer is described by the camera that drew the nearest of it. */
    if (is_first || tally->nearest < layer->tally.nearest) {
        const ph_origin *modelview = ph_origin_of(gl, PH_MODELVIEW);
        const ph_origin *projection = ph_origin_of(gl, PH_PROJECTION);
        ph_volume volume;
        ph_volume_of(&volume, transform);
        layer->parts[PH_CAMERA] = modelview->parts[PH_CAMERA].command ? modelview->parts[PH_CAMERA]
                                                                      : modelview->changed_by;
        layer->parts[PH_LENS] = projection->parts[PH_LENS].command ? projection->parts[PH_LENS]
                                                                   : projection->changed_by;
        layer->eye_is_elsewhere = projection->parts[PH_CAMERA].command != NULL;
        layer->z_near =
            layer->eye_is_elsewhere ? 0 : ph_volume_distance(&volume, PINHOLE_NEAR_PLANE);
        layer->z_far = ph_volume_distance(&volume, PINHOLE_FAR_PLANE);
        memcpy(layer->projection, transform->projection.top, sizeof layer->projection);
        memcpy(layer->viewport, viewport, sizeof layer->viewport);
    }
    ph_add_tally(&layer->tally, tally);
}

static ph_place commonest_place(const ph_tally *tally)
{
    ph_place commonest = PH_NOT_FINITE;
    for (ph_place place = commonest; place < PH_PLACES; place++)
        if (tally->places[place] > tally->places[commonest])
            commonest = place;
    return commonest;
}

static void describe_places(char *text, size_t size, const ph_tally *tally, ph_place commonest)
{
    const unsigned long count = tally->counts.vertices;
    if (tally->places[commonest] == count) {
        if (count == 1)
            ph_append(text, size, "the only vertex is %s", places[commonest].where);
        else
            ph_append(text, size, "all %lu vertices are %s", count, places[commonest].where);
        return;
    }
    ph_append(text, size, "of %lu vertices", count);
    for (ph_place place = 0; place < PH_PLACES; place++)
        if (tally->places[place] > 0)
            ph_append(text, size, ", %lu %s %s", tally->places[place],
                      tally->places[place] == 1 ? "is" : "are", places[place].where);
}

static void describe_extent(char *text, size_t size, const ph_layer *layer, ph_place place)
{
    if (place == PH_NOT_FINITE || place == PH_CLIPPED_AWAY || layer->eye_is_elsewhere)
        return;
    const int axis = !is_aside(place) ? 2 : place >= PH_BELOW;
    ph_append(text, size, " (eye %c from %.4g to %.4g", "xyz"[axis], layer -> tally.low[axis] + 0.0,
              layer->tally.high[axis] + 0.0);
    if (place == PH_BEHIND)
        ph_append(text, size, "; the camera looks down -z");
    else if (!is_aside(place))
        ph_append(text, size, "; the lens sees from z = %.4g to %.4g", 0 - layer->z_near,
                  0 - layer->z_far);
    if (!layer->parts[PH_LENS].command)
        ph_append(text, size, "; with no lens set, the view is the cube from -1 to 1");
    ph_append(text, size, ")");
}

static const ph_site *site_to_blame(const ph_watch *watch, const ph_layer *layer, ph_place place)
{
    const bool blames_lens = place == PH_TOO_NEAR || place == PH_TOO_FAR;
    if (place == PH_CLIPPED_AWAY)
        return &watch->enabled_by[PH_CLIP_SWITCH];
    for (int i = 0; i < PH_PARTS; i++)
        if (layer->parts[i ^ blames_lens].command)
            return &layer->parts[i ^ blames_lens];
    return watch->cleared_by.command ? &watch->cleared_by : &watch->display;
}

static void explain_layer(const ph_watch *watch, const ph_layer *layer, const char *nothing)
{
    const ph_tally *tally = &layer->tally;
    const ph_place place = commonest_place(tally);
    const GLint *viewport = layer->viewport;
    if (layer->viewport_is_outside) {
        ph_explain(PH_NOTHING_DRAWN, &watch->viewport_by, "Call glViewport(0, 0, width, height)",
                   "%s: the viewport, %d by %d at (%d, %d), covers none of the window", nothing,
                   viewport[2], viewport[3], viewport[0], viewport[1]);
    } else if (tally->counts.culled > tally->flattened) {
        ph_explain(PH_NOTHING_DRAWN, &watch->enabled_by[PH_CULL_SWITCH],
                   "List each face's vertices anticlockwise as seen from the camera, or change "
                   "glFrontFace; from inside a solid, all of its faces are back faces",
                   "%s: every polygon in view is culled (%lu of them)", nothing,
                   tally->counts.culled);
    } else if (tally->flattened > 0) {
        ph_explain(PH_NOTHING_DRAWN, site_to_blame(watch, layer, PH_IN_VIEW),
                   "Look for a scale of 0, repeated vertices, or a flat scene seen from its edge",
                   "%s: no polygon in view has any area (%lu of them)", nothing, tally->flattened);
    } else {
        char text[400] = "";
        describe_places(text, sizeof text, tally, place);
        describe_extent(text, sizeof text, layer, place);
        ph_explain(PH_NOTHING_DRAWN, site_to_blame(watch, layer, place),
                   places[is_aside(place) ? PH_TO_THE_LEFT : place].fix, "%s: %s", nothing, text);
    }
}

static bool cause_was_explained(void)
{
    static const ph_mistake causes[] = {PH_NEAR_NOT_POSITIVE, PH_USELESS_LENS, PH_EYE_ON_TARGET,
                                        PH_UP_ALONG_SIGHT,    PH_CAMERA_WIPED, PH_LENS_WIPED,
                                        PH_LENS_ON_MODELVIEW, PH_LENS_ON_LENS, PH_RADIANS};
    for (size_t i = 0; i < PH_COUNT(causes); i++)
        if (ph_was_explained(causes[i]))
            return true;
    return false;
}

void ph_visibility_judge(ph_watch *watch)
{
    const ph_picture *picture = &watch->picture;
    const bool is_deep = picture->deep.tally.counts.submitted > 0;
    const ph_layer *layer = is_deep ? &picture->deep : &picture->flat;
    const ph_tally *tally = &layer->tally;
    if (tally->counts.submitted == 0 || (tally->counts.drawn > 0 && !layer->viewport_is_outside) ||
        cause_was_explained())
        return;

    /* Things move out of sight and turn their backs in correct programs too. So once there has been
     * a picture it takes a new lens that loses the scene in depth, and under an overlay, which may
     * be the whole point, it takes more than being off to a side. */
    const ph_place place = commonest_place(tally);
    const bool is_lost_in_depth = tally->counts.culled == 0 && place <= PH_TOO_FAR;
    const bool has_overlay = picture->has_pixels || (is_deep && picture->flat.tally.counts.drawn);
    if (has_overlay && !(is_deep && is_lost_in_depth && !watch->has_shown[is_deep]))
        return;
    if (watch->has_shown[is_deep] &&
        (!is_lost_in_depth || ph_same_matrix(layer->projection, watch->shown_projection)))
        return;

    if (watch->wiped_move.command && !layer->parts[PH_CAMERA].command && is_lost_in_depth) {
        char call[256];
        ph_format_call(call, sizeof call, &watch->wiped_move);
        ph_explain(PH_CAMERA_WIPED, &watch->move_wiped_by,
                   "Call glLoadIdentity first, and then place the camera",
                   "nothing was drawn: glLoadIdentity wipes the camera, %s", call);
    } else {
        explain_layer(watch, layer,
                      has_overlay ? "nothing was drawn in perspective" : "nothing was drawn");
    }
}
