import assert from "node:assert/strict";
import { SOLUTION_COLORS } from "../../../lib/plot/drawing/colors.ts";
import { plotLattice } from "../../../lib/plot/mod.ts";
import { minCuts, stableMatchings } from "../../../mod.ts";
import { circularMarket, networkOf, space } from "../cases.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

Deno.test("solutions rise as their ideals grow", () => {
  const { text } = drawn(plotLattice(space));
  const heights = ["s → a, s → c", "s → a, c → t", "a → b, c → t", "b → t, c → t"].map((cut) => text(cut).origin[1]);
  assert.deepEqual(heights, [...new Set(heights)].sort((a, b) => b - a));
});

Deno.test("a dead end does not repeat a solution", () => {
  assert.equal(plotLattice(minCuts(networkOf("sa at bt bc"))).title, "The lattice of 2 solutions");
});

Deno.test("chosen solutions are coloured, and a repeated one once", () => {
  const solution = space.solutionOf(["c"]);
  const figure = plotLattice(space, { solutions: [solution, solution] });
  assert.deepEqual(drawn(figure).spots, [SOLUTION_COLORS[0]]);
  assert.deepEqual(drawn(figure).legend, ["Solution 1 = Solution 2"]);
});

Deno.test("long solutions go by their ideals, or by a label of your own", () => {
  const matchings = stableMatchings(circularMarket(4));
  assert.deepEqual(drawn(plotLattice(matchings)).texts.slice(1, -1).sort(), ["ρ1", "ρ2", "ρ3", "∅"]);
  assert.ok(drawn(plotLattice(matchings, { label: ([first]) => `${first.right}!` })).texts.includes("p3!"));
});

Deno.test("2⁸⁰ solutions are refused without being listed", () => {
  const arcs = Array.from({ length: 80 }, (_, v) => [{ from: "s", to: v }, { from: v, to: "t" }]).flat();
  assertRefused(() => plotLattice(minCuts({ arcs, source: "s", sink: "t" })), /more than 100 solutions; plotPoset/);
  assertRefused(() => plotLattice(space, { label: misused("name") }), /label is "name", need a function/);
});
