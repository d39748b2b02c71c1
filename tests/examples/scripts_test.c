/* Every example, found by its source file, plays its script and has nothing to be explained. */
#include <glob.h>

#include "image/png.h"
#include "output.h"
#include "png/scratch.h"

/* Returns what the example prints. Standard error must stay empty. */
static const char *play(const char *name, const char *script)
{
    static char output[OUTPUT_SIZE];
    char command[OUTPUT_SIZE], errors[OUTPUT_SIZE];
    assert_int_equal(setenv("PINHOLE_EXPLAIN", "1", 1), 0);
    assert_int_equal(setenv("PINHOLE_SCRIPT", script, 1), 0);
    (void)snprintf(command, sizeof command, "'%s/%s' 2>&1 >output.txt", EXAMPLES, name);
    read_output(popen(command, "r"), errors);
    if (*errors)
        fail_msg("%s said:\n%s", name, errors);
    read_output(popen("cat output.txt", "r"), output);
    return output;
}

static ph_png_image load(const char *path)
{
    ph_png_image image;
    ph_png_error error;
    if (!ph_png_load(path, &image, &error))
        fail_msg("%s", error.text);
    return image;
}

static size_t bytes_of(const ph_pixmap *picture)
{
    return (size_t)picture->width * picture->height * 4;
}

/* A line of captions alone covers less than the hundredth that is asked for. */
static void assert_something_is_drawn(const char *path, const ph_pixmap *picture)
{
    size_t drawn = 0;
    for (size_t i = 0; i < bytes_of(picture); i += 4)
        drawn += memcmp(picture->bottom_row + i, picture->bottom_row, 4) != 0;
    if (drawn * 4 < bytes_of(picture) / 100)
        fail_msg("%s has only %zu pixels that differ from its corner", path, drawn);
}

/* Two saves that are alike would mean that the keys between them did nothing. */
static void check_pictures(void)
{
    glob_t saved;
    ph_png_image previous = {0};
    assert_int_equal(glob("*.png", 0, NULL, &saved), 0);
    for (size_t i = 0; i < saved.gl_pathc; i++) {
        const ph_png_image image = load(saved.gl_pathv[i]);
        const size_t size = bytes_of(&image.pixmap);
        assert_something_is_drawn(saved.gl_pathv[i], &image.pixmap);
        if (i > 0 && size == bytes_of(&previous.pixmap) &&
            memcmp(image.pixmap.bottom_row, previous.pixmap.bottom_row, size) == 0)
            fail_msg("%s is the same as %s", saved.gl_pathv[i], saved.gl_pathv[i - 1]);
        ph_png_image_free(&previous);
        previous = image;
    }
    ph_png_image_free(&previous);
    globfree(&saved);
}

static void for_each_example(void (*check)(const char *name))
{
    glob_t sources;
    assert_int_equal(glob(EXAMPLE_SOURCES "/*.c", 0, NULL, &sources), 0);
    for (size_t i = 0; i < sources.gl_pathc; i++) {
        char *name = strrchr(sources.gl_pathv[i], '/') + 1;
        *strrchr(name, '.') = '\0';
        print_message("%s\n", name);
        check(name);
        visit_files(true);
    }
    globfree(&sources);
}

static void check_own_script(const char *name)
{
    char script[OUTPUT_SIZE];
    (void)snprintf(script, sizeof script, "@%s/%s.script", EXAMPLE_SOURCES, name);
    play(name, script);
    check_pictures();
}

static void check_tiny_window(const char *name)
{
    play(name, "resize 1 1; click 0 0; key left; resize 3 200; resize 200 3; key escape");
}

static void every_example_plays_its_script_draws_and_is_silent(void **state)
{
    (void)state;
    for_each_example(check_own_script);
}

static void every_example_is_silent_in_a_tiny_window(void **state)
{
    (void)state;
    for_each_example(check_tiny_window);
}

static void nested_names_tell_the_robot_the_limb_and_the_part(void **state)
{
    (void)state;
    assert_string_equal(
        play("picking-parts", "click 240 238; click 160 95; click 430 175; click 350 350"),
        "You picked robot 1 > left arm > hand\n"
        "You picked robot 0 > head\n"
        "You picked robot 2 > body\n"
        "You didn't click a robot!\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(every_example_plays_its_script_draws_and_is_silent),
        scratch_test(every_example_is_silent_in_a_tiny_window),
        scratch_test(nested_names_tell_the_robot_the_limb_and_the_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
