#include "kat/acvp/suite.hpp"

#include <fmt/ranges.h>
#include <hasse/random.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "crypto/ct/secret.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::kat::acvp {

const Suite* suite_of(const Json& root) {
  static const Suites all = [] {
    Suites suites;
    for (const auto list : {ecdsa_suites, kas_suites, rfc_curve_suites}) {
      std::ranges::move(list(), std::back_inserter(suites));
    }
    return suites;
  }();
  const auto suite = std::ranges::find(all, encoding::lower_case(name_of(root)),
                                       [](const Suite& known) { return encoding::lower_case(known.name); });
  return suite == all.end() ? nullptr : &*suite;
}

std::string name_of(const Json& root) {
  const Vector set(root);
  const std::string_view algorithm = encoding::trim(set.text("algorithm", ""));
  const std::string_view mode = algorithm.empty() ? "" : encoding::trim(set.text("mode", ""));
  return fmt::format("{}{}{}", algorithm, mode.empty() ? "" : " ", mode);
}

std::string upper_hex(ByteView bytes) { return fmt::format("{:02X}", fmt::join(bytes, "")); }

Bytes random_bytes(std::size_t size) {
  Bytes bytes(size);
  ct::fill_random(system_random(), bytes);
  return bytes;
}

}  // namespace hasse::kat::acvp
