#include "inspect/report.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { MAX_ERRORS = 100, LINE_SIZE = 2048 };

static atomic_uint explained; /* a bit for each ph_mistake */

void ph_append(char *text, size_t size, const char *format, ...)
{
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

int ph_say(const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "pinhole: %s\n", line);
    return 0;
}

ph_site ph_site_of(const ph_call *call)
{
    ph_site site = {.command = call->command, .caller = call->caller};
    if (call->command && call->arguments) {
        const size_t size = call->command->size, room = sizeof site.arguments;
        memcpy(site.arguments.bytes, call->arguments, size < room ? size : room);
    }
    return site;
}

static void append_enum(char *text, size_t size, GLenum value)
{
    char key[16];
    (void)snprintf(key, sizeof key, " %04X", value);
    const char *found = value <= 0xFFFF ? strstr(ph_enum_names, key) : NULL;
    if (found) {
        const char *name = found + strlen(key);
        ph_append(text, size, "GL_%.*s", (int)strcspn(name, " "), name);
    } else {
        ph_append(text, size, value < 10 ? "%u" : "0x%04X", value);
    }
}

/* By the letters of a ph_command's signature. Each type is aligned to its size. */
static size_t size_of_type(char letter)
{
    return letter == 'd'           ? sizeof(double)
           : strchr("pz", letter)  ? sizeof(void *)
           : strchr("sh", letter)  ? sizeof(short)
           : strchr("bcy", letter) ? 1
                                   : sizeof(int);
}

static void append_argument(char *text, size_t size, char letter, const unsigned char *bytes)
{
    union {
        double d;
        float f;
        ptrdiff_t z;
        int i;
        unsigned u;
        short s;
        unsigned short h;
        signed char c;
        unsigned char y;
    } value = {0};
    memcpy(&value, bytes, size_of_type(letter));
    if (letter == 'e')
        append_enum(text, size, value.u);
    else if (letter == 'd' || letter == 'f')
        ph_append(text, size, "%g", letter == 'd' ? value.d : value.f);
    else if (letter == 'p')
        ph_append(text, size, value.z ? "..." : "NULL");
    else if (letter == 'm' || letter == 'u')
        ph_append(text, size, letter == 'm' ? "0x%X" : "%u", value.u);
    else
        ph_append(text, size, "%ld",
                  letter == 'z'   ? (long)value.z
                  : letter == 'i' ? value.i
                  : letter == 's' ? value.s
                  : letter == 'h' ? value.h
                  : letter == 'c' ? value.c
                                  : value.y);
}

/* Their values are too small to be told from other enums'. NULL unless the call starts with one. */
static const char *primitive_name(const ph_site *site)
{
    static const char *const names[] = {
        "GL_POINTS",         "GL_LINES",        "GL_LINE_LOOP", "GL_LINE_STRIP", "GL_TRIANGLES",
        "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS",     "GL_QUAD_STRIP", "GL_POLYGON"};
    const char *name = site->command->name;
    GLenum mode;
    memcpy(&mode, site->arguments.bytes, sizeof mode);
    const bool draws =
        strcmp(name, "glBegin") == 0 || strstr(name, "DrawArrays") || strstr(name, "Elements");
    return draws && mode < PH_COUNT(names) ? names[mode] : NULL;
}

void ph_format_call(char *text, size_t size, const ph_site *site)
{
    const char *signature = site->command->signature;
    (void)snprintf(text, size, signature ? "%s(" : "%s", site->command->name);
    if (!signature)
        return;
    size_t offset = 0;
    for (const char *letter = signature; *letter; letter++) {
        const size_t bytes = size_of_type(*letter);
        offset = (offset + bytes - 1) / bytes * bytes;
        if (offset + bytes > sizeof site->arguments)
            break;
        if (letter > signature)
            ph_append(text, size, ", ");
        const char *primitive = letter == signature ? primitive_name(site) : NULL;
        if (primitive)
            ph_append(text, size, "%s", primitive);
        else
            append_argument(text, size, *letter, site->arguments.bytes + offset);
        offset += bytes;
    }
    ph_append(text, size, ")");
}

static void print_report(const char *what, const char *fix, const ph_site *site)
{
    if (!site || !site->command) {
        ph_say("%s. %s.", what, fix);
        return;
    }
    char call[256], address[LINE_SIZE / 2];
    ph_format_call(call, sizeof call, site);
    ph_format_address(address, sizeof address, site->caller);
    ph_say("%s. %s. [%s at: %s]", what, fix, call, address);
}

bool ph_was_explained(ph_mistake mistake)
{
    return atomic_load(&explained) >> mistake & 1;
}

void ph_explain(ph_mistake mistake, const ph_site *site, const char *fix, const char *format, ...)
{
    if (atomic_fetch_or(&explained, 1U << mistake) >> mistake & 1)
        return;
    char what[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(what, sizeof what, format, arguments);
    va_end(arguments);
    print_report(what, fix, site);
}

static const char *fix_for(const ph_command *command, GLenum error, const char *reason)
{
    /* The first row that fits wins. */
    static const struct {
        GLenum error;
        const char *command, *reason, *fix;
    } fixes[] = {
        {GL_INVALID_OPERATION, "", "between glBegin", "Move it before glBegin or after glEnd"},
        {GL_INVALID_OPERATION, "", "glBegin", "Pair each glBegin with one glEnd"},
        {GL_INVALID_OPERATION, "glLoadName", "", "Call glPushName first"},
        {GL_INVALID_OPERATION, "", "", "Check the order of the calls before it"},
        {GL_INVALID_VALUE, "glFrustum", "positive", "Use a near distance such as 0.1"},
        {GL_INVALID_VALUE, "", "", "Check how its numbers are worked out"},
        {GL_INVALID_ENUM, "", "", "Check the constants, and the order of the arguments"},
        {GL_STACK_OVERFLOW, "", "", "Pair each push with a pop on the same stack"},
        {GL_STACK_UNDERFLOW, "", "", "Pair each pop with an earlier push on the same stack"},
    };
    for (size_t i = 0; command && i < PH_COUNT(fixes); i++)
        if (fixes[i].error == error && strstr(command->name, fixes[i].command) &&
            strstr(reason, fixes[i].reason))
            return fixes[i].fix;
    return "Ask for less, or delete what is no longer used";
}

/* The number of different errors so far if this one is new, else 0. */
static int count_error(const ph_call *call, GLenum error)
{
    static ph_mutex lock = PTHREAD_MUTEX_INITIALIZER;
    static struct {
        ph_call call;
        GLenum error;
    } seen[MAX_ERRORS];
    static int count;
    ph_lock(&lock);
    int i = 0;
    while (i < count && (seen[i].error != error || seen[i].call.caller != call->caller ||
                         seen[i].call.command != call->command))
        i++;
    const bool is_new = i == count && count < MAX_ERRORS;
    if (is_new) {
        seen[count].call = *call;
        seen[count++].error = error;
    }
    ph_unlock(&lock);
    return is_new ? i + 1 : 0;
}

void ph_explain_error(const ph_call *call, GLenum error, const char *reason)
{
    const int count = count_error(call, error);
    if (count == 0)
        return;
    const ph_site site = ph_site_of(call);
    char what[512] = "";
    append_enum(what, sizeof what, error);
    ph_append(what, sizeof what, " in %s: %s", call->command ? call->command->name : "drawing",
              reason);
    print_report(what, fix_for(call->command, error, reason), &site);
    if (count == MAX_ERRORS)
        ph_say("that makes %d different GL errors; no more will be reported", MAX_ERRORS);
}
