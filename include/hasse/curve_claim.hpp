#pragma once

// Curves as names and files state them, before any validation. These functions are in hasse::crypto, but a
// program that calls them links GMP too, as hasse::math does.

#include <gmpxx.h>
#include <hasse/curve.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// What is claimed about y^2 = x^3 + ax + b over F_p, or about a curve over a binary field. The integers have
/// any size, and none need be right.
struct CurveClaim {
  struct Base {
    mpz_class x, y;
    mpz_class n;  ///< The order of the point.
    bool operator==(const Base&) const = default;
  };
  /// As in MontgomeryParameters. u and v are 0 in a claim with no base point.
  struct Montgomery {
    mpz_class A, B, u, v;
    bool operator==(const Montgomery&) const = default;
  };
  /// As in EdwardsParameters. x and y are 0 in a claim with no base point.
  struct Edwards {
    mpz_class a, d, x, y;
    bool operator==(const Edwards&) const = default;
  };

  mpz_class p, a, b;
  std::optional<Base> base;
  std::optional<mpz_class> cofactor;
  std::optional<mpz_class> order;           ///< The number of points, where a file gives that.
  Bytes seed;                               ///< The X9.62 seed, or empty.
  std::optional<mpz_class> subgroup_order;  ///< An n that is stated with no base point.
  /// The form in which the curve was given. Unless it is `weierstrass`, the next two are both present.
  CurveForm form = CurveForm::weierstrass;
  std::optional<Montgomery> montgomery;
  std::optional<Edwards> edwards;
  /// With this, p is 2 and the curve is y^2 + xy = x^3 + ax^2 + b over F_2[z]/(modulus). In it, and in a, b,
  /// x and y, bit i is the coefficient of z^i. Such a curve can be counted and audited. It never becomes a
  /// Curve, so what validates or encodes one throws ErrorCode::unsupported.
  std::optional<mpz_class> modulus;
  bool operator==(const CurveClaim&) const = default;
};

/// The curve in the content of a file: ours, PEM, DER, or the JSON of ecgen or of std-curves. Of several
/// curves, `which` chooses one by its number, from 1, or by its name in the file. Throws
/// ErrorCode::invalid_encoding for a damaged file, and ErrorCode::invalid_argument when no one curve is
/// chosen.
[[nodiscard]] CurveClaim parse_curve_claim(ByteView content, std::string_view which = "");
/// The curve in the file at a path, or at "PATH#WHICH".
[[nodiscard]] CurveClaim load_curve_claim(const std::string& path);
/// The standard curve of this name or dotted OID, if there is one.
[[nodiscard]] std::optional<CurveClaim> named_claim(std::string_view name);
/// The curves over binary fields that named_claim knows. `bits` is the degree, and `weak` is never set.
[[nodiscard]] std::vector<StandardCurve> standard_binary_curves();
/// Whether Curve::find takes this text for a standard name. docs/curve-files.md says when a file wins.
[[nodiscard]] bool is_curve_name(const std::string& name_or_path);
/// A standard curve by its name, or the curve in the file at that path.
[[nodiscard]] CurveClaim find_curve_claim(const std::string& name_or_path);
/// The integers of a curve in all its forms, with its seed if it is a standard curve that has one.
[[nodiscard]] CurveClaim claim_of(const Curve& curve);

/// The curve Bv^2 = u^3 + Au^2 + u with its other forms, chosen as by Curve::from_montgomery. With n, the
/// point (u, v) is its base point. Negative values stand for residues. Throws ErrorCode::invalid_curve unless
/// p is prime and the curve is non-singular, and ErrorCode::unsupported when p is under 5 or over 4096 bits.
[[nodiscard]] CurveClaim montgomery_claim(const mpz_class& p, const CurveClaim::Montgomery& form,
                                          const std::optional<mpz_class>& n = std::nullopt);
/// The curve ax^2 + y^2 = 1 + dx^2y^2 with its other forms, chosen as by Curve::from_edwards. With n, the
/// point (x, y) is its base point. The values and the errors are those of montgomery_claim.
[[nodiscard]] CurveClaim edwards_claim(const mpz_class& p, const CurveClaim::Edwards& form,
                                       const std::optional<mpz_class>& n = std::nullopt);

/// The curve, if its equations, its base point and its cofactor are as claimed. A missing cofactor is
/// supplied where Hasse's bound forces it. Throws as Curve::from_parameters does.
[[nodiscard]] Curve validate(const CurveClaim& claim, Weak weak);

/// The content of a file that holds the curve, once it is checked. A weak curve is taken. With no base point,
/// only `json`, `pari` and `sage` can be written: the others throw ErrorCode::invalid_curve.
[[nodiscard]] Bytes encode_curve(const CurveClaim& claim, CurveFormat format);

/// "weierstrass", "montgomery" or "edwards".
[[nodiscard]] std::string_view name(CurveForm form);

}  // namespace hasse
#pragma GCC visibility pop
