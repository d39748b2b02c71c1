/* Plays the user of one window on the X server that DISPLAY names. */
#ifndef EXAMPLES_DESKTOP_H
#define EXAMPLES_DESKTOP_H

#include <stdbool.h>
#include <stdint.h>

/* Sleeps briefly. False once a wait has had so many turns that it should give up. */
bool keep_waiting(int *turns);

/* Waits for a window with this title to be shown. */
void desktop_attend(const char *title);
void desktop_click(int x, int y);
/* A letter, or escape. */
void desktop_type(char key);
/* RGBA bytes from the top. The window must have this size. */
void desktop_look(uint8_t *pixels, int width, int height);

#endif
