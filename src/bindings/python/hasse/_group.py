"""Scalars and points, for protocols of your own."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import SupportsIndex, final

from . import _core
from ._base import Data, Native
from ._curve import Curve, Form


def magnitude(value: int) -> bytes:
    """An integer that may be secret goes to the library as bytes, which keeps it from GMP."""
    return abs(value).to_bytes((value.bit_length() + 7) // 8, "big")


@final
class Scalar(Native):
    """An integer modulo the order n of a curve. Its arithmetic is constant time, and it is wiped when it dies.

    Scalar(curve, value) reduces any integer, and so do +, -, * and ==. An int, such as int(scalar) gives, is
    neither constant time nor wiped.
    """

    def __new__(cls, curve: Curve, value: SupportsIndex) -> Scalar:
        integer = operator.index(value)
        scalar = _core.scalar_from_bytes(curve, magnitude(integer), True)
        return -scalar if integer < 0 else scalar

    @staticmethod
    def random(curve: Curve) -> Scalar:
        """A uniform scalar other than zero."""
        return _core.scalar_random(curve)

    @staticmethod
    def from_bytes(curve: Curve, data: Data, *, reduce: bool = False) -> Scalar:
        """The scalar with these big-endian bytes, which must be below n unless `reduce` is set."""
        return _core.scalar_from_bytes(curve, data, reduce)

    @staticmethod
    def hash(curve: Curve, message: Data, dst: Data) -> Scalar:
        """The scalar that RFC 9380's hash_to_field gives. The tag `dst` names your protocol and this use."""
        return _core.scalar_hash(curve, message, dst)

    @property
    def curve(self) -> Curve:
        """The curve whose order is the modulus."""
        return _core.scalar_curve(self)

    def to_bytes(self) -> bytes:
        """The value, big-endian, in as many bytes as n has."""
        return _core.scalar_to_bytes(self)

    def inverse(self) -> Scalar:
        """The inverse modulo n. Zero gives zero."""
        return _core.scalar_inverse(self)

    # There is no __index__, so that a call for public integers refuses a Scalar.
    def __int__(self) -> int:
        return int.from_bytes(self.to_bytes(), "big")

    def __bool__(self) -> bool:
        return self != 0

    def __eq__(self, other: object) -> bool:
        if (m := scalar_beside(self, other)) is None:
            return NotImplemented
        return _core.scalar_equals(self, m)

    def __neg__(self) -> Scalar:
        return _core.scalar_negate(self)

    def __add__(self, other: Scalar | SupportsIndex) -> Scalar:
        if (m := scalar_beside(self, other)) is None:
            return NotImplemented
        return _core.scalar_add(self, m)

    def __sub__(self, other: Scalar | SupportsIndex) -> Scalar:
        if (m := scalar_beside(self, other)) is None:
            return NotImplemented
        return self + -m

    def __rsub__(self, other: SupportsIndex) -> Scalar:
        return (-self).__add__(other)

    def __mul__(self, other: Scalar | SupportsIndex) -> Scalar:
        if (m := scalar_beside(self, other)) is None:
            return NotImplemented
        return _core.scalar_multiply(self, m)

    __radd__ = __add__
    __rmul__ = __mul__

    def _detail(self) -> str:
        return f" of {self.curve!r}"


@final
class Point(Native):
    """A point of a curve's group of order n. Its arithmetic is constant time, and it is wiped when it dies.

    Points have +, - and ==, and * by a Scalar or an integer. What decodes one raises InvalidInput for a point off
    the curve or outside the group.
    """

    @staticmethod
    def generator(curve: Curve) -> Point:
        """The base point."""
        return _core.point_generator(curve)

    @staticmethod
    def identity(curve: Curve) -> Point:
        """The neutral element, which is the only point that is false."""
        return _core.point_identity(curve)

    @staticmethod
    def hash(curve: Curve, message: Data, dst: Data) -> Point:
        """The point that RFC 9380's hash_to_curve gives. The tag `dst` names your protocol and this use."""
        return _core.point_hash(curve, message, dst)

    @staticmethod
    def from_sec1(curve: Curve, data: Data) -> Point:
        """The point of a public SEC 1 encoding in either form. The single byte 00 is the identity."""
        return _core.point_from_sec1(curve, data)

    @staticmethod
    def from_rfc8032(curve: Curve, data: Data) -> Point:
        """The point of a public encoding by to_rfc8032."""
        return _core.point_from_rfc8032(curve, data)

    @staticmethod
    def from_coordinates(curve: Curve, x: SupportsIndex, y: SupportsIndex) -> Point:
        """The point (x, y) of the short Weierstrass form, with each coordinate taken modulo p."""
        return _core.point_from_coordinates(curve, *(magnitude(operator.index(c) % curve.p) for c in (x, y)))

    @property
    def curve(self) -> Curve:
        """The curve of this point."""
        return _core.point_curve(self)

    def to_sec1(self, *, compressed: bool = False) -> bytes:
        """The SEC 1 encoding."""
        return _core.point_to_sec1(self, compressed)

    def to_rfc8032(self) -> bytes:
        """The encoding of EdDSA, on a curve that has an Edwards form."""
        return _core.point_to_rfc8032(self)

    def coordinates(self, form: Form = "weierstrass") -> tuple[int, int]:
        """(x, y) on one form of the curve. An identity that lies at infinity gives (0, 0)."""
        x, y = _core.point_coordinates(self, form)
        return int.from_bytes(x, "big"), int.from_bytes(y, "big")

    def __bool__(self) -> bool:
        return self != Point.identity(self.curve)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Point):
            return NotImplemented
        return _core.point_equals(self, other)

    def __hash__(self) -> int:
        return hash(self.to_sec1())

    def __reduce__(self) -> tuple[object, ...]:
        return Point.from_sec1, (self.curve, self.to_sec1())

    def __neg__(self) -> Point:
        return _core.point_negate(self)

    def __add__(self, other: Point) -> Point:
        if not isinstance(other, Point):
            return NotImplemented
        return _core.point_add(self, other)

    def __sub__(self, other: Point) -> Point:
        if not isinstance(other, Point):
            return NotImplemented
        return self + -other

    def __mul__(self, other: Scalar | SupportsIndex) -> Point:
        if (k := scalar_beside(self, other)) is None:
            return NotImplemented
        return _core.point_multiply(self, k)

    __rmul__ = __mul__

    def _detail(self) -> str:
        return f" of {self.curve!r}"


def scalar_beside(operand: Scalar | Point, other: object) -> Scalar | None:
    """The other operand as a scalar, if it can be one."""
    if isinstance(other, Scalar):
        return other
    return Scalar(operand.curve, other) if hasattr(other, "__index__") else None


def sum_of_products(scalars: Iterable[Scalar], points: Iterable[Point]) -> Point:
    """The sum of each scalar times its point, faster than one by one. There must be at least one of each."""
    return _core.sum_of_products(scalars, points, False)


def sum_of_products_vartime(scalars: Iterable[Scalar], points: Iterable[Point]) -> Point:
    """What sum_of_products gives, faster still, for scalars and points that are public."""
    return _core.sum_of_products(scalars, points, True)
