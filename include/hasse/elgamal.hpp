#pragma once

// ElGamal on points and on integers. Both are malleable by design: anyone can turn a ciphertext into that of
// a related message. For bytes that must arrive unchanged, use hpke.hpp, which is hashed ElGamal.

#include <hasse/control.hpp>
#include <hasse/keys.hpp>

#include <cstdint>
#include <memory>

#pragma GCC visibility push(default)
namespace hasse {
namespace protocols {
struct MessagePoint;
struct ElGamalPair;
class BabySteps;
}  // namespace protocols

namespace elgamal {

/// A secret point of the subgroup, infinity included. Immutable, and wiped when its last copy dies.
class Point {
 public:
  /// The most bytes that embed() takes: 29 on a 256-bit curve.
  [[nodiscard]] static std::size_t capacity(const Curve& curve);
  /// The point that stands for a short message, on a curve of cofactor 1.
  [[nodiscard]] static Point embed(const Curve& curve, ByteView message);
  /// The message back. Throws ErrorCode::rejected when the point stands for none.
  [[nodiscard]] SecretBytes extract() const;

  /// The single byte 00 is infinity. The first byte is not hidden, so a secret point should be uncompressed.
  [[nodiscard]] static Point from_sec1(const Curve& curve, ByteView bytes);
  [[nodiscard]] SecretBytes to_sec1() const;

  /// For the library's own use.
  explicit Point(const protocols::MessagePoint& data);
  [[nodiscard]] const protocols::MessagePoint& impl() const noexcept { return *data_; }

 private:
  std::shared_ptr<const protocols::MessagePoint> data_;
};

/// The pair (r G, M + r Q) for a key Q. Either point may be infinity. Immutable, cheap to copy, safe to
/// share.
template <class Message>
class Ciphertext {
 public:
  [[nodiscard]] static Ciphertext from_bytes(const PublicKey& key, ByteView bytes);
  /// Two compressed SEC 1 points. Infinity is zeros of the same width.
  [[nodiscard]] Bytes to_bytes() const;
  [[nodiscard]] const PublicKey& key() const noexcept;
  /// A ciphertext of the same message that cannot be linked to this one.
  [[nodiscard]] Ciphertext rerandomised(RandomSource& random = system_random()) const;

  /// For the library's own use.
  explicit Ciphertext(const protocols::ElGamalPair& data);
  [[nodiscard]] const protocols::ElGamalPair& impl() const noexcept { return *data_; }

 private:
  std::shared_ptr<const protocols::ElGamalPair> data_;
};

using PointCiphertext = Ciphertext<Point>;
/// Of M = m G, so that sums of ciphertexts hold sums of integers, modulo n.
using IntegerCiphertext = Ciphertext<std::int64_t>;

[[nodiscard]] PointCiphertext encrypt(const PublicKey& key, const Point& message,
                                      RandomSource& random = system_random());
/// Throws ErrorCode::rejected for a ciphertext under another key.
[[nodiscard]] Point decrypt(const PrivateKey& key, const PointCiphertext& ciphertext);

[[nodiscard]] IntegerCiphertext encrypt(const PublicKey& key, std::int64_t value,
                                        RandomSource& random = system_random());

// The two must be under one key, and the factor is public. Anyone can recompute these results from their
// inputs: call rerandomised() to hide where one came from.
[[nodiscard]] IntegerCiphertext operator+(const IntegerCiphertext& x, const IntegerCiphertext& y);
[[nodiscard]] IntegerCiphertext operator-(const IntegerCiphertext& x, const IntegerCiphertext& y);
[[nodiscard]] IntegerCiphertext operator*(const IntegerCiphertext& x, std::int64_t factor);

/// The baby steps for decrypting values from -bound to bound, under any key on one curve. Time and memory
/// grow as the square root of the bound. Immutable, cheap to copy, safe to share.
class Table {
 public:
  static constexpr std::uint64_t largest_bound = std::uint64_t{1} << 48;

  /// The bound must also be below n/2.
  Table(const Curve& curve, std::uint64_t bound, const Control& control = {});

  /// For the library's own use.
  [[nodiscard]] const protocols::BabySteps& impl() const noexcept { return *steps_; }

 private:
  std::shared_ptr<const protocols::BabySteps> steps_;
};

/// The last step is a search whose time and memory accesses reveal the value, though not the key.
/// Throws ErrorCode::gave_up, naming the bound, when the value is beyond it.
[[nodiscard]] std::int64_t decrypt_vartime(const PrivateKey& key, const IntegerCiphertext& ciphertext,
                                           const Table& table, const Control& control = {});

}  // namespace elgamal
}  // namespace hasse
#pragma GCC visibility pop
