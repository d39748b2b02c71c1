#include "window/x11/setup.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "window/x11/address.h"

enum { FIXED_SIZE = 32, FORMAT_SIZE = 8, SCREEN_SIZE = 40, DEPTH_SIZE = 8, VISUAL_SIZE = 24 };
enum { REFUSED = 0, ACCEPTED = 1, TRUE_COLOR = 4, LEAST_REQUEST_LIMIT = 16384 };

static const char malformed[] = "the server's greeting is malformed";

typedef struct {
    const uint8_t *next;
    size_t left;
    const uint8_t *formats;
    int format_count;
    bool high_byte_first;
} greeting;

/* The next `size` bytes, or NULL if there are not so many. */
static const uint8_t *take(greeting *from, size_t size)
{
    if (size > from->left)
        return NULL;
    from->next += size;
    from->left -= size;
    return from->next - size;
}

static bool read_format(const greeting *from, ph_x11_visual *visual)
{
    for (int i = 0; i < from->format_count; i++) {
        const uint8_t *format = from->formats + FORMAT_SIZE * i;
        const int bits = format[1], pad = format[2];
        if (format[0] != visual->depth)
            continue;
        visual->pixel_bytes = bits / 8;
        visual->row_align = pad / 8;
        visual->high_byte_first = from->high_byte_first;
        return bits >= 8 && bits <= 32 && bits % 8 == 0 && (pad == 8 || pad == 16 || pad == 32);
    }
    return false;
}

static bool read_visual(const greeting *from, const uint8_t *bytes, ph_x11_visual *visual)
{
    visual->id = x11_get32(bytes);
    if (bytes[4] != TRUE_COLOR || !read_format(from, visual))
        return false;
    for (int i = 0; i < 3; i++) {
        const uint32_t mask = x11_get32(bytes + 8 + 4 * i);
        if (!mask)
            return false;
        const int shift = __builtin_ctz(mask), bits = __builtin_popcount(mask);
        if (bits > 16 || mask >> shift != (1U << bits) - 1 ||
            shift + bits > 8 * visual->pixel_bytes)
            return false;
        visual->channels[i].shift = shift;
        visual->channels[i].bits = bits;
    }
    return true;
}

/* Depth 24 needs no conversion, and at depth 32 a compositor would show the alpha channel. */
static int merit(const ph_x11_visual *visual, uint32_t root_visual)
{
    const int by_depth = visual->depth == 24 ? 32 : visual->depth >= 32 ? 1 : visual->depth + 1;
    return 2 * by_depth + (visual->id == root_visual);
}

static bool read_screen(greeting *from, ph_x11_setup *setup)
{
    const uint8_t *screen = take(from, SCREEN_SIZE);
    if (!screen)
        return false;
    setup->root = x11_get32(screen);
    setup->screen = (ph_screen){x11_get16(screen + 20), x11_get16(screen + 22),
                                x11_get16(screen + 24), x11_get16(screen + 26)};
    setup->visual = (ph_x11_visual){0};
    const uint32_t root_visual = x11_get32(screen + 32);
    int best = 0;
    for (int i = 0; i < screen[39]; i++) {
        const uint8_t *depth = take(from, DEPTH_SIZE);
        if (!depth)
            return false;
        for (uint32_t j = 0; j < x11_get16(depth + 2); j++) {
            const uint8_t *bytes = take(from, VISUAL_SIZE);
            ph_x11_visual visual = {.depth = depth[0]};
            if (!bytes)
                return false;
            if (read_visual(from, bytes, &visual) && merit(&visual, root_visual) > best) {
                best = merit(&visual, root_visual);
                setup->visual = visual;
            }
        }
    }
    return true;
}

const char *ph_x11_parse_setup(const uint8_t *bytes, size_t size, int screen, ph_x11_setup *setup)
{
    greeting from = {.next = bytes, .left = size};
    if (!take(&from, FIXED_SIZE) || !take(&from, x11_padded(x11_get16(bytes + 16))))
        return malformed;
    setup->id_base = x11_get32(bytes + 4);
    setup->id_mask = x11_get32(bytes + 8);
    setup->max_request = 4 * (size_t)x11_get16(bytes + 18);
    setup->first_keycode = bytes[26];
    setup->last_keycode = bytes[27];
    from.high_byte_first = bytes[22] != 0;
    from.format_count = bytes[21];
    from.formats = take(&from, FORMAT_SIZE * (size_t)from.format_count);
    if (!from.formats || !setup->id_mask || setup->max_request < LEAST_REQUEST_LIMIT ||
        setup->first_keycode < 8 || setup->last_keycode < setup->first_keycode)
        return malformed;
    if (screen >= bytes[20])
        return "the server has no such screen";
    for (int i = 0; i <= screen; i++)
        if (!read_screen(&from, setup))
            return malformed;
    if (!setup->screen.width || !setup->screen.height)
        return malformed;
    return setup->visual.pixel_bytes ? NULL : "the screen has no true-colour visual";
}

/* The server's words go to a terminal, so only printable ASCII is kept. */
static const char *quote_refusal(const uint8_t *reason, size_t size, ph_x11_setup *setup)
{
    char text[256];
    size_t length = 0;
    for (size_t i = 0; i < size && i < sizeof text; i++)
        text[length++] = reason[i] >= ' ' && reason[i] <= '~' ? (char)reason[i] : ' ';
    while (length && text[length - 1] == ' ')
        length--;
    snprintf(setup->refusal, sizeof setup->refusal, "the server refused: %.*s", (int)length, text);
    return setup->refusal;
}

const char *ph_x11_shake_hands(ph_x11_connection *connection, const uint8_t *cookie, int screen,
                               ph_x11_setup *setup)
{
    const uint8_t method_size = cookie ? sizeof PH_X11_COOKIE_METHOD - 1 : 0;
    const uint8_t cookie_size = cookie ? PH_X11_COOKIE_SIZE : 0;
    const uint8_t hello[12] = {'l', 0, 11, 0, 0, 0, method_size, 0, cookie_size};
    ph_x11_write(connection, hello, sizeof hello);
    ph_x11_write(connection, PH_X11_COOKIE_METHOD, method_size);
    ph_x11_write(connection, cookie, cookie_size);
    ph_x11_flush(connection);

    uint8_t header[8];
    if (!ph_x11_read(connection, header, sizeof header))
        return connection->failure;
    const size_t size = 4 * (size_t)x11_get16(header + 6);
    uint8_t *body = calloc(size + 1, 1);
    const char *failure;
    if (!body)
        failure = "out of memory";
    else if (!ph_x11_read(connection, body, size))
        failure = connection->failure;
    else if (header[0] == ACCEPTED)
        failure = ph_x11_parse_setup(body, size, screen, setup);
    else
        failure =
            quote_refusal(body, header[0] == REFUSED && header[1] < size ? header[1] : size, setup);
    free(body);
    return failure;
}
