#!/usr/bin/env python3
"""Writes GL/gl.h, GL/glext.h and GL/glext_absent.h."""

from __future__ import annotations

import re

from registry import IMAGING, ROOT, VERSIONS, Command, Registry, banner

# The Linux ABI declares these always and the rest only under GL_GLEXT_PROTOTYPES, so programs
# are free to use the later names for their own function pointers.
ALWAYS_DECLARED = VERSIONS[:4] + [IMAGING, "GL_ARB_multitexture"]
LATER_VERSIONS = ["GL_VERSION_2_0", "GL_VERSION_2_1", "GL_VERSION_3_0"]
LEGACY_VENDORS = re.compile(r"GL_(ARB|EXT|SGI[SX]?|NV|ATI|APPLE|IBM|HP|MESA|3DFX|S3|SUN)_")

GL_PREAMBLE = """\
#if defined(__GNUC__) && !defined(_WIN32)
#define GLAPI extern __attribute__((visibility("default")))
#else
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#if defined(_WIN32) && !defined(_WIN64)
#define GLAPIENTRY __stdcall
#else
#define GLAPIENTRY
#endif
#endif
#ifndef APIENTRY
#ifdef _WIN32
#define APIENTRY WINAPI
#ifndef WINAPI
#define WINAPI __stdcall
#endif
#else
#define APIENTRY
#endif
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
"""

GL_TYPES = {
    "void": "GLvoid",
    "signed char": "GLbyte",
    "unsigned char": "GLubyte, GLboolean",
    "short": "GLshort",
    "unsigned short": "GLushort",
    "int": "GLint, GLsizei",
    "unsigned int": "GLuint, GLenum, GLbitfield",
    "float": "GLfloat, GLclampf",
    "double": "GLdouble, GLclampd",
}
GLEXT_TYPES = {"ptrdiff_t": "GLintptr, GLsizeiptr, GLintptrARB, GLsizeiptrARB"}
ABSENT_TYPES = {
    "char": "GLchar, GLcharARB",
    "unsigned short": "GLhalf, GLhalfARB, GLhalfNV",
    "unsigned int": "GLhandleARB",
}
KNOWN_TYPES = {
    name
    for table in (GL_TYPES, GLEXT_TYPES, ABSENT_TYPES)
    for names in table.values()
    for name in names.split(", ")
}


def typedefs(table: dict[str, str]) -> list[str]:
    return [f"typedef {base} {names};" for base, names in table.items()]


def prototype(command: Command) -> str:
    return f"GLAPI {command.result} GLAPIENTRY {command.name}({command.parameter_list});"


def pointer_type(command: Command) -> str:
    name = f"PFN{command.name.upper()}PROC"
    return f"typedef {command.result} (GLAPIENTRY *{name})({command.parameter_list});"


def has_known_types(command: Command) -> bool:
    text = f"{command.result} {command.parameter_list}"
    return set(re.findall(r"\bGL\w+|\b_cl_\w+", text)) <= KNOWN_TYPES


class Writer:
    """Emits each enum and command once, under the first feature that has it."""

    def __init__(self) -> None:
        self.registry = Registry()
        self.written: set[str] = set()

    def unwritten(self, names: tuple[str, ...]) -> list[str]:
        fresh = [name for name in dict.fromkeys(names) if name not in self.written]
        self.written.update(fresh)
        return fresh

    def contents(self, name: str) -> tuple[list[str], list[Command]]:
        feature = self.registry.features[name]
        enums = [f"#define {e} {self.registry.enums[e]}" for e in self.unwritten(feature.enums)]
        return enums, [self.registry.commands[c] for c in self.unwritten(feature.commands)]

    def implemented(self, name: str) -> list[str]:
        enums, commands = self.contents(name)
        prototypes = [prototype(c) for c in commands]
        if prototypes and name not in ALWAYS_DECLARED:
            prototypes = ["#ifdef GL_GLEXT_PROTOTYPES", *prototypes, "#endif"]
        pointers = [] if name in VERSIONS[:2] else [pointer_type(c) for c in commands]
        return ["", f"#ifndef {name}", f"#define {name} 1", *enums, *prototypes, *pointers, "#endif"]

    def absent(self, name: str) -> list[str]:
        enums, commands = self.contents(name)
        lines = enums + [pointer_type(c) for c in commands if has_known_types(c)]
        return ["", f"#ifndef {name}", *lines, "#endif"] if lines else []

    def absent_features(self) -> list[str]:
        """What programs of the fixed-function era look for at run time."""
        modern = {
            name
            for feature in self.registry.features.values()
            if feature.name > LATER_VERSIONS[-1] and feature.name.startswith("GL_VERSION")
            for name in feature.enums + feature.commands
        } - {name for v in VERSIONS + LATER_VERSIONS for name in self.registry.features[v].enums}
        return LATER_VERSIONS + [
            feature.name
            for feature in self.registry.features.values()
            if LEGACY_VENDORS.match(feature.name)
            and feature.name != "GL_EXT_direct_state_access"
            and modern.isdisjoint(feature.enums + feature.commands)
        ]


def write_header(
    name: str, guards: list[str], head: str, body: list[str], tail: str, by: str = "gl_headers.py"
) -> None:
    opened = "#if " + " && ".join(f"!defined({guard})" for guard in guards) + "\n"
    opened += "".join(f"#define {guard} 1\n" for guard in guards)
    linkage = ['#ifdef __cplusplus\nextern "C" {\n#endif\n', *body, "\n#ifdef __cplusplus\n}\n#endif"]
    text = "\n".join([banner(by) + opened, head, *linkage, tail, "#endif\n"])
    (ROOT / "include/GL" / name).write_text(text)


def main() -> None:
    writer = Writer()
    write_header(
        "gl.h",
        ["__gl_h_", "__GL_H__"],
        "#ifndef GLAPI\n" + GL_PREAMBLE.replace("#endif\n", "#endif\n#endif\n", 1),
        typedefs(GL_TYPES) + [line for f in ALWAYS_DECLARED for line in writer.implemented(f)],
        '\n#ifndef GL_GLEXT_LEGACY\n#include "glext.h"\n#endif\n',
    )
    optional = [f for f in VERSIONS + writer.registry.extensions if f not in ALWAYS_DECLARED]
    write_header(
        "glext.h",
        ["__glext_h_", "__gl_glext_h_"],
        '#include <stddef.h>\n\n#include "gl.h"\n',
        typedefs(GLEXT_TYPES) + [line for f in optional for line in writer.implemented(f)],
        '\n#ifndef PINHOLE_IMPLEMENTED_ONLY\n#include "glext_absent.h"\n#endif\n',
    )
    write_header(
        "glext_absent.h",
        ["PINHOLE_GLEXT_ABSENT_H"],
        "/* Constants and pointer types of what Pinhole does not implement, so that a program that\n"
        " * checks for it at run time still compiles. No feature macro is defined here. */\n",
        typedefs(ABSENT_TYPES) + [line for f in writer.absent_features() for line in writer.absent(f)],
        "",
    )


if __name__ == "__main__":
    main()
