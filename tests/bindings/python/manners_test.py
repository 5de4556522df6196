"""What holds for the whole package: arguments, errors, secrets and documentation."""

import copy
import doctest
import inspect
import os
import pickle
import re
from decimal import Decimal
from pathlib import Path

import pytest

import hasse
from hasse import Curve, PrivateKey, Scalar, elgamal, hpke
from support import ROOT, command, python

P256 = Curve.named("P-256")
KEY = PrivateKey.generate(P256)
PUBLIC = KEY.public_key()
MODULES = [hasse, *(m for m in map(vars(hasse).get, hasse.__all__) if inspect.ismodule(m))]


@pytest.mark.parametrize("call, message", [
    (lambda: hasse.count_points(7.0, 1, 1), "p must be an integer, not float"),
    (lambda: hasse.generate_curve(bits=Decimal(64)), "bits must be an integer, not decimal.Decimal"),
    (lambda: hasse.generate_curve(bits=64, seed="demo"), "seed must be bytes, not str"),
    (lambda: hasse.factor(6, factors=[2, "3"]), "each item of factors must be an integer, not str"),
    (lambda: hasse.factor(6, factors=2), "factors must be a list or another iterable, not int"),
    (lambda: hasse.factor(6, progress=True), "progress must be a function or None, not bool"),
    (lambda: hasse.factor(Scalar(P256, 6)), "n must be an integer, not Scalar"),
    (lambda: hasse.verify_curve(5), "source must be the bytes of a file or its path, not int"),
    (lambda: Curve.named("secp112r1", allow_weak="no"), "allow_weak must be True or False, not str"),
    (lambda: Curve.parse("curve.json"), "bytes-like object is required"),
    (lambda: Curve(), "not made by calling its class"),
    (lambda: KEY.agree(KEY), "peer must be a hasse.PublicKey, not PrivateKey"),
    (lambda: KEY.sign(memoryview(b"1234").cast("I")), "message must be bytes, not memoryview"),
    (lambda: KEY.save(3), "path must be a str or an os.PathLike, not int"),
    (lambda: PrivateKey.generate(None), "algorithm must be a str or a hasse.Curve, not NoneType"),
    (lambda: hasse.encrypt(KEY, b""), "each item of recipients must be a hasse.PublicKey, not PrivateKey"),
])
def test_a_wrong_type_names_its_argument(call, message):
    with pytest.raises(TypeError, match=re.escape(message)):
        call()


@pytest.mark.parametrize("call, message", [
    (lambda: hasse.generate_curve(bits=-1), "bits is below 0"),
    (lambda: hasse.generate_curve(bits=64, cofactor=2**32 + 1), "cofactor is above 4294967295"),
    (lambda: hasse.factor(6, threads=2**70), "threads is above 1024"),
    (lambda: elgamal.encrypt(PUBLIC, [-2**63 - 1]), "each item of message is below -9223372036854775808"),
    (lambda: hasse.prove_prime(7, format="gp"), "format must be one of 'json', 'pari', not 'gp'"),
    (lambda: hasse.count_points(2**200003 - 1, 1, 1), "p has over 16384 bits"),
    (lambda: PrivateKey.generate("P-256", kind="dsa"), "kind must be one of"),
    (lambda: PUBLIC.save("a\0b"), "path has a null character"),
    (lambda: elgamal.Election(PUBLIC, context=b"", range=range(5)), "range must be a pair (least, most)"),
])
def test_a_wrong_value_names_its_argument(call, message):
    with pytest.raises(hasse.InvalidInput, match=re.escape(message)):
        call()


def test_errors_have_a_class_and_a_code():
    with pytest.raises(OSError, match=r"missing\\xff") as raised:
        Curve.load(os.fsdecode(b"missing\xff"))
    error = pickle.loads(pickle.dumps(raised.value))
    assert (type(error), error.code, str(error)) == (hasse.FileError, "io", str(raised.value))
    assert all(issubclass(kind, hasse.Error) for kind in (hasse.InvalidInput, hasse.Rejected, hasse.GaveUp))


def test_any_buffer_of_bytes_serves():
    signature = KEY.sign(b"ace", deterministic=True)
    for message in bytearray(b"ace"), memoryview(b"abcde")[::2]:
        assert KEY.sign(message, deterministic=True) == signature


def test_a_path_is_always_a_file(capfd):
    P256.save("-")
    assert Path("-").read_bytes() == P256.encode() and capfd.readouterr().out == ""
    with pytest.raises(hasse.Error, match="./P-384"):
        hasse.audit_curve(Path("P-384"))


def test_objects_cannot_be_changed():
    with pytest.raises(AttributeError):
        P256.p = 5
    assert copy.deepcopy([KEY])[0] is KEY is copy.copy(KEY)


def secret_objects():
    key = PrivateKey.generate(P256)
    sender, scalar = hpke.Sender(PUBLIC), Scalar.random(P256)
    return [key, scalar, sender, hpke.Recipient(KEY, sender.enc), elgamal.split(key, threshold=1, trustees=1)[0],
            elgamal.Ceremony(P256, threshold=1, trustees=1, trustee=1, context=b""),
            scalar * hasse.Point.generator(P256), PUBLIC.encapsulate()]


def test_no_repr_depends_on_a_secret():
    for one, another in zip(secret_objects(), secret_objects()):
        assert (repr(one), str(one)) == (repr(another), str(another)) and type(one).__name__ in repr(one)


def test_secrets_are_not_pickled():
    for secret in secret_objects()[:6]:
        with pytest.raises(TypeError, match="cannot be pickled"):
            pickle.dumps(secret)


def test_no_error_shows_a_secret():
    for call in (lambda: KEY.encode(5, password=b"hunter2"), lambda: KEY.encode(password="hunter2"),
                 lambda: PrivateKey.from_bytes(5, b"hunter2"), lambda: PrivateKey.parse(b"hunter2"),
                 lambda: PrivateKey.load(b"hunter2"), lambda: PrivateKey.load("-----BEGIN\nhunter2"),
                 lambda: elgamal.Share.load('{"secret": "hunter2"}')):
        with pytest.raises((TypeError, hasse.InvalidInput)) as raised:
            call()
        assert "hunter2" not in str(raised.value)


def test_secret_integers_never_reach_gmp():
    """GMP gets an allocator that searches each block as it is freed. Factoring shows that the search works."""
    assert python("""
import ctypes, hasse
from ctypes import c_size_t, c_void_p
from hasse import elgamal
curve = hasse.Curve.named("P-256")
k, vote, freed = 3**150, 3**30, []
libc = ctypes.CDLL(None)
@ctypes.CFUNCTYPE(None, c_void_p, c_size_t)
def free(block, size):
    freed.append(ctypes.string_at(block, size))
    libc.free(c_void_p(block))
install = ctypes.CDLL(hasse._core.__file__).__gmp_set_memory_functions
install(None, None, free)
def seen(x):
    return any((x % 2**64).to_bytes(8, "little") in block for block in freed)
scalar = hasse.Scalar(curve, k)
assert int(-hasse.Scalar(curve, -k)) == int((scalar * k).inverse().inverse() * scalar.inverse()) == k
x, y = (k * hasse.Point.generator(curve)).coordinates()
hasse.Point.from_coordinates(curve, x, y)
key = hasse.PrivateKey.from_bytes(curve, scalar.to_bytes())
key.sign(b""), key.agree(key.public_key()), hasse.PrivateKey.parse(key.encode("jwk"))
elgamal.encrypt(key.public_key(), [vote])
elgamal.Election(key.public_key(), context=b"", range=(0, 2**50)).cast([vote])
print([seen(value) for value in (k, x, vote)])
hasse.factor(k), hasse.factor(vote)
print([seen(value) for value in (k, vote)])
install(None, None, None)
""") == "[False, False, False]\n[True, True]\n"


def test_the_version_and_back_end_are_those_of_the_command():
    printed = command("version").decode()
    assert f" {hasse.__version__}" in printed and hasse.backend() in printed


@pytest.mark.parametrize("module", MODULES)
def test_each_public_name_has_a_docstring_and_is_in_the_manual(module):
    manual = (ROOT / "docs/python.md").read_text()
    for name in module.__all__:
        thing = getattr(module, name)
        assert thing.__doc__ and re.search(rf"`(hasse\.)?{name}\b", manual), name
        for member in vars(thing) if inspect.isclass(thing) else []:
            if callable(getattr(thing, member, None)) or isinstance(vars(thing)[member], property):
                assert member.startswith("_") or getattr(thing, member).__doc__, f"{name}.{member}"


def test_the_examples_of_the_manual():
    page = ROOT / "docs/python.md"
    text = re.sub(r"^```$", "", page.read_text(), flags=re.MULTILINE)
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert failed == 0 and attempted > 20
