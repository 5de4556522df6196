// Generated cases for keys, points and ECDH.
#include "encoding/integer.hpp"
#include "kat/generate.hpp"

namespace hasse::kat {
namespace {

using encoding::Json;
using Labelled = std::pair<std::string, CurvePoint>;

std::vector<Labelled> edge_points(const Reference& r) {
  std::vector<Labelled> points{{"G", r.G},
                               {"-G", r.E.negate(r.G)},
                               {"the least x", r.point_near(0, 1)},
                               {"the greatest x", r.point_near(r.p - 1, -1)},
                               {"x with a leading zero byte", r.point_near(r.p >> 9, 1)}};
  std::erase_if(points, [](const Labelled& point) { return point.second.is_infinity(); });
  return points;
}

/// On the curve, but not of order n.
std::vector<Labelled> points_outside(Reference& r) {
  std::vector<Labelled> points;
  for (int trial = 0; r.cofactor != 1 && points.empty() && trial < 200; ++trial) {
    const auto candidates = r.E.points_with_x(r.E.ring()(r.below(r.p)));
    CurvePoint T = candidates.empty() ? CurvePoint() : r.E.multiply(candidates.front(), r.n);
    if (T.is_infinity() || r.has_order_n(T)) {
      continue;
    }
    points = {{"an order that divides the cofactor", T},
              {"G plus a point outside the subgroup", r.E.add(r.G, T)}};
    T = r.E.multiply(T, r.cofactor >> mpz_scan1(r.cofactor.get_mpz_t(), 0));
    for (std::size_t i = 0; i < encoding::bit_length(r.cofactor) && !T.is_infinity();
         ++i, T = r.E.add(T, T)) {
      if (T.y().is_zero()) {
        points.emplace_back("order 2", T);
      }
    }
  }
  return points;
}

/// Comments, and hex that is no public key.
std::vector<std::pair<std::string, std::string>> bad_points(Reference& r) {
  const CurvePoint P = r.point();
  const std::string good = r.uncompressed(P);
  std::vector<std::pair<std::string, std::string>> bad{
      {"empty", ""},
      {"infinity", "00"},
      {"infinity with coordinates", "00" + good.substr(2)},
      {"the prefix 05", "05" + good.substr(2)},
      {"a compressed prefix with both coordinates", "02" + good.substr(2)},
      {"an uncompressed prefix with x alone", "04" + r.compressed(P).substr(2)},
      {"one byte short", good.substr(0, good.size() - 2)},
      {"one byte long", good + "00"}};
  const Ring& F = r.E.ring();
  for (const auto& [comment, Q] :
       {Labelled{"y + 1", {P.x(), P.y() + 1}}, Labelled{"x + 1", {P.x() + 1, P.y()}},
        Labelled{"x and y swapped", {P.y(), P.x()}}, Labelled{"(0, 0)", {F(0), F(0)}}}) {
    if (!r.has_order_n(Q)) {
      bad.emplace_back(comment, r.uncompressed(Q));
    }
  }
  const CurvePoint least = r.point_near(0, 1);
  const CurvePoint& Q = least.is_infinity() ? P : least;
  const std::string x = r.coordinate_hex(Q.x().index());
  const std::string unreduced_x = r.coordinate_hex(Q.x().index() + r.p);
  bad.emplace_back("x + p", "04" + unreduced_x + r.coordinate_hex(Q.y().index()));
  bad.emplace_back("x + p, compressed", "02" + unreduced_x);
  bad.emplace_back("y + p", "04" + x + r.coordinate_hex(Q.y().index() + r.p));
  for (mpz_class twisted = 0; twisted < r.p; ++twisted) {
    if (r.E.points_with_x(F(twisted)).empty()) {
      bad.emplace_back("an x of the twist", "02" + r.coordinate_hex(twisted));
      break;
    }
  }
  for (const auto& [comment, T] : points_outside(r)) {
    bad.emplace_back(comment, r.uncompressed(T));
    bad.emplace_back(comment + ", compressed", r.compressed(T));
  }
  return bad;
}

std::vector<std::pair<std::string, mpz_class>> scalars(Reference& r, std::size_t count) {
  auto all = r.edge_scalars();
  for (std::size_t i = 0; i < count; ++i) {
    all.emplace_back("random", r.scalar());
  }
  return all;
}

}  // namespace

Cases key_pair_cases(Reference& r, std::size_t count) {
  Cases cases;
  for (const auto& [comment, d] : scalars(r, count)) {
    cases.push_back(Json::object(
        {{"comment", comment}, {"private", r.scalar_hex(d)}, {"public", r.uncompressed(r.times(d))}}));
  }
  using Scalar = std::pair<std::string, mpz_class>;
  for (const auto& [comment, d] : {Scalar{"0", 0}, Scalar{"n", r.n}, Scalar{"n + 1", r.n + 1},
                                   Scalar{"all ones", (mpz_class(1) << 8 * r.curve.scalar_size()) - 1}}) {
    cases.push_back(Json::object({{"comment", comment}, {"private", r.scalar_hex(d)}, {"valid", false}}));
  }
  return cases;
}

Cases point_cases(Reference& r, std::size_t count) {
  std::vector<Labelled> points = edge_points(r);
  for (std::size_t i = 0; i < count; ++i) {
    points.emplace_back("random", r.point());
  }
  Cases cases;
  for (const auto& [comment, P] : points) {
    for (const std::string& encoded : {r.uncompressed(P), r.compressed(P)}) {
      cases.push_back(
          Json::object({{"comment", comment}, {"public", encoded}, {"uncompressed", r.uncompressed(P)}}));
    }
  }
  for (const auto& [comment, encoded] : bad_points(r)) {
    cases.push_back(Json::object({{"comment", comment}, {"public", encoded}, {"valid", false}}));
  }
  return cases;
}

Cases ecdh_cases(Reference& r, std::size_t count) {
  Cases cases;
  const auto add = [&](const std::string& comment, const mpz_class& d, const CurvePoint& Q, bool cofactor) {
    const CurvePoint S = r.E.multiply(Q, cofactor ? mpz_class(r.cofactor * d) : d);
    Json& test = cases.emplace_back(Json::object({{"comment", comment},
                                                  {"private", r.scalar_hex(d)},
                                                  {"public", r.uncompressed(Q)},
                                                  {"shared", r.coordinate_hex(S.x().index())}}));
    if (cofactor) {
      test.set("cofactor", true);
    }
  };
  for (const auto& [comment, d] : scalars(r, count)) {
    add("the scalar is " + comment, d, r.point(), false);
    if (r.cofactor != 1 && r.cofactor % r.n != 0) {
      add("with the cofactor, the scalar is " + comment, d, r.point(), true);
    }
  }
  for (const auto& [comment, P] : edge_points(r)) {
    const mpz_class d = r.scalar();
    add("the peer is " + comment, d, P, false);
    add("the shared point is " + comment, d, r.E.multiply(P, r.quotient(1, d)), false);
  }
  for (const auto& [comment, encoded] : bad_points(r)) {
    cases.push_back(Json::object({{"comment", comment},
                                  {"private", r.scalar_hex(r.scalar())},
                                  {"public", encoded},
                                  {"valid", false}}));
  }
  return cases;
}

}  // namespace hasse::kat
