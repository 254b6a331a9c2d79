import assert from "node:assert/strict";
import { type Figure, plotNetwork } from "../../../lib/plot/mod.ts";
import { network, networkOf, path } from "../cases.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

function placeOf(figure: Figure, name: string): number[] {
  return drawn(figure).text(name).origin;
}

Deno.test("a layout runs from the source on the left to the sink on the right", () => {
  const figure = plotNetwork(network);
  const [s, a, t] = ["s", "a", "t"].map((name) => placeOf(figure, name));
  assert.ok(s[0] < a[0] && a[0] < t[0] && Math.abs(s[1] - t[1]) < 1);
});

Deno.test("coordinates keep their shape, with y upwards, whether ids are text or numbers", () => {
  const figure = plotNetwork(path(2), {
    coordinates: { 0: [0, 0], 1: [1, 0], 2: [1, 1] },
    labels: new Map([["2", "end"]]),
  });
  const [start, corner, end] = ["0", "1", "end"].map((name) => placeOf(figure, name));
  assert.ok(corner[0] > start[0] && Math.abs((corner[0] - start[0]) - (corner[1] - end[1])) < 1);
});

Deno.test("a degree of longitude is drawn shorter than one of latitude, as it is on the ground", () => {
  const figure = plotNetwork(path(2), { coordinates: { 0: [10, 59.99], 1: [10.02, 59.99], 2: [10.02, 60.01] } });
  const [start, corner, end] = ["0", "1", "2"].map((name) => placeOf(figure, name));
  assert.equal(((corner[0] - start[0]) / (corner[1] - end[1])).toFixed(1), "0.5");
});

Deno.test("a vertex with no coordinates stands between its neighbours, and the caption says so", () => {
  const figure = plotNetwork(networkOf("sa at"), { coordinates: { s: [0, 0], t: [10, 0] } });
  const [s, a, t] = ["s", "a", "t"].map((name) => placeOf(figure, name)[0]);
  assert.ok(s < a && a < t);
  assert.match(figure.caption, /missing for 1 of the vertices, so these stand near/);
  assert.match(plotNetwork(network, { coordinates: { s: [0, 0] } }).caption, /so none are used/);
});

Deno.test("capacities are written on the arcs, parallel ones apart", () => {
  const arcs = [0.25, 1200, Infinity].map((capacity) => ({ from: "s", to: "t", capacity }));
  const { text } = drawn(plotNetwork({ arcs, source: "s", sink: "t" }));
  assert.equal(new Set(["0.25", "1,200", "∞"].map((label) => text(label).origin[1])).size, 3);
});

Deno.test("loops, one lone vertex, and vertices all in one place can be drawn", () => {
  assert.deepEqual(drawn(plotNetwork({ arcs: [{ from: "a", to: "a" }] })).titles(), ["a"]);
  assert.deepEqual(drawn(plotNetwork(networkOf("st"), { coordinates: { s: [1, 1], t: [1, 1] } })).titles(/^.$/), [
    "s",
    "t",
  ]);
});

Deno.test("many separate pieces are all given a place of their own", () => {
  const arcs = Array.from({ length: 150 }, (_, i) => ({ from: 2 * i, to: 2 * i + 1 }));
  assert.equal(new Set(drawn(plotNetwork({ arcs })).marks().map(({ own }) => own.d)).size, 300);
});

Deno.test("a larger network names only its terminals", () => {
  const arcs = path(500).arcs.map((arc) => ({ ...arc, capacity: 2 }));
  const figure = plotNetwork({ ...path(500), arcs });
  assert.deepEqual(drawn(figure).titles(), ["0", "500", "To 0", "To 500"]);
  assert.match(figure.caption, /too many arcs to show their capacities/);
});

Deno.test("networks that cannot be drawn are refused with the reason", () => {
  const thick = { arcs: Array(70_000).fill({ from: "s", to: "t" }) };
  assertRefused(
    () => plotNetwork(thick, { coordinates: { s: [0, 0], t: [1, 0] } }),
    /more than 60,000 vertices or arcs/,
  );
  assertRefused(() => plotNetwork({ arcs: [] }), /has no vertices/);
  assertRefused(() => plotNetwork(network, { coordinates: { s: [0, NaN] } }), /the place of "s" is .*need \[x, y\]/);
  assertRefused(() => plotNetwork(misused(undefined)), /the network must be { arcs }/);
});
