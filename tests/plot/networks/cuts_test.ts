import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { SOLUTION_COLORS, tint } from "../../../lib/plot/drawing/colors.ts";
import { plotCuts } from "../../../lib/plot/mod.ts";
import { diverse, minCuts, minVertexCuts } from "../../../mod.ts";
import { network, networkOf, path } from "../cases.ts";
import { assertLegible, assertRefused, drawn, misused } from "../drawn.ts";

const cuts = [[0, 3], [1, 4], [2, 4]].map((cut) => cut.map((index) => ({ index })));
const ARROWHEAD = 10;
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
  assert.deepEqual(drawn(plotCuts(network, [cuts[1]])).shadedIn(tint(BLUE, 0.2)), ["a", "c", "s"]);
});

Deno.test("overlaid cuts have a legend, and lie side by side on a shared arc", () => {
  const { legend, marks } = drawn(plotCuts(network, cuts, { overlay: true, names: ["North", "South"] }));
  assert.deepEqual(legend, ["North: 2 arcs", "South: 2 arcs", "Cut 3: 2 arcs", "source", "sink"]);
  assert.equal(new Set(marks(/c → t/).map(({ own }) => own.d)).size, 2);
});

Deno.test("a cut of vertices colours them", () => {
  const line = networkOf("sa ab bt");
  const { solutions } = diverse(minVertexCuts(line), { k: 2 });
  const apart = drawn(plotCuts(line, solutions));
  assert.deepEqual(
    [BLUE, RED].map((color) => apart.marks().find(({ style }) => style.fill === color)!.title.at(-1)),
    solutions.flat(),
  );
  const together = drawn(plotCuts(line, [["a"], ["a", "b"]], { overlay: true }));
  assert.deepEqual(together.titles(/^Cut/), ["Cut 1: a", "Cut 2: a", "Cut 2: b"]);
  assert.deepEqual(together.spots, [RED, BLUE, RED]);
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
  const figure = plotCuts(path(20), Array.from({ length: 20 }, (_, index) => [{ index }]));
  assert.equal(drawn(figure).titles(/^Cut/).length, 12);
  assert.match(figure.caption, /Only the first 12 of 20/);
});

Deno.test("of a huge network, only the part near the cuts is drawn", () => {
  const figure = plotCuts(path(100_000), [[{ index: 50_000 }]]);
  assert.match(figure.caption, /Only the nearest 150 of the 100,001 vertices/);
  assert.deepEqual(new Set(drawn(figure).titles(/^Cut/)), new Set(["Cut 1: 50000 → 50001"]));
});

Deno.test("an arc too short to see is drawn as a line, along its own direction", () => {
  const coordinates = new Map(Array.from({ length: 2001 }, (_, v) => [v, [v, 0]]));
  const figure = plotCuts(path(2000), [[{ index: 100 }, { index: 1900 }]], { coordinates });
  const [x1, y1, x2, y2] = drawn(figure).marks(/100 → 101/)[0].own.d.match(/[\d.]+/g)!.map(Number);
  assert.ok(x2 - x1 > 5 && y1 === y2);
  assert.match(figure.caption, /drawn longer/);
});

Deno.test("the title says how many cuts differ, and a repeated cut is drawn once", () => {
  const [first, second] = cuts;
  const copy = structuredClone(first).reverse();
  const titleOf = (...solutions: typeof cuts) => plotCuts(network, solutions).title;
  assert.equal(titleOf(first, second), "2 cuts");
  assert.equal(titleOf(first, second, copy), "2 different cuts among 3");
  assert.equal(titleOf(first, copy, first), "The same cut, 3 times");
  assert.equal(titleOf([], [], []), "The empty cut, 3 times");
  assert.deepEqual(drawn(plotCuts(network, [first, second, copy])).titles(/s → a/), ["Cut 1 = Cut 3: s → a"]);
});

/** A square of streets, whose corners are numbered row by row. */
function streets(side: number, name: (v: number) => string = String) {
  const corners = [...Array(side * side).keys()];
  const arcs = corners.flatMap((v) =>
    [v % side < side - 1 ? v + 1 : Infinity, v + side].filter((w) => w < side * side)
      .map((w) => ({ from: name(v), to: name(w), capacity: 123_456.5 }))
  );
  const coordinates = new Map(corners.map((v) => [name(v), [v % side, Math.floor(v / side)]]));
  return { arcs, coordinates, corners };
}

Deno.test("among long names, the terminals and the ends of cut roads are named, and every total is given", () => {
  const name = (v: number) => `Pumping Station ${v}`;
  const town = { arcs: streets(5, name).arcs, source: name(0), sink: name(24) };
  const { solutions } = diverse(minCuts(town), { k: 2 });
  for (const options of [{}, { overlay: true }, { width: 420 }]) {
    const figure = plotCuts(town, solutions, { ...options, names: ["The plan for the north side", "The other one"] });
    const text = drawn(figure).texts.join(" ") + " ";
    for (const { from, to } of solutions.flat()) assert.ok(text.includes(`${from} `) && text.includes(`${to} `));
    assert.equal(text.split("2 arcs, capacity 246,913").length - 1, 2);
    assertLegible(figure);
  }
});

Deno.test("each road of a cordon has a leader that ends on it, and no label covers a cut", () => {
  const { arcs, coordinates } = streets(12);
  const roadNames = arcs.map((_, a) => `Long Street ${a}`);
  const crossing = [...arcs.keys()].filter((a) => +arcs[a].from % 12 === 5 && +arcs[a].to % 12 === 6);
  const figure = plotCuts({ arcs }, [crossing.map((index) => ({ index }))], { coordinates, roadNames, width: 400 });
  const { all, marks, texts } = drawn(figure);
  const pointsOf = (title: string) => marks(new RegExp(`^${title}$`))[0].own.d.match(/[\d.]+/g)!.map(Number);
  for (const a of crossing) {
    const [left, y, right] = pointsOf(`Cut 1: ${arcs[a].from} → ${arcs[a].to}`);
    const number = texts[texts.indexOf(roadNames[a]) - 1];
    const [tipX, tipY] = pointsOf(`To ${number}`);
    assert.ok(left < tipX && tipX < right + ARROWHEAD && Math.abs(tipY - y) < 0.2);
    const labels = all.filter(({ name, style }) => name === "rect" && style["stroke-width"] === "0.6");
    assert.equal(labels.length, crossing.length);
    for (const { own } of labels) {
      assert.ok(+own.x > right || +own.x + +own.width < left || +own.y > y + 2 || +own.y + +own.height < y - 2);
    }
  }
  assertLegible(figure);
  assert.deepEqual(drawn(plotCuts({ arcs }, [["17", "29"]], { coordinates })).titles(/^To/), ["To 17", "To 29"]);
});

Deno.test("a file stands for the network or for the options, and a misspelt option is still refused", async () => {
  const file = await readNetwork("from,to,street\ns,a,Quay\na,t,Hill Road\n", { source: "s", sink: "t" });
  const figure = plotCuts(file, [[{ index: 0 }]]);
  assert.ok(drawn(figure).texts.includes("Quay"));
  assert.equal(plotCuts(file.network, [[{ index: 0 }]], file).svg, figure.svg);
  assertRefused(() => plotCuts(file.network, [], misused({ ...file, titel: "A" })), /"titel"/);
  assertRefused(() => plotCuts(file, [], misused({ format: "csv" })), /"format"/);
});

Deno.test("a road follows its course, and a cut one is named once", () => {
  const coordinates = { s: [0, 0], a: [1, 0], t: [2, 0] };
  const lanes = networkOf("sa sa at");
  const options = {
    coordinates,
    geometry: [[[0, 0], [0.5, 1], [1, 0]], [], []],
    roadNames: ["Hill Road", "Hill Road", "Quay"],
  };
  const { marks, texts } = drawn(plotCuts(lanes, [[{ index: 0 }, { index: 1 }]], options));
  const [, start, , summit, , end] = marks(/^Cut/)[0].own.d.match(/[\d.]+/g)!.map(Number);
  assert.ok(summit < start - 50 && summit < end - 50);
  assert.deepEqual(texts.filter((text) => /Hill Road|Quay/.test(text)), ["Hill Road"]);
  assertRefused(() => plotCuts(lanes, [], { roadNames: ["Quay"] }), /length of roadNames is 1, need 3/);
  assertRefused(() => plotCuts(lanes, [], { geometry: [[[0]], [], []] }), /a point of geometry\[0\] is \[0\]/);
});

Deno.test("a potential shades each vertex as the legend says", () => {
  const potential = { s: 3, a: 2, c: 2, b: 1, t: 0 };
  const { all, shadedIn, legend } = drawn(plotCuts(network, cuts, { potential }));
  const swatches = all.filter(({ name, inLegend }) => name === "rect" && inLegend);
  const shaded = [0, 1, 2, 3].map((p) => shadedIn(swatches[legend.indexOf(`p = ${p}`)].own.fill).join(""));
  assert.deepEqual(shaded, ["t", "b", "ac", "s"]);
  assertRefused(
    () => plotCuts(network, cuts, { potential: { a: 4 } }),
    /potential of "a" is 4, need an integer from 0 to 3/,
  );
  assertRefused(() => plotCuts(network, cuts, { potential, overlay: false }), /overlay is false, need true/);
});

Deno.test("a district is one shape, with coordinates or without", () => {
  const { arcs, coordinates, corners } = streets(12);
  const where = (test: (x: number) => boolean) => corners.filter((v) => test(v % 12)).map(String);
  const town = { arcs, source: where((x) => x < 3), sink: where((x) => x > 8) };
  for (const options of [{ coordinates }, {}]) {
    const { legend, titles } = drawn(plotCuts(town, diverse(minCuts(town), { k: 1 }), options));
    assert.deepEqual(legend, ["source, 36 vertices", "sink, 36 vertices"]);
    assert.deepEqual(titles(/^\d+$/), where((x) => x >= 3 && x <= 8).sort());
  }
});

Deno.test("a cut too small to read is drawn again close up, with the names of its ends", () => {
  const along = (place: (v: number) => number[]) => new Map(Array.from({ length: 2001 }, (_, v) => [v, place(v)]));
  const solutions = [[{ index: 700 }], [{ index: 100 }, { index: 1900 }], [1200]];
  const figure = plotCuts(path(2000), solutions, { coordinates: along((v) => [v, v % 2]) });
  const { texts } = drawn(figure);
  assert.deepEqual(texts.filter((text) => /Close-up/.test(text)).length, 4);
  for (const name of ["100 → 101", "700 → 701", "1200"]) assert.ok(texts.includes(name), name);
  assertLegible(figure);
  assert.doesNotMatch(plotCuts(path(2000), solutions, { coordinates: along(() => [0, 0]) }).svg, /Close-up/);
});

Deno.test("a large map is cropped to its cuts, and the caption says which way they close", () => {
  const { arcs, coordinates } = streets(100);
  const ring = [...arcs.keys()].filter((a) => [5050, 5056].includes(+arcs[a].from)).map((index) => ({ index }));
  const figure = plotCuts({ arcs }, [ring], { coordinates });
  const [x1, , x2] = drawn(figure).marks(/^Cut 1: 5050 → 5051/)[0].own.d.match(/[\d.]+/g)!.map(Number);
  assert.ok(x2 - x1 > 50, "a street is long enough to read");
  assert.match(figure.caption, /in the direction of the arrow.*cropped/);
  assert.match(plotCuts({ arcs, undirected: true }, [ring], { coordinates }).caption, /in both directions/);
});

Deno.test("given a result, each cut says how far it is above the best", () => {
  const result = { solutions: [cuts[0], [...cuts[1], { index: 5 }]], values: [2, 3], best: 2 };
  const { legend } = drawn(plotCuts(network, result, { overlay: true }));
  assert.deepEqual(legend.slice(0, 2), ["Cut 1: 2 arcs (the best)", "Cut 2: 3 arcs (+50%)"]);
  const guards = { solutions: [["a", "c"]], values: [7.5], best: 6 };
  assert.ok(drawn(plotCuts(network, guards)).texts.includes("2 vertices, cost 7.5 (+25%)"));
});

Deno.test("cuts that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotCuts(network, [[{ index: 6 }]]), /an element of Cut 1 is {"index":6}/);
  assertRefused(() => plotCuts(network, [["aa"]]), /"aa" is not a vertex of the network; did you mean "a"/);
  assertRefused(() => plotCuts(network, misused(cuts[0])), /solutions\[0\] is {"index":0}, need an array/);
  assertRefused(() => plotCuts(network, misused({ cuts })), /solutions must be an array/);
  const coordinates = new Map(Array.from({ length: 20_001 }, (_, v) => [v, [v, 0]]));
  const twelve = Array.from({ length: 12 }, (_, index) => [{ index }]);
  assertRefused(() => plotCuts(path(20_000), twelve, { coordinates, overlay: false }), /overlay the cuts/);
  const everyArc = Array.from({ length: 60_001 }, (_, index) => ({ index }));
  assertRefused(() => plotCuts(path(60_001), [everyArc]), /more than 60,000 vertices or arcs/);
});
