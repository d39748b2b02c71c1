/* The OpenGL Utility Toolkit. It brings in gl.h, glu.h and stdlib.h. */
#ifndef __glut_h__
#define __glut_h__
#define __GLUT_H__

#include "freeglut_std.h"

#endif
