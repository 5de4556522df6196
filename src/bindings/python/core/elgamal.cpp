// ElGamal, ballots and trustees.
#include <hasse/ballot.hpp>
#include <hasse/threshold.hpp>

#include "bindings/python/core/classes.hpp"

namespace hasse::python {

using elgamal::Ballot;
using elgamal::Election;
using elgamal::IntegerCiphertext;
using elgamal::JointKey;
using elgamal::Partial;
using elgamal::PointCiphertext;
using elgamal::Share;
using elgamal::Stored;
using Ceremony = std::shared_ptr<elgamal::Ceremony>;
using Row = std::vector<IntegerCiphertext>;
using Values = std::vector<std::int64_t>;

template <>
inline constexpr const char* class_of<Stored> = "hasse.elgamal.Ciphertext";
template <>
inline constexpr const char* class_of<Election> = "hasse.elgamal.Election";
template <>
inline constexpr const char* class_of<JointKey> = "hasse.elgamal.JointKey";
template <>
inline constexpr const char* class_of<Share> = "hasse.elgamal.Share";
template <>
inline constexpr const char* class_of<Ceremony> = "hasse.elgamal.Ceremony";

namespace {

/// A ballot, or else a file of them.
struct Submission {
  Ballot ballot;
  std::optional<Path> path;
};

struct Refused {
  std::size_t submission;
  std::optional<std::uint64_t> line;
  std::string cause;
};

struct Tally {
  Stored total;
  std::uint64_t accepted;
  std::vector<Refused> refused;
};

}  // namespace

template <>
PublicKey read(const Argument& argument) {
  return read<key::Public>(argument).as<PublicKey>();
}

template <>
PrivateKey read(const Argument& argument) {
  return read<key::Private>(argument).as<PrivateKey>();
}

template <>
Row read(const Argument& argument) {
  const auto stored = read<Stored>(argument);
  if (!std::holds_alternative<Row>(stored)) {
    fail(ErrorCode::invalid_argument, "only ciphertexts of integers can be added and multiplied");
  }
  return std::get<Row>(stored);
}

template <>
elgamal::Range read(const Argument& argument) {
  const auto ends = read<Values>(argument);
  if (ends.size() != 2) {
    fail(ErrorCode::invalid_argument, "{} must be a pair (least, most)", argument.name);
  }
  return {ends[0], ends[1]};
}

template <>
Ballot read(const Argument& argument) {
  argument.require("hasse.elgamal.Ballot");
  return {read<Bytes>(argument.member("ciphertext")), read<Bytes>(argument.member("proof"))};
}

template <>
Submission read(const Argument& argument) {
  return py::isinstance(argument.value, named("os.PathLike")) || py::isinstance<py::str>(argument.value)
             ? Submission{.path = read<Path>(argument)}
             : Submission{.ballot = read<Ballot>(argument)};
}

template <>
Partial read(const Argument& argument) {
  return Partial::parse(argument.bytes());
}

template <>
py::object write(const Ballot& value) {
  return fields(value.ciphertext, value.proof);
}

template <>
py::object write(const Refused& value) {
  return fields(value.submission, value.line, value.cause);
}

template <>
py::object write(const Tally& value) {
  return fields(value.total, value.accepted, value.refused);
}

namespace {

std::vector<ec::Point> decrypt(const PrivateKey& key, const Stored& stored) {
  if (const auto* point = std::get_if<PointCiphertext>(&stored)) {
    return {elgamal::decrypt(key, *point).point()};
  }
  std::vector<ec::Point> points;
  for (const IntegerCiphertext& each : std::get<Row>(stored)) {
    const auto as_point = PointCiphertext::from_points(each.key(), each.first(), each.second());
    points.push_back(elgamal::decrypt(key, as_point).point());
  }
  return points;
}

Values logarithms_vartime(const std::vector<ec::Point>& points, std::uint64_t bound, const Control& control) {
  Values values;
  if (!points.empty()) {
    const auto table = elgamal::Table::growing(points.front().curve(), bound);
    for (const ec::Point& point : points) {
      values.push_back(table.logarithm_vartime(point, control));
    }
  }
  return values;
}

Stored encrypt(const PublicKey& key, const Values& values, const Control& control) {
  if (values.empty()) {
    fail(ErrorCode::invalid_argument, "there is no value to encrypt");
  }
  if (values.size() == 1) {
    return Row{elgamal::encrypt(key, values[0])};
  }
  return elgamal::PreparedKey(key).encrypt(values, control);
}

Stored add(Row x, const Row& y) {
  if (x.size() != y.size()) {
    fail(ErrorCode::invalid_argument, "one ciphertext has {} values, and the other {}", x.size(), y.size());
  }
  for (std::size_t i = 0; i < x.size(); ++i) {
    x[i] = x[i] + y[i];
  }
  return x;
}

Stored multiply(Row row, std::int64_t factor) {
  for (IntegerCiphertext& each : row) {
    each = each * factor;
  }
  return row;
}

Stored rerandomised(Stored stored) {
  if (const auto* point = std::get_if<PointCiphertext>(&stored)) {
    return point->rerandomised();
  }
  for (IntegerCiphertext& each : std::get<Row>(stored)) {
    each = each.rerandomised();
  }
  return stored;
}

Tally tally(const Election& election, const std::vector<Submission>& submissions, const Control& control) {
  elgamal::BallotBox box(election);
  std::vector<Refused> refused;
  for (std::size_t i = 0; i < submissions.size();) {
    const std::size_t first = i;
    if (const std::optional<Path>& path = submissions[i].path) {
      const auto note = [&](const elgamal::Refusal& line) {
        refused.push_back({first, line.place, line.cause});
      };
      box.add_file(*path, note, control);
      ++i;
      continue;
    }
    std::vector<Ballot> batch;
    for (; i < submissions.size() && !submissions[i].path; ++i) {
      batch.push_back(submissions[i].ballot);
    }
    for (const elgamal::Refusal& ballot : box.add(batch, control)) {
      refused.push_back({first + ballot.place, std::nullopt, ballot.cause});
    }
  }
  return {box.sums(), box.size(), refused};
}

std::vector<std::string> texts_of(const std::vector<Bytes>& messages) {
  std::vector<std::string> texts;
  texts.reserve(messages.size());
  for (const Bytes& message : messages) {
    texts.emplace_back(message.begin(), message.end());
  }
  return texts;
}

template <class T>
T read_record(const Source& source, Weak weak) {
  return source.parse([&](ByteView content) { return T::parse(content, weak); });
}

void define_ciphertexts(Module& module) {
  module.define("elgamal_encrypt", "key message", encrypt);
  module.define("elgamal_encrypt_point", "key message", [](const PublicKey& key, const ec::Point& point) {
    return Stored(elgamal::encrypt(key, elgamal::Point(point)));
  });
  module.define("elgamal_decrypt", "key ciphertext", decrypt, Gil::released);
  module.define("logarithms_vartime", "points bound threads progress", logarithms_vartime);
  module.define("ciphertext_add", "ciphertext other", add);
  module.define("ciphertext_multiply", "ciphertext factor", multiply, Gil::released);
  module.define("ciphertext_rerandomised", "ciphertext", rerandomised, Gil::released);
  module.define(
      "ciphertext_read", "source",
      [](const Source& source) { return source.parse(elgamal::parse_ciphertexts); }, Gil::released);
  module.define("ciphertext_encode", "ciphertext",
                [](const Stored& x) { return bytes_of(elgamal::encode_ciphertexts(x)); });
}

void define_ballots(Module& module) {
  module.define(
      "election", "key range count total context",
      [](const PublicKey& key, elgamal::Range range, unsigned count, std::optional<elgamal::Range> total,
         const Bytes& context) {
        return Election(key, {range, count, total, context});
      },
      Gil::released);
  module.define(
      "cast", "election values",
      [](const Election& election, const Values& values) { return election.cast(values); }, Gil::released);
  module.define("encode_ballots", "election ballots",
                [](const Election& election, const std::vector<Ballot>& ballots) {
                  return bytes_of(elgamal::encode_ballots(election.key(), ballots));
                });
  module.define("tally", "election ballots threads progress", tally);
}

void define_shares(Module& module) {
  module.define(
      "split", "key threshold trustees",
      [](const PrivateKey& key, unsigned threshold, unsigned trustees) {
        return elgamal::split(key, threshold, trustees);
      },
      Gil::released);
  module.define("joint_read", "source allow_weak", read_record<JointKey>, Gil::released);
  module.define("joint_encode", "joint", [](const JointKey& joint) { return bytes_of(joint.encode()); });
  module.define("joint_key", "joint", [](const JointKey& joint) { return key::Public(joint.key()); });
  module.define("joint_threshold", "joint", [](const JointKey& joint) { return joint.threshold(); });
  module.define("joint_trustees", "joint", [](const JointKey& joint) { return joint.trustees(); });
  module.define("joint_fingerprint", "joint", [](const JointKey& joint) { return joint.fingerprint(); });
  module.define("share_read", "source allow_weak", read_record<Share>, Gil::released);
  module.define("share_encode", "share", [](const Share& share) { return share.encode(); });
  module.define("share_save", "share path", [](const Share& share, const Path& path) {
    base::write_file(path, share.encode(), base::FileMode::secret);
  });
  module.define("share_joint", "share", [](const Share& share) { return share.joint(); });
  module.define("share_trustee", "share", [](const Share& share) { return share.trustee(); });
}

void define_decryption(Module& module) {
  module.define(
      "decrypt_partially", "share ciphertext context",
      [](const Share& share, const Stored& x, ByteView context) {
        return bytes_of(elgamal::decrypt_partially(share, x, context).encode());
      },
      Gil::released);
  module.define(
      "combine", "joint ciphertext partials context",
      [](const JointKey& joint, const Stored& x, const std::vector<Partial>& partials, ByteView context) {
        return elgamal::combine(joint, x, partials, context);
      },
      Gil::released);
  module.define(
      "prove_decryption", "key ciphertext context",
      [](const PrivateKey& key, const Stored& x, ByteView context) {
        return bytes_of(elgamal::prove_decryption(key, x, context).encode());
      },
      Gil::released);
  module.define("verify_decryption", "key ciphertext proof context", elgamal::verify_decryption,
                Gil::released);
}

// Dealing changes a ceremony, so these keep the GIL.
void define_ceremony(Module& module) {
  module.define(
      "ceremony", "curve threshold trustees trustee context",
      [](const Curve& curve, unsigned threshold, unsigned trustees, unsigned trustee, ByteView context) {
        return Ceremony(
            new elgamal::Ceremony(elgamal::Ceremony::start(curve, threshold, trustees, trustee, context)));
      });
  module.define("ceremony_read", "source allow_weak", [](const Source& source, Weak weak) {
    return Ceremony(new elgamal::Ceremony(read_record<elgamal::Ceremony>(source, weak)));
  });
  module.define("ceremony_encode", "ceremony", [](const Ceremony& ceremony) { return ceremony->encode(); });
  module.define("ceremony_save", "ceremony path replace",
                [](const Ceremony& ceremony, const Path& path, bool replace) {
                  base::write_file(path, ceremony->encode(),
                                   replace ? base::FileMode::replace_secret : base::FileMode::secret);
                });
  module.define("announcement", "ceremony",
                [](const Ceremony& ceremony) { return bytes_of(ceremony->announcement()); });
  module.define("deal", "ceremony announcements",
                [](const Ceremony& ceremony, const std::vector<Bytes>& messages) {
                  return bytes_of(ceremony->deal(texts_of(messages)));
                });
  module.define("join", "ceremony deals", [](const Ceremony& ceremony, const std::vector<Bytes>& messages) {
    return ceremony->join(texts_of(messages));
  });
}

}  // namespace

void define_elgamal(Module& module) {
  define_ciphertexts(module);
  define_ballots(module);
  define_shares(module);
  define_decryption(module);
  define_ceremony(module);
}

}  // namespace hasse::python
