/* The same sources and the same events: on Pinhole through a script, and on freeglut and Mesa in a
 * real window. Both must print the same and, but for edge pixels, show the same. */
#include "desktop.h"
#include "output.h"
#include "support/likeness.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { TOLERANCE = 3, ESCAPE = 27, LARGEST_PICTURE = 4 * 500 * 500 };

typedef struct {
    char output[OUTPUT_SIZE];
    uint8_t pixels[LARGEST_PICTURE];
    int width, height;
} outcome;

static outcome ours, theirs;

static void run_on_pinhole(const char *name, const char *arguments, const char *script)
{
    char text[OUTPUT_SIZE];
    snprintf(text, sizeof text, "%s\nsave compared.png", script);
    setenv("PINHOLE_SCRIPT", text, 1);
    snprintf(text, sizeof text, "'%s/%s' %s", EXAMPLES, name, arguments);
    read_output(popen(text, "r"), ours.output);

    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, "compared.png"));
    image.format = PNG_FORMAT_RGBA;
    assert_in_range(PNG_IMAGE_SIZE(image), 1, LARGEST_PICTURE);
    assert_true(png_image_finish_read(&image, NULL, ours.pixels, 0, NULL));
    ours.width = (int)image.width;
    ours.height = (int)image.height;
}

static bool window_is_black(void)
{
    desktop_look(theirs.pixels, ours.width, ours.height);
    for (int i = 0; i < 4 * ours.width * ours.height; i += 4)
        if (theirs.pixels[i] != 0)
            return false;
    return true;
}

static void play(const char *script)
{
    for (const char *line = script; *line; line = strchr(line, '\n') + 1) {
        if (strncmp(line, "key ", 4) == 0) {
            desktop_type(line[4]);
        } else {
            char *rest = NULL;
            const long x = strtol(line + strlen("click"), &rest, 10);
            desktop_click((int)x, (int)strtol(rest, NULL, 10));
        }
    }
}

static bool window_shows_our_picture(likeness *found)
{
    desktop_look(theirs.pixels, ours.width, ours.height);
    *found = compare_pictures(ours.pixels, theirs.pixels, ours.width, ours.height, TOLERANCE);
    const int area = ours.width * ours.height;
    return found->different <= area / 200 && found->unexplained <= area / 10000;
}

/* Each line of the script is a click or a key. */
static void compare(const char *name, const char *arguments, const char *script)
{
    run_on_pinhole(name, arguments, script);

    char command[OUTPUT_SIZE];
    snprintf(command, sizeof command, "./%s_mesa %s", name, arguments);
    FILE *program = popen(command, "r");
    desktop_attend(name);
    for (int turns = 0; window_is_black();)
        assert_true(keep_waiting(&turns));
    play(script);

    likeness found = {0};
    bool alike = false;
    for (int turns = 0; !alike && keep_waiting(&turns);)
        alike = window_shows_our_picture(&found);
    desktop_type(ESCAPE);
    read_output(program, theirs.output);
    print_message("%d pixels differ, %d not at an edge\n", found.different, found.unexplained);
    assert_true(alike);
    assert_string_equal(ours.output, theirs.output);
}

static void picks_across_the_window_and_the_picture_agree(void **state)
{
    (void)state;
    char script[OUTPUT_SIZE] = "";
    for (int y = 15; y < 200; y += 20)
        for (int x = 50; x < 310; x += 25)
            snprintf(script + strlen(script), sizeof script - strlen(script), "click %d %d\n", x,
                     y);
    compare("picking", "--parts", script);
    assert_non_null(strstr(ours.output, "(head)"));
    assert_non_null(strstr(ours.output, "snowman 3 (body)"));
}

static void the_planet_is_in_the_same_place_after_some_keys(void **state)
{
    (void)state;
    compare("planet", "", "key d\nkey d\nkey d\nkey D\nkey Y\nkey Y\nkey Y\nkey Y\nkey y\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(picks_across_the_window_and_the_picture_agree),
        cmocka_unit_test(the_planet_is_in_the_same_place_after_some_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
