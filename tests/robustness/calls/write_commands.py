"""Writes a C function for each command, which calls it with arguments taken from the input.

GL's commands come from the Khronos registry, and GLU's and GLUT's shapes from our headers, so none
can be missed: a pointer that nothing here knows the size of is an error.
"""

import itertools
import re
import sys
import xml.etree.ElementTree as ET
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "src/generators"))

from command_table import TYPE_ENUMS, element_type  # noqa: E402
from registry import REGISTRY, Command, Parameter, Registry  # noqa: E402

TYPES = TYPE_ENUMS | {"void": "GL_BYTE", "double": "GL_DOUBLE", "GLclampf": "GL_FLOAT"}
SIZES = "width|height|depth|size|mapsize|range|count|(width|height)_(in|out)"
OBJECTS = ("quadric", "tess", "nurbs")


def header(name: str) -> str:
    return (ROOT / "include/GL" / name).read_text()


def declared_commands(text: str, names: str) -> list[Command]:
    commands = []
    for name, parameters in re.findall(rf"\b({names})\(([^()]*)\);", text):
        parts = re.findall(r"\s*([^,]+?)\s*\b(\w+)(\[3\])?(?:,|$)", parameters)
        typed = tuple(Parameter(t + (" *" if array else ""), n) for t, n, array in parts)
        commands.append(Command(name, "", typed, None))
    return commands


def all_commands(registry: Registry) -> list[Command]:
    exported = {c.name: c for c in registry.exported_commands()}
    commands = [c for c in exported.values() if c.alias not in exported]
    commands += declared_commands(header("glu.h"), r"glu(?!New|Delete)[A-Z]\w+")
    glut = header("freeglut_std.h") + header("freeglut_ext.h")
    commands += declared_commands(glut, r"glut(?:Solid|Wire)\w+")
    return sorted(commands, key=lambda c: c.name)


class Writer:
    def __init__(self) -> None:
        root = ET.parse(REGISTRY).getroot()
        defined = re.findall(r"#define (GLU?_\w+) +(\w+)", "".join(map(header, ("gl.h", "glext.h", "glu.h"))))
        self.enums = {n: int(v.rstrip("uU"), 0) for n, v in defined if v[0].isdigit()}
        self.groups: dict[str, set[int]] = defaultdict(set)
        for enum in root.findall("enums/enum"):
            for group in enum.get("group", "").split(","):
                if enum.attrib["name"] in self.enums:
                    self.groups[group].add(self.enums[enum.attrib["name"]])
        self.facts = {
            (command.findtext("proto/name"), parameter.findtext("name")): parameter.attrib
            for command in root.findall("commands/command")
            for parameter in command.findall("param")
        }
        self.value_counts: dict[int, str] = {}
        self.settings: dict[int, set[int]] = {}
        self.rules: list[list[str]] = []
        for line in Path(__file__).with_name("arguments.txt").read_text().splitlines():
            if line and not line.startswith("#"):
                self.read_row(*line.split(None, 2))

    def matching(self, pattern: str) -> set[int]:
        if values := {v for name, v in self.enums.items() if re.fullmatch(pattern, name)}:
            return values
        raise SystemExit(f"no enum matches {pattern}")

    def read_row(self, kind: str, first: str, second: str) -> None:
        if kind == "group":
            self.groups[first] |= self.matching(second)
        elif kind == "values":
            self.value_counts |= dict.fromkeys(self.matching(second), first)
        elif kind == "settings":
            self.settings |= dict.fromkeys(self.matching(first), self.matching(second))
        else:
            self.rules.append([kind, first, second])

    def by_type(self, command: Command, parameter: Parameter) -> str:
        facts = self.facts.get((command.name, parameter.name), {})
        if parameter.is_pointer:
            way = "READ" if "const" in parameter.type else "WRITTEN"
            length = facts.get("len", "" if facts or way == "READ" else "1")
            if not re.fullmatch(r"\w+", length):
                raise SystemExit(f"arguments.txt needs a row for {command.name}'s {parameter.name}")
            return f"lend({way}, $T, {length})"
        if parameter.type in ("GLenum", "GLbitfield"):
            take = "take_enum" if parameter.type == "GLenum" else "take_mask"
            return f"{take}({enum_group(self.groups[facts.get('group', 'none')])})"
        if re.search("float|clampf", parameter.type):
            return "take_float()"
        if re.search("double|clampd", parameter.type):
            return "take_real()"
        if parameter.type == "GLboolean":
            return "take_one_in(4) ? 0 : take_int()"
        if parameter.type == "GLuint":
            return "take_name()"
        return "take_size()" if re.fullmatch(SIZES, parameter.name) else "take_int()"

    def argument(self, command: Command, parameter: Parameter) -> str:
        for commands, parameters, code in self.rules:
            if re.fullmatch(commands, command.name) and re.fullmatch(parameters, parameter.name):
                break
        else:
            code = self.by_type(command, parameter)
        read = "" if parameter.is_pointer else f"*({parameter.type} *)"
        code = code.replace("$SETTING(", f"{read}lend_settings($T, ")
        code = re.sub(r"@(\w+)", lambda m: f"take_enum({enum_group(self.groups[m[1]])})", code)
        return re.sub(r"\$T\b", lambda _: TYPES[element_type(parameter)], code)

    def function(self, command: Command) -> str:
        parameters = {p.name: p for p in command.parameters}
        codes = {name: self.argument(command, p) for name, p in parameters.items()}
        needs = {name: [w for w in re.findall(r"\w+", code) if w in codes] for name, code in codes.items()}
        lines = [f"{parameters[n]} = {codes[n]};" for n in TopologicalSorter(needs).static_order()]
        lines += [f"if (!{name}) return;" for name in OBJECTS if name in parameters]
        lines.append(f"{command.name}({', '.join(parameters)});")
        return f"static void call_{command.name}(void) {{ {' '.join(lines)} }}"

    def lookups(self) -> list[str]:
        every = sorted(set(self.enums.values()))
        lines = [f"static const GLenum enums[] = {{{', '.join(map(hex, every))}}};"]
        lines.append("const enum_group every_enum = {enums, PH_COUNT(enums)};")
        lines.append("enum_group settings_of(GLenum name) { switch (name) {")
        for name, values in self.settings.items():
            lines.append(f"case {name}: {{ static const GLenum v[] = {{{listed(values)}}};")
            lines.append("return (enum_group){v, PH_COUNT(v)}; }")
        lines.append("default: return (enum_group){0}; } }")
        lines.append("int value_count(GLenum name) { switch (name) {")
        lines += [f"case {name}: return {count};" for name, count in self.value_counts.items()]
        return [*lines, "default: return 1; } }"]


def listed(values: set[int]) -> str:
    return ", ".join(map(hex, sorted(values)))


def enum_group(values: set[int]) -> str:
    return f"(enum_group){{(const GLenum[]){{{listed(values) or 0}}}, {len(values)}}}"


def family_of(command: Command) -> str:
    return re.sub(r"[1-4]?u?[bsifd]v?$", "", command.name)


def main() -> None:
    writer, commands = Writer(), all_commands(Registry())
    runs = [list(run) for _, run in itertools.groupby(range(len(commands)), lambda i: family_of(commands[i]))]
    lines = [
        '/* Generated by write_commands.py. */\n#include "robustness/calls/calls.h"',
        *writer.lookups(),
        *map(writer.function, commands),
        "command commands[] = {",
        *(f'{{"{c.name}", call_{c.name}, 0}},' for c in commands),
        "};\nconst uint16_t families[][2] = {",
        *(f"{{{run[0]}, {len(run)}}}," for run in runs),
        "};\nconst size_t command_count = PH_COUNT(commands), family_count = PH_COUNT(families);\n",
    ]
    Path(sys.argv[1]).write_text("\n".join(lines))


if __name__ == "__main__":
    main()
