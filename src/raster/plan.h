/* A raster state, with what the kernels would otherwise work out for every primitive. */
#ifndef PH_RASTER_PLAN_H
#define PH_RASTER_PLAN_H

#include <math.h>
#include <stddef.h>

#include "raster/state.h"
#include "raster/visual.h"

/* The fragment stages that a primitive needs. */
enum {
    PH_DEPTH_TEST = 1 << 0,
    PH_DEPTH_WRITE = 1 << 1,
    PH_STENCIL = 1 << 2,
    PH_ALPHA_TEST = 1 << 3,
    PH_COUNT_SAMPLES = 1 << 4,
    PH_TEXTURE = 1 << 5,
    PH_COLOR_SUM = 1 << 6,
    PH_FOG = 1 << 7,
    PH_BLEND_BY_ALPHA = 1 << 8, /* a sum, with a ph_alpha_factor on each side */
    PH_BLEND_OTHER = 1 << 9,
    PH_LOGIC_OP = 1 << 10,
    PH_COLOR_MASK = 1 << 11,
    PH_NO_TARGET = 1 << 12,
    PH_TWO_TARGETS = 1 << 13,
    /* These depend on the primitive, and are added as it is drawn. */
    PH_COLOR_VARIES = 1 << 14,
    PH_PERSPECTIVE = 1 << 15,
    PH_STIPPLE = 1 << 16,
    PH_SUPPLIED_COVERAGE = 1 << 17,
    PH_SUPPLIED_COLOR = 1 << 18,
    PH_SUPPLIED_DEPTH = 1 << 19
};

/* A vertex in window coordinates is a row of ph_vec4: these two, then the secondary colour and fog
 * distance if either is used, then the coordinates of each texture in use. */
enum {
    PH_WINDOW_SLOT, /* x, y, z and 1 / w */
    PH_COLOR_SLOT,
    PH_SECONDARY_SLOT,
    PH_MAX_SLOTS = PH_SECONDARY_SLOT + 1 + PH_TEXTURE_UNITS
};

typedef struct {
    int slot_count, first_texture_slot;
    uint8_t units[PH_TEXTURE_UNITS]; /* whose coordinates are in each texture slot */
} ph_vertex_layout;

/* A colour index is masked to its low bits and drawn as red. */
static inline float ph_index_as_color(float index)
{
    const float masked = index - 256 * floorf(index / 256);
    return masked < 255.5F && masked > 0 ? (masked < 255 ? masked : 255) / 255 : 0;
}

/* One unit of polygon offset, in steps of the depth buffer: enough to outweigh rounding. */
enum { PH_OFFSET_UNIT = 2 };

/* A blend factor of 0, 1, the source's alpha or one minus that: (alpha & keep) ^ flip. */
typedef struct {
    int16_t keep, flip;
} ph_alpha_factor;

typedef struct {
    unsigned stages;
    ph_alpha_factor source_factor, destination_factor; /* under PH_BLEND_BY_ALPHA */
    bool blends_by_product; /* under PH_BLEND_OTHER: of the two colours alone */
    unsigned planes;        /* a bit for each ph_plane that is read or written */
    ph_color_buffer first_target;
    uint32_t absent_bits; /* of a colour: they read as ones */
    bool indexed;
    float inverse_fog_depth;
    uint32_t number;        /* among its frame's plans */
    ph_rect polygon_bounds; /* the scissor within the viewport; lines keep to it too */
    ph_vertex_layout layout;
    /* Each unit's mode is here GL_MODULATE for a plain product, GL_REPLACE for a colour texel with
     * or without its alpha, GL_COMBINE or 0. */
    ph_raster_state state;
} ph_plan;

/* The bytes of a state that matter: it ends at its last unit in use. */
size_t ph_raster_state_size(const ph_raster_state *state);
/* `plan` needs room for its state only up to that size. */
void ph_plan_make(ph_plan *plan, const ph_raster_state *state, const ph_visual *visual);

/* For tests: false sends everything down the general path. Only while nothing is being drawn. */
extern bool ph_use_fast_paths;

#endif
