import json
import threading
import xml.etree.ElementTree as tree
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.asymmetric import x25519

import hasse
from hasse import kat
from support import ROOT, cases, command

X25519 = ROOT / "vectors/x25519.json"
COUNT = len(cases("x25519", "x25519"))


def openssl(request):
    assert threading.current_thread() is threading.main_thread()
    key = x25519.X25519PrivateKey.from_private_bytes(bytes.fromhex(request["private"]))
    try:
        return {"shared": key.exchange(x25519.X25519PublicKey.from_public_bytes(bytes.fromhex(request["public"])))}
    except ValueError:
        return {"refused": True}


@pytest.mark.parametrize("implementation", [None, openssl])
def test_right_answers_pass(implementation):
    report = kat.run(X25519, implementation=implementation)
    assert report and (report.passed, report.failed, report.skipped, report.failures) == (COUNT, 0, 0, [])
    assert f"{COUNT} passed" in report.text and len(tree.fromstring(report.junit).findall(".//testcase")) == COUNT


def test_wrong_answers_fail():
    report = kat.run([str(X25519)], implementation=lambda request: {"shared": b"\1" * 32})
    assert not report and report.failed == len(report.failures) == COUNT
    wrong = [(failure.path, failure.expected) for failure in report.failures if failure.actual == "01" * 32]
    assert wrong == [(str(X25519), case["shared"]) for case in cases("x25519", "x25519") if case.get("valid", True)]
    skipped = kat.run(X25519, implementation=lambda request: {"unsupported": True})
    assert not skipped and skipped.skipped == COUNT


def test_an_exception_fails_its_case_and_an_interrupt_ends_the_run():
    report = kat.run(X25519, implementation=lambda request: 1 / 0)
    assert report.failed == COUNT and "ZeroDivisionError" in report.failures[-1].message
    asked = []

    def interrupted(request):
        asked.append(request)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        kat.run(X25519, implementation=interrupted)
    assert len(asked) == 1


def test_generated_vectors_are_those_of_the_command():
    curve = hasse.generate_curve(bits=64, seed=b"a", allow_weak=True)
    curve.save("curve.json")
    for subject, arguments in (curve, ["curve.json"]), ("x25519", ["x25519"]), (2**61 - 1, ["--p", "2^61-1"]):
        assert kat.generate(subject, seed=b"s", count=1) == command("kat", "generate", *arguments, "--seed", "s",
                                                                    "--count", 1, "--allow-weak")


def test_an_answer_may_be_an_int():
    curve = hasse.Curve.named("P-256")
    case = {"suite": "P256_XMD:SHA-256_SSWU_RO_", "message": "", "dst": "01", "x": str(curve.gx), "y": str(curve.gy)}
    groups = [{"kind": "hash-to-curve", "curve": "P-256", "cases": [case]}]
    Path("hash.json").write_text(json.dumps({"format": "hasse-kat/1", "source": "a test", "groups": groups}))
    assert kat.run("hash.json", implementation=lambda request: {"x": curve.gx, "y": curve.gy})


def test_acvp():
    curve = hasse.Curve.named("P-256")
    x, y = f"{curve.gx:064X}", f"{curve.gy:064X}"
    tests = [{"tcId": 1, "qx": x, "qy": y}, {"tcId": 2, "qx": y, "qy": x}]
    Path("prompt.json").write_text(json.dumps({
        "vsId": 5, "algorithm": "ECDSA", "mode": "keyVer", "revision": "FIPS186-5",
        "testGroups": [{"tgId": 1, "testType": "AFT", "curve": "P-256", "tests": tests}]}))
    response, report = kat.answer("prompt.json")
    assert report.passed == 2
    assert [test["testPassed"] for test in json.loads(response)["testGroups"][0]["tests"]] == [True, False]
    Path("right.json").write_bytes(response)
    Path("wrong.json").write_bytes(kat.answer("prompt.json", implementation=lambda request: {"refused": True})[0])
    assert kat.grade("prompt.json", "right.json")
    assert kat.grade("prompt.json", Path("wrong.json"), expected="right.json").failed == 1


def test_the_package_has_its_vectors():
    report = kat.run(implementation=lambda request: {"unsupported": True})
    assert report.skipped > 500 and "x25519.json" in report.text
