/* What is known of a watched context, and the files that each judge a part of it.
 *
 * A picture starts when the window is cleared, or with the first drawing after a swap. A frame ends
 * at a swap, flush or finish, or when a display function returns, and the picture so far is then
 * judged. A false alarm is worse than silence, so a rule holds back wherever a correct program
 * could look the same, and most hold back for good once the program has shown that it knows how. */
#ifndef PH_INSPECT_WATCH_H
#define PH_INSPECT_WATCH_H

#include "inspect/record.h"

/* What a command means here. Those up to PH_POPS change a matrix. */
typedef enum {
    PH_LOADS_IDENTITY,
    PH_LOADS,
    PH_MULTIPLIES,
    PH_TRANSLATES,
    PH_ROTATES,
    PH_SCALES,
    PH_ORTHO,
    PH_FRUSTUM,
    PH_PERSPECTIVE,
    PH_LOOKS_AT,
    PH_PICKS,
    PH_PUSHES,
    PH_POPS,
    PH_GETS,
    PH_PLACES_RASTER,
    PH_ENABLES,
    PH_SETS_VIEWPORT,
    PH_CLEARS,
    PH_DRAWS_PIXELS,
    PH_READS_PIXELS,
    PH_COPIES_PICTURE,
    PH_FLUSHES,
    PH_OTHER_ROLE
} ph_role;

typedef enum { PH_CAMERA, PH_LENS, PH_PARTS } ph_part;
typedef enum { PH_MODELVIEW, PH_PROJECTION, PH_STACKS } ph_stack_name;

/* Where the matrix at one level of a stack came from. */
typedef struct {
    ph_site parts[PH_PARTS], pushed_by, changed_by;
    ph_role lens_role;
    bool stands_in; /* for the camera or the lens, though made in some other way */
    bool picks, was_drawn_with, has_view;
    double view[16];
} ph_origin;

typedef struct {
    ph_origin levels[PH_MODELVIEW_STACK_DEPTH];
    /* As the last frame ended. */
    int ended_depth, growths;
    double ended_bottom[16];
    bool has_ended;
    /* Since then. */
    int starting_depth;
    bool was_steered; /* the bottom was loaded, or changed between frames */
    ph_site compounded_by;
} ph_stack_history;

/* Where a vertex is. */
typedef enum {
    PH_IN_VIEW,
    PH_NOT_FINITE,
    PH_BEHIND,
    PH_TOO_NEAR,
    PH_TOO_FAR,
    PH_TO_THE_LEFT,
    PH_TO_THE_RIGHT,
    PH_BELOW,
    PH_ABOVE,
    PH_CLIPPED_AWAY,
    PH_PLACES
} ph_place;

/* What became of some drawing. */
typedef struct {
    pinhole_counts counts;
    unsigned long places[PH_PLACES], flattened; /* those of the culled that have no area */
    double low[3], high[3];                     /* of the vertices, in eye space */
    double nearest, farthest;                   /* of what was drawn, down -z */
} ph_tally;

/* How the normals of a lit batch's polygons stand to their faces. */
typedef struct {
    unsigned long count, zero, scaled;
    double first[3], length, given_length;
    bool vary, face_along, face_against, face_across;
} ph_normals;

/* The part of a picture that was drawn in perspective, or the rest. */
typedef struct {
    ph_tally tally;
    ph_site parts[PH_PARTS];
    double projection[16], z_near, z_far;
    GLint viewport[4];
    bool viewport_is_outside, eye_is_elsewhere;
} ph_layer;

typedef struct {
    pinhole_counts counts;
    ph_layer flat, deep;
    bool has_pixels;

    ph_site stretched_by, narrow_lens;
    double lens_aspect;
    GLint stretched_viewport[2];
    bool tests_deep_depth, tests_unset_depth, lacks_light, lacks_normals;
} ph_picture;

typedef enum {
    PH_LIGHTING_SWITCH,
    PH_DEPTH_SWITCH,
    PH_CULL_SWITCH,
    PH_CLIP_SWITCH,
    PH_TEXTURE_SWITCH,
    PH_SWITCHES
} ph_switch;

typedef struct {
    ph_observer observer; /* first, so that the context's pointer finds the rest */
    bool explains;
    ph_record *record; /* or NULL */
    struct {
        const ph_command *command;
        ph_role role;
    } roles[64];
    ph_site utility, enabled_by[PH_SWITCHES], cleared_by, viewport_by, display;

    ph_picture picture;
    bool in_display;
    bool is_open;     /* there was drawing or clearing since the last frame ended */
    bool was_cleared; /* since the stacks were last judged */
    bool was_swapped; /* since the picture started */

    ph_stack_history stacks[PH_STACKS];
    struct {
        ph_site set_by, wiped_by;
        bool on_modelview, was_used;
    } parts[PH_PARTS];
    ph_site wiped_move, move_wiped_by; /* a modelview matrix that nothing was drawn with */
    bool had_wide_lens, flips_picks, has_pointer;
    int pointer[2], window_height;

    bool has_shown[2]; /* by whether in perspective */
    double shown_projection[16];
    bool had_light, had_normals;

    struct {
        bool was_set, is_written, is_stale, clear_was_masked;
        GLenum func;
        int stale_frames;
    } depth;
    struct {
        bool ever, is_due, reads_back, copies;
        int missed;
    } swaps;

    /* The batch being surveyed. */
    double eye[PH_BATCH_VERTICES][4];
    unsigned outside[PH_BATCH_VERTICES];
} ph_watch;

static inline ph_watch *ph_watch_of(const ph_context *gl)
{
    return (ph_watch *)gl->observer;
}

static inline const ph_matrix_stack *ph_stack_named(const ph_context *gl, ph_stack_name name)
{
    return name == PH_MODELVIEW ? &gl->transform.modelview : &gl->transform.projection;
}

static inline ph_origin *ph_origin_of(const ph_context *gl, ph_stack_name name)
{
    return &ph_watch_of(gl)->stacks[name].levels[ph_stack_named(gl, name)->depth - 1];
}

/* watch.c */
/* The current context with its drawing finished, or NULL after saying that `call` needs one. */
ph_context *ph_context_for(const char *call);
/* The same, if it is being recorded. */
ph_context *ph_recorded_context_for(const char *call);

/* survey.c: follows a batch's primitives, and records them. `normals` may be NULL. */
void ph_survey(ph_context *gl, const ph_batch *batch, ph_tally *tally, ph_normals *normals);
void ph_add_counts(pinhole_counts *sum, const pinhole_counts *more);
void ph_add_tally(ph_tally *sum, const ph_tally *more);

/* stacks.c */
/* Runs a command that changes a matrix, for the call at `site`. */
void ph_stacks_run(ph_context *gl, ph_role role, const ph_site *site, const ph_call *call);
/* The matrices are drawn with, or read. */
void ph_stacks_use(ph_context *gl);
void ph_stacks_start_frame(ph_context *gl);
/* `is_whole` tells that the program can have no pops left to do for this frame. */
void ph_stacks_judge(ph_context *gl, bool is_whole);
bool ph_same_matrix(const double a[16], const double b[16]);

/* cameras.c */
void ph_cameras_check_call(ph_context *gl, ph_role role, const ph_site *site);
void ph_cameras_check_drawing(ph_context *gl, const ph_tally *tally);
/* `is_shown` is false while the picture may yet be meant for a texture. */
void ph_cameras_judge(ph_watch *watch, bool is_shown);

/* visibility.c */
void ph_visibility_add(ph_context *gl, const ph_tally *tally);
void ph_visibility_judge(ph_watch *watch);

/* shading.c */
/* True if lighting decides the colours of what is drawn now. */
bool ph_lighting_shows(const ph_context *gl);
void ph_shading_check(ph_context *gl, const ph_batch *batch, const ph_normals *normals);
void ph_shading_judge(ph_watch *watch);

/* buffers.c */
void ph_buffers_clear(ph_context *gl, GLbitfield mask, bool starts_frame);
void ph_buffers_check_drawing(ph_context *gl);
void ph_buffers_judge(ph_watch *watch);
/* Colour is written, which may call for a swap. */
void ph_buffers_note_target(ph_context *gl);
/* A frame went by; it takes `patience` of them without any swap to make a mistake. */
void ph_buffers_expect_swap(ph_watch *watch, int patience);

#endif
