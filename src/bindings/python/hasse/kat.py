"""Known-answer tests of hasse, or of your own implementation. The keys that pass through here are test data.

An `implementation` is a function from a request to its answers, both dictionaries. A request has a "kind" and its
inputs, with bytes as hex and integers as decimal text. An answer may be bytes or an int too. The function returns
{"refused": True} for an invalid input, and {"unsupported": True} to skip the case. An exception fails the case.
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, SupportsIndex, Union

from . import _core
from ._base import Data, Path, Watcher
from ._curve import Curve

__all__ = ["Failure", "Report", "answer", "generate", "grade", "run"]

_Implementation = Union[Callable[[dict[str, Any]], Mapping[str, object]], None]
_Fields = tuple[list[tuple[str, str, str, str, str]], int, int, int, str, str]


@dataclass(frozen=True)
class Failure:
    """A case that failed. `expected` and `actual` are empty unless an answer was wrong."""

    path: str
    where: str
    message: str
    expected: str
    actual: str


@dataclass(frozen=True)
class Report:
    """How a run ended, also as `text` and as JUnit's XML. It is true when nothing failed, and something passed."""

    failures: list[Failure] = field(repr=False)
    passed: int
    failed: int
    skipped: int
    text: str = field(repr=False)
    junit: str = field(repr=False)

    def __bool__(self) -> bool:
        return self.failed == 0 and self.passed > 0


def _report(fields: _Fields) -> Report:
    return Report([Failure(*failure) for failure in fields[0]], *fields[1:])


def _plain(value: object) -> object:
    """An answer as the protocol spells it."""
    if isinstance(value, (bytes, bytearray, memoryview)):
        return value.hex()
    if isinstance(value, Mapping):
        return {name: _plain(member) for name, member in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    return str(value.__index__()) if isinstance(value, SupportsIndex) and not isinstance(value, bool) else value


def _responder(implementation: _Implementation) -> Callable[[str], tuple[bool, str]] | None:
    if implementation is None:
        return None
    if not callable(implementation):
        raise TypeError(f"implementation must be a function or None, not {type(implementation).__name__}")
    function = implementation

    def respond(line: str) -> tuple[bool, str]:
        request = json.loads(line)
        number = request.pop("id")
        try:
            answers = {name: _plain(value) for name, value in function(request).items()}
            return True, json.dumps({**answers, "id": number})
        except Exception as error:
            return False, f"the implementation raised {error!a}"

    return respond


def run(paths: Path | Iterable[Path] | None = None, *, implementation: _Implementation = None, slow: bool = False,
        threads: SupportsIndex = 0, progress: Watcher = None) -> Report:
    """Runs files and folders of vectors, by default those of this package. `slow` adds the cases that take long."""
    if paths is None:
        paths = os.path.join(os.path.dirname(__file__), "vectors")
    several = [paths] if isinstance(paths, (str, os.PathLike)) else paths
    return _report(_core.kat_run(several, _responder(implementation), slow, threads, progress))


def answer(prompt: Path, *, implementation: _Implementation = None, threads: SupportsIndex = 0,
           progress: Watcher = None) -> tuple[bytes, Report]:
    """The response to an ACVP prompt, and a report that counts the cases in it as passed."""
    response, fields = _core.kat_answer(prompt, _responder(implementation), threads, progress)
    return response, _report(fields)


def grade(prompt: Path, response: Path, *, expected: Path | None = None, threads: SupportsIndex = 0,
          progress: Watcher = None) -> Report:
    """Judges the response to an ACVP prompt. `expected` has the expected results, or the internal projection."""
    return _report(_core.kat_grade(prompt, response, expected, threads, progress))


def generate(subject: Curve | str | SupportsIndex, *, seed: Data = b"", count: SupportsIndex = 10,
             allow_weak: bool = False, threads: SupportsIndex = 0, progress: Watcher = None) -> bytes:
    """A file of vectors with edge cases, and `count` random ones of each kind.

    The subject is what PrivateKey.generate takes, or a prime for its field alone.
    """
    options: dict[str, object] = dict(seed=seed, count=count, allow_weak=allow_weak)
    if isinstance(subject, (Curve, str)):
        return _core.kat_generate(subject, options, threads, progress)
    return _core.kat_generate_field(subject, options, threads, progress)
