#include "crypto/encoding/integer.hpp"
#include "math/constants/listing.hpp"
#include "math/constants/writers.hpp"

namespace hasse::constants {
namespace {

constexpr std::string_view rust_opening = R"(
//
// An integer is an array of 64-bit limbs from the lowest, and is not in Montgomery form.
// `cargo test`, or `rustc -O --test` on this file alone, builds a check of them.

)";

constexpr std::string_view rust_self_check = R"(
#[cfg(test)]
mod self_check {
    use super::*;

    // Slow arithmetic on public values, with a limb to spare. It is for this check only.
    const WIDTH: usize = BASE_FIELD_LIMBS + 2;
    type Num = [u64; WIDTH];
    type Point = [Num; 3];
    const ZERO: Num = [0; WIDTH];

    fn num(limbs: &[u64]) -> Num {
        let mut a = ZERO;
        a[..limbs.len()].copy_from_slice(limbs);
        a
    }
    /// From the highest that is set, down to bit `lowest`.
    fn bits(a: Num, lowest: usize) -> impl Iterator<Item = bool> {
        (lowest..64 * WIDTH).rev().map(move |i| (a[i / 64] >> (i % 64)) & 1 == 1).skip_while(|bit| !bit)
    }
    fn minus(mut a: Num, b: Num) -> Num {
        let mut borrow = 0;
        for (x, y) in a.iter_mut().zip(b) {
            let difference = i128::from(*x) - i128::from(y) + borrow;
            *x = difference as u64;
            borrow = difference >> 64;
        }
        a
    }

    struct Field(Num);
    impl Field {
        fn sub(&self, a: Num, b: Num) -> Num {
            let d = minus(a, b);
            if d[WIDTH - 1] >> 63 == 1 { minus(self.0, minus(b, a)) } else { d }
        }
        fn add(&self, a: Num, b: Num) -> Num {
            self.sub(a, minus(self.0, b))
        }
        /// Only `a` need be reduced.
        fn mul(&self, a: Num, k: Num) -> Num {
            bits(k, 0).fold(ZERO, |r, bit| self.add(self.add(r, r), if bit { a } else { ZERO }))
        }
        /// a^((modulus - 1)/2^s).
        fn power(&self, a: Num, s: usize) -> Num {
            bits(self.0, s).fold(num(&[1]), |r, bit| self.mul(self.mul(r, r), if bit { a } else { num(&[1]) }))
        }
        fn evaluate(&self, f: &[[u64; BASE_FIELD_LIMBS]], x: Num) -> Num {
            f.iter().rev().fold(ZERO, |value, c| self.add(self.mul(value, x), num(c)))
        }
        fn is_on_curve(&self, [x, y, a, b]: [[u64; BASE_FIELD_LIMBS]; 4]) -> bool {
            let (x, y) = (num(&x), num(&y));
            self.mul(y, y) == self.add(self.evaluate(&[b, a], x), self.mul(self.mul(x, x), x))
        }
        /// Whether the map with these four polynomials takes (x, y) to `image`.
        #[allow(dead_code)]
        fn maps(&self, map: [&[[u64; BASE_FIELD_LIMBS]]; 4], x: Num, y: Num, image: Point) -> bool {
            let [x_num, x_den, y_num, y_den] = map.map(|f| self.evaluate(f, x));
            self.mul(x_num, image[2]) == self.mul(x_den, image[0])
                && self.mul(self.mul(y_num, y), image[2]) == self.mul(y_den, image[1])
        }
        /// By chord and tangent, of slope u/v. Infinity has z = 0.
        fn sum(&self, p: Point, q: Point) -> Point {
            let mul = |a, b| self.mul(a, b);
            let (w, x, y) = (mul(p[2], q[2]), mul(p[0], q[2]), mul(p[1], q[2]));
            if w == ZERO {
                return if p[2] == ZERO { q } else { p };
            }
            let (mut u, mut v) = (self.sub(mul(q[1], p[2]), y), self.sub(mul(q[0], p[2]), x));
            if u == ZERO && v == ZERO {
                u = self.add(mul(mul(p[0], p[0]), num(&[3])), mul(mul(p[2], p[2]), num(&A)));
                v = mul(self.add(p[1], p[1]), p[2]);
            }
            let vv = mul(v, v);
            let vvv = mul(vv, v);
            let t = self.sub(mul(mul(u, u), w), mul(vv, self.add(x, mul(q[0], p[2]))));
            [mul(v, t), self.sub(mul(u, self.sub(mul(vv, x), t)), mul(vvv, y)), mul(vvv, w)]
        }
        fn times_base(&self, k: Num) -> Point {
            let infinity = [ZERO, num(&[1]), ZERO];
            let base = [num(&GX), num(&GY), num(&[1])];
            bits(k, 0).fold(infinity, |r, bit| self.sum(self.sum(r, r), if bit { base } else { infinity }))
        }
        fn check<const LIMBS: usize>(&self, [generator, root, r, r2]: [[u64; LIMBS]; 4], s: usize, size: usize, inv: u64) {
            assert_eq!((0..64 * LIMBS).fold(num(&[1]), |x, _| self.add(x, x)), num(&r));
            assert_eq!(self.mul(num(&r), num(&r)), num(&r2));
            assert_eq!(inv.wrapping_mul(self.0[0]), u64::MAX);
            assert_eq!(bits(self.0, 0).count(), size);
            assert_eq!(self.power(num(&generator), s), num(&root));
            assert_eq!((1..s).fold(num(&root), |x, _| self.mul(x, x)), minus(self.0, num(&[1])));
        }
    }

    #[test]
    fn constants_agree() {
        let (fp, fr) = (Field(num(&BASE_FIELD_MODULUS)), Field(num(&SCALAR_FIELD_MODULUS)));
        let one = num(&[1]);
        let residues = [BASE_FIELD_GENERATOR, BASE_FIELD_ROOT_OF_UNITY, BASE_FIELD_R, BASE_FIELD_R2];
        fp.check(residues, BASE_FIELD_TWO_ADICITY, BASE_FIELD_BITS, BASE_FIELD_INV);
        let residues = [SCALAR_FIELD_GENERATOR, SCALAR_FIELD_ROOT_OF_UNITY, SCALAR_FIELD_R, SCALAR_FIELD_R2];
        fr.check(residues, SCALAR_FIELD_TWO_ADICITY, SCALAR_FIELD_BITS, SCALAR_FIELD_INV);
        assert!(fp.is_on_curve([GX, GY, A, B]));
        assert_eq!(fp.times_base(fr.0)[2], ZERO);
        assert_eq!(fr.mul(num(&COFACTOR_INVERSE), num(&COFACTOR)), one);
)";

constexpr std::string_view rust_forms_check = R"(
        let [u, v, x, y] = [MONTGOMERY_U, MONTGOMERY_V, EDWARDS_X, EDWARDS_Y].map(|c| num(&c));
        let (xx, yy) = (fp.mul(x, x), fp.mul(y, y));
        let cubic = fp.mul(fp.add(fp.mul(fp.add(u, num(&MONTGOMERY_A)), u), one), u);
        assert_eq!(fp.mul(fp.mul(v, v), num(&MONTGOMERY_B)), cubic);
        assert_eq!(fp.add(fp.mul(xx, num(&EDWARDS_A)), yy), fp.add(fp.mul(fp.mul(xx, yy), num(&EDWARDS_D)), one));
        assert_eq!(fp.mul(num(&GY), num(&MONTGOMERY_B)), v);
        assert_eq!(fp.mul(u, fp.sub(one, y)), fp.add(one, y));
)";

constexpr std::string_view rust_glv_check = R"(
        let image = fp.times_base(num(&GLV_LAMBDA));
        assert!(fp.maps([&GLV_X_NUM, &GLV_X_DEN, &GLV_Y_NUM, &GLV_Y_DEN], num(&GX), num(&GY), image));
        for i in [0, 2] {
            let (s, t) = (fr.mul(one, num(&GLV_BASIS[i])), fr.mul(num(&GLV_LAMBDA), num(&GLV_BASIS[i + 1])));
            assert_eq!(if GLV_BASIS_SIGNS[i] == GLV_BASIS_SIGNS[i + 1] { fr.add(s, t) } else { fr.sub(s, t) }, ZERO);
        }
)";

constexpr std::string_view rust_beta_check =
    "        assert_eq!(num(&GLV_BETA), fp.evaluate(if GLV_DISCRIMINANT == -3 { &GLV_X_NUM } else { "
    "&GLV_Y_NUM }, one));\n";

constexpr std::string_view rust_z_check =
    "\n        assert_eq!(fp.power(num(&HASH_TO_CURVE_Z), 1), minus(fp.0, one));\n";

constexpr std::string_view rust_isogeny_check =
    R"(        let (x, y) = (HASH_TO_CURVE_ISOGENY_GX, HASH_TO_CURVE_ISOGENY_GY);
        assert!(fp.is_on_curve([x, y, HASH_TO_CURVE_ISOGENY_A, HASH_TO_CURVE_ISOGENY_B]));
        assert!(fp.maps(
            [&HASH_TO_CURVE_ISOGENY_X_NUM, &HASH_TO_CURVE_ISOGENY_X_DEN, &HASH_TO_CURVE_ISOGENY_Y_NUM, &HASH_TO_CURVE_ISOGENY_Y_DEN],
            num(&x),
            num(&y),
            fp.times_base(num(&[HASH_TO_CURVE_ISOGENY_DEGREE as u64])),
        ));
)";

/// The type, an equals sign and the value.
std::string typed_value(const Item& item) {
  using enum Item::Kind;
  switch (item.kind) {
    case text:
      return fmt::format("&str = \"{}\"", item.text);
    case flag:
      return fmt::format("bool = {}", item.values[0] != 0);
    case count:
      return fmt::format("{} = {}", item.values[0] < 0 ? "i32" : "usize", item.values[0]);
    case word:
      return fmt::format("u64 = 0x{:0>16}", item.values[0].get_str(16));
    case integer:
      return fmt::format("[u64; {}] = {}", item.limbs, limbs_text(item, "[]"));
    default:
      return fmt::format("[[u64; {}]; {}] = {}", item.limbs, item.values.size(), limbs_text(item, "[]"));
  }
}

}  // namespace

std::string to_rust(const CurveConstants& constants) {
  std::string text = fmt::format("// {}.{}", title(constants), rust_opening);
  for (const Item& item : flattened(listing(constants))) {
    if (item.kind == Item::Kind::section) {
      text += fmt::format("\n// --- {} ---\n\n", item.comment);
      continue;
    }
    text += item.comment.empty() ? "" : fmt::format("/// {}\n", item.comment);
    text += fmt::format("pub const {}: {};\n", item.key, typed_value(item));
    if (item.kind == Item::Kind::matrix) {
      text += fmt::format("pub const {}_SIGNS: [i8; 4] = [{}];\n", item.key, signs_text(item));
    }
  }
  text += rust_self_check;
  return text +
         optional_checks(constants, {rust_forms_check, rust_glv_check, rust_beta_check, rust_z_check,
                                     rust_isogeny_check}) +
         "    }\n}\n";
}

}  // namespace hasse::constants
