"""What the font generators share."""

import textwrap
from pathlib import Path

FONTS_FOLDER = Path(__file__).resolve().parents[1] / "fonts"


def array(declaration: str, items: list[str]) -> str:
    body = textwrap.fill(", ".join(items), 100, initial_indent="    ", subsequent_indent="    ")
    return f"\nstatic const {declaration} = {{\n{body}\n}};\n"
