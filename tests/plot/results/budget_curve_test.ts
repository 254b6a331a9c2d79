import assert from "node:assert/strict";
import { ACCENT, PAPER } from "../../../lib/plot/drawing/colors.ts";
import { type BudgetPoint, plotBudgetCurve } from "../../../lib/plot/mod.ts";
import { assertLegible, assertRefused, drawn, misused } from "../drawn.ts";

function point(slack: number, score: number, bound: number, count = 3): BudgetPoint {
  const question = { best: -200, measure: "sum", comparedBy: "distance" } as const;
  return { ...question, solutions: Array(count).fill([]), slack, score, bound, optimal: score === bound };
}

Deno.test("each budget has its score and its bound, and only a proven score is filled in", () => {
  const figure = plotBudgetCurve([point(20, 30, 36), point(0, 0, 0, 1), point(10, 12, 12)]);
  const { marks, legend } = drawn(figure);
  assert.deepEqual(marks(/score/).map(({ title, style }) => [title, style.fill]), [
    ["5: score 12, bound 12", ACCENT],
    ["10: score 30, bound 36", PAPER],
  ]);
  assert.equal(marks(/only 1 fit/).length, 1);
  assert.equal(legend.at(-1), "fewer than 3 fit");
  assert.match(figure.caption, /More is better/);
  assertLegible(figure);
});

Deno.test("where the best value is 0, the budget is in the value's units", () => {
  assert.deepEqual(drawn(plotBudgetCurve([{ ...point(7, 2, 2), best: 0 }])).titles(), ["7: score 2, bound 2"]);
});

Deno.test("results of different questions, or of none, are refused", () => {
  assertRefused(() => plotBudgetCurve([]), /need at least one/);
  assertRefused(
    () => plotBudgetCurve([misused({ solutions: [] })]),
    /results\[0\] is .*need a result of `alternatives`/,
  );
  assertRefused(
    () => plotBudgetCurve([point(1, 1, 1), { ...point(2, 2, 2), measure: "closest" }]),
    /results\[1\].measure is .* as in the first/,
  );
});
