#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): libc's switch for sched_getaffinity   \
                     */
#include "platform/cpus.h"

#if defined(__linux__)
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_SIZE = 512 };

/* The first two numbers in a file; 0 for each that is missing. */
static void read_numbers(const char *folder, const char *name, long numbers[2])
{
    char text[2 * PATH_SIZE];
    snprintf(text, sizeof text, "/sys/fs/cgroup%s/%s", folder, name);
    FILE *file = fopen(text, "re");
    char *next = file ? fgets(text, sizeof text, file) : NULL;
    for (int i = 0; i < 2; i++)
        numbers[i] = next ? strtol(next, &next, 10) : 0;
    if (file)
        fclose(file);
}

static long within_quota(long cpus, long quota, long period)
{
    return quota > 0 && period > 0 && quota / period < cpus ? (quota + period - 1) / period : cpus;
}

/* This process's version 2 control group, or the root. */
static void find_group(char group[PATH_SIZE])
{
    char line[PATH_SIZE];
    FILE *file = fopen("/proc/self/cgroup", "re");
    group[0] = '\0';
    while (file && fgets(line, sizeof line, file))
        if (strncmp(line, "0::", 3) == 0)
            snprintf(group, PATH_SIZE, "%.*s", (int)strcspn(line + 3, "\n"), line + 3);
    if (file)
        fclose(file);
}

int ph_usable_cpus(void)
{
    cpu_set_t allowed;
    long cpus = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed)
                                                                    : sysconf(_SC_NPROCESSORS_ONLN);
    long quota[2], period[2];
    read_numbers("/cpu", "cpu.cfs_quota_us", quota);
    read_numbers("/cpu", "cpu.cfs_period_us", period);
    cpus = within_quota(cpus, quota[0], period[0]);

    char group[PATH_SIZE];
    find_group(group);
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        *end = '\0';
        read_numbers(group, "cpu.max", quota);
        cpus = within_quota(cpus, quota[0], quota[1]);
    }
    return cpus < 1 ? 1 : (int)cpus;
}
#elif defined(_WIN32)
#include <pthread.h>

int ph_usable_cpus(void)
{
    return pthread_num_processors_np();
}
#else
#include <unistd.h>

int ph_usable_cpus(void)
{
    const long cpus = sysconf(_SC_NPROCESSORS_ONLN);
    return cpus < 1 ? 1 : (int)cpus;
}
#endif
