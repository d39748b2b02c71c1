#include "glut/shapes/mesh.h"

#include "binding/binding.h"
#include "glut/shapes/shapes.h"

int ph_shapes_show_normals;

static void unbind_buffer(GLenum target, GLenum binding)
{
    GLint buffer = 0;
    glGetIntegerv(binding, &buffer);
    if (buffer != 0)
        ((void(GLAPIENTRY *)(GLenum, GLuint))ph_gl_proc_address("glBindBuffer"))(target, 0);
}

static GLint saved_array_states(void)
{
    GLint depth = 0;
    glGetIntegerv(GL_CLIENT_ATTRIB_STACK_DEPTH, &depth);
    return depth;
}

bool ph_mesh_begin(const ph_shape_vertex *vertices, const GLfloat *texture_coordinates)
{
    const GLint before = saved_array_states();
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    if (saved_array_states() == before)
        return false;
    unbind_buffer(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING);
    unbind_buffer(GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING);
    GLint units = 0;
    glGetIntegerv(GL_MAX_TEXTURE_UNITS, &units);
    while (units-- > 0) {
        glClientActiveTexture(GL_TEXTURE0 + (GLenum)units);
        glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    glInterleavedArrays(GL_N3F_V3F, 0, vertices); /* which disables the remaining arrays */
    if (texture_coordinates) {
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(2, GL_FLOAT, 0, texture_coordinates);
    }
    return true;
}

void ph_mesh_end(void)
{
    glPopClientAttrib();
}

static void draw_normals(const ph_shape_vertex *vertices, int count)
{
    static const GLfloat length = 0.25F;
    GLfloat color[4] = {0};
    glGetFloatv(GL_CURRENT_COLOR, color);
    glPushAttrib(GL_CURRENT_BIT | GL_LIGHTING_BIT);
    glColor4f(1 - color[0], 1 - color[1], 1 - color[2], color[3]);
    glBegin(GL_LINES);
    for (const ph_shape_vertex *v = vertices; v < vertices + count; v++) {
        glVertex3fv(v->position);
        glVertex3f(v->position[0] + length * v->normal[0], v->position[1] + length * v->normal[1],
                   v->position[2] + length * v->normal[2]);
    }
    glEnd();
    glPopAttrib();
}

void ph_mesh_draw_triangles(const ph_shape_vertex *vertices, int vertex_count,
                            const GLushort *indices, int index_count)
{
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_SHORT, indices);
    if (ph_shapes_show_normals)
        draw_normals(vertices, vertex_count);
}
