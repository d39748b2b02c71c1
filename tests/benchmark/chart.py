"""The benchmark's chart."""

from html import escape

WIDTH, LEFT, RIGHT, TOP, ROW = 640, 90, 60, 40, 20


def bar_chart(ratios: dict[str, float]) -> str:
    """An SVG picture of each scene's speed, with a line at llvmpipe's."""
    unit = (WIDTH - LEFT - RIGHT) / max([1, *ratios.values()])
    bottom = TOP + ROW * len(ratios)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 26}"'
        ' font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{LEFT}" y="22" font-weight="bold">'
        "Pinhole's frame rate over llvmpipe's, at 1280×720</text>",
    ]
    for index, name in enumerate(sorted(ratios, key=lambda name: -ratios[name])):
        y, length = TOP + ROW * index, unit * ratios[name]
        lines += [
            f'<text x="{LEFT - 6}" y="{y + 13}" text-anchor="end">{escape(name)}</text>',
            f'<rect x="{LEFT}" y="{y}" width="{length:.1f}" height="{ROW - 4}" fill="#3b7dc4"/>',
            f'<text x="{LEFT + length + 5:.1f}" y="{y + 13}">{ratios[name]:.1f}×</text>',
        ]
    lines += [
        f'<path d="M{LEFT + unit:.1f} {TOP - 6}V{bottom + 2}" stroke="black"/>',
        f'<text x="{LEFT + unit:.1f}" y="{bottom + 16}" text-anchor="middle">llvmpipe</text>',
        "</svg>\n",
    ]
    return "\n".join(lines)
