"""The oracles of these tests: PARI, the project's vectors, and the command."""

import json
import os
import subprocess
import sys
from pathlib import Path

import hasse

ROOT = Path(__file__).resolve().parents[3]
NUMBERS = "p a b gx gy n cofactor".split()


def gp(script):
    """What PARI prints for the last expression, read as JSON."""
    *first, last = script.split(";")
    text = ";".join([*first, f"print({last})"])
    return json.loads(subprocess.run(["gp", "-qf"], input=text, text=True, capture_output=True, check=True).stdout)


def pari_curve(curve):
    return f"E = ellinit([{curve.a}, {curve.b}], {curve.p}); G = [{curve.gx}, {curve.gy}]"


def command(*arguments):
    return subprocess.run([os.environ["HASSE_COMMAND"], *map(str, arguments)], capture_output=True, check=True).stdout


def python(script):
    """Runs a script in a process of its own, which must succeed in silence, and gives what it prints."""
    done = subprocess.run([sys.executable, "-c", script], text=True, capture_output=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def cases(file, kind):
    """Each case of this kind in vectors/, with the members of its group."""
    groups = json.loads((ROOT / "vectors" / f"{file}.json").read_text())["groups"]
    found = [{**group, **case} for group in groups if group["kind"] == kind for case in group["cases"]]
    assert found
    return found


def curve_of(case):
    given = case["curve"]
    if isinstance(given, str):
        return hasse.Curve.named(given)
    return hasse.Curve.from_parameters(*(int(given[name]) for name in NUMBERS), allow_weak=True)


class Index:
    """An integer that is no int, as Sage's and NumPy's are."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value
