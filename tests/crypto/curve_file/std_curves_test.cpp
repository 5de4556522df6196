#include <filesystem>
#include <set>

#include "support/protocols.hpp"

namespace hasse::test {
namespace {

TEST_CASE("every prime curve of the std-curves database is read, alone and from its file", "[kat]") {
  std::size_t read = 0;
  std::set<std::string_view> recognised;
  for (const auto& file : std::filesystem::recursive_directory_iterator(kat_path("curves/std-curves"))) {
    if (file.path().filename() != "curves.json") {
      continue;
    }
    const Json category = load_json(file.path());
    for (const Json& entry : category.at("curves").items()) {
      const std::string& name = entry.at("name").string();
      const std::string text = entry.dump();
      CAPTURE(name);
      if (entry.at("field").at("type").string() != "Prime") {
        const Json* basis = entry.at("field").find("basis");
        check_error(ErrorCode::unsupported,
                    basis != nullptr && *basis == "normal" ? "normal basis" : "prime field",
                    [&] { (void)Curve::parse(as_bytes(text)); });
        continue;
      }
      const CurveClaim claim = parse_curve_claim(as_bytes(text));
      CHECK(load_curve_claim(file.path().string() + "#" + name) == claim);
      CHECK(claim.p == entry.at("field").at("p").integer());
      ++read;
      if (claim.base && encoding::bit_length(claim.p) <= 576) {
        recognised.insert(validate(claim, Weak::allow).name());
      }
    }
  }
  CHECK(read == 173);
  for (const char* name :
       {"Curve25519", "edwards25519", "Jubjub", "Pallas", "Vesta", "BLS12-381", "GC256A", "GC512C"}) {
    CHECK(recognised.contains(name));
  }
}

TEST_CASE("an entry is chosen by its name or its number") {
  // x^2 + y^2 = 4 (1 + 5x^2y^2) over F_13 is x^2 + y^2 = 1 + 2x^2y^2 in x/2 and y/2.
  const std::string file = read_text(source_path("tests/crypto/curve_file/samples/std-curves.json"));
  const std::string scaled = Json::parse(as_bytes(file)).at("curves").at(1).dump();
  const auto read = [](const std::string& text, std::string_view which) {
    return parse_curve_claim(as_bytes(text), which);
  };
  CHECK(read(file, "scaled13") == edwards_claim(13, {1, 2}));
  CHECK(read(file, "2") == read(scaled, ""));
  CHECK(read(replaced(file, "Scaled-13", "1-bit"), "1-bit") == read(scaled, ""));
  check_error(ErrorCode::unsupported, "prime field", [&] { read(file, "other"); });
  check_error(ErrorCode::invalid_argument, "FILE#Scaled-13", [&] { read(file, ""); });
  for (const char* which : {"0", "3", "99999999999999999999999", "third"}) {
    check_error(ErrorCode::invalid_argument, fmt::format("no '{}'", which), [&] { read(file, which); });
  }
  check_error(ErrorCode::invalid_argument, "choose by number", [&] { read(scaled + scaled, "Scaled-13"); });
  check_error(ErrorCode::unsupported, "'Hessian'", [&] { read(replaced(scaled, "Edwards", "Hessian"), ""); });
  check_error(ErrorCode::invalid_curve, "singular", [&] { read(replaced(scaled, "0x02", "0x00"), ""); });
}

}  // namespace
}  // namespace hasse::test
