/* What the generated entry points are made with. */
#ifndef PH_GL_COMMANDS_ENTRY_H
#define PH_GL_COMMANDS_ENTRY_H

#include "gl/context.h"
#include "gl/values.h"

#define PH_CALLER __builtin_return_address(0)

/* Gives `function` a public name. Programs define variables of their own with names such as
 * glGenBuffersARB, so where it can be, the name is weak and nothing in the library uses it. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#ifdef __ELF__
#define PH_PUBLIC(result, name, function, parameters, call)                                        \
    GLAPI result GLAPIENTRY name parameters __attribute__((weak, alias(#function)));
#else
#define PH_PUBLIC(result, name, function, parameters, call)                                        \
    GLAPI result GLAPIENTRY name parameters;                                                       \
    result GLAPIENTRY name parameters                                                              \
    {                                                                                              \
        call;                                                                                      \
    }
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
