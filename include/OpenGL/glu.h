/* The name that macOS programs use. */
#include "../GL/glu.h"
