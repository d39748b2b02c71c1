#include "glut/strings.h"

#include <GL/freeglut.h>
#include <string.h>

#include "platform/compiler.h"
#include "raster/visual.h"

#define BLANKS " \t\r\n"

bool ph_read_digits(const char **cursor, int *value)
{
    enum { CEILING = 1000000000 };
    const char *start = *cursor;
    for (*value = 0; **cursor >= '0' && **cursor <= '9'; ++*cursor)
        *value = *value >= CEILING / 10 ? CEILING : *value * 10 + (**cursor - '0');
    return *cursor != start;
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool ph_spells(const char *text, size_t length, const char *word)
{
    size_t i = 0;
    while (i < length && word[i] && lower(text[i]) == lower(word[i]))
        i++;
    return i == length && !word[i];
}

static bool skip(const char **cursor, char expected)
{
    const bool found = lower(**cursor) == expected;
    *cursor += found;
    return found;
}

typedef enum { UNSTATED, UNEQUAL, AT_MOST, AT_LEAST, EQUAL, BELOW, ABOVE, NEAR } comparison;

/* A word such as "depth>=16". */
typedef struct {
    const char *name;
    size_t name_length, length;
    comparison comparison;
    int value;
    bool well_formed;
} criterion;

static bool next_criterion(const char **cursor, criterion *word)
{
    static const char *const signs[] = {"", "!=", "<=", ">=", "=", "<", ">", "~"};
    const char *start = *cursor + strspn(*cursor, BLANKS);
    *word = (criterion){start, strcspn(start, BLANKS "!<>=~"), strcspn(start, BLANKS), UNSTATED, 0,
                        true};
    *cursor = start + word->length;

    const char *rest = start + word->name_length;
    for (comparison c = UNEQUAL; c <= NEAR && word->comparison == UNSTATED; c++) {
        if (strncmp(rest, signs[c], strlen(signs[c])) == 0) {
            rest += strlen(signs[c]);
            word->comparison = c;
            word->well_formed = ph_read_digits(&rest, &word->value);
        }
    }
    word->well_formed &= rest == *cursor;
    return word->length > 0;
}

/* Buffers come in one size, so more bits than were asked for also count as equal. */
static bool satisfies(int amount, const criterion *word)
{
    switch (word->comparison) {
    case UNSTATED:
        return amount > 0;
    case UNEQUAL:
        return amount != word->value;
    case AT_MOST:
        return amount <= word->value;
    case BELOW:
        return amount < word->value;
    case ABOVE:
        return amount > word->value;
    case EQUAL:
        return word->value == 0 ? amount == 0 : amount >= word->value;
    default:
        return amount >= word->value;
    }
}

/* How much of a capability a window has with and without a bit of the display mode. */
static const struct capability {
    const char *name;
    unsigned bit;
    int with, without;
    bool optional; /* the bare name asks for it only if it exists */
} capabilities[] = {
    {"rgb", 0, PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"rgba", GLUT_ALPHA, PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"red", 0, PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"green", 0, PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"blue", 0, PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"alpha", GLUT_ALPHA, PH_COLOR_BITS, 0, false},
    {"index", GLUT_INDEX, PH_COLOR_BITS, 0, false},
    {"buffer", 0, 4 * PH_COLOR_BITS, PH_COLOR_BITS, false},
    {"single", 0, 1, 0, false},
    {"double", GLUT_DOUBLE, 1, 0, false},
    {"depth", GLUT_DEPTH, PH_DEPTH_BITS, 0, false},
    {"stencil", GLUT_STENCIL, PH_STENCIL_BITS, 0, false},
    {"acc", GLUT_ACCUM, PH_ACCUM_BITS, 0, false},
    {"acca", GLUT_ACCUM, PH_ACCUM_BITS, 0, false},
    {"borderless", GLUT_BORDERLESS, 1, 0, false},
    {"captionless", GLUT_CAPTIONLESS, 1, 0, false},
    {"conformant", 0, 1, 1, false},
    {"num", 0, 1, 1, false},
    {"xtruecolor", 0, 1, 1, false},
    {"xpseudocolor", GLUT_INDEX, 1, 0, false},
    {"samples", 0, 0, 0, true},
    {"slow", 0, 0, 0, true},
    {"aux", 0, 0, 0, true},
    {"auxbufs", 0, 0, 0, true},
    {"stereo", 0, 0, 0, false},
    {"luminance", 0, 0, 0, false},
    {"xdirectcolor", 0, 0, 0, false},
    {"xgrayscale", 0, 0, 0, false},
    {"xstaticcolor", 0, 0, 0, false},
    {"xstaticgray", 0, 0, 0, false},
};

static void apply(const struct capability *capability, const criterion *word,
                  ph_display_string *result)
{
    const bool with = satisfies(capability->with, word);
    const bool without = satisfies(capability->without, word);
    const bool wants_least =
        word->comparison == NEAR || word->comparison == BELOW || word->comparison == AT_MOST;
    if (!without || (with && !wants_least))
        result->mode |= capability->bit;
    if (!with && !without && !(capability->optional && word->comparison == UNSTATED))
        result->possible = false;
}

ph_display_string ph_parse_display_string(const char *string)
{
    ph_display_string result = {.possible = true};
    criterion word;
    while (next_criterion(&string, &word)) {
        size_t i = 0;
        while (i < PH_COUNT(capabilities) &&
               !ph_spells(word.name, word.name_length, capabilities[i].name))
            i++;
        if (i < PH_COUNT(capabilities) && word.well_formed) {
            apply(&capabilities[i], &word, &result);
        } else if (!result.unknown) {
            result.unknown = word.name;
            result.unknown_length = word.length < 64 ? (int)word.length : 64;
        }
    }
    return result;
}

static bool read_size(const char **cursor, int *width, int *height)
{
    return !ph_read_digits(cursor, width) || (skip(cursor, 'x') && ph_read_digits(cursor, height));
}

static bool read_compact_mode(const char *text, const char *end, ph_game_mode *mode)
{
    return read_size(&text, &mode->width, &mode->height) &&
           (!skip(&text, ':') || ph_read_digits(&text, &mode->depth)) &&
           (!skip(&text, '@') || ph_read_digits(&text, &mode->refresh_rate)) && text == end;
}

bool ph_parse_game_mode(const char *string, ph_game_mode *mode)
{
    *mode = (ph_game_mode){0};
    int ignored;
    const struct {
        const char *name;
        int *value;
    } parts[] = {{"width", &mode->width},
                 {"height", &mode->height},
                 {"bpp", &mode->depth},
                 {"hertz", &mode->refresh_rate},
                 {"num", &ignored}};

    criterion word;
    while (next_criterion(&string, &word)) {
        size_t i = 0;
        while (i < PH_COUNT(parts) && !ph_spells(word.name, word.name_length, parts[i].name))
            i++;
        if (i < PH_COUNT(parts) && word.well_formed)
            *parts[i].value = word.comparison == UNEQUAL
                                  ? 0
                                  : word.value + (word.comparison == ABOVE) -
                                        (word.comparison == BELOW && word.value > 0);
        else if (!read_compact_mode(word.name, string, mode))
            return false;
    }
    return true;
}

static bool read_offset(const char **cursor, int *value, bool *from_far_side)
{
    *from_far_side = skip(cursor, '-');
    return (*from_far_side || skip(cursor, '+')) && ph_read_digits(cursor, value);
}

bool ph_parse_geometry(const char *string, ph_geometry *geometry)
{
    *geometry = (ph_geometry){0};
    skip(&string, '=');
    if (!read_size(&string, &geometry->width, &geometry->height))
        return false;
    geometry->positioned = *string != '\0';
    return !geometry->positioned ||
           (read_offset(&string, &geometry->x, &geometry->from_right) &&
            read_offset(&string, &geometry->y, &geometry->from_bottom) && *string == '\0');
}
