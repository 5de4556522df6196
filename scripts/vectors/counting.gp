\\ Point counts from PARI:  gp -q -s 256M < scripts/vectors/counting.gp > vectors/counting.json

setrand(1);
prime_of(bits) = randomprime([2^(bits - 1), 2^bits]);
any(bits) = my(p = prime_of(bits)); ellinit([random(p), random(p)], p);
with_j(j, bits) = ellinit(ellfromj(j), prime_of(bits));

case(E) = {
  strprintf("    {\"p\": \"%d\", \"a\": \"%d\", \"b\": \"%d\", \"order\": \"%d\"}",
            E.p, lift(E.a4), lift(E.a6), ellcard(E));
}
group(method, curves) = {
  strprintf("  {\"kind\": \"count\", \"method\": \"%s\", \"cases\": [\n%s\n  ]}",
            method, strjoin(apply(case, curves), ",\n"));
}

{
  groups = [group("sum", apply(any, [8, 16])),
            group("bsgs", apply(any, [24, 48])),
            group("schoof", apply(any, [16, 48])),
            group("sea", concat(apply(any, [32, 64, 128, 160]), [with_j(-3375, 96)])),
            group("cm", [with_j(j, 256) | j <- [0, 0, 1728, 1728, 8000, -32768]])];
  printf("{\"format\": \"hasse-kat/1\", \"source\": \"PARI 2.15 ellcard, scripts/vectors/counting.gp\", ");
  printf("\"groups\": [\n%s\n]}\n", strjoin(groups, ",\n"));
}
