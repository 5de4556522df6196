import html.parser
import json
import pickle
from pathlib import Path

import pytest

import hasse
from hasse import Curve
from support import NUMBERS, ROOT, Index, cases, command, gp, pari_curve

SAMPLES = ROOT / "tests/math/generate/samples"
P25519 = 2**255 - 19
N25519 = 2**252 + 27742317777372353535851937790883648493


def numbers(curve):
    return [getattr(curve, name) for name in NUMBERS]


def small_curve():
    return hasse.generate_curve(bits=64, seed=b"a", allow_weak=True)


def test_a_seed_gives_the_curve_that_pari_derives():
    for case in cases("generate", "generate")[:3]:
        curve = hasse.generate_curve(bits=Index(case["bits"]), seed=bytes.fromhex(case["seed"]),
                                     cofactor=int(case["cofactor"]), allow_weak=True)
        assert numbers(curve) == [int(case[name]) for name in NUMBERS]
        assert {type(number) for number in numbers(curve)} == {int}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", ["aimed-cm", "bls12", "brainpool", "cm", "cocks-pinch", "cycle", "least-montgomery",
                                  "least-weierstrass", "twist-secure", "x962"])
def test_each_option_reaches_its_method(name):
    sample = json.loads((SAMPLES / f"{name}.json").read_text())
    request = {**sample["request"], **({"seed": sample["seed"]} if "seed" in sample else {})}
    for key, value in request.items():
        if isinstance(value, str) and key != "form":
            request[key] = bytes.fromhex(value) if key.endswith("seed") else int(value)
    curve = hasse.generate_curve(method=sample["method"], allow_weak=True, **request)
    if name == "cycle":  # The sample is the second of its two curves.
        assert (curve.partner.p, curve.partner.n) == (curve.n, curve.p)
        curve = curve.partner
    assert numbers(curve) == [int(sample[name]) for name in NUMBERS] and curve.partner is None


def test_an_order_implies_cm():
    curve = hasse.generate_curve(p=1000003, order=999979, allow_weak=True)
    assert gp(f"{pari_curve(curve)}; [ellcard(E), ellorder(E, G)]") == [999979, 999979]


def test_a_generated_curve_is_a_curve_with_a_certificate():
    curve = small_curve()
    curve.save(Path("curve.json"))
    assert json.loads(command("curve", "verify", "curve.json", "--json"))["valid"]
    loaded = Curve.load("curve.json", allow_weak=True)
    assert isinstance(curve, Curve) and {curve} == {loaded} and curve.name is None
    assert hasse.PrivateKey.generate(curve).public_key().curve == loaded
    for source in curve, pickle.loads(pickle.dumps(curve)), curve.encode(), "curve.json", Path("curve.json"):
        assert hasse.verify_curve(source)
    assert not hasse.verify_curve(loaded)
    assert len(hasse.verify_curve(curve, recount=True).checks) == len(hasse.verify_curve(curve).checks) + 1


def test_a_changed_certificate_fails_its_check():
    file = json.loads(small_curve().encode())
    file["gy"] = str(int(file["gy"]) + 1)
    result = hasse.verify_curve(json.dumps(file).encode())
    assert not result and not result.valid
    assert [name for name, check in result.checks.items() if check.verdict != "pass"] == ["base"]


def test_a_weak_generated_curve_warns_and_carries_no_keys():
    u = 4965661367192848881
    with pytest.warns(UserWarning) as warnings:
        curve = hasse.generate_curve(method="bn", parameter=u)
    assert warnings[0].filename == __file__
    assert curve.p == 36 * u**4 + 36 * u**3 + 24 * u**2 + 6 * u + 1
    assert str(curve.b) in repr(curve) and b"ellinit" in curve.encode("pari")
    with pytest.raises(hasse.InvalidInput, match="allow_weak=True") as raised:
        hasse.PrivateKey.generate(curve)
    assert raised.value.code == "weak_curve"


def test_the_three_forms_give_the_curves_of_their_standards():
    p256 = Curve.named("P-256")
    assert p256.p == 2**256 - 2**224 + 2**192 + 2**96 - 1 and p256.name in Curve.names()
    assert (p256.form, p256.montgomery, p256.edwards) == ("weierstrass", None, None)
    assert Curve.from_parameters(p256.p, -3, p256.b, p256.gx, p256.gy, p256.n).name == p256.name
    v = 14781619447589544791020593568409986887264606134616475288964881837755586237401
    montgomery = Curve.from_montgomery(P25519, 486662, 1, 9, v, N25519)
    assert (montgomery.form, montgomery.montgomery, montgomery.cofactor) == ("montgomery", (486662, 1, 9, v), 8)
    d, y = -121665 * pow(121666, -1, P25519) % P25519, 4 * pow(5, -1, P25519) % P25519
    x = 15112221349535400772501151409588531511454012693041857206046113283949847762202
    edwards = Curve.from_edwards(P25519, -1, d, x, y, N25519, 8)
    assert edwards.edwards == (P25519 - 1, d, x, y) == pickle.loads(pickle.dumps(edwards)).edwards
    assert edwards != p256
    with pytest.raises(hasse.InvalidInput, match="cofactor"):
        Curve.from_edwards(P25519, -1, d, x, y, N25519, 4)


def test_files_are_those_of_the_command():
    curve = Curve.named("secp256k1")
    for format in "json", "pem", "der", "pari", "sage", "cpp":
        assert curve.encode(format) == command("curve", "export", "secp256k1", "--format", format)
    for format in "pem", "der":
        explicit = curve.encode(f"explicit-{format}")
        assert len(explicit) > len(curve.encode(format)) + 100 and Curve.parse(explicit) == curve
    for suffix, format in {"PEM": "pem", "der": "der", "gp": "pari", "sage": "sage", "hpp": "cpp", "x": "json"}.items():
        curve.save(f"curve.{suffix}")
        assert Path(f"curve.{suffix}").read_bytes() == curve.encode(format)


def test_constants():
    curve = small_curve()
    assert int(json.loads(curve.constants())["scalar_field"]["generator"]) == gp(f"lift(znprimroot({curve.n}))")
    assert "toy_" in curve.constants("c", prefix="toy").lower()
    assert "ark_ff" in curve.constants("arkworks") and "ark_ff" not in curve.constants("rust")


def test_an_audit_has_the_figures_of_pari():
    curve = small_curve()
    order, degree, disc = gp(f"{pari_curve(curve)}; N = ellcard(E); [N, znorder(Mod(E.p, N)),"
                             " coredisc((E.p + 1 - N)^2 - 4 * E.p)]")
    curve.save("curve.json")
    for source in curve, Curve.load("curve.json", allow_weak=True), "curve.json", (curve.p, -3, Index(curve.b)):
        audit = hasse.audit_curve(source)
        assert (audit.order, audit.n, audit.twist_order) == (order, order, 2 * curve.p + 2 - order)
        assert (audit.embedding_degree, audit.cm_discriminant, audit.unfactored) == (degree, disc, [])
        assert audit.verdict == "fail" and not audit and audit.summary in repr(audit)


def test_an_audit_is_that_of_the_command():
    audit = hasse.audit_curve("BLS12-381", policy="pairing", digits=1)
    printed = json.loads(command("curve", "audit", "BLS12-381", "--policy", "pairing", "--effort", "1", "--json"))
    assert audit and audit.policy == "pairing" and audit.embedding_degree == 12
    assert {name: vars(finding) for name, finding in audit.criteria.items()} == printed["criteria"]
    assert vars(audit.pairing) == {name: int(value) for name, value in printed["pairing"].items()}
    assert audit.unfactored == [int(n) for n in printed["unfactored"]] != []


def test_a_binary_curve_is_audited_by_its_name():
    order = gp("ellcard(ellinit([1, 1, 0, 0, 1], ffgen(2^163)))")
    audit = hasse.audit_curve("K-163", digits=1)
    assert (audit.order, audit.n) == (order, order // 2) and pickle.loads(pickle.dumps(audit)) == audit
    with pytest.raises(hasse.InvalidInput, match="binary"):
        Curve.named("K-163", allow_weak=True)


def test_wrong_parameters_fail_an_audit():
    assert hasse.audit_curve((15, 1, 1)).verdict == "fail"


def test_a_notebook_gets_the_whole_page_in_a_frame():
    small_curve().save('a "<b>&amp;.json')
    audit = hasse.audit_curve('a "<b>&amp;.json')
    tags = []
    parser = html.parser.HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(audit._repr_html_())
    [(tag, attributes)] = tags
    assert tag == "iframe" and "sandbox" in attributes and attributes["srcdoc"] == audit.html
    assert "<table>" in audit.html and 'a "<b>&amp;.json' in html.unescape(audit.html) and "<b>&" not in audit.html
