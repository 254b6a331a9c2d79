import assert from "node:assert/strict";
import { type CostArc, maxFlow, minCostFlow, minCuts, TimeLimitError } from "../../mod.ts";
import { bad, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { subsets } from "../support/definitions.ts";
import { tidy } from "../support/questions.ts";

/** A feasible flow is cheapest if a potential leaves no way to change it at a negative reduced cost. */
function checkCheapest(arcs: CostArc[], supply: Map<number, number>) {
  const { cost, flow, potential } = minCostFlow({ arcs, supply });
  const left = new Map<unknown, number>(supply);
  for (const [a, { from, to, capacity, cost, lower = 0 }] of arcs.entries()) {
    const reduced = tidy(cost + potential.get(from)! - potential.get(to)!);
    assert.ok(flow[a] >= lower && flow[a] <= capacity);
    assert.ok((flow[a] === capacity || reduced >= 0) && (flow[a] === lower || reduced <= 0));
    left.set(from, (left.get(from) ?? 0) - flow[a]);
    left.set(to, (left.get(to) ?? 0) + flow[a]);
  }
  assert.ok([...left.values()].every((amount) => tidy(amount) === 0));
  const total = sum(arcs.map((arc, a) => arc.cost * flow[a]));
  assert.equal(cost, Number.isInteger(total) ? total : tidy(total));
  return flow;
}

/** Hoffman's condition: every set can send out what it has. */
function isFeasible(n: number, arcs: CostArc[], supply: Map<number, number>) {
  return subsets(upTo(n)).every((set) => {
    const has = (v: unknown) => set.includes(v as number);
    const room = arcs.map(({ from, to, capacity, lower = 0 }) =>
      has(from) === has(to) ? 0 : has(from) ? capacity : -lower
    );
    return tidy(sum(room) - sum(set.map((v) => supply.get(v) ?? 0))) >= 0;
  });
}

function hasUnlimitedNegativeCycle(n: number, arcs: CostArc[]) {
  const distance = upTo(n).map(() => 0);
  const relax = () =>
    arcs.filter(({ from, to, capacity, cost }) => {
      const reach = tidy(distance[+from] + cost);
      return capacity === Infinity && reach < distance[+to] && (distance[+to] = reach, true);
    }).length > 0;
  return upTo(n + 1).every(relax);
}

Deno.test("minCostFlow solves a small problem, or says rightly that it is infeasible or unbounded", () => {
  const outcomes = new Set<string>();
  forSeeds(1500, (chance) => {
    const n = chance.between(2, 5);
    const unit = chance.pick([1, 1, 0.1]);
    const amount = (x: number) => tidy(x * unit);
    const arcs = chance.some(3, 12, () => {
      const lower = chance.oneIn(4) ? chance.between(-1, 2) : 0;
      const capacity = chance.oneIn(4) ? Infinity : lower + chance.below(6);
      const ends = { from: chance.below(n), to: chance.below(n) };
      return { ...ends, lower: amount(lower), capacity: amount(capacity), cost: amount(chance.between(-10, 90)) };
    });
    const sent = amount(chance.below(4));
    const supply = new Map([[0, sent], [1, -sent]]);
    const outcome = !isFeasible(n, arcs, supply)
      ? "infeasible"
      : hasUnlimitedNegativeCycle(n, arcs)
      ? "unbounded"
      : "solved";
    if (outcome === "solved") checkCheapest(arcs, supply);
    else refuses(() => minCostFlow({ arcs, supply }), new RegExp(outcome));
    outcomes.add(outcome);
  });
  assert.equal(outcomes.size, 3);
});

Deno.test("minCostFlow is right on larger networks with loops", () =>
  forSeeds(40, (chance) => {
    const n = chance.between(60, 300);
    const ring = upTo(n).map((v) => ({ from: v, to: (v + 1) % n, capacity: 1e6, cost: 10_000 }));
    const rest = upTo(7 * n).map(() => ({
      from: chance.below(n),
      to: chance.below(n),
      capacity: chance.between(1, 100),
      cost: chance.between(-50, 10_000),
    }));
    checkCheapest([...ring, ...rest], new Map(upTo(20).map((v) => [v, v % 2 ? 200 : -200])));
  }));

Deno.test("the potential is the shortest distance from anywhere", () => {
  const arcs = [{ from: "a", to: "b", capacity: 2, cost: 3 }, { from: "b", to: "c", capacity: 1e18, cost: 0.5 }];
  const { potential, cost } = minCostFlow({ arcs, supply: { a: 1, c: -1 } });
  assert.deepEqual([cost, Object.fromEntries(potential)], [3.5, { a: -3.5, b: -0.5, c: 0 }]);
});

Deno.test("supplies that balance still do after rounding", () => {
  const arcs = ["a", "b", "c"].map((from) => ({ from, to: "t", capacity: Infinity, cost: 1 }));
  const { cost } = minCostFlow({ arcs, supply: { a: 1 / 3, b: 1 / 3, c: 1 / 3, t: -1 } });
  assert.ok(Math.abs(cost - 1) < 1e-13);
});

Deno.test("a bad problem is refused by name", () => {
  const solve = (arc: object, supply = {}) => () =>
    minCostFlow(bad({ arcs: [{ from: "a", to: "b", capacity: 1, cost: 1, ...arc }], supply }));
  refuses(solve({ cost: undefined }), /the cost of arcs\[0\] \("a" to "b"\) is undefined/);
  refuses(solve({ lower: 2 }), /capacity of .* need a number >= its lower bound/);
  refuses(solve({}, { a: 1 }), /infeasible, as the supplies add up to 1/);
  refuses(solve({}, { a: "1" }), /the supply of "a" is "1"/);
  refuses(solve({}, new Map<unknown, number>([[1, 1], ["1", -1]])), /in supply twice/);
  refuses(solve({ capacity: 1e9, cost: 1e9 + 1 }, { a: 1e9 - 1, b: 1 - 1e9 }), /exact only below/);
});

Deno.test("a roomy arc costs no precision", () => {
  const send = (amount: number, capacity: number) =>
    minCostFlow({ arcs: [{ from: 0, to: 1, capacity, cost: 1 }], supply: { 0: amount, 1: -amount } });
  assert.deepEqual([send(1.23456789, 1e11).flow, send(1e-9, 1e9).flow], [[1.23456789], [1e-9]]);
  refuses(() => send(-1e-7, 1e9), /infeasible/);
});

Deno.test("one depot serves every stop of a long road", () => {
  const n = 3000;
  const arcs = upTo(n).map((i) => ({ from: n - i - 1, to: n - i, capacity: Infinity, cost: i % 2 ? 3 : -1 }));
  checkCheapest(arcs, new Map(upTo(n + 1).map((v) => [v, v ? -1 : n])));
});

Deno.test("integer supplies must balance exactly, and a misspelt field is not ignored", () => {
  const arcs = [Infinity, 0.5].map((capacity) => ({ from: 0, to: 1, capacity, cost: 1 }));
  refuses(() => minCostFlow({ arcs, supply: { 0: 1e14 + 1, 1: -1e14 } }), /add up to 1,/);
  refuses(() => minCostFlow(bad({ arcs, supplies: {} })), /did you mean "supply"/);
});

Deno.test("costs of very different sizes are all exact", () =>
  forSeeds(60, (chance) => {
    const n = chance.between(20, 150);
    const dear = upTo(3).map((v) => ({ from: v, to: v + 1, capacity: 1, cost: chance.pick([-7e13, 7e13]) + v }));
    const cheap = upTo(5 * n).map(() => ({
      from: chance.below(n),
      to: chance.below(n),
      capacity: chance.between(1, 5),
      cost: chance.between(-9, 9) * chance.pick([1, 1, 1e4, 1e9]),
    }));
    checkCheapest([...dear, ...cheap], new Map());
  }));

Deno.test("no flow goes round a cycle that saves nothing", () =>
  forSeeds(200, (chance) => {
    // Costs that are differences of heights make every cycle free.
    const n = chance.between(3, 30);
    const height = upTo(n).map(() => chance.below(1000));
    const arcs = chance.some(n, 4 * n, () => {
      const from = chance.below(n), to = chance.below(n);
      return { from, to, capacity: chance.pick([3, 50, Infinity]), cost: height[to] - height[from] };
    });
    assert.equal(sum(checkCheapest(arcs, new Map())), 0);
  }));

Deno.test("amounts stay exact where many unlimited arcs meet", () => {
  const amount = 2 ** 50 + 1;
  const arcs = upTo(41).flatMap((i) => [
    { from: 0, to: 2 + i, capacity: Infinity, cost: -1 - i },
    { from: 2 + i, to: 1, capacity: Infinity, cost: i === 7 ? 9 : 50 + i },
  ]);
  const { cost, flow } = minCostFlow({ arcs, supply: { 0: amount, 1: -amount } });
  assert.equal(cost, amount);
  assert.deepEqual(flow, arcs.map(({ from, to }) => from === 9 || to === 9 ? amount : 0));
});

Deno.test("a refusal names the vertices at fault, and no others", () => {
  const arc = (ends: string, capacity: number, cost = 1) => ({ from: ends[0], to: ends[1], capacity, cost });
  const narrow = [arc("ab", 5), arc("bc", 1), arc("cd", 5)];
  refuses(() => minCostFlow({ arcs: narrow, supply: { a: 2, d: -2 } }), /the arcs at "[ab]"(,| and) "[ab]" cannot/);
  const endless = [arc("ab", Infinity), arc("bc", Infinity, -3), arc("cb", Infinity), arc("cd", Infinity)];
  refuses(() => minCostFlow({ arcs: endless }), /the cycle through "[bc]"(,| and) "[bc]" has/);
});

Deno.test("arcs may come as columns, and other tools' names are refused", () => {
  const arcs = { from: ["s", "s"], to: ["t", "t"], capacity: Float64Array.of(5, 5), cost: [0.5, 4], lower: [0, 1] };
  const supply = { s: 3, t: -3 };
  assert.deepEqual(minCostFlow({ arcs, supply }).flow, [2, 1]);
  assert.deepEqual(minCostFlow({ arcs: { ...arcs, lower: undefined }, supply }).flow, [3, 0]);
  refuses(() => minCostFlow({ arcs: { ...arcs, cost: [1] }, supply }), /arcs.cost has 1 entry, need 2/);
  refuses(() => minCostFlow(bad({ arcs, demand: supply })), /"demand"; did you mean "supply"/);

  const row = { from: "s", to: "t", capacity: 5, cost: 1 };
  refuses(
    () => minCostFlow(bad({ arcs: [{ ...row, lowerBound: 1 }] })),
    /"lowerBound" in arcs\[0\]; did you mean "lower"/,
  );
  assert.equal(minCostFlow(bad({ arcs: [{ ...row, name: "road", weight: 9, lower: null }], supply })).cost, 3);
});

Deno.test("minCostFlow keeps its time limit", () => {
  const arcs = [{ from: 0, to: 1, capacity: 1, cost: 1 }];
  assert.throws(() => minCostFlow({ arcs }, { timeLimit: 0 }), TimeLimitError);
});

Deno.test("an unlimited arc counts for the potential where nothing flows at all", () => {
  const { potential } = minCostFlow({ arcs: [{ from: "a", to: "b", capacity: Infinity, cost: -3 }] });
  assert.deepEqual(Object.fromEntries(potential), { a: 0, b: -3 });
});

Deno.test("one very dear arc beside a long road costs no precision", () =>
  forSeeds(10, (chance) => {
    const n = 600;
    const road = upTo(2 * n).map((i) => ({ from: i % n, to: i % n + 1, capacity: 2, cost: chance.between(1, 9) }));
    checkCheapest([{ from: n, to: 0, capacity: 1, cost: 2e15 }, ...road], new Map([[0, 3], [n, -3]]));
  }));

/** Every flow of whole units on these arcs. */
function* everyFlow(arcs: CostArc[], undirected: boolean): Generator<number[]> {
  if (arcs.length === 0) return yield [];
  const [{ capacity, lower = 0 }, ...rest] = arcs;
  for (const others of everyFlow(rest, undirected)) {
    for (let x = undirected ? -capacity : lower; x <= capacity; x++) yield [x + 0, ...others];
  }
}

Deno.test("with a source and a sink, minCostFlow finds the cheapest maximum flow", () => {
  forSeeds(400, (chance) => {
    const undirected = chance.oneIn(3);
    const arcs = chance.some(2, 5, () => {
      const lower = !undirected && chance.oneIn(4) ? chance.between(-1, 1) : 0;
      const cost = chance.between(undirected ? 0 : -3, 6);
      return { from: chance.below(4), to: chance.below(4), lower, capacity: lower + chance.below(3), cost };
    });
    const source = chance.pick([[0], [0, 2]]);
    const sent = (flow: number[], v: number) =>
      sum(arcs.map(({ from, to }, a) => flow[a] * (+(from === v) - +(to === v))));
    const figures = (flow: number[]) => [
      sum(source.map((v) => sent(flow, v))),
      sum(arcs.map(({ cost }, a) => cost * (undirected ? Math.abs(flow[a]) : flow[a]))),
    ];
    const isBalanced = (flow: number[]) => [2, 3].every((v) => source.includes(v) || sent(flow, v) === 0);
    const flows = [...everyFlow(arcs, undirected)].filter(isBalanced);
    const solve = () => minCostFlow({ arcs, vertices: upTo(4), source, sink: 1, undirected });
    if (flows.length === 0) return assert.throws(solve, { code: "infeasible" });
    const [best] = flows.map(figures).sort((x, y) => y[0] - x[0] || x[1] - y[1]);
    const { value, cost, flow } = solve();
    assert.deepEqual([value, cost], best);
    assert.deepEqual(figures(flow), best);
    assert.ok(flows.some((known) => known.join() === flow.join()));
  });
});

Deno.test("minCostFlow reads or refuses all that it is given", () => {
  const arcs = [{ from: "a", to: "s", capacity: 1e18, cost: 1 }, { from: "a", to: "t", capacity: 2.5, cost: 2 }];
  const ends = { source: "s", sink: "t", undirected: true };
  assert.deepEqual(minCostFlow({ arcs, ...ends }).flow, [-2.5, 2.5]);
  assert.equal(minCostFlow({ arcs: arcs.map((arc) => ({ ...arc, capacity: 1e-20 })), ...ends }).value, 1e-20);
  assert.equal(minCostFlow({ arcs, ...ends, supply: { s: 1, t: -1 } }).cost, 3);
  assert.throws(() => minCostFlow({ arcs, ...ends, supply: { a: 1, t: -1 } }), { code: "ambiguous" });
  assert.throws(() => minCostFlow({ arcs, source: "s" }), { option: "sink" });
  refuses(() => minCostFlow(bad({ arcs, ...ends, amount: 1 })), /did you mean "supply"/);
  refuses(() => minCostFlow({ arcs: [{ ...arcs[0], cost: -1 }], undirected: true }), /undirected edge/);
  refuses(() => minCostFlow({ arcs: [{ ...arcs[0], lower: 1 }], undirected: true }), /undirected edge/);
  refuses(() => minCostFlow({ arcs: arcs.map((arc) => ({ ...arc, capacity: Infinity })), ...ends }), /infinite/);
});

Deno.test("fractions that add up to a supply can carry it, and their rounding is reported", () => {
  for (const parts of [3, 6, 7, 9, 11, 13, 49]) {
    for (const total of [1, 2, 1000]) {
      const arcs = upTo(parts).map((cost) => ({ from: "s", to: "t", capacity: total / parts, cost }));
      const { flow, resolution } = minCostFlow({ arcs, supply: { s: total, t: -total } });
      assert.ok(flow.every((x) => x <= total / parts) && Math.abs(sum(flow) - total) <= parts * resolution!);
      const greatest = maxFlow({ arcs, source: "s", sink: "t" });
      assert.ok(Math.abs(greatest.value - total) <= parts * greatest.resolution!);
      const cuts = minCuts({ arcs, source: "s", sink: "t" });
      assert.ok(Math.abs(cuts.capacity - total) <= parts * cuts.resolution!);
    }
  }
});

Deno.test("columns may hold 64-bit integers, or be vectors", () => {
  const far = 2n ** 60n + 1n;
  const cost = { length: 2, get: (a: number) => BigInt(a + 1) };
  const arcs = { from: BigInt64Array.of(0n, far), to: BigUint64Array.of(far, 1n), capacity: BigInt64Array.of(3n, 2n) };
  const result = minCostFlow({ arcs: { ...arcs, cost }, source: 0, sink: 1 });
  assert.deepEqual([result.cost, [...result.potential.keys()]], [6, [0, String(far), 1]]);
  const rounded = { ...arcs, capacity: BigInt64Array.of(1n, far) };
  assert.throws(() => maxFlow({ arcs: rounded, source: 0, sink: 1 }), { option: "arcs", index: 1 });
});

Deno.test("a dense network is solved, whether or not its cheapest arcs suffice", () => {
  const n = 90;
  forSeeds(12, (chance) => {
    const tilt = chance.pick([0, 1, 3, 50]);
    const arcs = upTo(n * n).map((a) => {
      const [worker, job] = [Math.floor(a / n), a % n];
      const cost = chance.between(-2, 200) + tilt * (worker + job);
      return { from: worker, to: n + job, capacity: chance.pick([0, 1, 3]), cost, lower: 0 };
    });
    arcs.push({ from: 0, to: n, capacity: 1, cost: 900, lower: 1 });
    checkCheapest(arcs, new Map(upTo(2 * n).map((v) => [v, v < n ? 2 : -2])));
  });
});
