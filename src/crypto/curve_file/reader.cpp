// Finds the curve that a name, a path or the content of a file stands for.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <functional>

#include "base/file.hpp"
#include "crypto/curve_file/curve_der.hpp"
#include "crypto/curve_file/ecgen.hpp"
#include "crypto/curve_file/std_curves.hpp"
#include "crypto/encoding/json_span.hpp"
#include "crypto/encoding/pem.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/group/named_curves.hpp"

namespace hasse {
namespace {

using encoding::Json;

/// A curve of a file. It is read only if it is needed, since its neighbours may be of kinds that we do not
/// read.
struct Entry {
  std::string name;
  std::function<CurveClaim()> read;
};

/// The number of the entry that `which` stands for, from 1; or 0.
std::size_t number_of(const std::vector<Entry>& entries, std::string_view which) {
  if (std::size_t stated = 0; std::from_chars(which.begin(), which.end(), stated).ptr == which.end()) {
    return stated <= entries.size() ? stated : 0;
  }
  std::size_t number = 0;
  const std::string wanted = group::folded_name(which);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (!wanted.empty() && group::folded_name(entries[i].name) == wanted) {
      if (number != 0) {
        fail(ErrorCode::invalid_argument, "curves {} and {} of the file are both named {}: choose by number",
             number, i + 1, encoding::quoted(which));
      }
      number = i + 1;
    }
  }
  return number;
}

CurveClaim choose(const std::vector<Entry>& entries, std::string_view which) {
  if (entries.empty()) {
    fail(ErrorCode::invalid_encoding,
         "there is no curve here: JSON, DER or a PEM block EC PARAMETERS is expected");
  }
  const bool named = !entries.back().name.empty();
  if (!which.empty()) {
    if (const std::size_t number = number_of(entries, which); number != 0) {
      return entries[number - 1].read();
    }
  } else if (entries.size() == 1 || !named) {
    CurveClaim first = entries.front().read();
    if (std::all_of(entries.begin() + 1, entries.end(),
                    [&](const Entry& entry) { return entry.read() == first; })) {
      return first;
    }
  }
  fail(ErrorCode::invalid_argument, "the file holds {0} curve{1}{2}: choose from FILE#1 to FILE#{0}{3}",
       entries.size(), entries.size() == 1 ? "" : "s",
       which.empty() ? "" : ", and no " + encoding::quoted(which),
       named ? ", or by a name such as " + encoding::quoted("FILE#" + entries.back().name) : "");
}

Entry json_entry(const Json& curve) {
  if (curve.find("field") == nullptr) {
    return {"", [&] { return group::from_our_json(curve); }};
  }
  if (curve.find("params") == nullptr) {
    return {"", [&] { return group::from_ecgen(curve); }};
  }
  const Json* name = curve.find("name");
  return {name != nullptr ? name->string() : "", [&] { return group::from_std_curves(curve); }};
}

CurveClaim from_json(ByteView content, std::string_view which) {
  const std::vector<Json> values = Json::parse_all(content);
  std::vector<Entry> entries;
  for (const Json& value : values) {
    const bool is_category =
        value.find("curves") != nullptr && value.find("p") == nullptr && value.find("field") == nullptr;
    const Json& list = is_category ? value.at("curves") : value;
    for (const Json& curve :
         list.kind() == Json::Kind::array ? std::span(list.items()) : std::span(&list, 1)) {
      if (curve.kind() != Json::Kind::object) {
        fail(ErrorCode::invalid_encoding, "there is no curve here: a curve in JSON is an object");
      }
      entries.push_back(json_entry(curve));
    }
  }
  return choose(entries, which);
}

Entry der_entry(ByteView content) {
  return {"", [content] {
            encoding::der::Reader reader(content);
            CurveClaim claim = group::read_curve_der(reader);
            reader.finish();
            return claim;
          }};
}

bool exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

Curve validate_file(const CurveClaim& claim, const std::string& path, Weak weak) {
  return base::naming(path, [&] { return validate(claim, weak); });
}

}  // namespace

CurveClaim parse_curve_claim(ByteView content, std::string_view which) {
  if (encoding::der::is_der(content)) {
    return choose({der_entry(content)}, which);
  }
  const SecretBytes utf8 = encoding::to_utf8(content);
  if (const std::string_view text = encoding::as_text(utf8);
      text.find("-----BEGIN ") == std::string_view::npos) {
    return from_json(encoding::as_bytes(encoding::json_span(text)), which);
  }
  const std::vector<encoding::PemBlock> blocks = encoding::read_pem(utf8);
  std::vector<Entry> entries;
  for (const encoding::PemBlock& block : blocks) {
    if (block.label == "EC PARAMETERS" || block.label == "SM2 PARAMETERS") {
      entries.push_back(der_entry(block.content));
    }
  }
  return choose(entries, which);
}

CurveClaim load_curve_claim(const std::string& path) {
  const std::size_t mark = exists(path) ? std::string::npos : path.rfind('#');
  const std::string which = mark != std::string::npos ? path.substr(mark + 1) : "";
  return base::parse_file(
      which.empty() ? path : path.substr(0, mark),
      [&](ByteView content) { return parse_curve_claim(content, which); }, base::curve_file_limit);
}

bool is_curve_name(const std::string& name_or_path) {
  const group::NamedCurve* row = group::find_named_curve(name_or_path);
  if (row != nullptr && group::is_common(*row)) {
    return true;
  }
  struct stat status {};
  return (row != nullptr || group::find_binary_curve(name_or_path) != nullptr) &&
         (stat(name_or_path.c_str(), &status) != 0 || S_ISDIR(status.st_mode));
}

CurveClaim find_curve_claim(const std::string& name_or_path) {
  if (is_curve_name(name_or_path)) {
    return *named_claim(name_or_path);
  }
  if (name_or_path != "-" && !exists(name_or_path)) {
    group::refuse_normal_basis_name(name_or_path);
    if (name_or_path.find_first_of("/.#") == std::string::npos) {
      fail(ErrorCode::invalid_argument, "{} is an unknown curve, and not a file",
           encoding::quoted(name_or_path));
    }
  }
  return load_curve_claim(name_or_path);
}

Curve Curve::parse(ByteView content, Weak weak) { return validate(parse_curve_claim(content), weak); }

Curve Curve::load(const std::string& path, Weak weak) {
  return validate_file(load_curve_claim(path), path, weak);
}

Curve Curve::find(const std::string& name_or_path, Weak weak) {
  return validate_file(find_curve_claim(name_or_path), name_or_path, weak);
}

}  // namespace hasse
