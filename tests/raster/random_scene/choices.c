#include "raster/random_scene/parts.h"

random_source source;
scene_recipe recipe;

GLenum pick(const GLenum *choices, int count)
{
    return choices[random_int(&source, 0, count - 1)];
}

bool chance(float probability)
{
    return random_chance(&source, probability);
}

bool wild_chance(float probability)
{
    return chance(probability) && !recipe.comparable;
}

float between(float least, float greatest)
{
    return random_float(&source, least, greatest);
}

GLfloat *four_between(float least, float greatest)
{
    static GLfloat values[4];
    for (int i = 0; i < 4; i++)
        values[i] = between(least, greatest);
    return values;
}

bool maybe_enable(GLenum capability, float probability)
{
    const bool on = chance(probability);
    (on ? glEnable : glDisable)(capability);
    return on;
}
