/* Runs a program that has no display: by PINHOLE_SCRIPT, or else just far enough to save a picture.
 * A script outlives glutExit, and goes on when the program enters the main loop again. */
#ifndef PH_GLUT_SCRIPT_PLAYER_H
#define PH_GLUT_SCRIPT_PLAYER_H

#include "glut/toolkit.h"

/* For the rest of GLUT. */

/* True if there is a script. A bad one ends the process. */
bool ph_script_load(void);
/* Why there is no window, for the line that says that a picture was saved. It may be NULL. */
void ph_script_explain_no_window(const char *cause);
void ph_script_take_over_clock(void);
/* The windows are about to go. */
void ph_script_pause(void);

typedef enum { PH_GLUT_LOOPS, PH_PROGRAM_LOOPS } ph_script_driver;

/* One step of one command, and then the program's answer to it. */
void ph_script_take_turn(ph_script_driver driver);

/* For commands. */

/* Says where in the script, and why, and exits with status 1. */
_Noreturn void ph_script_fail(const char *format, ...) PH_PRINTF(1, 2);
void ph_script_warn(const char *format, ...) PH_PRINTF(1, 2);
/* The window that commands address. It fails if there is none. */
ph_glut_window *ph_script_window(void);
/* The same, or NULL. */
ph_glut_window *ph_script_find_window(void);
void ph_script_choose_window(int id);
/* Makes the coming turn last this many nanoseconds, not a frame. */
void ph_script_set_turn_time(int64_t duration);
/* Lets the program draw what it has asked to, within a step. */
void ph_script_let_draw(void);
void ph_script_quit(void);

#endif
