/* GLUT programs end by calling exit, so each runs in a child process, in a scratch folder. */
#ifndef GLUT_CHILD_H
#define GLUT_CHILD_H

#include "support/test.h"

#include <GL/freeglut.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "image/png.h"

typedef struct {
    int status; /* the exit status, or 128 and the signal */
    char out[16384], err[4096];
} outcome;

/* cmocka's group setup and teardown: they enter a new folder, and remove it. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

/* Runs `program` with no display and this script, which may be NULL. Valid until the next run. */
const outcome *run(void (*program)(void), const char *script);
/* The same, for a run that must succeed in silence. It returns standard output. */
const char *output_of(void (*program)(void), const char *script);
/* programs/trace.c, as a `program`. */
void trace(void);

/* For a child: glutInit, and a window with this display function. */
int open_window(unsigned mode, int width, int height, void (*display)(void));
/* Display functions. The second prints "display". */
void clear_and_swap(void);
void say_display(void);

void write_file(const char *path, const void *bytes, size_t size);
/* 0xRRGGBB at a place from the top left of a PNG file. */
uint32_t color_at(const char *path, int x, int y);
void assert_picture_size(const char *path, int width, int height);
bool same_pictures(const char *path, const char *other_path);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            fail_msg("\"%s\" is not in:\n%s", part, text);                                         \
    } while (0)
/* It checks that `text` is one whole line, too. */
#define assert_one_line(text, part)                                                                \
    do {                                                                                           \
        assert_contains(text, part);                                                               \
        assert_string_equal(strchr(text, '\n'), "\n");                                             \
    } while (0)

#endif
