/* Links a command of OpenGL 2.0, as programs with an optional shader path do. */
#include <GL/osmesa.h>

GLuint glCreateProgram(void);

int main(void)
{
    GLuint pixel;
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, 0), &pixel, GL_UNSIGNED_BYTE, 1, 1);
    return glCreateProgram() != 0 || glGetError() != GL_INVALID_OPERATION;
}
