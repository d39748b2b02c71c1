/* The language of PINHOLE_SCRIPT, described in docs/scripts.md. Reading it has no side effects.
 * To add a command, add a row to the table in commands.c. */
#ifndef PH_GLUT_SCRIPT_SCRIPT_H
#define PH_GLUT_SCRIPT_SCRIPT_H

#include <stdbool.h>
#include <stddef.h>

enum { PH_SCRIPT_MAX_BYTES = 4 << 20, PH_SCRIPT_MAX_TEXT = 4096, PH_SCRIPT_MAX_NUMBERS = 8 };

/* Parts one label of a menu path from the next. */
#define PH_SCRIPT_PATH_SEPARATOR "\n"

typedef struct {
    bool special; /* the code is a GLUT_KEY_*, not a character */
    int code;     /* of a character: as typed without Shift */
    int modifiers;
} ph_script_key;

typedef struct ph_script_command ph_script_command;

/* A command with its arguments. Those left out are zero. */
typedef struct {
    const ph_script_command *command;
    int line;
    int numbers[PH_SCRIPT_MAX_NUMBERS], number_count;
    double reals[3];
    int real_count;
    ph_script_key key; /* or a mouse button */
    char text[PH_SCRIPT_MAX_TEXT];
} ph_script_statement;

struct ph_script_command {
    const char *name;
    /* Names of parameters from the table in parser.c. Those in brackets may be left out together.
     */
    const char *usage;
    /* Called with step 0, 1, ... until it returns true. The program has a turn after each step. */
    bool (*run)(const ph_script_statement *statement, int step);
};

/* It ends with a row that has no name. */
extern const ph_script_command ph_script_commands[];

typedef struct {
    const char *cursor;
    int line; /* starts at 1 */
    char error[384];
} ph_script_reader;

typedef enum { PH_SCRIPT_STATEMENT, PH_SCRIPT_END, PH_SCRIPT_ERROR } ph_script_result;

/* After an error, the reader holds its line and cause. */
ph_script_result ph_script_read(ph_script_reader *reader, ph_script_statement *statement);

/* A file's bytes, in UTF-8, UTF-16 or UTF-32, as a new UTF-8 string; or NULL and the cause. */
char *ph_script_decode(const unsigned char *bytes, size_t size, const char **cause);
/* Steps past one character of UTF-8. -1, after one byte, if it is not valid. */
int ph_script_next_character(const char **text);

/* A key with its modifiers, such as "ctrl+s", "F1" or "?". */
bool ph_script_parse_key(const char *word, ph_script_key *key);
/* A mouse button with its modifiers, such as "right", "shift" or "ctrl+middle". */
bool ph_script_parse_button(const char *word, ph_script_key *button);
/* The key that types a Latin-1 character on a US keyboard, and the reverse. */
ph_script_key ph_script_key_for(int character);
int ph_script_character_of(int code, int modifiers);
/* The GLUT_ACTIVE_* bit that holding this key sets, or 0. */
int ph_script_modifier_of(ph_script_key key);

#endif
