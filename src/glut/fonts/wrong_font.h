#ifndef PH_GLUT_FONTS_WRONG_FONT_H
#define PH_GLUT_FONTS_WRONG_FONT_H

#include <stdatomic.h>
#include <stdio.h>

/* Once for each file that includes this, since text is drawn a character at a time, every frame. */
static inline void ph_report_wrong_font(const char *call, const char *expected)
{
    static atomic_flag reported = ATOMIC_FLAG_INIT;
    if (!atomic_flag_test_and_set(&reported))
        fprintf(stderr, "pinhole: %s: the font is not one of the %s fonts\n", call, expected);
}

#endif
