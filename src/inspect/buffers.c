/* Mistakes with the depth buffer and with swapping. */
#include "inspect/watch.h"

void ph_buffers_clear(ph_context *gl, GLbitfield mask, bool starts_frame)
{
    ph_watch *watch = ph_watch_of(gl);
    if (starts_frame && watch->depth.is_written)
        watch->depth.is_stale = true;
    if (!(mask & GL_DEPTH_BUFFER_BIT))
        return;
    watch->depth.clear_was_masked = !gl->depth.write;
    if (gl->depth.write) {
        watch->depth.was_set = true;
        watch->depth.is_written = watch->depth.is_stale = false;
        watch->depth.stale_frames = 0;
    }
}

void ph_buffers_check_drawing(ph_context *gl)
{
    ph_watch *watch = ph_watch_of(gl);
    const GLenum func = gl->depth.func;
    if (!gl->depth.enabled)
        return;
    if (!gl->draw->visual.depth) {
        ph_explain(PH_NO_DEPTH_BUFFER, &watch->enabled_by[PH_DEPTH_SWITCH],
                   watch->display.command ? "Add GLUT_DEPTH to glutInitDisplayMode"
                                          : "Ask for depth bits when making the context",
                   "depth testing is on, but there is no depth buffer, so whatever is drawn last "
                   "is in front");
        return;
    }
    /* Painting over the depths is as good as a clear, and so is turning the test round. */
    if (func == GL_ALWAYS || (watch->depth.is_stale && func != watch->depth.func))
        ph_buffers_clear(gl, GL_DEPTH_BUFFER_BIT, false);
    if (func == GL_ALWAYS || !gl->depth.write)
        return;
    watch->depth.stale_frames += watch->depth.is_stale;
    watch->depth.is_stale = false;
    watch->depth.is_written = true;
    watch->depth.func = func;
    /* With GL_LEQUAL, one more pass over the same depths may be meant. */
    watch->picture.tests_unset_depth |=
        !watch->depth.was_set || watch->depth.stale_frames >= (func == GL_LESS ? 1 : 2);
}

void ph_buffers_judge(ph_watch *watch)
{
    if (!watch->picture.tests_unset_depth)
        return;
    ph_explain(PH_DEPTH_NOT_CLEARED,
               watch->cleared_by.command ? &watch->cleared_by : &watch->enabled_by[PH_DEPTH_SWITCH],
               watch->depth.clear_was_masked ? "Call glDepthMask(GL_TRUE) before glClear"
                                             : "Add GL_DEPTH_BUFFER_BIT to each frame's glClear",
               "depth testing is on, but the depth buffer is %s, so old depths hide new frames",
               watch->depth.was_set ? "not cleared between frames" : "never cleared");
}

void ph_buffers_note_target(ph_context *gl)
{
    ph_watch_of(gl)->swaps.is_due |= ph_draw_targets(gl) == 1U << PH_BACK_BUFFER;
}

void ph_buffers_expect_swap(ph_watch *watch, int patience)
{
    if (!watch->explains || watch->swaps.ever || watch->swaps.reads_back)
        return;
    watch->swaps.missed += watch->swaps.is_due;
    watch->swaps.is_due = false;
    if (watch->swaps.missed > 0 && watch->swaps.missed >= patience)
        ph_explain(PH_NEVER_SWAPS, watch->display.command ? &watch->display : &watch->cleared_by,
                   watch->display.command ? "End the frame with glutSwapBuffers"
                                          : "End the frame by swapping buffers",
                   "the window is double-buffered and never swaps, so what is drawn stays hidden "
                   "in the back buffer");
}
