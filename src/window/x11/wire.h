/* The numbers of the X11 core protocol that Pinhole uses, and its little-endian encoding. */
#ifndef PH_WINDOW_X11_WIRE_H
#define PH_WINDOW_X11_WIRE_H

#include <stddef.h>
#include <stdint.h>

enum {
    X11_CREATE_WINDOW = 1,
    X11_CHANGE_WINDOW_ATTRIBUTES = 2,
    X11_DESTROY_WINDOW = 4,
    X11_MAP_WINDOW = 8,
    X11_UNMAP_WINDOW = 10,
    X11_CONFIGURE_WINDOW = 12,
    X11_INTERN_ATOM = 16,
    X11_CHANGE_PROPERTY = 18,
    X11_GET_PROPERTY = 20,
    X11_SEND_EVENT = 25,
    X11_GRAB_POINTER = 26,
    X11_UNGRAB_POINTER = 27,
    X11_TRANSLATE_COORDINATES = 40,
    X11_WARP_POINTER = 41,
    X11_GET_INPUT_FOCUS = 43,
    X11_OPEN_FONT = 45,
    X11_CREATE_PIXMAP = 53,
    X11_FREE_PIXMAP = 54,
    X11_CREATE_GC = 55,
    X11_POLY_POINT = 64,
    X11_PUT_IMAGE = 72,
    X11_CREATE_COLORMAP = 78,
    X11_CREATE_CURSOR = 93,
    X11_CREATE_GLYPH_CURSOR = 94,
    X11_QUERY_EXTENSION = 98,
    X11_GET_KEYBOARD_MAPPING = 101,
    X11_GET_MODIFIER_MAPPING = 119
};

/* The first byte of what the server sends. */
enum {
    X11_ERROR = 0,
    X11_REPLY = 1,
    X11_KEY_PRESS = 2,
    X11_KEY_RELEASE = 3,
    X11_BUTTON_PRESS = 4,
    X11_BUTTON_RELEASE = 5,
    X11_MOTION_NOTIFY = 6,
    X11_ENTER_NOTIFY = 7,
    X11_LEAVE_NOTIFY = 8,
    X11_EXPOSE = 12,
    X11_VISIBILITY_NOTIFY = 15,
    X11_DESTROY_NOTIFY = 17,
    X11_UNMAP_NOTIFY = 18,
    X11_CONFIGURE_NOTIFY = 22,
    X11_CLIENT_MESSAGE = 33,
    X11_MAPPING_NOTIFY = 34,
    X11_GENERIC_EVENT = 35,
    X11_SENT_BY_CLIENT = 0x80
};

enum { X11_PACKET_SIZE = 32 }; /* an event, an error, or the fixed part of a reply */

static inline uint32_t x11_get16(const uint8_t *bytes)
{
    return bytes[0] | (uint32_t)bytes[1] << 8;
}

static inline int x11_get_signed16(const uint8_t *bytes)
{
    return (int)(x11_get16(bytes) ^ 0x8000) - 0x8000;
}

static inline uint32_t x11_get32(const uint8_t *bytes)
{
    return x11_get16(bytes) | x11_get16(bytes + 2) << 16;
}

static inline void x11_put32(uint8_t *bytes, uint32_t word)
{
    for (int i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(word >> 8 * i);
}

/* Two 16-bit fields in one word. */
static inline uint32_t x11_pair(uint32_t first, uint32_t second)
{
    return (first & 0xFFFF) | second << 16;
}

static inline size_t x11_padded(size_t size)
{
    return (size + 3) & ~(size_t)3;
}

#endif
