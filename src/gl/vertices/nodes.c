#include "gl/vertices/nodes.h"

#include <string.h>

static ph_node *add_node(ph_growable *nodes, int kind, size_t size)
{
    size = (size + 7) / 8 * 8;
    ph_node *node = ph_growable_add(nodes, size);
    if (node)
        *node = (ph_node){(uint32_t)size, kind};
    return node;
}

bool ph_nodes_add_attribute(ph_growable *nodes, int attribute, ph_vec4 value)
{
    ph_node *node = add_node(nodes, attribute, sizeof *node + sizeof value);
    if (node)
        *(ph_vec4 *)(node + 1) = value;
    return node != NULL;
}

void *ph_nodes_add_command(ph_growable *nodes, const ph_command *command, const void *arguments)
{
    ph_command_node *node =
        (ph_command_node *)add_node(nodes, PH_COMMAND_NODE, sizeof *node + command->size);
    if (!node)
        return NULL;
    node->command = command;
    if (command->size > 0)
        memcpy(node->arguments, arguments, command->size);
    return node->arguments;
}
