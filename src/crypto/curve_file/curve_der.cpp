#include "crypto/curve_file/curve_der.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/field/field.hpp"
#include "crypto/group/binary/claims.hpp"
#include "crypto/group/named_curves.hpp"

namespace hasse::group {
namespace {

namespace der = encoding::der;
using der::Tag;
using encoding::from_big_endian;
using encoding::to_big_endian;

constexpr std::string_view prime_field_oid = "1.2.840.10045.1.1";
constexpr std::string_view binary_field_oid = "1.2.840.10045.1.2";
constexpr std::string_view normal_basis_oid = "1.2.840.10045.1.2.3.1";
constexpr std::string_view trinomial_oid = "1.2.840.10045.1.2.3.2";
constexpr std::string_view pentanomial_oid = "1.2.840.10045.1.2.3.3";
constexpr std::string_view gost_arc = "1.2.643.";

std::size_t coordinate_bits(const CurveClaim& claim) {
  return claim.modulus ? encoding::bit_length(*claim.modulus) - 1 : encoding::bit_length(claim.p);
}

std::size_t coordinate_size(const CurveClaim& claim) { return (coordinate_bits(claim) + 7) / 8; }

mpz_class decompress(const CurveClaim& claim, const mpz_class& x, bool odd) {
  if (coordinate_bits(claim) > field::max_bits) {
    fail(ErrorCode::unsupported, "a compressed base point needs {} of at most {} bits",
         claim.modulus ? "a field" : "p", field::max_bits);
  }
  if (claim.modulus) {
    return binary_ordinate(claim, x, odd);
  }
  if (claim.p < 3 || mpz_probab_prime_p(claim.p.get_mpz_t(), 25) == 0) {
    fail(ErrorCode::invalid_curve, "p is not prime");
  }
  const field::Field field(field::Words::from_big_endian(to_big_endian(claim.p)));
  const auto root = field.sqrt(field.reduce(to_big_endian((x * x + claim.a) * x + claim.b)));
  if (!ct::declassify(root.exists, "a curve is public")) {
    fail(ErrorCode::invalid_curve, "the base point is not on the curve");
  }
  Bytes bytes(field.bytes());
  field.value(root.value).to_big_endian(bytes);
  const mpz_class y = from_big_endian(bytes);
  return (y % 2 != 0) == odd ? y : claim.p - y;
}

CurveClaim::Base read_base(der::Reader& reader, const CurveClaim& claim) {
  const ByteView point = reader.bytes(Tag::octet_string);
  const mpz_class n = from_big_endian(reader.integer());
  const std::size_t size = coordinate_size(claim);
  if (point.size() == 1 + 2 * size) {
    CurveClaim::Base base{from_big_endian(point.subspan(1, size)), from_big_endian(point.last(size)), n};
    // X9.62's hybrid form has both coordinates, and in its first byte the bit of the compressed form.
    const bool odd = point[0] == 7;
    const bool is_hybrid = (point[0] == 6 || odd) && (claim.modulus ? decompress(claim, base.x, odd) == base.y
                                                                    : (base.y % 2 != 0) == odd);
    if (point[0] == 4 || is_hybrid) {
      return base;
    }
  }
  if (point.size() == 1 + size && (point[0] == 2 || point[0] == 3)) {
    const mpz_class x = from_big_endian(point.last(size));
    return {x, decompress(claim, x, point[0] == 3), n};
  }
  fail(ErrorCode::invalid_encoding, "the base point is not a compressed, uncompressed or hybrid point");
}

/// The Characteristic-two of X9.62.
mpz_class read_modulus(der::Reader field) {
  const std::uint64_t degree = field.number();
  const std::string basis = field.oid();
  if (basis == normal_basis_oid) {
    refuse_normal_basis();
  }
  std::vector<std::uint64_t> exponents{degree, 0};
  if (basis == trinomial_oid) {
    exponents.push_back(field.number());
  } else if (basis == pentanomial_oid) {
    der::Reader terms = field.enter();
    exponents.insert(exponents.end(), {terms.number(), terms.number(), terms.number()});
    terms.finish();
  } else {
    fail(ErrorCode::unsupported, "the binary field has the unknown basis {}", basis);
  }
  field.finish();
  return binary_modulus(degree, exponents);
}

CurveClaim read_field(der::Reader field) {
  const std::string type = field.oid();
  if (type != prime_field_oid && type != binary_field_oid) {
    fail(ErrorCode::unsupported, "the curve is not over a prime field or a binary one");
  }
  CurveClaim claim = type == prime_field_oid ? CurveClaim{.p = from_big_endian(field.integer())}
                                             : CurveClaim{.p = 2, .modulus = read_modulus(field.enter())};
  field.finish();
  return claim;
}

CurveClaim read_explicit(der::Reader domain) {
  if (const std::uint64_t version = domain.number(); version < 1 || version > 3) {
    fail(ErrorCode::unsupported, "curve parameters of version {} are not supported", version);
  }
  if (!domain.next_is(Tag::sequence)) {
    fail(ErrorCode::invalid_encoding, "the DER does not hold curve parameters");
  }
  CurveClaim claim = read_field(domain.enter());

  der::Reader equation = domain.enter();
  claim.a = from_big_endian(equation.bytes(Tag::octet_string));
  claim.b = from_big_endian(equation.bytes(Tag::octet_string));
  if (!equation.empty()) {
    const ByteView seed = equation.bit_string();
    claim.seed.assign(seed.begin(), seed.end());
  }
  equation.finish();

  claim.base = read_base(domain, claim);
  if (domain.next_is(Tag::integer)) {
    claim.cofactor = from_big_endian(domain.integer());
  }
  if (domain.next_is(Tag::sequence)) {
    domain.skip();  // The hash that expanded the seed.
  }
  domain.finish();
  return claim;
}

}  // namespace

CurveClaim read_curve_der(der::Reader& reader) {
  if (reader.empty() || reader.next_is(Tag::null)) {
    fail(ErrorCode::invalid_encoding, "the curve is not stated");
  }
  if (!reader.next_is(Tag::oid)) {
    return read_explicit(reader.enter());
  }
  const std::string oid = reader.oid();
  auto claim = named_claim(oid);
  if (!claim) {
    refuse_normal_basis_name(oid);
    fail(ErrorCode::unsupported,
         "the curve with the OID {} is unknown; any curve loads from explicit parameters", oid);
  }
  return *std::move(claim);
}

SecretBytes explicit_curve_der(const CurveClaim& claim) {
  const auto integer = [](const mpz_class& x) { return der::integer(to_big_endian(x)); };
  const auto coordinate = [&](const mpz_class& x) { return to_big_endian(x, coordinate_size(claim)); };
  return der::sequence({
      der::number(1),
      der::sequence({der::oid(prime_field_oid), integer(claim.p)}),
      der::sequence({der::octet_string(coordinate(claim.a)), der::octet_string(coordinate(claim.b)),
                     claim.seed.empty() ? SecretBytes() : der::bit_string(claim.seed)}),
      der::element(Tag::octet_string, {Bytes{4}, coordinate(claim.base->x), coordinate(claim.base->y)}),
      integer(claim.base->n),
      integer(*claim.cofactor),
  });
}

SecretBytes curve_der(const Curve& curve, bool spell_out) {
  const NamedCurve* row = spell_out ? nullptr : find_named_curve(curve.name());
  // Most software knows a GOST curve only beside GOST's own algorithms, but takes any that is spelled out.
  if (row == nullptr || row->oids.empty() || row->oids.starts_with(gost_arc)) {
    return explicit_curve_der(claim_of(curve));
  }
  return der::oid(row->oids.substr(0, row->oids.find(' ')));
}

}  // namespace hasse::group
