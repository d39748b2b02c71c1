/* Mistakes in setting up a camera, a lens or a pick. */
#include "inspect/watch.h"
#include "math/elementary.h"

static void check_perspective(const ph_site *site)
{
    const double *given = site->arguments.numbers;
    const double fovy = given[0], aspect = given[1], z_near = given[2], z_far = given[3];
    if (z_near <= 0)
        ph_explain(PH_NEAR_NOT_POSITIVE, site,
                   "Near and far are distances in front of the eye: use a near such as 0.1",
                   "the near plane is at %g, and must be positive: %s", z_near,
                   z_near == 0 ? "everything gets the same depth" : "depth makes no sense");
    else if (aspect == 0 || !isfinite(aspect))
        ph_explain(PH_USELESS_LENS, site, "Divide as (double)width / height, with a height above 0",
                   "the lens's aspect is %g", aspect);
    else if (z_far == z_near || z_far <= 0)
        ph_explain(PH_USELESS_LENS, site, "Put the far plane beyond the near one",
                   "the far plane is at %g and the near plane at %g", z_far, z_near);
    else if (fovy == 0 || !(fabs(fovy) < 180))
        ph_explain(PH_USELESS_LENS, site, "Use an angle between 0 and 180, such as 60",
                   "the field of view is %g degrees", fovy);
}

static void check_look_at(const ph_site *site)
{
    const double *eye = site->arguments.numbers, *target = eye + 3, *up = eye + 6;
    double sight[3], side[3];
    ph_add3(sight, target, eye, -1);
    ph_cross3(side, sight, up);
    if (ph_length3(sight) == 0)
        ph_explain(PH_EYE_ON_TARGET, site, "Move the eye away from the point that it looks at",
                   "the eye is on the target, (%g, %g, %g), so the camera has no direction", eye[0],
                   eye[1], eye[2]);
    else if (ph_length3(side) <= 1e-9 * ph_length3(sight) * ph_length3(up))
        ph_explain(PH_UP_ALONG_SIGHT, site,
                   fabs(sight[1]) > fabs(sight[2])
                       ? "Give an up vector across the line of sight, such as (0, 0, -1)"
                       : "Give an up vector across the line of sight, such as (0, 1, 0)",
                   "the up vector (%g, %g, %g) %s, so the picture collapses", up[0], up[1], up[2],
                   ph_length3(up) == 0 ? "has no length" : "lies along the line of sight");
}

static void check_pick(ph_context *gl, const ph_site *site)
{
    ph_watch *watch = ph_watch_of(gl);
    if (!gl->compiling && gl->transform.mode == GL_PROJECTION &&
        (ph_origin_of(gl, PH_PROJECTION)->parts[PH_LENS].command ||
         ph_is_perspective(gl->transform.projection.top)))
        ph_explain(PH_PICK_AFTER_LENS, site,
                   "Call glLoadIdentity, then gluPickMatrix, then set the lens",
                   "gluPickMatrix comes after the lens, so it picks in the wrong place");

    const double x = site->arguments.numbers[0], y = site->arguments.numbers[1];
    if (!watch->has_pointer || fabs(x - watch->pointer[0]) > 0.5)
        return;
    const int flipped = watch->window_height - watch->pointer[1];
    const bool is_flipped = fabs(y - flipped) <= 1.5, is_raw = fabs(y - watch->pointer[1]) <= 0.5;
    watch->flips_picks |= is_flipped && !is_raw;
    if (is_raw && !is_flipped && !watch->flips_picks)
        ph_explain(PH_PICK_NOT_FLIPPED, site, "Pass viewport[3] - y",
                   "gluPickMatrix got the mouse's y, %d, which was not flipped: the mouse counts "
                   "from the top and OpenGL from the bottom, where the click is at %d",
                   watch->pointer[1], flipped);
}

void ph_cameras_check_call(ph_context *gl, ph_role role, const ph_site *site)
{
    if (role == PH_PERSPECTIVE)
        check_perspective(site);
    else if (role == PH_LOOKS_AT)
        check_look_at(site);
    else if (role == PH_PICKS)
        check_pick(gl, site);
}

static void check_stacks(const ph_context *gl)
{
    const ph_origin *modelview = ph_origin_of(gl, PH_MODELVIEW);
    const ph_origin *projection = ph_origin_of(gl, PH_PROJECTION);
    const char *needs_eye = gl->lighting.enabled ? "lighting" : gl->fog.enabled ? "fog" : NULL;
    const ph_site *camera = &projection->parts[PH_CAMERA], *lens = &modelview->parts[PH_LENS];
    if (camera->command && needs_eye)
        ph_explain(PH_CAMERA_ON_PROJECTION, camera, "Call glMatrixMode(GL_MODELVIEW) before it",
                   "the camera is on the projection stack, so %s is worked out for an eye at the "
                   "world's origin",
                   needs_eye);
    /* Flat drawing comes out right with its parallel lens on either stack. */
    if (lens->command && (modelview->lens_role != PH_ORTHO || needs_eye ||
                          ph_is_perspective(gl->transform.projection.top)))
        ph_explain(PH_LENS_ON_MODELVIEW, lens,
                   "Call glMatrixMode(GL_PROJECTION) before it, and glMatrixMode(GL_MODELVIEW) "
                   "after",
                   "a projection is on the modelview stack, where it upsets lighting, fog and clip "
                   "planes");
}

/* A parallel lens is left alone: plots and overlays have any units across and up. */
static void check_aspect(const ph_context *gl)
{
    ph_picture *picture = &ph_watch_of(gl)->picture;
    const ph_origin *origin = ph_origin_of(gl, PH_PROJECTION);
    const GLint *viewport = gl->transform.viewport;
    const double *m = gl->transform.projection.top;
    const double across[3] = {m[0], m[4], m[8]}, up[3] = {m[1], m[5], m[9]};
    const double sight[3] = {m[3], m[7], m[11]};
    double x_scale[3], y_scale[3];
    ph_cross3(x_scale, across, sight);
    ph_cross3(y_scale, up, sight);
    const double aspect = ph_length3(y_scale) / ph_length3(x_scale);
    const double stretch = viewport[2] / aspect / viewport[3];
    if (origin->picks || !isfinite(stretch) || stretch == 0 || fmax(stretch, 1 / stretch) < 1.06)
        return;
    /* Whole pixels, with a margin rounded on each side, can fit a small viewport no better. */
    if (fabs(viewport[2] - aspect * viewport[3]) < 2 * fmax(aspect, 1))
        return;
    picture->stretched_by =
        origin->parts[PH_LENS].command ? origin->parts[PH_LENS] : origin->changed_by;
    picture->lens_aspect = aspect;
    picture->stretched_viewport[0] = viewport[2];
    picture->stretched_viewport[1] = viewport[3];
}

void ph_cameras_check_drawing(ph_context *gl, const ph_tally *tally)
{
    ph_picture *picture = &ph_watch_of(gl)->picture;
    const ph_origin *origin = ph_origin_of(gl, PH_PROJECTION);
    const ph_site *lens = &origin->parts[PH_LENS];
    check_stacks(gl);
    if (!ph_is_perspective(gl->transform.projection.top))
        return;
    if (tally->counts.drawn > 0) {
        check_aspect(gl);
        picture->tests_deep_depth |= gl->depth.enabled && gl->draw->visual.depth;
    }
    if (origin->lens_role != PH_PERSPECTIVE || origin->picks)
        return;
    const double fovy = lens->arguments.numbers[0];
    ph_watch_of(gl)->had_wide_lens |= fovy > PH_PI;
    if (fovy > 0 && fovy <= PH_PI)
        picture->narrow_lens = *lens;
}

static void judge_wiping(const ph_watch *watch)
{
    const ph_picture *picture = &watch->picture;
    if (ph_was_explained(PH_USELESS_LENS))
        return;
    for (int part = 0; part < PH_PARTS; part++) {
        const ph_site *set_by = &watch->parts[part].set_by;
        /* An overlay or a title screen has no use for the camera. */
        const bool is_missed = part == PH_LENS || picture->deep.tally.counts.vertices > 0 ||
                               picture->flat.tally.counts.drawn == 0 ||
                               watch->enabled_by[PH_DEPTH_SWITCH].command;
        if (!set_by->command || watch->parts[part].was_used || !is_missed)
            continue;
        char call[256];
        ph_format_call(call, sizeof call, set_by);
        const char *fix = part == PH_CAMERA ? "Call glLoadIdentity first, and then gluLookAt"
                          : watch->parts[part].on_modelview
                              ? "That projection is on the modelview stack: call "
                                "glMatrixMode(GL_PROJECTION) before it"
                              : "Call glLoadIdentity before the lens, and "
                                "glMatrixMode(GL_MODELVIEW) after it";
        ph_explain(part == PH_CAMERA ? PH_CAMERA_WIPED : PH_LENS_WIPED,
                   &watch->parts[part].wiped_by, fix,
                   "glLoadIdentity wipes the %s before anything is drawn with it: %s",
                   part == PH_CAMERA ? "camera" : "lens", call);
    }
}

static void judge_precision(const ph_layer *deep)
{
    const double nearest = deep->tally.nearest, farthest = deep->tally.farthest;
    const double steps_per_reciprocal = PH_DEPTH_MAX / (1 / deep->z_near - 1 / deep->z_far);
    const double step = nearest * nearest / steps_per_reciprocal;
    const double steps = steps_per_reciprocal * (1 / nearest - 1 / farthest);
    if (deep->z_near > 0 && deep->z_far > deep->z_near && step > nearest / 500 && steps < 256)
        ph_explain(PH_NEAR_TOO_CLOSE, &deep->parts[PH_LENS],
                   "Move the near plane out as far as the scene allows",
                   "the near plane, at %g, is so close that depth has no precision left: at %.3g, "
                   "where the scene starts, surfaces %.2g apart get the same depth",
                   deep->z_near, nearest, step);
}

void ph_cameras_judge(ph_watch *watch, bool is_shown)
{
    const ph_picture *picture = &watch->picture;
    const ph_tally *deep = &picture->deep.tally;
    if (deep->counts.vertices + picture->flat.tally.counts.vertices > 0)
        judge_wiping(watch);
    if (picture->tests_deep_depth)
        judge_precision(&picture->deep);

    /* A telephoto lens has its subject in view, or was zoomed in from a wider one. */
    const double fovy = picture->narrow_lens.arguments.numbers[0];
    const unsigned long aside = deep->places[PH_TO_THE_LEFT] + deep->places[PH_TO_THE_RIGHT] +
                                deep->places[PH_BELOW] + deep->places[PH_ABOVE];
    if (picture->narrow_lens.command && !watch->had_wide_lens &&
        aside > 3 * deep->places[PH_IN_VIEW])
        ph_explain(PH_RADIANS, &picture->narrow_lens, "gluPerspective takes degrees",
                   "the field of view is %.3g degrees, and little of the scene fits in it; if that "
                   "is in radians, it is %.3g degrees",
                   fovy, fovy * 180 / PH_PI);

    const GLint *size = picture->stretched_viewport;
    if (picture->stretched_by.command && is_shown)
        ph_explain(PH_WRONG_ASPECT, &picture->stretched_by,
                   "Give the lens the aspect (double)width / height whenever the viewport changes",
                   "the picture is stretched: the lens's aspect is %.3g, but the viewport's is "
                   "%.3g (%d by %d)",
                   picture->lens_aspect, (double)size[0] / size[1], size[0], size[1]);
}
