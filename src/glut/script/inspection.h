/* The script's commands for <pinhole/inspect.h>. They print on standard output. */
#ifndef PH_GLUT_SCRIPT_INSPECTION_H
#define PH_GLUT_SCRIPT_INSPECTION_H

#include "glut/script/script.h"

/* Call for each statement before any context is made: some look back at a frame. */
void ph_script_prepare_inspection(const ph_script_statement *statement);

bool ph_script_vertex(const ph_script_statement *statement, int step);
bool ph_script_trace(const ph_script_statement *statement, int step);
bool ph_script_counts(const ph_script_statement *statement, int step);
bool ph_script_overview(const ph_script_statement *statement, int step);
bool ph_script_depth(const ph_script_statement *statement, int step);
bool ph_script_expect(const ph_script_statement *statement, int step);

#endif
