/* State variables. One row gives a variable its initial value, its answers to every glGet and to
 * glIsEnabled, its switch for glEnable and its place on the attribute stacks:
 *
 *     {PH_STORED(GL_FOG_COLOR, fog.color), .groups = GL_FOG_BIT, .normalized = true},
 *     {PH_ENABLE(GL_DITHER, color.dither), .groups = GL_COLOR_BUFFER_BIT, .initial = {1}},
 *     {PH_ENABLE(GL_TEXTURE_GEN_S, units[0].generates[0]), PH_EACH_UNIT(units), .stale = ...},
 *     {PH_CONSTANT(GL_MAX_LIGHTS, PH_LIGHTS)},
 *     {PH_COMPUTED(GL_MODELVIEW_MATRIX, 16, get_matrix)},
 *     {PH_SAVED(lighting.lights), .groups = GL_LIGHTING_BIT},
 *
 * A member is a path in ph_context to a bool, GLubyte, GLushort, int, unsigned, float or double, to
 * an array of them, or to a ph_vec4. A context starts zeroed, then takes the rows' initial values,
 * then each topic's init function runs. */
#ifndef PH_GL_VARIABLES_H
#define PH_GL_VARIABLES_H

#include <stddef.h>

#include "gl/context.h"
#include "gl/values.h"

typedef enum {
    PH_TYPE_BYTE,
    PH_TYPE_USHORT,
    PH_TYPE_INT,
    PH_TYPE_UINT,
    PH_TYPE_FLOAT,
    PH_TYPE_DOUBLE
} ph_variable_type;

typedef enum { PH_NO_SWITCH, PH_SERVER_SWITCH, PH_CLIENT_SWITCH } ph_switch;

typedef struct {
    GLenum name; /* 0 if it is only saved and restored */
    uint32_t offset;
    uint16_t size;        /* in bytes; 0 if it is constant or computed */
    uint16_t unit_stride; /* 0 unless each texture unit has one */
    uint8_t type;         /* ph_variable_type */
    uint8_t count;        /* values that a query returns; 0 for all that the member has */
    uint8_t is_switch;    /* ph_switch */
    uint8_t stale;        /* what glEnable and glDisable make stale */
    bool normalized;      /* a colour, normal or depth, which spans the integers */
    bool by_client_unit;
    uint8_t client_groups; /* of glPushClientAttrib */
    GLbitfield groups;     /* of glPushAttrib; PH_ENABLE implies GL_ENABLE_BIT */
    float initial[4];      /* -1 sets every bit of an unsigned */
    void (*compute)(ph_context *gl, GLenum name, double *values);
} ph_variable;

typedef struct {
    const ph_variable *rows;
    size_t count;
} ph_variable_table;

extern const ph_variable_table ph_state_variables, ph_vertex_variables, ph_pixel_variables;

/* clang-format off */
#define PH_MEMBER(member) (((ph_context *)0)->member)
#define PH_TYPE_OF(member) _Generic(PH_MEMBER(member),                                             \
    bool: PH_TYPE_BYTE, bool *: PH_TYPE_BYTE, GLubyte: PH_TYPE_BYTE, GLubyte *: PH_TYPE_BYTE,      \
    GLushort: PH_TYPE_USHORT, int: PH_TYPE_INT, int *: PH_TYPE_INT,                                \
    unsigned: PH_TYPE_UINT, unsigned *: PH_TYPE_UINT,                                              \
    float: PH_TYPE_FLOAT, float *: PH_TYPE_FLOAT, ph_vec4: PH_TYPE_FLOAT,                          \
    double: PH_TYPE_DOUBLE, double *: PH_TYPE_DOUBLE)

#define PH_SAVED(member) .offset = offsetof(ph_context, member), .size = sizeof PH_MEMBER(member)
#define PH_STORED(pname, member) .name = (pname), PH_SAVED(member), .type = PH_TYPE_OF(member)
#define PH_ENABLE(pname, member) PH_STORED(pname, member), .is_switch = PH_SERVER_SWITCH
#define PH_CLIENT_ENABLE(pname, member) PH_STORED(pname, member), .is_switch = PH_CLIENT_SWITCH
#define PH_CONSTANT(pname, ...) .name = (pname), .initial = {__VA_ARGS__},                         \
    .count = sizeof((float[]){__VA_ARGS__}) / sizeof(float)
#define PH_COMPUTED(pname, values, function) .name = (pname), .count = (values), .compute = (function)
/* The member lies in element 0 of `array`, which has an element for each texture unit. */
#define PH_EACH_UNIT(array) .unit_stride = sizeof PH_MEMBER(array)[0]
#define PH_EACH_CLIENT_UNIT(array) PH_EACH_UNIT(array), .by_client_unit = true
/* clang-format on */

/* The row of that name, or NULL. */
const ph_variable *ph_find_variable(GLenum name);
void ph_variables_init(ph_context *gl);

/* The bytes that the variables in some groups take, and copies of them out of and into a context.
 */
typedef struct {
    GLbitfield server, client;
} ph_groups;
size_t ph_variables_size(ph_groups groups);
void ph_variables_save(const ph_context *gl, ph_groups groups, uint8_t *saved);
void ph_variables_restore(ph_context *gl, ph_groups groups, const uint8_t *saved);

void ph_get(ph_context *gl, GLenum name, ph_results results);
GLboolean ph_is_enabled(ph_context *gl, GLenum name);
void ph_enable(ph_context *gl, GLenum name, ph_switch kind, bool enabled);
void ph_hint(ph_context *gl, GLenum name, GLenum mode);

#endif
