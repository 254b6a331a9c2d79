/** What must hold of all the figures, on random instances with awkward names. */
import assert from "node:assert/strict";
import { seededRandom, shuffle } from "../../lib/base/random.ts";
import * as plot from "../../lib/plot/mod.ts";
import * as kd from "../../mod.ts";
import { assertLegible, bundleOf, drawn } from "./drawn.ts";

/** Every figure of a random network and a random market, whose members get their names from `name`. */
function everyFigure(seed: number, name: (i: number) => string, options: plot.FigureOptions = {}): plot.Figure[] {
  const random = seededRandom(seed);
  const k = 1 + random(5);
  const capacity = 1 + 1000 * random(2);
  const [source, sink] = [name(0), name(1)];
  const lanes = [[2, 3], [4], [5, 6]].slice(0, 2 + random(2)).map((stops) => [source, ...stops.map(name), sink]);
  const arcs = lanes.flatMap((lane) => lane.slice(1).map((to, i) => ({ from: lane[i], to, capacity })));
  arcs.push({ from: name(2 + random(2)), to: name(4), capacity });
  const network = { arcs, source, sink };
  const space = kd.minCuts(network);
  const { flow } = kd.maxFlow(network);
  const goal = { k, measure: random(2) ? "sum" : "cov", weight: () => 1 + random(3) } as const;
  const problem = kd.potentialProblem(space, goal);
  const { potential, flow: certificate } = kd.minimumPotential(problem);
  const { solutions } = kd.diverse(space, goal);
  const cheapest = kd.minCostFlow(kd.minCostFlowReduction(problem)).flow;

  const [left, right] = [0, 5].map((start) => [0, 1, 2, 3, 4].map((i) => name(start + i)));
  const lists = (own: string[], other: string[]) => new Map(own.map((id) => [id, shuffle([...other], random)]));
  const market = { left: lists(left, right), right: lists(right, left) };
  const matchings = kd.stableMatchings(market);
  const named = { ...options, names: left };
  const line = { type: "LineString", coordinates: [[0, 0], [1, 1]] };
  return [
    plot.plotNetwork(network, options),
    plot.plotCuts(network, solutions, named),
    plot.plotCuts(network, solutions, { ...named, overlay: true }),
    plot.plotFlow(network, flow, options),
    plot.plotResidual(network, flow, { ...options, blocks: space.blocks }),
    plot.plotCutChain(network, space.poset.items, options),
    plot.plotMap({ land: line, shapeOf: () => line, regions: [{ name: source, shape: line }] }, solutions, named),
    plot.plotMatchings(market, kd.diverse(matchings, { k }).solutions, named),
    plot.plotMatchings(market, kd.diverse(matchings, { k }).solutions, { ...named, view: "ranks" }),
    plot.plotRotations(market, matchings.rotations, options),
    plot.plotPoset(space, { ...options, elements: true, ideal: space.idealOf(solutions[0]) }),
    plot.plotLattice(space, { ...named, solutions }),
    plot.plotPotential(problem, potential, options),
    plot.plotLevelSets(problem, potential, options),
    plot.plotTensions(problem, potential, { ...options, space }),
    plot.plotCertificate(problem, potential, certificate, options),
    plot.plotBreakpoints(problem, options),
    plot.plotBundles(problem, cheapest, options),
    plot.plotShortestPaths(problem, cheapest, options),
    plot.plotLayers(problem, { ...options, side: kd.maxFlow(kd.maxFlowReduction(problem)).sourceSide }),
    plot.plotCutFunction(kd.potentialProblem(space, { k: 2 }), options),
    plot.plotCutLandscape(problem, potential, problem.labels.slice(1, 3), options),
    plot.plotMultiplicities(solutions, { ...named, space }),
    plot.plotDistances(solutions, named),
    plot.plotDiversityCurve({ [source]: kd.diversityCurve(space, { maxK: k }) }, options),
    plot.plotLines({ [source]: [[1, 2], [3, 4]] }, { ...options, x: source, y: sink }),
  ];
}

Deno.test("no text is clipped or runs into other text", () => {
  const namings = [
    (i: number) => `v${i}`,
    (i: number) => `${i} Westmoorland Water Works, main gate`,
    (i: number) => `${i}番目の交差点`,
  ];
  for (let seed = 0; seed < 6; seed++) {
    everyFigure(seed, namings[seed % 3], seed < 3 ? {} : { width: 420 }).forEach(assertLegible);
  }
});

Deno.test("names stay text, whatever is in them", () => {
  const awkward = [
    "<script>",
    '"/><a b="',
    "&amp;",
    "]]>\u0000",
    "\ud800'",
    "a\nb",
    "__proto__",
    "-->",
    "}; x",
    "<img>",
  ];
  const known = ["svg", "title", "g", "rect", "path", "text", "line", "circle"];
  for (const figure of everyFigure(1, (i) => awkward[i], { caption: "</text><script>&" })) {
    const { all, texts } = drawn(figure);
    assert.deepEqual(all.filter(({ name }) => !known.includes(name)), []);
    assert.equal(texts.at(-1), "</text><script>&");
    assert.match(bundleOf(figure)["text/html"], /^<img src="[^"<>]*" alt="[^"<>]*" style="[^"]*">$/);
  }
  const { texts } = drawn(everyFigure(1, (i) => awkward[i])[0]);
  for (const name of ["<script>", '"/><a b="', "&amp;", "]]>\ufffd", "\ufffd'"]) assert.ok(texts.includes(name), name);
});

Deno.test("every figure has a title and a caption, and takes the width that is asked for", () => {
  for (const figure of everyFigure(2, (i) => `v${i}`, { width: 1000 })) {
    assert.ok(figure.title && figure.caption, figure.title);
    assert.equal(drawn(figure).width, 1000);
  }
});
