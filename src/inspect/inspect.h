/* PINHOLE_EXPLAIN and <pinhole/inspect.h>. An observer on the context sees each command and batch,
 * and works out again, in scalar double precision, what becomes of them. This is what the layers
 * above call; watch.h is what the files here share.
 * May include: gl and everything below it. */
#ifndef PH_INSPECT_INSPECT_H
#define PH_INSPECT_INSPECT_H

#include <stdbool.h>

#include "image/pixmap.h"

typedef struct ph_context ph_context;

/* Watches the context if that was asked for. False when out of memory. */
bool ph_inspect_new_context(ph_context *gl);
/* Contexts made from now on start as after pinhole_watch(1). */
void ph_inspect_watch_new_contexts(void);

/* What only a toolkit knows. These do nothing to a context that is not watched. */
void ph_inspect_before_display(ph_context *gl, void (*function)(void));
/* `more_to_come` tells that the program will run again without waiting for an event. */
void ph_inspect_after_display(ph_context *gl, bool more_to_come);
/* The program is being told that the pointer is here, from the top left of a window this high. */
void ph_inspect_pointer(ph_context *gl, int x, int y, int height);

/* pinhole_expect_picture, for any picture. */
bool ph_expect_pixmap(const ph_pixmap *actual, const char *reference, int tolerance,
                      long allowed_pixels);

#endif
