/* Where a display is, and the cookie that opens it. Both parsers only read memory. */
#ifndef PH_WINDOW_X11_ADDRESS_H
#define PH_WINDOW_X11_ADDRESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PH_X11_NAME_SIZE = 256, PH_X11_COOKIE_SIZE = 16, PH_X11_FIRST_PORT = 6000 };
#define PH_X11_COOKIE_METHOD "MIT-MAGIC-COOKIE-1"

typedef struct {
    bool remote;                  /* by TCP, not by a socket in the file system */
    char place[PH_X11_NAME_SIZE]; /* a host, or the socket's path */
    int display, screen;
} ph_x11_address;

/* Reads [PROTOCOL/][HOST]:DISPLAY[.SCREEN], HOST/unix:DISPLAY, or the path of a socket. */
bool ph_x11_parse_display(const char *text, ph_x11_address *address);

typedef enum {
    PH_X11_FAMILY_IPV4 = 0,
    PH_X11_FAMILY_IPV6 = 6,
    PH_X11_FAMILY_LOCAL = 256,
    PH_X11_FAMILY_ANY = 65535
} ph_x11_family;

/* A server's machine as Xauthority names it: by its address, or if it is this one by its name. */
typedef struct {
    ph_x11_family family;
    uint8_t name[PH_X11_NAME_SIZE];
    size_t length;
} ph_x11_host;

/* The PH_X11_COOKIE_SIZE bytes within an Xauthority file that open the display, or NULL. */
const uint8_t *ph_x11_find_cookie(const uint8_t *file, size_t size, const ph_x11_host *host,
                                  int display);

#endif
