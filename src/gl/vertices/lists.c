/* The names of display lists, and recording. */
#include "gl/vertices/lists.h"

#include <stdlib.h>

#include "gl/vertices/immediate.h"

/* Recording space up to this size is kept, for programs that make their lists every frame. */
enum { KEPT_BYTES = 1 << 20 };

struct ph_list_memory {
    ph_list_memory *next;
    _Alignas(max_align_t) unsigned char data[];
};

static void destroy_list(ph_shared *shared)
{
    ph_list *list = (ph_list *)shared;
    while (list->memory) {
        ph_list_memory *next = list->memory->next;
        free(list->memory);
        list->memory = next;
    }
    ph_growable_release(&list->nodes);
    free(list);
}

void *ph_list_allocate(ph_context *gl, size_t size)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (size == 0 || lists->failed)
        return NULL;
    ph_list_memory *memory =
        size < SIZE_MAX / 2 - sizeof *memory ? malloc(sizeof *memory + size) : NULL;
    if (!memory) {
        lists->failed = true;
        return NULL;
    }
    memory->next = lists->list->memory;
    lists->list->memory = memory;
    return memory->data;
}

void *ph_list_keep(ph_context *gl, const void *data, ptrdiff_t count, size_t element_size)
{
    size_t size;
    if (!data || count < 0)
        return NULL;
    if (__builtin_mul_overflow((size_t)count, element_size, &size))
        size = SIZE_MAX;
    void *copy = ph_list_allocate(gl, size);
    return copy ? memcpy(copy, data, size) : NULL;
}

bool ph_list_record(ph_context *gl, const ph_command *command, const void *arguments)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (command == &ph_begin_command && *(const GLenum *)arguments <= GL_POLYGON)
        lists->inside_begin = true;
    else if (command == &ph_end_command)
        lists->inside_begin = false;
    void *copy = lists->failed ? NULL : ph_nodes_add_command(&lists->nodes, command, arguments);
    if (!copy)
        lists->failed = true;
    else if (command->keep)
        command->keep(gl, copy);
    return ph_is_executing(gl);
}

typedef struct {
    GLenum error;
    const char *reason;
} refusal;

static void run_refusal(ph_context *gl, const void *arguments)
{
    const refusal *refused = arguments;
    ph_error(gl, refused->error, "%s", refused->reason);
}

void ph_refuse(ph_context *gl, GLenum error, const char *reason)
{
    static const ph_command command = {"a command in a display list", "", run_refusal,
                                       .size = sizeof(refusal), .flags = PH_INSIDE_BEGIN | PH_LAZY};
    const refusal refused = {error, reason};
    if (!gl->compiling || ph_list_record(gl, &command, &refused))
        run_refusal(gl, &refused);
}

void ph_new_list(ph_context *gl, GLuint name, GLenum mode)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (name == 0) {
        ph_error(gl, GL_INVALID_VALUE, "0 cannot name a display list");
    } else if (mode != GL_COMPILE && mode != GL_COMPILE_AND_EXECUTE) {
        ph_bad_enum(gl, mode, "GL_COMPILE or GL_COMPILE_AND_EXECUTE");
    } else if (gl->compiling) {
        ph_error(gl, GL_INVALID_OPERATION, "list %u has had no glEndList", lists->name);
    } else {
        /* A list that has failed still swallows its commands, until glEndList reports it. */
        lists->list = calloc(1, sizeof *lists->list);
        lists->failed = !lists->list;
        if (lists->list)
            ph_shared_init(&lists->list->shared, destroy_list);
        lists->name = name;
        lists->mode = mode;
        gl->compiling = true;
    }
}

/* Compiles the recorded list and hands it to its name. False when out of memory. */
static bool define_list(ph_context *gl)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (!lists->failed)
        ph_compile_list(gl, &lists->list->nodes);
    if (lists->failed)
        return false;
    ph_lock(&gl->share->lock);
    const bool named = ph_names_set(&gl->share->lists, lists->name, &lists->list->shared);
    ph_unlock(&gl->share->lock);
    return named;
}

void ph_end_list(ph_context *gl)
{
    ph_list_state *lists = &gl->vertices.lists;
    if (!gl->compiling) {
        ph_error(gl, GL_INVALID_OPERATION, "there has been no glNewList");
        return;
    }
    if (!define_list(gl)) {
        ph_release((ph_shared *)lists->list);
        ph_out_of_memory(gl, "the display list");
    }
    if (lists->nodes.capacity > KEPT_BYTES)
        ph_growable_release(&lists->nodes);
    lists->nodes.used = 0;
    lists->list = NULL;
    lists->name = lists->mode = 0;
    lists->inside_begin = false;
    gl->compiling = false;
}

GLuint ph_gen_lists(ph_context *gl, GLsizei range)
{
    if (range < 0)
        ph_error(gl, GL_INVALID_VALUE, "the range is negative");
    if (range <= 0)
        return 0;
    ph_lock(&gl->share->lock);
    const GLuint first = ph_names_reserve(&gl->share->lists, range);
    ph_unlock(&gl->share->lock);
    if (first == 0)
        ph_out_of_memory(gl, "the names");
    return first;
}

void ph_delete_lists(ph_context *gl, GLuint first, GLsizei range)
{
    if (range < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the range is negative");
        return;
    }
    ph_lock(&gl->share->lock);
    ph_names_remove(&gl->share->lists, first, range);
    ph_unlock(&gl->share->lock);
}

GLboolean ph_is_list(ph_context *gl, GLuint name)
{
    ph_lock(&gl->share->lock);
    const bool exists = ph_names_has(&gl->share->lists, name);
    ph_unlock(&gl->share->lock);
    return exists;
}

void ph_lists_release(ph_list_state *lists)
{
    ph_release((ph_shared *)lists->list);
    ph_growable_release(&lists->nodes);
}
