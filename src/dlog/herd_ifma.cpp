#include "dlog/herd_kernel.hpp"
#include "field/ifma_lanes.hpp"
#include "field/lane_field.hpp"

namespace hasse::dlog {

template <class Size>
using IfmaField = field::LaneField<field::IfmaLanes<8>, Size::limbs>;

std::unique_ptr<Herd<Affine>> make_ifma_herd(const HerdShape& shape) {
  return make_sized_herd<IfmaField>(shape);
}

}  // namespace hasse::dlog
