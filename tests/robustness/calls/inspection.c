#include <pinhole/inspect.h>
#include <stdio.h>
#include <unistd.h>

#include "calls.h"

unsigned overviews_saved;

static FILE *nowhere(void)
{
    static FILE *stream;
    return stream ? stream : (stream = fopen("/dev/null", "w"));
}

/* In the working folder, which other sessions may share. Valid until the next call. */
static const char *file_named(const char *ending)
{
    static char path[64];
    snprintf(path, sizeof path, "calls-%ld%s", (long)getpid(), ending);
    return path;
}

static void follow_a_vertex(void)
{
    const double *v = lend(READ, GL_DOUBLE, 4);
    pinhole_journey journey;
    if (pinhole_follow_vertex(&journey, v[0], v[1], v[2], v[3]))
        pinhole_print_journey(nowhere(), &journey);
}

static void read_the_record(void)
{
    pinhole_frame_counts(&(pinhole_counts){0});
    pinhole_print_counts(nowhere());
    pinhole_trace_step(&(pinhole_matrix_step){.depth = 0}, take_int());
    pinhole_print_trace(nowhere());
}

static void save_an_overview(void)
{
    const int width = take_count(64, 100), height = take_count(64, 100);
    overviews_saved += pinhole_save_overview(file_named(".png"), width, height);
}

static void save_and_compare(void)
{
    if (take_one_in(2))
        pinhole_save_depth(file_named(".png"), (pinhole_depth_scale)take_between(0, 1));
    else
        pinhole_save_color(file_named(".png"));
    const int tolerance = take_between(0, 255);
    pinhole_expect_picture(file_named(".png"), tolerance, take_int());
}

static void start_or_stop_watching(void)
{
    pinhole_watch(!take_one_in(4));
}

void inspect(void)
{
    static void (*const ways[])(void) = {follow_a_vertex, read_the_record, save_an_overview,
                                         save_and_compare, start_or_stop_watching};
    ways[take_below(PH_COUNT(ways))]();
    remove(file_named(".png"));
    remove(file_named(".actual.png"));
    remove(file_named(".diff.png"));
}
