/* Tells GLX itself from the stand-ins that serve loaders such as GLEW. */
#include <GL/glx.h>
#include <stdio.h>

int main(void)
{
#ifdef MAKES_CONTEXTS
    if (glXGetCurrentContext())
        return 1;
#endif
    if (!glXGetProcAddressARB((const GLubyte *)"glBegin"))
        return 1;
    puts(glXGetProcAddressARB((const GLubyte *)"glXCreatePbuffer") ? "all of GLX" : "some of GLX");
    return 0;
}
