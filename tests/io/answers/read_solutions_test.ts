import assert from "node:assert/strict";
import * as fc from "fast-check";
import { InputError } from "../../../mod.ts";
import { cutTable } from "../../../lib/io/answers/cut_table.ts";
import { toWorkbook } from "../../../lib/io/answers/workbook.ts";
import {
  closuresToCsv,
  cutsToCsv,
  cutsToGeoJson,
  matchingsToCsv,
  matchingsToWorkbook,
  readClosure,
  readSolutions,
} from "../../../lib/io/mod.ts";

const arcs = [["s", "a", 2], ["a", "t", 1], ["a", "t", 1.5], ["s", "007", 3], ["007", "t", 3]]
  .map(([from, to, capacity], index) => ({ index, from, to, capacity: Number(capacity) }));
const roads = { network: { arcs, source: "s", sink: "t" } };
const cuts = [[arcs[0], arcs[3]], [arcs[1], arcs[2], arcs[4]]];

const market = {
  left: { ann: ["x", "y"], bob: ["y", "x"], cy: ["x"] },
  right: { x: ["ann", "bob", "cy"], y: ["bob", "ann"] },
};
const matchings = [
  [{ left: "ann", right: "x" }, { left: "bob", right: "y" }],
  [{ left: "ann", right: "y" }, { left: "cy", right: "x" }],
];

async function indices(text: string): Promise<number[][]> {
  return (await readSolutions(text, roads)).solutions.map((cut) => cut.map(({ index }) => index).sort());
}

async function pairs(text: string, input = { market: market as never }, options = {}): Promise<string[]> {
  const { solutions } = await readSolutions(text, input, options);
  return solutions.map((matching) => matching.map(({ left, right }) => `${left}${right}`).join(" "));
}

Deno.test("whatever is written is read back, with no warning", async () => {
  const coordinates = new Map([["s", [0, 0] as [number, number]]]);
  const workbook = await toWorkbook({ Cuts: cutTable(cuts, {}) });
  for (const file of [cutsToCsv(cuts), cutsToGeoJson(cuts, { coordinates }), JSON.stringify(cuts), workbook]) {
    const { solutions, warnings } = await readSolutions(file, roads);
    assert.deepEqual([solutions, warnings], [cuts, []]);
  }
  const tables = [false, true].map((summary) => matchingsToCsv(market, matchings, { summary }));
  for (const file of [...tables, await matchingsToWorkbook(market, matchings)]) {
    const { solutions, warnings } = await readSolutions(file, { market });
    assert.deepEqual([solutions, warnings], [matchings, []]);
  }
  const pit = { closure: { values: Float64Array.of(1, -1, 2, 0) }, grid: [2, 1, 2] };
  assert.deepEqual((await readSolutions(closuresToCsv([[0, 3], []], pit), pit)).solutions, [[0, 3], []]);
});

Deno.test("any names survive the trip through CSV and a workbook", async () => {
  const piece = fc.constantFrom(
    "a",
    "é",
    "1",
    "=",
    "-",
    "+",
    "@",
    "#",
    "%",
    ";",
    ",",
    '"',
    "|",
    "<",
    "(unplaced)",
    "_x0041_",
    "Total",
    "constructor",
    "__proto__",
  );
  const names = fc.uniqueArray(fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("")), {
    minLength: 4,
    maxLength: 4,
    selector: (name) => name.toLowerCase(),
  });
  const survives = fc.asyncProperty(names, async ([a, b, x, y]) => {
    const market = { left: new Map([[a, [x]], [b, [y]]]), right: new Map([[x, [a]], [y, [b]]]) };
    const matching = [{ left: a, right: x }, { left: b, right: y }];
    for (
      const file of [
        matchingsToCsv(market, [matching], { summary: true }),
        await matchingsToWorkbook(market, [matching]),
      ]
    ) {
      const [read] = (await readSolutions(file, { market })).solutions;
      assert.deepEqual(read.map(({ left, right }) => [String(left), String(right)]), [[a, x], [b, y]]);
    }
  });
  await fc.assert(survives, { seed: 1, numRuns: 60 });
});

Deno.test("a table of cuts may be sorted, retitled, marked by hand and saved with semicolons", async () => {
  const text =
    "Cordons for the council\n\nCut 2 (cheap);To;From;Capacity;Cut 1\nx;t;7;3;\n;A;S;2;1,0\nyes;t;a;1,5;0\n0;7;s;3;TRUE\n2;;Total;;2";
  assert.deepEqual(await indices(text), [[1, 2, 4], [0, 3]]);
  assert.deepEqual((await readSolutions(text, roads)).numbers, [2, 1]);
  assert.deepEqual(await indices("from,to\ns,a\ns,007"), [[0, 3]]);
  assert.deepEqual(await indices("s,a\ns,007"), [[0, 3]]);
  assert.deepEqual(await indices("from,to,capacity,cut 1,cut 2\n"), [[], []]);
});

Deno.test("what is passed over or has changed is named", async () => {
  const { summary, warnings } = await readSolutions("from,to,capacity,cut 1,mine\ns,a,9,1,1", roads);
  assert.match(summary, /Not used: the column "mine"/);
  assert.match(warnings[0], /other capacities, which count, for s → a/);
});

Deno.test("a matching may be a person and a partner in each row, either way round", async () => {
  assert.deepEqual(await pairs("ann,x\nbob,y\ncy,"), ["annx boby"]);
  assert.deepEqual(await pairs("Projekt;Notiz;Wer\nX;late;Ann\ny;;bob\nunmatched;;cy"), ["annx boby"]);
  assert.deepEqual(await pairs('[{"left":"ann","right":"x"}]'), ["annx"]);
});

Deno.test("where both sides are numbered, the headings decide, and else the person is first", async () => {
  const lists = { 1: [1, 2, 3], 2: [1, 2, 3], 3: [1, 2, 3] };
  const input = { market: { left: lists, right: lists } as never };
  assert.deepEqual(await pairs("1,2\n2,3\n3,1", input), ["12 23 31"]);
  assert.deepEqual(await pairs("hospital,resident,rank\n1,2,1\n2,3,2\n3,1,3", input), ["21 32 13"]);
  assert.deepEqual(await pairs(",a,b\n0,1,2\n1,2,3\n2,3,1", input), ["12 23 31"]);
  await assert.rejects(pairs("a,b,c\n1,2,1\n2,3,2", input), /could each hold people or partners/);
});

Deno.test("someone who has left is an error, unless departures are expected", async () => {
  const text = "ann,x\nbob,y\ndee,x";
  await assert.rejects(pairs(text), /line 3: .*"dee" is not on the left side/);
  const { solutions, warnings } = await readSolutions(text, { market }, { departures: true });
  assert.deepEqual(solutions[0][2], { left: "dee", right: "x" });
  assert.match(warnings[0], /taken to have left, since "dee"/);
});

Deno.test("an answer to something else is refused with the cause", async () => {
  const cases: [string, object, RegExp, object?][] = [
    ["from,to,cut 1\ns,q,1", roads, /line 2: it does not fit this network: "q" is not a vertex/],
    ["from,to,cut 1\ns,t,1", roads, /no arc leads from "s" to "t"/],
    ["from,to,cut 1\ns,a,maybe", roads, /line 2: "cut 1" is "maybe", need 1 or 0/],
    ["from,to,plan A,plan B\ns,a,1,0", roads, /no heading like "cut 1"/],
    ["name,cut 1\ns,1", roads, /no column "from" or "to"/],
    ["vertex,cut 1\na,1", roads, /need cuts of arcs .or of vertices, with `cutVertices`/],
    [cutsToCsv(cuts), roads, /need cuts of vertices/, { cutVertices: true }],
    [cutsToCsv(cuts), { market }, /it holds cuts, need matchings/],
    [JSON.stringify(cuts), { market }, /need matchings/],
    [JSON.stringify(cuts), { closure: { values: [1] } }, /need closed sets/],
    [matchingsToCsv(market, matchings), roads, /it holds matchings, need cuts/],
    [JSON.stringify(matchings), roads, /need cuts/],
    ["id,set 1\n5,1", { closure: { values: [1] } }, /does not fit this problem: 5 is not an id/],
    ["person,matching 1\np,q\nr,s", { market }, /does not fit this market: "p"/, { departures: true }],
    ["p,q\nr,s", { market }, /no column holds names of this market's left side/],
    ["ann,x\nann,x", { market }, /line 2: "ann – x" is listed twice/],
    ["ann,x\n,y", { market }, /line 2: "y" has no person beside it/],
    ['{"nodes":[]}', roads, /no array "solutions"/],
    ['{"solutions":[]}', roads, /it holds no cut/],
    ['{"solutions":[3]}', roads, /solution 1 is 3, need an array/],
    ['{"solutions":[[{"from":1}]]}', roads, /need cuts of arcs/],
    ['{"solutions":[["a",{"from":1,"to":2}]]}', roads, /it holds "a", need cuts of arcs/],
    ['{"solutions":[["a"', roads, /cut short/],
    ["a", {}, /need \{ network \}, \{ market \} or \{ closure \}/],
  ];
  for (const [text, input, message, options] of cases) {
    await assert.rejects(readSolutions(text, input as never, options), { name: "InputError", message });
  }
});

Deno.test("a damaged answer gives a result or an InputError", async () => {
  const files = [
    { text: cutsToCsv(cuts), input: roads },
    { text: JSON.stringify({ solutions: cuts }), input: roads },
    { text: matchingsToCsv(market, matchings, { summary: true }), input: { market } },
    { text: JSON.stringify({ solutions: matchings }), input: { market } },
  ];
  const noise = fc.constantFrom("", ",", "\n", '"', "[", "]", "{", "null", ";");
  const holds = fc.asyncProperty(
    fc.constantFrom(...files),
    fc.nat(300),
    fc.nat(60),
    noise,
    async (file, at, gap, put) => {
      const text = file.text.slice(0, at) + put + file.text.slice(at + gap);
      await readSolutions(text, file.input as never).catch((error) => assert.ok(error instanceof InputError, error));
    },
  );
  await fc.assert(holds, { seed: 2, numRuns: 500 });
});

Deno.test("a table that has lost its people or its rows is not read in silence", async () => {
  const market = { left: { a: ["x"] }, right: { x: ["a"] } };
  await assert.rejects(readSolutions("matching 1,rank 1\nx,1", { market }), /no column holds names of .* left side/);
  const { solutions, summary } = await readSolutions("id,value,set 1", { closure: { values: { ore: 1 } } });
  assert.deepEqual(solutions, [[]]);
  assert.match(summary, /1 set \(1 empty\)/);
});

Deno.test("a name such as Total is no row of totals, and an attribute is no solution", async () => {
  const file = { closure: { values: { ore: 1, Total: 2 } } };
  assert.deepEqual((await readSolutions(closuresToCsv([["ore", "Total"]], file), file)).solutions, [["ore", "Total"]]);
  const noted = { ...roads, attributes: new Map([["cut 2024 plan", arcs.map(() => "1")]]) };
  assert.deepEqual((await readSolutions(cutsToCsv(cuts, noted), noted)).solutions, cuts);
});

Deno.test("blocks go by their places, and JSON is refused where its numbers now mean other blocks", async () => {
  const rows = "x,z,value\n0,0,5\n2.5,0,-3\n0,1,-1\n2.5,1,-2";
  const before = await readClosure(rows, { slope: 45 });
  const wider = await readClosure(`${rows}\n-2.5,0,-9\n-2.5,1,-9`, { slope: 45 });
  const table = closuresToCsv([[0, 2, 3]], before);
  for (const text of [table, table.replaceAll(",", ";").replace(".", ",")]) {
    assert.deepEqual((await readSolutions(text, wider)).solutions, [[1, 4, 5]]);
  }
  await assert.rejects(readSolutions(closuresToCsv([[3]], wider), before), /line 2: .*no block lies at -2.5, 0, 1/);
  const json = JSON.stringify({ values: [2], solutions: [[0, 2, 3]] });
  assert.deepEqual((await readSolutions(json, before)).solutions, [[0, 2, 3]]);
  await assert.rejects(readSolutions(json, wider), /set 1 was worth 2/);
});
