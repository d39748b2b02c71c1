/* The name that macOS programs use. */
#include "../GL/gl.h"
