/* GLU 1.3. This folder offers what <GL/glu.h> declares, and nothing else.
 * May include: the public GL headers, gl/observer.h, image, math and platform. */
#ifndef PH_GLU_API_H
#define PH_GLU_API_H

#include <GL/glu.h>

#include "platform/compiler.h"
#include "platform/float_mode.h"

/* Begins the definition of a standard function. */
#define PH_GLU(type) PH_REPLACEABLE type GLAPIENTRY

typedef void(GLAPIENTRY *ph_glu_error_callback)(GLenum error);

#endif
