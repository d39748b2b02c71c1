/* X11 core protocol, section 5 and appendix A. */
#include "window/x11/keyboard.h"

#include <GL/freeglut.h>
#include <string.h>

#include "platform/compiler.h"

enum { SHIFT = 1, CAPS_LOCK = 2, CONTROL = 4 };
enum {
    SYMBOL_ALT_GRAPH = 0xFE03,
    SYMBOL_MODE_SWITCH = 0xFF7E,
    SYMBOL_NUM_LOCK = 0xFF7F,
    SYMBOL_KEYPAD_FIRST = 0xFF80,
    SYMBOL_KEYPAD_LAST = 0xFFBD,
    SYMBOL_ALT_LEFT = 0xFFE9,
    SYMBOL_ALT_RIGHT = 0xFFEA,
    SYMBOL_SUPER_LEFT = 0xFFEB,
    SYMBOL_SUPER_RIGHT = 0xFFEC,
    SYMBOL_UNICODE = 0x1000000
};

/* Runs of symbols that become runs of codes. */
static const struct {
    uint16_t first, last;
    ph_event_type type;
    int code;
} runs[] = {
    {0x0020, 0x007E, PH_EVENT_KEY, ' '},
    {0x00A0, 0x00FF, PH_EVENT_KEY, 0xA0},
    {0xFE20, 0xFE20, PH_EVENT_KEY, '\t'},
    {0xFF08, 0xFF0B, PH_EVENT_KEY, '\b'},
    {0xFF0D, 0xFF0D, PH_EVENT_KEY, '\r'},
    {0xFF1B, 0xFF1B, PH_EVENT_KEY, 27},
    {0xFFFF, 0xFFFF, PH_EVENT_KEY, 127},
    {0xFF50, 0xFF50, PH_EVENT_SPECIAL, GLUT_KEY_HOME},
    {0xFF51, 0xFF56, PH_EVENT_SPECIAL, GLUT_KEY_LEFT},
    {0xFF57, 0xFF57, PH_EVENT_SPECIAL, GLUT_KEY_END},
    {0xFF63, 0xFF63, PH_EVENT_SPECIAL, GLUT_KEY_INSERT},
    {0xFF7F, 0xFF7F, PH_EVENT_SPECIAL, GLUT_KEY_NUM_LOCK},
    {0xFFBE, 0xFFC9, PH_EVENT_SPECIAL, GLUT_KEY_F1},
    {0xFFE1, 0xFFE4, PH_EVENT_SPECIAL, GLUT_KEY_SHIFT_L},
    {0xFFE9, 0xFFEC, PH_EVENT_SPECIAL, GLUT_KEY_ALT_L},
    /* The keypad. */
    {0xFF80, 0xFF80, PH_EVENT_KEY, ' '},
    {0xFF89, 0xFF89, PH_EVENT_KEY, '\t'},
    {0xFF8D, 0xFF8D, PH_EVENT_KEY, '\r'},
    {0xFFAA, 0xFFB9, PH_EVENT_KEY, '*'},
    {0xFFBD, 0xFFBD, PH_EVENT_KEY, '='},
    {0xFF95, 0xFF95, PH_EVENT_SPECIAL, GLUT_KEY_HOME},
    {0xFF96, 0xFF9B, PH_EVENT_SPECIAL, GLUT_KEY_LEFT},
    {0xFF9C, 0xFF9C, PH_EVENT_SPECIAL, GLUT_KEY_END},
    {0xFF9D, 0xFF9D, PH_EVENT_SPECIAL, GLUT_KEY_BEGIN},
    {0xFF9E, 0xFF9E, PH_EVENT_SPECIAL, GLUT_KEY_INSERT},
    {0xFF9F, 0xFF9F, PH_EVENT_SPECIAL, GLUT_KEY_DELETE},
};

static void load_symbols(ph_x11_connection *connection, int first, int count,
                         ph_x11_keyboard *keyboard)
{
    const size_t capacity = X11_PACKET_SIZE + 4 * 255 * (size_t)count;
    uint8_t *reply = malloc(capacity);
    if (!reply)
        return;
    const uint64_t request =
        PH_X11_REQUEST(connection, X11_GET_KEYBOARD_MAPPING, 0, first | count << 8);
    const size_t size = ph_x11_reply(connection, request, reply, capacity);
    const size_t columns = size ? reply[1] : 0;
    if (size >= X11_PACKET_SIZE + 4 * columns * count) {
        memset(keyboard->symbols, 0, sizeof keyboard->symbols);
        for (int key = 0; key < count; key++)
            for (size_t i = 0; i < columns && i < PH_COUNT(keyboard->symbols[0]); i++)
                keyboard->symbols[first + key][i] =
                    x11_get32(reply + X11_PACKET_SIZE + 4 * (key * columns + i));
    }
    free(reply);
}

/* The state bits whose keys bear one of the symbols. */
static unsigned find_modifier(const ph_x11_keyboard *keyboard, const uint8_t *keys, size_t columns,
                              uint32_t first, uint32_t last)
{
    unsigned mask = 0;
    for (size_t i = 3 * columns; i < 8 * columns; i++) {
        const uint32_t symbol = keyboard->symbols[keys[i]][0];
        if (symbol >= first && symbol <= last)
            mask |= 1U << i / columns;
    }
    return mask;
}

static void load_modifiers(ph_x11_connection *connection, ph_x11_keyboard *keyboard)
{
    uint8_t reply[X11_PACKET_SIZE + 8 * 255] = {0};
    const uint64_t request = ph_x11_send(connection, X11_GET_MODIFIER_MAPPING, 0, NULL, 0, NULL, 0);
    const size_t size = ph_x11_reply(connection, request, reply, sizeof reply);
    const size_t columns = reply[1];
    if (size < X11_PACKET_SIZE + 8 * columns)
        return;
    const uint8_t *keys = reply + X11_PACKET_SIZE;
    keyboard->alt = find_modifier(keyboard, keys, columns, SYMBOL_ALT_LEFT, SYMBOL_ALT_RIGHT);
    keyboard->super = find_modifier(keyboard, keys, columns, SYMBOL_SUPER_LEFT, SYMBOL_SUPER_RIGHT);
    keyboard->num_lock = find_modifier(keyboard, keys, columns, SYMBOL_NUM_LOCK, SYMBOL_NUM_LOCK);
    keyboard->second_layout =
        find_modifier(keyboard, keys, columns, SYMBOL_MODE_SWITCH, SYMBOL_MODE_SWITCH);
    keyboard->alt_graph =
        find_modifier(keyboard, keys, columns, SYMBOL_ALT_GRAPH, SYMBOL_ALT_GRAPH);
}

void ph_x11_load_keyboard(ph_x11_connection *connection, const ph_x11_setup *setup,
                          ph_x11_keyboard *keyboard)
{
    load_symbols(connection, setup->first_keycode, setup->last_keycode - setup->first_keycode + 1,
                 keyboard);
    load_modifiers(connection, keyboard);
}

static bool is_small_letter(uint32_t symbol)
{
    return (symbol >= 'a' && symbol <= 'z') || (symbol >= 0xE0 && symbol <= 0xFE && symbol != 0xF7);
}

static uint32_t choose_symbol(const ph_x11_keyboard *keyboard, const uint32_t *symbols,
                              unsigned state)
{
    /* Servers report AltGr and the second layout in one bit; the key itself tells them apart. */
    const bool alt_graph = state & keyboard->alt_graph &&
                           (keyboard->alt_graph_held || !(state & keyboard->second_layout));
    const int column = alt_graph ? 4 : state & keyboard->second_layout ? 2 : 0;
    const uint32_t *pair = symbols[column] ? symbols + column : symbols;

    uint32_t plain = pair[0], shifted = pair[1];
    if (!shifted) {
        plain += is_small_letter(plain + 32) ? 32 : 0;
        shifted = plain - (is_small_letter(plain) ? 32 : 0);
    }
    bool shift = state & SHIFT;
    if (shifted >= SYMBOL_KEYPAD_FIRST && shifted <= SYMBOL_KEYPAD_LAST)
        return (state & keyboard->num_lock) && !shift ? shifted : plain;
    if (state & CAPS_LOCK && is_small_letter(plain) && shifted == plain - 32)
        shift = !shift;
    return shift ? shifted : plain;
}

/* As on a terminal. */
static int with_control(int character)
{
    if ((character >= '@' && character <= '~') || character == ' ')
        return character & 31;
    if (character >= '3' && character <= '7')
        return character - '3' + 27;
    return character == '2' ? 0 : character == '8' ? 127 : character == '/' ? 31 : character;
}

bool ph_x11_translate_key(ph_x11_keyboard *keyboard, uint8_t keycode, unsigned state,
                          ph_event *event)
{
    const uint32_t *symbols = keyboard->symbols[keycode];
    if (symbols[0] == SYMBOL_ALT_GRAPH)
        keyboard->alt_graph_held = event->down;
    /* Shift must not turn the release of Alt into that of Meta. */
    const bool is_alt = symbols[0] == SYMBOL_ALT_LEFT || symbols[0] == SYMBOL_ALT_RIGHT;
    uint32_t symbol = is_alt ? symbols[0] : choose_symbol(keyboard, symbols, state);
    if (symbol >= SYMBOL_UNICODE && symbol <= SYMBOL_UNICODE + 0xFF)
        symbol -= SYMBOL_UNICODE;
    for (size_t i = 0; i < PH_COUNT(runs); i++) {
        if (symbol < runs[i].first || symbol > runs[i].last)
            continue;
        event->type = runs[i].type;
        event->code = runs[i].code + (int)(symbol - runs[i].first);
        if (event->type == PH_EVENT_KEY && state & CONTROL)
            event->code = with_control(event->code);
        return true;
    }
    return false;
}

int ph_x11_translate_modifiers(const ph_x11_keyboard *keyboard, unsigned state)
{
    return (state & (SHIFT | CAPS_LOCK) ? GLUT_ACTIVE_SHIFT : 0) |
           (state & CONTROL ? GLUT_ACTIVE_CTRL : 0) |
           (state & keyboard->alt ? GLUT_ACTIVE_ALT : 0) |
           (state & keyboard->super ? GLUT_ACTIVE_SUPER : 0);
}
