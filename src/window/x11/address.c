#include "window/x11/address.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *start;
    size_t length;
} span;

static bool is(span text, const char *word)
{
    return text.length == strlen(word) && memcmp(text.start, word, text.length) == 0;
}

static bool read_number(const char **text, int limit, int *number)
{
    const char *start = *text;
    for (*number = 0; **text >= '0' && **text <= '9' && *number <= limit; ++*text)
        *number = *number * 10 + (**text - '0');
    return *text > start && *number <= limit;
}

static void set_place(ph_x11_address *address, span place)
{
    memcpy(address->place, place.start, place.length);
    address->place[place.length] = '\0';
}

/* Reads DISPLAY[.SCREEN], and returns where DISPLAY ends, or NULL. */
static const char *read_numbers(const char *text, ph_x11_address *address)
{
    if (!read_number(&text, 65535 - PH_X11_FIRST_PORT, &address->display))
        return NULL;
    const char *end = text;
    if (*text == '.') {
        text++;
        if (!read_number(&text, 255, &address->screen))
            return NULL;
    }
    return *text ? NULL : end;
}

bool ph_x11_parse_display(const char *text, ph_x11_address *address)
{
    *address = (ph_x11_address){0};
    if (strlen(text) >= sizeof address->place)
        return false;
    if (strncmp(text, "unix:/", 6) == 0)
        text += 5;
    const char *colon = strrchr(text, ':');
    const char *end = colon ? read_numbers(colon + 1, address) : NULL;
    if (text[0] == '/') { /* XQuartz's socket has the display number in its name. */
        if (!end)
            *address = (ph_x11_address){0};
        set_place(address, (span){text, end ? (size_t)(end - text) : strlen(text)});
        return true;
    }
    if (!end)
        return false;

    const char *slash = memchr(text, '/', colon - text);
    const span protocol = {text, slash ? (size_t)(slash - text) : 0};
    span host = {slash ? slash + 1 : text, 0};
    host.length = colon - host.start;
    if (is(host, "unix") || is(protocol, "unix") || is(protocol, "local") || colon == text) {
        snprintf(address->place, sizeof address->place, "/tmp/.X11-unix/X%d", address->display);
        return true;
    }
    if (slash && !is(protocol, "tcp") && !is(protocol, "inet") && !is(protocol, "inet6"))
        return false;
    if (host.length > 2 && host.start[0] == '[' && colon[-1] == ']')
        host = (span){host.start + 1, host.length - 2};
    address->remote = true;
    set_place(address, host.length ? host : (span){"localhost", 9});
    return true;
}

/* Xauthority's numbers are 16 bits, high byte first. */
static bool take_number(span *file, size_t *number)
{
    if (file->length < 2)
        return false;
    *number = (size_t)(uint8_t)file->start[0] << 8 | (uint8_t)file->start[1];
    *file = (span){file->start + 2, file->length - 2};
    return true;
}

static bool take_field(span *file, span *field)
{
    if (!take_number(file, &field->length) || field->length > file->length)
        return false;
    field->start = file->start;
    *file = (span){file->start + field->length, file->length - field->length};
    return true;
}

const uint8_t *ph_x11_find_cookie(const uint8_t *file, size_t size, const ph_x11_host *host,
                                  int display)
{
    char wanted[16];
    snprintf(wanted, sizeof wanted, "%d", display);
    span rest = {(const char *)file, size}, name, number, method, data;
    size_t family;
    while (take_number(&rest, &family) && take_field(&rest, &name) && take_field(&rest, &number) &&
           take_field(&rest, &method) && take_field(&rest, &data)) {
        const bool same_host = family == host->family && name.length == host->length &&
                               memcmp(name.start, host->name, name.length) == 0;
        if ((same_host || family == PH_X11_FAMILY_ANY) && (is(number, wanted) || !number.length) &&
            is(method, PH_X11_COOKIE_METHOD) && data.length == PH_X11_COOKIE_SIZE)
            return (const uint8_t *)data.start;
    }
    return NULL;
}
