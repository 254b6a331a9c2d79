import assert from "node:assert/strict";
import { MARGIN_COLORS, marginColor } from "../../lib/plot/drawing/colors.ts";
import { type Figure, plotMargins } from "../../lib/plot/mod.ts";
import { closureProblem, cutProblem, margins, matchingProblem, vertexCutProblem } from "../../mod.ts";
import { networkOf, path } from "./cases.ts";
import { assertLegible, assertRefused, bitmaps, drawn, misused } from "./drawn.ts";

const { firm, open, undecided } = MARGIN_COLORS;
const road = ([from, to]: string, capacity: number) => ({ from, to, capacity });
const arcs = [road("sa", 50), road("ab", 59), road("bt", 90), road("st", 50)];
const network = { arcs, source: "s", sink: "t" };
const result = margins(cutProblem(network), { within: 0.1 });

Deno.test("a margin's colour is that of its fifth of the budget", () => {
  assert.deepEqual([0, 2, 2.1, 10].map((margin) => open.indexOf(misused(marginColor(margin, 10)))), [0, 0, 1, 4]);
  assert.equal(marginColor(0, 0), open[0]);
});

Deno.test("each road has the colour of its margin, and those of the best cut are heavier", () => {
  const figure = plotMargins(network, result);
  const { marks, titles } = drawn(figure);
  const [steady, best, other] = ["s → t", "s → a", "a → b"].map((name) => marks(new RegExp(name))[0].style);
  assert.equal(figure.title, "Within 10% of the best: 1 firm, 2 open");
  assert.deepEqual([steady.stroke, best.stroke, other.stroke], [firm, open[4], open[4]]);
  assert.ok(+best["stroke-width"] > +other["stroke-width"]);
  assert.deepEqual(titles(/b → t/), []);
  assertLegible(figure);
});

Deno.test("what is undecided is drawn apart from what is in none, and the caption gives the doubt", () => {
  const figure = plotMargins(network, { ...result, undecided: [{ ...arcs[2], index: 2 }], optimal: false });
  assert.ok(drawn(figure).all.some(({ style, inLegend }) => style.stroke === undecided && !inLegend));
  assert.match(figure.title + figure.caption, /1 undecided.*may be smaller/);
});

Deno.test("a map is cropped to what is decided, however far the undecided reach", () => {
  const line = path(1000);
  const coordinates = new Map(Array.from({ length: 1001 }, (_, v) => [v, [v, 0]]));
  const found = { ...result, optimum: [{ index: 500 }], firm: [{ index: 500 }], open: [], undecided: [{ index: 3 }] };
  assert.match(plotMargins({ arcs: line.arcs }, found, { coordinates }).caption, /cropped/);
});

Deno.test("vertices are coloured too", () => {
  const lanes = networkOf("sa ab bt sc ct");
  const figure = plotMargins(lanes, margins(vertexCutProblem(lanes), { slack: 0 }));
  assert.deepEqual(drawn(figure).titles(/:/), ["firm: c", "margin 0: a", "margin 0: b"]);
});

Deno.test("each cell has the colour that the legend gives its margin, in an image, a plan and a section", () => {
  const values = [100, 1, -9, -50];
  const found = margins(closureProblem({ values }), { slack: 10 });
  const [small, large] = ["margin up to 2%", "margin up to 9.9%"];
  assert.deepEqual(bitmaps(plotMargins({ size: [4, 1], values }, found)), [[["firm", small, large, "in none"]]]);
  const deep = { ...found, firm: [0], open: [{ element: 4, margin: 1 }], undecided: [3], optimum: [0] };
  const [plan] = bitmaps(plotMargins({ size: [2, 2, 2] }, deep));
  assert.deepEqual(plan, [["in none", "undecided"], [small, "in none"]]);
  const sections = bitmaps(plotMargins({ size: [2, 2, 2] }, deep, { section: { y: 0 } }));
  assert.deepEqual(sections, [[[small, "in none"], ["firm", "in none"]]]);
});

Deno.test("the air above a pit is not painted as firm", () => {
  const dug = { ...result, optimum: [0, 1, 2, 3], firm: [0, 1, 2, 3], open: [], undecided: [] };
  const figure = plotMargins({ size: [1, 1, 4], values: [9, 0, -1, 0] }, dug);
  assert.deepEqual(bitmaps(figure)[0].flat(), ["air", "firm", "firm", "firm"]);
});

Deno.test("a large image keeps a lone cell that is in doubt", () => {
  const lone = { ...result, optimum: [], firm: [], open: [{ element: 1234, margin: 0 }], undecided: [] };
  const [pixels] = bitmaps(plotMargins({ size: [500, 500] }, lone));
  assert.deepEqual(pixels.flat().filter((shade) => shade !== "in none"), ["margin up to 2%"]);
});

Deno.test("a market shows who is settled, and what each other partner would cost", () => {
  const market = {
    left: { a: ["x", "y"], b: ["y", "x"], c: ["z"] },
    right: { x: ["b", "a"], y: ["a", "b"], z: ["c"] },
  };
  const found = margins(matchingProblem(market, { goal: "left" }), { slack: 3 });
  const rowOf = (figure: Figure, name: string) => {
    const { boxes } = drawn(figure);
    const { top } = boxes.find(({ text }) => text === name)!;
    return boxes.filter((box) => Math.abs(box.top - top) < 3).sort((a, b) => a.left - b.left).map(({ text }) => text);
  };
  assert.deepEqual(rowOf(plotMargins(market, found), "a"), ["a", "x", "y +66.7%"]);
  assert.deepEqual(rowOf(plotMargins(market, found), "c – z"), ["c – z"]);
  assert.deepEqual(rowOf(plotMargins(market, found, { side: "right" }), "y"), ["y", "b", "a +66.7%"]);
  assertLegible(plotMargins(market, found));
});

Deno.test("another result, a problem, or an option of another kind of input is refused", () => {
  assertRefused(() => plotMargins(network, misused({ solutions: [] })), /must be what `margins` returns/);
  assertRefused(() => plotMargins(misused(cutProblem(network)), result), /the network, the grid or the market/);
  assertRefused(() => plotMargins(network, result, { section: { y: 0 } }), /no option "section"/);
});
