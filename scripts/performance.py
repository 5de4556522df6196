#!/usr/bin/env python3
"""Puts the output of scripts/bench, read from standard input, into docs/performance.md, and draws its chart.

A line of the page's tables names its row of the benchmark in a comment, as <!-- ecdh/P-256 -->, or on another back
end than ifma as <!-- ecdh/P-256 adx -->. Lines whose row is not in the input keep their figures.
"""

import html
import math
import re
import sys
from pathlib import Path
from typing import Iterable

DOCS = Path(__file__).resolve().parent.parent / "docs"
RESULT = re.compile(r"\| (\S+) \| ([^|]+) \| [^|]+ \| ([^|]+) \| (\S+) (of its time|times as fast) \|")
LINE = re.compile(r"\| (?P<job>[^|]+?) <!-- (?P<key>[^>]+) --> \|[^|]*\| (?P<peer>[^|]+) \|[^|]*\|(?P<ratio>[^|]*)\|")
CHARTED = re.compile(r"<!-- chart: ([^>]+) -->")
WIDTH, LABELS, ORIGIN, DOUBLING, PITCH, TOP = 900, 470, 540, 38, 20, 52


def figure(ratio: float) -> str:
    """Two digits, which is as many as the noise allows."""
    rounded = float(f"{ratio:.2g}")
    return f"{rounded:.{max(0, 1 - math.floor(math.log10(rounded)))}f}"


def read_results(lines: Iterable[str]) -> dict[str, tuple[str, str, str]]:
    """Our time, the peer's, and how many times as fast we are, by the key of the row."""
    results = {}
    suffix = ""
    for line in lines:
        if line.startswith("Back end: "):
            suffix = "" if line.split()[2] == "ifma" else " " + line.split()[2]
        elif result := RESULT.match(line):
            name, ours, theirs, ratio, sense = result.groups()
            results[name + suffix] = ours, theirs, figure(float(ratio) ** (1 if sense == "times as fast" else -1))
    return results


def refreshed(line: re.Match[str], results: dict[str, tuple[str, str, str]]) -> str:
    if line["key"] not in results:
        return line[0]
    ours, theirs, ratio = results[line["key"]]
    return f"| {line['job']} <!-- {line['key']} --> | {ours} | {line['peer']} | {theirs} | {ratio} |"


def bar(index: int, line: re.Match[str]) -> str:
    length = DOUBLING * math.log2(float(line["ratio"]))
    y = TOP + PITCH * index
    label = html.escape(f"{line['job']} ({line['peer']})".replace("`", ""))
    return (
        f'<text x="{LABELS}" y="{y + 12}" text-anchor="end">{label}</text>'
        f'<rect x="{ORIGIN + min(length, 0):.0f}" y="{y}" width="{abs(length) + 1:.0f}" height="15" fill="#2a7f62"/>'
        f'<text x="{ORIGIN + max(length, 0) + 5:.0f}" y="{y + 12}">{line["ratio"].strip()}</text>'
    )


def chart(lines: list[re.Match[str]]) -> str:
    bottom = TOP + PITCH * len(lines)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 10}" font-family="sans-serif"'
        ' font-size="12"><rect width="100%" height="100%" fill="white"/>',
        '<text x="12" y="22" font-size="14">How many times as fast hasse is as its peer</text>',
    ]
    for power in range(-1, 9):
        x = ORIGIN + DOUBLING * power
        parts.append(
            f'<path d="M{x} {TOP - 4}V{bottom}" stroke="{"#e4e4e4" if power else "black"}"/>'
            f'<text x="{x}" y="{TOP - 8}" text-anchor="middle">{2**power:g}</text>'
        )
    parts += [bar(index, line) for index, line in enumerate(lines)]
    return "\n".join(parts) + "\n</svg>\n"


def main() -> None:
    results = read_results(sys.stdin)
    page = LINE.sub(lambda line: refreshed(line, results), (DOCS / "performance.md").read_text())
    lines = {line["key"]: line for line in LINE.finditer(page)}
    drawing = chart([lines[key] for keys in CHARTED.findall(page) for key in keys.split()])
    (DOCS / "performance.md").write_text(page)
    (DOCS / "performance.svg").write_text(drawing)


if __name__ == "__main__":
    main()
