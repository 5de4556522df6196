import json
import os
import pickle
from pathlib import Path

import pytest

import hasse
from hasse import Point, PrivateKey, elgamal
from support import ROOT, Index, command

SAMPLES = ROOT / "tests/protocols/elgamal/samples"
P256 = hasse.Curve.named("P-256")
G = Point.generator(P256)
KEY = PrivateKey.generate(P256)
PUBLIC = KEY.public_key()


def opened(ciphertext):
    return elgamal.logarithms_vartime(elgamal.decrypt(KEY, ciphertext))


def test_arithmetic_under_encryption():
    x, y = elgamal.encrypt(PUBLIC, [40, -7, 2**20]), elgamal.encrypt(PUBLIC, iter([2, Index(7), 0]))
    result = (3 * (x + y) - y * 2).rerandomised()
    assert result != 3 * (x + y) - y * 2 and pickle.loads(pickle.dumps(result)) == result
    assert opened(result) == [122, -14, 3 * 2**20]
    assert elgamal.decrypt(KEY, elgamal.encrypt(PUBLIC, [5])) == [5 * G]
    KEY.save("key.pem")
    result.save("result.json")
    assert command("elgamal", "decrypt", "--key", "key.pem", "result.json").split() == [b"122", b"-14", b"3145728"]
    with pytest.raises(hasse.GaveUp, match="1000"):
        elgamal.logarithms_vartime([1001 * G], bound=1000)
    with pytest.raises(hasse.InvalidInput, match="3 values, and the other 1"):
        x + elgamal.encrypt(PUBLIC, [1])
    with pytest.raises(hasse.Rejected):
        elgamal.decrypt(PrivateKey.generate(P256), x)


def test_points():
    message = Point.hash(P256, b"message", b"test")
    ciphertext = elgamal.encrypt(PUBLIC, message).rerandomised()
    pair = bytes.fromhex(json.loads(ciphertext.encode())["ciphertext"])
    first, second = Point.from_sec1(P256, pair[:33]), Point.from_sec1(P256, pair[33:])
    d = hasse.Scalar.from_bytes(P256, KEY.to_bytes())
    assert [second - d * first] == elgamal.decrypt(KEY, ciphertext) == [message]
    with pytest.raises(hasse.InvalidInput, match="only ciphertexts of integers"):
        ciphertext + ciphertext


def test_the_stored_tally():
    joint = elgamal.JointKey.load(SAMPLES / "joint.json")
    election = elgamal.Election(joint.key, range=(0, 2), count=2, total=(2, 2), context=b"sample")
    tally = election.tally([SAMPLES / "ballots.json"])
    assert tally == elgamal.Tally(elgamal.Ciphertext.load(SAMPLES / "sum.json"), 2, [])
    state = elgamal.Ceremony.load(SAMPLES / "state-2.json")
    share = state.join((SAMPLES / f"deal-{i}.json").read_bytes() for i in (1, 2))
    assert share.encode() == elgamal.Share.load(SAMPLES / "trustee-2.json").encode()
    assert (share.trustee, share.joint, joint.threshold, joint.trustees) == (2, joint, 2, 2)
    parts = [(SAMPLES / "part-1.json").read_bytes(), elgamal.decrypt_partially(share, tally.total)]
    assert elgamal.combine(joint, tally.total, parts) == [G, 3 * G]


def test_a_tally_names_what_it_refuses():
    election = elgamal.Election(PUBLIC, context=b"poll")
    yes, no, late = (election.cast([value]) for value in (1, 0, 1))
    foreign = elgamal.Election(PUBLIC, context=b"another").cast([1])
    Path("box.json").write_bytes(election.encode_ballots([late, yes]))
    tally = election.tally([yes, foreign, "box.json", no, no])
    assert (tally.accepted, opened(tally.total)) == (3, [2])
    assert [(refusal.index, refusal.line) for refusal in tally.refusals] == [(1, None), (2, 2), (4, None)]
    assert "repeat" in tally.refusals[2].cause and opened(election.tally([]).total) == [0]
    PUBLIC.save("key.pub")
    checked = command(*"elgamal check --to key.pub --range 0..1 --context poll box.json --json".split())
    assert json.loads(checked)["accepted"] == 2
    with pytest.raises(hasse.InvalidInput):
        election.cast([2])


def test_trustees_of_a_dealer():
    shares = elgamal.split(KEY, threshold=2, trustees=3)
    joint, ciphertext = shares[0].joint, elgamal.encrypt(PUBLIC, [9])
    assert (joint.key, joint.threshold, joint.trustees) == (PUBLIC, 2, 3) and pickle.loads(pickle.dumps(joint)) == joint
    shares[2].save("share.json")
    joint.save("joint.json")
    ciphertext.save("nine.json")
    assert os.stat("share.json").st_mode & 0o777 == 0o600 and elgamal.JointKey.load("joint.json") == joint
    parts = [elgamal.decrypt_partially(elgamal.Share.parse(shares[0].encode()), ciphertext),
             command("elgamal", "partial", "--share", "share.json", "nine.json")]
    assert elgamal.combine(joint, ciphertext, parts) == [9 * G]
    with pytest.raises(hasse.Rejected, match="trustee"):
        elgamal.combine(joint, ciphertext.rerandomised(), parts)


def test_trustees_with_no_dealer():
    states = [elgamal.Ceremony(P256, threshold=2, trustees=3, trustee=i, context=b"key") for i in (1, 2, 3)]
    states[0].save("state.json")
    announcements = [state.announcement() for state in states]
    deals = [state.deal(announcements) for state in states]
    with pytest.raises(hasse.FileError):
        states[0].save("state.json")
    states[0].save("state.json", replace=True)
    assert os.stat("state.json").st_mode & 0o777 == 0o600 and Path("state.json").read_bytes() == states[0].encode()
    shares = [elgamal.Ceremony.parse(state.encode()).join(deals) for state in states]
    [joint] = {share.joint for share in shares}
    ciphertext = elgamal.encrypt(joint.key, [4])
    parts = [elgamal.decrypt_partially(share, ciphertext, context=b"May") for share in shares[1:]]
    assert elgamal.combine(joint, ciphertext, parts, context=b"May") == [4 * G]
    with pytest.raises(hasse.Rejected):
        elgamal.combine(joint, ciphertext, parts)


def test_a_proof_of_decryption():
    ciphertext = elgamal.encrypt(PUBLIC, [6, 7])
    proof = elgamal.prove_decryption(KEY, ciphertext, context=b"audit")
    assert elgamal.verify_decryption(PUBLIC, ciphertext, proof, context=b"audit") == [6 * G, 7 * G]
    with pytest.raises(hasse.Rejected):
        elgamal.verify_decryption(PUBLIC, ciphertext, proof)
