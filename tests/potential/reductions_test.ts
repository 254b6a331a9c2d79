import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { anyCase } from "../support/cases.ts";
import { bad, type Chance, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { subsets } from "../support/definitions.ts";
import { network, path } from "../support/inputs.ts";
import { METHODS, question, tidy } from "../support/questions.ts";

function draw(chance: Chance) {
  const made = anyCase(chance);
  const asked = question(chance, made);
  const problem = kd.potentialProblem(made.space, asked.options);
  const ideals = [...made.space.poset.ideals()];
  const chosen = upTo(problem.k).map(() => chance.pick(ideals));
  const counts = made.space.poset.items.map((item) => chosen.filter((ideal) => ideal.includes(item)).length);
  const solutionsOf = (sets: kd.Id[][]) => sets.map((ideal) => made.space.solutionOf(ideal).map(made.keyOf));
  return { ...made, ...asked, problem, chosen, potential: [problem.k, ...counts, 0], solutionsOf };
}

Deno.test("H measures any k ideals, and their level sets too (Lemma 3.1)", () =>
  forSeeds(400, (chance) => {
    const { space, problem, potential, chosen, objective, solutionsOf } = draw(chance);
    const value = tidy(problem.offset - problem.scale * kd.potentialCost(problem, potential));
    assert.equal(objective(solutionsOf(chosen)), value);
    assert.equal(objective(solutionsOf(kd.levelSets(space, potential))), value);
  }));

Deno.test("every route through the public steps ends at a minimum potential (Lemmas 4.1 and 4.3)", () =>
  forSeeds(300, (chance) => {
    const { problem, best } = draw(chance);
    const cheap = kd.minCostFlowReduction(problem);
    const layered = kd.maxFlowReduction(problem);
    const potentials = [
      kd.potentialFromFlow(cheap, kd.minCostFlow(cheap).flow),
      kd.potentialFromCut(layered, kd.maxFlow(layered).sourceSide),
      ...METHODS.map((method) => kd.minimumPotential(JSON.parse(JSON.stringify(problem)), { method }).potential),
    ];
    for (const p of potentials) {
      assert.equal(tidy(problem.offset - problem.scale * kd.potentialCost(problem, p)), best());
    }
  }));

Deno.test("a cheapest flow that fills every arc into a vertex still gives a minimum potential", () =>
  forSeeds(100, (chance) => {
    const { problem } = draw(chance);
    const cheap = kd.minCostFlowReduction(problem);
    const favoured = chance.below(cheap.root);
    // These costs only break ties.
    const arcs = cheap.arcs.map((arc) => ({ ...arc, cost: 1000 * arc.cost - Number(arc.to === favoured) }));
    const potential = kd.potentialFromFlow(cheap, kd.minCostFlow({ ...cheap, arcs }).flow);
    assert.equal(kd.potentialCost(problem, potential), kd.minimumPotential(problem).cost);
  }));

Deno.test("δ(X) = H(p) + constant, and the cut gives the potential back", () =>
  forSeeds(400, (chance) => {
    const { problem, potential } = draw(chance);
    const layered = kd.maxFlowReduction(problem);
    const side = kd.cutFromPotential(layered, potential);
    const capacity = kd.cutCapacity(layered, side);
    assert.equal(capacity, kd.potentialCost(problem, potential) + layered.constant);
    assert.ok(capacity < layered.bigM);
    assert.deepEqual(kd.potentialFromCut(layered, side), potential);
  }));

Deno.test("only the cuts that code a potential cost less than M", () => {
  const layered = kd.maxFlowReduction(kd.potentialProblem(kd.minCuts(path(2)), { k: 3 }));
  const cheap = subsets(upTo(9)).filter((side) => kd.cutCapacity(layered, [layered.source, ...side]) < layered.bigM);
  assert.deepEqual(cheap.map((side) => kd.potentialFromCut(layered, side)).sort(), upTo(4).map((a) => [3, a, 0]));
});

Deno.test("linear terms that dwarf φ cannot pay for breaking the order", () => {
  const problem = kd.potentialProblem(kd.minCuts(path(3)), { k: 3 });
  const codes = upTo(4).flatMap((a) => upTo(a + 1).map((b) => [3, a, b, 0]));
  for (const linear of [[0, 900, -1000, 0], [0, 1000, -900, 0], [0, -1000, -1000, 0], [-5000, 1, -1, 0]]) {
    const tilted = { ...problem, linear };
    const best = Math.min(...codes.map((p) => kd.potentialCost(tilted, p)));
    for (const method of METHODS) assert.equal(kd.minimumPotential(tilted, { method }).cost, best);
    const layered = kd.maxFlowReduction(tilted);
    for (const p of codes) assert.ok(kd.cutCapacity(layered, kd.cutFromPotential(layered, p)) < layered.bigM);
  }
});

Deno.test("the min-cost-flow reduction takes a smaller M where the paper's is too large", () => {
  const problem = kd.potentialProblem(kd.minCuts(path(2)), { k: 100 });
  const heavy = { ...problem, arcs: problem.arcs.map((arc) => ({ ...arc, weight: 2 ** 38 })) };
  assert.deepEqual(kd.minimumPotential(heavy, { method: "min-cost-flow" }).potential, [100, 50, 0]);
});

Deno.test("a reduction of more than ten million arcs is refused before it is built", () => {
  const problem = (length: number, k: number) => kd.potentialProblem(kd.minCuts(path(length)), { k });
  refuses(() => kd.maxFlowReduction(problem(2, 3200)), /max-flow/);
  refuses(() => kd.minCostFlowReduction(problem(1001, 10_000)), /min-cost-flow/);
});

Deno.test("the networks have the arcs that the paper gives them", () => {
  const problem = (measure: kd.Measure, k = 4) => kd.potentialProblem(kd.minCuts(network("sa at")), { k, measure });
  const roles = (arcs: { role: string }[], ...names: string[]) =>
    names.map((name) => sum(arcs.map((arc) => +(arc.role === name))));
  const layered = (measure: kd.Measure) =>
    roles(kd.maxFlowReduction(problem(measure)).arcs, "level", "order", "cost", "linear");
  assert.deepEqual([layered("sum"), layered("cov")], [[9, 16, 12, 0], [9, 16, 6, 0]]);

  const copies = ({ arcs }: kd.MinCostFlowReduction) =>
    arcs.filter(({ arc }) => arc === 0).map((arc) => [arc.cost, arc.capacity]);
  const square = kd.minCostFlowReduction(problem({ phi: (x) => x * x }));
  const M = 2 * 16 + 1;
  assert.deepEqual(copies(square), [[0, M + 1], [1, 2], [2, 2], [3, 2], [4, M - 7]]);
  assert.deepEqual(roles(square.arcs, "range", "anchor"), [2, 2]);
  assert.deepEqual([...square.supply.values()], [-2 * M, -M, 0, 3 * M]);
  assert.deepEqual(copies(kd.minCostFlowReduction(problem({ phi: (x) => 3 * x }, 1))), [[0, 7 + 3], [1, 7 - 3]]);
});

Deno.test("a malformed problem, potential or flow is refused", () => {
  const space = kd.minCuts(path(2));
  const problem = kd.potentialProblem(space, { k: 2 });
  const cheap = kd.minCostFlowReduction(problem);
  const solve = (change: object) => () => kd.minimumPotential({ ...problem, ...change });
  refuses(solve({ phi: [0, 2, 3] }), /not convex at x = 1/);
  refuses(solve({ phi: [0, 0] }), /values from 0 to 2/);
  refuses(solve({ labels: ["⊥"] }), /⊥ and ⊤/);
  refuses(solve({ arcs: problem.arcs.slice(1) }), /on no path from ⊤ to ⊥/);
  refuses(solve({ arcs: [{ from: 1, to: 2, weight: 1, shift: 0 }] }), /arcs\[0\].to is 2/);
  refuses(solve({ arcs: problem.arcs.filter(({ from }) => from !== 1) }), /vertex 1 is on no path/);
  refuses(solve({ arcs: problem.arcs.filter(({ to }) => to !== 1) }), /vertex ⊤ is on no path/);
  refuses(
    solve({ arcs: [{ from: 1, to: 0 }, { from: 2, to: 0 }].map((ends) => ({ ...ends, weight: 1, shift: 0 })) }),
    /vertex 1 is on no path/,
  );
  refuses(solve({ arcs: problem.arcs.map((arc) => ({ ...arc, shift: 1 })) }), /arcs\[0\].shift is 1/);
  refuses(() => kd.potentialCost(problem, [2, 0.5, 0]), /p\(1\) is 0.5, need an integer/);
  assert.equal(kd.potentialCost(problem, [2, 1, 1]), Infinity);
  refuses(() => kd.potentialFromCut(kd.maxFlowReduction(problem), [99]), /a node of the side is 99/);
  refuses(() => kd.potentialFromFlow(cheap, cheap.arcs.map((arc) => arc.capacity + 1)), /flow\[0\] is \d+, need 0 to/);
  refuses(() => kd.potentialCost(problem, [2, 0]), /a number for each of ⊥, 1, ⊤/);
  assert.equal(kd.potentialCost(problem, [1, 1, 0]), Infinity);
  refuses(() => kd.cutFromPotential(kd.maxFlowReduction(problem), [2, 3, 0]), /p\(1\) is 3, need .* 0 to 2/);
  refuses(() => kd.levelSets(space, [2, 3, 0]), /p\(1\) is 3, need an integer from 0 to 2/);
  refuses(() => kd.levelSets(space, bad(undefined)), /need an array/);
  refuses(() => kd.potentialFromFlow(cheap, []), /length is 0/);
  refuses(() => kd.potentialFromFlow(cheap, cheap.arcs.map(() => -1)), /flow\[0\] is -1/);
  refuses(() => kd.potentialFromFlow(cheap, cheap.arcs.map(() => 0)), /does not meet the supply/);
  const dearest = kd.minCostFlow({ ...cheap, arcs: cheap.arcs.map((arc) => ({ ...arc, cost: -arc.cost })) });
  refuses(() => kd.potentialFromFlow(cheap, dearest.flow), /not a cheapest flow/);
});

Deno.test("a problem whose sums would not be exact is refused", () => {
  const problem = kd.potentialProblem(kd.minCuts(path(2)), { k: 3 });
  const weighing = (weight: number) => ({ ...problem, arcs: problem.arcs.map((arc) => ({ ...arc, weight })) });
  refuses(() => kd.maxFlowReduction(weighing(2 ** 51)), /Cannot read the k-potential problem: sums may reach/);
  refuses(() => kd.maxFlowReduction(weighing(2 ** 50 - 1)), /Cannot build the max-flow reduction/);
  refuses(() => kd.minCostFlowReduction(weighing(2 ** 49)), /Cannot build the min-cost-flow reduction/);
  refuses(() => kd.potentialCost({ ...problem, linear: [0, 2 ** 52 - 99, 0] }, [3, 3, 0]), /Cannot evaluate H/);
  assert.equal(kd.minimumPotential(weighing(2 ** 49)).cost, 2 ** 49);
});
