#include "glu/tess/regions.h"

static ph_glu_link link_at(const ph_glu_filler *filler, int link)
{
    return filler->links.items[link - 1];
}

static void push(ph_glu_filler *filler, ph_glu_funnel *funnel, int vertex)
{
    if (PH_LIST_ADD(filler->links, (ph_glu_link){vertex, funnel->newest}))
        funnel->newest = filler->links.count;
    else
        filler->failed = true;
}

/* Cuts triangles between the vertex and the funnel's newest links: all, or the convex ones. */
static void cut(ph_glu_filler *filler, ph_glu_funnel *funnel, int vertex, bool all)
{
    ph_glu_mesh *mesh = filler->mesh;
    while (funnel->newest) {
        const ph_glu_link newest = link_at(filler, funnel->newest);
        if (!newest.older)
            return;
        const int older = link_at(filler, newest.older).vertex;
        const int first = funnel->side == PH_GLU_LOWER ? older : newest.vertex;
        const int second = funnel->side == PH_GLU_LOWER ? newest.vertex : older;
        if (!all &&
            ph_glu_orientation(ph_glu_mesh_point(mesh, first), ph_glu_mesh_point(mesh, second),
                               ph_glu_mesh_point(mesh, vertex)) <= 0)
            return;
        if (!PH_LIST_ADD(mesh->triangles, (ph_glu_triangle){{first, second, vertex}}))
            filler->failed = true;
        funnel->newest = newest.older;
    }
}

/* A funnel that holds only the newest vertex of another. */
static ph_glu_funnel branch(ph_glu_filler *filler, ph_glu_funnel from)
{
    ph_glu_funnel funnel = {0};
    if (from.newest)
        push(filler, &funnel, link_at(filler, from.newest).vertex);
    return funnel;
}

static ph_glu_region extended(ph_glu_filler *filler, ph_glu_funnel funnel, int vertex,
                              ph_glu_side side)
{
    if (!funnel.newest)
        return (ph_glu_region){0};
    ph_glu_funnel rest = funnel;
    cut(filler, &rest, vertex, side != funnel.side);
    if (side != funnel.side)
        rest = branch(filler, funnel);
    rest.side = side;
    push(filler, &rest, vertex);
    return (ph_glu_region){.lower = rest};
}

ph_glu_region ph_glu_region_open(ph_glu_filler *filler, int vertex)
{
    ph_glu_region region = {0};
    push(filler, &region.lower, vertex);
    return region;
}

void ph_glu_region_extend(ph_glu_filler *filler, ph_glu_region *region, int vertex,
                          ph_glu_side side)
{
    ph_glu_funnel *kept = &region->lower;
    if (region->upper.newest) {
        cut(filler, side == PH_GLU_LOWER ? &region->lower : &region->upper, vertex, true);
        kept = side == PH_GLU_LOWER ? &region->upper : &region->lower;
    }
    *region = extended(filler, *kept, vertex, side);
}

ph_glu_region ph_glu_region_split(ph_glu_filler *filler, ph_glu_region *region, int vertex)
{
    ph_glu_funnel lower = region->lower, upper = region->upper;
    if (!upper.newest) {
        /* The cut runs back to the newest vertex, and the chain stays on its far side. */
        const ph_glu_funnel chain = lower, stub = branch(filler, chain);
        lower = chain.side == PH_GLU_LOWER ? stub : chain;
        upper = chain.side == PH_GLU_LOWER ? chain : stub;
    }
    *region = extended(filler, lower, vertex, PH_GLU_UPPER);
    return extended(filler, upper, vertex, PH_GLU_LOWER);
}

void ph_glu_region_merge(ph_glu_region *lower, const ph_glu_region *upper)
{
    lower->upper = upper->lower;
}

void ph_glu_region_close(ph_glu_filler *filler, const ph_glu_region *region, int vertex)
{
    ph_glu_region rest = *region;
    cut(filler, &rest.lower, vertex, true);
    cut(filler, &rest.upper, vertex, true);
}
