import assert from "node:assert/strict";
import { cutCapacity, maxFlow, type Network } from "../../mod.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { allCuts, capacityOf, least, signature } from "../support/definitions.ts";
import { network, path, smallNetwork } from "../support/inputs.ts";
import { tidy } from "../support/questions.ts";

/** A feasible flow whose value is some cut's capacity is a maximum one. */
function checkMaximum(input: Network) {
  const result = maxFlow(input), sent = new Map<unknown, number>(), side = new Set(result.sourceSide);
  let across = 0;
  for (const [a, { from, to, capacity = 1 }] of input.arcs.entries()) {
    const amount = result.flow[a];
    assert.ok(amount <= capacity && amount >= (input.undirected ? -capacity : 0));
    sent.set(from, (sent.get(from) ?? 0) + amount).set(to, (sent.get(to) ?? 0) - amount);
    if (side.has(from) !== side.has(to) && (input.undirected || side.has(from))) across += capacity;
  }
  const sources = [input.source].flat(), terminals = [...sources, input.sink].flat();
  for (const [v, amount] of sent) assert.ok(terminals.includes(v as string) || tidy(amount) === 0);
  assert.equal(tidy(sources.reduce((total: number, v) => total + (sent.get(v) ?? 0), 0)), result.value);
  assert.equal(tidy(across), result.value);
  return result;
}

Deno.test("maxFlow matches the minimum cut, and gives the smallest source side", () =>
  forSeeds(500, (chance) => {
    const input = smallNetwork(chance), { sourceSide, value } = checkMaximum(input);
    const best = least(allCuts(input), ({ cut }) => capacityOf(input, cut));
    assert.equal(signature(sourceSide), signature(least(best, ({ side }) => side.length)[0].side));
    assert.equal(cutCapacity(input, sourceSide), value);
  }));

Deno.test("maxFlow is right on larger random networks", () =>
  forSeeds(60, (chance) => {
    const n = chance.between(20, 400), near = (v: number) => Math.min(n, Math.max(0, v + chance.between(-12, 12)));
    const arcs = chance.some(3 * n, 8 * n, (i) => ({ from: i % n, to: near(i % n), capacity: chance.below(50) }));
    checkMaximum({ arcs, source: [0, 1, 2], sink: [n, n - 1], vertices: [n], undirected: chance.oneIn(2) });
  }));

Deno.test("a stand-in such as 1e18 costs no precision", () => {
  assert.deepEqual(maxFlow(network("sa at", [1e18, 0.5])), { value: 0.5, flow: [0.5, 0.5], sourceSide: ["s", "a"] });
  assert.equal(maxFlow(network("sa at at", [Number.MAX_VALUE, 0.1, 0.2])).value, 0.3);
  assert.equal(maxFlow(network("st st", [1e18, 2e18])).value, 3e18);
});

Deno.test("fractions are rounded only when they must be, never to 0, and integers never", () => {
  const { value, resolution, flow } = maxFlow(network("st st", [1e6 / 3, 1e-30]));
  assert.ok(resolution === 1e-10 && flow[1] === 1e-10 && Math.abs(value - 1e6 / 3) < 1e-9);
  refuses(() => maxFlow(network("st st", [1e18, 1])), /exact only below 2\^53/);
  refuses(() => maxFlow(network("st st", [5e16, 10])), /exact only below 2\^53/);
  refuses(() => cutCapacity(network("st st", [1e18, 1]), ["s"]), /exact only below 2\^53/);
  assert.equal(cutCapacity(network("sa at", [Infinity, 1]), ["s"]), Infinity);
});

Deno.test('1 and "1" are one id, spelt as it first came, and any text is an id', () => {
  const arcs = [{ from: "__proto__", to: "1" }, { from: 1, to: "01", capacity: 0.5 }, { from: "01", to: -2.5 }];
  assert.deepEqual(maxFlow({ arcs, source: "__proto__", sink: "-2.5" }).sourceSide, ["__proto__", "1"]);
});

Deno.test("a bad network is refused by name", () => {
  const solve = (change: object) => () => maxFlow(bad({ ...network("sa at"), ...change }));
  refuses(solve({ sink: "T" }), /sink "T" is not one of the vertices; did you mean "t"/);
  refuses(solve({ sink: ["t", "s"] }), /"s" is both a source and a sink/);
  refuses(solve({ source: [] }), /source is \[\]/);
  refuses(solve({ undirected: "yes" }), /undirected is "yes"/);
  refuses(solve({ directed: false }), /no field "directed"; did you mean "undirected"/);
  refuses(solve({ source: Object.create(null) }), /source \{\} is not/);
  refuses(solve({ arcs: [null] }), /arcs\[0\] is null/);
  refuses(solve({ arcs: [{ from: "s" }] }), /arcs\[0\].to: it is undefined/);
  for (const capacity of [-1, NaN, "2", null]) {
    refuses(solve({ arcs: [{ from: "s", to: "t", capacity }] }), /capacity of arcs\[0\]/);
  }
  refuses(() => maxFlow(network("sa at", [Infinity, Infinity])), /no cut is finite, as the path "s", "a", "t"/);
});

Deno.test("tributaries fill a main line", () => {
  const n = 20_000;
  const feeds = upTo(n).map((to) => ({ from: "s", to }));
  const main = path(n).arcs.map((arc) => ({ ...arc, capacity: 1e6 }));
  assert.equal(checkMaximum({ arcs: [...feeds, ...main], source: "s", sink: n }).value, n);
});

Deno.test("maxFlow is right where a few hubs touch everything", () =>
  forSeeds(60, (chance) => {
    const n = 200, spoke = () => chance.shuffled([chance.below(4) * 50, chance.below(n)]);
    const spokes = upTo(n).map(spoke).map(([from, to]) => ({ from, to, capacity: chance.below(4) }));
    const road = path(n).arcs.map((arc) => ({ ...arc, capacity: chance.between(20, 60) }));
    checkMaximum({ arcs: [...spokes, ...road], source: 0, sink: n, undirected: chance.oneIn(2) });
  }));

Deno.test("two-way streets, and arcs into or between the terminals, carry a legal flow", () =>
  forSeeds(200, (chance) => {
    const n = chance.between(5, 30);
    const street = () => {
      const from = chance.below(n), to = chance.below(n);
      return chance.some(1, 3, (i) => ({ from: i % 2 ? to : from, to: i % 2 ? from : to, capacity: chance.below(9) }));
    };
    const arcs = chance.some(n, 3 * n, street).flat();
    checkMaximum({ arcs, source: [0, 1], sink: [2, 3], vertices: upTo(n), undirected: chance.oneIn(2) });
  }));

Deno.test("supplies that add up to more than 2^53 lose no digit", () => {
  const narrow = 2 ** 51 + 1;
  const feeds = upTo(9).flatMap((v) => [{ from: v % 2 ? "s" : "r", to: v }, { from: v, to: "a" }]);
  const arcs = [...feeds.map((arc) => ({ ...arc, capacity: Infinity })), { from: "a", to: "t", capacity: narrow }];
  for (const undirected of [false, true]) {
    const { value, flow, sourceSide } = maxFlow({ arcs, source: ["r", "s"], sink: "t", undirected });
    const gathered = flow.reduce((sum, amount, a) => arcs[a].to === "a" ? sum + amount : sum, 0);
    assert.deepEqual([value, gathered, flow.at(-1), sourceSide.length], [narrow, narrow, narrow, 12]);
  }
});

Deno.test("a flow of nearly 2^53 balances to the last digit, among arcs without limit", () =>
  forSeeds(400, (chance) => {
    const n = chance.between(2, 5);
    const undirected = chance.oneIn(3);
    const share = () => (undirected ? 8e14 : 16e14) + chance.below(1e14);
    const unlimited = (from: number, to: number) => ({ from, to, capacity: Infinity });
    const twoWay = () => {
      const u = chance.below(n), v = chance.below(n);
      return [unlimited(u, v), unlimited(v, u)];
    };
    const feeds = chance.some(1, 6, () => unlimited(n, chance.below(n)));
    const outlets = upTo(5).map(() => ({ from: chance.below(n + 1), to: n + 1, capacity: share() }));
    const forwards = [...feeds, ...chance.some(1, 6, twoWay).flat(), ...outlets];
    const isMirrored = chance.oneIn(2);
    const arcs = isMirrored ? forwards.map((arc) => ({ ...arc, from: arc.to, to: arc.from })) : forwards;
    const [source, sink] = isMirrored ? [n + 1, n] : [n, n + 1];
    const input = { arcs, source, sink, undirected };
    const { value, flow, sourceSide } = maxFlow(input);
    const sent = upTo(n + 2).map(() => 0n);
    for (const [a, { from, to }] of arcs.entries()) {
      sent[from] += BigInt(flow[a]);
      sent[to] -= BigInt(flow[a]);
    }
    assert.deepEqual(sent, upTo(n + 2).map((v) => BigInt(v === source ? value : v === sink ? -value : 0)));
    assert.equal(cutCapacity(input, sourceSide), value);
  }));

Deno.test("a huge flow that turns round on a two-way street loses no digit", () => {
  const first = 3e15 + 1, second = 4e15;
  const capacities = [first, Infinity, Infinity, 1, Infinity, first, second, Infinity, second];
  const { flow } = maxFlow(network("sb ab ba db bd at se ea dt", capacities));
  assert.equal(flow[1] - flow[2], second - first);
});

Deno.test("an edge needs twice the digits of an arc, since its room may double", () => {
  const wide = network("sa ab bt", [2 ** 52 + 1, 2 ** 52 + 3, 2 ** 52 + 1]);
  assert.equal(maxFlow(wide).value, 2 ** 52 + 1);
  refuses(() => maxFlow({ ...wide, undirected: true }), /exact only below 2\^53/);
});

Deno.test("an arc that ties with a sum of decimals can still be cut beside a stand-in", () => {
  assert.deepEqual(maxFlow(network("sa ab bt bt", [0.8, 1e18, 0.1, 0.7])).sourceSide, ["s"]);
});

Deno.test("arcs in columns give the same answers", () =>
  forSeeds(100, (chance) => {
    const input = smallNetwork(chance);
    const from = input.arcs.map((arc) => arc.from), to = input.arcs.map((arc) => arc.to);
    const capacity = Float64Array.from(input.arcs, (arc) => arc.capacity ?? 1);
    const columns = { ...input, arcs: { from, to, capacity } };
    const result = maxFlow(columns);
    assert.deepEqual(result, maxFlow(input));
    assert.equal(cutCapacity(columns, result.sourceSide), result.value);
  }));

Deno.test("bad columns and misnamed fields are refused by name", () => {
  const solve = (arcs: unknown) => () => maxFlow(bad({ arcs, source: 0, sink: 1 }));
  const ends = { from: Int32Array.of(0, 0), to: [1, 1] };
  assert.equal(solve(ends)().value, 2);
  assert.equal(solve([{ from: 0, to: 1, name: "High Street", weight: 7 }])().value, 1);
  refuses(solve({ ...ends, to: [1] }), /arcs.to has 1 entry, need 2/);
  refuses(solve({ ...ends, to: "11" }), /arcs.to is "11", need an array/);
  refuses(solve({ ...ends, to: [1, null] }), /arcs.to\[1\]: it is null/);
  refuses(solve({ ...ends, capacity: 5 }), /arcs.capacity is 5, need an array/);
  refuses(solve({ ...ends, capacity: [1, -1] }), /capacity of arcs\[1\] \(0 to 1\) is -1/);
  refuses(solve({ ...ends, capacities: [1, 1] }), /no field "capacities" in arcs; did you mean "capacity"/);
  refuses(solve([{ from: 0, to: 1, capcity: 5 }]), /no field "capcity" in arcs\[0\]; did you mean "capacity"/);
  refuses(solve([{ source: 0, target: 1 }]), /no field "source" in arcs\[0\]; did you mean "from"/);
  for (const arcs of [undefined, null, "arcs", {}]) refuses(solve(arcs), /arcs is .*, need an array, or columns/);
});

Deno.test("the largest exact flow passes, whatever the source could supply", () => {
  const most = Number.MAX_SAFE_INTEGER;
  const arcs = [["s", "a", Infinity], ["s", "b", Infinity], ["a", "t", 2 ** 52], ["b", "t", 2 ** 52 - 1]] as const;
  const network = { arcs: arcs.map(([from, to, capacity]) => ({ from, to, capacity })), source: "s", sink: "t" };
  const flow = [2 ** 52, 2 ** 52 - 1, 2 ** 52, 2 ** 52 - 1];
  assert.deepEqual(maxFlow(network), { value: most, flow, sourceSide: ["s", "a", "b"] });
});
