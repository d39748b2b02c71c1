/* What pinhole_watch keeps of a frame: its primitives in eye space, and its matrix commands. */
#ifndef PH_INSPECT_RECORD_H
#define PH_INSPECT_RECORD_H

#include "inspect/report.h"
#include "inspect/volume.h"

enum { PH_MAX_SETUPS = 256, PH_MAX_PIECES = 1 << 20, PH_MAX_STEPS = 1 << 15 };

/* A camera and the clip planes, as some of the frame was drawn. */
typedef struct {
    ph_volume volume;
    GLint viewport[4];
    bool perspective, has_view;
    double view[16]; /* from the world to the eye */
    size_t pieces;
} ph_setup;

/* A point, a line or a triangle. */
typedef struct {
    float corners[3][3];
    uint32_t colors[3];
    uint8_t count, setup;
} ph_piece_of_scene;

typedef struct {
    ph_site site;
    GLenum mode;
    int depth;
    double matrix[16];
} ph_step;

typedef struct {
    ph_setup setups[PH_MAX_SETUPS];
    int setup_count, setup; /* the one in use, or -1 if there was no room for it */
    ph_piece_of_scene *pieces;
    size_t piece_count, piece_capacity;
    bool lacks_pieces;

    ph_step *steps;
    size_t step_count, step_capacity;
    size_t ended_steps; /* those that led to the last frame that ended */
    bool lacks_steps;
} ph_record;

void ph_record_free(ph_record *record);
void ph_record_new_picture(ph_record *record);
void ph_record_end_frame(ph_record *record);
/* For the pieces that follow. `view` may be NULL. */
void ph_record_setup(ph_record *record, const ph_transform_state *transform,
                     const ph_volume *volume, const double *view);
void ph_record_piece(ph_record *record, const ph_shape *shape, const uint32_t colors[3]);
void ph_record_step(ph_record *record, const ph_site *site, GLenum mode,
                    const ph_matrix_stack *stack);

/* True if they differ at most in their clip planes. */
bool ph_same_camera(const ph_setup *a, const ph_setup *b);

#endif
