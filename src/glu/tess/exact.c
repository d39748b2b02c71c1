#include "glu/tess/exact.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* A crossing is (x, y, w) of 6, 6 and 4 limbs; the determinant of three takes their sum. */
enum { MAX_LIMBS = 18 };

typedef struct {
    int sign, length;
    uint32_t limbs[MAX_LIMBS]; /* The magnitude, least significant first. */
} integer;

typedef struct {
    integer x, y, w; /* w is positive. */
} homogeneous;

static int sign_of(double value)
{
    return (value > 0) - (value < 0);
}

static void trim(integer *n)
{
    while (n->length > 0 && n->limbs[n->length - 1] == 0)
        n->length--;
    if (n->length == 0)
        n->sign = 0;
}

static integer from_double(double whole)
{
    const uint64_t magnitude = (uint64_t)fabs(whole);
    integer n = {sign_of(whole), 2, {(uint32_t)magnitude, (uint32_t)(magnitude >> 32)}};
    trim(&n);
    return n;
}

static double to_double(const integer *n)
{
    double value = 0;
    for (int i = n->length - 1; i >= 0; i--)
        value = value * 0x1p32 + n->limbs[i];
    return n->sign * value;
}

static integer multiply(const integer *a, const integer *b)
{
    integer product = {a->sign * b->sign, a->length + b->length, {0}};
    for (int i = 0; i < a->length; i++) {
        uint64_t carry = 0;
        for (int j = 0; j < b->length; j++) {
            carry += (uint64_t)a->limbs[i] * b->limbs[j] + product.limbs[i + j];
            product.limbs[i + j] = (uint32_t)carry;
            carry >>= 32;
        }
        product.limbs[i + b->length] = (uint32_t)carry;
    }
    trim(&product);
    return product;
}

static bool is_smaller_in_magnitude(const integer *a, const integer *b)
{
    int i = (a->length > b->length ? a->length : b->length) - 1;
    while (i > 0 && a->limbs[i] == b->limbs[i])
        i--;
    return i >= 0 && a->limbs[i] < b->limbs[i];
}

static integer add(const integer *a, const integer *b)
{
    const bool swap = is_smaller_in_magnitude(a, b);
    const integer *large = swap ? b : a, *small = swap ? a : b;
    const int64_t direction = large->sign * small->sign;
    integer sum = {large->sign, large->length + 1, {0}};
    int64_t carry = 0;
    for (int i = 0; i < sum.length; i++) {
        carry += large->limbs[i] + direction * small->limbs[i];
        sum.limbs[i] = (uint32_t)carry;
        carry = (carry - sum.limbs[i]) / 0x100000000;
    }
    trim(&sum);
    return sum;
}

/* ab - cd */
static integer minor_of(const integer *a, const integer *b, const integer *c, const integer *d)
{
    const integer left = multiply(a, b);
    integer right = multiply(c, d);
    right.sign = -right.sign;
    return add(&left, &right);
}

/* The line through two points, or the point on two lines. */
static homogeneous cross(const homogeneous *p, const homogeneous *q)
{
    return (homogeneous){minor_of(&p->y, &q->w, &p->w, &q->y), minor_of(&p->w, &q->x, &p->x, &q->w),
                         minor_of(&p->x, &q->y, &p->y, &q->x)};
}

static homogeneous line_through(const ph_glu_point *a, const ph_glu_point *b)
{
    const integer ax = from_double(a->x), ay = from_double(a->y);
    const integer bx = from_double(b->x), by = from_double(b->y);
    return (homogeneous){from_double(a->y - b->y), from_double(b->x - a->x),
                         minor_of(&ax, &by, &ay, &bx)};
}

static homogeneous exact_position(const ph_glu_point *p)
{
    if (!p->lines[0])
        return (homogeneous){from_double(p->x), from_double(p->y), from_double(1)};
    const homogeneous first = line_through(p->lines[0], p->lines[1]);
    const homogeneous second = line_through(p->lines[2], p->lines[3]);
    homogeneous position = cross(&first, &second);
    position.x.sign *= position.w.sign;
    position.y.sign *= position.w.sign;
    position.w.sign = 1;
    return position;
}

ph_glu_point ph_glu_crossing(const ph_glu_point *a, const ph_glu_point *b, const ph_glu_point *c,
                             const ph_glu_point *d)
{
    ph_glu_point point = {.lines = {a, b, c, d}};
    const homogeneous position = exact_position(&point);
    point.x = to_double(&position.x) / to_double(&position.w);
    point.y = to_double(&position.y) / to_double(&position.w);
    return point;
}

/* A difference of two coordinates is off by at most 8 units. The rest is margin, which also covers
 * the rounding of products. */
#define DOUBT 32.0

int ph_glu_compare_points(const ph_glu_point *p, const ph_glu_point *q)
{
    if (!p->lines[0] && !q->lines[0])
        return sign_of(p->x != q->x ? p->x - q->x : p->y - q->y);
    if (fabs(p->x - q->x) > DOUBT)
        return sign_of(p->x - q->x);
    const homogeneous a = exact_position(p), b = exact_position(q);
    const int by_x = minor_of(&a.x, &b.w, &b.x, &a.w).sign;
    return by_x != 0 ? by_x : minor_of(&a.y, &b.w, &b.y, &a.w).sign;
}

int ph_glu_turn(const ph_glu_point *a, const ph_glu_point *b, const ph_glu_point *c,
                const ph_glu_point *d)
{
    /* The differences are exact, and rounding keeps the order of the products unless they tie. */
    const double ux = b->x - a->x, uy = b->y - a->y, vx = d->x - c->x, vy = d->y - c->y;
    const double left = ux * vy, right = uy * vx;
    if (left != right || left == 0)
        return sign_of(left - right);
    const integer terms[4] = {from_double(ux), from_double(vy), from_double(uy), from_double(vx)};
    return minor_of(&terms[0], &terms[1], &terms[2], &terms[3]).sign;
}

static bool is_defined_by(const ph_glu_point *crossing, const ph_glu_point *a,
                          const ph_glu_point *b)
{
    return (crossing->lines[0] == a && crossing->lines[1] == b) ||
           (crossing->lines[2] == a && crossing->lines[3] == b);
}

int ph_glu_orientation(const ph_glu_point *p, const ph_glu_point *q, const ph_glu_point *r)
{
    if (q == r || is_defined_by(r, p, q))
        return 0;
    if (!p->lines[0] && !q->lines[0] && !r->lines[0])
        return ph_glu_turn(p, q, p, r);
    const double ux = q->x - p->x, uy = q->y - p->y, vx = r->x - p->x, vy = r->y - p->y;
    const double estimate = ux * vy - uy * vx;
    if (fabs(estimate) > DOUBT * (fabs(ux) + fabs(uy) + fabs(vx) + fabs(vy) + DOUBT))
        return sign_of(estimate);

    const homogeneous a = exact_position(p), b = exact_position(q), c = exact_position(r);
    const homogeneous line = cross(&a, &b);
    const integer x = multiply(&line.x, &c.x), y = multiply(&line.y, &c.y);
    const integer xy = add(&x, &y), w = multiply(&line.w, &c.w);
    return add(&xy, &w).sign;
}
