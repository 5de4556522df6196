#include "math/codes/linear/recipe.hpp"

#include <hasse/code_families.hpp>
#include <hasse/plane_curve.hpp>

#include "base/file.hpp"
#include "crypto/encoding/text.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/construction.hpp"

namespace hasse::codes {
namespace {

constexpr std::string_view code_format = "hasse-code/1";
constexpr std::size_t max_steps = 32;

std::size_t steps(const Json& recipe) {
  std::size_t below = 0;
  for (const char* key : {"of", "with"}) {
    if (const Json* inner = recipe.find(key)) {
      below = std::max(below, steps(*inner));
    }
  }
  return below + 1;
}

template <class T>
T number(const Json& json) {
  return static_cast<T>(json.count(std::numeric_limits<T>::max()));
}

template <class T>
std::vector<T> numbers(const Json& json) {
  std::vector<T> values;
  for (const Json& item : json.items()) {
    values.push_back(number<T>(item));
  }
  return values;
}

template <std::size_t Size>
std::array<Symbol, Size> symbols(const Json& json) {
  if (json.items().size() != Size) {
    fail(ErrorCode::invalid_encoding, "expected a list of {} symbols, not {}", Size, json.items().size());
  }
  std::array<Symbol, Size> values{};
  std::ranges::copy(word_from_json(json), values.begin());
  return values;
}

Bivariate terms_from_json(const Json& json) {
  Bivariate terms;
  for (const Json& item : json.items()) {
    const auto [i, j, coefficient] = symbols<3>(item);
    terms.push_back({i, j, coefficient});
  }
  return terms;
}

/// No points stand for all of them.
std::vector<AffinePoint> affine_points(const Json& recipe) {
  std::vector<AffinePoint> points;
  if (const Json* listed = recipe.find("points")) {
    for (const Json& item : listed->items()) {
      points.push_back(symbols<2>(item));
    }
  }
  return points;
}

Code derived_code(std::string_view family, const Json& recipe, const Control& control) {
  const Code code = code_from_recipe(recipe.at("of"), control);
  if (family == "dual") {
    return dual(code, control);
  }
  if (family == "subfield") {
    return subfield_subcode(code, number<std::uint32_t>(recipe.at("subfield")), control);
  }
  if (family == "schur") {
    return schur_product(code, code_from_recipe(recipe.at("with"), control), control);
  }
  const Positions positions = numbers<std::size_t>(recipe.at("positions"));
  return family == "puncture" ? puncture(code, positions, control) : shorten(code, positions, control);
}

Code plane_curve_code(bool residues, const Field& field, const Json& recipe, const Control& control) {
  const PlaneCurve curve(field, terms_from_json(recipe.at("equation")), control);
  const Divisor g = curve.parse_divisor(recipe.at("divisor").string(), control);
  std::vector<Place> d;
  for (const std::size_t index : numbers<std::size_t>(recipe.at("places"))) {
    d.push_back({1, index});
  }
  return residues ? curve.residue_code(g, d, control) : curve.evaluation_code(g, d, control);
}

Code family_code(std::string_view family, const Json& recipe, const Control& control) {
  const auto field = [&] { return field_from_json(recipe.at("field")); };
  const auto word = [&](std::string_view key) { return word_from_json(recipe.at(key)); };
  const auto size = [&](std::string_view key) { return number<std::uint32_t>(recipe.at(key)); };
  if (family == "linear") {
    return linear_code(field(), matrix_from_json(recipe.at("generator")), control);
  }
  if (family == "reed-solomon") {
    return reed_solomon(field(), word("points"), size("dimension"), word("multipliers"));
  }
  if (family == "reed-muller") {
    return reed_muller(field(), size("variables"), size("degree"));
  }
  if (family == "alternant") {
    return alternant(field(), size("subfield"), word("points"), size("degree"), word("multipliers"), control);
  }
  if (family == "goppa") {
    return goppa(field(), size("subfield"), word("points"), word("polynomial"), control);
  }
  if (family == "bch") {
    return bch(size("subfield"), size("length"), size("distance"), size("first"), control);
  }
  if (family == "golay") {
    return golay(size("length"));
  }
  if (family == "hermitian") {
    return hermitian_code(field(), size("degree"), size("length"));
  }
  if (family == "elliptic") {
    return elliptic_code(field(), symbols<5>(recipe.at("invariants")), size("degree"), affine_points(recipe),
                         control);
  }
  if (family == "one-point") {
    return one_point_code(field(), terms_from_json(recipe.at("equation")), size("degree"),
                          affine_points(recipe), control);
  }
  if (family == "evaluation" || family == "residue") {
    return plane_curve_code(family == "residue", field(), recipe, control);
  }
  if (family == "tower") {
    return tower_code(field(), size("level"), size("degree"), control);
  }
  fail(ErrorCode::unsupported, "the family {} is unknown", encoding::quoted(family));
}

}  // namespace

Json field_to_json(const Field& field) {
  return Json::object({{"p", field.characteristic()}, {"modulus", field.modulus()}});
}

Json terms_to_json(const Bivariate& polynomial) {
  Json terms = Json::array();
  for (const auto& [i, j, coefficient] : polynomial) {
    terms.push(Json::array({i, j, coefficient}));
  }
  return terms;
}

Json recipe_of(const Code& code, std::size_t outer) {
  const Json& recipe = Construction::of(code).description().recipe;
  if (steps(recipe) + outer > max_steps) {
    fail(ErrorCode::invalid_argument, "a code is made in at most {} steps", max_steps);
  }
  return code.family() == "linear"
             ? recipe_of("linear", code.field()).set("generator", code.generator_matrix())
             : recipe;
}

Json recipe_of(std::string_view family, const Field& field) {
  return Json::object({{"family", family}, {"field", field_to_json(field)}});
}

Json recipe_of(std::string_view operation, const Code& code) {
  return Json::object({{"family", operation}, {"of", recipe_of(code, 1)}});
}

Field field_from_json(const Json& json) {
  return {number<std::uint32_t>(json.at("p")), word_from_json(json.at("modulus"))};
}

Word word_from_json(const Json& json) { return numbers<Symbol>(json); }

Matrix matrix_from_json(const Json& json) {
  Matrix rows;
  for (const Json& row : json.items()) {
    rows.push_back(word_from_json(row));
  }
  return rows;
}

Code code_from_recipe(const Json& recipe, const Control& control) {
  const std::string& family = recipe.at("family").string();
  for (const char* operation : {"dual", "subfield", "schur", "puncture", "shorten"}) {
    if (family == operation) {
      return derived_code(family, recipe, control);
    }
  }
  return family_code(family, recipe, control);
}

Json parse_format(ByteView content, std::string_view format) {
  Json json = Json::parse(content);
  const std::string& found = json.at("format").string();
  if (found != format) {
    const bool other_version = found.starts_with(format.substr(0, format.find('/') + 1));
    fail(other_version ? ErrorCode::unsupported : ErrorCode::invalid_encoding, "the format is {}, not {}",
         encoding::quoted(found), format);
  }
  return json;
}

Code Code::load(const std::string& path, const Control& control) {
  return base::parse_file(path, [&](ByteView content) { return from_json(content, control); });
}

Code Code::from_json(ByteView content, const Control& control) {
  const Json json = parse_format(content, code_format);
  Code code = code_from_recipe(json.at("code"), control);
  for (const auto& [key, actual] : {std::pair{"length", code.length()}, {"dimension", code.dimension()}}) {
    if (const Json* stated = json.find(key); stated != nullptr && stated->count() != actual) {
      fail(ErrorCode::invalid_encoding, "the file states the {} {}, but its code has {}", key,
           stated->count(), actual);
    }
  }
  return code;
}

std::string Code::to_json() const {
  return Json::object({{"format", code_format},
                       {"length", length()},
                       {"dimension", dimension()},
                       {"designed_distance", designed_distance()},
                       {"code", recipe_of(*this)}})
      .dump();
}

}  // namespace hasse::codes
