/* How a layer above watches a context. While the context's `observer` is NULL, each of these costs
 * one test. They may be called in the program's floating-point mode. */
#ifndef PH_GL_OBSERVER_H
#define PH_GL_OBSERVER_H

#include "geometry/batch.h"
#include "gl/dispatch.h"

typedef struct {
    /* Called in place of the command's own `run`, which it must call. */
    void (*run)(ph_context *gl, const ph_command *command, const void *arguments);
    void (*error)(ph_context *gl, GLenum error, const char *reason);
    /* A batch is about to be drawn, selected or fed back. */
    void (*submit)(ph_context *gl, const ph_batch *batch);
    /* The commands that follow do the work of this call; or, if it is NULL, no longer do. */
    void (*utility)(ph_context *gl, const ph_call *call);
    void (*swap)(ph_context *gl);
    void (*release)(ph_context *gl);
} ph_observer;

/* True between glBegin and glEnd, where a layer above gets no answer from glGet. */
bool ph_refuses_queries(void);

/* Tells the current context's observer, if there is one. */
void ph_observe_utility(const ph_call *call);

static inline void ph_end_utility(const ph_call *call)
{
    (void)call;
    ph_observe_utility(NULL);
}

/* Opens a function above GL whose arguments are these doubles, so that the commands that it gives
 * are put down to it and its caller. */
#define PH_UTILITY(name, signature, ...)                                                           \
    static const ph_command ph_utility = {name, signature,                                         \
                                          .size = (sizeof(signature) - 1) * sizeof(double)};       \
    const ph_call ph_utility_call __attribute__((cleanup(ph_end_utility))) = {                     \
        &ph_utility, (const double[]){__VA_ARGS__}, __builtin_return_address(0)};                  \
    ph_observe_utility(&ph_utility_call)

#endif
