#include "kat/kem_rsp.hpp"

#include "encoding/file.hpp"
#include "encoding/text.hpp"
#include "protocols/mceliece/known_answer.hpp"

namespace hasse::kat {

void write_kem_rsp(std::string_view set, std::size_t count, const std::string& path, const Control& control) {
  const auto params = mceliece::Params::named(set);
  const std::vector<Bytes> seeds = mceliece::known_answer_seeds(count);
  encoding::OutputFile file(path, encoding::FileMode::replace);
  file.write(encoding::as_bytes(fmt::format("# kem/{}\n\n", params.name())));
  for (std::size_t i = 0; i < count; ++i) {
    if (control.stop.stop_requested()) {
      fail(ErrorCode::cancelled, "stopped after {} of {} records", i, count);
    }
    file.write(encoding::as_bytes(mceliece::known_answer_text(params, i, seeds[i]) + "\n"));
    if (control.progress) {
      control.progress({"writing records", static_cast<double>(i + 1), static_cast<double>(count)});
    }
  }
  file.commit();
}

}  // namespace hasse::kat
