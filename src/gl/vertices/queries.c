#include "gl/vertices/queries.h"

#include <stdlib.h>

enum { COUNTER_BITS = 32 };

struct ph_query {
    ph_shared shared;
    GLuint name;
    bool queued; /* drawing that counts into `samples` may be unfinished */
    _Atomic uint64_t samples;
};

static void destroy_query(ph_shared *query)
{
    free(query);
}

static ph_query *find_query(const ph_context *gl, GLuint name)
{
    return (ph_query *)ph_names_find(&gl->vertices.queries, name);
}

/* NULL when out of memory. */
static ph_query *create_query(ph_context *gl, GLuint name)
{
    ph_query *query = calloc(1, sizeof *query);
    if (!query)
        return NULL;
    ph_shared_init(&query->shared, destroy_query);
    query->name = name;
    if (ph_names_set(&gl->vertices.queries, name, &query->shared))
        return query;
    free(query);
    return NULL;
}

static void wait_for(ph_context *gl, ph_query *query)
{
    if (query->queued)
        ph_finish(gl);
    query->queued = false;
}

static void count_into(ph_context *gl, ph_query *query)
{
    gl->vertices.active_query = query;
    gl->samples_passed = query ? &query->samples : NULL;
    gl->stale |= PH_STALE_RASTER;
}

static bool check_target(ph_context *gl, GLenum target)
{
    if (target != GL_SAMPLES_PASSED)
        ph_bad_enum(gl, target, "GL_SAMPLES_PASSED");
    return target == GL_SAMPLES_PASSED;
}

void ph_delete_queries(ph_context *gl, GLsizei count, const GLuint *names)
{
    if (count < 0)
        ph_error(gl, GL_INVALID_VALUE, "the count is negative");
    for (GLsizei i = 0; names && i < count; i++) {
        ph_query *query = find_query(gl, names[i]);
        if (query) {
            if (query == gl->vertices.active_query)
                count_into(gl, NULL);
            wait_for(gl, query);
        }
        ph_names_remove(&gl->vertices.queries, names[i], 1);
    }
}

void ph_begin_query(ph_context *gl, GLenum target, GLuint name)
{
    if (!check_target(gl, target))
        return;
    if (gl->vertices.active_query || name == 0) {
        ph_error(gl, GL_INVALID_OPERATION,
                 name == 0 ? "0 cannot name a query" : "a query is in progress");
        return;
    }
    ph_query *query = find_query(gl, name);
    if (!query)
        query = create_query(gl, name);
    if (!query) {
        ph_out_of_memory(gl, "the query");
        return;
    }
    wait_for(gl, query);
    query->samples = 0;
    query->queued = true;
    count_into(gl, query);
}

void ph_end_query(ph_context *gl, GLenum target)
{
    if (!check_target(gl, target))
        return;
    if (gl->vertices.active_query)
        count_into(gl, NULL);
    else
        ph_error(gl, GL_INVALID_OPERATION, "no query is in progress");
}

void ph_get_query(ph_context *gl, GLenum target, GLenum name, GLint *result)
{
    const ph_query *active = gl->vertices.active_query;
    if (!check_target(gl, target))
        return;
    if (name == GL_QUERY_COUNTER_BITS)
        *result = COUNTER_BITS;
    else if (name == GL_CURRENT_QUERY)
        *result = active ? (GLint)active->name : 0;
    else
        ph_bad_enum(gl, name, "a parameter of a query target");
}

/* Asking whether the result is available makes it so. */
void ph_get_query_object(ph_context *gl, GLuint id, GLenum name, ph_results results)
{
    ph_query *query = find_query(gl, id);
    if (!query) {
        ph_error(gl, GL_INVALID_OPERATION, "%u is not a query that has been begun", id);
    } else if (query == gl->vertices.active_query) {
        ph_error(gl, GL_INVALID_OPERATION, "query %u is in progress", id);
    } else if (name != GL_QUERY_RESULT && name != GL_QUERY_RESULT_AVAILABLE) {
        ph_bad_enum(gl, name, "a parameter of a query");
    } else {
        wait_for(gl, query);
        const double samples = ph_clamp((double)query->samples, 0, UINT32_MAX);
        ph_result(results, 0, name == GL_QUERY_RESULT ? samples : GL_TRUE);
    }
}
