#include <stdio.h>
#include <string.h>

#include "glut/toolkit.h"

enum { LINE_SIZE = 1024, LINES_REMEMBERED = 16 };

typedef struct {
    void (*plain)(const char *, va_list);
    void (*with_data)(const char *, va_list, void *);
    void *data;
} handler;

static handler on_error, on_warning;

/* Titles and labels may hold anything, so control characters are blanked. */
static void format_line(char line[LINE_SIZE], const char *format, va_list arguments)
{
    (void)vsnprintf(line, LINE_SIZE, format, arguments);
    for (char *c = line; *c; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7F')
            *c = ' ';
    }
}

static bool said_lately(const char *line)
{
    static char lines[LINES_REMEMBERED][LINE_SIZE];
    static unsigned next;
    for (int i = 0; i < LINES_REMEMBERED; i++) {
        if (strcmp(lines[i], line) == 0)
            return true;
    }
    memcpy(lines[next++ % LINES_REMEMBERED], line, strlen(line) + 1);
    return false;
}

/* True if the program's handler took the message. */
static bool report(const handler *to, const char *format, va_list arguments)
{
    if (to && to->plain) {
        to->plain(format, arguments);
        return true;
    }
    if (to && to->with_data) {
        to->with_data(format, arguments, to->data);
        return true;
    }
    char line[LINE_SIZE];
    format_line(line, format, arguments);
    if (to != &on_warning || !said_lately(line))
        (void)fprintf(stderr, "pinhole: %s\n", line);
    return false;
}

void ph_glut_say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(NULL, format, arguments);
    va_end(arguments);
}

void ph_glut_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(&on_warning, format, arguments);
    va_end(arguments);
}

void ph_glut_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const bool handled = report(&on_error, format, arguments);
    va_end(arguments);
    if (!handled)
        exit(EXIT_FAILURE);
}

PH_GLUT_API(void) glutInitErrorFunc(void (*callback)(const char *, va_list))
{
    on_error = (handler){.plain = callback};
}

PH_GLUT_API(void)
glutInitErrorFuncUcall(void (*callback)(const char *, va_list, void *), void *data)
{
    on_error = (handler){.with_data = callback, .data = data};
}

PH_GLUT_API(void) glutInitWarningFunc(void (*callback)(const char *, va_list))
{
    on_warning = (handler){.plain = callback};
}

PH_GLUT_API(void)
glutInitWarningFuncUcall(void (*callback)(const char *, va_list, void *), void *data)
{
    on_warning = (handler){.with_data = callback, .data = data};
}
