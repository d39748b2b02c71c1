/* A libFuzzer target for scripts and for display, game-mode and geometry strings. It aborts if a
 * promise is broken. */
#include "glut_fuzz.h"

#include <stdlib.h>
#include <string.h>

#include "glut/script/script.h"
#include "glut/strings.h"

static void require(bool promise)
{
    if (!promise)
        abort();
}

static void read_script(const char *text)
{
    ph_script_reader reader = {.cursor = text, .line = 1};
    ph_script_statement statement;
    ph_script_result result;
    const char *before = text;
    while ((result = ph_script_read(&reader, &statement)) == PH_SCRIPT_STATEMENT) {
        require(reader.cursor > before && statement.command->name && statement.line >= 1);
        require(statement.number_count <= PH_SCRIPT_MAX_NUMBERS);
        require(statement.key.code >= 0 && statement.key.code <= 255);
        require(strlen(statement.text) < sizeof statement.text);
        before = reader.cursor;
    }
    require(reader.cursor <= text + strlen(text));
    require(result == PH_SCRIPT_END ? *reader.cursor == '\0' : reader.error[0] != '\0');
}

static void read_strings(const char *text)
{
    const ph_display_string display = ph_parse_display_string(text);
    require(!display.unknown || display.unknown + display.unknown_length <= text + strlen(text));
    ph_game_mode mode;
    if (ph_parse_game_mode(text, &mode))
        require(mode.width >= 0 && mode.height >= 0 && mode.depth >= 0 && mode.refresh_rate >= 0);
    ph_geometry geometry;
    if (ph_parse_geometry(text, &geometry))
        require(geometry.width >= 0 && geometry.height >= 0 && geometry.x >= 0 && geometry.y >= 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *cause;
    char *text = ph_script_decode(data, size, &cause);
    require(!text != !cause);
    if (text) {
        read_script(text);
        read_strings(text);
    }
    free(text);
    return 0;
}
