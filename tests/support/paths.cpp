// The only test source that depends on where the checkout and the build are.
#include <string>
#include <string_view>

namespace hasse::test {

std::string command_path() { return HASSE_COMMAND; }

std::string source_path(std::string_view relative) { return HASSE_SOURCE_DIR "/" + std::string(relative); }

}  // namespace hasse::test
