/* Succeeds if OSMesa draws, and it is Pinhole's. */
#include <GL/osmesa.h>
#include <string.h>

int main(void)
{
    static const GLubyte green[4] = {0, 255, 0, 255};
    GLubyte pixel[4] = {0};
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixel, GL_UNSIGNED_BYTE, 1, 1))
        return 1;
    glColor4ubv(green);
    glRectf(-1, -1, 1, 1);
    glFinish();
    return memcmp(pixel, green, 4) != 0 ||
           strncmp((const char *)glGetString(GL_RENDERER), "Pinhole", 7) != 0;
}
