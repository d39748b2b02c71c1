/* The state of a pipeline, and the immutable copies of it that queued drawing refers to. */
#ifndef PH_GEOMETRY_SNAPSHOTS_H
#define PH_GEOMETRY_SNAPSHOTS_H

#include "geometry/queue.h"

/* Which parts of the state have changed since they were last copied. */
enum {
    PH_RASTER_CHANGED = 1 << 0,
    PH_VIEW_CHANGED = 1 << 1,
    PH_LIGHTING_CHANGED = 1 << 2,
    PH_TEXGEN_CHANGED = 1 << 3, /* << unit */
    PH_ALL_CHANGED = (PH_TEXGEN_CHANGED << PH_TEXTURE_UNITS) - 1
};

typedef struct {
    ph_raster_state raster; /* holds a reference to each of its textures */
    ph_view_state view;
    ph_lighting_state lighting;
    ph_texgen_state texgen[PH_TEXTURE_UNITS];

    unsigned changed;
    unsigned frame;            /* of the queue, when the copies were made */
    ph_snapshot parts;         /* the latest copy of each part */
    const ph_snapshot *latest; /* NULL if a part has been copied since */
} ph_snapshots;

void ph_snapshots_set_raster(ph_snapshots *snapshots, const ph_raster_state *raster);
uint32_t ph_snapshots_attributes_read(const ph_snapshots *snapshots);
/* The present state, copied into the queue's frame, with the texgen of `units` and of those that
 * draw. NULL when out of memory. */
const ph_snapshot *ph_snapshots_take(ph_snapshots *snapshots, ph_queue *queue, unsigned units);

#endif
