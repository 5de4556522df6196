"""What the whole package shares: errors, progress, and the base of the classes that the library fills."""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable
from typing import NamedTuple, TypeVar, Union

Data = Union[bytes, bytearray, memoryview]
Path = Union[str, "os.PathLike[str]"]
T = TypeVar("T")


class Error(Exception):
    """Any failure of the library. `code` is its kind, such as "invalid_point" or "weak_curve"."""

    code: str = "internal"


class InvalidInput(Error, ValueError):
    """An argument or a file is wrong, weak or not supported."""

    code = "invalid_argument"


class FileError(Error, OSError):
    """A file could not be read or written."""


class Rejected(Error):
    """The answer is no: a ciphertext or a proof is not genuine."""


class GaveUp(Error):
    """A bound on time or memory was reached before the answer."""


def file_at(path: Path) -> str:
    """The path for a `load`. The content of a file is refused here, or an error would show it as a missing path."""
    if not isinstance(path, (str, os.PathLike)):
        raise TypeError(f"path must be a str or an os.PathLike, not {type(path).__name__}")
    text = os.fsdecode(path)
    if "\n" in text or text.startswith('{"'):
        raise InvalidInput("path looks like the content of a file, which parse takes as bytes")
    return text


class Progress(NamedTuple):
    """How far a long call has come. `expected` is 0 when unknown, and an unlucky search passes it."""

    stage: str
    done: float
    expected: float


Watcher = Union[Callable[[Progress], object], None]


class Native:
    """An object that holds a value of the library. Only hasse._core makes one, and sets its `_handle`."""

    def __new__(cls: type[T], *args: object, **keywords: object) -> T:
        raise TypeError(f"a {cls.__name__} is not made by calling its class: see help({cls.__module__}.{cls.__name__})")

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __reduce__(self) -> tuple[object, ...]:
        raise TypeError(f"a {type(self).__name__} cannot be pickled")

    def __copy__(self: T) -> T:
        return self

    def __deepcopy__(self: T, memo: object) -> T:
        return self

    def __repr__(self) -> str:
        return f"<{type(self).__module__}.{type(self).__name__}{self._detail()}>"

    def _detail(self) -> str:
        """What repr() shows after the class. It is never a secret."""
        return ""


class Value(Native):
    """A Native that is public, and so is compared and hashed by its content."""

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value):
            return NotImplemented
        return self._content() == other._content()

    def __hash__(self) -> int:
        return hash(self._content())

    def _content(self) -> Hashable:
        raise NotImplementedError
