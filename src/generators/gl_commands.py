#!/usr/bin/env python3
"""Writes the GL entry points, the GetProcAddress table and GL_EXTENSIONS in src/gl/commands."""

from __future__ import annotations

import re
from collections import defaultdict

from command_table import FLAGS, SNAPSHOTS, Row, Table, read_table
from registry import ROOT, Command, Parameter, Registry, banner, declare

FOLDER = ROOT / "src/gl/commands"
SIGNATURE_LETTERS = {
    "GLenum": "e",
    "GLbitfield": "m",
    "GLboolean": "b",
    "GLint": "i",
    "GLsizei": "i",
    "GLuint": "u",
    "GLfloat": "f",
    "GLclampf": "f",
    "GLdouble": "d",
    "GLclampd": "d",
    "GLintptr": "z",
    "GLsizeiptr": "z",
    "GLbyte": "c",
    "GLshort": "s",
    "GLubyte": "y",
    "GLushort": "h",
}


def same_function(registry: Registry, command: Command) -> str | None:
    """The core name of an extension's command. The registry omits a few aliases."""
    core = registry.commands.get(command.alias or command.name.removesuffix("EXT"))
    return core.name if core and len(core.parameters) == len(command.parameters) else None


def members(command: Command) -> list[Parameter]:
    result = [Parameter(declare(command.result, "*"), "result")] if command.result != "void" else []
    return [*command.parameters, *result]


def unpack(command: Command, code: str, qualifier: str = "const ") -> str:
    """Declares the parameters that `code` names."""
    used = [p for p in members(command) if re.search(rf"(?<![\w.>]){p.name}\b", code)]
    if not used:
        return "(void)block;"
    pointer = f"{qualifier}struct {command.name}_arguments *packed = block;"
    return " ".join([pointer, *(f"{p} = packed->{p.name};" for p in used)])


def dispatched(row: Row) -> list[str]:
    command, name = row.command, row.command.name
    returns = command.result != "void"
    fields = members(command)
    letters = "".join("p" if p.is_pointer else SIGNATURE_LETTERS[p.type] for p in command.parameters)
    descriptor = [f'"{name}"', f'"{letters}"', f".run = run_{name}"]
    lines = []
    if fields:
        lines.append(f"struct {name}_arguments {{ {' '.join(f'{p};' for p in fields)} }};")
        descriptor.append(f".size = sizeof(struct {name}_arguments)")

    code = f"*result = {row.code};" if returns else f"{row.code};"
    lines.append(f"static void run_{name}(ph_context *gl, const void *block)")
    lines.append(f"{{ {unpack(command, code)} {code} }}")
    if row.keeps:
        code = " ".join(f"packed->{kept} = {kept} = {value};" for kept, value in row.keeps)
        lines.append(f"static void keep_{name}(ph_context *gl, void *block)")
        lines.append(f"{{ {unpack(command, code, '')} (void)gl; {code} }}")
        descriptor.append(f".keep = keep_{name}")
    if row.unless:
        lines.append(f"static bool is_immediate_{name}(const void *block)")
        lines.append(f"{{ {unpack(command, row.unless)} return {row.unless}; }}")
        descriptor.append(f".is_immediate = is_immediate_{name}")
    if flags := [FLAGS[flag] for flag in row.flags if flag in FLAGS]:
        descriptor.append(f".flags = {' | '.join(flags)}")
    if stale := [f"PH_STALE_{flag.upper()}" for flag in row.flags if flag in SNAPSHOTS]:
        descriptor.append(f".stale = {' | '.join(stale)}")
    lines.append(f"static const ph_command command_{name} = {{{', '.join(descriptor)}}};")

    values = [p.name for p in command.parameters] + (["&result"] if returns else [])
    arguments = f"&(struct {name}_arguments){{{', '.join(values)}}}" if fields else "NULL"
    call = f"ph_dispatch(&command_{name}, {arguments}, PH_CALLER);"
    body = f"{declare(command.result, 'result')} = 0; {call} return result;" if returns else call
    return [*lines, head(command), f"{{ {body} }}"]


def head(command: Command) -> str:
    return f"{command.result} GLAPIENTRY ph_{command.name}({command.parameter_list})"


def direct(row: Row) -> list[str]:
    return [head(row.command), f"{{ ph_context *gl = ph_thread_context; if (gl) {{ {row.code}; }} }}"]


def public_name(command: Command, name: str) -> str:
    arguments = ", ".join(p.name for p in command.parameters)
    call = f"{'' if command.result == 'void' else 'return '}ph_{command.name}({arguments})"
    return f"PH_PUBLIC({command.result}, {name}, ph_{command.name}, ({command.parameter_list}), {call})"


def write_file(name: str, lines: list[str]) -> None:
    path = FOLDER / name
    text = banner("gl_commands.py") + "\n".join(lines) + "\n"
    if not path.exists() or path.read_text() != text:
        path.write_text(text)


def write_source(name: str, includes: list[str], lines: list[str]) -> None:
    opening = ["/* NOLINTBEGIN */", *(f'#include "{header}"' for header in includes)]
    write_file(f"{name}.c", [*opening, *lines, "/* NOLINTEND */"])


def write_extensions(registry: Registry) -> None:
    """Roughly the oldest first, as enum values were handed out in order."""

    def age(name: str) -> int:
        values = [int(registry.enums[enum], 0) for enum in registry.features[name].enums]
        return max((value for value in values if value <= 0xFFFF), default=0)

    names = [f'    "{name} "' for name in sorted(registry.extensions, key=age)]
    write_file("extensions.h", [" \\\n".join(["#define PH_EXTENSIONS", *names])])


def write_entries(table: Table, names: dict[str, list[str]]) -> None:
    lines = []
    for row in table.rows:
        lines += ["", head(row.command) + ";"]
        lines += direct(row) if "direct" in row.flags else dispatched(row)
        lines += [public_name(row.command, name) for name in names[row.command.name]]
    write_source(table.name, ["gl/commands/entry.h", *table.includes], lines)


def write_addresses(commands: list[Command], names: dict[str, list[str]]) -> None:
    entries = sorted((name, c.name) for c in commands for name in names[c.name])
    lines = ["", *(head(c) + ";" for c in commands), "", "const ph_address ph_addresses[] = {"]
    lines += [f'    {{"{name}", (void (*)(void))ph_{target}}},' for name, target in entries]
    lines += ["};", "const size_t ph_address_count = PH_COUNT(ph_addresses);"]
    write_source("addresses", ["gl/commands/addresses.h"], lines)


def main() -> None:
    registry = Registry()
    tables = [read_table(registry, path) for path in sorted(FOLDER.glob("*.txt"))]
    commands = [row.command for table in tables for row in table.rows]
    defined = {command.name for command in commands}
    if len(defined) != len(commands):
        raise SystemExit(f"two rows for {sorted({c.name for c in commands if commands.count(c) > 1})}")

    names: dict[str, list[str]] = defaultdict(list)
    missing = []
    for command in registry.exported_commands():
        target = command.name if command.name in defined else same_function(registry, command)
        if target and target in defined:
            names[target].append(command.name)
        else:
            missing.append(command.name)
    for table in tables:
        write_entries(table, names)
    write_addresses(commands, names)
    write_extensions(registry)
    if missing:
        print(f"{len(missing)} commands have no row: {' '.join(missing[:12])} ...")


if __name__ == "__main__":
    main()
