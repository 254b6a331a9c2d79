import assert from "node:assert/strict";
import { count, matchingProblem, optima, ranked } from "../../../mod.ts";
import { bad, forSeeds, refuses, sum } from "../../support/chance.ts";
import { allStable, KINDS, leftRank, nameOf, rightRank } from "./support.ts";

Deno.test("a matching's value is the total of the ranks that count, in every kind of market", () =>
  forSeeds(150, (chance) => {
    const market = chance.pick(Object.values(KINDS))(chance);
    const goal = chance.pick([undefined, "left", "right"] as const);
    const raters = goal ? [{ left: leftRank, right: rightRank }[goal]] : [leftRank, rightRank];
    const values = new Map(
      allStable(market).map((matching) => [
        nameOf(matching),
        sum(matching.flatMap((pair) => raters.map((rank) => rank(market, pair)))),
      ]),
    );
    const problem = matchingProblem(bad(market), { goal });
    assert.deepEqual(new Map(Array.from(ranked(problem), ({ solution, value }) => [nameOf(solution), value])), values);
    const best = optima(problem);
    assert.equal(best.value, Math.min(...values.values()));
    assert.equal(Number(count(best)), [...values.values()].filter((value) => value === best.value).length);
  }));

Deno.test("a goal must be known, and worstRank applies", () => {
  const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
  refuses(() => matchingProblem(market, { goal: bad("all") }), /goal is "all"/);
  assert.equal(optima(matchingProblem(market, { goal: "right", worstRank: 1 })).value, 4);
});
