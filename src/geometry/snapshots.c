#include "geometry/snapshots.h"

#include <math.h>
#include <string.h>

#include "math/elementary.h"

void ph_snapshots_set_raster(ph_snapshots *snapshots, const ph_raster_state *raster)
{
    ph_raster_state *held = &snapshots->raster;
    const size_t size = ph_raster_state_size(raster);
    if (memcmp(held, raster, size) == 0)
        return;
    for (int unit = 0; (raster->unit_mask | held->unit_mask) >> unit; unit++) {
        ph_texture *before = held->unit_mask >> unit & 1 ? held->units[unit].texture : NULL;
        ph_texture *after = raster->unit_mask >> unit & 1 ? raster->units[unit].texture : NULL;
        if (after && after != before)
            ph_retain(&after->shared);
        if (before && after != before)
            ph_release(&before->shared);
    }
    memcpy(held, raster, size);
    snapshots->changed |= PH_RASTER_CHANGED;
}

uint32_t ph_snapshots_attributes_read(const ph_snapshots *snapshots)
{
    const ph_lighting_state *lighting = &snapshots->lighting;
    const ph_view_state *view = &snapshots->view;
    const ph_raster_state *raster = &snapshots->raster;
    uint32_t read = 1 << PH_POSITION | raster->unit_mask << PH_TEXCOORD;
    if (lighting->enabled) {
        const int properties = PH_MATERIAL_PROPERTIES * (lighting->two_sided ? PH_FACES : 1);
        read |= 1 << PH_NORMAL | (lighting->tracks_color ? 1 << PH_COLOR : 0) |
                (((1U << properties) - 1) << PH_MATERIAL & ~lighting->tracks_color);
    } else {
        read |= 1 << PH_COLOR | 1 << PH_INDEX | (raster->color_sum ? 1 << PH_SECONDARY_COLOR : 0);
    }
    if (raster->fog.mode && view->fog_from_coord)
        read |= 1 << PH_FOG_COORD;
    if (view->polygon_mode[PH_FRONT_FACE] != GL_FILL || view->polygon_mode[PH_BACK_FACE] != GL_FILL)
        read |= 1 << PH_EDGE_FLAG;
    for (int unit = 0; raster->unit_mask >> unit; unit++)
        if (raster->unit_mask >> unit & 1 && ph_texgen_uses_normal(&snapshots->texgen[unit]))
            read |= 1 << PH_NORMAL;
    return read;
}

static ph_vec4 unit_vector(double x, double y, double z)
{
    const double length = sqrt(x * x + y * y + z * z), scale = length > 0 ? 1 / length : 0;
    return (ph_vec4){(float)(x * scale), (float)(y * scale), (float)(z * scale), 0};
}

static void ready_light(ph_ready_light *ready, const ph_light *light)
{
    const float *position = light->position, *spot = light->spot_direction;
    *ready = (ph_ready_light){
        .given = *light, .is_local = position[3] != 0, .is_spot = light->spot_cutoff != 180};
    if (ready->is_local) {
        ready->place = (ph_vec4){position[0], position[1], position[2], 0} / position[3];
        ready->fades =
            light->attenuation[0] != 1 || light->attenuation[1] != 0 || light->attenuation[2] != 0;
    } else {
        ready->place = unit_vector(position[0], position[1], position[2]);
        ready->halfway = unit_vector(ready->place[0], ready->place[1], ready->place[2] + 1.0);
    }
    if (ready->is_spot) {
        double sine, cosine;
        ph_sincos_degrees(light->spot_cutoff, &sine, &cosine);
        ready->cutoff_cosine = (float)cosine;
        ready->spot_direction = unit_vector(spot[0], spot[1], spot[2]);
    }
    ready->shines = light->specular[0] != 0 || light->specular[1] != 0 || light->specular[2] != 0;
}

static const ph_lighting *copy_lighting(const ph_lighting_state *state, ph_queue *queue)
{
    const int count = state->enabled ? state->light_count : 0;
    ph_lighting *copy = ph_queue_memory(queue, sizeof *copy + count * sizeof copy->lights[0]);
    if (!copy)
        return NULL;
    *copy = (ph_lighting){state->enabled,
                          state->local_viewer,
                          state->enabled && state->two_sided,
                          state->separate_specular,
                          state->enabled ? state->tracks_color : 0,
                          {state->ambient[0], state->ambient[1], state->ambient[2]},
                          count};
    for (int i = 0; i < count; i++)
        ready_light(&copy->lights[i], &state->lights[i]);
    return copy;
}

static const void *copy(ph_queue *queue, const void *state, size_t size)
{
    void *memory = ph_queue_memory(queue, size);
    return memory ? memcpy(memory, state, size) : NULL;
}

static bool copy_parts(ph_snapshots *snapshots, ph_queue *queue, unsigned parts)
{
    ph_snapshot *latest = &snapshots->parts;
    if (parts & PH_RASTER_CHANGED)
        latest->plan = ph_queue_plan(queue, &snapshots->raster);
    if (parts & PH_VIEW_CHANGED)
        latest->view = copy(queue, &snapshots->view, sizeof snapshots->view);
    if (parts & PH_LIGHTING_CHANGED)
        latest->lighting = copy_lighting(&snapshots->lighting, queue);
    for (int unit = 0; parts >= (unsigned)PH_TEXGEN_CHANGED << unit; unit++)
        if (parts & PH_TEXGEN_CHANGED << unit) {
            latest->texgen[unit] =
                copy(queue, &snapshots->texgen[unit], sizeof snapshots->texgen[0]);
            if (!latest->texgen[unit])
                return false;
        }
    return latest->plan && latest->view && latest->lighting;
}

const ph_snapshot *ph_snapshots_take(ph_snapshots *snapshots, ph_queue *queue, unsigned units)
{
    if (snapshots->frame != queue->frame) {
        snapshots->frame = queue->frame;
        snapshots->changed = PH_ALL_CHANGED;
    }
    const unsigned needed =
        (units | snapshots->raster.unit_mask) * PH_TEXGEN_CHANGED | (PH_TEXGEN_CHANGED - 1);
    if (snapshots->changed & needed) {
        snapshots->latest = NULL;
        if (!copy_parts(snapshots, queue, snapshots->changed & needed))
            return NULL;
        snapshots->changed &= ~needed;
        snapshots->parts.attributes_read = ph_snapshots_attributes_read(snapshots);
    }
    if (!snapshots->latest)
        snapshots->latest = copy(queue, &snapshots->parts, sizeof snapshots->parts);
    return snapshots->latest;
}
