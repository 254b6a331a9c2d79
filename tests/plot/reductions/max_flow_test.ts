import assert from "node:assert/strict";
import { ACCENT, INK } from "../../../lib/plot/drawing/colors.ts";
import { plotCutFunction, plotCutLandscape, plotLayers } from "../../../lib/plot/mod.ts";
import { cutFromPotential, maxFlowReduction, minCuts, potentialProblem } from "../../../mod.ts";
import { best, path, problem, space } from "../cases.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

const reduction = maxFlowReduction(problem);

Deno.test("the three kinds of arc are all drawn, each in a way of its own", () => {
  const { marks, legend } = drawn(plotLayers(problem));
  const penOf = (arc: string) =>
    ["stroke", "stroke-dasharray"].map((name) => marks(new RegExp(`^${arc}$`))[0].style[name]).join();
  assert.equal(marks().length, reduction.arcs.length);
  assert.equal(new Set(["a¹ → a²", "c¹ → a¹", "b¹ → a³"].map(penOf)).size, 3);
  assert.deepEqual(legend.map((key) => key.slice(0, 2)), ["Â₁", "Â₂", "Â₃"]);
  assert.equal(drawn(plotLayers(problem, { role: "level" })).marks().length, 5 * 2);
});

Deno.test("the arcs that a cut pays for stand out, and so do those that it should not cut", () => {
  const cut = (potential: number[], color: string) =>
    drawn(plotLayers(problem, { side: cutFromPotential(reduction, potential) })).marks().filter(({ style }) =>
      style.stroke === color
    ).map(({ title }) => title);
  assert.deepEqual([cut(best, ACCENT), cut(best, INK)], [["⊤¹ → c²"], []]);
  assert.deepEqual(cut([3, 1, 3, 1, 0], INK), ["c² → a²", "c³ → a³"]);
});

Deno.test("many vertices are drawn as dots, with their names under the columns", () => {
  const long = potentialProblem(minCuts(path(30)), { k: 3 });
  const figure = plotLayers(long);
  assert.equal(drawn(figure).marks().length, maxFlowReduction(long).arcs.length);
  assert.ok(long.labels.every((label) => drawn(figure).texts.includes(label)));
  assert.equal(drawn(figure).width, 800);
});

Deno.test("δ and H are drawn for every potential, and agree", () => {
  const titles = drawn(plotCutFunction(problem)).titles();
  assert.equal(new Set(titles).size, 20); // The ways to choose three falling values from four.
  assert.ok(titles.includes("2,2,1: H = 1, δ(X) = 1") && titles.includes("0,0,0: H = 6, δ(X) = 6"));
  const priced = potentialProblem(space, { k: 6, cost: ({ to }) => to === "b" ? -3 : 0 });
  assert.match(plotCutFunction(priced).title, /^δ\(X\) − \d+ = H\(p\) for 84 of 84 potentials/);
});

Deno.test("of too many potentials, a sample is drawn", () => {
  const figure = plotCutFunction(potentialProblem(minCuts(path(8)), { k: 7 }));
  assert.equal(figure.title, "δ(X) = H(p) for 1,000 of 1,000 potentials");
  assert.equal(new Set(drawn(figure).titles()).size, 1000);
  assert.match(figure.caption, /a sample/);
});

Deno.test("the landscape crosses out the levels that break the order", () => {
  const { titles, texts, legend } = drawn(plotCutLandscape(problem, best, ["a", "c"]));
  assert.equal(texts.filter((text) => text === "×").length, 16 - 6); // It needs 1 = p(b) ≤ p(a) ≤ p(c).
  assert.deepEqual(titles(/: [0-4]$/).map((title) => title.match(/\d/g)!.join("")), [
    "112",
    "122",
    "134",
    "221",
    "233",
    "334",
  ]);
  assert.deepEqual(legend.slice(0, 2), ["least: 1", "greatest: 4"]);
});

Deno.test("large or ill-put requests are refused with the reason", () => {
  const long = potentialProblem(minCuts(path(55)), { k: 8 });
  const tall = potentialProblem(space, { k: 100_000 });
  assertRefused(() => plotLayers(long), /more than 50 vertices; take a smaller problem/);
  assertRefused(() => plotLayers(tall), /more than 8 levels/);
  assertRefused(() => plotLayers(problem, { role: misused("A1") }), /role is "A1", need one of "level"/);
  assertRefused(() => plotCutFunction(tall), /more than 20 levels; plotCutLandscape/);
  assertRefused(() => plotCutLandscape(tall, [100_000, 0, 0, 0, 0], ["a", "c"]), /more than 20 levels/);
  assertRefused(
    () => plotCutLandscape(problem, best, ["a", "cc"]),
    /"cc" is not a vertex of the problem; did you mean "c"/,
  );
  assertRefused(() => plotCutLandscape(problem, best, ["a", "a"]), /need two different labels/);
});

Deno.test("one kind of arc, drawn alone, gives its own share of δ", () => {
  const side = cutFromPotential(reduction, [3, 1, 3, 1, 0]);
  const shareOf = (role: "level" | "order" | "cost") =>
    Number(/add (\d+) to δ/.exec(plotLayers(problem, { side, role }).caption)![1]);
  assert.deepEqual([shareOf("level"), shareOf("order"), shareOf("cost")], [0, 2 * reduction.bigM, 2]);
});
