/* The journey of a vertex, the frame's counts and the trace of matrix commands. */
#include <string.h>

#include "inspect/watch.h"
#include "math/matrix.h"
#include "platform/float_mode.h"

int pinhole_follow_vertex(pinhole_journey *journey, double x, double y, double z, double w)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_context *gl = ph_context_for(__func__);
    if (!gl)
        return 0;
    const ph_transform_state *transform = &gl->transform;
    *journey = (pinhole_journey){.object = {x, y, z, w}};
    ph_matrix_apply(journey->eye, transform->modelview.top, journey->object);
    ph_matrix_apply(journey->clip, transform->projection.top, journey->eye);
    ph_volume volume;
    ph_volume_of(&volume, transform);
    const unsigned outside = ph_volume_outside(&volume, journey->eye);
    journey->removed_by = outside ? __builtin_ctz(outside) : PINHOLE_NO_PLANE;

    const GLint *viewport = transform->viewport;
    const double *range = transform->depth_range;
    const double start[3] = {viewport[0], viewport[1], range[0]};
    const double size[3] = {viewport[2], viewport[3], range[1] - range[0]};
    for (int i = 0; i < 3 && journey->clip[3] != 0; i++) {
        journey->device[i] = journey->clip[i] / journey->clip[3];
        journey->window[i] = start[i] + (journey->device[i] + 1) / 2 * size[i];
    }
    return 1;
}

/* Rounding noise and negative zeros would only distract. */
static void print_row(FILE *stream, const char *label, const double *values, int count, int stride)
{
    (void)fputs(label, stream);
    for (int i = 0; i < count * stride; i += stride)
        (void)fprintf(stream, " %11.6g", fabs(values[i]) < 1e-12 ? 0 : values[i]);
    (void)fputc('\n', stream);
}

void pinhole_print_journey(FILE *stream, const pinhole_journey *journey)
{
    PH_DEFAULT_FLOAT_MODE;
    static const char *const planes[] = {"near", "far", "left", "right", "bottom", "top"};
    print_row(stream, "object", journey->object, 4, 1);
    print_row(stream, "eye   ", journey->eye, 4, 1);
    print_row(stream, "clip  ", journey->clip, 4, 1);
    if (journey->clip[3] != 0) {
        print_row(stream, "device", journey->device, 3, 1);
        print_row(stream, "window", journey->window, 3, 1);
    }
    const int plane = journey->removed_by;
    if (plane >= PINHOLE_CLIP_PLANE0)
        (void)fprintf(stream, "removed by GL_CLIP_PLANE%d\n", plane - PINHOLE_CLIP_PLANE0);
    else if (plane >= PINHOLE_NEAR_PLANE)
        (void)fprintf(stream, "removed by the %s plane%s\n", planes[plane - PINHOLE_NEAR_PLANE],
                      journey->clip[3] < 0 ? ": it is behind the camera" : "");
    else
        (void)fputs("in view\n", stream);
}

int pinhole_frame_counts(pinhole_counts *counts)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_context *gl = ph_recorded_context_for(__func__);
    if (gl)
        *counts = ph_watch_of(gl)->picture.counts;
    return gl != NULL;
}

int pinhole_print_counts(FILE *stream)
{
    pinhole_counts counts;
    if (!pinhole_frame_counts(&counts))
        return 0;
    (void)fprintf(stream,
                  "%lu vertices; primitives: %lu submitted, %lu clipped, %lu culled, %lu drawn "
                  "(%lu of them cut)\n",
                  counts.vertices, counts.submitted, counts.clipped, counts.culled, counts.drawn,
                  counts.cut);
    return 1;
}

int pinhole_trace_step(pinhole_matrix_step *step, int index)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_context *gl = ph_recorded_context_for(__func__);
    if (!gl || index < 0 || (size_t)index >= ph_watch_of(gl)->record->step_count)
        return 0;
    const ph_step *kept = &ph_watch_of(gl)->record->steps[index];
    ph_format_call(step->call, sizeof step->call, &kept->site);
    step->mode = kept->mode;
    step->depth = kept->depth;
    memcpy(step->matrix, kept->matrix, sizeof step->matrix);
    return 1;
}

int pinhole_print_trace(FILE *stream)
{
    PH_DEFAULT_FLOAT_MODE;
    static const char *const modes[] = {"modelview", "projection", "texture"};
    const ph_context *gl = ph_recorded_context_for(__func__);
    if (!gl)
        return 0;
    pinhole_matrix_step step;
    for (int i = 0; pinhole_trace_step(&step, i); i++) {
        (void)fprintf(stream, "%s: %s, depth %d\n", step.call, modes[step.mode - GL_MODELVIEW],
                      step.depth);
        for (int row = 0; row < 4; row++)
            print_row(stream, "", step.matrix + row, 4, 4);
    }
    if (ph_watch_of(gl)->record->lacks_steps)
        (void)fputs("There were more commands than the trace holds.\n", stream);
    return 1;
}
