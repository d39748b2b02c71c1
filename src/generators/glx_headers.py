#!/usr/bin/env python3
"""Writes GL/glx.h, GL/glxext.h and src/binding/glx/names.h."""

from __future__ import annotations

import re
import xml.etree.ElementTree as ET

from gl_headers import write_header
from registry import REGISTRY, ROOT, Command, banner, declare, read_command, read_feature

VERSIONS = [f"GLX_VERSION_1_{minor}" for minor in range(5)]
ALWAYS_DECLARED = VERSIONS + ["GLX_ARB_get_proc_address"]
EXTENSIONS = """
    GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address
    GLX_ARB_multisample GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating
    GLX_MESA_swap_control GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read
    GLX_SGI_swap_control GLX_SGI_video_sync
""".split()

TYPES = """\
typedef XID GLXContextID, GLXDrawable, GLXFBConfigID, GLXPbuffer, GLXPixmap, GLXWindow;
typedef XID GLXFBConfigIDSGIX, GLXPbufferSGIX;
typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig, *GLXFBConfigSGIX;
typedef void (*__GLXextFuncPtr)(void);

/* Never sent: a pbuffer always keeps its contents. */
typedef struct {
    int event_type, draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask, aux_buffer;
    int x, y, width, height, count;
} GLXPbufferClobberEvent;

typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    long pad[24];
} GLXEvent;"""
FOREIGN_TYPES = re.compile(r"\b(GLX(Video|Hyperpipe|Pipe)\w+|DM\w+|VL\w+|GLintptr)\b")


class Writer:
    """Emits each enum once, under the first feature that has it."""

    def __init__(self) -> None:
        root = ET.parse(REGISTRY.with_name("glx.xml")).getroot()
        self.enums = {e.attrib["name"]: e.attrib["value"] for e in root.findall("enums/enum")}
        self.commands = {c.name: c for c in map(read_command, root.findall("commands/command"))}
        elements = root.findall("feature") + root.findall("extensions/extension")
        self.features = {f.name: f for f in map(read_feature, elements)}

    def commands_of(self, name: str) -> list[Command]:
        return [self.commands[command] for command in self.features[name].commands]

    def section(self, name: str) -> list[str]:
        lines = [
            f"#define {enum} {self.enums.pop(enum)}"
            for enum in self.features[name].enums
            if enum in self.enums
        ]
        commands = self.commands_of(name)
        if name in VERSIONS + EXTENSIONS:
            prototypes = [f"{declare(c.result, c.name)}({c.parameter_list});" for c in commands]
            if prototypes and name not in ALWAYS_DECLARED:
                prototypes = ["#ifdef GLX_GLXEXT_PROTOTYPES", *prototypes, "#endif"]
            lines = [f"#define {name} 1", *lines, *prototypes]
        lines += [
            f"typedef {c.result} (*PFN{c.name.upper()}PROC)({c.parameter_list});"
            for c in commands
            if name not in VERSIONS[:2] and not FOREIGN_TYPES.search(c.result + " " + c.parameter_list)
        ]
        return ["", f"#ifndef {name}", *lines, "#endif"] if lines else []

    def sections(self, names: list[str]) -> list[str]:
        # GLEW takes the place of gl.h and leaves no GLAPI to mark these with.
        return [
            "\n#ifdef __GNUC__\n#pragma GCC visibility push(default)\n#endif",
            *(line for name in names for line in self.section(name)),
            "\n#ifdef __GNUC__\n#pragma GCC visibility pop\n#endif",
        ]


def main() -> None:
    writer = Writer()
    write_header(
        "glx.h",
        ["GLX_H"],
        '#include <X11/Xlib.h>\n#include <X11/Xutil.h>\n\n#include "gl.h"\n',
        [TYPES, *writer.sections(ALWAYS_DECLARED)],
        '\n#ifndef GLX_GLXEXT_LEGACY\n#include "glxext.h"\n#endif\n',
        "glx_headers.py",
    )
    write_header(
        "glxext.h",
        ["__glx_glxext_h_", "__glxext_h_"],
        "/* An extension that Pinhole lacks has its constants and pointer types, but no macro. */\n"
        '#include <stdint.h>\n\n#include "glx.h"\n',
        writer.sections([name for name in writer.features if name not in ALWAYS_DECLARED]),
        "",
        "glx_headers.py",
    )

    def rows(features: list[str]) -> list[str]:
        return sorted(f"    FUNCTION({c.name})" for f in features for c in writer.commands_of(f))

    macros = [
        ["#define PH_GLX_EXTENSIONS", *(f'    "{name} "' for name in EXTENSIONS)],
        ["#define PH_GLX_CORE_FUNCTIONS(FUNCTION)", *rows(VERSIONS)],
        ["#define PH_GLX_EXTENSION_FUNCTIONS(FUNCTION)", *rows(EXTENSIONS)],
    ]
    text = "\n\n".join(" \\\n".join(lines) for lines in macros)
    (ROOT / "src/binding/glx/names.h").write_text(banner("glx_headers.py") + text + "\n")


if __name__ == "__main__":
    main()
