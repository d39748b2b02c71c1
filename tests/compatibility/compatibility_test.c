/* What programs rely on stays, and nothing else can clash with their names. The lists beside this
 * file only grow: --refresh adds what is new. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glut/script/script.h"
#include "support/test.h"

#ifdef GLX_ARCHIVE
#define ARCHIVES ARCHIVE " " GLX_ARCHIVE
#else
#define ARCHIVES ARCHIVE
#endif

/* Shell commands that print a name a line. */
#define EXPORTED_BY(archive)                                                                       \
    "readelf -sW " archive " | awk '$5 ~ /GLOBAL|WEAK/ && $6 == \"DEFAULT\" && $7 != \"UND\" "     \
    "&& $8 !~ /^ph_|[.]/ { print $8 }'"
#define DEFINED "nm -gP --defined-only " ARCHIVES " | awk 'NF > 2 && $1 !~ /[.]/ { print $1 }'"
#define USED "nm -uP " ARCHIVES " | awk '{ print $1 }'"
#define IN_STANDARD_HEADERS "grep -rohE '\\b(_*gl|OSMesa)[A-Za-z0-9_]+' '" ROOT "/include/GL'"
#define VARIABLES "grep -rohE --include='*.c' '\"PINHOLE_[A-Z0-9_]+\"' '" ROOT "/src' | tr -d '\"'"

enum { NAME_SIZE = 96, MOST_NAMES = 40000 };

typedef struct {
    char names[MOST_NAMES][NAME_SIZE];
    size_t count;
} name_set;

static name_set present, known;
static bool refreshing;

static int compare_names(const void *a, const void *b)
{
    return strcmp(a, b);
}

static bool contains(const name_set *set, const char *name)
{
    return bsearch(name, set->names, set->count, NAME_SIZE, compare_names);
}

static void add(name_set *set, const char *name)
{
    assert_true(set->count < MOST_NAMES);
    snprintf(set->names[set->count++], NAME_SIZE, "%s", name);
}

static void sort(name_set *set)
{
    qsort(set->names, set->count, NAME_SIZE, compare_names);
}

static void read_names(name_set *set, FILE *file, int (*finish)(FILE *))
{
    assert_non_null(file);
    set->count = 0;
    for (char name[NAME_SIZE]; fscanf(file, "%95s", name) == 1;)
        add(set, name);
    assert_int_equal(finish(file), 0);
    assert_true(set->count > 0);
    sort(set);
}

static void list(name_set *set, const char *command)
{
    read_names(set, popen(command, "r"), pclose);
}

static bool repeats(const name_set *set, size_t i)
{
    return i > 0 && strcmp(set->names[i], set->names[i - 1]) == 0;
}

static void require_all_present(const char *list_name)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/compatibility/%s", ROOT, list_name);
    read_names(&known, fopen(path, "r"), fclose);
    int gone = 0;
    for (size_t i = 0; i < known.count; i++) {
        if (!contains(&present, known.names[i])) {
            print_error("%s is gone\n", known.names[i]);
            gone++;
        }
    }
    assert_int_equal(gone, 0);

    FILE *file = refreshing ? fopen(path, "w") : NULL;
    assert_true(file || !refreshing);
    for (size_t i = 0; i < present.count; i++) {
        if (file && !repeats(&present, i))
            fprintf(file, "%s\n", present.names[i]);
        else if (!repeats(&present, i) && !contains(&known, present.names[i]))
            print_message("%s is not yet in %s\n", present.names[i], list_name);
    }
    assert_true(!file || fclose(file) == 0);
}

static void no_exported_symbol_disappears(void **state)
{
    (void)state;
    list(&present, EXPORTED_BY(ARCHIVE));
    require_all_present("symbols.txt");
#ifdef GLX_ARCHIVE
    list(&present, EXPORTED_BY(GLX_ARCHIVE));
    require_all_present("glx_symbols.txt");
#endif
}

static void no_script_command_disappears(void **state)
{
    (void)state;
    present.count = 0;
    for (const ph_script_command *command = ph_script_commands; command->name; command++)
        add(&present, command->name);
    sort(&present);
    require_all_present("script_commands.txt");
}

static void no_environment_variable_disappears(void **state)
{
    (void)state;
    list(&present, VARIABLES);
    require_all_present("variables.txt");
}

static void forbid_present(bool (*is_forbidden)(const char *name))
{
    int found = 0;
    for (size_t i = 0; i < present.count; i++) {
        if (!repeats(&present, i) && is_forbidden(present.names[i])) {
            print_error("%s is not allowed\n", present.names[i]);
            found++;
        }
    }
    assert_int_equal(found, 0);
}

static bool may_clash(const char *name)
{
    return strncmp(name, "ph_", 3) != 0 && strncmp(name, "pinhole_", 8) != 0 &&
           !contains(&known, name);
}

static void every_external_symbol_is_standard_or_prefixed(void **state)
{
    (void)state;
    list(&known, IN_STANDARD_HEADERS);
    list(&present, DEFINED);
    forbid_present(may_clash);
}

/* Also with the suffix of another floating type. */
static bool varies(const char *name)
{
    char stem[NAME_SIZE];
    snprintf(stem, sizeof stem, "%.*s", (int)strlen(name) - 1, name);
    return contains(&known, name) || (strchr("fl", name[strlen(stem)]) && contains(&known, stem));
}

static void no_function_that_varies_with_libc_or_locale_is_used(void **state)
{
    (void)state;
    read_names(&known, fopen(ROOT "/tests/compatibility/unportable_functions.txt", "r"), fclose);
    list(&present, USED);
    assert_true(contains(&present, "free"));
    forbid_present(varies);
}

int main(int argc, char **argv)
{
    refreshing = argc == 2 && strcmp(argv[1], "--refresh") == 0;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_exported_symbol_disappears),
        cmocka_unit_test(no_script_command_disappears),
        cmocka_unit_test(no_environment_variable_disappears),
        cmocka_unit_test(every_external_symbol_is_standard_or_prefixed),
        cmocka_unit_test(no_function_that_varies_with_libc_or_locale_is_used),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
