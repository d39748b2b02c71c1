#include "window/x11/display.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "window/x11/dial.h"

uint32_t ph_x11_new_id(ph_x11_display *display)
{
    const uint32_t mask = display->setup.id_mask;
    if (display->last_id == mask)
        return 0;
    display->last_id = (display->last_id - mask) & mask; /* counts in the mask's bits */
    return display->setup.id_base | display->last_id;
}

static void load_atoms(ph_x11_display *display)
{
#define NAME_OF(index, name) name,
    static const char *const names[] = {PH_X11_ATOMS(NAME_OF)};
    ph_x11_connection *connection = &display->connection;
    const uint64_t first = connection->sent + 1;
    for (int i = 0; i < PH_X11_ATOM_COUNT; i++) {
        const size_t length = strlen(names[i]);
        ph_x11_send(connection, X11_INTERN_ATOM, 0, PH_X11_WORDS(length), names[i], length);
    }
    for (int i = 0; i < PH_X11_ATOM_COUNT; i++) {
        uint8_t reply[X11_PACKET_SIZE];
        if (ph_x11_reply(connection, first + i, reply, sizeof reply))
            display->atoms[i] = x11_get32(reply + 8);
    }
}

const char *ph_x11_open(ph_x11_display *display, int socket_fd, const uint8_t *cookie, int screen)
{
    ph_x11_connection *connection = &display->connection;
    const ph_x11_setup *setup = &display->setup;
    connection->fd = socket_fd;
    connection->patience_ms = PH_X11_PATIENCE_MS;
    const char *failure = ph_x11_shake_hands(connection, cookie, screen, &display->setup);
    if (failure) {
        ph_x11_fail(connection, failure);
        return failure;
    }
    /* From here on a server may be silent for good reasons, such as a grab by another client. */
    connection->patience_ms = -1;

    load_atoms(display);
    ph_x11_load_keyboard(connection, setup, &display->keyboard);
    display->colormap = ph_x11_new_id(display);
    PH_X11_REQUEST(connection, X11_CREATE_COLORMAP, 0, display->colormap, setup->root,
                   setup->visual.id);
    ph_x11_prepare_images(display);
    return connection->failure;
}

/* The server frees what a closed connection made. */
void ph_x11_close(ph_x11_display *display)
{
    ph_x11_flush(&display->connection);
    ph_x11_fail(&display->connection, "the display is closed");
    close(display->connection.fd);
    display->connection.fd = -1;
    while (display->windows)
        ph_x11_destroy(display, display->windows->id);
}
