/* The tessellator object, shared by its interface and its output. */
#ifndef PH_GLU_TESS_TESSELLATOR_H
#define PH_GLU_TESS_TESSELLATOR_H

#include "glu/tess/mesh.h"

typedef struct {
    double location[3];
    void *data;
} ph_glu_tess_vertex;

typedef struct {
    PH_LIST(ph_glu_tess_vertex) vertices;
    ph_glu_outline outline; /* Its positions are filled in once the plane is known. */
    int contour_start;
    bool out_of_memory;
} ph_glu_polygon;

enum { PH_GLU_TESS_CALLBACKS = GLU_TESS_BEGIN_DATA - GLU_TESS_BEGIN };

typedef enum { PH_GLU_DORMANT, PH_GLU_IN_POLYGON, PH_GLU_IN_CONTOUR } ph_glu_tess_state;

struct GLUtesselator {
    _GLUfuncptr plain[PH_GLU_TESS_CALLBACKS], with_data[PH_GLU_TESS_CALLBACKS];
    GLenum rule;
    bool boundary_only;
    double tolerance, normal[3];
    ph_glu_tess_state state;
    void *data;
    ph_glu_polygon polygon;
};

/* Calls GLU_TESS_BEGIN or GLU_TESS_ERROR. */
void ph_glu_tess_notify(const GLUtesselator *tess, GLenum which, GLenum value);
/* Makes the mesh's new vertices and passes its triangles or loops to the callbacks, using the mesh
 * up. Returns 0 or an error, before any drawing. */
GLenum ph_glu_tess_output(const GLUtesselator *tess, ph_glu_polygon *polygon, ph_glu_mesh *mesh);

#endif
