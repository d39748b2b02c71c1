/* GLUT with freeglut's additions. */
#ifndef __FREEGLUT_H__
#define __FREEGLUT_H__

#include "freeglut_ext.h"

#endif
