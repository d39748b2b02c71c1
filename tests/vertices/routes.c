#include "routes.h"

#include <stddef.h>

static const GLenum arrays[] = {GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY,
                                GL_EDGE_FLAG_ARRAY};

static void give_vertices(const route_vertex *vertices, int count)
{
    for (int i = 0; i < count; i++) {
        glTexCoord2fv(vertices[i].texcoord);
        glColor4ubv(vertices[i].color);
        glEdgeFlag(vertices[i].edge);
        glVertex3fv(vertices[i].position);
    }
}

/* NOLINTNEXTLINE(performance-no-int-to-ptr): a buffer object's offsets are passed as pointers */
#define MEMBER(base, member) ((const void *)((size_t)(base) + offsetof(route_vertex, member)))

static void enable_arrays(const route_vertex *base)
{
    glVertexPointer(3, GL_FLOAT, sizeof *base, MEMBER(base, position));
    glTexCoordPointer(2, GL_FLOAT, sizeof *base, MEMBER(base, texcoord));
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *base, MEMBER(base, color));
    glEdgeFlagPointer(sizeof *base, MEMBER(base, edge));
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        glEnableClientState(arrays[i]);
}

/* Stores vertex i at i * step, which visits every slot if `step` is odd. */
static void send_indexed(GLenum mode, const route_vertex *vertices, int count, GLuint step)
{
    static route_vertex slots[MOST_ROUTE_VERTICES];
    static GLuint indices[MOST_ROUTE_VERTICES];
    for (int i = 0; i < count; i++) {
        indices[i] = (GLuint)i * step % MOST_ROUTE_VERTICES;
        slots[indices[i]] = vertices[i];
    }
    enable_arrays(slots);
    glDrawElements(mode, count, GL_UNSIGNED_INT, indices);
}

static void send_from_buffers(GLenum mode, const route_vertex *vertices, int count)
{
    static GLushort indices[MOST_ROUTE_VERTICES];
    for (int i = 0; i < count; i++)
        indices[i] = (GLushort)i;
    GLuint buffers[2];
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, count * (GLsizeiptr)sizeof *vertices, vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, count * (GLsizeiptr)sizeof *indices, indices,
                 GL_STATIC_DRAW);
    enable_arrays(NULL);
    glDrawRangeElements(mode, 0, (GLuint)count, count, GL_UNSIGNED_SHORT, NULL);
    glDeleteBuffers(2, buffers);
}

static void send_in_list(GLenum list_mode, route way, GLenum mode, const route_vertex *vertices,
                         int count)
{
    const GLuint list = glGenLists(1);
    glNewList(list, list_mode);
    send_block(way, mode, vertices, count);
    glEndList();
    if (list_mode == GL_COMPILE)
        glCallList(list);
    glDeleteLists(list, 1);
}

static void send_split(GLenum mode, const route_vertex *vertices, int count)
{
    const GLuint lists = glGenLists(2);
    glNewList(lists, GL_COMPILE);
    glBegin(mode);
    give_vertices(vertices, count / 2);
    glEndList();
    glNewList(lists + 1, GL_COMPILE);
    give_vertices(vertices + count / 2, count - count / 2);
    glEnd();
    glEndList();
    glCallList(lists);
    glCallList(lists + 1);
    glDeleteLists(lists, 2);
}

void send_block(route way, GLenum mode, const route_vertex *vertices, int count)
{
    enum { SCATTERING_STEP = 2731 };
    switch (way) {
    case IMMEDIATE:
        glBegin(mode);
        give_vertices(vertices, count);
        glEnd();
        break;
    case ARRAY_ELEMENTS:
        enable_arrays(vertices);
        glBegin(mode);
        for (int i = 0; i < count; i++)
            glArrayElement(i);
        glEnd();
        break;
    case DRAW_ARRAYS:
        enable_arrays(vertices);
        glDrawArrays(mode, 0, count);
        break;
    case DENSE_INDICES:
    case SCATTERED_INDICES:
        send_indexed(mode, vertices, count, way == DENSE_INDICES ? 1 : SCATTERING_STEP);
        break;
    case BUFFER_OBJECTS:
        send_from_buffers(mode, vertices, count);
        break;
    case LISTED_IMMEDIATE:
        send_in_list(GL_COMPILE, IMMEDIATE, mode, vertices, count);
        break;
    case LISTED_ARRAYS:
        send_in_list(GL_COMPILE, DRAW_ARRAYS, mode, vertices, count);
        break;
    case LISTED_INDICES:
        send_in_list(GL_COMPILE, SCATTERED_INDICES, mode, vertices, count);
        break;
    case SPLIT_LISTS:
        send_split(mode, vertices, count);
        break;
    default:
        send_in_list(GL_COMPILE_AND_EXECUTE, IMMEDIATE, mode, vertices, count);
    }
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        glDisableClientState(arrays[i]);
    glEdgeFlag(GL_TRUE);
}
