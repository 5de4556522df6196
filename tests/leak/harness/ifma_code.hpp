#pragma once

// The functions of hasse::crypto that are compiled with AVX-512, and the two checks that read their code.

#include <cstdint>
#include <string>
#include <vector>

#include "leak/harness/instruction.hpp"

namespace hasse::leak {

struct Function {
  std::string name;
  std::uintptr_t begin;
  std::uintptr_t end;

  [[nodiscard]] std::vector<Instruction> instructions() const;
  /// Whether its name says that it is for public data.
  [[nodiscard]] bool is_vartime() const { return name.find("_vartime") != std::string::npos; }
};

struct IfmaCode {
  std::vector<Function> library;  ///< All that a *_ifma.cpp file defines.
  std::vector<Function> planted;  ///< Those of planted_flows.cpp.
};

/// It is read from the symbols of this program, with nm.
IfmaCode ifma_code();

/// Whether no branch, address, mask of an access or division takes its value from a vector. Nothing is run.
bool check_flows(const IfmaCode& code);

/// Whether the traces so far have entered every function that computes on vectors of secrets.
bool check_coverage(const IfmaCode& code);

}  // namespace hasse::leak
