/* Follows where each matrix came from, and finds the stacks that do not come back to where they
 * were: a push with no pop, or a matrix that compounds. */
#include <string.h>

#include "inspect/watch.h"
#include "math/matrix.h"

static const char *const stack_names[PH_STACKS] = {"modelview", "projection"};

bool ph_same_matrix(const double a[16], const double b[16])
{
    double size = 0, difference = 0;
    for (int i = 0; i < 16; i++) {
        size = fmax(size, fabs(a[i]));
        difference = fmax(difference, fabs(a[i] - b[i]));
    }
    return difference <= 1e-5 * size;
}

static bool is_identity(const double m[16])
{
    double identity[16];
    ph_matrix_identity(identity);
    return ph_same_matrix(m, identity);
}

/* True if it only turns and moves, as a camera does. */
static bool is_rigid(const double m[16])
{
    for (int i = 0; i < 9; i++)
        if (!(fabs(ph_dot3(m + 4 * (i / 3), m + 4 * (i % 3)) - (i / 3 == i % 3)) < 1e-4))
            return false;
    return !ph_is_perspective(m);
}

/* glLoadIdentity is about to replace a matrix. It is lost unless a push has saved it. */
static void note_wiping(ph_watch *watch, ph_stack_name name, int depth, const ph_site *site)
{
    const ph_origin *origin = &watch->stacks[name].levels[depth - 1];
    const ph_origin *saved = depth > 1 ? origin - 1 : NULL;
    for (int part = 0; part < PH_PARTS; part++) {
        if (origin->parts[part].command && !(saved && saved->parts[part].command)) {
            watch->parts[part].set_by = origin->parts[part];
            watch->parts[part].wiped_by = *site;
            watch->parts[part].on_modelview = name == PH_MODELVIEW;
        }
    }
    if (name == PH_MODELVIEW && !saved && origin->changed_by.command && !origin->was_drawn_with &&
        !origin->parts[PH_LENS].command) {
        watch->wiped_move = origin->changed_by;
        watch->move_wiped_by = *site;
    }
}

static void note_lens(ph_context *gl, ph_stack_name name, ph_role role, const ph_site *site,
                      const double before[16])
{
    ph_origin *origin = ph_origin_of(gl, name);
    const ph_site *earlier = &origin->parts[PH_LENS];
    /* A parallel lens may be used on purpose to magnify a part of another, or to place 2D art. */
    const bool repeats = earlier->command == site->command && earlier->caller == site->caller &&
                         name == PH_PROJECTION;
    if (ph_watch_of(gl)->explains && earlier->command &&
        (repeats || (role != PH_ORTHO && origin->lens_role != PH_ORTHO)) &&
        !ph_same_matrix(before, ph_stack_named(gl, name)->top))
        ph_explain(PH_LENS_ON_LENS, site, "Call glLoadIdentity before it",
                   "the %s matrix compounds: %s multiplies the lens that is already there",
                   stack_names[name], site->command->name);
    origin->parts[PH_LENS] = *site;
    origin->lens_role = role;
}

/* Moving along the line of sight or turning away from it, after a lens, is a camera's work. */
static bool moves_viewpoint(const double before[16], const double after[16])
{
    return ph_is_perspective(before) &&
           (before[3] != after[3] || before[7] != after[7] || before[15] != after[15]);
}

static void note_change(ph_context *gl, ph_stack_name name, ph_role role, const ph_site *site,
                        const double before[16])
{
    ph_watch *watch = ph_watch_of(gl);
    const ph_matrix_stack *stack = ph_stack_named(gl, name);
    ph_origin *origin = ph_origin_of(gl, name);
    const bool loads = role == PH_LOADS_IDENTITY || role == PH_LOADS;
    if (role == PH_LOADS_IDENTITY)
        note_wiping(watch, name, stack->depth, site);
    if (loads)
        *origin = (ph_origin){.pushed_by = origin->pushed_by};
    if (role != PH_LOADS_IDENTITY)
        origin->changed_by = *site;
    origin->was_drawn_with = false;

    const bool is_given = role == PH_LOADS || role == PH_MULTIPLIES;
    const bool is_view =
        role == PH_LOOKS_AT || (is_given && (loads || is_identity(before)) && is_rigid(stack->top));
    origin->stands_in |= name == PH_MODELVIEW ? is_given && is_view : role != PH_LOADS_IDENTITY;
    if (is_view) {
        origin->has_view = is_rigid(stack->top);
        memcpy(origin->view, stack->top, sizeof origin->view);
    }
    if (role == PH_LOOKS_AT || (name == PH_PROJECTION && moves_viewpoint(before, stack->top) &&
                                (role == PH_TRANSLATES || role == PH_ROTATES)))
        origin->parts[PH_CAMERA] = *site;
    else if (role == PH_ORTHO || role == PH_FRUSTUM || role == PH_PERSPECTIVE)
        note_lens(gl, name, role, site, before);
    origin->picks |= role == PH_PICKS;

    /* Turning the bottom matrix a little for each key is a way to steer. */
    ph_stack_history *history = &watch->stacks[name];
    if (stack->depth > 1)
        return;
    if (loads || !(watch->in_display || watch->is_open || role == PH_LOOKS_AT))
        history->was_steered = true;
    else if (!history->compounded_by.command)
        history->compounded_by = *site;
}

void ph_stacks_run(ph_context *gl, ph_role role, const ph_site *site, const ph_call *call)
{
    ph_watch *watch = ph_watch_of(gl);
    const GLenum mode = gl->transform.mode;
    const ph_stack_name name = mode == GL_MODELVIEW ? PH_MODELVIEW : PH_PROJECTION;
    const ph_matrix_stack *stack =
        mode == GL_TEXTURE ? &gl->transform.texture[gl->textures.active] : ph_stack_named(gl, name);
    const ph_matrix_stack before = *stack;
    call->command->run(gl, call->arguments);
    if (watch->record)
        ph_record_step(watch->record, site, mode, stack);
    if (mode == GL_TEXTURE || role == PH_POPS)
        return;
    const bool was_refused = role == PH_FRUSTUM && ph_same_matrix(before.top, stack->top);
    watch->parts[PH_LENS].was_used |= was_refused; /* the error is the thing to report */
    if (stack->depth > before.depth) {
        ph_origin *origin = ph_origin_of(gl, name);
        *origin = origin[-1];
        origin->pushed_by = *site;
    } else if (role != PH_PUSHES && !was_refused) {
        note_change(gl, name, role, site, before.top);
    }
}

void ph_stacks_use(ph_context *gl)
{
    ph_watch *watch = ph_watch_of(gl);
    for (ph_stack_name name = 0; name < PH_STACKS; name++) {
        const ph_origin *origin = ph_origin_of(gl, name);
        for (int part = 0; part < PH_PARTS; part++)
            watch->parts[part].was_used |= origin->parts[part].command != NULL;
        watch->parts[name == PH_MODELVIEW ? PH_CAMERA : PH_LENS].was_used |= origin->stands_in;
    }
    watch->stacks[PH_MODELVIEW].levels[0].was_drawn_with = true;
}

void ph_stacks_start_frame(ph_context *gl)
{
    for (ph_stack_name name = 0; name < PH_STACKS; name++)
        ph_watch_of(gl)->stacks[name].starting_depth = ph_stack_named(gl, name)->depth;
}

static void explain_push(const ph_context *gl, ph_stack_name name, int from)
{
    ph_explain(PH_UNMATCHED_PUSH, &ph_origin_of(gl, name)->pushed_by,
               "Pair each glPushMatrix with a glPopMatrix in the same matrix mode",
               "pushes and pops do not match: the %s stack grew from %d to %d in a frame",
               stack_names[name], from, ph_stack_named(gl, name)->depth);
}

/* Pops may follow the swap, so only the same point of two frames can be compared. */
static void compare_with_last_frame(ph_context *gl, ph_stack_name name)
{
    ph_stack_history *history = &ph_watch_of(gl)->stacks[name];
    const ph_matrix_stack *stack = ph_stack_named(gl, name);
    const double *bottom = stack->depth > 1 ? stack->below[0] : stack->top;
    const int depth_before = history->has_ended ? history->ended_depth : 1;
    history->growths = stack->depth > depth_before ? history->growths + 1 : 0;
    if (history->growths >= 2)
        explain_push(gl, name, depth_before);
    if (history->has_ended && !history->was_steered && history->compounded_by.command &&
        !ph_same_matrix(bottom, history->ended_bottom) && !ph_was_explained(PH_LENS_ON_LENS))
        ph_explain(PH_COMPOUNDING, &history->compounded_by,
                   "Start each frame with glLoadIdentity, or put glPushMatrix and glPopMatrix "
                   "around it",
                   "the %s matrix compounds from frame to frame: %s multiplies what the last frame "
                   "left",
                   stack_names[name], history->compounded_by.command->name);
    history->has_ended = true;
    history->ended_depth = stack->depth;
    memcpy(history->ended_bottom, bottom, sizeof history->ended_bottom);
    history->was_steered = false;
    history->compounded_by.command = NULL;
}

void ph_stacks_judge(ph_context *gl, bool is_whole)
{
    ph_watch *watch = ph_watch_of(gl);
    for (ph_stack_name name = 0; name < PH_STACKS; name++) {
        const int from = watch->stacks[name].starting_depth;
        if (is_whole && from > 0 && ph_stack_named(gl, name)->depth > from)
            explain_push(gl, name, from);
        if (watch->was_cleared)
            compare_with_last_frame(gl, name);
    }
    watch->was_cleared = false;
}
