#include <array>

#include "crypto/group/binary/product.hpp"

namespace hasse::binary {

void add_product_portable(Word* sum, const Word* a, std::size_t a_size, const Word* b, std::size_t b_size) {
  using Wide = unsigned __int128;
  for (std::size_t j = 0; j < b_size; ++j) {
    std::array<Wide, 16> multiples{0, b[j]};
    for (std::size_t k = 2; k < multiples.size(); k += 2) {
      multiples[k] = multiples[k / 2] << 1;
      multiples[k + 1] = multiples[k] ^ b[j];
    }
    for (std::size_t i = 0; i < a_size; ++i) {
      Wide product = 0;
#pragma GCC unroll 16
      for (unsigned place = 0; place < 64; place += 4) {
        product ^= multiples[a[i] >> place & 15] << place;
      }
      sum[i + j] ^= static_cast<Word>(product);
      sum[i + j + 1] ^= static_cast<Word>(product >> 64);
    }
  }
}

}  // namespace hasse::binary
