import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { ConvexArcs, slopeAt } from "../../lib/convex/convex_arcs.ts";
import type { ConvexProblem } from "../../lib/convex/convex_problem.ts";
import { solveFrom } from "../../lib/convex/scaling.ts";
import { type Chance, forSeeds, upTo } from "../support/chance.ts";
import { WorkClock } from "../support/work_clock.ts";

/** Random arcs with cycles, and a ring both ways that keeps every vertex near the others. */
function cyclicProblem(chance: Chance, size: number): ConvexProblem {
  const k = chance.between(1, 12);
  const ends = upTo(size).flatMap((v) => [[v, (v + 1) % size], [(v + 1) % size, v], [v, chance.below(size)]]);
  const tail = Int32Array.from(ends, ([u]) => u), head = Int32Array.from(ends, ([, v]) => v);
  const rising = upTo(k + 2).map(() => chance.below(5)).sort();
  const arcs = new ConvexArcs({ size, tail, head }, { slopes: Float64Array.from([...rising, Infinity]) });
  for (let a = 0; a < ends.length; a++) {
    arcs.weight[a] = a % 3 < 2 ? chance.between(1, 9) : chance.below(3);
    arcs.linear[a] = chance.below(20);
    arcs.shift[a] = chance.below(3);
  }
  return { k, arcs, supply: Float64Array.from(upTo(size), () => chance.between(-40, 40)) };
}

function solveFromAnywhere(chance: Chance, problem: ConvexProblem, clock: Clock) {
  const { k, arcs } = problem;
  const potential = Float64Array.from([k, ...upTo(arcs.size - 2).map(() => chance.below(k + 1)), 0]);
  return solveFrom(problem, { potential, flow: Float64Array.from(arcs.tail, () => chance.between(-50, 50)) }, clock);
}

Deno.test("any start on a graph with cycles and infinite slopes ends in a proven optimum", () =>
  forSeeds(200, (chance) => {
    const problem = cyclicProblem(chance, chance.pick([3, 6, 40, 400]));
    const { k, arcs, supply } = problem;
    const { potential, flow } = solveFromAnywhere(chance, problem, new Clock());
    const left = supply.slice();
    for (const [a, amount] of flow.entries()) {
      const tension = potential[arcs.head[a]] - potential[arcs.tail[a]];
      assert.ok(Number.isInteger(amount));
      assert.ok(slopeAt(arcs, a, tension - 1) <= amount && amount <= slopeAt(arcs, a, tension));
      left[arcs.tail[a]] -= amount;
      left[arcs.head[a]] += amount;
    }
    assert.ok(left.subarray(1, -1).every((amount) => amount === 0));
    assert.deepEqual([potential[0], potential[arcs.size - 1]], [k, 0]);
  }));

Deno.test("the solver tells the clock of its work", () =>
  forSeeds(10, (chance) => {
    const clock = new WorkClock();
    solveFromAnywhere(chance, cyclicProblem(chance, 30), clock);
    assert.ok(clock.work >= 30);
  }));
