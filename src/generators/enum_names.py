#!/usr/bin/env python3
"""Writes src/inspect/enum_names.c, with which reports spell out a call's arguments."""

from __future__ import annotations

from registry import IMAGING, ROOT, VERSIONS, Registry, banner


def main() -> None:
    registry = Registry()
    names: dict[int, str] = {}
    for feature in VERSIONS + [IMAGING] + registry.extensions:
        for name in registry.features[feature].enums:
            value = int(registry.enums[name], 0)
            # Small values and bits have many meanings each.
            if 0x100 <= value <= 0xFFFF and not name.endswith("_BIT"):
                names.setdefault(value, name.removeprefix("GL_"))
    words = [f'"{value:04X}{name} "' for value, name in sorted(names.items())]
    rows = [" ".join(words[i : i + 4]) for i in range(0, len(words), 4)]
    (ROOT / "src/inspect/enum_names.c").write_text(
        banner("enum_names.py")
        + '#include "inspect/report.h"\n\nconst char ph_enum_names[] = " "\n'
        + "\n".join(rows)
        + ";\n"
    )


if __name__ == "__main__":
    main()
