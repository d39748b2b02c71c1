"""Writes a C test that holds the headers and the library to the Khronos registry.

It reads the registry by itself, so that a fault in src/generators cannot hide here too.
"""

import sys
import xml.etree.ElementTree as ET
from pathlib import Path

EXTENSIONS = Path(__file__).resolve().parents[2] / "src/gl/extensions.txt"
CORE_COMMANDS = 452

TEMPLATE = """\
#define GL_GLEXT_PROTOTYPES
#include "support/fixture.h"

#include <GL/osmesa.h>
#include <string.h>

{assertions}

static const struct {{ const char *name; OSMESAproc function; }} commands[] = {{
{commands}
}};
static const char *const extensions[] = {{{extensions}}};

static void every_command_links_and_is_found_by_name(void **state)
{{
    (void)state;
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (OSMesaGetProcAddress(commands[i].name) != commands[i].function)
            fail_msg("%s is not found", commands[i].name);
}}

static void every_extension_is_advertised(void **state)
{{
    (void)state;
    for (size_t i = 0; i < sizeof extensions / sizeof *extensions; i++)
        assert_non_null(strstr((const char *)glGetString(GL_EXTENSIONS), extensions[i]));
}}

int main(void)
{{
    const struct CMUnitTest tests[] = {{gl_test(every_command_links_and_is_found_by_name),
                                       gl_test(every_extension_is_advertised)}};
    return cmocka_run_group_tests(tests, NULL, NULL);
}}
"""


def type_of(declaration: ET.Element) -> str:
    before, _, after = "".join(declaration.itertext()).rpartition(declaration.findtext("name", ""))
    return before + after


def required(root: ET.Element, features: list[str], tag: str) -> set[str]:
    return {
        item.attrib["name"]
        for feature in root.findall("feature") + root.findall("extensions/extension")
        if feature.get("name") in features
        for block in feature.findall("require")
        if block.get("api", "gl") == "gl"
        for item in block.findall(tag)
    }


def main() -> None:
    root = ET.parse("/usr/share/khronos-api/gl.xml").getroot()
    versions = [f"GL_VERSION_1_{minor}" for minor in range(6)]
    extensions = [line for line in EXTENSIONS.read_text().splitlines() if line.startswith("GL_")]
    features = [*versions, "GL_ARB_imaging", *extensions]
    assert len(required(root, versions, "command")) == CORE_COMMANDS
    enums, commands = required(root, features, "enum"), required(root, features, "command")

    facts = [f"{name} == 1" for name in versions + extensions]
    for enum in root.findall("enums/enum"):
        if enum.attrib["name"] in enums and enum.get("api", "gl") == "gl":
            facts.append(f"{enum.attrib['name']} == {enum.attrib['value']}")
    for command in root.findall("commands/command"):
        head = command.findall("proto")[0]
        if (name := head.findtext("name")) in commands:
            parameters = ", ".join(map(type_of, command.findall("param"))) or "void"
            facts.append(f"_Generic(&{name}, {type_of(head)}(*)({parameters}): 1, default: 0)")

    text = TEMPLATE.format(
        assertions="\n".join(f'_Static_assert({fact}, "{fact}");' for fact in facts),
        commands="\n".join(f'{{"{name}", (OSMESAproc){name}}},' for name in sorted(commands)),
        extensions=", ".join(f'"{name} "' for name in extensions),
    )
    Path(sys.argv[1]).write_text(text)


if __name__ == "__main__":
    main()
