/* The name that macOS programs use. */
#include "../GL/glext.h"
