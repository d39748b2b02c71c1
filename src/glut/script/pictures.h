/* The files that a run with no display leaves. A failure to write one ends the process. */
#ifndef PH_GLUT_SCRIPT_PICTURES_H
#define PH_GLUT_SCRIPT_PICTURES_H

#include "glut/toolkit.h"

enum { PH_TITLE_FILE_SIZE = 200 };

/* For the back end to destroy. */
ph_window_image *ph_script_screenshot(ph_glut_window *window);
void ph_script_save(ph_glut_window *window, const char *path);
/* Saves each top-level window under its title and says so. `remark` follows "no window". */
void ph_script_save_by_title(const char *remark);
/* A title as the stem of a visible file in the current folder. */
void ph_script_file_stem(const char *title, char stem[PH_TITLE_FILE_SIZE]);

void ph_script_start_recording(const char *path);
/* Records what the script's window shows while the clock goes from one time to the other. */
void ph_script_record_interval(int64_t from, int64_t to);
/* False if nothing was being recorded. */
bool ph_script_stop_recording(void);

#endif
