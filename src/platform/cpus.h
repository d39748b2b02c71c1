/* How many processors this process may really use. */
#ifndef PH_PLATFORM_CPUS_H
#define PH_PLATFORM_CPUS_H

/* At least 1. On Linux, the affinity mask and a container's CPU quota both count. */
int ph_usable_cpus(void);

#endif
