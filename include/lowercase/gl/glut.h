/* The name that Windows programs use. Beside GL/, gl/ would clash where case is ignored. */
#include "../../GL/glut.h"
