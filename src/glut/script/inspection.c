#include "glut/script/inspection.h"

#include <pinhole/inspect.h>

#include "glut/script/pictures.h"
#include "glut/script/player.h"
#include "inspect/inspect.h"

enum { OVERVIEW_WIDTH = 800, OVERVIEW_HEIGHT = 600 };

void ph_script_prepare_inspection(const ph_script_statement *statement)
{
    const ph_script_command *command = statement->command;
    if (command->run == ph_script_trace || command->run == ph_script_counts ||
        command->run == ph_script_overview)
        ph_inspect_watch_new_contexts();
}

/* Makes the script's window current, and returns the one that was, or NULL. */
static ph_glut_window *enter(void)
{
    ph_glut_window *previous = ph_glut_find_window(ph_glut.current_window);
    ph_glut_make_current(ph_script_window());
    return previous;
}

/* The cause of a failure has been given already. */
static bool leave(ph_glut_window *previous, const ph_script_statement *statement, bool succeeded)
{
    (void)fflush(stdout);
    if (!succeeded)
        ph_script_fail("%s failed", statement->command->name);
    if (previous)
        ph_glut_make_current(previous);
    return true;
}

bool ph_script_vertex(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_window *previous = enter();
    const double *at = statement->reals;
    pinhole_journey journey;
    const bool followed = pinhole_follow_vertex(&journey, at[0], at[1], at[2], 1);
    if (followed)
        pinhole_print_journey(stdout, &journey);
    return leave(previous, statement, followed);
}

bool ph_script_trace(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_window *previous = enter();
    return leave(previous, statement, pinhole_print_trace(stdout));
}

bool ph_script_counts(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_window *previous = enter();
    return leave(previous, statement, pinhole_print_counts(stdout));
}

bool ph_script_overview(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_window *previous = enter();
    const int *size = statement->number_count ? statement->numbers
                                              : (const int[]){OVERVIEW_WIDTH, OVERVIEW_HEIGHT};
    return leave(previous, statement, pinhole_save_overview(statement->text, size[0], size[1]));
}

bool ph_script_depth(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_glut_window *previous = enter();
    return leave(previous, statement, pinhole_save_depth(statement->text, PINHOLE_DEPTH_STRETCHED));
}

bool ph_script_expect(const ph_script_statement *statement, int step)
{
    (void)step;
    ph_window_image *image = ph_script_screenshot(ph_script_window());
    const bool matches = ph_expect_pixmap(&image->pixmap, statement->text, statement->numbers[0],
                                          statement->numbers[1]);
    ph_glut.backend->destroy_image(image);
    return leave(NULL, statement, matches);
}
