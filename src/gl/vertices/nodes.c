#include "gl/vertices/nodes.h"

#include <stdlib.h>
#include <string.h>

void *ph_bytes_add(ph_bytes *bytes, size_t size)
{
    if (size > bytes->capacity - bytes->size) {
        if (size > SIZE_MAX / 4 || bytes->size > SIZE_MAX / 4)
            return NULL;
        const size_t capacity = 2 * (bytes->size + size);
        unsigned char *data = realloc(bytes->data, capacity);
        if (!data)
            return NULL;
        bytes->data = data;
        bytes->capacity = capacity;
    }
    bytes->size += size;
    return bytes->data + bytes->size - size;
}

void ph_bytes_free(ph_bytes *bytes)
{
    free(bytes->data);
    *bytes = (ph_bytes){0};
}

static ph_node *add_node(ph_bytes *nodes, int kind, size_t size)
{
    size = (size + 7) / 8 * 8;
    ph_node *node = ph_bytes_add(nodes, size);
    if (node)
        *node = (ph_node){(uint32_t)size, kind};
    return node;
}

bool ph_nodes_add_attribute(ph_bytes *nodes, int attribute, ph_vec4 value)
{
    ph_node *node = add_node(nodes, attribute, sizeof *node + sizeof value);
    if (node)
        *(ph_vec4 *)(node + 1) = value;
    return node != NULL;
}

void *ph_nodes_add_command(ph_bytes *nodes, const ph_command *command, const void *arguments)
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
