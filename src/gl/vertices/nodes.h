/* What a display list is made of: nodes of varying size, end to end. */
#ifndef PH_GL_VERTICES_NODES_H
#define PH_GL_VERTICES_NODES_H

#include "gl/vertices/vertices.h"

enum { PH_COMMAND_NODE = PH_ATTRIBUTES };

/* An attribute's value follows, or else a command's descriptor and then its arguments. */
typedef struct {
    uint32_t size; /* of it all; a multiple of 8 */
    int32_t kind;  /* a ph_attribute, or PH_COMMAND_NODE */
} ph_node;

typedef struct {
    ph_node node;
    const ph_command *command;
    _Alignas(8) unsigned char arguments[];
} ph_command_node;

/* False or NULL when out of memory. The second returns the node's copy of the arguments. */
bool ph_nodes_add_attribute(ph_growable *nodes, int attribute, ph_vec4 value);
void *ph_nodes_add_command(ph_growable *nodes, const ph_command *command, const void *arguments);

/* There must be at least one. */
static inline const ph_node *ph_nodes_first(const ph_growable *nodes)
{
    return (const ph_node *)nodes->bytes;
}

static inline const ph_node *ph_nodes_end(const ph_growable *nodes)
{
    return (const ph_node *)(nodes->bytes + nodes->used);
}

static inline const ph_node *ph_node_next(const ph_node *node)
{
    return (const ph_node *)((const char *)node + node->size);
}

static inline ph_vec4 ph_node_value(const ph_node *node)
{
    return *(const ph_vec4 *)(node + 1);
}

/* NULL for an attribute. */
static inline const ph_command *ph_node_command(const ph_node *node)
{
    return node->kind == PH_COMMAND_NODE ? ((const ph_command_node *)node)->command : NULL;
}

static inline const void *ph_node_arguments(const ph_node *node)
{
    return ((const ph_command_node *)node)->arguments;
}

#endif
