#pragma once

// What `curve count --explain` prints.

#include <hasse/count.hpp>

#include "cli/call.hpp"

namespace hasse::cli {

Json steps_json(const ExplainedCount& explained);
std::string steps_text(const WeierstrassCurve& curve, const ExplainedCount& explained);

}  // namespace hasse::cli
