#include <immintrin.h>

#include "crypto/group/binary/product.hpp"

namespace hasse::binary {

void add_product_adx(Word* sum, const Word* a, std::size_t a_size, const Word* b, std::size_t b_size) {
  const auto load = [](Word word) { return _mm_cvtsi64_si128(static_cast<long long>(word)); };
  __m128i column = _mm_setzero_si128();
  for (std::size_t k = 0; k < a_size + b_size; ++k) {
    for (std::size_t i = k < b_size ? 0 : k + 1 - b_size; i <= k && i < a_size; ++i) {
      column = _mm_xor_si128(column, _mm_clmulepi64_si128(load(a[i]), load(b[k - i]), 0));
    }
    sum[k] ^= static_cast<Word>(_mm_cvtsi128_si64(column));
    column = _mm_srli_si128(column, 8);
  }
}

}  // namespace hasse::binary
