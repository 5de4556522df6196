#pragma once

#include <span>
#include <string>
#include <vector>

#include "leak/operation.hpp"

namespace hasse::leak {

struct Subject {
  std::string name;
  std::function<Work(Secrets&)> prepare;
  bool slow = false;
};

/// Every Operation of the program.
std::vector<Subject>& subjects();

struct Verdict {
  bool leaks;
  std::string detail;
};

struct Check {
  Verdict (*examine)(const Subject&);
  std::vector<Subject> planted;  ///< Leaks that it must catch.
};

Check memcheck();
Check trace();
Check residue();
Check timing();

/// Replaces this process by the same command under Valgrind, unless it is there already.
void enter_valgrind(std::span<char*> arguments);

/// Throws unless the traces so far ran instructions that only the back end of this process has.
void require_backend_was_traced();

/// While it is set, it hears of all that the library declassifies.
extern void (*on_declassify)(ByteView bytes);

/// The same stream on every run, made without a branch or an address that depends on it.
class SeededSecrets final : public Secrets {
 public:
  SeededSecrets(unsigned variant, std::uint64_t seed) : variant_(variant), state_(seed) {}
  explicit SeededSecrets(unsigned variant) : SeededSecrets(variant, variant) {}

  bool fill(std::span<std::uint8_t> out) override;
  [[nodiscard]] unsigned variant() const override { return variant_; }
  void mark(ByteView bytes) const override;

 private:
  unsigned variant_;
  std::uint64_t state_;
};

}  // namespace hasse::leak
