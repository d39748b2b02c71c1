/* OpenGL 1.5, section 6.1: everything that is driven by the tables of variables. */
#include "gl/variables.h"

#include <stdlib.h>
#include <string.h>

enum { INDEX_BITS = 10, INDEX_SLOTS = 1 << INDEX_BITS, MOST_VALUES = 16 };

/* Bytes of the context that the same attribute groups save. */
typedef struct {
    uint32_t offset, size;
    ph_groups groups;
} span;

static const ph_variable_table *const tables[] = {&ph_state_variables, &ph_vertex_variables,
                                                  &ph_pixel_variables};

/* Made from the tables once: a hash table by name, and the spans. The rows fill about a third of
 * each. */
static const ph_variable *by_name[INDEX_SLOTS];
static span spans[INDEX_SLOTS];
static size_t span_count;

PH_INLINE const ph_variable **slot_for(GLenum name)
{
    uint32_t i = name * 0x9E3779B1U >> (32 - INDEX_BITS);
    while (by_name[i] && by_name[i]->name != name)
        i = (i + 1) % INDEX_SLOTS;
    return &by_name[i];
}

const ph_variable *ph_find_variable(GLenum name)
{
    return *slot_for(name);
}

static int copies_of(const ph_variable *row)
{
    return row->unit_stride ? PH_TEXTURE_UNITS : 1;
}

static size_t offset_of(const ph_variable *row, int unit)
{
    return row->offset + (size_t)unit * row->unit_stride;
}

/* The copy that commands and queries refer to. */
PH_INLINE void *storage_of(ph_context *gl, const ph_variable *row)
{
    const int unit = row->by_client_unit ? gl->vertices.arrays.client_unit : gl->textures.active;
    return (char *)gl + offset_of(row, unit);
}

static int count_of(const ph_variable *row)
{
    static const uint8_t log2_size[] = {
        [PH_TYPE_BYTE] = 0, [PH_TYPE_USHORT] = 1, [PH_TYPE_INT] = 2,
        [PH_TYPE_UINT] = 2, [PH_TYPE_FLOAT] = 2,  [PH_TYPE_DOUBLE] = 3};
    return row->count ? row->count : row->size >> log2_size[row->type];
}

static void store(void *storage, ph_variable_type type, int i, float value)
{
    switch (type) {
    case PH_TYPE_BYTE:
        ((GLubyte *)storage)[i] = (GLubyte)(int)value;
        break;
    case PH_TYPE_USHORT:
        ((GLushort *)storage)[i] = (GLushort)(int)value;
        break;
    case PH_TYPE_INT:
    case PH_TYPE_UINT:
        ((GLint *)storage)[i] = (GLint)value;
        break;
    case PH_TYPE_FLOAT:
        ((float *)storage)[i] = value;
        break;
    case PH_TYPE_DOUBLE:
        ((double *)storage)[i] = value;
    }
}

/* A mask keeps its bits when it is asked for as an integer. */
static double load(const void *storage, ph_variable_type type, int i, GLenum result_type)
{
    switch (type) {
    case PH_TYPE_BYTE:
        return ((const GLubyte *)storage)[i];
    case PH_TYPE_USHORT:
        return ((const GLushort *)storage)[i];
    case PH_TYPE_INT:
    case PH_TYPE_UINT:
        if (type == PH_TYPE_INT || result_type == GL_INT)
            return ((const GLint *)storage)[i];
        return ((const GLuint *)storage)[i];
    case PH_TYPE_FLOAT:
        return ((const float *)storage)[i];
    default:
        return ((const double *)storage)[i];
    }
}

static void index_row(const ph_variable *row)
{
    if (row->name != 0)
        *slot_for(row->name) = row;
    const GLbitfield implied = row->is_switch == PH_SERVER_SWITCH ? GL_ENABLE_BIT : 0;
    const ph_groups groups = {row->groups | implied, row->client_groups};
    for (int unit = 0; (groups.server || groups.client) && unit < copies_of(row); unit++)
        spans[span_count++] = (span){(uint32_t)offset_of(row, unit), row->size, groups};
}

static int compare_spans(const void *a, const void *b)
{
    return (int)((const span *)a)->offset - (int)((const span *)b)->offset;
}

static void join_spans(void)
{
    qsort(spans, span_count, sizeof *spans, compare_spans);
    span *last = spans;
    for (const span *next = spans + 1; next < spans + span_count; next++) {
        if (next->offset == last->offset + last->size &&
            next->groups.server == last->groups.server &&
            next->groups.client == last->groups.client)
            last->size += next->size;
        else
            *++last = *next;
    }
    span_count = last + 1 - spans;
}

static void index_tables(void)
{
    for (size_t t = 0; t < PH_COUNT(tables); t++)
        for (size_t i = 0; i < tables[t]->count; i++)
            index_row(&tables[t]->rows[i]);
    join_spans();
}

static void set_initial_value(ph_context *gl, const ph_variable *row)
{
    for (int i = 0; row->size != 0 && i < (int)PH_COUNT(row->initial); i++)
        for (int unit = 0; row->initial[i] != 0 && unit < copies_of(row); unit++)
            store((char *)gl + offset_of(row, unit), row->type, i, row->initial[i]);
}

void ph_variables_init(ph_context *gl)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, index_tables);
    for (size_t t = 0; t < PH_COUNT(tables); t++)
        for (size_t i = 0; i < tables[t]->count; i++)
            set_initial_value(gl, &tables[t]->rows[i]);
}

static bool is_in(const span *bytes, ph_groups groups)
{
    return (bytes->groups.server & groups.server) | (bytes->groups.client & groups.client);
}

size_t ph_variables_size(ph_groups groups)
{
    size_t size = 0;
    for (const span *bytes = spans; bytes < spans + span_count; bytes++)
        size += is_in(bytes, groups) ? bytes->size : 0;
    return size;
}

void ph_variables_save(const ph_context *gl, ph_groups groups, uint8_t *saved)
{
    for (const span *bytes = spans; bytes < spans + span_count; bytes++) {
        if (is_in(bytes, groups)) {
            memcpy(saved, (const char *)gl + bytes->offset, bytes->size);
            saved += bytes->size;
        }
    }
}

void ph_variables_restore(ph_context *gl, ph_groups groups, const uint8_t *saved)
{
    for (const span *bytes = spans; bytes < spans + span_count; bytes++) {
        if (is_in(bytes, groups)) {
            memcpy((char *)gl + bytes->offset, saved, bytes->size);
            saved += bytes->size;
        }
    }
}

void ph_get(ph_context *gl, GLenum name, ph_results results)
{
    const ph_variable *row = *slot_for(name);
    if (!row) {
        ph_bad_enum(gl, name, "a state variable");
        return;
    }
    if (!results.data)
        return;
    double values[MOST_VALUES];
    const int count = count_of(row);
    if (row->compute)
        row->compute(gl, name, values);
    else if (row->size && row->type == PH_TYPE_DOUBLE)
        memcpy(values, storage_of(gl, row), count * sizeof *values);
    else
        for (int i = 0; i < count; i++)
            values[i] =
                row->size ? load(storage_of(gl, row), row->type, i, results.type) : row->initial[i];
    /* Some programs read the modelview matrix back for every object. */
    if (results.type == GL_FLOAT)
        for (int i = 0; i < count; i++)
            ((GLfloat *)results.data)[i] = (GLfloat)values[i];
    else if (results.type == GL_DOUBLE)
        memcpy(results.data, values, count * sizeof *values);
    else
        for (int i = 0; i < count; i++)
            (row->normalized ? ph_result_normalized : ph_result)(results, i, values[i]);
}

GLboolean ph_is_enabled(ph_context *gl, GLenum name)
{
    const ph_variable *row = *slot_for(name);
    if (row && row->is_switch)
        return *(const bool *)storage_of(gl, row);
    ph_bad_enum(gl, name, "something that can be enabled");
    return GL_FALSE;
}

void ph_enable(ph_context *gl, GLenum name, ph_switch kind, bool enabled)
{
    const ph_variable *row = *slot_for(name);
    /* GL_EXT_vertex_array lets glEnable take the arrays too. */
    if (!row || !row->is_switch || (kind == PH_CLIENT_SWITCH && row->is_switch != kind)) {
        ph_bad_enum(gl, name,
                    kind == PH_CLIENT_SWITCH ? "a vertex array" : "something that glEnable takes");
        return;
    }
    bool *flag = storage_of(gl, row);
    if (*flag == enabled)
        return;
    if (row->stale)
        ph_draw_pending(gl);
    if (name == GL_COLOR_MATERIAL)
        ph_settle_materials(gl);
    *flag = enabled;
    gl->stale |= row->stale;
}

void ph_hint(ph_context *gl, GLenum name, GLenum mode)
{
    const ph_variable *row = *slot_for(name);
    if (!row || row->groups != GL_HINT_BIT)
        ph_bad_enum(gl, name, "something to give a hint about");
    else if (PH_CHECK_ENUM(gl, mode, "a hint", GL_FASTEST, GL_NICEST, GL_DONT_CARE))
        *(GLenum *)storage_of(gl, row) = mode;
}
