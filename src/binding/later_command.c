/* Binaries link the commands of later versions directly, and check the version before they call
 * one. The loader wants them all, so the shared object gives their names to this function. */
#include "gl/context.h"

#ifdef __ELF__
/* Its aliases take on its visibility. The version script hides this name. */
__attribute__((visibility("default"))) intptr_t ph_later_command(void);

static void refuse(ph_context *gl, const void *arguments)
{
    (void)arguments;
    ph_error(gl, GL_INVALID_OPERATION, "Pinhole has no shaders and no framebuffer objects");
}

intptr_t ph_later_command(void)
{
    static const ph_command command = {"a command from after OpenGL 1.5", "", refuse,
                                       .flags = PH_LAZY};
    ph_dispatch(&command, "", __builtin_return_address(0));
    return 0;
}
#endif
