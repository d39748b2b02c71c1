/* Scripts and GLUT's strings, as text. */
#include "support/test.h"

#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>

#include "glut/script/pictures.h"
#include "glut/script/script.h"
#include "glut/strings.h"
#include "glut_fuzz.h"
#include "support/random.h"

/* Each statement as "line:name(numbers)key{text}", or the error with its line. */
static const char *summary(const char *script)
{
    static char text[2048];
    FILE *out = fmemopen(text, sizeof text, "w");
    ph_script_reader reader = {.cursor = script, .line = 1};
    ph_script_statement statement;
    ph_script_result result;
    while ((result = ph_script_read(&reader, &statement)) == PH_SCRIPT_STATEMENT) {
        (void)fprintf(out, "%d:%s", statement.line, statement.command->name);
        for (int i = 0; i < statement.number_count; i++)
            (void)fprintf(out, " %d", statement.numbers[i]);
        if (statement.key.code || statement.key.modifiers)
            (void)fprintf(out, " %s%d/%d", statement.key.special ? "special " : "",
                          statement.key.code, statement.key.modifiers);
        (void)fprintf(out, *statement.text ? " {%s}|" : "%s|", statement.text);
    }
    (void)fprintf(out, result == PH_SCRIPT_ERROR ? "error %d: %s" : "end", reader.line,
                  reader.error);
    (void)fclose(out);
    return text;
}

static void assert_refused(const char *script, const char *message)
{
    if (!strstr(summary(script), message))
        fail_msg("%s gave %s", script, summary(script));
}

static void statements_are_split_by_semicolons_and_any_line_end(void **state)
{
    (void)state;
    assert_string_equal(summary("click 1 2;;quit\r\n\r\nframes 3\rclose\r\r\nstop\n"),
                        "1:click 1 2|1:quit|3:frames 3|4:close|5:stop|end");
}

static void comments_blanks_and_letter_case_do_not_count(void **state)
{
    (void)state;
    assert_string_equal(
        summary("\xEF\xBB\xBF# it's; a note\n\tCLICK\xC2\xA0+1  -2 Right # why\n\x1A"),
        "2:click 1 -2 2/0|end");
}

static void quotes_keep_spaces_semicolons_and_backslashes(void **state)
{
    (void)state;
    assert_string_equal(summary("save \"C:\\new; #1.png\"; save 'it''s'; save \xE2\x80\x9C"
                                "a b\xE2\x80\x9D; save it's#1"),
                        "1:save {C:\\new; #1.png}|1:save {it's}|1:save {a b}|1:save {it's#1}|end");
}

static void keys_are_characters_or_names_with_modifiers(void **state)
{
    (void)state;
    assert_string_equal(
        summary(
            "key d; key D; key Ctrl+S; key ctrl+shift+s; key +; key alt++; key ';'; key \xC3\xA9"),
        "1:key 100/0|1:key 100/1|1:key 115/2|1:key 115/3|1:key 61/1|1:key 61/5|1:key 59/0|1:key "
        "233/0|end");
    assert_string_equal(
        summary("key F12; key f; key shift+PageUp; key ESC; key \""),
        "1:key special 12/0|1:key 102/0|1:key special 104/1|1:key 27/0|1:key 39/1|end");
}

static void optional_arguments_may_be_left_out(void **state)
{
    (void)state;
    assert_string_equal(
        summary("release; release right; release 1 2 shift; wheel down; wheel 3 4 5"),
        "1:release|1:release 2/0|1:release 1 2 0/1|1:wheel -1|1:wheel 3 4 5|end");
}

static void text_and_menu_paths_take_the_rest_of_the_statement(void **state)
{
    (void)state;
    assert_string_equal(summary("type a  b; menu Big one > x; menu 'a b' 'c'; menu 'a > b'"),
                        "1:type {a b}|1:menu {Big one\nx}|1:menu {a b\nc}|1:menu {a > b}|end");
}

static void an_error_has_its_line_and_cause(void **state)
{
    (void)state;
    assert_refused("quit\n\njump", "error 3: unknown command \"jump\"; the commands are click ");
    assert_refused("jump", " quit");
    assert_refused("click 1", "error 1: Y is missing from \"click X Y [BUTTON]\"");
    assert_refused("click 1.5 2", "X in \"click X Y [BUTTON]\" must be a whole number");
    assert_refused("click 1 2 3", "must be left, middle or right");
    assert_refused("resize 0 5", "from 1 to 16384, not \"0\"");
    assert_refused("resize 5 16385", "from 1 to 16384, not \"16385\"");
    assert_refused("frames 4294967297", "not \"4294967297\"");
    assert_refused("frames -1", "not \"-1\"");
    assert_refused("key f13", "not \"f13\"");
    assert_refused("key #", "put ; or # in quotes");
    assert_refused("save a b.png", "put a name with spaces in quotes");
    assert_refused("save ''", "must be a file's name");
    assert_refused("save \"a\nquit\"", "error 1: a quotation is not closed");
    assert_refused("save 'a'b", "text follows");
    assert_refused("type caf\xE9", "not UTF-8");
    assert_refused("type \xE2\x82\xAC", "no key for U+20AC");
    assert_refused("quit now", "\"now\" is more than \"quit\" takes");

    char long_line[PH_SCRIPT_MAX_TEXT + 8] = "type ";
    memset(long_line + 5, 'a', PH_SCRIPT_MAX_TEXT);
    assert_refused(long_line, "longer than 4095 bytes");
}

static void assert_decodes(const char *bytes, size_t size, const char *expected)
{
    const char *cause;
    char *text = ph_script_decode((const unsigned char *)bytes, size, &cause);
    if (expected)
        assert_string_equal(text, expected);
    else
        assert_true(!text && cause);
    free(text);
}

static void wide_encodings_become_utf8(void **state)
{
    (void)state;
    assert_decodes("\xFF\xFEq\0\xE9\0\x3D\xD8\x00\xDE", 10,
                   "\xEF\xBB\xBFq\xC3\xA9\xF0\x9F\x98\x80");
    assert_decodes("\xFE\xFF\0q\x20\xAC", 6, "\xEF\xBB\xBFq\xE2\x82\xAC");
    assert_decodes("q\0u\0", 4, "qu");
    assert_decodes("\0q\0u", 4, "qu");
    assert_decodes("\xFF\xFE\0\0q\0\0\0", 8, "\xEF\xBB\xBFq");
    assert_decodes("", 0, "");
}

static void bytes_that_are_not_text_are_refused(void **state)
{
    (void)state;
    assert_decodes("qu\0it", 5, NULL);
    assert_decodes("\xFF\xFEq", 3, NULL);
    assert_decodes("\xFF\xFE\x3D\xD8", 4, NULL);
}

static void a_title_names_a_visible_file_in_the_current_folder(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"Lab 3 (cameras)", "Lab 3 (cameras)"},
                                           {"../../etc/x", "_._.._etc_x"},
                                           {"/tmp/a", "_tmp_a"},
                                           {"..\\a", "_._a"},
                                           {"a\nb", "a_b"},
                                           {"-rf", "_rf"},
                                           {"", "window"}};
    char stem[PH_TITLE_FILE_SIZE], title[601] = "";
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        ph_script_file_stem(cases[i][0], stem);
        assert_string_equal(stem, cases[i][1]);
    }
    for (int i = 0; i < 600; i++)
        title[i] = "\xC3\xA9"[i % 2];
    ph_script_file_stem(title, stem);
    assert_int_equal(strlen(stem), 198);
}

static void display_strings_give_the_nearest_mode(void **state)
{
    (void)state;
    static const struct {
        const char *string;
        unsigned mode;
        bool possible;
    } cases[] = {
        {"rgb double depth>=16", GLUT_DOUBLE | GLUT_DEPTH, true},
        {"RGBA\tstencil~2 acc samples", GLUT_ALPHA | GLUT_STENCIL | GLUT_ACCUM, true},
        {"index single depth=0 stencil<=8 alpha~0", GLUT_INDEX, true},
        {"depth=16 buffer=32", GLUT_DEPTH, true},
        {"depth>24", GLUT_DEPTH, false},
        {"red>=12", 0, false},
        {"samples>=4", 0, false},
        {"stereo double", GLUT_DOUBLE, false},
    };
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        const ph_display_string parsed = ph_parse_display_string(cases[i].string);
        assert_int_equal(parsed.mode, cases[i].mode);
        assert_int_equal(parsed.possible, cases[i].possible);
        assert_null(parsed.unknown);
    }
    const ph_display_string parsed = ph_parse_display_string("double depth>=x shiny");
    assert_int_equal(parsed.mode, GLUT_DOUBLE);
    assert_int_equal(parsed.unknown_length, 8);
}

static void game_mode_strings_may_leave_any_part_out(void **state)
{
    (void)state;
    static const struct {
        const char *string;
        ph_game_mode mode;
    } cases[] = {{"640x480:16@60", {640, 480, 16, 60}},
                 {"800X600", {800, 600, 0, 0}},
                 {":32", {0, 0, 32, 0}},
                 {"10x20@75", {10, 20, 0, 75}},
                 {"width=320 height>199 bpp~16", {320, 200, 16, 0}}};
    ph_game_mode mode;
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        assert_true(ph_parse_game_mode(cases[i].string, &mode));
        assert_memory_equal(&mode, &cases[i].mode, sizeof mode);
    }
    assert_false(ph_parse_game_mode("640x", &mode));
    assert_false(ph_parse_game_mode("640x480:", &mode));
    assert_false(ph_parse_game_mode("big", &mode));
}

static void no_jumble_of_words_and_bytes_breaks_a_parser(void **state)
{
    (void)state;
    static const char *const pieces[] = {
        "click ",       "release ", "wheel ",   "key ",        "type ", "menu ", "save ",
        "drag 1 2 ",    "7 ",       "-",        "99999999999", " ",     ";",     "\n",
        "\r",           "#",        "\"",       "'",           ">",     "=",     "ctrl+",
        "f1",           "depth",    "width",    "x",           ":",     "@",     "+",
        "\xE2\x80\x9C", "\xE2\x80", "\xFF\xFE", "\xC2\xA0"};
    random_source random = {4};
    for (int round = 0; round < 50000; round++) {
        uint8_t bytes[256];
        size_t size = 0;
        for (int count = random_int(&random, 0, 12); count > 0; count--) {
            for (const char *piece = random_element(&random, pieces); *piece; piece++)
                bytes[size++] = (uint8_t)*piece;
            if (random_chance(&random, 0.05F))
                bytes[size++] = (uint8_t)random_bits(&random);
        }
        assert_int_equal(LLVMFuzzerTestOneInput(bytes, size), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(statements_are_split_by_semicolons_and_any_line_end),
        cmocka_unit_test(comments_blanks_and_letter_case_do_not_count),
        cmocka_unit_test(quotes_keep_spaces_semicolons_and_backslashes),
        cmocka_unit_test(keys_are_characters_or_names_with_modifiers),
        cmocka_unit_test(optional_arguments_may_be_left_out),
        cmocka_unit_test(text_and_menu_paths_take_the_rest_of_the_statement),
        cmocka_unit_test(an_error_has_its_line_and_cause),
        cmocka_unit_test(wide_encodings_become_utf8),
        cmocka_unit_test(bytes_that_are_not_text_are_refused),
        cmocka_unit_test(a_title_names_a_visible_file_in_the_current_folder),
        cmocka_unit_test(display_strings_give_the_nearest_mode),
        cmocka_unit_test(game_mode_strings_may_leave_any_part_out),
        cmocka_unit_test(no_jumble_of_words_and_bytes_breaks_a_parser),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
