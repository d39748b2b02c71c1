// Links only if each header gives its functions C linkage.
#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>
#include <GL/osmesa.h>

int main()
{
    glFlush();
    glBindBufferARB(GL_ARRAY_BUFFER, 0);
    gluOrtho2D(0, 1, 0, 1);
    return OSMesaGetCurrentContext() != 0;
}
