/* Looking inside a frame, and checking it against a reference picture.
 *
 * These act on the thread's current context and change none of its state. Those that return an int
 * return 1, or 0 after saying why in one line on standard error.
 *
 *     pinhole_watch(1);
 *     draw_scene();
 *     pinhole_save_overview("overview.png", 800, 600);
 *     assert(pinhole_expect_picture("scene.png", 0, 0));
 */
#ifndef PINHOLE_INSPECT_H
#define PINHOLE_INSPECT_H

#include <stdio.h>

#include "view.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- The journey of a vertex ---- */

typedef enum {
    PINHOLE_NO_PLANE,
    PINHOLE_NEAR_PLANE,
    PINHOLE_FAR_PLANE,
    PINHOLE_LEFT_PLANE,
    PINHOLE_RIGHT_PLANE,
    PINHOLE_BOTTOM_PLANE,
    PINHOLE_TOP_PLANE,
    PINHOLE_CLIP_PLANE0 /* + i for GL_CLIP_PLANE0 + i */
} pinhole_plane;

typedef struct {
    double object[4], eye[4], clip[4];
    double device[3], window[3]; /* zero if the clip coordinate w is */
    int removed_by;              /* the first pinhole_plane that it is outside */
} pinhole_journey;

/* Follows a vertex under the present matrices, clip planes, viewport and depth range. */
PINHOLE_API int pinhole_follow_vertex(pinhole_journey *journey, double x, double y, double z,
                                      double w);
PINHOLE_API void pinhole_print_journey(FILE *stream, const pinhole_journey *journey);

/* ---- Watching frames ----
 *
 * The last frame is all that was drawn since the whole window was last cleared, or between the last
 * two swaps. Selection and feedback are no part of it. */

/* Starts afresh, or stops, the record that the rest of this section reads. It slows drawing. */
PINHOLE_API int pinhole_watch(int on);

/* Points, lines and polygons: a quadrilateral is one. submitted = clipped + culled + drawn. */
typedef struct {
    unsigned long vertices, submitted;
    unsigned long clipped; /* wholly outside the view volume or a clip plane */
    unsigned long culled;  /* by the way that they face, or for having no area */
    unsigned long drawn;   /* rasterized, though other things may hide them */
    unsigned long cut;     /* those of the drawn that lost a part to a plane */
} pinhole_counts;

PINHOLE_API int pinhole_frame_counts(pinhole_counts *counts);
PINHOLE_API int pinhole_print_counts(FILE *stream);

typedef struct {
    char call[192];    /* such as "glTranslatef(0, 0, -5)" */
    unsigned mode;     /* GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE */
    int depth;         /* of that stack afterwards, from 1 */
    double matrix[16]; /* its top afterwards, column-major */
} pinhole_matrix_step;

/* The trace holds the matrix commands that led to the last frame, and any since. This gives the one
 * at `index`, or quietly returns 0 past the end. */
PINHOLE_API int pinhole_trace_step(pinhole_matrix_step *step, int index);
PINHOLE_API int pinhole_print_trace(FILE *stream);

/* Saves a PNG of the last frame from outside: the scene, the camera, its frustum and the clip
 * planes. The width and height are from 64 to 4096. */
PINHOLE_API int pinhole_save_overview(const char *path, int width, int height);

/* ---- Pictures ---- */

/* Saves the buffer that glReadPixels would read, as an opaque PNG. */
PINHOLE_API int pinhole_save_color(const char *path);

typedef enum {
    PINHOLE_DEPTH_RAW,      /* depth 0 is black and 1 is white */
    PINHOLE_DEPTH_STRETCHED /* to look at: what was drawn spans black to light grey, on white */
} pinhole_depth_scale;

/* Saves the depth buffer as a 16-bit grey PNG. */
PINHOLE_API int pinhole_save_depth(const char *path, pinhole_depth_scale scale);

/* Compares what pinhole_save_color would save with the PNG at `reference`. A pixel differs if its
 * red, green or blue is off by more than `tolerance` (0 to 255); `allowed_pixels` may differ.
 * A failure for NAME.png says how many do, and writes NAME.actual.png and NAME.diff.png.
 * With PINHOLE_UPDATE=1 in the environment, a reference that fails is replaced instead. */
PINHOLE_API int pinhole_expect_picture(const char *reference, int tolerance, long allowed_pixels);

#ifdef __cplusplus
}
#endif

#endif
