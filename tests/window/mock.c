#include "mock.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

void mock_say(mock_lines *lines, const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++, lines->size += 4)
        x11_put32(lines->bytes + lines->size, words[i]);
}

void mock_packet(mock_lines *lines, const uint32_t *words, size_t count)
{
    mock_say(lines, words, count);
    for (; count < X11_PACKET_SIZE / 4; count++)
        mock_say(lines, PH_X11_WORDS(0));
}

void mock_input(mock_lines *lines, int type, int detail, unsigned state, uint32_t time)
{
    mock_packet(lines, PH_X11_WORDS(type | detail << 8, time, MOCK_ROOT, MOCK_WINDOW, 0,
                                    x11_pair(95, 107), x11_pair(-5, 7), state));
}

void mock_greet(mock_lines *lines)
{
    mock_say(lines, PH_X11_WORDS(x11_pair(1, 11), x11_pair(0, (MOCK_GREETING_SIZE - 8) / 4)));
    mock_say(lines, PH_X11_WORDS(0, 0x400000, 0x1FFFFF, 0, x11_pair(0, 4096), 0x0101,
                                 x11_pair(0x2020, KEY_A | KEY_Z << 8), 0));
    mock_say(lines, PH_X11_WORDS(24 | 32 << 8 | 32 << 16, 0));
    mock_say(lines, PH_X11_WORDS(MOCK_ROOT, 0, 0, 0, 0, x11_pair(640, 480), x11_pair(160, 120), 0,
                                 0x21, x11_pair(0, 24 | 1 << 8)));
    mock_say(lines, PH_X11_WORDS(x11_pair(24, 1), 0, 0x21, 4, 0xFF0000, 0xFF00, 0xFF, 0));

    uint32_t request = 1;
    for (int i = 0; i < PH_X11_ATOM_COUNT; i++, request++)
        mock_packet(lines, PH_X11_WORDS(x11_pair(X11_REPLY, request), 0, MOCK_FIRST_ATOM + i));

    static const uint32_t symbols[8][6] = {{'a', 'A', 'q', 'Q', 0xE6, 0xC6},
                                           {'2', '"', '2', '"', '@'},
                                           {0xFF96, 0xFFB4},
                                           {0xFE03},
                                           {0xFF7E},
                                           {0xFF7F},
                                           {0xFFE9, 0xFFE7},
                                           {'Z'}};
    mock_packet(lines, PH_X11_WORDS(x11_pair(X11_REPLY | 6 << 8, request), 8 * 6));
    for (int i = 0; i < 8; i++)
        mock_say(lines, symbols[i], 6);
    mock_packet(lines, PH_X11_WORDS(x11_pair(X11_REPLY | 2 << 8, request + 1), 4));
    mock_say(lines, PH_X11_WORDS(0, x11_pair(0, KEY_ALT), KEY_NUM_LOCK,
                                 x11_pair(0, KEY_ALT_GRAPH | KEY_MODE << 8)));

    /* No shared memory. Four requests for a colour map and a graphics context come first. */
    mock_packet(lines, PH_X11_WORDS(x11_pair(X11_REPLY, request + 6)));
}

mock *mock_open(const uint8_t *lines, size_t size)
{
    mock *session = calloc(1, sizeof *session);
    int ends[2];
    if (!session || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) ||
        fcntl(ends[0], F_SETFL, O_NONBLOCK) || fcntl(ends[1], F_SETFL, O_NONBLOCK) ||
        write(ends[1], lines, size) != (ssize_t)size || shutdown(ends[1], SHUT_WR))
        abort();
    session->server = ends[1];
    session->failure = ph_x11_open(&session->display, ends[0], NULL, 0);
    /* Nobody reads while the client writes, so a full socket has to be a failure. */
    session->display.connection.patience_ms = 0;
    return session;
}

void mock_close(mock *session)
{
    ph_x11_close(&session->display);
    close(session->server);
    free(session);
}
