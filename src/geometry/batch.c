#include "geometry/batch.h"

#include <math.h>

/* A NaN is passed over: its primitives are dropped whatever the bounds are. */
void ph_batch_measure(ph_batch *batch)
{
    const int stride = __builtin_popcount(batch->attributes);
    float low[4] = {INFINITY, INFINITY, INFINITY, INFINITY};
    float high[4] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY};
    for (int i = 0; i < batch->vertex_count; i++) {
        const float *position = (const float *)&batch->vertices[i * stride];
        for (int axis = 0; axis < 4; axis++) {
            low[axis] = position[axis] < low[axis] ? position[axis] : low[axis];
            high[axis] = position[axis] > high[axis] ? position[axis] : high[axis];
        }
    }
    batch->has_bounds = true;
    for (int axis = 0; axis < 4; axis++) {
        batch->has_bounds &= isfinite(low[axis]) && isfinite(high[axis]);
        batch->low[axis] = low[axis];
        batch->high[axis] = high[axis];
    }
}
