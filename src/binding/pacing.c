#include "binding/pacing.h"

#include <stdlib.h>
#include <string.h>

#include "platform/compiler.h"

static _Atomic int toolkit_interval = 1;

/* Besides our own switch, those of Mesa's and NVIDIA's drivers. */
bool ph_user_wants_no_waiting(void)
{
    static const char *const switches[] = {"PINHOLE_VSYNC", "vblank_mode", "__GL_SYNC_TO_VBLANK"};
    for (size_t i = 0; i < PH_COUNT(switches); i++) {
        const char *value = getenv(switches[i]);
        if (value && *value)
            return strcmp(value, "0") == 0;
    }
    return false;
}

int ph_toolkit_swap_interval(void)
{
    return toolkit_interval;
}

int ph_set_toolkit_swap_interval(int interval)
{
    toolkit_interval = interval < 0                      ? 0
                       : interval > PH_MAX_SWAP_INTERVAL ? PH_MAX_SWAP_INTERVAL
                                                         : interval;
    return 0;
}
