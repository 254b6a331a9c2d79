import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { open } from "../../../lib/io/content.ts";
import { closureTable } from "../../../lib/io/answers/closure_table.ts";
import { readSolutions } from "../../../lib/io/answers/read_solutions.ts";
import { toWorkbook } from "../../../lib/io/answers/workbook.ts";
import { closuresToCsv, cutsToCsv, cutsToGeoJson, matchingsToCsv, matchingsToWorkbook } from "../../../lib/io/mod.ts";
import { readNetwork } from "../../../lib/io/network/read_network.ts";

const arc = (index: number, from: string | number, to: string | number) => ({ index, from, to, capacity: 2.5 });

Deno.test("cuts have a row an arc, in file order, with labels and lines", () => {
  const file = { labels: new Map([[1, "Mill, old"]]), lines: [4, 7] };
  assert.equal(
    cutsToCsv([[arc(1, 1, 2)], [arc(0, 0, 1), arc(1, 1, 2)]], file),
    'from,to,from label,to label,capacity,line,cut 1,cut 2\n0,1,,"Mill, old",2.5,4,0,1\n1,2,"Mill, old",,2.5,7,1,1\n',
  );
});

Deno.test("vertex cuts have a row a vertex", () => {
  assert.equal(cutsToCsv([["a"], [7]]), "vertex,cut 1,cut 2\na,1,0\n7,0,1\n");
});

Deno.test("text that would be a formula stays text, and a negative number a number", () => {
  const rows = cutsToCsv([["=1+1", "+a", "-a", "@a", " =a", "=a\nb", -3]]);
  assert.equal(rows, `vertex,cut 1\n"'=1+1",1\n"'+a",1\n"'-a",1\n"'@a",1\n"' =a",1\n"'=a\nb",1\n-3,1\n`);
});

Deno.test("matchings list partners, ranks, the unplaced and the empty seats", () => {
  const market = { left: { 1: [["x", "y"]], 2: ["y", "x"] }, right: { x: [1, 2], y: [1, 2] }, capacities: { x: 2 } };
  const matchings = [[{ left: 1, right: "y" }, { left: 2, right: "x" }], [{ left: 1, right: "y" }]];
  assert.deepEqual(matchingsToCsv(market, matchings).trim().split("\n"), [
    "person,matching 1,rank 1,matching 2,rank 2",
    "1,y,1,y,1",
    "2,x,2,(unplaced),",
    "(empty seats at x),1,,2,",
  ]);
});

Deno.test("a pair that is not of the market is refused", () => {
  const market = { left: { a: ["x"] }, right: { x: ["a"], y: [] } };
  assert.throws(() => matchingsToCsv(market, [[{ left: "a", right: "y" }]]), /"y" is not in the list of "a"/);
  assert.throws(() => matchingsToCsv(market, [[{ left: "b", right: "x" }]]), /"b" and "x" are not both in the market/);
});

Deno.test("a table past the limit is refused", () => {
  assert.throws(() => cutsToCsv(Array.from({ length: 5000 }, (_, i) => [i])), /10,000,000 cells; ask for fewer/);
});

Deno.test("no cell starts a formula in a spreadsheet that splits on semicolons or tabs", () => {
  const csv = cutsToCsv([[arc(0, "a;=1+1", "b\t@x;-y;z")]]);
  assert.equal(csv, `from,to,capacity,cut 1\n"a;'=1+1","b\t'@x;'-y;z",2.5,1\n`);
  assert.ok(csv.split(/[;\t\n]/).every((cell) => !/^[=@-]/.test(cell)));
});

Deno.test("attributes follow the columns that scripts read, and never pass for the table's own columns", () => {
  const attributes = new Map([["street", ["", "Mill Lane"]], ["slope", ["", "-2.5"]], ["cut 1", ["", "007"]]]);
  assert.equal(
    cutsToCsv([[arc(1, 1, 2)]], { attributes }),
    "from,to,capacity,cut 1,street,slope,cut 1 in the file\n1,2,2.5,1,Mill Lane,-2.5,007\n",
  );
});

Deno.test("GeoJSON has a feature for each arc of each cut, in the arc's own shape if it has one", () => {
  const coordinates = new Map<number, [number, number]>([[0, [0, 0]], [1, [1, 1]]]);
  const geometry: [number, number][][] = [[], [[1, 1], [5, 5], [2, 2]]];
  const text = cutsToGeoJson([[arc(0, 0, 1)], [arc(1, 1, 2), arc(2, 2, 3)]], { coordinates, geometry });
  const { features } = JSON.parse(text);
  assert.deepEqual(features[1].properties, { cut: 2, from: 1, to: 2, capacity: 2.5, "cut total": 5 });
  assert.deepEqual(features.map((feature: { geometry: unknown }) => feature.geometry), [
    { type: "LineString", coordinates: [[0, 0], [1, 1]] },
    { type: "LineString", coordinates: geometry[1] },
    null,
  ]);
  assert.match(cutsToGeoJson([[1, 9]], { coordinates }), /"Point","coordinates":\[1,1\][^]*"geometry":null/);
  assert.throws(() => cutsToGeoJson([[1]], {}), /the network has no coordinates/);
});

Deno.test("blocks of a grid have their places", () => {
  const file = { closure: { values: [0, 1, 2, 3, 4, 5, 6, -7, 8, 9, 10, 11] }, grid: [3, 2, 2] };
  assert.equal(closuresToCsv([[7, 5], [5]], file), "id,x,y,z,value,set 1,set 2\n5,2,1,0,5,1,1\n7,1,0,1,-7,1,0\n");
  assert.match(closuresToCsv([[5]], { ...file, axes: [[5, 15, 25], [0, 8], [200, 210]] }), /\n5,25,8,200,5,1\n/);
});

const cohort = {
  left: { "a": ["x", "y"], "=b": ["x", [], [], [], "y"], "007": ["z"] },
  right: { x: [["a", "=b"]], y: ["a", "=b"], z: ["007"] },
  capacities: { z: 2 },
};
const choices = [["x", "y"], ["y", "x"]].map(([a, b]) => [
  { left: "a", right: a },
  { left: "=b", right: b },
  { left: "007", right: "z" },
]);

Deno.test("the committee's CSV has the ranks that were written, whom the choice affects, totals and projects", () => {
  assert.deepEqual(matchingsToCsv(cohort, choices, { summary: true }).trim().split("\n"), [
    "person,matching 1,rank 1,matching 2,rank 2,affected",
    "a,x,1,y,2,yes",
    `"'=b",y,5,x,1,yes`,
    "007,z,1,z,1,no",
    "(placed),3,,3,,",
    "(not placed),0,,0,,",
    "(first choice),2,,2,,",
    "(second choice),0,,1,,",
    "(later choice),1,,0,,",
    "(worst rank),5,,2,,",
    "(mean rank),2.333,,1.333,,",
    "(empty seats),1,,1,,",
    "(empty seats at z),1,,1,,",
    `(people at x),a,,"'=b",,`,
    `(people at y),"'=b",,a,,`,
    "(people at z),007,,007,,",
  ]);
});

Deno.test("the workbook has the same on three sheets, with names as text and no formula", async () => {
  const content = await matchingsToWorkbook(cohort, choices);
  const rows = async (sheet: string) => {
    const { body } = await open({ content, sheet }, []);
    return (body as string[][]).map((cells) => cells.join(" ").trim());
  };
  assert.deepEqual((await rows("People")).slice(2), ["=b y 5 x 1 yes", "007 z 1 z 1 no"]);
  assert.deepEqual((await rows("Projects")).slice(1), ["x 1 a =b", "y 1 =b a", "z 1 007 007", "z empty seats 1 1"]);
  const summary = await rows("Summary");
  for (const row of ["placed 3 3", "at rank 5 1 0", "people affected by the choice 2"]) {
    assert.ok(summary.includes(row), row);
  }
  for (const part of Object.values(unzipSync(content))) assert.doesNotMatch(strFromU8(part), /<f[ >]/);
  await assert.rejects(matchingsToWorkbook(cohort, new Array(9000).fill([])), /16,384 columns at most/);
});

Deno.test("someone with several partners has a row for each", () => {
  const market = { left: { a: ["x", "y"] }, right: { x: ["a"], y: ["a"] }, leftCapacities: { a: 2 } };
  const both = [{ left: "a", right: "y" }, { left: "a", right: "x" }];
  assert.match(matchingsToCsv(market, [both, []]), /\na,x,1,\(unplaced\),\na,y,2,,\n/);
});

Deno.test("a name of digits is text in the workbook, and is read back as the same person", async () => {
  const market = { left: new Map([[202600012345, [77]]]), right: new Map([[77, [202600012345]]]) };
  const matchings = [[{ left: 202600012345, right: 77 }]];
  const content = await matchingsToWorkbook(market, matchings);
  for (const [name, part] of Object.entries(unzipSync(content))) {
    assert.doesNotMatch(strFromU8(part), /<v>(?:202600012345|77)</, name);
  }
  assert.deepEqual((await readSolutions(content, { market })).solutions, matchings);
});

Deno.test("a writer takes a whole result, and refuses what is neither that nor solutions", async () => {
  const file = await readNetwork("s t", { nodes: "id,x,y\ns,0,0\nt,1,1" });
  const market = { left: { a: ["x"] }, right: { x: ["a"] } };
  const writers: [(solutions: never) => string, unknown][] = [
    [(cuts) => cutsToCsv(cuts, file), { index: 0, from: "s", to: "t", capacity: 1 }],
    [(cuts) => cutsToGeoJson(cuts, file), "s"],
    [(sets) => closuresToCsv(sets, { closure: { values: [3] } }), 0],
    [(matchings) => matchingsToCsv(market, matchings), { left: "a", right: "x" }],
  ];
  for (const [write, element] of writers) {
    assert.equal(write({ solutions: [[element]] } as never), write([[element]] as never));
    for (const bad of [undefined, null, "ab", {}, [element], [[null]], [[{}]]]) {
      assert.throws(() => write(bad as never), { name: "InputError" });
    }
  }
  assert.throws(() => closuresToCsv([[0]], undefined as never), { name: "InputError" });
});

Deno.test("a cut's vertices have their costs, and its features its total", async () => {
  const nodes = "id,x,y,toll\ns,0,0,\na,1,0,0.1\nb,1,1,0.2\nt,2,0,";
  const file = await readNetwork("s a\ns b\na t\nb t", { nodes, source: "s", sink: "t", vertexCost: "toll" });
  const csv = cutsToCsv([["a", "b"]], file);
  assert.equal(csv, "vertex,cost,cut 1\na,0.1,1\nb,0.2,1\n");
  assert.deepEqual((await readSolutions(csv, file, { cutVertices: true })).warnings, []);
  assert.equal(JSON.parse(cutsToGeoJson([["a", "b"]], file)).features[0].properties["cut total"], 0.3);
});

Deno.test("a file of one line gives no arc a line", async () => {
  const file = await readNetwork('{"directed":false,"edges": [["s", "a"], ["a", "b"], ["b", "t"]]}');
  assert.match(cutsToCsv([[{ index: 1, from: "a", to: "b", capacity: 1 }]], file), /\na,b,1,,1\n/);
});

Deno.test("a partner of every matching keeps to one row, and the totals count pairs", () => {
  const market = { left: { a: ["x", "y", "z"] }, right: { x: ["a"], y: ["a"], z: ["a"] }, leftCapacities: { a: 2 } };
  const matchings = ["xy", "yz"].map((names) => [...names].map((right) => ({ left: "a", right })));
  const csv = matchingsToCsv(market, matchings, { summary: true });
  assert.match(csv, /\na,y,2,y,2,yes\na,x,1,z,3,yes\n\(placed\),1,,1,,\n.*\n\(pairs\),2,,2,,\n/);
});

Deno.test("the workbook has each lecturer's load, and the notes", async () => {
  const market = {
    students: { a: ["x", "z"], b: ["y"] },
    projects: { x: { lecturer: "t" }, y: { lecturer: "t" }, z: { lecturer: "u" } },
    lecturers: { t: { capacity: 2, prefers: ["a", "b"] }, u: { prefers: ["a"] } },
  };
  const matchings = ["x", "z"].map((right) => [{ left: "a", right }, { left: "b", right: "y" }]);
  const content = await matchingsToWorkbook(market, matchings, { notes: ["Agreed in May."] });
  const rows = async (sheet: string) => ((await open({ content, sheet }, [])).body as string[][]).map(String);
  assert.deepEqual((await rows("Lecturers")).slice(1), ["t,2,2,1", "u,,0,1"]);
  assert.match((await rows("Summary")).join("\n"), /^Agreed in May/m);
});

Deno.test("any text makes a sound workbook, in cells that Excel can hold, and is read back whole", async () => {
  const names = ["constructor", "__proto__", "toString", `${"é😀 ".repeat(20_000)}end`, "a\uFFFEb"];
  const bytes = await toWorkbook({ Sets: closureTable([names], { closure: { values: new Map() } }) });
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => /sheet1.xml$|sharedStrings/.test(name));
  assert.doesNotMatch(parts.map(([, part]) => strFromU8(part)).join(), /\0|function|\[object|_x0000_/);
  const rows = (await open({ content: bytes }, [])).body as string[][];
  assert.ok(rows.flat().every(({ length }) => length <= 32_767));
  const closure = { values: new Map(names.map((name) => [name, 1])) };
  assert.deepEqual((await readSolutions(bytes, { closure })).solutions, [names]);
});

Deno.test("margins give each element a status, also with no solutions, and are not read back", async () => {
  const text = "from,to,capacity,status\ns,a,1,new\na,b,2,new\na,t,1,old\nb,t,3,old";
  const nodes = "id,x,y\ns,0,0\na,1,0\nb,2,0\nt,3,0";
  const file = await readNetwork(text, { source: "s", sink: "t", nodes, ignore: "status" });
  const [sa, ab, at, bt] = file.network.arcs.map((arc, index) => ({ index, capacity: 1, ...arc }));
  const margins = { firm: [sa], open: [{ element: at, margin: 0.5 }], undecided: [bt] };
  const answer = { solutions: [[sa, ab]], margins };
  const { attributes, coordinates } = file;
  assert.deepEqual(cutsToCsv(answer, { attributes }).split("\n"), [
    "from,to,capacity,cut 1,status,margin,status in the file",
    "s,a,1,1,firm,,new",
    "a,b,2,1,,,new",
    "a,t,1,0,open,0.5,old",
    "b,t,3,0,undecided,,old",
    "",
  ]);
  assert.equal(cutsToCsv(margins).split("\n")[2], "a,t,1,open,0.5");
  const crs = { type: "name", properties: { name: "EPSG:2056" } };
  const map = cutsToGeoJson(answer, { coordinates, crs } as never);
  assert.deepEqual(JSON.parse(map).crs, crs);
  assert.deepEqual(
    JSON.parse(map).features.map(({ properties: p }: { properties: Record<string, unknown> }) =>
      `${p.cut} ${p.status}`
    ),
    ["1 firm", "1 null", "null open", "null undecided"],
  );
  for (const saved of [cutsToCsv(answer, file), map]) {
    const { solutions, summary } = await readSolutions(saved, file);
    assert.deepEqual([solutions, summary], [[[sa, ab]], "Read the solutions: 1 cut"]);
  }
  await assert.rejects(readSolutions(cutsToCsv(margins), file), /it holds only margins/);
  const pit = { firm: [1], open: [{ element: 0, margin: 2 }], undecided: [] };
  assert.equal(closuresToCsv(pit, { closure: { values: [3, 4] } }), "id,value,status,margin\n0,3,open,2\n1,4,firm,\n");
  assert.throws(() => cutsToCsv({ ...margins, open: [sa] } as never), /margins/);
});

Deno.test("the margins of pairs have rows of their own, and a sheet", async () => {
  const market = { left: { a: ["x", "y"], b: ["z"] }, right: { x: ["a"], y: ["a"], z: ["b"] } };
  const [ax, ay, bz] = ["ax", "ay", "bz"].map(([left, right]) => ({ left, right }));
  const margins = { firm: [bz], open: [{ element: ay, margin: 1 }], undecided: [] };
  assert.equal(matchingsToCsv(market, margins), "person,partner,rank,status,margin\na,y,2,open,1\nb,z,1,firm,\n");
  const answer = { solutions: [[ax, bz]], margins };
  const csv = matchingsToCsv(market, answer);
  assert.match(
    csv,
    /^person,matching 1,rank 1,partner,rank,status,margin\na,x,1,,,,\n[^]*\(margin of a\),,,y,2,open,1\n/,
  );
  const workbook = await matchingsToWorkbook(market, answer);
  assert.match(
    matchingsToCsv(market, answer, { summary: true }),
    /^person,.*,rank 1,partner,[^]*\n\(placed\),2,,,,,\n/,
  );
  for (const sheet of ["Summary", "People"]) {
    assert.doesNotMatch(String((await open({ content: workbook, sheet }, [])).body), /affected/);
  }
  assert.deepEqual((await open({ content: workbook, sheet: "Margins" }, [])).body[1], ["a", "y", "2", "open", "1"]);
  for (const saved of [csv, workbook]) assert.deepEqual((await readSolutions(saved, { market })).solutions, [[ax, bz]]);
  await assert.rejects(readSolutions(matchingsToCsv(market, margins), { market }), /it holds only margins/);
});
