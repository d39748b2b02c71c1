/* Saying things on standard error: one line each, and each mistake once in a process. */
#ifndef PH_INSPECT_REPORT_H
#define PH_INSPECT_REPORT_H

#include "gl/dispatch.h"

/* A call, kept to be named later. Its `command` is NULL if there was none. */
typedef struct {
    const ph_command *command;
    const void *caller;
    union {
        unsigned char bytes[72];
        double numbers[9]; /* if all are doubles */
    } arguments;
} ph_site;

typedef enum {
    PH_NEAR_NOT_POSITIVE,
    PH_NEAR_TOO_CLOSE,
    PH_USELESS_LENS,
    PH_EYE_ON_TARGET,
    PH_UP_ALONG_SIGHT,
    PH_CAMERA_WIPED,
    PH_LENS_WIPED,
    PH_CAMERA_ON_PROJECTION,
    PH_LENS_ON_MODELVIEW,
    PH_WRONG_ASPECT,
    PH_RADIANS,
    PH_NOTHING_DRAWN,
    PH_UNMATCHED_PUSH,
    PH_COMPOUNDING,
    PH_LENS_ON_LENS,
    PH_PICK_AFTER_LENS,
    PH_PICK_NOT_FLIPPED,
    PH_NO_DEPTH_BUFFER,
    PH_DEPTH_NOT_CLEARED,
    PH_NO_LIGHT,
    PH_NO_NORMALS,
    PH_SCALED_NORMALS,
    PH_INCOMPLETE_TEXTURE,
    PH_NEVER_SWAPS
} ph_mistake;

ph_site ph_site_of(const ph_call *call);
/* Such as "glEnable(GL_LIGHTING)". */
void ph_format_call(char *text, size_t size, const ph_site *site);
/* The command line that turns a return address into a source line. */
void ph_format_address(char *text, size_t size, const void *address);
/* Appends to a string, as far as it fits. */
void ph_append(char *text, size_t size, const char *format, ...) PH_PRINTF(3, 4);

/* Returns 0, for the public functions to fail with. */
int ph_say(const char *format, ...) PH_PRINTF(1, 2);
/* `fix` is a sentence and `format` a phrase, neither with a full stop. `site` may be NULL. */
void ph_explain(ph_mistake mistake, const ph_site *site, const char *fix, const char *format, ...)
    PH_PRINTF(4, 5);
bool ph_was_explained(ph_mistake mistake);
/* Once for each error of each call in the program. */
void ph_explain_error(const ph_call *call, GLenum error, const char *reason);

/* A space before and after each of "0B50LIGHTING" and the like. */
extern const char ph_enum_names[];

#endif
