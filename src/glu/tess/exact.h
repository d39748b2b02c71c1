/* Geometric predicates that are never wrong, so that the sweep's invariants always hold. Each tries
 * doubles first, and falls back on long integers. */
#ifndef PH_GLU_TESS_EXACT_H
#define PH_GLU_TESS_EXACT_H

enum { PH_GLU_GRID_BITS = 52 };

/* A grid point has whole coordinates of at most 2^PH_GLU_GRID_BITS. A crossing is defined by two
 * lines through grid points, and its x and y are only estimates, within 4 units. */
typedef struct ph_glu_point {
    double x, y;
    const struct ph_glu_point *lines[4]; /* Two points of each line; null for a grid point. */
} ph_glu_point;

/* The lines ab and cd must meet at one point, within the grid. */
ph_glu_point ph_glu_crossing(const ph_glu_point *a, const ph_glu_point *b, const ph_glu_point *c,
                             const ph_glu_point *d);
/* Orders by x, then by y. */
int ph_glu_compare_points(const ph_glu_point *p, const ph_glu_point *q);
/* Positive if p, q, r run counter-clockwise, negative if clockwise, zero if they are in line. */
int ph_glu_orientation(const ph_glu_point *p, const ph_glu_point *q, const ph_glu_point *r);
/* The sign of (b - a) x (d - c), for grid points. */
int ph_glu_turn(const ph_glu_point *a, const ph_glu_point *b, const ph_glu_point *c,
                const ph_glu_point *d);

#endif
