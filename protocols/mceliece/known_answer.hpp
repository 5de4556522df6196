#pragma once

// The known-answer records of NIST's post-quantum project.

#include <hasse/mceliece.hpp>

#include <array>
#include <string>

namespace hasse::mceliece {

/// CTR_DRBG of SP 800-90A on AES-256, with no derivation function and no reseeding. For known answers only.
class NistDrbg final : public RandomSource {
 public:
  static constexpr std::size_t seed_size = 48;

  explicit NistDrbg(ByteView seed);
  /// One request. Two short requests do not give the bytes of one long one.
  bool fill(std::span<std::uint8_t> out) override;

 private:
  /// The first bytes of the next blocks.
  Bytes stream(std::size_t size);
  void update(ByteView provided);

  std::array<std::uint8_t, 32> key_{};
  std::array<std::uint8_t, 16> counter_{};
};

/// The seeds of the first records, which are the same in every file.
std::vector<Bytes> known_answer_seeds(std::size_t count);

struct KnownAnswer {
  /// Generates a pair and then encapsulates to it, from one generator.
  KnownAnswer(Params params, ByteView seed) : KnownAnswer(params, NistDrbg(seed)) {}

  KeyPair pair;
  Encapsulation sent;

 private:
  KnownAnswer(Params params, NistDrbg random)
      : pair(generate(params, random)), sent(encapsulate(pair.public_key, random)) {}
};

/// The six lines of a record in an .rsp file.
std::string known_answer_text(Params params, std::size_t number, ByteView seed);

}  // namespace hasse::mceliece
