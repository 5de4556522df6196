#include <hasse/volcano.hpp>

#include <cmath>

#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

std::vector<Element> level(const IsogenyGraph& graph, unsigned wanted) {
  std::vector<Element> found;
  for (const IsogenyGraph::Vertex& vertex : graph.vertices) {
    if (vertex.level == wanted) {
      found.push_back(vertex.j);
    }
  }
  return found;
}

std::size_t occurrences(std::string_view text, std::string_view word) {
  const std::size_t at = text.find(word);
  return at == std::string_view::npos ? 0 : 1 + occurrences(text.substr(at + 1), word);
}

}  // namespace

TEST_CASE("supersingularity matches PARI") {
  for_shown(R"(
    foreach([[2, 2], [3, 2], [5, 1], [13, 1], [37, 1], [11, 2], [7, 3]], f, z = field(f[1], f[2]); g = ffprimroot(z);
      for(i = 0, f[1]^f[2] - 1, j = if(i, g^i, 0 * g); show(ellinit(ellfromj(j)), [ellissupersingular(j)])));
    foreach([[37, 2], [37, 4], [2^127 - 1, 2]], f, z = field(f[1], f[2]); j = 8000 * z^0;
      for(i = 1, 3, r = polrootsmod(subst(polmodular(3), 'y, j)); j = r[#r]; foreach([j, j + 1], k, show(ellinit(ellfromj(k)), [ellissupersingular(k)]))))
  )",
            [](const Shown& s) { CHECK(is_supersingular(s.curve.j()) == (s.integer(0) == 1)); });
}

TEST_CASE("the levels of a volcano are the roots of class polynomials") {
  // The class of a prime above l generates each of these class groups, so each volcano is whole.
  for_shown(R"(
    foreach([[-23, 2, 3, 1], [-23, 3, 2, 2], [-3, 2, 2, 1], [-3, 3, 2, 1], [-4, 2, 3, 1], [-4, 5, 1, 1], [-8, 5, 1, 1], [-15, 3, 1, 2], [-47, 3, 0, 2]], c,
      [D, l, depth, v] = c; t = 20; until(type(p) == "t_INT" && isprime(p), t++; p = (t^2 - D * (l^depth * v)^2) / 4);
      z = field(p, 1); levels = vector(depth + 1, i, Vec(polrootsmod(polclass(D * l^(2 * i - 2)) * z^0)));
      foreach([levels[1][1], levels[depth + 1][1]], j, show(ellinit(ellfromj(j)), concat([l], levels))))
  )",
            [](const Shown& s) {
              const IsogenyGraph graph = isogeny_graph(s.curve.j(), s.integer(0).get_ui());
              REQUIRE(graph.depth == s.values.size() - 2);
              CHECK(graph.complete);
              for (unsigned i = 0; i <= graph.depth; ++i) {
                CHECK_THAT(level(graph, i), Catch::Matchers::UnorderedEquals(s.elements(i + 1)));
              }
            });
}

TEST_CASE("a supersingular graph has Eichler's number of vertices, and a cut graph says so") {
  const IsogenyGraph graph = isogeny_graph(Ring::finite_field(431, 2)(0), 2);
  CHECK(graph.supersingular);
  CHECK(graph.vertices.size() == 431 / 12 + 2);
  CHECK(occurrences(graph.to_svg(), "<title>") == 37);
  const IsogenyGraph cut = isogeny_graph(Ring::prime_field(89)(88), 2, 2);
  CHECK((!cut.complete && cut.depth == 2 && level(cut, 1) == std::vector{Ring::prime_field(89)(54)}));
  CHECK(occurrences(cut.to_svg(), "<path") == 1);
  check_error(ErrorCode::invalid_argument, "prime other than",
              [] { return isogeny_graph(Ring::prime_field(5)(1), 5); });
}

/// The first two numbers after each occurrence of `before`.
std::vector<std::pair<double, double>> places_after(const std::string& svg, const std::string& before) {
  std::vector<std::pair<double, double>> places;
  for (std::size_t at = svg.find(before); at != std::string::npos; at = svg.find(before, at + 1)) {
    char* rest = nullptr;
    const double x = std::strtod(&svg[at + before.size()], &rest);
    places.emplace_back(x, std::strtod(std::strpbrk(rest, "-0123456789"), nullptr));
  }
  return places;
}

TEST_CASE("the drawings have every vertex and edge once") {
  const IsogenyGraph graph = isogeny_graph(Ring::prime_field(89)(88), 2);
  CHECK(occurrences(graph.to_dot(), "label=") == 14);
  CHECK(occurrences(graph.to_dot(), " -- ") == 13);
  CHECK(occurrences(graph.to_svg(), "<path") == 13);
}

TEST_CASE("no vertex or multiplicity of a drawing covers another") {
  for (const IsogenyGraph& graph :
       {isogeny_graph(Ring::prime_field(89)(88), 2), isogeny_graph(Ring::finite_field(83, 2)(1728), 5),
        isogeny_graph(Ring::finite_field(103, 2)(1728), 3),
        isogeny_graph(Ring::finite_field(431, 2)(0), 2)}) {
    const std::string svg = graph.to_svg();
    auto places = places_after(svg, "translate(");
    places.erase(places.begin());  // The heading.
    REQUIRE(places.size() == graph.vertices.size());
    std::ranges::copy(places_after(svg, "\"times\" x=\""), std::back_inserter(places));
    CHECK(places.size() == graph.vertices.size() + occurrences(svg, "&#215;"));
    const auto radius = [&](std::size_t i) { return i < graph.vertices.size() ? 21 : 8; };
    for (std::size_t i = 0; i < places.size(); ++i) {
      for (std::size_t k = 0; k < i; ++k) {
        CHECK(std::hypot(places[i].first - places[k].first, places[i].second - places[k].second) >
              radius(i) + radius(k));
      }
    }
    CHECK(occurrences(svg, "&#8230;") == 0);
  }
}

TEST_CASE("worked examples of volcanoes", "[examples]") {
  for_examples("isogenies.json", "volcano", [](const Example& e) {
    const IsogenyGraph graph = isogeny_graph(e.element(e.input.at("j")), e.number("l"));
    REQUIRE(graph.depth == e.expected.at("depth").integer());
    for (unsigned i = 0; i <= graph.depth; ++i) {
      CHECK_THAT(level(graph, i),
                 Catch::Matchers::UnorderedEquals(e.elements(e.expected.at("levels").at(i))));
    }
    for (const Json& row : e.expected.at("neighbours").items()) {
      const auto vertex =
          std::ranges::find(graph.vertices, e.element(row.items()[0]), &IsogenyGraph::Vertex::j);
      Json edges = Json::array();
      for (const IsogenyGraph::Edge& edge : vertex->edges) {
        edges.push(Json::array({graph.vertices[edge.to].j.index(), mpz_class(edge.multiplicity)}));
      }
      CHECK(edges.dump() == row.at(1).dump());
    }
  });
}

}  // namespace hasse::test
