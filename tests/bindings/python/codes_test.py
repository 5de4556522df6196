import itertools
import json
import os
import pickle

import pytest

import hasse
from hasse import codes, study
from support import ROOT, cases, command, gp


def field_of(field):
    p, modulus = field["p"], field["modulus"]
    text = "+".join(f"{c}*z^{i}" for i, c in enumerate(modulus))
    return dict(q=p**(len(modulus) - 1), modulus=text if len(modulus) > 2 else None)


def build(recipe):
    """The code of a recipe in vectors/, by the functions of the package."""
    options = {name: value for name, value in recipe.items() if name not in ("family", "field")}
    if recipe["family"] == "subfield":
        return build(recipe["of"]).subfield_subcode(recipe["subfield"])
    if recipe["family"] == "elliptic":
        options["equation"] = "y^2 + {0}*x*y + {2}*y = x^3 + {1}*x^2 + {3}*x + {4}".format(*options.pop("invariants"))
    elif "equation" in options:
        options["equation"] = "+".join(f"{c}*x^{i}*y^{j}" for i, j, c in options["equation"])
    name = "one_point" if "equation" in options else recipe["family"].replace("-", "_")
    return getattr(codes, name)(**field_of(recipe["field"]), **options)


def words(code):
    return {tuple(code.encode(m)) for m in itertools.product(range(code.q), repeat=code.dimension)}


def test_codes_are_those_of_pari():
    for case in cases("codes", "code"):
        code = build(case["code"])
        assert code.encode(case["message"]) == case["codeword"]
        received = [None if i in case["erasures"] else s for i, s in enumerate(case["received"])]
        errors = [i for i, s in enumerate(received) if s not in (None, case["codeword"][i])]
        assert code.decode(iter(received)) == codes.Decoded(case["message"], case["codeword"], errors)


def test_the_golay_code():
    code = codes.golay(24)
    assert (code.q, code.length, code.dimension, code.designed_distance, code.radius) == (2, 24, 12, 8, 3)
    assert {w: n for w, n in enumerate(code.weight_distribution()) if n} == {0: 1, 8: 759, 12: 2576, 16: 759, 24: 1}
    assert code.minimum_distance() == 8 and code.decode([1] * 4 + [0] * 20) is None
    assert len(code.decode_list([1] * 4 + [0] * 20, radius=4)) == 6


def test_derived_codes_by_brute_force():
    code = codes.linear(3, [[1, 0, 1, 1, 2], [0, 1, 1, 2, 0]])
    assert code.generator_matrix() == [[1, 0, 1, 1, 2], [0, 1, 1, 2, 0]]
    orthogonal = {w for w in itertools.product(range(3), repeat=5)
                  if all(sum(a * b for a, b in zip(w, c)) % 3 == 0 for c in words(code))}
    assert words(code.dual()) == words(codes.linear(3, code.parity_check_matrix())) == orthogonal
    assert words(code.puncture([0])) == {w[1:] for w in words(code)}
    assert words(code.shorten([0])) == {w[1:] for w in words(code) if w[0] == 0}
    assert words(codes.reed_solomon(5, 2).schur_product(codes.reed_solomon(5, 3))) == words(codes.reed_solomon(5, 4))


def test_families_by_their_definitions():
    assert codes.reed_solomon(7, 3).encode([1, 2, 3]) == [(1 + 2 * x + 3 * x * x) % 7 for x in range(7)]
    points, multipliers = [1, 2, 4, 3], [3, 1, 2, 2]
    assert words(codes.alternant(5, 2, points=points, multipliers=multipliers)) == {
        w for w in itertools.product(range(5), repeat=4)
        if all(sum(c * v * x**j for c, v, x in zip(w, multipliers, points)) % 5 == 0 for j in (0, 1))}
    assert [codes.bch(2, 15, 5, first=first).dimension for first in (1, 0)] == [7, 6]
    assert codes.goppa(16, [0, 1, 1]).length == 14
    polynomial = codes.irreducible_polynomial(7, 3, seed=b"s")
    assert len(polynomial) == 4 and all(sum(c * x**i for i, c in enumerate(polynomial)) % 7 for x in range(7))


def test_files_are_those_of_the_command():
    command("code", "make", "hermitian", "--q", 16, "--degree", 37, "-o", "theirs.json")
    code = codes.hermitian(16, 37)
    assert codes.Code.load("theirs.json") == code == pickle.loads(pickle.dumps(code)) != codes.hermitian(16, 36)
    code.save("ours.json")
    assert json.loads(command("code", "info", "ours.json", "--json"))["dimension"] == code.dimension == 32


def test_the_klein_quartic():
    assert codes.PlaneCurve(2, "x^3*y + y^3*z + z^3*x").point_counts(3) == [3, 5, 24]
    curve = codes.PlaneCurve(8, "x^3*y + y^3*z + z^3*x")
    assert curve.genus == 3 and len(curve.places()) == 24 and "(0:1:0)" in curve.places()
    code, dual = curve.evaluation_code("11*(0:1:0)"), curve.residue_code("11*(0:1:0)")
    assert (code.length, code.dimension) == (23, 11 + 1 - 3) and dual.generator_matrix() == code.parity_check_matrix()
    assert curve.evaluation_code("5*P0", places=range(1, 11)).length == 10


def test_a_singular_curve_has_the_zeta_function_of_pari():
    curve = codes.PlaneCurve(7, "y^2 = x^5 + 3*x + 1")
    assert curve.genus == 2 and curve.zeta_numerator() == gp("Vec(hyperellcharpoly(Mod(1, 7) * (x^5 + 3 * x + 1)))")


def test_a_tower_code_is_that_of_the_command():
    command(*"code make tower --q 4 --level 3 --degree 8 -o tower.json".split())
    assert codes.tower(4, 3, 8) == codes.Code.load("tower.json") and codes.tower(4, 3, 8).length == 12


def test_mceliece_for_study_is_that_of_pari():
    for case in cases("codes", "study-mceliece"):
        key = study.PrivateKey(build(case["code"]), scheme=case["scheme"], seed=bytes.fromhex(case["key_seed"]))
        public = key.public_key()
        ciphertext = public.encrypt(case["message"], seed=bytes.fromhex(case["error_seed"]))
        assert (public.matrix(), ciphertext.symbols) == (case["public_matrix"], case["ciphertext"])
        assert key.decrypt(ciphertext) == case["message"]


def test_the_stored_keys_for_study():
    stored = ROOT / "tests/release/0.1/files"
    study.PrivateKey.load(stored / "study-niederreiter-private.json").save("key.json")
    public = study.PublicKey.load(stored / "study-niederreiter-public.json")
    key = study.PrivateKey.parse(study.PrivateKey.load("key.json").encode())
    assert key.public_key() == public == pickle.loads(pickle.dumps(public))
    assert os.stat("key.json").st_mode & 0o777 == 0o600 and public.code().parity_check_matrix() == public.matrix()
    public.save("public.json")
    printed = json.loads(command("code", "mceliece", "encap", "public.json", "-o", "kem.json", "--json"))
    with open("kem.json") as file:
        ciphertext = study.Ciphertext("niederreiter", json.load(file)["symbols"])
    assert key.decapsulate(ciphertext).hex() == printed["secret"]


def test_a_named_code():
    code = study.named_code("goppa-1024", seed=b"a")
    assert (code.length, code.dimension, code.radius) == (1024, 524, 50)
    assert code == study.named_code("goppa-1024", seed=b"a") != study.named_code("goppa-1024")


def test_the_attack_finds_the_secret_and_the_genus():
    public = study.PrivateKey(codes.hermitian(16, 37)).public_key()
    ciphertext, secret = public.encapsulate()
    found = study.recover(public, ciphertext)
    assert (found.secret, found.genus, public.errors) == (secret, 6, 13) and public.encapsulate()[1] != secret


@pytest.mark.parametrize("make", [
    lambda: codes.golay(23).encode([1]), lambda: codes.golay(23).encode([2] * 12), lambda: codes.reed_solomon(6, 2),
    lambda: codes.reed_solomon(7, 2, points=[1, 65537]), lambda: codes.goppa(4, [1, 60000]), lambda: codes.goppa(4, []),
    lambda: codes.golay(23).puncture([-1]), lambda: codes.linear(2, []), lambda: codes.PlaneCurve(2, "x*y"),
])
def test_bad_input(make):
    with pytest.raises(hasse.InvalidInput):
        make()
