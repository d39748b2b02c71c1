#include "geometry/batch.h"

#include <math.h>

void ph_batch_measure(ph_batch *batch)
{
    const int stride = __builtin_popcount(batch->attributes);
    batch->has_bounds = batch->vertex_count > 0;
    for (int i = 0; i < batch->vertex_count; i++) {
        const ph_vec4 position = batch->vertices[i * stride];
        for (int axis = 0; axis < 4; axis++) {
            batch->has_bounds &= isfinite(position[axis]);
            if (i == 0 || position[axis] < batch->low[axis])
                batch->low[axis] = position[axis];
            if (i == 0 || position[axis] > batch->high[axis])
                batch->high[axis] = position[axis];
        }
    }
}
