/* The handshake, and what the server says of itself in it. */
#ifndef PH_WINDOW_X11_SETUP_H
#define PH_WINDOW_X11_SETUP_H

#include "window/window.h"
#include "window/x11/connection.h"

/* A true-colour visual, and how images for it are laid out. */
typedef struct {
    uint32_t id;
    int depth;
    int pixel_bytes; /* 1 to 4 */
    int row_align;   /* 1, 2 or 4 bytes */
    bool high_byte_first;
    struct {
        int shift, bits; /* 1 to 16 bits, within the pixel */
    } channels[3];       /* red, green, blue */
} ph_x11_visual;

typedef struct {
    uint32_t id_base, id_mask;
    size_t max_request; /* in bytes, at least 16 KiB */
    int first_keycode, last_keycode;
    uint32_t root;
    ph_screen screen;
    ph_x11_visual visual;
    char refusal[300];
} ph_x11_setup;

/* Each returns NULL, or in words why the display cannot be used. `cookie` may be NULL. */
const char *ph_x11_shake_hands(ph_x11_connection *connection, const uint8_t *cookie, int screen,
                               ph_x11_setup *setup);
/* `bytes` is what follows the eight-byte header of an acceptance. */
const char *ph_x11_parse_setup(const uint8_t *bytes, size_t size, int screen, ph_x11_setup *setup);

#endif
