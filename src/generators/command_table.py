"""Reads the tables in src/gl/commands, whose syntax is in the README.md there."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from pathlib import Path

from registry import Command, Parameter, Registry

FLAGS = {
    "list": "PH_LISTED",
    "inside": "PH_INSIDE_BEGIN | PH_LAZY",
    "lazy": "PH_LAZY",
    "exact": "PH_EXACT",
    "image": "PH_UNPACKS_IMAGE",
}
SNAPSHOTS = ("view", "lighting", "raster", "textures", "texgen")
CLAUSES = ("keep", "unless")
TYPE_ENUMS = {
    "GLbyte": "GL_BYTE",
    "GLubyte": "GL_UNSIGNED_BYTE",
    "GLboolean": "GL_UNSIGNED_BYTE",
    "GLshort": "GL_SHORT",
    "GLushort": "GL_UNSIGNED_SHORT",
    "GLint": "GL_INT",
    "GLuint": "GL_UNSIGNED_INT",
    "GLfloat": "GL_FLOAT",
    "GLdouble": "GL_DOUBLE",
}


@dataclass(frozen=True)
class Row:
    """One command, with every substitution made."""

    command: Command
    flags: tuple[str, ...]
    code: str
    keeps: tuple[tuple[str, str], ...]  # a parameter, and what a list holds in its place
    unless: str | None


@dataclass(frozen=True)
class Table:
    name: str
    includes: tuple[str, ...]
    rows: tuple[Row, ...]


def element_type(parameter: Parameter) -> str:
    return parameter.type.replace("const", "").strip(" *")


class Substitutions:
    def __init__(self, command: Command, choices: tuple[str, ...]) -> None:
        self.command = command
        self.choices = choices
        digit = re.search(r"\d", command.name)
        self.size = int(digit[0]) if digit else 1

    def components(self) -> list[str]:
        last = self.command.parameters[-1]
        if last.is_pointer:
            return [f"{last.name}[{i}]" for i in range(self.size)]
        return [p.name for p in self.command.parameters[-self.size :]]

    def of_parameter(self, word: str, name: str) -> str:
        parameter = {p.name: p for p in self.command.parameters}[name]
        enum = TYPE_ENUMS[element_type(parameter)]
        if word == "type":
            return enum
        if word == "results":
            return f"(ph_results){{{name}, {enum}}}"
        if parameter.is_pointer:
            return f"(ph_values){{{name}, {enum}, true}}"
        return f"(ph_values){{&{name}, {enum}, false}}"

    def of_word(self, word: str) -> str:
        if word.isdigit():
            return self.choices[int(word) - 1]
        if word == "ctype":
            return element_type(self.command.parameters[-1])
        if word == "components":
            return ", ".join(self.components())
        return {
            "name": f'"{self.command.name}"',
            "args": ", ".join(p.name for p in self.command.parameters),
            "size": str(self.size),
        }[word]

    def vec4(self, function: str | None) -> str:
        given = [f"{function}({c})" if function else c for c in self.components()]
        return ", ".join(given + ["0", "0", "0", "1"][len(given) :])

    def apply(self, text: str) -> str:
        text = re.sub(r"\$(\d|name|args|size|ctype|components)", lambda m: self.of_word(m[1]), text)
        text = re.sub(
            r"\$(type|values|results)\((\w+)\)", lambda m: self.of_parameter(m[1], m[2]), text
        )
        return re.sub(r"\$vec4(?:\(([^()]+)\))?", lambda m: self.vec4(m[1]), text)


def read_keep(text: str) -> tuple[str, str]:
    if match := re.fullmatch(r"(\w+) = (.*)", text):
        return match[1], match[2]
    name, _, count = text.removesuffix("]").partition("[")
    return name, f"ph_list_keep(gl, {name}, {count}, sizeof *{name})"


def read_rows(registry: Registry, head: str, clauses: list[str]) -> list[Row]:
    left, _, code = head.partition(":")
    pattern, *flags = left.split()
    if unknown := set(flags) - {*FLAGS, *SNAPSHOTS, "direct"}:
        raise ValueError(f"unknown flags {sorted(unknown)}")
    braces = re.compile(r"\{([^}]*)\}")
    rows = []
    for choices in itertools.product(*(group.split(",") for group in braces.findall(pattern))):
        command = registry.commands["gl" + braces.sub("{}", pattern).format(*choices)]
        apply = Substitutions(command, choices).apply
        words = [apply(clause).partition(" ") for clause in clauses]
        keeps = tuple(read_keep(text) for word, _, text in words if word == "keep")
        unless = next((text for word, _, text in words if word == "unless"), None)
        if "list" in flags:
            pointers = {p.name for p in command.parameters if p.is_pointer}
            if loose := pointers - {name for name, _ in keeps}:
                raise ValueError(f"a list would keep the caller's pointers {sorted(loose)}")
        rows.append(Row(command, tuple(flags), apply(code.strip()), keeps, unless))
    return rows


def read_table(registry: Registry, path: Path) -> Table:
    includes = []
    entries: list[tuple[int, list[str]]] = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        if words[0] == "include":
            includes.append(words[1])
        elif not line[0].isspace():
            entries.append((number, [line]))
        elif words[0] in CLAUSES:
            entries[-1][1].append(line.strip())
        else:
            entries[-1][1][-1] += " " + line.strip()
    rows = []
    for number, (head, *clauses) in entries:
        try:
            rows += read_rows(registry, head, clauses)
        except (KeyError, IndexError, ValueError) as error:
            raise SystemExit(f"{path}:{number}: {error!r}") from error
    return Table(path.stem, tuple(includes), tuple(rows))
