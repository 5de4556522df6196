#include "leak/harness/ifma_code.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <filesystem>
#include <map>
#include <set>
#include <sstream>
#include <stdexcept>

extern "C" void _start();

namespace hasse::leak {
namespace {

struct Symbol {
  std::string object;  ///< The member of an archive that defines it.
  std::string name;
  std::uintptr_t value;
  std::size_t size;
  char type;
};

std::vector<Symbol> symbols_of(const std::string& path) {
  const std::string command = fmt::format("nm --defined-only --print-size --demangle '{}'", path);
  std::FILE* pipe = popen(command.c_str(), "r");
  std::stringstream text;
  for (int c = 0; pipe != nullptr && (c = std::fgetc(pipe)) != EOF;) {
    text.put(static_cast<char>(c));
  }
  if (pipe == nullptr || pclose(pipe) != 0) {
    throw std::runtime_error(command + " failed");
  }
  std::vector<Symbol> symbols;
  Symbol symbol{};
  for (std::string line; std::getline(text, line);) {
    std::istringstream fields(line);
    if (line.ends_with(".o:")) {
      symbol.object = line.substr(0, line.size() - 1);
    } else if (line.size() > 36 && line[18] != ' ') {  // Otherwise it has no size.
      std::getline(fields >> std::hex >> symbol.value >> symbol.size >> symbol.type >> std::ws, symbol.name);
      symbols.push_back(symbol);
    }
  }
  return symbols;
}

}  // namespace

std::vector<Instruction> Function::instructions() const {
  std::vector<Instruction> all;
  for (std::uintptr_t code = begin; code < end; code = all.back().next()) {
    all.emplace_back(code);
  }
  return all;
}

IfmaCode ifma_code() {
  std::multimap<std::string, Symbol> linked;
  for (const Symbol& symbol : symbols_of(std::filesystem::read_symlink("/proc/self/exe"))) {
    linked.emplace(symbol.name, symbol);
  }
  std::set<std::string> names;
  for (const Symbol& symbol : symbols_of(HASSE_CRYPTO_LIBRARY)) {
    if (symbol.object.ends_with("_ifma.cpp.o")) {
      if (std::string_view("TDR").find(symbol.type) != std::string_view::npos &&
          !linked.contains(symbol.name)) {
        throw std::runtime_error(fmt::format("no operation uses {}, so it is not linked", symbol.object));
      }
      names.insert(symbol.name);
    }
  }
  const auto start = linked.find("_start");
  if (start == linked.end() || names.empty()) {
    throw std::runtime_error("the symbols of the ifma code are missing");
  }
  const std::uintptr_t base = reinterpret_cast<std::uintptr_t>(_start) - start->second.value;
  IfmaCode code;
  std::set<std::uintptr_t> seen;  // A function can have several names.
  for (const auto& [name, symbol] : linked) {
    const bool is_planted = name.starts_with("planted_");
    if (std::string_view("tTW").find(symbol.type) != std::string_view::npos &&
        (is_planted || names.contains(name)) && seen.insert(symbol.value).second) {
      (is_planted ? code.planted : code.library)
          .push_back({name, base + symbol.value, base + symbol.value + symbol.size});
    }
  }
  if (code.planted.empty()) {
    throw std::runtime_error("the planted functions are missing");
  }
  return code;
}

}  // namespace hasse::leak
