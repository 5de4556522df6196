"""Checking a certificate, and auditing anyone's curve."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, SupportsIndex

from . import _core
from ._base import Data, Path, Watcher
from ._curve import Curve

Verdict = Literal["pass", "unverified", "fail"]
Policy = Literal["default", "safecurves", "brainpool", "pairing"]
Row = tuple[str, Verdict, str, bool]


@dataclass(frozen=True)
class Finding:
    """The outcome of one check, with its figure or reason, and whether it counts towards the result."""

    verdict: Verdict
    detail: str
    required: bool


@dataclass(frozen=True)
class Verification:
    """What verify_curve found. It is true when `valid` is. `checks` stops at the first that fails."""

    valid: bool
    checks: dict[str, Finding]

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True)
class PairingFigures:
    """The groups of a curve whose embedding degree k is under 100. `target_bits` is the size of p^k."""

    target_bits: int
    strength: int
    g1_cofactor: int
    g2_cofactor: int
    gt_cofactor: int


@dataclass(frozen=True, repr=False)
class Audit:
    """What audit_curve found. It is true when `verdict` is "pass", and a notebook shows it as its `html` page.

    `order` is the number of points. A figure is None when it could not be established, and `unfactored` has the
    composites that are to blame.
    """

    criteria: dict[str, Finding]
    pairing: PairingFigures | None
    unfactored: list[int]
    policy: Policy
    verdict: Verdict
    summary: str
    order: int | None
    n: int | None
    twist_order: int | None
    cm_discriminant: int | None
    embedding_degree: int | None
    html: str = field(compare=False)

    def __bool__(self) -> bool:
        return self.verdict == "pass"

    def __repr__(self) -> str:
        return f"<hasse.Audit: {self.summary}>"

    def _repr_html_(self) -> str:
        # In a frame, the style of the page stays out of the notebook.
        page = self.html.replace("&", "&amp;").replace('"', "&quot;")
        style = "width: 100%; height: 40em; border: 0; resize: vertical"
        return f'<iframe sandbox title="Audit" style="{style}" srcdoc="{page}"></iframe>'


def findings(rows: list[Row]) -> dict[str, Finding]:
    return {name: Finding(verdict, detail, required) for name, verdict, detail, required in rows}


def verify_curve(source: Curve | Data | Path, *, recount: bool = False, threads: SupportsIndex = 0,
                 progress: Watcher = None) -> Verification:
    """Checks every claim of a certificate: a generated curve, the bytes of its file, or its path.

    The proofs need no point counting, and `recount` adds one. A file that is no certificate raises InvalidInput.
    """
    file = source.encode() if isinstance(source, Curve) else source
    valid, checks = _core.verify_curve(file, recount, threads, progress)
    return Verification(valid, findings(checks))


def audit_curve(source: Curve | Data | Path | tuple[SupportsIndex, ...] | list[int], *,
                policy: Policy = "default", digits: SupportsIndex | None = None, factors: Iterable[SupportsIndex] = (),
                finish: bool = False, trust_seed: bool = False, threads: SupportsIndex = 0,
                progress: Watcher = None) -> Audit:
    """Judges a Curve, a standard name, the bytes or path of a file, or (p, a, b). Wrong parameters fail the audit.

    policy: which criteria must pass. All are reported under each.
    digits, factors, finish: as for factor(). The default is 25 digits, or less for a large field.
    trust_seed: nobody could have steered the curve's seed, so it is rigid.
    """
    options: dict[str, object] = dict(policy=policy, digits=digits, factors=factors, finish=finish,
                                      trust_seed=trust_seed)
    subject = source._source() if isinstance(source, Curve) else source
    if isinstance(subject, Curve):
        result = _core.audit_curve(subject, options, threads, progress)
    elif isinstance(subject, (tuple, list)):
        p, a, b = subject
        result = _core.audit_equation(p, a, b, options, threads, progress)
    else:
        result = _core.audit_source(subject, options, threads, progress)
    return Audit(findings(result[0]), PairingFigures(*result[1]) if result[1] else None, *result[2:])
