/* Executing display lists. */
#include "gl/vertices/immediate.h"
#include "gl/vertices/lists.h"

/* The limit on nesting does not bound time: a list that calls itself twice would run 2^64 times. So
 * each call by the program has a budget. A nested call costs 1, and one that is too deep far more.
 */
enum { BUDGET = 1 << 24, COST_OF_TOO_DEEP = 1 << 12 };

static bool may_nest(ph_context *gl)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (lists->work >= BUDGET)
        return false;
    const bool fits = lists->depth < PH_LIST_NESTING;
    lists->work += fits ? 1 : COST_OF_TOO_DEEP;
    if (lists->work >= BUDGET)
        ph_error(gl, GL_OUT_OF_MEMORY, "display lists call one another without practical end");
    return fits;
}

static void replay_command(ph_context *gl, const ph_command *command, const void *arguments)
{
    if (command->flags & PH_UNPACKS_IMAGE) {
        const ph_pixel_store unpack = gl->pixels.unpack;
        gl->pixels.unpack = PH_TIGHT_STORE;
        ph_execute(gl, command, arguments);
        gl->pixels.unpack = unpack;
    } else {
        ph_execute(gl, command, arguments);
    }
}

static void replay(ph_context *gl, const ph_growable *nodes)
{
    const ph_node *end = ph_nodes_end(nodes);
    for (const ph_node *node = ph_nodes_first(nodes); node < end; node = ph_node_next(node)) {
        if (node->kind == PH_COMMAND_NODE)
            replay_command(gl, ph_node_command(node), ph_node_arguments(node));
        else
            ph_execute_attribute(gl, node->kind, ph_node_value(node));
    }
}

void ph_call_list(ph_context *gl, GLuint name)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (lists->depth == 0)
        lists->work = 0;
    else if (!may_nest(gl))
        return;
    ph_list *list = (ph_list *)ph_share_find(gl->share, &gl->share->lists, name);
    if (list && list->nodes.used > 0) {
        lists->depth++;
        replay(gl, &list->nodes);
        lists->depth--;
    }
    ph_release((ph_shared *)list);
}

size_t ph_list_offset_size(GLenum type)
{
    if (type >= GL_2_BYTES && type <= GL_4_BYTES)
        return 2 + type - GL_2_BYTES;
    return type == GL_DOUBLE ? 0 : (size_t)ph_component_size(type);
}

/* Negative offsets wrap, and so count down from the base. */
static GLuint offset_at(const GLubyte *offset, GLenum type, size_t size)
{
    switch (type) {
    case GL_BYTE:
        return (GLuint)PH_LOAD(GLbyte, offset, 0);
    case GL_SHORT:
        return (GLuint)PH_LOAD(GLshort, offset, 0);
    case GL_UNSIGNED_SHORT:
        return PH_LOAD(GLushort, offset, 0);
    case GL_INT:
    case GL_UNSIGNED_INT:
        return PH_LOAD(GLuint, offset, 0);
    case GL_FLOAT:
        return (GLuint)(int64_t)ph_clamp(PH_LOAD(GLfloat, offset, 0), INT32_MIN, UINT32_MAX);
    default: {
        GLuint value = 0;
        for (size_t i = 0; i < size; i++)
            value = value << 8 | offset[i];
        return value;
    }
    }
}

void ph_call_lists(ph_context *gl, GLsizei count, GLenum type, const void *offsets)
{
    const size_t size = ph_list_offset_size(type);
    if (size == 0) {
        ph_bad_enum(gl, type, "a type of list offset");
    } else if (count < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the count is negative");
    } else if (offsets) {
        const GLuint base = gl->vertices.lists.base;
        for (size_t i = 0; i < (size_t)count; i++)
            ph_call_list(gl, base + offset_at((const GLubyte *)offsets + i * size, type, size));
    }
}
