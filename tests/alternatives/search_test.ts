/** Problems with too many solutions to list. */
import assert from "node:assert/strict";
import { boundByPrice } from "../../lib/alternatives/bound.ts";
import { shrink } from "../../lib/alternatives/kernel.ts";
import { PricedKernel } from "../../lib/alternatives/priced_kernel.ts";
import { rankedCandidates } from "../../lib/alternatives/ranked.ts";
import { StepCounter } from "../../lib/alternatives/step_counter.ts";
import { Clock } from "../../lib/base/progress.ts";
import { valueAt } from "../../lib/space/cut_function.ts";
import { StatedProblem } from "../../lib/space/problem.ts";
import * as kd from "../../mod.ts";
import { countyNetwork } from "../../notebooks/counties.ts";
import { type Chance, forSeeds, sum, upTo } from "../support/chance.ts";
import { hamming, pairsOf } from "../support/definitions.ts";
import { fan } from "../support/inputs.ts";
import { WorkClock } from "../support/work_clock.ts";

const { alternatives, closureProblem, cutProblem, imageBonds, optima, ranked, slopeRequirements, tradeOff } = kd;

/** A noisy disc, with far too many good outlines to list. */
function image(chance: Chance, width: number) {
  const fromCentre = (i: number) => Math.hypot(i % width - width / 2, Math.floor(i / width) - width / 2);
  const values = upTo(width * width).map((i) => (fromCentre(i) < width / 3 ? 6 : -6) + chance.between(-9, 9));
  return { values, bonds: imageBonds({ size: [width, width], weight: 3 }) };
}

Deno.test("where there are too many to list, the search gets most of the way to the bound", () =>
  forSeeds(2, (chance) => {
    const { values, bonds } = image(chance, 36);
    const problem = closureProblem({ values, bonds });
    const valueOf = (set: Set<unknown>) =>
      sum(values.filter((_, i) => set.has(i))) -
      sum(Array.from(bonds.weight).filter((_, b) => set.has(bonds.from[b]) !== set.has(bonds.to[b])));
    const ask = (measure: "sum" | "closest") => alternatives(problem, { k: 4, within: 0.04, measure, effort: 0.1 });
    const [total, closest] = [ask("sum"), ask("closest")];
    const distances = (solutions: unknown[][]) => pairsOf(solutions).map(([a, b]) => hamming(a, b));
    for (const { solutions, values, best, fitting } of [total, closest]) {
      assert.deepEqual(solutions.map((set) => valueOf(new Set(set))), values);
      assert.ok(fitting === undefined && values.every((value) => best - value <= 0.04 * best));
    }
    assert.equal(total.score, sum(distances(total.solutions)));
    assert.equal(closest.score, Math.min(...distances(closest.solutions)));
    assert.ok(total.score >= 0.93 * total.bound && total.score <= total.bound, `${total.score} of ${total.bound}`);
    assert.ok(closest.score >= 0.85 * closest.bound, `${closest.score} of ${closest.bound}`);
    assert.ok(closest.score >= Math.min(...distances(total.solutions)));
  }));

Deno.test("cuts that are too many to list are proven by the bound", () => {
  const routes = fan(40);
  const arcs = routes.arcs.map((arc) => ({ ...arc, capacity: arc.to === "t" ? 11 : 10 }));
  // Each cut may take 10 of the 40 dearer arcs, so two cuts differ on 20 routes at most.
  const result = alternatives(cutProblem({ ...routes, arcs }), { k: 2, slack: 10, effort: 0.1 });
  assert.deepEqual([result.score, result.optimal, result.fitting], [20, true, undefined]);
  const kept = alternatives(cutProblem({ ...routes, arcs }), { k: 2, slack: 10, effort: 0.1, keepBest: true });
  assert.deepEqual([kept.values, kept.score, kept.optimal], [[400, 410], 30, true]);
});

Deno.test("the same seed gives the same answer, and no question changes the problem", () =>
  forSeeds(1, (chance) => {
    const problem = closureProblem(image(chance, 12));
    const ask = () => alternatives(problem, { k: 3, within: 0.2, effort: 0.02 });
    const first = ask();
    ranked(problem).take(50).toArray();
    assert.deepEqual(ask(), first);
    assert.equal(optima(problem).value, first.best);
  }));

Deno.test("where the search is narrowed to a band, the bound is still that of the whole problem", () => {
  const problem = closureProblem({ values: upTo(3000).map((i) => Math.round(1000 * (i + 1) ** (1 / 6))) });
  const { bound } = alternatives(problem, { k: 12, slack: 40_000, measure: "sum", effort: 0.1 });
  // The bound allows any 12 solutions whose losses add up to 12 slacks, and little more than those.
  const tuples = upTo(20).map((i) => tradeOff(problem, { k: 12, price: 200 + 5 * i }));
  const fits = tuples.map(({ values, best }) => 12 * best - sum(values) <= 12 * 40_000);
  const last = fits.lastIndexOf(true);
  assert.ok(tuples[last].score <= bound && bound <= tuples[last + 1].score, `${bound}`);
});

Deno.test("the search reaches past a lump that no solution can afford", () => {
  // Leaving out the 1,000 tied items is cheapest for each, but costs ten budgets. Any of the others costs 5.
  const values = upTo(1300).map((i) => i < 1000 ? 1 : 5);
  const requires = upTo(1000).map((i) => [i, (i + 1) % 1000]);
  const { score } = alternatives(closureProblem({ values, requires }), { k: 12, slack: 100, effort: 0.2 });
  assert.ok(score >= 30, `${score}`);
});

Deno.test("pits with the best total come as near twins, which the measure closest parts", () => {
  const [side, benches] = [36, 6];
  const fromCentre = (b: number) => Math.hypot(b % side - side / 2, Math.floor(b / side) % side - side / 2);
  const values = upTo(side * side * benches).map((b) => Math.round(40 - 4 * fromCentre(b)) + b * 7919 % 5);
  const requires = slopeRequirements({ size: [side, side, benches], slope: 45, benches: 1 });
  const { score, bound } = alternatives(closureProblem({ values, requires }), { k: 5, within: 0.03, effort: 0.1 });
  assert.ok(score >= 0.85 * bound, `${score} of ${bound}`);
});

const chain = (values: number[]) => closureProblem({ values, requires: values.slice(1).map((_, i) => [i + 1, i]) });

Deno.test("the solutions of a chain are spaced evenly, whether or not they were all listed", () => {
  const level = chain(new Array(1201).fill(0));
  assert.equal(alternatives(level, { k: 7, effort: 0.01 }).score, 200);
  const listed = alternatives(chain(new Array(200).fill(0)), { k: 5 });
  assert.deepEqual([listed.score, listed.fitting], [50, 201]);
});

Deno.test("one more solution of a chain goes midway between the given ones", () => {
  // Only every tenth length fits, so single flips lead nowhere.
  const rugged = chain(upTo(1000).map((i) => i % 10 === 9 ? 90 : -10));
  const given = [0, 100, 900, 1000].map(upTo);
  assert.equal(alternatives(rugged, { k: 1, slack: 5, given, effort: 0.001 }).score, 400);
});

Deno.test("cuts are found far from the best one, where the network is narrowed to a corridor", () => {
  // A strip of streets that is cheapest to cut at every 500th column, and cheapest of all at the first.
  const [length, width] = [2000, 3];
  const arcs = upTo(length * width).flatMap((v) => {
    const column = Math.floor(v / width);
    const along = { from: v, to: v + width, capacity: column === 0 ? 10 : column % 500 === 0 ? 11 : 20 };
    return v % width > 0 ? [along, { from: v, to: v - 1, capacity: 1 }] : [along];
  });
  const strip = { arcs, source: upTo(width), sink: upTo(width).map((i) => length * width + i), undirected: true };
  const result = alternatives(cutProblem(strip), { k: 4, within: 0.1, effort: 0.001 });
  assert.deepEqual([result.values, result.score, result.fitting], [[30, 33, 33, 33], 0, undefined]);
});

Deno.test("where only ore counts, no pit digs waste that uncovers nothing", () =>
  forSeeds(4, (chance) => {
    const size = [14, 12, 5];
    const values = upTo(14 * 12 * 5).map(() => chance.oneIn(3) ? chance.between(1, 14) : -3);
    const requires = slopeRequirements({ size, slope: 45, benches: 1 });
    const weight = (id: kd.Id) => Number(values[id as number] > 0);
    const options = { k: 4, within: 0.1, weight, effort: 0.02 };
    for (const pit of alternatives(closureProblem({ values, requires }), options).solutions) {
      const dug = new Set(pit);
      const needed = new Set<kd.Id>(requires.to.filter((_, i) => dug.has(requires.from[i])));
      assert.deepEqual(pit.filter((id) => !weight(id) && !needed.has(id)), []);
    }
  }));

Deno.test("the steps of a search are told to the clock, so that it can be stopped", () => {
  const counter = new StepCounter(new WorkClock());
  const problem = StatedProblem.open(closureProblem({ values: upTo(60) }), "").solve(new Clock());
  rankedCandidates(problem, -1, 200, counter).take(100).toArray();
  assert.ok(counter.steps > 100 && (counter.clock as WorkClock).work >= counter.steps);
});

Deno.test("a price is rounded so that the bound holds, though one weight dwarfs the others", () => {
  // Two sets can differ in everything: one item that costs 1 to leave out, and 999 that are free.
  const weight = new Float64Array(1000).fill(1).with(0, 1e14);
  const problem = StatedProblem.open(closureProblem({ values: upTo(1000).map((i) => Number(i === 0)) }), "");
  const counter = new StepCounter(new Clock());
  const solved = problem.solve(counter.clock);
  const priced = new PricedKernel(solved, shrink(solved, 1, counter), weight, counter);
  const goal = { k: 2, measure: "sum", keepBest: false, comparison: { isCut: false, weight, given: [] } } as const;
  const { bound } = boundByPrice(priced, goal, 1, () => true);
  assert.ok(-bound >= 1e14 + 999, `${bound}`);
});

Deno.test("losses that are too large to scale up are rounded down, so that the bound holds", () => {
  const counter = new StepCounter(new Clock());
  const closure = { values: [2 ** 45 + 1, -(2 ** 45) - 3], bonds: [[0, 1, 2 ** 44 + 1]] };
  const solved = StatedProblem.open(closureProblem(closure), "").solve(counter.clock);
  const { kernel, scaled, scale } = new PricedKernel(
    solved,
    shrink(solved, 2 ** 48, counter),
    Float64Array.of(1, 1),
    counter,
  );
  assert.ok(scale < 1);
  for (const inner of [[0, 0], [0, 1], [1, 0], [1, 1]]) {
    const side = Uint8Array.of(1, ...inner, 0);
    assert.ok(valueAt(scaled.f, side) <= scale * valueAt(kernel, side));
  }
});

Deno.test("cuts that lie far apart are found where a trade-off finds them within the budget", () => {
  const borders = kd.cutProblem(countyNetwork("Alabama", "North Carolina"));
  const priced = kd.tradeOff(borders, { k: 3, price: 0.2 });
  assert.ok(priced.values.every((value) => value <= 1.05 * priced.best));
  assert.ok(kd.alternatives(borders, { k: 3, within: 0.05, effort: 0.3 }).score <= priced.score);
});
