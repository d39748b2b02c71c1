/* GLUT's little languages. These functions have no side effects and ignore the locale. */
#ifndef PH_GLUT_STRINGS_H
#define PH_GLUT_STRINGS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    unsigned mode; /* the nearest GLUT display mode */
    bool possible;
    const char *unknown; /* the first word that was not understood, or NULL */
    int unknown_length;
} ph_display_string;

ph_display_string ph_parse_display_string(const char *string);

/* Parts that the string leaves out are 0. */
typedef struct {
    int width, height, depth, refresh_rate;
} ph_game_mode;

/* "WxH:DEPTH@RATE" with any part left out, or criteria such as "width>=640 bpp=32". */
bool ph_parse_game_mode(const char *string, ph_game_mode *mode);

typedef struct {
    int width, height; /* 0 if left out */
    bool positioned, from_right, from_bottom;
    int x, y;
} ph_geometry;

/* X11's "WxH+X+Y". */
bool ph_parse_geometry(const char *string, ph_geometry *geometry);

/* Reads digits and steps past them. Large numbers stop growing at a thousand million. */
bool ph_read_digits(const char **cursor, int *value);
/* Whether the `length` bytes at `text` spell `word`, in either ASCII case. */
bool ph_spells(const char *text, size_t length, const char *word);

#endif
