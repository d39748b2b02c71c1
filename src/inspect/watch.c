/* The observer: it sorts commands, and tells where pictures start and frames end. */
#include "inspect/watch.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "inspect/inspect.h"
#include "platform/float_mode.h"

enum { PATIENCE_FOR_A_SWAP = 3 };

static atomic_bool records_new_contexts;

static ph_role look_up_role(const char *name)
{
    /* By the start of the name; the first row that fits wins. */
    static const struct {
        const char *start;
        ph_role role;
    } roles[] = {
        {"glLoadIdentity", PH_LOADS_IDENTITY},
        {"glLoadMatrix", PH_LOADS},
        {"glLoadTranspose", PH_LOADS},
        {"glMultMatrix", PH_MULTIPLIES},
        {"glMultTranspose", PH_MULTIPLIES},
        {"glTranslate", PH_TRANSLATES},
        {"glRotate", PH_ROTATES},
        {"glScale", PH_SCALES},
        {"glOrtho", PH_ORTHO},
        {"gluOrtho2D", PH_ORTHO},
        {"glFrustum", PH_FRUSTUM},
        {"gluPerspective", PH_PERSPECTIVE},
        {"gluLookAt", PH_LOOKS_AT},
        {"gluPickMatrix", PH_PICKS},
        {"glPushMatrix", PH_PUSHES},
        {"glPopMatrix", PH_POPS},
        {"glGetFloatv", PH_GETS},
        {"glGetDoublev", PH_GETS},
        {"glRasterPos", PH_PLACES_RASTER},
        {"glEnable", PH_ENABLES},
        {"glViewport", PH_SETS_VIEWPORT},
        {"glBitmap", PH_DRAWS_PIXELS},
        {"glDrawPixels", PH_DRAWS_PIXELS},
        {"glCopyPixels", PH_DRAWS_PIXELS},
        {"glReadPixels", PH_READS_PIXELS},
        {"glCopyTex", PH_COPIES_PICTURE},
        {"glAccum", PH_COPIES_PICTURE},
        {"glFlush", PH_FLUSHES},
        {"glFinish", PH_FLUSHES},
    };
    for (size_t i = 0; i < PH_COUNT(roles); i++)
        if (strncmp(name, roles[i].start, strlen(roles[i].start)) == 0)
            return roles[i].role;
    return strcmp(name, "glClear") == 0 ? PH_CLEARS : PH_OTHER_ROLE;
}

static ph_role role_of(ph_watch *watch, const ph_command *command)
{
    const size_t slot = (uintptr_t)command / sizeof *command % PH_COUNT(watch->roles);
    if (watch->roles[slot].command != command) {
        watch->roles[slot].command = command;
        watch->roles[slot].role = look_up_role(command->name);
    }
    return watch->roles[slot].role;
}

static void start_picture(ph_watch *watch)
{
    watch->picture = (ph_picture){0};
    watch->was_swapped = false;
    if (watch->record)
        ph_record_new_picture(watch->record);
}

static void open_frame(ph_context *gl)
{
    ph_watch *watch = ph_watch_of(gl);
    if (watch->was_swapped)
        start_picture(watch);
    if (!watch->is_open && !watch->in_display)
        ph_stacks_start_frame(gl);
    watch->is_open = true;
}

static void end_frame(ph_context *gl, bool is_shown)
{
    ph_watch *watch = ph_watch_of(gl);
    if (watch->record && watch->is_open)
        ph_record_end_frame(watch->record);
    watch->is_open = false;
    if (!watch->explains)
        return;
    ph_cameras_judge(watch, is_shown);
    ph_visibility_judge(watch);
    ph_shading_judge(watch);
    ph_buffers_judge(watch);
    if (!watch->in_display)
        ph_stacks_judge(gl, false);
}

static void note_clear(ph_context *gl, const ph_site *site, GLbitfield mask)
{
    ph_watch *watch = ph_watch_of(gl);
    if (gl->vertices.render_mode != GL_RENDER)
        return;
    const bool clears_color = mask & GL_COLOR_BUFFER_BIT && ph_color_write_mask(gl);
    const bool starts_frame = clears_color && !watch->is_open;
    const ph_rect area = ph_draw_area(gl);
    const bool is_whole =
        area.x1 - area.x0 == gl->draw->width && area.y1 - area.y0 == gl->draw->height;
    if (starts_frame && is_whole && !watch->display.command && !watch->swaps.copies)
        ph_buffers_expect_swap(watch, PATIENCE_FOR_A_SWAP);
    if (clears_color) {
        if (is_whole || starts_frame)
            start_picture(watch);
        open_frame(gl);
        watch->cleared_by = *site;
        watch->was_cleared = true;
        if (watch->in_display)
            ph_buffers_note_target(gl);
    }
    ph_buffers_clear(gl, mask, starts_frame && is_whole);
}

static void note_enabling(ph_watch *watch, const ph_site *site, GLenum name)
{
    if (name == GL_LIGHTING)
        watch->enabled_by[PH_LIGHTING_SWITCH] = *site;
    else if (name == GL_DEPTH_TEST)
        watch->enabled_by[PH_DEPTH_SWITCH] = *site;
    else if (name == GL_CULL_FACE)
        watch->enabled_by[PH_CULL_SWITCH] = *site;
    else if (name - GL_CLIP_PLANE0 < PH_CLIP_PLANES)
        watch->enabled_by[PH_CLIP_SWITCH] = *site;
    else if (name == GL_TEXTURE_1D || name == GL_TEXTURE_2D || name == GL_TEXTURE_3D ||
             name == GL_TEXTURE_CUBE_MAP || name == GL_TEXTURE_RECTANGLE_ARB)
        watch->enabled_by[PH_TEXTURE_SWITCH] = *site;
}

static void note_pixels(ph_context *gl, const ph_site *site)
{
    ph_watch *watch = ph_watch_of(gl);
    if (gl->vertices.render_mode != GL_RENDER || !gl->pixels.raster.valid)
        return;
    open_frame(gl);
    watch->picture.has_pixels = true;
    ph_buffers_note_target(gl);
    /* The others can write depths, or copy the back buffer to the front. */
    if (strcmp(site->command->name, "glBitmap") != 0) {
        ph_buffers_clear(gl, GL_DEPTH_BUFFER_BIT, false);
        watch->swaps.reads_back |= ph_draw_targets(gl) & 1U << PH_FRONT_BUFFER;
    }
}

static void note_command(ph_context *gl, ph_role role, const ph_site *site)
{
    ph_watch *watch = ph_watch_of(gl);
    GLenum first;
    memcpy(&first, site->arguments.bytes, sizeof first);
    if (role == PH_PLACES_RASTER ||
        (role == PH_GETS && (first == GL_MODELVIEW_MATRIX || first == GL_PROJECTION_MATRIX))) {
        ph_stacks_use(gl);
    } else if (role == PH_ENABLES) {
        note_enabling(watch, site, first);
    } else if (role == PH_SETS_VIEWPORT) {
        watch->viewport_by = *site;
    } else if (role == PH_CLEARS) {
        note_clear(gl, site, first);
    } else if (role == PH_DRAWS_PIXELS) {
        note_pixels(gl, site);
    } else if (role == PH_READS_PIXELS) {
        watch->swaps.reads_back = true;
    } else if (role == PH_COPIES_PICTURE) {
        watch->swaps.copies = true;
        if (strcmp(site->command->name, "glAccum") != 0)
            watch->picture.stretched_by.command = NULL;
    } else if (role == PH_FLUSHES) {
        end_frame(gl, !gl->visual.double_buffered);
    }
}

static void observe_command(ph_context *gl, const ph_command *command, const void *arguments)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_watch *watch = ph_watch_of(gl);
    const ph_role role = role_of(watch, command);
    if (role == PH_OTHER_ROLE) {
        command->run(gl, arguments);
        return;
    }
    const ph_call call = {command, arguments, gl->call.caller};
    const ph_site site = watch->utility.command ? watch->utility : ph_site_of(&call);
    if (role <= PH_POPS) {
        ph_stacks_run(gl, role_of(watch, site.command), &site, &call);
    } else {
        command->run(gl, arguments);
        note_command(gl, role, &site);
    }
}

static void observe_error(ph_context *gl, GLenum error, const char *reason)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_watch *watch = ph_watch_of(gl);
    const ph_site *utility = &watch->utility;
    const ph_call outer = {utility->command, &utility->arguments, utility->caller};
    if (watch->explains)
        ph_explain_error(utility->command ? &outer : &gl->call, error, reason);
}

static void observe_batch(ph_context *gl, const ph_batch *batch)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_watch *watch = ph_watch_of(gl);
    ph_stacks_use(gl);
    if (gl->vertices.render_mode != GL_RENDER || (!watch->explains && !watch->record))
        return;
    open_frame(gl);
    const bool shows = ph_color_write_mask(gl) && ph_draw_targets(gl) && !gl->vertices.active_query;
    ph_tally tally;
    ph_normals normals = {0};
    ph_survey(gl, batch, &tally, watch->explains && ph_lighting_shows(gl) ? &normals : NULL);
    ph_add_counts(&watch->picture.counts, &tally.counts);
    if (!watch->explains)
        return;
    if (tally.counts.drawn > 0)
        ph_buffers_check_drawing(gl);
    if (!shows)
        return;
    ph_buffers_note_target(gl);
    ph_visibility_add(gl, &tally);
    ph_cameras_check_drawing(gl, &tally);
    if (tally.counts.drawn > 0)
        ph_shading_check(gl, batch, &normals);
}

static void observe_utility(ph_context *gl, const ph_call *call)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_watch *watch = ph_watch_of(gl);
    watch->utility = call ? ph_site_of(call) : (ph_site){0};
    if (call && watch->explains)
        ph_cameras_check_call(gl, role_of(watch, call->command), &watch->utility);
}

static void observe_swap(ph_context *gl)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_watch *watch = ph_watch_of(gl);
    watch->swaps.ever = true;
    end_frame(gl, true);
    watch->was_swapped = gl->visual.double_buffered;
}

static void release(ph_context *gl)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_watch *watch = ph_watch_of(gl);
    if (watch->is_open)
        end_frame(gl, true);
    if (watch->explains && watch->swaps.missed > 0)
        ph_buffers_expect_swap(watch, 0);
    if (watch->explains && !watch->display.command)
        ph_stacks_judge(gl, true);
    ph_record_free(watch->record);
    free(watch);
    gl->observer = NULL;
}

static bool start_watching(ph_context *gl, bool explains, bool records)
{
    if (!gl->observer) {
        ph_watch *watch = calloc(1, sizeof *watch);
        if (!watch)
            return false;
        watch->observer = (ph_observer){observe_command, observe_error, observe_batch,
                                        observe_utility, observe_swap,  release};
        watch->explains = explains;
        gl->observer = &watch->observer;
    }
    if (records)
        ph_watch_of(gl)->record = calloc(1, sizeof(ph_record));
    return !records || ph_watch_of(gl)->record;
}

bool ph_inspect_new_context(ph_context *gl)
{
    const char *setting = getenv("PINHOLE_EXPLAIN");
    const bool explains = setting && *setting && strcmp(setting, "0") != 0;
    const bool records = records_new_contexts;
    return (!explains && !records) || start_watching(gl, explains, records);
}

void ph_inspect_watch_new_contexts(void)
{
    records_new_contexts = true;
}

void ph_inspect_before_display(ph_context *gl, void (*function)(void))
{
    static const ph_command display = {.name = "the display function"};
    ph_watch *watch = ph_watch_of(gl);
    if (!watch)
        return;
    /* As if it were a return address just inside the function. */
    const char *start;
    memcpy(&start, &function, sizeof start);
    watch->display = (ph_site){.command = &display, .caller = start + 1};
    watch->in_display = true;
    ph_stacks_start_frame(gl);
}

void ph_inspect_after_display(ph_context *gl, bool more_to_come)
{
    ph_watch *watch = ph_watch_of(gl);
    if (!watch)
        return;
    PH_DEFAULT_FLOAT_MODE;
    if (gl == ph_thread_context)
        ph_draw_pending(gl);
    end_frame(gl, !gl->visual.double_buffered);
    if (watch->explains) {
        ph_stacks_judge(gl, watch->in_display);
        ph_buffers_expect_swap(watch, more_to_come ? PATIENCE_FOR_A_SWAP : 1);
    }
    watch->in_display = false;
}

void ph_inspect_pointer(ph_context *gl, int x, int y, int height)
{
    ph_watch *watch = ph_watch_of(gl);
    if (!watch)
        return;
    watch->has_pointer = true;
    watch->pointer[0] = x;
    watch->pointer[1] = y;
    watch->window_height = height;
}

ph_context *ph_context_for(const char *call)
{
    ph_context *gl = ph_thread_context;
    if (gl)
        ph_finish(gl);
    else
        ph_say("%s: there is no current context", call);
    return gl;
}

ph_context *ph_recorded_context_for(const char *call)
{
    ph_context *gl = ph_context_for(call);
    if (!gl || (gl->observer && ph_watch_of(gl)->record))
        return gl;
    ph_say("%s: call pinhole_watch(1) before drawing the frame", call);
    return NULL;
}

int pinhole_watch(int on)
{
    PH_DEFAULT_FLOAT_MODE;
    ph_context *gl = ph_context_for(__func__);
    if (!gl)
        return 0;
    ph_watch *watch = ph_watch_of(gl);
    if (watch) {
        ph_record_free(watch->record);
        watch->record = NULL;
        watch->picture.counts = (pinhole_counts){0};
        if (!on && !watch->explains)
            release(gl);
    }
    return !on || start_watching(gl, false, true) || ph_say("%s: out of memory", __func__);
}
