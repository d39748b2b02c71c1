/* The topic's state variables (OpenGL 1.5, section 6.2), their start and their end. */
#include <stdlib.h>

#include "gl/variables.h"
#include "gl/vertices/arrays.h"
#include "gl/vertices/blocks.h"
#include "gl/vertices/lists.h"

static void get_client_unit(ph_context *gl, GLenum name, double *values)
{
    (void)name;
    values[0] = GL_TEXTURE0 + gl->vertices.arrays.client_unit;
}

#define CURRENT(name, attribute, size)                                                             \
    PH_STORED(name, vertices.current[attribute]), .count = (size), .groups = GL_CURRENT_BIT

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define ARRAY_MEMBER(name, attribute, member)                                                      \
    PH_STORED(name, vertices.arrays.of[attribute].member),                                         \
    .unit_stride = (attribute) == PH_TEXCOORD ? sizeof(ph_array) : 0, .by_client_unit = true
#define ARRAY(name, attribute)                                                                     \
    {ARRAY_MEMBER(name, attribute, enabled), .is_switch = PH_CLIENT_SWITCH},                       \
    {ARRAY_MEMBER(name##_STRIDE, attribute, stride)},                                              \
    {PH_COMPUTED(name##_BUFFER_BINDING, 1, ph_get_array_binding)}

#define MAP_SWITCH(name, first, dimension)                                                         \
    {PH_ENABLE(name, vertices.evaluators.enabled[dimension][(name) - (first)]), .groups = GL_EVAL_BIT}
#define MAPS(kind)                                                                                 \
    MAP_SWITCH(GL_MAP1_##kind, GL_MAP1_COLOR_4, 0), MAP_SWITCH(GL_MAP2_##kind, GL_MAP2_COLOR_4, 1)
#define GRID(name, member, ...)                                                                    \
    {PH_STORED(name, vertices.evaluators.member), .groups = GL_EVAL_BIT, .initial = {__VA_ARGS__}}
/* NOLINTEND(bugprone-macro-parentheses) */

static const ph_variable rows[] = {
    {CURRENT(GL_CURRENT_COLOR, PH_COLOR, 4), .normalized = true, .initial = {1, 1, 1, 1}},
    {CURRENT(GL_CURRENT_SECONDARY_COLOR, PH_SECONDARY_COLOR, 4), .normalized = true,
     .initial = {0, 0, 0, 1}},
    {CURRENT(GL_CURRENT_NORMAL, PH_NORMAL, 3), .normalized = true, .initial = {0, 0, 1, 1}},
    {CURRENT(GL_CURRENT_INDEX, PH_INDEX, 1), .initial = {1, 0, 0, 1}},
    {CURRENT(GL_CURRENT_FOG_COORD, PH_FOG_COORD, 1), .initial = {0, 0, 0, 1}},
    {CURRENT(GL_EDGE_FLAG, PH_EDGE_FLAG, 1), .initial = {1, 0, 0, 1}},
    {CURRENT(GL_CURRENT_TEXTURE_COORDS, PH_TEXCOORD, 4), PH_EACH_UNIT(vertices.current),
     .initial = {0, 0, 0, 1}},
    {.offset = offsetof(ph_context, vertices.current[PH_MATERIAL]),
     .size = sizeof(ph_vec4[PH_ATTRIBUTES - PH_MATERIAL]), .groups = GL_LIGHTING_BIT},

    ARRAY(GL_VERTEX_ARRAY, PH_POSITION),
    ARRAY(GL_NORMAL_ARRAY, PH_NORMAL),
    ARRAY(GL_COLOR_ARRAY, PH_COLOR),
    ARRAY(GL_SECONDARY_COLOR_ARRAY, PH_SECONDARY_COLOR),
    ARRAY(GL_INDEX_ARRAY, PH_INDEX),
    ARRAY(GL_FOG_COORD_ARRAY, PH_FOG_COORD),
    ARRAY(GL_EDGE_FLAG_ARRAY, PH_EDGE_FLAG),
    ARRAY(GL_TEXTURE_COORD_ARRAY, PH_TEXCOORD),
    {ARRAY_MEMBER(GL_VERTEX_ARRAY_TYPE, PH_POSITION, type)},
    {ARRAY_MEMBER(GL_NORMAL_ARRAY_TYPE, PH_NORMAL, type)},
    {ARRAY_MEMBER(GL_COLOR_ARRAY_TYPE, PH_COLOR, type)},
    {ARRAY_MEMBER(GL_SECONDARY_COLOR_ARRAY_TYPE, PH_SECONDARY_COLOR, type)},
    {ARRAY_MEMBER(GL_INDEX_ARRAY_TYPE, PH_INDEX, type)},
    {ARRAY_MEMBER(GL_FOG_COORD_ARRAY_TYPE, PH_FOG_COORD, type)},
    {ARRAY_MEMBER(GL_TEXTURE_COORD_ARRAY_TYPE, PH_TEXCOORD, type)},
    {ARRAY_MEMBER(GL_VERTEX_ARRAY_SIZE, PH_POSITION, size)},
    {ARRAY_MEMBER(GL_COLOR_ARRAY_SIZE, PH_COLOR, size)},
    {ARRAY_MEMBER(GL_SECONDARY_COLOR_ARRAY_SIZE, PH_SECONDARY_COLOR, size)},
    {ARRAY_MEMBER(GL_TEXTURE_COORD_ARRAY_SIZE, PH_TEXCOORD, size)},
    {PH_CONSTANT(GL_VERTEX_ARRAY_COUNT_EXT, 0)},
    {PH_CONSTANT(GL_NORMAL_ARRAY_COUNT_EXT, 0)},
    {PH_CONSTANT(GL_COLOR_ARRAY_COUNT_EXT, 0)},
    {PH_CONSTANT(GL_INDEX_ARRAY_COUNT_EXT, 0)},
    {PH_CONSTANT(GL_EDGE_FLAG_ARRAY_COUNT_EXT, 0)},
    {PH_CONSTANT(GL_TEXTURE_COORD_ARRAY_COUNT_EXT, 0)},
    {PH_COMPUTED(GL_ARRAY_BUFFER_BINDING, 1, ph_get_array_binding)},
    {PH_COMPUTED(GL_ELEMENT_ARRAY_BUFFER_BINDING, 1, ph_get_array_binding)},
    {PH_COMPUTED(GL_CLIENT_ACTIVE_TEXTURE, 1, get_client_unit)},
    {PH_STORED(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, vertices.arrays.locked_first)},
    {PH_STORED(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, vertices.arrays.locked_count)},
    /* Larger draws are no slower, so these only keep programs from cutting theirs small. */
    {PH_CONSTANT(GL_MAX_ELEMENTS_VERTICES, 1 << 20)},
    {PH_CONSTANT(GL_MAX_ELEMENTS_INDICES, 1 << 20)},

    MAPS(COLOR_4),
    MAPS(INDEX),
    MAPS(NORMAL),
    MAPS(TEXTURE_COORD_1),
    MAPS(TEXTURE_COORD_2),
    MAPS(TEXTURE_COORD_3),
    MAPS(TEXTURE_COORD_4),
    MAPS(VERTEX_3),
    MAPS(VERTEX_4),
    {PH_ENABLE(GL_AUTO_NORMAL, vertices.evaluators.auto_normal), .groups = GL_EVAL_BIT},
    GRID(GL_MAP1_GRID_SEGMENTS, segments1, 1),
    GRID(GL_MAP2_GRID_SEGMENTS, segments2, 1, 1),
    GRID(GL_MAP1_GRID_DOMAIN, domain1, 0, 1),
    GRID(GL_MAP2_GRID_DOMAIN, domain2, 0, 1, 0, 1),
    {PH_CONSTANT(GL_MAX_EVAL_ORDER, PH_MAX_EVAL_ORDER)},

    {PH_STORED(GL_LIST_BASE, vertices.lists.base), .groups = GL_LIST_BIT},
    {PH_STORED(GL_LIST_INDEX, vertices.lists.name)},
    {PH_STORED(GL_LIST_MODE, vertices.lists.mode)},
    {PH_CONSTANT(GL_MAX_LIST_NESTING, PH_LIST_NESTING)},

    {PH_STORED(GL_RENDER_MODE, vertices.render_mode), .initial = {GL_RENDER}},
    {PH_STORED(GL_NAME_STACK_DEPTH, vertices.selection.depth)},
    {PH_CONSTANT(GL_MAX_NAME_STACK_DEPTH, PH_NAME_STACK_DEPTH)},
    {PH_STORED(GL_SELECTION_BUFFER_SIZE, vertices.selection.size)},
    {PH_STORED(GL_FEEDBACK_BUFFER_SIZE, vertices.feedback.size)},
    {PH_STORED(GL_FEEDBACK_BUFFER_TYPE, vertices.feedback.type), .initial = {GL_2D}},
};
/* clang-format on */

const ph_variable_table ph_vertex_variables = {rows, PH_COUNT(rows)};

void ph_vertices_init(ph_context *gl)
{
    static const ph_vec4 material[PH_MATERIAL_PROPERTIES] = {
        [PH_AMBIENT] = {0.2F, 0.2F, 0.2F, 1}, [PH_DIFFUSE] = {0.8F, 0.8F, 0.8F, 1},
        [PH_SPECULAR] = {0, 0, 0, 1},         [PH_EMISSION] = {0, 0, 0, 1},
        [PH_SHININESS] = {0, 0, 0, 1},        [PH_COLOR_INDEXES] = {0, 1, 1, 1}};
    static const uint8_t array_sizes[PH_TEXCOORD] = {
        [PH_POSITION] = 4, [PH_NORMAL] = 3,    [PH_COLOR] = 4,    [PH_SECONDARY_COLOR] = 3,
        [PH_INDEX] = 1,    [PH_FOG_COORD] = 1, [PH_EDGE_FLAG] = 1};
    ph_vertex_state *state = &gl->vertices;
    memcpy(&state->current[PH_MATERIAL], material, sizeof material);
    memcpy(&state->current[PH_BACK_MATERIAL], material, sizeof material);
    for (int i = 0; i < PH_ARRAYS; i++) {
        state->arrays.of[i].size = i < PH_TEXCOORD ? array_sizes[i] : 4;
        state->arrays.of[i].type = i == PH_EDGE_FLAG ? GL_UNSIGNED_BYTE : GL_FLOAT;
    }
    ph_vertex_layout_init(&state->assembler.layout, 0);
}

void ph_vertices_release(ph_context *gl)
{
    ph_vertex_state *state = &gl->vertices;
    ph_arrays_discard(&state->arrays);
    free(state->index_scratch);
    ph_lists_release(&state->lists);
    for (int i = 0; i < 2 * PH_MAPS; i++)
        free(state->evaluators.maps[i / PH_MAPS][i % PH_MAPS]);
    ph_names_clear(&state->queries);
}
