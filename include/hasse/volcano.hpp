#pragma once

// Graphs of isogenies on the j-invariants of a finite field.

#include <hasse/control.hpp>
#include <hasse/ring.hpp>

#include <cstddef>
#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// Whether the curves of this j have no point of order p over any extension. The answer is proved, by a
/// walk in the 2-isogeny graph over F_p^2, and counts no points.
[[nodiscard]] bool is_supersingular(const Element& j, const Control& control = {});

/// The j that isogenies of one prime degree reach from a first one.
struct IsogenyGraph {
  struct Edge {
    std::size_t to;         ///< An index in `vertices`.
    unsigned multiplicity;  ///< The number of kernels that lead there.
  };
  struct Vertex {
    Element j;
    /// The steps down from the crater. In a supersingular graph, which is no volcano, those from the first j.
    unsigned level;
    std::vector<Edge> edges;
  };

  unsigned degree;
  bool supersingular;
  unsigned depth;                ///< The level of the floor. In a supersingular graph, the greatest level.
  bool complete;                 ///< False when vertices, and the edges to them, were left out.
  std::vector<Vertex> vertices;  ///< By their distance from the first j.

  /// For Graphviz.
  [[nodiscard]] std::string to_dot() const;
  /// The volcano from above: the crater in the middle, and each level a ring round it.
  [[nodiscard]] std::string to_svg() const;
};

/// The graph as far as its nearest `most_vertices`. The degree is a prime other than the characteristic.
[[nodiscard]] IsogenyGraph isogeny_graph(const Element& j, unsigned degree, std::size_t most_vertices = 256,
                                         const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
