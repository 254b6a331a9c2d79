import assert from "node:assert/strict";
import { type Pair, slopeRequirements } from "../../mod.ts";
import {
  ask,
  csvOf,
  describeMargin,
  fieldsFor,
  gapOf,
  keyOf,
  nameOf,
  namerOf,
  sentencesOf,
} from "../../lib/ask/mod.ts";
import type { Input, Request } from "../../lib/ask/mod.ts";
import { forSeeds } from "../support/chance.ts";

const arc = (ends: string, capacity: number) => ({ from: ends[0], to: ends[1], capacity });
const PATH = { network: { arcs: [arc("sa", 30), arc("ab", 20), arc("bt", 25)], source: "s", sink: "t" } };
const CROSSED = { market: { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } } };
const TIED = { market: { left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } } };
const WORKS = { closure: { values: { dam: 9, road: -4, park: -1 }, requires: [["dam", "road"]] } };

/** Ore worth 9 and 4 under a bench of waste and air, in a model that is numbered from 1. */
const PIT: Input = {
  closure: { values: [9, -5, 4, -1, 0, -2], requires: { ...slopeRequirements({ size: [3, 1, 2], slope: 45 }) } },
  grid: [3, 1, 2],
  axes: [[1, 2, 3], [1], [1, 2]],
};

const words = (input: Input, request: Request) => sentencesOf(ask(input, request)).map(({ text }) => text).join(" ");

Deno.test("whatever the question, the best is the cheapest minimal cut that meets the conditions", () =>
  forSeeds(60, (chance) => {
    const arcs = "sa sb ab ac bc bt ct".split(" ").map((ends) => arc(ends, chance.pick([1, 2, 3, 5])));
    function cuts(set: number[]): boolean {
      const reached = new Set(["s"]);
      for (const [a, { from, to }] of arcs.entries()) if (reached.has(from) && !set.includes(a)) reached.add(to);
      return !reached.has("t");
    }
    const all = [...arcs.keys()];
    const minimal = Array.from({ length: 2 ** all.length }, (_, bits) => all.filter((a) => bits >> a & 1))
      .filter((set) => cuts(set) && set.every((a) => !cuts(set.filter((b) => b !== a))));
    const least = (sets: number[][]) => Math.min(...sets.map((set) => set.reduce((x, a) => x + arcs[a].capacity, 0)));

    const forbidden = chance.pick(all);
    const required = chance.pick([[], [chance.pick(all)]]);
    const meets = (set: unknown[]) => !set.includes(forbidden) && required.every((a) => set.includes(a));
    const best = least(minimal.filter(meets));
    const input = { network: { arcs, source: "s", sink: "t" } };
    const conditions = {
      forbid: [{ index: forbidden }],
      require: required.map((a) => `${arcs[a].from},${arcs[a].to}`),
    };
    for (const question of [{}, { k: 3 }, { k: 2, effort: 1 }, { k: 2, within: 0.5 }, { slack: 1, margins: true }]) {
      const request = { ...conditions, ...question };
      if (best === Infinity) {
        assert.throws(() => ask(input, request), { code: "infeasible" });
        continue;
      }
      const answer = ask(input, request);
      assert.deepEqual([answer.best, answer.unrestrictedBest], [best, least(minimal)]);
      assert.ok(answer.solutions.every((cut) => meets(cut.map(keyOf))));
      if (answer.margins) assert.equal(answer.margins.best, best);
    }
  }));

Deno.test("input and answer are plain data, and the request with its defaults asks the same again", () => {
  const requests = [{}, { k: 2, count: true }, { k: 2, within: 0.5, margins: true }, { k: 2, price: 1 }];
  const cases = [PATH, CROSSED, WORKS, PIT].flatMap((input) => requests.map((request) => ({ input, request })));
  for (const { input, request } of [...cases, { input: TIED, request: { k: 2, fewerPlaced: 1 } }]) {
    const answer = ask(input, request);
    const again = ask(structuredClone(input), JSON.parse(JSON.stringify(answer.request)));
    assert.deepEqual(structuredClone(again), structuredClone(answer));
    assert.deepEqual(sentencesOf(structuredClone(answer)), sentencesOf(answer));
  }
});

Deno.test("a field is refused unless the question takes it", () => {
  const questions = [
    ["diverse", { k: 2 }],
    ["alternatives", { k: 2, within: 0.5 }],
    ["tradeOff", { k: 2, price: 1 }],
    ["alternativesWithTies", { k: 2, ties: "best" }],
    ["blockingPairs", { check: [[]] }],
  ] as const;
  const extras: Request = { count: true, curve: true, seed: 2, method: "max-flow", goal: "left", worstRank: 2 };
  for (const [question, request] of questions) {
    for (const [field, value] of Object.entries(extras)) {
      const asking = () => ask(CROSSED, { ...request, [field]: value }).question;
      if (fieldsFor("matchings", question).includes(field as keyof Request)) assert.equal(asking(), question);
      else assert.throws(asking, { code: "unknown-option", option: field });
    }
  }
  assert.throws(() => ask(PATH, { goal: "left" }), { code: "unknown-option", option: "goal" });
  assert.throws(() => ask(PATH, { keepbest: true } as Request), /did you mean "keepBest"/);
  assert.throws(() => ask(PATH, { forbid: "a,b" as never }), { option: "forbid" });
  assert.throws(() => ask(PATH.network as never), /need what a reader gives/);
  assert.throws(() => ask(TIED, { within: 0.1, margins: true }), /--margins where lists have ties/);
});

Deno.test("a search with no budget says so", () => {
  const { question, notes } = ask(PATH, { k: 2, effort: 2 });
  assert.equal(question, "alternatives");
  assert.match(notes[0].text, /^With no budget, different solutions are sought among the best/);
});

Deno.test("an error says which entry is at fault", () => {
  const fault = { code: "unknown-name", option: "forbid", index: 1, value: "b,q" };
  assert.throws(() => ask(PATH, { forbid: ["s,a", "b,q"] }), fault);
  assert.throws(() => ask(CROSSED, { without: ["a", "q"] }), { option: "without", index: 1 });
  assert.throws(() => ask(PATH, { source: ["q"] }), { code: "unknown-name", option: "source", index: 0 });
  assert.throws(() => ask(PATH, { sink: [] }), { option: "sink" });
  assert.throws(() => ask(PATH, { k: 2 }, { timeLimit: 0 }), { name: "TimeLimitError" });
});

Deno.test("a request's terminals replace the input's, and a zone that is none is closed", () => {
  assert.equal(ask(PATH, { source: ["b"] }).best, 25);
  const network = { arcs: [...PATH.network.arcs, arc("sz", 7), arc("zt", 8)], source: [], sink: [] };
  assert.equal(ask({ network, zones: ["z"] }, { source: ["s"], sink: ["t"] }).best, 20);
  assert.equal(ask({ network, zones: ["z"] }, { source: ["s", "z"], sink: ["t"] }).best, 28);

  const costed = { ...PATH, vertexCosts: new Map([["a", 3], ["b", 2]]) };
  assert.equal(ask(costed, { cutVertices: true }).best, 2);
  assert.throws(() => ask(costed, { cutVertices: true, source: ["a"] }), /s has no cost/);
});

Deno.test("given solutions come back with their values, and say whether they break a condition", () => {
  const figures = (input: Input, request: Request) =>
    ask(input, request).given.map(({ value, breaks }) => [value, breaks]);
  const budget = { k: 1, slack: 99 };
  assert.deepEqual(figures(PATH, { ...budget, forbid: ["a,b"], given: [[{ index: 1 }], ["b,t"]] }), [[20, true], [
    25,
    false,
  ]]);
  const bonded = { closure: { ...WORKS.closure, bonds: [["dam", "park", 0.5]] } };
  assert.deepEqual(figures(bonded, { ...budget, require: ["park"], given: [["dam", "road"]] }), [[4.5, true]]);
  const matching = [{ left: "a", right: "x" }, { left: "b", right: "y" }];
  assert.deepEqual(figures(CROSSED, { ...budget, given: [matching] }), [[6, false]]);
  assert.deepEqual(figures(CROSSED, { ...budget, goal: "right", given: [matching] }), [[4, false]]);
});

Deno.test("conditions on a market say what they cost, with ties too", () => {
  const answer = ask(CROSSED, { goal: "right", worstRank: 1 });
  assert.deepEqual([answer.best, answer.unrestrictedBest], [4, 2]);
  assert.equal(gapOf(answer, 4), "the best allowed, 100% above the best of all");
  assert.match(words(TIED, { require: ["a,x"] }), /best places 1 of 2 .* Without the conditions, .* places 2 of 2/);
});

Deno.test("ties that are broken in file order keep the ranks that were written", () => {
  const market = { left: { a: [["x", "y"]], b: ["x"] }, right: { x: ["b", "a"], y: ["a"] } };
  assert.match(csvOf({ market }, ask({ market }, { ties: "order" })), /\na,y,1\n/);
});

Deno.test("pits are compared by their ore, and count it and their waste", () => {
  const { values, ore, waste, terms, optimum } = ask(PIT, { k: 4, slack: 99 });
  assert.deepEqual([values, ore, waste], [[10, 8, 2, 0], [2, 1, 1, 0], [2, 1, 1, 0]]);
  assert.deepEqual([terms.unit[1], optimum], ["blocks of ore", [0, 2, 3, 4, 5]]);
  assert.equal(ask(PIT, { forbid: ["3,1,2"] }).best, 8);
  assert.deepEqual(ask(PIT, { require: ["2,1,1"] }).ore, [3]); // What is required counts as ore.
  const atOdds = { require: ["3,1,1"], forbid: ["3,1,2"] };
  assert.throws(() => ask(PIT, atOdds), /requiring \(3, 1, 1\) and forbidding \(3, 1, 2\)/);
  assert.deepEqual([namerOf(PIT)(5), nameOf(PIT, 5)], ["(3, 1, 2)", "3,1,2"]);

  const listed: Input = { closure: { values: [9, 3, -1, -1], requires: [[1, 2]] }, format: "minelib" };
  assert.match(words(listed, { k: 2, slack: 3 }), /differ in at least 1 block of ore/);
});

Deno.test("an input's weights are what solutions are compared by", () => {
  const weighted = { ...WORKS, weights: new Map([["park", 7]]) };
  assert.match(words(weighted, { k: 2, slack: 1 }), /differ in at least 7 units of weight/);
  assert.match(words(weighted, { k: 2, price: 0.5 }), /differ in 7 units of weight/);
  assert.throws(() => ask({ ...TIED, weights: new Map() }), { code: "unsupported" });
});

Deno.test("each element's margin can be put in words", () => {
  const answer = ask(WORKS, { slack: 2, margins: true });
  assert.equal(describeMargin(answer, "dam"), "In every set within the budget");
  assert.equal(describeMargin(answer, "park"), "Including it costs 20%");
  assert.equal(describeMargin(ask(WORKS, { slack: 0, margins: true }), "park"), "In no set within the budget");
  assert.equal(describeMargin(ask(WORKS, { slack: 5, margins: true }), "dam"), "Avoiding it costs 100%");
});

Deno.test("an answer shows its sentences in Jupyter", () => {
  const shown = Reflect.get(ask(PATH, { k: 2, within: 0.25 }), Symbol.for("Jupyter.display"))();
  assert.match(shown["text/plain"], /^2 cuts within 25% of the best.*\n.*proven best/);
});

Deno.test("best cuts that form no lattice are searched, and the answer says so", () => {
  const arcs = "ab sa sb at bt".split(" ").map((ends) => arc(ends, 1));
  const input = { network: { arcs, source: "s", sink: "t", undirected: true } };
  const { question, values, notes } = ask(input, { k: 2, require: ["a,b"] });
  assert.deepEqual([question, values], ["alternatives", [3, 3]]);
  assert.match(notes[0].text, /form no lattice/);
  assert.throws(() => ask(input, { count: true, require: ["a,b"] }), { code: "unsupported" });
  const { result } = ask(input, { unique: true, require: ["a,b"] });
  assert.equal("unique" in result && result.unique, false);
});

Deno.test("vertices are weighed by their costs, and by nothing else", () => {
  const costed = { ...PATH, vertexCosts: new Map([["a", 3], ["b", 3]]) };
  assert.match(words(costed, { k: 2, cutVertices: true, compareBy: "cost" }), /Diversity 6 .*in units of cost/);
  assert.throws(() => ask(PATH, { cutVertices: true, compareBy: "cost" }), { option: "compareBy" });
  assert.throws(() => ask(PATH, { cutVertices: true, forbidBoth: ["a,b"] }), { option: "forbidBoth" });
});

Deno.test("lecturers' ties are broken in file order too", () => {
  const market = {
    students: { a: [["x", "y"]], b: ["x"] },
    projects: { x: { lecturer: "t" }, y: { lecturer: "t" } },
    lecturers: { t: { prefers: [["a", "b"]] } },
  };
  assert.deepEqual(ask({ market }, { ties: "order" }).solutions, [[{ left: "a", right: "x" }]]);
  assert.equal(ask({ market }).solutions[0].length, 2);
});

Deno.test("a repair may be asked to differ from a given matching", () => {
  const pairs = Array.from({ length: 25 }, (_, i) => [2 * i, 2 * i + 1]).flatMap(([a, b]) => [[a, b], [b, a]]);
  const market = {
    left: Object.fromEntries(pairs.map(([a, b]) => [`s${a}`, [`p${a}`, `p${b}`]])),
    right: Object.fromEntries(pairs.map(([a, b]) => [`p${a}`, [`s${b}`, `s${a}`]])),
  };
  const [like, other] = ask({ market }, { k: 2 }).solutions as Pair[][];
  const answer = ask({ market }, { like, given: [other] });
  assert.deepEqual(answer.solutions.map((matching) => matching.map(keyOf).sort()), [like.map(keyOf).sort()]);
});

Deno.test("one arc can be forbidden in both directions", () => {
  const network = { ...PATH.network, arcs: [...PATH.network.arcs, arc("ba", 20)] };
  assert.equal(ask({ network }, { forbidBoth: [{ index: 3 }] }).best, 25);
  assert.equal(ask({ network }, { forbid: [{ index: 3 }] }).best, 20);
});

Deno.test("matchings to start from reach the tied search", () => {
  assert.throws(() => ask(TIED, { start: [7 as never] }), /start/);
});

Deno.test("earlier solutions are named as conditions are", () => {
  const givenBy = (input: Input, request: Request) => ask(input, request).given[0].solution;
  assert.deepEqual(givenBy(PIT, { given: [["1,1,1", "1,1,2", "2,1,2"]] }), [0, 3, 4]);
  assert.deepEqual(givenBy(CROSSED, { given: [["a,x", "b->y"]] }), [{ left: "a", right: "x" }, {
    left: "b",
    right: "y",
  }]);
  assert.deepEqual(givenBy({ ...PATH, labels: new Map([["a", "Mill"]]) }, { cutVertices: true, given: [["Mill"]] }), [
    "a",
  ]);
  assert.throws(() => ask(WORKS, { given: [[], ["dame"]] }), { code: "unknown-name", option: "given", index: 1 });
});

Deno.test("no part of an input or a request is passed over", () => {
  assert.throws(() => ask({ ...PATH, ...WORKS }), { name: "InputError" });
  assert.throws(() => ask(PATH, { cutVertices: "no" as never }), { option: "cutVertices" });
  for (const forbid of ["1-3,1,1", "1x,1,1", "1,,1"]) {
    assert.throws(() => ask(PIT, { forbid: [forbid] }), { code: "unknown-name", option: "forbid" });
  }
  assert.throws(() => ask(PATH, { forbid: [{ index: 0, from: "a", to: "b" }] }), { code: "unknown-name" });
});

const PLACES = ["(0, 0)", "(1, 0)", "(2, 0.5)", "(3, 0)"];
const MAP = {
  network: { arcs: [0, 1, 2].map((i) => ({ from: PLACES[i], to: PLACES[i + 1] })), source: PLACES[0], sink: PLACES[3] },
  roadNames: ["Quay", "Quay", "Mill Lane"],
};

Deno.test("an element can be named as it is shown", () => {
  const labelled = { ...PATH, roadNames: ["Gate", "", "Gate"], labels: new Map([["a", "Mill"], ["b", "Mill"]]) };
  const undirected = { ...MAP, network: { ...MAP.network, undirected: true } };
  for (const input of [MAP, labelled, undirected, PIT, CROSSED]) {
    for (const cutVertices of "network" in input ? [false, true] : [false]) {
      const [element] = ask(input, { cutVertices }).solutions[0];
      const { conditions } = ask(input, { cutVertices, require: [namerOf(input)(element)] });
      assert.deepEqual(conditions[0].elements, [element]);
    }
  }
  assert.equal(namerOf(MAP)(PLACES[2]), "Quay / Mill Lane (2, 0.5)");
});

Deno.test("a road from the source to the sink cannot be forbidden whole, but a stretch of it can", () => {
  const input = { ...MAP, roadNames: ["Quay", "Quay", "Quay"] };
  const options = { forbid: ["Quay (0, 0) → (1, 0)"] };
  const fixes = [{ options, when: "or any other stretch, in its place" }];
  assert.throws(() => ask(input, { forbid: ["Quay"] }), { code: "infeasible", option: "forbid", index: 0, fixes });
  assert.deepEqual(ask(input, options).solutions[0].map(keyOf), [1]);
});
