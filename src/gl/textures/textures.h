/* Texturing: the state, and what other topics call. */
#ifndef PH_GL_TEXTURES_TEXTURES_H
#define PH_GL_TEXTURES_TEXTURES_H

#include "geometry/state.h"
#include "raster/state.h"

typedef struct ph_context ph_context;
typedef struct ph_texture_object ph_texture_object;

/* When several are enabled, the last wins. */
typedef enum {
    PH_TEXTURE_1D,
    PH_TEXTURE_2D,
    PH_TEXTURE_RECTANGLE,
    PH_TEXTURE_3D,
    PH_TEXTURE_CUBE,
    PH_TEXTURE_TARGETS
} ph_texture_target;

typedef struct {
    GLenum function, source[3], operand[3];
    float scale;
} ph_combiner_state;

typedef struct {
    GLenum mode;
    float color[4], lod_bias;
    bool coord_replace;
    ph_combiner_state rgb, alpha;
} ph_texture_environment;

/* For s, t, r and q. */
typedef struct {
    GLenum mode[4];
    float object_plane[4][4], eye_plane[4][4];
} ph_texture_generation;

typedef struct {
    bool enabled[PH_TEXTURE_TARGETS], generates[4];
    ph_texture_environment environment;
    ph_texture_generation generation;
    ph_texture_object *bound[PH_TEXTURE_TARGETS]; /* references; NULL for the default texture */
    ph_texture *drawn;                            /* keeps the last raster snapshot's alive */
} ph_unit_state;

/* The context's member `textures`. */
typedef struct {
    int active; /* the unit, from 0 */
    ph_unit_state units[PH_TEXTURE_UNITS];
    ph_texture_object *defaults[PH_TEXTURE_TARGETS], *proxies[PH_TEXTURE_TARGETS]; /* made lazily */
    size_t fresh_bytes;  /* of images made since drawing was last finished to free older ones */
    bool clamps_to_edge; /* PINHOLE_CLAMP=edge */
} ph_texture_state;

/* Sets what the variable table does not, in a zeroed context. */
void ph_textures_init(ph_context *gl);
/* The share group's table of texture names holds a ph_shared reference to each object. */
void ph_textures_release(ph_context *gl);

/* Fills `unit_mask` and `units` of a zeroed snapshot. */
void ph_textures_fill_raster(ph_context *gl, ph_raster_state *state);
void ph_textures_fill_texgen(const ph_context *gl, int unit, const double matrix[16],
                             ph_texgen_state *state);

/* The part of GL_TEXTURE_BIT that has no rows in the variable table: bindings and the bound
 * objects' parameters. Saving gives NULL when out of memory. */
typedef struct ph_saved_textures ph_saved_textures;
ph_saved_textures *ph_textures_save(const ph_context *gl);
void ph_textures_restore(ph_context *gl, const ph_saved_textures *saved);
void ph_textures_discard(ph_saved_textures *saved);

/* Why a unit's enabled texture is as if disabled, or NULL if it is complete or there is none. */
const char *ph_textures_why_incomplete(const ph_context *gl, int unit);

#endif
