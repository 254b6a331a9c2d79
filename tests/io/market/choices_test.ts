import assert from "node:assert/strict";
import type { ReadMarketOptions } from "../../../lib/io/mod.ts";
import { asks, lefts, notes, read, refuses, shown } from "./support.ts";

const PEOPLE = { Ana: ["Clay", "Glass", "Wood"], Bo: ["Clay", "Wood", "Glass"], Cy: ["Wood"], Di: ["Glass", "Clay"] };
const LISTS = "Ana: Clay Glass Wood, Bo: Clay Wood Glass, Cy: Wood, Di: Glass Clay";
const capacities = "Clay,1\nGlass,1\nWood,2";
const right = "x,b,a\ny,a";

/** Rows that fill in a pattern: @ is the name, % the row's number, and <2> the second choice. */
function sheet(header: string, pattern: string, padding = ""): string {
  const rows = Object.entries(PEOPLE).map(([name, list], i) =>
    pattern.replace("@", name).replaceAll("%", `${i + 1}`).replace(/<(\d)>/g, (_, rank) => list[rank - 1] ?? padding)
  );
  return [header, ...rows].filter(Boolean).join("\n");
}

/** Checks a sheet both alone and beside a file that lists the other side. */
async function reads(content: string, options?: ReadMarketOptions): Promise<void> {
  assert.equal(await lefts(content, options), LISTS, content);
  assert.equal(await lefts(content, { capacities, ...options }), LISTS, content);
}

Deno.test("a numbered series gives the order of the choices", async () => {
  const headers = [
    "Choice 3,Choice 1,Choice 2",
    "Third choice,First choice,Second choice",
    "Your 3rd choice for 2026,Your 1st choice for 2026,Your 2nd choice for 2026",
    "3rd,1st,2nd",
    "Choice 3: which lab?,Choice 1: which lab?,Choice 2: which lab?",
    "Option C,Option A,Option B",
    "第3希望,第1希望,第2希望",
    "Wunsch III,Wunsch I,Wunsch II",

    "Studios [Rank 3],Studios [Rank 1],Studios [Rank 2]",
    "Choice 2,Choice 0,Choice 1",
  ];
  for (const header of headers) await reads(sheet(`Name,${header}`, "@,<3>,<1>,<2>"));
});

Deno.test("the exports of forms are read as they are", async () => {
  const series = "First choice,Second choice,Third choice";
  await reads(sheet(`Timestamp,Email Address,Your name,${series},Why?`, "5/2/25 10:0%,u%.org,@,<1>,<2>,<3>,text %"));
  await reads(sheet(`ID,Start time,Email,Name,Last modified time,Ranking`, "%,10:0%,anonymous,@,,<1>;<2>;<3>;"));
  await reads(sheet(`ID,Start time,Email,Name,Full name,${series}`, "%,10:0%,anonymous,,@,<1>,<2>,<3>"));
  const questions = "StartDate,Progress,Q1,Q2,Q3,Q4\nStart Date,Progress,Your name,Pick - 1st,Pick - 2nd,Pick - 3rd";
  const imports = Array(6).fill('"{""ImportId"":""QID""}"').join();
  for (const header of [questions, `${questions}\n${imports}`]) await reads(sheet(header, "10:0%,100,@,<1>,<2>,<3>"));
  await refuses(read(`${sheet(`${questions}\n${imports}`, "10:0%,100,@,<1>,<2>,<3>")}\n,,Bo,Clay`), /line 8: "Bo" is/);
  await reads(`${sheet(`Timestamp,Name,${series}`, "10:0%,@,<1>,<2>,<3>")}\n10:09,,,,`);
});

Deno.test("a first row is a person if it shares a choice, and otherwise needs a known heading", async () => {
  await reads(sheet("", "@,<1>,<2>,<3>"));
  assert.equal(await lefts("a,Option 1,Option 2\nb,Option 2"), "a: Option 1 Option 2, b: Option 2");
  assert.equal(await lefts("Max,x\nb,y,x"), "Max: x, b: y x");
  assert.equal(await lefts("a,x\nb,y", { capacities: "x,1\ny,1" }), "a: x, b: y");
  await asks(read("a,x\nb,y"), { header: true, id: "a", choices: ["x"] }, { header: true, id: "x", choices: ["a"] }, {
    header: false,
  });
  assert.equal(await lefts("a,x\nb,y", { header: false }), "a: x, b: y");
  await refuses(read("a,xx\nb,x", { capacities: "x,1" }), /shares no choice/, "ambiguous");
  assert.equal(await shown("Kdo,V1,V2\na,x,y\nb,x", { right: `Kdo,V1,V2\n${right}` }), "a: x y, b: x | x: b a, y: a");
});

Deno.test("with no header, a second column that shares no name may have the names", async () => {
  const stamped = sheet("", "5/2/25 10:0%,@,<1>,<2>,<3>");
  for (const options of [{}, { capacities }]) await asks(read(stamped, options), { id: "2" });
  await reads(stamped, { id: "2" });
  await asks(read(sheet("", "10:0%,u%.org,@,<1>,<2>"), { capacities }), { id: "2", ignore: ["3"] }, { id: "3" });
  await asks(read(sheet("", "@,u%.org,<1>,<2>")), { id: "2" }, { ignore: ["2"] }, { choices: ["2", "3", "4"] });
});

Deno.test("with no header, a lone first name is a person if another file has it, and else a question", async () => {
  const lone = sheet("Zoe", "@,<1>,<2>,<3>");
  await asks(read(lone), { header: true }, { header: false });
  await reads(lone, { header: true });
  await notes(lone.replace("\n", "\n\n"), {}, /"Zoe" is taken for a title/);
  for (const options of [{ header: false }, { right: "Clay,Ana,Zoe\nGlass,Di\nWood,Cy" }]) {
    assert.equal(await lefts(`Studios\n\n${lone}`, options), `Zoe:, ${LISTS}`);
  }
  assert.equal(await shown("a,x,y\nb,x", { right: "y\nx,b,a" }), "a: x y, b: x | y:, x: b a");
});

Deno.test("the names are under a known heading, in another file, or in the only column left", async () => {
  const form = (names: string) => sheet(`${names},Choice 1,Choice 2,Choice 3`, "10:0%,@,<1>,<2>,<3>");
  for (const names of ["Timestamp,Kuka", "Aika,Student", "Student ID,Name", "Aika,Student number"]) {
    await reads(form(names));
  }
  await asks(read(form("Aika,Kuka")), { id: "Kuka" });
  await asks(read("ID,Kuka,Choice 1\n1,a,x\n2,b,x"), { id: "ID" }, { id: "Kuka" });
  await reads(form("Aika,Kuka"), { id: "2" });
  await reads(form("Name,Kuka"), { right: "Clay,Ana,Bo\nGlass,Di\nWood,Cy" });
  assert.equal(await lefts("Last name,First name,Choice 1\nc,a,x\nd,a,x"), "a c: x, a d: x");
  assert.equal(await lefts(",Choice 1\n1,x\n2,x"), "1: x, 2: x");
  assert.equal(await lefts("ID,Name,Choice 1\n1,a,x\n7,b,x", { right: "Lab,Seats\nx,1" }), "a: x, b: x");
});

Deno.test("choices under unknown headings are a question", async () => {
  const form = sheet("Name,Spare,Wanted,Else,Muuta", "@,<2>,<1>,<3>,sana %");
  const all = { choices: ["Spare", "Wanted", "Else"] };
  await asks(read(form, { capacities }), all);
  await asks(read(form, { ignore: "Muuta" }), all);
  // Nothing shows whether the last column holds a fourth choice.
  await asks(read(form));
  await reads(form, { choices: ["Wanted", "Spare", "Else"] });
  await asks(read(sheet("Aika,Name,Q1,Q2,Q3", "10:0%,@,<1>,<2>,<3>")), { choices: ["Q1", "Q2", "Q3"] });
  await asks(read(sheet("Name,Choice 2,Choice 3", "@,<1>,<2>")), { choices: ["Choice 2", "Choice 3"] });
  await refuses(read("Name,Choice 1,Choise 2,Choice 3\na,x,y,z"), /no one series/);
  await refuses(read("Name,Choice 1 - code,Choice 1 - title\na,P7,x"), /no one series/);
  await refuses(read("Name,Vuosi\na,1\nb,2", { capacities: "1,1\n2,1" }), /its numbers may be/);
  await refuses(read("Name,Choice 1,Choice 2,Choice 1,Choice 2\na,x,y,,\nb,,,y,x"), /no one series/);
  const ranking = sheet("Name,Klas,Volgorde", "@,3a,<1>;<2>;<3>");
  await asks(read(ranking, { ignore: "Klas" }), { choices: ["Volgorde"] });
  assert.equal(await lefts(ranking, { capacities }), LISTS);
  await asks(read("a,x,y\nb,x", { right: `Lab,Eka,Toka\n${right}` }), { format: "choices" });
});

Deno.test("a second series is a question, unless the other side's names settle it", async () => {
  const form = sheet("Name,Day 1,Day 2,Lab 1,Lab 2,Lab 3", "@,Mon,Tue,<1>,<2>,<3>");
  await asks(read(form), { choices: ["Day 1", "Day 2"] }, { choices: ["Lab 1", "Lab 2", "Lab 3"] });
  await notes(form, { capacities }, /Not used: the columns "Day 1", "Day 2"/);
  await reads(form, { ignore: ["Day 1", "Day 2"] });
});

Deno.test("a column beside the series that names choices is a question", async () => {
  const form = sheet("Name,Top,Choice 1,Choice 2", "@,<1>,<2>,<3>");
  for (const options of [{}, { capacities }]) {
    await asks(read(form, options), { ignore: ["Top"] }, { choices: ["Top", "Choice 1", "Choice 2"] });
  }
});

Deno.test("padding is no choice, and a value that may be padding is a question", async () => {
  const padded = (filler: string) => sheet("Name,Choice 1,Choice 2,Choice 3", "@,<1>,<2>,<3>", filler);
  for (const filler of ["0", "-1", "0.0", "N/A", "No preference"]) await reads(padded(filler));
  await asks(read(padded("tyhjä")), { blank: "tyhjä" }, { blank: "" });
  await refuses(read(padded("tyhjä"), { capacities }), /"tyhjä" is not in the capacities\nAdd:\n +blank: "tyhjä"/);
  await refuses(read(padded(""), { capacities: "Clay,1\nWood,1" }), /"Glass" is not in the capacities$/);
  await reads(padded("tyhjä"), { blank: "Tyhjä" });
  await refuses(read(padded("#REF!")), /line 4: a choice is "#REF!"/);
  await asks(read("Name,Choice 1,Choice 2\na,x,y\nb,y,muu\nc,x,muu"), { blank: "muu" }, { blank: "" });
  for (const last of ["c,x,", "c,z,y", "c,x,v\nd,y,v"]) await read(`Name,Choice 1,Choice 2\na,x,z\nb,y,z\n${last}`);

  const numbered = "Name,Choice 1,Choice 2\na,1,2\nb,2,0";
  await asks(read(numbered), { blank: "0" }, { blank: "" });
  assert.equal(await lefts(numbered, { blank: "" }), "a: 1 2, b: 2 0");
  assert.equal(await lefts(numbered, { capacities: "1,1\n2,1" }), "a: 1 2, b: 2");
  assert.equal(await lefts(numbered, { capacities: "0,1\n1,1\n2,1" }), "a: 1 2, b: 2 0");
});

Deno.test("a blank or a repeated choice skips a rank", async () => {
  assert.equal(await lefts("a,x,X,y\nb,,x", { right }), "a: x () y, b: () x");
  await notes("a,x,X,y\nb,x", { right }, /A repeated choice counts once, in 1 list/);
});

Deno.test("a cell may hold a whole list, or beside other cells a tie", async () => {
  const listed = (separator: string) =>
    ["Name,Choices", ...Object.entries(PEOPLE).map(([name, list]) => `${name},"${list.join(separator)}"`)].join("\n");
  for (const separator of [", ", ";", " > ", "|"]) await reads(listed(separator));
  await reads(listed(",").replaceAll('"', ""));
  assert.equal(await lefts(listed(" "), { capacities }), LISTS);
  await asks(read(listed(" ")), { separator: " " }, { separator: ";" });
  await reads(listed("+"), { separator: "+" });
  assert.equal(await lefts(`Name,Choices\na,"['x', 'y']"\nb,['x']`), "a: x y, b: x");
  assert.equal(await lefts('Name,Choice 1,Choice 2\na,x;y,"z, wild"'), "a: (x y) z, wild");
  assert.equal(
    await lefts('Name,Choices\na,"z, wild"\nb,"x,y"', { capacities: '"z, wild",1\nx,1\ny,1' }),
    "a: z, wild, b: x y",
  );
  assert.equal(await lefts("Name,Choice\na,Data Science\nb,Art"), "a: Data Science, b: Art");
});

Deno.test("lists may be parted by spaces", async () => {
  assert.equal(
    await shown("a x y\nb x", { right: "x b a\ny a", capacities: "x 2\ny 1" }),
    "a: x y, b: x | x*2: b a, y: a",
  );
  assert.equal(await lefts('a: x (y z)\nb: "Lab 1" x'), "a: x (y z), b: Lab 1 x");
  await refuses(read("a: x, y\nb: x, y"), /not a colon/);
});

Deno.test("a sheet may have a column for each person", async () => {
  const rows = Object.entries(PEOPLE).map(([name, list]) => [name, ...list]);
  const turned = [0, 1, 2, 3].map((i) => rows.map((row) => row[i] ?? "").join());
  const labelled = turned.map((row, i) => `${i === 0 ? "Name" : `Choice ${i}`},${row}`);
  for (const lines of [turned, labelled]) {
    await asks(read(lines.join("\n")), { transposed: true });
    await reads(lines.join("\n"), { transposed: true });
  }
});

Deno.test("numbers that may be ratings are not taken for choices unasked", async () => {
  const [scores, ranks] = [{ format: "scores" }, { format: "ranks" }];
  await asks(read("Name,x,y\na,1,2\nb,2,1"), scores, ranks);
  await asks(read("Name,Lab 1,Lab 2\na,1,2\nb,2,1"), scores, ranks);
  await asks(read("Kdo,1,2\na,1,2\nb,2,1"), { format: "choices" }, { ...scores, header: true }, {
    ...ranks,
    header: true,
  });
  assert.equal(await shown("1,1,2\n2,2,1", { right: "1,2,1\n2,1,2" }), "1: 1 2, 2: 2 1 | 1: 2 1, 2: 1 2");
});

Deno.test("names match across case and spaces, and a stranger or a second row is an error", async () => {
  assert.equal(await shown("a,  CAFÉ   one", { right: "Cafe\u0301 One,A" }), "a: Café One | Café One: a");
  assert.equal(await lefts("a,Xy,xY", { right: "Xy,a\nxY,a" }), "a: Xy xY");
  const misspelt = read("a,Optics\nb,Opitcs", { name: "s.csv", right: { content: "Optics,a", name: "p.csv" } });
  await refuses(misspelt, /s.csv, line 2: "Opitcs" is not in p.csv; did you mean "Optics"\?$/, "unknown-name");
  for (const again of ["a", "A"]) await refuses(read(`a,x,y\nb,x\n${again},y`, { right }), /line 3: .* listed twice/);
  await refuses(read("a,x\nb,x", { right: "x,a\nX,b" }), /line 2: "X" is listed twice/);
  await notes("a,Optics\nb,Optics\nc,Opitcs", {}, /Chosen only once: "Opitcs"/);
});
