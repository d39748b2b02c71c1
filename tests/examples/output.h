/* Reads what an example prints. */
#ifndef EXAMPLES_OUTPUT_H
#define EXAMPLES_OUTPUT_H

#include "support/test.h"

#include <stdio.h>

enum { OUTPUT_SIZE = 4096 };

/* Waits for a program from popen, which must succeed. */
static inline void read_output(FILE *program, char output[OUTPUT_SIZE])
{
    assert_non_null(program);
    output[fread(output, 1, OUTPUT_SIZE - 1, program)] = '\0';
    assert_int_equal(pclose(program), 0);
}

#endif
