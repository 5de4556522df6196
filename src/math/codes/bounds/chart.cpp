#include <hasse/code_bounds.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "base/fail.hpp"

namespace hasse::codes {
namespace {

constexpr double width = 610;
// The unit square of the plot, in pixels.
constexpr double left = 70;
constexpr double top = 50;
constexpr double side = 500;
constexpr double line_height = 20;
constexpr double badge = 9;  // The radius of the disc that holds the number of a code.
constexpr int samples = 250;

double across(double relative_distance) { return left + side * relative_distance; }
double down(double rate) { return top + side * (1 - rate); }

struct Trace {
  std::string_view name;
  std::string_view style;
  std::optional<double> (*rate)(const RateBounds&);
};

constexpr std::array traces{
    Trace{"Singleton (upper)", R"(stroke="#555555" stroke-dasharray="2 4")",
          [](const RateBounds& bounds) { return std::optional(bounds.singleton); }},
    Trace{"Hamming (upper)", R"(stroke="#d55e00" stroke-dasharray="8 4")",
          [](const RateBounds& bounds) { return std::optional(bounds.hamming); }},
    Trace{"Gilbert-Varshamov (lower)", R"(stroke="#0072b2")",
          [](const RateBounds& bounds) { return std::optional(bounds.gilbert_varshamov); }},
    Trace{"Tsfasman-Vladut-Zink (lower)", R"(stroke="#009e73")",
          [](const RateBounds& bounds) { return bounds.tvz; }},
};

std::string label(double x, double y, std::string_view anchor, std::string_view text,
                  std::string_view more = "") {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}>{}</text>\n", x, y, anchor, more,
                     text);
}

std::string axes() {
  std::string svg;
  for (int tick = 0; tick <= 10; ++tick) {
    const double value = tick / 10.0;
    svg += fmt::format("<path d=\"M{0:.1f} {1}v{2}M{3} {4:.1f}h{2}\" stroke=\"#dddddd\"/>\n", across(value),
                       top, side, left, down(value));
    svg += label(across(value), down(0) + 18, "middle", fmt::format("{:.1f}", value));
    svg += label(left - 8, down(value) + 4, "end", fmt::format("{:.1f}", value));
  }
  return svg + label(across(0.5), down(0) + 42, "middle", "relative distance d/n") +
         label(-down(0.5), left - 44, "middle", "rate k/n", R"svg( transform="rotate(-90)")svg");
}

/// A curve, and line `row` of the legend, which lies in the empty corner above Singleton's bound.
std::string curve(std::string_view name, std::string_view style, int row,
                  const std::function<double(double)>& rate) {
  std::string path;
  for (int k = 0; k <= samples; ++k) {
    const double delta = static_cast<double>(k) / samples;
    path += fmt::format("{}{:.1f} {:.1f}", k == 0 ? 'M' : 'L', across(delta), down(rate(delta)));
  }
  const double y = top + 22 + row * line_height;
  return fmt::format("<path d=\"{}M{} {}h30\" fill=\"none\" stroke-width=\"2\" {}/>\n", path, across(0.42),
                     y - 4, style) +
         label(across(0.42) + 38, y, "start", name);
}

std::string curves(std::uint32_t q) {
  std::string svg = fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" fill=\"white\"/>\n",
                                across(0.4) + 1, top + 1, 0.6 * side - 2, 0.3 * side - 2);
  int row = 0;
  for (const Trace& trace : traces) {
    if (trace.rate(rate_bounds(q, 0))) {
      svg += curve(trace.name, trace.style, row++,
                   [&](double delta) { return *trace.rate(rate_bounds(q, delta)); });
    }
  }
  return svg;
}

struct Spot {
  double x;
  double y;
};

/// The first place on a spiral around a mark that is inside the plot, and clear of the legend and all that is
/// taken. Nothing when the plot is full.
std::optional<Spot> free_spot(const Spot& mark, const std::vector<Spot>& taken) {
  for (int step = 0; step < 16 * 64; ++step) {
    const double distance = badge * (2 + step / 16.0);
    const double angle = (2 + step) * std::numbers::pi / 8;
    const Spot spot{mark.x + distance * std::cos(angle), mark.y - distance * std::sin(angle)};
    const bool inside =
        std::max(std::abs(spot.x - across(0.5)), std::abs(spot.y - down(0.5))) < side / 2 - badge;
    const bool on_legend = spot.x > across(0.4) - badge && spot.y < down(0.7) + badge;
    const auto covers = [&](const Spot& other) {
      return std::hypot(other.x - spot.x, other.y - spot.y) < 2 * badge - 1e-6;
    };
    if (inside && !on_legend && std::ranges::none_of(taken, covers)) {
      return spot;
    }
  }
  return std::nullopt;
}

std::string numbered(const Spot& spot, std::size_t number) {
  return fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{}\" fill=\"white\" stroke=\"black\"/>\n",
                     spot.x, spot.y, badge - 0.5) +
         label(spot.x, spot.y + 3.5, "middle", std::to_string(number),
               number < 100 ? R"( font-size="10")" : R"( font-size="8")");
}

/// A dot and a number for each code, and its name under the plot.
std::string marks(const std::vector<Code>& codes) {
  std::vector<Spot> taken;
  for (const Code& code : codes) {
    const auto n = static_cast<double>(code.length());
    taken.push_back({across(static_cast<double>(code.designed_distance()) / n),
                     down(static_cast<double>(code.dimension()) / n)});
  }
  std::string dots;
  std::string numbers;
  for (std::size_t k = 0; k < codes.size(); ++k) {
    const Spot mark = taken[k];
    dots += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"3\"/>\n", mark.x, mark.y);
    if (const std::optional<Spot> spot = free_spot(mark, taken)) {
      taken.push_back(*spot);
      dots +=
          fmt::format("<path d=\"M{:.1f} {:.1f}L{:.1f} {:.1f}\" stroke=\"black\" stroke-width=\"0.6\"/>\n",
                      mark.x, mark.y, spot->x, spot->y);
      numbers += numbered(*spot, k + 1);
    }
    const std::size_t row = k / 2;
    const Spot key{k % 2 == 0 ? left - 30 : across(0.5), width + line_height * static_cast<double>(row)};
    const Code& code = codes[k];
    numbers += numbered(key, k + 1) + label(key.x + 14, key.y + 4.5, "start",
                                            fmt::format("{} [{}, {}, {}]", code.family(), code.length(),
                                                        code.dimension(), code.designed_distance()));
  }
  return dots + numbers;
}

/// `more` is drawn over the bounds and under the codes.
std::string chart(std::uint32_t q, const std::vector<Code>& codes, const std::string& more) {
  for (const Code& code : codes) {
    if (code.field().size() != q) {
      fail(ErrorCode::invalid_argument, "the {} code is over F_{}, not F_{}", code.family(),
           code.field().size(), q);
    }
  }
  const std::string title = fmt::format("Bounds on long codes over F_{}", q);
  const std::size_t rows = (codes.size() + 1) / 2;
  return fmt::format(
             "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
             "font-family=\"sans-serif\" font-size=\"13\">\n<title>{2}</title>\n"
             "<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n",
             width, width + line_height * static_cast<double>(rows), title) +
         label(across(0.5), top - 20, "middle", title, R"( font-size="16")") + axes() + curves(q) + more +
         marks(codes) + "</svg>\n";
}

}  // namespace

std::string bounds_chart(std::uint32_t q, const std::vector<Code>& codes) { return chart(q, codes, ""); }

std::string tower_chart(std::uint32_t q, unsigned level, const std::vector<Code>& codes) {
  const TowerLevel tower = tower_level(q, level);
  const double defect = mpf_class(mpf_class(tower.genus - 1) / tower.split_points).get_d();
  return chart(
      q, codes,
      curve(fmt::format("Codes on tower level {}", level), R"(stroke="#cc79a7" stroke-dasharray="10 3 2 3")",
            traces.size(), [&](double delta) { return std::clamp(1 - delta - defect, 0.0, 1.0); }));
}

}  // namespace hasse::codes
