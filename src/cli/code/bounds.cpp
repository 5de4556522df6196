// `code bounds`, `code zeta` and `code tower`.

#include <hasse/code_bounds.hpp>

#include "cli/code/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using namespace codes;

constexpr Option any_size_option{"--q", "Q", "The size of the field: a prime power", Occurs::required};

unsigned level_option(const Call& call, std::string_view name) {
  return static_cast<unsigned>(call.number(name, 1, 1024));
}

void draw_chart(const Call& call, std::uint32_t q) {
  std::vector<Code> marked;
  Json summaries = Json::array();
  for (const std::string& path : call.texts("CODE")) {
    summaries.push(code_summary(marked.emplace_back(Code::load(path, call.control()))));
  }
  Json summary =
      Json::object({{"q", q}, {"drinfeld_vladut", drinfeld_vladut_bound(q)}, {"codes", summaries}});
  if (const std::optional<TvzGain> gain = tvz_gain(q)) {
    const auto& interval = gain->interval;
    summary.set(
        "tvz_gain",
        Json::object({{"largest", gain->largest},
                      {"at", gain->at},
                      {"interval", interval ? Json::array({interval->first, interval->second}) : Json()}}));
  }
  const std::string svg =
      call.has("--tower") ? tower_chart(q, level_option(call, "--tower"), marked) : bounds_chart(q, marked);
  write_product(call, encoding::as_bytes(svg), Product::text, summary);
}

void add_point_bounds(Json& result, std::uint32_t q, std::uint32_t genus) {
  const auto or_null = [](const std::optional<mpz_class>& n) { return n ? Json(*n) : Json(); };
  const PointBounds bounds = point_bounds(q, genus);
  const OesterleBound oesterle = oesterle_bound(q, genus);
  result.set("hasse_weil", bounds.hasse_weil)
      .set("serre", bounds.serre)
      .set("maximum", or_null(bounds.maximum))
      .set("drinfeld_vladut", drinfeld_vladut_bound(q))
      .set("oesterle", oesterle.points)
      .set("test_function", oesterle.coefficients);
  if (genus == 3) {
    const Genus3Bounds three = genus_3_bounds(q);
    result.set("at_most", three.at_most)
        .set("at_least", or_null(three.at_least))
        .set("deviation", three.deviation);
  }
}

Status show_bounds(const Call& call) {
  const std::uint32_t q = field_size(call);
  Json result = Json::object();
  if (call.has("--length") || call.has("--distance")) {
    const std::size_t length = call.number("--length", 1, Code::max_length);
    const DimensionBounds bounds = dimension_bounds(q, length, call.number("--distance", 1, length));
    result.set("singleton", bounds.singleton)
        .set("hamming", bounds.hamming)
        .set("gilbert_varshamov", bounds.gilbert_varshamov);
  }
  if (call.has("--genus")) {
    add_point_bounds(result, q, static_cast<std::uint32_t>(call.number("--genus", 0, UINT32_MAX)));
  }
  if (result.members().empty()) {
    draw_chart(call, q);
  } else if (call.has("CODE") || call.has("--tower")) {
    fail(ErrorCode::invalid_argument,
         "codes and --tower are drawn on the chart, which takes no --length, --distance or --genus");
  } else {
    call.print(result);
  }
  return Status::done;
}

Status show_zeta(const Call& call) {
  std::vector<mpz_class> counts;
  for (const std::string_view item : encoding::split(call.text("--counts"), ',')) {
    counts.push_back(encoding::parse_integer(item));
  }
  const ZetaFunction zeta(field_size(call), counts);
  const std::size_t degree = call.has("--degree") ? call.number("--degree", 1, 1024) : 2 * counts.size();
  call.print(Json::object({{"genus", counts.size()},
                           {"numerator", zeta.numerator()},
                           {"class_number", zeta.class_number()},
                           {"counts", zeta.counts(degree)}}));
  return Status::done;
}

Status show_tower(const Call& call) {
  const auto level = level_option(call, "--level");
  const TowerLevel curve = tower_level(field_size(call), level);
  Json result = Json::object({{"genus", curve.genus},
                              {"split_points", curve.split_points},
                              {"rational_places", tower_rational_places(field_size(call), level)}});
  if (call.has("--points")) {
    result.set("points", tower_points(code_field(call), level));
  }
  call.print(result);
  return Status::done;
}

const Registration bounds_registration({
    .name = "code bounds",
    .summary = "Draw rate against distance as SVG, or bound a dimension or the points of a curve",
    .example = "hasse code bounds --q 64 hermitian.json -o bounds.svg",
    .options = {any_size_option,
                {"CODE", "", "Code files to mark on the chart", Occurs::any_number},
                {"--tower", "LEVEL", "Draw the codes on this level of the Garcia-Stichtenoth tower"},
                {"--length", "N", "With --distance: bound the dimension of such a code"},
                {"--distance", "D", "Its minimum distance"},
                {"--genus", "G", "Bound the rational points of a curve of this genus"}},
    .run = show_bounds,
});

const Registration zeta_registration({
    .name = "code zeta",
    .summary = "Find the zeta function of a curve from its numbers of points",
    .example = "hasse code zeta --q 2 --counts 3,5,24",
    .options = {any_size_option,
                {"--counts", "N,N,...", "The points over F_q, ..., F_(q^g), for the genus g",
                 Occurs::required},
                {"--degree", "K", "Count the points up to F_(q^K) (default: 2g)"}},
    .run = show_zeta,
});

const Registration tower_registration({
    .name = "code tower",
    .summary = "Show the genus and points of a curve in the Garcia-Stichtenoth tower",
    .example = "hasse code tower --q 16 --level 3",
    .options = {any_size_option,
                field_modulus_option,
                {"--level", "N", "1 is the line, and 2 the Hermitian curve", Occurs::required},
                {"--points", "", "List the points above the x that split"}},
    .run = show_tower,
});

}  // namespace
}  // namespace hasse::cli
