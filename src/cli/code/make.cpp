#include <hasse/code_families.hpp>
#include <hasse/plane_curve.hpp>

#include <algorithm>

#include "cli/code/options.hpp"
#include "cli/conflict.hpp"
#include "cli/hint.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using namespace codes;

const std::vector<Option>& make_options() {
  static const std::vector<Option> all{
      {"FAMILY", "",
       "reed-solomon, reed-muller, bch, golay, alternant, goppa, elliptic, hermitian, one-point, tower, "
       "evaluation, residue or linear; from CODE: dual, puncture, shorten, subfield or schur",
       Occurs::required},
      {"CODE", "", "The code file to start from; schur takes one or two", Occurs::any_number},
      {"--q", "Q", "The size of the field; for alternant and goppa, that of the points"},
      field_modulus_option,
      {"--length", "N", "Use the first N points (default: all); the length of a BCH or Golay code"},
      {"--distance", "D", "The designed distance of a BCH code"},
      {"--first", "B", "The exponent of a BCH code's first root (default: 1)"},
      {"--dimension", "K", "Of a Reed-Solomon code"},
      {"--degree", "M",
       "The largest pole order or total degree, or the degree of an alternant or Goppa code"},
      {"--level", "N", "In the Garcia-Stichtenoth tower, where 2 is the Hermitian curve"},
      {"--variables", "M", "Of a Reed-Muller code"},
      {"--points", "S,S,...", "The points, in order; on a curve, X:Y,X:Y,..."},
      {"--multipliers", "S,S,...", "One for each point (default: all 1)"},
      {"--subfield", "Q", "The size of the subfield (default: the characteristic)"},
      {"--polynomial", "POLYNOMIAL", "The Goppa polynomial, in x"},
      {"--seed", "TEXT", "With --degree, selects an irreducible Goppa polynomial"},
      {"--ainvs", "A1,A2,A3,A4,A6", "Of an elliptic curve"},
      {"--equation", "EQUATION", "A plane curve, such as 'y^2+y=x^5' or 'x^3*y+y^3*z+z^3*x'"},
      {"--divisor", "G", "Such as '12*P0-P3d2' or '9*(0:1:0)'; `code curve` lists the places"},
      {"--places", "I,I-J,...", "The rational places of D (default: all outside G)"},
      {"--rows", "S,S;S,S", "A generator matrix, with rows between semicolons or on lines"},
      {"--positions", "I,I-J,...", "Where to puncture or shorten, counted from 0"}};
  return all;
}

unsigned count(const Call& call, std::string_view name) {
  return static_cast<unsigned>(call.number(name, 0, 1 << 24));
}

std::uint32_t subfield(const Call& call, const Field& field) {
  return call.has("--subfield") ? count(call, "--subfield") : field.characteristic();
}

/// --points, or the first --length symbols that are not roots of `avoid`.
Word points(const Call& call, const Field& field, const Word& avoid = {1}) {
  refuse_together(call, "--points", {"--length"});
  if (call.has("--points")) {
    return word_option(call, "--points", field);
  }
  Word all;
  for (std::uint32_t x = 0; x < field.size(); ++x) {
    if (avoid.empty() || field.evaluate(avoid, static_cast<Symbol>(x)) != 0) {
      all.push_back(static_cast<Symbol>(x));
    }
  }
  all.resize(call.has("--length") ? call.number("--length", 1, all.size()) : all.size());
  return all;
}

Word multipliers(const Call& call, const Field& field) {
  return call.has("--multipliers") ? word_option(call, "--multipliers", field) : Word{};
}

std::vector<AffinePoint> affine_points(const Call& call, const Field& field) {
  if (!call.has("--points")) {
    return {};
  }
  const std::string text = text_or_file(call, "--points");
  std::vector<AffinePoint> all;
  for (const std::string_view item : list_items(text)) {
    const std::vector<std::string_view> parts = encoding::split(item, ':');
    if (parts.size() != 2) {
      fail(ErrorCode::invalid_argument, "--points: {} is not X:Y", encoding::quoted(item));
    }
    all.push_back({parse_word("--points", parts[0], field)[0], parse_word("--points", parts[1], field)[0]});
  }
  return all;
}

Code make_reed_solomon(const Call& call, const Field& field) {
  return reed_solomon(field, points(call, field), count(call, "--dimension"), multipliers(call, field));
}

Code make_reed_muller(const Call& call, const Field& field) {
  return reed_muller(field, count(call, "--variables"), count(call, "--degree"));
}

Code make_alternant(const Call& call, const Field& field) {
  return alternant(field, subfield(call, field), points(call, field), count(call, "--degree"),
                   multipliers(call, field), call.control());
}

Code make_goppa(const Call& call, const Field& field) {
  refuse_together(call, "--polynomial", {"--degree", "--seed"});
  const std::string seed = call.has("--seed") ? call.text("--seed") : "";
  const Word g = call.has("--polynomial")
                     ? parse_polynomial(field, text_or_file(call, "--polynomial"))
                     : irreducible_polynomial(field, call.number("--degree", 1, field.size() - 1),
                                              encoding::as_bytes(seed), call.control());
  return goppa(field, subfield(call, field), points(call, field, g), g, call.control());
}

Code make_bch(const Call& call) {
  return bch(call.has("--q") ? field_size(call) : 2, count(call, "--length"), count(call, "--distance"),
             call.has("--first") ? count(call, "--first") : 1, call.control());
}

Code make_golay(const Call& call) {
  const std::uint32_t q = call.has("--q") ? static_cast<std::uint32_t>(call.number("--q", 2, 3)) : 2;
  Code code = golay(call.has("--length") ? count(call, "--length") : q == 2 ? 23 : 11);
  if (call.has("--q") && code.field().size() != q) {
    fail(ErrorCode::invalid_argument, "the Golay code of length {} is not over F_{}", code.length(), q);
  }
  return code;
}

Code make_elliptic(const Call& call, const Field& field) {
  const std::vector<std::string_view> items = encoding::split(call.text("--ainvs"), ',');
  std::array<Symbol, 5> invariants{};
  if (items.size() != invariants.size()) {
    fail(ErrorCode::invalid_argument, "--ainvs needs five values, not {}", items.size());
  }
  for (std::size_t k = 0; k < items.size(); ++k) {
    const Word in_z = parse_polynomial(field, items[k]);
    if (field.degree() == 1 && in_z.size() > 1) {
      fail(ErrorCode::invalid_argument, "--ainvs: {} is not in the prime field", encoding::quoted(items[k]));
    }
    invariants[k] = field.evaluate(in_z, static_cast<Symbol>(field.characteristic() % field.size()));
  }
  return elliptic_code(field, invariants, count(call, "--degree"), affine_points(call, field),
                       call.control());
}

Code make_hermitian(const Call& call, const Field& field) {
  return hermitian_code(field, count(call, "--degree"),
                        call.has("--length") ? std::optional(count(call, "--length")) : std::nullopt);
}

Code make_one_point(const Call& call, const Field& field) {
  return one_point_code(field, parse_bivariate(field, text_or_file(call, "--equation")),
                        count(call, "--degree"), affine_points(call, field), call.control());
}

Code make_tower(const Call& call, const Field& field) {
  return tower_code(field, count(call, "--level"), count(call, "--degree"), call.control());
}

template <auto make>
Code make_on_curve(const Call& call, const Field& field) {
  const PlaneCurve curve(field, parse_bivariate(field, text_or_file(call, "--equation")), call.control());
  std::vector<Place> d;
  for (const std::size_t index : call.has("--places") ? positions_option(call, "--places") : Positions{}) {
    d.push_back({1, index});
  }
  return (curve.*make)(curve.parse_divisor(call.text("--divisor"), call.control()), d, call.control());
}

Code make_linear(const Call& call, const Field& field) {
  std::string text(encoding::trim(text_or_file(call, "--rows")));
  for (std::size_t end = text.find("],"); end != std::string::npos; end = text.find("],", end)) {
    text[end + 1] = ' ';
  }
  std::ranges::replace(text, ']', text.find(';') == std::string::npos ? '\n' : ' ');
  std::erase(text, '[');
  // On one line a semicolon ends a row. On several it separates symbols, as in some spreadsheets.
  std::ranges::replace(text, ';', encoding::lines(text).size() > 1 ? ',' : '\n');
  Matrix rows;
  for (const std::string_view row : encoding::lines(text)) {
    if (row.find_first_not_of(", \t") != std::string_view::npos) {
      rows.push_back(parse_word("--rows", row, field));
    }
  }
  return linear_code(field, rows, call.control());
}

template <Code (*make)(const Call&, const Field&)>
Code over_field(const Call& call) {
  return make(call, code_field(call));
}

std::vector<Code> sources(const Call& call, std::size_t most = 1) {
  std::vector<Code> all;
  for (const std::string& path : call.texts("CODE")) {
    all.push_back(Code::load(path, call.control()));
  }
  if (all.empty() || all.size() > most) {
    fail(ErrorCode::invalid_argument, "{} needs {}", call.text("FAMILY"),
         most == 1 ? "one code file" : "one or two code files");
  }
  return all;
}

Code make_dual(const Call& call) { return dual(sources(call)[0], call.control()); }

template <auto operation>
Code make_at_positions(const Call& call) {
  return operation(sources(call)[0], positions_option(call, "--positions"), call.control());
}

Code make_subfield(const Call& call) {
  const Code code = sources(call)[0];
  return subfield_subcode(code, subfield(call, code.field()), call.control());
}

Code make_schur(const Call& call) {
  const std::vector<Code> factors = sources(call, 2);
  return schur_product(factors.front(), factors.back(), call.control());
}

struct Family {
  std::string_view name;
  std::string_view usage;
  Code (*make)(const Call& call);
};

constexpr std::array families{
    Family{"reed-solomon", "--q --modulus --dimension --length --points --multipliers",
           over_field<make_reed_solomon>},
    Family{"reed-muller", "--q --modulus --variables --degree", over_field<make_reed_muller>},
    Family{"bch", "--q --length --distance --first", make_bch},
    Family{"golay", "--q --length", make_golay},
    Family{"alternant", "--q --modulus --subfield --degree --length --points --multipliers",
           over_field<make_alternant>},
    Family{"goppa", "--q --modulus --subfield --polynomial --degree --seed --length --points",
           over_field<make_goppa>},
    Family{"elliptic", "--q --modulus --ainvs --degree --points", over_field<make_elliptic>},
    Family{"hermitian", "--q --modulus --degree --length", over_field<make_hermitian>},
    Family{"one-point", "--q --modulus --equation --degree --points", over_field<make_one_point>},
    Family{"tower", "--q --modulus --level --degree", over_field<make_tower>},
    Family{"evaluation", "--q --modulus --equation --divisor --places",
           over_field<make_on_curve<&PlaneCurve::evaluation_code>>},
    Family{"residue", "--q --modulus --equation --divisor --places",
           over_field<make_on_curve<&PlaneCurve::residue_code>>},
    Family{"linear", "--q --modulus --rows", over_field<make_linear>},
    Family{"dual", "", make_dual},
    Family{"puncture", "--positions", make_at_positions<puncture>},
    Family{"shorten", "--positions", make_at_positions<shorten>},
    Family{"subfield", "--subfield", make_subfield},
    Family{"schur", "", make_schur}};

Status make_code(const Call& call) {
  std::string names;
  for (const Family& family : families) {
    if (family.name == encoding::lower_case(call.text("FAMILY"))) {
      refuse_unused(call, make_options(), family.name, family.usage);
      if (call.has("CODE") && family.usage.starts_with("--q")) {
        fail(ErrorCode::invalid_argument, "{} takes no code file", family.name);
      }
      const Code code = family.make(call);
      write_product(call, encoding::as_bytes(code.to_json()), Product::text, code_summary(code));
      return Status::done;
    }
    names += fmt::format("{}{}", names.empty() ? "" : ", ", family.name);
  }
  fail(ErrorCode::invalid_argument, "FAMILY must be one of {}, not {}", names,
       encoding::quoted(call.text("FAMILY")));
}

const HintRegistration one_point_hint({ErrorCode::invalid_curve, "C_ab curve", "--divisor",
                                       "the family evaluation takes any plane curve"});

const Registration make_command({
    .name = "code make",
    .summary = "Build a code, and write its file",
    .example = "hasse code make hermitian --q 16 --degree 37 -o hermitian.json",
    .options = make_options(),
    .run = make_code,
});

}  // namespace
}  // namespace hasse::cli
