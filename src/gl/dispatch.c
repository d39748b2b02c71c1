#include "gl/context.h"
#include "platform/float_mode.h"

PH_THREAD_LOCAL ph_context *ph_thread_context;

PH_INLINE void execute(ph_context *gl, const ph_command *command, const void *arguments)
{
    if (PH_UNLIKELY(gl->inside_begin && !(command->flags & PH_INSIDE_BEGIN))) {
        ph_error(gl, GL_INVALID_OPERATION, "it is not allowed between glBegin and glEnd");
        return;
    }
    if (!(command->flags & PH_LAZY))
        ph_draw_pending(gl);
    if (PH_UNLIKELY(gl->observer))
        gl->observer->run(gl, command, arguments);
    else
        command->run(gl, arguments);
    gl->stale |= command->stale;
}

void ph_execute(ph_context *gl, const ph_command *command, const void *arguments)
{
    const ph_call outer = gl->call;
    gl->call.command = command;
    gl->call.arguments = arguments;
    execute(gl, command, arguments);
    gl->call = outer;
}

static bool is_compiled(const ph_command *command, const void *arguments)
{
    return command->flags & PH_LISTED &&
           !(command->is_immediate && command->is_immediate(arguments));
}

static PH_NOINLINE void record_and_execute(ph_context *gl, const ph_command *command,
                                           const void *arguments)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!gl->compiling || !is_compiled(command, arguments) ||
        ph_list_record(gl, command, arguments))
        execute(gl, command, arguments);
}

void ph_dispatch(const ph_command *command, const void *arguments, const void *caller)
{
    ph_context *gl = ph_thread_context;
    if (PH_UNLIKELY(!gl))
        return;
    gl->call = (ph_call){command, arguments, caller};
    /* On some processors, reading the floating-point mode costs more than all the rest. */
    if (command->flags & PH_EXACT && !gl->compiling && !gl->has_pending_vertices)
        execute(gl, command, arguments);
    else
        record_and_execute(gl, command, arguments);
    gl->call.command = NULL;
}

bool ph_refuses_queries(void)
{
    return ph_thread_context && ph_thread_context->inside_begin;
}

void ph_observe_utility(const ph_call *call)
{
    ph_context *gl = ph_thread_context;
    if (PH_UNLIKELY(gl && gl->observer))
        gl->observer->utility(gl, call);
}
