// Classic McEliece, the hybrid KEM, their key files and the header of an encrypted file.
#include <hasse/kem.hpp>

#include <algorithm>
#include <array>
#include <vector>

#include "ct/choice.hpp"
#include "leak/operation.hpp"
#include "protocols/kem/file_header.hpp"
#include "protocols/mceliece/access.hpp"

namespace hasse::leak {
namespace {

using mceliece::Params;

/// Answers every request with the start of the same bytes, or first passes requests on and keeps the last.
class Replay final : public RandomSource {
 public:
  explicit Replay(ByteView bytes) : bytes_(bytes) {}
  explicit Replay(RandomSource* source) : source_(source) {}

  bool fill(std::span<std::uint8_t> out) override {
    if (source_ != nullptr) {
      bytes_ = SecretBytes(out.size());
      static_cast<void>(source_->fill(bytes_));
    }
    std::copy_n(bytes_.begin(), out.size(), out.begin());
    return true;
  }
  [[nodiscard]] const SecretBytes& bytes() const { return bytes_; }

 private:
  RandomSource* source_ = nullptr;
  SecretBytes bytes_;
};

/// Draws that FixedWeight takes at once.
SecretBytes accepted_draws(const mceliece::PublicKey& key, Secrets& secrets) {
  Replay recorder(&secrets);
  static_cast<void>(mceliece::encapsulate(key, recorder));
  return recorder.bytes();
}

/// A private key starts with the seed that succeeded, so that seed takes one attempt in every variant.
Work generation(Params params, Secrets& secrets) {
  return [params, key = mceliece::generate(params, secrets).private_key.to_bytes()] {
    Replay seed(key);
    static_cast<void>(mceliece::generate(params, seed));
  };
}

Work loading(Params params, Secrets& secrets) {
  return [params, key = mceliece::generate(params, secrets).private_key.to_bytes()] {
    static_cast<void>(mceliece::PrivateKey::from_bytes(params, key).to_bytes());
  };
}

Work recovery(Params params, Secrets& secrets) {
  return [key = mceliece::generate(params, secrets).private_key] { static_cast<void>(key.public_key()); };
}

Work encapsulation(Params params, Secrets& secrets) {
  const mceliece::PublicKey key = mceliece::generate(params, secrets).public_key;
  return [key, draws = accepted_draws(key, secrets)] {
    Replay random(draws);
    static_cast<void>(mceliece::encapsulate(key, random));
  };
}

/// The variants are a genuine ciphertext, one with a bit changed, and one of zeros.
Bytes spoiled(Bytes ciphertext, std::size_t size, const Secrets& secrets) {
  ciphertext[0] ^= static_cast<std::uint8_t>(secrets.variant());
  std::fill_n(ciphertext.begin(), secrets.variant() == 2 ? size : 0, 0);
  ct::declassify(ciphertext.data(), ciphertext.size());
  return ciphertext;
}

Work decapsulation(Params params, Secrets& secrets) {
  const auto pair = mceliece::generate(params, secrets);
  return [key = pair.private_key,
          ciphertext = spoiled(encapsulate(pair.public_key, secrets).ciphertext, params.ciphertext_size(), secrets)] {
    static_cast<void>(mceliece::decapsulate(key, ciphertext));
  };
}

Params toy() { return mceliece::Access::params(mceliece::toy_set); }

const std::vector<Operation> of_each_set = [] {
  constexpr std::array<std::pair<const char*, Work (*)(Params, Secrets&)>, 5> steps{
      {{"generate", generation}, {"load", loading}, {"public key", recovery}, {"encapsulate", encapsulation},
       {"decapsulate", decapsulation}}};
  std::vector<Operation> operations;
  const auto add = [&](Params params, std::size_t step, bool slow) {
    operations.emplace_back(
        "mceliece " + std::string(params.name()) + " " + steps.at(step).first,
        [=](Secrets& secrets) { return steps.at(step).second(params, secrets); }, slow);
  };
  for (std::size_t step = 0; step < steps.size(); ++step) {
    add(toy(), step, false);
  }
  // Both fields and both forms of the matrix, with and without confirmation and padding.
  for (const std::size_t step : {0, 3, 4}) {
    add(Params::named("mceliece348864"), step, true);
    add(Params::named("mceliece6960119pcf"), step, true);
  }
  return operations;
}();

const Operation hybrid_encapsulation("hybrid toy encapsulate", [](Secrets& secrets) -> Work {
  const hybrid::PublicKey key = hybrid::generate(toy(), secrets).public_key;
  return [key, draws = accepted_draws(key.post_quantum(), secrets)] {
    Replay random(draws);
    static_cast<void>(hybrid::encapsulate(key, random));
  };
});

const Operation hybrid_decapsulation("hybrid toy decapsulate", [](Secrets& secrets) -> Work {
  const auto pair = hybrid::generate(toy(), secrets);
  return [key = pair.private_key,
          ciphertext = spoiled(encapsulate(pair.public_key, secrets).ciphertext, toy().ciphertext_size(), secrets)] {
    static_cast<void>(hybrid::decapsulate(key, ciphertext));
  };
});

const Operation key_file(
    "hybrid key file",
    [](Secrets& secrets) -> Work {
      return [key = kem::PrivateKey(hybrid::generate(Params::named("mceliece348864f"), secrets).private_key)] {
        static_cast<void>(kem::parse_private_key(kem::encode_private_key(key)));
      };
    },
    true);

const Operation file_header("encrypted file header", [](Secrets& secrets) -> Work {
  const auto pair = hybrid::generate(toy(), secrets);
  SecretBytes file_key(encryption::file_key_size);
  static_cast<void>(secrets.fill(file_key));
  return [pair, file_key, draws = accepted_draws(pair.public_key.post_quantum(), secrets)] {
    Replay random(draws);
    const Bytes header = encryption::write_header(std::array{kem::PublicKey(pair.public_key)}, file_key,
                                                  Bytes(encryption::nonce_size), random);
    ByteView rest = header;
    encryption::read_header(pair.private_key, [&](std::span<std::uint8_t> out) {
      std::ranges::copy(rest.first(out.size()), out.begin());
      rest = rest.subspan(out.size());
      return out.size();
    });
  };
});

}  // namespace
}  // namespace hasse::leak
