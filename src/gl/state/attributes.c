/* OpenGL 1.5, section 6.1.14: the attribute stacks. The tables of variables say what is in each
 * group, but for the state that holds references to objects. */
#include <stdlib.h>

#include "gl/state/commands.h"
#include "gl/variables.h"

struct ph_attribute_frame {
    ph_attribute_frame *below;
    ph_groups groups;
    ph_saved_textures *textures; /* with GL_TEXTURE_BIT */
    ph_array_state arrays;       /* with GL_CLIENT_VERTEX_ARRAY_BIT */
    uint8_t variables[];
};

/* NULL when out of memory. */
static ph_attribute_frame *save(const ph_context *gl, ph_groups groups)
{
    ph_attribute_frame *frame = malloc(sizeof *frame + ph_variables_size(groups));
    if (!frame)
        return NULL;
    frame->groups = groups;
    frame->textures = NULL;
    if (groups.server & GL_TEXTURE_BIT) {
        frame->textures = ph_textures_save(gl);
        if (!frame->textures) {
            free(frame);
            return NULL;
        }
    }
    if (groups.client & GL_CLIENT_VERTEX_ARRAY_BIT)
        ph_arrays_save(gl, &frame->arrays);
    ph_variables_save(gl, groups, frame->variables);
    return frame;
}

static void restore(ph_context *gl, const ph_attribute_frame *frame)
{
    if (frame->groups.server) {
        ph_settle_materials(gl);
        gl->stale = PH_STALE_ALL;
    }
    if (frame->textures)
        ph_textures_restore(gl, frame->textures);
    if (frame->groups.client & GL_CLIENT_VERTEX_ARRAY_BIT)
        ph_arrays_restore(gl, &frame->arrays);
    ph_variables_restore(gl, frame->groups, frame->variables);
}

static void discard(ph_attribute_frame *frame)
{
    if (frame->textures)
        ph_textures_discard(frame->textures);
    if (frame->groups.client & GL_CLIENT_VERTEX_ARRAY_BIT)
        ph_arrays_discard(&frame->arrays);
    free(frame);
}

static void push(ph_context *gl, ph_attribute_stack *stack, ph_groups groups)
{
    if (stack->depth == PH_ATTRIBUTE_STACK_DEPTH) {
        ph_error(gl, GL_STACK_OVERFLOW, "the attribute stack already holds %d entries",
                 stack->depth);
        return;
    }
    ph_attribute_frame *frame = save(gl, groups);
    if (!frame) {
        ph_out_of_memory(gl, "the attribute stack");
        return;
    }
    frame->below = stack->top;
    stack->top = frame;
    stack->depth++;
}

static void drop_top(ph_attribute_stack *stack)
{
    ph_attribute_frame *frame = stack->top;
    stack->top = frame->below;
    stack->depth--;
    discard(frame);
}

static void pop(ph_context *gl, ph_attribute_stack *stack)
{
    if (!stack->top) {
        ph_error(gl, GL_STACK_UNDERFLOW, "nothing was pushed on the attribute stack");
        return;
    }
    restore(gl, stack->top);
    drop_top(stack);
}

void ph_push_attributes(ph_context *gl, GLbitfield mask)
{
    ph_settle_materials(gl);
    push(gl, &gl->attributes, (ph_groups){.server = mask});
}

void ph_pop_attributes(ph_context *gl)
{
    pop(gl, &gl->attributes);
}

void ph_push_client_attributes(ph_context *gl, GLbitfield mask)
{
    push(gl, &gl->client_attributes, (ph_groups){.client = mask});
}

void ph_pop_client_attributes(ph_context *gl)
{
    pop(gl, &gl->client_attributes);
}

void ph_copy_attributes(ph_context *to, const ph_context *from, GLbitfield mask)
{
    ph_attribute_frame *frame = save(from, (ph_groups){.server = mask});
    if (!frame) {
        ph_out_of_memory(to, "a copy of the state");
        return;
    }
    ph_draw_pending(to);
    restore(to, frame);
    discard(frame);
}

void ph_attributes_release(ph_context *gl)
{
    while (gl->attributes.top)
        drop_top(&gl->attributes);
    while (gl->client_attributes.top)
        drop_top(&gl->client_attributes);
}
