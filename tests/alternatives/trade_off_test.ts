import assert from "node:assert/strict";
import { closureProblem, cutProblem, minCuts, restrict, tradeOff, verify, withCost } from "../../mod.ts";
import { bad, type Chance, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { multisets } from "../support/definitions.ts";
import { mesh, network } from "../support/inputs.ts";
import {
  anyProblem,
  comparison,
  lookUp,
  lossOf,
  type ProblemCase,
  PROBLEMS,
  type Valued,
} from "../support/problems.ts";
import { tidy } from "../support/questions.ts";

/** Random options, and what a choice scores and costs under them. */
function terms(made: ProblemCase, chance: Chance) {
  const { options, pairsOf } = comparison(made, chance);
  const k = chance.between(1, made.solutions.length > 12 ? 2 : 4);
  const price = chance.pick([0, 0.1, 0.5, 1, 2, 3, 100]);
  const score = (chosen: Valued[]) => tidy(sum(pairsOf(chosen)));
  const cost = (chosen: Valued[]) =>
    tidy(sum(chosen.map(({ value }) => lossOf(made, value))) + (made.isCut ? price : -price) * score(chosen));
  const least = Math.min(...[...multisets(made.solutions, k)].map(cost));
  return { options: { ...options, k, price, spread: chance.oneIn(2) }, score, cost, least };
}

const throughJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

for (const [kind, make] of Object.entries(PROBLEMS)) {
  Deno.test(`${kind}: a trade-off costs the least of any k solutions, and verifies after JSON`, () =>
    forSeeds(250, (chance) => {
      const made = make(chance);
      const { options, score, cost, least } = terms(made, chance);
      let result;
      try {
        result = tradeOff(made.problem, options);
      } catch (error) {
        assert.ok(made.requiresOfCut, `${error}`);
        return assert.match(`${error}`, /do not all need it/);
      }
      const chosen = lookUp(made, result.solutions);
      assert.deepEqual(
        [result.values, result.best, result.score, result.cost, result.distinct],
        [chosen.map(({ value }) => value), made.solutions[0].value, score(chosen), cost(chosen), new Set(chosen).size],
      );
      // All the cuts cross a required edge the same way, and brute force knows nothing of that.
      if (!made.requiresOfCut) assert.equal(result.cost, least);
      assert.ok(verify(made.problem, options, throughJson(result)));
    }));
}

Deno.test("any k solutions with honest figures verify exactly when they cost the least", () =>
  forSeeds(800, (chance) => {
    const made = anyProblem(chance);
    if (made.requiresOfCut) return;
    const { options, score, cost, least } = terms(made, chance);
    const chosen = upTo(options.k).map(() => chance.pick(made.solutions.slice(0, 4)));
    const claim = {
      ...tradeOff(made.problem, options),
      solutions: chosen.map(({ keys }) => keys.map(made.elementOf)),
      values: chosen.map(({ value }) => value),
      score: score(chosen),
      cost: cost(chosen),
      distinct: new Set(chosen).size,
    };
    if (claim.cost === least) assert.ok(verify(made.problem, options, claim));
    else refuses(() => verify(made.problem, options, claim), /not optimal|does not prove/);
  }));

Deno.test("spreading never makes the worst solution worse", () =>
  forSeeds(500, (chance) => {
    const made = chance.pick([PROBLEMS.cuts, PROBLEMS.vertexCuts, PROBLEMS.spacesWithCost])(chance);
    const options = { k: chance.between(2, 5), price: chance.pick([1, 2, 5]) };
    const worst = (spread: boolean) => Math.max(...tradeOff(made.problem, { ...options, spread }).values);
    assert.ok(worst(true) <= worst(false));
  }));

Deno.test("the potential counts the solutions that hold each point", () => {
  const problem = closureProblem({ values: { a: 3, b: 1, c: -1, d: -9 } });
  const { potential, solutions } = tradeOff(problem, { k: 3, price: 1 });
  assert.deepEqual(potential, problem.points.map((id) => solutions.filter((set) => set.includes(id)).length));
  assert.deepEqual(potential, [3, 2, 1, 0]);
});

Deno.test("on a large network, vertices that lie on no path keep a potential from 0 to k", () =>
  forSeeds(2, (chance) => {
    const roads = mesh(chance, 60, 30);
    const strays = [{ from: "x", to: "y" }, { from: "s", to: "z" }, { from: "w", to: "t" }];
    const arcs = [...roads.arcs, ...strays].map((arc) => ({ ...arc, capacity: chance.between(1, 30) }));
    const cuts = cutProblem({ ...roads, arcs });
    const options = { k: 2, price: Infinity };
    const result = tradeOff(cuts, options);
    assert.ok(result.potential.every((p) => p >= 0 && p <= 2));
    assert.ok(verify(cuts, options, result));
  }));

Deno.test("at an infinite price, cuts share nothing", () => {
  const cuts = cutProblem(network("sa at", [1, 1000]));
  const options = { k: 2, price: Infinity };
  const result = tradeOff(cuts, options);
  assert.deepEqual([result.values.toSorted(), result.cost], [[1, 1000], 999]);
  assert.ok(verify(cuts, options, throughJson(result)));
  refuses(() => tradeOff(cuts, { k: 3, price: Infinity }), /the most that exist is 2/);
});

Deno.test("each kind of tampering with a trade-off is named", () => {
  const cuts = cutProblem(network("sa ab bt sc ct", [3, 4, 5, 2, 3]));
  const options = { k: 2, price: 2 };
  const result = throughJson(tradeOff(cuts, options));
  const { certificate, solutions: [first, second] } = result;
  const check = (change: object) => () => verify(cuts, options, bad({ ...result, ...change }));
  const noFlow = { from: [], to: [], amount: [] };
  refuses(check({ solutions: [first] }), /1 solutions, and k is 2/);
  refuses(check({ solutions: [first.slice(1), second] }), /solutions\[0\]: it is no cut/);
  refuses(check({ solutions: [[0, 1, 3].map((index) => ({ index })), second] }), /solutions\[0\] is not minimal/);
  refuses(check({ cost: 1 }), /cost is 1, but should be 2/);
  refuses(check({ best: 4 }), /best is 4, but should be 5/);
  refuses(check({ values: [5, 5] }), /values is/);
  refuses(check({ resolution: 1 }), /resolution/);
  refuses(check({ potential: result.potential.map(() => 2) }), /potential|not optimal|does not prove/);
  refuses(check({ certificate: { ...certificate, flow: noFlow } }), /does not prove/);
  refuses(check({ certificate: { ...certificate, bestFlow: noFlow } }), /for the best value/);
  refuses(check({ certificate: { ...certificate, flow: { from: [1], to: [], amount: [] } } }), /three columns/);
  refuses(() => verify(cuts, { k: 2, price: 0.5 }, result), /not optimal|does not prove/);
});

Deno.test("two cuts that cross do not pass for the level sets of their potential", () => {
  // Together they have the sides of an optimal pair, but each also cuts one way between a and b.
  const cuts = cutProblem(network("sa at sb bt ab ba"));
  const options = { k: 2, price: 5 };
  const crossing = [[1, 2, 4], [0, 3, 5]].map((cut) => cut.map((index) => ({ index })));
  const claim = { ...tradeOff(cuts, options), solutions: crossing, values: [3, 3], cost: 2 };
  refuses(() => verify(cuts, options, bad(claim)), /cross an arc in opposite ways/);
});

Deno.test("the empty set does not pass for a solution that is required to hold something", () => {
  const problem = restrict(withCost(minCuts(network("sa ab bt")), () => 1), { require: [{ index: 1 }] });
  const claim = { ...tradeOff(problem, { k: 1, price: 0 }), solutions: [[]] };
  refuses(() => verify(problem, { k: 1, price: 0 }, claim), /lacks an element that is required/);
});

Deno.test("a bad price is refused", () => {
  const closure = closureProblem({ values: [1] });
  refuses(() => tradeOff(closure, { k: 2, price: -1 }), /price is -1, need a number >= 0/);
  refuses(() => tradeOff(closure, { k: 2, price: Infinity }), /need a finite number/);
  refuses(() => tradeOff(closure, bad({ k: 2 })), /price is undefined/);
});
