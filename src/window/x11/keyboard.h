/* Turns key codes into GLUT's keys, by the server's keyboard map. */
#ifndef PH_WINDOW_X11_KEYBOARD_H
#define PH_WINDOW_X11_KEYBOARD_H

#include "window/x11/setup.h"

typedef struct {
    /* Unshifted and shifted: in the first layout, in the second, and with AltGr. */
    uint32_t symbols[256][6];
    /* Which bits of an event's state these are. */
    unsigned alt, super, num_lock, second_layout, alt_graph;
    bool alt_graph_held;
} ph_x11_keyboard;

void ph_x11_load_keyboard(ph_x11_connection *connection, const ph_x11_setup *setup,
                          ph_x11_keyboard *keyboard);
/* Sets the type and code of an event whose `down` is set. False if GLUT has no such key. */
bool ph_x11_translate_key(ph_x11_keyboard *keyboard, uint8_t keycode, unsigned state,
                          ph_event *event);
int ph_x11_translate_modifiers(const ph_x11_keyboard *keyboard, unsigned state);

#endif
