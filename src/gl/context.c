#include "gl/context.h"

#include "gl/state/commands.h"
#include "gl/variables.h"

bool ph_context_init(ph_context *gl, const ph_visual *visual, ph_context *share)
{
    gl->visual = *visual;
    gl->stale = PH_STALE_ALL;
    ph_variables_init(gl);
    ph_transform_init(gl);
    ph_lighting_init(gl);
    ph_vertices_init(gl);
    ph_textures_init(gl);
    ph_pixels_init(gl);
    gl->color.draw_buffer = gl->color.read_buffer = visual->double_buffered ? GL_BACK : GL_FRONT;

    if (share)
        ph_retain(&share->share->shared);
    gl->share = share ? share->share : ph_share_group_create();
    gl->pipeline = ph_pipeline_create();
    return gl->share && gl->pipeline;
}

void ph_context_release(ph_context *gl)
{
    if (gl->observer)
        gl->observer->release(gl);
    ph_attributes_release(gl);
    ph_pixels_release(gl);
    ph_textures_release(gl);
    ph_vertices_release(gl);
    ph_transform_release(gl);
    if (gl->pipeline)
        ph_pipeline_destroy(gl->pipeline);
    if (gl->share)
        ph_release(&gl->share->shared);
}

void ph_finish(ph_context *gl)
{
    ph_draw_pending(gl);
    ph_pipeline_finish(gl->pipeline);
    if (ph_pipeline_take_failure(gl->pipeline))
        ph_out_of_memory(gl, "some of the drawing, which was dropped");
}

void ph_context_bind(ph_context *gl, ph_surface *draw, ph_surface *read)
{
    static ph_surface nowhere; /* never written, since it has no pixels */
    if (gl->draw)
        ph_finish(gl);
    ph_pipeline_bind(gl->pipeline, draw);
    gl->draw = draw ? draw : &nowhere;
    gl->read = read ? read : gl->draw;
    gl->stale |= PH_STALE_RASTER;
    if (draw && !gl->was_bound) {
        gl->was_bound = true;
        ph_set_viewport(gl, 0, 0, draw->width, draw->height);
        ph_set_scissor(gl, 0, 0, draw->width, draw->height);
    }
}
