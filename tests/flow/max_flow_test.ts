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
