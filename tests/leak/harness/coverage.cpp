// No kernel may be left out of the traces: neither a new one, nor one size or reduction of an old one.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "leak/harness/ifma_code.hpp"
#include "leak/harness/stepper.hpp"

namespace hasse::leak {
namespace {

/// Compilers also use vectors to fill, copy and compare plain objects, in code that is no kernel.
bool computes_on_vectors(const Instruction& instruction) {
  const std::string_view name = ZydisMnemonicGetString(instruction.mnemonic);
  return instruction.avx.vector_length >= 256 &&
         std::ranges::any_of(std::array{"vpmadd", "vpadd", "vpsub", "vpand", "vpternlog", "vpmin", "vgf2p8"},
                             [&](const char* start) { return name.starts_with(start); });
}

/// The one exception is the constructor of McEliece's FftTables. It runs once, before any trace, and is given
/// nothing but the field.
bool is_public(const Function& function) {
  return function.is_vartime() || function.name.find("::FftTables(") != std::string::npos;
}

/// What is reached from outside by a path on which no function is for public data.
std::vector<const Function*> on_secrets(const std::vector<Function>& functions) {
  std::map<std::uintptr_t, const Function*> at;
  for (const Function& function : functions) {
    at[function.begin] = &function;
  }
  std::map<const Function*, std::set<const Function*>> callees;
  std::set<const Function*> called;
  for (const Function& function : functions) {
    for (const Instruction& instruction : function.instructions()) {
      if (const auto callee = at.find(instruction.target());
          callee != at.end() && callee->second != &function) {
        callees[&function].insert(callee->second);
        called.insert(callee->second);
      }
    }
  }
  std::vector<const Function*> reached;
  const auto reach = [&](const Function* function) {
    if (!is_public(*function) && std::ranges::count(reached, function) == 0) {
      reached.push_back(function);
    }
  };
  for (const Function& function : functions) {
    // A clone is only ever called directly. Without a caller it is dead code that the linker has kept.
    if (!called.contains(&function) && function.name.find("[clone ") == std::string::npos) {
      reach(&function);
    }
  }
  for (std::size_t i = 0; i < reached.size(); ++i) {
    std::ranges::for_each(callees[reached[i]], reach);
  }
  return reached;
}

struct Coverage {
  std::size_t functions = 0;
  std::size_t instructions = 0;
  std::size_t instructions_run = 0;
  std::vector<std::string> left_out;
};

Coverage coverage_of(const std::vector<Function>& functions, const std::set<std::uintptr_t>& run) {
  Coverage coverage;
  for (const Function* function : on_secrets(functions)) {
    std::vector<Instruction> vector_code = function->instructions();
    std::erase_if(vector_code, std::not_fn(computes_on_vectors));
    const auto count = std::ranges::count_if(
        vector_code, [&](const Instruction& one) { return run.contains(one.address()); });
    coverage.functions += vector_code.empty() ? 0 : 1;
    coverage.instructions += vector_code.size();
    coverage.instructions_run += static_cast<std::size_t>(count);
    if (!vector_code.empty() && count == 0) {
      coverage.left_out.push_back(function->name);
    }
  }
  return coverage;
}

}  // namespace

bool check_coverage(const IfmaCode& code) {
  const std::set<std::uintptr_t> run = instructions_run();
  const bool caught = std::ranges::count(coverage_of(code.planted, run).left_out, "planted_untraced") == 1;
  fmt::print("{} planted kernel that no operation runs\n", caught ? "caught" : "MISSED");
  const Coverage coverage = coverage_of(code.library, run);
  for (const std::string& name : coverage.left_out) {
    fmt::print("UNTRACED {}\n", name);
  }
  fmt::print("traced {} of the {} functions that compute on vectors, and {} of their {} such instructions\n",
             coverage.functions - coverage.left_out.size(), coverage.functions, coverage.instructions_run,
             coverage.instructions);
  if (!coverage.left_out.empty()) {
    fmt::print("Add an operation that runs each, as in tests/leak/kernels.cpp, or name it _vartime.\n");
  }
  return caught && coverage.functions > 0 && coverage.left_out.empty();
}

}  // namespace hasse::leak
