\\ Prints vectors/cm.json:  gp -q -f -s 200M scripts/vectors/cm.gp < /dev/null > vectors/cm.json

quoted(x) = Str("\"", x, "\"");
list(v) = Str("[", strjoin(apply(quoted, v), ", "), "]");
case(members) = Str("      {", strjoin([Str(quoted(m[1]), ": ", m[2]) | m <- members], ", "), "}");
group(kind, cases) = Str("    {\"kind\": \"", kind, "\", \"cases\": [\n", strjoin(cases, ",\n"), "\n    ]}");

class_group(D) = case([["discriminant", quoted(D)], ["structure", list(quadclassunit(D).cyc)]]);

class_polynomial(D, name, code) = case([["discriminant", quoted(D)], ["invariant", quoted(name)], \
  ["coefficients", list(Vecrev(polclass(D, code)))]]);

\\ A random field and trace for D, and the curve that docs/cm.md prescribes for them.
cm_curve(D, bits) = {
  my(t, p, j, model, c = 1);
  until(denominator(p) == 1 && ispseudoprime(p),
    t = random([-2^(bits / 2), 2^(bits / 2)]);
    p = (t^2 - D * random(2^(bits / 2 - 6))^2) / 4);
  j = vecmin(lift(polrootsmod(polclass(D), p)));
  model = (c -> Mod(if(j == 0, [0, c], j == 1728, [c, 0], [3 * c^2, 2 * c^3] * j / (1728 - j)), p));
  while(ellcard(ellinit(model(c))) != p + 1 - t, c++);
  case([["p", quoted(p)], ["order", quoted(p + 1 - t)], ["curve", list(lift(model(c)))]]);
}

proof(c) = case([["certificate", quoted(c)], ["valid", if(iferr(primecertisvalid(c), e, 0), "true", "false")]]);
damaged(c, step, member) = c[step][member] += 2; c;

{
  setrand(1);
  my(certificate = primecert(nextprime(2^127)));
  print("{\n  \"format\": \"hasse-kat/1\",\n  \"source\": \"PARI ", strjoin(version()[1..2], "."),
    ", scripts/vectors/cm.gp\",\n  \"groups\": [\n", strjoin([
    group("class_group", apply(class_group, [-3, -4, -23, -84, -3299, -4027, -5460, -11199, -3321607])),
    group("class_polynomial", concat([
      [class_polynomial(D, "j", 0) | D <- [-3, -4, -12, -15, -51, -71, -99, -163, -420]],
      [class_polynomial(D, "gamma2", 5) | D <- [-11, -20, -23, -1019]],
      [class_polynomial(D, "weber", 1) | D <- [-7, -23, -55, -175, -799, -10007]]])),
    group("cm_curve", [cm_curve(D, 128) | D <- [-3, -3, -4, -4, -7, -51, -84, -120, -1019, -3299, -10007]]),
    group("primality_proof", apply(proof, concat(
      [2^64 - 59, 3825123056546413051, primecert(2^64 + 13), certificate, primecert(2^255 - 19)],
      [damaged(certificate, 1, k) | k <- [1..4]])))
  ], ",\n"), "\n  ]\n}");
}
