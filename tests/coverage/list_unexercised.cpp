#include <cstdio>
#include <cstdlib>

#include "support/examples.hpp"
#include "support/test.hpp"

namespace hasse::test {

TEST_CASE("the cases that no test took are listed by kind") {
  const TempDir folder;
  const TempDir record;
  folder.write("README.md", "no cases");
  folder.write(
      "one.json",
      R"({"cases": [{"id": "a", "kind": "sum"}, {"id": "b", "kind": "root"}, {"id": "c", "kind": "root"}]})");
  folder.write("two.json", R"({"cases": [{"id": "d", "kind": "sum"}]})");
  record.write("one.json.sum", "");
  CHECK(unexercised(folder.path(), record.path()) ==
        std::vector<std::string>{"one.json root: b c", "two.json sum: d"});
}

// Hidden, because it must run after all other programs.
TEST_CASE("report", "[.][report]") {
  const std::vector<std::string> lines = unexercised(std::getenv("HASSE_EXAMPLES_DIR"), exercised_folder());
  for (const std::string& line : lines) {
    std::printf("worked examples not exercised: %s\n", line.c_str());
  }
  std::printf("worked examples: %zu kinds were not exercised\n", lines.size());
}

}  // namespace hasse::test
