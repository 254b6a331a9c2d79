import assert from "node:assert/strict";
import { alternatives, closureProblem, cutProblem, minCuts, verify } from "../../mod.ts";
import { bad, type Chance, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { combinations } from "../support/definitions.ts";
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
  assert.match(shown, /2 +63 +5% above the best +1, – +a → b/);
  assert.match(shown, /these share: 1 element: s → t/);
  assert.match(shown, /The next has the value 80.*within: 0.34/);
  assert.match(shown, /proven best/);
  const searched = alternatives(closureProblem({ values: upTo(60) }), { k: 4, slack: 200, effort: 1e-4 });
  assert.doesNotMatch(textOf(searched), /proven best/);
  assert.match(textOf(searched), new RegExp(`choice: .*${searched.bound}`));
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
  refuses(ask({ given: [[]] }), /given\[0\]: it is no cut, as a path is left from source to sink, by s → a, a → t/);
  refuses(() => verify(cuts, bad({ k: 2 }), bad(alternatives(cuts, { k: 2 }))), /alternatives has no certificate/);
});

Deno.test("values beyond a capacity that stands for Infinity are never claimed", () => {
  // Beside 1e18, the arc of 5,000 counts as infinite too. So the next that can be found, 5,400, is not the true next.
  const cuts = cutProblem(network("sa ab bc bc bc bc bc bc ct", [1, 5000, 900, 900, 900, 900, 900, 900, 1e18]));
  assert.equal(alternatives(cuts, { k: 2 }).next, undefined);
  refuses(() => alternatives(cuts, { k: 2, slack: 6000 }), /give an arc that must not be cut the capacity Infinity/);
});
