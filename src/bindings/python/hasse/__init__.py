"""Elliptic curves: generation with proofs, and constant-time cryptography on them.

    curve = hasse.generate_curve(bits=256, seed=b"demo")
    alice, bob = hasse.PrivateKey.generate(curve), hasse.PrivateKey.generate(curve)
    secret = alice.agree(bob.public_key())

A call that takes `threads` and `progress` may be long. It runs on that many threads, or on all cores for 0,
gives each hasse.Progress to that function, lets other Python threads run, and stops on Ctrl-C.

Python's own int and bytes are neither constant time nor wiped. A secret is both only while it stays inside an
object of this package.
"""

from . import _core, codes, elgamal, hpke, kat, study
from ._base import Error, FileError, GaveUp, InvalidInput, Progress, Rejected
from ._curve import Curve, GeneratedCurve, generate_curve
from ._group import Point, Scalar, sum_of_products, sum_of_products_vartime
from ._judge import Audit, Finding, PairingFigures, Verification, audit_curve, verify_curve
from ._keys import Encapsulation, PrivateKey, PublicKey, decrypt, decrypt_file, encrypt, encrypt_file
from ._numbers import (CmCurve, Factorization, class_group, class_number, class_polynomial, cornacchia, count_points,
                       curve_with_order, factor, prove_prime, verify_prime)

__version__: str = _core.version()
__all__ = [
    "Audit", "CmCurve", "Curve", "Encapsulation", "Error", "Factorization", "FileError", "Finding", "GaveUp",
    "GeneratedCurve", "InvalidInput", "PairingFigures", "Point", "PrivateKey", "Progress", "PublicKey", "Rejected",
    "Scalar", "Verification", "audit_curve", "backend", "class_group", "class_number", "class_polynomial", "codes",
    "cornacchia", "count_points", "curve_with_order", "decrypt", "decrypt_file", "elgamal", "encrypt", "encrypt_file",
    "factor", "generate_curve", "hpke", "kat", "prove_prime", "study", "sum_of_products",
    "sum_of_products_vartime", "verify_curve", "verify_prime",
]


def backend() -> str:
    """The arithmetic in use: "portable", "adx" or "ifma"."""
    return _core.backend()


# Tracebacks and pickles then use the public names, and not those of the files.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
