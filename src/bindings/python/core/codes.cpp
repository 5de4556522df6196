// Linear codes, and the plane curves that give some.
#include <hasse/code_families.hpp>
#include <hasse/plane_curve.hpp>

#include "bindings/python/core/classes.hpp"

namespace hasse::python {

using codes::Code;
using codes::Field;
using codes::PlaneCurve;
using codes::Positions;
using codes::Symbol;
using codes::Word;

template <>
inline constexpr const char* class_of<PlaneCurve> = "hasse.codes.PlaneCurve";

template <>
Field read(const Argument& argument) {
  const auto q = read<std::uint32_t>(argument["q"]);
  const auto modulus = read<std::optional<std::string>>(argument["modulus"]);
  return modulus ? Field::of_size(q, *modulus) : Field(q);
}

template <>
py::object write(const codes::Decoded& value) {
  return fields(value.message, value.codeword, value.errors);
}

namespace {

/// The points that were given, or else the symbols that are no roots of `avoid`.
Word points_of(const std::optional<Word>& given, const Field& field, const Word& avoid = {1}) {
  if (given) {
    return *given;
  }
  if (std::ranges::any_of(avoid, [&](Symbol c) { return c >= field.size(); })) {
    fail(ErrorCode::invalid_argument, "a coefficient of the polynomial is not below {}", field.size());
  }
  Word all;
  for (std::uint32_t x = 0; x < field.size(); ++x) {
    if (field.evaluate(avoid, static_cast<Symbol>(x)) != 0) {
      all.push_back(static_cast<Symbol>(x));
    }
  }
  return all;
}

using Subfield = std::optional<std::uint32_t>;
using Points = const std::optional<Word>&;

void define_families(Module& module) {
  module.define(
      "reed_solomon", "field dimension points multipliers",
      [](const Field& field, unsigned dimension, Points points, const Word& multipliers) {
        return reed_solomon(field, points_of(points, field), dimension, multipliers);
      },
      Gil::released);
  module.define("reed_muller", "field variables degree", codes::reed_muller, Gil::released);
  module.define("bch", "q length distance first", codes::bch);
  module.define("golay", "length", codes::golay);
  module.define("alternant", "field degree points multipliers subfield",
                [](const Field& field, unsigned degree, Points points, const Word& multipliers, Subfield q,
                   const Control& control) {
                  return alternant(field, q.value_or(field.characteristic()), points_of(points, field),
                                   degree, multipliers, control);
                });
  module.define("goppa", "field polynomial points subfield",
                [](const Field& field, const Word& g, Points points, Subfield q, const Control& control) {
                  return goppa(field, q.value_or(field.characteristic()), points_of(points, field, g), g,
                               control);
                });
  module.define("irreducible_polynomial", "field degree seed", codes::irreducible_polynomial);
  module.define("one_point", "field equation degree",
                [](const Field& field, std::string_view equation, unsigned degree, const Control& control) {
                  return one_point_code(field, parse_bivariate(field, equation), degree, {}, control);
                });
  module.define("hermitian", "field degree length", codes::hermitian_code, Gil::released);
  module.define("tower", "field level degree", codes::tower_code);
  module.define("linear", "field rows", codes::linear_code);
  module.define("dual", "code", codes::dual);
  module.define("puncture", "code positions", codes::puncture);
  module.define("shorten", "code positions", codes::shorten);
  module.define("subfield_subcode", "code q", codes::subfield_subcode);
  module.define("schur_product", "code other", codes::schur_product);
}

void define_uses(Module& module) {
  module.define("code_read", "source", [](const Source& source, const Control& control) {
    return source.path ? Code::load(*source.path, control) : Code::from_json(source.content, control);
  });
  module.define("code_json", "code", [](const Code& code) { return bytes_of(code.to_json()); });
  module.define("code_family", "code", [](const Code& code) { return code.family(); });
  module.define("code_q", "code", [](const Code& code) { return code.field().size(); });
  module.define("code_length", "code", [](const Code& code) { return code.length(); });
  module.define("code_dimension", "code", [](const Code& code) { return code.dimension(); });
  module.define("designed_distance", "code", [](const Code& code) { return code.designed_distance(); });
  module.define(
      "radius", "code", [](const Code& code) { return code.radius(); }, Gil::released);
  module.define(
      "generator_matrix", "code", [](const Code& code) { return code.generator_matrix(); }, Gil::released);
  module.define("parity_check_matrix", "code",
                [](const Code& code, const Control& control) { return code.parity_check_matrix(control); });
  module.define(
      "encode", "code message", [](const Code& code, const Word& message) { return code.encode(message); },
      Gil::released);
  module.define("decode", "code word erasures",
                [](const Code& code, const Word& word, const Positions& erasures, const Control& control) {
                  return code.decode(word, erasures, control);
                });
  module.define(
      "decode_list", "code word erasures radius threads progress",
      [](const Code& code, const Word& word, const Positions& erasures, std::optional<std::size_t> radius,
         const Control& control) { return code.decode_list(word, erasures, radius, control).found; });
  module.define("minimum_distance", "code threads progress", codes::minimum_distance);
  module.define("weight_distribution", "code threads progress", codes::weight_distribution);
}

Code code_on_curve(const PlaneCurve& curve, std::string_view divisor, const Positions& places, bool residue,
                   const Control& control) {
  std::vector<codes::Place> d;
  for (const std::size_t index : places) {
    d.push_back({1, index});
  }
  const codes::Divisor g = curve.parse_divisor(divisor, control);
  return residue ? curve.residue_code(g, d, control) : curve.evaluation_code(g, d, control);
}

void define_plane_curves(Module& module) {
  module.define("plane_curve", "field equation",
                [](const Field& field, std::string_view equation, const Control& control) {
                  return PlaneCurve(field, parse_bivariate(field, equation), control);
                });
  module.define("genus", "curve", [](const PlaneCurve& curve) { return curve.genus(); });
  module.define("point_counts", "curve degree threads progress",
                [](const PlaneCurve& curve, unsigned degree, const Control& control) {
                  return curve.point_counts(degree, control);
                });
  module.define("zeta_numerator", "curve threads progress",
                [](const PlaneCurve& curve, const Control& control) {
                  return curve.zeta_function(control).numerator();
                });
  module.define("places", "curve degree",
                [](const PlaneCurve& curve, unsigned degree, const Control& control) {
                  std::vector<std::string> points;
                  for (const codes::Branch& branch : curve.places(degree, SIZE_MAX, control)) {
                    points.push_back(to_string(branch.point));
                  }
                  return points;
                });
  module.define("code_on_curve", "curve divisor places residue", code_on_curve);
}

}  // namespace

void define_codes(Module& module) {
  define_families(module);
  define_uses(module);
  define_plane_curves(module);
}

}  // namespace hasse::python
