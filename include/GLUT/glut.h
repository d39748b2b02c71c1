/* The name that macOS programs use. */
#include "../GL/glut.h"
