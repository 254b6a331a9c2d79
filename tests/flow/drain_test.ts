import assert from "node:assert/strict";
import type { Clock } from "../../lib/base/progress.ts";
import { drain } from "../../lib/flow/drain.ts";
import { sendGreedily } from "../../lib/flow/greedy_paths.ts";
import { Pseudoflow } from "../../lib/flow/pseudoflow.ts";
import { Residual } from "../../lib/flow/residual.ts";
import { SearchTrees } from "../../lib/flow/search_trees.ts";
import { type Chance, forSeeds, upTo } from "../support/chance.ts";
import { WorkClock } from "../support/work_clock.ts";

function randomPseudoflow(chance: Chance, size: number): Residual {
  const reach = chance.oneIn(2) ? size : 6;
  const tail = Int32Array.from(chance.some(0, 4 * size, () => chance.below(size)));
  const residual = new Residual({ size, tail, head: tail.map((v) => (v + chance.below(reach)) % size) });
  for (const h of residual.residualCapacity.keys()) {
    residual.residualCapacity[h] = chance.oneIn(3) ? 0 : chance.below(9);
  }
  for (const v of upTo(size)) residual.excess[v] = chance.oneIn(2) ? 0 : chance.between(-12, 12);
  return residual;
}

const halfArcsOf = ({ first }: Residual, v: number) => upTo(first[v + 1] - first[v]).map((i) => first[v] + i);

/** Each way to drain, as a function of the graph. Together, the search trees would leave pseudoflow little to do. */
const METHODS: Record<string, (residual: Residual, clock: Clock) => void> = {
  drain,
  "pseudoflow": (residual, clock) => new Pseudoflow(residual).run(clock),
  "greedy paths, then drain": (residual, clock) => {
    const before = residual.excess.slice();
    sendGreedily(residual);
    assert.ok(residual.excess.every((amount, v) => amount <= Math.max(0, before[v])), "a path overfilled a deficit");
    drain(residual, clock);
  },
};

/** Drains, and checks that a legal flow was sent and that no more can be. Returns the work that the clock was told of. */
function checkDrain(residual: Residual, method = METHODS.drain) {
  const { size, head, mate, residualCapacity, excess } = residual;
  const before = { residualCapacity: residualCapacity.slice(), excess: excess.slice() };
  const clock = new WorkClock();
  method(residual, clock);
  const sentOn = (h: number) =>
    residualCapacity[h] < Infinity
      ? before.residualCapacity[h] - residualCapacity[h]
      : residualCapacity[mate[h]] - before.residualCapacity[mate[h]];
  for (const v of upTo(size)) {
    const halves = halfArcsOf(residual, v);
    for (const h of halves) assert.ok(residualCapacity[h] >= 0 && sentOn(h) + sentOn(mate[h]) === 0);
    assert.ok(excess[v] === halves.reduce((left, h) => left - sentOn(h), before.excess[v]));
    assert.ok(excess[v] >= Math.min(0, before.excess[v]), "a deficit grew");
  }
  const reached = new Set(upTo(size).filter((v) => excess[v] > 0));
  for (const v of reached) {
    assert.ok(excess[v] >= 0, "an excess can still reach a deficit");
    for (const h of halfArcsOf(residual, v)) if (residualCapacity[h] > 0) reached.add(head[h]);
  }
  return clock.work;
}

/** Arcs as [from, to, residual capacity], and the excesses that are not 0. */
function graphOf(size: number, arcs: number[][], excesses: Record<number, number>): Residual {
  const tail = Int32Array.from(arcs, ([from]) => from), head = Int32Array.from(arcs, ([, to]) => to);
  const residual = new Residual({ size, tail, head });
  for (const [a, h] of residual.forward.entries()) residual.residualCapacity[h] = arcs[a][2];
  Object.assign(residual.excess, excesses);
  return residual;
}

for (const [name, method] of Object.entries(METHODS)) {
  Deno.test(`${name} finishes any pseudoflow, and again after each change`, () =>
    forSeeds(200, (chance) => {
      const residual = randomPseudoflow(chance, chance.between(1, chance.oneIn(10) ? 1000 : 40));
      for (const _ of upTo(4)) {
        checkDrain(residual, method);
        residual.excess[chance.below(residual.size)] += chance.between(-30, 30);
        residual.residualCapacity[chance.below(residual.residualCapacity.length + 1)] += 5;
      }
    }));

  Deno.test(`${name} takes infinite residualCapacities and sinks`, () =>
    forSeeds(200, (chance) => {
      const size = chance.between(2, 40);
      const residual = randomPseudoflow(chance, size);
      const { head, mate, residualCapacity, excess } = residual;
      for (const h of residualCapacity.keys()) {
        if (head[h] < head[mate[h]] && chance.oneIn(4)) residualCapacity[h] = Infinity;
      }
      for (const v of upTo(size)) if (chance.oneIn(8)) excess[v] = -Infinity;
      checkDrain(residual, method);
    }));

  Deno.test(`${name} finishes where flow travels far`, () =>
    forSeeds(10, (chance) => {
      const n = 1500;
      const road = upTo(n - 1).map((v) => [v, v + 1, chance.between(100, 20_000)]);
      const detours = upTo(30).map(() => [chance.below(n), chance.below(n), chance.below(4)]);
      const excesses = Object.fromEntries(upTo(200).map(() => [chance.below(n / 3), chance.between(-2, 5)]));
      const residual = graphOf(n, [...road, ...detours], { ...excesses, [n - 1]: -chance.between(100, 400) });
      assert.ok(checkDrain(residual, method) > 0, "the clock was told of no work");
    }));
}

Deno.test("search trees take back a vertex that both kinds have let go", () =>
  forSeeds(200, (chance) => {
    const size = 100;
    const residual = graphOf(size, upTo(2 * size).map(() => [chance.below(size), chance.below(size), 0]), {});
    residual.residualCapacity.set(residual.residualCapacity.map(() => chance.below(9)));
    residual.excess.set(upTo(size).map(() => chance.between(-12, 12)));
    checkDrain(residual);
  }));

Deno.test("pseudoflow does no work where an earlier flow has cut the excess off", () =>
  forSeeds(20, (chance) => {
    const residual = randomPseudoflow(chance, 200);
    checkDrain(residual);
    assert.equal(checkDrain(residual, METHODS.pseudoflow), 0);
  }));

Deno.test("pseudoflow soon gives up on the workers that no matching can place", () =>
  forSeeds(6, (chance) => {
    const n = 10_000;
    const offers = upTo(n).flatMap((worker) => chance.some(1, 7, () => [worker, n + chance.below(n), 1]));
    const residual = graphOf(2 * n, offers, upTo(2 * n).map((v) => v < n ? 1 : -1));
    assert.ok(checkDrain(residual, METHODS.pseudoflow) < 30 * offers.length);
  }));

Deno.test("search trees finish by themselves where the paths are short", () => {
  const n = 5000;
  const arcs = upTo(n).flatMap((v) => [[v, n + v, 2], [v, n + (v + 1) % n, 2]]);
  const residual = graphOf(2 * n, arcs, upTo(2 * n).map((v) => v < n ? 3 : -3));
  const work = checkDrain(residual, (graph, clock) => assert.ok(new SearchTrees(graph).run(clock)));
  assert.ok(work > n);
});

Deno.test("search trees and greedy paths give up where many small amounts travel far", () => {
  const n = 2000;
  const roads = upTo(2 * n + 1).filter((v) => v !== n).map((v) => [v, v + 1, n]);
  const bridges = upTo(n).map(() => [n, n + 1, 1]);
  const bottleneck = () => graphOf(2 * n + 2, [...roads, ...bridges], { 0: n, [2 * n + 1]: -n });
  assert.equal(new SearchTrees(bottleneck()).run(new WorkClock()), false);
  const residual = bottleneck();
  sendGreedily(residual);
  assert.ok(residual.excess[0] > n / 2);
});

Deno.test("a hub beside a long path takes linear work", () => {
  const n = 20_000;
  const spokes = upTo(n).map((v) => [n, v, 1]);
  const path = upTo(n - 1).map((v) => [v, v + 1, n]);
  const work = checkDrain(graphOf(n + 1, [...spokes, ...path], { [n]: n / 2, [n - 1]: -n }));
  assert.ok(work > n && work < 50 * n);
});

Deno.test("a road that leaks, a unit at a time, into a long path takes linear work", () => {
  const n = 5000;
  const road = upTo(n - 1).map((v) => [v, v + 1, n - 1 - v]);
  const leaks = upTo(n).map((v) => [v, n, 1]);
  const path = upTo(n).map((v) => [n + v, n + v + 1, n]);
  const residual = graphOf(2 * n + 1, [...road, ...leaks, ...path], { 0: n, [2 * n]: -n });
  assert.ok(checkDrain(residual) < 400 * n);
});
