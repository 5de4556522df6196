import hashlib
import os
import pickle
import random
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

import hasse
from hasse import PrivateKey, PublicKey, hpke
from support import ROOT, cases, command, curve_of

STORED = ROOT / "tests/release/0.1/files"
hex_of = bytes.fromhex


def theirs(key):
    return serialization.load_pem_private_key(key.encode(), None)


def test_ecdh_is_that_of_pari():
    for case in cases("ecdh", "ecdh"):
        curve = curve_of(case)
        key = PrivateKey.from_bytes(curve, hex_of(case["private"]))
        if not case.get("valid", True):
            with pytest.raises(hasse.InvalidInput):
                PublicKey.from_bytes(curve, hex_of(case["public"]))
            continue
        peer = PublicKey.from_bytes(curve, hex_of(case["public"]))
        assert key.agree(peer, cofactor=case.get("cofactor", False)).hex() == case["shared"]


@pytest.mark.parametrize("algorithm", ["P-384", "x25519", "x448"])
def test_agreement_with_openssl(algorithm):
    key, peer = PrivateKey.generate(algorithm), PrivateKey.generate(algorithm)
    scheme = [ec.ECDH()] if key.algorithm == "ec" else []
    assert key.agree(peer.public_key()) == theirs(peer).exchange(*scheme, theirs(key).public_key())


def test_ecdsa_is_that_of_pari():
    for case in cases("ecdsa", "ecdsa-sign"):
        key = PrivateKey.from_bytes(curve_of(case), hex_of(case["private"]))
        options = {name: case[name] for name in ("hash", "encoding", "low_s") if name in case}
        assert key.sign(hex_of(case["message"]), deterministic=True, **options).hex() == case["signature"]
    for case in cases("ecdsa", "ecdsa-verify"):
        key = PublicKey.from_bytes(curve_of(case), hex_of(case["public"]))
        options = {name: case[name] for name in ("hash", "encoding", "low_s") if name in case}
        assert key.verify(hex_of(case["message"]), hex_of(case["signature"]), **options) is case.get("valid", True)


def test_digests_with_openssl():
    key, digest = PrivateKey.generate("P-256"), hashlib.sha256(b"text").digest()
    scheme = ec.ECDSA(hashes.SHA256())
    theirs(key).public_key().verify(key.sign(digest, digest=True), b"text", scheme)
    assert key.public_key().verify(digest, theirs(key).sign(b"text", scheme), digest=True)
    assert key.sign(b"text") != key.sign(b"text")


@pytest.mark.parametrize("algorithm", ["ed25519", "ed448"])
def test_eddsa_with_openssl_and_the_command(algorithm):
    key = PrivateKey.generate(algorithm)
    assert key.sign(b"text") == theirs(key).sign(b"text")
    key.save("key.pem")
    Path("text").write_bytes(b"text")
    command("sign", "--key", "key.pem", "--context", "c", "--prehash", "text", "-o", "signature")
    signature, public = Path("signature").read_bytes(), key.public_key()
    assert key.sign(b"text", context=b"c", prehash=True) == signature
    assert public.verify(b"text", signature, context=b"c", prehash=True)
    assert not public.verify(b"text", signature, context=b"c") and not public.verify(b"text", b"")
    with pytest.raises(hasse.InvalidInput):
        key.sign(b"text", low_s=True)


@pytest.mark.parametrize("curve", ["Jubjub", hasse.Curve.named("Jubjub")])
@pytest.mark.parametrize("kind", ["ec", "eddsa", "xdh"])
def test_kinds_on_any_curve(curve, kind):
    key = PrivateKey.generate(curve, kind=kind)
    public = PublicKey.from_bytes(curve, key.public_key().to_bytes(), kind=kind)
    assert key.algorithm == public.algorithm == kind and public.curve == hasse.Curve.named("Jubjub")
    assert PrivateKey.from_bytes(curve, key.to_bytes(), kind=kind).public_key() == public
    assert {public, pickle.loads(pickle.dumps(public))} == {public}
    assert public != PrivateKey.generate(curve, kind=kind).public_key()


def test_files_are_those_of_release_0_1():
    key = PrivateKey.load(STORED / "p256-protected.pem", password=(STORED / "password.txt").read_bytes().strip())
    public = key.public_key()
    for format in "pem", "der", "jwk", "sec1-pem", "sec1-der":
        assert key.encode(format) == (STORED / f"p256-private.{format}").read_bytes()
    for format in "pem", "der", "jwk":
        assert public.encode(format) == (STORED / f"p256-public.{format}").read_bytes()
        assert PublicKey.load(STORED / f"p256-public.{format}") == public
    assert key.encode(explicit_curve=True, compressed=True) == (STORED / "p256-private.explicit.pem").read_bytes()
    public.save("public", explicit_curve=True, compressed=True)
    assert Path("public").read_bytes() == (STORED / "p256-public.explicit.pem").read_bytes()
    assert len(public.encode("der", compressed=True)) == len(public.encode("der")) - 32
    assert serialization.load_ssh_public_key(public.encode("openssh")).public_numbers().x.to_bytes(32, "big") in (
        public.to_bytes())


def test_a_password_protects_a_file():
    key = PrivateKey.generate("ed25519")
    key.save("key.pem", password=b"pass")
    assert serialization.load_pem_private_key(Path("key.pem").read_bytes(), b"pass").sign(b"") == key.sign(b"")
    with pytest.raises(hasse.Error, match="password"):
        PrivateKey.load("key.pem")
    with pytest.raises(hasse.InvalidInput, match="password is empty"):
        key.encode(password=b"")


def test_a_secret_file_is_private_and_is_never_replaced():
    key = PrivateKey.generate("x25519")
    key.save(Path("key.pem"))
    with pytest.raises(OSError, match="exists"):
        PrivateKey.generate("x25519").save("key.pem")
    assert os.stat("key.pem").st_mode & 0o777 == 0o600 and Path("key.pem").read_bytes() == key.encode()


@pytest.mark.parametrize("name", ["p256", "x25519", "mceliece", "hybrid-x25519"])
def test_kems(name):
    key = PrivateKey.parse((STORED / f"{name}-private.pem").read_bytes())
    assert key.decapsulate((STORED / f"{name}.kem").read_bytes()) == hex_of((STORED / f"{name}.secret").read_text())
    ciphertext, secret = key.public_key().encapsulate()
    assert key.decapsulate(ciphertext) == secret


def test_encrypted_files():
    alice, bob, eve = (PrivateKey.generate(name) for name in ("P-256", "x25519", "x25519"))
    data = random.Random(1).randbytes(200_000)
    bob.save("bob.pem")
    Path("plain").write_bytes(data)
    Path("a.enc").write_bytes(hasse.encrypt([alice.public_key(), bob.public_key()], data))
    hasse.encrypt_file(bob.public_key(), Path("plain"), "b.enc")
    assert command("decrypt", "--key", "bob.pem", "a.enc") == command("decrypt", "--key", "bob.pem", "b.enc") == data
    command("encrypt", "--to", "bob.pem", "plain", "-o", "c.enc")
    sealed = Path("c.enc").read_bytes()
    hasse.decrypt_file(bob, "c.enc", "opened")
    assert hasse.decrypt([eve, bob], sealed) == Path("opened").read_bytes() == data
    assert os.stat("opened").st_mode & 0o777 == 0o600
    assert hasse.decrypt(bob, hasse.encrypt(bob.public_key(), b"")) == b""
    Path("cut.enc").write_bytes(sealed[:-1])
    for attempt in lambda: hasse.decrypt(eve, sealed), lambda: hasse.decrypt_file(bob, "cut.enc", "half"):
        with pytest.raises(hasse.Rejected):
            attempt()
    assert not Path("half").exists()


def test_hpke_in_every_mode():
    kdfs = {1: "sha256", 2: "sha384", 3: "sha512"}
    aeads = {1: "aes-128-gcm", 2: "aes-256-gcm", 3: "chacha20-poly1305", 0xffff: "export-only"}
    for case in cases("hpke", "hpke"):
        algorithm = curve_of(case) if "curve" in case else "x25519"
        key = hpke.derive_key(algorithm, hex_of(case["ikmR"]))
        identity = hpke.derive_key(algorithm, hex_of(case["ikmS"])) if "ikmS" in case else None
        options = {name: hex_of(case[name]) for name in ("info", "psk", "psk_id")}
        options.update(kdf=kdfs[case["kdf_id"]], aead=aeads[case["aead_id"]])
        sender = hpke.Sender(key.public_key(), identity=identity, **options)
        stored, fresh = (hpke.Recipient(key, enc, sender=identity and identity.public_key(), **options)
                         for enc in (hex_of(case["enc"]), sender.enc))
        for message in case["encryptions"]:
            text, aad = hex_of(message["pt"]), hex_of(message["aad"])
            with pytest.raises(hasse.Rejected):
                stored.open(hex_of(message["ct"]), aad=aad + b"!")
            assert stored.open(hex_of(message["ct"]), aad=aad) == text
            assert fresh.open(sender.seal(text, aad=aad), aad=aad) == text
        for export in case["exports"]:
            context, size = hex_of(export["exporter_context"]), export["L"]
            assert stored.export_secret(context, size).hex() == export["exported_value"]
            assert sender.export_secret(context, size) == fresh.export_secret(context, size)
