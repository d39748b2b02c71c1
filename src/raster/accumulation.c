#include "raster/accumulation.h"

#include <stdlib.h>

#include "platform/workers.h"
#include "simd/isa.h"

PH_KERNEL_TABLE(ph_accumulate_kernel, ph_accumulate_run);
PH_KERNEL_TABLE(ph_return_kernel, ph_return_run);

enum { RUN = 512 };

typedef struct {
    const ph_surface *surface;
    ph_rect area;
    const ph_accumulation *step; /* NULL for a return */
    const ph_pixmap *target;
    float factor;
    uint32_t mask;
} pass;

static size_t padded_width(const ph_surface *surface)
{
    return (size_t)surface->width + PH_ACCUM_PADDING;
}

static void run_row(void *data, int y)
{
    const pass *p = data;
    const size_t width = padded_width(p->surface);
    uint32_t colors[RUN] = {0}, *row = p->surface->accum + 2 * width * y;
    for (int x = p->area.x0; x < p->area.x1; x += RUN) {
        const ph_accum_run run = {{row + x, row + width + x}, colors, ph_min(RUN, p->area.x1 - x)};
        if (p->step) {
            if (p->step->source)
                ph_surface_read(p->step->source, p->step->plane, x, y, run.count, colors);
            ph_accumulate_run[ph_isa_in_use()](&run, p->step);
        } else {
            ph_pixmap_read(p->target, x, y, run.count, colors);
            ph_return_run[ph_isa_in_use()](&run, p->factor, p->mask);
            ph_pixmap_write(p->target, x, y, run.count, colors);
        }
    }
}

static bool run_pass(ph_surface *surface, pass p)
{
    if (!surface->accum)
        surface->accum =
            calloc(2 * padded_width(surface), (surface->height + 1) * sizeof(uint32_t));
    if (surface->accum && !ph_rect_is_empty(p.area))
        ph_share_rows(p.area.y0, p.area.y1, p.area.x1 - p.area.x0, run_row, &p);
    return surface->accum != NULL;
}

/* A factor beyond this saturates all but zero. NaN counts as 0. */
static float limited(float factor)
{
    const float most = PH_ACCUM_ONE;
    return factor > most ? most : factor >= -most ? factor : factor < -most ? -most : 0;
}

bool ph_accumulate(ph_surface *surface, ph_rect area, ph_accumulation step)
{
    step.kept = limited(step.kept);
    step.gain = limited(step.gain);
    for (int channel = 0; channel < 4; channel++)
        step.offset[channel] = limited(step.offset[channel]);
    if (step.source)
        area = ph_rect_intersect(area, ph_surface_bounds(step.source));
    return run_pass(surface, (pass){surface, area, .step = &step});
}

bool ph_return_accumulated(ph_surface *surface, ph_rect area, ph_color_buffer buffer, float factor,
                           uint32_t mask)
{
    ph_surface_settle(surface);
    surface->front_damaged |= buffer == PH_FRONT_BUFFER;
    return run_pass(surface,
                    (pass){surface, area, NULL, &surface->color[buffer], limited(factor), mask});
}
