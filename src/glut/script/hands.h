/* The script's mouse and keyboard. Each function acts on the script's window, in its coordinates,
 * and does nothing once the program has no window. */
#ifndef PH_GLUT_SCRIPT_HANDS_H
#define PH_GLUT_SCRIPT_HANDS_H

#include "glut/script/script.h"

void ph_script_move(int x, int y, int modifiers);
void ph_script_button(ph_script_key button, bool down);
/* Pressing a key that is down makes it repeat. */
void ph_script_press_key(ph_script_key key, bool down);
/* Chooses from the menus of the window under the pointer. Fails if no entry has this path. */
void ph_script_choose(const char *path);

#endif
