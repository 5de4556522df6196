// The kinds of vector for error-correcting codes. docs/codes.md specifies them.

#include <hasse/plane_curve.hpp>
#include <hasse/study.hpp>

#include <algorithm>
#include <climits>

#include "base/fail.hpp"
#include "kat/kind.hpp"
#include "math/codes/curve/singular.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/recipe.hpp"

namespace hasse::kat {
namespace {

using namespace codes;

Triple triple(const Json& json) {
  const Word coordinates = word_from_json(json);
  if (coordinates.size() != 3) {
    fail(ErrorCode::invalid_argument, "a point needs 3 coordinates, not {}", coordinates.size());
  }
  return {coordinates[0], coordinates[1], coordinates[2]};
}

int multiplicity_of(const Json& json) {
  const mpz_class times = json.integer();
  if (abs(times) > INT_MAX) {
    fail(ErrorCode::invalid_argument, "a multiplicity of the divisor must be below 2^31 in size");
  }
  return static_cast<int>(times.get_si());
}

/// The first rational place at a point.
Place place_at(const PlaneCurve& curve, const Triple& point, const Control& control) {
  const std::vector<Place> places = curve.places_at(point, control);
  if (places.empty()) {
    fail(ErrorCode::invalid_argument, "the point ({}:{}:{}) carries no rational place", point[0], point[1],
         point[2]);
  }
  return places[0];
}

/// All those at a rational "point", or all those of a "degree" at the common "zeros" of some polynomials.
std::vector<Place> named_places(const PlaneCurve& curve, const Json& term, const Control& control) {
  if (const Json* point = term.find("point")) {
    return curve.places_at(triple(*point), control);
  }
  const auto degree = static_cast<unsigned>(term.at("degree").count(64));
  const Polynomials ring(Extension(curve.field(), degree, control));
  std::vector<Matrix> zeros;
  for (const Json& zero : term.at("zeros").items()) {
    zeros.push_back(by_powers_of_y(parse_bivariate(curve.field(), zero.string())));
  }
  const std::vector<Branch> branches = curve.places(degree, SIZE_MAX, control);
  std::vector<Place> places;
  for (std::size_t index = 0; index < branches.size(); ++index) {
    const std::array<Word, 3>& point = branches[index].point.coordinates;
    const auto vanishes = [&](const Matrix& f) {
      return ring.evaluate(fibre(ring, f, point[0]), point[1]).empty();
    };
    if (!point[2].empty() && std::ranges::all_of(zeros, vanishes)) {
      places.push_back({degree, index});
    }
  }
  return places;
}

Json plane_curve(const Vector& request, const Control& control) {
  const Field field = field_from_json(request.at("field"));
  const PlaneCurve curve(field, parse_bivariate(field, request.text("equation")), control);
  Divisor g;
  const std::vector<Json>& support = request.items("support");
  for (std::size_t k = 0; k < support.size(); ++k) {
    const int times = multiplicity_of(request.at("divisor").at(k));
    for (const Place& place : times == 0 ? std::vector<Place>{} : named_places(curve, support[k], control)) {
      g[place] = times;
    }
  }
  Json answers = Json::object({{"genus", curve.genus()},
                               {"rational_places", curve.point_counts(1, control)[0]},
                               {"dimension", curve.riemann_roch(g, control).size()}});
  if (request.has("points")) {
    std::vector<Place> d;
    for (const Json& point : request.items("points")) {
      d.push_back(place_at(curve, triple(point), control));
    }
    answers.set("evaluation", curve.evaluation_code(g, d, control).generator_matrix());
    answers.set("residue", curve.residue_code(g, d, control).generator_matrix());
  }
  return answers;
}

void expect_integers(const Vector& test, const Json& reply, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    expect_member({name, Member::integers}, test, reply);
  }
}

/// A code may be given by any basis.
void judge_plane_curve(const Vector& test, const Subject& subject) {
  const bool with_codes = test.has("evaluation");
  const Json reply =
      subject.ask("plane-curve",
                  with_codes ? test : Vector(members_of(test, {"field", "equation", "support", "divisor"})));
  expect_integers(test, reply, {"genus", "rational_places", "dimension"});
  const Field field = field_from_json(test.at("field"));
  const auto reduced = [&](const Json& basis) {
    // linear_code refuses rows that are no basis.
    Matrix rows = linear_code(field, matrix_from_json(basis), subject.control()).generator_matrix();
    reduce(field, rows, subject.control());
    return one_line(rows);
  };
  for (const char* name : {"evaluation", "residue"}) {
    if (with_codes) {
      expect_text(name, reduced(test.at(name)), reduced(Vector(reply).at(name)));
    }
  }
}

Json encode_or_decode(const Vector& request, const Control& control) {
  const Code code = code_from_recipe(request.at("code"), control);
  if (request.has("message")) {
    return Json::object({{"codeword", code.encode(word_from_json(request.at("message")))}});
  }
  const Word erasures = word_from_json(request.at("erasures"));
  const auto decoded =
      code.decode(word_from_json(request.at("received")), {erasures.begin(), erasures.end()}, control);
  if (!decoded) {
    fail(ErrorCode::rejected, "the received word does not decode");
  }
  return Json::object({{"message", decoded->message}});
}

void judge_code(const Vector& test, const Subject& subject) {
  expect_integers(test, subject.ask("code", members_of(test, {"code", "message"})), {"codeword"});
  expect_integers(test, subject.ask("code", members_of(test, {"code", "received", "erasures"})), {"message"});
}

Json encrypt_or_decrypt(const Vector& request, const Control& control) {
  const auto scheme =
      request.text("scheme") == "niederreiter" ? study::Scheme::niederreiter : study::Scheme::mceliece;
  expect_text("scheme", request.text("scheme"), to_string(scheme));
  const study::PrivateKey owner(scheme, code_from_recipe(request.at("code"), control),
                                request.hex("key_seed"), control);
  if (request.has("ciphertext")) {
    return Json::object(
        {{"message", owner.decrypt({scheme, word_from_json(request.at("ciphertext"))}, control)}});
  }
  const study::PublicKey published = owner.public_key(control);
  const auto sent = published.encrypt(word_from_json(request.at("message")), request.hex("error_seed"));
  return Json::object({{"public_matrix", published.matrix()}, {"ciphertext", sent.symbols}});
}

void judge_study(const Vector& test, const Subject& subject) {
  const Json sending = members_of(test, {"code", "scheme", "key_seed", "error_seed", "message"});
  expect_integers(test, subject.ask("study-mceliece", sending), {"public_matrix", "ciphertext"});
  const Json receiving = members_of(test, {"code", "scheme", "key_seed", "ciphertext"});
  expect_integers(test, subject.ask("study-mceliece", receiving), {"message"});
}

/// These members as the file has them. Each is optional where it starts with '?'.
std::vector<Member> members(std::initializer_list<std::string_view> names) {
  std::vector<Member> all;
  for (const std::string_view name : names) {
    const bool optional = name.starts_with('?');
    all.push_back(
        {name.substr(optional ? 1 : 0), Member::any, optional ? Member::optional : Member::required});
  }
  return all;
}

}  // namespace

Kinds code_kinds() {
  return {
      {"plane-curve", members({"field", "equation", "support", "divisor", "?points"}),
       members({"genus", "rational_places", "dimension", "?evaluation", "?residue"}), plane_curve,
       judge_plane_curve},
      {"code", members({"code", "?message", "?received", "?erasures"}), members({"?codeword", "?message"}),
       encode_or_decode, judge_code},
      {"study-mceliece", members({"code", "scheme", "key_seed", "?error_seed", "?message", "?ciphertext"}),
       members({"?public_matrix", "?ciphertext", "?message"}), encrypt_or_decrypt, judge_study},
  };
}

}  // namespace hasse::kat
