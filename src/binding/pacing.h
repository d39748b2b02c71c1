/* How many 60 Hz refreshes a swap waits for. GLUT and GLX share this. */
#ifndef PH_BINDING_PACING_H
#define PH_BINDING_PACING_H

#include <stdbool.h>

enum { PH_MAX_SWAP_INTERVAL = 60 };

/* By the environment, which overrules the program. */
bool ph_user_wants_no_waiting(void);

/* Of GLUT's windows. Setting returns 0, so that it can stand for glXSwapIntervalSGI. */
int ph_toolkit_swap_interval(void);
int ph_set_toolkit_swap_interval(int interval);

#endif
