// McEliece on any code, for study.
#include <hasse/study.hpp>

#include "bindings/python/core/classes.hpp"

namespace hasse::python {

using StudyPublic = std::shared_ptr<const study::PublicKey>;
using StudyPrivate = std::shared_ptr<const study::PrivateKey>;

template <>
inline constexpr const char* class_of<StudyPublic> = "hasse.study.PublicKey";
template <>
inline constexpr const char* class_of<StudyPrivate> = "hasse.study.PrivateKey";

template <>
study::Scheme read(const Argument& argument) {
  return choose(argument, "mceliece niederreiter", {study::Scheme::mceliece, study::Scheme::niederreiter});
}

template <>
study::Ciphertext read(const Argument& argument) {
  argument.require("hasse.study.Ciphertext");
  return {read<study::Scheme>(argument.member("scheme")), read<codes::Word>(argument.member("symbols"))};
}

template <>
py::object write(const study::Ciphertext& value) {
  return fields(to_string(value.scheme), value.symbols);
}

template <>
py::object write(const study::Encapsulation& value) {
  return fields(value.ciphertext, value.secret);
}

template <>
py::object write(const study::Recovery& value) {
  return fields(value.message, value.secret, value.method, value.genus);
}

namespace {

void define_study_public(Module& module) {
  module.define(
      "study_public_read", "source",
      [](const Source& source) {
        return StudyPublic(new study::PublicKey(source.parse(study::PublicKey::from_json)));
      },
      Gil::released);
  module.define("study_public_encode", "key",
                [](const StudyPublic& key) { return bytes_of(key->to_json()); });
  module.define("study_errors", "key", [](const StudyPublic& key) { return key->errors(); });
  module.define("study_matrix", "key", [](const StudyPublic& key) { return key->matrix(); });
  module.define("study_code", "key",
                [](const StudyPublic& key, const Control& control) { return key->code(control); });
  module.define(
      "study_encrypt", "key message seed",
      [](const StudyPublic& key, const codes::Word& message, ByteView seed) {
        return key->encrypt(message, seed);
      },
      Gil::released);
  module.define(
      "study_encapsulate", "key seed",
      [](const StudyPublic& key, ByteView seed) { return key->encapsulate(seed); }, Gil::released);
  module.define("study_recover", "key ciphertext threads progress",
                [](const StudyPublic& key, const study::Ciphertext& ciphertext, const Control& control) {
                  return study::recover(*key, ciphertext, control);
                });
}

void define_study_private(Module& module) {
  module.define("study_private", "code scheme seed",
                [](const codes::Code& code, study::Scheme scheme, ByteView seed, const Control& control) {
                  return StudyPrivate(new study::PrivateKey(scheme, code, seed, control));
                });
  module.define("study_private_read", "source", [](const Source& source, const Control& control) {
    const auto parse = [&](ByteView content) { return study::PrivateKey::from_json(content, control); };
    return StudyPrivate(new study::PrivateKey(source.parse(parse)));
  });
  module.define("study_private_encode", "key",
                [](const StudyPrivate& key) { return bytes_of(key->to_json()); });
  module.define("study_private_save", "key path", [](const StudyPrivate& key, const Path& path) {
    base::write_file(path, bytes_of(key->to_json()), base::FileMode::secret);
  });
  module.define("study_public", "key", [](const StudyPrivate& key, const Control& control) {
    return StudyPublic(new study::PublicKey(key->public_key(control)));
  });
  module.define("study_decrypt", "key ciphertext",
                [](const StudyPrivate& key, const study::Ciphertext& ciphertext, const Control& control) {
                  return key->decrypt(ciphertext, control);
                });
  module.define("study_decapsulate", "key ciphertext",
                [](const StudyPrivate& key, const study::Ciphertext& ciphertext, const Control& control) {
                  return key->decapsulate(ciphertext, control);
                });
}

}  // namespace

void define_study(Module& module) {
  define_study_public(module);
  define_study_private(module);
  module.define("named_code", "name seed", study::named_code);
}

}  // namespace hasse::python
