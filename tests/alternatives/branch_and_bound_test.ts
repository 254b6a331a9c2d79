import assert from "node:assert/strict";
import { chooseExactly } from "../../lib/alternatives/branch_and_bound.ts";
import { ElementPrices } from "../../lib/alternatives/element_prices.ts";
import { Pool } from "../../lib/alternatives/pool.ts";
import { StepCounter } from "../../lib/alternatives/step_counter.ts";
import { Clock } from "../../lib/base/progress.ts";
import { type Chance, forSeeds, sum, upTo } from "../support/chance.ts";
import { combinations } from "../support/definitions.ts";

/** Random sets to choose from, and a poor choice to start with. Swaps would leave the search nothing to find. */
function choice(chance: Chance) {
  const weight = Float64Array.from(upTo(8), () => chance.pick([1, 1, 1, 2]));
  const set = () => Int32Array.from(upTo(8).filter(() => chance.oneIn(2)));
  const drawn = [...new Map(chance.some(10, 14, set).map((set) => [String(set), set])).values()];
  const given = drawn.splice(0, chance.below(2));
  const sets = drawn.slice(0, chance.between(5, 10));
  const comparison = { isCut: chance.oneIn(2), weight, given };
  const measure = chance.pick(["closest", "sum"] as const);
  const goal = { k: chance.between(2, 4), measure, comparison, keepBest: chance.oneIn(2) };

  const closeness = (a: Int32Array, b: Int32Array) => {
    const count = (e: number) =>
      comparison.isCut ? +(a.includes(e) && b.includes(e)) : -(a.includes(e) !== b.includes(e));
    return sum(upTo(8).map((e) => weight[e] * count(e)));
  };
  const pairs = (chosen: number[]) =>
    chosen.flatMap((i, n) =>
      [...chosen.slice(0, n).map((j) => sets[j]), ...comparison.given].map((b) => closeness(sets[i], b))
    );
  const total = (chosen: number[]) => sum(pairs(chosen));
  const score = (chosen: number[]) => measure === "sum" ? total(chosen) : Math.max(...pairs(chosen)) + 0;
  const all = [...combinations(upTo(sets.length), goal.k)].filter(([first]) => first === 0 || !goal.keepBest);
  const [best] = all.toSorted((a, b) => score(a) - score(b) || total(a) - total(b));
  const pool = new Pool(set(), comparison, new StepCounter(new Clock()));
  sets.forEach((elements, loss) => pool.add({ elements, loss }));
  return { pool, goal, start: upTo(goal.k), best, score, total, leastTotal: Math.min(...all.map(total)) };
}

Deno.test("branch and bound reaches the best choice from any start", () =>
  forSeeds(300, (chance) => {
    const { pool, goal, start, best, score, total } = choice(chance);
    const { chosen, isProven } = chooseExactly(pool, goal, start, Infinity);
    assert.deepEqual([score(chosen), total(chosen), isProven], [score(best), total(best), true]);
  }));

Deno.test("cut short, it claims no proof that it lacks", () =>
  forSeeds(300, (chance) => {
    const { pool, goal, start, best, score } = choice(chance);
    const { chosen, isProven } = chooseExactly(pool, goal, start, chance.pick([1, 300, 1000]));
    assert.ok(score(chosen) <= score(start) && (!isProven || score(chosen) === score(best)));
  }));

Deno.test("prices on the elements never overstate the least total", () =>
  forSeeds(300, (chance) => {
    const { pool, goal, start, leastTotal } = choice(chance);
    assert.ok(new ElementPrices(pool, goal, start, () => true).bound <= leastTotal + 1e-9);
  }));
