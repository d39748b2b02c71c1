/* Reads statements, as each command's usage directs. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "glut/script/script.h"
#include "glut/strings.h"
#include "platform/float_mode.h"
#include "raster/visual.h"

typedef struct {
    char text[PH_SCRIPT_MAX_TEXT];
    bool present, quoted;
} word;

typedef struct {
    ph_script_reader *reader;
    ph_script_statement *statement;
    word word; /* the next one not yet used */
} parser;

PH_PRINTF(2, 3) static bool refuse(ph_script_reader *reader, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!reader->error[0])
        (void)vsnprintf(reader->error, sizeof reader->error, format, arguments);
    va_end(arguments);
    return false;
}

/* With what comes of pasting text and joining files: wide and invisible spaces, byte-order marks
 * and DOS's end of file. */
static bool is_blank(int c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == 0x1A || c == 0xA0 ||
           (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 || c == 0xFEFF;
}

static bool ends_line(int c)
{
    return c == '\0' || c == '\n' || c == '\r';
}

static bool ends_word(int c)
{
    return ends_line(c) || c == ';' || is_blank(c);
}

static int peek(const char *text)
{
    return ph_script_next_character(&text);
}

/* The mark that closes a quotation opened by `c`, or 0. Word processors curl them. */
static int closing_quote(int c)
{
    return c == '"' || c == '\'' ? c : c == 0x2018 || c == 0x201C ? c + 1 : 0;
}

static bool append(ph_script_reader *reader, char *text, size_t *length, const char *more,
                   size_t count)
{
    if (*length + count >= PH_SCRIPT_MAX_TEXT)
        return refuse(reader, "an argument is longer than %d bytes", PH_SCRIPT_MAX_TEXT - 1);
    memcpy(text + *length, more, count);
    *length += count;
    text[*length] = '\0';
    return true;
}

/* Reads the statement's next word, if it has one. False on an error. */
static bool advance(parser *p)
{
    ph_script_reader *reader = p->reader;
    const char **cursor = &reader->cursor;
    while (is_blank(peek(*cursor)))
        ph_script_next_character(cursor);
    if (**cursor == '#')
        *cursor += strcspn(*cursor, "\r\n");

    p->word.text[0] = '\0';
    p->word.present = !ends_word(peek(*cursor));
    /* A quotation mark by itself is just that character. */
    const char *second = *cursor;
    const int first = p->word.present ? ph_script_next_character(&second) : 0;
    const int quote = ends_line(peek(second)) ? 0 : closing_quote(first);
    p->word.quoted = quote != 0;
    if (quote)
        *cursor = second;

    for (size_t length = 0; quote || !ends_word(peek(*cursor));) {
        if (ends_line(**cursor))
            return refuse(reader, "a quotation is not closed");
        const char *start = *cursor;
        if (ph_script_next_character(cursor) == quote) {
            if (peek(*cursor) != quote)
                return ends_word(peek(*cursor)) ||
                       refuse(reader, "text follows a closing quotation mark");
            ph_script_next_character(cursor);
            start += (*cursor - start) / 2;
        }
        if (!append(reader, p->word.text, &length, start, (size_t)(*cursor - start)))
            return false;
    }
    return true;
}

typedef struct parameter parameter;
struct parameter {
    const char *name;
    /* Stores the word in the statement. False if it is not of this kind. */
    bool (*take)(parser *p, const parameter *self);
    int least, greatest; /* of a number */
    const char *meaning; /* of anything else */
};

static bool take_number(parser *p, const parameter *self)
{
    const char *text = p->word.text;
    const bool negative = *text == '-';
    text += negative || *text == '+';
    int value;
    if (!ph_read_digits(&text, &value) || *text)
        return false;
    value = negative ? -value : value;
    if (value < self->least || value > self->greatest)
        return false;
    p->statement->numbers[p->statement->number_count++] = value;
    return true;
}

/* Not by strtod, which follows the program's locale. */
static bool take_real(parser *p, const parameter *self)
{
    (void)self;
    PH_DEFAULT_FLOAT_MODE;
    enum { MAX_DIGITS = 30 };
    const char *text = p->word.text;
    double digits = 0, divisor = *text == '-' ? -1 : 1;
    int count = 0;
    bool past_point = false;
    for (text += *text == '-' || *text == '+'; *text; text++) {
        if (*text == '.' && !past_point) {
            past_point = true;
        } else if (*text >= '0' && *text <= '9' && count++ < MAX_DIGITS) {
            digits = 10 * digits + (*text - '0');
            divisor *= past_point ? 10 : 1;
        } else {
            return false;
        }
    }
    p->statement->reals[p->statement->real_count++] = digits / divisor;
    return count > 0;
}

static bool take_notches(parser *p, const parameter *self)
{
    const size_t length = strlen(p->word.text);
    const int direction =
        ph_spells(p->word.text, length, "up") - ph_spells(p->word.text, length, "down");
    if (direction)
        p->statement->numbers[p->statement->number_count++] = direction;
    return direction || take_number(p, self);
}

static bool take_key(parser *p, const parameter *self)
{
    (void)self;
    return ph_script_parse_key(p->word.text, &p->statement->key);
}

static bool take_button(parser *p, const parameter *self)
{
    (void)self;
    return ph_script_parse_button(p->word.text, &p->statement->key);
}

static bool take_file(parser *p, const parameter *self)
{
    (void)self;
    memcpy(p->statement->text, p->word.text, strlen(p->word.text) + 1);
    return p->word.text[0] != '\0';
}

/* Takes all the words that are left, with one space between them. In a path, ">" or a quotation
 * starts the next label. */
static bool take_words(parser *p, bool is_path)
{
    size_t length = 0;
    for (const char *gap = ""; p->word.present;) {
        if (is_path && !p->word.quoted && strcmp(p->word.text, ">") == 0) {
            gap = PH_SCRIPT_PATH_SEPARATOR;
        } else {
            if (is_path && p->word.quoted && *gap)
                gap = PH_SCRIPT_PATH_SEPARATOR;
            if (!append(p->reader, p->statement->text, &length, gap, strlen(gap)) ||
                !append(p->reader, p->statement->text, &length, p->word.text, strlen(p->word.text)))
                return false;
            gap = is_path && p->word.quoted ? PH_SCRIPT_PATH_SEPARATOR : " ";
        }
        if (!advance(p))
            return false;
    }
    return true;
}

static bool take_name(parser *p, const parameter *self)
{
    (void)self;
    return take_words(p, false);
}

static bool take_path(parser *p, const parameter *self)
{
    (void)self;
    return take_words(p, true);
}

static bool take_typing(parser *p, const parameter *self)
{
    if (!take_name(p, self))
        return false;
    for (const char *text = p->statement->text; *text;) {
        const int character = ph_script_next_character(&text);
        if (character < 0)
            return refuse(p->reader, "the text is not UTF-8; save the script as UTF-8");
        if (character > 0xFF)
            return refuse(p->reader, "GLUT has no key for U+%04X; it has only Latin-1",
                          (unsigned)character);
    }
    return true;
}

static const parameter parameters[] = {
    {"X", take_number, -32767, 32767, NULL},
    {"Y", take_number, -32767, 32767, NULL},
    {"W", take_number, 1, PH_MAX_SURFACE_SIZE, NULL},
    {"H", take_number, 1, PH_MAX_SURFACE_SIZE, NULL},
    {"N", take_number, 0, 10000000, NULL},
    {"MS", take_number, 0, 100000000, NULL},
    {"TOLERANCE", take_number, 0, 255, NULL},
    {"PIXELS", take_number, 0, PH_MAX_SURFACE_SIZE *PH_MAX_SURFACE_SIZE, NULL},
    {"COORDINATE", take_real, 0, 0, "a number such as 2 or -0.5"},
    {"NOTCHES", take_notches, -1000, 1000, "up, down or a whole number from -1000 to 1000"},
    {"KEY", take_key, 0, 0,
     "one Latin-1 character in UTF-8, or a name such as escape, left, f1 or ctrl+s"},
    {"BUTTON", take_button, 0, 0, "left, middle or right, or such as shift+left"},
    {"FILE", take_file, 0, 0, "a file's name"},
    {"TEXT", take_typing, 0, 0, "text"},
    {"NAME", take_name, 0, 0, "a number or a title"},
    {"ENTRY", take_path, 0, 0, "a label"},
};

static const parameter *parameter_named(const char *name, size_t length)
{
    const parameter *found = parameters;
    while (found < parameters + PH_COUNT(parameters) - 1 && !ph_spells(name, length, found->name))
        found++;
    return found;
}

static bool refuse_word(parser *p, const parameter *wanted)
{
    const ph_script_command *command = p->statement->command;
    char range[64];
    (void)snprintf(range, sizeof range, "a whole number from %d to %d", wanted->least,
                   wanted->greatest);
    if (!p->word.present)
        return refuse(p->reader, "%s is missing from \"%s %s\"%s", wanted->name, command->name,
                      command->usage, wanted->take == take_key ? "; put ; or # in quotes" : "");
    return refuse(p->reader, "%s in \"%s %s\" must be %s, not \"%.60s\"", wanted->name,
                  command->name, command->usage, wanted->meaning ? wanted->meaning : range,
                  p->word.text);
}

static bool read_arguments(parser *p)
{
    const ph_script_command *command = p->statement->command;
    const parameter *skipped = NULL; /* an optional one that the present word did not suit */
    for (const char *usage = command->usage; *usage; usage += strspn(usage, "] ")) {
        const bool optional = *usage == '[';
        usage += optional;
        const size_t length = strcspn(usage, "] ");
        const parameter *wanted = parameter_named(usage, length);
        if (p->word.present && wanted->take(p, wanted)) {
            usage += length;
            skipped = NULL;
            if (!advance(p))
                return false;
        } else if (optional && !p->reader->error[0]) {
            usage += strcspn(usage, "]");
            skipped = wanted;
        } else {
            return refuse_word(p, wanted);
        }
    }
    if (!p->word.present)
        return true;
    if (skipped)
        return refuse_word(p, skipped);
    return refuse(p->reader, "\"%.60s\" is more than \"%s%s%s\" takes%s", p->word.text,
                  command->name, *command->usage ? " " : "", command->usage,
                  strstr(command->usage, "FILE") ? "; put a name with spaces in quotes" : "");
}

static bool read_command(parser *p)
{
    char names[256] = "";
    for (const ph_script_command *command = ph_script_commands; command->name; command++) {
        if (ph_spells(p->word.text, strlen(p->word.text), command->name)) {
            p->statement->command = command;
            return advance(p) && read_arguments(p);
        }
    }
    for (const ph_script_command *command = ph_script_commands; command->name; command++) {
        const size_t used = strlen(names);
        (void)snprintf(names + used, sizeof names - used, " %s", command->name);
    }
    return refuse(p->reader, "unknown command \"%.40s\"; the commands are%s", p->word.text, names);
}

ph_script_result ph_script_read(ph_script_reader *reader, ph_script_statement *statement)
{
    parser p = {.reader = reader, .statement = statement};
    reader->error[0] = '\0';
    while (advance(&p)) {
        if (p.word.present) {
            *statement = (ph_script_statement){.line = reader->line};
            return read_command(&p) ? PH_SCRIPT_STATEMENT : PH_SCRIPT_ERROR;
        }
        const char end = *reader->cursor;
        if (end == '\0')
            return PH_SCRIPT_END;
        /* CR LF is one line end, and so is CR CR LF, which converting twice makes. */
        const size_t returns = strspn(reader->cursor, "\r");
        const bool fed = reader->cursor[returns] == '\n';
        reader->line += fed ? 1 : (int)returns;
        reader->cursor += end == ';' ? 1 : returns + fed;
    }
    return PH_SCRIPT_ERROR;
}
