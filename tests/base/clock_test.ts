import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { listSolutions } from "../../lib/diverse/listing.ts";
import * as kd from "../../mod.ts";
import { Chance } from "../support/chance.ts";
import { fan, mesh, path } from "../support/inputs.ts";
import { WorkClock } from "../support/work_clock.ts";

/** Runs something while the time is whatever `now` says. */
function withTime(now: () => number, run: () => unknown) {
  const real = performance.now;
  performance.now = now;
  try {
    run();
  } finally {
    performance.now = real;
  }
}

/** How often a question looks at the clock in a stage. A second passes at each look, so each is reported. */
function looksWhile(stage: string, ask: (options: kd.RunOptions) => unknown) {
  let seconds = 0;
  let looks = 0;
  withTime(() => 1000 * seconds++, () => ask({ onProgress: (progress) => looks += Number(progress.stage === stage) }));
  return looks;
}

Deno.test("enough work makes the clock look at the time, but not at that which the caller takes", () => {
  let now = 0;
  withTime(() => now, () => {
    const clock = new Clock({ timeLimit: 10 });
    for (const _ of clock.pausedFor("a solution")) now += 100;
    clock.tick(1e6);
    now += 10;
    assert.throws(() => clock.tick(1e6), kd.TimeLimitError);
  });
});

Deno.test("the fraction never falls within a stage, and never passes the end of its part", () => {
  let seconds = 0;
  const fractions: number[] = [];
  withTime(() => 1000 * seconds++, () => {
    const clock = new Clock({ onProgress: ({ fraction }) => fractions.push(fraction) });
    clock.enter(1, 4);
    for (const share of [0.5, 0.25, 3]) {
      clock.reach(share);
      clock.tick(1e6);
    }
    clock.begin("the next");
  });
  assert.deepEqual(fractions, [0.375, 0.375, 0.5, 0]);
});

Deno.test("every long stage keeps looking at the clock", () => {
  const tangled = kd.minCuts(mesh(new Chance(1), 1000, 20));
  const weight = ({ index }: kd.CutArc) => 1 + index % 97;
  const problem = kd.potentialProblem(tangled, { k: 200, weight });
  const small = kd.minCuts(mesh(new Chance(1), 20, 8));
  const { arcs, ...terminals } = fan(5);
  const bulky = kd.minCuts({ ...terminals, arcs: arcs.concat(new Array(10_000).fill({ from: "s", to: "t" })) });
  const looks = [
    looksWhile("finding the potential", (options) => kd.minimumPotential(problem, options)),
    looksWhile("spreading the solutions", (options) => kd.diverse(small, { k: 10, ...options })),
    looksWhile("counting", (options) => kd.count(kd.minCuts(fan(5000)), options)),
    looksWhile("listing solutions", (options) => [...kd.enumerate(bulky, options)]),
    looksWhile("listing solutions", (options) => [...kd.enumerate(kd.minCuts(path(3000)), options)]),
  ];
  assert.ok(looks.every((count) => count > 3), `${looks}`);
});

Deno.test("writing solutions out counts as work", () => {
  const clock = new WorkClock();
  const first = new Int32Array(101).fill(2, 1);
  listSolutions({ first, items: Int32Array.of(0, 1) }, 2, String, clock);
  assert.ok(clock.work >= 2 * 100);
});
