/* How vertices reach the pipeline (immediate mode, arrays, evaluators and display lists) and where
 * they end (pixels, hits or feedback): the state, and what other topics call. */
#ifndef PH_GL_VERTICES_VERTICES_H
#define PH_GL_VERTICES_VERTICES_H

#include "platform/arena.h"
#include <stddef.h>

#include "geometry/pipeline.h"
#include "gl/dispatch.h"
#include "gl/names.h"

enum {
    PH_LIST_NESTING = 64,
    PH_NAME_STACK_DEPTH = 128,
    PH_MAX_EVAL_ORDER = 32,
    PH_MAPS = 9,            /* of each dimension, in the order of their enums */
    PH_ARRAYS = PH_MATERIAL /* one for each attribute but the materials */
};

typedef struct ph_buffer ph_buffer;
typedef struct ph_list ph_list;
typedef struct ph_query ph_query;
typedef struct ph_map ph_map;
typedef struct ph_index_scratch ph_index_scratch;

/* The attributes that each vertex of a batch holds. */
typedef struct {
    uint32_t attributes;
    int stride;                   /* how many they are */
    uint8_t order[PH_ATTRIBUTES]; /* the position is first */
} ph_vertex_layout;

/* The batch that glBegin blocks are adding to. */
typedef struct {
    ph_vec4 *space; /* the pipeline's, or NULL while no batch is open */
    int count;
    int limit;        /* the batch's capacity between glBegin and glEnd, else 0 */
    uint32_t guarded; /* attributes that the batch reads from their current values */
    ph_vertex_layout layout;
    bool was_set[PH_ATTRIBUTES]; /* since the batch was opened */
    int capacity, run_count;

    ph_run block; /* the one in progress */
    int carried;  /* how many of its vertices wait in `carry` for the next batch */
    ph_vec4 carry[3][PH_ATTRIBUTES], loop_start[PH_ATTRIBUTES];
    ph_run runs[PH_BATCH_RUNS];
} ph_assembler;

typedef struct {
    bool enabled;
    bool orphaned; /* its buffer was deleted, so `pointer` is no address */
    GLint size, stride;
    GLenum type;
    const void *pointer;
    ph_buffer *buffer; /* a reference, or NULL */
} ph_array;

typedef struct {
    ph_array of[PH_ARRAYS];                   /* by ph_attribute */
    int client_unit;                          /* from 0 */
    ph_buffer *array_buffer, *element_buffer; /* references, or NULL */
    GLint locked_first, locked_count;
} ph_array_state;

typedef struct {
    GLuint base;

    /* The list between glNewList and glEndList. */
    GLuint name;
    GLenum mode;
    ph_list *list;
    ph_growable nodes;
    bool inside_begin, failed;

    /* The outermost glCallList in progress. */
    int depth;
    int32_t work;
} ph_list_state;

typedef struct {
    bool enabled[2][PH_MAPS], auto_normal; /* by the dimension less 1 */
    ph_map *maps[2][PH_MAPS];              /* NULL until one is given */
    GLint segments1, segments2[2];
    float domain1[2], domain2[4];
} ph_evaluator_state;

typedef struct {
    GLuint *buffer;
    GLsizei size;
    bool has_buffer, hit;
    uint64_t count, records; /* `count` goes past `size` on overflow */
    double z_min, z_max;
    int depth;
    GLuint names[PH_NAME_STACK_DEPTH];
} ph_selection_state;

typedef struct {
    GLfloat *buffer;
    GLsizei size;
    GLenum type;
    bool has_buffer;
    uint64_t count; /* goes past `size` on overflow */
} ph_feedback_state;

/* The context's member `vertices`. */
typedef struct {
    /* Materials that follow the colour are up to date only after ph_settle_materials. */
    ph_vec4 current[PH_ATTRIBUTES];
    GLenum render_mode;
    ph_assembler assembler;
    ph_array_state arrays;
    ph_index_scratch *index_scratch; /* made at the first indexed draw */
    ph_list_state lists;
    ph_evaluator_state evaluators;
    ph_selection_state selection;
    ph_feedback_state feedback;
    ph_names queries;
    ph_query *active_query;
} ph_vertex_state;

/* Sets what the variable table does not, in a zeroed context. */
void ph_vertices_init(ph_context *gl);
/* Drawing must be finished. */
void ph_vertices_release(ph_context *gl);

/* Draws the pending vertices. Between glBegin and glEnd, the block goes on afterwards. */
void ph_flush_vertices(ph_context *gl);
/* Copies the current colour into the materials that follow it. Call it before that set changes
 * (GL_COLOR_MATERIAL, glColorMaterial) and before attributes are pushed or popped. */
void ph_settle_materials(ph_context *gl);

/* Adds a call to the list being compiled. True if it must be executed as well. */
bool ph_list_record(ph_context *gl, const ph_command *command, const void *arguments);
/* For a command's `keep`: memory that the list being compiled owns. NULL if `size` is 0, and when
 * out of memory, in which case the whole list fails. */
void *ph_list_allocate(ph_context *gl, size_t size);
/* The same, holding a copy of `count` elements. NULL too if `data` is or `count` is negative. */
void *ph_list_keep(ph_context *gl, const void *data, ptrdiff_t count, size_t element_size);

/* All of GL_CLIENT_VERTEX_ARRAY_BIT. A saved copy holds references until it is discarded. */
void ph_arrays_save(const ph_context *gl, ph_array_state *saved);
void ph_arrays_restore(ph_context *gl, const ph_array_state *saved);
void ph_arrays_discard(ph_array_state *saved);

/* In GL_SELECT mode: a valid raster position, at this window depth, is a hit. */
void ph_select_depth(ph_context *gl, double z);
/* In GL_FEEDBACK mode: reports GL_BITMAP_TOKEN or the like, at the raster position. */
void ph_feed_back_token(ph_context *gl, GLenum token, const ph_window_vertex *position);

#endif
