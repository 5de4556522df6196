#include "crypto/group/named_curves.hpp"

#include <algorithm>
#include <array>
#include <mutex>

#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/group/binary/claims.hpp"
#include "crypto/group/forms.hpp"
#include "crypto/group/named/tables.hpp"
#include "crypto/group/weakness.hpp"

namespace hasse {
namespace group {
namespace {

mpz_class hex(std::string_view digits) { return mpz_class(std::string(digits), 16); }

std::vector<std::string_view> words(std::string_view list) {
  return list.empty() ? std::vector<std::string_view>() : encoding::split(list, ' ');
}

std::size_t index_of(const NamedCurve& row) { return static_cast<std::size_t>(&row - named_curves().data()); }

CurveClaim read_row(const NamedCurve& row) {
  const mpz_class p = hex(row.p);
  const mpz_class n = hex(row.n);
  const auto residue = [&](std::string_view digits) -> mpz_class { return (hex(digits) + p) % p; };
  const auto [a, b, x, y] = std::array{residue(row.a), residue(row.b), residue(row.gx), residue(row.gy)};
  CurveClaim claim = row.form == CurveForm::montgomery ? from_montgomery_form(p, {a, b, x, y}, n)
                     : row.form == CurveForm::edwards  ? from_edwards_form(p, {a, b, x, y}, n, hex(row.c))
                                                       : CurveClaim{p, a, b, CurveClaim::Base{x, y, n}};
  claim.cofactor = hex(row.cofactor);
  claim.seed = encoding::from_hex(row.seed);
  return claim;
}

const NamedCurve* find_among(std::span<const NamedCurve> rows, std::string_view name) {
  const std::string wanted = folded_name(name);
  const auto matches = [&](std::string_view known) { return wanted == folded_name(known); };
  for (const NamedCurve& row : rows) {
    if (matches(row.name) || std::ranges::any_of(words(row.aliases), matches) ||
        std::ranges::any_of(words(row.oids), matches)) {
      return &row;
    }
  }
  return nullptr;
}

CurveClaim read_binary_row(const NamedCurve& row) {
  return {.p = 2,
          .a = hex(row.a),
          .b = hex(row.b),
          .base = CurveClaim::Base{hex(row.gx), hex(row.gy), hex(row.n)},
          .cofactor = hex(row.cofactor),
          .seed = encoding::from_hex(row.seed),
          .modulus = hex(row.p)};
}

}  // namespace

std::span<const NamedCurve> named_curves() {
  static const std::vector<NamedCurve> all = [] {
    std::vector<NamedCurve> rows;
    for (const auto table : {common_curves(), modern_curves(), gost_curves(), legacy_curves()}) {
      rows.insert(rows.end(), table.begin(), table.end());
    }
    return rows;
  }();
  return all;
}

std::string folded_name(std::string_view name) {
  std::string letters = encoding::lower_case(name);
  std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return letters;
}

const NamedCurve* find_named_curve(std::string_view name) { return find_among(named_curves(), name); }

const NamedCurve* find_binary_curve(std::string_view name) { return find_among(binary_curves(), name); }

void refuse_normal_basis_name(std::string_view name) {
  static constexpr std::array<NamedCurve, 4> rows{{{"c2onb191v4", "", "1.2.840.10045.3.0.8"},
                                                   {"c2onb191v5", "", "1.2.840.10045.3.0.9"},
                                                   {"c2onb239v4", "", "1.2.840.10045.3.0.14"},
                                                   {"c2onb239v5", "", "1.2.840.10045.3.0.15"}}};
  if (find_among(rows, name) != nullptr) {
    refuse_normal_basis();
  }
}

bool is_common(const NamedCurve& row) { return index_of(row) < common_curves().size(); }

const CurveClaim& claim_of_row(const NamedCurve& row) {
  struct Slot {
    std::once_flag made;
    CurveClaim claim;
  };
  static std::vector<Slot> slots(named_curves().size());
  Slot& slot = slots[index_of(row)];
  std::call_once(slot.made, [&] { slot.claim = read_row(row); });
  return slot.claim;
}

std::vector<const NamedCurve*> named_curves_over(const mpz_class& p) {
  const std::string digits = p.get_str(16);
  std::vector<const NamedCurve*> rows;
  for (const NamedCurve& row : named_curves()) {
    if (row.p.substr(row.p.find_first_not_of('0')) == digits) {
      rows.push_back(&row);
    }
  }
  return rows;
}

}  // namespace group

std::optional<CurveClaim> named_claim(std::string_view name) {
  if (const group::NamedCurve* row = group::find_named_curve(name)) {
    return group::claim_of_row(*row);
  }
  const group::NamedCurve* row = group::find_binary_curve(name);
  return row != nullptr ? std::optional(group::read_binary_row(*row)) : std::nullopt;
}

std::vector<StandardCurve> standard_binary_curves() {
  std::vector<StandardCurve> curves;
  for (const group::NamedCurve& row : group::binary_curves()) {
    curves.push_back({row.name, group::words(row.aliases), group::words(row.oids),
                      encoding::bit_length(group::hex(row.p)) - 1});
  }
  return curves;
}

std::vector<StandardCurve> Curve::standard() {
  std::vector<StandardCurve> curves;
  for (const group::NamedCurve& row : group::named_curves()) {
    const mpz_class p = group::hex(row.p);
    curves.push_back({row.name, group::words(row.aliases), group::words(row.oids), encoding::bit_length(p),
                      row.form, group::weakness(p, group::hex(row.n)).has_value()});
  }
  return curves;
}

std::vector<std::string_view> Curve::names() {
  std::vector<std::string_view> names;
  for (const StandardCurve& curve : standard()) {
    if (!curve.weak) {
      names.push_back(curve.name);
    }
  }
  return names;
}

}  // namespace hasse
