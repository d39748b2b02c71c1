/* Snapshots of the state that takes a vertex to window coordinates. */
#ifndef PH_GEOMETRY_STATE_H
#define PH_GEOMETRY_STATE_H

#include "geometry/batch.h"

enum { PH_CLIP_PLANES = 8, PH_LIGHTS = 8, PH_MAX_VIEWPORT_SIZE = 16384 };
typedef enum { PH_FRONT_FACE, PH_BACK_FACE, PH_FACES } ph_face;

typedef struct {
    double projection[16];
    double depth_near, depth_far;
    int clip_plane_count;
    double clip_planes[PH_CLIP_PLANES][4]; /* the enabled ones, in eye coordinates */

    bool front_is_clockwise;
    bool cull[PH_FACES];
    GLenum polygon_mode[PH_FACES];
    bool normalize, rescale_normal;
    bool fog_from_coord; /* rather than from the distance to the eye */
    float point_size, point_size_min, point_size_max, point_attenuation[3];
} ph_view_state;

/* The position and direction are in eye coordinates. */
typedef struct {
    float ambient[4], diffuse[4], specular[4], position[4];
    float spot_direction[3], spot_exponent, spot_cutoff;
    float attenuation[3]; /* constant, linear, quadratic */
} ph_light;

typedef struct {
    bool enabled, local_viewer, two_sided, separate_specular;
    uint32_t tracks_color; /* 1 << attribute for each material that GL_COLOR_MATERIAL replaces */
    float ambient[4];
    int light_count;
    ph_light lights[PH_LIGHTS]; /* the enabled ones */
} ph_lighting_state;

typedef struct {
    GLenum mode[4];    /* of s, t, r and q; 0 where the coordinate is not generated */
    float plane[4][4]; /* the object or eye plane, whichever the mode uses */
    bool has_matrix;   /* false for the identity */
    float matrix[16];
} ph_texgen_state;

#endif
