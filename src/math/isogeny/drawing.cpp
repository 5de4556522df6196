// Isogeny graphs as pictures. No label needs escaping: an element is digits, z and + * ^.

#include <fmt/format.h>
#include <hasse/volcano.hpp>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace hasse {
namespace {

using Vertex = IsogenyGraph::Vertex;
using Place = std::complex<double>;

constexpr double node_radius = 21;
constexpr double node_spacing = 52;
constexpr double label_radius = 10;
constexpr double margin = 70;
constexpr double header = 70;

/// From the red of the crater to the green of the floor.
std::string colour(const IsogenyGraph& graph, unsigned level) {
  constexpr std::array<std::array<double, 3>, 3> stops{{{244, 132, 95}, {250, 214, 120}, {150, 208, 184}}};
  const double position = graph.depth == 0 ? 0 : 2.0 * level / graph.depth;
  const std::size_t from = position < 1 ? 0 : 1;
  std::string text = "#";
  for (std::size_t i = 0; i < 3; ++i) {
    text += fmt::format("{:02x}", std::lround(std::lerp(stops[from][i], stops[from + 1][i],
                                                        position - static_cast<double>(from))));
  }
  return text;
}

/// The text inside a vertex: on one line, on two for a sum, or else with its middle left out.
std::string svg_label(const Element& j) {
  std::string text = j.to_string();
  std::erase(text, '*');
  const auto line = [](int y, int size, std::string_view words) {
    return fmt::format("<text y=\"{}\" font-size=\"{}\">{}</text>", y, size, words);
  };
  if (text.size() <= 7) {
    return line(4, text.size() <= 4 ? 13 : 9, text);
  }
  if (const std::size_t plus = text.rfind('+'); plus <= 6 && text.size() - plus <= 6) {
    return line(-2, 9, text.substr(0, plus)) + line(9, 9, text.substr(plus));
  }
  return line(4, 9, fmt::format("{}&#8230;{}", text.substr(0, 3), text.substr(text.size() - 2)));
}

/// A radial drawing of the forest in which each vertex hangs from a neighbour one level up. Leaves get
/// equal angles, and a parent sits in the middle of its children.
class Layout {
 public:
  explicit Layout(const IsogenyGraph& graph)
      : graph_(graph), children_(graph.vertices.size()), turns_(children_.size()) {
    std::vector<bool> placed(children_.size());
    for (std::size_t i = 0; i < placed.size(); ++i) {
      const Vertex& vertex = graph.vertices[i];
      const auto up =
          std::ranges::find_if(vertex.edges, [&](const auto& edge) { return level(edge.to) < vertex.level; });
      if (up != vertex.edges.end()) {
        children_[up->to].push_back(i);
        placed[i] = true;
      }
      top_ = std::min(top_, vertex.level);
    }
    // Along the crater, from an end of it when it is cut.
    std::vector<std::size_t> roots;
    for (const bool ends_only : {true, false}) {
      for (std::size_t i = 0; i < placed.size(); ++i) {
        if (!ends_only || std::ranges::count_if(graph.vertices[i].edges, [&](const auto& edge) {
                            return level(edge.to) == level(i);
                          }) < 2) {
          follow(i, placed, roots);
        }
      }
    }
    for (const std::size_t root : roots) {
      spread(root);
    }
    size_rings(roots.size());
    for (std::size_t i = 0; i < placed.size(); ++i) {
      places_.push_back(rings_[level(i) - top_] * Place(std::sin(angle(i)), -std::cos(angle(i))));
    }
  }

  [[nodiscard]] const std::vector<double>& rings() const { return rings_; }
  [[nodiscard]] unsigned top() const { return top_; }
  [[nodiscard]] const std::vector<Place>& places() const { return places_; }

 private:
  [[nodiscard]] unsigned level(std::size_t i) const { return graph_.vertices[i].level; }
  [[nodiscard]] double angle(std::size_t i) const { return 2 * std::numbers::pi * turns_[i] / leaves_; }

  void follow(std::size_t i, std::vector<bool>& placed, std::vector<std::size_t>& roots) const {
    while (!placed[i]) {
      placed[i] = true;
      roots.push_back(i);
      for (const IsogenyGraph::Edge& edge : graph_.vertices[roots.back()].edges) {
        i = placed[edge.to] ? i : edge.to;
      }
    }
  }

  void spread(std::size_t i) {
    const double first = leaves_;
    for (const std::size_t child : children_[i]) {
      spread(child);
    }
    leaves_ += children_[i].empty() ? 1 : 0;
    turns_[i] = (first + leaves_) / 2;
  }

  /// Each ring is wide enough for its closest two vertices, and the rings are evenly spaced.
  void size_rings(std::size_t roots) {
    std::vector<std::vector<double>> angles;
    for (std::size_t i = 0; i < turns_.size(); ++i) {
      angles.resize(std::max<std::size_t>(angles.size(), level(i) - top_ + 1));
      angles[level(i) - top_].push_back(angle(i));
    }
    const double inner = roots == 1 ? 0 : 0.7;  // The radius of the crater, in gaps between rings.
    double gap = 95;
    for (std::size_t ring = 0; ring < angles.size(); ++ring) {
      std::vector<double>& list = angles[ring];
      std::ranges::sort(list);
      list.push_back(list[0] + 2 * std::numbers::pi);
      const double spacing = ring == 0 ? 1.4 * node_spacing : node_spacing;
      for (std::size_t i = 1; i < list.size() && list.size() > 2; ++i) {
        const double chord = 2 * std::sin(std::min(list[i] - list[i - 1], std::numbers::pi) / 2);
        gap = std::max(gap, spacing / chord / (inner + static_cast<double>(ring)));
      }
    }
    for (std::size_t ring = 0; ring < angles.size(); ++ring) {
      rings_.push_back(gap * (inner + static_cast<double>(ring)));
    }
  }

  const IsogenyGraph& graph_;
  std::vector<std::vector<std::size_t>> children_;
  std::vector<double> turns_;
  std::vector<double> rings_;
  std::vector<Place> places_;
  double leaves_ = 0;
  unsigned top_ = UINT32_MAX;
};

/// Each edge once, as seen from its later end.
template <class Draw>
void for_each_edge(const IsogenyGraph& graph, const Draw& draw) {
  for (std::size_t i = 0; i < graph.vertices.size(); ++i) {
    for (const auto& [to, multiplicity] : graph.vertices[i].edges) {
      if (to <= i) {
        const auto back = std::ranges::find(graph.vertices[to].edges, i, &IsogenyGraph::Edge::to);
        draw(i, to, std::max(multiplicity, back->multiplicity));
      }
    }
  }
}

/// The first choice that leaves `enough` room, or else the one that leaves most.
template <class Room>
double roomiest(std::initializer_list<double> choices, double enough, const Room& room) {
  return *std::ranges::max_element(choices, {},
                                   [&](double choice) { return std::min(room(choice), enough); });
}

/// The sideways shift of an edge's middle, for a parabola that passes through no other vertex.
Place bend(Place from, Place to, std::span<const Place> vertices) {
  const double length = std::abs(to - from);
  const Place along = (to - from) / length;
  const auto room = [&](double shift) {
    double least = HUGE_VAL;
    for (const Place vertex : vertices) {
      const Place seen = (vertex - from) * std::conj(along);
      const double t = seen.real() / length;
      if (t > 0 && t < 1 && vertex != to) {
        least = std::min(least, std::abs(seen.imag() - 4 * t * (1 - t) * shift));
      }
    }
    return least;
  };
  return Place(0, roomiest({0, 20, -20, 40, -40, 60, -60}, node_radius + 5, room)) * along;
}

/// The direction of a loop, away from the other edges of its vertex.
Place loop_direction(const Vertex& vertex, Place here, std::span<const Place> places) {
  const auto direction = [](double eighths) { return std::polar(1.0, -eighths * std::numbers::pi / 4); };
  return direction(roomiest({1, 3, 7, 5, 0, 2, 4, 6}, 1, [&](double eighths) {
    double least = HUGE_VAL;
    for (const IsogenyGraph::Edge& edge : vertex.edges) {
      if (places[edge.to] != here) {
        least = std::min(least, std::abs(std::arg((places[edge.to] - here) / direction(eighths))));
      }
    }
    return least;
  }));
}

double distance_to(Place place, std::span<const Place> others) {
  double least = HUGE_VAL;
  for (const Place other : others) {
    least = std::min(least, std::norm(other - place));
  }
  return std::sqrt(least);
}

std::string svg_edges(const IsogenyGraph& graph, std::span<const Place> places) {
  // Keeping clear takes quadratic time, and a larger picture cannot be read in any case.
  const bool keeps_clear = places.size() <= 1024;
  const std::span<const Place> obstacles = keeps_clear ? places : places.first(0);
  std::string lines;
  std::string labels;
  std::vector<Place> taken;
  for_each_edge(graph, [&](std::size_t i, std::size_t k, unsigned multiplicity) {
    const bool on_crater = !graph.supersingular && graph.vertices[i].level + graph.vertices[k].level == 0;
    const std::string_view style = on_crater                                            ? "crater"
                                   : graph.vertices[i].level == graph.vertices[k].level ? "across"
                                                                                        : "edge";
    const Place from = places[i];
    const Place to = places[k];
    const Place aside = i == k ? loop_direction(graph.vertices[i], from, places) : bend(from, to, obstacles);
    if (i == k) {
      const Place centre = from + 27.0 * aside;
      lines += fmt::format("<circle class=\"{}\" cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"14\"/>\n", style,
                           centre.real(), centre.imag());
    } else {
      const Place control = (from + to) / 2.0 + 2.0 * aside;
      lines += fmt::format("<path class=\"{}\" d=\"M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}\"/>\n", style,
                           from.real(), from.imag(), control.real(), control.imag(), to.real(), to.imag());
    }
    if (multiplicity == 1) {
      return;
    }
    // The point at a share t of the way along the edge, or of the outer half of the loop.
    const auto at = [&](double t) {
      return i == k ? from + aside * (27.0 + std::polar(14.0, (t - 0.5) * std::numbers::pi))
                    : from + t * (to - from) + 4 * t * (1 - t) * aside;
    };
    const Place label = at(roomiest({0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}, label_radius, [&](double t) {
      return std::min(distance_to(at(t), obstacles) - node_radius, distance_to(at(t), taken) - label_radius);
    }));
    if (keeps_clear) {
      taken.push_back(label);
    }
    labels += fmt::format("<text class=\"times\" x=\"{:.1f}\" y=\"{:.1f}\" dy=\"4\">&#215;{}</text>\n",
                          label.real(), label.imag(), multiplicity);
  });
  return lines + labels;
}

std::string svg_vertices(const IsogenyGraph& graph, std::span<const Place> places) {
  std::string svg;
  for (std::size_t i = 0; i < graph.vertices.size(); ++i) {
    const Vertex& vertex = graph.vertices[i];
    svg += fmt::format(
        "<g transform=\"translate({:.1f} {:.1f})\"><title>j = {}, level {}</title>"
        "<circle class=\"{}\" r=\"{}\" fill=\"{}\"/>{}</g>\n",
        places[i].real(), places[i].imag(), vertex.j.to_string(), vertex.level, i == 0 ? "start" : "vertex",
        node_radius, colour(graph, vertex.level), svg_label(vertex.j));
  }
  return svg;
}

}  // namespace

std::string IsogenyGraph::to_dot() const {
  std::string dot = "graph isogenies {\n  node [shape=ellipse, style=filled];\n";
  for (unsigned level = 0; level <= depth; ++level) {
    dot += fmt::format("  subgraph level_{} {{\n    rank=same;\n", level);
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (vertices[i].level == level) {
        dot += fmt::format("    v{} [label=\"{}\", fillcolor=\"{}\"{}];\n", i, vertices[i].j.to_string(),
                           colour(*this, level), i == 0 ? ", penwidth=3" : "");
      }
    }
    dot += "  }\n";
  }
  for_each_edge(*this, [&](std::size_t i, std::size_t k, unsigned multiplicity) {
    if (vertices[i].level > vertices[k].level) {
      std::swap(i, k);
    }
    dot += fmt::format("  v{} -- v{}{};\n", i, k,
                       multiplicity > 1 ? fmt::format(" [label={}]", multiplicity) : "");
  });
  return dot + "}\n";
}

std::string IsogenyGraph::to_svg() const {
  const Layout layout(*this);
  const double reach = layout.rings().back() + margin;
  const double half = std::max(reach, 290.0);
  const double zoom = std::max(1.0, half / 450);  // The heading keeps its share of a large picture.
  const double above = reach + zoom * header;
  std::string svg = fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" viewBox="{0:.0f} {1:.0f} {2:.0f} {3:.0f}" font-family="Helvetica, Arial, sans-serif" fill="#24303c" text-anchor="middle">
<style>
.edge, .across, .crater {{ fill: none; stroke: #7d8b99; stroke-width: 1.6 }}
.across {{ stroke-opacity: 0.45 }}
.crater {{ stroke: #d1495b; stroke-width: 3.5 }}
.vertex {{ stroke: #fff; stroke-width: 2 }}
.start {{ stroke: #24303c; stroke-width: 3.5 }}
.times {{ font-size: 12px; stroke: #fdfcf9; stroke-width: 4; paint-order: stroke }}
</style>
<rect x="{0:.0f}" y="{1:.0f}" width="{2:.0f}" height="{3:.0f}" fill="#fdfcf9"/>
)svg",
      -half, -above, 2 * half, above + reach);
  const Ring& field = vertices.at(0).j.ring();
  const std::string size = field.size().get_str();
  svg += fmt::format(
      "<g transform=\"translate(0 {:.0f}) scale({:.2f})\"><text y=\"38\" font-size=\"22\" "
      "font-weight=\"bold\">{}-isogeny {} over {}</text>"
      "<text y=\"62\" font-size=\"14\" fill=\"#66727f\">{}{} j-invariant{}, {} {}; the start is "
      "ringed</text></g>\n",
      -above, zoom, degree, supersingular ? "graph" : "volcano",
      size.size() <= 12 ? fmt::format("F<tspan dy=\"5\" font-size=\"15\">{}</tspan>", size)
                        : fmt::format("a {}-bit field", mpz_sizeinbase(field.size().get_mpz_t(), 2)),
      complete ? "" : "the nearest ", vertices.size(), vertices.size() == 1 ? "" : "s",
      supersingular ? "supersingular, up to distance" : "depth", depth);
  for (std::size_t ring = layout.rings().size(); ring-- > 0;) {
    svg += fmt::format("<circle r=\"{:.1f}\" fill=\"{}\" fill-opacity=\"0.16\"/>\n",
                       layout.rings()[ring] + 2 * node_radius,
                       colour(*this, layout.top() + static_cast<unsigned>(ring)));
  }
  return svg + svg_edges(*this, layout.places()) + svg_vertices(*this, layout.places()) + "</svg>\n";
}

}  // namespace hasse
