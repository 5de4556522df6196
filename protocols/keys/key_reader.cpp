#include "protocols/keys/key_reader.hpp"

#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <exception>

#include "crypto/encoding/der.hpp"
#include "crypto/encoding/layout.hpp"
#include "crypto/encoding/pem.hpp"
#include "crypto/encoding/text.hpp"
#include "protocols/keys/jwk.hpp"
#include "protocols/keys/key_data.hpp"
#include "protocols/keys/key_der.hpp"
#include "protocols/keys/openssh.hpp"
#include "protocols/keys/pem_keys.hpp"
#include "protocols/keys/raw_key.hpp"

namespace hasse {
namespace protocols {
namespace {

namespace der = encoding::der;

[[noreturn]] void no_key() {
  fail(ErrorCode::invalid_encoding,
       "there is no key here: PEM, DER, a JWK or an OpenSSH key is expected, and a raw key does not name its "
       "algorithm");
}

const Half& half_in(const StoredKey& key) {
  return std::visit([](const Half& half) -> const Half& { return half; }, key);
}

PublicHalf public_in(const StoredKey& key) {
  const auto* half = std::get_if<PrivateHalf>(&key);
  return half != nullptr ? public_half(*half) : std::get<PublicHalf>(key);
}

/// The entries that must all hold the key, those that need a password last.
std::vector<Entry> chosen(std::vector<Entry> entries, const KeyReading& reading) {
  if (entries.empty()) {
    no_key();
  }
  if (reading.index > entries.size()) {
    fail(ErrorCode::invalid_argument, "there is no key {}: the file holds {}", reading.index, entries.size());
  }
  if (reading.index != 0) {
    entries = {entries[reading.index - 1]};
  }
  if (!reading.id.empty()) {
    std::erase_if(entries, [&](const Entry& entry) { return entry.id != reading.id; });
    if (entries.empty()) {
      fail(ErrorCode::invalid_argument, "no key here has the identifier {}", encoding::quoted(reading.id));
    }
  }
  if (!std::ranges::all_of(entries, &Entry::spare)) {
    std::erase_if(entries, [](const Entry& entry) { return entry.spare; });
  }
  std::vector<Entry> ordered;
  for (const bool locked : {false, true}) {
    std::ranges::copy_if(entries, std::back_inserter(ordered),
                         [&](const Entry& entry) { return entry.locked == locked; });
  }
  return ordered;
}

/// Every entry is opened whichever half is wanted, so that no two operations can use different keys of one
/// file.
StoredKey only_key(const std::vector<Entry>& entries) {
  std::optional<StoredKey> found;
  std::exception_ptr foreign;
  for (const Entry& entry : entries) {
    std::optional<StoredKey> key;
    try {
      key = entry.open();
    } catch (const ForeignKey&) {
      foreign = foreign ? foreign : std::current_exception();
      continue;
    } catch (const Error& error) {
      if (found && entry.locked &&
          (error.code() == ErrorCode::invalid_argument || error.code() == ErrorCode::unsupported)) {
        fail(error.code(), "the file is ambiguous: it holds several keys, and one cannot be compared, as {}",
             error.what());
      }
      throw;
    }
    if (found && (half_in(*found).algorithm != half_in(*key).algorithm ||
                  !same_key(public_in(*found), public_in(*key)))) {
      fail(ErrorCode::invalid_encoding, "the file is ambiguous: it holds several different keys");
    }
    if (!found || std::holds_alternative<PublicHalf>(*found)) {
      found = std::move(key);
    }
  }
  if (!found) {
    std::rethrow_exception(foreign);
  }
  return *std::move(found);
}

/// From the first brace to the last. Empty when there is none.
ByteView within_braces(ByteView text) {
  while (!text.empty() && !is_at(text, 0, "{")) {
    text = text.subspan(1);
  }
  std::size_t size = text.size();
  while (size > 0 && !is_at(text, size - 1, "}")) {
    --size;
  }
  return size > 0 ? text.first(size) : text;
}

/// Whether there is a control character that no text has, as there is in the bytes of a long key.
bool is_binary(ByteView text) {
  ct::Choice found;
  for (const std::uint64_t c : text) {
    found = found | ct::less(c - 1, 6);
  }
  return ct::declassify(found, "it is false for every text");
}

/// PEM that was copied from a web page may have no-break spaces.
SecretBytes with_plain_spaces(const SecretBytes& text) {
  if (!contains(text, "-----BEGIN\xc2\xa0")) {
    return text;
  }
  SecretBytes plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool no_break = is_at(text, i, "\xc2") && is_at(text, i + 1, "\xa0");
    plain.append(no_break ? encoding::as_bytes(" ") : ByteView(text).subspan(i, 1));
    i += no_break ? 1 : 0;
  }
  return plain;
}

/// One key for each entry. None is passed over, since each was meant to be used.
std::vector<StoredKey> every_key(const std::vector<Entry>& entries) {
  if (entries.empty()) {
    no_key();
  }
  std::vector<StoredKey> keys;
  for (const Entry& entry : entries) {
    try {
      if (entry.spare) {
        fail(ErrorCode::invalid_encoding, "it is ambiguous, as a second certificate may be an issuer's");
      }
      keys.push_back(entry.open());
    } catch (const Error& error) {
      fail(error.code(), "key {}: {}", keys.size() + 1, error.what());
    }
  }
  return keys;
}

/// Opens those of a file's entries that are wanted.
using Choose = std::function<std::vector<StoredKey>(const std::vector<Entry>&)>;

std::vector<StoredKey> read_any_format(ByteView content, const KeyReading& reading,
                                       const std::optional<Algorithm>& raw, Wanted wanted,
                                       const Choose& choose) {
  // No key in DER is as short as 32 bytes, the commonest size of a raw one.
  const auto is_der = [](ByteView bytes) { return bytes.size() != 32 && der::is_der(bytes); };
  const auto as_der = [&](ByteView bytes) {
    return choose({{[&] { return read_der_key(bytes, {}, reading); }}});
  };
  const auto as_raw = [&](const Digits& digits) {
    std::vector<StoredKey> keys = choose({{[&] { return read_raw(*raw, digits, wanted); }}});
    const auto [public_size, private_size] = raw->kind->sizes(*raw);
    if (wanted == Wanted::either && reading.on_guess && public_size == private_size &&
        digits.bytes.size() == private_size) {
      reading.on_guess();
    }
    return keys;
  };
  if (raw && has_raw_size(*raw, content.size()) && !encoding::is_plain_text(content)) {
    return as_raw({SecretBytes(content)});
  }
  if (is_der(content)) {
    return as_der(content);
  }
  const SecretBytes text = with_plain_spaces(encoding::to_utf8(content));
  if (encoding::has_pem(text)) {
    return choose(pem_entries(text, reading, wanted));
  }
  if (!contains(text, "\"kty\"") && has_openssh_line(text)) {
    return choose(openssh_entries(encoding::as_text(text)));
  }
  if (const ByteView json = is_binary(text) ? ByteView() : within_braces(text); !json.empty()) {
    return choose(jwk_entries(json));
  }
  const Digits digits = encoding::decode_digits(text);
  if (!(raw && can_be_raw(*raw, digits)) && is_der(digits.bytes)) {
    return as_der(digits.bytes);
  }
  if (!raw || (digits.bytes.empty() && encoding::is_plain_text(text))) {
    no_key();
  }
  return as_raw(digits.bytes.empty() ? Digits{SecretBytes(content)} : digits);
}

/// A file that names its algorithm may be of another kind than raw files are said to be, but may not
/// contradict it.
void check_algorithm(const Algorithm& found, const std::optional<Algorithm>& raw, const KeyReading& reading) {
  if (reading.curve &&
      (found.kind->curve.empty() ? found.curve : Curve::named(found.kind->curve)) != reading.curve) {
    fail(ErrorCode::curve_mismatch, "the key is for {}, not on {}", describe(found),
         describe(*reading.curve));
  }
  if (raw && (found.kind == raw->kind ? found != *raw
                                      : !found.set.empty() && !raw->set.empty() && found.set != raw->set)) {
    fail(ErrorCode::invalid_key, "the key is for {}, but {} was named", describe(found), describe(*raw));
  }
}

std::vector<StoredKey> read_keys(ByteView content, const KeyReading& reading, Wanted wanted,
                                 const Choose& choose) {
  std::optional<Algorithm> raw;
  if (reading.curve && (reading.algorithm.empty() || needs_curve(reading.algorithm))) {
    raw = algorithm_on(*reading.curve, reading.algorithm.empty() ? "ec" : reading.algorithm);
  } else if (!reading.algorithm.empty()) {
    raw = parse_algorithm(reading.algorithm, reading.weak);
  }
  std::vector<StoredKey> keys =
      with_secrets([&] { return read_any_format(content, reading, raw, wanted, choose); });
  for (const StoredKey& key : keys) {
    check_algorithm(half_in(key).algorithm, raw, reading);
  }
  return keys;
}

}  // namespace

StoredKey read_key(ByteView content, const KeyReading& reading, Wanted wanted) {
  const auto one = [&](const std::vector<Entry>& entries) {
    return std::vector{only_key(chosen(entries, reading))};
  };
  return read_keys(content, reading, wanted, one).front();
}

std::vector<PublicHalf> read_public_keys(ByteView content, const KeyReading& reading) {
  std::vector<PublicHalf> halves;
  for (const StoredKey& key : read_keys(content, reading, Wanted::public_key, every_key)) {
    halves.push_back(public_in(key));
  }
  return halves;
}

PublicHalf read_public_key(ByteView content, const KeyReading& reading) {
  return public_in(read_key(content, reading, Wanted::public_key));
}

PrivateHalf read_private_key(ByteView content, const KeyReading& reading) {
  StoredKey key = read_key(content, reading, Wanted::private_key);
  if (!std::holds_alternative<PrivateHalf>(key)) {
    fail(ErrorCode::invalid_key, "this is a public key, but a private key is needed");
  }
  return std::get<PrivateHalf>(std::move(key));
}

std::string take_choice(const std::string& path, KeyReading& reading) {
  const auto exists = [](const std::string& name) { return name == "-" || access(name.c_str(), F_OK) == 0; };
  if (exists(path)) {
    return path;
  }
  // An identifier may have a # of its own.
  for (std::size_t mark = path.find('#'); mark < path.size() - 1; mark = path.find('#', mark + 1)) {
    if (exists(path.substr(0, mark))) {
      const std::string choice = path.substr(mark + 1);
      const char* end = choice.data() + choice.size();
      std::size_t index = 0;
      if (std::from_chars(choice.data(), end, index).ptr == end && index != 0) {
        reading.index = index;
      } else {
        reading.id = choice;
      }
      return path.substr(0, mark);
    }
  }
  return path;
}

}  // namespace protocols

template <class Key>
Key parse_key(ByteView content, const KeyReading& reading) {
  if constexpr (std::is_convertible_v<Key, AnyPublicKey>) {
    return protocols::traditional_key<Key>(protocols::read_public_key(content, reading));
  } else {
    return protocols::traditional_key<Key>(protocols::read_private_key(content, reading));
  }
}

template <class Key>
Key load_key(const std::string& path, const KeyReading& reading) {
  return protocols::load_with(parse_key<Key>, path, reading);
}

template PrivateKey parse_key(ByteView, const KeyReading&);
template PublicKey parse_key(ByteView, const KeyReading&);
template x25519::PrivateKey parse_key(ByteView, const KeyReading&);
template x25519::PublicKey parse_key(ByteView, const KeyReading&);
template AnyPrivateKey parse_key(ByteView, const KeyReading&);
template AnyPublicKey parse_key(ByteView, const KeyReading&);

template PrivateKey load_key(const std::string&, const KeyReading&);
template PublicKey load_key(const std::string&, const KeyReading&);
template x25519::PrivateKey load_key(const std::string&, const KeyReading&);
template x25519::PublicKey load_key(const std::string&, const KeyReading&);
template AnyPrivateKey load_key(const std::string&, const KeyReading&);
template AnyPublicKey load_key(const std::string&, const KeyReading&);

}  // namespace hasse
