import assert from "node:assert/strict";
import { inUnits } from "../../lib/diverse/prices.ts";
import { diverse, levelSets, minCuts, potentialProblem, stableMatchings, verify } from "../../mod.ts";
import { KINDS, signaturesOf } from "../support/cases.ts";
import { bad, forSeeds, refuses, sum } from "../support/chance.ts";
import { signature } from "../support/definitions.ts";
import { fan, irvingLeather, network, path } from "../support/inputs.ts";
import { METHODS, question } from "../support/questions.ts";

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`every method matches brute force on ${kind}, with any mix of options`, () =>
    forSeeds(250, (chance) => {
      const made = make(chance), { options, objective, diversity, best } = question(chance, made), optimum = best();
      for (const method of METHODS) {
        const asked = { ...options, method, spread: chance.oneIn(2) }, result = diverse(made.space, asked);
        const chosen = result.solutions.map((solution) => solution.map(made.keyOf));
        const signatures = signaturesOf(made, result.solutions);
        assert.equal(chosen.length, options.k);
        for (const found of signatures) assert.ok(made.solutions.map(signature).includes(found));
        assert.deepEqual([objective(chosen), result.objective], [optimum, optimum]);
        assert.equal(result.diversity, diversity(chosen));
        assert.equal(result.distinct, new Set(signatures).size);
        assert.ok(verify(made.space, asked, JSON.parse(JSON.stringify(result))));
      }
    }));
}

Deno.test("a path of 200,000 arcs needs no deep recursion", () => {
  assert.equal(diverse(minCuts(path(200_000)), { k: 10 }).diversity, 90);
});

Deno.test("k may be a million", () => {
  const { diversity, distinct } = diverse(minCuts(path(4)), { k: 1e6 });
  assert.deepEqual([diversity, distinct], [4 * 250_000 * 750_000, 4]);
});

Deno.test("with no other option, abs is greatest for half bottom and half top solutions", () => {
  assert.equal(diverse(stableMatchings(irvingLeather(8)), { k: 5, measure: "abs" }).diversity, 2 * 3 * 8 * 7);
});

Deno.test("decimal weights add exactly", () => {
  const weight = ({ index }: { index: number }) => [0.1, 0.2][index];
  const result = diverse(minCuts(path(2)), { k: 2, measure: "cov", weight });
  assert.deepEqual([result.diversity, result.resolution], [0.3, undefined]);
});

Deno.test("fractions with too many digits are rounded by every method, and it says so", () => {
  const space = minCuts(fan(3)), weight = ({ index }: { index: number }) => Math.sqrt(2 + (index >> 1));
  for (const method of METHODS) {
    const options = { k: 4, method, weight, measure: { phi: (x: number) => x ** 1.5 }, cost: () => 1 / 3 };
    const result = diverse(space, options), expected = -2 * 2 ** 1.5 * sum([2, 3, 4].map(Math.sqrt));
    assert.ok(Math.abs(result.diversity - expected) < 1e-9 && Math.abs(result.objective - expected + 4) < 1e-9);
    assert.ok(result.resolution! > 0 && result.resolution! <= 1e-4);
    assert.ok(verify(space, options, result));
  }
});

Deno.test("a dip in phi is forgiven only within floating-point error", () => {
  const space = minCuts(path(2));
  assert.equal(diverse(space, { k: 30, measure: { phi: (x) => x * 0.1 } }).diversity, -3);
  refuses(() => diverse(space, { k: 3, measure: { phi: Math.sqrt } }), /not convex at x = 1/);
  refuses(() => diverse(space, { k: 3, measure: { phi: (x) => [0, 1e14, 2e14, 3e14 - 1][x] } }), /not convex at x = 2/);
});

Deno.test("phi is called on 0 to k plus the given, and weights once on each possible element", () => {
  const seen: number[] = [], weighed: number[] = [], given = [[{ index: 0 }]];
  const phi = (x: number) => (seen.push(x), x * x), weight = ({ index }: { index: number }) => weighed.push(index);
  diverse(minCuts(network("sa at ax")), { k: 2, given, measure: { phi }, weight });
  assert.deepEqual([seen, weighed], [[0, 1, 2, 3], [0, 1]]);
});

Deno.test("integers are refused rather than rounded", () => {
  refuses(() => diverse(minCuts(path(3)), { k: 100, weight: () => 1e14 + 1 }), /exact only below 2\^53/);
  refuses(
    () => diverse(minCuts(path(3)), { k: 100, weight: () => 4e12, method: "min-cost-flow" }),
    /"auto" needs no M/,
  );
});

Deno.test("each sum that could pass 2^53 is guarded: the flows, the diversity and the offset", () => {
  const space = minCuts(path(2));
  refuses(() => diverse(space, { k: 2, measure: "cov", weight: () => 3e15 + 1 }), /k-potential problem: sums may/);
  const options = { k: 1000, weight: () => 1e11 + 1 };
  refuses(() => diverse(space, options), /add up the diversity: sums may reach 5.00e\+16/);
  refuses(() => potentialProblem(space, options), /k-potential problem: sums may reach 9.99e\+16/);
});

Deno.test("a forgiven dip in phi does not become a dip of a whole unit", () => {
  const prices = { weight: Float64Array.of(1), phi: Float64Array.of(0, 0.5, 1 - 1e-14), cost: new Float64Array() };
  assert.deepEqual(inUnits(prices, 8e15, 1).phi, Float64Array.of(0, 1, 2));
});

Deno.test("level sets need a potential that runs from k down to 0", () => {
  const space = minCuts(path(2));
  refuses(() => levelSets(space, [2, 1, 1]), /p\(⊤\) is 1/);
  refuses(() => levelSets(space, [0, 0, 0]), /p\(⊥\) is 0/);
});

Deno.test("bad options are refused by name", () => {
  const space = minCuts(network("sa at ax"));
  const ask = (options: object) => () => diverse(space, bad({ k: 2, ...options }));
  for (const k of [0, 1.5, NaN, "2", 1e6 + 1, undefined]) {
    refuses(ask({ k }), /k is .*need an integer from 1 to 1,000,000/);
  }
  refuses(ask({ mesure: "cov" }), /no option "mesure"; did you mean "measure"/);
  refuses(ask({ measure: "max" }), /measure is "max"/);
  refuses(ask({ measure: "abs" }), /needs ranks/);
  refuses(ask({ measure: "abs", weight: () => 1 }), /takes no weight/);
  refuses(ask({ measure: { phi: () => 1 } }), /phi\(0\) is 1, need 0/);
  refuses(ask({ measure: { phi: (x: number) => x && NaN } }), /phi\(1\) is NaN/);
  refuses(ask({ method: "fast" }), /method is "fast"/);
  refuses(ask({ spread: 1 }), /spread is 1/);
  refuses(ask({ weight: () => -1 }), /the weight of s → a is -1/);
  refuses(ask({ weight: 2 }), /need a function/);
  refuses(ask({ cost: () => undefined }), /the cost of s → a is undefined/);
  refuses(ask({ given: [[]] }), /given\[0\]: it is no minimum cut/);
  refuses(ask({ given: [[{ index: 0 }, { index: 1 }]] }), /s → a cannot go with/);
  refuses(ask({ given: [[{ index: 0 }, { index: 0 }]] }), /s → a twice/);
  refuses(ask({ given: [[{ index: 2 }]] }), /a → x is in no minimum cut/);
  refuses(() => diverse(bad(network("st")), { k: 2 }), /pass minCuts/);
});

Deno.test("an answer or a reduction that would be too large is refused", () => {
  refuses(() => diverse(minCuts(fan(100)), { k: 1e6 }), /100,000,000 elements.*smaller k/);
  refuses(() => diverse(minCuts(fan(100)), { k: 1000, method: "max-flow" }), /10,000,000 arcs/);
  refuses(() => diverse(minCuts(path(1000)), { k: 20_000, method: "min-cost-flow" }), /10,000,000 arcs/);
});

Deno.test("the same question gets the same answer", () => {
  const ask = () => diverse(stableMatchings(irvingLeather(8)), { k: 7 });
  assert.deepEqual(ask(), ask());
});

Deno.test("short decimals are never rounded to make room for M", () => {
  const space = minCuts(path(300));
  const options = { k: 100, weight: ({ index }: { index: number }) => index % 10 ? 6000.6 : 14_000.4 };
  const [tuned, literal] = (["auto", "min-cost-flow"] as const).map((method) => diverse(space, { ...options, method }));
  assert.deepEqual([literal.diversity, literal.resolution], [tuned.diversity, undefined]);
});

Deno.test("rounding phi moves each slope by half a unit at most", () => {
  const weight = ({ index }: { index: number }) => index ? 2e12 : 1e12;
  assert.equal(
    diverse(minCuts(path(2)), { k: 1000, weight, measure: { phi: (x) => 0.1 * x + 1e-9 * x * x } }).resolution,
    1,
  );
  assert.equal(diverse(minCuts(path(2)), { k: 100, weight, measure: { phi: (x) => 0.1 * x } }).diversity, -1e13);
});

Deno.test("any number of given solutions is checked, and the first wrong one is named", () => {
  const space = minCuts(fan(3)), given = diverse(space, { k: 70 }).solutions;
  assert.equal(diverse(space, { k: 2, given }).diversity, 6 * 36 * 36);
  for (const i of [0, 31, 32, 69]) {
    refuses(
      () => diverse(space, { k: 2, given: given.with(i, given[i].slice(1)) }),
      new RegExp(`given\\[${i}\\].*missing`),
    );
  }
});
