/* The road from an entry point to the function that implements it. The entry points and their
 * descriptors are generated from the tables in commands/. */
#ifndef PH_GL_DISPATCH_H
#define PH_GL_DISPATCH_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "platform/compiler.h"
#include "platform/threads.h"

typedef struct ph_context ph_context;

/* The snapshots that must be built again before the next drawing. */
enum {
    PH_STALE_VIEW = 1 << 0,
    PH_STALE_LIGHTING = 1 << 1,
    PH_STALE_RASTER = 1 << 2,   /* the raster state, but for its texture units */
    PH_STALE_TEXTURES = 1 << 3, /* its texture units */
    PH_STALE_TEXGEN = 1 << 4,   /* with the texture matrices */
    PH_STALE_ALL = (1 << 5) - 1
};

enum {
    PH_LISTED = 1 << 0,        /* compiled into display lists */
    PH_INSIDE_BEGIN = 1 << 1,  /* allowed between glBegin and glEnd */
    PH_LAZY = 1 << 2,          /* pending vertices need not be drawn first */
    PH_UNPACKS_IMAGE = 1 << 3, /* a list replays it under tight storage modes */
    PH_EXACT = 1 << 4          /* does no floating-point arithmetic, so any mode will do */
};

/* A command's arguments are a struct of its parameters, in order, aligned to at most 8 bytes. */
typedef struct ph_command {
    const char *name;
    /* A letter a parameter: Enum, Mask, Boolean, Int, Unsigned, Float, Double, Pointer, siZe,
     * Char, Short, and the unsigned bYte and Halfword, all in lower case. */
    const char *signature;
    void (*run)(ph_context *gl, const void *arguments);
    /* Makes a copy of the arguments fit to keep, by pointing it at memory that the list being
     * compiled owns. NULL if the copy already is. */
    void (*keep)(ph_context *gl, void *arguments);
    /* True if this call is executed even while a list is compiled. May be NULL. */
    bool (*is_immediate)(const void *arguments);
    uint8_t size; /* of the arguments */
    uint8_t flags, stale;
} ph_command;

/* The call in progress. */
typedef struct {
    const ph_command *command;
    const void *arguments;
    const void *caller; /* the return address in the program */
} ph_call;

/* The context that is current on this thread, or NULL. */
extern PH_THREAD_LOCAL ph_context *ph_thread_context;

/* Records the call, executes it or both, in the default floating-point mode. */
void ph_dispatch(const ph_command *command, const void *arguments, const void *caller);
/* Executes a call, as a display list does: refuses it between glBegin and glEnd, draws pending
 * vertices, runs it and marks snapshots stale. */
void ph_execute(ph_context *gl, const ph_command *command, const void *arguments);

/* Sets the error flag, unless one is set. `reason` is a phrase with no capital and no full stop. */
void ph_error(ph_context *gl, GLenum error, const char *reason, ...) PH_PRINTF(3, 4);
/* GL_INVALID_ENUM, because `value` is not `what`, such as "a matrix mode". */
void ph_bad_enum(ph_context *gl, GLenum value, const char *what);
/* GL_OUT_OF_MEMORY, for `what`, such as "the texture image". */
void ph_out_of_memory(ph_context *gl, const char *what);
GLenum ph_take_error(ph_context *gl);

static inline bool ph_check_enum(ph_context *gl, GLenum value, const char *what,
                                 const GLenum *allowed, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (value == allowed[i])
            return true;
    ph_bad_enum(gl, value, what);
    return false;
}

/* True if `value` is one of the enums that follow; otherwise calls ph_bad_enum. */
#define PH_CHECK_ENUM(gl, value, what, ...)                                                        \
    ph_check_enum(gl, value, what, (const GLenum[]){__VA_ARGS__},                                  \
                  sizeof((GLenum[]){__VA_ARGS__}) / sizeof(GLenum))

#endif
