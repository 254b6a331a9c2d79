import assert from "node:assert/strict";
import { alternatives, closureProblem, cutProblem, imageBonds, minCuts, optima, ranked } from "../../mod.ts";
import { bad, type Chance, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { combinations, hamming, pairsOf as everyTwo } from "../support/definitions.ts";
import { fan, network } from "../support/inputs.ts";
import { comparison, lookUp, lossOf, type ProblemCase, PROBLEMS, type Valued } from "../support/problems.ts";
import { tidy } from "../support/questions.ts";

/** Asks a random question, checks what must hold at any effort, and returns the answer beside the true optimum. */
function ask(made: ProblemCase, chance: Chance, effort: number) {
  const { options, given, between, pairsOf } = comparison(made, chance);
  const best = made.solutions[0].value;
  const within = chance.pick([0.1, 0.25, 0.5, 1]);
  const slack = lossOf(made, chance.pick(made.solutions).value);
  const budget = chance.pick<{ within?: number; slack?: number }>([{}, { within }, { slack }, { slack }, { slack }]);
  const allowed = tidy(budget.slack ?? (budget.within ?? 0) * Math.abs(best));
  const open = made.solutions.filter((solution) => !given.includes(solution));
  const fitting = open.filter(({ value }) => lossOf(made, value) <= allowed);
  const k = chance.between(1, fitting.length > 24 ? 2 : fitting.length > 12 ? 3 : 5);
  const measure = chance.pick(["closest", "sum"] as const);
  const keepBest = chance.oneIn(3);
  const result = alternatives(made.problem, { ...options, ...budget, k, measure, keepBest, effort });

  const chosen = lookUp(made, result.solutions);
  const losses = chosen.map(({ value }) => lossOf(made, value));
  assert.equal(new Set(chosen).size, Math.min(k, fitting.length));
  assert.ok(chosen.every((solution) => fitting.includes(solution)));
  assert.deepEqual([result.values, result.best], [chosen.map(({ value }) => value), best]);
  assert.deepEqual(result.losses, losses.toSorted((a, b) => a - b));
  assert.deepEqual(result.pairs, chosen.map((a) => chosen.map((b) => between(a, b))));
  assert.equal(result.next, fitting.length < k ? open[fitting.length]?.value : undefined);
  assert.equal(result.fitting ?? fitting.length, fitting.length);
  const leads = (choice: Valued[]) => !keepBest || choice[0]?.value === fitting[0]?.value;
  assert.ok(leads(chosen));

  // In these figures, less is better.
  const sign = made.isCut ? 1 : -1;
  const total = (choice: Valued[]) => tidy(sign * sum(pairsOf(choice)));
  const worst = (pairs: number[]) => pairs.length === 0 ? 0 : tidy(Math.max(...pairs.map((x) => sign * x)));
  const score = (choice: Valued[]) => measure === "sum" ? total(choice) : worst(pairsOf(choice));
  const choices = [...combinations(fitting, chosen.length)].filter(leads);
  const optimum = Math.min(...choices.map(score));
  assert.equal(tidy(sign * result.score), score(chosen));
  assert.ok(sign * result.bound <= optimum, `the bound ${result.bound} is beaten by ${optimum}`);
  assert.equal(result.optimal, result.bound === result.score);
  const leastTotal = Math.min(...choices.filter((choice) => score(choice) === optimum).map(total));
  return { result, isBest: score(chosen) === optimum && total(chosen) === leastTotal };
}

for (const [kind, make] of Object.entries(PROBLEMS)) {
  Deno.test(`${kind}: the alternatives are the best choice, and proven`, () =>
    forSeeds(200, (chance) => {
      const { result, isBest } = ask(make(chance), chance, 1);
      assert.ok(isBest && result.optimal);
    }));

  Deno.test(`${kind}: with next to no effort, the answer still fits and the bound is still true`, () =>
    forSeeds(300, (chance) => void ask(make(chance), chance, chance.pick([1e-9, 1e-5, 1e-4]))));
}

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
    const distances = (solutions: unknown[][]) => everyTwo(solutions).map(([a, b]) => hamming(a, b));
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

Deno.test("a loss equal to the budget fits, though floating point would say otherwise", () => {
  const cuts = cutProblem(network("sa at", [0.3, 0.33]));
  assert.deepEqual(alternatives(cuts, { k: 2, within: 0.1 }).values, [0.3, 0.33]);
  assert.deepEqual(alternatives(cuts, { k: 2, slack: 0.03 }).values, [0.3, 0.33]);
  assert.deepEqual(alternatives(cuts, { k: 2, slack: 0.029999 }).values, [0.3]);
  assert.deepEqual(alternatives(cuts, { k: 2, within: Infinity }).values, [0.3, 0.33]);
});

Deno.test("a space is a problem whose solutions all have its value", () => {
  const result = alternatives(minCuts(fan(3)), { k: 2 });
  assert.deepEqual([result.values, result.comparedBy, result.score, result.optimal], [[3, 3], "overlap", 0, true]);
});

const textOf = (value: object): string => Reflect.get(value, Symbol.for("Jupyter.display"))()["text/plain"];

Deno.test("a result shows its table, its proof, and the budget that admits the next", () => {
  const cuts = cutProblem(network("sa ab bt st", [30, 33, 50, 30]));
  const shown = textOf(alternatives(cuts, { k: 3, within: 0.05 }));
  assert.match(shown, /2 cuts within 5% of the best, 60/);
  assert.match(shown, /2 +63 +3 \(5%\) +1, – +a → b/);
  assert.match(shown, /all hold: 1 element: s → t/);
  assert.match(shown, /the next has the value 80, and within: 0.334 would admit it/);
  assert.match(shown, /proven best/);
  forSeeds(1, (chance) => {
    const searched = alternatives(closureProblem(image(chance, 12)), { k: 4, within: 0.2, effort: 0.01 });
    assert.match(textOf(searched), new RegExp(`searched for; no choice can do better than ${searched.bound}`));
  });
});

Deno.test("bad questions are refused with their cause", () => {
  const cuts = cutProblem(network("sa at"));
  const ask = (options: object) => () => alternatives(cuts, bad({ k: 2, ...options }));
  refuses(ask({ within: -0.1 }), /within is -0.1, need a share >= 0/);
  refuses(ask({ slack: NaN }), /slack is NaN/);
  refuses(ask({ within: 0.1, slack: 1 }), /both within and slack/);
  refuses(ask({ k: 0 }), /k is 0/);
  refuses(ask({ measure: "cov" }), /measure is "cov"/);
  refuses(ask({ effort: 0 }), /effort is 0/);
  refuses(ask({ seed: 0.5 }), /seed is 0.5/);
  refuses(ask({ withn: 0.1 }), /"withn"/);
  refuses(ask({ weight: () => -1 }), /the weight of s → a is -1/);
  refuses(ask({ given: [[{ from: "x", to: "y" }]] }), /given\[0\].*"x"/);
  refuses(ask({ given: [[]] }), /given\[0\]: it is no cut, as a path is left/);
  refuses(() => alternatives(cutProblem(network("sa at", [0.001, 1e18])), { k: 2, slack: 1e18 }), /Infinity/);
});
