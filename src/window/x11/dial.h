/* Opens a socket to a display, and fetches its cookie from the user's Xauthority file. */
#ifndef PH_WINDOW_X11_DIAL_H
#define PH_WINDOW_X11_DIAL_H

#include "window/x11/address.h"

enum { PH_X11_PATIENCE_MS = 10000 }; /* with a server that has not yet answered */

/* Returns NULL and sets `socket_fd`, or says in words why it failed. */
const char *ph_x11_dial(const ph_x11_address *address, int *socket_fd);
bool ph_x11_load_cookie(int socket_fd, int display, uint8_t cookie[PH_X11_COOKIE_SIZE]);

#endif
