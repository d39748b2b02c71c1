/* One-line messages about a program's use of GLUT. They go to its own handlers if it has any. */
#ifndef PH_GLUT_REPORT_H
#define PH_GLUT_REPORT_H

#include "platform/compiler.h"

/* Prints "pinhole: ..." on standard error, whatever handlers there are. */
void ph_glut_say(const char *format, ...) PH_PRINTF(1, 2);
/* A mistake that the program survives. One made again and again is printed once. */
void ph_glut_warn(const char *format, ...) PH_PRINTF(1, 2);
/* Exits with status 1. It returns only if the program has an error handler, and that returns. */
void ph_glut_fail(const char *format, ...) PH_PRINTF(1, 2);

#endif
