#include "probe.h"

#include <GL/osmesa.h>
#include <string.h>

enum { MOST_PRIMITIVES = 1 << 15, VERTEX_VALUES = sizeof(probed_vertex) / sizeof(GLfloat) };

static GLfloat values[MOST_PRIMITIVES * (2 + 3 * VERTEX_VALUES)];
static primitive primitives[MOST_PRIMITIVES];
static int primitive_count;

void probe_start(void)
{
    fixture_use_window_coordinates();
    glFeedbackBuffer(sizeof values / sizeof *values, GL_4D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
}

int probe_stop(void)
{
    const GLint count = glRenderMode(GL_RENDER);
    assert_true(count >= 0);
    primitive_count = 0;
    for (const GLfloat *value = values; value < values + count;) {
        assert_true(primitive_count < MOST_PRIMITIVES);
        primitive *found = &primitives[primitive_count++];
        found->token = (GLenum)*value++;
        if (found->token == GL_POLYGON_TOKEN)
            found->count = (int)*value++;
        else
            found->count =
                found->token == GL_LINE_TOKEN || found->token == GL_LINE_RESET_TOKEN ? 2 : 1;
        memcpy(found->vertices, value,
               sizeof(probed_vertex) * (found->count < 4 ? found->count : 4));
        value += found->count * VERTEX_VALUES;
    }
    return primitive_count;
}

const primitive *probed(int i)
{
    assert_true(i < primitive_count);
    return &primitives[i];
}

void draw_point(GLfloat x, GLfloat y)
{
    glBegin(GL_POINTS);
    glVertex2f(x, y);
    glEnd();
}

void rebind_context(void)
{
    static GLuint other_pixel;
    OSMesaContext ours = OSMesaGetCurrentContext(), other = OSMesaCreateContext(OSMESA_RGBA, NULL);
    GLint width, height, format;
    void *pixels;
    assert_true(OSMesaGetColorBuffer(ours, &width, &height, &format, &pixels));
    assert_true(OSMesaMakeCurrent(other, &other_pixel, GL_UNSIGNED_BYTE, 1, 1));
    assert_true(OSMesaMakeCurrent(ours, pixels, GL_UNSIGNED_BYTE, width, height));
    OSMesaDestroyContext(other);
}

GLint get_integer(GLenum name)
{
    GLint results[4] = {-12345};
    glGetIntegerv(name, results);
    return results[0];
}

const GLfloat *get_floats(GLenum name)
{
    static GLfloat results[16];
    memset(results, 0x7F, sizeof results);
    glGetFloatv(name, results);
    return results;
}

void check_floats(const GLfloat *actual, const double *expected, size_t count, const char *file,
                  int line)
{
    for (size_t i = 0; i < count; i++)
        check_near(actual[i], expected[i], 1e-4, file, line);
}
