/* Where things stand in the overview, and where it is seen from. All is in the scene's eye space.
 */
#ifndef PH_INSPECT_STAGE_H
#define PH_INSPECT_STAGE_H

#include "inspect/record.h"

typedef struct {
    const ph_record *record;
    const ph_setup *camera;
    double origin[3], axes[3][3]; /* the world's, or the eye's if no camera was given */

    bool has_frustum, shows_far; /* a far plane much beyond the scene is left out */
    double eye[3], forward[3], right[3], up[3];
    double near_corners[4][3], far_corners[4][3]; /* anticlockwise from the bottom left */
    double z_near, z_far;

    ph_volume box, scene_box; /* round everything that is shown, and round the scene alone */
    double size;              /* from corner to corner of the first */
    double frame[3][3];       /* the spectator's right, up and back */
} ph_stage;

/* The camera is the one that drew most, a perspective one if there is any. There must be one. */
void ph_stage_init(ph_stage *stage, const ph_record *record);
/* False if another camera drew the piece, or it is off the stage. */
bool ph_stage_piece(const ph_stage *stage, const ph_piece_of_scene *piece, ph_shape *shape);
/* The part of a plane that is near the scene. False if none is. */
bool ph_stage_plane(const ph_stage *stage, const double plane[4], ph_shape *shape);

#endif
