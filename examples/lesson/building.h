/* A hall with a clock tower, which differs from every side. Its front faces +z. */
#ifndef LESSON_BUILDING_H
#define LESSON_BUILDING_H

#include "models.h"

enum { WALL = 0xFBEBCB, TILE = 0xD9644A, GLASS = 0x8EC9F5, WOOD = 0x2F7F86 };

static const double building_center[3] = {0, 1.7, 0};
static const box hall = {WALL, {-0.6, 0, -1.5}, {2, 1.8, 1.5}}; /* up to its eaves */
static const box tower = {WALL, {-2, 0, 0.1}, {-0.6, 3.6, 1.5}};

/* A circle shows which projections keep the shape of the front. */
static inline void draw_clock(void)
{
    enum { SIDES = 24 };
    const double cos_step = 0.96592582628906831, sin_step = 0.25881904510252074;
    double rim[2 * SIDES] = {0.45, 0};
    for (int i = 2; i < 2 * SIDES; i += 2) {
        rim[i] = rim[i - 2] * cos_step - rim[i - 1] * sin_step;
        rim[i + 1] = rim[i - 2] * sin_step + rim[i - 1] * cos_step;
    }
    glPushMatrix();
    glTranslated(-1.3, 2.85, 1.5);
    draw_prism(WHITE, rim, SIDES, 0, 0.02);
    draw_box((box){INK, {-0.01, 0, 0.02}, {0.01, 0.33, 0.03}});
    draw_box((box){INK, {0, -0.01, 0.02}, {0.22, 0.01, 0.03}});
    glPopMatrix();
}

static inline void draw_building(void)
{
    static const double walls[] = {-0.6, 0, 2, 0, 2, 1.8, 0.7, 2.6, -0.6, 1.8};
    static const double roofs[2][8] = {{-0.61, 1.78, 0.7, 2.59, 0.7, 2.76, -0.61, 1.95},
                                       {0.7, 2.59, 2.08, 1.74, 2.08, 1.91, 0.7, 2.76}};
    static const box details[] = {
        {WOOD, {0.3, 0, 1.5}, {1.1, 1.3, 1.52}},
        {GLASS, {-1.55, 0.7, 1.5}, {-1.05, 1.8, 1.52}},
        {GLASS, {2, 0.6, 0.3}, {2.02, 1.3, 1.1}},
        {GLASS, {2, 0.6, -1.1}, {2.02, 1.3, -0.3}},
        {GLASS, {-0.1, 0.6, -1.52}, {1.5, 1.3, -1.5}},
        {GLASS, {-2.02, 2.5, 0.5}, {-2, 3.2, 1.1}},
        {WOOD, {-0.62, 0, -1}, {-0.6, 1.3, -0.4}},
        {TILE, {-2.06, 3.59, 0.04}, {-0.54, 3.76, 1.56}},
    };
    draw_prism(hall.color, walls, 5, hall.low[2], hall.high[2]);
    draw_box(tower);
    for (int i = 0; i < COUNT(roofs); i++)
        draw_prism(TILE, roofs[i], 4, hall.low[2] - 0.08, hall.high[2] + 0.08);
    for (int i = 0; i < COUNT(details); i++)
        draw_box(details[i]);
    draw_clock();
}

#endif
