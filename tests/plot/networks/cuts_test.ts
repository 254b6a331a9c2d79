import assert from "node:assert/strict";
import { SOLUTION_COLORS, tint } from "../../../lib/plot/drawing/colors.ts";
import { plotCuts } from "../../../lib/plot/mod.ts";
import { diverse, minCuts, minVertexCuts } from "../../../mod.ts";
import { network, networkOf, path } from "../cases.ts";
import { assertLegible, assertRefused, drawn, misused } from "../drawn.ts";

const cuts = [[0, 3], [1, 4], [2, 4]].map((cut) => cut.map((index) => ({ index })));
const [BLUE, RED] = SOLUTION_COLORS;

Deno.test("each cut's arcs, and no others, are drawn in its colour", () => {
  for (const overlay of [false, true]) {
    const { marks, titles } = drawn(plotCuts(network, cuts, { overlay }));
    assert.deepEqual(titles(/^Cut/), [
      "Cut 1: s → a",
      "Cut 1: s → c",
      "Cut 2: a → b",
      "Cut 2: c → t",
      "Cut 3: b → t",
      "Cut 3: c → t",
    ]);
    for (const { title, style } of marks(/^Cut/)) assert.equal(style.stroke, SOLUTION_COLORS[Number(title[4]) - 1]);
  }
});

Deno.test("what the source still reaches is tinted", () => {
  const { marks } = drawn(plotCuts(network, [cuts[1]]));
  assert.deepEqual(marks().filter(({ style }) => style.fill === tint(BLUE)).map(({ title }) => title), ["a", "c"]);
});

Deno.test("overlaid cuts have a legend, and lie side by side on a shared arc", () => {
  const { legend, marks } = drawn(plotCuts(network, cuts, { overlay: true, names: ["North", "South"] }));
  assert.deepEqual(legend, ["North", "South", "Cut 3", "source", "sink"]);
  assert.equal(new Set(marks(/c → t/).map(({ own }) => own.d)).size, 2);
});

Deno.test("a cut of vertices colours them", () => {
  const line = networkOf("sa ab bt");
  const { solutions } = diverse(minVertexCuts(line), { k: 2 });
  const apart = drawn(plotCuts(line, solutions));
  assert.deepEqual(
    [BLUE, RED].map((color) => apart.marks().find(({ style }) => style.fill === color)!.title),
    solutions.flat(),
  );
  assert.deepEqual(drawn(plotCuts(line, [["a"], ["a"]], { overlay: true })).titles(/^Cut/), ["Cut 1: a", "Cut 2: a"]);
});

Deno.test("a heading gives a cut's size, and its capacity where that differs", () => {
  const pipes = {
    arcs: [0.1, 0.2].map((capacity) => ({ from: "s", to: "t", capacity })),
    source: "s",
    sink: "t",
    undirected: true,
  };
  assert.ok(
    drawn(plotCuts(pipes, diverse(minCuts(pipes), { k: 1 }).solutions)).texts.includes("2 edges, capacity 0.3"),
  );
});

Deno.test("an empty cut, and no cut at all, still show the network", () => {
  assert.ok(drawn(plotCuts(networkOf("sa bt"), [[]])).texts.includes("0 arcs"));
  assert.deepEqual(drawn(plotCuts(network, [])).titles(), ["a", "b", "c", "s", "t"]);
});

Deno.test("only the first twelve cuts are drawn, and the caption says so", () => {
  const figure = plotCuts(network, Array(1000).fill(cuts[0]));
  assert.equal(drawn(figure).titles(/s → a/).length, 12);
  assert.match(figure.caption, /Only the first 12 of 1,000/);
});

Deno.test("of a huge network, only the part near the cuts is drawn", () => {
  const figure = plotCuts(path(100_000), [[{ index: 50_000 }]]);
  assert.match(figure.caption, /Only the nearest 150 of the 100,001 vertices/);
  assert.deepEqual(new Set(drawn(figure).titles(/^Cut/)), new Set(["Cut 1: 50000 → 50001"]));
});

Deno.test("an arc too short to see gets a spot of its colour", () => {
  const long = path(2000);
  const coordinates = new Map(Array.from({ length: 2001 }, (_, v) => [v, [v, v % 2]]));
  assert.deepEqual(drawn(plotCuts(long, [[{ index: 700 }], [{ index: 700 }]], { coordinates })).spots, [RED, BLUE]);
});

Deno.test("a cut too small to read is drawn again close up, with the names of its ends", () => {
  const along = (place: (v: number) => number[]) => new Map(Array.from({ length: 2001 }, (_, v) => [v, place(v)]));
  const solutions = [[{ index: 700 }], [{ index: 100 }, { index: 1900 }], [1200]];
  const figure = plotCuts(path(2000), solutions, { coordinates: along((v) => [v, v % 2]) });
  const { texts } = drawn(figure);
  assert.deepEqual(texts.filter((text) => /close up/.test(text)), ["Cut 1, close up", "Cut 3, close up"]);
  for (const name of ["700", "701", "1200"]) assert.ok(texts.includes(name), name);
  assertLegible(figure);
  assert.doesNotMatch(plotCuts(path(2000), solutions, { coordinates: along(() => [0, 0]) }).svg, /close up/);
});

Deno.test("the legend of overlaid cuts gives their capacities, where these differ", () => {
  const { legend } = drawn(plotCuts(network, [cuts[0], [...cuts[1], { index: 5 }]], { overlay: true }));
  assert.deepEqual(legend.slice(0, 2), ["Cut 1, capacity 2", "Cut 2, capacity 3"]);
});

Deno.test("cuts that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotCuts(network, [[{ index: 6 }]]), /an element of Cut 1 is {"index":6}/);
  assertRefused(() => plotCuts(network, [["aa"]]), /"aa" is not a vertex of the network; did you mean "a"/);
  assertRefused(() => plotCuts(network, misused(cuts[0])), /solutions\[0\] is {"index":0}, need an array/);
  assertRefused(() => plotCuts(network, misused({ cuts })), /solutions is .*need an array/);
  const coordinates = new Map(Array.from({ length: 20_001 }, (_, v) => [v, [v, 0]]));
  assertRefused(() => plotCuts(path(20_000), Array(12).fill([]), { coordinates, overlay: false }), /overlay the cuts/);
  const everyArc = Array.from({ length: 5000 }, (_, index) => ({ index }));
  assertRefused(() => plotCuts(path(5000), [everyArc]), /more than 3,000 vertices to place; give coordinates/);
});
