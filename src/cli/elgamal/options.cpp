#include "cli/elgamal/options.hpp"

#include <unistd.h>

#include "base/naming.hpp"
#include "cli/key/options.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

elgamal::Range range_option(const Call& call, std::string_view name) {
  const std::string_view text = call.text(name);
  const std::size_t dots = text.find("..");
  if (dots != std::string_view::npos || name == total_option.name) {
    const auto parse = [&](std::string_view part) {
      return base::naming(name, [&] { return encoding::parse_integer(part); });
    };
    const mpz_class min = parse(text.substr(0, dots));
    const mpz_class max = dots == std::string_view::npos ? min : parse(text.substr(dots + 2));
    if (min.fits_slong_p() && max.fits_slong_p()) {
      return {min.get_si(), max.get_si()};
    }
  }
  fail(ErrorCode::invalid_argument, "{} must be MIN..MAX, with both from -2^63 to 2^63 - 1, not {}", name,
       encoding::quoted(text));
}

}  // namespace

PublicKey recipient(const Call& call) {
  const std::string& path = call.text("--to");
  if (path != "-" && access(path.c_str(), F_OK) != 0) {
    return key_option<PublicKey>(call, "--to");  // It may be FILE#2.
  }
  return base::parse_file(
      path,
      [&](ByteView content) {
        try {
          const auto key = key::Public::parse(content, key_reading(call));
          check_use(key.use(), path, Purpose::encryption);
          return key.as<PublicKey>();
        } catch (const Error&) {
          if (encoding::as_text(encoding::to_utf8(content)).find("\"hasse-joint-key/") ==
              std::string_view::npos) {
            throw;
          }
          return elgamal::JointKey::parse(content, call.weak()).key();
        }
      },
      base::key_file_limit);
}

elgamal::JointKey joint_option(const Call& call) {
  return base::parse_file(
      call.text("--joint"), [&](ByteView content) { return elgamal::JointKey::parse(content, call.weak()); },
      base::key_file_limit);
}

elgamal::Share share_option(const Call& call) {
  return base::parse_file(
      call.text("--share"), [&](ByteView content) { return elgamal::Share::parse(content, call.weak()); },
      base::key_file_limit);
}

std::size_t count_of(const Call& call) {
  return call.has(count_option.name) ? call.number(count_option.name, 1, elgamal::Election::most_bits) : 1;
}

ByteView context_of(const Call& call) {
  return call.has(context_option.name) ? encoding::as_bytes(call.text(context_option.name)) : ByteView();
}

elgamal::Election election_of(const Call& call) {
  const std::string& context = call.text(context_option.name);
  elgamal::Rules rules{
      range_option(call, "--range"), count_of(call), {}, Bytes(context.begin(), context.end())};
  if (call.has(total_option.name)) {
    rules.total = range_option(call, total_option.name);
  }
  return {recipient(call), rules};
}

elgamal::Stored ciphertexts_option(const Call& call, std::string_view name) {
  return base::parse_file(call.text(name), elgamal::parse_ciphertexts, record_limit);
}

Status write_ciphertexts(const Call& call, const elgamal::Stored& ciphertexts) {
  call.write(encoding::as_bytes(elgamal::encode_ciphertexts(ciphertexts)));
  return Status::done;
}

void require_room_for_summary(const Call& call) {
  if (call.wants_json() && call.output_path() == "-") {
    fail(ErrorCode::invalid_argument, "--json only describes the result, so the result itself needs -o FILE");
  }
}

void print_summary(const Call& call, const Json& summary) {
  if (call.wants_json()) {
    base::write_file("-", encoding::as_bytes(summary.dump()));
  }
}

}  // namespace hasse::cli
