#pragma once

#include <gmpxx.h>
#include <hasse/bytes.hpp>
#include <hasse/cluster.hpp>
#include <hasse/control.hpp>
#include <hasse/curve.hpp>

#include <cstdint>
#include <optional>
#include <string>

#pragma GCC visibility push(default)
namespace hasse {

/// docs/generate.md specifies each.
enum class GenerationMethod { random, cm, x962, brainpool };

/// The curve to look for. With a seed, it determines the result.
struct CurveRequest {
  GenerationMethod method = GenerationMethod::random;
  std::size_t bits = 0;             ///< Of a prime derived from the seed. 0 when `p` or `order` is given.
  std::optional<mpz_class> p;       ///< The field, instead of `bits`.
  std::optional<Bytes> seed;        ///< When absent, one is drawn and recorded.
  std::optional<Bytes> prime_seed;  ///< For brainpool alone: the seed of its prime.
  std::optional<mpz_class> discriminant;  ///< For cm alone.
  std::optional<mpz_class> order;         ///< For cm alone: the number of points.
  std::uint32_t cofactor = 1;             ///< The number of points is this times a prime.
  bool twist_secure = false;              ///< The twist's order is a prime times its least possible cofactor.
  Weak weak = Weak::refuse;               ///< Whether the prime order may be under 2^190.
};

/// A curve, and the file that proves its properties and how it was found.
struct GeneratedCurve {
  CurveParameters parameters;    ///< For Curve::from_parameters.
  std::uint64_t candidates = 0;  ///< How many were tried, this one included.
  std::string file;              ///< JSON in the format hasse-curve/1, which verify_curve has accepted.
};

/// For long searches. Neither changes the result.
struct SearchOptions {
  std::string checkpoint;      ///< A file that keeps the progress, and resumes it when it exists.
  Cluster* cluster = nullptr;  ///< This process is its rank 0, and every other rank calls assist_search.
};

/// Throws ErrorCode::invalid_argument, with the reason, for a request that has no answer.
[[nodiscard]] GeneratedCurve generate_curve(const CurveRequest& request, const Control& control = {},
                                            const SearchOptions& options = {});

/// Tries candidates for rank 0 until its generate_curve ends. A failure here is thrown there.
void assist_search(Cluster& cluster, const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
