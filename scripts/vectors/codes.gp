\\ gp -q scripts/vectors/codes.gp > vectors/codes.json
\\ Codewords, and McEliece keys and ciphertexts, from the definitions in docs/codes.md and docs/study.md.
\\ It decodes nothing: each received word is a codeword with as many errors as the decoder must correct.
setrand(1);

\\ A field is [p, modulus, z].
field(p, modulus) = [p, modulus, if (#modulus == 2, ffgen(p), ffgen(Mod(Polrev(modulus), p)))];
size(F) = F[1]^(#F[2] - 1);
element(F, s) = subst(Pol(digits(s, F[1])), 'x, F[3]) + 0 * F[3];
elements(F, v) = [element(F, s) | s <- v];
symbol(F, a) = fromdigits(Vec((a + 0 * F[3]).pol), F[1]);
symbols(F, v) = [symbol(F, a) | a <- Vec(v)];
rows(F, M) = vector(matsize(M)[1], i, symbols(F, M[i, ]));
recipe(family, F, rest) = strprintf("{\"family\": \"%s\", \"field\": {\"p\": %d, \"modulus\": %s}, %s}", family, F[1], Str(F[2]), rest);

echelon(M) = my(ranks = matindexrank(M~)[2], pivots = List()); M = vecextract(M, ranks, [1 .. #M]); \
  for (j = 1, #M, if (matrank(vecextract(M, concat(Vec(pivots), j))) > #pivots, listput(pivots, j))); \
  vecextract(M, Vec(pivots))^-1 * M;
nullspace(M) = echelon(matker(M)~);

\\ A code is [field, generator matrix, decoding distance, recipe].
reed_solomon(F, points, multipliers, k) =
{
  my(x = elements(F, points), v = elements(F, multipliers));
  [F, matrix(k, #x, j, i, v[i] * x[i]^(j - 1)), #x - k + 1,
   recipe("reed-solomon", F, Str("\"dimension\": ", k, ", \"points\": ", points, ", \"multipliers\": ", multipliers))];
}

reed_muller(m, r) =
{
  my(F = field(2, [0, 1]), monomials = vecsort([u | u <- [0 .. 2^m - 1], hammingweight(u) <= r], u -> [hammingweight(u), u]));
  [F, matrix(#monomials, 2^m, j, i, element(F, bitand(i - 1, monomials[j]) == monomials[j])), 2^(m - r),
   recipe("reed-muller", F, Str("\"variables\": ", m, ", \"degree\": ", r))];
}

\\ The words over the prime field that pass the checks H.
over_prime_field(F, H) =
{
  my(P = field(F[1], [0, 1]), m = #F[2] - 1);
  [P, nullspace(matrix(m * matsize(H)[1], #H, j, i, polcoef(H[(j - 1) \ m + 1, i].pol, (j - 1) % m) * P[3]^0))];
}

goppa(F, coefficients, n) =
{
  my(g = Polrev(elements(F, coefficients)), t = poldegree(g));
  my(points = [s | s <- [0 .. size(F) - 1], subst(g, 'x, element(F, s)) != 0][1 .. n]);
  my(H = matrix(t, n, j, i, polcoef(lift(Mod('x - element(F, points[i]), g)^-1), j - 1) + 0 * F[3]));
  concat(over_prime_field(F, H), [if (F[1] == 2 && issquarefree(g), 2 * t + 1, t + 1),
    recipe("goppa", F, Str("\"subfield\": ", F[1], ", \"polynomial\": ", coefficients, ", \"points\": ", points))]);
}

one_point(F, on_curve, a, b, degree, family, rest) =
{
  my(all = elements(F, [0 .. size(F) - 1]), points = [[x, y] | x <- all; y <- all, on_curve(x, y)]);
  my(monomials = vecsort([[a * i + b * j, i, j] | i <- [0 .. degree]; j <- [0 .. a - 1], a * i + b * j <= degree], 1));
  [F, matrix(#monomials, #points, k, i, points[i][1]^monomials[k][2] * points[i][2]^monomials[k][3]), #points - degree,
   recipe(family, F, Str(rest, ", \"degree\": ", degree))];
}

hermitian(F, degree) =
{
  my(r = sqrtint(size(F)));
  one_point(F, (x, y) -> y^r + y == x^(r + 1), r, r + 1, degree, "hermitian", Str("\"length\": ", r^3));
}

subfield(C) = concat(over_prime_field(C[1], matker(C[2])~), \
  [C[3], Str("{\"family\": \"subfield\", \"subfield\": ", C[1][1], ", \"of\": ", C[4], "}")]);

\\ The stream of numbers, with SHAKE256 from the openssl command.
start(label, seed) = prefix = concat(Vec(Vecsmall(label)), seed); blocks = 0; numbers = []; used = 0;
below(bound) =
{
  if (used == #numbers,
    my(input = concat(prefix, Vec(digits(blocks, 256), -4)));
    my(hex = externstr(Str("printf '", concat([strprintf("\\%03o", c) | c <- input]), "' | openssl dgst -shake256 -xoflen 1024 -r"))[1]);
    numbers = Vec(digits(eval(Str("0x", strsplit(hex, " ")[1])), 2^64), -128);
    blocks++;
    used = 0);
  numbers[used++] % bound;
}
sample(n, count) =
{
  my(order = [1 .. n]);
  for (i = 1, count, my(j = i + below(n - i + 1)); [order[i], order[j]] = [order[j], order[i]]);
  order[1 .. count];
}
unit(F) = element(F, 1 + below(size(F) - 1));

random_word(F, n) = elements(F, vector(n, i, random(size(F))));
random_places(n, count) = Vec(numtoperm(n, random(n!)))[1 .. count];
spoil(F, word, places) = foreach (places, i, word[i] += element(F, 1 + random(size(F) - 1))); word;
hex(bytes) = concat([strprintf("%02x", c) | c <- bytes]);

decoding_case(C, erased) =
{
  my([F, G, d] = C, message = random_word(F, matsize(G)[1]), places = random_places(#G, erased + (d - 1 - erased) \ 2));
  Str("  {\"message\": ", symbols(F, message), ",\n   \"codeword\": ", symbols(F, message * G), ",\n   \"received\": ",
      symbols(F, spoil(F, message * G, places)), ",\n   \"erasures\": ", [i - 1 | i <- Set(places[1 .. erased])], "}");
}

study_case(C, scheme) =
{
  my([F, G, d] = C, [k, n] = matsize(G), t = (d - 1) \ 2, key_seed = vector(8, i, random(256)), error_seed = vector(4, i, random(256)));
  my(public, message, ciphertext);
  start("hasse mceliece 1", key_seed);
  my(order = sample(n, n), multipliers = vector(n, i, unit(F)), disguised = matrix(k, n, j, i, multipliers[i] * G[j, order[i]]));
  if (scheme == "mceliece",
    my(S);
    until (matdet(S) != 0, S = matconcat(vectorv(k, j, vector(k, i, element(F, below(size(F)))))));
    public = S * echelon(disguised);
    message = random_word(F, k);
    ciphertext = message * public;
    start("hasse errors 1", error_seed);
    foreach (sample(n, t), i, ciphertext[i] += unit(F)),
    public = nullspace(disguised);
    message = spoil(F, vector(n), random_places(n, t));
    ciphertext = public * message~);
  Str("  {\"scheme\": \"", scheme, "\", \"key_seed\": \"", hex(key_seed), "\", \"error_seed\": \"", hex(error_seed),
      "\",\n   \"public_matrix\": ", strjoin(strsplit(Str(rows(F, public)), " ")), ",\n   \"message\": ", symbols(F, message),
      ",\n   \"ciphertext\": ", symbols(F, ciphertext), "}");
}

group(kind, C, cases) = Str("{\"kind\": \"", kind, "\", \"code\": ", C[4], ",\n \"cases\": [\n", strjoin(cases, ",\n"), "]}");

{
  my(F4 = field(2, [1, 1, 1]), F9 = field(3, [1, 0, 1]), F16 = field(2, [1, 1, 0, 0, 1]), F32 = field(2, [1, 0, 1, 0, 0, 1]));
  my(F13 = field(13, [0, 1]), F27 = field(3, [1, 2, 0, 1]), F8 = field(2, [1, 1, 0, 1]), AES = field(2, [1, 1, 0, 1, 1, 0, 0, 0, 1]));
  my(keyed = [
    reed_solomon(F13, [0 .. 12], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 1], 5),
    goppa(F32, [1, 1, 0, 1], 32),
    goppa(F27, [2, 1, 0, 0, 1], 26),
    hermitian(F9, 14),
    subfield(hermitian(F16, 56))]);
  my(others = [
    reed_solomon(field(59, [0, 1]), [0 .. 39], vector(40, i, 1), 12),
    reed_solomon(AES, [200 .. 239], [1 .. 40], 21),
    reed_solomon(field(65521, [0, 1]), [65490 .. 65520], [40000 .. 40030], 10),
    reed_solomon(field(2, [1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]), [65500 .. 65535], [300 .. 335], 17),
    reed_muller(5, 2),
    goppa(F32, [0, 1, 0, 0, 1], 30),
    one_point(F4, (x, y) -> y^2 + y == x^3, 2, 3, 4, "elliptic", "\"invariants\": [0, 0, 1, 0, 0]"),
    one_point(F13, (x, y) -> y^2 + x * y + 3 * y == x^3 + 2 * x^2 + 4 * x + 6, 2, 3, 5, "elliptic", "\"invariants\": [1, 2, 3, 4, 6]"),
    one_point(F8, (x, y) -> y^4 + y^2 + y == x^7, 4, 7, 20, "one-point", "\"equation\": [[0, 4, 1], [0, 2, 1], [0, 1, 1], [7, 0, 1]]"),
    hermitian(F16, 37)]);
  my(groups = concat(
    [group("code", C, [decoding_case(C, s) | s <- [0, C[3] \ 2, C[3] - 1]]) | C <- concat(keyed, others)],
    [group("study-mceliece", C, [study_case(C, s) | s <- ["mceliece", "niederreiter"]]) | C <- keyed]));
  print("{\"format\": \"hasse-kat/1\",\n\"source\": \"PARI 2.15 and OpenSSL 3.0, by scripts/vectors/codes.gp\",\n\"groups\": [");
  print(strjoin(groups, ",\n"), "]}");
}
quit
