/** Seats on either side, priority and lecturers. */
import assert from "node:assert/strict";
import type { ReadMarketOptions } from "../../../lib/io/mod.ts";
import { asks, notes, read, refuses, shown } from "./support.ts";

const LEFT = "a,x,y\nb,x";
const SEATED = "a: x y, b: x | x*2: (a b), y: a";

Deno.test("seats are read from a sheet, from JSON, or as one number", async () => {
  const files = [
    "x,2\ny,1",
    "Rooms\nx;2.0\ny;1",

    "Kdo,Places,Places filled\nx,2,1\ny,1,0\nTotal,3,1",
    "Min,Max,Room,Project name\n0,2,101,x\n0,1,102,y",
    "Project,Kuvaus,Capacity\n1,x,2\n2,y,1",
    '{"x": 2, "y": 1}',
    '[{"name": "x", "seats": 2}, {"name": "y", "seats": 1}]',
  ];
  for (const capacities of files) assert.equal(await shown(LEFT, { capacities }), SEATED, capacities);
  assert.equal(await shown(LEFT, { right: "Lab,Room,Capacity\nx,East,2\ny,West,1" }), SEATED);
  assert.equal(await shown(LEFT, { capacities: 3, leftCapacities: 2 }), "a*2: x y, b*2: x | x*3: (a b), y*3: a");
  assert.match(await shown(LEFT, { right: "Project,Min,Max,Choice 1,Choice 2\nx,0,2,b,a\ny,,1,a" }), /x\*2: b a, y: a/);
  await refuses(read(LEFT, { capacities: 1.5 }), /capacities is 1.5, need an integer/);
});

Deno.test("an unknown or a second heading for seats is a question", async () => {
  await asks(read(LEFT, { capacities: "Lab,Koko\nx,2\ny,1" }), { seats: "Koko" });
  await asks(read(LEFT, { capacities: "Lab,Seats,Capacity\nx,2,3\ny,1,1" }), { seats: "Seats" }, { seats: "Capacity" });
  assert.equal(await shown(LEFT, { capacities: "Lab,Seats,Capacity\nx,2,3\ny,1,1", seats: "2" }), SEATED);
  await asks(read(LEFT, { right: "Lab,Koko,Choice 1\nx,2,a\ny,1,a" }), { seats: "Koko" }, { ignore: ["Koko"] });
  await asks(read(LEFT, { leftCapacities: "Name,Koko\na,2\nb,1" }), { seats: "Koko" });
});

Deno.test("seats that are left out are noted, and an option replaces those of a sheet", async () => {
  await notes(LEFT, { right: "x,a\ny,a", capacities: "x,2" }, /the capacities has no seats for "y"/);
  for (const capacities of ["x,2\ny,1", 2]) {
    assert.match(await shown(LEFT, { right: "Lab,Seats,Choice 1\nx,3,a\ny,1,a", capacities }), /\| x\*2: a/);
  }
});

Deno.test("faulty seats are errors with their line", async () => {
  const seats = (capacities: string) => read(LEFT, { right: "x,a\ny,a", capacities });
  for (const bad of ["1.5", "-1", "two"]) await refuses(seats(`x,2\ny,${bad}`), /line 2: the number of seats is "/);
  await refuses(seats("x,2\nxx,1"), /line 2: "xx" is not in the right side; did you mean "x"/, "unknown-name");
  await refuses(seats("x,2\nX,1"), /line 2: "x" is listed twice/);
  await refuses(seats("name,lower quota,upper quota\nx,1,2"), /line 2: the lower quota is 1/, "unsupported");
  await refuses(seats("name,room\nx,East"), /need a column of names and one of seats/);
});

Deno.test("the left side's seats come from a file, a column, JSON or text", async () => {
  const lists = { left: { a: ["x", "y"], b: ["x"] }, right: { x: ["b", "a"], y: ["a"] } };
  const right = "x,b,a\ny,a";
  const readings: [string, ReadMarketOptions?][] = [
    [LEFT, { right, leftCapacities: "Reviewer,Load\nb,1\na,2" }],
    ["Name,Capacity,Choice 1,Choice 2\na,2,x,y\nb,1,x", { right }],
    ["Name,x,y,Capacity\na,2,1,2\nb,1,,1", { format: "scores", right: ",a,b\nx,1,2\ny,1," }],
    [JSON.stringify({ ...lists, leftCapacities: { a: 2 } })],
    ["2 2\na: 2: x y\nb: 1: x\nx: 1: b a\ny: 1: a"],
  ];
  for (const reading of readings) assert.equal(await shown(...reading), "a*2: x y, b: x | x: b a, y: a", reading[0]);
  assert.match((await read(...readings[1])).warnings[0], /"Capacity" gives the number of partners/);
  assert.equal(await shown("Name,Min,Max,Choice 1\na,1,2,x"), "a: x | x: a");
});

Deno.test("the right side may rank people by one column", async () => {
  const sheets: [string, ReadMarketOptions?][] = [
    ["Name,Rank,Choice 1,Choice 2\na,2,x,y\nb,0,x,\nc,2,x,"],
    ["Name,x,y,Rank\na,1,2,2\nb,1,,0\nc,1,,2", { format: "ranks" }],
    ["student,project,score,Rank\na,x,2,2\na,y,1,2\nb,x,1,0\nc,x,1,2"],
  ];
  for (const [sheet, options] of sheets) {
    assert.match(await shown(sheet, { ...options, priority: "rank" }), /^a: x y, .* \| x: b \(a c\), y: a$/);
    assert.match(await shown(sheet, { ...options, priority: "rank:high" }), /\| x: \(a c\) b, y: a$/);
  }
  const [[sheet]] = sheets;
  const capacities = "Project,Seats,Lecturer,Lecturer capacity\nx,2,L,2\ny,1,L,2";
  assert.match(await shown(sheet, { priority: "Rank", capacities }), /\| L\*2: b \(a c\)$/);
  await refuses(read(`${sheet}\nd,,x`, { priority: "Rank" }), /line 5: the priority is/);
  await refuses(read(`${sheets[2][0]}\nb,y,1,5`, { priority: "Rank" }), /line 6: "b" has another priority above/);
  await refuses(read(sheet, { priority: "Rank", right: "x,a\ny,a" }), /and so would `priority`/);
});

const STUDENTS = "a,x,y\nb,z,x";
const OFFERS = "Project,Capacity,Lecturer\nx,2,L\ny,1,L\nz,1,M";
const PROJECTS = "a: x y, b: z x | x*2@L, y@L, z@M";

Deno.test("projects are read from sheets, with the lecturers in any form", async () => {
  const lecturers = "Lecturer,Capacity,Choice 1,Choice 2\nL,2,b,a\nM,1,b";
  const files: ReadMarketOptions[] = [
    { lecturers },
    { lecturers, capacities: undefined, right: OFFERS },
    { lecturers, capacities: "Mikä,Ohjaaja,Capacity\nx,L,2\ny,L,1\nz,M,1" },
    { lecturers: '{"L": {"capacity": 2, "prefers": ["b", "a"]}, "M": {"capacity": 1, "prefers": ["b"]}}' },
    { lecturers: "L,b,a\nM,b", capacities: "Project,Lecturer,Lecturer capacity,Capacity\nx,L,2,2\ny,L,,1\nz,M,1,1" },
  ];
  for (const options of files) {
    assert.equal(await shown(STUDENTS, { capacities: OFFERS, ...options }), `${PROJECTS} | L*2: b a, M: b`);
  }
  const scores = { format: "scores", capacities: OFFERS, lecturers: "Lecturer,a,b,Capacity\nL,1,2,2\nM,,1,1" } as const;
  assert.equal(await shown("Name,x,y,z\na,2,1,\nb,1,,2", scores), `${PROJECTS} | L*2: b a, M: b`);
});

Deno.test("lecturers with seats and no lists are indifferent", async () => {
  for (const lecturers of ["name,supervisor capacity\nL,2\nM,1", "L,2\nM,1", '{"L": 2, "M": 1}']) {
    assert.equal(await shown(STUDENTS, { capacities: OFFERS, lecturers }), `${PROJECTS} | L*2: (a b), M: b`, lecturers);
  }
  const ranks = { format: "ranks", capacities: OFFERS, lecturers: "Lecturer,Capacity\nL,2\nM,1" } as const;
  assert.equal(await shown("Name,x,y,z\na,1,2,\nb,2,,1", ranks), `${PROJECTS} | L*2: (a b), M: b`);
});

Deno.test("a lecturer is never passed over in silence", async () => {
  await notes(STUDENTS, { capacities: OFFERS }, /Not used: the column "Lecturer"/);
  const beside = (heading: string) => `Project,Capacity,Lecturer,${heading}\nx,1,L,2\ny,1,L,3\nz,1,M,1`;
  await asks(read(STUDENTS, { capacities: beside("Työmäärä") }), { ignore: ["Työmäärä"] });
  await refuses(read(STUDENTS, { capacities: beside("Lecturer max") }), /line 3: "L" has 3 seats here, and 2 above/);
  await refuses(read(STUDENTS, { lecturers: "L,2" }), /lecturers need their projects/);
  await refuses(read(STUDENTS, { capacities: "x,1\ny,1\nz,1", lecturers: "L,2" }), /no column names the lecturers/);
  await refuses(read(STUDENTS, { capacities: OFFERS, lecturers: "L,2\nN,1" }), /line 4: "M" is not in the lecturers/);
  await refuses(read(STUDENTS, { capacities: OFFERS, lecturers: "L,2\nM,1", leftCapacities: 2 }), /takes one project/);
  const ranking = "Project,Seats,Lecturer,Lecturer capacity,Choice 1\nx,1,L,1,a\ny,1,L,1,a\nz,1,M,1,b";
  await refuses(read(STUDENTS, { right: ranking }), /line 2: "x" has a list, but its lecturer ranks/);
});

Deno.test("numbers that may limit lecturers are a question, whatever the headings", async () => {
  const offers = "Project,Capacity,Ohjaaja,Raja\nx,1,L,1\ny,1,L,1\nz,1,M,1";
  const records = ["x", "y", "z"].map((name) => ({ name, capacity: 1, Ohjaaja: "L", Raja: 1 }));
  const files = [{ right: offers }, { capacities: offers, lecturers: "L,b,a\nM,b" }];
  for (const options of [...files, { capacities: offers }, { capacities: JSON.stringify(records) }]) {
    await asks(read(STUDENTS, options), { ignore: ["Raja"] });
  }
  await refuses(read(STUDENTS, { capacities: offers.replace(/.*\n/, "") }), /^(?!.*"4","4")/s, "ambiguous");
});

Deno.test("a priority may be a percentage, and any other cell says what to do", async () => {
  const graded = (a: string, b: string) => shown(`Name;Mark;Choice 1\na;${a};x\nb;${b};x`, { priority: "Mark:high" });
  assert.equal(await graded("9.5%", "55.5 %"), "a: x, b: x | x: b a");
  assert.equal(await graded("55,5%", "55,25%"), "a: x, b: x | x: a b");
  await refuses(graded("55%", "0.6"), /line 3: .* in every row or in none/);
  await refuses(graded("55", ""), /line 3: .* fill it in, or delete the row/);
  await refuses(graded("A+", "B"), /line 2: .* replace each grade/);
});

Deno.test("a second answer, people's own seats and the default of one seat are explained", async () => {
  for (const again of ["a", "A"]) await refuses(read(`${LEFT}\n${again},y`), /delete the row that does not count/);
  await refuses(read("Name,Labs,Choice 1\na,2,x", { seats: "Labs" }), /"capacity", or give `leftCapacities`/);
  await notes(LEFT, {}, /2 on the right with one seat each/);
});
