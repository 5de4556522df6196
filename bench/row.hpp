#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace hasse::bench {

/// Does some operations and returns the seconds that one took.
using Timer = std::function<double()>;

struct Sides {
  Timer ours;
  Timer peer;
};

/// How a row states its ratio.
enum class Ratio {
  cost,     ///< ours / peer: lower is better.
  speed_up  ///< peer / ours: higher is better.
};

/// One comparison. The two sides take turns, and the ratio is the median over the rounds.
struct Row {
  std::string name;  ///< Such as "ecdh/P-256"; --benchmark_filter matches it.
  std::string peer;
  Ratio ratio;
  double target;  ///< On ifma. 0 for none.
  double adx_target = 0;
  int rounds = 21;
  std::function<Sides()> prepare;  ///< Called only when the row runs.
  double portable_target = 0;
};

/// A constant of this type in any file adds its row to the program.
struct Registration {
  explicit Registration(Row row);
};

/// Throws unless a timed call succeeded.
void require(bool success);

/// The processor time of this process for one of `count` calls.
double cpu_seconds(int count, const std::function<void()>& call);
/// The same by the clock on the wall, for threads and other programs.
double wall_seconds(int count, const std::function<void()>& call);
/// The processor time that PARI/GP takes for `timed`, a line of statements, after running `setup`.
double gp_seconds(std::string_view setup, std::string_view timed);

/// Y, the unit of the secret-key rows: one P-256 ECDH in OpenSSL.
Timer openssl_p256_ecdh();

}  // namespace hasse::bench
