/* Turns a recorded list's blocks into batches.
 *
 * A group is a series of whole blocks with nothing but attributes in and between them. Attributes
 * that are the same at all of its vertices are set before its batches, or inherited from the
 * caller; the others go into the vertices, and their last values are set afterwards. A block that
 * can be in no group stays as it was recorded: one that has no end, holds other commands, or
 * inherits an attribute for some of its vertices only. */
#include "gl/vertices/builder.h"
#include "gl/vertices/immediate.h"
#include "gl/vertices/lists.h"

/* A long block of separate primitives is read this many vertices at a time, to save memory. */
enum { WHOLE_PRIMITIVES = 3 * 4 * 128 };

/* The current values that the list itself has set. */
typedef struct {
    uint32_t known;
    ph_vec4 values[PH_ATTRIBUTES];
} knowledge;

typedef struct {
    const ph_node *first, *end; /* equal if there is no group */
    uint32_t varied;
} group;

typedef struct {
    ph_context *gl;
    ph_growable *compiled;
    knowledge current;
    ph_growable block; /* the vertices of the one being read */
} compiler;

static GLenum mode_of(const ph_node *begin)
{
    return *(const GLenum *)ph_node_arguments(begin);
}

static bool starts_block(const ph_node *node)
{
    return ph_node_command(node) == &ph_begin_command && mode_of(node) <= GL_POLYGON;
}

/* Returns the attribute's bit if its value may have changed. */
static uint32_t learn(knowledge *current, const ph_node *node)
{
    const uint32_t bit = 1U << node->kind;
    const ph_vec4 value = ph_node_value(node);
    if (current->known & bit && ph_same_values(&current->values[node->kind], &value, 1))
        return 0;
    current->known |= bit;
    current->values[node->kind] = value;
    return bit;
}

/* The longest group that starts at `node`. */
static group find_group(const ph_node *node, const ph_node *end, knowledge current)
{
    group found = {node, node, 0};
    uint32_t changed = 0, varied = 0, known_at_first_vertex = 0;
    bool inside = false, has_vertex = false;
    for (; node < end; node = ph_node_next(node)) {
        if (node->kind == PH_POSITION) {
            if (!has_vertex) {
                known_at_first_vertex = current.known;
                changed = 0;
                has_vertex = true;
            }
            if (!inside || changed & ~known_at_first_vertex)
                break;
            varied = changed;
        } else if (node->kind != PH_COMMAND_NODE) {
            const uint32_t bit = learn(&current, node);
            if (!inside && bit >= 1U << PH_MATERIAL)
                break; /* lighting is much faster with one material a batch */
            changed |= bit;
        } else if (!inside && starts_block(node)) {
            inside = true;
        } else if (inside && ph_node_command(node) == &ph_end_command) {
            inside = false;
            found.end = ph_node_next(node);
            found.varied = varied;
        } else {
            break;
        }
    }
    return found;
}

static void *add_bytes(const compiler *self, ph_growable *bytes, size_t size)
{
    void *added = ph_growable_add(bytes, size);
    if (!added)
        self->gl->vertices.lists.failed = true;
    return added;
}

static void emit_attributes(const compiler *self, uint32_t attributes)
{
    for (; attributes; attributes &= attributes - 1) {
        const int attribute = __builtin_ctz(attributes);
        if (!ph_nodes_add_attribute(self->compiled, attribute, self->current.values[attribute]))
            self->gl->vertices.lists.failed = true;
    }
}

static void hand_over(compiler *self, ph_builder *builder, GLenum mode, size_t vertex_size)
{
    const ph_block block = ph_block_start(mode, (uint32_t)(self->block.used / vertex_size));
    ph_builder_add(builder, block, (const ph_vec4 *)self->block.bytes);
    self->block.used = 0;
}

static void compile_group(compiler *self, group blocks)
{
    const ph_list_state *lists = &self->gl->vertices.lists;
    ph_vertex_layout layout;
    ph_vertex_layout_init(&layout, blocks.varied);
    ph_builder *builder = ph_builder_create(self->gl, self->compiled, &layout);
    if (!builder)
        return;
    const size_t vertex_size = layout.stride * sizeof(ph_vec4);
    uint32_t changed = 0;
    GLenum mode = 0;
    for (const ph_node *node = blocks.first; node < blocks.end && !lists->failed;
         node = ph_node_next(node)) {
        if (node->kind == PH_POSITION) {
            /* Only at the first vertex can there be any. */
            emit_attributes(self, changed & ~blocks.varied);
            changed &= blocks.varied;
            if (self->block.used == WHOLE_PRIMITIVES * vertex_size && ph_is_independent(mode))
                hand_over(self, builder, mode, vertex_size);
            self->current.values[PH_POSITION] = ph_node_value(node);
            ph_vec4 *vertex = add_bytes(self, &self->block, vertex_size);
            if (vertex)
                ph_vertex_layout_pack(&layout, self->current.values, vertex);
        } else if (node->kind != PH_COMMAND_NODE) {
            changed |= learn(&self->current, node);
        } else if (starts_block(node)) {
            mode = mode_of(node);
        } else {
            hand_over(self, builder, mode, vertex_size);
        }
    }
    ph_builder_finish(builder);
    emit_attributes(self, changed);
}

static void copy_node(compiler *self, const ph_node *node)
{
    void *copy = add_bytes(self, self->compiled, node->size);
    if (copy)
        memcpy(copy, node, node->size);
    if (node->kind == PH_COMMAND_NODE)
        self->current.known = 0;
    else if (node->kind != PH_POSITION)
        learn(&self->current, node);
}

void ph_compile_list(ph_context *gl, ph_growable *compiled)
{
    const ph_list_state *lists = &gl->vertices.lists;
    if (lists->nodes.used == 0)
        return;
    compiler self = {.gl = gl, .compiled = compiled};
    const ph_node *node = ph_nodes_first(&lists->nodes), *end = ph_nodes_end(&lists->nodes);
    bool inside_irregular = false;
    while (node < end && !lists->failed) {
        if (!inside_irregular && starts_block(node)) {
            const group blocks = find_group(node, end, self.current);
            if (blocks.end > node) {
                compile_group(&self, blocks);
                node = blocks.end;
                continue;
            }
            inside_irregular = true;
        } else if (ph_node_command(node) == &ph_end_command) {
            inside_irregular = false;
        }
        copy_node(&self, node);
        node = ph_node_next(node);
    }
    ph_growable_release(&self.block);
}
