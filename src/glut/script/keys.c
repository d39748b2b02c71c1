/* Names of keys and buttons, and the keyboard that scripts type on. */
#include <GL/freeglut.h>
#include <string.h>

#include "glut/script/script.h"
#include "glut/strings.h"

typedef struct {
    const char *name;
    int value;
} named_value;

static const named_value characters[] = {
    {"space", ' '}, {"enter", '\r'},     {"return", '\r'}, {"tab", '\t'}, {"escape", 27},
    {"esc", 27},    {"backspace", '\b'}, {"delete", 127},  {"del", 127},  {"semicolon", ';'},
    {"hash", '#'},  {"plus", '+'},       {"minus", '-'},   {NULL, 0}};

static const named_value specials[] = {{"left", GLUT_KEY_LEFT},
                                       {"right", GLUT_KEY_RIGHT},
                                       {"up", GLUT_KEY_UP},
                                       {"down", GLUT_KEY_DOWN},
                                       {"pageup", GLUT_KEY_PAGE_UP},
                                       {"page_up", GLUT_KEY_PAGE_UP},
                                       {"pagedown", GLUT_KEY_PAGE_DOWN},
                                       {"page_down", GLUT_KEY_PAGE_DOWN},
                                       {"home", GLUT_KEY_HOME},
                                       {"end", GLUT_KEY_END},
                                       {"insert", GLUT_KEY_INSERT},
                                       {"numlock", GLUT_KEY_NUM_LOCK},
                                       {"begin", GLUT_KEY_BEGIN},
                                       {"shift", GLUT_KEY_SHIFT_L},
                                       {"ctrl", GLUT_KEY_CTRL_L},
                                       {"control", GLUT_KEY_CTRL_L},
                                       {"alt", GLUT_KEY_ALT_L},
                                       {"super", GLUT_KEY_SUPER_L},
                                       {NULL, 0}};

static const named_value buttons[] = {{"left", GLUT_LEFT_BUTTON},
                                      {"middle", GLUT_MIDDLE_BUTTON},
                                      {"right", GLUT_RIGHT_BUTTON},
                                      {NULL, 0}};

static const char unshifted[] = "abcdefghijklmnopqrstuvwxyz`1234567890-=[]\\;',./";
static const char shifted[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ~!@#$%^&*()_+{}|:\"<>?";

static bool look_up(const named_value *table, const char *text, size_t length, int *value)
{
    for (; table->name; table++) {
        if (ph_spells(text, length, table->name)) {
            *value = table->value;
            return true;
        }
    }
    return false;
}

int ph_script_modifier_of(ph_script_key key)
{
    /* Left and right keys alternate, in the order of the GLUT_ACTIVE_* bits. */
    const bool is_modifier =
        key.special && key.code >= GLUT_KEY_SHIFT_L && key.code <= GLUT_KEY_SUPER_R;
    return is_modifier ? 1 << (key.code - GLUT_KEY_SHIFT_L) / 2 : 0;
}

static int modifier_named(const char *text, size_t length)
{
    ph_script_key key = {.special = true};
    return look_up(specials, text, length, &key.code) ? ph_script_modifier_of(key) : 0;
}

/* Steps past prefixes such as "ctrl+". */
static int read_modifiers(const char **word)
{
    int modifiers = 0;
    for (;;) {
        const size_t length = strcspn(*word, "+");
        const int modifier = (*word)[length] ? modifier_named(*word, length) : 0;
        if (!modifier)
            return modifiers;
        modifiers |= modifier;
        *word += length + 1;
    }
}

ph_script_key ph_script_key_for(int character)
{
    const char *found = character > 0 && character < 128 ? strchr(shifted, character) : NULL;
    if (found)
        return (ph_script_key){false, unshifted[found - shifted], GLUT_ACTIVE_SHIFT};
    return (ph_script_key){false, character, 0};
}

int ph_script_character_of(int code, int modifiers)
{
    const char *found = code > 0 && code < 128 ? strchr(unshifted, code) : NULL;
    if (found && modifiers & GLUT_ACTIVE_SHIFT)
        code = (unsigned char)shifted[found - unshifted];
    if (modifiers & GLUT_ACTIVE_CTRL && ((code >= '@' && code <= '~') || code == ' '))
        code &= 0x1F;
    return code;
}

static bool read_function_key(const char *word, int *code)
{
    if (*word != 'f' && *word != 'F')
        return false;
    word++;
    return ph_read_digits(&word, code) && !*word && *code >= GLUT_KEY_F1 && *code <= GLUT_KEY_F12;
}

bool ph_script_parse_key(const char *word, ph_script_key *key)
{
    const int modifiers = read_modifiers(&word);
    const char *rest = word;
    int code = *word ? ph_script_next_character(&rest) : -1;
    if ((code > 0 && code <= 0xFF && !*rest) || look_up(characters, word, strlen(word), &code))
        *key = ph_script_key_for(code);
    else if (look_up(specials, word, strlen(word), &code) || read_function_key(word, &code))
        *key = (ph_script_key){true, code, 0};
    else
        return false;
    /* As on a menu, "Ctrl+S" does not mean Shift too. */
    if (modifiers && !key->special && code >= 'A' && code <= 'Z')
        key->modifiers = 0;
    key->modifiers |= modifiers;
    return true;
}

bool ph_script_parse_button(const char *word, ph_script_key *button)
{
    *button = (ph_script_key){.code = GLUT_LEFT_BUTTON, .modifiers = read_modifiers(&word)};
    const int last_modifier = modifier_named(word, strlen(word));
    button->modifiers |= last_modifier;
    return last_modifier || look_up(buttons, word, strlen(word), &button->code);
}
