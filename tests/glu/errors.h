/* An error callback for any GLU object. */
#ifndef GLU_ERRORS_H
#define GLU_ERRORS_H

#include "support/test.h"

#include <GL/glu.h>

static GLenum first_error;

static inline void GLAPIENTRY note_error(GLenum error)
{
    if (!first_error)
        first_error = error;
}

/* The first error since the last call, or 0. */
static inline GLenum take_error(void)
{
    const GLenum error = first_error;
    first_error = 0;
    return error;
}

#define assert_raises(call, error)                                                                 \
    do {                                                                                           \
        call;                                                                                      \
        assert_int_equal(take_error(), error);                                                     \
    } while (0)

#endif
