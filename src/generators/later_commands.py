#!/usr/bin/env python3
"""Writes src/packaging/later-commands.ld, the names that only the shared object has."""

from __future__ import annotations

from registry import ROOT, Registry, banner

VERSIONS = ["GL_VERSION_2_0", "GL_VERSION_2_1", *(f"GL_VERSION_3_{minor}" for minor in range(4))]
EXTENSIONS = [
    "GL_ARB_shader_objects",
    "GL_ARB_vertex_program",
    "GL_ARB_vertex_shader",
    "GL_EXT_framebuffer_object",
]


def main() -> None:
    registry = Registry()
    names = {name for feature in VERSIONS + EXTENSIONS for name in registry.features[feature].commands}
    names -= {command.name for command in registry.exported_commands()}
    (ROOT / "src/packaging/later-commands.ld").write_text(
        banner("later_commands.py") + "".join(f"{name} = ph_later_command;\n" for name in sorted(names))
    )


if __name__ == "__main__":
    main()
