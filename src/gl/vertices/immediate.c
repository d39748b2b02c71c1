#include "gl/vertices/immediate.h"

#include "gl/vertices/lists.h"

enum { ANYWHERE = PH_LISTED | PH_INSIDE_BEGIN | PH_LAZY };

static void run_begin(ph_context *gl, const void *mode)
{
    ph_begin(gl, *(const GLenum *)mode);
}

static void run_end(ph_context *gl, const void *nothing)
{
    (void)nothing;
    ph_end(gl);
}

static void run_bad_unit(ph_context *gl, const void *target)
{
    ph_bad_enum(gl, *(const GLenum *)target, "a texture unit");
}

const ph_command ph_begin_command = {"glBegin", "e", run_begin, .size = sizeof(GLenum),
                                     .flags = ANYWHERE};
const ph_command ph_end_command = {"glEnd", "", run_end, .flags = ANYWHERE};

void ph_dispatch_begin(GLenum mode, const void *caller)
{
    ph_dispatch(&ph_begin_command, &mode, caller);
}

void ph_refuse_texture_unit(GLenum target, const void *caller)
{
    static const ph_command command = {"glMultiTexCoord", "e", run_bad_unit, .size = sizeof target,
                                       .flags = ANYWHERE};
    ph_dispatch(&command, &target, caller);
}

void ph_compile_attribute(ph_context *gl, int attribute, ph_vec4 value)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (!lists->failed && !ph_nodes_add_attribute(&lists->nodes, attribute, value))
        lists->failed = true;
    if (ph_is_executing(gl))
        ph_execute_attribute(gl, attribute, value);
}

/* OpenGL 1.5, section 2.10. */
void ph_rectangle(ph_context *gl, ph_vec4 corner, ph_vec4 opposite)
{
    if (gl->inside_begin || gl->vertices.lists.inside_begin) {
        ph_refuse(gl, GL_INVALID_OPERATION, "a rectangle cannot come between glBegin and glEnd");
        return;
    }
    const void *caller = gl->call.caller;
    ph_give_begin(gl, GL_POLYGON, caller);
    ph_give(gl, PH_POSITION, corner);
    ph_give(gl, PH_POSITION, (ph_vec4){opposite[0], corner[1], 0, 1});
    ph_give(gl, PH_POSITION, opposite);
    ph_give(gl, PH_POSITION, (ph_vec4){corner[0], opposite[1], 0, 1});
    ph_give_end(gl, caller);
}
