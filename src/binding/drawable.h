/* The inside of a drawable, for this folder alone. */
#ifndef PH_BINDING_DRAWABLE_H
#define PH_BINDING_DRAWABLE_H

#include "binding/binding.h"
#include "platform/shared.h"
#include "raster/surface.h"

struct ph_drawable {
    ph_shared shared; /* its maker holds a reference, and so does each binding */
    ph_visual visual;
    ph_surface surface;
    void (*on_flush)(void *data);
    void *on_flush_data;
    void (*on_frame)(void *data, bool viewport_changes);
    void *on_frame_data;
};

#endif
