/* The commands that come once a vertex. They skip ph_dispatch, so they run in the program's
 * floating-point mode and record themselves. */
#ifndef PH_GL_VERTICES_IMMEDIATE_H
#define PH_GL_VERTICES_IMMEDIATE_H

#include "gl/values.h"
#include "gl/vertices/assembler.h"
#include "gl/vertices/convert.h"

/* The argument of the first is the mode. */
extern const ph_command ph_begin_command, ph_end_command;

/* Records a vertex or an attribute, and executes it too in GL_COMPILE_AND_EXECUTE mode. */
void ph_compile_attribute(ph_context *gl, int attribute, ph_vec4 value);
void ph_dispatch_begin(GLenum mode, const void *caller);
void ph_refuse_texture_unit(GLenum target, const void *caller);

/* A position makes a vertex; anything else becomes current. */
PH_INLINE void ph_execute_attribute(ph_context *gl, int attribute, ph_vec4 value)
{
    if (attribute == PH_POSITION)
        ph_add_vertex(gl, value);
    else
        ph_set_attribute(gl, attribute, value);
}

PH_INLINE void ph_give(ph_context *gl, int attribute, ph_vec4 value)
{
    if (PH_UNLIKELY(gl->compiling))
        ph_compile_attribute(gl, attribute, value);
    else
        ph_execute_attribute(gl, attribute, value);
}

PH_INLINE void ph_give_texcoord(ph_context *gl, GLenum target, ph_vec4 value, const void *caller)
{
    if (target - GL_TEXTURE0 < PH_TEXTURE_UNITS)
        ph_give(gl, PH_TEXCOORD + (int)(target - GL_TEXTURE0), value);
    else
        ph_refuse_texture_unit(target, caller);
}

PH_INLINE void ph_give_begin(ph_context *gl, GLenum mode, const void *caller)
{
    if (!gl->compiling && !gl->inside_begin && mode <= GL_POLYGON &&
        ph_has_room_for_block(&gl->vertices.assembler))
        ph_start_block(gl, mode);
    else
        ph_dispatch_begin(mode, caller);
}

PH_INLINE void ph_give_end(ph_context *gl, const void *caller)
{
    const ph_assembler *assembler = &gl->vertices.assembler;
    if (!gl->compiling && assembler->limit > 0 && !assembler->block.cut_before)
        ph_finish_block(gl);
    else
        ph_dispatch(&ph_end_command, NULL, caller);
}

/* These are dispatched, but are recorded as the attributes and blocks that they stand for. */
void ph_rectangle(ph_context *gl, ph_vec4 corner, ph_vec4 opposite);
void ph_material(ph_context *gl, GLenum face, GLenum name, ph_values values);

void ph_get_material(ph_context *gl, GLenum face, GLenum name, ph_results results);

#endif
