#!/usr/bin/env python3
"""Draws docs/performance.svg from the rows of docs/performance.md that have a target."""

import math
import re
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
ROW = re.compile(r"\| (\S+) \|.*\| ([\d.e+]+) (of its time|times as fast) \| ([\d.e+]+)([^|]*), (met|missed) \|")
ORIGIN, DOUBLING, PITCH, TOP = 480, 45, 18, 64


def bar(index: int, row: re.Match[str]) -> str:
    name, ratio, sense, target, borrowed, verdict = row.groups()
    margin = float(target) / float(ratio) if sense == "of its time" else float(ratio) / float(target)
    length = DOUBLING * max(-4.5, min(4.5, math.log2(margin)))
    colour = "#2a7f62" if verdict == "met" else "#9aa0a6" if borrowed else "#c4492f"
    y = TOP + PITCH * index
    return (
        f'<text x="250" y="{y + 11}" text-anchor="end">{name}</text>'
        f'<rect x="{ORIGIN + min(length, 0):.0f}" y="{y}" width="{abs(length) + 1:.0f}" height="13" fill="{colour}"/>'
    )


def main() -> None:
    rows = list(ROW.finditer((DOCS / "performance.md").read_text()))
    bottom = TOP + PITCH * len(rows)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="710" height="{bottom + 10}" font-family="sans-serif"'
        ' font-size="12"><rect width="100%" height="100%" fill="white"/>',
        '<text x="12" y="20" font-size="14">Speed as a multiple of the target</text>',
        '<text x="12" y="38">Green: met. Red: missed. Grey: short of a target that was set for ifma.</text>',
    ]
    for power in range(-4, 5):
        x = ORIGIN + DOUBLING * power
        label = f"1/{2**-power}" if power < 0 else str(2**power)
        parts.append(
            f'<path d="M{x} {TOP - 4}V{bottom}" stroke="{"#ddd" if power else "black"}"/>'
            f'<text x="{x}" y="{TOP - 8}" text-anchor="middle">{label}</text>'
        )
    parts += [bar(index, row) for index, row in enumerate(rows)]
    (DOCS / "performance.svg").write_text("\n".join(parts) + "\n</svg>\n")


if __name__ == "__main__":
    main()
