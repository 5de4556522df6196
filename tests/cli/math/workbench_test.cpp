#include "crypto/encoding/text.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

std::vector<std::string> words(std::string_view line) {
  const std::vector<std::string_view> parts = encoding::split(line, ' ');
  return {parts.begin(), parts.end()};
}

/// The result has each member of `expected`, which is JSON with ' for ".
void check_result(std::string_view line, std::string expected) {
  INFO(line);
  std::ranges::replace(expected, '\'', '"');
  const Json wanted = Json::parse(encoding::as_bytes(expected));
  const Json found = hasse_json(words(line));
  for (const Json& member : wanted.members()) {
    INFO(member.key());
    CHECK(found.at(member.key()).dump() == member.dump());
  }
}

}  // namespace

TEST_CASE("curve count and curve info take every way to give a curve") {
  check_result("curve count --p 127 --a 0 --b 1 --method bsgs",
               "{'order': '108', 'trace': '20', 'method': 'bsgs'}");
  check_result("curve count --p 7 --a 1 --b 1 --extension 2", "{'order': '55', 'trace': '-5'}");
  check_result("curve count --p 31 --a 27 --b 13 --disc -11", "{'order': '37', 'method': 'cm'}");
  check_result("curve count --p 2 --modulus z^163+z^7+z^6+z^3+1 --ainvs 1,1,0,0,1",
               "{'order': '11692013098647223345629483507196896696658237148126', 'method': 'weil'}");
  check_result("curve info --p 3 --modulus z^2+1 --a 1 --b z",
               "{'order': '7', 'group': ['7'], 'j': ['0', '0'], 'supersingular': true}");
  check_result(
      "curve info p-192",
      "{'group': ['6277101735386680763835789423176059013767194773182842284081'], 'montgomery': null}");
  check_result(
      "curve info --p 7 --a 1 --b 0 --point (0,0)",
      "{'twists': [{'ainvs': ['0', '0', '0', '6', '0'], 'order': '8'}], 'given': {'orders': ['2']}}");
  check_result("curve info --ainvs [0,-3,0,0,4]",
               "{'j': null, 'singularity': 'node', 'singular_point': ['2', '0']}");
  check_result(
      "curve info --ainvs 0,-1,1,-10,-20 --change 1/2,1,2,3 --digits 12",
      "{'minimal_model': ['0', '-1', '1', '-10', '-20'], 'conductor': '11', 'semistable': true, 'torsion': "
      "['5'],"
      "'reduction': [{'p': '11', 'type': 'split_multiplicative', 'kodaira': 'I5', 'conductor_exponent': 1, "
      "'tamagawa': '5', 'root_number': -1}], 'root_number': 1,"
      "'real_period': '0.634604652140', 'rank': {'lower': 0, 'upper': 0, 'status': 'proved', 'hypothesis': "
      "null}}");
  check_result(
      "curve info --a -1 --b 0 --twist 5",
      "{'conductor': '800', 'rank': {'lower': 1, 'upper': 1, 'status': 'proved', 'hypothesis': null}}");
}

TEST_CASE("curve info gives the descent, says what it assumes, and saturates") {
  check_result(
      "curve info --a 0 --b -365",
      "{'rank': {'lower': 0, 'upper': 0, 'status': 'proved', 'hypothesis': null}, 'two_selmer_rank': 2,"
      "'sha_two_rank': {'lower': 2, 'upper': 2}}");
  // By PARI's ellrank the rank is 1, and the cubic field has a discriminant of 13 digits.
  check_result(
      "curve info --ainvs 1,0,0,9042,7474",
      "{'rank': {'lower': 1, 'upper': 1, 'status': 'bounds', 'hypothesis': 'GRH'}, 'root_number': -1}");
  // The point is 5 times the generator of 37a1, whose height is 0.05111.
  const std::string multiple = "curve info --ainvs 0,0,1,-1,0 --point 1/4,-5/8 --search 0 --digits 3";
  check_result(multiple, "{'saturated_to': 100, 'regulator': '0.051'}");
  check_result(multiple + " --saturate 3", "{'saturated_to': 3, 'regulator': '1.278'}");
  check_failure(run_hasse(words(multiple + " --saturate 10001")), 2, "10000");
  check_failure(run_hasse(words("curve info --p 7 --a 1 --b 1 --saturate 3")), 2, "over Q");
}

TEST_CASE("the math commands give their answers") {
  check_result("math mul --ainvs -1,-2,4,-1,6 --point 1,-4 --by 2", "{'point': ['6/25', '144/125']}");
  check_result("math mul --p 53 --a 5 --b 2 --point 52,7 --by -63", "{'point': 'O'}");
  check_result("math mul --n 77 --a 1 --b 1 --point 0,1 --plus 44,23", "{'point': null, 'factor': '11'}");
  check_result("math divpoly --p 7 --a 1 --b 1 --order 3", "{'coefficients': ['6', '5', '6', '0', '3']}");
  check_result("math divpoly --p 7 --a 0 --b 2 --order 3 --basis",
               "{'degree': 1, 'frobenius': [['1', '0'], ['0', '1']]}");
  check_result("math dlog --p 53 --a 5 --b 2 --base 52,7 --target 20,24",
               "{'log': '60', 'base_order': '63'}");
  check_result("math dlog P-256 --base G --target G --min -5 --max 2^20", "{'log': '1'}");
  check_result("math pairing --p 7 --a 0 --b 2 --point 6,1 --with 0,4", "{'value': '4', 'order': '3'}");
  check_result("math isogeny --ainvs 0,-1,1,0,0 --kernel x^2-x",
               "{'degree': 5, 'codomain': ['0', '-1', '1', '-10', '-20']}");
  check_result("math isogeny --a -43 --b 166 --to -3403,-83834 --degree 7 --method stark --point 3,8",
               "{'kernel_polynomial': ['165', '-37', '-9', '1'], 'images': ['O']}");
  check_result("math volcano --p 89 --j 88 --degree 2", "{'depth': 2, 'level': 2, 'crater': ['1', '21']}");
  check_result("math endring --p 89 --a 25 --b 25", "{'discriminant': '-320', 'conductor': '4'}");
  check_result("math endring --p 7 --modulus z^2+1 --a 1 --b 0",
               "{'supersingular': true, 'discriminant': null}");
}

TEST_CASE("the workbench tells no, bad input and giving up apart, and writes nothing on an error") {
  const TempDir folder;
  const auto check = [&](int status, std::string_view cause, const std::string& line) {
    check_failure(run_hasse(words(line + " -o " + folder.path("out"))), status, cause);
    CHECK(!exists(folder.path("out")));
  };
  CHECK(run_hasse(words("math dlog --p 7 --a 0 --b 2 --base 6,1 --target 0,4")).status == 1);
  CHECK(run_hasse(words("math isogeny --ainvs 0,0,1,-1,0 --degree 3")).status == 1);
  check(2, "91 is not prime", "curve count --p 91 --a 1 --b 1");
  check(2, "a --modulus of degree k", "curve count --p 103^2 --a 1 --b 1");
  check(2, "singular", "curve count --p 31 --a 1 --b 1");
  check(2, "give --p", "curve count --a 1 --b 1");
  check(2, "both --a and --b", "curve info --p 7 --a 1");
  check(2, "not both", "curve info P-256 --p 7");
  check(2, "not irreducible", "curve info --p 5 --modulus z^2+1 --a 1 --b 1");
  check(2, "not 3 values", "curve info --ainvs 1,2,3");
  check(2, "over Q", "curve info --p 7 --a 1 --b 1 --search 5");
  check(2, "--point: the point (1, 1) is not on the curve", "math mul --p 7 --a 1 --b 1 --point 1,1 --by 2");
  check(2, "give one of", "math isogeny --p 7 --a 1 --b 1");
  check(2, "must be a prime", "math volcano --p 89 --j 88 --degree 4");
  check(3, "2^128.3 group operations", "math dlog P-256 --base G --target G");
}

}  // namespace hasse::test
