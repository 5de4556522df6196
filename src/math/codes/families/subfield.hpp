#pragma once

#include "math/codes/linear/construction.hpp"

namespace hasse::codes {

/// Tables between a field and a subfield. `down` is 0 outside the subfield.
struct Embedding {
  Word up;
  Word down;
};

Embedding embed(const Field& small, const Field& large);

/// The words over Field(q) that are orthogonal to `checks`, with the decoder of the code over `field`.
MatrixCode restrict_to_subfield(const Field& field, std::uint32_t q, const Matrix& checks, std::size_t length,
                                const Decoder& decoder, const Control& control);

}  // namespace hasse::codes
