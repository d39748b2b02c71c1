/* Makes contexts and binds them to drawables. OSMesa, GLX and GLUT are all written on this.
 * May include: inspect, gl and everything below it. */
#ifndef PH_BINDING_BINDING_H
#define PH_BINDING_BINDING_H

#include "image/pixmap.h"
#include "raster/visual.h"

typedef struct ph_context ph_context;
typedef struct ph_drawable ph_drawable;
typedef void (*ph_proc)(void);

/* NULL when out of memory. `share` may be NULL. */
ph_context *ph_context_create(const ph_visual *visual, ph_context *share);
/* Unbinds the context first if it is this thread's. */
void ph_context_destroy(ph_context *gl);
/* Copies the glPushAttrib groups in `mask`. */
void ph_context_copy(ph_context *to, const ph_context *from, unsigned mask);

/* The colour buffers start black, as top-down PH_LAYOUT_BGRA or PH_LAYOUT_INDEX without padding.
 * NULL when out of memory or larger than PH_MAX_SURFACE_SIZE. */
ph_drawable *ph_drawable_create(const ph_visual *visual, int width, int height);
/* A drawable that is still bound lives on until it is unbound. */
void ph_drawable_destroy(ph_drawable *drawable);
/* Clears the buffers and forgets attached memory. On failure nothing changes. */
bool ph_drawable_resize(ph_drawable *drawable, int width, int height);
/* Makes the caller's memory, with what it holds, the front buffer, and takes on its size. It must
 * stay valid until the next attach, resize or destroy. */
bool ph_drawable_attach(ph_drawable *drawable, const ph_pixmap *front);
/* May follow each attach, with memory like the front's, for a double-buffered drawable. Swaps then
 * exchange the two instead of copying, and ph_drawable_front tells which is which. */
void ph_drawable_attach_back(ph_drawable *drawable, const ph_pixmap *back);
/* Finishes this thread's drawing and returns what a window would show. */
ph_pixmap ph_drawable_front(ph_drawable *drawable);
/* Ends the frame and gives the front buffer the pixels of the back, which keeps them. */
void ph_drawable_swap(ph_drawable *drawable);
/* True if the front buffer was drawn or swapped to since the last call. */
bool ph_drawable_take_damage(ph_drawable *drawable);
/* `hook` runs at the end of each glFlush and glFinish. */
void ph_drawable_on_flush(ph_drawable *drawable, void (*hook)(void *data), void *data);
/* `hook` runs at the start of each glClear and glViewport, and may resize the drawable. It is for
 * windows whose events go to the program and not to us. */
void ph_drawable_on_frame(ph_drawable *drawable, void (*hook)(void *data, bool viewport_changes),
                          void *data);

/* Binds for this thread, after finishing the previous context's drawing. A null context unbinds.
 * The first binding of a context sets its viewport and scissor box. */
void ph_make_current(ph_context *gl, ph_drawable *draw, ph_drawable *read);
ph_context *ph_current_context(void);
/* The one that is drawn to, or NULL. */
ph_drawable *ph_current_drawable(void);

/* The gl* function of that name, or NULL. */
ph_proc ph_gl_proc_address(const char *name);

#endif
