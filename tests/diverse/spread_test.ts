import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { ConvexArcs } from "../../lib/convex/convex_arcs.ts";
import { distance } from "../../lib/diverse/compare.ts";
import { Separation } from "../../lib/diverse/spread/separation.ts";
import { spreadOut } from "../../lib/diverse/spread/spread.ts";
import { Tuple } from "../../lib/diverse/spread/tuple.ts";
import { diverse, fromPoset, minCuts, Poset, verify } from "../../mod.ts";
import { anyCase } from "../support/cases.ts";
import { forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { hamming, least, multisets, pairsOf, signature, withoutRepeats } from "../support/definitions.ts";
import { fan, mesh } from "../support/inputs.ts";

const distances = <T>(sets: T[][]) => pairsOf(sets).map(([a, b]) => hamming(a, b));

Deno.test("spread nearly always finds the most distinct optimal tuple, and the widest least distance", () => {
  let asked = 0;
  let mostDistinct = 0;
  let widest = 0;
  forSeeds(600, (chance) => {
    const { space, solutions } = anyCase(chance), k = chance.between(3, 4);
    if (solutions.length < 4 || solutions.length > 12) return;
    const optimal = least([...multisets(solutions, k)], (tuple) => -sum(distances(tuple)));
    const result = diverse(space, { k });
    asked++;
    mostDistinct += Number(result.distinct === Math.max(...optimal.map((tuple) => withoutRepeats(tuple).length)));
    const apart = (tuple: unknown[][]) => Math.min(...distances(tuple));
    widest += Number(apart(result.solutions) === Math.max(...optimal.map(apart)));
  });
  assert.ok(asked > 100 && mostDistinct >= 0.98 * asked && widest >= 0.95 * asked, `${[asked, mostDistinct, widest]}`);
});

Deno.test("spread counts the given solutions, and repeats none that it need not", () => {
  let asked = 0;
  let varied = 0;
  let widest = 0;
  forSeeds(400, (chance) => {
    const made = anyCase(chance);
    const { solutions, unrestricted, elementOf, keyOf } = made;
    if (solutions.length < 3 || solutions.length > 10) return;
    const k = chance.between(1, 3);
    const measure = chance.pick(["sum", "cov"] as const);
    const given = chance.some(1, 4, () => chance.pick(unrestricted));
    const diversity = (all: string[][]) => measure === "sum" ? sum(distances(all)) : new Set(all.flat()).size;
    const optimal = least([...multisets(solutions, k)], (tuple) => -diversity([...given, ...tuple]));
    const copies = (tuple: string[][]) => tuple.filter((set) => given.map(signature).includes(signature(set))).length;
    const variety = (tuple: string[][]) => 10 * withoutRepeats([...given, ...tuple]).length - copies(tuple);
    const apart = (tuple: string[][]) =>
      Math.min(...distances(tuple), ...tuple.flatMap((a) => given.map((b) => hamming(a, b))));

    const result = diverse(made.space, { k, measure, given: given.map((set) => set.map(elementOf)) });
    const found = result.solutions.map((solution) => solution.map(keyOf));
    const mostVaried = least(optimal, (tuple) => -variety(tuple));
    if (copies(mostVaried[0]) === 0) assert.equal(copies(found), 0);
    varied += Number(variety(found) === variety(mostVaried[0]));
    asked++;
    widest += Number(apart(found) === Math.max(...mostVaried.map(apart)));
  });
  assert.ok(asked > 100 && varied >= 0.99 * asked && widest >= 0.97 * asked, `${[asked, varied, widest]}`);
});

Deno.test("one more solution is new where a new one is as good, whichever were given", () => {
  const space = minCuts(fan(2));
  const [a, b, c, d] = space.possible;
  for (const given of [[[a, c], [b, d]], [[a, d], [b, c]]]) {
    const [found] = diverse(space, { k: 1, given }).solutions;
    assert.deepEqual(given.map((solution) => distance(solution, found)), [2, 2]);
  }
});

Deno.test("independent parts make every solution distinct, where level sets give two", () => {
  const space = minCuts(fan(80));
  assert.equal(diverse(space, { k: 10, spread: false }).distinct, 2);
  assert.equal(diverse(space, { k: 3000 }).distinct, 3000);
  assert.ok(pairsOf(diverse(space, { k: 10 }).solutions).every(([a, b]) => distance(a, b) >= 80));
});

Deno.test("parts that hang from one vertex are told apart too", () => {
  const { arcs } = fan(40), stem = upTo(40).map(() => ({ from: "start", to: "s" }));
  const space = minCuts({ arcs: [...stem, ...arcs], source: "start", sink: "t" });
  assert.equal(diverse(space, { k: 12 }).distinct, 1 + 8); // Four of the twelve must cut the stem.
});

Deno.test("spread keeps the optimum and loses no distinct solution on larger networks", () =>
  forSeeds(12, (chance) => {
    const space = minCuts(mesh(chance, 20, 8));
    const options = { k: chance.between(10, 70), measure: chance.pick(["sum", "cov"] as const) };
    const plain = diverse(space, { ...options, spread: false }), spread = diverse(space, options);
    assert.ok(
      spread.diversity === plain.diversity && spread.distinct >= plain.distinct && verify(space, options, spread),
    );
  }));

Deno.test("a solution can gain an element, where that costs nothing", () => {
  const poset = new Poset(["a", "b"], [["a", "b"]]),
    elements = poset.items.map((item) => ({ element: item, leaves: item }));
  assert.equal(diverse(fromPoset({ poset, elements }), { k: 5 }).distinct, 3);
});

Deno.test("the search gets past given solutions that lie on every way to a new one", () => {
  const elements = ["a", "b"].map((item) => ({ element: item, enters: item }));
  const space = fromPoset({ poset: new Poset(["a", "b"], []), elements });
  const { solutions } = diverse(space, { k: 2, measure: "cov", given: [["a"], ["b"]] });
  assert.deepEqual(solutions.map(signature).sort(), ["", "a b"]);
});

Deno.test("distances follow each change, where a given solution holds only some of an arc's elements", () =>
  forSeeds(50, (chance) => {
    // Arc a runs from ⊤ to vertex a, so a solution holds it just when it has that vertex.
    const arcs = upTo(5);
    const tuple = new Tuple({ size: 6, tail: new Int32Array(5).fill(5), head: Int32Array.from(arcs) }, 3);
    const elements = upTo(12);
    const carrier = Int32Array.from(elements, () => chance.between(-1, 4));
    const elementsOn = Int32Array.from(arcs, (a) => carrier.filter((arc) => arc === a).length);
    const given = chance.some(0, 3, () => elements.filter(() => chance.oneIn(2)));
    chance.some(5, 10, () => tuple.flip(chance.pick(arcs), chance.below(3)));
    const separation = new Separation(tuple, { held: arcs, carrier, elementsOn, given }, new Clock());
    for (const _ of upTo(10)) {
      const i = chance.below(3);
      const arc = chance.pick(arcs);
      tuple.flip(arc, i);
      separation.record(i, arc);
      const sets = upTo(3).map((j) => elements.filter((e) => carrier[e] >= 0 && tuple.has(carrier[e], j)));
      const nearest = Math.min(...[...sets.toSpliced(i, 1), ...given].map((set) => hamming(sets[i], set)));
      assert.equal(Math.ceil(separation.clearance([i])) + 0, nearest);
    }
  }));

Deno.test("an arc that the solutions cross backwards does not hide an answer that is too large", () => {
  const k = 1e6;
  const arcs = new ConvexArcs({ size: 2, tail: Int32Array.of(1, 0), head: Int32Array.of(0, 1) }, {});
  const optimum = { potential: Float64Array.of(k, 0), flow: new Float64Array(2) };
  const carrier = Int32Array.from(upTo(120), (e) => e % 2);
  refuses(() => spreadOut({ k, arcs, supply: new Float64Array(2) }, optimum, { carrier }, new Clock()), /60,000,000/);
});
