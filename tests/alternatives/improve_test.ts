/** The search for long lists, run on problems that are small enough for brute force. */
import assert from "node:assert/strict";
import { bestCandidate, orientation } from "../../lib/alternatives/best_solution.ts";
import { improve } from "../../lib/alternatives/improve.ts";
import { shrink } from "../../lib/alternatives/kernel.ts";
import { LocalSearch } from "../../lib/alternatives/local_search.ts";
import { Pool } from "../../lib/alternatives/pool.ts";
import { PricedKernel } from "../../lib/alternatives/priced_kernel.ts";
import { rankedCandidates } from "../../lib/alternatives/ranked.ts";
import { Rivals } from "../../lib/alternatives/rivals.ts";
import { StepCounter } from "../../lib/alternatives/step_counter.ts";
import { Clock } from "../../lib/base/progress.ts";
import { valueAt } from "../../lib/space/cut_function.ts";
import { elementsAt } from "../../lib/space/indexed_problem.ts";
import { StatedProblem } from "../../lib/space/problem.ts";
import type { Problem } from "../../mod.ts";
import { type Chance, forSeeds, sum, upTo } from "../support/chance.ts";
import { combinations } from "../support/definitions.ts";
import { smallMine } from "../support/pits.ts";
import { anyProblem, PROBLEMS } from "../support/problems.ts";

/** A problem in numbers, with a pool of just its best solution. Other tests hold the ranked list to brute force. */
function setUp(stated: Problem<unknown>, chance: Chance) {
  const counter = new StepCounter(new Clock());
  const problem = StatedProblem.open(stated, "").solve(counter.clock);
  const all = rankedCandidates(problem, -1, Infinity, counter).filter((found) => found !== undefined).toArray();
  const given = all.length > 2 && chance.oneIn(3) ? all.splice(chance.between(1, all.length - 1), 1) : [];
  const weight = Float64Array.from(upTo(problem.catalogue.size), () => chance.pick([0, 1, 1, 1, 2]));
  const comparison = { isCut: problem.isCut ?? false, weight, given: given.map(({ elements }) => elements) };
  const best = bestCandidate(problem, counter.clock, "");
  const pool = new Pool(best.elements, comparison, counter);
  pool.add(best);
  const closeness = (a: Int32Array, b: Int32Array) => {
    const count = (e: number) => problem.isCut ? +(a.includes(e) && b.includes(e)) : -(a.includes(e) !== b.includes(e));
    return sum(upTo(weight.length).map((e) => weight[e] * count(e)));
  };
  return { problem, all, pool, comparison, closeness, budget: chance.pick(all.slice(0, 12)).loss };
}

const KINDS = { ...PROBLEMS, pits: smallMine };

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`${kind}: the search meets only solutions that fit, bounds them truly, and mostly finds the best`, () => {
    let asked = 0;
    let reached = 0;
    forSeeds(120, (chance) => {
      const { problem, all, pool, comparison, closeness, budget } = setUp(make(chance).problem, chance);
      const fitting = all.filter(({ loss }) => loss <= budget);
      const k = chance.between(2, 3);
      if (fitting.length < k || fitting.length > 30) return;
      const [keepBest, measure] = [chance.oneIn(3), chance.pick(["closest", "sum"] as const)];
      const kept = orientation(problem, new Clock(), "");
      const { tail, head } = problem.elements;
      const pins = { inside: kept.map((a) => tail[a]), outside: kept.map((a) => head[a]) };
      const request = { k, measure, comparison, keepBest, budget, pins, effort: 0.2, random: chance.below };
      const { chosen, bound } = improve(problem, pool, request);

      const met = upTo(pool.size).map((i) =>
        fitting.find(({ elements }) => `${elements}` === `${pool.candidateAt(i).elements}`)!
      );
      assert.deepEqual(met.map((solution) => solution?.loss), pool.members.map(({ loss }) => loss));
      const leads = (choice: typeof all) => !keepBest || choice.some(({ loss }) => loss === all[0].loss);
      const score = (choice: typeof all) => {
        const sets = choice.map(({ elements }) => elements);
        const pairs = sets.flatMap((a, i) => [...sets.slice(0, i), ...comparison.given].map((b) => closeness(a, b)));
        return measure === "sum" ? sum(pairs) : Math.max(...pairs);
      };
      const optimum = Math.min(...[...combinations(fitting, k)].filter(leads).map(score));
      const choice = chosen.map((i) => met[i]);
      assert.ok((measure === "sum" ? bound.total : bound.worst) <= optimum);
      assert.ok(leads(choice) && new Set(choice).size === Math.min(k, pool.size));
      asked++;
      reached += Number(pool.size >= k && score(choice) === optimum);
    });
    assert.ok(asked >= 20 && reached >= 0.7 * asked, `${reached} of ${asked}`);
  });
}

Deno.test("a local search keeps its figures true, its budget, and the totals of an exchange", () =>
  forSeeds(400, (chance) => {
    const { problem, all, pool, comparison, closeness, budget } = setUp(anyProblem(chance).problem, chance);
    const kernel = shrink(problem, budget, pool.counter);
    const priced = new PricedKernel(problem, kernel, comparison.weight, pool.counter);
    const others = chance.some(2, 3, () => chance.pick(all));
    const rivals = new Rivals(pool, others.map((other) => pool.memberOf(other)), 1);
    const figures = (side: Uint8Array) => ({
      loss: valueAt(kernel, side),
      closeness: Float64Array.from(others, ({ elements }) => closeness(elementsAt(kernel.elements, side), elements)),
    });
    const [a, b] = [0, 1].map(() => {
      const charges = Float64Array.from(kernel.carrier, () => chance.between(problem.cutGraph ? 0 : -3, 3));
      const side = priced.cheapestSide(charges, 1 + budget);
      return { side, ...figures(side), budget: Math.max(budget, valueAt(kernel, side)) };
    });
    const local = new LocalSearch(kernel, pool.counter);
    const check = ({ side, loss, closeness, budget }: typeof a) => {
      assert.deepEqual({ loss, closeness: closeness.map((c) => c + 0) }, figures(side));
      assert.ok(loss <= budget);
    };

    const before = rivals.penalty(a.closeness);
    for (const patch of local.patches(a.side, b.side)) local.relink(a, patch, rivals);
    check(a);
    assert.ok(rivals.penalty(a.closeness) <= before);
    local.flipGreedily(b, local.patches(b.side, priced.bestSide), rivals, chance.pick([0.1, 10]));
    check(b);
    const exchanged = local.exchange(a, b, rivals, chance.below).map(figures);
    if (exchanged.length === 0) return;
    assert.equal(exchanged[0].loss + exchanged[1].loss, a.loss + b.loss);
    assert.ok(exchanged[0].loss <= a.budget && exchanged[1].loss <= b.budget);
  }));
