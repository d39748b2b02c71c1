/* Runs each test in an empty folder of its own. */
#ifndef PNG_SCRATCH_H
#define PNG_SCRATCH_H

#include <dirent.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/test.h"

#define scratch_test(function)                                                                     \
    cmocka_unit_test_setup_teardown(function, enter_scratch, leave_scratch)

static char scratch_name[32];

static inline int visit_files(bool removing)
{
    DIR *folder = opendir(".");
    int count = 0;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            count++;
            if (removing)
                remove(entry->d_name);
        }
    }
    return folder && closedir(folder) == 0 ? count : -1;
}

static inline int count_files(void)
{
    return visit_files(false);
}

static inline int enter_scratch(void **state)
{
    (void)state;
    snprintf(scratch_name, sizeof scratch_name, "scratch-XXXXXX");
    return mkdtemp(scratch_name) ? chdir(scratch_name) : -1;
}

static inline int leave_scratch(void **state)
{
    (void)state;
    visit_files(true);
    return chdir("..") || rmdir(scratch_name);
}

#endif
