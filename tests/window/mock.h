/* An X server on a socket pair, which says its lines whatever it is asked. */
#ifndef WINDOW_MOCK_H
#define WINDOW_MOCK_H

#include "window/x11/display.h"

typedef struct {
    uint8_t bytes[1 << 14];
    size_t size;
} mock_lines;

enum { MOCK_ROOT = 0x77, MOCK_FIRST_ATOM = 300, MOCK_WINDOW = 0x400004 };
/* Places in the greeting. */
enum {
    MOCK_AT_VENDOR_LENGTH = 24,
    MOCK_AT_REQUEST_LIMIT = 26,
    MOCK_AT_FORMAT_COUNT = 29,
    MOCK_AT_IMAGE_ORDER = 30,
    MOCK_AT_BITS_PER_PIXEL = 41,
    MOCK_AT_DEPTH_COUNT = 87,
    MOCK_AT_VISUAL_COUNT = 90,
    MOCK_AT_RED_MASK = 104,
    MOCK_GREETING_SIZE = 120
};
enum { KEY_A = 8, KEY_TWO, KEY_PAD, KEY_ALT_GRAPH, KEY_MODE, KEY_NUM_LOCK, KEY_ALT, KEY_Z };
enum { STATE_SHIFT = 1, STATE_CAPS = 2, STATE_CONTROL = 4, STATE_ALT = 8 };
enum { STATE_NUM_LOCK = 16, STATE_THIRD = 128 };

void mock_say(mock_lines *lines, const uint32_t *words, size_t count);
/* One packet: the words, then zeros. */
void mock_packet(mock_lines *lines, const uint32_t *words, size_t count);
void mock_input(mock_lines *lines, int type, int detail, unsigned state, uint32_t time);
/* All that opening a display needs: 640x480 at depth 24, 16 KiB requests, no shared memory. */
void mock_greet(mock_lines *lines);

typedef struct {
    ph_x11_display display;
    const char *failure; /* of opening */
    int server;          /* the other end, from which requests can be read */
} mock;

/* The server hangs up after its lines. */
mock *mock_open(const uint8_t *lines, size_t size);
void mock_close(mock *session);

/* x11_fuzz.c: the first byte chooses DISPLAY, Xauthority or a server's lines. */
enum { FUZZ_DISPLAY, FUZZ_AUTHORITY, FUZZ_SERVER, FUZZ_KINDS };
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
