#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "calls.h"
#include "support/random.h"

static struct {
    const uint8_t *next, *end;
    unsigned wild_odds;
    int bulk_depth;
    random_source bulk;
} input;

static unsigned take_byte(void)
{
    if (input.bulk_depth > 0)
        return random_bits(&input.bulk) & 255;
    return input_is_left() ? *input.next++ : 0;
}

void input_start(const uint8_t *data, size_t size)
{
    input.next = data;
    input.end = data + size;
    /* One wild matrix hides all that follows, so most sessions have few wild values. */
    input.wild_odds = 256 >> take_below(7);
}

bool input_is_left(void)
{
    return input.next < input.end;
}

void begin_bulk(void)
{
    if (input.bulk_depth == 0)
        input.bulk.state = take_below(65536);
    input.bulk_depth++;
}

void end_bulk(void)
{
    input.bulk_depth--;
}

unsigned take_below(size_t bound)
{
    size_t value = 0;
    for (size_t rest = bound - 1; rest > 0; rest >>= 8)
        value = value << 8 | take_byte();
    return (unsigned)(value % bound);
}

bool take_one_in(unsigned odds)
{
    return take_below(odds) == odds - 1;
}

bool take_wild(void)
{
    return take_one_in(input.wild_odds);
}

uint32_t take_bits(void)
{
    return take_below((size_t)UINT32_MAX + 1);
}

static double wild_real(void)
{
    static const double edges[] = {NAN,     INFINITY, FLT_MAX, FLT_MIN, FLT_TRUE_MIN, DBL_MAX,
                                   DBL_MIN, 0,        0x1p31,  0x1p32,  0x1p63,       0x1p24,
                                   0x1p23,  32768,    1e19,    1e-19,   DBL_TRUE_MIN, 1e-6,
                                   255,     180,      90,      128,     16384,        1e4};
    const double sign = take_one_in(2) ? -1 : 1;
    if (!take_one_in(4))
        return sign * edges[take_below(PH_COUNT(edges))];
    const uint32_t bits = take_bits();
    float any;
    memcpy(&any, &bits, sizeof any);
    return any;
}

double take_real(void)
{
    static const double usual[] = {0, 1, 1, 0.5, -1, 2, 5, 30};
    if (take_wild())
        return wild_real();
    const unsigned choice = take_byte();
    return choice < 64 ? usual[choice % PH_COUNT(usual)] : (choice - 150.0) / 80;
}

float take_float(void)
{
    return (float)take_real();
}

static GLint wild_int(void)
{
    static const GLint edges[] = {INT_MIN, INT_MIN + 1, INT_MAX, INT_MAX - 1, -1,    0,    1,
                                  1 << 30, -(1 << 30),  1 << 24, 65536,       -8192, 8192, 8193,
                                  16384,   16385,       255,     256,         513,   33};
    return take_one_in(8) ? (GLint)take_bits() : edges[take_below(PH_COUNT(edges))];
}

GLint take_between(int least, int greatest)
{
    return take_wild() ? wild_int() : least + (GLint)take_below(greatest - least + 1);
}

GLint take_int(void)
{
    return take_one_in(2) ? take_between(-8, 70) : take_between(-1, 2);
}

GLint take_count(int least, int greatest)
{
    const GLint count = take_between(least, greatest);
    return count > greatest ? count % 600 : count;
}

GLint take_size(void)
{
    return take_one_in(2) ? 1 << take_below(7) : take_between(0, 70);
}

GLuint take_name(void)
{
    return (GLuint)take_between(0, 4);
}

GLenum take_enum(enum_group group)
{
    if (take_wild() || group.count == 0) {
        if (take_one_in(4))
            return (GLenum)wild_int();
        if (group.count > 0 && take_one_in(2))
            return group.values[group.count - 1] + 1;
        group = every_enum;
    }
    return group.values[take_below(group.count)];
}

GLbitfield take_mask(enum_group group)
{
    GLbitfield mask = 0;
    for (unsigned bits = 1 + take_below(4); bits > 0; bits--)
        mask |= take_enum(group);
    return mask;
}

double take_setting(GLenum name)
{
    const enum_group settings = settings_of(name);
    if (settings.count > 0 && !take_wild())
        return take_enum(settings);
    return take_one_in(2) ? take_between(0, 4) : take_real();
}
