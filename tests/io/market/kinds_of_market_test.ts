/** Seats on either side, lecturers, and the ranks that people wrote. */
import assert from "node:assert/strict";
import { count, stableMatchings, TimeLimitError } from "../../../mod.ts";
import { type Content, readMarket, type ReadMarketOptions, readProjectMarket } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const json = JSON.stringify;
const plain = (value: unknown) => JSON.parse(json(value));

async function projects(content: Content, options?: ReadMarketOptions): Promise<unknown> {
  const { market, warnings } = await readProjectMarket(content, { ties: "best", ...options });
  assert.deepEqual(warnings, []);
  return plain(market);
}

const STUDENTS = "a,x,y\nb,z,x";
const OFFERS = "Project,Capacity,Lecturer\nx,2,L\ny,1,L\nz,1,M";
const MARKET = {
  students: { a: ["x", "y"], b: ["z", "x"] },
  projects: { x: { lecturer: "L", capacity: 2 }, y: { lecturer: "L", capacity: 1 }, z: { lecturer: "M", capacity: 1 } },
  lecturers: { L: { capacity: 2, prefers: ["b", "a"] }, M: { capacity: 1, prefers: ["b"] } },
};
const UNASKED = { ...MARKET, lecturers: { ...MARKET.lecturers, L: { capacity: 2, prefers: [["a", "b"]] } } };

Deno.test("of several likely columns of seats, a plain heading wins, and else it is a question", async () => {
  const seats = (header: string, options?: ReadMarketOptions) =>
    lists("a,x\nb,y", { capacities: `${header}\nx,1,3\ny,0,2`, ...options });
  for (const header of ["Lab,Places filled,Places", "Lab,Seats left,Capacity", "Kurs,Plätze belegt,Plätze"]) {
    assert.equal(await seats(header), "a: x, b: y | x*3: a, y*2: b", header);
  }
  for (const header of ["Lab,Seats,Capacity", "Lab,Max 2024,Max 2025", "Mikä,Varattu,Koko"]) {
    await refuses(seats(header), /the seats could be in any of the columns .*`seats: /);
    assert.equal(await seats(header, { seats: "3" }), "a: x, b: y | x*3: a, y*2: b");
  }
  await refuses(lists("a,x", { capacities: "Lab,Seats taken\nx,1" }), /no column plainly holds the seats/);
});

Deno.test("a second file with seats and no lists is one of capacities", async () => {
  assert.equal(await lists("a,x\nb,x", { right: "Lab,Room,Capacity\nx,East,2" }), "a: x, b: x | x*2: (a b)");
});

Deno.test("the left side's seats come from a file, a column, JSON or text", async () => {
  const left = { a: ["x", "y"], b: ["x"] };
  const right = { x: ["b", "a"], y: ["a"] };
  const expected = { left, right, capacities: { x: 1, y: 1 }, leftCapacities: { a: 2, b: 1 } };
  const readings = [
    readMarket("a,x,y\nb,x", { right: "x,b,a\ny,a", leftCapacities: "Reviewer,Load\nb,1\na,2" }),
    readMarket(json({ left, right }), { leftCapacities: '{"a": 2, "b": 1}' }),
    readMarket("Name,Capacity,Choice 1,Choice 2\na,2,x,y\nb,1,x", { right: "x,b,a\ny,a" }),
    readMarket("Name,x,y,Capacity\na,2,1,2\nb,1,,1", { format: "scores", right: ",a,b\nx,1,2\ny,1," }),
    readMarket(json(expected)),
    readMarket(json({ papers: left, reviewers: right, paper_capacities: { a: 2, b: 1 } })),
    readMarket("2 2\na: 2: x y\nb: 1: x\nx: 1: b a\ny: 1: a"),
  ];
  for (const { market } of await Promise.all(readings)) assert.deepEqual(plain(market), expected);
  await warns(readings[2], /"Capacity" was read as the number of partners that each on the left may have/);
  assert.match((await readings[0]).summary, /2 names on the left with 3 seats/);
});

Deno.test("projects are read from sheets, with the lecturers in any form", async () => {
  const lecturerFiles: ReadMarketOptions[] = [
    { lecturers: "Lecturer,Capacity,Choice 1,Choice 2\nL,2,b,a\nM,1,b" },
    { lecturers: json(MARKET.lecturers) },
    { lecturers: "Lecturer,Capacity,Choice 1,Choice 2\n,-\nL,2,b,a\nM,1,b" },
    { lecturers: "L,b,a\nM,b", capacities: "Project,Lecturer,Lecturer capacity,Capacity\nx,L,2,2\ny,L,,1\nz,M,1,1" },
    { lecturers: "Name,Max,Ranking\nL,2,b;a\nM,1,b", capacities: "Mikä,Ohjaaja,Capacity\nx,L,2\ny,L,1\nz,M,1" },
    { lecturers: json(MARKET.lecturers), capacities: undefined, right: OFFERS },
    { lecturers: json(MARKET.lecturers), capacities: json(MARKET.projects) },
    { right: "Lecturer,Capacity,Choice 1,Choice 2\nL,2,b,a\nM,1,b" },
  ];
  for (const options of lecturerFiles) {
    assert.deepEqual(await projects(STUDENTS, { capacities: OFFERS, ...options }), MARKET, json(options));
  }
  const scores = { format: "scores", capacities: OFFERS, lecturers: "Lecturer,a,b,Capacity\nL,1,2,2\nM,,1,1" } as const;
  assert.deepEqual(await projects("Name,x,y,z\na,2,1,\nb,1,,2", scores), MARKET);
});

Deno.test("lecturers with seats and no lists are indifferent", async () => {
  const options: ReadMarketOptions[] = [
    { capacities: "code,capacity,supervisor\nx,2,L\ny,1,L\nz,1,M", lecturers: "name,capacity\nL,2\nM,1" },
    { capacities: OFFERS, lecturers: '{"L": 2, "M": 1}' },
    { capacities: "Lab,Seats,Ohjaaja,Ohjaaja max\nx,2,L,2\ny,1,L,2\nz,1,M,1" },
  ];
  for (const option of options) assert.deepEqual(await projects(STUDENTS, option), UNASKED, json(option));
  await refuses(readProjectMarket(STUDENTS, options[1]), /the lecturers like everyone equally/);
});

Deno.test("projects are read from JSON as this library, algmatch and matching have them", async () => {
  const algmatch = json(MARKET).replaceAll("prefers", "preferences");
  const matching = json({
    student_prefs: MARKET.students,
    supervisor_prefs: { L: ["b", "a"], M: ["b"] },
    project_supervisors: { x: "L", y: "L", z: "M" },
    project_capacities: { x: 2, y: 1, z: 1 },
    supervisor_capacities: { L: 2, M: 1 },
  });
  for (const text of [json(MARKET), algmatch, matching]) assert.deepEqual(await projects(text), MARKET, text);
  const hospitals = { residents: { a: ["x"] }, hospitals: { x: { capacity: 2, preferences: ["a"], city: "Ayr" } } };
  assert.equal(await lists(json(hospitals)), "a: x | x*2: a");
  await warns(readMarket(json(hospitals)), /the key "city" was not used/);
  await refuses(lists(json({ ...hospitals, lower_quotas: { x: 1 } })), /"x" has the lower quota 1/);
});

Deno.test("projects are read from text with three counts", async () => {
  const texts = [
    "2 3 2\na x y\nb z x\nx 2 L\ny 1 L\nz 1 M\nL 2 b a\nM 1 b",
    "2 3 2\na: x y\nb: z x\nx: 2: L\ny: 1: L\nz: 1: M\nL: 2: b a\nM: 1: b",
    "2 3 2\na: x y\nb: z x\nx: 0: 2: L\ny: 0: 1: L\nz: 0: 1: M\nL: 0: 2: b a\nM: 0: 1: b\n\nseed 4",
  ];
  for (const text of texts) assert.deepEqual(await projects(text), MARKET, text);
  await warns(readProjectMarket("1 1 1\n1: 1\n1: 0: 1: 1\n1: 0: 1: 2: 1"), /targets were not used/);
  await refuses(projects("1 1 1\n1 1\n1 1\n1 1 1"), /line 3: need a project, its seats and its lecturer/);
  await refuses(
    projects("3 2 1\n1 1\n2 2\n3 1\n1 1 1\n2 1 1\n1 2 2 1"),
    /rank their own projects.*`format: "projects"`/,
  );
  await refuses(lists(texts[0], { format: "hospitals" }), /begins with one count or two/);
});

Deno.test("a lecturer is never passed over in silence", async () => {
  await warns(readMarket(STUDENTS, { capacities: OFFERS, ties: "best" }), /"Lecturer" was not used; .*`lecturers`/);
  await refuses(lists(json(MARKET)), /it has lecturers, so read it with readProjectMarket/);
  await refuses(projects(STUDENTS), /no file gives lecturers/);
  await refuses(projects(STUDENTS, { lecturers: "L,2" }), /lecturers need their projects/);
  await refuses(projects(STUDENTS, { capacities: "x,1\ny,1\nz,1", lecturers: "L,2" }), /no column names the lecturers/);
  await refuses(projects(STUDENTS, { capacities: OFFERS, lecturers: "L,2\nN,1" }), /line 4: "M", the lecturer of "z"/);
  const atOdds = "Project,Capacity,Lecturer,Lecturer capacity\nx,1,L,2\ny,1,L,3\nz,1,M,1";
  await refuses(projects(STUDENTS, { capacities: atOdds }), /line 3: "L" has 3 seats here, and 2 above/);
});

Deno.test("the ranks that people wrote are kept beside the market", async () => {
  const readings = [
    readMarket("Name,x,y,z\na,1,2,5", { format: "ranks" }),
    readMarket("Name,Choice 1,Choice 2,Choice 3,Choice 4,Choice 5,Choice 6\na,x,y,,x,z,"),
    readMarket("Name,Lab,Rank\na,z,5\na,x,1\na,y,2"),
    readMarket('{"a": ["x", "y", [], [], "z"]}'),
  ];
  for (const { market, written } of await Promise.all(readings)) {
    assert.deepEqual(plain(market.left), { a: ["x", "y", "z"] });
    assert.deepEqual(plain(written.left), { a: ["x", "y", [], [], "z"] });
  }
  const tied = "Name,x,y,z\na,1,1,3";
  const { market, written } = await readMarket(tied, { format: "ranks", ties: "order" });
  assert.deepEqual([plain(market.left).a, plain(written.left).a], [["x", "y", "z"], [["x", "y"], [], "z"]]);
  assert.deepEqual((await readMarket(tied, { format: "ranks", ties: "best" })).market, written);
});

Deno.test("a market's parts are plain Maps that survive JSON", async () => {
  const { market } = await readMarket("2\n1 1 2\n2 2 1\n1 2 1\n2 1 2");
  assert.deepEqual(market.left, new Map([[1, [1, 2]], [2, [2, 1]]]));
  assert.equal(count(stableMatchings(plain(market))), 2n);
  assert.deepEqual((await readMarket(json(market))).market, market);
  assert.deepEqual(structuredClone(market), market);
});

Deno.test("reading reports progress, and keeps a time limit", async () => {
  await assert.rejects(readMarket(STUDENTS, { timeLimit: 0 }), TimeLimitError);
  const stages: string[] = [];
  await readMarket("a,x", { name: "m.csv", onProgress: ({ stage }) => stages.push(stage) });
  assert.deepEqual(stages, ["reading m.csv"]);
});

Deno.test("seats under a heading that may mean something else are pointed out", async () => {
  const seated = (heading: string) =>
    readMarket("a,x\nb,y,x", { capacities: `Lab,${heading}\nx,5\ny,10`, ties: "best" });
  for (const heading of ["Room", "ECTS"]) await warns(seated(heading), /was taken for the seats/);
  for (const heading of ["Size", "Students", "Miejsca"]) assert.deepEqual((await seated(heading)).warnings, []);
  const right = "Lab,Age limit,Choice 1\nx,18,a";
  await warns(readMarket("a,x", { right }), /"Age limit" was taken for the seats/);
});

Deno.test("a lecturer's limit is their seats, and a project needs its row", async () => {
  const capacities = "Project,Seats,Lecturer\nx,2,L";
  const lecturers = "Lecturer,Limit,Choice 1,Choice 2\nL,1,b,a";
  const { market, warnings } = await readProjectMarket("a,x\nb,x", { capacities, lecturers });
  assert.deepEqual([JSON.parse(JSON.stringify(market)).lecturers.L.capacity, warnings], [1, []]);
  const ranks = readProjectMarket("Student,x,y\na,1,2\nb,2,1", { format: "ranks", capacities, lecturers });
  await refuses(ranks, /the capacities: it needs a row with the lecturer of "y"/);
});
