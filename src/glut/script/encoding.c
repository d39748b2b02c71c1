/* Script files as editors save them. */
#include <stdint.h>
#include <stdlib.h>

#include "glut/script/script.h"

enum {
    LAST_CHARACTER = 0x10FFFF,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    BYTE_ORDER_MARK = 0xFEFF
};

static bool is_character(uint32_t code)
{
    return code <= LAST_CHARACTER && (code & ~0x7FFU) != HIGH_SURROGATE;
}

int ph_script_next_character(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8)
        return -1;
    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return -1;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < least[more] || !is_character(code))
        return -1;
    *text += more;
    return (int)code;
}

static char *put_character(char *out, uint32_t code)
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[more] | code >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return out;
}

typedef struct {
    size_t unit_bytes;
    bool big_endian;
} encoding;

static uint32_t unit_at(const unsigned char *bytes, encoding form)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form.unit_bytes; i++)
        unit = unit << 8 | bytes[form.big_endian ? i : form.unit_bytes - 1 - i];
    return unit;
}

/* A script starts with a byte-order mark or with ASCII, and either shows the width and order. */
static encoding detect(const unsigned char *bytes, size_t size)
{
    static const encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        const uint32_t first = size >= wide[i].unit_bytes ? unit_at(bytes, wide[i]) : 0;
        if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80))
            return wide[i];
    }
    return (encoding){1, false};
}

static const char *convert(const unsigned char *bytes, size_t size, char *out)
{
    const encoding form = detect(bytes, size);
    if (size % form.unit_bytes != 0)
        return "it ends in the middle of a character";
    for (size_t at = 0; at < size; at += form.unit_bytes) {
        uint32_t code = unit_at(bytes + at, form);
        if (form.unit_bytes == 2 && (code & ~0x3FFU) == HIGH_SURROGATE && at + 2 < size) {
            const uint32_t low = unit_at(bytes + at + 2, form);
            if ((low & ~0x3FFU) == LOW_SURROGATE) {
                code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
                at += 2;
            }
        }
        if (code == 0 || !is_character(code))
            return "it is not text in UTF-8, UTF-16 or UTF-32";
        if (form.unit_bytes == 1)
            *out++ = (char)code;
        else
            out = put_character(out, code);
    }
    *out = '\0';
    return NULL;
}

char *ph_script_decode(const unsigned char *bytes, size_t size, const char **cause)
{
    /* Two bytes of UTF-16 become at most three. */
    char *text = malloc(size + size / 2 + 1);
    *cause = text ? convert(bytes, size, text) : "out of memory";
    if (*cause) {
        free(text);
        return NULL;
    }
    return text;
}
